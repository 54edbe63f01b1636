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

// Sign returns the sign of x, or ErrUndecided. An algebraic number is proved zero
// by enclosing it more tightly than any non-zero number of its size and degree
// could be.
func (x Number) Sign(ctx context.Context) (int, error) {
	if q, ok := x.Rat(); ok {
		return q.Sign(), nil
	}
	m := measurer{sizes: map[*atom]size{}, degree: 1, algebraic: true}
	s := m.number(x)
	gap := s.top*(m.degree-1) + s.bottom + 2 // a non-zero x exceeds 2^−gap
	limit := min(searchBits+8*(s.top+s.bottom), maxPrecision)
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
		if bits = used; float64(bits) > limit {
			return 0, ErrUndecided
		}
	}
}

// A size describes an algebraic number as a quotient of two algebraic integers,
// by the binary logarithms of bounds on all their conjugates. The norm of a
// non-zero algebraic integer is at least 1, which keeps the number away from zero.
type size struct{ top, bottom float64 }

// A measurer finds sizes, and the degree of a field that holds all it has met.
type measurer struct {
	sizes     map[*atom]size
	degree    float64
	algebraic bool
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
		greatest, bottom = max(greatest, t.top-t.bottom), bottom+t.bottom
	}
	return size{math.Ceil(greatest + bottom + math.Log2(float64(len(terms)))), bottom}
}

func (m *measurer) atom(at *atom) size {
	s, ok := m.sizes[at]
	if ok {
		return s
	}
	switch at.op {
	case euler, pi:
		m.algebraic, s = false, size{2, 0}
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
