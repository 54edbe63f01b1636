package facts

import (
	"math/rand/v2"
	"testing"

	"farey/geom"
)

type point3 [3]int64

func (p point3) minus(q point3) point3 { return point3{p[0] - q[0], p[1] - q[1], p[2] - q[2]} }

func tripleProduct(a, b, c point3) int64 {
	return a[0]*(b[1]*c[2]-b[2]*c[1]) - a[1]*(b[0]*c[2]-b[2]*c[0]) + a[2]*(b[0]*c[1]-b[1]*c[0])
}

func signedVolume(t [4]point3) int64 {
	return tripleProduct(t[1].minus(t[0]), t[2].minus(t[0]), t[3].minus(t[0]))
}

// countPoints tries every point of a cube, and counts those in the simplex on a
// tetrahedron's first vertices.
func countPoints(t [4]point3, vertices int, side int64) (count int) {
	for n := range side * side * side {
		inside := true
		for i := range t {
			moved := t
			moved[i] = point3{n % side, n / side % side, n / side / side}
			weight := signedVolume(moved) * signedVolume(t)
			inside = inside && (weight == 0 || weight > 0 && i < vertices)
		}
		if inside {
			count++
		}
	}
	return count
}

func TestEmptinessAgainstBruteForce(t *testing.T) {
	const side = 5
	random := rand.New(rand.NewPCG(1, 2))
	largeAndEmpty := 0
	tries := 4000
	if testing.Short() {
		tries = 400
	}
	for range tries {
		var corners [4]point3
		var vertices []geom.Vector
		for i := range corners {
			corners[i] = point3{random.Int64N(side), random.Int64N(side), random.Int64N(side)}
			vertices = append(vertices, geom.NewVector(corners[i][:]...))
		}
		volume := signedVolume(corners)
		for n := 2; n <= 4 && volume != 0; n++ {
			want := countPoints(corners, n, side) == n
			if isEmpty(vertices[:n]) != want {
				t.Fatalf("%v: empty is %v by brute force", vertices[:n], want)
			}
			if want && n == 4 && volume*volume > 4 {
				largeAndEmpty++
			}
		}
	}
	if largeAndEmpty < tries/80 {
		t.Errorf("only %d empty tetrahedra of volume 3 or more were tried", largeAndEmpty)
	}
}

func TestFactsOfOwnSimplices(t *testing.T) {
	v := geom.NewVector
	for _, c := range []struct {
		vertices              []geom.Vector
		measure, empty, where string
	}{
		{[]geom.Vector{v(6, 14, 15), v(5, 13, 14), v(5, 12, 13), v(16, 39, 42)}, "2", "yes", ""},
		{[]geom.Vector{v(1, 0, 0), v(0, 1, 0), v(0, 0, 1), v(-1, -1, -1)}, "4", "no", "inside"},
		{[]geom.Vector{v(1, 0, 0), v(0, 1, 0), v(-1, -1, 0), v(0, 0, 1)}, "3", "no", "in the face $P_1P_2P_3$"},
		{[]geom.Vector{v(0, 0), v(1, 0), v(0, 2)}, "2", "no", "on the edge $P_1P_3$"},
		{[]geom.Vector{v(1, 1), v(7, 10)}, "3", "no", "inside"},
	} {
		facts := Own(c.vertices)[len(c.vertices)+1:]
		wrongPlace := c.where != "" && facts[2].Value != "It has a lattice point "+c.where+"."
		if facts[0].Whole != c.measure || facts[1].Value != c.empty || wrongPlace {
			t.Errorf("%v: got %v", c.vertices, facts)
		}
	}
}
