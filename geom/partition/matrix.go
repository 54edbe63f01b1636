package partition

import (
	"math/big"

	"farey/geom"
	"farey/geom/internal/linear"
)

var one = big.NewInt(1)

// A matrix is three vectors, its rows or its columns.
type matrix [3]geom.Vector

func identity() matrix {
	return matrix{geom.NewVector(1, 0, 0), geom.NewVector(0, 1, 0), geom.NewVector(0, 0, 1)}
}

func (m matrix) apply(v geom.Vector) geom.Vector { return linear.Apply(m[:], v) }

func (m matrix) transposed() (t matrix) {
	for i := range t {
		t[i] = geom.Vector{m[0][i], m[1][i], m[2][i]}
	}
	return t
}

// adjugate returns the rows of the inverse of the matrix with columns m, times its determinant.
func (m matrix) adjugate() matrix {
	return matrix{linear.Cross(m[1], m[2]), linear.Cross(m[2], m[0]), linear.Cross(m[0], m[1])}
}

func (m matrix) bitLen() int {
	return max(linear.BitLen(m[0]), linear.BitLen(m[1]), linear.BitLen(m[2]))
}

// shortened returns nearly the same direction in at most the given bits.
func shortened(v geom.Vector, bits int) geom.Vector {
	extra := uint(max(0, linear.BitLen(v)-bits))
	return geom.Vector{new(big.Int).Rsh(v[0], extra), new(big.Int).Rsh(v[1], extra), new(big.Int).Rsh(v[2], extra)}
}

func negative(x *big.Int) bool { return x.Sign() < 0 }
