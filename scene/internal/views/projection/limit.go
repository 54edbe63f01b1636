package projection

import (
	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// A limit is the segment that the yards shrink to, where they do not shrink to a point.
type limit struct {
	segment []partition.Point // its visible part
	end     spot              // to which the convergents tend
}

// limitOf places an input's limit, which is empty if it has none.
func (c *Chart) limitOf(in *geom.Input) (l limit) {
	ends, ok := in.Segment(c.precision())
	if ok {
		l.segment = c.Clip(ends[0], ends[1])
		l.end.at, l.end.visible = c.place(ends[1])
	}
	return l
}

// limitSegment draws the segment, and names it in the legend.
func (p *painter) limitSegment(t *track) {
	if t.limit.segment == nil {
		return
	}
	p.draw(shape.Shape{Kind: shape.Line, Layer: string(scene.Ray), Style: p.Pen("limit")}, t.limit.segment...)
	if t.input.Verdict.Outcome == geom.Undecided {
		p.Key(shape.Line, "expected limit of the yards", p.Pen("limit"))
	} else {
		p.Key(shape.Line, "limit of the yards", p.Pen("limit"))
	}
}

// limitEnd marks the end to which the convergents tend, unless the vector is there.
func (p *painter) limitEnd(t *track) {
	if !t.limit.end.marked {
		return
	}
	p.draw(shape.Shape{Kind: shape.Dot, Layer: string(scene.Ray), Style: p.Pen("limit-end")}, t.limit.end.at)
	p.Key(shape.Dot, "limit of the convergents", p.Pen("limit-end"))
	if p.Shows(scene.Labels) {
		hue := p.Styles[p.Pen("limit")].Stroke
		pen := p.Derive(p.Pen("label"), "-limit", func(s *shape.Style) { s.Fill = hue })
		p.label(shape.Label{ID: "limit", Text: words.Math("v'"), Style: pen}, t.limit.end.at)
	}
}
