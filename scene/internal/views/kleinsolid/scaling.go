package kleinsolid

import (
	"math"
	"math/big"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
)

// A scaling has the logarithm of the number that each wall coordinate is divided by.
type scaling [3]float64

// times returns the scaling that divides by e to some power more.
func (s scaling) times(log float64) scaling { return scaling{s[0] + log, s[1] + log, s[2] + log} }

// of returns the scaled wall coordinates of a point. One that is too far away for a float is
// brought nearer along its ray.
func (s scaling) of(walls []*big.Float) (u mgl64.Vec3) {
	const farthest = 200 // as a power of two
	var exponents [3]int
	excess := 0
	for i, x := range walls {
		// The whole powers of two are kept apart, so that a face stays flat however far out it is.
		whole, rest := math.Modf(s[i] / math.Ln2)
		var mantissa big.Float
		exponents[i] = x.MantExp(&mantissa) - int(whole)
		u[i], _ = mantissa.Float64()
		u[i] /= math.Exp2(rest)
		if x.Sign() != 0 {
			excess = max(excess, exponents[i]-farthest)
		}
	}
	for i := range walls {
		u[i] = math.Ldexp(u[i], exponents[i]-excess)
	}
	return u
}

// logHeight returns the logarithm of the sum of a point's scaled coordinates. Those of the
// walls that have a form count as one more than they are.
func (s scaling) logHeight(walls []*big.Float, forms []geom.Vector) float64 {
	logs := make([]float64, len(walls))
	for i, x := range walls {
		if forms != nil && forms[i] != nil {
			x = new(big.Float).Add(x, big.NewFloat(1))
		}
		logs[i] = logOf(x) - s[i]
	}
	most, sum := slices.Max(logs), 0.0
	for _, log := range logs {
		sum += math.Exp(log - most)
	}
	return most + math.Log(sum)
}

func logOf(x *big.Float) float64 {
	var mantissa big.Float
	exponent := x.MantExp(&mantissa)
	m, _ := mantissa.Float64()
	return math.Log(m) + float64(exponent)*math.Ln2
}
