package geom

import (
	"iter"
	"math/big"
	"slices"

	"farey/geom/internal/mastset"
)

// An Element is a run of equal steps. In each, one mast takes some others: their
// vertices are added to its own, and its coordinate is subtracted from theirs.
type Element struct {
	Mast  int
	Count *big.Int // the number of steps; 0 when the mast passes its turn
	Drops []int    // the masts that end with this element, rising
	// Takes lists the masts that are taken, rising. Nil stands for all the other
	// living ones, as in Meester's algorithm; [Fraction.All] spells them out.
	Takes []int
}

// A Fraction is a multidimensional continued fraction. Get one from [Meester],
// [Algorithm.Expand] or [Parse].
//
// In Meester's algorithm the living masts take turns, in rising order. In the
// others they move in any order, and no element is 0.
type Fraction struct {
	Dim    int
	Absent []int // masts that are gone before the first step, rising
	// Elements may be cut or replaced, but copy the list before changing an entry.
	Elements []Element
	// Complete says that the elements are all there are. Then the last one
	// drops every mast but its own.
	Complete  bool
	Algorithm Algorithm // the zero value is Meester's

	landmarks *landmarks // may be nil
}

// All yields each element with its number, from 1, and with Takes filled in.
func (f Fraction) All() iter.Seq2[int, Element] {
	return func(yield func(int, Element) bool) {
		alive := f.living(0)
		for i, e := range f.Elements {
			e.Takes = e.taken(alive)
			if !yield(i+1, e) {
				return
			}
			alive.Drop(e.Drops)
		}
	}
}

// Steps returns the number of steps, which is the number of Farey simplices.
func (f Fraction) Steps() *big.Int { return f.StepsTo(len(f.Elements)) }

// StepsTo returns the number of steps in the first k elements. It panics unless
// 0 ≤ k ≤ len(f.Elements).
func (f Fraction) StepsTo(k int) *big.Int {
	f.checkElements(k)
	// Short counts are summed in a machine word, which 2³² of them cannot overflow.
	long, short := new(big.Int), uint64(0)
	for i := range f.Elements[:k] {
		count := f.Elements[i].Count
		if count.IsUint64() && count.Uint64() < 1<<32 {
			short += count.Uint64()
		} else {
			long.Add(long, count)
		}
	}
	return long.Add(long, new(big.Int).SetUint64(short))
}

// Locate returns the element that holds a step, and how many of that element's
// steps are done after it. A step up to 0 gives element 0, and a step past the end
// is taken as the last.
func (f Fraction) Locate(step *big.Int) (element int, done *big.Int) {
	left := new(big.Int).Set(step)
	done = new(big.Int)
	for i := range f.Elements {
		count := f.Elements[i].Count
		if left.Sign() <= 0 {
			break
		}
		if count.Sign() == 0 {
			continue
		}
		element = i + 1
		if left.Cmp(count) < 0 {
			return element, left
		}
		done = count
		left.Sub(left, count)
	}
	return element, done
}

// Truncate returns the fraction of the first steps. Its pennant is a convergent.
// A step beyond either end is taken as that end.
func (f Fraction) Truncate(step *big.Int) Fraction {
	k, done := f.Locate(step)
	head := f
	head.Elements = f.Elements[:k:k]
	head.Complete = f.Complete && k == len(f.Elements)
	if k > 0 && done.Cmp(f.Elements[k-1].Count) < 0 {
		head.Elements = slices.Clone(head.Elements)
		head.Elements[k-1].Count = done
		head.Elements[k-1].Drops = nil
		head.Complete = false
		head.landmarks = f.landmarks.forCopy(f, head, k-1)
	}
	return head
}

// rest returns what follows the given step. Its first element need not be on mast 1.
func (f Fraction) rest(step *big.Int) Fraction {
	k, done := f.Locate(step)
	tail := Fraction{Dim: f.Dim, Elements: f.Elements[k:], Complete: f.Complete, Algorithm: f.Algorithm}
	if k > 0 && done.Cmp(f.Elements[k-1].Count) < 0 {
		k--
		tail.Elements = slices.Clone(f.Elements[k:])
		tail.Elements[0].Count = new(big.Int).Sub(f.Elements[k].Count, done)
	}
	tail.Absent = f.living(k).Gone()
	return tail
}

// Remainder returns the pennant's coordinates in the basis reached at a step: what
// the algorithm has left of the primitive vector. A step beyond either end is taken
// as that end.
func (f Fraction) Remainder(step *big.Int) Vector { return f.rest(step).Pennant() }

// Equal reports whether f and g have the same algorithm, elements and drops.
func (f Fraction) Equal(g Fraction) bool {
	if f.Dim != g.Dim || f.Complete != g.Complete || f.Algorithm != g.Algorithm {
		return false
	}
	return slices.Equal(f.Absent, g.Absent) && slices.EqualFunc(f.Elements, g.Elements, Element.equal)
}

func (e Element) equal(other Element) bool {
	return e.sameMove(other) && e.Count.Cmp(other.Count) == 0 && slices.Equal(e.Drops, other.Drops)
}

func (e Element) sameMove(other Element) bool {
	return e.Mast == other.Mast && slices.Equal(e.Takes, other.Takes)
}

// Extended returns the other fractions with the same simplices: those that give
// the last step to another living mast. Only a complete fraction of Meester's
// algorithm has any.
func (f Fraction) Extended() []Fraction {
	if !f.Complete || len(f.Elements) == 0 || !f.Algorithm.HasTypedForm() {
		return nil
	}
	head := f.Truncate(new(big.Int).Sub(f.Steps(), one))
	head.landmarks = nil
	last := len(f.Elements) - 1
	own := f.Elements[last].Mast
	alive := f.living(last)
	var others []Fraction
	for mast := alive.After(own); mast != own; mast = alive.After(mast) {
		w := writerAfter(head)
		for _, m := range alive.Gone() {
			w.Drop(m)
		}
		w.moveInTurn(mast, one)
		others = append(others, w.finish())
	}
	return others
}

// living returns the masts that are left after k elements.
func (f Fraction) living(k int) mastset.Set {
	alive := mastset.All(f.Dim)
	alive.Drop(f.Absent)
	for i := range f.Elements[:k] {
		alive.Drop(f.Elements[i].Drops)
	}
	return alive
}

// taken lists the masts that an element takes while some are living.
func (e Element) taken(alive mastset.Set) []int {
	if e.Takes != nil {
		return e.Takes
	}
	return alive.Others(e.Mast)
}
