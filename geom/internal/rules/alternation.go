package rules

import (
	"math/big"
	"slices"
	"sort"

	"farey/geom/internal/linear"
)

// This file passes quickly over rounds that alternate, as Selmer's do on (1, 10⁹, 10⁹+5).
// They hang on the last bits of the remainder, so its leading bits cannot decide them.

// longestAlternation bounds the runs in a cycle that is looked for.
const longestAlternation = 12

// skipAlternation makes some runs on an integer vector. If they are twice the same cycle, which lowers the
// remainder by the same amount each time, it makes further cycles at once, up to a number of runs.
func (o *Orbit) skipAlternation(most int) {
	var visits []visit
	remainders := []linear.Vector{o.integers()}
	for len(visits) < 2*longestAlternation && o.err == nil && o.alive.Size() == 3 {
		visits = append(visits, o.visit())
		remainders = append(remainders, o.integers())
		half := len(visits) / 2
		cycle := visits[:half]
		if !slices.EqualFunc(cycle, visits[half:], visit.equal) || o.masts != cycle[0].masts {
			continue
		}
		change := linear.AddMultiple(remainders[half], minusOne, remainders[0])
		if o.goesOn() && linear.Equal(linear.AddMultiple(remainders[half], one, change), o.integers()) {
			o.repeat(cycle, change, max(most, 0)/half)
			return
		}
	}
}

// repeat makes a cycle as often as it holds, up to a limit. Its conditions are linear in the
// remainder, and that is linear in the number of cycles. So if one holds, all before it do.
func (o *Orbit) repeat(cycle []visit, change linear.Vector, most int) {
	start := o.integers()
	after := func(cycles int) linear.Vector { return linear.AddMultiple(start, big.NewInt(int64(cycles)), change) }
	cycles := sort.Search(most, func(n int) bool { return !o.follows(after(n), cycle) })
	for role, x := range after(cycles) {
		o.of[role].estimate = x
	}
	var moves []MastMove
	var counts []*big.Int
	for _, v := range cycle {
		counts = append(counts, v.leaf.counts(v.Run)...)
		for _, move := range v.leaf.Moves {
			moves = append(moves, move.OnMasts(v.masts))
		}
	}
	o.out.Reserve(cycles * len(moves))
	for range cycles {
		for i, move := range moves {
			o.write(move, counts[i])
		}
	}
}

// follows reports whether a remainder, with the present roles, goes through a cycle without a drop.
func (o *Orbit) follows(remainder linear.Vector, cycle []visit) bool {
	if slices.ContainsFunc(remainder, func(x *big.Int) bool { return x.Sign() <= 0 }) {
		return false
	}
	trial := o.table.Integers(o.ctx, remainder, discard{})
	trial.masts = o.masts
	for _, v := range cycle {
		if !trial.visit().equal(v) || trial.err != nil || trial.alive.Size() < 3 {
			return false
		}
	}
	return true
}

// integers returns a copy of an integer vector's remainder.
func (r *remainder) integers() linear.Vector {
	estimates := r.estimates()
	return linear.Clone(estimates[:])
}
