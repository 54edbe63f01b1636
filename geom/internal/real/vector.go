package real

import (
	"context"
	"math/big"

	"farey/geom/internal/linear"
)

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
