package klein

import (
	"context"
	"fmt"
	"math/big"

	"farey/geom"
	"farey/geom/internal/linear"
	"farey/geom/internal/real"
	"farey/geom/internal/spelling"
)

// eigencone returns one of the cones between a matrix's invariant planes, and its characteristic polynomial.
func eigencone(ctx context.Context, matrix []vector, signs string) (*cone, geom.Polynomial, error) {
	if hasMoreDigits(bitLen(matrix...), maxDigits) {
		return nil, nil, errLongEntry
	}
	coefficients, adjugate, err := linear.Characteristic(ctx, matrix)
	if err != nil {
		return nil, nil, err
	}
	polynomial := geom.Polynomial(coefficients)
	// At a root x, each row of the adjugate of x − A is a left eigenvector.
	var lastRow []vector
	for _, rows := range adjugate {
		lastRow = append(lastRow, rows[len(rows)-1])
	}
	field := new(real.Field)
	roots, err := realRoots(ctx, field, polynomial)
	if err != nil {
		return nil, nil, err
	}
	var walls []wall
	for i, root := range roots {
		powers := realVector{real.Rational(big.NewRat(1, 1)), root, field.Mul(root, root)}[:len(roots)]
		var form realVector
		for _, entry := range linear.Transpose(lastRow) {
			form = append(form, powers.at(entry))
		}
		sign, err := form[0].Sign(ctx)
		if err != nil {
			return nil, nil, err
		}
		if (sign < 0) != (signs[i] == '-') {
			form = form.negated()
		}
		walls = append(walls, wall{form: form})
	}
	c, err := newCone(ctx, walls)
	return c, polynomial, err
}

// realRoots returns the rising roots of a monic cubic or quadratic. All must be real and irrational.
func realRoots(ctx context.Context, field *real.Field, p geom.Polynomial) (roots realVector, err error) {
	var coefficients []*big.Rat
	for _, c := range p {
		coefficients = append(coefficients, new(big.Rat).SetInt(c))
	}
	name := spelling.Brief(p.String())
	degree := len(p) - 1
	count := degree
	if discriminant(p).Sign() < 0 {
		count -= 2
	}
	for k := 1; k <= count; k++ { // a repeated root is an integer, and ends the loop
		root, err := field.PolynomialRoot(ctx, coefficients, k)
		if err != nil {
			return nil, err
		}
		const bits = 3 // so that an error below 2 does not change the nearest integer
		near, err := realVector{root}.fixed(ctx, bits)
		if err != nil {
			return nil, err
		}
		whole := near[0].Rsh(near[0].Add(near[0], big.NewInt(1<<(bits-1))), bits)
		if valueAt(p, whole).Sign() == 0 {
			return nil, fmt.Errorf("the polynomial %s is reducible, as it has the root %s; "+
				"an eigencone needs an irreducible one", name, spelling.Brief(whole.String()))
		}
		roots = append(roots, root)
	}
	if count < degree {
		return nil, fmt.Errorf("the polynomial %s has two complex roots; an eigencone needs all roots to be real", name)
	}
	return roots, nil
}

func valueAt(p geom.Polynomial, x *big.Int) *big.Int {
	value := new(big.Int)
	for i := range p {
		value.Add(value.Mul(value, x), p[len(p)-1-i])
	}
	return value
}

// discriminant returns that of a monic polynomial: the determinant of its roots' power sums s(i+j).
func discriminant(p geom.Polynomial) *big.Int {
	n := len(p) - 1
	sums := vector{big.NewInt(int64(n))}
	for k := 1; k <= 2*n-2; k++ { // Newton's identities
		s := new(big.Int)
		for i := 1; i <= min(k, n); i++ {
			factor := sums[k-i]
			if i == k {
				factor = big.NewInt(int64(k))
			}
			s.Sub(s, new(big.Int).Mul(p[n-i], factor))
		}
		sums = append(sums, s)
	}
	var rows []vector
	for i := range n {
		rows = append(rows, sums[i:i+n])
	}
	return linear.Determinant(rows...)
}
