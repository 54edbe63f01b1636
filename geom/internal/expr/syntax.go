// Package expr reads one typed number, such as 2^64+1, 0.3 or root(x^3-x-1,1).
package expr

import (
	"errors"
	"fmt"
	"math/big"
	"strings"
)

// MaxNesting bounds how deep brackets, signs and powers go.
const MaxNesting = 100

// A node is a number, a name with its arguments, or an operator with its operands.
type node struct {
	op    string // "" for a number
	value *big.Rat
	args  []node
}

func apply(op string, args ...node) node { return node{op: op, args: args} }

func integer(n int64) node { return node{value: big.NewRat(n, 1)} }

func quotient(above, below node) node { return apply("*", above, apply("/", below)) }

type parser struct {
	rest     string
	depth    int
	inRoot   bool   // a polynomial is being read
	variable string // its variable, once one has been seen
}

func parse(text string) (node, error) {
	if err := checkReadings(text); err != nil {
		return node{}, err
	}
	p := parser{rest: text}
	n, err := p.sum()
	if err == nil && p.peek() != 0 {
		err = p.unexpected()
	}
	return n, err
}

// peek skips spaces and returns the next byte, or 0 at the end.
func (p *parser) peek() byte {
	p.rest = strings.TrimLeft(p.rest, " ")
	if p.rest == "" {
		return 0
	}
	return max(p.rest[0], 1)
}

func (p *parser) take(c byte) bool {
	if p.peek() != c {
		return false
	}
	p.rest = p.rest[1:]
	return true
}

func (p *parser) unexpected() error {
	switch {
	case strings.HasPrefix(p.rest, "?"):
		return errors.New("the question mark ends a rounded number; " +
			"give the exact one, as in sqrt(2) or root(x^3-x-1,1), or remove the mark")
	case strings.HasPrefix(p.rest, ".."):
		return errors.New("the dots leave something out; write every number, or a repeating decimal as 0.(3)")
	}
	for _, r := range p.rest {
		return fmt.Errorf("%q is out of place; "+
			"write numbers such as 7, 1/2, 0.3, 2^64+1 or sqrt(2), with commas between them", string(r))
	}
	return errors.New("it ends too early; a number or a closing bracket is missing")
}

func (p *parser) sum() (node, error) {
	first, err := p.product()
	n := apply("+", first)
	for err == nil && (p.peek() == '+' || p.peek() == '-') {
		first, err = p.product() // the sign goes with its term
		n.args = append(n.args, first)
	}
	return n, err
}

func (p *parser) product() (node, error) {
	factor, err := p.signed()
	n := apply("*", factor)
	for err == nil {
		switch {
		case p.take('/'):
			factor, err = p.signed()
			factor = apply("/", factor)
		case p.take('*'), p.peek() == '(', name.MatchString(p.rest): // also 2pi and 2(x+1)
			factor, err = p.signed()
		default:
			return n, nil
		}
		n.args = append(n.args, factor)
	}
	return n, err
}

func (p *parser) signed() (node, error) {
	p.depth++
	if p.depth > MaxNesting+1 {
		return node{}, fmt.Errorf("it is nested more than %d levels deep; write it flatter", MaxNesting)
	}
	defer func() { p.depth-- }()
	if p.take('+') {
		return p.signed()
	}
	if p.take('-') {
		n, err := p.signed()
		return apply("-", n), err
	}
	base, err := p.operand()
	if err != nil || !p.take('^') {
		return base, err
	}
	exponent, err := p.signed()
	return apply("^", base, exponent), err
}

func (p *parser) operand() (node, error) {
	if p.peek() == '(' {
		return p.bracket()
	}
	if m := numeral.FindStringSubmatch(p.rest); m != nil {
		p.rest = p.rest[len(m[0]):]
		value, err := p.number(m[1], m[2])
		return node{value: value}, err
	}
	return p.named()
}

// bracket reads a sum in round brackets.
func (p *parser) bracket() (node, error) {
	p.take('(')
	n, err := p.sum()
	if err == nil && !p.take(')') {
		err = p.unexpected()
	}
	return n, err
}
