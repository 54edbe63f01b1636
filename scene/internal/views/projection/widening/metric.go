// Package widening finds the affine map under which the thin cells around a point look
// like ordinary triangles, as a continuous function of the zoom.
//
// All zooms here are decimal logarithms. A widening keeps areas, so the zoom is the
// geometric mean of the magnifications in its two directions.
package widening

import (
	"fmt"
	"math"
	"math/big"
	"strings"

	"farey/geom"
)

// A Metric says how long a step (x, y) of the plain chart is on the page: the square of
// that length is ax² + 2bxy + cy². Its determinant is 1. The chart is drawn under the
// metric's symmetric square root, which turns nothing.
//
// The metrics form a hyperbolic plane, in which a distance is the logarithm of the
// ratio between two magnifications.
type Metric struct{ a, b, c *big.Float }

// None returns the metric of true proportions.
func None() Metric { return Metric{big.NewFloat(1), new(big.Float), big.NewFloat(1)} }

// digits does arithmetic to a number of binary digits.
type digits uint

// digitsFor returns enough digits for a product of some metrics. The small eigenvalue
// of each is what is left when its entries cancel.
func digitsFor(metrics ...Metric) digits {
	d := digits(96)
	for _, m := range metrics {
		d += 2 * digits(max(m.a.MantExp(nil), m.c.MantExp(nil), 0))
	}
	return d
}

func (d digits) zero() *big.Float               { return new(big.Float).SetPrec(uint(d)) }
func (d digits) add(x, y *big.Float) *big.Float { return d.zero().Add(x, y) }
func (d digits) sub(x, y *big.Float) *big.Float { return d.zero().Sub(x, y) }
func (d digits) mul(x, y *big.Float) *big.Float { return d.zero().Mul(x, y) }

// dot returns x₁y₁ + x₂y₂.
func (d digits) dot(x1, y1, x2, y2 *big.Float) *big.Float { return d.add(d.mul(x1, y1), d.mul(x2, y2)) }

// scaled returns the metric of a positive definite form.
func (d digits) scaled(a, b, c *big.Float) Metric {
	factor := exp(-log(d.sub(d.mul(a, c), d.mul(b, b))) / 2)
	return Metric{d.mul(factor, a), d.mul(factor, b), d.mul(factor, c)}
}

// log returns the natural logarithm of a positive number of any size.
func log(x *big.Float) float64 {
	var mantissa big.Float
	bits := x.MantExp(&mantissa)
	m, _ := mantissa.Float64()
	return math.Log(m) + float64(bits)*math.Ln2
}

// exp is the inverse of log.
func exp(x float64) *big.Float {
	bits := math.Floor(x / math.Ln2)
	return new(big.Float).SetMantExp(big.NewFloat(math.Exp(x-bits*math.Ln2)), int(bits))
}

// ofForm returns the metric of a positive definite form with integer coefficients.
func ofForm(a, b, c *big.Int) Metric {
	determinant := new(big.Int).Mul(a, c)
	determinant.Sub(determinant, new(big.Int).Mul(b, b))
	d := digits(96 + max(2*max(a.BitLen(), c.BitLen())-determinant.BitLen(), 0))
	return d.scaled(d.zero().SetInt(a), d.zero().SetInt(b), d.zero().SetInt(c))
}

func (m Metric) inverse() Metric { return Metric{m.c, new(big.Float).Neg(m.b), m.a} }

// root returns the symmetric square root, which is a multiple of m + 1.
func (m Metric) root() Metric {
	d, one := digitsFor(m), big.NewFloat(1)
	return d.scaled(d.add(m.a, one), m.b, d.add(m.c, one))
}

// after returns the metric of a chart that is drawn under a symmetric matrix w, and then measured by m.
func (m Metric) after(w Metric) Metric {
	d := digitsFor(m, w, w)
	p, q := d.dot(m.a, w.a, m.b, w.b), d.dot(m.a, w.b, m.b, w.c) // the first row of m·w
	r, s := d.dot(m.b, w.a, m.c, w.b), d.dot(m.b, w.b, m.c, w.c) // and the second
	return d.scaled(d.dot(w.a, p, w.b, r), d.dot(w.a, q, w.b, s), d.dot(w.b, q, w.c, s))
}

// mean returns the weighted centre of some metrics.
func mean(metrics []Metric, weights []*big.Float) Metric {
	var d digits
	for _, m := range metrics {
		d = max(d, digitsFor(m))
	}
	a, b, c := d.zero(), d.zero(), d.zero()
	for i, m := range metrics {
		a.Add(a, d.mul(weights[i], m.a))
		b.Add(b, d.mul(weights[i], m.b))
		c.Add(c, d.mul(weights[i], m.c))
	}
	return d.scaled(a, b, c)
}

// distance returns the natural logarithm of the ratio by which a circle of one metric is an ellipse in another.
func distance(m, n Metric) float64 {
	d := digitsFor(m, n)
	trace := d.sub(d.dot(m.a, n.c, m.c, n.a), d.dot(m.b, n.b, m.b, n.b)) // twice the distance's cosh
	if logTrace := log(trace); logTrace > 30 {
		return logTrace
	}
	twice, _ := trace.Float64()
	return math.Acosh(max(twice/2, 1))
}

// Between returns the metric that is a share of the straight way from one to another.
func Between(from, to Metric, share float64) Metric {
	switch {
	case share <= 0:
		return from
	case share >= 1:
		return to
	}
	length := max(distance(from, to), 1e-6)
	sinh := func(x float64) *big.Float { return exp(x + math.Log(-math.Expm1(-2*x))) } // twice that
	return mean([]Metric{from, to}, []*big.Float{sinh((1 - share) * length), sinh(share * length)})
}

// Ratio returns the decimal logarithm of the greatest magnification over the least.
func (m Metric) Ratio() float64 { return distance(None(), m) / math.Ln10 }

// Angle returns the direction of the greatest magnification, in radians from the x axis.
func (m Metric) Angle() float64 {
	d := digitsFor(m)
	trace := d.add(m.a, m.c)
	x, _ := d.zero().Quo(d.sub(m.a, m.c), trace).Float64()
	y, _ := d.zero().Quo(d.add(m.b, m.b), trace).Float64()
	return math.Atan2(y, x) / 2
}

// Matrix returns the entries a, b, c of a multiple of the symmetric matrix under which
// the chart is drawn. It places every point to a millionth of its distance from the
// centre. It is nil for true proportions.
func (m Metric) Matrix() geom.Vector {
	if m.Ratio() < 1e-5 {
		return nil
	}
	d, unit := digitsFor(m), big.NewFloat(1e6)
	entries := make(geom.Vector, 3)
	for i, x := range []*big.Float{m.a, m.b, m.c} {
		x = d.mul(x, unit)
		if i != 1 { // m + 1 has no eigenvalue below 1
			x.Add(x, unit)
		}
		entries[i], _ = x.Int(nil)
	}
	return entries
}

// OfMatrix is the inverse of [Metric.Matrix].
func OfMatrix(entries geom.Vector) Metric {
	if entries == nil {
		return None()
	}
	return None().after(ofForm(entries[0], entries[1], entries[2]))
}

// Identity is the text of a matrix that widens nothing.
const Identity = "1,0,1"

// WriteMatrix returns a matrix, which may be nil, as a scene has it.
func WriteMatrix(entries geom.Vector) string {
	if entries == nil {
		return Identity
	}
	return fmt.Sprintf("%v,%v,%v", entries[0], entries[1], entries[2])
}

// maxDigits bounds an entry of a matrix. No zoom needs as many.
const maxDigits = 10_000

// ReadMatrix is the inverse of WriteMatrix.
func ReadMatrix(text string) (geom.Vector, error) {
	if text == Identity {
		return nil, nil
	}
	var entries geom.Vector
	words := strings.Split(text, ",")
	for _, word := range words {
		if len(word) > maxDigits {
			return nil, fmt.Errorf("an entry of the widening has more than %d digits", maxDigits)
		}
		x, ok := new(big.Int).SetString(strings.TrimSpace(word), 10)
		if !ok || len(words) != 3 {
			return nil, fmt.Errorf("%.40q is not a widening; write yards, stretch, or three integers such as 1,0,5", text)
		}
		entries = append(entries, x)
	}
	a, b, c := entries[0], entries[1], entries[2]
	if a.Sign() <= 0 || new(big.Int).Mul(a, c).Cmp(new(big.Int).Mul(b, b)) <= 0 {
		return nil, fmt.Errorf("the widening %.40q would turn or flatten the chart; a,b,c needs a > 0 and ac > b²",
			text)
	}
	return entries, nil
}
