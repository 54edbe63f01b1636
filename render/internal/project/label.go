package project

import (
	"github.com/go-gl/mathgl/mgl64"

	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/scene/shape"
)

// A tag is a label on the page.
type tag struct {
	index   int // into the model's labels
	label   *shape.Label
	line    *typeset.Line
	anchor  flat.Point
	subject segment    // what it names: the anchor alone, or a segment through it
	radius  float64    // of the dots at the anchor, or half the width of the segment
	half    flat.Point // half the size of its box
	spot
	placed bool
}

// A spot is one place for a tag.
type spot struct {
	center flat.Point
	led    bool       // a leader joins the label to its subject
	tip    flat.Point // the point of the subject that the leader aims at
}

// A segment has equal ends if it stands for a point.
type segment struct{ a, b flat.Point }

func (t *tag) box(center flat.Point) flat.Rect {
	return flat.Rect{Min: center.Sub(t.half), Max: center.Add(t.half)}
}

func (t *tag) namesSegment() bool { return t.label.Span != mgl64.Vec3{} }

// A labeller is the projector's memory for placing labels.
type labeller struct {
	// Sides, by a label's ID, are the directions from their points in which labels
	// stand if they can.
	Sides map[string]flat.Point

	tags []tag
	surroundings
	near    neighbourhood
	offsets map[string]flat.Point // where labels were last shown, while they ease
}

// labels places the model's labels, and adds them to the picture.
//
// A label either stands nearer to what it names than to anything else of that
// kind, or has a curved leader. One that can do neither is left out.
func (p *Projector) labels() {
	p.Dropped, p.Settling = 0, false
	p.makeTags()
	p.tiedArrows(true)
	p.survey()
	for round := range 2 { // the second round mends what the first could not foresee
		for i := range p.tags {
			t := &p.tags[i]
			if t.label.Place != shape.Pinned && (round == 0 || t.placed) {
				p.place(t)
			}
		}
	}
	for i := range p.tags {
		p.write(&p.tags[i])
	}
	p.tiedArrows(false)
}

// makeTags lists the labels whose points can be seen.
func (p *Projector) makeTags() {
	p.tags = p.tags[:0]
	for i := range p.model.Labels {
		l := &p.model.Labels[i]
		at, _ := p.lens.Project(l.At)
		if !p.clip.Inset(-1).Contains(at) || l.Covered && p.hides(l.At) {
			continue
		}
		t := tag{index: i, label: l, anchor: at, subject: segment{at, at}}
		t.line = typeset.Set(l.Text, typeset.Serif)
		t.half = flat.TextBox(t.line, p.Picture.Styles[l.Style].Size).Size().Mul(0.5)
		if l.Room > 0 && !p.fitsRoom(&t) {
			continue
		}
		if t.namesSegment() {
			t.subject.a, _ = p.lens.Project(l.At.Sub(l.Span))
			t.subject.b, _ = p.lens.Project(l.At.Add(l.Span))
		}
		if l.Place == shape.Pinned {
			p.pin(&t)
		}
		p.tags = append(p.tags, t)
	}
}

// fitsRoom reports whether a tag lies within the pane, and within the disc that its label has.
func (p *Projector) fitsRoom(t *tag) bool {
	const ink = 0.85 // of its box's diagonal: the corners are empty
	box := t.box(t.anchor)
	return ink*t.half.Len() <= t.label.Room*p.lens.Scale && p.clip.Contains(box.Min) && p.clip.Contains(box.Max)
}

// pin puts a tag where its label says.
func (p *Projector) pin(t *tag) {
	t.placed, t.tip = true, t.anchor
	t.center = t.anchor.Add(flat.Pt(t.label.Offset[0], -t.label.Offset[1]).Mul(p.lettering))
	t.center.X += t.label.Align * t.half.X
	if p.model.Space == shape.Table {
		return
	}
	t.center = flat.Rect{Min: t.half, Max: p.clip.Max.Sub(t.half)}.Nearest(t.center) // it stays on the page
	t.led = t.subject.distance(t.box(t.center)) > leastLeader && !p.hasArrow(t.label)
}

// LabelSides returns the direction from its point to each label of the last picture.
func (p *Projector) LabelSides() map[string]flat.Point {
	sides := map[string]flat.Point{}
	for _, t := range p.tags {
		if t.placed && t.label.ID != "" {
			sides[t.label.ID] = unit(t.center.Sub(t.anchor))
		}
	}
	return sides
}

func unit(p flat.Point) flat.Point { return p.Mul(1 / (p.Len() + 1e-12)) }

// distance returns how far a box is from the segment.
func (s segment) distance(box flat.Rect) float64 {
	least := box.Nearest(s.a).Sub(s.a).Len()
	if s.a == s.b {
		return least
	}
	if s.crosses(box) {
		return 0
	}
	least = min(least, box.Nearest(s.b).Sub(s.b).Len())
	for _, corner := range box.Corners() {
		least = min(least, corner.Distance(s.a, s.b))
	}
	return least
}

func (s segment) crosses(box flat.Rect) bool {
	bounds := flat.Rect{Min: s.a, Max: s.a}.Include(s.b)
	return box.Overlaps(bounds.Inset(-1e-9)) && !box.ClipSegment(s.a, s.b).Empty()
}

// meets reports whether two segments cross.
func (s segment) meets(t segment) bool {
	parts := func(s, t segment) bool {
		d := s.b.Sub(s.a)
		return d.Cross(t.a.Sub(s.a))*d.Cross(t.b.Sub(s.a)) < 0
	}
	return parts(s, t) && parts(t, s)
}
