package klein

import (
	"math/big"

	"farey/geom"
	"farey/geom/internal/linear"
	"farey/geom/klein/internal/wrap"
)

// A Polygon is a face in the coordinates of its own lattice plane. The point (x,y) is
// Origin + x·Basis[0] + y·Basis[1]. The basis makes it about as compact as it can be, and
// no higher than wide.
type Polygon struct {
	Origin geom.Vector
	Basis  [2]geom.Vector
	// Corners are the face's vertices, in the same order, which is counter-clockwise. The
	// least x and the least y are 0. A face of a sail in the plane has y = 0.
	Corners []geom.Vector
	// Boundary and Interior count its lattice points. Those of a segment all count as boundary.
	Boundary, Interior *big.Int
}

// Polygon returns the face's own lattice polygon.
func (f *Face) Polygon() Polygon {
	vertices := f.Vertices
	if len(vertices) == 2 {
		step, _ := vertices[1].Sub(vertices[0]).Primitive()
		return Polygon{
			Origin:   f.Vertices[0],
			Basis:    [2]geom.Vector{step, geom.NewVector(0, 0)},
			Corners:  []geom.Vector{geom.NewVector(0, 0), {f.Area, new(big.Int)}},
			Boundary: new(big.Int).Add(f.Area, one),
			Interior: new(big.Int),
		}
	}
	origin, u, v, corners := wrap.Flatten(vertices, f.Normal)
	p := Polygon{
		Origin:   origin,
		Basis:    [2]geom.Vector{u, v},
		Corners:  corners,
		Boundary: new(big.Int),
	}
	for i, corner := range corners {
		p.Boundary.Add(p.Boundary, content(corners[(i+1)%len(corners)].Sub(corner)))
	}
	p.Interior = new(big.Int).Sub(f.Area, p.Boundary) // Pick's theorem
	p.Interior.Add(p.Interior.Rsh(p.Interior, 1), one)
	return p
}

// Points returns the polygon's lattice points (x,y), row by row, or nil if there are more than most.
func (p Polygon) Points(most int) []geom.Vector {
	if new(big.Int).Add(p.Boundary, p.Interior).Cmp(big.NewInt(int64(most))) > 0 {
		return nil
	}
	return wrap.Points(p.Corners)
}

// At returns the lattice point that has the coordinates (x,y) in the polygon's plane.
func (p Polygon) At(point geom.Vector) geom.Vector {
	return p.Origin.Add(linear.Combine(p.Basis[:], point))
}
