package meester

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
	"farey/geom/internal/real"
)

// A form is an integer combination of the typed coordinates, with an interval
// around its value.
type form struct {
	row linear.Vector
	box real.Interval
}

func zeroForm(dim int) form { return form{linear.Zero[linear.Vector](dim), real.ZeroInterval()} }

func (a form) plus(k *big.Int, b form) form {
	return form{linear.AddMultiple(a.row, k, b.row), a.box.AddMultiple(k, b.box)}
}

// An expansion is a run of Meester's algorithm on real numbers. Intervals decide
// what they can, and the exact numbers decide the rest.
type expansion struct {
	turns
	ctx       context.Context
	vector    real.Vector
	remainder []form
	bits      uint
	tie       linear.Vector // a combination that was found to be zero
}

// guardBits is how much narrower than its value an interval is kept.
const guardBits = 40

func startExpansion(ctx context.Context, v real.Vector, out Writer) (*expansion, error) {
	x := &expansion{turns: newTurns(len(v.Numbers), out), ctx: ctx, vector: v, bits: 64}
	for i, row := range linear.Identity[linear.Vector](x.dim()) {
		x.remainder = append(x.remainder, form{row: row})
		if v.IsZero(i) {
			x.drop(i + 1)
		}
	}
	err := x.refine()
	if err == nil {
		x.watch()
	}
	return x, err
}

// Reals writes the fraction of v up to a number of elements, or to its end. What it has written
// is certain, also after an error, which is [real.ErrUndecided] at a tie. Progress may be nil.
func Reals(ctx context.Context, v real.Vector, out Writer, elements int, progress func(share float64)) (Divergence, error) {
	x, err := startExpansion(ctx, v, out)
	for err == nil && x.alive.Size() > 1 && x.written < elements {
		_, err = x.element()
		reportSquare(progress, x.written, elements)
	}
	return x.divergence, err
}

// reportSquare reports the progress of work whose pieces grow in proportion to their number.
func reportSquare(progress func(float64), done, all int) {
	if progress != nil {
		share := float64(done) / float64(all)
		progress(share * share)
	}
}

// refine doubles the precision, and encloses the remainder anew.
func (x *expansion) refine() error {
	for x.bits *= 2; x.ctx.Err() == nil; x.bits *= 2 {
		if x.bits > real.MaxVectorBits {
			return real.ErrLongVertices
		}
		boxes, ok := x.vector.Enclose(x.ctx, x.bits)
		if !ok {
			continue
		}
		for i, f := range x.remainder {
			box := real.ZeroInterval()
			for k, c := range f.row {
				box = box.AddMultiple(c, boxes[k])
			}
			x.remainder[i].box = box
		}
		return nil
	}
	return x.ctx.Err()
}

// value returns a form as an exact number.
func (x *expansion) value(f form) real.Number { return x.vector.Combination(f.row) }

func (x *expansion) sign(f form) (int, error) {
	if sign := f.box.Sign(); sign != 0 || linear.Equal(f.row, x.tie) {
		return sign, nil
	}
	sign, err := x.value(f).Sign(x.ctx)
	if sign == 0 && err == nil {
		x.tie = f.row
	}
	return sign, err
}

// estimate returns the next element, or one more, refining until that is sure.
func (x *expansion) estimate(mast int) (*big.Int, error) {
	for {
		own := x.remainder[mast-1].box
		sure := true
		var least *big.Int
		for _, m := range x.alive.Others(mast) {
			box := x.remainder[m-1].box
			sure = sure && box.IsNarrow(own.Low, guardBits) && box.Low.Sign() > 0
			if least == nil || box.High.Cmp(least) < 0 {
				least = box.High
			}
		}
		if sure && own.IsNarrow(own.Low, guardBits+uint(max(0, least.BitLen()-own.Low.BitLen()))) {
			return new(big.Int).Quo(least, own.Low), nil
		}
		if err := x.refine(); err != nil {
			return nil, err
		}
	}
}

// element writes the next element, and reports whether it is positive.
func (x *expansion) element() (positive bool, err error) {
	mast := x.turn
	count, err := x.estimate(mast)
	if err != nil {
		return false, err
	}
	next, zeros, over, err := x.try(mast, count)
	if over {
		count.Sub(count, one)
		next, zeros, _, err = x.try(mast, count)
	}
	if err != nil {
		return false, err
	}
	x.remainder = next
	x.put(count)
	for _, m := range zeros {
		x.drop(m)
	}
	if count.Sign() > 0 {
		x.watch()
	}
	return count.Sign() > 0, x.ctx.Err()
}

// try subtracts count times, and reports which coordinates vanish, or that it is too often.
func (x *expansion) try(mast int, count *big.Int) (next []form, zeros []int, over bool, err error) {
	if count.Sign() == 0 {
		return x.remainder, nil, false, nil
	}
	next = slices.Clone(x.remainder)
	minus := new(big.Int).Neg(count)
	for _, m := range x.alive.Others(mast) {
		next[m-1] = next[m-1].plus(minus, next[mast-1])
		sign, failure := x.sign(next[m-1])
		switch {
		case failure != nil:
			err = failure
		case sign < 0:
			return nil, nil, true, nil
		case sign == 0:
			zeros = append(zeros, m)
		}
	}
	return next, zeros, false, err
}

// exceeds reports whether weight times some coordinate exceeds the sum of all.
func (x *expansion) exceeds(weight int64) (bool, error) {
	minusSum := zeroForm(x.dim())
	for _, f := range x.remainder {
		minusSum = minusSum.plus(minusOne, f)
	}
	var undecided error
	for _, f := range x.remainder {
		sign, err := x.sign(minusSum.plus(big.NewInt(weight), f))
		if sign > 0 {
			return true, nil
		}
		undecided = errors.Join(undecided, err)
	}
	return false, undecided
}

// watch looks for the divergence step, which can only fall at the end of an element.
// A tie that cannot be decided ends the watch.
func (x *expansion) watch() {
	if !x.watching {
		return
	}
	holds, err := x.exceeds(dominance(x.dim()))
	x.watching = err == nil
	if x.watching {
		x.observe(holds)
	}
}
