package frame

import (
	"math"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene/shape"
)

// A Figure is a polyhedron for which a camera is chosen.
type Figure struct {
	// Points lie in the unit ball. The first Deck of them are the first yard, and
	// the last is the pennant.
	Points   []mgl64.Vec3
	Deck     int
	Masts    [][2]int // their segments
	LongMast [][2]int // those of them that are long, and must be seen up to their tips
	Edges    [][2]int // the others
	Faces    [][3]int
	Tail     [][3]int // those of them that are narrow, and must be seen from the front
}

// mostRated bounds the vertices by which a view is rated. A longer figure is rated
// by its first ones.
const mostRated = 40

// Of two views with the same faults, the one at an earlier elevation of the list is taken, and
// then the one nearer to the usual azimuth.
const (
	laterElevationCost = 0.15
	usualAzimuth       = -60
	tieCost            = 1e-6 // for each degree
)

// A Verdict says how easily a figure is read from somewhere.
type Verdict struct {
	// Faults is 0 for a perfect view. It is the sum of their costs.
	Faults    float64
	Clearance float64
}

// BestAngles returns the azimuth, and the one of some elevations, from which the
// figure is read most easily, in degrees; and how easily.
func (f Figure) BestAngles(elevations []float64) (best [2]float64, verdict Verdict) {
	rated := f.beginning()
	seen := make([]mgl64.Vec3, len(f.Points))
	look := func(points []mgl64.Vec3, azimuth, elevation float64) []mgl64.Vec3 {
		turn := shape.Rotation(azimuth, elevation)
		for i, p := range points {
			seen[i] = turn.Mul3x1(p)
		}
		return seen[:len(points)]
	}
	least := math.Inf(1)
	for rank, elevation := range elevations {
		for azimuth := -180.0; azimuth < 180; azimuth += 10 {
			bias := laterElevationCost*float64(rank) + tieCost*math.Abs(azimuth-usualAzimuth)
			cost := bias + rated.cost(look(rated.Points, azimuth, elevation), least-bias)
			if cost < least {
				best, least = [2]float64{azimuth, elevation}, cost
			}
		}
	}
	return best, Verdict{Faults: least, Clearance: Clearance(look(f.Points, best[0], best[1]))}
}

// beginning returns the figure on its first mostRated vertices.
func (f Figure) beginning() Figure {
	first := Figure{Points: f.Points[:min(len(f.Points), mostRated)], Deck: f.Deck, LongMast: f.LongMast, Tail: f.Tail}
	for _, e := range f.Masts {
		if e[1] < mostRated {
			first.Masts = append(first.Masts, e)
		}
	}
	for _, e := range f.Edges {
		if e[1] < mostRated {
			first.Edges = append(first.Edges, e)
		}
	}
	for _, face := range f.Faces {
		if face[2] < mostRated {
			first.Faces = append(first.Faces, face)
		}
	}
	return first
}

// Covered reports whether a triangle lies before a point. All are given by right,
// up and nearness.
func Covered(p mgl64.Vec3, seen []mgl64.Vec3, faces [][3]int) bool {
	for _, face := range faces {
		a, b, c := seen[face[0]].Sub(p), seen[face[1]].Sub(p), seen[face[2]].Sub(p)
		u, v, w := cross(b, c), cross(c, a), cross(a, b)
		if u*v > 0 && u*w > 0 && (u*a[2]+v*b[2]+w*c[2])/(u+v+w) > 1e-6 {
			return true
		}
	}
	return false
}

// Clearance returns the least distance between two points on the page, as a share
// of the longer side of the box around all. It reads only x and y.
func Clearance(seen []mgl64.Vec3) float64 {
	gap, side := math.Inf(1), 0.0
	for i, p := range seen {
		for _, q := range seen[:i] {
			d := p.Sub(q)
			gap = min(gap, d.Vec2().Len())
			side = max(side, math.Abs(d[0]), math.Abs(d[1]))
		}
	}
	return gap / side
}

// Altitude returns the least height of a triangle.
func Altitude(a, b, c mgl64.Vec3) float64 {
	longest := max(b.Sub(a).Len(), c.Sub(b).Len(), a.Sub(c).Len(), 1e-300)
	return b.Sub(a).Cross(c.Sub(a)).Len() / longest
}
