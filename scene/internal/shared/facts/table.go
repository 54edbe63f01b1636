package facts

import (
	"context"
	"math/big"

	"farey/geom"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// A Row is the algorithm's state at the end of an element. Row 0 is the start. A fact that
// is not known, or that a zero element leaves as it was, is empty.
type Row struct {
	Element int
	Mast    int
	End     *big.Int  // the step
	Simplex shape.Ref // of a positive element
	// Move names the mast, and what it takes or drops.
	Move, Count, Step, Convergent, Remainder shape.Fact
}

// Table returns the rows from..to, where 0 ≤ from ≤ to ≤ the number of elements.
func Table(ctx context.Context, in *geom.Input, from, to int) ([]Row, error) {
	f := in.Fraction
	first := max(from, 1)
	step := f.StepsTo(first - 1)
	remainders, err := remaindersOf(ctx, in, step, first, to)
	if err != nil {
		return nil, err
	}
	remainder := func(i int) shape.Fact {
		if i >= len(remainders) {
			return shape.Fact{}
		}
		return quantities("remainder", remainders[i])
	}
	var rows []Row
	if from == 0 {
		rows = append(rows, Row{End: step, Step: number("step", step), Remainder: remainder(0)})
	}
	if to == 0 {
		return rows, nil
	}
	p := f.Polyhedron(geom.Part{From: first, To: to})
	positive := 0
	for k := first; k <= to; k++ {
		e := f.Elements[k-1]
		step = new(big.Int).Add(step, e.Count)
		row := Row{Element: k, Mast: e.Mast, End: step, Move: moveOf(f, e)}
		row.Count = number("element", e.Count)
		row.Step = number("step", step)
		if e.Count.Sign() > 0 {
			simplex := p.Simplices[positive]
			positive++
			row.Simplex = ref.OfSimplex(simplex)
			row.Convergent = vector("convergent", p.Vertices[simplex.Apex].Point)
			row.Remainder = remainder(positive)
		}
		if in.Real != nil && e.Count.Sign() > 0 {
			row.Count = quantity("element", in.Real.Length(k, step))
			row.Convergent = quantities("convergent", in.Real.Point(in.Real.Basis(step)[e.Mast-1]))
		}
		rows = append(rows, row)
	}
	return rows, nil
}

// remaindersOf returns the remainder at a step, and after each positive element from..to.
func remaindersOf(ctx context.Context, in *geom.Input, step *big.Int, from, to int) ([][]geom.Quantity, error) {
	f := in.Fraction
	if !f.Complete && f.Dim > maxMatrix && to > 1000 { // as in Step
		return nil, nil
	}
	positive := 0
	for _, e := range f.Elements[from-1 : to] {
		positive += e.Count.Sign()
	}
	return in.Remainders(ctx, step, positive)
}

func moveOf(f geom.Fraction, e geom.Element) shape.Fact {
	if !f.Algorithm.HasFareySimplices() {
		return move(e)
	}
	fact := shape.Fact{Name: "move", Value: words.Math("%s", words.Mast(e.Mast)), Whole: words.Mast(e.Mast)}
	for i, mast := range e.Drops {
		joint := ", "
		if i == 0 {
			joint = "; drops "
		}
		fact.Value += joint + words.Math("%s", words.Mast(mast))
		fact.Whole += joint + words.Mast(mast)
	}
	return fact
}
