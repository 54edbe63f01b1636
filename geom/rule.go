package geom

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"farey/geom/internal/rules"
)

// A Rule defines a subtractive algorithm on three coordinates. Its fractions,
// polyhedra, periods and partition all follow from it; see [NewAlgorithm].
type Rule struct {
	Name    string // a word, as for a command line
	Title   string // the name in print; if empty, Name
	Summary string // a sentence on what a round does
	// Round asks how the coordinates compare, and then says which take which. It is
	// not called for each vector, but once for each possible list of answers, so
	// it must depend on nothing else.
	Round func(r *Round)
}

// A Round is one step of an algorithm's own, as its rule sees it: some questions
// about the remainder, and then some moves. Each move is one step of the polyhedron.
//
// The numbers 1, 2 and 3 here are roles. At first they are masts 1, 2 and 3, and
// they stay so unless the rule calls [Round.Reorder]. Every question is about the
// remainder as the round found it, whose coordinates are all positive.
//
// A round is always finished. Masts whose coordinate is then 0 are dropped, and two
// that are left go on as in Meester's algorithm.
type Round struct {
	script  []bool // the answers to give; later questions are answered no
	asked   []rules.Answer
	outcome Case
	err     error
}

// maxWeight keeps the value of a question within a machine integer.
const maxWeight = 16

// Positive reports whether w₁r₁ + w₂r₂ + w₃r₃ > 0. The weights go from −16 to 16.
func (r *Round) Positive(w1, w2, w3 int) bool {
	if max(w1, w2, w3) > maxWeight || min(w1, w2, w3) < -maxWeight {
		r.fail(fmt.Errorf("asks with a weight beyond ±%d", maxWeight))
		return false
	}
	form := rules.Form{int64(w1), int64(w2), int64(w3)}
	if i := slices.IndexFunc(r.asked, func(a rules.Answer) bool { return a.Form == form }); i >= 0 {
		return r.asked[i].Positive
	}
	positive := len(r.asked) < len(r.script) && r.script[len(r.asked)]
	r.asked = append(r.asked, rules.Answer{Form: form, Positive: positive})
	return positive
}

// Exceeds reports whether one role's coordinate is greater than the sum of some others.
func (r *Round) Exceeds(role int, others ...int) bool {
	if !r.areRoles(append([]int{role}, others...)) {
		return false
	}
	var w [3]int
	w[role-1] = 1
	for _, other := range others {
		w[other-1] = -1
	}
	return r.Positive(w[0], w[1], w[2])
}

// Sorted returns the roles with the smallest, middle and largest coordinate. Of two
// equal ones, the lower role counts as smaller.
func (r *Round) Sorted() (i, j, k int) {
	i, j = 1, 2
	if r.Exceeds(1, 2) {
		i, j = 2, 1
	}
	switch {
	case !r.Exceeds(j, 3):
		return i, j, 3
	case !r.Exceeds(i, 3):
		return i, 3, j
	}
	return 3, i, j
}

// Take makes the move "role takes others": their vertices are added to its own, and
// its coordinate is subtracted from each of theirs. The answers so far must ensure
// that none turns negative.
func (r *Round) Take(role int, others ...int) {
	if len(others) == 0 {
		r.fail(errors.New("has a move that takes nothing"))
	}
	if r.areRoles(append([]int{role}, others...)) {
		r.outcome.Moves = append(r.outcome.Moves, Move{Role: role, Takes: slices.Sorted(slices.Values(others))})
	}
}

// TakeAll lets one role take another as often as it can, which may be never. That
// number is a digit of the round.
func (r *Round) TakeAll(role, other int) {
	if r.areRoles([]int{role, other}) {
		r.outcome.Moves = append(r.outcome.Moves, Move{Role: role, Takes: []int{other}, All: true})
	}
}

// Reorder says which of this round's roles become 1, 2 and 3 in the next.
func (r *Round) Reorder(first, second, third int) {
	if r.areRoles([]int{first, second, third}) {
		r.outcome.Next = [3]int{first, second, third}
	}
}

// areRoles checks that some numbers are different roles.
func (r *Round) areRoles(roles []int) bool {
	for i, role := range roles {
		if role < 1 || role > 3 || slices.Contains(roles[:i], role) {
			r.fail(fmt.Errorf("names the roles %v, which must be different ones of 1, 2 and 3", roles))
			return false
		}
	}
	return true
}

func (r *Round) fail(err error) {
	if r.err == nil {
		r.err = err
	}
}

// A Move is what [Round.Take] or [Round.TakeAll] asked for.
type Move struct {
	Role  int
	Takes []int // roles, rising
	All   bool  // as often as possible
}

// A Case is one of the things that a round can do, with the remainders on which it does.
type Case struct {
	// Bounds are linear forms on the three roles. The case holds where all of them
	// are positive, and on some of that region's sides.
	Bounds [][3]int64
	Moves  []Move
	Next   [3]int // the roles that become 1, 2 and 3
}

// Cases lists what a round can do. Their regions are convex, and tile the triangle.
// The result must not be changed.
func (a Algorithm) Cases() []Case { return a.tables().cases }

// Repeats reports whether the round is a single move without All that keeps the roles.
// Many such rounds running make one element, and cost no more than one.
func (c Case) Repeats() bool {
	return len(c.Moves) == 1 && !c.Moves[0].All && c.Next == rules.Unchanged
}

// digits returns how many digits the round has.
func (c Case) digits() (n int) {
	for _, move := range c.Moves {
		if move.All {
			n++
		}
	}
	return n
}

// Count returns how often a run of this case makes the move with an index.
func (c Case) Count(run Run, move int) *big.Int {
	if !c.Moves[move].All {
		return run.Times
	}
	return run.Digits[Case{Moves: c.Moves[:move]}.digits()]
}

// A Run is some equal rounds of an algorithm, one after the other.
type Run struct {
	Case   int        // into [Algorithm.Cases]
	Digits []*big.Int // how often each of its moves with All was made
	// Times is the number of rounds. It exceeds 1 only if the case repeats.
	Times *big.Int
}

// play makes one round with some answers. It is a [rules.Rule].
func (rule Rule) play(script []bool) (rules.Case, []rules.Answer, error) {
	r := &Round{script: script, outcome: Case{Next: rules.Unchanged}}
	rule.Round(r)
	return r.outcome.internal(), r.asked, r.err
}

func (c Case) internal() rules.Case {
	moves := make([]rules.Move, len(c.Moves))
	for i, move := range c.Moves {
		moves[i] = rules.Move(move)
	}
	return rules.Case{Bounds: c.Bounds, Moves: moves, Next: c.Next}
}

func exportedCase(c rules.Case) Case {
	var moves []Move
	for _, move := range c.Moves {
		moves = append(moves, Move(move))
	}
	return Case{Bounds: c.Bounds, Moves: moves, Next: c.Next}
}

// element returns some of these moves, given the mast of each role.
func (m Move) element(masts [3]int, count *big.Int) Element {
	move := rules.Move(m).OnMasts(masts)
	return Element{Mast: move.Mast(), Count: count, Takes: move.Takes()}
}
