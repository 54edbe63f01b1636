package partition

import (
	"math/big"

	"farey/geom"
	"farey/geom/advice"
)

// Detail says how far a walk goes.
type Detail struct {
	// Breadth, if positive, is the width on the page below which a cell is not
	// entered. Cells get thin rather than small, so their size would never end a walk.
	Breadth float64
	// Depth is the number of rounds, from the opened cell, if Breadth is zero. An
	// algorithm with digits has infinitely many cells at each depth, and those no
	// wider than [LeastStrip] are left out.
	Depth int
}

// LeastStrip is the width on the page at which a walk of fixed depth stops listing
// the cells that differ in a digit.
const LeastStrip = 0.5

// A Piece is the visible part of a cell or of a triangle of the divergence set.
// Its polygon and level hold only during the call that it is passed to.
type Piece struct {
	Polygon []Point
	Breadth float64
	Level   *big.Int // a cell's depth, or a triangle's level
	Mast    int      // of a cell's last step; 0 for the whole triangle
	LogArea float64  // the decimal logarithm of a cell's share of the opened one
}

// An Edge parts the cells inside a cell. In Meester's partition it runs from the
// cell's vertex towards its Farey sum.
type Edge struct {
	From, To Point
	// Room is the distance from each end to the nearer of the lines beside the edge.
	// In Meester's partition those are the cell's two sides that meet at the vertex.
	Room [2]float64
	// Sum says that To is the Farey sum itself.
	Sum bool
}

// A Visitor receives what a walk finds. Any of its functions may be nil.
type Visitor struct {
	// Cell gets each cell before those inside it. One that a single child covers
	// on the page is left out.
	Cell func(Piece)
	// Triangle gets the triangles of the divergence set, which are disjoint. Only
	// Meester's partition has them.
	Triangle func(Piece)
	// Edge gets the partition's edges. In Meester's partition without a fixed depth,
	// the endless run of edges along one mast comes as one, which crosses the whole cell.
	Edge func(Edge)
	// Spoke gets the edges of Meester's partition one by one, whatever the detail.
	Spoke func(Edge)
}

// maxCells bounds the cells that a walk divides. Meester's depth 11 has 88,573.
const maxCells = 100_000

// Walk visits what is visible. Its cost follows the number of visible shapes and
// of elements that lead to them. It fails if a fixed depth has too many.
func (m *Map) Walk(detail Detail, v Visitor) error {
	var tooMany bool
	shallower := advice.SmallerDepth
	if m.opened.Algorithm.CellsAreYards() {
		w := &walker{Visitor: v, Detail: detail}
		w.start(m)
		tooMany = w.count > maxCells
		shallower = advice.Choose("depth", "choose a depth of at most 11")
	} else {
		w := newRuleWalker(m, detail, v)
		w.walk(w.first(m))
		tooMany = w.budget < 0
	}
	if tooMany {
		return advice.Errorf("more than %d cells would be drawn at this depth and zoom", maxCells).
			Try(shallower, advice.Set("depth", "auto", "let the detail follow the zoom"))
	}
	return nil
}

// offEdges moves a point slightly, since the edges belong to no cell.
func offEdges(p Point) Point { return Point{p.X + 0.00123, p.Y + 0.00071} }

// Locate returns the deepest cell at a point that a walk reaches, if the point is in
// the opened cell. Where an algorithm alternates between moves for more than a
// thousand rounds, it returns the cell in which that begins.
func (m *Map) Locate(p Point, detail Detail) (geom.Cell, bool) {
	a := m.opened.Algorithm
	if a.CellsAreYards() {
		f, ok := m.CellAt(p, detail)
		if !ok {
			return geom.Cell{}, false
		}
		cell, err := a.Cell(m.At(offEdges(p)), f.Steps())
		return cell, err == nil
	}
	p = offEdges(p)
	if !m.Contains(p) {
		return geom.Cell{Algorithm: a}, false
	}
	w := newRuleWalker(m, detail, Visitor{})
	return m.opened.Then(w.descend(w.first(m), p)...), true
}

// CellAt is [Map.Locate], but returns the cell's moves: an incomplete fraction, whose
// basis is the cell's yard.
func (m *Map) CellAt(p Point, detail Detail) (cell geom.Fraction, ok bool) {
	if !m.opened.Algorithm.CellsAreYards() {
		located, ok := m.Locate(p, detail)
		return located.Fraction(), ok
	}
	p = offEdges(p)
	if !m.Contains(p) {
		return cell, false
	}
	w := &walker{Detail: detail, focus: &p}
	w.start(m)
	f, err := geom.Meester(m.At(p))
	cell = f.Solid().Truncate(&w.deepest)
	if cell.Complete || len(cell.Absent) > 0 || cell.Steps().Cmp(f.Solid().Steps()) == 0 {
		cell = f.Truncate(new(big.Int).Sub(cell.Steps(), one))
	}
	return cell, err == nil && len(cell.Absent) == 0
}

// ground returns the visible part of the opened cell.
func (m *Map) ground() []Point {
	h := m.half
	polygon := []Point{{-h.X, -h.Y}, {h.X, -h.Y}, {h.X, h.Y}, {-h.X, h.Y}}
	for _, bound := range m.bounds {
		side := formOf(m.forms.transposed().apply(bound))
		polygon = side.round().keep(polygon, nil)
	}
	return polygon
}
