package klein

import (
	"math/rand/v2"
	"slices"
	"testing"
)

var infiniteCones = []string{
	"cone((1,0,0),(0,1,0),(1,sqrt(2),pi))",
	"cone((1,0,0),(e,1,-2),(1,sqrt(2),pi))",
	"cone((sqrt(5),1/3,cbrt(2)),(e,-1,sqrt(7)),(1,sqrt(2),pi))",
	"cone((1,0,0),(0,0,1),(1,sqrt(2),1+sqrt(2)))",
	"cone((1,sqrt(2),pi),(e,-1,0),(0,sqrt(3),-2))",
	"cone((1,0),(1,pi))",
	"cone((-e,1),(1,pi))",
	"eigencone(x^3-4x+1,++-)",
	"eigencone(x^3-22x-5)",
	"eigencone(x^2-94)",
}

func TestWithinFindsTheFaceAtEveryPlace(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 5))
	for _, text := range append(infiniteCones, "cone((91,-7,13),(5,88,-31),(2,9,97))", "cone((1,0),(355,1133))") {
		t.Run(text, func(t *testing.T) { checkWithin(t, r, parse(t, text), rounds(2, 6)) })
	}
}

func checkWithin(t *testing.T, r *rand.Rand, s *Sail, boxes int) {
	for i := range boxes {
		reach := []float64{3, 10, 100}[i%3]
		corner := Point{reach * r.NormFloat64(), reach * r.NormFloat64() * float64(s.Dim()-2)}
		box := Box{corner, Point{corner.X + 6, corner.Y + 5}}
		faces, complete, err := s.Within(t.Context(), box, 500)
		if err != nil || !complete {
			t.Fatalf("%v in %v: %v, complete: %v", s, box, err, complete)
		}
		checkSurface(t, s, faces)
		for range 10 {
			at := Point{corner.X + 6*r.Float64(), corner.Y + 5*r.Float64()}
			f, err := s.FaceAt(t.Context(), at)
			check(t, err)
			if f != nil && !slices.Contains(faces, f) {
				t.Fatalf("%v: the face at %v is missing from %v", s, at, box)
			}
		}
		for _, f := range faces {
			again, err := s.FaceThrough(t.Context(), f.Vertices...)
			check(t, err)
			if again != f {
				t.Fatalf("%v: the face %v is not found from its vertices", s, f.Vertices)
			}
		}
	}
}
