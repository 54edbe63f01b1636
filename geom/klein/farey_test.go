package klein

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"farey/geom"
	"farey/geom/internal/linear"
)

// counterpart returns a vector's fraction, and the Klein sail of its Farey sail opposite a mast.
func counterpart(t *testing.T, text string, mast int) (geom.Fraction, *Sail) {
	t.Helper()
	in, err := geom.Parse(t.Context(), text, geom.Options{Elements: 12})
	check(t, err)
	cone, err := Counterpart(t.Context(), text, in, mast)
	check(t, err)
	return in.Fraction, parse(t, cone)
}

// pointsOnSail lists the polyhedron's vertices that FareyRuns finds.
func pointsOnSail(t *testing.T, s *Sail, f geom.Fraction) (points []string) {
	runs, err := s.FareyRuns(t.Context(), f)
	check(t, err)
	for _, run := range runs {
		for _, v := range run.Vertices(math.MaxInt32) {
			points = append(points, v.Point.String())
		}
	}
	return points
}

// The two Klein sails beside a vector's ray are its two masts, but for the last edge.
func TestInThePlaneTheSailsAreTheMasts(t *testing.T) {
	r := rand.New(rand.NewPCG(8, 8))
	for range rounds(50, 500) {
		v, _ := geom.NewVector(1+r.Int64N(3000), 1+r.Int64N(3000)).Primitive()
		for mast := 1; mast <= 2; mast++ {
			f, s := counterpart(t, v.String(), 3-mast)
			var want, got []string
			for _, vertex := range f.Polyhedron(geom.Part{Split: 3000}).Vertices {
				if vertex.Mast == mast || vertex.Point.Equal(v) {
					want = append(want, vertex.Point.String())
				}
			}
			got = append(got, s.Faces()[0].Vertices[0].String())
			for _, face := range s.Faces() {
				step := linear.Divided(face.Vertices[1].Sub(face.Vertices[0]), face.Area)
				for k := range face.Area.Int64() {
					got = append(got, linear.AddMultiple(face.Vertices[0], big.NewInt(k+1), step).String())
				}
			}
			if mast == 2 {
				slices.Reverse(got)
			}
			if found := pointsOnSail(t, s, f); !slices.Equal(got, want) || !slices.Equal(found, want) {
				t.Fatalf("%v, mast %d: the sail has %v, and FareyRuns %v, want %v", v, mast, got, found, want)
			}
		}
	}
}

func TestFareyRunsAgreeWithTryingEveryVertexOnEveryFace(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 9))
	for i := range rounds(30, 400) {
		top := []int64{10, 100, 2000}[i%3]
		v := geom.NewVector(1+r.Int64N(top), 1+r.Int64N(top), 1+r.Int64N(top))
		f, s := counterpart(t, v.String(), 1+r.IntN(3))
		var want []string
		for _, vertex := range f.Polyhedron(geom.Part{Split: 2000}).Vertices {
			outside := slices.ContainsFunc(s.Walls(vertex.Point), func(x *big.Float) bool { return x.Sign() < 0 })
			if !outside && slices.ContainsFunc(s.Faces(), func(f *Face) bool { return f.holds([]vector{vertex.Point}) }) {
				want = append(want, vertex.Point.String())
			}
		}
		if got := pointsOnSail(t, s, f); !slices.Equal(got, want) {
			t.Fatalf("%v has the vertices %v, want %v", s, got, want)
		}
	}
}

func TestEveryExactInputHasACounterpart(t *testing.T) {
	for _, text := range []string{
		"1,sqrt(2),pi", "[(1)]", "[1;1:2 |_2 1]",
		"eigenvector([[2,1,0],[1,1,1],[0,1,3]])", "1 e", "eigenvector([[-2,-1],[-1,-1]])",
	} {
		f, s := counterpart(t, text, 2)
		vector, _, _ := s.Vector()
		if again, _ := counterpart(t, vector, 2); !again.Equal(f) {
			t.Errorf("%s has the fraction %v, but the generator of %v has %v", text, f, s, again)
		}
		if points := pointsOnSail(t, s, f); len(points) < s.Dim()-1 {
			t.Errorf("%s: only %v lie on %v", text, points, s)
		}
	}
}
