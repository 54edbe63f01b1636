package klein

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"farey/geom/internal/linear"
)

func parse(t testing.TB, text string) *Sail {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	s, err := Parse(ctx, text, Options{})
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return s
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// rounds returns how often to repeat a random test.
func rounds(short, full int) int {
	if testing.Short() {
		return short
	}
	return full
}

// randomInteger returns an integer of either sign with at most so many digits.
func randomInteger(r *rand.Rand, digits int) *big.Int {
	x := new(big.Int)
	for range digits {
		x.Add(x.Mul(x, big.NewInt(10)), big.NewInt(r.Int64N(10)))
	}
	if r.IntN(2) == 0 {
		x.Neg(x)
	}
	return x
}

// randomRows returns independent vectors.
func randomRows(r *rand.Rand, dim, digits int) []vector {
	for {
		rows := make([]vector, dim)
		for i := range dim * dim {
			rows[i/dim] = append(rows[i/dim], randomInteger(r, digits))
		}
		if linear.Determinant(rows...).Sign() != 0 {
			return rows
		}
	}
}

func randomUnimodular(r *rand.Rand, dim int) []vector {
	rows := linear.Identity[vector](dim)
	for range 12 {
		i := r.IntN(dim)
		j := (i + 1 + r.IntN(dim-1)) % dim
		rows[i], rows[j] = rows[j], linear.AddMultiple(rows[i], randomInteger(r, 1), rows[j])
	}
	if r.IntN(2) == 0 {
		rows[0], rows[1] = rows[1], rows[0]
	}
	return rows
}

func listed(rows []vector) string {
	var parts []string
	for _, row := range rows {
		parts = append(parts, row.String())
	}
	return strings.Join(parts, ",")
}

func coneOn(generators []vector) string { return "cone(" + listed(generators) + ")" }

// kinds lists the sides, area and distance of each face, in order.
func kinds(s *Sail) string {
	var all []string
	for _, f := range s.Faces() {
		all = append(all, fmt.Sprintf("(%d,%v,%v)", len(f.Vertices), f.Area, f.Distance))
	}
	slices.Sort(all)
	return strings.Join(all, " ")
}

// invariants lists the kinds of the faces, and the lengths and sines of the edges.
func invariants(s *Sail) string {
	var all []string
	for _, e := range s.Edges() {
		all = append(all, fmt.Sprintf("%v/%v", e.Length, e.Sine))
	}
	slices.Sort(all)
	return kinds(s) + " " + strings.Join(all, " ")
}

// planes lists the faces' planes, in order.
func planes(faces []*Face) (all []string) {
	for _, f := range faces {
		all = append(all, fmt.Sprint(f.Normal, f.Distance))
	}
	slices.Sort(all)
	return all
}

// checkSurface checks that each face is a convex polygon in its plane and in the cone, and that
// the faces fit together convexly.
func checkSurface(t *testing.T, s *Sail, faces []*Face) {
	t.Helper()
	for _, f := range faces {
		for side, v := range f.Vertices {
			if linear.Dot(f.Normal, v).Cmp(f.Distance) != 0 {
				t.Fatalf("%v: %v is not in the plane of %v", s, v, f.Vertices)
			}
			if slices.ContainsFunc(s.Walls(v), func(x *big.Float) bool { return x.Sign() < 0 }) {
				t.Fatalf("%v: %v is outside the cone", s, v)
			}
			turn := slices.Concat(f.Vertices, f.Vertices)[side:][:s.Dim()]
			if (s.Dim() == 3 || side == 0) && linear.Determinant(turn...).Sign() != s.cone.turn {
				t.Fatalf("%v: %v turns the wrong way", s, f.Vertices)
			}
			e, err := s.Edge(t.Context(), f, side)
			check(t, err)
			if e.Faces[1] == nil {
				inWall := slices.ContainsFunc(s.Walls(total(e.Ends)), func(x *big.Float) bool { return x.Sign() == 0 })
				if !inWall && !isOnHalfStrip(t, s, e.Ends) {
					t.Fatalf("%v: the rim %v is in no wall", s, e.Ends)
				}
				continue
			}
			back, err := s.Edge(t.Context(), e.Faces[1], e.Sides[1])
			check(t, err)
			if !back.Faces[1].Normal.Equal(f.Normal) || !back.Ends[len(back.Ends)-1].Equal(e.Ends[0]) {
				t.Fatalf("%v: the edge %v is %v from its other side", s, e.Ends, back.Ends)
			}
			for _, w := range e.Faces[1].Vertices {
				if linear.Dot(f.Normal, w).Cmp(f.Distance) <= 0 && !slices.ContainsFunc(e.Ends, w.Equal) {
					t.Fatalf("%v: the sail is not convex at %v", s, e.Ends)
				}
			}
		}
	}
}

// isOnHalfStrip reports whether a form is 1 on two points, 0 on one generator, and positive on the others.
func isOnHalfStrip(t *testing.T, s *Sail, ends []vector) bool {
	for _, normal := range s.cone.endless {
		var signs []int
		for _, g := range s.cone.generators {
			sign, err := g.at(normal).Sign(t.Context())
			check(t, err)
			signs = append(signs, sign)
		}
		slices.Sort(signs)
		if linear.Apply(ends, normal).String() == "(1,1)" && slices.Equal(signs, []int{0, 1, 1}) {
			return true
		}
	}
	return false
}

// randomEigencone returns that of a cubic, or of a matrix, whose lattice need not be a ring.
func randomEigencone(t *testing.T, r *rand.Rand, ofMatrix bool) *Sail {
	for {
		text := fmt.Sprintf("x^3+(%d)x^2-%dx+(%d)", r.IntN(5)-2, r.IntN(30), r.IntN(25)-12)
		if ofMatrix {
			rows := make([]vector, 3)
			for i := range 9 {
				rows[i/3] = append(rows[i/3], big.NewInt(r.Int64N(9)-4))
			}
			text = matrixText(rows)
		}
		text = "eigencone(" + text + "," + []string{"+++", "++-", "+-+", "-++"}[r.IntN(4)] + ")"
		if _, err := read(t.Context(), text); err == nil {
			return parse(t, text)
		}
	}
}

func matrixText(rows []vector) string {
	return "[" + strings.NewReplacer("(", "[", ")", "]").Replace(listed(rows)) + "]"
}
