package meester

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"farey/geom/internal/linear"
)

// A record is a fraction as text.
type record struct{ strings.Builder }

func (r *record) Put(mast int, count *big.Int) { fmt.Fprint(r, mast, "^", count, " ") }
func (r *record) Drop(mast int)                { fmt.Fprint(r, "|", mast, " ") }
func (r *record) Reserve(int)                  {}

// lateDiverging returns a long vector that stays outside the divergence set for some elements.
func lateDiverging(r *rand.Rand, dim, elements int) linear.Vector {
	basis := linear.Identity[linear.Vector](dim)
	for k := range elements {
		count := big.NewInt(1 + r.Int64N(3))
		for m := range dim {
			if m != k%dim {
				basis[k%dim] = linear.AddMultiple(basis[k%dim], count, basis[m])
			}
		}
	}
	weights := linear.Zero[linear.Vector](dim)
	for _, weight := range weights {
		weight.SetInt64(1)
		for range r.IntN(12) {
			weight.Add(weight.Lsh(weight, 60), big.NewInt(r.Int64()))
		}
	}
	return linear.Combine(basis, weights)
}

func TestBatchesAgreeWithSingleElements(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for i := range 120 {
		v := lateDiverging(r, 2+i%4, i*8)
		var fast, slow record
		gcd, divergence, err := Integers(t.Context(), v, &fast, nil)
		s := startSubtraction(v, &slow)
		for s.alive.Size() > 1 {
			s.element()
		}
		if _, want := linear.Primitive(v); err != nil || gcd.Cmp(want) != 0 {
			t.Fatalf("case %d has the gcd %v (%v), want %v", i, gcd, err, want)
		}
		if fast.String() != slow.String() || divergence != s.divergence {
			t.Fatalf("case %d differs: divergence %v and %v", i, divergence, s.divergence)
		}
	}
}
