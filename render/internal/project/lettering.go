package project

import (
	"farey/render/internal/flat"
	"farey/scene/shape"
)

// ease moves a tag only part of the way from where it was last shown.
func (p *Projector) ease(t *tag, l *shape.Label) {
	if p.Ease <= 0 || l.ID == "" {
		return
	}
	if p.offsets == nil || len(p.offsets) > 2000 {
		p.offsets = map[string]flat.Point{}
	}
	offset := t.center.Sub(t.anchor)
	if last, ok := p.offsets[l.ID]; ok && l.Place != shape.Pinned && last.Sub(offset).Len() > 0.3 && p.Ease < 1 {
		offset, p.Settling = last.Toward(offset, p.Ease), true
	}
	p.offsets[l.ID], t.center = offset, t.anchor.Add(offset)
}

// write adds a tag to the picture, with its leader.
func (p *Projector) write(t *tag) {
	l := &p.model.Labels[t.index]
	if !t.placed {
		if l.Place == shape.Beside {
			p.Dropped++
		}
		return
	}
	p.ease(t, l)
	box, style := t.box(t.center), p.Picture.Styles[l.Style]
	if t.placed = p.clip.Inset(-0.5).Contains(box.Min) && p.clip.Inset(-0.5).Contains(box.Max); !t.placed {
		return
	}
	out := flat.Shape{Kind: flat.Text, Style: int32(l.Style), Source: -1, Group: "labels", Text: t.line, Bare: p.bare(l, box)}
	if p.model.Space == shape.Solid && l.Ref != "" && p.hides(l.At) {
		out.Fade = 38
	}
	if foot := box.Inset(-1.2).Nearest(t.anchor); foot.Sub(t.anchor).Len() > leaderGap-1.2 && p.model.Space != shape.Table {
		leader := shape.Style{Name: "leader", Stroke: p.model.Text.Fill, Width: 0.25}
		start := t.anchor.Toward(foot, 3/foot.Sub(t.anchor).Len())
		p.Picture.Add(flat.Shape{Kind: flat.Line, Style: p.Picture.Use(leader), Source: -1, Group: "labels", Fade: 25}, start, foot)
	}
	baseline := box.Min.Y + t.line.Height*style.Size
	if p.model.Space == shape.Table { // entries of a row share their baseline
		baseline = t.center.Y + 0.32*style.Size
	}
	p.Picture.Add(out, flat.Pt(box.Min.X, baseline))
}

// bare reports whether a label needs no halo.
func (p *Projector) bare(l *shape.Label, box flat.Rect) bool {
	switch {
	case p.model.Space == shape.Table:
		return !l.OnLine
	case l.Place == shape.Pinned || p.model.Space == shape.Pane || p.onFace(box.Center()):
		return false
	}
	for _, o := range p.obstacles {
		if !box.Inset(-o.radius).ClipSegment(o.a, o.b).Empty() {
			return false
		}
	}
	return true
}
