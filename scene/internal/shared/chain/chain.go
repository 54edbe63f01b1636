// Package chain draws a chain of simplices whose vertices have been given places: the body
// of the polyhedron and of its prismatic diagram. In two dimensions it is flat.
package chain

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/frame"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// A Chain draws a polyhedron whose vertices have been given places.
type Chain struct {
	*canvas.Canvas
	*geom.Polyhedron
	Fraction geom.Fraction
	// At has the place of each vertex.
	At []mgl64.Vec3
	// LabelledFrom is the length from which an element is labelled with it.
	LabelledFrom int64
	// Shortened says that a simplex of several steps is drawn shorter than it is.
	Shortened bool
	// Before and After are the faces of what adjoins the first and the last yard.
	Before, After []shape.Node
	// Decal adds what lies on the first yard.
	Decal func(corners [3]mgl64.Vec3) []shape.Node

	// points[i] holds simplex i's own copy of each of its vertices. Unless the
	// view is exploded, they are the shared ones.
	points []map[int]int32
	shared []int32
	edges  map[[2]int32]int32 // the shapes of the edges so far
}

// SailLayers are those of the sails, in order.
var SailLayers = []scene.Layer{scene.Sail1, scene.Sail2, scene.Sail3}

// DrawAll adds the faces, edges, vertices and labels.
func (c *Chain) DrawAll() {
	c.edges = map[[2]int32]int32{}
	for i, at := range c.At {
		c.shared = append(c.shared, c.Point(at))
		if v := c.Vertices[i]; v.Index >= 0 {
			c.Names[c.shared[i]] = fmt.Sprint(words.Mast(v.Mast), v.Index)
		}
	}
	for _, s := range c.Simplices {
		c.points = append(c.points, c.shrunk(s))
	}
	if c.Polyhedron.Dim <= 3 {
		c.Order = c.faces()
	}
	c.lines()
	c.vertices()
	if c.Shows(scene.Labels) {
		c.lengths()
	}
}

// Places returns those of some vertices.
func (c *Chain) Places(vertices []int) (at []mgl64.Vec3) {
	for _, v := range vertices {
		at = append(at, c.At[v])
	}
	return at
}

// shrunk draws a simplex in towards its centre. That parts it from its neighbours
// and keeps it on its own side of every yard, so the drawing order still holds.
func (c *Chain) shrunk(s geom.Simplex) map[int]int32 {
	vertices := append(s.Base.Living(), s.Apex)
	center := frame.Centroid(c.Places(vertices)...)
	own := map[int]int32{}
	for _, v := range vertices {
		own[v] = c.shared[v]
		if c.Scene.Explode > 0 {
			own[v] = c.Point(frame.Shrink(c.At[v], center, c.Scene.Explode))
		}
	}
	return own
}

// PointsIn returns simplex i's points for some vertices; with no such simplex, the shared ones.
func (c *Chain) PointsIn(i int, vertices ...int) (points []int32) {
	for _, v := range vertices {
		if i >= 0 && i < len(c.points) {
			points = append(points, c.points[i][v])
		} else {
			points = append(points, c.shared[v])
		}
	}
	return points
}

func (c *Chain) owner(i int) shape.Ref {
	if i < 0 || i >= len(c.Simplices) {
		return ""
	}
	return ref.OfSimplex(c.Simplices[i])
}

// PointOf returns where a vertex is shown: in the simplex that made it.
func (c *Chain) PointOf(v int) int32 {
	firstApex := len(c.Vertices) - len(c.Simplices)
	return c.PointsIn(max(v-firstApex, 0), v)[0]
}

// vertices adds the dots and their labels, from the pennant down.
func (c *Chain) vertices() {
	for i, v := range slices.Backward(c.Vertices) {
		pen := c.Nth("vertex", v.Mast)
		if v.Index < 0 {
			pen = c.Nth("stop", v.Mast)
		}
		if c.Shows(scene.Masts) || c.Shows(scene.Simplices) {
			c.Add(shape.Shape{Kind: shape.Dot, Layer: "vertices", Style: pen, Ref: ref.Of(c.Polyhedron, i)}, c.PointOf(i))
		}
		c.name(i)
	}
}

// name labels a vertex. One inside an element gets a label only if it is the last,
// or if indices or coordinates are asked for, and then only where there is room.
func (c *Chain) name(i int) {
	v := c.Vertices[i]
	named, located, indexed := c.Shows(scene.Labels), c.Shows(scene.Coordinates), c.Shows(scene.Indices)
	place := shape.Beside
	if v.Index < 0 && i < len(c.Vertices)-1 {
		place = shape.Optional
	}
	if !located && (!named || place == shape.Optional && !indexed) {
		return
	}
	if v.Index < 0 && located && !indexed {
		named = false
	}
	c.Label(shape.Label{
		ID:    ref.Token(v),
		Text:  words.Caption(words.Name(c.Fraction, v, indexed), v.Point, named, located),
		At:    c.Points[c.PointOf(i)],
		Style: c.Nth("label", v.Mast),
		Place: place,
		Ref:   ref.Of(c.Polyhedron, i),
	})
}

// lengths labels the long elements, and those whose steps cannot be counted.
func (c *Chain) lengths() {
	first := 0 // of the element's simplices
	for i, s := range c.Simplices {
		if i+1 < len(c.Simplices) && c.Simplices[i+1].Element == s.Element {
			continue
		}
		start := c.Simplices[first]
		steps := new(big.Int).Sub(c.Vertices[s.Apex].Step, start.Base.Step)
		if steps.Cmp(big.NewInt(c.LabelledFrom)) >= 0 || Several(s) {
			from, to := c.Points[c.PointsIn(first, start.Old())[0]], c.Points[c.PointOf(s.Apex)]
			c.Label(shape.Label{
				ID:    fmt.Sprint("length ", s.Element),
				Text:  words.Math("%s", words.Number(steps)),
				At:    frame.Centroid(from, to),
				Span:  to.Sub(from).Mul(0.5),
				Style: c.Nth("length", s.Mast),
				Ref:   ref.Of(c.Polyhedron, start.Old(), s.Apex),
			})
		}
		first = i + 1
	}
}

// Several reports whether a simplex unites more than one step.
func Several(s geom.Simplex) bool { return s.Steps.Cmp(big.NewInt(1)) > 0 }

// Space returns that of a chain of some dimension.
func Space(dim int) shape.Space {
	if dim == 2 {
		return shape.Sheet
	}
	return shape.Solid
}
