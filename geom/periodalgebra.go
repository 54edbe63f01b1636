package geom

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"farey/geom/internal/eigen"
	"farey/geom/internal/linear"
	"farey/geom/internal/real"
	"farey/geom/internal/rules"
)

// A Polynomial has integer coefficients, from the constant up.
type Polynomial []*big.Int

// String formats p as it is typed, as in "x^3-x^2-x-1".
func (p Polynomial) String() string {
	var text strings.Builder
	for power, c := range slices.Backward(p) {
		switch {
		case c.Sign() == 0:
			continue
		case c.Sign() < 0:
			text.WriteByte('-')
		case text.Len() > 0:
			text.WriteByte('+')
		}
		if power == 0 || c.CmpAbs(one) != 0 {
			text.WriteString(new(big.Int).Abs(c).String())
		}
		if power > 0 {
			text.WriteByte('x')
		}
		if power > 1 {
			fmt.Fprint(&text, "^", power)
		}
	}
	if text.Len() == 0 {
		return "0"
	}
	return text.String()
}

// An Eigen is the algebra of a period.
type Eigen struct {
	// Matrix has the rows of the period's product of A's and B's. If the next period
	// begins Shift living masts further on, its columns are turned back by as many, so
	// that the fraction's matrix is the head's times a power of this one. For other algorithms
	// than Meester's it is the product of the period's moves, with rows and columns by role.
	Matrix []Vector
	Shift  int
	// Polynomial is the minimal polynomial of the matrix's greatest eigenvalue x. That is
	// Value, and is real root number Root, counted from the least.
	Polynomial Polynomial
	Value      Quantity
	Root       int
	// Vector is the direction to which the convergents tend, as polynomials in x.
	Vector []Polynomial
	// Pisot says that x is a Pisot number: the polynomial's other roots lie inside the unit circle.
	Pisot bool
	// Unit gives x as an integer combination of that direction's coordinates, once it is scaled so
	// that the first which is not zero is 1. It is nil beyond four dimensions.
	Unit Vector
}

// maxEigenWork bounds the multiplications of words behind a characteristic polynomial.
const maxEigenWork = 3e8

// maxUnitDim bounds the dimension in which the head's matrix is inverted.
const maxUnitDim = 4

// Eigen works out the period's matrix, polynomial and vector. It refuses a period whose
// matrix is too large for that to be quick.
func (p *Period) Eigen(ctx context.Context) (*Eigen, error) {
	algebra := p.meesterAlgebra
	if p.rounds != nil {
		algebra = p.roundAlgebra
	}
	e, head, err := algebra(ctx)
	if err != nil {
		return nil, err
	}
	root, number, err := new(real.Field).GreatestRoot(ctx, e.Polynomial)
	if err != nil {
		return nil, fmt.Errorf("the period's polynomial: %w", err)
	}
	values, err := encloserOf([]real.Number{root}).quantities(ctx)
	if err != nil {
		return nil, err
	}
	e.Value = values[0]
	e.Root = number
	if len(head) <= maxUnitDim {
		e.Unit = e.unit(head)
	}
	return e, nil
}

// unit returns a row of H·M·H⁻¹, which has the vector itself as its eigenvector, given the columns of H.
func (e *Eigen) unit(head []Vector) Vector {
	row := linear.Combine(e.Matrix, linear.Transpose(head)[e.firstPositive()])
	return linear.Scaled(linear.Determinant(head...), linear.Combine(linear.Adjugate(head), row))
}

func (e *Eigen) firstPositive() int {
	return slices.IndexFunc(e.Vector, func(p Polynomial) bool { return !linear.IsZero(p) })
}

// Coordinates returns the vector as numbers, of which the first that is not zero is 1.
func (e *Eigen) Coordinates(ctx context.Context) ([]Quantity, error) {
	field := new(real.Field)
	x, _, err := field.GreatestRoot(ctx, e.Polynomial)
	if err != nil {
		return nil, err
	}
	powers := eigen.Powers(field, x, len(e.Polynomial)-1)
	first := e.firstPositive()
	scale, err := field.Inverse(ctx, powers.Combination(e.Vector[first]))
	if err != nil {
		return nil, err
	}
	numbers := make([]real.Number, len(e.Vector))
	for i, p := range e.Vector {
		numbers[i] = field.Mul(scale, powers.Combination(p))
	}
	numbers[first] = real.Rational(big.NewRat(1, 1))
	return encloserOf(numbers).quantities(ctx)
}

// roundAlgebra returns the exact part of a rule's Eigen, and the head's columns by role.
func (p *Period) roundAlgebra(ctx context.Context) (e *Eigen, head []Vector, err error) {
	c := p.rounds
	before, after := p.Head.Basis(len(p.Head.Elements)), c.moves.Basis(len(c.moves.Elements))
	var columns []linear.Vector
	for role := range 3 {
		head = append(head, before[c.Start.Masts[role]-1])
		column := rules.Reordered([3]*big.Int(after[c.End.Masts[role]-1]), c.Start.Masts)
		columns = append(columns, column[:])
	}
	polynomial, vector, err := eigen.OfUnimodular(ctx, columns)
	if err != nil {
		return nil, nil, err
	}
	return &Eigen{
		Matrix:     converted[Vector](linear.Transpose(columns)),
		Polynomial: polynomial,
		Vector:     polynomials(linear.Multiply(head, converted[Vector](linear.Transpose(vector)))),
		Pisot:      eigen.IsPisotUnit(polynomial),
	}, head, nil
}

// meesterAlgebra returns the exact part of the Eigen of Meester's algorithm, and the head's columns.
//
// On the masts that move, a power of the matrix is a product of all the A's. Its other
// eigenvalues then lie inside the unit circle (A. Avila and V. Delecroix, "Some monoids of
// Pisot matrices", Theorem 1), so its characteristic polynomial is irreducible.
func (p *Period) meesterAlgebra(ctx context.Context) (e *Eigen, head []Vector, err error) {
	columns, shift, moving := p.matrix()
	block := make([]Vector, len(moving))
	words := 0.0
	for j, m := range moving {
		for _, n := range moving {
			block[j] = append(block[j], columns[m-1][n-1])
		}
		words = max(words, float64(block[j].Height().BitLen())/64)
	}
	if k := float64(len(moving)); k*k*k*k*(1+k*words)*math.Pow(1+words, 0.6) > maxEigenWork {
		return nil, nil, errors.New("the period's matrix is too large for its polynomial to be worked out")
	}
	polynomial, adjugate, err := linear.Characteristic(ctx, block)
	if err != nil {
		return nil, nil, err
	}
	head = p.Head.Basis(len(p.Head.Elements))
	living := p.Head.living(len(p.Head.Elements)).Others(0)
	var terms []Vector
	for _, coefficients := range adjugate { // at an eigenvalue, its first column is an eigenvector
		terms = append(terms, linear.Combine(head, withResting(coefficients[0], moving, living, len(head))))
	}
	return &Eigen{
		Matrix:     linear.Transpose(columns),
		Shift:      shift,
		Polynomial: Polynomial(polynomial),
		Vector:     polynomials(terms),
		Pisot:      true,
	}, head, nil
}

// matrix returns the columns of the period's matrix, its shift, and the masts that ever move.
func (p *Period) matrix() (columns []Vector, shift int, moving []int) {
	w := writerAfter(p.Head)
	for _, count := range p.Counts {
		w.put(count)
	}
	once := Fraction{Dim: w.Dim, Absent: w.alive.Gone(), Elements: w.Elements[len(p.Head.Elements):]}
	basis := once.Basis(len(once.Elements))
	living := w.alive.Others(0)
	shift = len(p.Counts) % len(living)
	columns = slices.Clone(basis)
	for i, m := range living {
		columns[m-1] = basis[living[(i+shift)%len(living)]-1]
	}
	for _, e := range once.Elements {
		i := slices.Index(living, e.Mast)
		for ; e.Count.Sign() > 0 && !slices.Contains(moving, living[i]); i = (i + shift) % len(living) {
			moving = append(moving, living[i])
		}
	}
	slices.Sort(moving)
	return columns, shift, moving
}

// withResting extends an eigenvector from the k moving masts to all, and multiplies it by k−1.
// A resting mast has the sum of the moving coordinates over k−1.
func withResting(v Vector, moving, living []int, dim int) Vector {
	whole := zeroVector(dim)
	for _, m := range living {
		whole[m-1] = v.Height()
	}
	for i, m := range moving {
		whole[m-1].Mul(v[i], big.NewInt(int64(len(moving)-1)))
	}
	return whole
}

// polynomials returns the coordinates of a sum of vectors times rising powers of x, without a common factor.
func polynomials(terms []Vector) (coordinates []Polynomial) {
	_, content := slices.Concat(terms...).Primitive()
	for _, row := range linear.Transpose(terms) {
		coordinates = append(coordinates, Polynomial(linear.Divided(row, content)))
	}
	return coordinates
}
