package klein

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"farey/geom"
)

type small = [3]int64

func smallDot(a, b small) int64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }
func smallSub(a, b small) small { return small{a[0] - b[0], a[1] - b[1], a[2] - b[2]} }

func smallCross(a, b small) small {
	return small{a[1]*b[2] - a[2]*b[1], a[2]*b[0] - a[0]*b[2], a[0]*b[1] - a[1]*b[0]}
}

// bruteForce lists the planes of a sail. Its vertices lie in the simplex on O and the generators,
// so it tries the plane through every three lattice points there.
func bruteForce(generators []vector) []string {
	const bound = 9
	var g [3]small
	for i := range 9 {
		g[i/3][i%3] = generators[i/3][i%3].Int64()
	}
	det := smallDot(g[0], smallCross(g[1], g[2]))
	var points []small
	for i := range int64(19 * 19 * 19) {
		p := small{i%19 - bound, i/19%19 - bound, i/361 - bound}
		var x small
		for k := range x {
			x[k] = det * smallDot(p, smallCross(g[(k+1)%3], g[(k+2)%3]))
		}
		if slices.Min(x[:]) >= 0 && x[0]+x[1]+x[2] <= det*det && p != (small{}) {
			points = append(points, p)
		}
	}
	found := map[string]bool{}
	for i, a := range points {
		for j, b := range points[:i] {
			for _, c := range points[:j] {
				n := smallCross(smallSub(b, a), smallSub(c, a))
				if smallDot(n, a) < 0 {
					n = smallSub(small{}, n)
				}
				d := smallDot(n, a)
				if d > 0 && !slices.ContainsFunc(points, func(p small) bool { return smallDot(n, p) < d }) {
					normal, gcd := geom.NewVector(n[:]...).Primitive()
					found[fmt.Sprint(normal, d/gcd.Int64())] = true
				}
			}
		}
	}
	return slices.Sorted(maps.Keys(found))
}

func TestSmallConesAgreeWithBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range rounds(12, 200) {
		generators := randomRows(r, 3, 1)
		s := parse(t, coneOn(generators))
		checkSurface(t, s, s.Faces())
		if got, want := planes(s.Faces()), bruteForce(generators); !slices.Equal(got, want) {
			t.Fatalf("%v has the planes\n%v, want\n%v", s, got, want)
		}
	}
}

func TestChangeOfBasisKeepsInvariants(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for i := range rounds(8, 60) {
		dim := 2 + i%2
		generators := randomRows(r, dim, 1+i%7)
		s := parse(t, coneOn(generators))
		checkSurface(t, s, s.Faces())
		moved := times(generators, randomUnimodular(r, dim))
		slices.Reverse(moved)
		if got, want := invariants(parse(t, coneOn(moved))), invariants(s); got != want {
			t.Fatalf("%v has\n%s, but %s has\n%s", s, want, coneOn(moved), got)
		}
	}
}

func TestLargeFaceHasOnlyItsCorners(t *testing.T) {
	s := parse(t, "cone((0,0,1),(2*10^6,1,1),(3,10^6,1))")
	if got, want := kinds(s), "(3,1999999999997,1)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
