package rules

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"farey/geom/internal/linear"
)

// A record is a fraction's elements.
type record struct {
	moves  []string
	counts []*big.Int
}

func (r *record) Move(mast int, takes []int, count *big.Int) int {
	if n, move := len(r.moves), fmt.Sprint(mast, takes); n > 0 && r.moves[n-1] == move {
		r.counts[n-1] = new(big.Int).Add(r.counts[n-1], count)
	} else {
		r.moves = append(r.moves, move)
		r.counts = append(r.counts, count)
	}
	return len(r.moves)
}

func (r *record) Drop(mast int) { r.Move(mast, nil, one) }
func (r *record) Reserve(int)   {}

func (r *record) first(elements int) string {
	elements = min(elements, len(r.moves))
	return fmt.Sprint(r.moves[:elements], r.counts[:elements])
}

// byOrder returns the rule that sorts the roles by their coordinates, rising, and then makes some moves.
func byOrder(moves func(i, j, k int) []Move) Rule {
	return func(script []bool) (Case, []Answer, error) {
		var asked []Answer
		roles := Unchanged
		for _, place := range []int{0, 1, 0} {
			var a Answer
			a.Form[roles[place]-1], a.Form[roles[place+1]-1] = 1, -1
			a.Positive = len(asked) < len(script) && script[len(asked)]
			asked = append(asked, a)
			if a.Positive {
				roles[place], roles[place+1] = roles[place+1], roles[place]
			}
		}
		return Case{Moves: moves(roles[0], roles[1], roles[2]), Next: Unchanged}, asked, nil
	}
}

func take(role, other int) Move { return Move{Role: role, Takes: []int{other}} }

var examples = []Rule{
	byOrder(func(i, j, k int) []Move { return []Move{take(j, k)} }),             // Brun's
	byOrder(func(i, j, k int) []Move { return []Move{take(i, k)} }),             // Selmer's
	byOrder(func(i, j, k int) []Move { return []Move{take(j, k), take(i, j)} }), // Poincaré's
	func([]bool) (Case, []Answer, error) { // Jacobi–Perron's
		return Case{Moves: []Move{{1, []int{2}, true}, {1, []int{3}, true}}, Next: [3]int{2, 3, 1}}, nil, nil
	},
}

func longNumber(r *rand.Rand, mostBits int) *big.Int {
	x := big.NewInt(1)
	for range r.IntN(mostBits) {
		x.SetBit(x.Lsh(x, 1), 0, r.UintN(2))
	}
	return x
}

// Coordinates of very different lengths are beyond a literal version, which makes one move at a time.
func TestBatchesAndAlternationsAgreeWithSingleRuns(t *testing.T) {
	const elements = 300
	r := rand.New(rand.NewPCG(8, 8))
	for number, rule := range examples {
		table, err := Tabulate(rule)
		if err != nil {
			t.Fatal(err)
		}
		for i := range 150 {
			v := linear.Vector{longNumber(r, 200), longNumber(r, 200), longNumber(r, 200)}
			if i%3 == 0 {
				v[1].Add(v[0], longNumber(r, 100))
			}
			var fast, slow record
			err := table.Integers(t.Context(), v, &fast).Expand(elements, nil)
			for o := table.Integers(t.Context(), v, &slow); o.goesOn() && o.written <= elements; {
				o.advance()
			}
			if got, want := fast.first(elements), slow.first(elements); err != nil || got != want {
				t.Fatalf("rule %d on %v: %v\ngot  %v\nwant %v", number, v, err, got, want)
			}
		}
	}
}
