package real

import (
	"context"
	"errors"
	"math"
	"math/big"
)

// ErrUndecided is returned for a number that cannot be told from zero.
var ErrUndecided = errors.New("it cannot be told from zero, nor proved to be zero")

// searchBits is how far past the size of its own rationals a number is followed
// before its sign is called undecided.
const searchBits = 1 << 16

// proofBits is how far it is followed if that is sure to decide.
const proofBits = 1 << 18

// formulaBits is how near zero a number must come before its formula is worked out.
const formulaBits = 256

// Sign returns the sign of x, or ErrUndecided. An algebraic number is proved zero
// by enclosing it more tightly than any non-zero number of its size and degree
// could be. Any other is proved zero if its formula cancels.
func (x Number) Sign(ctx context.Context) (int, error) {
	if q, ok := x.Rat(); ok {
		return q.Sign(), nil
	}
	if at, c := x.single(); at != nil && at.op == exponential { // however small it is
		return c.Sign(), nil
	}
	m := x.measure()
	gap := m.top*(m.degree-1) + m.bottom + 2 // a non-zero x exceeds 2^−gap
	limit := min(searchBits+8*(m.top+m.bottom), maxPrecision)
	if m.algebraic && gap < proofBits {
		limit = max(limit, 2*gap)
	}
	expanded := false
	for bits := uint(64); ; bits *= 2 {
		box, used, err := x.enclosure(ctx, bits)
		if err != nil {
			return 0, err
		}
		if box.Sign() != 0 {
			return box.Sign(), nil
		}
		known := float64(used) - float64(max(box.Low.BitLen(), box.High.BitLen()))
		if m.algebraic && known > gap {
			return 0, nil
		}
		if !m.algebraic && !expanded && used >= formulaBits {
			if x.isIdenticallyZero(ctx) {
				return 0, nil
			}
			expanded = true
		}
		bits = used
		if float64(bits) > limit {
			return 0, ErrUndecided
		}
	}
}

// A size describes an algebraic number as a quotient of two algebraic integers,
// by the binary logarithms of bounds on all their conjugates. The norm of a
// non-zero algebraic integer is at least 1, which keeps the number away from zero.
type size struct{ top, bottom float64 }

// A measurement is a number's size, and a bound on its degree if it is algebraic by its form.
type measurement struct {
	size
	degree    float64
	algebraic bool
}

// A measurer finds sizes, and the degree of a field that holds all it has met.
type measurer struct {
	measurement
	sizes map[*atom]size
	order *big.Int // all the cosines met lie in the field of this root of unity
}

func (x Number) measure() measurement {
	m := measurer{measurement{degree: 1, algebraic: true}, map[*atom]size{}, big.NewInt(1)}
	m.size = m.number(x)
	m.degree *= max(totient(m.order)/2, 1)
	return m.measurement
}

// totient returns Euler's function of n, or for a large n an upper bound.
func totient(n *big.Int) float64 {
	if n.BitLen() > 32 {
		return math.Ldexp(1, n.BitLen())
	}
	result, left := n.Int64(), n.Int64()
	for p := int64(2); p*p <= left; p++ {
		if left%p == 0 {
			result -= result / p
		}
		for left%p == 0 {
			left /= p
		}
	}
	if left > 1 {
		result -= result / left
	}
	return float64(result)
}

func rationalSize(q *big.Rat) size {
	return size{float64(q.Num().BitLen()), float64(q.Denom().BitLen())}
}

func (a size) times(b size) size { return size{a.top + b.top, a.bottom + b.bottom} }

func (m *measurer) number(x Number) size {
	q, _ := x.Rat()
	terms := []size{rationalSize(q)}
	for at, c := range x.terms {
		terms = append(terms, rationalSize(c).times(m.atom(at)))
	}
	greatest, bottom := math.Inf(-1), 0.0
	for _, t := range terms {
		greatest = max(greatest, t.top-t.bottom)
		bottom += t.bottom
	}
	return size{math.Ceil(greatest + bottom + math.Log2(float64(len(terms)))), bottom}
}

func (m *measurer) atom(at *atom) size {
	s, ok := m.sizes[at]
	if ok {
		return s
	}
	switch at.op {
	case euler, pi, exponential, logarithm:
		m.algebraic = false
		s = size{2, 0}
	case cosine: // at a rational angle, twice it is the sum of two roots of unity
		s = size{1, 1}
		if at.angle == nil {
			m.algebraic = false
		} else {
			m.order = LCM(m.order, new(big.Int).Lsh(at.angle.Denom(), 1))
		}
	case times:
		s = m.number(at.args[0]).times(m.number(at.args[1]))
	case inverse:
		s = m.number(at.args[0])
		s.top, s.bottom = s.bottom, s.top
	case radical:
		s = m.number(at.args[0])
		s.top = math.Ceil((s.top + float64(at.degree-1)*s.bottom) / float64(at.degree))
	case polynomialRoot:
		s = size{float64(at.root.p.bits() + 1), float64(at.root.p.leading().BitLen())}
	}
	m.degree *= float64(max(at.degree, 1))
	m.sizes[at] = s
	return s
}
