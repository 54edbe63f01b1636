package real

import (
	"context"
	"math"
	"math/big"
)

// A ball is a number times a power of two, with a bound on its error in the same
// unit. Squaring one takes one long multiplication, where an interval takes four.
type ball struct{ middle, radius *big.Int }

// squared returns b², with the unit 2^−bits.
func (b ball) squared(bits uint) ball {
	middle := new(big.Int).Mul(b.middle, b.middle)
	radius := new(big.Int).Abs(b.middle)
	radius.Lsh(radius, 1)
	radius.Add(radius, b.radius)
	radius.Mul(radius, b.radius)
	radius.Rsh(radius, bits)
	return ball{middle.Rsh(middle, bits), radius.Add(radius, big.NewInt(2))}
}

func (b ball) interval() Interval {
	return Interval{new(big.Int).Sub(b.middle, b.radius), new(big.Int).Add(b.middle, b.radius)}
}

// taylor sums 1 + x/d(1) + x²/(d(1)·d(2)) + …, for |x| < 1/4 in the unit 2^−bits,
// where no divisor is 0.
func taylor(ctx context.Context, x *big.Int, bits uint, divisor func(n int64) int64) ball {
	term := new(big.Int).Lsh(one, bits)
	sum := new(big.Int).Set(term)
	n := int64(1)
	for ; term.Sign() != 0 && ctx.Err() == nil; n++ {
		term.Mul(term, x)
		term.Rsh(term, bits)
		term.Quo(term, big.NewInt(divisor(n)))
		sum.Add(sum, term)
	}
	return ball{sum, big.NewInt(4*n + 4)} // each term is off by less than 3, and so is the tail
}

// halvings returns how often to halve x/2^bits before summing a series. The square
// root balances the terms against the squarings that undo the halving.
func halvings(x *big.Int, bits uint) uint {
	return uint(max(x.BitLen()-int(bits), 0)) + uint(math.Sqrt(float64(bits))/2) + 3
}

// exp encloses e^x for all x in a, which is in the unit 2^−bits. It fails if a is too wide.
func (a Interval) exp(ctx context.Context, bits uint) (Interval, bool) {
	width := new(big.Int).Sub(a.High, a.Low)
	if width.BitLen() >= int(bits) {
		return a, false
	}
	steps := halvings(a.Low, bits)
	guard := steps + 32
	power := taylor(ctx, new(big.Int).Lsh(a.Low, guard-steps), bits+guard, func(n int64) int64 { return n })
	for ; steps > 0 && ctx.Err() == nil; steps-- {
		power = power.squared(bits + guard)
	}
	unit := new(big.Int).Lsh(one, bits)
	spread := Interval{unit, new(big.Int).Add(unit, width.Lsh(width, 1))} // e^w ≤ 1 + 2w for w ≤ 1
	return power.interval().times(spread).shifted(bits + guard), ctx.Err() == nil
}

// cos encloses cos x for all x in a, which is in the unit 2^−bits.
func (a Interval) cos(ctx context.Context, bits uint) (Interval, bool) {
	steps := halvings(a.Low, bits)
	guard := 2*steps + 32
	square := new(big.Int).Mul(a.Low, a.Low)
	square.Lsh(square, guard-2*steps)
	square.Rsh(square, bits)
	c := taylor(ctx, square, bits+guard, func(n int64) int64 { return -2 * n * (2*n - 1) })
	unit := new(big.Int).Lsh(one, bits+guard)
	for ; steps > 0 && ctx.Err() == nil; steps-- { // cos 2t = 2cos²t − 1
		c = c.squared(bits + guard)
		c.middle.Lsh(c.middle, 1)
		c.middle.Sub(c.middle, unit)
		c.radius.Lsh(c.radius, 1)
	}
	width := new(big.Int).Sub(a.High, a.Low)
	c.radius.Add(c.radius, width.Lsh(width, guard)) // the slope is at most 1
	return c.interval().shifted(guard), ctx.Err() == nil
}

// log encloses log x for all x in a, which is in the unit 2^−bits. It fails if a is too wide.
func (a Interval) log(ctx context.Context, bits uint) (Interval, bool) {
	if a.Low.Sign() <= 0 || a.High.BitLen() > a.Low.BitLen()+1 {
		return a, false
	}
	power := a.Low.BitLen() - 1 - int(bits) // x is 2^power times a number from 1 to 4
	if power >= 0 {
		a = a.shifted(uint(power))
	} else {
		a = Interval{new(big.Int).Lsh(a.Low, uint(-power)), new(big.Int).Lsh(a.High, uint(-power))}
	}
	box, ok := a.moderateLog(ctx, bits)
	if !ok || power == 0 {
		return box, ok
	}
	two := new(big.Int).Lsh(one, bits+1)
	logTwo, ok := Interval{two, two}.moderateLog(ctx, bits)
	if !ok {
		return a, false
	}
	return box.AddMultiple(big.NewInt(int64(power)), logTwo), true
}

// moderateLog is log for numbers from 1 to 4. With a guess y of half the precision,
// z = x/e^y is near 1, and 1 − 1/z ≤ log z ≤ z − 1.
func (a Interval) moderateLog(ctx context.Context, bits uint) (Interval, bool) {
	guess := new(big.Int)
	if bits <= 96 {
		x, _ := new(big.Float).SetInt(a.Low).Float64()
		big.NewFloat(math.Ldexp(math.Log(math.Ldexp(x, -int(bits))), int(bits))).Int(guess)
	} else {
		spare := bits/2 - 16
		estimate, ok := Interval{a.Low, a.Low}.shifted(spare).moderateLog(ctx, bits-spare)
		if !ok {
			return a, false
		}
		guess.Lsh(estimate.Low, spare)
	}
	minus := new(big.Int).Neg(guess)
	inverse, ok := Interval{minus, minus}.exp(ctx, bits)
	if !ok {
		return a, false
	}
	z := a.times(inverse).shifted(bits)
	unit := new(big.Int).Lsh(one, bits)
	low := new(big.Int).Lsh(one, 2*bits)
	low.Quo(low, z.Low)
	low.Sub(unit, low.Add(low, one))
	high := new(big.Int).Sub(z.High, unit)
	return Interval{low.Add(low, guess), high.Add(high, guess)}, true
}
