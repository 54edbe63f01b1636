package flatten

import (
	"context"

	"farey/render/internal/flat"
	"farey/scene/shape"
)

// widestSampled is the greatest width, in points, of a line that takes its colours from a backdrop.
// It is more than thinLine, because a patch for each of so many lines would take too long.
const widestSampled = 2.0

// canSample reports whether a shape, if it is translucent, takes its colours from the backdrop.
func (f *flattener) canSample(s *flat.Shape) bool {
	isSegment := s.Kind == flat.Line && len(f.source.Of(s)) == 2
	return f.backdrop != nil && isSegment && f.source.Styles[s.Style].Width <= widestSampled
}

// sampledEnd returns the end of the lines that follow one another from an index, and can be sampled.
func (f *flattener) sampledEnd(end int) int {
	for ; end < len(f.source.Shapes); end++ {
		s := &f.source.Shapes[end]
		if _, stroke := f.source.Colors(s); !f.canSample(s) || !translucent(stroke) {
			break
		}
	}
	return end
}

// sampleLine draws a translucent segment as opaque ones. The style has the shape's own colours.
// It takes the colours that the picture has once the lines that follow it are drawn too: in a fan,
// all that stays visible of a line is a fringe, which in the original lies under its neighbours.
func (f *flattener) sampleLine(index int, style shape.Style) {
	if index >= f.linesEnd {
		f.linesEnd = f.sampledEnd(index)
	}
	s := f.source.Shapes[index]
	ends := f.source.Of(&s)
	runs := f.backdrop.look(ends[0], ends[1], f.linesEnd, style.Width)
	missing := style.Stroke
	missing.A = uint8(float64(missing.A) * (1 - f.backdrop.coverage(style.Width)))
	for i := range runs {
		runs[i].color = blend(missing, runs[i].color)
	}
	f.sampled[index] = runs
	f.scratch = append(f.scratch[:0], runs...)
	f.drawRuns(s, &style, ends[0], ends[1], 0, f.scratch)
}

// redrawSampled draws sampled lines again where they show through the patch of the shapes from
// start to end, tinted by the areas that lie over them. The lines come in the order of drawing.
func (f *flattener) redrawSampled(ctx context.Context, lines []int, start, end int) error {
	isThin := func(r *region) bool { return r.thin }
	above := 0 // the first shape after a line that is not a sampled line too
	for _, index := range lines {
		for above = max(above, index); f.sampled[above] != nil; {
			above++
		}
		s := &f.source.Shapes[index]
		ends, style := f.source.Of(s), &f.source.Styles[s.Style]
		over := probe{a: ends[0], b: ends[1], spread: style.Width / 4, start: above, end: end, ignores: isThin}
		f.scratch = tint(f.scratch[:0], f.sampled[index], f.covers(over), start)
		f.drawRuns(f.source.Shapes[start], style, ends[0], ends[1], 0, f.scratch)
		if err := f.check(ctx, 0); err != nil {
			return err
		}
	}
	return nil
}

// tint appends the parts of a line's runs that show through a cover with a shape from some index on.
func tint(tinted, runs []colorRun, covers []cover, start int) []colorRun {
	for len(runs) > 0 && len(covers) > 0 {
		run, over := runs[0], &covers[0]
		both := flat.Span{From: max(run.From, over.From), To: min(run.To, over.To)}
		if !both.Empty() && over.top() >= start && !(over.left.opaque() && over.right.opaque()) {
			tinted = append(tinted, colorRun{Span: both, color: over.on(run.color)})
		}
		if run.To <= over.To {
			runs = runs[1:]
		} else {
			covers = covers[1:]
		}
	}
	return tinted
}
