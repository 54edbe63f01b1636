package project

import (
	"math"
	"slices"

	"farey/render/internal/flat"
	"farey/scene"
	"farey/scene/shape"
)

// An obstacle is a line or dot that labels would rather not cover.
type obstacle struct {
	segment
	radius, weight float64
}

// The surroundings are what labels must heed in a picture.
type surroundings struct {
	obstacles []obstacle
	vertices  []segment // that a point's label could be taken to name
	masts     []segment // that a segment's label could be taken to name
	cards     []flat.Rect
	middle    flat.Point // of the labels' points
}

// A neighbourhood is the part of the surroundings that one tag can meet.
type neighbourhood struct {
	obstacles []obstacle
	rivals    []segment    // that it could be taken to name
	tags      []*tag       // that have their places
	ways      []flat.Point // in which labelled segments leave its point
}

const (
	// maxObstacles keeps label placement from costing more than a dense picture does.
	maxObstacles = 1500
	// vertexSize and mastWidth, in points, are the least of a dot and a line that
	// a reader expects to have a label.
	vertexSize = 3.5
	mastWidth  = 1.0
	// samePlace is the distance within which two points look like one.
	samePlace = 1.5
)

// survey finds the surroundings, if any tag needs them.
func (p *Projector) survey() {
	s := &p.surroundings
	*s = surroundings{obstacles: s.obstacles[:0], vertices: s.vertices[:0], masts: s.masts[:0], cards: s.cards[:0]}
	if !slices.ContainsFunc(p.tags, func(t tag) bool { return !t.placed }) {
		return
	}
	for i := len(p.Picture.Shapes) - 1; i >= 0 && len(s.obstacles) < maxObstacles; i-- {
		p.surveyShape(&p.Picture.Shapes[i])
	}
	own := len(p.tags) // the picture's own labels. They stay as they are when the user pins a text.
	for i := range p.tags {
		if p.tags[i].isPinnedText() {
			own--
		}
	}
	for i := range p.tags {
		t := &p.tags[i]
		if t.isPinnedText() {
			continue
		}
		s.middle = s.middle.Add(t.anchor.Mul(1 / float64(own)))
		if t.namesSegment() {
			s.masts = append(s.masts, t.subject)
		} else {
			s.vertices = append(s.vertices, t.subject)
		}
	}
	for _, card := range p.model.Cards {
		a, _ := p.lens.Project(card.Min)
		b, _ := p.lens.Project(card.Max)
		s.cards = append(s.cards, flat.Rect{Min: a, Max: a}.Include(b))
	}
}

func (t *tag) isPinnedText() bool {
	word, _ := scene.SplitTarget(t.label.ID)
	return t.label.Place == shape.Pinned && word == scene.TextTarget
}

func (p *Projector) surveyShape(out *flat.Shape) {
	selectedDot := out.Kind == flat.Dot && out.Fade == 0
	if out.Kind == flat.Polygon || out.Source < 0 && !selectedDot || out.Group == string(scene.Partition) {
		return
	}
	s, style, points := &p.surroundings, &p.Picture.Styles[out.Style], p.Picture.Of(out)
	whole := segment{points[0], points[len(points)-1]}
	switch out.Kind {
	case flat.Line:
		strength := float64(style.Stroke.A) / 255 * (1 - float64(out.Fade)/100)
		for k, point := range points[1:] {
			s.obstacles = append(s.obstacles, obstacle{segment{points[k], point}, style.Width / 2, (3 + 7*style.Width) * strength})
		}
		if style.Width >= mastWidth && out.Group == string(scene.Masts) {
			s.masts = append(s.masts, whole)
		}
	case flat.Dot:
		s.obstacles = append(s.obstacles, obstacle{whole, style.Size / 2, min(math.Pow(style.Size, 3.3), 30)})
		if style.Size >= vertexSize {
			s.vertices = append(s.vertices, whole)
		}
	}
}

// gather finds the neighbourhood of a tag whose box stays within a gap of its subject.
func (p *Projector) gather(t *tag, gap float64) {
	n := &p.near
	*n = neighbourhood{n.obstacles[:0], n.rivals[:0], n.tags[:0], n.ways[:0]}
	from, to := t.along(slides[len(slides)-2]), t.along(slides[len(slides)-1])
	reach := flat.Rect{Min: from, Max: from}.Include(to)
	reach = flat.Rect{Min: reach.Min.Sub(t.half.Mul(2)), Max: reach.Max.Add(t.half.Mul(2))}.Inset(-gap - 12)
	t.radius = 1
	for _, o := range p.obstacles {
		if !o.crosses(reach) {
			continue
		}
		if o.a == o.b && t.subject.holds(o.segment) && !t.namesSegment() {
			t.radius = max(t.radius, o.radius)
			continue
		}
		n.obstacles = append(n.obstacles, o)
	}
	rivals := p.vertices
	if t.namesSegment() {
		rivals = p.masts
	}
	for _, rival := range rivals {
		if rival.crosses(reach) && !t.subject.holds(rival) {
			n.rivals = append(n.rivals, rival)
		}
	}
	for i := range p.tags {
		other := &p.tags[i]
		if other != t && other.placed && (reach.Contains(other.anchor) || reach.Overlaps(other.box(other.center))) {
			n.tags = append(n.tags, other)
		}
		if other.namesSegment() && !t.namesSegment() && other.subject.holds(t.subject) {
			n.ways = append(n.ways, unit(other.anchor.Sub(t.anchor)))
		}
	}
}

// holds reports whether a part looks like a piece of the segment.
func (s segment) holds(part segment) bool {
	return part.a.Distance(s.a, s.b) < samePlace && part.b.Distance(s.a, s.b) < samePlace
}

// along returns the point of the tag's subject a share of the way along it.
func (t *tag) along(share float64) flat.Point { return t.subject.a.Toward(t.subject.b, share) }
