package partition

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"farey/geom"
)

// others returns the built-in algorithms besides Meester's, and two of a user's: one in
// which a round's moves begin another's, and one that has both questions and digits.
func others() []geom.Algorithm {
	all := geom.Algorithms()[1:]
	for _, rule := range []geom.Rule{
		{Name: "arnoux-rauzy-brun", Round: func(r *geom.Round) {
			i, j, k := r.Sorted()
			if r.Exceeds(k, i, j) {
				r.Take(i, k)
			}
			r.Take(j, k)
		}},
		{Name: "dividing-brun", Round: func(r *geom.Round) {
			i, j, k := r.Sorted()
			r.TakeAll(j, k)
			r.Reorder(i, k, j)
		}},
	} {
		a, err := geom.NewAlgorithm(rule)
		if err != nil {
			panic(err)
		}
		all = append(all, a)
	}
	return all
}

func divides(a geom.Algorithm) bool {
	return slices.ContainsFunc(a.Cases()[0].Moves, func(m geom.Move) bool { return m.All })
}

func cells(t testing.TB, m *Map, d Detail) (all []Piece) {
	t.Helper()
	if err := m.Walk(d, Visitor{Cell: func(p Piece) { all = append(all, kept(p)) }}); err != nil {
		t.Fatal(err)
	}
	return all
}

// exactCells lists the cells of a depth, for an algorithm without digits.
func exactCells(cell geom.Cell, depth int) (all []geom.Cell) {
	if cell.Remainders() == nil {
		return nil
	}
	if depth == 0 {
		return []geom.Cell{cell}
	}
	for index := range cell.Algorithm.Cases() {
		all = append(all, exactCells(cell.Then(geom.Run{Case: index, Times: one}), depth-1)...)
	}
	return all
}

func perimeter(polygon []Point) (sum float64) {
	for i, a := range polygon {
		b := polygon[(i+1)%len(polygon)]
		sum += math.Hypot(b.X-a.X, b.Y-a.Y)
	}
	return sum
}

func TestRuleWalkAgreesWithExactCells(t *testing.T) {
	const depth = 3
	r := rand.New(rand.NewPCG(5, 5))
	for _, a := range others() {
		for i := 0; i < 8 && !divides(a); i++ {
			center := geom.NewVector(1+r.Int64N(9999), 1+r.Int64N(9999), 1+r.Int64N(9999))
			opened, _ := a.Cell(center, big.NewInt(int64(i/2)))
			scale := big.NewFloat(200 * math.Exp(2*r.Float64()))
			window := Window{Affine: i%3 == 0, Opened: opened, Center: center, Scale: scale, Width: 300, Height: 200}
			m, _ := window.Map()
			if got, want := m.LogShare(), log10Rat(opened.Share()); math.Abs(got-want) > 1e-9 {
				t.Fatalf("%v: %v has the share 10^%v, want 10^%v", a, opened, got, want)
			}
			var got, want []float64
			for _, p := range cells(t, m, Detail{Depth: depth}) {
				if p.Level.Int64() == opened.Depth().Int64()+depth && area(p.Polygon) > 1e-3 {
					got = append(got, area(p.Polygon))
				}
			}
			outlines := -perimeter(m.ground())
			for _, cell := range exactCells(opened, depth) {
				if polygon := m.Clip(cell.Corners()...); area(polygon) > 1e-3 {
					want = append(want, area(polygon))
					outlines += perimeter(polygon)
				}
			}
			slices.Sort(got)
			slices.Sort(want)
			if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) < 1e-3 }) {
				t.Fatalf("%v in %v: the walk finds %d cells, want %d", a, opened, len(got), len(want))
			}
			length := 0.0
			m.Walk(Detail{Depth: depth}, Visitor{Edge: func(e Edge) { length += perimeter([]Point{e.From, e.To}) }})
			if math.Abs(length-outlines) > 1e-3*outlines {
				t.Fatalf("%v in %v: the edges are %v long, want %v", a, opened, length/2, outlines/2)
			}
		}
	}
}

var rulePlaces = append([][2]string{
	{"5,7,8", "1e100"}, {"1,cbrt(2),cbrt(4)", "1e100"}, {"1,sqrt(2),sqrt(2)", "1e100"}, {"1,0,0", "1e100"},
	{"1,e,10^3*pi", "1e7"}, {"1,10^3*e,10^3*pi", "1e7"}, {"1,300*e,10^5*pi", "1e9"}, {"1,e,10^40*pi", "1e82"},
}, places[:8]...)

func log10Rat(q *big.Rat) float64 { return (logarithm(q.Num()) - logarithm(q.Denom())) / math.Ln10 }

// At any point, the last cell drawn is the true one of its depth.
func TestDrawnCellsAreTrue(t *testing.T) {
	r := rand.New(rand.NewPCG(6, 6))
	for _, a := range others() {
		for _, place := range some(rulePlaces, 2) {
			m := windowOn(t, geom.Cell{Algorithm: a}, place[0], place[1])
			drawn := cells(t, m, Detail{Breadth: 4})
			for range 2 {
				p := Point{r.Float64()*300 - 150, r.Float64()*300 - 150}
				if m.Contains(p) {
					checkCellAt(t, m, drawn, p, fmt.Sprint(a, place, p))
				}
			}
		}
	}
}

func checkCellAt(t *testing.T, m *Map, drawn []Piece, p Point, name string) {
	var last Piece
	for _, piece := range drawn {
		if inside(piece.Polygon, offEdges(p)) > 0 {
			last = piece
		}
	}
	located, ok := m.Locate(p, Detail{Breadth: 4})
	if !ok || last.Level == nil || inside(m.Clip(located.Corners()...), p) < -0.01 {
		t.Fatalf("%s: the point is in no cell, or not in %.200v", name, located)
	}
	if new(big.Int).Sub(last.Level, located.Depth()).Cmp(big.NewInt(maxListed/2)) > 0 {
		return // it has no address
	}
	a := m.opened.Algorithm
	cell, _ := a.Cell(m.At(offEdges(p)), last.Level)
	polygon := m.Clip(cell.Corners()...)
	if located.String() != cell.String() || math.Abs(area(polygon)-area(last.Polygon)) > 0.05 {
		t.Fatalf("%s: at depth %v, drawn %v, located at depth %v, true %v", name, last.Level, last.Polygon,
			located.Depth(), polygon)
	}
	if want := log10Rat(cell.Share()); math.Abs(last.LogArea-want) > 1e-6 {
		t.Fatalf("%s: the area is 10^%v, want 10^%v", name, last.LogArea, want)
	}
	next, _ := a.Cell(m.At(offEdges(p)), new(big.Int).Add(last.Level, one))
	if width := breadth(m.Clip(next.Corners()...)); divides(a) && width > 8 {
		t.Fatalf("%s: the next cell is %v wide, and not drawn", name, width)
	}
}

// Crossing a cycle in closed form must lose no edge that single rounds find room for.
func TestCrossingLosesNothing(t *testing.T) {
	for _, a := range some(others(), 2) {
		for _, place := range [][2]string{
			{"", "1"}, {"5,7,8", "50"}, {"1,90*e,90*pi", "2e4"}, {"1,e,200*pi", "3e4"}, {"1,20*e,900*pi", "1e5"},
		} {
			m := windowOn(t, geom.Cell{Algorithm: a}, place[0], place[1])
			count := func(cross bool) (edges int) {
				w := newRuleWalker(m, Detail{Breadth: 3}, Visitor{Edge: func(e Edge) {
					if e.Room[0]+e.Room[1] > 6 {
						edges++
					}
				}})
				w.crosses = cross
				w.walk(w.first(m))
				return edges
			}
			if got, want := count(true), count(false); got != want {
				t.Errorf("%v at %v: %d edges, want %d", a, place, got, want)
			}
		}
	}
}

func TestRuleWorkIsBounded(t *testing.T) {
	for _, a := range others() {
		var counts []int
		for _, place := range some(rulePlaces, 2) {
			m := windowOn(t, geom.Cell{Algorithm: a}, place[0], place[1])
			w := newRuleWalker(m, Detail{Breadth: 2}, Visitor{})
			budget := w.budget
			w.walk(w.first(m))
			if budget-w.budget > 60_000 {
				t.Errorf("%v at %v: %d cells", a, place, budget-w.budget)
			}
			counts = append(counts, budget-w.budget)
		}
		t.Log(a, counts)
	}
}
