package geom

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"sync"

	"farey/geom/internal/real"
)

// A form is an integer combination of the typed coordinates, with an interval
// around its value.
type form struct {
	row Vector
	box real.Interval
}

func (a form) addMultiple(k *big.Int, b form) form {
	return form{a.row.addMultiple(k, b.row), a.box.AddMultiple(k, b.box)}
}

// An expansion is a run of Meester's algorithm on real numbers. Intervals decide
// what they can, and the exact numbers decide the rest.
type expansion struct {
	*writer
	ctx       context.Context
	numbers   []real.Number
	remainder []form
	bits      uint
	input     Input
	watching  bool
	tie       Vector // a combination that was found to be zero
}

// guardBits is how much narrower than its value an interval is kept.
const guardBits = 40

func expandReal(ctx context.Context, numbers []real.Number, o Options) (*Input, error) {
	x := &expansion{writer: newWriter(len(numbers)), ctx: ctx, numbers: numbers, bits: 64, watching: true}
	for i, row := range identity(x.Dim) {
		x.remainder = append(x.remainder, form{row: row})
		if q, ok := numbers[i].Rat(); ok && q.Sign() == 0 {
			x.drop(i + 1)
		}
	}
	err := x.refine()
	if err == nil {
		x.watch(nil, 0, nil)
	}
	for err == nil && x.alive.size() > 1 && len(x.Elements) < o.Elements {
		if err = x.element(); o.Progress != nil {
			done := float64(len(x.Elements)) / float64(o.Elements)
			o.Progress(done * done)
		}
	}
	in := &x.input
	in.GCD = big.NewInt(1)
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case errors.Is(err, real.ErrUndecided):
		in.Undecided = fmt.Sprintf("cannot decide element %d: two values agree as far as they were computed, and cannot be proved equal", len(x.Elements)+1)
	case err != nil:
		return nil, fmt.Errorf("at element %d: %w", len(x.Elements)+1, err)
	case x.alive.size() == 1:
		in.Fraction = x.finish()
		in.exact = in.Fraction.Pennant()
		return in, nil
	}
	in.Fraction, in.Endless = x.Fraction, err == nil
	var turn sync.Mutex
	in.approximate = func(bits uint) Vector {
		turn.Lock()
		defer turn.Unlock()
		return approximate(numbers, bits)
	}
	return in, nil
}

func encloseAll(ctx context.Context, numbers []real.Number, bits uint) ([]real.Interval, bool) {
	boxes := make([]real.Interval, len(numbers))
	for i, n := range numbers {
		var ok bool
		if boxes[i], ok = n.Enclose(ctx, bits); !ok {
			return nil, false
		}
	}
	return boxes, true
}

func narrow(box real.Interval, beside *big.Int, bits uint) bool {
	return beside.Sign() > 0 && new(big.Int).Sub(box.High, box.Low).BitLen()+int(bits) < beside.BitLen()
}

func approximate(numbers []real.Number, bits uint) Vector {
	for precision := bits + 64; ; precision *= 2 {
		boxes, ok := encloseAll(context.Background(), numbers, precision)
		v := make(Vector, len(boxes))
		for i, box := range boxes {
			v[i] = box.High
		}
		if ok && !slices.ContainsFunc(boxes, func(box real.Interval) bool { return !narrow(box, v.Height(), bits+8) }) {
			return v
		}
	}
}

// maxRealBits stops an expansion whose vertices have far outgrown the digit limit.
const maxRealBits = 1 << 22

// refine doubles the precision, and encloses the remainder anew.
func (x *expansion) refine() error {
	for x.bits *= 2; x.ctx.Err() == nil; x.bits *= 2 {
		if x.bits > maxRealBits {
			return errLongPennant
		}
		boxes, ok := encloseAll(x.ctx, x.numbers, x.bits)
		if !ok {
			continue
		}
		for i, f := range x.remainder {
			box := real.Interval{Low: new(big.Int), High: new(big.Int)}
			for k, c := range f.row {
				box = box.AddMultiple(c, boxes[k])
			}
			x.remainder[i].box = box
		}
		return nil
	}
	return x.ctx.Err()
}

func (x *expansion) sign(f form) (int, error) {
	if sign := f.box.Sign(); sign != 0 || f.row.Equal(x.tie) {
		return sign, nil
	}
	var value real.Number
	for i, c := range f.row {
		value = value.AddMultiple(new(big.Rat).SetInt(c), x.numbers[i])
	}
	sign, err := value.Sign(x.ctx)
	if sign == 0 && err == nil {
		x.tie = f.row
	}
	return sign, err
}

// estimate returns the next element, or one more, refining until that is sure.
func (x *expansion) estimate(mast int) (*big.Int, error) {
	for {
		own, sharp := x.remainder[mast-1].box, true
		var least *big.Int
		for _, m := range x.alive.others(mast) {
			box := x.remainder[m-1].box
			if sharp = sharp && narrow(box, own.Low, guardBits) && box.Low.Sign() > 0; least == nil || box.High.Cmp(least) < 0 {
				least = box.High
			}
		}
		if sharp && narrow(own, own.Low, guardBits+uint(max(0, least.BitLen()-own.Low.BitLen()))) {
			return new(big.Int).Quo(least, own.Low), nil
		}
		if err := x.refine(); err != nil {
			return nil, err
		}
	}
}

func (x *expansion) element() error {
	mast := x.turn()
	count, err := x.estimate(mast)
	if err != nil {
		return err
	}
	next, zeros, over, err := x.try(mast, count)
	if over {
		next, zeros, _, err = x.try(mast, count.Sub(count, one))
	}
	if err != nil {
		return err
	}
	before := x.remainder
	x.remainder = next
	x.put(count)
	for _, m := range zeros {
		x.drop(m)
	}
	if count.Sign() > 0 {
		x.watch(before, mast, count)
	}
	return x.ctx.Err()
}

// after returns the remainder some steps on.
func (x *expansion) after(remainder []form, masts []int, mast int, count *big.Int) []form {
	next, minus := slices.Clone(remainder), new(big.Int).Neg(count)
	for _, m := range masts {
		if m != mast && count.Sign() != 0 {
			next[m-1] = remainder[m-1].addMultiple(minus, remainder[mast-1])
		}
	}
	return next
}

// try subtracts count times, and reports which coordinates vanish, or that it is too often.
func (x *expansion) try(mast int, count *big.Int) (next []form, zeros []int, over bool, err error) {
	others := x.alive.others(mast)
	next = x.after(x.remainder, others, mast, count)
	for _, m := range others {
		switch sign, failure := x.sign(next[m-1]); {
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

// dominated reports whether one coordinate exceeds the sum of the others. A tie
// that cannot be decided ends the watch.
func (x *expansion) dominated(remainder []form) bool {
	minusSum := form{zeroVector(x.Dim), real.Interval{Low: new(big.Int), High: new(big.Int)}}
	for _, f := range remainder {
		minusSum = minusSum.addMultiple(minusOne, f)
	}
	return slices.ContainsFunc(remainder, func(f form) bool {
		sign, err := x.sign(minusSum.addMultiple(big.NewInt(2), f))
		x.watching = x.watching && err == nil
		return sign > 0
	})
}

// watch looks for the divergence step in the element that led from before to the
// present remainder. Only beyond three dimensions can it fall inside one.
func (x *expansion) watch(before []form, mast int, count *big.Int) {
	if !x.watching {
		return
	}
	holds := x.dominated(x.remainder)
	early := new(big.Int)
	if holds && x.Dim > 3 && before != nil {
		all := newWriter(x.Dim).alive.others(0)
		for bit := count.BitLen() - 1; bit >= 0 && x.ctx.Err() == nil; bit-- {
			k := new(big.Int).SetBit(early, bit, 1)
			if k.Cmp(count) < 0 && x.dominated(x.after(before, all, mast, new(big.Int).Sub(count, k))) {
				early = k
			}
		}
	}
	if x.watching && holds {
		x.input.Divergence = early.Sub(x.Steps(), early)
	}
	if x.watching && (holds || x.alive.size() < x.Dim) {
		x.watching, x.input.Settled = false, true
	}
}
