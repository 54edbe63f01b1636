package wrap

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
)

// Most faces have few lattice points, and so do the simplices around them. For these, floats
// bound a box of lattice lines that is sure to hold the simplex, and small integers compare
// the lines' ends. Whenever a number grows or a bound is in doubt, the general search takes over.

const (
	quickTrials = 8
	quickLines  = 1500
	// boxMargin widens the box, by this share of its size. The rounding errors are below 10⁻¹⁰ of it.
	boxMargin = 1e-6
)

// A quickPivot is [Cone.pivot] in a frame. A point's ratio is (normal·p − distance)/(axis·p).
type quickPivot struct {
	frame
	normal, axis small
	distance     int64
	top, bottom  int64   // the least ratio so far; 1/0 at first
	met          []small // the ends of lines that have it
}

// quickAcross returns the face beyond an edge, unless that needs the general search.
func (c *Cone) quickAcross(f Face, side int, axis vector) (Face, bool) {
	if !isSmall(f.Distance) {
		return Face{}, false
	}
	q := quickPivot{frame: frame{cone: c, basis: f.basis}, distance: f.Distance.Int64(), top: 1}
	q.measure()
	if !q.express(f.Normal, axis) {
		return Face{}, false
	}
	limit := math.Inf(1) // of the ratio, where the plane is parallel to a ray
	tops, bottoms := q.onRays(q.normal.floats()), q.onRays(q.axis.floats())
	for i, bottom := range bottoms {
		if bottom > 0 {
			limit = min(limit, tops[i]/bottom)
		}
	}
	rest := 1.0
	for range quickTrials {
		const growth = 4 // of the simplex, along that ray
		rest /= growth
		// With so few digits, the bound times the axis is exact.
		bound := float64(float32(min(limit*(1-rest), q.ratio()*(1+boxMargin))))
		if !q.scale(q.roof(bound)) || !q.reduce() || !q.express(f.Normal, axis) {
			return Face{}, false
		}
		if !q.scale(q.roof(bound)) || !q.isSquare() || !q.scan(bound) {
			return Face{}, false
		}
		if q.ratio() <= bound {
			return q.face(Side(f.Vertices, side))
		}
	}
	return Face{}, false
}

func (q *quickPivot) ratio() float64 { return float64(q.top) / float64(q.bottom) }

// express writes the two forms in the frame.
func (q *quickPivot) express(normal, axis vector) (ok bool) {
	if q.normal, ok = q.products(normal, q.basis); ok {
		q.axis, ok = q.products(axis, q.basis)
	}
	return ok
}

// roof returns the form that is 1 where the ratio is a bound.
func (q *quickPivot) roof(bound float64) triple {
	r, d := q.normal.floats().minus(bound, q.axis.floats()), float64(q.distance)
	return triple{r[0] / d, r[1] / d, r[2] / d}
}

// scan reads each lattice line of a box around the simplex of a bound.
func (q *quickPivot) scan(bound float64) (ok bool) {
	weights := q.onRays(q.roof(bound))
	if off := weights.minus(1, triple{1, 1, 1}); !(off.dot(off) < 0.1) {
		return false // the scale was found in a poor basis
	}
	var low, high, size small
	for j, row := range q.dual() {
		a, b, c := row[0]/weights[0], row[1]/weights[1], row[2]/weights[2]
		least, greatest := min(0, a, b, c), max(0, a, b, c)
		if !(greatest-least < smallLimit) {
			return false
		}
		margin := boxMargin * (greatest - least)
		low[j], high[j] = int64(least-margin), int64(greatest+margin)
		size[j] = max(-low[j], high[j])
	}
	if (high[1]-low[1]+1)*(high[2]-low[2]+1) > quickLines {
		return false
	}
	slack := triple{q.slack(0, size), q.slack(1, size), q.slack(2, size)}
	q.met = q.met[:0]
	for z := low[2]; z <= high[2]; z++ {
		for y := low[1]; y <= high[1]; y++ {
			start := slack.minus(-float64(y), q.walls[1]).minus(-float64(z), q.walls[2])
			first, last := clip(start, q.walls[0], low[0], high[0])
			if first <= last && !q.read(small{first, y, z}, small{last, y, z}) {
				return false
			}
		}
	}
	return true
}

// clip narrows a range to the x for which start + x·step has no negative entry.
func clip(start, step triple, low, high int64) (first, last int64) {
	from, to := float64(low), float64(high)
	for i, slope := range step {
		switch {
		case slope > 0:
			from = max(from, -start[i]/slope)
		case slope < 0:
			to = min(to, -start[i]/slope)
		case start[i] < 0:
			return 1, 0
		}
	}
	if from > to {
		return 1, 0
	}
	return int64(math.Ceil(from)), int64(math.Floor(to))
}

// read takes the least ratio on a run of points, of which the ends may be just outside the
// cone. The ratio is monotone on the part where the axis is positive.
func (q *quickPivot) read(first, last small) (ok bool) {
	atFirst, atLast := q.axis.dot(first), q.axis.dot(last)
	switch {
	case atFirst <= 0 && atLast <= 0:
		return true
	case atFirst <= 0:
		first[0] += -atFirst/q.axis[0] + 1
	case atLast <= 0:
		last[0] -= atLast/q.axis[0] + 1
	}
	const mostMisses = 4
	for misses := 0; first[0] <= last[0]; misses++ {
		switch {
		case misses > mostMisses:
			return false
		case !q.holds(first):
			first[0]++
		case !q.holds(last):
			last[0]--
		default:
			q.offer(first)
			q.offer(last)
			return true
		}
	}
	return true
}

func (q *quickPivot) offer(p small) {
	top, bottom := q.normal.dot(p)-q.distance, q.axis.dot(p)
	switch cmp.Compare(top*q.bottom, q.top*bottom) {
	case -1:
		q.top, q.bottom, q.met = top, bottom, append(q.met[:0], p)
	case 0:
		q.met = append(q.met, p)
	}
}

// face returns the hull of the edge and the points that were met.
func (q *quickPivot) face(edge []vector) (Face, bool) {
	dual := linear.Adjugate(q.basis)
	handed := q.dot(dual[0], q.basis[0]).Int64() // the determinant, ±1
	var ends [2]small
	for i, end := range edge {
		p, ok := q.products(end, dual)
		if !ok {
			return Face{}, false
		}
		ends[i] = small{handed * p[0], handed * p[1], handed * p[2]}
	}
	var normal small
	var divisor int64
	for j := range normal {
		normal[j] = q.bottom*q.normal[j] - q.top*q.axis[j]
		divisor = gcd(divisor, normal[j])
	}
	// The hull is taken in the two coordinates after one that the face does not run along.
	drop := slices.IndexFunc(normal[:], func(x int64) bool { return x != 0 })
	x, y := (drop+1)%3, (drop+2)%3
	if (normal[drop]*handed > 0) != (q.cone.turn > 0) {
		x, y = y, x
	}
	corners := convexHull(append(q.met, ends[:]...),
		func(a, b small) int { return cmp.Or(cmp.Compare(a[x], b[x]), cmp.Compare(a[y], b[y])) },
		func(a, b, c small) int { return cmp.Compare((b[x]-a[x])*(c[y]-a[y]), (b[y]-a[y])*(c[x]-a[x])) })

	face := Face{Distance: big.NewInt(q.bottom * q.distance / divisor), basis: q.basis}
	face.Vertices = make([]vector, len(corners))
	for i, corner := range corners {
		if end := slices.Index(ends[:], corner); end >= 0 {
			face.Vertices[i] = edge[end]
		} else {
			face.Vertices[i] = q.point(corner)
		}
	}
	q.basis = dual
	divisor *= handed
	face.Normal = q.point(small{normal[0] / divisor, normal[1] / divisor, normal[2] / divisor})
	return face, true
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}
