package geom

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
	"farey/geom/internal/meester"
	"farey/geom/internal/real"
	"farey/geom/internal/rules"
)

// This file makes an Input of a vector. Meester's algorithm and the rules have an engine
// each, since they break ties differently and serve different dimensions.

// expandIntegers makes the input of an integer vector, with no coordinate negative and not all zero.
func expandIntegers(ctx context.Context, v Vector, o Options) (in *Input, err error) {
	if o.Algorithm.IsMeester() {
		in, err = meesterOnIntegers(ctx, v, o.Progress)
	} else if err = o.Algorithm.checkDim(len(v)); err == nil {
		in, err = ruleOnIntegers(ctx, v, o)
	}
	if err == nil {
		in.Factor = &Quantity{new(big.Rat).SetInt(in.GCD), true}
	}
	return in, err
}

// expandNumbers is expandIntegers for any real numbers.
func expandNumbers(ctx context.Context, v real.Vector, o Options) (in *Input, err error) {
	var rationals []*big.Rat
	for _, x := range v.Numbers {
		if q, ok := x.Rat(); ok {
			rationals = append(rationals, q)
		}
	}
	if len(rationals) < len(v.Numbers) {
		in, err = expandReals(ctx, v, o)
	} else if whole, ok := real.ClearDenominators(rationals); ok {
		in, err = expandIntegers(ctx, whole, o)
	} else {
		err = real.ErrTooLong
	}
	if err != nil {
		return nil, err
	}
	in.coordinates = v.Enclose
	if in.exact != nil {
		in.Factor = factorOf(ctx, v.Field, v.Numbers, in.exact)
	}
	return in, ctx.Err()
}

func expandReals(ctx context.Context, v real.Vector, o Options) (*Input, error) {
	if o.Algorithm.IsMeester() {
		return meesterOnReals(ctx, v, o)
	}
	if err := o.Algorithm.checkDim(len(v.Numbers)); err != nil {
		return nil, err
	}
	w := o.Algorithm.newWriter(3)
	err := o.Algorithm.tables().Reals(ctx, v, w).Expand(o.Elements, o.Progress)
	f := w.certain(o.Elements)
	if len(f.Elements) >= o.Elements { // what failed is not wanted
		err = nil
	}
	return realInput(ctx, v, f, err)
}

func meesterOnIntegers(ctx context.Context, v Vector, progress func(share float64)) (*Input, error) {
	w := newWriter(len(v))
	gcd, divergence, err := meester.Integers(ctx, v, w, progress)
	if err != nil {
		return nil, err
	}
	in := &Input{Fraction: w.finish().withLandmarks(), GCD: gcd, Verdict: ending, exact: v}
	in.setDivergence(w.Fraction, divergence)
	if gcd.Cmp(one) != 0 {
		in.exact = linear.Divided(v, gcd)
	}
	return in, nil
}

func meesterOnReals(ctx context.Context, v real.Vector, o Options) (*Input, error) {
	w := newWriter(len(v.Numbers))
	divergence, stop := meester.Reals(ctx, v, w, o.Elements, o.Progress)
	if w.alive.Size() == 1 {
		w.finish()
	}
	in, err := realInput(ctx, v, w.withLandmarks(), stop)
	if err != nil {
		return nil, err
	}
	in.setDivergence(w.Fraction, divergence)
	if w.Complete {
		in.Verdict = ending
		return in, nil
	}
	return in, in.judge(ctx)
}

// setDivergence takes over what was seen while a fraction was written.
func (in *Input) setDivergence(f Fraction, d meester.Divergence) {
	in.Settled = d.Settled
	if d.Found {
		in.Divergence = f.StepsTo(d.Elements)
	}
}

func ruleOnIntegers(ctx context.Context, v Vector, o Options) (*Input, error) {
	w := o.Algorithm.newWriter(3)
	orbit := o.Algorithm.tables().Integers(ctx, v, w)
	err := orbit.Expand(maxElements, o.Progress)
	in := &Input{Fraction: w.certain(maxElements)}
	switch {
	case in.Fraction.Complete:
		in.GCD = orbit.GCD()
		in.exact = linear.Divided(v, in.GCD)
		in.Verdict.Outcome = Converges
		return in, nil
	case err == nil:
		err = fmt.Errorf("it has more than %d elements", maxElements)
	case err != rules.ErrAlternates:
		return nil, err
	}
	in.exact, in.GCD = v.Primitive()
	in.Fraction = w.certain(o.Elements)
	in.Fraction.Elements = slices.Clone(in.Fraction.Elements) // so that the others are freed
	in.Endless = true
	in.Unfinished = fmt.Sprintf("the fraction is finite, but stops here at the limit of %d elements: %v",
		len(in.Fraction.Elements), err)
	return in, nil
}

// realInput makes the input of a real vector, from its certain elements and the error that ended them.
func realInput(ctx context.Context, v real.Vector, f Fraction, stop error) (*Input, error) {
	in := &Input{Fraction: f, GCD: big.NewInt(1), source: &v}
	next := len(f.Elements) + 1
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case f.Complete:
		in.exact = f.Pennant()
		in.Verdict.Outcome = Converges
		return in, nil
	case stop == nil:
		in.Endless = true
	case errors.Is(stop, real.ErrUndecided):
		in.Undecided = fmt.Sprintf("cannot decide element %d: two values agree as far as they were computed, "+
			"and cannot be proved equal", next)
	default:
		return nil, fmt.Errorf("at element %d: %w", next, stop)
	}
	in.approximate = encloser(v.Enclose).direction
	return in, nil
}

// factorOf returns the number by which an integer vector is multiplied to give some numbers.
func factorOf(ctx context.Context, field *real.Field, numbers []real.Number, v Vector) *Quantity {
	i := 0
	for v[i].Sign() == 0 {
		i++
	}
	return new(quantityOf(ctx, field, numbers[i].Scaled(new(big.Rat).SetFrac(one, v[i]))))
}
