package rules

import (
	"context"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
	"farey/geom/internal/real"
)

// A quantity is an integer combination of a vector's coordinates. For an integer
// vector the estimate is its value, and it needs no row.
type quantity struct {
	estimate *big.Int
	row      linear.Vector
}

// plus returns a + k·b.
func (a quantity) plus(k *big.Int, b quantity) quantity {
	sum := quantity{estimate: new(big.Int).Mul(k, b.estimate)}
	sum.estimate.Add(sum.estimate, a.estimate)
	if a.row != nil {
		sum.row = linear.AddMultiple(a.row, k, b.row)
	}
	return sum
}

func (a quantity) isZero() bool { return a.estimate.Sign() == 0 && linear.IsZero(a.row) }

// A remainder is what an algorithm has left of a vector of three coordinates, by
// role. Its answers are exact. For a real vector estimates give those that they
// can, and the typed numbers give the rest. After an error, answers mean nothing.
type remainder struct {
	ctx    context.Context
	of     [3]quantity
	err    error
	source *real.Vector // nil for an integer vector
	// The typed numbers are estimated to precision binary places, and the estimates
	// are wrong in their last few bits at most.
	precision uint
	wrongBits int
	scratch   big.Int
}

func integerRemainder(ctx context.Context, v linear.Vector) *remainder {
	r := &remainder{ctx: ctx}
	for i, x := range linear.Clone(v) {
		r.of[i].estimate = x
	}
	return r
}

func realRemainder(ctx context.Context, v real.Vector) *remainder {
	r := &remainder{ctx: ctx, source: &v, precision: 128}
	for i, row := range linear.Identity[linear.Vector](3) {
		if v.IsZero(i) {
			row = linear.Zero[linear.Vector](3)
		}
		r.of[i] = quantity{new(big.Int), row}
	}
	return r
}

// noise bounds the bits of the error in a quantity's estimate.
func (r *remainder) noise(q quantity) int {
	if r.source == nil {
		return 0
	}
	return max(q.row[0].BitLen(), q.row[1].BitLen(), q.row[2].BitLen()) + 2 + r.wrongBits
}

// spareBits is how many correct bits the quotient of two estimates has after its point.
const spareBits = 200

// sharpen raises the precision until the estimates give every quotient of two
// coordinates that are not zero.
func (r *remainder) sharpen() {
	for r.source != nil && r.err == nil && !r.isSharp() {
		r.precision *= 2
		if r.precision > real.MaxVectorBits {
			r.err = real.ErrLongVertices
			return
		}
		boxes, ok := r.source.Enclose(r.ctx, r.precision)
		r.err = r.ctx.Err()
		if ok {
			r.estimateFrom(boxes)
		}
	}
}

func (r *remainder) isSharp() bool {
	var longest, noise int
	for _, q := range r.of {
		longest = max(longest, q.estimate.BitLen())
		noise = max(noise, r.noise(q))
	}
	return !slices.ContainsFunc(r.of[:], func(q quantity) bool {
		length := q.estimate.BitLen()
		return !q.isZero() && length-noise < longest-length+spareBits
	})
}

func (r *remainder) estimateFrom(boxes []real.Interval) {
	r.wrongBits = 0
	for _, box := range boxes {
		r.wrongBits = max(r.wrongBits, new(big.Int).Sub(box.High, box.Low).BitLen())
	}
	for i, q := range r.of {
		sum := new(big.Int)
		for k, c := range q.row {
			sum.Add(sum, new(big.Int).Mul(c, boxes[k].Low))
		}
		r.of[i].estimate = sum
	}
}

// weigh returns a form's value on the remainder.
func (r *remainder) weigh(form Form) quantity {
	q := quantity{estimate: weighInto(new(big.Int), form, r.estimates())}
	if r.source != nil {
		for k := range 3 {
			q.row = append(q.row, weigh(form, linear.Vector{r.of[0].row[k], r.of[1].row[k], r.of[2].row[k]}))
		}
	}
	return q
}

// isPositive reports whether a form is positive on the remainder.
func (r *remainder) isPositive(form Form) bool {
	if r.source == nil {
		return weighInto(&r.scratch, form, r.estimates()).Sign() > 0
	}
	return r.sign(r.weigh(form)) > 0
}

func (r *remainder) estimates() [3]*big.Int {
	return [3]*big.Int{r.of[0].estimate, r.of[1].estimate, r.of[2].estimate}
}

func (r *remainder) sign(q quantity) int {
	if r.source == nil || r.err != nil || q.estimate.BitLen() > r.noise(q) {
		return q.estimate.Sign()
	}
	sign, err := r.source.Combination(q.row).Sign(r.ctx)
	r.err = err
	return sign
}

// divide returns the floor of a form's value, which is not negative, over a role's
// coordinate, which is positive, and whether nothing is left over.
func (r *remainder) divide(form Form, role int) (quotient *big.Int, exact bool) {
	r.sharpen()
	if r.err != nil {
		return new(big.Int), false
	}
	top, bottom := r.weigh(form), r.of[role-1]
	if r.source == nil {
		quotient, left := new(big.Int).QuoRem(top.estimate, bottom.estimate, new(big.Int))
		return quotient, left.Sign() == 0
	}
	// The nearest integer to the quotient of the estimates is right, or one too many.
	quotient = new(big.Int).Rsh(bottom.estimate, 1)
	quotient.Div(quotient.Add(quotient, top.estimate), bottom.estimate)
	sign := r.sign(top.plus(new(big.Int).Neg(quotient), bottom))
	if sign < 0 {
		quotient.Sub(quotient, one)
	}
	return quotient, sign == 0
}

// subtract takes a multiple of one role's coordinate from another's, and returns
// the sign of what is left.
func (r *remainder) subtract(from int, count *big.Int, role int) int {
	if r.source == nil {
		x := r.of[from-1].estimate
		return x.Sub(x, linear.Times(count, r.of[role-1].estimate, &r.scratch)).Sign()
	}
	left := r.of[from-1].plus(new(big.Int).Neg(count), r.of[role-1])
	sign := r.sign(left)
	if sign == 0 {
		left = quantity{new(big.Int), linear.Zero[linear.Vector](3)}
	}
	r.of[from-1] = left
	return sign
}

// length returns the number of binary digits in all coordinates together.
func (r *remainder) length() int {
	return r.of[0].estimate.BitLen() + r.of[1].estimate.BitLen() + r.of[2].estimate.BitLen()
}
