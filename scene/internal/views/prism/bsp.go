package prism

import (
	"slices"

	"farey/scene/internal/shared/canvas"
	"farey/scene/shape"
)

// partitioned replaces the canvas's faces by pieces that can be ordered from every
// side, even where they pass through one another, and returns that order.
func partitioned(c *canvas.Canvas) shape.Node {
	var polygons []canvas.Polygon
	for _, s := range c.Shapes {
		if s.Kind == shape.Face {
			p := canvas.Polygon{Shape: s}
			for _, i := range s.Points {
				p.Corners = append(p.Corners, c.Points[i])
			}
			polygons = append(polygons, p)
		}
	}
	c.Shapes = slices.DeleteFunc(c.Shapes, func(s shape.Shape) bool { return s.Kind == shape.Face })
	return c.Partition(polygons, func(count int) int { return count / 2 })
}
