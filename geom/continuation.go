package geom

import (
	"errors"
	"math/big"

	"farey/geom/internal/linear"
)

// A RealFraction is a typed fraction with real elements, such as [1;1.5:2]: the paper's
// analytic continuation, in which the matrices A and B are raised to real powers. Its
// vertices need not be lattice points, so it has no integer invariants.
//
// An element a counts as ⌈a⌉ steps, of which the last is cut short.
type RealFraction struct {
	// Elements has the value of each element of the input's Fraction, and Texts its spelling.
	Elements []Quantity
	Texts    []string
	// Denominator is one that all vertices share. The methods give them multiplied by it.
	Denominator *big.Int

	steps Fraction
}

// Bounds on a fraction with real elements.
const (
	maxRealElements        = 2000
	maxRealDenominatorBits = 1 << 16
)

// A realElement is a typed element that is not whole.
type realElement struct {
	Quantity
	text string
}

// newRealFraction joins a fraction with the real elements for which some of its counts stand.
func newRealFraction(steps Fraction, reals map[*big.Int]realElement) (*RealFraction, error) {
	r := &RealFraction{Denominator: big.NewInt(1), steps: steps}
	for _, e := range steps.Elements {
		x, ok := reals[e.Count]
		if !ok {
			x = realElement{Quantity{new(big.Rat).SetInt(e.Count), true}, e.Count.String()}
		}
		r.Elements = append(r.Elements, x.Quantity)
		r.Texts = append(r.Texts, x.text)
		r.Denominator.Mul(r.Denominator, x.Value.Denom())
		if len(r.Elements) > maxRealElements || r.Denominator.BitLen() > maxRealDenominatorBits {
			return nil, errors.New("it is too long for a fraction with real elements; use fewer or shorter ones")
		}
	}
	return r, nil
}

// Whole reports whether element k, from 1 to the last, is a whole number.
func (r *RealFraction) Whole(k int) bool {
	return r.Elements[k-1].Exact && r.Elements[k-1].Value.IsInt()
}

// Length returns how far element k, from 1 to the last, has come at a step: from 0 to its value.
func (r *RealFraction) Length(k int, step *big.Int) Quantity {
	done := new(big.Rat).SetInt(new(big.Int).Sub(step, r.steps.StepsTo(k-1)))
	switch {
	case done.Sign() < 0:
		return Quantity{new(big.Rat), true}
	case done.Cmp(r.Elements[k-1].Value) < 0:
		return Quantity{done, true}
	}
	return r.Elements[k-1]
}

// walk stretches the basis up to a step, and shows visit each positive element's number,
// first vertex and stride.
func (r *RealFraction) walk(step *big.Int, visit func(k int, start, stride Vector)) []Vector {
	basis := identity(r.steps.Dim)
	for i, column := range basis {
		column[i].Set(r.Denominator)
	}
	head := r.steps.Truncate(step)
	alive := head.living(0)
	for i, e := range head.Elements {
		if e.Count.Sign() > 0 {
			along := stride(basis, alive, e)
			visit(i+1, basis[e.Mast-1], along)
			length := r.Elements[i]
			if i == len(head.Elements)-1 {
				length = r.Length(i+1, step)
			}
			basis[e.Mast-1] = moved(basis[e.Mast-1], length.Value, along)
		}
		alive.Drop(e.Drops)
	}
	return basis
}

// moved returns start + length·stride. The stride has the length's denominator as a factor.
func moved(start Vector, length *big.Rat, stride Vector) Vector {
	return linear.AddMultiple(start, length.Num(), linear.Divided(stride, length.Denom()))
}

// Basis returns the columns of the partial quotient matrix at a step, from 0 to the last,
// times the denominator.
func (r *RealFraction) Basis(step *big.Int) []Vector {
	return r.walk(step, func(int, Vector, Vector) {})
}

// Polyhedron builds part of the polyhedron as [Fraction.Polyhedron] does, times the denominator.
func (r *RealFraction) Polyhedron(part Part) *Polyhedron {
	p := r.steps.Polyhedron(part)
	made := map[int][]*Vertex{}
	for i := range p.Vertices {
		v := &p.Vertices[i]
		made[v.Element] = append(made[v.Element], v)
	}
	for _, v := range made[0] {
		v.Point = linear.Scaled(r.Denominator, v.Point)
	}
	r.walk(p.Top.Step, func(k int, start, stride Vector) {
		for _, v := range made[k] {
			v.Point = moved(start, r.Length(k, v.Step).Value, stride)
		}
	})
	return p
}

// Point divides a vertex by the denominator. It is exact if all the elements are rational.
func (r *RealFraction) Point(v Vector) []Quantity {
	unit := Quantity{new(big.Rat).SetFrac(one, r.Denominator), true}
	for _, x := range r.Elements {
		unit.Exact = unit.Exact && x.Exact
	}
	point := make([]Quantity, len(v))
	for i, x := range v {
		point[i] = unit.times(x)
		// Only a vertex that no irrational element has moved comes out short.
		point[i].Exact = point[i].Exact || point[i].Value.Num().BitLen() < quantityBits/2
	}
	return point
}

// Pennant returns the last vertex moved, times the denominator.
func (r *RealFraction) Pennant() Vector {
	last, _ := r.steps.Locate(r.steps.Steps())
	return r.Basis(r.steps.Steps())[r.steps.Elements[last-1].Mast-1]
}

// Factors returns the partial quotient matrix at a step as a product, such as "A1" and "A2^1.5".
func (r *RealFraction) Factors(step *big.Int) (factors []string) {
	head := r.steps.Truncate(step)
	names := head.Factors()
	for i, e := range head.Elements {
		if e.Count.Sign() == 0 {
			continue
		}
		factor := names[len(factors)]
		switch power := r.Texts[i]; {
		case r.Whole(i+1) || e.Count.Cmp(r.steps.Elements[i].Count) < 0:
			factors = append(factors, factor.String())
		case decimalNumeral.MatchString(power):
			factors = append(factors, factor.Name+"^"+power)
		default:
			factors = append(factors, factor.Name+"^("+power+")")
		}
	}
	return factors
}
