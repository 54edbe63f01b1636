// Package flatten turns a flat picture into one that looks the same and has only opaque
// colours, for PostScript and for journals that forbid transparency.
//
// Opaque shapes stay as they are. Translucent faces that follow one another make a patch,
// in which they and all that shows through them are cut into convex cells of one colour.
// A thin line is only cut into shorter lines, and text stays text. Both take their colours
// from a probe through the shapes under them, or in a picture of many lines from its pixels.
package flatten

import (
	"context"
	"image/color"
	"iter"
	"slices"

	"farey/geom/advice"
	"farey/render/internal/flat"
	"farey/scene/shape"
)

// Bounds on the work: the cells of all patches, and how often thin lines cross what is under them.
const (
	maxCells     = 500_000
	maxCrossings = 20_000_000
)

// ErrTooDense is returned for a picture that exceeds those bounds.
var ErrTooDense = advice.Errorf("the translucent shapes overlap too often to be flattened, though a PNG can hold them").
	Try(advice.Set("opacity", "1", "make the faces opaque"), advice.SmallerDepth)

type flattener struct {
	source, result   *flat.Picture
	paper            color.NRGBA
	bounds           []flat.Rect // of each shape
	boxes            boxTree
	regions          [][]*region // of each shape, once they are needed
	styles           map[shape.Style]int32
	cells, crossings int

	backdrop *backdrop    // nil in a picture with few translucent lines
	sampled  [][]colorRun // for each shape that is a line with colours from the backdrop
	linesEnd int          // of the latest sampled lines that follow one another
	scratch  []colorRun
}

// Picture returns a picture without translucent colours. What was translucent has the colour
// that it showed on the paper, or on white if there is none. Progress may be nil.
func Picture(ctx context.Context, source *flat.Picture, progress func(share float64)) (*flat.Picture, error) {
	f := newFlattener(source)
	if err := f.run(ctx, progress); err != nil {
		return nil, err
	}
	return f.result, nil
}

func (f *flattener) run(ctx context.Context, progress func(share float64)) error {
	for i := 0; i < len(f.source.Shapes); {
		end := i + 1
		if f.needsPatch(i) {
			end = f.patchEnd(i)
			if err := f.patch(ctx, i, end); err != nil {
				return err
			}
		} else {
			f.shape(i)
		}
		if err := f.check(ctx, 0); err != nil {
			return err
		}
		if progress != nil {
			progress(float64(end) / float64(len(f.source.Shapes)))
		}
		i = end
	}
	return nil
}

func newFlattener(source *flat.Picture) *flattener {
	f := &flattener{
		source:  source,
		result:  &flat.Picture{Size: source.Size, Names: source.Names},
		paper:   blend(source.Paper, color.NRGBA{255, 255, 255, 255}),
		regions: make([][]*region, len(source.Shapes)),
		sampled: make([][]colorRun, len(source.Shapes)),
		styles:  map[shape.Style]int32{},
	}
	if source.Paper.A > 0 {
		f.result.Paper = f.paper
	}
	for i := range source.Shapes {
		f.bounds = append(f.bounds, source.Bounds(&source.Shapes[i]))
	}
	f.boxes = newBoxTree(f.bounds)
	if needsBackdrop(source) {
		f.backdrop = newBackdrop(source, f.paper)
	}
	return f
}

// check reports whether the work must stop, with some cells still to be counted.
func (f *flattener) check(ctx context.Context, cells int) error {
	if f.cells+cells > maxCells || f.crossings > maxCrossings {
		return ErrTooDense
	}
	return ctx.Err()
}

func translucent(c color.NRGBA) bool { return c.A > 0 && c.A < 255 }

// needsPatch reports whether a shape is translucent over an area in which the ground may change.
func (f *flattener) needsPatch(index int) bool {
	s := &f.source.Shapes[index]
	style := &f.source.Styles[s.Style]
	fill, stroke := f.source.Colors(s)
	switch s.Kind {
	case flat.Text:
		return false
	case flat.Dot: // even a thin rim lies half on the dot's own fill
		return style.Size+style.Width > smallDot && (translucent(fill) || translucent(stroke))
	}
	if f.canSample(s) {
		return false
	}
	return translucent(fill) || translucent(stroke) && style.Width > thinLine
}

// patchEnd returns the end of the shapes that share a patch. Translucent faces do, so that
// there is no seam between neighbours, and with them the few shapes that come between.
func (f *flattener) patchEnd(start int) (end int) {
	const few = 32
	shapes := f.source.Shapes
	end = start + 1
	if shapes[start].Kind != flat.Polygon {
		return end
	}
	for i := end; i < min(len(shapes), end+few) && shapes[i].Kind != flat.Text; i++ {
		if shapes[i].Kind == flat.Polygon && f.needsPatch(i) {
			end = i + 1
		}
	}
	return end
}

// patch draws some shapes, with all that shows through them, as opaque cells.
func (f *flattener) patch(ctx context.Context, start, end int) error {
	box := f.bounds[start]
	for _, b := range f.bounds[start:end] {
		box = box.Include(b.Min).Include(b.Max)
	}
	p := newPatch(box.Inset(-overlap), end-start)
	var lines []*region
	var sampled []int
	belowOwn := false // the patch's own shapes have all been laid
	for i := range f.boxes.among(0, end, box.Overlaps) {
		if i < start && !belowOwn {
			belowOwn = true
			p.root.closeEmpty()
		}
		if belowOwn && p.root.closed {
			break
		}
		if f.sampled[i] != nil {
			sampled = append(sampled, i)
			continue
		}
		for _, r := range f.regionsOf(i) {
			if r.thin {
				lines = append(lines, r)
			} else {
				p.lay(r)
			}
		}
		if err := f.check(ctx, p.cells); err != nil {
			return err
		}
	}
	f.cells += p.cells
	p.root.finish(f.paper)
	p.draw(p.root, p.frame, func(c *cell, area polygon) {
		f.add(f.source.Shapes[start], flat.Polygon, shape.Style{Name: f.styleName(c.top), Fill: c.color}, area...)
	})
	slices.Reverse(sampled)
	if err := f.redrawSampled(ctx, sampled, start, end); err != nil {
		return err
	}
	return f.redrawLines(ctx, lines, start, end)
}

func (f *flattener) styleName(c *region) string {
	return f.source.Styles[f.source.Shapes[c.shape].Style].Name
}

// regionsOf returns the regions of a shape, the top one first.
func (f *flattener) regionsOf(index int) []*region {
	if f.regions[index] == nil {
		f.regions[index] = newRegions(f.source, index)
	}
	return f.regions[index]
}

// regionsAmong yields, from the top down, the regions of those shapes from start up to end whose
// boxes meet some area.
func (f *flattener) regionsAmong(start, end int, meets func(flat.Rect) bool) iter.Seq[*region] {
	return func(yield func(*region) bool) {
		for i := range f.boxes.among(start, end, meets) {
			for _, r := range f.regionsOf(i) {
				if !yield(r) {
					return
				}
			}
		}
	}
}

// shape draws a shape that needs no patch.
func (f *flattener) shape(index int) {
	s := f.source.Shapes[index]
	style, points := f.source.Styles[s.Style], f.source.Of(&s)
	style.Fill, style.Stroke = f.source.Colors(&s)
	switch {
	case style.Fill.A == 0 && style.Stroke.A == 0:
	case !translucent(style.Fill) && !translucent(style.Stroke):
		f.add(s, s.Kind, style, points...)
	case s.Kind == flat.Text || s.Kind == flat.Dot:
		f.mark(index)
	case f.canSample(&s):
		f.sampleLine(index, style)
	default:
		f.thinStroke(index, style)
	}
}

// add appends a shape that stems from another, and has exactly the colours of a style.
func (f *flattener) add(origin flat.Shape, kind flat.Primitive, style shape.Style, points ...flat.Point) {
	index, known := f.styles[style]
	if !known {
		index = int32(len(f.result.Styles))
		f.styles[style] = index
		f.result.Styles = append(f.result.Styles, style)
	}
	s := flat.Shape{Kind: kind, Style: index, Source: origin.Source, Group: origin.Group, Text: origin.Text}
	s.Bare = style.Stroke.A == 0
	f.result.Add(s, points...)
}
