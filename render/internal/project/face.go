package project

import (
	"image/color"

	"github.com/go-gl/mathgl/mgl64"

	"farey/render/internal/flat"
	"farey/scene/shape"
)

// flatShape starts the flat form of shape i.
func (p *Projector) flatShape(i int32, kind flat.Primitive, pen shape.Pen) flat.Shape {
	s := &p.model.Shapes[i]
	return flat.Shape{Kind: kind, Style: int32(pen), Fade: uint8(100*s.Fade + 0.5), Source: i, Group: s.Layer}
}

// shape draws a shape whole.
func (p *Projector) shape(i int32) {
	s := &p.model.Shapes[i]
	switch s.Kind {
	case shape.Face:
		if s.Style != 0 {
			p.face(p.litFace(i), s.Points)
		}
		if p.model.Space != shape.Solid {
			p.highlight(i)
		}
	case shape.Dot:
		p.highlight(i)
		p.dot(p.flatShape(i, flat.Dot, s.Style), p.at[s.Points[0]])
	default:
		p.highlight(i)
		p.line(piece{shape: i, pen: s.Style, span: wholeSpan})
	}
}

// lamp is the direction of the light: right, up and towards the eye. It stands well
// to the side, so that faces which differ only in their turn about the masts differ in shade.
var lamp = mgl64.Vec3{-0.62, 0.48, 0.62}

// litFace starts the flat form of a face, with the side and the shade that are seen.
func (p *Projector) litFace(i int32) flat.Shape {
	s := &p.model.Shapes[i]
	out := p.flatShape(i, flat.Polygon, s.Style)
	if p.model.Space != shape.Solid {
		return out
	}
	lit := lamp.Dot(p.lens.Turn.Mul3x1(p.planes[i].Vec3()))
	if p.planes[i].Dot(p.eye) < 0 {
		lit = -lit
		if s.Back != 0 {
			out.Style = int32(s.Back)
		}
	}
	if p.selected(i) && s.Fade == 0 && p.model.Styles[out.Style].Fill.A == 255 {
		out.Style = p.Picture.Use(p.selectedFace())
	}
	// The light wraps a little way round, so that no two faces are alike in full shadow.
	const darkest = -0.35
	shadow := min((1-lit)/(1-darkest), 1)
	out.Shade = uint8(100*p.Picture.Styles[out.Style].Shading*shadow + 0.5)
	return out
}

// corners returns a face on the page, in scratch memory, and whether it is all in the pane.
func (p *Projector) corners(face []int32) (corners []flat.Point, inside bool) {
	corners, inside = p.polygon[0][:0], true
	for _, k := range face {
		corners = append(corners, p.at[k])
		inside = inside && p.clip.Contains(p.at[k])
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
	style := p.Picture.Styles[out.Style]
	if style.Fill.A > 0 {
		filling := out
		filling.Bare = true
		p.Picture.Add(filling, p.polygon[0]...)
	}
	if style.Width == 0 {
		return
	}
	style.Name = p.suffixed(style.Name, "-line")
	style.Fill = color.NRGBA{}
	out.Kind = flat.Line
	out.Style = p.Picture.Use(style)
	out.Shade = 0
	for k, a := range face {
		p.segment(out, p.at[a], p.at[face[(k+1)%len(face)]], wholeSpan)
	}
}

func (p *Projector) dot(out flat.Shape, at flat.Point) {
	if out.Style != 0 && p.clip.Contains(at) {
		p.Picture.Add(out, at)
	}
}

func (p *Projector) selected(i int32) bool { return int(i) < len(p.Selected) && p.Selected[i] }

// selectedFace is the style that an opaque face takes while it is selected. Under the
// highlight alone, its own hue would mix with that.
func (p *Projector) selectedFace() shape.Style {
	paper, lit := p.model.Paper.Fill, p.model.Lit.Fill
	paper.A = 255
	return shape.Style{Name: "lit-face", Fill: paper, Shadow: lit, Shading: 0.6}
}

// highlight marks a selected or hovered shape: over a face, and under a line or dot.
func (p *Projector) highlight(i int32) {
	out := flat.Shape{Source: -1, Group: "selection"}
	switch {
	case p.selected(i):
	case int(i) < len(p.Hovered) && p.Hovered[i]:
		out.Fade = 50
	default:
		return
	}
	s, lit := &p.model.Shapes[i], p.model.Lit
	own := p.Picture.Styles[s.Style]
	switch s.Kind {
	case shape.Face:
		out.Style = p.Picture.Use(lit)
		p.face(out, s.Points)
	case shape.Dot:
		out.Kind = flat.Dot
		out.Style = p.Picture.Use(shape.Style{Name: "lit-dot", Fill: lit.Stroke, Size: max(own.Size, 3) + 4})
		p.dot(out, p.at[s.Points[0]])
	default:
		out.Kind = flat.Line
		out.Style = p.Picture.Use(shape.Style{Name: "lit-line", Stroke: lit.Stroke, Width: own.Width + 3.4})
		p.curve(out, s.Points)
	}
}
