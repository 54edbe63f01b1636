package expr

import (
	"context"
	"errors"
	"math/big"

	"farey/geom/internal/real"
)

// Value reads text as a number of the given field.
func Value(ctx context.Context, field *real.Field, text string) (real.Number, error) {
	n, err := parse(text)
	if err != nil {
		return real.Number{}, err
	}
	e := evaluator{ctx, field}
	if n.has(rootOfUnity) {
		return e.cyclotomic(n)
	}
	return e.value(n)
}

type evaluator struct {
	ctx   context.Context
	field *real.Field
}

var (
	one      = big.NewRat(1, 1)
	minusOne = big.NewRat(-1, 1)
)

func (e evaluator) value(n node) (x real.Number, err error) {
	switch n.op {
	case "":
		x = real.Rational(n.value)
	case "e":
		x = e.field.E()
	case "pi":
		x = e.field.Pi()
	case "phi":
		x, err = e.field.Phi(e.ctx)
	case "x":
		return x, errors.New("x is not a number; it belongs inside root(…), as in root(x^3-x-1,1)")
	case distinctRoot, countedRoot:
		x, err = e.root(n)
	case rootOfUnity:
		return x, errCyclotomic
	default:
		return e.fold(n)
	}
	if err != nil {
		return x, err
	}
	return x, x.CheckSize(e.ctx)
}

// fold applies an operator to its operands from the left.
func (e evaluator) fold(n node) (real.Number, error) {
	x, err := e.value(n.args[0])
	if err != nil {
		return x, err
	}
	switch n.op {
	case "-":
		return x.Scaled(minusOne), nil
	case "/":
		return e.field.Inverse(e.ctx, x)
	case "sqrt":
		return e.field.Root(e.ctx, x, 2)
	case "cbrt":
		return e.field.Root(e.ctx, x, 3)
	case "exp":
		return e.field.Exp(e.ctx, x)
	case "log":
		return e.field.Log(e.ctx, x)
	case "sin":
		return e.field.Sin(e.ctx, x)
	case "cos":
		return e.field.Cos(e.ctx, x)
	case "tan":
		return e.field.Tan(e.ctx, x)
	}
	for _, arg := range n.args[1:] {
		y, err := e.value(arg)
		if err != nil {
			return x, err
		}
		switch n.op {
		case "+":
			x = x.AddMultiple(one, y)
		case "*":
			x = e.field.Mul(x, y)
		default:
			x, err = e.power(x, y)
		}
		if err == nil {
			err = x.CheckSize(e.ctx)
		}
		if err != nil {
			return x, err
		}
	}
	return x, e.ctx.Err()
}

func (e evaluator) power(base, exponent real.Number) (real.Number, error) {
	if q, rational := exponent.Rat(); rational {
		return e.field.Pow(e.ctx, base, q)
	}
	log, err := e.field.Log(e.ctx, base)
	if err != nil {
		return base, errors.New("only a positive number can have an irrational exponent")
	}
	return e.field.Exp(e.ctx, e.field.Mul(exponent, log))
}

func (e evaluator) root(n node) (real.Number, error) {
	k, ok, err := e.smallInteger(n.args[1])
	if err != nil {
		return real.Number{}, err
	}
	if !ok {
		return real.Number{}, errors.New("the second argument of root counts the real roots: " +
			"1 for the least, 2 for the next")
	}
	p, err := e.polynomial(n.args[0])
	if err != nil {
		return real.Number{}, err
	}
	x, err := e.field.PolynomialRoot(e.ctx, p, k)
	if n.op == countedRoot && real.HasMultipleRoot(p) {
		return x, errors.New("the polynomial has a multiple root, which other systems count more than once; " +
			"write root(…,k) for the k-th of its distinct real roots")
	}
	return x, err
}

// smallInteger returns n's value, if it is an integer from 0 to 1000.
func (e evaluator) smallInteger(n node) (k int, ok bool, err error) {
	x, err := e.value(n)
	q, rational := x.Rat()
	ok = rational && q.IsInt() && q.Sign() >= 0 && q.Cmp(big.NewRat(1000, 1)) <= 0
	return int(q.Num().Int64()), ok, err
}
