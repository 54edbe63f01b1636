package real

import (
	"context"
	"fmt"
	"math/big"

	"farey/geom/internal/linear"
)

// MaxVectorBits bounds the precision of a vector that is being expanded. It is reached only
// when the vertices have far outgrown the limit on digits.
const MaxVectorBits = 1 << 22

// ErrLongVertices is the error for a fraction whose vertices are past the limit on digits.
var ErrLongVertices = fmt.Errorf("its vertices would have more than %d digits; use fewer or smaller elements", MaxDigits)

// A Vector is some numbers of one field.
type Vector struct {
	Field   *Field
	Numbers []Number
}

// Combination returns the sum of the numbers with integer weights.
func (v Vector) Combination(weights linear.Vector) (sum Number) {
	for i, weight := range weights {
		sum = sum.AddMultiple(new(big.Rat).SetInt(weight), v.Numbers[i])
	}
	return sum
}

// Enclose is [Number.Enclose] for each number.
func (v Vector) Enclose(ctx context.Context, bits uint) ([]Interval, bool) {
	boxes := make([]Interval, len(v.Numbers))
	for i, x := range v.Numbers {
		box, ok := x.Enclose(ctx, bits)
		if !ok {
			return nil, false
		}
		boxes[i] = box
	}
	return boxes, true
}

// IsZero reports whether coordinate i, from 0, is zero by its form.
func (v Vector) IsZero(i int) bool {
	q, rational := v.Numbers[i].Rat()
	return rational && q.Sign() == 0
}

// ClearDenominators multiplies some rationals by their least common denominator, unless that is too long.
func ClearDenominators(rationals []*big.Rat) (v linear.Vector, ok bool) {
	scale := big.NewInt(1)
	for _, q := range rationals {
		scale = LCM(scale, q.Denom())
		if TooLong(scale) {
			return nil, false
		}
	}
	for _, q := range rationals {
		x := new(big.Int).Quo(scale, q.Denom())
		x.Mul(x, q.Num())
		if TooLong(x) {
			return nil, false
		}
		v = append(v, x)
	}
	return v, true
}
