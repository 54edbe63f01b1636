package wrap

import (
	"math/big"

	"farey/geom/internal/linear"
)

// No number is changed once it is made, so these are shared.
var (
	zero     = big.NewInt(0)
	one      = big.NewInt(1)
	minusOne = big.NewInt(-1)
)

func negative(a *big.Int) *big.Int      { return new(big.Int).Neg(a) }
func sum(a, b *big.Int) *big.Int        { return new(big.Int).Add(a, b) }
func difference(a, b *big.Int) *big.Int { return new(big.Int).Sub(a, b) }
func product(a, b *big.Int) *big.Int    { return new(big.Int).Mul(a, b) }

// quotient returns a/b rounded down, for a positive b.
func quotient(a, b *big.Int) *big.Int { return new(big.Int).Div(a, b) }

// ceiling returns a/b rounded up, for a positive b.
func ceiling(a, b *big.Int) *big.Int { return negative(quotient(negative(a), b)) }

// nearest returns the integer nearest to a/b, for a positive b.
func nearest(a, b *big.Int) *big.Int { return quotient(sum(a, new(big.Int).Rsh(b, 1)), b) }

// minor returns ad − bc.
func minor(a, b, c, d *big.Int) *big.Int {
	ad := product(a, d)
	return ad.Sub(ad, product(b, c))
}

func opposite(v vector) vector { return linear.Scaled(minusOne, v) }

// combination returns a·v − b·w.
func combination(a *big.Int, v vector, b *big.Int, w vector) vector {
	result := make(vector, len(v))
	for i := range v {
		result[i] = minor(a, b, w[i], v[i])
	}
	return result
}

// A span is the integers between some fractions. The zero value has no fractions yet.
type span struct{ low, high *big.Int }

// include widens the span to the fraction a/b, where b is positive.
func (s *span) include(a, b *big.Int) {
	if low := ceiling(a, b); s.low == nil || low.Cmp(s.low) < 0 {
		s.low = low
	}
	if high := quotient(a, b); s.high == nil || high.Cmp(s.high) > 0 {
		s.high = high
	}
}

// exceeds reports whether the span has more than n integers.
func (s span) exceeds(n int64) bool { return difference(s.high, s.low).Cmp(big.NewInt(n)) >= 0 }

// all yields the integers of the span, rising.
func (s span) all(yield func(*big.Int) bool) {
	for k := s.low; k.Cmp(s.high) <= 0; k = sum(k, one) {
		if !yield(k) {
			return
		}
	}
}
