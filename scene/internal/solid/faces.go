package solid

import (
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
	"farey/scene/internal/ref"
	"farey/scene/shape"
)

// plane returns the affine function that is positive on the side from which a
// triangle runs counter-clockwise.
func plane(a, b, c mgl64.Vec3) mgl64.Vec4 {
	n := b.Sub(a).Cross(c.Sub(a))
	if length := n.Len(); length > 0 {
		n = n.Mul(1 / length)
	}
	return n.Vec4(-n.Dot(a))
}

// face adds a face of simplex i, keyed so that it is drawn late when it faces the eye.
func (c *chain) face(i int, vertices []int, layer scene.Layer, pen shape.Pen) shape.Node {
	p := c.of(i, vertices...)
	node := shape.Node{Key: plane(c.Points[p[0]], c.Points[p[1]], c.Points[p[2]]), Shape: -1}
	if pen != 0 {
		node.Shape = c.Add(shape.Shape{Layer: string(layer), Style: pen, Ref: ref.Of(c.Polyhedron, vertices...), Owner: c.owner(i)}, p...)
	}
	return node
}

func (c *chain) plain() shape.Pen {
	if !c.Shows(scene.Simplices) {
		return 0
	}
	return c.Translucent(c.Pen("simplex"))
}

// side adds the face that a simplex gives to a sail.
func (c *chain) side(i, sail int) shape.Node {
	s, tint := c.Simplices[i], sail
	vertices := s.Side(sail)
	if c.Polyhedron.Dim == 2 { // the sails are the masts, and the triangles take their colours
		vertices, tint = append(s.Base.Living(), s.Apex), s.Mast
	}
	if c.Shows(sailLayers[sail-1]) {
		if !c.Shows(scene.Simplices) { // its edges cover the seams between its faces
			c.clique(i, vertices, sailLayers[sail-1], c.Pen("inner"))
		}
		return c.face(i, vertices, sailLayers[sail-1], c.Translucent(c.Nth("sail", tint)))
	}
	return c.face(i, vertices, scene.Simplices, c.plain())
}

// yard adds a yard of simplex i, which closes the solid if it is outside.
func (c *chain) yard(i int, vertices []int, principal, outside bool) shape.Node {
	node := c.face(i, vertices, "", 0)
	if outside {
		node.Children = append(node.Children, shape.Node{Shape: c.face(i, vertices, scene.Simplices, c.plain()).Shape})
	}
	if c.Shows(scene.Yards) {
		grey := c.face(i, vertices, scene.Yards, c.Pen("yard")).Shape
		if node.Children = append(node.Children, shape.Node{Shape: grey}); !principal {
			c.Shapes[grey].Fade = 0.6
		}
	}
	return node
}

// faces adds all faces and returns their order. The plane of the yard after a
// simplex separates it from all later ones, and the flat ones are coplanar.
func (c *chain) faces() shape.Node {
	apart, solid := c.Scene.Explode > 0, 0
	for solid < len(c.Simplices) && len(c.Simplices[solid].Base.Living()) == 3 {
		solid++
	}
	rest := shape.Node{Shape: -1, Children: c.after}
	for i := solid; i < len(c.Simplices); i++ {
		sail := slices.Index(c.Simplices[i].Base.Vertices, -1) + 1
		if c.Polyhedron.Dim == 2 {
			sail = 3 - c.Simplices[i].Mast
		}
		rest.Children = append(rest.Children, shape.Node{Shape: c.side(i, sail).Shape})
	}
	yards := c.Yards()
	if first := yards[0].Living(); len(c.Simplices) == 0 && len(first) == 3 {
		rest.Children = append(rest.Children, shape.Node{Shape: -1, Children: c.deck(-1, first).Children})
	}
	for i := solid - 1; i >= 0; i-- {
		s, cell := c.Simplices[i], shape.Node{Shape: -1}
		for mast := 1; mast <= 3; mast++ {
			if mast != s.Mast {
				cell.Children = append(cell.Children, c.side(i, mast))
			}
		}
		if base := s.Faces()[0]; i == 0 {
			cell.Children = append(cell.Children, c.deck(0, base))
		} else if apart {
			cell.Children = append(cell.Children, c.yard(i, base, s.Base.Principal, true))
		}
		lid := c.yard(i, s.Side(s.Mast), yards[i+1].Principal, apart || i == solid-1)
		cell.Children = append(cell.Children, lid)
		corners := c.places(s.Side(s.Mast))
		rest.Key = plane(corners[0], corners[1], corners[2])
		rest = shape.Node{Shape: -1, Children: []shape.Node{cell, rest}}
	}
	if first := c.places(yards[0].Living()); len(first) == 3 {
		rest.Key = plane(first[0], first[1], first[2])
	}
	return shape.Node{Shape: -1, Children: []shape.Node{{Shape: -1, Children: c.before}, rest}}
}

func (c *chain) deck(i int, vertices []int) shape.Node {
	node := c.yard(i, vertices, true, true)
	if c.decal != nil {
		p := c.of(i, 0, 1, 2)
		node.Children = append(node.Children, c.decal([3]mgl64.Vec3{c.Points[p[0]], c.Points[p[1]], c.Points[p[2]]})...)
	}
	return node
}
