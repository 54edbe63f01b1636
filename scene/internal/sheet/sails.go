// Package sheet makes the models of the flat diagrams: sails and friezes.
package sheet

import (
	"errors"
	"fmt"
	"math/big"
	"strconv"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/canvas"
	"farey/scene/internal/ref"
	"farey/scene/internal/stretch"
	"farey/scene/internal/words"
	"farey/scene/shape"
)

// The layout of a sail, in points.
const (
	sailHeight = 40.0
	sailGap    = 36.0
)

// pin adds a label centred at an offset from a point.
func pin(c *canvas.Canvas, l shape.Label, dx, dy float64) {
	l.Place, l.Offset = shape.Pinned, mgl64.Vec2{dx, dy}
	c.Label(l)
}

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

// Sails returns the model of the LLS diagrams.
func Sails(in *geom.Input, s scene.Scene) (*shape.Model, error) {
	f := in.Fraction
	from, to, err := stretch.Diagram(f, s, 12)
	if err != nil {
		return nil, err
	}
	c := canvas.New(s, scene.SailsView, shape.Table, f.Dim)
	c.Notes = stretch.Partial(f, from, to)
	whole := f.Polyhedron(geom.Part{From: from, To: to})
	if len(whole.Simplices) == 0 {
		return nil, errors.New("there is no step here, and so no sail; choose a vector with two positive coordinates, or other elements")
	}
	x, column := make([]float64, len(whole.Vertices)), 0.0
	for _, simplex := range whole.Simplices {
		column += max(min(44, 170/float64(len(whole.Simplices))), 18+3*words.Width(words.Number(simplex.Steps)))
		x[simplex.Apex] = column
	}
	p, top := f.Polyhedron(geom.Part{From: from, To: to, Step: stretch.Step(s)}), 0.0
	height := sailHeight * float64(f.Dim-2)
	for number := 1; number <= f.Dim; number++ {
		if c.Shows([]scene.Layer{scene.Sail1, scene.Sail2, scene.Sail3}[number-1]) {
			sail{c, p, f, number, number%f.Dim + 1, top, x}.draw(from)
			c.Hull = append(c.Hull, canvas.XY(-52, top+16), canvas.XY(column+14, top-height-16))
			top -= height + sailGap
		}
	}
	return c.Model, nil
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
	middle := s.top - sailHeight*float64(s.Polyhedron.Dim-2)/2
	pin(s.Canvas, shape.Label{ID: fmt.Sprint("sail ", s.number), Text: fmt.Sprint("sail ", s.number), At: canvas.XY(-38, middle), Style: s.Pen("entry")}, 0, 0)
	var faces []geom.Simplex
	for _, x := range s.Simplices {
		if x.Mast == s.number {
			continue
		}
		if faces = append(faces, x); len(x.Side(s.number)) == 3 {
			v := x.Side(s.number)
			s.Draw(shape.Shape{Layer: "sails", Style: s.Translucent(s.Nth("sail", s.number)), Ref: ref.Of(s.Polyhedron, v...), Owner: ref.OfSimplex(x)},
				s.at(v[0]), s.at(v[1]), s.at(v[2]))
		}
	}
	s.yards(faces, from)
	for _, x := range faces {
		r := ref.Of(s.Polyhedron, x.Old(), x.Apex)
		s.Draw(shape.Shape{Kind: shape.Line, Layer: string(scene.Masts), Style: s.Nth("mast", x.Mast), Ref: r, Owner: ref.OfSimplex(x)}, s.at(x.Old()), s.at(x.Apex))
		pin(s.Canvas, shape.Label{
			ID: fmt.Sprint("length ", s.number, " ", x.Element), Text: words.Math("%s", words.Number(x.Steps)),
			At: s.at(x.Old()).Add(s.at(x.Apex)).Mul(0.5), Style: s.Nth("length", x.Mast), Ref: r,
		}, 0, 7.5*s.outward(x.Apex))
	}
	for i, v := range s.Vertices {
		if v.Mast == s.number {
			continue
		}
		r := ref.Of(s.Polyhedron, i)
		s.Draw(shape.Shape{Kind: shape.Dot, Layer: "vertices", Style: s.Nth("vertex", v.Mast), Ref: r}, s.at(i))
		if s.x[i] == 0 && s.Shows(scene.Labels) {
			pin(s.Canvas, shape.Label{ID: fmt.Sprint(ref.Token(v), " ", s.number), Text: words.Math("%s", words.Name(s.fraction, v, false)), At: s.at(i), Style: s.Pen("entry"), Ref: r}, -12, 0)
		}
	}
}

// yards draws the yard edge before and after each face: with its sine, dashed if
// that is 0, and doubled at a drop.
func (s sail) yards(faces []geom.Simplex, from int) {
	last := from - 1
	if len(s.Simplices) > 0 {
		last = s.Simplices[len(s.Simplices)-1].Element
	}
	sines := stretch.Slice(s.fraction, from, last).LLS(s.number).Sines
	for i := -1; i < len(faces); i++ {
		ends, element := s.across(s.Yards()[0].Vertices), from-1
		if i >= 0 {
			ends, element = s.across(faces[i].Side(faces[i].Mast)), faces[i].Element
		}
		next := last
		if i+1 < len(faces) {
			next = faces[i+1].Element - 1
		}
		double := false
		for k := max(element, from); k <= next && k < len(s.fraction.Elements); k++ {
			double = double || len(s.fraction.Elements[k-1].Drops) > 0
		}
		var sine *big.Int
		if i >= 0 && i < len(sines) {
			sine = sines[i]
		}
		place := 0.5
		if sine != nil && len(ends) == 2 && faces[i].Mast == faces[i+1].Mast { // in a fan, only the ends on that mast stand apart
			if place = 0.75; s.Vertices[ends[0]].Mast == faces[i].Mast {
				place = 0.25
			}
		}
		s.yard(ends, double, place, sine, ref.New(ref.Sine, strconv.Itoa(s.number), strconv.Itoa(element)))
	}
}

// yard draws one edge. Its sine stands on it, a share of the way along.
func (s sail) yard(ends []int, double bool, place float64, sine *big.Int, name shape.Ref) {
	if len(ends) == 0 {
		return
	}
	a, b := s.at(ends[0]), s.at(ends[len(ends)-1])
	line := shape.Shape{Kind: shape.Line, Layer: string(scene.Yards), Style: s.Pen("edge"), Ref: name}
	if sine == nil {
		line.Ref = ref.Of(s.Polyhedron, ends...)
	} else if sine.Sign() == 0 {
		line.Style = s.Pen("flush")
	}
	if len(ends) == 1 { // between two segments, the sine stands at their vertex
		b = a.Sub(canvas.XY(0, 7*s.outward(ends[0])))
	}
	normal := canvas.XY(a[1]-b[1], b[0]-a[0]).Normalize()
	switch {
	case double:
		s.Draw(line, a.Add(normal), b.Add(normal))
		s.Draw(line, a.Sub(normal), b.Sub(normal))
	case len(ends) == 2 || sine != nil:
		s.Draw(line, a, b)
	}
	if sine == nil || sine.Sign() == 0 && len(ends) == 2 {
		return
	}
	text := words.Number(sine)
	label := shape.Label{ID: string(name), Text: words.Math("%s", text), At: a.Mul(1 - place).Add(b.Mul(place)), Style: s.Pen("entry"), Ref: name}
	if len(ends) == 1 {
		label.At = b
		pin(s.Canvas, label, 0, -5*s.outward(ends[0]))
		return
	}
	label.OnLine, label.Style = true, s.Derive(label.Style, "-sine", func(s *shape.Style) { s.Width, s.Stroke.A = 4.5, 255 })
	pin(s.Canvas, label, 0, 0)
}
