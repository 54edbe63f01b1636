package kleinsolid

import (
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
	"farey/scene/internal/shared/kleinsail"
	"farey/scene/shape"
)

// A solid is the picture in the making.
type solid struct {
	*kleinsail.Painter
	placing
	shown *part
}

func newSolid(src *kleinsail.Source, s scene.Scene, shown *part, space shape.Space) solid {
	so := solid{kleinsail.NewPainter(src, s, scene.SolidView, space), placingOf(shown, s, src.Dim()), shown}
	so.Hull = append(so.rim(), so.origin)
	if so.Shows(scene.Caption) {
		so.Excerpt = so.excerpt(shown)
	}
	if s.Frame == scene.WholeFrame && !shown.whole {
		so.Note("The Klein sail is infinite, so only a part of it is shown.")
	}
	return so
}

// rim returns the ends of the cone's edges.
func (so solid) rim() []mgl64.Vec3 {
	return []mgl64.Vec3{so.at(mgl64.Vec3{1, 0, 0}), so.at(mgl64.Vec3{0, 1, 0}), so.at(mgl64.Vec3{0, 0, 1})}[:so.Dim]
}

// inSpace returns the picture of a sail in space. The sail is convex, so the faces that turn
// away from the eye come before the others, and a wall comes after them if the eye is outside it.
func inSpace(src *kleinsail.Source, s scene.Scene, shown *part) *shape.Model {
	so := newSolid(src, s, shown, shape.Solid)
	sail := shape.Node{Shape: -1}
	points := map[mgl64.Vec3]int32{} // faces share them, so that the silhouette can be found
	for _, p := range shown.pieces {
		var corners []int32
		for _, at := range p.points {
			if _, known := points[at.u]; !known {
				points[at.u] = so.Point(so.at(at.u))
			}
			corners = append(corners, points[at.u])
		}
		sail.Children = append(sail.Children, so.face(p, corners))
		so.edges(p, corners)
	}
	so.Order.Children = append(so.walls(), sail)
	so.coneEdges()
	so.vertices()
	so.facePoints()
	so.Home = so.home()
	if so.isTrue {
		so.Sights = map[string]mgl64.Vec3{"x": {1, 0, 0}, "y": {0, 1, 0}, "z": {0, 0, 1}}
	}
	so.KeyDistances()
	so.KeyMarks()
	return so.Model
}

// face draws a piece, counter-clockwise as the origin sees it.
func (so solid) face(p piece, corners []int32) shape.Node {
	corners = slices.Clone(corners)
	plane := so.planeOf(corners)
	if plane.Dot(so.origin.Vec4(1)) < 0 {
		slices.Reverse(corners)
		plane = plane.Mul(-1)
	}
	pen := so.Translucent(so.FacePen(p.Face))
	look := shape.Shape{Kind: shape.Face, Style: pen, Back: so.Inside(pen), Layer: kleinsail.FaceLayer, Ref: p.Name}
	return shape.Node{Key: plane, Shape: so.Add(look, corners...)}
}

// planeOf returns the plane of the largest triangle in a polygon's fan.
func (so solid) planeOf(corners []int32) (plane mgl64.Vec4) {
	first, largest := so.Points[corners[0]], -1.0
	for i := 2; i < len(corners); i++ {
		b, c := so.Points[corners[i-1]], so.Points[corners[i]]
		if area := b.Sub(first).Cross(c.Sub(first)).Len(); area > largest {
			plane, largest = shape.Plane(first, b, c), area
		}
	}
	return plane
}

// edges draws those sides of a piece that are new. Where it is cut off, the line is fainter.
func (so solid) edges(p piece, corners []int32) {
	for i, at := range p.points {
		look := shape.Shape{Kind: shape.Line, Style: so.Pen("cut"), Layer: "cut"}
		if at.side >= 0 {
			look = shape.Shape{Kind: shape.Line, Style: so.edgePen(), Layer: kleinsail.EdgeLayer, Ref: p.Sides[at.side]}
			look.Outline = so.Pen("outline")
		}
		if look.Ref == "" || so.IsNew(look.Ref) {
			so.Add(look, corners[i], corners[(i+1)%len(corners)])
		}
	}
}

func (so solid) edgePen() shape.Pen {
	return so.Derive(so.Pen("klein-edge"), "-solid", func(s *shape.Style) { s.Width *= 1.5 })
}

// walls draws the walls, and returns their places in the order.
func (so solid) walls() (order []shape.Node) {
	if !so.Shows(scene.Walls) {
		return nil
	}
	rim := so.rim()
	for i, a := range rim {
		b, opposite := rim[(i+1)%3], rim[(i+2)%3]
		outside := shape.Plane(so.origin, a, b)
		if outside.Dot(opposite.Vec4(1)) > 0 {
			outside = outside.Mul(-1)
		}
		look := shape.Shape{Kind: shape.Face, Sheer: true, Style: so.Pen("wall"), Layer: string(scene.Walls)}
		order = append(order, shape.Node{Key: outside, Shape: so.Draw(look, so.origin, a, b)})
	}
	return order
}

// coneEdges draws the origin, and the rays from it.
func (so solid) coneEdges() {
	if !so.Shows(scene.Walls) {
		return
	}
	for _, end := range so.rim() {
		so.Line(scene.Walls, so.Pen("wall-edge"), so.origin, end)
	}
	so.Draw(shape.Shape{Kind: shape.Dot, Style: so.Pen("apex"), Layer: string(scene.Walls)}, so.origin)
	if so.Shows(scene.Labels) {
		so.Label(shape.Label{ID: "O", Text: "$O$", At: so.origin, Style: so.Pen("label")})
	}
}

// vertices draws each vertex once.
func (so solid) vertices() {
	const few = 5
	located := so.shown.whole && kleinsail.AreLocated(so.Source.Faces(), few)
	for _, p := range so.shown.pieces {
		for _, at := range p.points {
			if at.corner >= 0 && so.IsNew(p.Corners[at.corner].Name) {
				c := p.Corners[at.corner]
				so.Dot(c, so.at(at.u), so.Pen("point"), located || so.Dim == 2 && kleinsail.IsShort(c.Point))
			}
		}
	}
}

// facePoints draws the lattice points of the faces that are no vertices.
func (so solid) facePoints() {
	const many = 20 // from which on they are drawn smaller
	crowded := false
	for _, p := range so.shown.pieces {
		points, pen := so.MarkedIn(p.Face), so.Pen("rational")
		if so.Shows(scene.FacePoints) {
			crowded = crowded || p.Others() == nil
			points = slices.Concat(points, p.Others())
		}
		if len(points) > many {
			pen = so.Smaller(pen)
		}
		for _, c := range points {
			if u := so.shown.of(c.Walls); height(u) <= 1 && so.IsNew(c.Name) {
				so.Dot(c, so.at(u), pen, false)
			}
		}
	}
	if crowded {
		so.Note("A face with more than %d lattice points shows none of them.", kleinsail.MostPoints)
	}
}
