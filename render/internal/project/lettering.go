package project

import (
	"slices"

	"farey/render/internal/flat"
	"farey/scene/shape"
)

// ease moves a tag only part of the way from where it was last shown.
func (p *Projector) ease(t *tag) {
	id := t.label.ID
	if p.Ease <= 0 || id == "" {
		return
	}
	if p.offsets == nil || len(p.offsets) > 2000 {
		p.offsets = map[string]flat.Point{}
	}
	offset := t.center.Sub(t.anchor)
	last, known := p.offsets[id]
	if known && t.label.Place != shape.Pinned && last.Sub(offset).Len() > 0.3 && p.Ease < 1 {
		offset = last.Toward(offset, p.Ease)
		p.Settling = true
	}
	p.offsets[id] = offset
	t.center = t.anchor.Add(offset)
}

// write adds a tag to the picture, with its leader.
func (p *Projector) write(t *tag) {
	l := t.label
	if !t.placed {
		if l.Place == shape.Beside {
			p.Dropped++
		}
		return
	}
	p.ease(t)
	box, style, page := t.box(t.center), p.Picture.Styles[l.Style], p.clip.Inset(-0.5)
	t.placed = page.Contains(box.Min) && page.Contains(box.Max)
	if !t.placed {
		return
	}
	out := flat.Shape{Kind: flat.Text, Style: int32(l.Style), Source: -1, Group: "labels", Text: t.line}
	out.Bare = p.needsNoHalo(l, box)
	if p.model.Space == shape.Solid && l.Ref != "" && p.hides(l.At) {
		out.Fade = 25
	}
	if t.led {
		p.drawLeader(t, style)
	}
	baseline := box.Min.Y + t.line.Height*style.Size
	if p.model.Space == shape.Table { // entries of a row share their baseline
		baseline = t.center.Y + 0.32*style.Size
	}
	p.Picture.Add(out, flat.Pt(box.Min.X, baseline))
}

// The form of a leader. Lengths are in points.
const (
	leaderWidth  = 0.35
	leaderBend   = 0.3 // how far its control point is off the straight way, for each unit of that
	leaderPieces = 8
	leaderHead   = 3.0
)

// drawLeader draws a bent arrow in the colour of its label. All geometry is
// straight, so it cannot be taken for an edge.
func (p *Projector) drawLeader(t *tag, text shape.Style) {
	way := t.leader(t.spot)
	d := way.b.Sub(way.a)
	clearance := max(t.radius, 2.4) + 0.5
	if t.namesSegment() {
		clearance = t.radius + 0.5
	}
	if d.Len() < clearance+leaderHead {
		return
	}
	control := p.bend(way)
	back := unit(control.Sub(way.b))
	point := way.b.Add(back.Mul(clearance))
	neck := point.Add(back.Mul(leaderHead))
	var curve [leaderPieces + 1]flat.Point
	for k := range curve {
		share := float64(k) / leaderPieces
		curve[k] = p.clip.Nearest(way.a.Toward(control, share).Toward(control.Toward(neck, share), share))
	}
	out := flat.Shape{Kind: flat.Line, Source: -1, Group: "labels"}
	out.Style = p.Picture.Use(shape.Style{Name: "leader", Stroke: text.Fill, Width: leaderWidth})
	p.Picture.Add(out, curve[:]...)
	out.Kind = flat.Polygon
	out.Style = p.Picture.Use(shape.Style{Name: "leader-head", Fill: text.Fill})
	barb := flat.Pt(-back.Y, back.X).Mul(0.3 * leaderHead)
	p.Picture.Add(out, p.clip.Nearest(point), p.clip.Nearest(neck.Add(barb)), p.clip.Nearest(neck.Sub(barb)))
}

// bend returns a leader's control point, on the side with more room between vertices.
func (p *Projector) bend(way segment) flat.Point {
	d := way.b.Sub(way.a)
	across := flat.Pt(-d.Y, d.X).Mul(leaderBend)
	left, right := way.a.Toward(way.b, 0.35).Add(across), way.a.Toward(way.b, 0.35).Sub(across)
	room := func(control flat.Point) float64 {
		least := d.Len()
		for _, v := range p.vertices {
			if v.a.Sub(way.b).Len() > samePlace {
				least = min(least, v.a.Distance(control, way.b.Toward(control, 0.3)))
			}
		}
		return least
	}
	if room(right) > room(left) {
		return right
	}
	return left
}

// needsNoHalo reports whether a label stands on bare paper.
func (p *Projector) needsNoHalo(l *shape.Label, box flat.Rect) bool {
	switch {
	case p.model.Space == shape.Table:
		return !l.OnLine
	case l.Room > 0:
		return true
	case l.Place == shape.Pinned || p.model.Space == shape.Pane || p.onFace(box.Center()):
		return false
	}
	return !slices.ContainsFunc(p.obstacles, func(o obstacle) bool { return o.crosses(box.Inset(-o.radius)) })
}

func (p *Projector) onFace(at flat.Point) bool {
	return p.model.Space == shape.Solid && p.faceCovers(at)
}
