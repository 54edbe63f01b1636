package wrap

import (
	"context"
	"math/big"

	"farey/geom/internal/linear"
)

// perpendicular returns the form p ↦ det(v, p) of the plane.
func perpendicular(v vector) vector { return vector{negative(v[1]), v[0]} }

// segmentFrom returns the face of a sail in the plane that leaves a vertex for one of the rays.
// Its first step ends on the next lattice line beside the vertex's ray, at that line's first
// point in the cone.
func (c *Cone) segmentFrom(vertex vector, ray int) Face {
	beside := perpendicular(vertex)
	if linear.Dot(beside, c.rays[ray]).Sign() < 0 {
		beside = opposite(beside)
	}
	next := vector{new(big.Int), new(big.Int)}
	new(big.Int).GCD(next[0], next[1], beside[0], beside[1])
	wall := c.walls[1-ray]
	room := linear.Dot(wall, vertex)
	step := linear.AddMultiple(next, ceiling(negative(linear.Dot(wall, next)), room), vertex).Sub(vertex)
	end := linear.AddMultiple(vertex, quotient(room, negative(linear.Dot(wall, step))), step)

	face := Face{Vertices: []vector{vertex, end}, Normal: perpendicular(step), Distance: one}
	if linear.Dot(face.Normal, vertex).Sign() < 0 {
		face.Normal = opposite(face.Normal)
	}
	if ray == 0 {
		face.Vertices = []vector{end, vertex}
	}
	return face
}

// segmentNear walks along a sail in the plane for as long as a form falls.
func (c *Cone) segmentNear(ctx context.Context, form vector) (Face, error) {
	face := c.segmentFrom(c.rays[0], 1)
	for ctx.Err() == nil {
		start, end := face.Vertices[0], face.Vertices[1]
		if linear.Dot(form, end).Cmp(linear.Dot(form, start)) >= 0 || end.Equal(c.rays[1]) {
			break
		}
		face = c.segmentFrom(end, 1)
	}
	return face, ctx.Err()
}
