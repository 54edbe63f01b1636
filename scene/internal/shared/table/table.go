// Package table has what the flat diagrams share: the sails, the frieze and the Ptolemy map.
package table

import (
	"github.com/go-gl/mathgl/mgl64"

	"farey/scene/internal/shared/canvas"
	"farey/scene/shape"
)

// Box returns the corners of a rectangle around a point, from the lower left.
func Box(x, y, width, height float64) []mgl64.Vec3 {
	w, h := width/2, height/2
	return []mgl64.Vec3{canvas.XY(x-w, y-h), canvas.XY(x+w, y-h), canvas.XY(x+w, y+h), canvas.XY(x-w, y+h)}
}

// Pin adds a label centred at an offset from a point.
func Pin(c *canvas.Canvas, l shape.Label, dx, dy float64) {
	l.Place, l.Offset = shape.Pinned, mgl64.Vec2{dx, dy}
	c.Label(l)
}
