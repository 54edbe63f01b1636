package geom

import (
	"context"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
	"farey/geom/internal/real"
)

// Remainders returns what the algorithm has left of the typed vector at a step, and then
// at the end of each of the next count positive elements, or of as many as there are.
// The step is from 0 to the fraction's last. A periodic fraction's vector is scaled so
// that its first coordinate that is not zero is 1. The result is nil for an input without
// a vector: a fraction that ends in dots, or has real elements.
func (in *Input) Remainders(ctx context.Context, step *big.Int, count int) ([][]Quantity, error) {
	f := in.Fraction
	later := positive(f.rest(step), count)
	switch {
	case in.Real != nil:
		return nil, nil
	case in.Factor != nil:
		return in.exactRemainders(step, later), nil
	case in.coordinates == nil:
		return nil, nil
	}
	return in.realRemainders(ctx, step, later)
}

// realRemainders refines the vector until all its remainders are sharp.
func (in *Input) realRemainders(ctx context.Context, step *big.Int, later []Element) ([][]Quantity, error) {
	f := in.Fraction
	inverse := undo(positive(f.Truncate(step), len(f.Elements)), f.Dim)
	gone := f.rest(step).Absent
	isZero := func(ctx context.Context, k, i int) bool { // after k of the later elements
		if in.source == nil {
			return in.Period.vanishes(new(big.Int).Add(step, Fraction{Elements: later[:k]}.Steps()), i)
		}
		if f.Algorithm.IsMeester() { // it drops a mast as soon as its coordinate is zero
			return false
		}
		row := linear.Transpose(linear.Multiply(undo(later[:k], f.Dim), inverse))[i]
		sign, err := in.source.Combination(row).Sign(ctx)
		return sign == 0 && err == nil
	}
	all := func(ctx context.Context, bits uint) ([]real.Interval, bool) {
		boxes, ok := in.coordinates(ctx, bits)
		if !ok {
			return nil, false
		}
		boxes = zeroed(transform(inverse, boxes), gone)
		var list []real.Interval
		for k := 0; ; k++ {
			findZero(boxes, func(i int) bool { return isZero(ctx, k, i) })
			list = append(list, boxes...)
			if k == len(later) {
				return list, true
			}
			e := later[k]
			minus := new(big.Int).Neg(e.Count)
			for _, m := range e.Takes {
				boxes[m-1] = boxes[m-1].AddMultiple(minus, boxes[e.Mast-1])
			}
			zeroed(boxes, e.Drops)
		}
	}
	in.refining.Lock()
	defer in.refining.Unlock()
	quantities, err := encloser(all).quantities(ctx)
	return slices.Collect(slices.Chunk(quantities, f.Dim)), err
}

// findZero makes exact a coordinate that is zero although its mast lives. That happens
// until another algorithm's round is finished, and in a typed fraction that drops a mast
// late. It tries to prove that only for a coordinate whose interval is wide while that of another is narrow.
func findZero(boxes []real.Interval, isZero func(i int) bool) {
	isNarrow := func(box real.Interval) bool { return box.IsNarrow(box.Low, quantityBits) }
	if !slices.ContainsFunc(boxes, isNarrow) {
		return
	}
	for i, box := range boxes {
		if box.Sign() == 0 && box.Low.Cmp(box.High) != 0 && isZero(i) {
			boxes[i] = real.ZeroInterval()
		}
	}
}

// vanishes reports whether coordinate i of a typed period's remainder is zero at a step.
// Every vector with the same head and first cycle has the same zeros.
func (p *Period) vanishes(step *big.Int, i int) bool {
	return step.Cmp(p.Head.Steps()) <= 0 && p.firstCycle().Remainder(step)[i].Sign() == 0
}

func (in *Input) exactRemainders(step *big.Int, later []Element) (all [][]Quantity) {
	var remainder Vector
	if f := in.Fraction; f.Complete {
		remainder = f.Remainder(step)
	} else {
		remainder = linear.Multiply(undo(positive(f.Truncate(step), len(f.Elements)), f.Dim), []Vector{in.exact})[0]
	}
	record := func() {
		quantities := make([]Quantity, len(remainder))
		for i, x := range remainder {
			quantities[i] = in.Factor.times(x)
		}
		all = append(all, quantities)
	}
	record()
	for _, e := range later {
		e.reduce(remainder)
		record()
	}
	return all
}

// positive returns the first positive elements of a fraction, up to a number, with Takes
// filled in. Each also has the drops of the zeros after it.
func positive(f Fraction, most int) (elements []Element) {
	for _, e := range f.All() {
		switch n := len(elements); {
		case e.Count.Sign() == 0 && n > 0:
			elements[n-1].Drops = slices.Concat(elements[n-1].Drops, e.Drops)
		case n >= most:
			return elements
		case e.Count.Sign() > 0:
			elements = append(elements, e)
		}
	}
	return elements
}

// reduce makes an element's subtractions. It replaces coordinates, and changes no number.
func (e Element) reduce(remainder Vector) {
	taken := new(big.Int).Mul(e.Count, remainder[e.Mast-1])
	for _, m := range e.Takes {
		remainder[m-1] = new(big.Int).Sub(remainder[m-1], taken)
	}
}

// undo returns the columns of the matrix that takes a vector to its remainder after some
// positive elements. A long list is halved, which keeps the numbers small for most of the work.
func undo(elements []Element, dim int) []Vector {
	if len(elements) > 16*dim*dim {
		half := len(elements) / 2
		return linear.Multiply(undo(elements[half:], dim), undo(elements[:half], dim))
	}
	columns := identity(dim)
	for _, column := range columns {
		for _, e := range elements {
			e.reduce(column)
		}
	}
	return columns
}

// transform multiplies a vector of intervals by a matrix, which is given by its columns.
func transform(columns []Vector, boxes []real.Interval) []real.Interval {
	result := make([]real.Interval, len(boxes))
	for i := range result {
		result[i] = real.ZeroInterval()
		for k, column := range columns {
			result[i] = result[i].AddMultiple(column[i], boxes[k])
		}
	}
	return result
}

func zeroed(boxes []real.Interval, masts []int) []real.Interval {
	for _, m := range masts {
		boxes[m-1] = real.ZeroInterval()
	}
	return boxes
}
