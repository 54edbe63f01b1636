package project

import (
	"math"

	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/scene/shape"
)

// A tag is a label on the page.
type tag struct {
	index  int // into the model's labels
	line   *typeset.Line
	anchor flat.Point
	half   flat.Point // half the size of its box
	center flat.Point
	placed bool
}

func (t *tag) box(center flat.Point) flat.Rect {
	return flat.Rect{Min: center.Sub(t.half), Max: center.Add(t.half)}
}

// An obstacle is a line or dot that labels would rather not cover.
type obstacle struct {
	a, b           flat.Point
	radius, weight float64
}

// A labeller is the projector's memory for placing labels.
type labeller struct {
	tags      []tag
	obstacles []obstacle
	near      []obstacle
	rivals    []*tag
	middle    flat.Point
	inset     flat.Rect
	offsets   map[string]flat.Point // where labels were last shown, while they ease
}

// Distances in points from a label's point to its box. From leaderGap on, a line
// joins the two.
var gaps = [...]float64{3.6, 7.5, 15, 26, 40}

const (
	leaderGap  = 12
	directions = 16
	impossible = 1e6
	// maxObstacles keeps label placement from costing more than a dense picture does.
	maxObstacles = 1500
)

func (p *Projector) labels() {
	p.tags, p.Dropped, p.Settling = p.tags[:0], 0, false
	free := 0
	for i := range p.model.Labels {
		l := &p.model.Labels[i]
		at, _ := p.lens.Project(l.At)
		if !p.clip.Inset(-1).Contains(at) {
			continue
		}
		line, size := typeset.Set(l.Text, typeset.Serif), p.Picture.Styles[l.Style].Size
		t := tag{index: i, line: line, anchor: at, half: flat.TextBox(line, size).Size().Mul(0.5)}
		if t.placed = l.Place == shape.Pinned; t.placed {
			t.center = at.Add(flat.Pt(l.Offset[0], -l.Offset[1]).Mul(p.lettering))
			if p.model.Space != shape.Table { // it stays on the page
				t.center = flat.Rect{Min: t.half, Max: p.clip.Max.Sub(t.half)}.Nearest(t.center)
			}
		} else {
			free++
		}
		p.tags = append(p.tags, t)
	}
	if free > 0 {
		p.survey()
	}
	for round := range 2 { // the second round mends what the first could not foresee
		for i := range p.tags {
			if t := &p.tags[i]; p.model.Labels[t.index].Place != shape.Pinned && (round == 0 || t.placed) {
				p.place(t)
			}
		}
	}
	for i := range p.tags {
		p.write(&p.tags[i])
	}
}

// survey lists the obstacles.
func (p *Projector) survey() {
	p.obstacles, p.middle = p.obstacles[:0], flat.Point{}
	for i := len(p.Picture.Shapes) - 1; i >= 0 && len(p.obstacles) < maxObstacles; i-- {
		s := &p.Picture.Shapes[i]
		style, points := &p.Picture.Styles[s.Style], p.Picture.Of(s)
		switch {
		case s.Source < 0 && (s.Kind != flat.Dot || s.Fade > 0) || s.Group == "partition": // of the lights, only selected dots count
		case s.Kind == flat.Line:
			p.obstacles = append(p.obstacles, obstacle{points[0], points[1], style.Width / 2, (3 + 7*style.Width) * float64(style.Stroke.A) / 255 * (1 - float64(s.Fade)/100)})
		case s.Kind == flat.Dot:
			p.obstacles = append(p.obstacles, obstacle{points[0], points[0], style.Size / 2, min(math.Pow(style.Size, 3.3), 30)})
		}
	}
	for _, t := range p.tags {
		p.middle = p.middle.Add(t.anchor.Mul(1 / float64(len(p.tags))))
	}
	a, _ := p.lens.Project(p.model.Inset[0])
	b, _ := p.lens.Project(p.model.Inset[1])
	p.inset = flat.Rect{Min: a, Max: a}.Include(b)
}

// place gives a tag the cheapest of its possible places.
func (p *Projector) place(t *tag) {
	optional, reach := p.model.Labels[t.index].Place == shape.Optional, gaps[:]
	if optional {
		reach = gaps[:1]
	}
	around := flat.Rect{Min: t.anchor.Sub(t.half.Mul(2)), Max: t.anchor.Add(t.half.Mul(2))}
	least := float64(impossible)
	t.placed = false
	for _, gap := range reach {
		base := 0.5 * gap
		if gap > leaderGap {
			base += 3
		}
		if base >= least {
			break
		}
		p.gather(t, around.Inset(-gap-4))
		for k := range directions {
			sin, cos := math.Sincos(2 * math.Pi * float64(k) / directions)
			center := t.anchor.Add(flat.Pt(gap*cos+t.half.X*min(max(1.5*cos, -1), 1), gap*sin+t.half.Y*min(max(1.5*sin, -1), 1)))
			outward := t.anchor.Sub(p.middle)
			cost := base + 0.8*(1-outward.Dot(flat.Pt(cos, sin))/(outward.Len()+1e-9)) + 0.15*float64(k%2)
			if cost += p.cost(t, t.box(center), gap, least-cost); cost < least {
				least, t.center = cost, center
			}
		}
	}
	t.placed = least < impossible && (!optional || least < 16)
}

// gather lists what a tag could meet within a box.
func (p *Projector) gather(t *tag, box flat.Rect) {
	p.near, p.rivals = p.near[:0], p.rivals[:0]
	for _, o := range p.obstacles {
		if box.Overlaps(flat.Rect{Min: o.a, Max: o.a}.Include(o.b).Inset(-1)) && !box.ClipSegment(o.a, o.b).Empty() {
			p.near = append(p.near, o)
		}
	}
	for i := range p.tags {
		if other := &p.tags[i]; other != t && (box.Contains(other.anchor) || other.placed && box.Overlaps(other.box(other.center))) {
			p.rivals = append(p.rivals, other)
		}
	}
}

// cost rates one place for a tag. It stops counting at a limit.
func (p *Projector) cost(t *tag, box flat.Rect, gap, limit float64) (cost float64) {
	if page := p.clip.Inset(1.5); !page.Contains(box.Min) || !page.Contains(box.Max) || p.inset.Size().X > 0 && box.Inset(-2).Overlaps(p.inset) {
		return impossible
	}
	foot := box.Nearest(t.anchor)
	for _, other := range p.rivals {
		if other.placed && box.Inset(-1.6).Overlaps(other.box(other.center)) {
			return impossible
		}
		if gap < leaderGap && box.Nearest(other.anchor).Sub(other.anchor).Len() < gap+1 {
			cost += 7 // it could be taken for the other's label
		}
		if other.placed && gap > leaderGap && !other.box(other.center).ClipSegment(t.anchor, foot).Empty() {
			cost += 25
		}
		if other.placed && !box.ClipSegment(other.anchor, other.box(other.center).Nearest(other.anchor)).Empty() {
			cost += 25
		}
	}
	for _, o := range p.near {
		if cost >= limit {
			return cost
		}
		if o.a == t.anchor && o.b == t.anchor && p.model.Labels[t.index].Place == shape.Optional {
			continue // it cannot step back from its own dot
		}
		if !box.Inset(-o.radius-0.8).ClipSegment(o.a, o.b).Empty() {
			cost += o.weight
		}
		if gap > leaderGap && o.a == o.b && o.a.Sub(t.anchor).Len() > 1 && o.a.Distance(t.anchor, foot) < o.radius+1 {
			cost += o.weight // the leader would seem to end at this dot
		}
	}
	if cost < limit && p.onFace(box.Center()) {
		cost += 1.5
	}
	return cost
}

func (p *Projector) onFace(at flat.Point) bool {
	if p.model.Space != shape.Solid {
		return false
	}
	for i := range p.blocks[:min(len(p.blocks), maxObstacles)] {
		if p.blocks[i].box.Contains(at) {
			if corners, _ := p.corners(p.blocks[i].points); at.Inside(corners) {
				return true
			}
		}
	}
	return false
}
