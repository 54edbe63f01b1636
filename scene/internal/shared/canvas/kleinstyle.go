package canvas

import (
	"farey/scene/shape"
)

// Distances is how many colours the faces of a Klein sail have. The last is for all further distances.
const Distances = 5

// kleinFamilies makes the styles of Klein sails.
var kleinFamilies = map[string]family{
	"distance":     func(p *palette, v variant) shape.Style { return p.face(nth(p.Distances, v.n)) },
	"klein-edge":   func(p *palette, _ variant) shape.Style { return stroke(p.Ink.toward(p.Paper, 0.2).alpha(1), 0.35) },
	"klein-vertex": func(p *palette, _ variant) shape.Style { return shape.Style{Fill: p.Ink.alpha(1), Size: 2.6} },
	"invariant":    func(p *palette, _ variant) shape.Style { return p.text(p.Ink, 7.5) },
	"wall":         func(p *palette, _ variant) shape.Style { return fill(p.Grey.alpha(0.05)) },
	"wall-edge":    func(p *palette, _ variant) shape.Style { return dashed(stroke(p.Grey.alpha(1), 0.5), 2.5, 2) },
	"apex":         func(p *palette, _ variant) shape.Style { return dot(p.Paper, p.Grey, 0.6, 3.4) },
	"cut":          func(p *palette, _ variant) shape.Style { return stroke(p.Grey.toward(p.Paper, 0.3).alpha(1), 0.3) },
	"domain":       func(p *palette, _ variant) shape.Style { return stroke(p.Ink.alpha(1), 1) },
	"unit":         func(p *palette, _ variant) shape.Style { return stroke(p.own().alpha(1), 1.1) },
	"unit-label":   func(p *palette, _ variant) shape.Style { return p.text(p.own(), 10) },
}

// Paler returns a pen whose colours are mixed with the paper's, and stay opaque.
func (c *Canvas) Paler(pen shape.Pen) shape.Pen {
	const paperShare = 0.58
	return c.Derive(pen, "-pale", func(s *shape.Style) {
		paper := rgb(c.Paper.Fill)
		if s.Fill.A > 0 {
			s.Fill = rgb(s.Fill).toward(paper, paperShare).alpha(float64(s.Fill.A) / 255)
		}
		if s.Stroke.A > 0 {
			s.Stroke = rgb(s.Stroke).toward(paper, paperShare).alpha(float64(s.Stroke.A) / 255)
		}
	})
}
