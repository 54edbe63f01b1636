package geom

import (
	"context"
	"errors"
	"math/big"
	"slices"
)

// unroll repeats the period until the fraction has the given number of elements.
func (r *reading) unroll(ctx context.Context, elements int) (*Input, error) {
	if len(r.period) == 0 {
		return nil, errors.New("the period is empty; write one as in [(1)] or [0;2:(1:2:3)]")
	}
	// After one period the turns are regular. A cycle is as many more as bring
	// the same mast to the same place in the period.
	masts, rounds := r.alive.size(), 1
	for rounds*len(r.period)%masts != 0 {
		rounds++
	}
	start := 0
	for round := 0; round <= rounds || len(r.Elements) < elements; round++ {
		if round == 1 {
			start = len(r.Elements)
		}
		for _, count := range r.period {
			if err := r.element(count); err != nil {
				return nil, err
			}
		}
	}
	end := start + rounds*len(r.period)
	whole := Fraction{Dim: r.Dim, Absent: r.Absent, Elements: r.Elements[:end:end]}
	idle := slices.Clone(r.alive)
	for _, e := range whole.Elements[start:] {
		idle[e.Mast-1] = idle[e.Mast-1] && e.Count.Sign() == 0
	}
	if masts-idle.size() < 2 {
		return nil, errors.New("the period moves fewer than two masts, so it would never leave one element; make more of it positive")
	}
	in := &Input{Fraction: r.Fraction, GCD: big.NewInt(1), Endless: true}
	in.Fraction.Elements = r.Elements[:elements:elements]
	in.approximate = func(bits uint) Vector { return limit(whole, start, bits) }
	return in, in.settlePeriodic(ctx, whole, idle)
}

// settlePeriodic finds the divergence step from a fraction's head and first cycle.
func (in *Input) settlePeriodic(ctx context.Context, whole Fraction, idle crew) error {
	switch dropped := whole.living(len(whole.Elements)).size() < whole.Dim; {
	case dropped || whole.Dim == 2:
		// The step comes no later than the first drop, so a near direction shares it.
		s, err := subtract(ctx, in.Direction(64), nil)
		if err != nil {
			return err
		}
		in.Divergence, in.Settled = s.divergence, true
	case idle.size() == 0:
		// A coordinate that exceeds the sum of the others never moves again.
		in.Settled = true
	case whole.Dim == 3:
		// The fraction belongs to a segment of directions. All but its end exceed
		// the others in the idle coordinate, from that mast's last step on.
		k := len(whole.Elements)
		for k > 0 && (!idle[whole.Elements[k-1].Mast-1] || whole.Elements[k-1].Count.Sign() == 0) {
			k--
		}
		in.Divergence, in.Settled = whole.StepsTo(k), true
	}
	return nil
}

// limit returns a vertex near the limit of the fraction whose elements from start
// on repeat for ever. It squares the cycle's matrix until the vertex stays put.
func limit(f Fraction, start int, bits uint) Vector {
	head, cycle := f.Basis(start), product(f.Elements[start:], f.living(start))
	last, _ := f.Locate(f.Steps())
	var previous Vector
	for {
		cycle = multiply(cycle, cycle)
		v := multiply(head, cycle)[f.Elements[last-1].Mast-1]
		if previous != nil && near(v, previous, bits+8) {
			return v
		}
		previous = v
	}
}

// near reports whether two directions agree to 2^−bits on the plane of height 1.
func near(v, w Vector, bits uint) bool {
	a, b := v.Height(), w.Height()
	bound := new(big.Int).Mul(a, b)
	bound.Rsh(bound, bits)
	difference := zeroVector(len(v)).addMultiple(b, v).addMultiple(a.Neg(a), w)
	return !slices.ContainsFunc(difference, func(x *big.Int) bool { return x.CmpAbs(bound) > 0 })
}
