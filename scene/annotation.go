package scene

import (
	"cmp"
	"errors"
	"strings"
)

// most bounds the texts, the arrows, the objects and the looks of a scene, each.
const most = 1000

// A Place is where a text stands, or an arrow ends. It is one of these:
//
//	A1, s3         a vertex
//	edge e1 s1     the middle of an object
//	5,7,8          a lattice point; in the projection, its direction
//	@0.2,-0.1,0.5  a point in the view's own coordinates, as a camera's target is
//	text 1         the scene's first text, wherever that stands; only for an arrow
type Place string

// A Note is free text in one view.
type Note struct {
	// Algorithm is that of the picture. If it is empty, that is Meester's.
	Algorithm string `json:"algorithm,omitempty"`

	View View   `json:"view,omitempty"` // if it is empty, the polyhedron
	At   Place  `json:"at"`
	Text string `json:"text"` // with mathematics between dollar signs
	// Offset is that of its centre from its place, in points with y up. Without one, it
	// stands beside an object or a lattice point, wherever there is room.
	Offset *Point `json:"offset,omitempty"`
	Style  Style  `json:"style,omitzero"`
}

// An Arrow points from one place of a view to another.
type Arrow struct {
	Algorithm string `json:"algorithm,omitempty"` // as a note's

	View  View  `json:"view,omitempty"` // if it is empty, the polyhedron
	From  Place `json:"from"`
	To    Place `json:"to"`
	Style Style `json:"style,omitzero"`
}

// An Object is a lattice point, segment, triangle or tetrahedron of the user's own.
type Object struct {
	Vertices string `json:"vertices"` // between spaces, as in "1,0,0 0,2,1"
	Style    Style  `json:"style,omitzero"`
}

// WithEditsOf returns s with those of another scene's edits that belong to its input:
// the labels, looks, texts, arrows and objects.
func (s Scene) WithEditsOf(from Scene) Scene {
	s.Labels = from.Labels
	s.Looks = from.Looks
	s.Texts = from.Texts
	s.Arrows = from.Arrows
	s.Objects = from.Objects
	return s
}

// checkAnnotations leaves places and vertices to package view, which reads them.
func (s Scene) checkAnnotations() error {
	for _, note := range s.Texts {
		if strings.TrimSpace(note.Text) == "" {
			return errors.New("a text is empty")
		}
		if err := cmp.Or(checkLabel(note.Text, note.Offset), oneOf("view", note.View, Views()...)); err != nil {
			return err
		}
	}
	for _, arrow := range s.Arrows {
		if err := oneOf("view", arrow.View, Views()...); err != nil {
			return err
		}
	}
	return cmp.Or(
		within("the number of texts", len(s.Texts), 0, most),
		within("the number of arrows", len(s.Arrows), 0, most),
		within("the number of objects", len(s.Objects), 0, most/10),
	)
}
