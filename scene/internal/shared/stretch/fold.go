package stretch

import (
	"math"
	"math/big"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
)

// A bend says on which side of a face's plane the surface goes on.
type bend int

const (
	convex bend = -1 // behind it
	flush  bend = 0
	reflex bend = 1 // before it
)

func (b bend) String() string { return []string{"convex", "flat", "concave"}[b+1] }

// A fold is where the surface leaves a face for a further vertex.
type fold struct {
	face []int // three vertices, counter-clockwise from outside
	next int
}

// A falseFold is the fold at the last solid yard, where a layout does not keep it.
type falseFold struct {
	last         geom.Simplex // that makes the yard
	drawn, truth bend
}

// volume returns the determinant whose sign is the fold's bend, with any vertex for the next.
func (f fold) volume(p *geom.Polyhedron, next int) *big.Int {
	edge := func(v int) geom.Vector { return p.Vertices[v].Point.Sub(p.Vertices[f.face[0]].Point) }
	return geom.Dot(geom.Cross(edge(f.face[1]), edge(f.face[2])), edge(next))
}

// exact returns the true bend.
func (f fold) exact(p *geom.Polyhedron) bend { return bend(f.volume(p, f.next).Sign()) }

// before returns how far a point lies before the face, as that is placed.
func (f fold) before(at []mgl64.Vec3, point mgl64.Vec3) float64 {
	corner := at[f.face[0]]
	normal := at[f.face[1]].Sub(corner).Cross(at[f.face[2]].Sub(corner))
	return normal.Normalize().Dot(point.Sub(corner))
}

// drawn returns the bend as it is placed.
func (f fold) drawn(at []mgl64.Vec3) bend {
	const rounding = 1e-11
	distance := f.before(at, at[f.next])
	if math.Abs(distance) < rounding {
		return flush
	}
	return bend(math.Copysign(1, distance))
}

// lastFace returns the last face that some solid simplices give to a sail, or nil.
func lastFace(solid []geom.Simplex, sail int) []int {
	for _, s := range slices.Backward(solid) {
		if s.Mast != sail {
			return s.Side(sail)
		}
	}
	return nil
}

// lastYardFold returns the fold between the last solid yard and the sail opposite the mast
// that made it. It is false unless a drop leaves that yard uncovered, and the sail has a face.
// The yard's other two folds are edges of a tetrahedron, and so are convex in any frame.
func lastYardFold(p *geom.Polyhedron) (fold, bool) {
	solid := bodyOf(p)
	last := solid[len(solid)-1]
	if len(last.Base.Living()) < 3 || len(p.Top.Living()) == 3 {
		return fold{}, false
	}
	face := lastFace(solid, last.Mast)
	return fold{face: face, next: last.Apex}, face != nil
}
