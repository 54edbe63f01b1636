// Package rules runs a subtractive algorithm on three coordinates that is given by a rule.
// [Tabulate] writes the rule out as a [Table]. An [Orbit] follows a vector through its rounds,
// to expand it or to find its period. A [Polygon] is the set of remainders in a cell.
//
// Roles and masts count from 1. At first role m is mast m; a round may reorder the roles.
package rules

import (
	"math/big"
	"slices"
)

// A Form is a linear form on the three roles.
type Form = [3]int64

// An Answer is whether a form is positive on the remainder.
type Answer struct {
	Form     Form
	Positive bool
}

// A Move subtracts one role's coordinate from those of some others.
type Move struct {
	Role  int
	Takes []int // roles, rising
	All   bool  // as often as possible
}

// Equal reports whether two moves are the same.
func (m Move) Equal(other Move) bool {
	return m.Role == other.Role && m.All == other.All && slices.Equal(m.Takes, other.Takes)
}

// A Case is one of the things that a round can do.
type Case struct {
	Bounds []Form // it holds where these are positive, and on some of that region's sides
	Moves  []Move
	Next   [3]int // the roles that become 1, 2 and 3
}

// repeats reports whether many such rounds running make one element.
func (c Case) repeats() bool { return len(c.Moves) == 1 && !c.Moves[0].All && c.Next == Unchanged }

func (c Case) sameOutcome(d Case) bool {
	return c.Next == d.Next && slices.EqualFunc(c.Moves, d.Moves, Move.Equal)
}

// counts returns how often a run of this case makes each of its moves.
func (c Case) counts(run Run) []*big.Int {
	counts := make([]*big.Int, len(c.Moves))
	for i, move := range c.Moves {
		counts[i] = run.Times
		if move.All {
			counts[i], run.Digits = run.Digits[0], run.Digits[1:]
		}
	}
	return counts
}

// A Run is some equal rounds, one after the other.
type Run struct {
	Case   int        // into the table's Cases; negative for a round that is made only at a tie
	Digits []*big.Int // how often each move with All was made
	Times  *big.Int   // the number of rounds
}

// Unchanged is the order of the roles at the start.
var Unchanged = [3]int{1, 2, 3}

// Reordered returns the entries that some roles have, in their order.
func Reordered[T any](entries [3]T, roles [3]int) [3]T {
	return [3]T{entries[roles[0]-1], entries[roles[1]-1], entries[roles[2]-1]}
}

// A MastMove is a move between masts. Bit m−1 of takes says that mast m is taken.
type MastMove struct{ mast, takes uint8 }

// OnMasts returns the move, given the mast of each role.
func (m Move) OnMasts(masts [3]int) MastMove {
	move := MastMove{mast: uint8(masts[m.Role-1])}
	for _, role := range m.Takes {
		move.takes |= 1 << (masts[role-1] - 1)
	}
	return move
}

// Mast returns the mast that moves.
func (m MastMove) Mast() int { return int(m.mast) }

var mastLists = [...][]int{1: {1}, 2: {2}, 3: {1, 2}, 4: {3}, 5: {1, 3}, 6: {2, 3}}

// Takes returns the masts that are taken, rising. All moves share these lists.
func (m MastMove) Takes() []int { return mastLists[m.takes] }

var (
	one      = big.NewInt(1)
	minusOne = big.NewInt(-1)
)
