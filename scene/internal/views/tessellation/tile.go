package tessellation

import (
	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/frame"
	"farey/scene/internal/shared/ref"
	"farey/scene/shape"
)

func (t *tiling) point(p mgl64.Vec3) int32 {
	i, ok := t.indices[p]
	if !ok {
		i = t.Point(p)
		t.indices[p] = i
	}
	return i
}

// polygon adds what the cut leaves of a face.
func (t *tiling) polygon(s shape.Shape, corners ...mgl64.Vec3) shape.Node {
	node := shape.Node{Key: shape.Plane(corners[0], corners[1], corners[2]), Shape: -1}
	if t.cut != (mgl64.Vec4{}) {
		if behind, beyond := frame.Halve(corners, t.cut); beyond != nil {
			corners = behind
		}
	}
	if len(corners) == 0 {
		return node
	}
	points := make([]int32, 0, 8)
	for _, p := range corners {
		points = append(points, t.point(p))
	}
	if t.edges == nil {
		s.Style = t.Derive(s.Style, "-edged", t.outline)
	}
	node.Shape = t.Add(s, points...)
	if t.edges != nil {
		for i, a := range points {
			t.edge(a, points[(i+1)%len(points)], s.Layer)
		}
	}
	return node
}

// outline gives a face's style an edge, which is the finer the more there are.
func (t *tiling) outline(s *shape.Style) {
	s.Stroke = canvas.Style(t.Scene, "edge").Stroke
	s.Width = min(0.4, 0.07+3.2/float64(1+t.depth*t.depth))
}

func (t *tiling) edge(a, b int32, layer string) {
	key := [2]int32{min(a, b), max(a, b)}
	if t.edges[key] {
		return
	}
	t.edges[key] = true
	line := shape.Shape{Kind: shape.Line, Layer: layer, Style: t.Pen("edge")}
	if t.tiles <= maxNamedTiles {
		line.Outline = t.Pen("outline")
	}
	t.Add(line, a, b)
}

func (t *tiling) depthPen(depth int) shape.Pen {
	return t.Nth("depth", canvas.Tones*(depth-1)/max(t.depth-1, 2))
}

// pen colours a tile that was reached by a step on the given mast, or 0 for the first.
func (t *tiling) pen(tile *geom.Tile, mast int) shape.Pen {
	switch {
	case canvas.TileColor(t.Scene, t.Dim) != scene.ByMast:
		return t.depthPen(tile.Depth)
	case mast == 0:
		return t.Pen("simplex")
	}
	return t.Nth("sail", mast)
}

// look returns how a tile's faces are drawn. Only a lit one has an owner.
func (t *tiling) look(tile *geom.Tile, layer scene.Layer, pen shape.Pen) shape.Shape {
	s := shape.Shape{Layer: string(layer), Ref: ref.At(ref.Tile, tile.Apex)}
	if simplex, lit := t.path[truePlace(tile.Apex)]; lit {
		s.Style = t.Pen("path")
		s.Owner = ref.OfSimplex(simplex)
	} else {
		s.Style = t.Translucent(pen)
	}
	return s
}

// corners returns those of a tile as it is drawn, with the apex last.
func (t *tiling) corners(tile *geom.Tile) []mgl64.Vec3 {
	corners := make([]mgl64.Vec3, 0, 4)
	for _, v := range tile.Base {
		corners = append(corners, t.place(v))
	}
	apex := t.place(tile.Apex)
	corners = append(corners, apex)
	t.Hull = append(t.Hull, apex)
	if t.Scene.Explode > 0 {
		center := frame.Centroid(corners...)
		for i, p := range corners {
			corners[i] = frame.Shrink(p, center, t.Scene.Explode)
		}
	}
	return corners
}

// tile adds a tetrahedron and all on it. The tetrahedron has key 0, and each child
// the key of the face on which it stands. The wall between two children has the
// mean of their keys.
func (t *tiling) tile(tile *geom.Tile, mast int) shape.Node {
	node := shape.Node{Shape: -1}
	if tile == nil {
		return node
	}
	node.Children = append(node.Children, t.tetrahedron(tile, mast))
	keys := t.faceKeys(tile)
	for i, child := range tile.Children {
		if child != nil {
			next := t.tile(child, i+1)
			next.Key = keys[i]
			node.Children = append(node.Children, next)
		}
		if wall := t.wall(tile.Walls[i]); len(wall.Children) > 0 {
			wall.Key = keys[(i+1)%3].Add(keys[(i+2)%3]).Mul(0.5)
			node.Children = append(node.Children, wall)
		}
	}
	return node
}

// faceKeys returns, for each upper face of a tile, the affine function that is 0 on it
// and −1 at the origin. Two of them agree on the wall between their children, which is
// a plane through the origin. In true coordinates, with the eye at e in the tile's basis
// and σ the sum of those coordinates, face i has the key σ − 2eᵢ − 1.
func (t *tiling) faceKeys(tile *geom.Tile) (keys [3]mgl64.Vec4) {
	apex := t.place(tile.Apex)
	for i := range keys {
		a, b := t.place(tile.Base[(i+1)%3]), t.place(tile.Base[(i+2)%3])
		normal := a.Sub(apex).Cross(b.Sub(apex))
		keys[i] = normal.Mul(1 / normal.Dot(apex)).Vec4(-1)
	}
	return keys
}

func (t *tiling) tetrahedron(tile *geom.Tile, mast int) shape.Node {
	cell := shape.Node{Shape: -1}
	s, c := t.look(tile, scene.Simplices, t.pen(tile, mast)), t.corners(tile)
	lit := s.Owner != ""
	if !lit && !t.Shows(scene.Simplices) {
		return cell
	}
	for i := range 3 {
		cell.Children = append(cell.Children, t.polygon(s, c[3], c[(i+1)%3], c[(i+2)%3]))
	}
	if tile.Depth == 1 || t.Scene.Explode > 0 {
		cell.Children = append(cell.Children, t.polygon(s, c[2], c[1], c[0]))
	}
	if lid := section(c, t.cut); lid != nil {
		if !lit {
			s.Style = t.Derive(t.pen(tile, mast), "-cut", func(*shape.Style) {}) // it is opaque
		}
		cell.Children = append(cell.Children, t.polygon(s, lid...))
	}
	return cell
}

// wall adds coplanar flat simplices: all if their layer is on, and else the lit ones.
func (t *tiling) wall(root *geom.Tile) shape.Node {
	node := shape.Node{Shape: -1}
	all := t.Shows(scene.Flats)
	if !all && t.path == nil {
		return node
	}
	Visit(root, func(tile *geom.Tile) {
		if _, lit := t.path[truePlace(tile.Apex)]; lit || all {
			face := t.polygon(t.look(tile, scene.Flats, t.Pen("flat")), t.corners(tile)...)
			node.Children = append(node.Children, shape.Node{Shape: face.Shape})
		}
	})
	return node
}
