package expr

import (
	"errors"
	"math/big"

	"farey/geom/internal/real"
)

var errCyclotomic = errors.New("E(n) is GAP's root of unity, which is read only in a real sum such as " +
	"E(8)-E(8)^3; for a multiple of e write n*e")

// cyclotomic evaluates a sum of multiples of powers of E(n), as GAP prints a real algebraic number.
func (e evaluator) cyclotomic(sum node) (real.Number, error) {
	realPart, imaginaryPart := apply("+"), apply("+")
	for _, term := range sum.args {
		if !term.has(rootOfUnity) {
			realPart.args = append(realPart.args, term)
			continue
		}
		coefficient, turns, err := e.polar(term)
		if err != nil {
			return real.Number{}, err
		}
		angle := apply("*", integer(2), apply("pi"), node{value: turns})
		realPart.args = append(realPart.args, apply("*", coefficient, apply("cos", angle)))
		imaginaryPart.args = append(imaginaryPart.args, apply("*", coefficient, apply("sin", angle)))
	}
	imaginary, err := e.value(imaginaryPart)
	if err != nil {
		return imaginary, err
	}
	sign, err := imaginary.Sign(e.ctx)
	if err == nil && sign != 0 {
		err = errCyclotomic
	}
	if err != nil {
		return imaginary, err
	}
	return e.value(realPart)
}

// polar writes a product as a real coefficient times exp(2πi·turns).
func (e evaluator) polar(n node) (coefficient node, turns *big.Rat, err error) {
	switch {
	case !n.has(rootOfUnity):
		return n, new(big.Rat), nil
	case n.op == rootOfUnity:
		order, ok, err := e.smallInteger(n.args[0])
		if err != nil || !ok || order == 0 {
			return n, nil, errCyclotomic
		}
		return integer(1), big.NewRat(1, int64(order)), nil
	case n.op == "^" && n.args[0].op == rootOfUnity:
		k, ok, err := e.smallInteger(n.args[1])
		if err != nil || !ok {
			return n, nil, errCyclotomic
		}
		coefficient, turns, err = e.polar(n.args[0])
		if err == nil {
			turns.Mul(turns, big.NewRat(int64(k), 1))
		}
		return coefficient, turns, err
	case n.op == "*", n.op == "-":
		coefficient, turns = apply(n.op), new(big.Rat)
		for _, arg := range n.args {
			c, t, err := e.polar(arg)
			if err != nil {
				return n, nil, err
			}
			coefficient.args = append(coefficient.args, c)
			turns.Add(turns, t)
		}
		return coefficient, turns, nil
	}
	return n, nil, errCyclotomic
}
