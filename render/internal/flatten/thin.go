package flatten

import (
	"cmp"
	"context"
	"image/color"
	"math"
	"slices"

	"farey/render/internal/flat"
	"farey/scene/shape"
)

// Thin things stay lines, dots and text, which viewers and printers draw better than
// polygons of that size. They take their colour from what lies under their middle.
const (
	thinLine = 0.75 // the greatest width, in points
	smallDot = 2.5
)

// thinStroke draws a shape whose line or outline is translucent, as opaque lines of the colours
// that it takes. A polygon stays whole if one colour will do. The style has the shape's own colours.
func (f *flattener) thinStroke(index int, style shape.Style) {
	s := f.source.Shapes[index]
	points := f.source.Of(&s)
	if s.Kind == flat.Polygon {
		points = flat.Closed(points)
	}
	itself := func(c *region) bool { return c.shape == index && c.thin }
	var segments [][]colorRun
	var all []colorRun // by their distances along the whole line
	walked := []float64{0}
	for i, b := range points[1:] {
		runs := f.look(probe{a: points[i], b: b, spread: style.Width / 4, end: index + 1, ignores: itself})
		length := b.Sub(points[i]).Len()
		for k := range runs {
			part := &runs[k]
			part.color = blend(style.Stroke, part.color)
			span := flat.Span{From: walked[i] + part.From*length, To: walked[i] + part.To*length}
			if !span.Empty() {
				all = append(all, colorRun{Span: span, color: part.color})
			}
		}
		segments = append(segments, runs)
		walked = append(walked, walked[i]+length)
	}
	if whole := join(all, 1, style.Width); len(whole) == 1 {
		style.Stroke = whole[0].color
		f.add(s, s.Kind, style, f.source.Of(&s)...)
		return
	}
	if style.Fill.A > 0 {
		f.add(s, flat.Polygon, shape.Style{Name: style.Name, Fill: style.Fill}, f.source.Of(&s)...)
	}
	for i, runs := range segments {
		runs = join(runs, points[i+1].Sub(points[i]).Len(), style.Width)
		f.drawRuns(s, &style, points[i], points[i+1], walked[i], runs)
	}
}

// A segment is a straight piece of a thin line.
type segment struct {
	a, b  flat.Point
	width float64
}

// redrawLines draws thin lines again where they show through a patch of some shapes, which has left
// them out. The lines come from the top down. An edge that faces share is drawn once.
func (f *flattener) redrawLines(ctx context.Context, lines []*region, start, end int) error {
	const faintest = 0.01
	var segments []segment
	owners := map[segment]*region{}
	for _, c := range lines {
		s := &f.source.Shapes[c.shape]
		points, style := f.source.Of(s), &f.source.Styles[s.Style]
		if s.Kind == flat.Polygon {
			points = flat.Closed(points)
		}
		for a, b := range flat.Dashes(points, style) {
			if t := (segment{a, b, style.Width}); owners[t] == nil && owners[segment{b, a, t.width}] == nil {
				owners[t] = c
				segments = append(segments, t)
			}
		}
	}
	for _, t := range slices.Backward(segments) {
		var runs []colorRun
		for _, c := range f.covers(probe{a: t.a, b: t.b, spread: t.width / 4, end: end, sought: owners[t]}) {
			if c.top() >= start && (c.left.share+c.right.share)/2 >= faintest {
				runs = append(runs, colorRun{c.Span, c.on(f.paper)})
			}
		}
		solid := shape.Style{Name: f.styleName(owners[t]), Width: t.width}
		f.drawRuns(f.source.Shapes[start], &solid, t.a, t.b, 0, join(runs, t.b.Sub(t.a).Len(), t.width))
		if err := f.check(ctx, 0); err != nil {
			return err
		}
	}
	return nil
}

// drawRuns draws parts of a segment that begins some way along its line, each in its colour.
// It changes their order.
func (f *flattener) drawRuns(s flat.Shape, style *shape.Style, a, b flat.Point, walked float64, parts []colorRun) {
	length := b.Sub(a).Len()
	// The short ones go on top, or the round ends of their neighbours would cover them.
	slices.SortStableFunc(parts, func(p, q colorRun) int { return cmp.Compare(q.To-q.From, p.To-p.From) })
	line := shape.Style{Name: style.Name, Width: style.Width, Dash: style.Dash, Gap: style.Gap}
	for _, part := range parts {
		line.Stroke = part.color
		for _, span := range inPhase(part.Span, style, walked, length) {
			f.add(s, flat.Line, line, a.Toward(b, span.From), a.Toward(b, span.To))
		}
	}
}

// join unites neighbouring runs, in their mean colour, where the difference is too slight
// or too short to be seen.
func join(runs []colorRun, length, width float64) (joined []colorRun) {
	var sum mixture // of the last joined colorRun, weighted by length
	for _, next := range runs {
		n := len(joined)
		if n == 0 || joined[n-1].To != next.From || differ(joined[n-1], next, length, width) {
			joined = append(joined, next)
			sum = mixture{}
		}
		sum = sum.with(next.color, next.To-next.From)
		last := &joined[len(joined)-1]
		last.To = next.To
		last.color = sum.mean()
	}
	return joined
}

// differ reports whether two runs of a thin line need a colour each.
func differ(a, b colorRun, length, width float64) bool {
	const alike, speck = 4, 12 // levels of a channel times a width in points, and times an area
	d := float64(distance(a.color, b.color)) * width
	return d > alike && d*length*min(a.To-a.From, b.To-b.From) > speck
}

// inPhase cuts a part of a dashed segment into the rest of a dash, and a line that begins
// with a whole one.
func inPhase(part flat.Span, style *shape.Style, walked, length float64) []flat.Span {
	if style.Gap <= 0 {
		return []flat.Span{part}
	} else if length == 0 {
		return nil
	}
	period := style.Dash + style.Gap
	begun := math.Mod(walked+part.From*length, period)
	if begun < snap {
		return []flat.Span{part}
	}
	return slices.DeleteFunc([]flat.Span{
		{From: part.From, To: min(part.To, part.From+(style.Dash-begun)/length)},
		{From: part.From + (period-begun)/length, To: part.To},
	}, flat.Span.Empty)
}

// mark draws a small dot or a text whole, in the colours that it has on its ground.
func (f *flattener) mark(index int) {
	s := f.source.Shapes[index]
	style, box := f.source.Styles[s.Style], f.bounds[index]
	fill, stroke := f.source.Colors(&s)
	y := box.Center().Y
	across := probe{a: flat.Pt(box.Min.X, y), b: flat.Pt(box.Max.X, y), spread: box.Size().Y / 8, end: index}
	var ground []colorRun
	if f.backdrop != nil {
		ground = f.backdrop.look(across.a, across.b, index, box.Size().Y)
	} else {
		ground = f.look(across)
	}
	var sum mixture
	for _, part := range ground {
		sum = sum.with(part.color, part.To-part.From)
	}
	behind := sum.mean()
	if s.Kind == flat.Text && stroke.A > 0 {
		behind = nearestGround(ground, stroke, behind)
	}
	style.Fill, style.Stroke = color.NRGBA{}, color.NRGBA{}
	if stroke.A > 0 {
		style.Stroke = blend(stroke, behind)
	}
	if fill.A > 0 {
		style.Fill = blend(fill, behind)
	}
	f.add(s, s.Kind, style, f.source.Of(&s)...)
}

// nearestGround returns the colour, among those that a text has much of under it, that is most
// like its halo. A halo that partly lies on the paper then does not show there.
func nearestGround(ground []colorRun, halo, best color.NRGBA) color.NRGBA {
	const leastShare = 0.1 // of the text's width
	for _, part := range ground {
		if part.To-part.From > leastShare && distance(part.color, halo) < distance(best, halo) {
			best = part.color
		}
	}
	return best
}
