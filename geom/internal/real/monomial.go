package real

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// A variable is an atom a, or e^a, or e^ia. In an exponential, a nil atom stands for 1.
type variable struct {
	shape shape
	atom  *atom
}

type shape int

const (
	itself shape = iota
	realExponential
	imaginaryExponential
)

// A power of a variable has a rational exponent that is not 0. For an exponential it
// multiplies a. For any other variable it is whole, unless the variable is positive.
type power struct {
	variable
	exponent *big.Rat
}

// A monomial is a product of powers, in the order of their variables.
type monomial []power

func (v variable) atomID() int {
	if v.atom == nil {
		return -1
	}
	return v.atom.id
}

func (v variable) compare(w variable) int {
	return cmp.Or(cmp.Compare(v.shape, w.shape), cmp.Compare(v.atomID(), w.atomID()))
}

// isBakers reports whether v is π or the logarithm of a prime, as in Baker's theorem.
func (v variable) isBakers() bool { return v.shape == itself && (v.atom.op == pi || v.atom.ofPrime) }

func (v variable) isPositive() bool { return v.shape == realExponential || v.isBakers() }

// exponentOf returns e^x or e^ix, with a variable for each of x's terms.
func exponentOf(s shape, x Number) (m monomial) {
	if constant, _ := x.Rat(); constant.Sign() != 0 {
		m = append(m, power{variable{s, nil}, constant})
	}
	for _, at := range x.atoms() {
		m = append(m, power{variable{s, at}, x.terms[at]})
	}
	return m
}

func (m monomial) key() string {
	var key strings.Builder
	for _, p := range m {
		fmt.Fprintf(&key, "%d.%d^%s ", p.shape, p.atomID(), hex(p.exponent))
	}
	return key.String()
}

// degree returns the exponent of a variable.
func (m monomial) degree(v variable) *big.Rat {
	for _, p := range m {
		if p.variable == v {
			return p.exponent
		}
	}
	return new(big.Rat)
}

// times returns m·n^k.
func (m monomial) times(n monomial, k *big.Rat) (product monomial) {
	for _, v := range variablesOf(m, n) {
		exponent := new(big.Rat).Mul(k, n.degree(v))
		if exponent.Add(exponent, m.degree(v)).Sign() != 0 {
			product = append(product, power{v, exponent})
		}
	}
	return product
}

func (m monomial) over(n monomial) monomial { return m.times(n, big.NewRat(-1, 1)) }

// variablesOf lists those of some monomials, in order.
func variablesOf(monomials ...monomial) (all []variable) {
	for _, m := range monomials {
		for _, p := range m {
			all = append(all, p.variable)
		}
	}
	slices.SortFunc(all, variable.compare)
	return slices.Compact(all)
}
