package real

import (
	"context"
	"math/big"
	"slices"
)

// An Interval encloses a number times a power of two.
type Interval struct{ Low, High *big.Int }

type operation int

const (
	euler operation = iota
	pi
	times
	inverse
	radical
	polynomialRoot
	exponential
	logarithm
	cosine
)

// An atom is a value that is not linear in others.
type atom struct {
	id      int
	field   *Field
	op      operation
	args    []Number
	degree  int // of a radical or a polynomial's root
	root    *isolated
	angle   *big.Rat // of a cosine, over π, if that is rational
	ofPrime bool     // it is the logarithm of a prime

	// These are kept once they have been needed.
	formula  *formula
	radicand *Nature

	bits uint // the precision of box; 0 before the first enclosure
	box  Interval
}

var one = big.NewInt(1)

// Enclose returns an interval around x·2^bits. It narrows as bits grow. With too
// few bits to keep a divisor from zero, or a cancelled context, ok is false.
func (x Number) Enclose(ctx context.Context, bits uint) (box Interval, ok bool) {
	q, _ := x.Rat()
	unit := new(big.Int).Lsh(one, bits)
	box = Interval{unit, unit}.scaled(q)
	for at, c := range x.terms {
		term, ok := at.enclose(ctx, bits)
		if !ok {
			return box, false
		}
		term = term.scaled(c)
		box.Low.Add(box.Low, term.Low)
		box.High.Add(box.High, term.High)
	}
	return box, true
}

// maxPrecision bounds the search for any enclosure at all.
const maxPrecision = 1 << 21

// enclosure is Enclose at the first precision from bits up that gives an interval.
func (x Number) enclosure(ctx context.Context, bits uint) (Interval, uint, error) {
	for limit := max(bits, maxPrecision); bits <= limit && ctx.Err() == nil; bits *= 2 {
		box, ok := x.Enclose(ctx, bits)
		if ok {
			return box, bits, nil
		}
	}
	if ctx.Err() != nil {
		return Interval{}, 0, ctx.Err()
	}
	return Interval{}, 0, ErrTooLong
}

func (at *atom) enclose(ctx context.Context, bits uint) (Interval, bool) {
	if at.bits >= bits {
		return at.box.shifted(at.bits - bits), true
	}
	args := make([]Interval, len(at.args))
	for i, x := range at.args {
		box, ok := x.Enclose(ctx, bits)
		if !ok {
			return Interval{}, false
		}
		args[i] = box
	}
	if ctx.Err() != nil {
		return Interval{}, false
	}
	box, ok := at.apply(ctx, args, bits)
	if ok {
		at.bits, at.box = bits, box
	}
	return box, ok
}

// apply encloses an atom, given enclosures of its arguments.
func (at *atom) apply(ctx context.Context, args []Interval, bits uint) (Interval, bool) {
	switch at.op {
	case euler:
		return encloseE(bits), true
	case pi:
		return enclosePi(bits), true
	case times:
		return args[0].times(args[1]).shifted(bits), true
	case inverse:
		return args[0].inverse(bits)
	case radical:
		return args[0].root(at.degree, bits), true
	case exponential:
		return args[0].exp(ctx, bits)
	case logarithm:
		return args[0].log(ctx, bits)
	case cosine:
		return args[0].cos(ctx, bits)
	}
	return at.root.enclose(ctx, bits)
}

// inverse encloses 1/x for all x in a, unless a holds zero.
func (a Interval) inverse(bits uint) (Interval, bool) {
	if a.Sign() == 0 {
		return a, false
	}
	unit := new(big.Int).Lsh(one, 2*bits)
	return Interval{new(big.Int).Quo(unit, a.High), new(big.Int).Quo(unit, a.Low)}.widened(1), true
}

// Sign returns the sign of the whole interval, or 0 if it holds zero.
func (a Interval) Sign() int {
	if a.Low.Sign() == a.High.Sign() {
		return a.Low.Sign()
	}
	return 0
}

// ZeroInterval returns the interval that holds 0 alone.
func ZeroInterval() Interval { return Interval{new(big.Int), new(big.Int)} }

// IsNarrow reports whether the width is less than 2^−bits of a number, and that number is positive.
func (a Interval) IsNarrow(beside *big.Int, bits uint) bool {
	return beside.Sign() > 0 && new(big.Int).Sub(a.High, a.Low).BitLen()+int(bits) < beside.BitLen()
}

// AddMultiple returns an interval around a + k·b.
func (a Interval) AddMultiple(k *big.Int, b Interval) Interval {
	if k.Sign() < 0 {
		b.Low, b.High = b.High, b.Low
	}
	low, high := new(big.Int).Mul(k, b.Low), new(big.Int).Mul(k, b.High)
	return Interval{low.Add(low, a.Low), high.Add(high, a.High)}
}

func (a Interval) widened(by int64) Interval {
	k := big.NewInt(by)
	return Interval{new(big.Int).Sub(a.Low, k), new(big.Int).Add(a.High, k)}
}

// shifted divides by 2^bits, rounding outward.
func (a Interval) shifted(bits uint) Interval {
	high := new(big.Int).Neg(a.High)
	return Interval{new(big.Int).Rsh(a.Low, bits), high.Neg(high.Rsh(high, bits))}
}

// scaled multiplies by q, rounding outward.
func (a Interval) scaled(q *big.Rat) Interval {
	b := ZeroInterval().AddMultiple(q.Num(), a)
	if !q.IsInt() {
		b.Low.Div(b.Low, q.Denom())
		b.High.Neg(b.High.Div(b.High.Neg(b.High), q.Denom()))
	}
	return b
}

func (a Interval) times(b Interval) Interval {
	products := []*big.Int{
		new(big.Int).Mul(a.Low, b.Low), new(big.Int).Mul(a.Low, b.High),
		new(big.Int).Mul(a.High, b.Low), new(big.Int).Mul(a.High, b.High),
	}
	return Interval{slices.MinFunc(products, (*big.Int).Cmp), slices.MaxFunc(products, (*big.Int).Cmp)}
}

// root encloses the k-th root of a positive number.
func (a Interval) root(k int, bits uint) Interval {
	low, shift := new(big.Int), bits*uint(k-1)
	if a.Low.Sign() > 0 {
		low = floorRoot(new(big.Int).Lsh(a.Low, shift), k)
	}
	high := low
	if a.High.Cmp(a.Low) != 0 {
		high = floorRoot(new(big.Int).Lsh(a.High, shift), k)
	}
	return Interval{low, new(big.Int).Add(high, one)}
}

func intPower(x *big.Int, k int) *big.Int { return new(big.Int).Exp(x, big.NewInt(int64(k)), nil) }

// floorRoot returns ⌊x^(1/k)⌋ for x ≥ 0, by Newton's method from the root of the
// leading half.
func floorRoot(x *big.Int, k int) *big.Int {
	if x.Sign() == 0 {
		return new(big.Int)
	}
	size := uint((x.BitLen() + k - 1) / k)
	r := new(big.Int).Lsh(one, size)
	if half := size / 2; half > 4 {
		r = floorRoot(new(big.Int).Rsh(x, half*uint(k)), k)
		r.Lsh(r.Add(r, one), half)
	}
	for {
		next := new(big.Int).Quo(x, intPower(r, k-1))
		next.Add(next, new(big.Int).Mul(r, big.NewInt(int64(k-1))))
		next.Quo(next, big.NewInt(int64(k)))
		if next.Cmp(r) >= 0 {
			return r
		}
		r = next
	}
}
