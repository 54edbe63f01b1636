package real

import (
	"math"
	"math/big"
)

// series sums the terms from..to−1 of a series by binary splitting. Term n is the
// one before it, or 1, times ratio(n) = p/q. The sum is t/q.
func series(from, to int64, ratio func(n int64) (p, q int64)) (p, q, t *big.Int) {
	if to-from == 1 {
		a, b := ratio(from)
		return big.NewInt(a), big.NewInt(b), big.NewInt(a)
	}
	p1, q1, t1 := series(from, (from+to)/2, ratio)
	p2, q2, t2 := series((from+to)/2, to, ratio)
	t1.Add(t1.Mul(t1, q2), t2.Mul(t2, p1))
	return p1.Mul(p1, p2), q1.Mul(q1, q2), t1
}

// onePlus returns ⌊factor·2^bits·(1 + the first terms of a series)⌋.
func onePlus(factor *big.Rat, bits uint, terms int64, ratio func(int64) (int64, int64)) *big.Int {
	_, q, t := series(1, terms+1, ratio)
	t.Lsh(t.Mul(t.Add(t, q), factor.Num()), bits)
	return t.Quo(t, q.Mul(q, factor.Denom()))
}

// encloseE sums 1/n! until the terms are below 2^−bits.
func encloseE(bits uint) Interval {
	terms := int64(1)
	for size := 0.0; size < float64(bits)+4; size += math.Log2(float64(terms)) {
		terms++
	}
	x := onePlus(big.NewRat(1, 1), bits, terms, func(n int64) (int64, int64) { return 1, n })
	return Interval{x, x}.widened(2)
}

// enclosePi uses Machin's formula π = 16·arctan(1/5) − 4·arctan(1/239), each by
// Euler's series, whose terms are positive and fall faster than (1+m²)^−n.
func enclosePi(bits uint) Interval {
	arctan := func(factor, m int64) *big.Int {
		terms := int64(float64(bits+8)/math.Log2(float64(1+m*m))) + 1
		return onePlus(big.NewRat(factor*m, 1+m*m), bits, terms, func(n int64) (int64, int64) {
			return 2 * n, (2*n + 1) * (1 + m*m)
		})
	}
	x := arctan(16, 5)
	x.Sub(x, arctan(4, 239))
	return Interval{x, x}.widened(3)
}
