package partition

import (
	"math"
	"math/big"
	"slices"

	"farey/geom"
	"farey/geom/internal/linear"
)

// Clip returns the visible part of a point, a segment or a convex polygon, whose
// vertices have three coordinates: what lies in the window and in the opened cell.
func (m *Map) Clip(vertices ...geom.Vector) []Point {
	closed := len(vertices) > 2
	bits := 2*m.forms.bitLen() + 64
	shape := make([]geom.Vector, len(vertices))
	for i, v := range vertices {
		shape[i] = m.inverse.apply(v)
	}
	for _, bound := range m.bounds {
		shape = cut(shape, bound, closed, bits)
	}
	// In the page's own coordinates (w, x, y) the window's sides have short forms.
	farthest := 0 // the bits of a vertex's distance
	for i, v := range shape {
		shape[i] = m.page.apply(v)
		farthest = max(farthest, linear.BitLen(shape[i])-shape[i][0].BitLen())
	}
	if slices.ContainsFunc(m.frame, func(side geom.Vector) bool { return beyond(shape, side) }) {
		return nil
	}
	bits = min(bits, 2*farthest+96)
	for i, v := range shape {
		shape[i] = shortened(v, bits)
	}
	for _, side := range m.frame {
		shape = cut(shape, side, closed, bits)
	}
	var points []Point
	for _, v := range shape {
		if v[0].Sign() <= 0 {
			return nil
		}
		exponent := linear.BitLen(v)
		w := leading(v[0], exponent)
		points = append(points, Point{leading(v[1], exponent) / w, leading(v[2], exponent) / w})
	}
	if len(points) < min(len(vertices), 3) {
		return nil
	}
	return points
}

// boxSides returns the forms on the page that are not negative inside a box: those
// of its right, left, upper and lower side.
func boxSides(center, half Point) []geom.Vector {
	form := func(w, x, y float64) geom.Vector { return geom.Vector{fix(w), fix(x), fix(y)} }
	return []geom.Vector{
		form(half.X+center.X, -1, 0),
		form(half.X-center.X, 1, 0),
		form(half.Y+center.Y, 0, -1),
		form(half.Y-center.Y, 0, 1),
	}
}

// signByLeadingBits returns the sign of a form on a vector, or 0 if their leading bits do not tell.
func signByLeadingBits(form, v geom.Vector) int {
	formBits, vectorBits := linear.BitLen(form), linear.BitLen(v)
	sum, size := 0.0, 1e-200
	for i, x := range v {
		term := leading(form[i], formBits) * leading(x, vectorBits)
		sum += term
		size += math.Abs(term)
	}
	if math.Abs(sum) < 1e-12*size {
		return 0
	}
	return int(math.Copysign(1, sum))
}

// beyond reports whether a form is surely negative on all of a chain.
func beyond(chain []geom.Vector, form geom.Vector) bool {
	return !slices.ContainsFunc(chain, func(v geom.Vector) bool { return signByLeadingBits(form, v) >= 0 })
}

// cut keeps the part of a chain of directions on which a form is not negative.
func cut(chain []geom.Vector, form geom.Vector, closed bool, bits int) (kept []geom.Vector) {
	if !slices.ContainsFunc(chain, func(v geom.Vector) bool { return signByLeadingBits(form, v) <= 0 }) {
		return chain
	}
	values := make([]*big.Int, len(chain))
	for i, v := range chain {
		values[i] = linear.Dot(form, v)
	}
	for i, v := range chain {
		next := (i + 1) % len(chain)
		if !negative(values[i]) {
			kept = append(kept, v)
		}
		if values[i].Sign()*values[next].Sign() < 0 && (closed || next > 0) {
			crossing := linear.Scaled(new(big.Int).Abs(values[next]), v)
			for k, x := range linear.Scaled(new(big.Int).Abs(values[i]), chain[next]) {
				crossing[k].Add(crossing[k], x)
			}
			kept = append(kept, shortened(crossing, bits))
		}
	}
	return kept
}
