package view

import (
	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/facts"
	"farey/scene/internal/shared/frame"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/stretch"
	"farey/scene/shape"
)

// Describe returns all the facts about an input as a whole, of which a panel shows some.
// The verdict is the input's own, or a better one from a longer search.
func Describe(in *geom.Input, verdict geom.Verdict) []shape.Fact { return facts.FullInput(in, verdict) }

// LastElement returns the last element that some objects have a vertex of, or 0.
func LastElement(f geom.Fraction, selection []shape.Ref) (last int) {
	for _, r := range selection {
		o, _ := ref.Read(r, f)
		for _, v := range o.Vertices {
			last = max(last, v.Element)
		}
	}
	return last
}

// An Extent is what a scene's step and range leave of its fraction.
type Extent struct {
	geom.Fraction     // up to the step
	From, To      int // the elements in the range; To is From−1 if the step comes before it
}

// Extent returns the elements that the scene asks for, whether or not a picture holds them.
func (su *Subject) Extent(s scene.Scene) Extent {
	if su.Input == nil {
		return Extent{From: 1}
	}
	f := su.Input.Fraction
	from, to := stretch.Range(f, s)
	if step := stretch.Step(s); step != nil {
		f = f.Truncate(step)
	}
	to = min(to, len(f.Elements))
	return Extent{f, min(max(from, 1), to+1), to}
}

// Slice returns some elements as a fraction that starts from the yard before them.
func (e Extent) Slice(from, to int) geom.Fraction { return stretch.Slice(e.Fraction, from, to) }

// Rows returns the rows of the partial quotient matrix with the given columns.
func Rows(basis []geom.Vector) []geom.Vector { return frame.Transposed(basis) }

// SideName returns the name that selects a side triangle, and its hand.
func SideName(m *geom.PtolemyMap, side geom.Side) (name shape.Ref, hand string) {
	return ref.Of(m.Polyhedron, side.Corners[:]...), facts.Hand(side.Triangle)
}
