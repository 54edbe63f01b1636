package kleinmap

import (
	"math"
	"slices"

	"farey/geom/klein"
	"farey/scene/internal/shared/kleinsail"
)

// An outline is a face on the map.
type outline struct {
	points []klein.Point // around it
	starts []int         // of each side among the points, and at last their number
	// middle is the centre of a large disc in the face, and room its radius.
	middle klein.Point
	room   float64
}

// A curves makes the outlines of faces, for one scale.
type curves struct {
	src       *kleinsail.Source
	tolerance float64
	known     *kleinsail.Memo[outlineKey, *outline]
}

type outlineKey struct {
	face      *klein.Face
	tolerance float64
}

// curvesOf takes the scale in points to the unit. Scales within a factor of four share their curves.
func curvesOf(src *kleinsail.Source, scale float64) curves {
	const stray = 0.15 // in points, at most
	tolerance := math.Exp2(2 * math.Floor(math.Log2(stray/scale)/2))
	return curves{src, tolerance, kleinsail.Kept[kleinsail.Memo[outlineKey, *outline]](src)}
}

func (c curves) of(f *kleinsail.Face) *outline {
	return c.known.Get(outlineKey{f.Face, c.tolerance}, func() *outline {
		o := &outline{starts: []int{0}}
		for i, from := range f.Corners {
			curve := c.between(from, f.Corners[(i+1)%len(f.Corners)])
			o.points = append(o.points, curve[:max(len(curve)-1, 1)]...)
			o.starts = append(o.starts, len(o.points))
		}
		o.middle, o.room = roomiest(o.points, c.src.Centre(f.Face))
		return o
	})
}

// between returns an edge's curve. Both faces at the edge get the same points.
func (c curves) between(from, to kleinsail.Corner) []klein.Point {
	if from.Name < to.Name {
		return c.src.Curve(from.Point, to.Point, c.tolerance)
	}
	curve := c.src.Curve(to.Point, from.Point, c.tolerance)
	slices.Reverse(curve)
	return curve
}

// clearOf returns the centre and the radius of a large disc in the face that none of some segments crosses.
func (o *outline) clearOf(segments [][2]klein.Point) (at klein.Point, room float64) {
	const directions = 12
	roomAt := func(p klein.Point, room float64) float64 {
		for _, segment := range segments {
			room = min(room, clearance(segment[:], p))
		}
		return room
	}
	at, room = o.middle, roomAt(o.middle, o.room)
	if room == o.room {
		return at, room
	}
	for _, share := range []float64{0.3, 0.6, 0.9} { // of the disc, so that the place is in the face
		for k := range directions {
			sin, cos := math.Sincos(2 * math.Pi * float64(k) / directions)
			next := klein.Point{X: o.middle.X + share*o.room*cos, Y: o.middle.Y + share*o.room*sin}
			if more := roomAt(next, clearance(o.points, next)); more > room {
				at, room = next, more
			}
		}
	}
	return at, room
}

// roomiest climbs from a place inside a polygon to one that is farther from its sides.
func roomiest(polygon []klein.Point, from klein.Point) (at klein.Point, room float64) {
	const rounds, directions = 6, 6
	at, room = from, clearance(polygon, from)
	for round := range rounds {
		step, start := room/float64(2+round), at // less than the room, so it stays inside
		for k := range directions {
			sin, cos := math.Sincos(2 * math.Pi * (float64(k) + float64(round)/2) / directions)
			next := klein.Point{X: start.X + step*cos, Y: start.Y + step*sin}
			if more := clearance(polygon, next); more > room {
				at, room = next, more
			}
		}
	}
	return at, room
}

// clearance returns how far a place is from the sides of a polygon.
func clearance(polygon []klein.Point, at klein.Point) float64 {
	least := math.Inf(1)
	a := polygon[len(polygon)-1]
	for _, b := range polygon {
		dx, dy, x, y := b.X-a.X, b.Y-a.Y, at.X-a.X, at.Y-a.Y
		share := min(max((x*dx+y*dy)/(dx*dx+dy*dy+1e-300), 0), 1)
		x, y = x-share*dx, y-share*dy
		least = min(least, x*x+y*y)
		a = b
	}
	return math.Sqrt(least)
}
