package project

import (
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/render/internal/flat"
	"farey/scene/shape"
)

// A Projector draws models, and keeps its memory from one frame to the next.
type Projector struct {
	Picture flat.Picture
	// Selected and Hovered say which shapes are lit. Either may be nil.
	Selected, Hovered []bool
	// Ease, if positive, is the share of the way to its new place that a label
	// goes in one frame. Settling then says that some are still on their way.
	Ease     float64
	Settling bool
	// Dropped counts the labels for which there was no room.
	Dropped int

	model     *shape.Model
	lens      Lens
	eye       mgl64.Vec4
	clip      flat.Rect
	lettering float64 // the scale of type and lines

	points  int // of all shapes together
	at      []flat.Point
	w       []float64
	planes  []mgl64.Vec4 // of each shape that is a face
	loose   []int32      // the lines and dots that are split at the faces
	order   []int32      // the other shapes, back to front
	ranks   []rank
	blocks  []block
	pieces  []piece
	spans   []flat.Span
	polygon [2][]flat.Point
	labeller
}

// Draw fills the picture with a model as a lens shows it.
func (p *Projector) Draw(m *shape.Model, l Lens) {
	if m != p.model {
		p.prepare(m)
	}
	p.lens, p.eye, p.clip, p.lettering = l, l.eye(), flat.Rect{Max: l.Size}, 1
	if m.Space == shape.Table {
		p.lettering = l.Scale
	}
	p.Picture.Reset(l.Size, m.Paper.Fill)
	for _, s := range m.Styles {
		s.Width, s.Size, s.Dash, s.Gap = s.Width*p.lettering, s.Size*p.lettering, s.Dash*p.lettering, s.Gap*p.lettering
		p.Picture.Styles = append(p.Picture.Styles, s)
	}
	p.at, p.w = slices.Grow(p.at[:0], len(m.Points)), slices.Grow(p.w[:0], len(m.Points))
	for _, point := range m.Points {
		at, w := p.lens.Project(point)
		p.at, p.w = append(p.at, at), append(p.w, w)
	}
	if m.Space == shape.Solid {
		p.order = p.order[:0]
		p.traverse(&m.Order)
	}
	p.Picture.Shapes, p.Picture.Points = slices.Grow(p.Picture.Shapes, len(m.Shapes)+len(m.Labels)), slices.Grow(p.Picture.Points, p.points+len(m.Labels))
	for _, i := range p.order {
		p.shape(i)
	}
	if m.Space == shape.Solid {
		p.solid()
	}
	p.labels()
}

// prepare works out what does not depend on the lens.
func (p *Projector) prepare(m *shape.Model) {
	p.model, p.planes, p.loose, p.order = m, p.planes[:0], p.loose[:0], p.order[:0]
	p.points = 0
	for i := range m.Shapes {
		p.points += len(m.Shapes[i].Points)
	}
	if p.order = slices.Grow(p.order, len(m.Shapes)); m.Space != shape.Solid {
		for i := range m.Shapes {
			p.order = append(p.order, int32(i))
		}
		return
	}
	ordered := make([]bool, len(m.Shapes))
	var mark func(n *shape.Node)
	mark = func(n *shape.Node) {
		if n.Shape >= 0 {
			ordered[n.Shape] = true
		}
		for i := range n.Children {
			mark(&n.Children[i])
		}
	}
	mark(&m.Order)
	for i, s := range m.Shapes {
		var plane mgl64.Vec4
		if s.Kind == shape.Face {
			plane = planeOf(m.Points, s.Points)
		} else if !ordered[i] {
			p.loose = append(p.loose, int32(i))
		}
		p.planes = append(p.planes, plane)
	}
}

func planeOf(points []mgl64.Vec3, face []int32) mgl64.Vec4 {
	var normal mgl64.Vec3
	a := points[face[0]]
	for k := 2; k < len(face); k++ {
		normal = normal.Add(points[face[k-1]].Sub(a).Cross(points[face[k]].Sub(a)))
	}
	if length := normal.Len(); length > 0 {
		normal = normal.Mul(1 / length)
	}
	return normal.Vec4(-normal.Dot(a))
}

type rank struct {
	key  float64
	node *shape.Node
}

// traverse lists a node's shapes from back to front. Equal keys keep their order.
func (p *Projector) traverse(n *shape.Node) {
	if n.Shape >= 0 {
		p.order = append(p.order, n.Shape)
	}
	base := len(p.ranks)
	for i := range n.Children {
		r, k := rank{n.Children[i].Key.Dot(p.eye), &n.Children[i]}, len(p.ranks)
		for p.ranks = append(p.ranks, r); k > base && p.ranks[k-1].key > r.key; k-- {
			p.ranks[k] = p.ranks[k-1]
		}
		p.ranks[k] = r
	}
	for k := range n.Children {
		p.traverse(p.ranks[base+k].node)
	}
	p.ranks = p.ranks[:base]
}

// flatShape starts the flat form of shape i.
func (p *Projector) flatShape(i int32, kind flat.Kind, pen shape.Pen) flat.Shape {
	s := &p.model.Shapes[i]
	return flat.Shape{Kind: kind, Style: int32(pen), Fade: uint8(100*s.Fade + 0.5), Source: i, Group: s.Layer}
}

// shape draws a shape whole.
func (p *Projector) shape(i int32) {
	s := &p.model.Shapes[i]
	switch s.Kind {
	case shape.Face:
		if s.Style != 0 {
			out := p.flatShape(i, flat.Polygon, s.Style)
			out.Shade = p.shade(i)
			p.face(out, s.Points)
		}
		if p.model.Space != shape.Solid {
			p.light(i)
		}
	case shape.Dot:
		p.light(i)
		p.dot(p.flatShape(i, flat.Dot, s.Style), p.at[s.Points[0]])
	default:
		p.light(i)
		p.line(piece{i, s.Style, flat.Span{From: 0, To: 1}})
	}
}

// lamp is the direction of the light, from the viewer's upper left.
var lamp = mgl64.Vec3{-0.45, 0.6, 0.66}

func (p *Projector) shade(i int32) uint8 {
	if p.model.Space != shape.Solid {
		return 0
	}
	t, n := &p.lens.Turn, &p.planes[i]
	lit := 0.0
	for row, l := range lamp {
		lit += l * (t[row]*n[0] + t[3+row]*n[1] + t[6+row]*n[2])
	}
	if lit < 0 {
		lit = -lit
	}
	return uint8(100*p.model.Styles[p.model.Shapes[i].Style].Shading*(1.01-lit) + 0.5)
}

func (p *Projector) corners(face []int32) (corners []flat.Point, inside bool) {
	corners, inside = p.polygon[0][:0], true
	for _, k := range face {
		corners, inside = append(corners, p.at[k]), inside && p.clip.Contains(p.at[k])
	}
	p.polygon[0] = corners
	return corners, inside
}

// face clips a polygon. One that is cut has its outline drawn apart, so that the
// pane's edge gets none.
func (p *Projector) face(out flat.Shape, face []int32) {
	corners, inside := p.corners(face)
	if inside {
		p.Picture.Add(out, corners...)
		return
	}
	p.polygon[0], p.polygon[1] = p.clip.ClipPolygon(corners, p.polygon[1])
	if len(p.polygon[0]) < 3 {
		return
	}
	outline, style := out, p.Picture.Styles[out.Style]
	if out.Bare = true; style.Fill.A > 0 {
		p.Picture.Add(out, p.polygon[0]...)
	}
	if style.Width == 0 {
		return
	}
	style.Name, style.Fill = style.Name+"-line", shape.Style{}.Fill
	outline.Kind, outline.Style, outline.Shade = flat.Line, p.Picture.Use(style), 0
	for k, a := range face {
		p.segment(outline, p.at[a], p.at[face[(k+1)%len(face)]], flat.Span{From: 0, To: 1})
	}
}

func (p *Projector) segment(out flat.Shape, a, b flat.Point, span flat.Span) {
	if !p.clip.Contains(a) || !p.clip.Contains(b) {
		in := p.clip.ClipSegment(a, b)
		span = flat.Span{From: max(span.From, in.From), To: min(span.To, in.To)}
	}
	if !span.Empty() && out.Style != 0 {
		p.Picture.Add(out, a.Toward(b, span.From), a.Toward(b, span.To))
	}
}

func (p *Projector) dot(out flat.Shape, at flat.Point) {
	if out.Style != 0 && p.clip.Contains(at) {
		p.Picture.Add(out, at)
	}
}

// A piece is part of a line, with its pen.
type piece struct {
	shape int32
	pen   shape.Pen
	span  flat.Span
}

func (p *Projector) line(part piece) {
	s := &p.model.Shapes[part.shape]
	a, b, out := p.at[s.Points[0]], p.at[s.Points[1]], p.flatShape(part.shape, flat.Line, part.pen)
	const head = 6.0
	length := b.Sub(a).Len()
	if s.Kind != shape.Arrow || part.span.To < 1 || length < head || !p.clip.Inset(head).Contains(b) || part.pen == 0 {
		p.segment(out, a, b, part.span)
		return
	}
	part.span.To -= 0.7 * head / length
	p.segment(out, a, b, part.span)
	style := p.Picture.Styles[part.pen]
	out.Kind, out.Style = flat.Polygon, p.Picture.Use(shape.Style{Name: style.Name + "-head", Fill: style.Stroke})
	back := a.Sub(b).Mul(head / length)
	side := flat.Pt(-back.Y, back.X).Mul(0.3)
	p.Picture.Add(out, b, b.Add(back).Add(side), b.Add(back).Sub(side))
}

// light marks a selected or hovered shape: over a face, and under a line or dot.
func (p *Projector) light(i int32) {
	var fade uint8
	switch {
	case int(i) < len(p.Selected) && p.Selected[i]:
	case int(i) < len(p.Hovered) && p.Hovered[i]:
		fade = 50
	default:
		return
	}
	s, lit := &p.model.Shapes[i], p.model.Lit
	out, own := flat.Shape{Fade: fade, Source: -1, Group: "selection"}, &p.Picture.Styles[s.Style]
	switch s.Kind {
	case shape.Face:
		out.Style = p.Picture.Use(lit)
		p.face(out, s.Points)
	case shape.Dot:
		out.Kind, out.Style = flat.Dot, p.Picture.Use(shape.Style{Name: "lit-dot", Fill: lit.Stroke, Size: max(own.Size, 3) + 4})
		p.dot(out, p.at[s.Points[0]])
	default:
		out.Kind, out.Style = flat.Line, p.Picture.Use(shape.Style{Name: "lit-line", Stroke: lit.Stroke, Width: own.Width + 3.4})
		p.segment(out, p.at[s.Points[0]], p.at[s.Points[1]], flat.Span{From: 0, To: 1})
	}
}

// NamePoints gives the picture the names of the model's points that it shows.
func (p *Projector) NamePoints() {
	for i, at := range p.at {
		if name, ok := p.model.Names[int32(i)]; ok && p.clip.Contains(at) {
			p.Picture.Names = append(p.Picture.Names, flat.Name{Name: name, At: at})
		}
	}
}
