package project

import (
	"cmp"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/render/internal/flat"
	"farey/scene/shape"
)

const (
	// flush is the distance from a plane, in the unit ball, within which a point lies on it.
	flush = 1e-11
	// hair is the share of a segment below which a piece of it is rounding.
	hair = 1e-9
)

// A block is a face as it hides what is behind it.
type block struct {
	box    flat.Rect
	plane  mgl64.Vec4 // positive on the side away from the eye
	turn   float64    // the sign of its area on the page
	points []int32
}

// solid draws what lies over the faces: the lights, then hidden lines, visible
// lines and dots.
func (p *Projector) solid() {
	p.blocks = p.blocks[:0]
	for _, i := range p.order {
		if s := &p.model.Shapes[i]; s.Kind == shape.Face && !s.Sheer && len(p.loose)+len(p.model.Labels) > 0 {
			p.block(i)
		}
		p.light(i)
	}
	p.pieces = p.pieces[:0]
	for _, i := range p.loose {
		if p.model.Shapes[i].Kind != shape.Dot {
			p.light(i)
			p.split(i)
		}
	}
	weight := func(x piece) float64 {
		if x.pen != p.model.Shapes[x.shape].Style {
			return p.model.Styles[x.pen].Width - 100
		}
		return p.model.Styles[x.pen].Width
	}
	slices.SortStableFunc(p.pieces, func(a, b piece) int { return cmp.Compare(weight(a), weight(b)) })
	for _, part := range p.pieces {
		p.line(part)
	}
	p.crossings()
	p.pieces = p.pieces[:0]
	for _, i := range p.loose {
		if s := &p.model.Shapes[i]; s.Kind == shape.Dot {
			depth := p.model.Points[s.Points[0]].Dot(p.lens.Turn.Row(2))
			p.pieces = append(p.pieces, piece{i, s.Style, flat.Span{From: depth}})
		}
	}
	slices.SortStableFunc(p.pieces, func(a, b piece) int { return cmp.Compare(a.span.From, b.span.From) })
	for _, dot := range p.pieces {
		s := &p.model.Shapes[dot.shape]
		if p.hides(p.model.Points[s.Points[0]]) {
			dot.pen = s.Hidden
		}
		p.light(dot.shape)
		p.dot(p.flatShape(dot.shape, flat.Dot, dot.pen), p.at[s.Points[0]])
	}
}

func (p *Projector) block(i int32) {
	b := block{plane: p.planes[i], points: p.model.Shapes[i].Points}
	first := p.at[b.points[0]]
	b.box = flat.Rect{Min: first, Max: first}
	for k, point := range b.points[1:] {
		b.box = b.box.Include(p.at[point])
		b.turn += p.at[b.points[k]].Sub(first).Cross(p.at[point].Sub(first))
	}
	if b.plane.Dot(p.eye) > 0 {
		b.plane = b.plane.Mul(-1)
	}
	if size := b.box.Size(); max(b.turn, -b.turn) > hair*size.Dot(size) && b.box.Overlaps(p.clip) {
		p.blocks = append(p.blocks, b)
	}
}

func (b *block) depth(p mgl64.Vec3) float64 {
	d := b.plane[0]*p[0] + b.plane[1]*p[1] + b.plane[2]*p[2] + b.plane[3]
	if d > -flush && d < flush {
		return 0
	}
	return d
}

// hides reports whether a face lies before a point.
func (p *Projector) hides(point mgl64.Vec3) bool {
	at, _ := p.lens.Project(point)
	for i := range p.blocks {
		if b := &p.blocks[i]; b.box.Contains(at) && b.depth(point) > 0 {
			if corners, _ := p.corners(b.points); at.Inside(corners) {
				return true
			}
		}
	}
	return false
}

// split cuts a line exactly where it passes behind the faces. Behind one face it
// is on the far side of four or more planes, each a linear bound along the line.
func (p *Projector) split(i int32) {
	s := &p.model.Shapes[i]
	from, to := s.Points[0], s.Points[1]
	a, b := p.at[from], p.at[to]
	box := flat.Rect{Min: a, Max: a}.Include(b).Inset(-hair)
	p.spans = p.spans[:0]
	for k := range p.blocks {
		face := &p.blocks[k]
		if !face.box.Overlaps(box) {
			continue
		}
		start, end := face.depth(p.model.Points[from]), face.depth(p.model.Points[to])
		if start <= 0 && end <= 0 {
			continue
		}
		span := flat.Span{From: 0, To: 1}.Keep(start/p.w[from], end/p.w[to])
		u := p.at[face.points[len(face.points)-1]]
		for _, point := range face.points {
			v := p.at[point]
			side := v.Sub(u).Mul(face.turn)
			span, u = span.Keep(side.Cross(a.Sub(u)), side.Cross(b.Sub(u))), v
		}
		if span.To-span.From > hair {
			p.spans = append(p.spans, span)
		}
	}
	slices.SortFunc(p.spans, func(x, y flat.Span) int { return cmp.Compare(x.From, y.From) })
	done := 0.0
	for k := 0; k < len(p.spans); {
		hidden := p.spans[k]
		for k++; k < len(p.spans) && p.spans[k].From <= hidden.To+hair; k++ {
			hidden.To = max(hidden.To, p.spans[k].To)
		}
		if hidden.From > done+hair {
			p.pieces = append(p.pieces, piece{i, s.Style, flat.Span{From: done, To: hidden.From}})
		}
		p.pieces, done = append(p.pieces, piece{i, s.Hidden, hidden}), hidden.To
	}
	if done < 1-hair {
		p.pieces = append(p.pieces, piece{i, s.Style, flat.Span{From: done, To: 1}})
	}
}

// maxCrossed bounds the pieces among which crossings are looked for. Beyond it
// lines are too dense for the difference to show.
const maxCrossed = 600

// crossings draws a short stretch of a visible line again wherever it passes before
// a thick one that was drawn later.
func (p *Projector) crossings() {
	if len(p.pieces) > maxCrossed {
		return
	}
	for k, late := range p.pieces {
		over := &p.model.Shapes[late.shape]
		if late.pen != over.Style || p.model.Styles[late.pen].Width < 1 || over.Fade > 0 {
			continue
		}
		c, d := p.at[over.Points[0]], p.at[over.Points[1]]
		for _, early := range p.pieces[:k] {
			under := &p.model.Shapes[early.shape]
			a, b := p.at[under.Points[0]], p.at[under.Points[1]]
			area := b.Sub(a).Cross(d.Sub(c))
			t, u := c.Sub(a).Cross(d.Sub(c))/area, c.Sub(a).Cross(b.Sub(a))/area
			const inside = 1e-4
			if early.pen != under.Style || early.pen == late.pen || p.model.Styles[early.pen].Gap > 0 || under.Fade > 0 ||
				!(t > early.span.From+inside && t < early.span.To-inside && u > late.span.From+inside && u < late.span.To-inside) ||
				p.nearness(under, t) <= p.nearness(over, u)+flush {
				continue
			}
			reach := p.model.Styles[late.pen].Width * d.Sub(c).Len() / max(area, -area)
			early.span = flat.Span{From: max(early.span.From, t-reach), To: min(early.span.To, t+reach)}
			p.line(early)
		}
	}
}

// nearness compares points of lines that lie at one place on the page.
func (p *Projector) nearness(line *shape.Shape, t float64) float64 {
	at := func(i int32) float64 {
		return mgl64.TransformCoordinate(p.model.Points[i], p.lens.Warp).Sub(p.lens.Target).Dot(p.lens.Turn.Row(2)) / p.w[i]
	}
	return (1-t)*at(line.Points[0]) + t*at(line.Points[1])
}
