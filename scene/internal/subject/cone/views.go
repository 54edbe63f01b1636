package cone

import (
	"slices"
	"strings"

	"farey/geom/advice"
	"farey/geom/klein"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/kleinsail"
	"farey/scene/internal/shared/markup"
	"farey/scene/internal/shared/mesh"
	"farey/scene/internal/shared/viewkind"
	"farey/scene/internal/views"
	"farey/scene/shape"
)

// entries lists the views that the cone has a picture in.
func (c Cone) entries() (found []kleinsail.Entry) {
	for _, entry := range views.OfCones {
		if entry.Fits(c.Dim()) && (entry.Suits == nil || entry.Suits(c.src)) {
			found = append(found, entry)
		}
	}
	return found
}

// entry returns that of a view, or says why the view has no picture.
func (c Cone) entry(v scene.View) (none kleinsail.Entry, err error) {
	var others []string
	for _, entry := range c.entries() {
		if entry.View == v {
			return entry, nil
		}
		others = append(others, string(entry.View))
	}
	instead := advice.Set("view", others[0], "show the "+others[0])
	if v == scene.DomainView {
		return none, advice.Errorf("only a periodic Klein sail in space has a domain view, " +
			"such as that of eigencone(x^3+x^2-2x-1)").Try(instead)
	}
	return none, advice.Errorf("the %s view is for a vector; this cone has the views %s", v, strings.Join(others, ", ")).
		Try(instead)
}

// Kind describes a view, with the layers that this cone has.
func (c Cone) Kind(v scene.View) (viewkind.Kind, error) {
	entry, err := c.entry(v)
	kind := entry.Kind
	if c.src.Period() == nil {
		kind = viewkind.Without(kind, scene.Units)
	}
	if len(c.src.Marks) == 0 {
		kind = viewkind.Without(kind, scene.Farey)
	}
	if c.src.Kind() != klein.Rational {
		kind.Frames = slices.DeleteFunc(slices.Clone(kind.Frames), func(f scene.Frame) bool { return f == scene.WholeFrame })
	}
	return kind, err
}

// UsualViews lists the map and the solid. In the plane the map is only a line, and comes last.
func (c Cone) UsualViews(scene.Scene) (usual []scene.View) {
	for _, entry := range c.entries() {
		if entry.Usual {
			usual = append(usual, entry.View)
		}
	}
	if c.Dim() == 2 {
		slices.Reverse(usual)
	}
	return usual
}

// Model returns the shapes of one view, with all that the user has made by hand.
func (c Cone) Model(s scene.Scene, v scene.View, width, height float64) (*shape.Model, error) {
	entry, err := c.entry(v)
	if err != nil {
		return nil, err
	}
	m, err := entry.Model(c.src, s, width, height)
	if err != nil {
		return nil, err
	}
	markup.Picture{
		Canvas: canvas.Over(m, s, v, c.Dim()),
		View:   v,
		Named:  c.named,
		Parts:  func(object shape.Ref) []bool { return c.Lit(m, []shape.Ref{object}) },
	}.Finish()
	return m, nil
}

// ExactMesh returns a view's own mesh, if it makes one.
func (c Cone) ExactMesh(s scene.Scene, v scene.View) (*mesh.Mesh, error) {
	entry, err := c.entry(v)
	if err != nil || entry.ExactMesh == nil {
		return nil, err
	}
	return entry.ExactMesh(c.src, s)
}
