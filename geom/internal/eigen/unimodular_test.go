package eigen

import (
	"math/big"
	"math/cmplx"
	"testing"

	"farey/geom/internal/linear"
)

// The roots are found by a scan and the quadratic formula, in floats.
func TestPisotUnitsAgreeWithTheirRoots(t *testing.T) {
	seen := map[bool]int{}
	for i := range int64(2 * 15 * 15) {
		a, b, c := 1+i/2%15, i/30-7, 1-2*(i%2) // x³ − ax² − bx − c
		value := func(x float64) float64 { return ((x-float64(a))*x-float64(b))*x - float64(c) }
		high := 30.0
		for high > 1 && value(high-1e-3) > 0 {
			high -= 1e-3
		}
		if high <= 1.01 || value(1) == 0 || value(-1) == 0 {
			continue
		}
		sum, product := complex(float64(a)-high, 0), complex(float64(c)/high, 0)
		spread := cmplx.Sqrt(sum*sum - 4*product)
		want := max(cmplx.Abs(sum+spread), cmplx.Abs(sum-spread)) < 2
		seen[want]++
		if IsPisotUnit(linear.Vector{big.NewInt(-c), big.NewInt(-b), big.NewInt(-a), big.NewInt(1)}) != want {
			t.Errorf("x^3-%dx^2-(%d)x-(%d): Pisot is %v", a, b, c, want)
		}
	}
	if seen[true] < 20 || seen[false] < 20 {
		t.Errorf("the cases were %v", seen)
	}
}
