package geom

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"farey/geom/internal/real"
)

// read is [Parse] for an algorithm other than Meester's, from the vector's numbers on.
func (a Algorithm) read(ctx context.Context, field *real.Field, numbers []real.Number, o Options) (*Input, error) {
	if err := a.checkDim(len(numbers)); err != nil {
		return nil, err
	}
	var rationals []*big.Rat
	for _, x := range numbers {
		if q, ok := x.Rat(); ok {
			rationals = append(rationals, q)
		}
	}
	if len(rationals) < len(numbers) {
		return a.readReal(ctx, &source{field, numbers}, o)
	}
	v, ok := clearDenominators(rationals)
	if !ok {
		return nil, fmt.Errorf("cannot read the vector: over a common denominator, %w", real.ErrTooLong)
	}
	return a.readInteger(ctx, v, o)
}

func (a Algorithm) readInteger(ctx context.Context, v Vector, options Options) (*Input, error) {
	o := a.startOrbit(integerRemainder(ctx, v))
	o.run(maxElements, options.Progress)
	in := &Input{Fraction: o.certain(maxElements)}
	switch {
	case in.Fraction.Complete:
		in.GCD = Vector{o.of[0].estimate, o.of[1].estimate, o.of[2].estimate}.Height()
		in.exact = v.divided(in.GCD)
		return in, nil
	case o.err == nil:
		o.err = fmt.Errorf("it has more than %d elements", maxElements)
	case o.err != errAlternates:
		return nil, o.err
	}
	in.exact, in.GCD = v.Primitive()
	in.Fraction = o.certain(options.Elements)
	in.Fraction.Elements = slices.Clone(in.Fraction.Elements) // so that the others are freed
	in.Endless = true
	in.Unfinished = fmt.Sprintf("the fraction is finite, but stops here at the limit of %d elements: %v",
		len(in.Fraction.Elements), o.err)
	return in, nil
}

func (a Algorithm) readReal(ctx context.Context, s *source, options Options) (*Input, error) {
	o := a.startOrbit(realRemainder(ctx, s))
	o.run(options.Elements, options.Progress)
	in := &Input{Fraction: o.certain(options.Elements), GCD: big.NewInt(1), source: s}
	next := len(in.Fraction.Elements) + 1
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case in.Fraction.Complete:
		in.exact = in.Fraction.Pennant()
		return in, nil
	case o.err == nil || next > options.Elements:
		in.Endless = true
	case errors.Is(o.err, real.ErrUndecided):
		in.Undecided = fmt.Sprintf("cannot decide element %d: two values agree as far as they were computed, "+
			"and cannot be proved equal", next)
	default:
		return nil, fmt.Errorf("at element %d: %w", next, o.err)
	}
	in.approximate = func(bits uint) Vector { return approximate(s.numbers, bits) }
	return in, nil
}

// expandVector makes the input of an integer vector that is not zero.
func expandVector(ctx context.Context, v Vector, o Options) (in *Input, err error) {
	if o.Algorithm.IsMeester() {
		in, err = expandIntegers(ctx, v, o)
	} else if err = o.Algorithm.checkDim(len(v)); err == nil {
		in, err = o.Algorithm.readInteger(ctx, v, o)
	}
	if err == nil {
		in.Factor = &Quantity{new(big.Rat).SetInt(in.GCD), true}
	}
	return in, err
}

// expandNumbers makes the input of some coordinates, none negative and not all zero.
func expandNumbers(ctx context.Context, v real.Vector, o Options) (*Input, error) {
	in, err := expand(ctx, v.Field, v.Numbers, o)
	if err != nil {
		return nil, err
	}
	in.coordinates = encloserOf(v.Numbers)
	if in.exact != nil {
		in.Factor = factorOf(ctx, v.Field, v.Numbers, in.exact)
	}
	return in, ctx.Err()
}

// expand runs the algorithm on a vector.
func expand(ctx context.Context, field *real.Field, numbers []real.Number, o Options) (*Input, error) {
	if !o.Algorithm.IsMeester() {
		return o.Algorithm.read(ctx, field, numbers, o)
	}
	var rationals []*big.Rat
	for _, x := range numbers {
		q, ok := x.Rat()
		if !ok {
			return expandReal(ctx, &source{field, numbers}, o)
		}
		rationals = append(rationals, q)
	}
	v, ok := clearDenominators(rationals)
	if !ok {
		return nil, real.ErrTooLong
	}
	return expandIntegers(ctx, v, o)
}

func expandIntegers(ctx context.Context, v Vector, o Options) (*Input, error) {
	s, err := subtract(ctx, v, o.Progress)
	if err != nil {
		return nil, err
	}
	in := &Input{Fraction: s.Fraction, GCD: s.gcd(), Divergence: s.divergence, Settled: true, Verdict: ending, exact: v}
	if in.GCD.Cmp(one) != 0 {
		in.exact = v.divided(in.GCD)
	}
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

func clearDenominators(rationals []*big.Rat) (v Vector, ok bool) {
	scale := big.NewInt(1)
	for _, q := range rationals {
		scale = real.LCM(scale, q.Denom())
		if real.TooLong(scale) {
			return nil, false
		}
	}
	for _, q := range rationals {
		x := new(big.Int).Quo(scale, q.Denom())
		x.Mul(x, q.Num())
		if real.TooLong(x) {
			return nil, false
		}
		v = append(v, x)
	}
	return v, true
}
