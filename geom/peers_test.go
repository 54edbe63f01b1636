package geom

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"time"
)

// BenchmarkAgainstPARI expands a vector of 10,000 digits, here and with a plain loop
// in PARI/GP. Both times are the least of several runs, without start-up and input.
func BenchmarkAgainstPARI(b *testing.B) {
	const vector = "3^20959,5^14306,7^11832"
	v := read(b, vector, Options{}).Direction(0)
	for _, name := range []string{"brun", "jacobi-perron"} {
		b.Run(name, func(b *testing.B) {
			gp := commandInTime(b, "gp", "-q", "-s", "1G", "testdata/subtractive.gp")
			loop := strings.ReplaceAll(name, "-", "")
			gp.Stdin = strings.NewReader(fmt.Sprintf("timed(%s, [%s], 10)\n", loop, vector))
			out, err := gp.Output()
			if err != nil {
				b.Skipf("this benchmark needs pari-gp: %v", err)
			}
			var elements int
			var theirs float64
			if _, err := fmt.Sscan(string(out), &elements, &theirs); err != nil {
				b.Fatalf("PARI/GP says %q", out)
			}
			a := named(b, name)
			ours := math.Inf(1)
			var f Fraction
			for b.Loop() {
				start := time.Now()
				f = expanded(b, a, v)
				ours = min(ours, time.Since(start).Seconds()*1000)
			}
			// At a tie near the end, the baseline's division may go on where Brun's rule changes masts.
			if solid := len(f.Solid().Elements); solid < elements || solid > elements+2 {
				b.Fatalf("%d elements up to the drop, and PARI/GP has %d", solid, elements)
			}
			b.ReportMetric(ours, "farey-ms")
			b.ReportMetric(theirs, "pari-ms")
			b.ReportMetric(theirs/ours, "times-as-fast")
		})
	}
}
