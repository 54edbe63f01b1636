package solid

import (
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene/internal/canvas"
	"farey/scene/shape"
)

// halve cuts a convex polygon by a plane. A part that is empty is nil, so both are
// for a polygon in the plane.
func halve(polygon []mgl64.Vec3, by mgl64.Vec4) (behind, before []mgl64.Vec3) {
	height := func(p mgl64.Vec3) float64 {
		if h := by.Dot(p.Vec4(1)); h > 1e-10 || h < -1e-10 {
			return h
		}
		return 0
	}
	low, high := 0.0, 0.0
	for i, a := range polygon {
		b := polygon[(i+1)%len(polygon)]
		ha, hb := height(a), height(b)
		if low, high = min(low, ha), max(high, ha); ha <= 0 {
			behind = append(behind, a)
		}
		if ha >= 0 {
			before = append(before, a)
		}
		if ha*hb < 0 {
			p := a.Add(b.Sub(a).Mul(ha / (ha - hb)))
			behind, before = append(behind, p), append(before, p)
		}
	}
	if low == 0 {
		behind = nil
	}
	if high == 0 {
		before = nil
	}
	return behind, before
}

// partitioned replaces the canvas's faces by pieces that can be ordered from every
// side, even where they pass through one another, and returns that order.
func partitioned(c *canvas.Canvas) shape.Node {
	var pieces []piece
	for _, s := range c.Shapes {
		if s.Kind == shape.Face {
			p := piece{Shape: s}
			for _, i := range s.Points {
				p.corners = append(p.corners, c.Points[i])
			}
			p.plane = plane(p.corners[0], p.corners[1], p.corners[2])
			pieces = append(pieces, p)
		}
	}
	c.Shapes = slices.DeleteFunc(c.Shapes, func(s shape.Shape) bool { return s.Kind == shape.Face })
	return divide(c, pieces)
}

type piece struct {
	shape.Shape
	corners []mgl64.Vec3
	plane   mgl64.Vec4
}

func divide(c *canvas.Canvas, pieces []piece) shape.Node {
	on := shape.Node{Shape: -1}
	if len(pieces) == 0 {
		return on
	}
	by := pieces[len(pieces)/2].plane
	var sides [2][]piece
	for i, p := range pieces {
		behind, before := halve(p.corners, by)
		if behind == nil && before == nil || i == len(pieces)/2 {
			on.Children = append(on.Children, shape.Node{Shape: c.Draw(p.Shape, p.corners...)})
			continue
		}
		for k, part := range [2][]mgl64.Vec3{behind, before} {
			if part != nil {
				sides[k] = append(sides[k], piece{p.Shape, part, p.plane})
			}
		}
	}
	behind, before := divide(c, sides[0]), divide(c, sides[1])
	behind.Key, before.Key = by.Mul(-1), by
	return shape.Node{Shape: -1, Children: []shape.Node{behind, on, before}}
}
