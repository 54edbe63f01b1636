package klein

import (
	"context"
	"math/big"
	"math/rand/v2"
	"regexp"
	"slices"
	"testing"
	"time"

	"farey/geom"
	"farey/geom/internal/linear"
)

// Zeros and repeated entries put generators into rational planes, and lattice lines into walls.
func TestConesWithRationalRelations(t *testing.T) {
	entries := []string{"0", "0", "0", "1", "1", "-1", "2", "sqrt(2)", "-sqrt(2)", "1+sqrt(2)", "sqrt(3)", "pi", "-e"}
	r := rand.New(rand.NewPCG(6, 6))
	parted := 0
	for range rounds(8, 100) {
		rows := make([][]string, 3)
		for i := range 9 {
			rows[i/3] = append(rows[i/3], entries[r.IntN(len(entries))])
		}
		text := "cone(" + spellRows(rows, "(", ")") + ")"
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		s, err := Parse(ctx, text, Options{Faces: 20})
		cancel()
		if err != nil {
			if !regexp.MustCompile("dependent|zero vector|only the segment").MatchString(err.Error()) {
				t.Fatalf("%s: %v", text, err)
			}
			continue
		}
		checkSurface(t, s, s.Faces())
		checkSmallPointsLieAbove(t, s)
		if s.cone.isParted() {
			parted++
			checkWithin(t, r, s, 2)
		}
	}
	if parted < rounds(1, 10) {
		t.Errorf("only %d cones had an endless face", parted)
	}
}

// checkSmallPointsLieAbove tries all lattice points of a box against the planes of the faces.
func checkSmallPointsLieAbove(t *testing.T, s *Sail) {
	const reach, side = 4, 9
	for i := range int64(side * side * side) {
		p := geom.NewVector(i%side-reach, i/side%side-reach, i/side/side-reach)
		if linear.IsZero(p) || slices.ContainsFunc(s.Walls(p), func(x *big.Float) bool { return x.Sign() < 0 }) {
			continue
		}
		for _, f := range s.Faces() {
			if linear.Dot(f.Normal, p).Cmp(f.Distance) < 0 {
				t.Fatalf("%v: %v lies under the face %v", s, p, f.Vertices)
			}
		}
	}
}
