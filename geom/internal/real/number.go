// Package real is exact arithmetic on the real numbers that can be typed:
// rationals, e, π, radicals, roots of polynomials, exp, log and the circular functions,
// and what the four operations make of them. A number can be enclosed as tightly as
// asked. Its sign is either proved or reported as undecided, never guessed.
package real

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"
)

// MaxDigits bounds the size of every number, and of every value on the way to it.
const MaxDigits = 100_000

const maxBits = 332_193 // the bits of 10^MaxDigits

// ErrTooLong is returned for a value past MaxDigits.
var ErrTooLong = fmt.Errorf("it has more than %d digits; use a smaller number", MaxDigits)

// A Number is a rational combination of 1 and of atoms, the values that are not
// linear in others. Equal atoms cancel, which decides ties such as π+1 against
// 1+π. The zero value is 0. Numbers are immutable.
type Number struct {
	constant *big.Rat
	terms    map[*atom]*big.Rat
}

// A Field makes numbers, and sees that equal expressions share their atoms. It
// and its numbers are for one goroutine at a time.
type Field struct {
	atoms map[string]*atom
}

// Rational returns q as a number.
func Rational(q *big.Rat) Number { return Number{constant: q} }

// Rat returns x as a rational, if it is one by its form.
func (x Number) Rat() (*big.Rat, bool) {
	if x.constant == nil {
		return new(big.Rat), len(x.terms) == 0
	}
	return x.constant, len(x.terms) == 0
}

// IsZero reports whether x is 0 by its form.
func (x Number) IsZero() bool {
	return len(x.terms) == 0 && (x.constant == nil || x.constant.Sign() == 0)
}

// AddMultiple returns x + k·y.
func (x Number) AddMultiple(k *big.Rat, y Number) Number {
	a, _ := x.Rat()
	b, _ := y.Rat()
	sum := Number{constant: new(big.Rat).Mul(k, b), terms: map[*atom]*big.Rat{}}
	if a.Sign() != 0 {
		sum.constant.Add(sum.constant, a)
	}
	maps.Copy(sum.terms, x.terms)
	for at, c := range y.terms {
		term := new(big.Rat).Mul(k, c)
		if old, ok := sum.terms[at]; ok {
			term.Add(term, old)
		}
		sum.terms[at] = term
		if term.Sign() == 0 {
			delete(sum.terms, at)
		}
	}
	return sum
}

// key is a text that two numbers of one field share exactly if their forms agree.
func (x Number) key() string {
	q, _ := x.Rat()
	parts := []string{hex(q)}
	for at, c := range x.terms {
		parts = append(parts, fmt.Sprintf("%s@%d", hex(c), at.id))
	}
	slices.Sort(parts)
	return "(" + strings.Join(parts, "+") + ")"
}

func hex(q *big.Rat) string { return q.Num().Text(16) + "/" + q.Denom().Text(16) }

func (f *Field) intern(key string, at *atom) Number {
	if f.atoms == nil {
		f.atoms = map[string]*atom{}
	}
	if _, ok := f.atoms[key]; !ok {
		at.id = len(f.atoms)
		at.field = f
		f.atoms[key] = at
	}
	return f.atoms[key].number()
}

// E returns Euler's number.
func (f *Field) E() Number { return f.intern("e", &atom{op: euler}) }

// Pi returns π.
func (f *Field) Pi() Number { return f.intern("pi", &atom{op: pi}) }

// Mul returns x·y.
func (f *Field) Mul(x, y Number) Number {
	if q, ok := x.Rat(); ok {
		return y.Scaled(q)
	}
	if q, ok := y.Rat(); ok {
		return x.Scaled(q)
	}
	a, b := x.key(), y.key()
	return f.intern(min(a, b)+"*"+max(a, b), &atom{op: times, args: []Number{x, y}})
}

// Inverse returns 1/x.
func (f *Field) Inverse(ctx context.Context, x Number) (Number, error) {
	sign, err := x.Sign(ctx)
	if err != nil {
		return x, err
	}
	if sign == 0 {
		return x, errors.New("it divides by zero")
	}
	if q, ok := x.Rat(); ok {
		return Rational(new(big.Rat).Inv(q)), nil
	}
	return f.intern("/"+x.key(), &atom{op: inverse, args: []Number{x}}), nil
}

// maxDegree bounds the degree of a radical or a polynomial.
const maxDegree = 64

// Root returns the real k-th root of x, the positive one if there are two.
func (f *Field) Root(ctx context.Context, x Number, k int) (Number, error) {
	sign, err := x.Sign(ctx)
	switch {
	case err != nil || sign == 0:
		return Number{}, err
	case sign < 0 && k%2 == 0:
		return x, errors.New("an even root of a negative number is not real")
	case sign < 0:
		y, err := f.Root(ctx, Number{}.Sub(x), k)
		return Number{}.Sub(y), err
	}
	if q, ok := x.Rat(); ok {
		p, d := floorRoot(q.Num(), k), floorRoot(q.Denom(), k)
		if intPower(p, k).Cmp(q.Num()) == 0 && intPower(d, k).Cmp(q.Denom()) == 0 {
			return Rational(new(big.Rat).SetFrac(p, d)), nil
		}
	}
	return f.intern(fmt.Sprint("root", k, x.key()), &atom{op: radical, args: []Number{x}, degree: k}), nil
}

// Pow returns x to a rational power.
func (f *Field) Pow(ctx context.Context, x Number, exponent *big.Rat) (_ Number, err error) {
	d := exponent.Denom()
	if !d.IsInt64() || d.Int64() > maxDegree {
		return x, fmt.Errorf("the denominator of an exponent can be at most %d", maxDegree)
	}
	if d.Int64() > 1 {
		x, err = f.Root(ctx, x, int(d.Int64()))
	}
	if err == nil && exponent.Sign() < 0 {
		x, err = f.Inverse(ctx, x)
	}
	if err != nil {
		return x, err
	}
	n := new(big.Int).Abs(exponent.Num())
	if q, ok := x.Rat(); ok {
		return rationalPower(q, n)
	}
	if n.Cmp(big.NewInt(maxBits)) > 0 {
		return x, ErrTooLong
	}
	power := Rational(big.NewRat(1, 1))
	for bit := n.BitLen() - 1; bit >= 0; bit-- {
		power = f.Mul(power, power)
		if n.Bit(bit) == 1 {
			power = f.Mul(power, x)
		}
		if err := power.CheckSize(ctx); err != nil {
			return x, err
		}
	}
	return power, nil
}

func rationalPower(q *big.Rat, n *big.Int) (Number, error) {
	least := big.NewInt(int64(max(q.Num().BitLen(), q.Denom().BitLen()) - 1))
	least.Mul(least, n)
	if least.Cmp(big.NewInt(maxBits)) > 0 {
		return Number{}, ErrTooLong
	}
	// Powers of coprime numbers are coprime, so the costly reduction is not needed.
	power := new(big.Rat).SetInt(new(big.Int).Exp(q.Num(), n, nil))
	power.Denom().Exp(q.Denom(), n, nil)
	return Rational(power), nil
}

// TooLong reports whether n has more than MaxDigits digits.
func TooLong(n *big.Int) bool {
	if n.BitLen() != maxBits {
		return n.BitLen() > maxBits
	}
	return n.CmpAbs(intPower(big.NewInt(10), MaxDigits)) >= 0
}

// CheckSize returns ErrTooLong if x, or a rational in it, is past the limit.
func (x Number) CheckSize(ctx context.Context) error {
	q, rational := x.Rat()
	for _, c := range append(slices.Collect(maps.Values(x.terms)), q) {
		if TooLong(c.Num()) || TooLong(c.Denom()) {
			return ErrTooLong
		}
	}
	if rational {
		return nil
	}
	box, bits, err := x.enclosure(ctx, 64)
	if err == nil && max(box.Low.BitLen(), box.High.BitLen())-int(bits) > maxBits {
		return ErrTooLong
	}
	return err
}
