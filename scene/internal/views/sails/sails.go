// Package sails is the view of the sails laid flat, with their LLS sequences.
package sails

import (
	"errors"
	"fmt"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/shared/table"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// The layout of a sail, in points.
const (
	sailHeight = 40.0
	sailGap    = 36.0
)

// A sail is one LLS diagram. Each positive element has a column, the same in
// every sail, so that a sine stands under the segment it is dual to.
type sail struct {
	*canvas.Canvas
	*geom.Polyhedron
	fraction geom.Fraction
	number   int
	upper    int       // the mast on the upper line
	top      float64   // the height of that line
	x        []float64 // of each vertex
}

var sailLayers = []scene.Layer{scene.Sail1, scene.Sail2, scene.Sail3}

// model returns the model of the LLS diagrams.
func model(in *geom.Input, s scene.Scene) (*shape.Model, error) {
	f := in.Fraction
	from, to, err := stretch.Diagram(f, s, stretch.Room(s, 12))
	if err != nil {
		return nil, err
	}
	whole := f.Polyhedron(geom.Part{From: from, To: to})
	if len(whole.Simplices) == 0 {
		return nil, errors.New(
			"there is no step here, and so no sail; choose a vector with two positive coordinates, or other elements")
	}
	c := canvas.New(s, scene.SailsView, shape.Table, f.Dim)
	c.Notes = stretch.Partial(f, from, to)
	c.Excerpt = stretch.DiagramCaption(f, s, from, to)
	x := columns(whole)
	built := f.Polyhedron(geom.Part{From: from, To: to, Step: stretch.Step(s)})
	top, height := 0.0, sailHeight*float64(f.Dim-2)
	for number := 1; number <= f.Dim; number++ {
		if !c.Shows(sailLayers[number-1]) {
			continue
		}
		one := sail{Canvas: c, Polyhedron: built, fraction: f, number: number, upper: number%f.Dim + 1, top: top, x: x}
		one.draw(from)
		c.Hull = append(c.Hull, canvas.XY(-52, top+16), canvas.XY(x[len(x)-1]+14, top-height-16))
		top -= height + sailGap
	}
	return c.Model, nil
}

// columns returns how far to the right each vertex stands.
func columns(p *geom.Polyhedron) []float64 {
	x := make([]float64, len(p.Vertices))
	usual := min(44, 170/float64(len(p.Simplices)))
	column := 0.0
	for _, simplex := range p.Simplices {
		column += max(usual, 18+3*words.Width(words.Number(simplex.Steps)))
		x[simplex.Apex] = column
	}
	return x
}

func (s sail) at(v int) mgl64.Vec3 {
	if s.Vertices[v].Mast == s.upper {
		return canvas.XY(s.x[v], s.top)
	}
	return canvas.XY(s.x[v], s.top-sailHeight)
}

// outward is the direction from a vertex's mast line away from the sail.
func (s sail) outward(v int) float64 {
	if s.Vertices[v].Mast == s.upper {
		return 1
	}
	return -1
}

// across returns a yard's vertices on the sail's masts.
func (s sail) across(yard []int) (ends []int) {
	for _, v := range yard {
		if v >= 0 && s.Vertices[v].Mast != s.number {
			ends = append(ends, v)
		}
	}
	return ends
}

func (s sail) draw(from int) {
	name := fmt.Sprint("sail ", s.number)
	middle := s.top - sailHeight*float64(s.Polyhedron.Dim-2)/2
	table.Pin(s.Canvas, shape.Label{ID: name, Text: name, At: canvas.XY(-38, middle), Style: s.Pen("entry")}, 0, 0)
	var faces []geom.Simplex
	for _, x := range s.Simplices {
		if x.Mast != s.number {
			faces = append(faces, x)
			s.face(x)
		}
	}
	s.yards(faces, from)
	for _, x := range faces {
		s.segment(x)
	}
	for i, v := range s.Vertices {
		if v.Mast != s.number {
			s.vertex(i)
		}
	}
}

// face draws the triangle that a simplex gives to the sail, unless that is only a segment.
func (s sail) face(x geom.Simplex) {
	v := x.Side(s.number)
	if len(v) < 3 {
		return
	}
	s.Draw(shape.Shape{
		Layer: string(scene.Sails),
		Style: s.Translucent(s.Nth("sail", s.number)),
		Ref:   ref.Of(s.Polyhedron, v...),
		Owner: ref.OfSimplex(x),
	}, s.at(v[0]), s.at(v[1]), s.at(v[2]))
}

// segment draws a simplex's piece of its mast, with its length.
func (s sail) segment(x geom.Simplex) {
	name := ref.Of(s.Polyhedron, x.Old(), x.Apex)
	a, b := s.at(x.Old()), s.at(x.Apex)
	s.Draw(shape.Shape{
		Kind:  shape.Line,
		Layer: string(scene.Masts),
		Style: s.Nth("mast", x.Mast),
		Ref:   name,
		Owner: ref.OfSimplex(x),
	}, a, b)
	table.Pin(s.Canvas, shape.Label{
		ID:    fmt.Sprint("length ", s.number, " ", x.Element),
		Text:  words.Math("%s", words.Number(x.Steps)),
		At:    a.Add(b).Mul(0.5),
		Style: s.Nth("length", x.Mast),
		Ref:   name,
	}, 0, 7.5*s.outward(x.Apex))
}

// vertex draws a dot, and names it if it is the first of its mast.
func (s sail) vertex(i int) {
	v, name := s.Vertices[i], ref.Of(s.Polyhedron, i)
	s.Draw(shape.Shape{Kind: shape.Dot, Layer: "vertices", Style: s.Nth("vertex", v.Mast), Ref: name}, s.at(i))
	if s.x[i] > 0 || !s.Shows(scene.Labels) {
		return
	}
	table.Pin(s.Canvas, shape.Label{
		ID:    fmt.Sprint(ref.Token(v), " ", s.number),
		Text:  words.Math("%s", words.Name(s.fraction, v, false)),
		At:    s.at(i),
		Style: s.Pen("entry"),
		Ref:   name,
	}, -12, 0)
}
