package wrap

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"farey/geom/internal/linear"
)

// spelled writes a face from its least vertex on.
func spelled(f Face) string {
	first := slices.IndexFunc(f.Vertices, slices.MinFunc(f.Vertices, vectorOrder).Equal)
	return fmt.Sprint(f.Normal, f.Distance, slices.Concat(f.Vertices[first:], f.Vertices[:first]))
}

func TestQuickSearchAgreesWithGeneralOne(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	cones, quick, all := 100, 0, 0
	if testing.Short() {
		cones = 8
	}
	for i := range cones {
		rays := make([]vector, 3)
		for j := range 9 {
			bound := int64(4) << (5 * (i % 12))
			if i%2 == 1 { // entries of unlike sizes make large faces
				bound = 1 << (r.IntN(3) * (i % 13))
			}
			rays[j/3] = append(rays[j/3], big.NewInt(r.Int64N(2*bound)-bound))
		}
		if linear.Determinant(rays...).Sign() == 0 {
			continue
		}
		c := NewCone(Dual(rays))
		f, err := c.Near(t.Context(), vector{one, one, one})
		for step := 0; step < 30 && err == nil; step++ {
			side := r.IntN(len(f.Vertices))
			axis := Outward(f.Vertices, side, c.turn)
			if !c.reaches(axis) {
				continue
			}
			got, ok := c.quickAcross(f, side, axis)
			f, err = c.searchAcross(t.Context(), f, side, axis)
			if all++; ok {
				quick++
				if spelled(got) != spelled(f) {
					t.Fatalf("the cone on %v has the face %s, not %s", rays, spelled(f), spelled(got))
				}
			}
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	t.Logf("%d of %d faces were found by the quick search", quick, all)
	if quick < all*9/10 {
		t.Error("that is less than nine in ten")
	}
}
