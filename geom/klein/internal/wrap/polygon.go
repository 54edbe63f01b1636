package wrap

import (
	"context"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
)

// A polygon is the bounded set where ax + by + c ≥ 0, for each of its sides (a,b,c).
type polygon []vector

// sampledLines is the number of lattice lines that a sample reads.
const sampledLines = 16

// sample returns some of the polygon's lattice points, and at least one if there is any. They
// are the ends of evenly spread lattice lines. If complete, they include all corners of its
// integer hull.
func (p polygon) sample() (points []vector, complete bool) {
	corners := p.corners()
	if len(corners) == 0 {
		return nil, true
	}
	across, along := narrowest(corners)
	var levels span
	for _, corner := range corners {
		levels.include(linear.Dot(across, corner[:2]), corner[2])
	}
	// The line where across is k runs through k·next, in the direction step.
	step, next := perpendicular(across), perpendicular(along)
	if linear.Dot(across, next).Sign() < 0 {
		next = opposite(next)
	}
	if levels.exceeds(sampledLines) {
		width := difference(levels.high, levels.low)
		for i := range int64(sampledLines) {
			level := sum(levels.low, quotient(product(width, big.NewInt(i)), big.NewInt(sampledLines-1)))
			points = append(points, p.ends(linear.Scaled(level, next), step)...)
		}
		if len(points) > 0 {
			return points, false
		}
	}
	for level := range levels.all {
		points = append(points, p.ends(linear.Scaled(level, next), step)...)
	}
	return points, true
}

// corners returns the polygon's corners as (x,y,w), for the point (x/w, y/w) with w > 0.
func (p polygon) corners() (corners []vector) {
	for i, a := range p {
		for _, b := range p[:i] {
			corner := linear.Cross(a, b)
			if corner[2].Sign() < 0 {
				corner = opposite(corner)
			}
			outside := func(side vector) bool { return linear.Dot(side, corner).Sign() < 0 }
			if corner[2].Sign() > 0 && !slices.ContainsFunc(p, outside) {
				corners = append(corners, corner)
			}
		}
	}
	return corners
}

// narrowest returns a basis of the integer forms. The first varies about as little as any on the corners.
func narrowest(corners []vector) (across, along vector) {
	// A useful form is no longer than the polygon, so twice its bits keep the rounding harmless.
	const guardBits = 8
	bits := 0
	for _, c := range corners {
		bits = max(bits, max(c[0].BitLen(), c[1].BitLen())-c[2].BitLen())
	}
	rows := []vector{{one, zero}, {zero, one}}
	for axis := range rows {
		fixed := func(c vector) *big.Int { return quotient(new(big.Int).Lsh(c[axis], uint(bits+guardBits)), c[2]) }
		first := fixed(corners[0])
		for _, c := range corners[1:] {
			rows[axis] = append(rows[axis], difference(fixed(c), first))
		}
	}
	Reduce(rows, len(rows[0]))
	return rows[0][:2], rows[1][:2]
}

// ends returns the first and last point of the polygon among start + k·step.
func (p polygon) ends(start, step vector) []vector {
	var low, high *big.Int
	for _, side := range p {
		value, slope := sum(linear.Dot(side[:2], start), side[2]), linear.Dot(side[:2], step)
		switch {
		case slope.Sign() > 0:
			if k := ceiling(negative(value), slope); low == nil || k.Cmp(low) > 0 {
				low = k
			}
		case slope.Sign() < 0:
			if k := quotient(value, negative(slope)); high == nil || k.Cmp(high) < 0 {
				high = k
			}
		case value.Sign() < 0:
			return nil
		}
	}
	if low.Cmp(high) > 0 {
		return nil
	}
	return []vector{linear.AddMultiple(start, low, step), linear.AddMultiple(start, high, step)}
}

// beyond returns the part of the polygon where a form is greater than at a lattice point.
func (p polygon) beyond(form, point vector) polygon {
	return append(slices.Clip(p), vector{form[0], form[1], difference(minusOne, linear.Dot(form, point))})
}

// farthest returns a lattice point of the polygon at which a form is greatest, or nil if none
// is beyond a given one.
func (p polygon) farthest(ctx context.Context, form, from vector) (best vector) {
	for complete := false; !complete && ctx.Err() == nil; {
		var points []vector
		if points, complete = p.beyond(form, from).sample(); len(points) > 0 {
			best = slices.MaxFunc(points, func(a, b vector) int { return linear.Dot(form, a).Cmp(linear.Dot(form, b)) })
			from = best
		}
	}
	return best
}

// hull returns the corners of the convex hull of the polygon's lattice points, counter-clockwise.
func (p polygon) hull(ctx context.Context) ([]vector, error) {
	points, complete := p.sample()
	if complete {
		return convexHull(points, vectorOrder, vectorTurn), ctx.Err()
	}
	extremes := []vector{points[0], points[0]}
	for i, form := range []vector{{one, zero}, {minusOne, zero}} {
		if far := p.farthest(ctx, form, points[0]); far != nil {
			extremes[i] = far
		}
	}
	points = slices.Clone(extremes)
	var bulge func(a, b vector) // adds the hull's points on the left of a chord
	bulge = func(a, b vector) {
		if far := p.farthest(ctx, perpendicular(b.Sub(a)), a); far != nil {
			points = append(points, far)
			bulge(a, far)
			bulge(far, b)
		}
	}
	bulge(extremes[0], extremes[1])
	bulge(extremes[1], extremes[0])
	return convexHull(points, vectorOrder, vectorTurn), ctx.Err()
}

func vectorOrder(a, b vector) int { return slices.CompareFunc(a, b, (*big.Int).Cmp) }

func vectorTurn(a, b, c vector) int { return linear.Dot(perpendicular(b.Sub(a)), c.Sub(a)).Sign() }

// convexHull returns the corners of some points of the plane, counter-clockwise. It sorts the
// points by the lexicographic order. The turn of three points is positive if it is to the left.
func convexHull[P any](points []P, order func(a, b P) int, turn func(a, b, c P) int) (hull []P) {
	slices.SortFunc(points, order)
	for range 2 { // the lower chain, and then the upper
		start := len(hull)
		for _, p := range points {
			for len(hull) >= start+2 && turn(hull[len(hull)-2], hull[len(hull)-1], p) <= 0 {
				hull = hull[:len(hull)-1]
			}
			hull = append(hull, p)
		}
		hull = hull[:len(hull)-1]
		slices.Reverse(points)
	}
	return hull
}
