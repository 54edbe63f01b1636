package rules

import (
	"math"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
)

// This file is Lehmer's method for any rule: the leading bits of the remainder
// decide many rounds, and the long numbers are updated once for all of them.

// A leading coordinate is one that is known by its first bits.
type leading struct {
	value, slack int64 // it is within slack of value
	row          Form  // in terms of the coordinates that the batch began with
	mast         int
	// huge says that the value is only a lower bound. Poincaré's algorithm, for one,
	// leaves one coordinate far above the others.
	huge bool
}

// leadingBits are those of a remainder, by role.
type leadingBits struct {
	of [3]leading
	// startError bounds the error of each coordinate at the start. It is 0 if they are exact.
	startError int64
}

// provedMoves are some equal moves that a batch has proved.
type provedMoves struct {
	MastMove
	count int64
}

// A batchRoom is working space that one batch leaves to the next.
type batchRoom struct {
	elements     []provedMoves
	spare        [3]*big.Int
	factor, term big.Int
}

const (
	// machineBits bounds a coordinate so that a form's value fits an int64.
	machineBits = 56
	// unbounded is the upper bound of a value too large to matter.
	unbounded      = math.MaxInt64
	maxBatchRounds = 4096
	// hugeBits is by how much a coordinate must exceed the middle one to be huge.
	hugeBits = 10
)

// leap makes the rounds that the leading bits prove. None of them drops a mast.
func (o *Orbit) leap() {
	o.sharpen()
	if o.err != nil {
		return
	}
	r := o.leadingBits()
	elements := slices.Grow(o.room.elements[:0], 128)
	for range maxBatchRounds {
		next := r
		more, ok := next.round(o.table, elements)
		if !ok {
			break
		}
		r, elements = next, more
	}
	o.room.elements = elements
	if len(elements) == 0 {
		return
	}
	o.catchUp(&r)
	o.out.Reserve(len(elements))
	for i := 0; i < len(elements); {
		e := elements[i]
		for i++; i < len(elements) && elements[i].MastMove == e.MastMove; i++ {
			e.count += elements[i].count
		}
		o.write(e.MastMove, linear.Shared(e.count))
	}
}

func (o *Orbit) leadingBits() (r leadingBits) {
	lengths := [3]int{o.of[0].estimate.BitLen(), o.of[1].estimate.BitLen(), o.of[2].estimate.BitLen()}
	slices.Sort(lengths[:])
	shift := 0
	if lengths[2] > machineBits {
		shift = max(0, min(lengths[2], lengths[1]+hugeBits)-machineBits)
		r.startError = 2 // 1 for the bits left off, and 1 for the noise, which sharpen keeps far below them
	}
	for i, q := range o.of {
		r.of[i] = leading{slack: r.startError, row: coordinate(i + 1), mast: o.masts[i]}
		if q.estimate.BitLen() > shift+machineBits {
			r.of[i].value, r.of[i].huge = 1<<machineBits, true
		} else {
			r.of[i].value = o.room.term.Rsh(q.estimate, uint(shift)).Int64()
		}
	}
	return r
}

// catchUp does to the long numbers what the batch did to their leading bits.
func (o *Orbit) catchUp(r *leadingBits) {
	room := &o.room
	before := o.of
	for i, c := range r.of {
		o.masts[i] = c.mast
		if r.startError == 0 { // the values are exact, and the rows may have overflowed
			o.of[i].estimate.SetInt64(c.value)
			continue
		}
		sum := room.spare[i]
		if sum == nil {
			sum = new(big.Int)
		}
		sum.SetInt64(0)
		for k, factor := range c.row {
			sum.Add(sum, room.term.Mul(before[k].estimate, room.factor.SetInt64(factor)))
		}
		room.spare[i] = before[i].estimate
		o.of[i] = quantity{estimate: sum}
		if o.source != nil {
			for k := range 3 {
				column := linear.Vector{before[0].row[k], before[1].row[k], before[2].row[k]}
				o.of[i].row = append(o.of[i].row, weigh(c.row, column))
			}
		}
	}
}

// round makes a round, or a run of them, and appends its moves to a list. If it
// cannot prove them it reports false, and r is spoilt.
func (r *leadingBits) round(t *Table, elements []provedMoves) ([]provedMoves, bool) {
	b := t.root
	for b.yes != nil {
		switch low, high := r.bounds(&b.form); {
		case low > 0:
			b = b.yes
		case high <= 0:
			b = b.no
		default:
			return nil, false
		}
	}
	masts := [3]int{r.of[0].mast, r.of[1].mast, r.of[2].mast}
	for i := range b.Moves {
		move := &b.Moves[i]
		count, ok := r.move(b, move)
		if !ok {
			return nil, false
		}
		if count > 0 {
			elements = append(elements, provedMoves{move.OnMasts(masts), count})
		}
	}
	if b.Next != Unchanged {
		r.of = Reordered(r.of, b.Next)
	}
	return elements, true
}

// bounds encloses a form's value.
func (r *leadingBits) bounds(form *Form) (low, high int64) {
	var value, slack, towardsHuge int64
	for i, w := range form {
		c := &r.of[i]
		value += w * c.value
		slack += abs(w) * c.slack
		if c.huge {
			towardsHuge = w
		}
	}
	switch {
	case towardsHuge > 0:
		return value - slack, unbounded
	case towardsHuge < 0:
		return -unbounded, value + slack
	}
	return value - slack, value + slack
}

func abs(x int64) int64 { return max(x, -x) }

// move makes one of a leaf's moves, and returns how often. Every coordinate that it
// changes must surely stay positive, which also keeps the rows within a word.
func (r *leadingBits) move(leaf *branch, move *Move) (count int64, ok bool) {
	own := &r.of[move.Role-1]
	first := &r.of[move.Takes[0]-1]
	count = 1
	switch {
	case own.huge || move.All && (first.huge || own.value <= own.slack):
		return 0, false
	case move.All:
		count = first.value / own.value
	case leaf.limits != nil:
		count = r.repetitions(leaf, own)
	}
	for _, role := range move.Takes {
		c := &r.of[role-1]
		c.value -= count * own.value
		for k, x := range own.row {
			c.row[k] -= count * x
		}
		c.slack = r.startError * (abs(c.row[0]) + abs(c.row[1]) + abs(c.row[2]))
		if c.value <= c.slack {
			return 0, false
		}
	}
	return count, !move.All || first.value+first.slack < own.value-own.slack
}

// repetitions returns a lower bound on how many rounds running lead to a leaf.
func (r *leadingBits) repetitions(leaf *branch, own *leading) int64 {
	more := int64(unbounded)
	for i := range leaf.limits {
		l := &leaf.limits[i]
		low, _ := r.bounds(&l.form)
		fall := l.rate * (own.value + own.slack)
		if low <= fall {
			return 1
		}
		more = min(more, (low-1)/fall)
	}
	return more + 1
}
