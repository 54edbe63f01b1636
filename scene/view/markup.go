package view

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"farey/scene"
	"farey/scene/internal/shared/facts"
	"farey/scene/internal/shared/markup"
	"farey/scene/internal/shared/ref"
	"farey/scene/shape"
)

// checkMarkup reports a place, an object or a look that cannot be read. One that only
// names nothing in this picture is no fault: it may lie in other elements.
func (su *Subject) checkMarkup(s scene.Scene) error {
	for _, o := range s.Objects {
		if _, err := ref.ReadSimplex(o.Vertices, su.Dim()); err != nil {
			return err
		}
	}
	var faults []error
	for _, note := range s.Texts {
		faults = append(faults, checkOwner(note.Algorithm), markup.CheckPlace(note.At))
	}
	for _, arrow := range s.Arrows {
		faults = append(faults, checkOwner(arrow.Algorithm),
			markup.CheckArrowEnd(arrow.From, len(s.Texts)), markup.CheckArrowEnd(arrow.To, len(s.Texts)))
	}
	for _, key := range slices.Sorted(maps.Keys(s.Looks)) {
		_, target, _ := CutAlgorithm(key)
		kind, _ := ref.Split(shape.Ref(target))
		if !ref.HasLook(kind) && !strings.HasPrefix(target, markup.LabelWord) {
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
	vertices, err := ref.ReadOwn(selection[len(selection)-1], su.Dim())
	if err != nil {
		return nil
	}
	return facts.Own(vertices)
}

// ReadObject checks the vertices of an object as they were typed. It returns them as a
// scene writes them, and the name that selects the object.
func (su *Subject) ReadObject(text string) (vertices string, name shape.Ref, err error) {
	points, err := ref.ReadSimplex(text, su.Dim())
	if err != nil {
		return "", "", err
	}
	return ref.WriteSimplex(points), ref.OfOwn(points), nil
}

// A Part is one sort of thing in a polyhedron, as a legend names it.
type Part = markup.LegendEntry

// Parts lists the masts, sails and yards of a model of the polyhedron or the prism.
func (su *Subject) Parts(m *shape.Model) []Part { return markup.LegendEntries(m, su.Dim()) }

// OfKind reports, for each shape of a model, whether it is of one of some kinds. Those are
// keys of a scene's styles, between spaces.
func OfKind(m *shape.Model, kinds string) []bool { return markup.OfKind(m, kinds) }
