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
	end    int     // it sees the shapes before this one
	// ignores, if not nil, picks regions that it looks past.
	ignores func(*region) bool
	// sought, if not nil, is a region whose share in each colour it measures.
	sought *region
}

// A colorRun is a part of a segment that has one colour.
type colorRun struct {
	flat.Span
	color color.NRGBA
	top   int     // the highest shape there, or −1
	share float64 // of the sought region
}

// look returns the colours along a probe, from end to end. Each is the mean of both sides.
func (f *flattener) look(p probe) (runs []colorRun) {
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
	for i := range len(ends) - 1 {
		l, r := &lefts[i], &rights[i]
		runs = append(runs, colorRun{
			Span:  flat.Span{From: ends[i], To: ends[i+1]},
			color: mixture{}.with(l.on(f.paper), 1).with(r.on(f.paper), 1).mean(),
			top:   max(l.top, r.top),
			share: (l.share + r.share) / 2,
		})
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
	for c := range f.regionsUnder(p.end, meets) {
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
	top   int
	share float64
	skip  int // how many stacks from here on are known to be opaque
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
