package wrap

import (
	"math/big"

	"farey/geom/internal/linear"
)

// Reduce makes two or three independent rows short and nearly orthogonal, in place, by
// unimodular steps. Only their first coordinates are measured; the others are carried along.
func Reduce(rows []vector, measured int) {
	dot := func(i, j int) *big.Int { return linear.Dot(rows[i][:measured], rows[j][:measured]) }
	for {
		a := dot(0, 0)
		var c *big.Int
		for {
			rows[1] = linear.AddMultiple(rows[1], negative(nearest(dot(0, 1), a)), rows[0])
			if c = dot(1, 1); c.Cmp(a) >= 0 {
				break
			}
			rows[0], rows[1], a = rows[1], rows[0], c
		}
		if len(rows) == 2 {
			return
		}
		b, p, q := dot(0, 1), dot(0, 2), dot(1, 2)
		area := minor(a, b, b, c)
		rows[2] = linear.AddMultiple(rows[2], negative(nearest(minor(p, b, q, c), area)), rows[0])
		rows[2] = linear.AddMultiple(rows[2], negative(nearest(minor(a, p, b, q), area)), rows[1])
		if dot(2, 2).Cmp(c) >= 0 {
			return
		}
		rows[1], rows[2] = rows[2], rows[1]
	}
}
