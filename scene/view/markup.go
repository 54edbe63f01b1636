package view

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/facts"
	"farey/scene/internal/shared/markup"
	"farey/scene/internal/shared/ref"
	"farey/scene/shape"
)

// picture prepares a view's model for what the user has made by hand.
func (su *Subject) picture(m *shape.Model, s scene.Scene, v scene.View) markup.Picture {
	f := su.fraction()
	namer := &Subject{Input: su.Input, algorithm: su.algorithm} // never passive, so that it lights what is named
	return markup.Picture{
		Canvas:   canvas.Over(m, s, v, f.Dim),
		View:     v,
		Fraction: f,
		Shared:   describe(v).together,
		Parts:    func(object shape.Ref) []bool { return namer.Lit(m, object) },
	}
}

// markUp adds the user's objects, texts, arrows and styles to a model that was made for a
// pane, and restyles its insets.
func (su *Subject) markUp(m *shape.Model, s scene.Scene, v scene.View, width, height float64, insets ...*shape.Model) {
	p := su.picture(m, s, v)
	needsPlaces := len(s.Objects)+len(s.Texts)+len(s.Arrows) > 0
	switch {
	case needsPlaces && m.Space == shape.Pane:
		p.Chart, _ = su.chart(s, width, height) // the model was made from it, so it has no error
	case needsPlaces && v == scene.PolyhedronView:
		p.Stretch = su.placedIn(s)
	}
	p.Finish()
	for _, inset := range insets {
		su.picture(inset, s, v).Restyle()
	}
	for _, changed := range append(insets, m) {
		for i, name := range changed.Changed {
			changed.Changed[i] = EditKey(su.algorithm, name)
		}
	}
}

// checkMarkup reports a place, an object or a look that cannot be read. One that only
// names nothing in this picture is no fault: it may lie in other elements.
func (su *Subject) checkMarkup(s scene.Scene) error {
	for _, o := range s.Objects {
		if _, err := ref.ReadSimplex(o.Vertices, su.fraction().Dim); err != nil {
			return err
		}
	}
	var faults []error
	for _, note := range s.Texts {
		faults = append(faults, checkOwner(note.Algorithm), markup.CheckPlace(note.At))
	}
	for _, arrow := range s.Arrows {
		faults = append(faults, checkOwner(arrow.Algorithm), markup.CheckPlace(arrow.From), markup.CheckPlace(arrow.To))
	}
	kinds := []ref.Kind{ref.Vertex, ref.Edge, ref.Face, ref.Simplex, ref.Pair, ref.Sine, ref.Point, ref.Tile, ref.Cell}
	for _, key := range slices.Sorted(maps.Keys(s.Looks)) {
		_, target, _ := CutAlgorithm(key)
		kind, _ := ref.Split(shape.Ref(target))
		if !slices.Contains(kinds, kind) && !strings.HasPrefix(target, markup.LabelWord) {
			faults = append(faults, fmt.Errorf(`%.40q cannot be styled; write a kind such as mast-2, `+
				`or "vertex A1", "edge e1 s1", "face e1 e2 s1", "label A1", "text 1", "arrow 1" or "object 1"`, target))
		}
	}
	return cmp.Or(faults...)
}

// ownFacts describes the last of some objects, if that is a simplex given by its vertices.
func (su *Subject) ownFacts(selection []shape.Ref) []shape.Fact {
	if len(selection) == 0 {
		return nil
	}
	vertices, err := ref.ReadOwn(selection[len(selection)-1], su.fraction().Dim)
	if err != nil {
		return nil
	}
	return facts.Own(vertices)
}

// ReadObject checks the vertices of an object as they were typed. It returns them as a
// scene writes them, and the name that selects the object.
func (su *Subject) ReadObject(text string) (vertices string, name shape.Ref, err error) {
	points, err := ref.ReadSimplex(text, su.fraction().Dim)
	if err != nil {
		return "", "", err
	}
	return ref.WriteSimplex(points), ref.OfOwn(points), nil
}

// A Part is one sort of thing in a polyhedron, as a legend names it.
type Part = markup.Part

// Parts lists the masts, sails and yards of a model of the polyhedron or the prism.
func (su *Subject) Parts(m *shape.Model) []Part { return markup.Parts(m, su.fraction().Dim) }

// OfKind reports, for each shape of a model, whether it is of one of some kinds. Those are
// keys of a scene's styles, between spaces.
func OfKind(m *shape.Model, kinds string) []bool { return markup.OfKind(m, kinds) }
