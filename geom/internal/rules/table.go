package rules

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"sync"
)

// A Table is a rule written out: every question that it can ask, and all that it can do.
type Table struct {
	Cases []Case // their regions are convex, and tile the triangle

	root    *branch
	regions regions
}

// A branch is a question, or else a leaf with the outcome of the answers before it.
type branch struct {
	form    Form
	yes, no *branch // nil in a leaf

	Case
	answers []Answer
	// index is the leaf's place in Table.Cases, or −1 if it holds only on ties.
	index int
	// limits bound how many times running the round is made, if it repeats.
	limits []runLimit
}

// A runLimit is a form that falls with each repetition of a move, and must stay positive,
// or at least not negative, for the move to be made again.
type runLimit struct {
	form   Form
	rate   int64 // its fall, in units of the moving coordinate
	strict bool
}

// flatTable is Meester's algorithm on the roles 1 and 2, after the third is dropped.
var flatTable = sync.OnceValue(func() *Table {
	t, _ := Tabulate(func(script []bool) (Case, []Answer, error) {
		firstIsGreater := len(script) > 0 && script[0]
		move := Move{Role: 1, Takes: []int{2}, All: true}
		if firstIsGreater {
			move = Move{Role: 2, Takes: []int{1}, All: true}
		}
		return Case{Moves: []Move{move}, Next: Unchanged}, []Answer{{Form{1, -1, 0}, firstIsGreater}}, nil
	})
	return t
})

// A Rule plays one round. Its questions get the answers of a script, and then no. It returns
// the round's moves and next roles, and all that it has asked.
type Rule func(script []bool) (Case, []Answer, error)

// Bounds on a rule, which keep its table small.
const (
	maxQuestions = 12
	maxMoves     = 16
)

// Tabulate tries a rule with every list of answers. Its error goes on from "the rule".
func Tabulate(rule Rule) (*Table, error) {
	root, err := explore(rule, nil)
	if err != nil {
		return nil, err
	}
	t := &Table{root: root}
	var groups [][]*branch // the leaves of each case
	for _, leaf := range root.leaves() {
		if leaf.region() == nil {
			continue
		}
		if !leaf.movesArePossible() {
			return nil, errors.New("can make a coordinate negative; ask first whether it is large enough")
		}
		leaf.index = slices.IndexFunc(t.Cases, leaf.sameOutcome)
		if leaf.index < 0 {
			leaf.index = len(t.Cases)
			t.Cases = append(t.Cases, leaf.Case)
			groups = append(groups, nil)
		}
		groups[leaf.index] = append(groups[leaf.index], leaf)
	}
	for i, leaves := range groups {
		t.Cases[i].Bounds, err = unite(leaves)
		if err != nil {
			return nil, err
		}
	}
	return t, nil
}

// explore returns the branch that a list of answers leads to.
func explore(rule Rule, script []bool) (*branch, error) {
	outcome, asked, err := rule(script)
	moves := outcome.Moves
	switch {
	case err != nil:
		return nil, err
	case len(asked) > maxQuestions || len(moves) > maxMoves:
		return nil, fmt.Errorf("has more than %d questions or %d moves in a round", maxQuestions, maxMoves)
	case len(asked) <= len(script):
		leaf := &branch{Case: outcome, answers: asked, index: -1}
		for _, a := range asked {
			leaf.Bounds = append(leaf.Bounds, a.bound())
		}
		if leaf.repeats() {
			leaf.limits = limits(moves[0], asked)
		}
		return leaf, nil
	}
	yes, err := explore(rule, append(slices.Clone(script), true))
	if err != nil {
		return nil, err
	}
	no, err := explore(rule, append(slices.Clone(script), false))
	return &branch{form: asked[len(script)].Form, yes: yes, no: no}, err
}

func limits(move Move, answers []Answer) (all []runLimit) {
	answers = slices.Clone(answers)
	for _, role := range move.Takes { // at zero the mast is dropped
		answers = append(answers, Answer{coordinate(role), true})
	}
	for _, a := range answers {
		l := runLimit{form: a.bound(), strict: a.Positive}
		for _, role := range move.Takes {
			l.rate += l.form[role-1]
		}
		if l.rate > 0 {
			all = append(all, l)
		}
	}
	return all
}

// bound returns the form that the answer shows not to be negative.
func (a Answer) bound() Form {
	if a.Positive {
		return a.Form
	}
	return negated(a.Form)
}

func (b *branch) leaves() []*branch {
	if b.yes == nil {
		return []*branch{b}
	}
	return append(b.no.leaves(), b.yes.leaves()...)
}

func (b *branch) region() Polygon {
	if slices.Contains(b.answers, Answer{Positive: true}) { // 0 > 0
		return nil
	}
	return wholeTriangle().within(b.Bounds)
}

// movesArePossible reports whether no move of a leaf can leave a negative coordinate.
// Of one that has been taken as often as possible, only its sign is known.
func (b *branch) movesArePossible() bool {
	region := b.region()
	coordinates := [3]Form{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
	var unknown [3]bool
	for _, move := range b.Moves {
		own := move.Role - 1
		for _, role := range move.Takes {
			if move.All {
				unknown[role-1] = true
				continue
			}
			for i, w := range coordinates[own] {
				coordinates[role-1][i] -= w
			}
			if unknown[own] || unknown[role-1] || !region.obeys(coordinates[role-1]) {
				return false
			}
		}
	}
	return true
}

// unite returns the fewest of some leaves' bounds that enclose just those leaves.
func unite(leaves []*branch) ([]Form, error) {
	var corners Polygon // of all the regions, in no order
	var bounds []Form
	area := new(big.Rat)
	for _, leaf := range leaves {
		corners = append(corners, leaf.region()...)
		bounds = append(bounds, leaf.Bounds...)
		area.Add(area, leaf.region().Share())
	}
	encloses := func(bounds []Form) bool { return wholeTriangle().within(bounds).Share().Cmp(area) == 0 }
	bounds = slices.DeleteFunc(bounds, func(form Form) bool { return !corners.obeys(form) })
	if !encloses(bounds) {
		return nil, errors.New("makes the same moves on a set that is not convex, and so has no cells")
	}
	for i := len(bounds) - 1; i >= 0; i-- {
		if fewer := slices.Delete(slices.Clone(bounds), i, i+1); encloses(fewer) {
			bounds = fewer
		}
	}
	return bounds, nil
}
