package klein

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
	"farey/geom/internal/real"
)

// ErrSegment is the error of [Parse] for a cone in space whose Klein polyhedron has no compact face
// of two dimensions, such as cone((1,0,0),(0,1,0),(1,sqrt(2),1+sqrt(2))).
var ErrSegment = errors.New("the Klein sail is only the segment between the two rational generators, " +
	"since every face of the Klein polyhedron is unbounded")

// spannedCone returns the cone on some generators.
func spannedCone(ctx context.Context, field *real.Field, generators []realVector) (*cone, error) {
	rays := make([]vector, len(generators))
	for i, g := range generators {
		if rays[i] = g.direction(ctx, field); rays[i] != nil {
			generators[i] = realVectorOf(rays[i])
		}
		whole, err := generators[i].fixed(ctx, 0)
		switch {
		case err != nil:
			return nil, err
		case rays[i] != nil && linear.IsZero(rays[i]):
			return nil, fmt.Errorf("generator %d is the zero vector; a cone needs independent generators", i+1)
		case hasMoreDigits(bitLen(whole), maxDigits):
			return nil, errLongEntry
		}
	}
	forms := cofactors(field, generators)
	var determinant real.Number
	for j, x := range forms[0] {
		determinant = determinant.AddMultiple(big.NewRat(1, 1), field.Mul(x, generators[0][j]))
	}
	sign, err := determinant.Sign(ctx)
	switch {
	case err != nil:
		return nil, fmt.Errorf("the generators seem to be linearly dependent; as for their determinant, %w", err)
	case sign == 0 && len(forms) == 2:
		return nil, errors.New("the generators are linearly dependent: they lie on one line, and span no cone")
	case sign == 0:
		return nil, errors.New("the generators are linearly dependent: they lie in one plane, and span no solid cone")
	}
	walls := make([]wall, len(forms))
	for i, form := range forms {
		if sign < 0 {
			form = form.negated()
		}
		walls[i] = wall{form: form, exact: form.direction(ctx, field)}
	}
	c, err := newCone(ctx, walls)
	if err != nil || c.isRational() {
		return c, err
	}
	c.field, c.generators = field, generators
	rational := slices.DeleteFunc(rays, func(ray vector) bool { return ray == nil })
	if len(rational) == 2 && c.findEndlessFace(ctx, rational) {
		return nil, ErrSegment
	}
	return c, nil
}

// cofactors returns the forms p ↦ det(rows), with p in the place of each row in turn.
func cofactors(field *real.Field, rows []realVector) []realVector {
	if len(rows) == 2 {
		return []realVector{{rows[1][1], negated(rows[1][0])}, {negated(rows[0][1]), rows[0][0]}}
	}
	return []realVector{cross(field, rows[1], rows[2]), cross(field, rows[2], rows[0]), cross(field, rows[0], rows[1])}
}

func cross(field *real.Field, a, b realVector) (product realVector) {
	for i := range 3 {
		j, k := (i+1)%3, (i+2)%3
		product = append(product, field.Mul(a[j], b[k]).Sub(field.Mul(a[k], b[j])))
	}
	return product
}
