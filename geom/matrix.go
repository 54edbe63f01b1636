package geom

import (
	"math/big"

	"farey/geom/internal/linear"
)

// Scaled returns k·v.
func Scaled(k *big.Int, v Vector) Vector { return linear.Scaled(k, v) }

// Dot returns the scalar product of two vectors of one dimension.
func Dot(v, w Vector) *big.Int { return linear.Dot(v, w) }

// Cross returns the vector product in three dimensions.
func Cross(v, w Vector) Vector { return linear.Cross(v, w) }

// Apply multiplies v by the matrix with the given rows.
func Apply(rows []Vector, v Vector) Vector { return linear.Apply(rows, v) }

// Transpose turns a matrix's rows into its columns, or its columns into its rows.
func Transpose(rows []Vector) []Vector { return linear.Transpose(rows) }

// Determinant returns that of a square matrix, given by its rows or its columns.
func Determinant(rows ...Vector) *big.Int { return linear.Determinant(rows...) }

// Adjugate returns the rows of a square matrix's inverse times its determinant, given its
// columns. For a [Fraction.Basis] that is the inverse itself.
func Adjugate(columns []Vector) []Vector { return linear.Adjugate(columns) }

// AddMultiple returns v + k·w, for two vectors of one dimension.
func AddMultiple(v Vector, k *big.Int, w Vector) Vector { return linear.AddMultiple(v, k, w) }

// IntegerVolume returns the index of the lattice that a simplex's edges generate
// among the integer vectors of their span: the integer length of a segment, the
// integer area of a triangle. It is 0 for a degenerate simplex. The vertices must
// have one dimension.
func IntegerVolume(vertices ...Vector) *big.Int {
	var edges []Vector
	for i := 1; i < len(vertices); i++ {
		edges = append(edges, vertices[i].Sub(vertices[0]))
	}
	index, rank := linear.Index(edges)
	if rank < len(edges) {
		return new(big.Int)
	}
	return index
}
