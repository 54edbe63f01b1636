package projection

import (
	"math/big"

	"farey/geom"
)

// A descent is the way through the cells of a direction, as far as a zoom allows.
type descent struct {
	cell geom.Cell
	// ended says that no deeper cell can be opened, whatever the zoom.
	ended bool
	// onward returns the direction's moves, into the cell and far enough beyond for a path.
	onward func() geom.Fraction
}

// mostRuns bounds the runs that are followed for a zoom. No rule needs nearly so many,
// unless it alternates between moves.
func mostRuns(zoom float64) int { return int(20*zoom) + 1000 }

// descend finds the deepest cell of a direction whose yard, at a zoom, is no smaller
// than the whole triangle is at zoom 1.
func descend(a geom.Algorithm, direction geom.Vector, zoom float64) descent {
	if a.HasTypedForm() {
		return descendByElements(direction, zoom)
	}
	// After too many runs the zoom goes on in the plain chart of the last cell, which crosses them in closed form.
	h := newHeights(zoom)
	var runs []geom.Run
	allowed := new(big.Int) // rounds
	d := descent{ended: true}
	beyond := 0 // runs
	for run := range a.Runs(direction) {
		runs = append(runs, run)
		if d.ended && len(runs) <= mostRuns(zoom) {
			made := h.round(a.Cases()[run.Case], run)
			allowed.Add(allowed, made)
			d.ended = made.Cmp(run.Times) == 0
			continue
		}
		beyond++
		if beyond > pathElements {
			break
		}
	}
	if d.ended && beyond == 0 { // after its last round, the direction lies on an edge
		allowed.Sub(allowed, big.NewInt(1))
	}
	all := geom.Cell{Algorithm: a}.Then(runs...)
	d.cell = all.Ancestor(allowed)
	d.onward = all.Fraction
	return d
}

// descendByElements is descend for Meester's algorithm, whose whole fraction comes quickly.
func descendByElements(direction geom.Vector, zoom float64) descent {
	f, err := geom.Meester(direction)
	if err != nil || len(f.Absent) > 0 {
		return descent{} // the direction lies on a side of the whole triangle
	}
	f = f.Solid()
	h := newHeights(zoom)
	allowed := new(big.Int)
	for _, e := range f.All() {
		made := h.move(e.Mast, e.Takes, e.Count)
		allowed.Add(allowed, made)
		if made.Cmp(e.Count) < 0 {
			break
		}
	}
	d := descent{onward: func() geom.Fraction { return f }}
	last := new(big.Int).Sub(f.Steps(), big.NewInt(1)) // after it, the direction lies on an edge
	d.ended = allowed.Cmp(last) >= 0
	if d.ended {
		allowed = last
	}
	d.cell = cellAfter(f, allowed, direction)
	return d
}

// heights follow the coordinate sums of a yard's vertices, whose product is the
// inverse of the yard's share of the area.
type heights struct {
	of     [3]*big.Int
	most   *big.Int // for their product
	stride big.Int
	added  big.Int
}

func newHeights(zoom float64) *heights {
	const rounding = 1e-6 // a zoom is saved to nine digits
	h := &heights{of: [3]*big.Int(geom.NewVector(1, 1, 1))}
	h.most, _ = magnified(1, 2*(zoom+rounding)).Int(nil)
	return h
}

// move makes a move some times, or as often as keeps the product within its bound, and
// returns how often that is. If it is less, the heights are of no more use.
func (h *heights) move(mast int, takes []int, count *big.Int) *big.Int {
	own, a, b := h.of[mast-1], h.of[mast%3], h.of[(mast+1)%3]
	h.stride.SetInt64(0)
	for _, m := range takes {
		h.stride.Add(&h.stride, h.of[m-1])
	}
	own.Add(own, h.added.Mul(&h.stride, count))
	if own.BitLen()+a.BitLen()+b.BitLen() < h.most.BitLen() {
		return count
	}
	room := new(big.Int).Quo(h.most, new(big.Int).Mul(a, b))
	if room.Cmp(own) >= 0 {
		return count
	}
	room.Sub(room, own.Sub(own, &h.added))
	return room.Quo(room, &h.stride)
}

// round is move for a run of rounds. The heights are then by role.
func (h *heights) round(c geom.Case, run geom.Run) *big.Int {
	if c.Repeats() {
		return h.move(c.Moves[0].Role, c.Moves[0].Takes, run.Times)
	}
	for i, move := range c.Moves {
		count := c.Count(run, i)
		made := h.move(move.Role, move.Takes, count)
		if made.Cmp(count) < 0 {
			return new(big.Int)
		}
	}
	before := h.of
	for i, role := range c.Next {
		h.of[i] = before[role-1]
	}
	return run.Times
}
