package expr

import (
	"errors"
	"math/big"
	"slices"
)

// A polynomial lists its coefficients from the constant up.
type polynomial []*big.Rat

var (
	errNotPolynomial   = errors.New("root takes a polynomial in x with rational coefficients, as in root(x^3-x-1,1)")
	errLargePolynomial = errors.New("the polynomial is too large; keep to degree 64 and short coefficients")
)

// has reports whether a name stands in n, outside the polynomial of any root.
func (n node) has(op string) bool {
	isRoot := n.op == distinctRoot || n.op == countedRoot
	return n.op == op || !isRoot && slices.ContainsFunc(n.args, func(arg node) bool { return arg.has(op) })
}

func (e evaluator) polynomial(n node) (polynomial, error) {
	if !n.has("x") {
		x, err := e.value(n)
		q, rational := x.Rat()
		if err == nil && !rational {
			err = errNotPolynomial
		}
		return polynomial{q}, err
	}
	p, factors := polynomial{one}, n.args
	switch n.op {
	case "x":
		return polynomial{new(big.Rat), one}, nil
	case "+":
		p = nil
	case "-":
		p = polynomial{minusOne}
	case "*":
	case "^":
		k, ok, err := e.smallInteger(n.args[1])
		if err != nil || !ok {
			return nil, errNotPolynomial
		}
		base, err := e.polynomial(n.args[0])
		for ; k > 0 && err == nil; k-- {
			p, err = p.times(base)
		}
		return p, err
	default:
		return nil, errNotPolynomial
	}
	for _, arg := range factors {
		q, err := e.polynomial(arg)
		if err == nil && n.op == "+" {
			p = p.plus(q, 0, one)
		} else if err == nil {
			p, err = p.times(q)
		}
		if err != nil {
			return nil, err
		}
	}
	return p, nil
}

// plus returns p + k·x^shift·q.
func (p polynomial) plus(q polynomial, shift int, k *big.Rat) polynomial {
	sum := slices.Clone(p)
	for len(sum) < len(q)+shift {
		sum = append(sum, new(big.Rat))
	}
	for i, c := range q {
		term := new(big.Rat).Mul(k, c)
		sum[i+shift] = term.Add(term, sum[i+shift])
	}
	return sum
}

func (p polynomial) bits() (n int) {
	for _, c := range p {
		n += c.Num().BitLen() + c.Denom().BitLen()
	}
	return n
}

func (p polynomial) times(q polynomial) (product polynomial, err error) {
	if len(p)+len(q) > 66 || p.bits()+q.bits() > 1<<18 {
		return nil, errLargePolynomial
	}
	for i, c := range p {
		product = product.plus(q, i, c)
	}
	return product, nil
}
