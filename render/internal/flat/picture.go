// Package flat is the one list of shapes that every output draws. Its unit is the
// point (1/72 inch), from the top left corner, with y down. Shapes are in drawing
// order and already clipped, so a back end does no geometry.
package flat

import (
	"image/color"
	"slices"

	"farey/render/internal/typeset"
	"farey/scene/shape"
)

// A Primitive is one of the four things that an output must be able to draw.
type Primitive uint8

// The primitives. Lines have round caps and joins.
const (
	Polygon Primitive = iota // its sides do not cross
	Line
	Dot
	Text // its point is the left end of the baseline
)

// A Shape is one entry of the list.
type Shape struct {
	Kind     Primitive
	Shade    uint8 // percent of its style's Shadow in the fill
	Fade     uint8 // percent by which it is more transparent than its style
	Bare     bool  // leave out the style's stroke: a polygon's outline or a text's halo
	Style    int32
	From, To int32 // into Picture.Points
	Source   int32 // what it shows, for whoever made the list; −1 if nothing
	Group    string
	Text     *typeset.Line
}

// A Name names a point, for outputs that people edit.
type Name struct {
	Name string
	At   Point
}

// A Picture is a page with its shapes.
type Picture struct {
	Size   Point
	Paper  color.NRGBA // transparent for none
	Styles []shape.Style
	Points []Point
	Shapes []Shape
	Names  []Name
}

// Reset empties the picture and keeps its memory.
func (p *Picture) Reset(size Point, paper color.NRGBA) {
	*p = Picture{size, paper, p.Styles[:0], p.Points[:0], p.Shapes[:0], p.Names[:0]}
}

// Use returns the index of a style, adding it if it is new.
func (p *Picture) Use(style shape.Style) int32 {
	i := slices.Index(p.Styles, style)
	if i < 0 {
		i = len(p.Styles)
		p.Styles = append(p.Styles, style)
	}
	return int32(i)
}

// Add appends a shape with the given points.
func (p *Picture) Add(s Shape, points ...Point) {
	s.From = int32(len(p.Points))
	p.Points = append(p.Points, points...)
	s.To = int32(len(p.Points))
	p.Shapes = append(p.Shapes, s)
}

// Of returns the points of a shape.
func (p *Picture) Of(s *Shape) []Point { return p.Points[s.From:s.To] }

// Place appends all of q, moved by an offset. Its groups and names get a prefix.
func (p *Picture) Place(q *Picture, offset Point, prefix string) {
	styles := make([]int32, len(q.Styles))
	for i, style := range q.Styles {
		styles[i] = p.Use(style)
	}
	base := int32(len(p.Points))
	p.Points = slices.Grow(p.Points, len(q.Points))
	for _, at := range q.Points {
		p.Points = append(p.Points, at.Add(offset))
	}
	p.Shapes = slices.Grow(p.Shapes, len(q.Shapes))
	group, prefixed := "", prefix // shapes come in long runs of one group
	for _, s := range q.Shapes {
		if s.Group != group {
			group, prefixed = s.Group, prefix+s.Group
		}
		s.Group = prefixed
		s.Style = styles[s.Style]
		s.From += base
		s.To += base
		p.Shapes = append(p.Shapes, s)
	}
	for _, n := range q.Names {
		p.Names = append(p.Names, Name{prefix + n.Name, n.At.Add(offset)})
	}
}

// Equal reports whether two pictures draw the same.
func (p *Picture) Equal(q *Picture) bool {
	return p.Size == q.Size && p.Paper == q.Paper && slices.Equal(p.Styles, q.Styles) &&
		slices.Equal(p.Points, q.Points) && slices.Equal(p.Shapes, q.Shapes)
}

// Colors returns a shape's fill and stroke, shaded and faded. One that it does not
// have is transparent.
func (p *Picture) Colors(s *Shape) (fill, stroke color.NRGBA) {
	style := &p.Styles[s.Style]
	if s.Kind != Line {
		fill = color.NRGBA{
			R: mix(style.Fill.R, style.Shadow.R, s.Shade),
			G: mix(style.Fill.G, style.Shadow.G, s.Shade),
			B: mix(style.Fill.B, style.Shadow.B, s.Shade),
			A: mix(style.Fill.A, 0, s.Fade),
		}
	}
	if !s.Bare && style.Width > 0 {
		stroke = style.Stroke
	}
	if s.Kind != Text { // faint type needs its halo all the more
		stroke.A = mix(stroke.A, 0, s.Fade)
	}
	return fill, stroke
}

// mix returns the value some percent of the way from x to y.
func mix(x, y, percent uint8) uint8 {
	return uint8((int(x)*(100-int(percent)) + int(y)*int(percent) + 50) / 100)
}

// Bounds returns the box around a shape's ink.
func (p *Picture) Bounds(s *Shape) Rect {
	style, points := &p.Styles[s.Style], p.Of(s)
	if s.Kind == Text {
		return TextBox(s.Text, style.Size).Move(points[0]).Inset(-style.Width / 2)
	}
	box := Bound(points)
	if s.Kind == Dot {
		return box.Inset(-(style.Size + style.Width) / 2)
	}
	return box.Inset(-style.Width / 2)
}

// Ink returns the box around all shapes, or the zero box if there are none.
func (p *Picture) Ink() (box Rect) {
	for i := range p.Shapes {
		b := p.Bounds(&p.Shapes[i])
		if i == 0 {
			box = b
		}
		box = box.Include(b.Min).Include(b.Max)
	}
	return box
}

// TextBox returns the box around a line of type set at the origin.
func TextBox(line *typeset.Line, size float64) Rect {
	return Rect{Point{0, -line.Height * size}, Point{line.Width * size, line.Depth * size}}
}
