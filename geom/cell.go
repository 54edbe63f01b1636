package geom

import (
	"fmt"
	"iter"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
	"farey/geom/internal/rules"
)

// A Cell is the set of directions in three dimensions that share their first rounds
// of an algorithm. It is a convex polygon inside the yard that those rounds reach, and
// in Meester's algorithm it is that yard. Get one from [Algorithm.Cell] or
// [Algorithm.ParseCell]. With no runs it is the whole triangle. Its
// methods panic on runs that do not fit the algorithm's cases.
type Cell struct {
	Algorithm Algorithm
	Runs      []Run
}

// maxCellRuns bounds the address of a cell.
const maxCellRuns = 40_000

// Cell returns the cell of a direction at a depth, counted in rounds. It is less deep
// if the direction has no more [Algorithm.Runs], or after 40,000 of them. The vector
// needs three coordinates, none negative and not all zero.
func (a Algorithm) Cell(v Vector, depth *big.Int) (Cell, error) {
	cell := Cell{Algorithm: a}
	if len(v) != 3 {
		return cell, fmt.Errorf("cells are sets of vectors with three coordinates, not %d", len(v))
	}
	if err := checkVector(v); err != nil {
		return cell, err
	}
	left := new(big.Int).Set(depth)
	for run := range a.Runs(v) {
		if left.Sign() <= 0 || len(cell.Runs) >= maxCellRuns {
			break
		}
		if run.Times.Cmp(left) > 0 {
			run.Times = new(big.Int).Set(left)
		}
		left.Sub(left, run.Times)
		cell.Runs = a.appendRun(cell.Runs, run)
	}
	return cell, nil
}

// Runs yields the rounds that lead to ever deeper cells of a direction, which may be
// very many. They end when a mast is dropped, or where a tie leaves the direction on
// the side of a cell and in none inside it. Neighbouring runs may be of one case. A
// vector that [Algorithm.Cell] refuses has none.
func (a Algorithm) Runs(v Vector) iter.Seq[Run] {
	return func(yield func(Run) bool) {
		if len(v) == 3 && checkVector(v) == nil {
			a.tables().Runs(v, func(run rules.Run) bool { return yield(Run(run)) })
		}
	}
}

// appendRun adds rounds to a list, to its last run if they are more of the same.
func (a Algorithm) appendRun(runs []Run, run Run) []Run {
	if n := len(runs); n > 0 && runs[n-1].Case == run.Case && a.Cases()[run.Case].Repeats() {
		runs[n-1].Times = new(big.Int).Add(runs[n-1].Times, run.Times)
		return runs
	}
	return append(runs, run)
}

// Then returns the cell within c whose next rounds are the given ones. It may be empty.
func (c Cell) Then(runs ...Run) Cell {
	c.Runs = slices.Clone(c.Runs)
	for _, run := range runs {
		c.Runs = c.Algorithm.appendRun(c.Runs, run)
	}
	return c
}

// Depth returns the number of rounds that the cell's directions share.
func (c Cell) Depth() *big.Int {
	depth := new(big.Int)
	for _, run := range c.Runs {
		depth.Add(depth, run.Times)
	}
	return depth
}

// Ancestor returns the cell of a smaller depth that holds c. A depth beyond either
// end is taken as that end.
func (c Cell) Ancestor(depth *big.Int) Cell {
	left := new(big.Int).Set(depth)
	for i, run := range c.Runs {
		if left.Sign() <= 0 {
			return Cell{c.Algorithm, c.Runs[:i:i]}
		}
		if left.Cmp(run.Times) < 0 {
			run.Times = left
			return Cell{c.Algorithm, append(c.Runs[:i:i], run)}
		}
		left.Sub(left, run.Times)
	}
	return c
}

// Fraction returns the moves that the cell's directions share, as an incomplete fraction.
func (c Cell) Fraction() Fraction {
	w := newWriter(3)
	w.Algorithm = c.Algorithm
	w.Elements = make([]Element, 0, 2*len(c.Runs))
	masts := rules.Unchanged
	for _, run := range c.Runs {
		round := c.Algorithm.Cases()[run.Case]
		for i := range round.Moves {
			e := round.Moves[i].element(masts, round.Count(run, i))
			if c.Algorithm.HasTypedForm() {
				w.moveInTurn(e.Mast, e.Count)
			} else if e.Count.Sign() > 0 {
				w.Move(e.Mast, e.Takes, e.Count)
			}
		}
		masts = rules.Reordered(masts, round.Next)
	}
	return w.Fraction
}

// Yard returns the vertices of the yard that holds the cell, by mast.
func (c Cell) Yard() []Vector {
	f := c.Fraction()
	return f.Basis(len(f.Elements))
}

// Roles returns the masts that have the roles 1, 2 and 3 in the next round.
func (c Cell) Roles() [3]int {
	masts := rules.Unchanged
	for _, run := range c.Runs {
		masts = rules.Reordered(masts, c.Algorithm.Cases()[run.Case].Next)
	}
	return masts
}

// Remainders returns the corners of the polygon of the cell's remainders, which is
// the cell in the basis of its yard: coordinates by mast, and corners counter-clockwise
// as the deck's are. It is nil if no direction has these rounds, or only a line of them.
func (c Cell) Remainders() []Vector {
	runs := make([]rules.Run, len(c.Runs))
	for i, run := range c.Runs {
		runs[i] = rules.Run(run)
	}
	return converted[Vector](c.Algorithm.tables().Remainders(runs))
}

// Corners returns the cell's corners as primitive vectors, counter-clockwise as the
// deck's are. It is nil if no direction has these rounds, or only a line of them.
func (c Cell) Corners() []Vector {
	corners, yard := c.Remainders(), c.Yard()
	for i, weights := range corners {
		corners[i] = linear.Combine(yard, weights)
	}
	return corners
}

// Share returns the cell's share of the area of the triangle x+y+z=1.
func (c Cell) Share() *big.Rat { return polygonOf(c.Corners()).Share() }

// Image returns what a run of this case leaves of a convex polygon of remainders,
// those aside on which it is not made. Both are given by their corners, with
// coordinates by role, counter-clockwise. An image without area is nil.
func (c Case) Image(corners []Vector, run Run) []Vector {
	return converted[Vector](polygonOf(corners).After(c.internal(), rules.Run(run)))
}

func polygonOf(corners []Vector) rules.Polygon { return converted[linear.Vector](corners) }
