package geom

import (
	"math/big"
	"slices"

	"farey/geom/internal/linear"
	"farey/geom/internal/mastset"
)

// An LLS is the lattice length-sine sequence of one sail.
type LLS struct {
	// Faces lists the elements that give the sail a principal face: the
	// positive ones on its masts. Their counts are the lengths.
	Faces []int
	// Sines[i] is the integer sine between faces i and i+1. It is 0 if one lies
	// in the span of the other.
	Sines []*big.Int
}

// LLS returns the sequence of the sail opposite a mast. The sines are measured on
// the faces themselves. In any dimension, the sine of two faces is the index of
// the sum of their lattices among the integer vectors of its span. The
// sequence is empty unless the mast is from 1 to f.Dim.
func (f Fraction) LLS(mast int) LLS {
	var lls LLS
	if mast < 1 || mast > f.Dim {
		return lls
	}
	alive := f.living(0)
	var aliveAtFace mastset.Set // before the last face's element
	for i, e := range f.Elements {
		if e.Mast != mast && e.Count.Sign() > 0 {
			if n := len(lls.Faces); n > 0 {
				faceToFace := f.Elements[lls.Faces[n-1]-1 : i+1]
				lls.Sines = append(lls.Sines, sine(faceToFace, aliveAtFace, mast))
			}
			lls.Faces = append(lls.Faces, i+1)
			aliveAtFace = slices.Clone(alive)
		}
		alive.Drop(e.Drops)
	}
	return lls
}

// sine measures the angle between the faces of the first and last of some
// elements, in the first one's own basis, where the numbers are small.
func sine(elements []Element, alive mastset.Set, sail int) *big.Int {
	last := len(elements) - 1
	first := faceLattice(identity(len(alive)), alive, elements[0], sail)
	basis := product(elements[:last], alive)
	second := faceLattice(basis, alive, elements[last], sail)
	index, rank := linear.Index(slices.Concat(first, second))
	if rank == max(len(first), len(second)) {
		return new(big.Int)
	}
	return index
}

// faceLattice returns a basis of the integer vectors along the face that an
// element adds to a sail.
func faceLattice(basis []Vector, alive mastset.Set, e Element, sail int) []Vector {
	mast := e.Mast
	edges := []Vector{stride(basis, alive, e)}
	if !alive[sail-1] { // the face is the whole simplex, in a plane through the origin
		edges[0] = basis[mast-1]
	}
	for _, m := range alive.Others(mast) {
		if m != sail {
			edges = append(edges, basis[m-1].Sub(basis[mast-1]))
		}
	}
	return edges
}

// Arctangent returns the rows of the integer arctangent of the cone at which a
// sail leaves the principal face of the given element for the next one. This is
// the Hermite normal form of the cone's primitive edges: along the face's mast
// segment, along each yard edge of the sail from that segment's end, and along the
// next face's mast segment. It has as many rows as the cone has dimensions, and is
// nil if the element gives the sail no face, or its last, or if there is no such sail.
func (f Fraction) Arctangent(sail, element int) []Vector {
	onSail := func(e Element) bool { return e.Mast != sail && e.Count.Sign() > 0 }
	if sail < 1 || sail > f.Dim {
		return nil
	}
	if element < 1 || element > len(f.Elements) || !onSail(f.Elements[element-1]) {
		return nil
	}
	first := f.Elements[element-1]
	basis := identity(f.Dim)
	alive := f.living(element - 1)
	edges := []Vector{stride(basis, alive, first)}
	across := alive.Others(first.Mast)
	stretch(basis, alive, first)
	for _, m := range across {
		if m != sail {
			edges = append(edges, basis[m-1].Sub(basis[first.Mast-1]))
		}
	}
	for _, e := range f.Elements[element:] {
		if onSail(e) {
			return linear.Hermite(linear.Transpose(append(edges, stride(basis, alive, e))))
		}
		stretch(basis, alive, e)
	}
	return nil
}
