package geom

import (
	"math/big"
	"strconv"
)

// Basis returns the columns of the partial quotient matrix after k elements:
// each mast's newest vertex. A dropped mast keeps its last vertex, so the
// determinant is always 1.
func (f Fraction) Basis(k int) []Vector {
	return product(f.Elements[:k], f.living(0))
}

// Yard returns the vertices of the yard after k elements, by mast, with nil for
// a mast that has been dropped.
func (f Fraction) Yard(k int) []Vector {
	yard := f.Basis(k)
	for _, m := range f.living(k).gone() {
		yard[m-1] = nil
	}
	return yard
}

// Pennant returns the last vertex moved. For a complete fraction that is its
// vector; for an incomplete one, its last convergent.
func (f Fraction) Pennant() Vector {
	k := len(f.Elements)
	for k > 0 && f.Elements[k-1].Count.Sign() == 0 {
		k--
	}
	if k == 0 {
		return identity(f.Dim)[f.living(0).after(0)-1]
	}
	return f.Basis(k)[f.Elements[k-1].Mast-1]
}

// product is nose stretching from the standard basis. It updates alive. A long
// list is halved, which keeps the numbers small for most of the work.
func product(elements []Element, alive crew) []Vector {
	if dim := len(alive); len(elements) > 16*dim*dim {
		half := len(elements) / 2
		return multiply(product(elements[:half], alive), product(elements[half:], alive))
	}
	basis := identity(len(alive))
	for _, e := range elements {
		stretch(basis, alive, e)
	}
	return basis
}

// stretch applies one element to a basis and its living masts. It replaces a
// column, and changes no vector.
func stretch(basis []Vector, alive crew, e Element) {
	if e.Count.Sign() > 0 {
		basis[e.Mast-1] = basis[e.Mast-1].addMultiple(e.Count, stride(basis, alive, e.Mast))
	}
	alive.drop(e.Drops)
}

// stride returns one step along a mast: the sum of the yard's other vertices.
func stride(basis []Vector, alive crew, mast int) Vector {
	sum := zeroVector(len(basis[mast-1]))
	for m, column := range basis {
		if alive[m] && m != mast-1 {
			for i, x := range column {
				sum[i].Add(sum[i], x)
			}
		}
	}
	return sum
}

// multiply returns the product of two square matrices, each given by its columns.
func multiply(a, b []Vector) []Vector {
	result, term := make([]Vector, len(b)), new(big.Int)
	for j, column := range b {
		result[j] = zeroVector(len(a))
		for k, factor := range column {
			for i, x := range a[k] {
				result[j][i].Add(result[j][i], term.Mul(factor, x))
			}
		}
	}
	return result
}

// A Factor is a power of one of the matrices whose product is the basis.
type Factor struct {
	// Name is A1, A2, … for a step with all masts living, and B31 for a step that
	// adds column 1 to column 3 when only those two are. Any other step on mast 2
	// is C2.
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
	alive := f.living(0)
	for _, e := range f.Elements {
		if e.Count.Sign() > 0 {
			name := "C" + strconv.Itoa(e.Mast)
			if alive.size() == f.Dim {
				name = "A" + name[1:]
			} else if alive.size() == 2 && f.Dim < 10 {
				name = "B" + name[1:] + strconv.Itoa(alive.after(e.Mast))
			}
			factors = append(factors, Factor{name, e.Count})
		}
		alive.drop(e.Drops)
	}
	return factors
}
