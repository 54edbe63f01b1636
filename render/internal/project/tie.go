package project

import (
	"slices"

	"farey/render/internal/flat"
	"farey/scene/shape"
)

// tieGap is the room between a label's box and an arrow that is tied to it, in points.
const tieGap = 2.0

// isTied reports whether a shape is drawn with the labels, since it ends at one.
func (p *Projector) isTied(index int32) bool {
	return slices.ContainsFunc(p.model.Ties, func(tie shape.Tie) bool { return tie.Arrow == index })
}

// hasArrow reports whether an arrow is tied to a label, which then needs no leader.
func (p *Projector) hasArrow(l *shape.Label) bool {
	return l.ID != "" && slices.ContainsFunc(p.model.Ties, func(tie shape.Tie) bool {
		return slices.Contains(tie.Labels[:], l.ID)
	})
}

// tiedArrows draws either those whose labels are all pinned, or the others. The first
// can be drawn before the free labels are placed, which then keep clear of them.
func (p *Projector) tiedArrows(pinned bool) {
	for _, tie := range p.model.Ties {
		if ends, allPinned := p.endsOf(tie); allPinned == pinned {
			p.arrowBetween(tie.Arrow, ends[0], ends[1])
		}
	}
}

// endsOf returns the boxes that a tied arrow joins.
func (p *Projector) endsOf(tie shape.Tie) (ends [2]flat.Rect, allPinned bool) {
	allPinned = true
	for end, id := range tie.Labels {
		at := p.at[p.model.Shapes[tie.Arrow].Points[end]]
		ends[end] = flat.Rect{Min: at, Max: at}.Inset(-tie.Gap)
		i := slices.IndexFunc(p.tags, func(t tag) bool { return id != "" && t.label.ID == id })
		if i < 0 {
			continue
		}
		t := &p.tags[i]
		allPinned = allPinned && t.label.Place == shape.Pinned
		if t.placed {
			ends[end] = t.box(t.center).Inset(-tieGap)
		}
	}
	return ends, allPinned
}

// arrowBetween draws the part of the line between two boxes' centres that lies outside both.
func (p *Projector) arrowBetween(index int32, tail, head flat.Rect) {
	a, b := tail.Center(), head.Center()
	from, to := leaving(tail, b), 1-leaving(head, a)
	if pen := p.model.Shapes[index].Style; from < to && pen != 0 {
		p.arrow(p.flatShape(index, flat.Line, pen), a.Toward(b, from), a.Toward(b, to), wholeSpan)
	}
}

// leaving returns the share of the way from a box's centre to a point that lies in the box.
func leaving(box flat.Rect, toward flat.Point) float64 {
	if span := box.ClipSegment(box.Center(), toward); !span.Empty() {
		return span.To
	}
	return 0
}
