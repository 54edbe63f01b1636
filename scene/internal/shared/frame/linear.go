package frame

import (
	"math/big"

	"farey/geom"
)

// Scaled returns k·v.
func Scaled(k *big.Int, v geom.Vector) geom.Vector { return geom.Scaled(k, v) }

// Inverse returns the rows of the inverse of a basis of determinant 1.
func Inverse(basis []geom.Vector) []geom.Vector { return geom.Adjugate(basis) }

// Apply multiplies v by the matrix with the given rows.
func Apply(rows []geom.Vector, v geom.Vector) geom.Vector { return geom.Apply(rows, v) }

// Transposed returns the rows of a square matrix that is given by its columns.
func Transposed(columns []geom.Vector) []geom.Vector { return geom.Transpose(columns) }
