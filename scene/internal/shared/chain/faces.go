package chain

import (
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/shape"
)

// Group returns a node whose children are ordered among themselves.
func Group(children ...shape.Node) shape.Node { return shape.Node{Shape: -1, Children: children} }

// face adds a face of simplex i, keyed so that it is drawn late when it faces the eye.
// With pen 0 there is only the key.
func (c *Chain) face(i int, vertices []int, look shape.Shape) shape.Node {
	p := c.PointsIn(i, vertices...)
	node := shape.Node{Key: shape.Plane(c.Points[p[0]], c.Points[p[1]], c.Points[p[2]]), Shape: -1}
	if look.Style != 0 {
		look.Ref = ref.Of(c.Polyhedron, vertices...)
		look.Owner = c.owner(i)
		node.Shape = c.Add(look, p...)
	}
	return node
}

// plain returns the look of a face that no sail covers.
func (c *Chain) plain() shape.Shape {
	if !c.Shows(scene.Simplices) {
		return shape.Shape{}
	}
	return shape.Shape{Layer: string(scene.Simplices), Style: c.Translucent(c.Pen("simplex"))}
}

// glass returns the look of a face whose sail is hidden, so that one can see inside.
func (c *Chain) glass() shape.Shape {
	look := c.plain()
	look.Fade, look.Sheer = 0.85, true
	return look
}

// side adds the face that a simplex gives to a sail.
func (c *Chain) side(i, sail int) shape.Node {
	s := c.Simplices[i]
	vertices, tint := s.Side(sail), sail
	if c.Polyhedron.Dim == 2 { // the sails are the masts, and the triangles take their colours
		vertices, tint = append(s.Base.Living(), s.Apex), s.Mast
	}
	layer := SailLayers[sail-1]
	if !c.Shows(layer) {
		return c.face(i, vertices, c.glass())
	}
	if !c.Shows(scene.Simplices) { // its edges cover the seams between its faces
		c.join(i, vertices, layer, c.Pen("inner"))
	}
	look := shape.Shape{Layer: string(layer), Style: c.Translucent(c.Nth("sail", tint))}
	if len(s.Base.Living()) == 3 && c.closed() {
		look.Back = c.Inside(c.Nth("sail", tint))
	}
	return c.face(i, vertices, look)
}

// closed reports whether the inside of the body can be seen only through a face.
func (c *Chain) closed() bool {
	return c.Shows(scene.Simplices) && c.Shows(scene.Sail1) && c.Shows(scene.Sail2) && c.Shows(scene.Sail3)
}

// yard adds a yard of simplex i, which closes the solid if it is outside.
func (c *Chain) yard(i int, vertices []int, principal, outside bool) shape.Node {
	node := c.face(i, vertices, shape.Shape{})
	if outside {
		node.Children = append(node.Children, shape.Node{Shape: c.face(i, vertices, c.plain()).Shape})
	}
	if c.Shows(scene.Yards) {
		grey := shape.Shape{Layer: string(scene.Yards), Style: c.Pen("yard")}
		grey.Sheer = !outside && c.closed() && c.Opacity() == 1 // the sails hide all that it could
		if !principal {
			grey.Fade = 0.6
		} else if !outside && c.closed() { // many lie behind one another, and would dull the sails
			grey.Fade = 0.5
		}
		node.Children = append(node.Children, shape.Node{Shape: c.face(i, vertices, grey).Shape})
	}
	return node
}

// faces adds all faces and returns their order. The plane of the yard after a
// simplex separates it from all later ones, and the flat ones are coplanar.
func (c *Chain) faces() shape.Node {
	solid := 0
	for solid < len(c.Simplices) && len(c.Simplices[solid].Base.Living()) == 3 {
		solid++
	}
	later := Group(c.After...)
	for i := solid; i < len(c.Simplices); i++ {
		later.Children = append(later.Children, c.flat(i))
	}
	first := c.Yards()[0].Living()
	if len(c.Simplices) == 0 && len(first) == 3 {
		later.Children = append(later.Children, Group(c.deck(-1, first).Children...))
	}
	for i := solid - 1; i >= 0; i-- {
		s := c.Simplices[i]
		later.Key = c.Plane(s.Side(s.Mast))
		later = Group(c.tetrahedron(i, i == solid-1), later)
	}
	if len(first) == 3 {
		later.Key = c.Plane(first)
	}
	return Group(Group(c.Before...), later)
}

func (c *Chain) Plane(vertices []int) mgl64.Vec4 {
	return shape.Plane(c.At[vertices[0]], c.At[vertices[1]], c.At[vertices[2]])
}

// flat adds a simplex that is a triangle.
func (c *Chain) flat(i int) shape.Node {
	s := c.Simplices[i]
	sail := slices.Index(s.Base.Vertices, -1) + 1
	if c.Polyhedron.Dim == 2 {
		sail = 3 - s.Mast
	}
	return shape.Node{Shape: c.side(i, sail).Shape}
}

// tetrahedron adds a solid simplex. Its base is the lid of the one before, unless
// they have been parted.
func (c *Chain) tetrahedron(i int, last bool) shape.Node {
	s := c.Simplices[i]
	apart := c.Scene.Explode > 0
	cell := Group()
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
	principal := c.Vertices[s.Apex].Index >= 0
	cell.Children = append(cell.Children, c.yard(i, s.Side(s.Mast), principal, apart || last))
	return cell
}

func (c *Chain) deck(i int, vertices []int) shape.Node {
	node := c.yard(i, vertices, true, true)
	if c.Decal != nil {
		p := c.PointsIn(i, 0, 1, 2)
		node.Children = append(node.Children, c.Decal([3]mgl64.Vec3{c.Points[p[0]], c.Points[p[1]], c.Points[p[2]]})...)
	}
	return node
}
