package real

import (
	"context"
	"maps"
	"math/big"
	"slices"
)

// A formula is a number written as a quotient of two polynomials, whose variables are
// its transcendental parts. The bottom does not vanish at their values. An identity of
// formulas holds for the numbers too, whatever relations the variables may have.
type formula struct{ top, bottom terms }

// Terms are a polynomial, by the keys of its monomials.
type terms map[string]term

type term struct {
	monomial
	coefficient
}

// A coefficient is a complex algebraic number.
type coefficient struct{ re, im Number }

// maxProducts bounds the products of terms that are worked out for one question.
const maxProducts = 20_000

// An expander writes numbers as formulas. Once it has failed, its results mean nothing.
type expander struct {
	ctx      context.Context
	field    *Field
	products int
	failed   bool
}

// isIdenticallyZero reports whether x's formula proves it zero, as for π·√2·√2 − 2π.
func (x Number) isIdenticallyZero(ctx context.Context) bool {
	e := expander{ctx: ctx, field: x.atoms()[0].field}
	return e.vanishes(e.number(x).top)
}

func oneTerm(m monomial, c coefficient) terms { return terms{m.key(): {m, c}} }

func constantTerm(x Number) terms { return oneTerm(nil, coefficient{re: x}) }

// whole returns a polynomial as a formula.
func whole(p terms) formula { return formula{p, constantTerm(fraction(1, 1))} }

func (e *expander) number(x Number) formula {
	algebraic := x
	sum := whole(terms{})
	for _, at := range x.atoms() {
		if e.failed || at.isAlgebraic() {
			continue
		}
		algebraic = algebraic.Sub(at.number().Scaled(x.terms[at]))
		f := e.atom(at)
		sum = e.add(sum, formula{terms{}.plus(x.terms[at], f.top), f.bottom})
	}
	return e.add(sum, whole(constantTerm(algebraic)))
}

// atom returns the formula of an atom that is not algebraic by its form.
func (e *expander) atom(at *atom) formula {
	if at.formula != nil {
		return *at.formula
	}
	f := e.expand(at)
	if !e.failed {
		at.formula = &f
	}
	return f
}

func (e *expander) expand(at *atom) formula {
	unit := coefficient{re: fraction(1, 1)}
	switch at.op {
	case times:
		a, b := e.number(at.args[0]), e.number(at.args[1])
		return formula{e.multiply(a.top, b.top), e.multiply(a.bottom, b.bottom)}
	case inverse:
		a := e.number(at.args[0])
		return formula{a.bottom, a.top}
	case euler:
		return whole(oneTerm(exponentOf(realExponential, fraction(1, 1)), unit))
	case exponential:
		return whole(oneTerm(exponentOf(realExponential, at.args[0]), unit))
	case cosine:
		return whole(e.cosine(at.args[0]))
	case radical:
		if root, ok := e.root(e.number(at.args[0]), at.degree); ok {
			return whole(root)
		}
	}
	return whole(oneTerm(monomial{{variable{itself, at}, big.NewRat(1, 1)}}, unit))
}

// cosine returns (e^ix + e^−ix)/2. A rational multiple of π in x goes into the coefficients.
func (e *expander) cosine(x Number) terms {
	angle, rest := x.splitPi()
	half := big.NewRat(1, 2)
	cos := e.field.cosOfAngle(angle).Scaled(half)
	sin := e.field.cosOfAngle(new(big.Rat).Sub(half, angle)).Scaled(half)
	m := exponentOf(imaginaryExponential, rest)
	conjugate := oneTerm(monomial{}.times(m, big.NewRat(-1, 1)), coefficient{cos, Number{}.Sub(sin)})
	return oneTerm(m, coefficient{cos, sin}).plus(big.NewRat(1, 1), conjugate)
}

// root returns the root of a positive number, if that is one term in positive variables.
func (e *expander) root(f formula, degree int) (terms, bool) {
	if e.failed || len(f.top) != 1 || len(f.bottom) != 1 {
		return nil, false
	}
	top, bottom := f.top.first(), f.bottom.first()
	m := top.monomial.over(bottom.monomial)
	if slices.ContainsFunc(m, func(p power) bool { return !p.isPositive() }) {
		return nil, false
	}
	root, err := e.field.Root(e.ctx, e.realQuotient(top.coefficient, bottom.coefficient), degree)
	e.failed = e.failed || err != nil
	return oneTerm(monomial{}.times(m, big.NewRat(1, int64(degree))), coefficient{re: root}), true
}

// realQuotient returns a/b, which is known to be real.
func (e *expander) realQuotient(a, b coefficient) Number {
	top, bottom := a.re, b.re
	if e.isZero(bottom) {
		top, bottom = a.im, b.im
	}
	quotient, err := e.field.Quo(e.ctx, top, bottom)
	e.failed = e.failed || err != nil
	return quotient
}

func (e *expander) add(a, b formula) formula {
	plusOne := big.NewRat(1, 1)
	if a.bottom.sameForm(b.bottom) {
		return formula{a.top.plus(plusOne, b.top), a.bottom}
	}
	top := e.multiply(a.top, b.bottom).plus(plusOne, e.multiply(b.top, a.bottom))
	return formula{top, e.multiply(a.bottom, b.bottom)}
}

func (e *expander) divide(a, b formula) formula {
	if a.bottom.sameForm(b.bottom) {
		return formula{a.top, b.top}
	}
	return formula{e.multiply(a.top, b.bottom), e.multiply(a.bottom, b.top)}
}

func (e *expander) multiply(p, q terms) terms {
	e.products += len(p) * len(q)
	e.failed = e.failed || e.products > maxProducts || e.ctx.Err() != nil
	product := terms{}
	if e.failed {
		return product
	}
	plusOne := big.NewRat(1, 1)
	for _, a := range p {
		for _, b := range q {
			re := e.field.Mul(a.re, b.re).Sub(e.field.Mul(a.im, b.im))
			im := e.field.Mul(a.re, b.im).AddMultiple(plusOne, e.field.Mul(a.im, b.re))
			product.include(plusOne, term{a.monomial.times(b.monomial, plusOne), coefficient{re, im}})
		}
	}
	return product
}

func (e *expander) isZero(x Number) bool {
	sign, err := x.Sign(e.ctx)
	e.failed = e.failed || err != nil
	return sign == 0
}

func (e *expander) isNonzero(t term) bool { return !e.isZero(t.re) || !e.isZero(t.im) }

// vanishes reports whether every coefficient is proved zero.
func (e *expander) vanishes(p terms) bool {
	for _, t := range p {
		if e.failed || e.isNonzero(t) {
			return false
		}
	}
	return !e.failed
}

// equalQuotients reports whether two formulas are proved to be the same function.
func (e *expander) equalQuotients(a, b formula) bool {
	return e.vanishes(e.multiply(a.top, b.bottom).plus(big.NewRat(-1, 1), e.multiply(b.top, a.bottom)))
}

// plus returns p + k·q.
func (p terms) plus(k *big.Rat, q terms) terms {
	sum := maps.Clone(p)
	for _, t := range q {
		sum.include(k, t)
	}
	return sum
}

// include adds a multiple of a term, in place.
func (p terms) include(k *big.Rat, t term) {
	key := t.monomial.key()
	sum := coefficient{p[key].re.AddMultiple(k, t.re), p[key].im.AddMultiple(k, t.im)}
	p[key] = term{t.monomial, sum}
	if sum.re.IsZero() && sum.im.IsZero() {
		delete(p, key)
	}
}

// where returns the terms that pass a test.
func (p terms) where(keep func(term) bool) terms {
	kept := maps.Clone(p)
	maps.DeleteFunc(kept, func(_ string, t term) bool { return !keep(t) })
	return kept
}

// first returns one of the terms, always the same. There must be one.
func (p terms) first() term { return p[slices.Min(slices.Collect(maps.Keys(p)))] }

func (p terms) sameForm(q terms) bool {
	return maps.EqualFunc(p, q, func(a, b term) bool { return a.re.Sub(b.re).IsZero() && a.im.Sub(b.im).IsZero() })
}
