package geom

import (
	"math/big"
	"slices"

	"farey/geom/internal/mastset"
)

// A writer assembles a fraction. Its methods in capitals are those that the expansions call.
type writer struct {
	Fraction
	alive mastset.Set
}

func newWriter(dim int) *writer { return writerAfter(Fraction{Dim: dim}) }

func writerAfter(f Fraction) *writer {
	f.Absent = slices.Clone(f.Absent)
	f.Elements = slices.Clone(f.Elements)
	return &writer{f, f.living(len(f.Elements))}
}

func (w *writer) last() *Element { return &w.Elements[len(w.Elements)-1] }

// turn returns the mast of the next element.
func (w *writer) turn() int {
	if len(w.Elements) == 0 {
		return w.alive.After(0)
	}
	return w.alive.After(w.last().Mast)
}

// put writes the next element.
func (w *writer) put(count *big.Int) { w.Put(w.turn(), count) }

// Put writes an element that takes all other masts.
func (w *writer) Put(mast int, count *big.Int) {
	w.Elements = append(w.Elements, Element{Mast: mast, Count: count})
}

// Move adds equal moves: to the last element, if that has the same.
func (w *writer) Move(mast int, takes []int, count *big.Int) (elements int) {
	e := Element{Mast: mast, Count: count, Takes: takes}
	if len(w.Elements) > 0 && w.last().sameMove(e) && len(w.last().Drops) == 0 {
		w.last().Count = new(big.Int).Add(w.last().Count, count)
	} else {
		w.Elements = append(w.Elements, e)
	}
	return len(w.Elements)
}

// Reserve makes room for some more elements. It doubles a long list, which append would grow by a quarter only.
func (w *writer) Reserve(elements int) {
	if cap(w.Elements)-len(w.Elements) < elements {
		w.Elements = slices.Grow(w.Elements, max(elements, len(w.Elements))+4)
	}
}

// moveInTurn writes steps on a living mast: zeros until its turn, or a longer last element.
func (w *writer) moveInTurn(mast int, count *big.Int) {
	if len(w.Elements) > 0 && w.last().Mast == mast && len(w.last().Drops) == 0 {
		w.last().Count = new(big.Int).Add(w.last().Count, count)
		return
	}
	for w.turn() != mast {
		w.put(new(big.Int))
	}
	w.put(count)
}

// Drop ends a mast here, unless it has ended already.
func (w *writer) Drop(mast int) {
	if !w.alive[mast-1] {
		return
	}
	w.alive[mast-1] = false
	list := &w.Absent
	if len(w.Elements) > 0 {
		list = &w.last().Drops
	}
	*list = append(slices.Clone(*list), mast)
	slices.Sort(*list)
}

// finish completes the fraction at its last step. With no step at all, the
// pennant is the vertex whose turn it is.
func (w *writer) finish() Fraction {
	keep := w.turn()
	for len(w.Elements) > 0 && w.last().Count.Sign() == 0 {
		w.Elements = w.Elements[:len(w.Elements)-1]
	}
	if len(w.Elements) > 0 {
		keep = w.last().Mast
		w.last().Drops = nil
	}
	w.alive = w.living(len(w.Elements))
	for _, m := range w.alive.Others(keep) {
		w.Drop(m)
	}
	w.Complete = true
	return w.Fraction
}

// certain returns a rule's fraction so far, with at most some elements. The last one that
// was written is left out if it might have gone on.
func (w *writer) certain(elements int) Fraction {
	if w.alive.Size() == 1 && len(w.Elements) <= elements {
		return w.finish().withLandmarks()
	}
	f := w.Fraction
	k := len(f.Elements)
	if k > 0 && len(w.last().Drops) == 0 {
		k--
	}
	f.Elements = slices.Clip(f.Elements[:min(k, elements)])
	return f.withLandmarks()
}
