package flatten

import (
	"image/color"
	"slices"

	"farey/render/internal/flat"
)

// A probe looks down through the picture along a segment, on both sides of it.
type probe struct {
	a, b   flat.Point
	spread float64 // how far to either side
	// It sees the shapes from start up to, but not including, end.
	start, end int
	// ignores, if not nil, picks regions that it looks past.
	ignores func(*region) bool
	// sought, if not nil, is a region whose share in each colour it measures.
	sought *region
}

// A colorRun is a part of a segment that has one colour.
type colorRun struct {
	flat.Span
	color color.NRGBA
}

// A cover is what lies over a part of a segment, on each side of it.
type cover struct {
	flat.Span
	left, right *stack
}

// top returns the highest shape in the cover, or −1.
func (c *cover) top() int { return max(c.left.top, c.right.top) }

// on returns the mean of both sides' colours on an opaque ground.
func (c *cover) on(ground color.NRGBA) color.NRGBA {
	return mixture{}.with(c.left.on(ground), 1).with(c.right.on(ground), 1).mean()
}

// covers returns what a probe meets, from end to end.
func (f *flattener) covers(p probe) []cover {
	var aside flat.Point
	if along := p.b.Sub(p.a); along.Len() > 0 {
		aside = flat.Pt(-along.Y, along.X).Mul(p.spread / along.Len())
	}
	left := f.cross(p, p.a.Add(aside), p.b.Add(aside))
	right := f.cross(p, p.a.Sub(aside), p.b.Sub(aside))
	f.crossings += len(left) + len(right)
	ends := []float64{0, 1}
	for _, c := range slices.Concat(left, right) {
		ends = append(ends, c.From, c.To)
	}
	slices.Sort(ends)
	ends = slices.Compact(ends)
	lefts, rights := stacksBetween(ends, left, p.sought), stacksBetween(ends, right, p.sought)
	covers := make([]cover, len(ends)-1)
	for i := range covers {
		covers[i] = cover{flat.Span{From: ends[i], To: ends[i+1]}, &lefts[i], &rights[i]}
	}
	return covers
}

// look returns the colours along a probe, from end to end.
func (f *flattener) look(p probe) (runs []colorRun) {
	for _, c := range f.covers(p) {
		runs = append(runs, colorRun{c.Span, c.on(f.paper)})
	}
	return runs
}

// A crossing is the part of a segment that lies over a piece of a region.
type crossing struct {
	flat.Span
	region *region
}

// cross returns what lies under one side of a probe, from the top down, as far as it shows.
func (f *flattener) cross(p probe, a, b flat.Point) (crossings []crossing) {
	open := flat.Span{From: 0, To: 1} // outside it, an opaque region has been met
	around := flat.Rect{Min: a, Max: a}.Include(b).Inset(-snap)
	meets := func(box flat.Rect) bool { return box.Overlaps(around) && !box.ClipSegment(a, b).Empty() }
	for c := range f.regionsAmong(p.start, p.end, meets) {
		if p.ignores != nil && p.ignores(c) {
			continue
		}
		for _, piece := range c.pieces {
			span := open
			for i := 0; i < len(piece.bounds) && !span.Empty(); i++ {
				span = span.Keep(piece.bounds[i].depth(a), piece.bounds[i].depth(b))
			}
			if span.Empty() {
				continue
			}
			crossings = append(crossings, crossing{span, c})
			if c.color.A == 255 && span.From == open.From {
				open.From = span.To
			} else if c.color.A == 255 && span.To == open.To {
				open.To = span.From
			}
		}
		if open.Empty() {
			break
		}
	}
	return crossings
}

// A stack is the regions that lie over one another at a place.
type stack struct {
	mixture
	last  *region
	top   int     // the highest shape, or −1
	share float64 // of the sought region
	skip  int     // how many stacks from here on are known to be opaque
}

// stacksBetween returns the stack from each of some rising ends to the next. The ends include
// those of all the crossings.
func stacksBetween(ends []float64, crossings []crossing, sought *region) []stack {
	stacks := slices.Repeat([]stack{{top: -1}}, len(ends))
	nextOpen := func(i int) int {
		for stacks[i].skip > 0 {
			stacks[i].skip += stacks[i+stacks[i].skip].skip
			i += stacks[i].skip
		}
		return i
	}
	for _, c := range crossings {
		first, _ := slices.BinarySearch(ends, c.From)
		for i := nextOpen(first); ends[i] < c.To; i = nextOpen(i + 1) {
			s := &stacks[i]
			if s.last == c.region {
				continue
			}
			covered := s.cover
			s.mixture = s.under(c.region.color)
			s.last = c.region
			s.top = max(s.top, c.region.shape)
			if c.region == sought {
				s.share = s.cover - covered
			}
			if s.opaque() {
				s.skip = 1
			}
		}
	}
	return stacks
}
