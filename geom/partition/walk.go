package partition

import (
	"fmt"
	"math"
	"math/big"

	"farey/geom"
)

// Detail says how far a walk goes.
type Detail struct {
	// Breadth, if positive, is the width on the page below which a cell is not
	// entered. Cells get thin rather than small, so their size would never end a walk.
	Breadth float64
	// Depth is the number of steps, from the opened cell, if Breadth is zero.
	Depth int
}

// A Piece is the visible part of a cell or of a triangle of the divergence set.
// Its polygon and level hold only during the call that it is passed to.
type Piece struct {
	Polygon []Point
	Breadth float64
	Level   *big.Int // a cell's depth, or a triangle's level
	Mast    int      // of a cell's last step; 0 for the whole triangle
	LogArea float64  // the decimal logarithm of a cell's share of the opened one
}

// An Edge runs from a cell's vertex towards its Farey sum.
type Edge struct {
	From, To Point
	// Room is the distance from each end to the nearer of the cell's two sides
	// that meet at the vertex.
	Room [2]float64
	// Sum says that To is the Farey sum itself.
	Sum bool
}

// A Visitor receives what a walk finds. Any of its functions may be nil.
type Visitor struct {
	// Cell gets each cell before those inside it. One that a single child covers
	// on the page is left out.
	Cell func(Piece)
	// Triangle gets the triangles of the divergence set, which are disjoint.
	Triangle func(Piece)
	// Edge gets the partition's edges. Without a fixed depth, the endless run of
	// edges along one mast comes as one, which crosses the whole cell.
	Edge func(Edge)
	// Spoke gets the edges one by one, whatever the detail.
	Spoke func(Edge)
}

// maxCells bounds the cells that a walk divides. Depth 11 has 88,573.
const maxCells = 100_000

// Walk visits what is visible. Its cost follows the number of visible shapes and
// of elements that lead to them. It fails if a fixed depth has too many.
func (m *Map) Walk(detail Detail, v Visitor) error {
	w := &walker{Visitor: v, Detail: detail}
	w.start(m)
	if w.count > maxCells {
		return fmt.Errorf("more than %d cells would be drawn; choose a depth of at most 11, zoom in, or let the detail follow the zoom", maxCells)
	}
	return nil
}

// CellAt returns the address of the deepest cell at a point that a walk reaches: an
// incomplete fraction, whose basis is the cell's vertices.
func (m *Map) CellAt(p Point, detail Detail) (cell geom.Fraction, ok bool) {
	p = Point{p.X + 0.00123, p.Y + 0.00071} // off the edges, which belong to no cell
	if !m.Contains(p) {
		return cell, false
	}
	w := &walker{Detail: detail, focus: &p}
	w.start(m)
	f, err := geom.Meester(m.At(p))
	cell = f.Solid().Truncate(&w.deepest)
	if cell.Complete || len(cell.Absent) > 0 || cell.Steps().Cmp(f.Solid().Steps()) == 0 {
		cell = f.Truncate(new(big.Int).Sub(cell.Steps(), big.NewInt(1)))
	}
	return cell, err == nil && len(cell.Absent) == 0
}

type walker struct {
	Visitor
	Detail
	focus   *Point // if not nil, only cells at this point are entered
	deepest big.Int
	count   int
	stack   []*cell
	scratch [2]form
	level   big.Int
	spare   [2][]Point
}

var one = big.NewInt(1)

func (w *walker) cell(index int) *cell {
	if index == len(w.stack) {
		w.stack = append(w.stack, new(cell))
	}
	return w.stack[index]
}

func (w *walker) start(m *Map) {
	c, h := w.cell(0), m.half
	c.polygon, c.mast = []Point{{-h.X, -h.Y}, {h.X, -h.Y}, {h.X, h.Y}, {-h.X, h.Y}}, -1
	for i, row := range m.forms {
		for k, x := range row {
			c.forms[i][k].Set(x)
		}
		c.polygon = c.forms[i].round().keep(c.polygon, nil)
	}
	if c.breadth = breadth(c.polygon); c.breadth == 0 {
		return
	}
	// Each corner belongs to the triangle that is centred on its vertex.
	var made [3]big.Int
	for _, e := range m.cell.Elements {
		if c.level.Add(&c.level, e.Count); e.Count.Sign() > 0 {
			made[e.Mast-1].Set(&c.level)
		}
	}
	for i := range 3 {
		excess := &w.scratch[0]
		excess.sub(&c.forms[i], &c.forms[(i+1)%3])
		excess.sub(excess, &c.forms[(i+2)%3])
		w.triangle(excess.round().keep(c.polygon, nil), &made[i])
	}
	w.walk(0)
}

func (w *walker) triangle(polygon []Point, level *big.Int) {
	if b := breadth(polygon); b > 0 && w.Triangle != nil {
		w.Triangle(Piece{Polygon: polygon, Breadth: b, Level: level})
	}
}

// walk divides the cell at an index of the stack. It recurses into the narrower
// children and becomes the broadest, so the stack stays short at any depth.
func (w *walker) walk(index int) {
	c := w.stack[index]
	for w.count <= maxCells {
		w.deepest.Set(&c.level)
		if w.Breadth == 0 && c.depth >= w.Depth {
			w.report(c)
			return
		}
		w.count++
		breadths, gaps := w.divide(c)
		broadest, seen := 0, 0
		for i, b := range breadths {
			if b > breadths[broadest] {
				broadest = i
			}
			if b > 0 {
				seen++
			}
		}
		if seen > 1 || breadths[broadest] <= w.Breadth {
			w.report(c)
		}
		w.edges(c, gaps)
		w.removed(c)
		if w.focus != nil {
			broadest = holder(gaps, *w.focus)
		}
		for i, b := range breadths {
			if i != broadest && b > w.Breadth && w.focus == nil {
				c.child(i, b, w.cell(index+1))
				w.walk(index + 1)
			}
		}
		if breadths[broadest] <= w.Breadth {
			return
		}
		again := broadest == c.mast
		c.child(broadest, breadths[broadest], c)
		if again && w.Breadth > 0 && !w.cross(c) {
			w.report(c)
			w.deepest.Set(&c.level)
			return
		}
	}
}

func (w *walker) report(c *cell) {
	if w.Cell != nil && c.breadth > 0 {
		w.Cell(Piece{c.polygon, c.breadth, &c.level, c.mast + 1, -(c.heights[0] + c.heights[1] + c.heights[2]) / math.Ln10})
	}
}

// divide fills c.parts with the children's polygons. Child i is where coordinate i
// is least. Gap i is coordinate i+1 less coordinate i+2, which is zero along the
// line from vertex i through the Farey sum.
func (w *walker) divide(c *cell) (breadths [3]float64, gaps [3]line) {
	for i := range c.sides {
		c.sides[i] = c.forms[i].round()
	}
	for i, weights := range [3][3]int64{{0, 1, -1}, {-1, 0, 1}, {1, -1, 0}} {
		gaps[i] = w.combine(c, weights)
	}
	for i := range c.parts {
		w.spare[0] = gaps[(i+1)%3].keep(c.polygon, w.spare[0][:0])
		c.parts[i] = gaps[(i+2)%3].flipped().keep(w.spare[0], c.parts[i][:0])
		breadths[i] = breadth(c.parts[i])
	}
	return breadths, gaps
}

// combine returns a weighted sum of a cell's forms. It takes the exact ones only if
// so much cancels that the rounded ones could misplace the line by 10⁻⁴ on the page.
func (w *walker) combine(c *cell, weights [3]int64) (sum line) {
	for i, k := range weights {
		if k != 0 {
			sum.exponent = max(sum.exponent, c.sides[i].exponent)
		}
	}
	for i, k := range weights {
		if side := &c.sides[i]; k != 0 {
			x := float64(k) * power(side.exponent-sum.exponent)
			sum.c, sum.x, sum.y = sum.c+x*side.c, sum.x+x*side.x, sum.y+x*side.y
		}
	}
	if math.Abs(sum.c)+math.Abs(sum.x)+math.Abs(sum.y) > 1e-6 {
		return sum
	}
	exact, term := &w.scratch[0], &w.scratch[1][0]
	for j := range exact {
		exact[j].SetInt64(0)
		for i, k := range weights {
			exact[j].Add(&exact[j], term.Mul(&c.forms[i][j], big.NewInt(k)))
		}
	}
	return exact.round()
}

// holder returns the child that holds a point.
func holder(gaps [3]line, p Point) int {
	for i := range 2 {
		if gaps[i+1].at(p) > 0 && gaps[(i+2)%3].at(p) <= 0 {
			return i
		}
	}
	return 2
}

// removed reports the triangle around the cell's Farey sum, where each coordinate
// is more than a quarter of their sum.
func (w *walker) removed(c *cell) {
	if w.Triangle == nil {
		return
	}
	polygon := c.polygon
	for i := 0; i < 3 && len(polygon) > 0; i++ {
		weights := [3]int64{-1, -1, -1}
		weights[i] = 3
		w.spare[i%2] = w.combine(c, weights).keep(polygon, w.spare[i%2][:0])
		polygon = w.spare[i%2]
	}
	w.triangle(polygon, w.level.Add(&c.level, one))
}

func (w *walker) edges(c *cell, gaps [3]line) {
	if w.Edge == nil && w.Spoke == nil {
		return
	}
	for i, gap := range gaps {
		from, to, ok := gap.chord(c.polygon)
		if !ok || i == c.mast && w.Breadth > 0 && w.Spoke == nil {
			continue
		}
		// Towards vertex i its own coordinate exceeds the next, and the sum is where they meet.
		lead := gaps[(i+2)%3]
		a, b := lead.at(from), lead.at(to)
		if a < b {
			from, to, a, b = to, from, b, a
		}
		edge := func(to Point, sum bool) Edge {
			j, k := c.sides[(i+1)%3], c.sides[(i+2)%3]
			return Edge{from, to, [2]float64{min(j.distance(from), k.distance(from)), min(j.distance(to), k.distance(to))}, sum}
		}
		if w.Edge != nil && w.Breadth > 0 && i != c.mast {
			w.Edge(edge(to, false))
		}
		if a <= 0 {
			continue
		}
		if b < 0 {
			to = between(from, to, a/(a-b))
		}
		if w.Edge != nil && w.Breadth == 0 {
			w.Edge(edge(to, b < 0))
		}
		if w.Spoke != nil {
			w.Spoke(edge(to, b < 0))
		}
	}
}
