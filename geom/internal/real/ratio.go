package real

import (
	"context"
	"maps"
	"math/big"
	"slices"
)

// A Nature is what has been proved about a number.
type Nature int

// The natures. An algebraic number here is an irrational one.
const (
	Unknown Nature = iota
	IsRational
	IsAlgebraic
	IsTranscendental
)

// A Ratio is the quotient of two numbers.
type Ratio struct {
	Nature Nature
	Value  *big.Rat // if it is rational
	// Algebraic says that it is known to be algebraic, even if it is too long to tell more.
	Algebraic bool
	number    Number
}

// maxDenominatorBits bounds the search for a ratio's denominator.
const maxDenominatorBits = 1 << 14

// Ratio tells whether x/y is rational, for positive x and y. A common factor does not matter.
// It is decided for algebraic numbers of moderate size, for rational functions of one
// transcendental number, for quotients of sums of π and logarithms of rationals, and for
// whatever exp, sin, cos and tan make of algebraic numbers. For e and π together, as for
// most other mixtures, nobody knows.
func (f *Field) Ratio(ctx context.Context, x, y Number) Ratio {
	if q := formalQuotient(x, y); q != nil {
		return Ratio{Nature: IsRational, Value: q}
	}
	quotient, err := f.Quo(ctx, x, y)
	if err != nil {
		return Ratio{}
	}
	if quotient.measure().algebraic {
		return algebraicRatio(ctx, quotient)
	}
	r := f.formulaRatio(ctx, x, y)
	if r.Nature == Unknown && f.variesWithOneTranscendental(ctx, quotient) {
		r.Nature = IsTranscendental
	}
	return r
}

// atoms lists x's atoms in the order in which they were made.
func (x Number) atoms() []*atom {
	return slices.SortedFunc(maps.Keys(x.terms), func(a, b *atom) int { return a.id - b.id })
}

// formalQuotient returns x/y if x is a rational multiple of y by its form, and else nil.
func formalQuotient(x, y Number) *big.Rat {
	top, _ := x.Rat()
	bottom, rational := y.Rat()
	if !rational {
		at := y.atoms()[0]
		top, bottom = x.terms[at], y.terms[at]
	}
	if top == nil || bottom.Sign() == 0 {
		return nil
	}
	q := new(big.Rat).Quo(top, bottom)
	if rest, ok := x.Sub(y.Scaled(q)).Rat(); !ok || rest.Sign() != 0 {
		return nil
	}
	return q
}

// algebraicRatio uses that a rational x = a/b, with a and b algebraic integers, has a
// denominator which divides b. So x is the simplest fraction in a narrow enclosure.
func algebraicRatio(ctx context.Context, x Number) Ratio {
	bound := int(x.measure().bottom) + 1
	if bound > maxDenominatorBits {
		return Ratio{Algebraic: true}
	}
	box, bits, err := x.within(ctx, uint(2*bound+2))
	if err != nil {
		return Ratio{Algebraic: true}
	}
	candidate := box.simplest(bits)
	if candidate.Denom().BitLen() > bound {
		return Ratio{Nature: IsAlgebraic, Algebraic: true, number: x}
	}
	sign, err := x.Sub(Rational(candidate)).Sign(ctx)
	switch {
	case err != nil:
		return Ratio{Algebraic: true}
	case sign == 0:
		return Ratio{Nature: IsRational, Algebraic: true, Value: candidate}
	}
	return Ratio{Nature: IsAlgebraic, Algebraic: true, number: x}
}

// within encloses x in an interval narrower than 2^−accuracy, and gives its unit.
func (x Number) within(ctx context.Context, accuracy uint) (Interval, uint, error) {
	for bits := accuracy + 64; ; bits *= 2 {
		box, used, err := x.enclosure(ctx, bits)
		if err != nil {
			return box, 0, err
		}
		if new(big.Int).Sub(box.High, box.Low).BitLen() < int(used-accuracy) {
			return box, used, nil
		}
	}
}

// simplest returns the fraction of least denominator in an interval with the unit 2^−bits.
func (a Interval) simplest(bits uint) *big.Rat {
	unit := new(big.Int).Lsh(one, bits)
	lowTop, lowBottom := a.Low, unit
	highTop, highBottom := a.High, unit
	p, lastP := big.NewInt(1), big.NewInt(0)
	q, lastQ := big.NewInt(0), big.NewInt(1)
	for {
		whole, lowRest := new(big.Int).DivMod(lowTop, lowBottom, new(big.Int))
		highRest := new(big.Int).Mul(whole, highBottom)
		highRest.Sub(highTop, highRest)
		done := lowRest.Sign() == 0 || highRest.Cmp(highBottom) >= 0
		if done && lowRest.Sign() != 0 {
			whole.Add(whole, one)
		}
		p, lastP = lastP.Add(lastP, new(big.Int).Mul(whole, p)), p
		q, lastQ = lastQ.Add(lastQ, new(big.Int).Mul(whole, q)), q
		if done {
			return new(big.Rat).SetFrac(p, q)
		}
		lowTop, highTop = highBottom, lowBottom // the reciprocals change places
		lowBottom, highBottom = highRest, lowRest
	}
}

func (at *atom) number() Number { return Number{terms: map[*atom]*big.Rat{at: big.NewRat(1, 1)}} }

func (at *atom) isAlgebraic() bool { return at.number().measure().algebraic }
