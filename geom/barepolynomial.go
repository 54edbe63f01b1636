package geom

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"farey/geom/internal/expr"
	"farey/geom/internal/real"
)

// refusePolynomial says which inputs can be made of a polynomial in x. For other text it returns nil.
func refusePolynomial(ctx context.Context, text string) error {
	if text == "x" || !strings.Contains(text, "x") {
		return nil
	}
	if left, right, _ := strings.Cut(text, "="); strings.Trim(right, "= ") == "0" {
		text = strings.TrimSpace(left)
	}
	p, err := expr.Coefficients(ctx, text)
	degree := len(p) - 1
	if err != nil || degree < 1 {
		return nil
	}
	roots := realRootsOf(ctx, p)
	if ctx.Err() != nil {
		return ctx.Err()
	}
	cause := fmt.Sprintf("%q is a polynomial, and not a vector", brief(text))
	if roots.chosen == 0 {
		return fmt.Errorf("%s; a vector could be made of a real root, but none was found", cause)
	}
	const longest = 100 // of a polynomial that is spelled out
	typed := strings.ReplaceAll(text, " ", "")
	if len(typed) > longest {
		typed = "…"
	}
	root := fmt.Sprintf("root(%s,%d)", typed, roots.chosen)
	vector := "1," + root
	if roots.isNegative {
		vector = "1,-" + root
	}
	if degree > 2 {
		vector += "," + root + "^2"
	}
	isFractional := func(c *big.Rat) bool { return !new(big.Rat).Quo(c, p[degree]).IsInt() }
	if degree <= 3 && roots.irrational == degree && !slices.ContainsFunc(p, isFractional) {
		return fmt.Errorf("%s; for its Klein sail write eigencone(%s); for a vector of its root write %s", cause, typed, vector)
	}
	return fmt.Errorf("%s; for a vector of its root write %s", cause, vector)
}

// realRoots is what advice needs to know of a polynomial's real roots.
type realRoots struct {
	irrational int // how many are
	chosen     int // the number of the greatest irrational one, or else of the greatest; 0 if there is none
	isNegative bool
}

func realRootsOf(ctx context.Context, p []*big.Rat) (roots realRoots) {
	field := new(real.Field)
	for k := 1; ; k++ {
		x, err := field.PolynomialRoot(ctx, p, k)
		if err != nil {
			return roots
		}
		sign, err := x.Sign(ctx)
		if err != nil {
			return roots
		}
		size := x.Scaled(big.NewRat(int64(sign), 1))
		isIrrational := sign != 0 && field.Ratio(ctx, size, real.Rational(big.NewRat(1, 1))).Nature == real.IsAlgebraic
		if isIrrational {
			roots.irrational++
		}
		if isIrrational || roots.irrational == 0 {
			roots.chosen = k
			roots.isNegative = sign < 0
		}
	}
}
