package stretch

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
)

func inWholeFrame(t *testing.T, text string, algorithm geom.Algorithm) *Stretch {
	t.Helper()
	in, err := geom.Parse(t.Context(), text, geom.Options{Algorithm: algorithm})
	if err != nil {
		t.Fatal(err)
	}
	drop := len(in.Fraction.Solid().Elements) // of a long fraction, the elements around this will do
	s, err := Place(in, max(drop-20, 1), min(drop+20, len(in.Fraction.Elements)), scene.WholeFrame, 0)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// keepsSign reports whether four vertices turn in the whole frame as they do in the lattice.
func keepsSign(s *Stretch, p *geom.Polyhedron, corners []int) bool {
	var exact []geom.Vector
	var drawn [3]mgl64.Vec3
	for i, v := range corners[1:] {
		exact = append(exact, p.Vertices[v].Point.Sub(p.Vertices[corners[0]].Point))
		drawn[i] = s.Hull[v].Sub(s.Hull[corners[0]]).Normalize()
	}
	volume := drawn[0].Cross(drawn[1]).Dot(drawn[2])
	if truth := geom.Determinant(exact...).Sign(); truth != 0 {
		return volume*float64(truth) > 1e-7
	}
	return math.Abs(volume) < 1e-9
}

// sailFolds lists the four vertices of each two neighbouring faces of a sail. Two segments
// lie in the plane of the tail, so they are taken with a vertex off that plane.
func sailFolds(p *geom.Polyhedron, sail int) (folds [][]int) {
	var last []int
	for _, s := range p.Simplices {
		if s.Mast == sail {
			continue
		}
		face := s.Side(sail)
		corners := slices.Compact(slices.Sorted(slices.Values(slices.Concat(last, face))))
		if dropped := slices.Index(s.Base.Vertices, -1); len(last) == 2 {
			corners = append(corners, dropped) // the deck's vertex on that mast
		}
		if last != nil {
			folds = append(folds, corners)
		}
		last = face
	}
	return folds
}

// surfaceFolds lists the four vertices of each two triangles of the surface that share an edge.
func surfaceFolds(p *geom.Polyhedron) (folds [][]int) {
	triangles := [][]int{{0, 1, 2}}
	for i, s := range p.Simplices {
		for mast := 1; mast <= 3; mast++ {
			side := s.Side(mast)
			covered := mast == s.Mast && i+1 < len(p.Simplices) && len(p.Simplices[i+1].Base.Living()) == 3
			cutOff := mast == s.Mast && i+1 == len(p.Simplices) && len(p.Top.Living()) == 3
			if len(side) == 3 && !covered && !cutOff {
				triangles = append(triangles, side)
			}
		}
	}
	for i, a := range triangles {
		for _, b := range triangles[:i] {
			if corners := slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b)))); len(corners) == 4 {
				folds = append(folds, corners)
			}
		}
	}
	return folds
}

// checkFolds demands every fold of a sail, and every other one but that which the caption names.
func checkFolds(t *testing.T, text string, algorithm geom.Algorithm) (allKept bool) {
	t.Helper()
	s := inWholeFrame(t, text, algorithm)
	p := s.Whole
	if s.Real != nil {
		p = s.Real.Polyhedron(geom.Part{})
	}
	for sail := 1; sail <= 3; sail++ {
		for _, corners := range sailFolds(p, sail) {
			if !keepsSign(s, p, corners) {
				t.Errorf("%s by %v: sail %d is bent wrongly at the vertices %v", text, algorithm, sail, corners)
			}
		}
	}
	wrong := slices.DeleteFunc(surfaceFolds(p), func(corners []int) bool { return keepsSign(s, p, corners) })
	named := strings.Count(s.Caption(), "but in truth it is")
	if len(wrong) != named || named > 0 && hasRoomForLongMast(p) {
		t.Errorf("%s by %v has the wrong folds %v, and the caption %q", text, algorithm, wrong, s.Caption())
	}
	return len(wrong) == 0
}

func TestWholeFrameKeepsTheFoldsAtADrop(t *testing.T) {
	for _, text := range []string{
		"3,8,6", "5,7,5", "2,6,3", "5,7,8", "16,39,42", "55,10,67",
		"1656812331613081,18353000512178816,19770900109601816",
		"[1;2:3 |_1 2:0:1:4]", "[2;0:0:3:1:0:0:2]",
		"[1;1.5:0.4 |_1 0.3:2]", "[1;2:2.5 |_2 0.5:1.5:1]", "[1;1:0.01]",
	} {
		if !checkFolds(t, text, geom.Algorithm{}) {
			t.Errorf("%s has a wrong fold", text)
		}
	}
}

func TestWholeFrameKeepsTheFoldsOfRandomVectors(t *testing.T) {
	tries := 60
	if testing.Short() {
		tries = 3
	}
	r := rand.New(rand.NewPCG(3, 4))
	for _, algorithm := range geom.Algorithms() {
		for _, bound := range []int{12, 100, 1000, 100_000, 1_000_000_000} {
			for range tries {
				text := fmt.Sprintf("%d,%d,%d", 1+r.IntN(bound), 1+r.IntN(bound), 1+r.IntN(bound))
				checkFolds(t, text, algorithm)
			}
		}
	}
}
