package projection4d

import (
	"cmp"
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

var sailLayers = [Dim]scene.Layer{scene.Sail1, scene.Sail2, scene.Sail3, scene.Sail4}

// sailPen returns the pen of the sail opposite corner i, or 0 if that is hidden.
func (p *path) sailPen(i int) shape.Pen {
	if !p.Shows(sailLayers[i]) {
		return 0
	}
	return p.Translucent(p.Nth("sail", i+1))
}

// closed reports whether the sails are drawn with all their sides. All four would fill the
// tetrahedron, so they are left open to the outside, and only their walls show.
func (p *path) closed() bool {
	return slices.ContainsFunc(sailLayers[:], func(l scene.Layer) bool { return !p.Shows(l) })
}

func solid(s geom.Simplex) bool { return len(s.Base.Living()) == Dim }

// hasBody reports whether the sail opposite corner i has any solid cell.
func (p *path) hasBody(i int) bool {
	return slices.ContainsFunc(p.simplices, func(s geom.Simplex) bool { return solid(s) && s.Mast != i+1 })
}

// faces returns the sails and the last solid yard.
func (p *path) faces() group {
	all := group{members: []group{p.nested(whole, p.first, p.simplices)}}
	for i := range whole {
		if p.closed() && p.Scene.Explode == 0 && p.sailPen(i) != 0 && p.hasBody(i) {
			all.members = append(all.members, onBody(p.yardFace(whole, p.first, i, sailLayers[i], p.sailPen(i))))
		}
	}
	return all
}

// nested returns what lies in a yard, given the simplices that follow it.
func (p *path) nested(c cell, yard geom.Yard, simplices []geom.Simplex) group {
	if len(simplices) == 0 || !solid(simplices[0]) {
		return p.lastYard(c, yard, simplices)
	}
	s := simplices[0]
	moved := s.Mast - 1
	apex := p.at[s.Apex]
	keys := childKeys(c, apex)

	yard.Vertices = slices.Clone(s.Base.Vertices)
	yard.Vertices[moved] = s.Apex
	next := p.nested(c.with(moved, apex), yard, simplices[1:])
	next.key = keys[moved]
	all := group{members: []group{next}}
	for k := range c {
		if k == moved {
			continue
		}
		if p.Scene.Explode > 0 {
			all.members = append(all.members, group{key: keys[k], members: p.partedCell(s, c.with(k, apex), k)})
			continue
		}
		i, j := otherTwo(moved, k)
		if wall := p.wall(s, k, p.sailPen(i), p.sailPen(j), i); wall != nil {
			all.members = append(all.members, group{key: keys[i].Add(keys[j]).Mul(0.5), face: wall})
		}
	}
	return all
}

// otherTwo returns the corners that are neither m nor k. The first is the one whose sail lies
// on the side from which the wall from m to the apex to k runs counter-clockwise.
func otherTwo(m, k int) (i, j int) {
	rest := slices.DeleteFunc([]int{0, 1, 2, 3}, func(corner int) bool { return corner == m || corner == k })
	front := plane([]mgl64.Vec3{whole[m], {}, whole[k]})
	if front.Dot(whole[rest[0]].Vec4(1)) > 0 { // a sail lies away from its corner
		return rest[1], rest[0]
	}
	return rest[0], rest[1]
}

// wall returns the triangle between a step's mast segment and the yard's corner k, or nil
// if neither side has a pen. Each side has the colour of the sail that it faces.
func (p *path) wall(s geom.Simplex, k int, front, back shape.Pen, sail int) *canvas.Polygon {
	if front == 0 && back == 0 {
		return nil
	}
	vertices := []int{s.Old(), s.Apex, s.Base.Vertices[k]}
	return &canvas.Polygon{
		Shape: shape.Shape{
			Layer: string(sailLayers[sail]),
			Style: cmp.Or(front, back),
			Back:  back,
			Ref:   ref.Of(p.polyhedron, vertices...),
			Owner: ref.OfSimplex(s),
		},
		Corners: p.places(vertices...),
	}
}

// partedCell returns a cell of the sail opposite corner i, drawn in towards its centre.
func (p *path) partedCell(s geom.Simplex, c cell, i int) (sides []group) {
	pen := p.sailPen(i)
	if pen == 0 {
		return nil
	}
	yard := geom.Yard{Vertices: slices.Clone(s.Base.Vertices)}
	yard.Vertices[i] = s.Apex
	c = cell(p.parted(c[:]))
	for k := range c {
		side := p.yardFace(c, yard, k, sailLayers[i], p.outlined(pen))
		side.Owner = ref.OfSimplex(s)
		sides = append(sides, onBody(side))
	}
	return sides
}

// parted draws corners in towards their centre. They stay in their cell, so the order holds.
func (p *path) parted(corners []mgl64.Vec3) (drawn []mgl64.Vec3) {
	center := frame.Centroid(corners...)
	for _, at := range corners {
		drawn = append(drawn, frame.Shrink(at, center, p.Scene.Explode))
	}
	return drawn
}

// outlined returns a face's pen with a fine line around it.
func (d *drawing) outlined(pen shape.Pen) shape.Pen {
	line := d.Styles[d.Pen("inner")]
	return d.Derive(pen, "-outlined", func(s *shape.Style) {
		s.Stroke = line.Stroke
		s.Width = line.Width
	})
}

// yardFace returns side i of a cell whose corners are a yard's vertices.
func (p *path) yardFace(c cell, yard geom.Yard, i int, layer scene.Layer, pen shape.Pen) canvas.Polygon {
	f := canvas.Polygon{Shape: shape.Shape{Layer: string(layer), Style: pen}, Corners: c.face(i)}
	vertices := slices.Delete(slices.Clone(yard.Vertices), i, i+1)
	if !slices.Contains(vertices, -1) {
		f.Ref = ref.Of(p.polyhedron, vertices...)
	}
	return f
}

// lastYard returns the last yard that is solid, with the flat simplices on the side where they go on.
func (p *path) lastYard(c cell, yard geom.Yard, flat []geom.Simplex) (all group) {
	dropped := -1
	if len(flat) > 0 && len(flat[0].Base.Living()) == Dim-1 {
		dropped = slices.Index(flat[0].Base.Vertices, -1)
	}
	if face := p.limitFace(); face != nil { // it lies inside this yard
		all.members = append(all.members, group{face: face})
	}
	for i := range c {
		switch {
		case i == dropped:
			all.members = append(all.members, group{key: plane(c.face(i)), members: p.flatSails(flat, dropped)})
		case p.closed() && p.Scene.Explode == 0 && p.sailPen(i) != 0 && p.hasBody(i):
			all.members = append(all.members, onBody(p.yardFace(c, yard, i, sailLayers[i], p.sailPen(i))))
		case p.Shows(scene.Yards):
			side := p.yardFace(c, yard, i, scene.Yards, p.yardPen())
			if p.limit.corners != nil { // which must show through it
				side.Fade, side.Sheer = faintness, true
			}
			if side.Ref != "" {
				all.members = append(all.members, onBody(side))
			}
		}
	}
	return all
}

func (p *path) yardPen() shape.Pen {
	pen := p.Derive(p.Translucent(p.Pen("simplex")), "-yard", func(s *shape.Style) { s.Shading *= 0.6 })
	if p.Scene.Explode > 0 { // the yards' edges are then left out
		return p.outlined(pen)
	}
	return pen
}

// flatSails returns the stage with three masts. Its yards are triangles that are cut in three,
// as in the projection of three dimensions, and all of it lies in the dropped mast's sail.
func (p *path) flatSails(simplices []geom.Simplex, dropped int) (triangles []group) {
	var last geom.Simplex
	for _, s := range simplices {
		if len(s.Base.Living()) < Dim-1 {
			break
		}
		last = s
		for k := range Dim {
			if k == dropped || k == s.Mast-1 {
				continue
			}
			i, j := otherTwo(s.Mast-1, k)
			sail := i + j - dropped
			pen := cmp.Or(p.sailPen(sail), p.sailPen(dropped))
			if wall := p.wall(s, k, pen, 0, sail); wall != nil {
				wall.Corners = p.parted(wall.Corners)
				triangles = append(triangles, group{face: wall})
			}
		}
	}
	if p.Shows(scene.Yards) {
		vertices := last.Side(last.Mast)
		yard := shape.Shape{Layer: string(scene.Yards), Style: p.yardPen()}
		yard.Ref = ref.Of(p.polyhedron, vertices...)
		triangles = append(triangles, group{face: &canvas.Polygon{Shape: yard, Corners: p.places(vertices...)}})
	}
	return triangles
}

// faceKeys explains the colours of the faces.
func (p *path) faceKeys() {
	for i := range sailLayers {
		if p.sailPen(i) != 0 {
			p.Key(shape.Face, words.Sail(i+1, Dim), p.Nth("sail", i+1))
		}
	}
	if p.Shows(scene.Yards) {
		p.Key(shape.Face, "yard", p.Pen("simplex"))
	}
}
