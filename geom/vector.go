package geom

import (
	"errors"
	"fmt"
	"math/big"
	"strings"

	"farey/geom/internal/linear"
)

// A Vector is a point of the integer lattice.
type Vector []*big.Int

// NewVector returns the vector with the given coordinates.
func NewVector(coordinates ...int64) Vector {
	v := make(Vector, len(coordinates))
	for i, x := range coordinates {
		v[i] = big.NewInt(x)
	}
	return v
}

// String formats v as "(5,7,8)".
func (v Vector) String() string {
	parts := make([]string, len(v))
	for i, x := range v {
		parts[i] = x.String()
	}
	return "(" + strings.Join(parts, ",") + ")"
}

// Equal reports whether v and w are the same point.
func (v Vector) Equal(w Vector) bool { return linear.Equal(v, w) }

// Add returns the Farey sum v+w of two vectors of one dimension.
func (v Vector) Add(w Vector) Vector { return linear.AddMultiple(v, one, w) }

// Sub returns v−w for two vectors of one dimension.
func (v Vector) Sub(w Vector) Vector { return linear.AddMultiple(v, minusOne, w) }

// Height returns the sum of the coordinates.
func (v Vector) Height() *big.Int { return linear.Sum(v) }

// Primitive divides v by its integer length, the gcd of its coordinates, and
// returns both. The zero vector is returned as it is, with length 0.
func (v Vector) Primitive() (primitive Vector, length *big.Int) { return linear.Primitive(v) }

var (
	one      = big.NewInt(1)
	minusOne = big.NewInt(-1)
)

func zeroVector(dim int) Vector { return linear.Zero[Vector](dim) }

func identity(dim int) []Vector { return linear.Identity[Vector](dim) }

// converted changes between this package's vectors and those of the internal ones.
func converted[To, From ~linear.Vector](vectors []From) (all []To) {
	for _, v := range vectors {
		all = append(all, To(v))
	}
	return all
}

const maxDim = 64

func checkDim(dim int) error {
	if dim < 2 || dim > maxDim {
		return fmt.Errorf("the dimension is %d; it must be from 2 to %d", dim, maxDim)
	}
	return nil
}

func checkVector(v Vector) error {
	if err := checkDim(len(v)); err != nil {
		return err
	}
	for i, x := range v {
		if x == nil || x.Sign() < 0 {
			return fmt.Errorf("coordinate %d is %v; it must be zero or positive", i+1, x)
		}
	}
	if linear.IsZero(v) {
		return errors.New("the zero vector has no direction; make one coordinate positive")
	}
	return nil
}
