package eigen

import (
	"context"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
)

// OfUnimodular takes a 3×3 matrix with the determinant ±1, no negative entry, and an eigenvalue
// above 1. It returns the minimal polynomial of the greatest eigenvalue x, and an eigenvector with
// no negative coordinate, as polynomials in x of a lower degree. The error is the context's.
func OfUnimodular(ctx context.Context, columns []linear.Vector) (minimal linear.Vector, vector []linear.Vector, err error) {
	minimal, adjugate, err := linear.Characteristic(ctx, columns)
	if err != nil {
		return nil, nil, err
	}
	for _, root := range []int64{1, -1} { // no other rational number can be an eigenvalue
		if quotient, rest := divide(minimal, linear.Vector{big.NewInt(-root), big.NewInt(1)}); linear.IsZero(rest) {
			minimal = quotient
		}
	}
	// The eigenvalue is simple, so some column of the adjugate is not zero there.
	for j := 0; linear.IsZero(slices.Concat(vector...)); j++ {
		vector = column(adjugate, j)
		for i, p := range vector {
			_, vector[i] = divide(p, minimal)
		}
	}
	return minimal, vector, nil
}

// divide returns the quotient and the remainder of a polynomial by a monic one.
func divide(p, monic linear.Vector) (quotient, rest linear.Vector) {
	degree := len(monic) - 1
	rest = linear.Clone(p)
	quotient = make(linear.Vector, len(p)-degree)
	for i := len(quotient) - 1; i >= 0; i-- {
		quotient[i] = new(big.Int).Set(rest[i+degree])
		for k, term := range linear.Scaled(quotient[i], monic) {
			rest[i+k].Sub(rest[i+k], term)
		}
	}
	return quotient, rest[:degree]
}

// IsPisotUnit reports whether a polynomial that [OfUnimodular] gives has all its roots but
// the greatest inside the unit circle. Their product is inside it, so only a real root can be outside.
// The signs at 1 and −1 tell whether there is one.
func IsPisotUnit(minimal linear.Vector) bool {
	_, atOne := divide(minimal, linear.Vector{big.NewInt(-1), big.NewInt(1)})
	_, atMinusOne := divide(minimal, linear.Vector{big.NewInt(1), big.NewInt(1)})
	isQuadratic := len(minimal) == 3
	return isQuadratic || atOne[0].Sign() < 0 && atMinusOne[0].Sign() < 0
}
