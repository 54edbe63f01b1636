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

// What each fault of a view costs at its worst. Saved scenes without a camera depend on these.
const (
	edgeOnSideCost   = 40 // a side of the tetrahedron is seen edge on
	middleCornerCost = 60 // a corner hides its middle
	edgeOnLimitCost  = 40 // the limit triangle is seen edge on
	nearVerticesCost = 2  // two vertices leave no room for their labels
	mergedDotsCost   = 12 // their dots touch
	onOutlineCost    = 2.5
	hiddenCost       = 3 // a vertex or a mast segment is behind a wall
	hiddenLimitCost  = 15
	// These are for each degree from the plain view.
	elevationCost = 0.03
	azimuthCost   = 0.001
)

// From where on each fault costs nothing. Distances are in the unit ball.
const (
	sideFacing  = 0.22 // the cosine between a normal and the line of sight
	limitFacing = 0.7
	middleRoom  = 0.7
	labelRoom   = 0.2
	mergingRoom = 0.08
	outlineRoom = 0.1
)

// A sketch is the principal vertices of a path that stand apart, with their masts and walls.
type sketch struct {
	points []mgl64.Vec3 // first the tetrahedron's corners
	masts  [][2]int
	walls  [][3]int
	sights []mgl64.Vec3 // further points that must not be hidden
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
	if p.limit.corners != nil { // the last yard then hides nothing
		s.sights = []mgl64.Vec3{frame.Centroid(p.limit.corners...), p.limit.corners[len(p.limit.corners)-1]}
		return s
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
			faults := flatness(seen[:Dim]) + p.limit.thinness(turn) +
				elevationCost*math.Abs(elevation-plainView[1]) + azimuthCost*math.Abs(azimuth-plainView[0])
			if faults < least {
				faults += s.crowding(seen) + crossing(seen) + s.hiding(seen, turn)
			}
			if faults < least {
				best, least = [2]float64{azimuth, elevation}, faults
			}
		}
	}
	return best
}

// thinness is the fault of a view from which a limit triangle looks like a segment.
func (l limit) thinness(turn mgl64.Mat3) float64 {
	if !l.isTriangle() {
		return 0
	}
	normal := l.corners[1].Sub(l.corners[0]).Cross(l.corners[2].Sub(l.corners[0]))
	facing := math.Abs(turn.Mul3x1(normal)[2]) / (normal.Len() + math.SmallestNonzeroFloat64)
	return edgeOnLimitCost * frame.Shortfall(facing, limitFacing)
}

// flatness is the fault of a view from which the tetrahedron does not look like one, as
// a side is seen edge on or a corner hides the middle.
func flatness(corners []mgl64.Vec3) (faults float64) {
	for _, corner := range corners { // each points away from its opposite side
		faults += edgeOnSideCost * frame.Shortfall(math.Abs(corner[2]), sideFacing)
		faults += middleCornerCost * frame.Shortfall(corner.Vec2().Len(), middleRoom)
	}
	return faults
}

// crowding is the fault of vertices that seem to touch.
func (s sketch) crowding(seen []mgl64.Vec3) (faults float64) {
	for i, at := range seen {
		for _, other := range seen[:i] {
			gap := at.Sub(other).Vec2().Len()
			faults += nearVerticesCost*frame.Shortfall(gap, labelRoom) + mergedDotsCost*frame.Shortfall(gap, mergingRoom)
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
				faults += onOutlineCost * frame.Shortfall(gap, outlineRoom)
			}
		}
	}
	return faults
}

// hiding is the fault of vertices and mast segments that lie behind a wall.
func (s sketch) hiding(seen []mgl64.Vec3, turn mgl64.Mat3) (faults float64) {
	for _, at := range s.sights {
		if frame.Covered(turn.Mul3x1(at), seen, s.walls) {
			faults += hiddenLimitCost
		}
	}
	for _, segment := range s.masts {
		end := seen[segment[1]]
		for _, at := range []mgl64.Vec3{end, frame.Centroid(seen[segment[0]], end)} {
			if frame.Covered(at, seen, s.walls) {
				faults += hiddenCost
			}
		}
	}
	return faults
}
