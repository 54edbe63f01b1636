// Package meester runs Meester's algorithm, in any dimension: on [Integers], on [Reals], and
// beyond the elements that are wanted, to prove what follows ([LookAhead]). The living masts
// take turns, and each takes all the others as often as it can.
package meester

import (
	"math/big"

	"farey/geom/internal/mastset"
)

// A Writer receives a fraction. Masts count from 1.
type Writer interface {
	// Put adds an element, whose count may be 0 and must not be changed.
	Put(mast int, count *big.Int)
	// Drop ends a mast after the last element.
	Drop(mast int)
	// Reserve makes room for some more elements.
	Reserve(elements int)
}

// A Divergence tells when the remainder first lay in a corner of the divergence set.
type Divergence struct {
	Found    bool
	Elements int  // that were written by then
	Settled  bool // it was found, or never will be
}

// dominance returns the factor k of the divergence set's inequality k·max > sum.
func dominance(dim int) int64 { return int64(max(dim-1, 2)) }

// turns is what the expansions of integers and of reals share.
type turns struct {
	out        Writer
	alive      mastset.Set
	written    int  // the number of elements
	turn       int  // the mast of the next element
	watching   bool // the divergence step is still to be found
	divergence Divergence
}

func newTurns(dim int, out Writer) turns {
	return turns{out: out, alive: mastset.All(dim), turn: 1, watching: true}
}

func (t *turns) dim() int { return len(t.alive) }

// put writes the next element.
func (t *turns) put(count *big.Int) {
	t.out.Put(t.turn, count)
	t.written++
	t.turn = t.alive.After(t.turn)
}

// drop ends a mast, unless it has ended already.
func (t *turns) drop(mast int) {
	if !t.alive[mast-1] {
		return
	}
	t.alive[mast-1] = false
	t.out.Drop(mast)
	if t.turn == mast {
		t.turn = t.alive.After(mast)
	}
}

// observe notes whether the remainder lies in a corner now. A drop ends the watch too.
func (t *turns) observe(diverges bool) {
	t.watching = !diverges && t.alive.Size() == t.dim()
	t.divergence = Divergence{Found: diverges, Elements: t.written, Settled: !t.watching}
}

var (
	one      = big.NewInt(1)
	minusOne = big.NewInt(-1)
)
