package geom

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
	"farey/geom/internal/real"
)

// unroll repeats the period until the fraction has the given number of elements.
func (r *reading) unroll(ctx context.Context, elements int) (*Input, error) {
	if len(r.period) == 0 {
		return nil, errors.New("the period is empty; write one as in [(1)] or [0;2:(1:2:3)]")
	}
	// After one period the turns are regular. A cycle is as many more as bring
	// the same mast to the same place in the period.
	rounds := 1
	for rounds*len(r.period)%r.alive.Size() != 0 {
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
	resting := r.alive.Others(0)
	for _, e := range whole.Elements[start:] {
		if e.Count.Sign() > 0 {
			resting = slices.DeleteFunc(resting, func(m int) bool { return m == e.Mast })
		}
	}
	if r.alive.Size()-len(resting) < 2 {
		return nil, errors.New("the period moves fewer than two masts, so it would never leave one element; " +
			"make more of it positive")
	}
	in := &Input{Fraction: r.Fraction, GCD: big.NewInt(1), Endless: true, Period: shortestPeriod(whole, start)}
	in.Fraction.Elements = r.Elements[:elements:elements]
	in.Fraction = in.Fraction.withLandmarks()
	in.approximate = func(bits uint) Vector { return limit(whole, start, bits) }
	in.coordinates = scaledToFirst(in.approximate)
	in.Verdict = cycling
	if len(resting) > 0 {
		reason := stopMoving(resting).within("%s, and the fraction belongs to that whole " + shapeOn(len(resting)))
		in.Verdict = restingVerdict(whole, resting, Diverges, reason)
		in.limit = in.coordinates
	}
	return in, in.settlePeriodic(ctx, whole)
}

// settlePeriodic finds the divergence step from a fraction's head and first cycle.
func (in *Input) settlePeriodic(ctx context.Context, whole Fraction) error {
	resting := in.Verdict.Resting
	dropped := whole.living(len(whole.Elements)).Size() < whole.Dim
	switch {
	case dropped || whole.Dim == 2:
		// The step comes no later than the first drop, so a near direction shares it.
		near, err := meesterOnIntegers(ctx, in.Direction(64), nil)
		if err != nil {
			return err
		}
		in.Divergence = near.Divergence
		in.Settled = true
	case resting == nil:
		// Once the inequality holds, the greatest coordinate's mast never moves again.
		in.Settled = true
	default:
		// The fraction belongs to a simplex of directions. For all but the one to which the
		// convergents tend, the inequality holds once every resting mast has made its last step.
		k := len(whole.Elements)
		for k > 0 && (!slices.Contains(resting, whole.Elements[k-1].Mast) || whole.Elements[k-1].Count.Sign() == 0) {
			k--
		}
		in.Divergence = whole.StepsTo(k)
		in.Settled = true
	}
	return nil
}

// limit returns a vertex near the limit of the fraction whose elements from start
// on repeat for ever. It squares the cycle's matrix until the vertex stays put.
func limit(f Fraction, start int, bits uint) Vector {
	head := f.Basis(start)
	repeated := Fraction{Dim: f.Dim, Absent: f.living(start).Gone(), Elements: f.Elements[start:]}
	cycle := repeated.Basis(len(repeated.Elements))
	last, _ := f.Locate(f.Steps())
	mast := f.Elements[last-1].Mast
	var previous Vector
	for {
		cycle = linear.Multiply(cycle, cycle)
		v := linear.Multiply(head, cycle[mast-1:mast])[0]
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
	difference := linear.AddMultiple(linear.Scaled(b, v), a.Neg(a), w)
	return !slices.ContainsFunc(difference, func(x *big.Int) bool { return x.CmpAbs(bound) > 0 })
}

// scaledToFirst encloses the multiple of a direction whose first coordinate that is not zero is 1.
func scaledToFirst(direction func(bits uint) Vector) encloser {
	return func(_ context.Context, bits uint) ([]real.Interval, bool) {
		v := direction(bits)
		slack := v.Height()
		slack.Add(slack.Rsh(slack, bits), one)
		first := slices.IndexFunc(v, func(x *big.Int) bool { return x.Sign() > 0 })
		least, most := new(big.Int).Sub(v[first], slack), new(big.Int).Add(v[first], slack)
		if least.Sign() <= 0 {
			return nil, false
		}
		boxes := make([]real.Interval, len(v))
		for i, x := range v {
			low, high := new(big.Int).Sub(x, slack), new(big.Int).Add(x, slack)
			low.Div(low.Lsh(low, bits), most)
			high.Div(high.Lsh(high, bits), least)
			boxes[i] = real.Interval{Low: low, High: high.Add(high, one)}
			if x.Sign() == 0 {
				boxes[i] = real.ZeroInterval()
			}
		}
		unit := new(big.Int).Lsh(one, bits)
		boxes[first] = real.Interval{Low: unit, High: unit}
		return boxes, true
	}
}
