package rules

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
	"farey/geom/internal/mastset"
	"farey/geom/internal/real"
)

// A Writer receives a fraction.
type Writer interface {
	// Move adds some equal moves, to the last element if that has the same. It returns the
	// number of elements, and must change neither argument.
	Move(mast int, takes []int, count *big.Int) (elements int)
	// Drop ends a mast after the last element.
	Drop(mast int)
	// Reserve makes room for some more elements.
	Reserve(elements int)
}

// discard is the writer for rounds whose moves are not wanted.
type discard struct{}

func (discard) Move(int, []int, *big.Int) int { return 0 }
func (discard) Drop(int)                      {}
func (discard) Reserve(int)                   {}

// An Orbit is the way of one vector through a rule's rounds.
type Orbit struct {
	*remainder
	table   *Table
	masts   [3]int // of each role
	alive   mastset.Set
	out     Writer
	written int // the number of elements
	room    batchRoom
}

// Integers starts the orbit of three integers, none negative and not all zero.
func (t *Table) Integers(ctx context.Context, v linear.Vector, out Writer) *Orbit {
	return t.start(integerRemainder(ctx, v), out)
}

// Reals is [Table.Integers] for real numbers.
func (t *Table) Reals(ctx context.Context, v real.Vector, out Writer) *Orbit {
	return t.start(realRemainder(ctx, v), out)
}

func (t *Table) start(r *remainder, out Writer) *Orbit {
	o := &Orbit{remainder: r, table: t, masts: Unchanged, alive: mastset.All(3), out: out}
	o.dropZeros()
	return o
}

func (o *Orbit) goesOn() bool { return o.err == nil && o.alive.Size() > 1 }

// dropZeros ends the masts whose coordinate is zero. Two that are left get the
// first two roles, in their order, and go on as in Meester's algorithm.
func (o *Orbit) dropZeros() {
	before := o.alive.Size()
	for role, q := range o.of {
		if mast := o.masts[role]; q.isZero() && o.alive[mast-1] {
			o.alive[mast-1] = false
			o.out.Drop(mast)
		}
	}
	if before == 3 && o.alive.Size() == 2 {
		var roles [3]int
		for i, mast := range append(o.alive.Others(0), o.alive.Gone()...) {
			roles[i] = slices.Index(o.masts[:], mast) + 1
		}
		o.reorder(roles)
		o.table = flatTable()
	}
}

func (o *Orbit) reorder(roles [3]int) {
	o.of = Reordered(o.of, roles)
	o.masts = Reordered(o.masts, roles)
}

// choose puts the rule's questions to the remainder.
func (o *Orbit) choose() *branch {
	o.sharpen()
	b := o.table.root
	for b.yes != nil {
		if o.isPositive(b.form) {
			b = b.yes
		} else {
			b = b.no
		}
	}
	return b
}

var errImpossibleMove = errors.New("at a tie, the rule makes a move that is not possible")

// advance makes a round on the whole numbers, and as many more as surely equal it.
func (o *Orbit) advance() (*branch, Run) {
	leaf := o.choose()
	run := Run{Case: leaf.index, Times: one}
	if leaf.repeats() {
		run.Times = o.repetitions(leaf)
	}
	for _, move := range leaf.Moves {
		if o.err == nil && o.of[move.Role-1].isZero() {
			o.err = errImpossibleMove
		}
		count := run.Times
		if move.All {
			count, _ = o.divide(coordinate(move.Takes[0]), move.Role)
			run.Digits = append(run.Digits, count)
		}
		for _, role := range move.Takes {
			sign := o.subtract(role, count, move.Role)
			if sign < 0 && o.err == nil {
				o.err = errImpossibleMove
			}
		}
		if o.err != nil {
			return leaf, run
		}
		o.write(move.OnMasts(o.masts), count)
	}
	o.reorder(leaf.Next)
	o.dropZeros()
	return leaf, run
}

// coordinate returns the form that is one role's coordinate.
func coordinate(role int) (form Form) {
	form[role-1] = 1
	return form
}

// repetitions returns for how many rounds running the remainder leads to a leaf.
func (o *Orbit) repetitions(leaf *branch) *big.Int {
	var least *big.Int // of the rounds after this one
	for _, l := range leaf.limits {
		more, exact := o.divide(l.form, leaf.Moves[0].Role)
		if exact && l.strict {
			more.Sub(more, one)
		}
		more.Quo(more, big.NewInt(l.rate))
		if least == nil || more.Cmp(least) < 0 {
			least = more
		}
	}
	return least.Add(least, one)
}

// write adds equal moves to the fraction.
func (o *Orbit) write(move MastMove, count *big.Int) {
	if count.Sign() > 0 {
		o.written = o.out.Move(move.Mast(), move.Takes(), count)
	}
}

// A visit is the run of rounds that left a remainder on the orbit.
type visit struct {
	table *Table
	leaf  *branch
	masts [3]int // of each role, before it
	Run
}

// visit is advance, with a record of what was done.
func (o *Orbit) visit() visit {
	v := visit{table: o.table, masts: o.masts}
	v.leaf, v.Run = o.advance()
	return v
}

func (v visit) equal(other visit) bool {
	sameCounts := v.Times.Cmp(other.Times) == 0 && linear.Equal(v.Digits, other.Digits)
	return v.leaf == other.leaf && v.masts == other.masts && sameCounts
}
