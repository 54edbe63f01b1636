package projection4d

import (
	"math"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene/internal/shared/frame"
	"farey/scene/shape"
)

// plainView shows the empty tetrahedron with each corner clear of its middle.
var plainView = [2]float64{-44, 12}

// coreView shows two sides of the core, which stands on its tip.
var coreView = [2]float64{-82, 16}

// A sketch is the principal vertices of a path that stand apart, with their masts and walls.
type sketch struct {
	points []mgl64.Vec3 // first the tetrahedron's corners
	masts  [][2]int
	walls  [][3]int
}

func (p *path) sketch() sketch {
	s := sketch{points: slices.Clone(whole[:])}
	yard := [Dim]int{0, 1, 2, 3} // into the points
	lastSolid := yard
	for _, simplex := range p.simplices {
		at := p.at[simplex.Apex]
		if p.polyhedron.Vertices[simplex.Apex].Index < 0 || crowds(at, s.points) || len(s.masts) == maxShortened {
			continue
		}
		old, apex := yard[simplex.Mast-1], len(s.points)
		s.points = append(s.points, at)
		s.masts = append(s.masts, [2]int{old, apex})
		for k, v := range yard {
			if v != old && simplex.Base.Vertices[k] >= 0 {
				s.walls = append(s.walls, [3]int{old, apex, v})
			}
		}
		yard[simplex.Mast-1] = apex
		if solid(simplex) {
			lastSolid = yard
		}
	}
	for i := range yard { // the last solid yard is a body
		side := slices.Delete(slices.Clone(lastSolid[:]), i, i+1)
		s.walls = append(s.walls, [3]int(side))
	}
	return s
}

// home returns the camera's angles from which a path is read most easily.
func (p *path) home() [2]float64 {
	s := p.sketch()
	best, least := plainView, math.Inf(1)
	seen := make([]mgl64.Vec3, len(s.points))
	for _, elevation := range []float64{12, 24, 0, 36, -14} {
		for azimuth := -175.0; azimuth < 180; azimuth += 10 {
			turn := shape.Rotation(azimuth, elevation)
			for i, at := range s.points {
				seen[i] = turn.Mul3x1(at)
			}
			faults := flatness(seen[:Dim]) + 0.03*math.Abs(elevation-12) + 0.001*math.Abs(azimuth-plainView[0])
			if faults < least {
				faults += s.crowding(seen) + crossing(seen) + s.hiding(seen)
			}
			if faults < least {
				best, least = [2]float64{azimuth, elevation}, faults
			}
		}
	}
	return best
}

// lack is 0 for a size that is enough, and grows to 1 as the size goes to 0.
func lack(size, enough float64) float64 { return math.Pow(max(0, 1-size/enough), 2) }

// flatness is the fault of a view from which the tetrahedron does not look like one, as
// a side is seen edge on or a corner hides the middle.
func flatness(corners []mgl64.Vec3) (faults float64) {
	for _, corner := range corners { // each points away from its opposite side
		faults += 40*lack(math.Abs(corner[2]), 0.22) + 60*lack(corner.Vec2().Len(), 0.7)
	}
	return faults
}

// crowding is the fault of vertices that seem to touch.
func (s sketch) crowding(seen []mgl64.Vec3) (faults float64) {
	for i, at := range seen {
		for _, other := range seen[:i] {
			gap := at.Sub(other).Vec2().Len()
			faults += 2*lack(gap, 0.2) + 12*lack(gap, 0.08)
		}
	}
	return faults
}

// crossing is the fault of inner vertices that seem to lie on an edge of the tetrahedron.
func crossing(seen []mgl64.Vec3) (faults float64) {
	for i, from := range seen[:Dim] {
		for _, to := range seen[:i] {
			along := to.Sub(from).Vec2().Normalize()
			for _, at := range seen[Dim:] {
				gap := math.Abs(along[0]*(at[1]-from[1]) - along[1]*(at[0]-from[0]))
				faults += 2.5 * lack(gap, 0.1)
			}
		}
	}
	return faults
}

// hiding is the fault of vertices and mast segments that lie behind a wall.
func (s sketch) hiding(seen []mgl64.Vec3) (faults float64) {
	for _, segment := range s.masts {
		end := seen[segment[1]]
		for _, at := range []mgl64.Vec3{end, frame.Centroid(seen[segment[0]], end)} {
			if frame.Covered(at, seen, s.walls) {
				faults += 3
			}
		}
	}
	return faults
}
