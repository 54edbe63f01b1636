package geom

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"sync"

	"farey/geom/internal/expr"
	"farey/geom/internal/real"
	"farey/geom/internal/spelling"
)

// Options adjust [Parse]. The zero value works.
type Options struct {
	Dim      int // the dimension of a typed fraction, from 2 to 64; 0 means 3
	Elements int // how much of an infinite fraction, up to 100,000; 0 means 60
	// Algorithm expands a vector. Any but Meester's needs three coordinates.
	Algorithm Algorithm
	// Progress, if not nil, is told what share of the work is done.
	Progress func(share float64)
}

const (
	defaultElements = 60
	maxAsked        = 100_000
)

// An Input is a direction, as read from text. Its methods are safe for concurrent use.
type Input struct {
	// Fraction is the direction's fraction, or a typed fraction as it was typed.
	// Every element is certain.
	Fraction Fraction
	// Real is not nil for a typed fraction with elements that are not whole. Fraction
	// then has them rounded up, and serves only to number masts, elements and steps.
	Real *RealFraction
	// Own is the pennant's own fraction, if a typed one differs from it. A Farey form
	// that [Fraction.FareyForm] gives for the pennant does not count as different.
	Own *Fraction
	// Tied says that a typed fraction differs from the algorithm's only in which mast
	// takes the last step. That step is a tie.
	Tied bool
	// FromMatrix says that a matrix was typed. It is the fraction's last basis.
	FromMatrix bool
	// GCD is the gcd of a rational vector once its denominators are cleared, and
	// 1 for any other input.
	GCD *big.Int
	// Factor times the primitive integer vector is the typed vector: 2/3 for (2/3,4/3,2).
	// It is 1 for a complete typed fraction, and nil if no such vector is known.
	Factor *Quantity
	// Divergence is the divergence step, or nil. If it is nil, Settled tells
	// whether there is none or whether the elements so far leave that open.
	Divergence *big.Int
	Settled    bool
	// Verdict says whether Meester's algorithm converges. Like the divergence step and
	// the period, it is left empty for another algorithm.
	Verdict Verdict
	// Period is the typed period, or one that a short search has proved, or nil.
	// [Input.FindPeriod] searches further.
	Period *Period
	// Undecided, if not empty, says at which tie the fraction had to stop.
	Undecided string
	// Unfinished, if not empty, says why a finite fraction stops before its end.
	Unfinished string
	// Endless says that asking for more elements would give more.
	Endless bool

	exact       Vector
	approximate func(bits uint) Vector
	coordinates encloser   // in the typed scale; nil for a finite typed fraction
	limit       encloser   // where the convergents tend, if the yards keep a vertex
	source      *source    // the typed coordinates, if one is irrational
	canonical   *Fraction  // the algorithm's fraction, if a typed one differs
	barred      bool       // it was typed in the Farey form
	refining    sync.Mutex // real numbers keep what they have worked out
}

// Direction returns an integer vector whose direction is the input's to within
// 2^−bits. For a finite fraction it is the pennant.
func (in *Input) Direction(bits uint) Vector {
	if in.approximate != nil {
		in.refining.Lock()
		defer in.refining.Unlock()
		return in.approximate(bits)
	}
	return in.exact
}

// Canonical returns the fraction that the algorithm gives for the input's direction.
// It differs from the input's own only if that was typed.
func (in *Input) Canonical() Fraction { return *cmp.Or(in.canonical, &in.Fraction) }

// Parse reads a vector of rational or real numbers, such as "5,7,8" or "1,sqrt(2),pi";
// a fraction in either notation, such as "[1;1:2 |_2 1]", the periodic "[(1)]" or
// "[1;1.5:2]"; or a 3×3 matrix to be factored, such as "[[1,1,0],[1,2,0],[1,2,1]]".
// Text may be pasted from LaTeX, a spreadsheet or a computer algebra system. A vector has
// 2 to 64 coordinates, none negative, of up to 100,000 digits. An error names the
// offending text, unless it is the context's own.
func Parse(ctx context.Context, text string, o Options) (*Input, error) {
	if o.Elements < 0 || o.Elements > maxAsked {
		return nil, fmt.Errorf("%d elements were asked for; choose from 1 to %d", o.Elements, maxAsked)
	}
	o.Elements = cmp.Or(o.Elements, defaultElements)
	o.Dim = cmp.Or(o.Dim, 3)
	if err := checkDim(o.Dim); err != nil {
		return nil, err
	}
	if v := plainIntegers(text); v != nil && o.Algorithm.IsMeester() {
		in, err := expandIntegers(ctx, v, o)
		if err == nil {
			in.Factor = &Quantity{new(big.Rat).SetInt(in.GCD), true}
		}
		return in, err
	}
	text, err := OneLine(text)
	if err != nil {
		return nil, err
	}
	text = spelling.Plain(text)
	if rows := spelling.Matrix(text); rows != nil {
		return parseMatrix(ctx, rows, o)
	}
	fraction, err := spelling.IsFraction(text)
	if err != nil {
		return nil, err
	}
	if fraction {
		if spelling.IsOrdinary(text) {
			o.Dim = 2
		}
		return parseFraction(ctx, text, o)
	}
	return parseVector(ctx, text, o)
}

// OneLine returns text that [Parse] reads as it does the given text, but that has no line
// breaks and no tabs. It refuses lines that are not one vector, fraction or matrix.
func OneLine(text string) (string, error) {
	line, err := spelling.OneLine(text)
	if err != nil {
		return "", err
	}
	return line, nil
}

func brief(text string) string { return spelling.Brief(text) }

// plainIntegers reads short integers with commas between them, as in a long list of
// vectors, many times faster than the general reader. For any other text it returns nil.
func plainIntegers(text string) Vector {
	dim := strings.Count(text, ",") + 1
	if dim < 2 || dim > maxDim {
		return nil
	}
	v := make(Vector, 0, dim)
	for entry := range strings.SplitSeq(text, ",") {
		n, err := strconv.ParseUint(entry, 10, 63)
		if err != nil || entry[0] == '0' && len(entry) > 1 {
			return nil
		}
		v = append(v, big.NewInt(int64(n)))
	}
	if v.isZero() {
		return nil
	}
	return v
}

func parseVector(ctx context.Context, text string, o Options) (*Input, error) {
	field := new(real.Field)
	numbers, err := readVector(ctx, field, text)
	if err != nil {
		return nil, err
	}
	in, err := expand(ctx, field, numbers, o)
	if err == real.ErrTooLong {
		err = fmt.Errorf("cannot read %q: over a common denominator, %w", brief(text), err)
	}
	if err != nil {
		return nil, err
	}
	in.coordinates = encloserOf(numbers)
	if in.exact != nil {
		in.Factor = factorOf(ctx, field, numbers, in.exact)
	}
	return in, ctx.Err()
}

// readVector reads coordinates that are not negative and not all zero. A zero is rational by its form.
func readVector(ctx context.Context, field *real.Field, text string) ([]real.Number, error) {
	entries, err := spelling.Entries(text)
	if err != nil {
		return nil, err
	}
	if len(entries) > maxDim {
		return nil, fmt.Errorf("the vector has %d coordinates; at most %d dimensions are allowed", len(entries), maxDim)
	}
	numbers := make([]real.Number, len(entries))
	nonzero := false
	for i, entry := range entries {
		x, sign, err := readNumber(ctx, field, entry)
		if err != nil {
			return nil, err
		}
		if sign > 0 {
			numbers[i] = x
			nonzero = true
		}
	}
	if len(entries) == 1 {
		return nil, fmt.Errorf("%q is a single number, and a vector needs at least two coordinates; "+
			"for its continued fraction write %s,1", brief(text), brief(entries[0]))
	}
	if !nonzero {
		return nil, fmt.Errorf("%q is the zero vector, which has no direction; make one coordinate positive",
			brief(text))
	}
	return numbers, nil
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

// readNumber reads a number that must not be negative.
func readNumber(ctx context.Context, field *real.Field, text string) (x real.Number, sign int, err error) {
	x, err = expr.Value(ctx, field, text)
	if err == nil {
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
