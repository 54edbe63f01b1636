package frame

import (
	"math/big"

	"farey/geom"
	"farey/internal/linear"
)

// Scaled returns k·v.
func Scaled(k *big.Int, v geom.Vector) geom.Vector { return linear.Scaled(k, v) }

// Inverse returns the rows of the inverse of a basis of determinant 1.
func Inverse(basis []geom.Vector) []geom.Vector { return linear.Adjugate(basis) }

// Apply multiplies v by the matrix with the given rows.
func Apply(rows []geom.Vector, v geom.Vector) geom.Vector { return linear.Apply(rows, v) }

// Transposed returns the rows of a square matrix that is given by its columns.
func Transposed(columns []geom.Vector) []geom.Vector { return linear.Transpose(columns) }
