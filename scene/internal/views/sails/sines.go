package sails

import (
	"math/big"
	"strconv"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/shared/table"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// A yardEdge is where a yard crosses a sail.
type yardEdge struct {
	ends   []int // one, if the sail has only one mast left
	atDrop bool
	sine   *big.Int  // nil before the first face and after the last
	name   shape.Ref // of the sine
	share  float64   // of the way along, where the sine stands
}

// yards draws the yard edge before and after each face: with its sine, dashed if
// that is 0, and doubled at a drop.
func (s sail) yards(faces []geom.Simplex, from int) {
	last := from - 1
	if len(s.Simplices) > 0 {
		last = s.Simplices[len(s.Simplices)-1].Element
	}
	// upTo returns the last element before face i.
	upTo := func(i int) int {
		if i < len(faces) {
			return faces[i].Element - 1
		}
		return last
	}
	s.yard(yardEdge{ends: s.across(s.Yards()[0].Vertices), atDrop: s.drops(from, upTo(0))})
	sines := stretch.Slice(s.fraction, from, last).LLS(s.number).Sines
	for i, x := range faces {
		edge := yardEdge{
			ends:   s.across(x.Side(x.Mast)),
			atDrop: s.drops(x.Element, upTo(i+1)),
			name:   ref.New(ref.Sine, strconv.Itoa(s.number), strconv.Itoa(x.Element)),
			share:  0.5,
		}
		if i < len(sines) {
			edge.sine = sines[i]
		}
		// In a fan, only the ends on that mast stand apart.
		if edge.sine != nil && len(edge.ends) == 2 && x.Mast == faces[i+1].Mast {
			edge.share = 0.75
			if s.Vertices[edge.ends[0]].Mast == x.Mast {
				edge.share = 0.25
			}
		}
		s.yard(edge)
	}
}

// drops reports whether one of some elements drops a mast. The fraction's last does not count.
func (s sail) drops(from, to int) bool {
	for k := from; k <= to && k < len(s.fraction.Elements); k++ {
		if len(s.fraction.Elements[k-1].Drops) > 0 {
			return true
		}
	}
	return false
}

func (s sail) yard(e yardEdge) {
	if len(e.ends) == 0 {
		return
	}
	line := shape.Shape{Kind: shape.Line, Layer: string(scene.Yards), Style: s.Pen("edge"), Ref: e.name}
	if e.sine == nil {
		line.Ref = ref.Of(s.Polyhedron, e.ends...)
	} else if e.sine.Sign() == 0 {
		line.Style = s.Pen("flush")
	}
	single := len(e.ends) == 1
	a, b := s.at(e.ends[0]), s.at(e.ends[len(e.ends)-1])
	if single { // between two segments, the sine stands at their vertex
		b = a.Sub(canvas.XY(0, 7*s.outward(e.ends[0])))
	}
	normal := canvas.XY(a[1]-b[1], b[0]-a[0]).Normalize()
	switch {
	case e.atDrop:
		s.Draw(line, a.Add(normal), b.Add(normal))
		s.Draw(line, a.Sub(normal), b.Sub(normal))
	case !single || e.sine != nil:
		s.Draw(line, a, b)
	}
	if e.sine == nil || e.sine.Sign() == 0 && !single {
		return
	}
	label := shape.Label{ID: string(e.name), At: b, Style: s.Pen("entry"), Ref: e.name}
	label.Text = words.Math("%s", words.Number(e.sine))
	if single {
		table.Pin(s.Canvas, label, 0, -5*s.outward(e.ends[0]))
		return
	}
	label.At = a.Mul(1 - e.share).Add(b.Mul(e.share))
	label.OnLine = true
	label.Style = s.Derive(label.Style, "-sine", func(s *shape.Style) { s.Width, s.Stroke.A = 4.5, 255 })
	table.Pin(s.Canvas, label, 0, 0)
}
