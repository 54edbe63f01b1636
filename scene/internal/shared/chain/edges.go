package chain

import (
	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/shape"
)

// edge adds an edge of simplex i, or restyles it if it is there already. It returns the shape.
func (c *Chain) edge(i, v, w int, layer scene.Layer, pen shape.Pen) *shape.Shape {
	ends := [2]int32(c.PointsIn(i, min(v, w), max(v, w)))
	s := shape.Shape{
		Kind:  shape.Line,
		Layer: string(layer),
		Style: pen,
		Ref:   ref.Of(c.Polyhedron, v, w),
		Owner: c.owner(i),
	}
	if layer != scene.Masts && c.Polyhedron.Dim == 3 {
		s.Outline = c.Pen("outline")
	}
	added := c.Add(s, ends[:]...)
	k, known := c.edges[ends]
	if !known {
		c.edges[ends] = added
		return &c.Shapes[added]
	}
	c.Shapes[k] = c.Shapes[added]
	c.Shapes = c.Shapes[:added]
	return &c.Shapes[k]
}

// join adds the edges between all pairs of some vertices.
func (c *Chain) join(i int, vertices []int, layer scene.Layer, pen shape.Pen) {
	for k, v := range vertices {
		for _, w := range vertices[:k] {
			c.edge(i, v, w, layer, pen)
		}
	}
}

// lines adds the edges, each in the style of the weightiest thing that it is.
func (c *Chain) lines() {
	if c.Shows(scene.Simplices) {
		c.simplexEdges()
	}
	c.yardEdges()
	for i, s := range c.Simplices {
		if c.Shows(scene.Masts) {
			mast := c.edge(i, s.Old(), s.Apex, scene.Masts, c.Nth("mast", s.Mast))
			mast.Broken = c.Shortened && Several(s)
		} else if c.Shows(scene.Simplices) {
			c.edge(i, s.Old(), s.Apex, scene.Simplices, c.Pen("edge"))
		}
	}
}

func (c *Chain) simplexEdges() {
	for i, s := range c.Simplices {
		if i == 0 || c.Scene.Explode > 0 {
			c.join(i, s.Base.Living(), scene.Simplices, c.Pen("inner"))
		}
		for _, v := range s.Base.Living() {
			c.edge(i, v, s.Apex, scene.Simplices, c.Pen("inner"))
		}
	}
}

// yardEdges adds each yard's edges to the simplex under it and to the one on it.
func (c *Chain) yardEdges() {
	for i, y := range c.Yards() {
		layer, pen := c.yardPen(y, i == len(c.Simplices))
		if pen == 0 {
			continue
		}
		if i > 0 { // as it was before any drop
			under := c.Simplices[i-1]
			c.join(i-1, under.Side(under.Mast), layer, pen)
		}
		if i == 0 || i < len(c.Simplices) {
			c.join(i, y.Living(), layer, pen)
		}
	}
}

// yardPen returns how a yard's edges are drawn. The pen is 0 if they do not stand out.
func (c *Chain) yardPen(y geom.Yard, last bool) (scene.Layer, shape.Pen) {
	dim := c.Polyhedron.Dim
	yards, simplices := c.Shows(scene.Yards), c.Shows(scene.Simplices)
	switch {
	case yards && y.Principal && dim == 2:
		return scene.Yards, c.Pen("yard-band")
	case yards && (y.Principal && dim > 3 || !simplices):
		return scene.Yards, c.Pen("basis")
	case yards && dim <= 3 && (y.Principal || last):
		return scene.Simplices, c.Pen("edge")
	}
	return "", 0
}
