package geom

import (
	"context"
	"math"
	"math/big"
	"strconv"
	"strings"

	"farey/geom/internal/real"
)

// A Quantity is a number that is not negative, and need not be whole.
type Quantity struct {
	Value *big.Rat
	// Exact says that Value is the number itself. Otherwise it is right to 18 digits.
	Exact bool
}

// quantityBits is the relative precision of a quantity that is not exact.
const quantityBits = 80

// String formats q as "2/3" if it is exact, and else to ten significant digits.
func (q Quantity) String() string {
	if q.Exact {
		return q.Value.RatString()
	}
	text := q.Decimal(10)
	if len(text) == 10 && !strings.Contains(text, ".") { // it would pass for an exact integer
		return text[:1] + "." + text[1:] + "e9"
	}
	return text
}

// Decimal rounds q to some significant digits, from 1 up, as in "0.4142" or "3.679e-12".
// It keeps the zeros at the end, which tell a rounded number from an exact one.
func (q Quantity) Decimal(digits int) string {
	if q.Value.Sign() == 0 {
		return "0"
	}
	// The estimate is at most two too low.
	exponent := int(math.Floor(float64(q.Value.Num().BitLen()-q.Value.Denom().BitLen()-1) * math.Log10(2)))
	figures := q.rounded(digits - 1 - exponent)
	for len(figures) > digits {
		exponent++
		figures = q.rounded(digits - 1 - exponent)
	}
	switch {
	case exponent < -4 || exponent >= digits:
		return strings.TrimSuffix(figures[:1]+"."+figures[1:], ".") + "e" + strconv.Itoa(exponent)
	case exponent < 0:
		return "0." + strings.Repeat("0", -exponent-1) + figures
	}
	return strings.TrimSuffix(figures[:exponent+1]+"."+figures[exponent+1:], ".")
}

// rounded returns the digits of the integer nearest to q·10^power.
func (q Quantity) rounded(power int) string {
	top := new(big.Int).Lsh(q.Value.Num(), 1)
	bottom := new(big.Int).Set(q.Value.Denom())
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(power, -power))), nil)
	if power > 0 {
		top.Mul(top, scale)
	} else {
		bottom.Mul(bottom, scale)
	}
	top.Quo(top.Add(top, bottom), bottom)
	return top.Rsh(top, 1).String()
}

func (q Quantity) times(n *big.Int) Quantity {
	value := new(big.Rat).SetInt(n)
	return Quantity{value.Mul(value, q.Value), q.Exact || n.Sign() == 0}
}

// sharp returns the number in an interval with the unit 2^−bits, if that is narrow enough.
func sharp(box real.Interval, bits uint) (Quantity, bool) {
	exact := box.Low.Cmp(box.High) == 0
	if !exact && !box.IsNarrow(box.Low, quantityBits) {
		return Quantity{}, false
	}
	spare := uint(0)
	if !exact { // a short numerator spares the reduction of the fraction
		spare = min(uint(box.Low.BitLen()-quantityBits), bits)
	}
	top := new(big.Int).Rsh(box.Low, spare)
	if !exact { // so that it is never a short fraction by chance
		top.SetBit(top, 0, 1)
	}
	return Quantity{new(big.Rat).SetFrac(top, new(big.Int).Lsh(one, bits-spare)), exact}, true
}

// quantityOf returns a positive number, exactly if it can be proved rational.
func quantityOf(ctx context.Context, field *real.Field, x real.Number) Quantity {
	if q, ok := x.Rat(); ok {
		return Quantity{q, true}
	}
	if r := field.Ratio(ctx, x, real.Rational(big.NewRat(1, 1))); r.Nature == real.IsRational {
		return Quantity{r.Value, true}
	}
	quantities, err := encloserOf([]real.Number{x}).quantities(ctx)
	if err != nil {
		return Quantity{new(big.Rat), false}
	}
	return quantities[0]
}

// An encloser returns intervals around some numbers, in the unit 2^−bits. They narrow as
// bits grow. It may fail for too few bits.
type encloser func(ctx context.Context, bits uint) ([]real.Interval, bool)

func encloserOf(numbers []real.Number) encloser { return real.Vector{Numbers: numbers}.Enclose }

// quantities refines until every number is sharp. Each must be positive, or enclosed as exactly 0.
func (enclose encloser) quantities(ctx context.Context) ([]Quantity, error) {
	for bits := uint(2 * quantityBits); bits <= real.MaxVectorBits; bits *= 2 {
		boxes, ok := enclose(ctx, bits)
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		quantities := make([]Quantity, len(boxes))
		for i := 0; ok && i < len(boxes); i++ {
			quantities[i], ok = sharp(boxes[i], bits)
		}
		if ok {
			return quantities, nil
		}
	}
	return nil, real.ErrLongVertices
}

// direction returns an integer vector whose direction is the numbers' to within 2^−bits.
func (enclose encloser) direction(bits uint) Vector {
	for precision := bits + 64; ; precision *= 2 {
		boxes, ok := enclose(context.Background(), precision)
		v := make(Vector, len(boxes))
		for i, box := range boxes {
			v[i] = box.High
		}
		for _, box := range boxes {
			ok = ok && box.IsNarrow(v.Height(), bits+8)
		}
		if ok {
			return v
		}
	}
}
