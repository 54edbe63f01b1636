package geom

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"farey/geom/internal/linear"
	"farey/geom/internal/mastset"
)

// Basis returns the columns of the partial quotient matrix after k elements:
// each mast's newest vertex. A dropped mast keeps its last vertex, so the
// determinant is always 1. It panics unless 0 ≤ k ≤ len(f.Elements).
func (f Fraction) Basis(k int) []Vector {
	f.checkElements(k)
	start, basis := f.landmarks.before(f, k)
	rest := product(f.Elements[start:k], f.living(start))
	if start == 0 {
		return rest
	}
	return linear.Multiply(basis, rest)
}

func (f Fraction) checkElements(k int) {
	if k < 0 || k > len(f.Elements) {
		panic(fmt.Sprintf("geom: %d elements were asked of a fraction that has %d", k, len(f.Elements)))
	}
}

// Yard returns the vertices of the yard after k elements, by mast, with nil for
// a mast that has been dropped. It panics unless 0 ≤ k ≤ len(f.Elements).
func (f Fraction) Yard(k int) []Vector {
	yard := f.Basis(k)
	for _, m := range f.living(k).Gone() {
		yard[m-1] = nil
	}
	return yard
}

// Pennant returns the last vertex moved. For a complete fraction that is its
// vector; for an incomplete one, its last convergent. With no step at all, it is
// the deck's vertex on the first living mast.
func (f Fraction) Pennant() Vector {
	k := len(f.Elements)
	for k > 0 && f.Elements[k-1].Count.Sign() == 0 {
		k--
	}
	if k == 0 {
		return identity(f.Dim)[f.living(0).After(0)-1]
	}
	mast := f.Elements[k-1].Mast
	if f.Dim > 4 && !slices.ContainsFunc(f.Elements, func(e Element) bool { return e.Takes != nil }) {
		return f.column(k, mast)
	}
	return f.Basis(k)[mast-1]
}

// column returns one vertex after k of Meester's elements, by undoing them on its
// remainder. An element adds the same to all living coordinates but one, so that
// part is kept once, and the cost does not depend on the dimension.
func (f Fraction) column(k, mast int) Vector {
	v := zeroVector(f.Dim) // of a living mast, less the common part
	v[mast-1].SetInt64(1)
	alive := f.living(k - 1)
	common, added := new(big.Int), new(big.Int)
	for i, e := range slices.Backward(f.Elements[:k]) {
		if i < k-1 {
			for _, m := range e.Drops {
				alive[m-1] = true
				v[m-1].Neg(common)
			}
		}
		own := v[e.Mast-1]
		added.Mul(added.Add(own, common), e.Count)
		common.Add(common, added)
		own.Sub(own, added)
	}
	for i, x := range v {
		if alive[i] {
			x.Add(x, common)
		}
	}
	return v
}

// product is nose stretching from the standard basis. It updates alive. A long
// list is halved, which keeps the numbers small for most of the work.
func product(elements []Element, alive mastset.Set) []Vector {
	dim := len(alive)
	if len(elements) > 32*dim*dim {
		half := len(elements) / 2
		first := product(elements[:half], alive)
		second := product(elements[half:], alive)
		return linear.Multiply(first, second)
	}
	basis := identity(dim)
	others := make([]int, 0, dim)
	sum, term := new(big.Int), new(big.Int)
	for _, e := range elements {
		if e.Count.Sign() > 0 {
			takes := e.Takes
			if takes == nil {
				takes = alive.AppendOthers(others, e.Mast)
			}
			for i, x := range basis[e.Mast-1] {
				sum.SetInt64(0)
				for _, m := range takes {
					sum.Add(sum, basis[m-1][i])
				}
				x.Add(x, term.Mul(sum, e.Count))
			}
		}
		alive.Drop(e.Drops)
	}
	return basis
}

// stretch applies one element to a basis and its living masts. It replaces a
// column, and changes no vector.
func stretch(basis []Vector, alive mastset.Set, e Element) {
	if e.Count.Sign() > 0 {
		basis[e.Mast-1] = linear.AddMultiple(basis[e.Mast-1], e.Count, stride(basis, alive, e))
	}
	alive.Drop(e.Drops)
}

// stride returns one step along an element's mast: the sum of the vertices that it takes.
func stride(basis []Vector, alive mastset.Set, e Element) Vector {
	sum := zeroVector(len(basis[e.Mast-1]))
	for _, m := range e.taken(alive) {
		for i, x := range basis[m-1] {
			sum[i].Add(sum[i], x)
		}
	}
	return sum
}

// A Factor is a power of one of the matrices whose product is the basis.
type Factor struct {
	// Name is A1, A2, … for a step that takes all other masts, with none dropped,
	// and B31 for a step that adds column 1 alone to column 3. Any other step on
	// mast 2 is C2.
	Name  string
	Power *big.Int
}

// String formats x as "A3^2".
func (x Factor) String() string {
	if x.Power.Cmp(one) == 0 {
		return x.Name
	}
	return x.Name + "^" + x.Power.String()
}

// Factors returns the partial quotient matrix as a product, with a factor for each
// positive element.
func (f Fraction) Factors() (factors []Factor) {
	for _, e := range f.All() {
		if e.Count.Sign() == 0 {
			continue
		}
		var name string
		switch mast := strconv.Itoa(e.Mast); {
		case len(e.Takes) == f.Dim-1:
			name = "A" + mast
		case len(e.Takes) == 1 && f.Dim < 10:
			name = "B" + mast + strconv.Itoa(e.Takes[0])
		default:
			name = "C" + mast
		}
		factors = append(factors, Factor{name, e.Count})
	}
	return factors
}
