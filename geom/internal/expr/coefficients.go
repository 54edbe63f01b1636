package expr

import (
	"context"
	"errors"
	"math/big"

	"farey/geom/internal/real"
)

// Coefficients reads text as a polynomial in x. They run from the constant up, and the last is not zero.
func Coefficients(ctx context.Context, text string) ([]*big.Rat, error) {
	n, err := parse(text)
	if err != nil {
		return nil, err
	}
	p, err := evaluator{ctx, new(real.Field)}.polynomial(n)
	if err == errNotPolynomial {
		err = errors.New("it is not a polynomial in x with rational coefficients")
	}
	for len(p) > 0 && err == nil && p[len(p)-1].Sign() == 0 {
		p = p[:len(p)-1]
	}
	return p, err
}
