package projection

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene/internal/views/projection/widening"
)

// An algorithm without a gasket has cells everywhere. But a typical point often comes close
// to a side of its cell, and what lies beyond that side is then seen as stripes. So the wheel
// holds a point nearby whose yards keep vertices of like heights, which keeps it off the sides.

// A branch is a cell on the way to such a point. Its lists are by role.
type branch struct {
	yard       []geom.Vector
	remainders []geom.Vector // the corners of their polygon, or nil if the cell is empty
}

func wholeTriangle() branch {
	basis := []geom.Vector{geom.NewVector(1, 0, 0), geom.NewVector(0, 1, 0), geom.NewVector(0, 0, 1)}
	return branch{yard: basis, remainders: basis}
}

// after returns the cell within this one that a run leads to.
func (b branch) after(round geom.Case, run geom.Run) branch {
	remainders := round.Image(b.remainders, run)
	if remainders == nil {
		return branch{}
	}
	yard := slices.Clone(b.yard)
	for i, move := range round.Moves {
		for _, role := range move.Takes {
			yard[move.Role-1] = geom.AddMultiple(yard[move.Role-1], round.Count(run, i), yard[role-1])
		}
	}
	return branch{[]geom.Vector{yard[round.Next[0]-1], yard[round.Next[1]-1], yard[round.Next[2]-1]}, remainders}
}

// middle returns a direction well inside the cell.
func (b branch) middle() geom.Vector {
	weights := geom.NewVector(0, 0, 0)
	for _, corner := range b.remainders {
		weights = weights.Add(corner)
	}
	return combination(weights, b.yard)
}

// imbalance returns the decimal logarithm of the yard's greatest height over its least.
func (b branch) imbalance() float64 {
	x, y, z := logOf(b.yard[0].Height()), logOf(b.yard[1].Height()), logOf(b.yard[2].Height())
	return max(x, y, z) - min(x, y, z)
}

// randomChild returns a cell that is one round deeper, if one with small digits turns up.
func (b branch) randomChild(cases []geom.Case, random *rand.Rand) (child branch, ok bool) {
	const tries, largestDigit = 200, 2
	for range tries {
		round := cases[random.IntN(len(cases))]
		run := geom.Run{Times: big.NewInt(1)}
		for _, move := range round.Moves {
			if move.All {
				run.Digits = append(run.Digits, big.NewInt(random.Int64N(largestDigit+1)))
			}
		}
		if child = b.after(round, run); child.remainders != nil {
			return child, true
		}
	}
	return b, false
}

// deeper tries a few random ways down, and returns the end of the best balanced one, if there is any.
func (b branch) deeper(cases []geom.Case, random *rand.Rand) (best branch, found bool) {
	const ways, rounds = 6, 4
	best, least := b, math.Inf(1)
	for range ways {
		end, imbalance, ok := b, 0.0, true
		for i := 0; ok && i < rounds; i++ {
			end, ok = end.randomChild(cases, random)
			imbalance += end.imbalance()
		}
		if ok && imbalance < least {
			best, least, found = end, imbalance, true
		}
	}
	return best, found
}

// balancedPoint returns an endless way down from a cell. Its zoom is that of the whole triangle.
func (b branch) balancedPoint(cases []geom.Case) widening.Point {
	random := rand.New(seededBy(b.middle()))
	return func(zoom float64) geom.Vector {
		for ok := true; ok && yardZoom(b.yard) <= zoom; {
			b, ok = b.deeper(cases, random)
		}
		return b.middle()
	}
}

// seededBy returns random numbers that are always the same for one vector.
func seededBy(v geom.Vector) *rand.PCG {
	low := new(big.Int).Mod(v[0], big.NewInt(math.MaxInt64))
	return rand.NewPCG(low.Uint64(), uint64(v.Height().BitLen()))
}

// balancedNear returns a balanced point within some distance of a place in the pane. It
// sets out from the largest cell around the place from which it gets that near.
func (c *Chart) balancedNear(at partition.Point, reach float64) (widening.Point, bool) {
	const (
		preview   = 2  // powers of ten by which a candidate is worked out beyond its cell
		mostTried = 12 // candidates
	)
	near := func(v geom.Vector) bool {
		place, visible := c.place(v)
		return visible && distance(place, at) < reach
	}
	cases, opened := c.algorithm().Cases(), 2*yardZoom(c.yard)
	runsLeft, triesLeft := mostRuns(c.Zoom+opened), mostTried
	cell := wholeTriangle()
	for run := range c.algorithm().Runs(c.At(at)) {
		cell = cell.after(cases[run.Case], run)
		runsLeft--
		if cell.remainders == nil || runsLeft == 0 || triesLeft == 0 {
			break
		}
		if yardZoom(cell.yard) < c.Zoom || !near(cell.middle()) {
			continue
		}
		triesLeft--
		if point := cell.balancedPoint(cases); near(point(yardZoom(cell.yard) + preview)) {
			return func(zoom float64) geom.Vector { return point(zoom + opened) }, true
		}
	}
	return nil, false
}

// endlessAt returns a point within a thousandth of a unit of a place in the pane, whose
// further digits are random. The place itself is rational, so its cells would come to an end.
func (c *Chart) endlessAt(at partition.Point) widening.Point {
	const (
		wordBits  = 64
		stillBits = 10 // the binary places in which it agrees with the place
	)
	v := c.At(at)
	right, up := c.At(partition.Point{X: at.X + 1, Y: at.Y}).Sub(v), c.At(partition.Point{X: at.X, Y: at.Y + 1}).Sub(v)
	random, word := seededBy(v), new(big.Int).Lsh(big.NewInt(1), wordBits)
	v = geom.Scaled(big.NewInt(1<<stillBits), v)
	bits := uint(0)
	return func(zoom float64) geom.Vector {
		for ; bits < directionBits(zoom); bits += wordBits {
			v = geom.AddMultiple(geom.Scaled(word, v), new(big.Int).SetUint64(random.Uint64()), right)
			v = geom.AddMultiple(v, new(big.Int).SetUint64(random.Uint64()), up)
		}
		return v
	}
}
