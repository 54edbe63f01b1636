package klein

import (
	"fmt"
	"math/rand/v2"
	"testing"
)

func BenchmarkRandomCone(b *testing.B) {
	for _, digits := range []int{2, 6, 30, 60} {
		b.Run(fmt.Sprint(digits, " digits"), func(b *testing.B) {
			r := rand.New(rand.NewPCG(1, 1))
			faces := 0
			for b.Loop() {
				faces += len(parse(b, coneOn(randomRows(r, 3, digits))).Faces())
			}
			b.ReportMetric(float64(faces)/float64(b.N), "faces")
		})
	}
}

// BenchmarkLargeFace has cones with one face, which holds about 10^digits lattice points.
func BenchmarkLargeFace(b *testing.B) {
	for _, digits := range []int{2, 12, 100} {
		b.Run(fmt.Sprint("1e", digits, " points"), func(b *testing.B) {
			for b.Loop() {
				parse(b, fmt.Sprintf("cone((0,0,1),(2*10^%[1]d,1,1),(3,10^%[1]d,1))", digits/2))
			}
		})
	}
}
