package canvas

import (
	"github.com/go-gl/mathgl/mgl64"

	"farey/scene/internal/shared/frame"
	"farey/scene/shape"
)

// A Polygon is a convex face that has not yet been added to a model.
type Polygon struct {
	shape.Shape
	Corners []mgl64.Vec3
}

// Plane returns the height over the polygon, on the side from which it runs counter-clockwise.
func (p Polygon) Plane() mgl64.Vec4 { return shape.Plane(p.Corners[0], p.Corners[1], p.Corners[2]) }

// A piece is part of a polygon. It keeps the plane of the whole, which is more precise.
type piece struct {
	Polygon
	plane mgl64.Vec4
}

// Partition adds faces that may pass through one another, cut into pieces that can be ordered
// from every side, and returns that order. In each part of space, cutter chooses the piece
// whose plane divides it, by its place among those that are there. A polygon with neither
// a pen nor a name only divides.
func (c *Canvas) Partition(polygons []Polygon, cutter func(count int) int) shape.Node {
	pieces := make([]piece, len(polygons))
	for i, p := range polygons {
		pieces[i] = piece{p, p.Plane()}
	}
	return c.divide(pieces, cutter)
}

func (c *Canvas) divide(pieces []piece, cutter func(count int) int) shape.Node {
	within := shape.Node{Shape: -1}
	if len(pieces) == 0 {
		return within
	}
	chosen := cutter(len(pieces))
	by := pieces[chosen].plane
	var sides [2][]piece
	for i, p := range pieces {
		behind, before := frame.Halve(p.Corners, by)
		if behind == nil && before == nil || i == chosen {
			if p.Style != 0 || p.Ref != "" {
				within.Children = append(within.Children, shape.Node{Shape: c.Draw(p.Shape, p.Corners...)})
			}
			continue
		}
		for k, part := range [2][]mgl64.Vec3{behind, before} {
			if part != nil {
				sides[k] = append(sides[k], piece{Polygon{p.Shape, part}, p.plane})
			}
		}
	}
	behind, before := c.divide(sides[0], cutter), c.divide(sides[1], cutter)
	behind.Key = by.Mul(-1)
	before.Key = by
	return shape.Node{Shape: -1, Children: []shape.Node{behind, within, before}}
}
