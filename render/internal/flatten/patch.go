package flatten

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"farey/render/internal/flat"
)

// overlap is how far a cell reaches under the cells that are drawn after it, in points. It
// is more than a pixel of a screen, so a viewer that smooths edges finds no paper between them.
const overlap = 1.0

// A patch is a binary partition of a part of the page into cells of one colour.
type patch struct {
	root  *node
	frame polygon
	cells int
}

// A node is a cell, or a cut between two nodes. The outer one is drawn first.
type node struct {
	cut          side // holds the inner node
	outer, inner *node
	closed       bool // no further region can show in it
	cell
}

type cell struct {
	polygon
	mixture
	top, last *region // the first region that it got, which is nil in an empty cell, and the latest
	color     color.NRGBA
}

// newPatch makes an empty patch, cut in advance so that the tree stays shallow for so many shapes.
func newPatch(box flat.Rect, shapes int) *patch {
	p := &patch{frame: rectangle(box), cells: 1}
	p.root = &node{cell: cell{polygon: p.frame}}
	p.halve(p.root, box, shapes)
	return p
}

func (p *patch) halve(n *node, box flat.Rect, shapes int) {
	const few = 400
	if shapes < few {
		return
	}
	first, second, middle := box, box, box.Center()
	cut := side{flat.Pt(0, 1), middle.Y}
	if size := box.Size(); size.X > size.Y {
		cut = side{flat.Pt(1, 0), middle.X}
		first.Max.X, second.Min.X = middle.X, middle.X
	} else {
		first.Max.Y, second.Min.Y = middle.Y, middle.Y
	}
	if p.split(n, cut) {
		p.halve(n.outer, first, shapes/2)
		p.halve(n.inner, second, shapes/2)
	}
}

// split cuts a cell in two, and reports whether the line does cross it.
func (p *patch) split(n *node, cut side) bool {
	least, most := n.reach(cut)
	if least >= -snap || most <= snap {
		return false
	}
	n.cut = cut
	n.outer, n.inner = &node{cell: n.cell}, &node{cell: n.cell}
	n.outer.polygon = n.within(cut.opposite())
	n.inner.polygon = n.within(cut)
	p.cells++
	return true
}

// lay puts a region beneath all that the patch has so far.
func (p *patch) lay(c *region) {
	for _, piece := range c.pieces {
		p.layIn(p.root, piece.polygon, piece.bounds, c)
	}
}

// layIn takes the part of a piece that lies in a node, and the sides of the whole piece.
func (p *patch) layIn(n *node, part polygon, bounds []side, c *region) {
	switch {
	case n.inner != nil:
		if !n.outer.closed {
			if outer := part.within(n.cut.opposite()); outer != nil {
				p.layIn(n.outer, outer, bounds, c)
			}
		}
		if !n.inner.closed {
			if inner := part.within(n.cut); inner != nil {
				p.layIn(n.inner, inner, bounds, c)
			}
		}
		n.closed = n.outer.closed && n.inner.closed
	case !n.closed && n.last != c:
		for _, cut := range longestFirst(bounds, part) {
			if p.split(n, cut) {
				n = n.inner
			} else if n.within(cut) == nil {
				return
			}
		}
		n.mixture = n.under(c.color)
		n.top = cmp.Or(n.top, c)
		n.last = c
		n.closed = n.opaque()
	}
}

// longestFirst orders sides by how much of a polygon's outline lies on each. Cuts in that
// order leave the fewest cells.
func longestFirst(sides []side, p polygon) []side {
	length := func(s side) (sum float64) {
		for i, a := range p {
			b := p[(i+1)%len(p)]
			if math.Abs(s.depth(a)) <= snap && math.Abs(s.depth(b)) <= snap {
				sum += b.Sub(a).Len()
			}
		}
		return sum
	}
	longer := func(a, b side) int { return cmp.Compare(length(b), length(a)) }
	return slices.SortedStableFunc(slices.Values(sides), longer)
}

// closeEmpty keeps further regions out of the cells that have none yet.
func (n *node) closeEmpty() {
	if n.inner == nil {
		n.closed = n.closed || n.top == nil
		return
	}
	n.outer.closeEmpty()
	n.inner.closeEmpty()
	n.closed = n.outer.closed && n.inner.closed
}

// finish gives each cell its colour on the paper, and joins sisters of one colour. A bare
// cell stays transparent.
func (n *node) finish(paper color.NRGBA) {
	if n.inner == nil {
		if n.top != nil {
			n.color = n.on(paper)
		}
		return
	}
	n.outer.finish(paper)
	n.inner.finish(paper)
	if n.outer.inner == nil && n.inner.inner == nil && n.outer.color == n.inner.color {
		n.top, n.color = n.inner.top, n.inner.color
		n.outer, n.inner = nil, nil
	}
}

// draw visits the cells in order, each with the area to paint: itself, and a margin that
// later cells will cover. The area is as far as the cuts above a node allow.
func (p *patch) draw(n *node, area polygon, visit func(c *cell, area polygon)) {
	switch {
	case area == nil:
	case n.inner != nil:
		p.draw(n.outer, area.within(n.cut.opposite().widened(overlap)), visit)
		p.draw(n.inner, area.within(n.cut), visit)
	case n.top != nil && !n.thin(sliver):
		visit(&n.cell, p.root.avoidEmpty(area, area, n.polygon))
	}
}

// avoidEmpty trims a cell's area until it covers no empty cell of a node, since nothing
// would paint over it there. The part is what lies of the area in that node.
func (n *node) avoidEmpty(area, part, own polygon) polygon {
	switch {
	case part == nil:
		return area
	case n.inner != nil:
		area = n.outer.avoidEmpty(area, part.within(n.cut.opposite()), own)
		return n.inner.avoidEmpty(area, part.within(n.cut), own)
	case n.top != nil || part.thin(sliver):
		return area
	}
	// Two convex polygons that do not overlap are parted by an edge of one of them.
	parting := own.sides()
	for _, s := range n.sides() {
		parting = append(parting, s.opposite())
	}
	best := own
	for _, s := range parting {
		least, _ := own.reach(s)
		_, most := n.reach(s)
		if least < -sliver || most > sliver {
			continue
		}
		if trimmed := area.within(s); trimmed.area() > best.area() {
			best = trimmed
		}
	}
	return best
}
