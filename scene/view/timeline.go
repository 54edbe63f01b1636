package view

import (
	"image/color"
	"math/big"
	"sort"

	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/shared/words"
)

// A Timeline lays the steps along a slider. A long element takes no more of it than
// one of a few steps does, so that every element can be reached.
type Timeline struct{ runs []run }

// A run is a positive element on the timeline.
type run struct {
	element, mast int
	count, end    *big.Int
	from, to      float64
}

// Timeline returns the input's timeline.
func (su *Subject) Timeline() *Timeline {
	t, end, at := new(Timeline), new(big.Int), 0.0
	if su.Input == nil {
		return t
	}
	for i, e := range su.Input.Fraction.Elements {
		if e.Count.Sign() == 0 {
			continue
		}
		length := float64(stretch.Split)
		if e.Count.Cmp(big.NewInt(stretch.Split)) < 0 {
			length = float64(e.Count.Int64())
		}
		end = new(big.Int).Add(end, e.Count)
		t.runs, at = append(t.runs, run{i + 1, e.Mast, e.Count, end, at, at + length}), at+length
	}
	return t
}

// Last returns the last step.
func (t *Timeline) Last() *big.Int {
	if len(t.runs) == 0 {
		return new(big.Int)
	}
	return t.runs[len(t.runs)-1].end
}

func (t *Timeline) length() float64 { return t.runs[len(t.runs)-1].to }

// holding returns the run with a step, or the nearest one.
func (t *Timeline) holding(step *big.Int) run {
	return t.runs[sort.Search(len(t.runs)-1, func(i int) bool { return t.runs[i].end.Cmp(step) >= 0 })]
}

// Element returns the element with a step, or 0 for step 0.
func (t *Timeline) Element(step *big.Int) int {
	if len(t.runs) == 0 || step.Sign() <= 0 {
		return 0
	}
	return t.holding(step).element
}

// Share returns the place of a step, from 0 to 1.
func (t *Timeline) Share(step *big.Int) float64 {
	if len(t.runs) == 0 {
		return 1
	}
	r := t.holding(step)
	left := new(big.Float).SetInt(new(big.Int).Sub(r.end, step))
	share, _ := left.Quo(left, new(big.Float).SetInt(r.count)).Float64()
	return (r.to - share*(r.to-r.from)) / t.length()
}

func (t *Timeline) runAt(share float64) run {
	return t.runs[sort.Search(len(t.runs)-1, func(i int) bool { return t.runs[i].to >= share*t.length() })]
}

// At returns the step nearest to a place.
func (t *Timeline) At(share float64) *big.Int {
	if len(t.runs) == 0 {
		return new(big.Int)
	}
	const bits = 20
	r := t.runAt(share)
	left := big.NewInt(int64((r.to - share*t.length()) / (r.to - r.from) * (1 << bits)))
	left.Mul(left, r.count).Add(left, big.NewInt(1<<(bits-1))).Rsh(left, bits)
	return left.Sub(r.end, left)
}

// Span returns the mast of the element just after a place, and where that element ends.
func (t *Timeline) Span(share float64) (mast int, end float64) {
	if len(t.runs) == 0 {
		return 0, 1
	}
	r := t.runAt(share + 1e-12)
	return r.mast, r.to / t.length()
}

// Next returns the step that playing shows after one: a long element passes in a few strides.
func (t *Timeline) Next(step *big.Int) *big.Int {
	next := new(big.Int).Add(step, big.NewInt(1))
	if len(t.runs) == 0 || next.Cmp(t.Last()) > 0 {
		return t.Last()
	}
	r := t.holding(next)
	if r.count.Cmp(big.NewInt(stretch.Split)) > 0 {
		next.Add(next, new(big.Int).Rsh(r.count, 2))
	}
	if next.Cmp(r.end) > 0 {
		return r.end
	}
	return next
}

// Skip returns the end of an element: the nearest after a step, or the nearest before.
func (t *Timeline) Skip(step *big.Int, forward bool) *big.Int {
	switch {
	case len(t.runs) == 0:
		return step
	case forward:
		return t.holding(new(big.Int).Add(step, big.NewInt(1))).end
	}
	r := t.holding(step)
	return new(big.Int).Sub(r.end, r.count)
}

// Short writes a number as mathematics, with dots for the middle of a long one.
func Short(n *big.Int) string { return words.Math("%s", words.Number(n)) }

// Inks returns the colours of a scene's paper and type, and of its first masts.
func Inks(s scene.Scene, masts int) (paper, ink color.NRGBA, mast []color.NRGBA) {
	c := canvas.New(s, "", 0, masts)
	for m := 1; m <= masts; m++ {
		pen := c.Nth("mast", m)
		mast = append(mast, c.Styles[pen].Stroke)
	}
	return c.Paper.Fill, c.Text.Fill, mast
}
