package expansion

import (
	"errors"
	"fmt"
	"strings"

	"farey/scene"
	"farey/scene/internal/shared/mesh"
	"farey/scene/internal/shared/source"
	"farey/scene/internal/shared/viewkind"
	"farey/scene/internal/views"
)

// entries lists the views that have a meaning in the subject's dimension.
func (p Partition) entries() (found []source.Entry) {
	for _, entry := range views.OfVectors {
		if entry.Fits(p.Dim()) && (entry.Real != nil || !p.hasRealElements()) {
			found = append(found, entry)
		}
	}
	return found
}

// entry returns that of a view, or says why the view has no picture.
func (p Partition) entry(v scene.View) (none source.Entry, err error) {
	var others []string
	for _, entry := range p.entries() {
		switch {
		case entry.View != v:
			others = append(others, string(entry.View))
		case p.src.Input == nil && !entry.Inputless:
			return none, fmt.Errorf("the %s view needs an input, such as 5,7,8", v)
		case !entry.Serves(p.src.Algorithm):
			return none, p.src.Algorithm.MeesterOnly(fmt.Sprintf("the %s view", v))
		default:
			return entry, nil
		}
	}
	if views.First(v).View == "" {
		return none, fmt.Errorf("the %s view is for a cone, such as cone((1,0,0),(0,1,0),(5,7,8))", v)
	}
	if p.hasRealElements() {
		return none, p.realElementsError()
	}
	return none, fmt.Errorf("there is no %s view in %d dimensions; choose from %s", v, p.Dim(), strings.Join(others, ", "))
}

// realElementsError says why an input with real elements lacks a view.
func (p Partition) realElementsError() error {
	if p.Dim() > 3 {
		return errors.New("a fraction with real elements can be drawn only in two or three dimensions; " +
			"farey info gives its numbers")
	}
	return errors.New("this view needs lattice points, and a fraction with real elements leaves the lattice; " +
		"make its elements whole, or choose the polyhedron view")
}

// Kind describes a view, with the layers that this algorithm has.
func (p Partition) Kind(v scene.View) (viewkind.Kind, error) {
	entry, err := p.entry(v)
	if err != nil {
		return viewkind.Kind{}, err
	}
	kind := viewkind.Without(entry.Kind, source.LayersLacking(p.src.Algorithm)...)
	if p.hasRealElements() {
		kind = entry.Real(kind)
	}
	return kind, nil
}

// UsualViews lists the views that suit the input.
func (p Partition) UsualViews(s scene.Scene) []scene.View {
	if len(p.src.Compared) > 1 && p.src.Input != nil && s.Defaults == 0 {
		return []scene.View{scene.PolyhedronView, scene.ConvergenceView}
	}
	var first, second []scene.View
	for _, entry := range p.entries() {
		switch {
		case !entry.Usual || p.src.Input == nil && !entry.Inputless:
		case s.Defaults == 1 && entry.Newer:
		case s.Defaults != 1 && entry.Suits != nil && !entry.Suits(p.src):
		case s.Defaults == 2 && entry.Newer:
			second = append(second, entry.View)
		default:
			first = append(first, entry.View)
		}
	}
	if first == nil && second == nil {
		return []scene.View{scene.PolyhedronView} // which says why there is no picture
	}
	return append(first, second...)
}

// ExactMesh returns a view's own mesh, if it makes one.
func (p Partition) ExactMesh(s scene.Scene, v scene.View) (*mesh.Mesh, error) {
	entry, err := p.entry(v)
	if err != nil || entry.ExactMesh == nil {
		return nil, err
	}
	return entry.ExactMesh(p.src, p.src.Own(s))
}
