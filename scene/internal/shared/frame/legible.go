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
	Points []mgl64.Vec3
	Deck   int
	Masts  [][2]int // their segments
	Edges  [][2]int // the others
	Faces  [][3]int
}

// mostRated bounds the vertices by which a view is rated. A longer figure is rated
// by its first ones.
const mostRated = 40

// A Verdict says how easily a figure is read from somewhere.
type Verdict struct {
	// Faults is 0 for a perfect view. A hidden vertex or mast segment counts 4.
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
			bias := 0.15*float64(rank) + 1e-6*math.Abs(azimuth+60)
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
	first := Figure{Points: f.Points[:min(len(f.Points), mostRated)], Deck: f.Deck}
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

// cost rates a view, in which the points are given by right, up and nearness. It
// stops counting at a limit.
func (f Figure) cost(seen []mgl64.Vec3, limit float64) (cost float64) {
	for _, fault := range []func(Figure, []mgl64.Vec3) float64{
		Figure.tilt,
		Figure.thinFaces,
		Figure.closeVertices,
		Figure.mastCrossings,
		Figure.hiddenMasts,
		Figure.touchedEdges,
	} {
		cost += fault(f, seen)
		if cost >= limit {
			break
		}
	}
	return cost
}

// shortfall is 0 for a size that is enough, and grows to 1 as the size goes to 0.
func shortfall(size, enough float64) float64 {
	lack := max(0, 1-size/enough)
	return lack * lack
}

// tilt is the fault of a pennant that is not above the deck or not the top, and of
// masts that run downward.
func (f Figure) tilt(seen []mgl64.Vec3) (cost float64) {
	pennant := seen[len(seen)-1]
	rise := pennant.Sub(Centroid(seen[:f.Deck]...)).Vec2()
	cost = 12 * (1 - rise[1]/(rise.Len()+1e-9))
	for _, p := range seen {
		cost += 12 * max(0, p[1]-pennant[1])
	}
	for _, segment := range f.Masts {
		cost += 8 * max(0, seen[segment[0]][1]-seen[segment[1]][1])
	}
	return cost
}

// thinFaces is the fault of faces seen edge on.
func (f Figure) thinFaces(seen []mgl64.Vec3) (cost float64) {
	for _, face := range f.Faces {
		a := seen[face[0]]
		normal := seen[face[1]].Sub(a).Cross(seen[face[2]].Sub(a))
		cost += 1.2 * shortfall(math.Abs(normal[2])/(normal.Len()+1e-300), 0.4)
	}
	return cost
}

func (f Figure) closeVertices(seen []mgl64.Vec3) (cost float64) {
	for i, p := range seen {
		for _, q := range seen[:i] {
			gap := p.Sub(q).Vec2().Len()
			cost += 4*shortfall(gap, 0.2) + 60*shortfall(gap, 0.09)
		}
	}
	return cost
}

func cross(a, b mgl64.Vec3) float64 { return a[0]*b[1] - a[1]*b[0] }

func (f Figure) mastCrossings(seen []mgl64.Vec3) (cost float64) {
	parts := func(line, ends [2]int) bool {
		a, d := seen[line[0]], seen[line[1]].Sub(seen[line[0]])
		return cross(d, seen[ends[0]].Sub(a))*cross(d, seen[ends[1]].Sub(a)) < -1e-18
	}
	for i, segment := range f.Masts {
		for _, other := range f.Masts[:i] {
			if parts(segment, other) && parts(other, segment) {
				cost += 5
			}
		}
	}
	return cost
}

// hiddenMasts is the fault of vertices and mast segments behind a face.
func (f Figure) hiddenMasts(seen []mgl64.Vec3) (cost float64) {
	for _, p := range seen {
		if Covered(p, seen, f.Faces) {
			cost += 4
		}
	}
	for _, segment := range f.Masts {
		if Covered(seen[segment[0]].Add(seen[segment[1]]).Mul(0.5), seen, f.Faces) {
			cost += 4
		}
	}
	return cost
}

// touchedEdges is the fault of vertices that seem to lie on an edge that is not theirs.
func (f Figure) touchedEdges(seen []mgl64.Vec3) (cost float64) {
	for _, edge := range f.Masts {
		cost += 2.5 * touched(seen, edge, 0.16)
	}
	for _, edge := range f.Edges {
		cost += 0.8 * touched(seen, edge, 0.07)
	}
	// The ray runs from about the middle of the deck to the pennant.
	pennant := seen[len(seen)-1]
	ray := Centroid(seen[:f.Deck]...).Sub(pennant)
	for _, p := range seen[:len(seen)-1] {
		toward := p.Sub(pennant)
		sine := math.Abs(cross(ray, toward)) / (ray.Vec2().Len()*toward.Vec2().Len() + 1e-30)
		cost += 1.5 * shortfall(sine, 0.14)
	}
	return cost
}

func touched(seen []mgl64.Vec3, edge [2]int, enough float64) (sum float64) {
	a := seen[edge[0]].Vec2()
	d := seen[edge[1]].Vec2().Sub(a)
	for i, p := range seen {
		offset := p.Vec2().Sub(a)
		along := min(max(offset.Dot(d)/(d.Dot(d)+1e-30), 0), 1)
		gap := offset.Sub(d.Mul(along)).LenSqr()
		if gap < enough*enough && i != edge[0] && i != edge[1] {
			sum += shortfall(math.Sqrt(gap), enough)
		}
	}
	return sum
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
