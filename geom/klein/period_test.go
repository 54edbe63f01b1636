package klein

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"farey/geom/internal/linear"
)

func TestKnownPeriodicSails(t *testing.T) {
	for _, c := range []struct{ polynomial, signs, want string }{
		{"x^3+x^2-2x-1", "+++ ++- +-+ -++ ---", "(3,1,1) (3,1,2)"},
		{"[[0,1,0],[0,0,1],[1,2,-1]]", "+++ +-+", "(3,1,1) (3,1,2)"},
		{"x^3-3x+1", "+++ ++- +-+ -++", "(3,1,2) (3,3,1)"},
		{"x^3-4x+1", "+++ -++ +--", "(3,2,1) (3,2,2)"},
		{"x^3-4x+1", "++- +-+ --+", "(3,1,3) (5,7,1)"},
		{"x^2-x-1", "++ +-", "(2,1,1)"},
		{"x^2-7", "++", "(2,1,1) (2,1,1)"}, // √7 = [2; (1,1,1,4)]
		{"x^2-7", "+-", "(2,1,1) (2,4,1)"},
	} {
		for signs := range strings.FieldsSeq(c.signs) {
			s := parse(t, "eigencone("+c.polynomial+","+signs+")")
			checkTorus(t, s)
			if got := kinds(s); got != c.want {
				t.Errorf("%v has the faces %s, want %s", s, got, c.want)
			}
		}
	}
}

func checkTorus(t *testing.T, s *Sail) {
	t.Helper()
	checkSurface(t, s, s.Faces())
	p := s.Period()
	euler := len(s.Faces()) - len(s.Edges())
	if s.Dim() == 3 {
		euler += p.Vertices
	}
	if euler != 0 || len(p.Units) != s.Dim()-1 {
		t.Fatalf("%v has the Euler characteristic %d and %d units", s, euler, len(p.Units))
	}
	for _, u := range p.Units {
		commutes := listed(times(u.Matrix, p.Matrix)) == listed(times(p.Matrix, u.Matrix))
		if !commutes || linear.Determinant(u.Matrix...).Cmp(one) != 0 {
			t.Fatalf("%v: %v is no unit", s, u.Matrix)
		}
	}
	reached := []*Face{s.Faces()[0]}
	for i := 0; i < len(reached); i++ {
		for side := range reached[i].Vertices {
			e, err := s.Edge(t.Context(), reached[i], side)
			check(t, err)
			if e.Faces[1].Powers == [2]int{} && !slices.Contains(reached, e.Faces[1]) {
				reached = append(reached, e.Faces[1])
			}
		}
	}
	if len(reached) != len(s.Faces()) {
		t.Fatalf("%v: the fundamental domain is not connected", s)
	}
}

// Convex faces that turn the same way, and have the torus's area together, cover it once.
func TestStraightenedDomainTilesThePlane(t *testing.T) {
	for _, cubic := range []string{"x^3+x^2-2x-1", "x^3-4x+1,++-", "x^3-22x-5", "x^3-19x+7,+-+"} {
		s := parse(t, "eigencone("+cubic+")")
		area := 0.0
		for _, corners := range s.Straightened() {
			for i, a := range corners {
				b, c := corners[(i+1)%len(corners)], corners[(i+2)%len(corners)]
				if b.minus(a).cross(c.minus(b)) <= 0 {
					t.Fatalf("%v: the face %v is not convex", s, corners)
				}
				area += a.cross(b) / 2
			}
		}
		u := s.Period().Units
		if want := u[0].Shift.cross(u[1].Shift); math.Abs(area-want) > 1e-7 {
			t.Errorf("%v: the faces have the area %v, and the torus %v", s, area, want)
		}
	}
}

func TestConjugationKeepsInvariants(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 7))
	for i := range rounds(2, 20) {
		matrix := randomEigencone(t, r, i%2 == 0).Period().Matrix
		change := randomUnimodular(r, 3)
		moved := times(times(change, matrix), linear.Transpose(linear.Adjugate(change)))
		if linear.Determinant(change...).Sign() < 0 { // the adjugate is minus the inverse
			for k, row := range moved {
				moved[k] = linear.Scaled(big.NewInt(-1), row)
			}
		}
		// The change of basis permutes the four cones.
		cones := func(rows []vector) (all []string) {
			for _, signs := range []string{"+++", "++-", "+-+", "-++"} {
				s := parse(t, "eigencone("+matrixText(rows)+","+signs+")")
				checkTorus(t, s)
				all = append(all, invariants(s))
			}
			slices.Sort(all)
			return all
		}
		if got, want := cones(moved), cones(matrix); !slices.Equal(got, want) {
			t.Fatalf("%v has\n%q, but %v has\n%q", matrix, want, moved, got)
		}
	}
}
