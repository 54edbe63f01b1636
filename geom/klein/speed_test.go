package klein

import (
	"fmt"
	"math/rand/v2"
	"testing"
)

func BenchmarkRandomCone(b *testing.B) {
	for _, digits := range []int{2, 6, 30, 100} {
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
