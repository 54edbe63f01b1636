package projection4d

import (
	"math"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene/internal/shared/canvas"
	"farey/scene/shape"
)

// A group is a face, or some groups. As in a [shape.Node], they are drawn in the
// rising order of their keys' products with the eye.
type group struct {
	key     mgl64.Vec4
	face    *canvas.Polygon
	members []group
}

// add puts the faces into a model, and returns their order.
func (g group) add(c *canvas.Canvas) shape.Node {
	node := shape.Node{Key: g.key, Shape: -1}
	if g.face != nil {
		node.Shape = c.Draw(g.face.Shape, g.face.Corners...)
	}
	for _, member := range g.members {
		node.Children = append(node.Children, member.add(c))
	}
	return node
}

// faintness is the fade of a face that must hide nothing.
const faintness = 0.72

// faint lists the faces, faded so far that they hide nothing.
func (g group) faint() (faces []canvas.Polygon) {
	if g.face != nil {
		f := *g.face
		f.Fade = faintness
		f.Sheer = true
		faces = append(faces, f)
	}
	for _, member := range g.members {
		faces = append(faces, member.faint()...)
	}
	return faces
}

func plane(corners []mgl64.Vec3) mgl64.Vec4 { return shape.Plane(corners[0], corners[1], corners[2]) }

// onBody returns a face of a convex body, which must run counter-clockwise from outside.
// It is drawn after what the body holds if the eye is outside it, and else before.
func onBody(f canvas.Polygon) group { return group{key: plane(f.Corners), face: &f} }

// childKeys orders the four cells into which an apex cuts a cell. Let xᵢ be the coordinates
// in which the apex is (1,1,1,1). Child i is where xᵢ is least, so a ray from the eye meets the
// children in the rising order of the eye's xᵢ, and a wall between those of its two children.
func childKeys(c cell, apex mgl64.Vec3) (keys [Dim]mgl64.Vec4) {
	for i := range keys {
		side := plane(c.face(i))
		keys[i] = side.Mul(-1 / side.Dot(apex.Vec4(1)))
		if size := keys[i].Len(); math.IsNaN(size) || math.IsInf(size, 0) {
			return [Dim]mgl64.Vec4{} // the cell is so flat that no order shows
		}
	}
	return keys
}
