package facts

import (
	"context"
	"slices"

	"farey/geom"
	"farey/geom/klein"
	"farey/scene/internal/shared/ref"
	"farey/scene/shape"
)

// Counterpart offers the Klein sail beside the Farey sail that an object is a part of. The
// input is what was made of the text.
func Counterpart(text string, in *geom.Input, object shape.Ref) []shape.Fact {
	objects := readAll(in.Fraction, []shape.Ref{object})
	if len(objects) == 0 || in.Fraction.Dim > 3 {
		return nil
	}
	sail := sailHolding(objects[0], in.Fraction.Dim)
	if sail == 0 {
		return nil
	}
	cone, err := klein.Counterpart(context.Background(), text, in, sail)
	if err != nil {
		return nil
	}
	return []shape.Fact{{Value: "Show its Klein sail", Input: cone}}
}

// sailHolding returns the sail that a face or an angle belongs to, or else 0. In the plane a mast is a sail.
func sailHolding(o ref.Object, dim int) int {
	if o.Kind == ref.Sine {
		return o.Sail
	}
	if o.Kind != ref.Face && o.Kind != ref.Edge || len(o.Vertices) != dim {
		return 0
	}
	var missed []int
	for mast := 1; mast <= dim; mast++ {
		if !slices.ContainsFunc(o.Vertices, func(v geom.Vertex) bool { return v.Mast == mast }) {
			missed = append(missed, mast)
		}
	}
	if len(missed) != 1 {
		return 0
	}
	return missed[0]
}

// Eigencone offers the periodic Klein sail of a periodic fraction's matrix, if that has one.
func Eigencone(in *geom.Input) []shape.Fact {
	if in.Period == nil || in.Fraction.Dim > 3 {
		return nil
	}
	eigen, err := in.Period.Eigen(context.Background())
	if err != nil {
		return nil
	}
	cone, err := klein.Eigencone(context.Background(), eigen.Matrix)
	if err != nil {
		return nil
	}
	return []shape.Fact{{Value: "Show the period’s Klein sail", Input: cone}}
}
