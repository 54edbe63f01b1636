// Package eigen finds the dominant eigenvalues and eigenvectors of integer matrices, exactly.
// A matrix is given by its columns, and a polynomial by its coefficients from the constant up.
package eigen

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
	"farey/geom/internal/real"
)

// Bounds on a matrix whose dominant eigenvector is sought.
const (
	maxSize       = 16
	maxSignedSize = 6       // if an entry is negative
	maxWork       = 1 << 20 // the size cubed, times the bits of an entry
)

// Dominant returns the eigenvector of a square matrix's real eigenvalue of greatest modulus.
// If it is rational it is primitive, and otherwise its last coordinate that is not zero is 1.
// The error says why there is no such vector without a negative coordinate.
func Dominant(ctx context.Context, field *real.Field, columns []linear.Vector) ([]real.Number, error) {
	s := solver{ctx, field}
	_, adjugate, value, err := s.eigenvalue(columns)
	if err != nil {
		return nil, err
	}
	v, _, err := s.eigenvector(adjugate, value)
	return v, err
}

// A Formula gives a vector as polynomials in a real root of another, counted from the least.
type Formula struct {
	Coordinates []linear.Vector
	Polynomial  linear.Vector
	Root        int
}

// DominantFormula returns a positive multiple of what [Dominant] does. A coordinate that is zero is the zero polynomial.
func DominantFormula(ctx context.Context, columns []linear.Vector) (Formula, error) {
	s := solver{ctx, new(real.Field)}
	polynomial, adjugate, value, err := s.eigenvalue(columns)
	if err != nil {
		return Formula{}, err
	}
	_, j, err := s.eigenvector(adjugate, value)
	f := Formula{Coordinates: column(adjugate, j), Polynomial: polynomial}
	powers := Powers(s.field, value, len(adjugate))
	for i, p := range f.Coordinates {
		sign, _ := powers.Combination(p).Sign(ctx) // eigenvector has decided it
		f.Coordinates[i] = linear.Scaled(big.NewInt(int64(sign)), p)
	}
	var coefficients []*big.Rat
	for _, c := range polynomial {
		coefficients = append(coefficients, new(big.Rat).SetInt(c))
	}
	for found := false; !found && err == nil; {
		f.Root++
		var root real.Number
		root, err = s.field.PolynomialRoot(ctx, coefficients, f.Root)
		found = err == nil && s.isZero(root.Sub(value))
	}
	return f, err
}

// eigenvalue returns the dominant one, with what [linear.Characteristic] gives.
func (s solver) eigenvalue(columns []linear.Vector) (
	polynomial linear.Vector, adjugate [][]linear.Vector, value real.Number, err error) {
	size, entries := len(columns), slices.Concat(columns...)
	signed := slices.ContainsFunc(entries, func(x *big.Int) bool { return x.Sign() < 0 })
	switch {
	case size > maxSize || signed && size > maxSignedSize:
		err = fmt.Errorf("the matrix can have at most %d rows, or %d if an entry is negative",
			maxSize, maxSignedSize)
	case size*size*size*linear.BitLen(entries) > maxWork:
		err = errors.New("the entries are too long for a matrix of this size")
	default:
		polynomial, adjugate, err = linear.Characteristic(s.ctx, columns)
	}
	if err != nil {
		return nil, nil, value, err
	}
	if signed {
		value, err = s.dominantRoot(columns, polynomial)
	} else { // by the theorem of Perron and Frobenius, no eigenvalue has a greater modulus
		value, err = s.greatestRoot(polynomial)
	}
	return polynomial, adjugate, value, err
}

type solver struct {
	ctx   context.Context
	field *real.Field
}

// greatestRoot returns that of a monic polynomial. A rational root is so by its form.
func (s solver) greatestRoot(polynomial linear.Vector) (real.Number, error) {
	root, _, err := s.field.GreatestRoot(s.ctx, polynomial)
	if err != nil {
		return root, err
	}
	const bits = 8
	box, ok := root.Enclose(s.ctx, bits)
	if !ok {
		return root, s.ctx.Err()
	}
	// A rational root is whole.
	whole := real.Rational(new(big.Rat).SetInt(new(big.Int).Rsh(box.High, bits)))
	if s.isZero(root.Sub(whole)) {
		return whole, nil
	}
	return root, nil
}

func (s solver) isZero(x real.Number) bool {
	sign, err := x.Sign(s.ctx)
	return sign == 0 && err == nil
}

// dominantRoot returns the real eigenvalue that no other exceeds in modulus: of two, the positive
// one. The greatest real eigenvalue of M⊗M is the square of the greatest modulus of M's.
func (s solver) dominantRoot(columns []linear.Vector, polynomial linear.Vector) (real.Number, error) {
	products, _, err := linear.Characteristic(s.ctx, tensorSquare(columns))
	if err != nil {
		return real.Number{}, err
	}
	square, err := s.greatestRoot(products)
	if err != nil {
		return square, err
	}
	mirrored := slices.Clone(polynomial)
	for i := len(mirrored) - 2; i >= 0; i -= 2 {
		mirrored[i] = new(big.Int).Neg(mirrored[i])
	}
	for i, p := range []linear.Vector{polynomial, mirrored} {
		root, err := s.greatestRoot(p)
		if sign, _ := root.Sign(s.ctx); err != nil || sign < 0 {
			continue
		}
		sign, err := s.field.Mul(root, root).Sub(square).Sign(s.ctx)
		if err != nil {
			return root, fmt.Errorf("in comparing the eigenvalues: %w", err)
		}
		if sign == 0 {
			return root.Scaled(big.NewRat(int64(1-2*i), 1)), nil
		}
	}
	return real.Number{}, errors.New("the eigenvalues of greatest modulus are not real")
}

func tensorSquare(columns []linear.Vector) (square []linear.Vector) {
	for _, a := range columns {
		for _, b := range columns {
			var column linear.Vector
			for _, x := range a {
				column = append(column, linear.Scaled(x, b)...)
			}
			square = append(square, column)
		}
	}
	return square
}

// eigenvector evaluates the adjugate of x−M at an eigenvalue. Its columns are then eigenvectors
// or zero, and they are all zero only if the eigenvectors fill more than a line. It also tells which column it took.
func (s solver) eigenvector(adjugate [][]linear.Vector, value real.Number) ([]real.Number, int, error) {
	powers := Powers(s.field, value, len(adjugate))
	for j := range adjugate {
		var values []real.Number
		for _, polynomial := range column(adjugate, j) {
			values = append(values, powers.Combination(polynomial))
		}
		if v, err := s.normalised(values); v != nil || err != nil {
			return v, j, err
		}
	}
	return nil, 0, errors.New("the dominant eigenvalue has eigenvectors in more than one direction")
}

// Powers returns 1, x, x² and so on. Their combinations are the values of polynomials.
func Powers(field *real.Field, x real.Number, count int) real.Vector {
	powers := real.Vector{Field: field, Numbers: []real.Number{real.Rational(big.NewRat(1, 1))}}
	for k := range count - 1 {
		powers.Numbers = append(powers.Numbers, field.Mul(powers.Numbers[k], x))
	}
	return powers
}

// column returns a column of the adjugate that [linear.Characteristic] gives, as polynomials.
func column(adjugate [][]linear.Vector, j int) []linear.Vector {
	var coefficients []linear.Vector
	for _, matrix := range adjugate {
		coefficients = append(coefficients, matrix[j])
	}
	return linear.Transpose(coefficients)
}

// normalised scales a vector as [Dominant] says, or returns nil if it is zero.
func (s solver) normalised(v []real.Number) ([]real.Number, error) {
	last, side := -1, 0
	var whole linear.Vector // the coordinates that are rational
	for i, x := range v {
		sign, err := x.Sign(s.ctx)
		switch {
		case err != nil:
			return nil, fmt.Errorf("in coordinate %d of the eigenvector: %w", i+1, err)
		case sign == 0:
			v[i] = real.Number{}
		case sign == -side:
			return nil, errors.New("the dominant eigenvector has coordinates of both signs, and none may be negative")
		default:
			last, side = i, sign
		}
		if q, ok := v[i].Rat(); ok {
			whole = append(whole, q.Num())
		}
	}
	if last < 0 {
		return nil, nil
	}
	divisor := v[last]
	if len(whole) == len(v) {
		_, gcd := linear.Primitive(whole)
		divisor = real.Rational(new(big.Rat).SetFrac(gcd, big.NewInt(int64(side))))
	}
	inverse, err := s.field.Inverse(s.ctx, divisor)
	for i, x := range v {
		v[i] = s.field.Mul(x, inverse)
	}
	if len(whole) < len(v) {
		v[last] = real.Rational(big.NewRat(1, 1))
	}
	return v, err
}
