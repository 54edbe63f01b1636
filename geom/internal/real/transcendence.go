package real

import (
	"context"
	"maps"
	"math/big"
	"slices"
)

// formulaRatio tells the nature of x/y from its formula. That is either constant, and so
// algebraic; or else an algebraic value would be a linear relation among its monomials,
// which one of the theorems below may rule out.
func (f *Field) formulaRatio(ctx context.Context, x, y Number) Ratio {
	e := expander{ctx: ctx, field: f}
	q := e.divide(e.number(x), e.number(y))
	q = formula{q.top.where(e.isNonzero), q.bottom.where(e.isNonzero)}
	if e.failed {
		return Ratio{}
	}
	q = e.withoutCommonFactors(q)
	monomials := q.monomials()
	switch {
	case len(monomials) == 1:
		if constant := e.realQuotient(q.top.first().coefficient, q.bottom.first().coefficient); !e.failed {
			return algebraicRatio(ctx, constant)
		}
	case e.failed: // the formula may yet be constant
	case arePowersOfOneTranscendental(ctx, monomials), areLogarithms(monomials), areExponentials(ctx, monomials):
		return Ratio{Nature: IsTranscendental}
	}
	return Ratio{}
}

// monomials lists those of the top and the bottom, each once.
func (f formula) monomials() (all []monomial) {
	both := maps.Clone(f.top)
	maps.Copy(both, f.bottom)
	for _, key := range slices.Sorted(maps.Keys(both)) {
		all = append(all, both[key].monomial)
	}
	return all
}

// withoutCommonFactors returns the same function, with one degree only in each variable
// on which it does not depend. Then it equals the quotient of the terms of any one degree.
func (e *expander) withoutCommonFactors(f formula) formula {
	for _, v := range variablesOf(f.monomials()...) {
		degree := f.bottom.first().degree(v)
		hasDegree := func(t term) bool { return t.degree(v).Cmp(degree) == 0 }
		part := formula{f.top.where(hasDegree), f.bottom.where(hasDegree)}
		if e.equalQuotients(f, part) {
			f = part
		}
	}
	return f
}

// arePowersOfOneTranscendental reports whether some monomials are, up to a common factor,
// powers of one transcendental number. By the theorem of Gelfond and Schneider, the quotient
// of any two of π and the logarithms of the primes is one.
func arePowersOfOneTranscendental(ctx context.Context, monomials []monomial) bool {
	base := monomials[1].over(monomials[0])
	for _, m := range monomials[2:] {
		m = m.over(monomials[0])
		k := new(big.Rat).Quo(m.degree(base[0].variable), base[0].exponent)
		if len(m.times(base, k.Neg(k))) > 0 {
			return false
		}
	}
	if len(base) == 2 {
		opposite := new(big.Rat).Add(base[0].exponent, base[1].exponent).Sign() == 0
		return opposite && base[0].isBakers() && base[1].isBakers()
	}
	return len(base) == 1 && base[0].shape == itself && base[0].atom.isTranscendental(ctx)
}

// areLogarithms reports whether some monomials are, up to a common factor, among 1, π and the
// logarithms of the primes. By Baker's theorem those have no linear relation.
func areLogarithms(monomials []monomial) bool {
	var common monomial
	for _, v := range variablesOf(monomials...) {
		least := slices.MinFunc(monomials, func(m, n monomial) int { return m.degree(v).Cmp(n.degree(v)) })
		common = append(common, power{v, least.degree(v)})
	}
	for _, m := range monomials {
		m = m.over(common)
		if len(m) > 1 || len(m) == 1 && (!m[0].isBakers() || m[0].exponent.Cmp(big.NewRat(1, 1)) != 0) {
			return false
		}
	}
	return true
}

// areExponentials reports whether some monomials are, up to a common factor, powers of e with
// distinct algebraic exponents. By the theorem of Lindemann and Weierstrass those have no linear relation.
func areExponentials(ctx context.Context, monomials []monomial) bool {
	const mostMonomials = 200 // every two are compared
	if len(monomials) > mostMonomials {
		return false
	}
	for i, m := range monomials {
		for _, n := range monomials[:i] {
			exponent, ok := m.over(n).exponent()
			if !ok || !exponent.re.isAlgebraicAndNotZero(ctx) && !exponent.im.isAlgebraicAndNotZero(ctx) {
				return false
			}
		}
	}
	return true
}

// exponent returns the z for which m is e^z, if that is algebraic by its form.
func (m monomial) exponent() (z coefficient, ok bool) {
	for _, p := range m {
		summand := fraction(1, 1)
		if p.atom != nil {
			summand = p.atom.number()
		}
		switch {
		case p.shape == itself || !summand.measure().algebraic:
			return z, false
		case p.shape == realExponential:
			z.re = z.re.AddMultiple(p.exponent, summand)
		default:
			z.im = z.im.AddMultiple(p.exponent, summand)
		}
	}
	return z, true
}

// isTranscendental reports whether a theorem of Lindemann's says so.
func (at *atom) isTranscendental(ctx context.Context) bool {
	switch at.op {
	case euler, pi:
		return true
	case radical:
		if at.radicand == nil {
			at.radicand = new(at.field.Ratio(ctx, at.args[0], fraction(1, 1)).Nature)
		}
		nature := *at.radicand
		if ctx.Err() != nil {
			at.radicand = nil
		}
		return nature == IsTranscendental
	case logarithm:
		return at.args[0].Sub(fraction(1, 1)).isAlgebraicAndNotZero(ctx)
	case exponential:
		return at.args[0].isAlgebraicAndNotZero(ctx)
	case cosine: // also when shifted by a rational multiple of π, as a sine is
		_, x := at.args[0].splitPi()
		return x.isAlgebraicAndNotZero(ctx)
	}
	return false
}

// splitPi writes x as angle·π + rest.
func (x Number) splitPi() (angle *big.Rat, rest Number) {
	for at, c := range x.terms {
		if at.op == pi {
			return c, x.Sub(at.number().Scaled(c))
		}
	}
	return new(big.Rat), x
}

func (x Number) isAlgebraicAndNotZero(ctx context.Context) bool {
	if !x.measure().algebraic {
		return false
	}
	sign, err := x.Sign(ctx)
	return err == nil && sign != 0
}

// variesWithOneTranscendental reports whether x is a rational function of one
// transcendental atom, with algebraic coefficients, and is not constant. It sees that by
// putting a rational in the atom's place, which works even where the formula is too long.
func (f *Field) variesWithOneTranscendental(ctx context.Context, x Number) bool {
	s := substitution{ctx: ctx, field: f, done: map[*atom]Number{}}
	other, ok := s.number(x)
	if !ok || s.variable == nil || !s.variable.isTranscendental(ctx) {
		return false
	}
	box, _, err := x.Sub(other).enclosure(ctx, 4096)
	return err == nil && box.Sign() != 0
}

// A substitution replaces the one atom that is neither algebraic, nor a product or quotient.
type substitution struct {
	ctx      context.Context
	field    *Field
	variable *atom
	done     map[*atom]Number
}

func (s *substitution) number(x Number) (Number, bool) {
	constant, _ := x.Rat()
	sum := Rational(constant)
	for _, at := range x.atoms() {
		value, ok := s.done[at]
		if !ok {
			value, ok = s.atom(at)
		}
		if !ok {
			return x, false
		}
		s.done[at] = value
		sum = sum.AddMultiple(x.terms[at], value)
	}
	return sum, true
}

func (s *substitution) atom(at *atom) (Number, bool) {
	switch {
	case at.isAlgebraic():
		return at.number(), true
	case at.op == times:
		a, okA := s.number(at.args[0])
		b, okB := s.number(at.args[1])
		product := s.field.Mul(a, b)
		return product, okA && okB && product.CheckSize(s.ctx) == nil
	case at.op == inverse:
		a, ok := s.number(at.args[0])
		if !ok {
			return a, false
		}
		a, err := s.field.Inverse(s.ctx, a)
		return a, err == nil
	case s.variable != nil:
		return Number{}, false
	}
	s.variable = at
	return fraction(101, 37), true
}
