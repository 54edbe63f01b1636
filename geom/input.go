package geom

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"sync"

	"farey/geom/internal/expr"
	"farey/geom/internal/real"
	"farey/geom/internal/spelling"
)

// Options adjust [Parse]. The zero value works.
type Options struct {
	Dim      int // the dimension of a typed fraction; 0 means 3
	Elements int // how much of an infinite fraction, up to 100,000; 0 means 60
	// Progress, if not nil, is told what share of the work is done.
	Progress func(share float64)
}

const (
	defaultElements = 60
	maxAsked        = 100_000
)

// An Input is a direction, as read from text.
type Input struct {
	// Fraction is the direction's fraction, or a typed fraction as it was typed.
	// Every element is certain.
	Fraction Fraction
	// Own is the pennant's own fraction, if a typed one differs from it.
	Own *Fraction
	// GCD is the gcd of a rational vector once its denominators are cleared, and
	// 1 for any other input.
	GCD *big.Int
	// Divergence is the divergence step, or nil. If it is nil, Settled tells
	// whether there is none or whether the elements so far leave that open.
	Divergence *big.Int
	Settled    bool
	// Undecided, if not empty, says at which tie the fraction had to stop.
	Undecided string
	// Endless says that asking for more elements would give more.
	Endless bool

	exact       Vector
	approximate func(bits uint) Vector
	refining    sync.Mutex // approximate keeps what it has worked out
}

// Direction returns an integer vector whose direction is the input's to within
// 2^−bits. For a finite fraction it is the pennant. It is safe for concurrent use.
func (in *Input) Direction(bits uint) Vector {
	if in.approximate != nil {
		in.refining.Lock()
		defer in.refining.Unlock()
		return in.approximate(bits)
	}
	return in.exact
}

// Parse reads a vector of rational or real numbers, such as "5,7,8" or
// "1,sqrt(2),pi", or a fraction in either notation, such as "[1;1:2 |_2 1]" or the
// periodic "[(1)]". Text may be pasted from LaTeX. An error names the offending
// text, unless it is the context's own.
func Parse(ctx context.Context, text string, o Options) (*Input, error) {
	if o.Elements < 0 || o.Elements > maxAsked {
		return nil, fmt.Errorf("%d elements were asked for; choose from 1 to %d", o.Elements, maxAsked)
	}
	o.Elements, o.Dim = cmp.Or(o.Elements, defaultElements), cmp.Or(o.Dim, 3)
	if err := checkDim(o.Dim); err != nil {
		return nil, err
	}
	text = spelling.Plain(text)
	fraction, err := spelling.IsFraction(text)
	if err != nil {
		return nil, err
	}
	if fraction {
		return parseFraction(ctx, text, o)
	}
	return parseVector(ctx, text, o)
}

func brief(text string) string { return spelling.Brief(text) }

func parseVector(ctx context.Context, text string, o Options) (*Input, error) {
	entries, err := spelling.Entries(text)
	if err != nil {
		return nil, err
	}
	if len(entries) > maxDim {
		return nil, fmt.Errorf("the vector has %d coordinates; at most %d dimensions are allowed", len(entries), maxDim)
	}
	var field real.Field
	numbers, rationals, positive := make([]real.Number, len(entries)), []*big.Rat(nil), false
	for i, entry := range entries {
		x, sign, err := readNumber(ctx, &field, entry)
		if err != nil {
			return nil, err
		}
		if sign > 0 {
			numbers[i], positive = x, true
		}
		if q, ok := numbers[i].Rat(); ok {
			rationals = append(rationals, q)
		}
	}
	switch {
	case len(entries) == 1:
		return nil, fmt.Errorf("%q is a single number; a vector needs at least two coordinates, as in 5,7,8", brief(text))
	case !positive:
		return nil, fmt.Errorf("%q is the zero vector, which has no direction; make one coordinate positive", brief(text))
	case len(rationals) < len(entries):
		return expandReal(ctx, numbers, o)
	}
	v, ok := clearDenominators(rationals)
	if !ok {
		return nil, fmt.Errorf("cannot read %q: over a common denominator, %w", brief(text), real.ErrTooLong)
	}
	s, err := subtract(ctx, v, o.Progress)
	if err != nil {
		return nil, err
	}
	return &Input{Fraction: s.Fraction, GCD: s.gcd(), Divergence: s.divergence, Settled: true, exact: v.divided(s.gcd())}, nil
}

// readNumber reads a number that must not be negative.
func readNumber(ctx context.Context, field *real.Field, text string) (x real.Number, sign int, err error) {
	if x, err = expr.Value(ctx, field, text); err == nil {
		sign, err = x.Sign(ctx)
	}
	switch {
	case ctx.Err() != nil:
		return x, 0, ctx.Err()
	case err != nil:
		return x, 0, fmt.Errorf("cannot read %q: %w", brief(text), err)
	case sign < 0:
		return x, 0, fmt.Errorf("%q is negative; every entry must be zero or positive", brief(text))
	}
	return x, sign, nil
}

func clearDenominators(rationals []*big.Rat) (v Vector, ok bool) {
	scale := big.NewInt(1)
	for _, q := range rationals {
		scale.Mul(scale, new(big.Int).Quo(q.Denom(), new(big.Int).GCD(nil, nil, scale, q.Denom())))
		if real.TooLong(scale) {
			return nil, false
		}
	}
	for _, q := range rationals {
		x := new(big.Int).Quo(scale, q.Denom())
		if v = append(v, x.Mul(x, q.Num())); real.TooLong(x) {
			return nil, false
		}
	}
	return v, true
}
