package project

import (
	"farey/render/internal/flat"
	"farey/scene/shape"
)

var wholeSpan = flat.Span{From: 0, To: 1}

// A piece is part of a line, with its pen.
type piece struct {
	shape  int32
	pen    shape.Pen
	hidden bool
	span   flat.Span
}

func overlap(a, b flat.Span) flat.Span {
	return flat.Span{From: max(a.From, b.From), To: min(a.To, b.To)}
}

// segment draws what the pane shows of a part of ab.
func (p *Projector) segment(out flat.Shape, a, b flat.Point, span flat.Span) {
	if !p.clip.Contains(a) || !p.clip.Contains(b) {
		span = overlap(span, p.clip.ClipSegment(a, b))
	}
	if !span.Empty() && out.Style != 0 {
		p.Picture.Add(out, a.Toward(b, span.From), a.Toward(b, span.To))
	}
}

// curve draws what the pane shows of a line through some points, as few lines as that is.
func (p *Projector) curve(out flat.Shape, points []int32) {
	run := p.polygon[0][:0]
	finish := func() {
		if len(run) > 1 {
			p.Picture.Add(out, run...)
		}
		run = run[:0]
	}
	for k, point := range points[1:] {
		a, b := p.at[points[k]], p.at[point]
		span := p.clip.ClipSegment(a, b)
		if span.Empty() {
			finish()
			continue
		}
		if len(run) == 0 {
			run = append(run, a.Toward(b, span.From))
		}
		run = append(run, a.Toward(b, span.To))
		if span.To < 1 {
			finish()
		}
	}
	finish()
	p.polygon[0] = run
}

func (p *Projector) line(part piece) {
	if part.pen == 0 || p.isTied(part.shape) {
		return
	}
	s := &p.model.Shapes[part.shape]
	a, b := p.at[s.Points[0]], p.at[s.Points[1]]
	out := p.flatShape(part.shape, flat.Line, part.pen)
	switch {
	case len(s.Points) > 2:
		p.curve(out, s.Points)
	case s.Kind == shape.Arrow && part.span.To == 1:
		p.arrow(out, a, b, part.span)
	case s.Broken:
		p.broken(out, a, b, part.span)
	default:
		p.segment(out, a, b, part.span)
	}
}

// arrow draws the last part of ab, with a head if there is room for one.
func (p *Projector) arrow(out flat.Shape, a, b flat.Point, span flat.Span) {
	head := max(6, 2+4*p.Picture.Styles[out.Style].Width)
	length := b.Sub(a).Len()
	if length < head || !p.clip.Inset(head).Contains(b) {
		p.segment(out, a, b, span)
		return
	}
	span.To -= 0.7 * head / length
	p.segment(out, a, b, span)
	style := p.Picture.Styles[out.Style]
	out.Kind = flat.Polygon
	out.Style = p.Picture.Use(shape.Style{Name: p.suffixed(style.Name, "-head"), Fill: style.Stroke})
	back := a.Sub(b).Mul(head / length)
	side := flat.Pt(-back.Y, back.X).Mul(0.3)
	p.Picture.Add(out, b, b.Add(back).Add(side), b.Add(back).Sub(side))
}

// The break mark, in points.
const (
	breakGap   = 1.05 // from the middle of the line to each stroke
	breakReach = 2.5  // of a stroke, to each side
	breakSlant = 1.1  // of its ends, along the line
	breakWidth = 0.65
	// breakRoom is the length of the shortest line that gets one.
	breakRoom = 11.0
)

// broken draws part of ab with a gap in the middle, between two slanted strokes.
func (p *Projector) broken(out flat.Shape, a, b flat.Point, span flat.Span) {
	length := b.Sub(a).Len()
	if length < breakRoom {
		p.segment(out, a, b, span)
		return
	}
	style := p.Picture.Styles[out.Style]
	gap := (breakGap + style.Width/2) / length // the line's ends are round
	p.segment(out, a, b, overlap(span, flat.Span{From: 0, To: 0.5 - gap}))
	p.segment(out, a, b, overlap(span, flat.Span{From: 0.5 + gap, To: 1}))
	if span.From > 0.5 || span.To <= 0.5 {
		return
	}
	mark := shape.Style{Name: p.suffixed(style.Name, "-break"), Stroke: style.Stroke, Width: breakWidth}
	out.Style = p.Picture.Use(mark)
	along := b.Sub(a).Mul(1 / length)
	half := flat.Pt(-along.Y, along.X).Mul(breakReach).Add(along.Mul(breakSlant))
	for _, side := range [2]float64{-breakGap, breakGap} {
		middle := a.Toward(b, 0.5).Add(along.Mul(side))
		p.segment(out, middle.Sub(half), middle.Add(half), wholeSpan)
	}
}
