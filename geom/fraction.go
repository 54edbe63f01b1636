package geom

import (
	"math/big"
	"slices"
)

// An Element is a run of steps on one mast.
type Element struct {
	Mast  int
	Count *big.Int // the number of steps; 0 when the mast passes its turn
	Drops []int    // the masts that end with this element, rising
}

// A Fraction is a Farey summation continued fraction. Its living masts take
// turns, in rising order. Get one from [Meester] or [Parse].
type Fraction struct {
	Dim      int
	Absent   []int // masts that are gone before the first step, rising
	Elements []Element
	// Complete says that the elements are all there are. Then the last one
	// drops every mast but its own.
	Complete bool
}

// Steps returns the number of steps, which is the number of Farey simplices.
func (f Fraction) Steps() *big.Int { return f.StepsTo(len(f.Elements)) }

// StepsTo returns the number of steps in the first k elements.
func (f Fraction) StepsTo(k int) *big.Int {
	sum := new(big.Int)
	for _, e := range f.Elements[:k] {
		sum.Add(sum, e.Count)
	}
	return sum
}

// Locate returns the element that holds a step, and how many of that element's
// steps are done after it. Step 0 gives element 0, and a step past the end is
// taken as the last.
func (f Fraction) Locate(step *big.Int) (element int, done *big.Int) {
	left, done := new(big.Int).Set(step), new(big.Int)
	for i, e := range f.Elements {
		if left.Sign() <= 0 {
			break
		}
		if e.Count.Sign() == 0 {
			continue
		}
		element = i + 1
		if left.Cmp(e.Count) < 0 {
			return element, left
		}
		done = e.Count
		left.Sub(left, e.Count)
	}
	return element, done
}

// Truncate returns the fraction of the first steps. Its pennant is a convergent.
func (f Fraction) Truncate(step *big.Int) Fraction {
	k, done := f.Locate(step)
	head := Fraction{Dim: f.Dim, Absent: f.Absent, Elements: f.Elements[:k:k]}
	if k > 0 && done.Cmp(f.Elements[k-1].Count) < 0 {
		head.Elements = append(slices.Clone(f.Elements[:k-1]), Element{Mast: f.Elements[k-1].Mast, Count: done})
		return head
	}
	head.Complete = f.Complete && k == len(f.Elements)
	return head
}

// rest returns what follows the given step. Its first element need not be on mast 1.
func (f Fraction) rest(step *big.Int) Fraction {
	k, done := f.Locate(step)
	tail := Fraction{Dim: f.Dim, Elements: f.Elements[k:], Complete: f.Complete}
	if k > 0 && done.Cmp(f.Elements[k-1].Count) < 0 {
		k--
		tail.Elements = slices.Clone(f.Elements[k:])
		tail.Elements[0].Count = new(big.Int).Sub(f.Elements[k].Count, done)
	}
	tail.Absent = f.living(k).gone()
	return tail
}

// Remainder returns the pennant's coordinates in the basis reached at a step:
// what Meester's algorithm has left of the primitive vector.
func (f Fraction) Remainder(step *big.Int) Vector { return f.rest(step).Pennant() }

// Equal reports whether f and g have the same elements and drops.
func (f Fraction) Equal(g Fraction) bool {
	return f.Dim == g.Dim && f.Complete == g.Complete && slices.Equal(f.Absent, g.Absent) &&
		slices.EqualFunc(f.Elements, g.Elements, func(a, b Element) bool {
			return a.Mast == b.Mast && a.Count.Cmp(b.Count) == 0 && slices.Equal(a.Drops, b.Drops)
		})
}

// Extended returns the other fractions with the same simplices: those that give
// the last step to another living mast. An incomplete fraction has none.
func (f Fraction) Extended() []Fraction {
	if !f.Complete || len(f.Elements) == 0 {
		return nil
	}
	head := f.Truncate(new(big.Int).Sub(f.Steps(), one))
	before := len(f.Elements) - 1
	own := f.Elements[before].Mast
	alive := f.living(before)
	var others []Fraction
	for mast := alive.after(own); mast != own; mast = alive.after(mast) {
		w := writerAfter(head)
		for _, m := range alive.gone() {
			w.drop(m)
		}
		w.move(mast, one)
		others = append(others, w.finish())
	}
	return others
}

// A crew says which masts are living; mast m is at index m−1.
type crew []bool

// living returns the masts that are left after k elements.
func (f Fraction) living(k int) crew {
	alive := crew(slices.Repeat([]bool{true}, f.Dim))
	alive.drop(f.Absent)
	for _, e := range f.Elements[:k] {
		alive.drop(e.Drops)
	}
	return alive
}

func (c crew) drop(masts []int) {
	for _, m := range masts {
		c[m-1] = false
	}
}

// after returns the living mast whose turn follows that of mast; after(0) is the first.
func (c crew) after(mast int) int {
	for range c {
		if mast = mast%len(c) + 1; c[mast-1] {
			break
		}
	}
	return mast
}

func (c crew) gone() (masts []int) {
	for i, alive := range c {
		if !alive {
			masts = append(masts, i+1)
		}
	}
	return masts
}

func (c crew) size() (n int) {
	for _, alive := range c {
		if alive {
			n++
		}
	}
	return n
}

// others lists the living masts other than the given one.
func (c crew) others(mast int) (masts []int) {
	for i, alive := range c {
		if alive && i+1 != mast {
			masts = append(masts, i+1)
		}
	}
	return masts
}
