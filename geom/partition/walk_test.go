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

func window(t testing.TB, center, zoom string) *Map {
	t.Helper()
	return windowOn(t, geom.Cell{}, center, zoom)
}

func windowOn(t testing.TB, opened geom.Cell, center, zoom string) *Map {
	t.Helper()
	scale, _ := new(big.Float).SetString(zoom)
	w := Window{Opened: opened, Scale: scale.Mul(scale, big.NewFloat(320)), Width: 360, Height: 400}
	if center != "" {
		in, err := geom.Parse(t.Context(), center, geom.Options{})
		if err != nil {
			t.Fatal(err)
		}
		w.Center = in.Direction(uint(scale.MantExp(nil) + 32))
	}
	m, err := w.Map()
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// inside returns how far p is inside a counter-clockwise convex polygon.
func inside(polygon []Point, p Point) float64 {
	least := math.Inf(1)
	for i, a := range polygon {
		b := polygon[(i+1)%len(polygon)]
		if length := math.Hypot(b.X-a.X, b.Y-a.Y); length > 1e-6 {
			least = min(least, ((b.X-a.X)*(p.Y-a.Y)-(b.Y-a.Y)*(p.X-a.X))/length)
		}
	}
	return least
}

// kept returns a piece that outlasts its visit.
func kept(p Piece) Piece {
	p.Polygon = slices.Clone(p.Polygon)
	p.Level = new(big.Int).Set(p.Level)
	return p
}

func triangles(t testing.TB, m *Map, d Detail) (all []Piece) {
	err := m.Walk(d, Visitor{Triangle: func(p Piece) {
		all = append(all, kept(p))
	}})
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func TestCountsAndAreas(t *testing.T) {
	m := window(t, "", "1")
	for _, c := range []struct {
		depth, triangles int
		share            string
	}{{0, 3, "3/4"}, {1, 4, "13/16"}, {2, 7, "41/48"}, {3, 16, "5941/6720"}, {7, 1096, "0.947587"}} {
		want, _ := new(big.Rat).SetString(c.share)
		share, _ := DivergentShare(c.depth)
		exact, _ := share.Float64()
		rounded, _ := want.Float64()
		if c.depth < 7 && share.Cmp(want) != 0 || math.Abs(exact-rounded) > 1e-6 {
			t.Errorf("depth %d: share %v, want %s", c.depth, exact, c.share)
		}
		drawn := triangles(t, m, Detail{Depth: c.depth})
		covered := 0.0
		for _, p := range drawn {
			covered += area(p.Polygon) / (320 * 320 * math.Sqrt(3) / 4)
		}
		if len(drawn) != c.triangles || math.Abs(covered-exact) > 1e-6 {
			t.Errorf("depth %d: %d triangles cover %v", c.depth, len(drawn), covered)
		}
		cells := 0
		vertices := map[string]bool{}
		m.Walk(Detail{Depth: c.depth}, Visitor{Cell: func(p Piece) {
			if p.Level.Int64() == int64(c.depth) {
				cells++
				for _, at := range p.Polygon {
					vertices[fmt.Sprintf("%.4f %.4f", at.X+1000.00001, at.Y+1000.00001)] = true
				}
			}
		}})
		if want := int(math.Pow(3, float64(c.depth))); cells != want || len(vertices) != (want+5)/2 {
			t.Errorf("depth %d: %d cells and %d vertices", c.depth, cells, len(vertices))
		}
	}
	if m.Walk(Detail{Depth: 40}, Visitor{}) == nil {
		t.Error("depth 40 was walked")
	}
}

var places = [][2]string{
	{"", "1"}, {"2,3,4", "9"}, {"100,101,1", "1e4"}, {"10^30,10^30+7,1", "1e55"},
	{"[(1)]", "1e100"}, {"1,1,1", "1e100"}, {"1,1,0", "1e100"}, {"1,e,pi", "1e100"}, {"[(1)]", "1e500"},
}

// A point lies in a drawn triangle of level d exactly when its divergence step is
// d. One in no drawn triangle must belong to a triangle too thin to draw.
func TestTrianglesAreDivergenceSteps(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for _, place := range some(places, 2) {
		m := window(t, place[0], place[1])
		drawn := triangles(t, m, Detail{Breadth: 2})
		for range 300 {
			p := Point{r.Float64()*360 - 180, r.Float64()*400 - 200}
			if !m.Contains(p) {
				continue
			}
			step, _ := geom.DivergenceStep(m.At(p))
			i := slices.IndexFunc(drawn, func(q Piece) bool { return inside(q.Polygon, p) > 0 })
			switch {
			case i >= 0 && (step == nil || drawn[i].Level.Cmp(step) != 0):
				t.Fatalf("%v: %v is drawn at level %v, but diverges at step %v", place, p, drawn[i].Level, step)
			case i < 0 && step != nil:
				f, _ := geom.Meester(m.At(p))
				f = f.Truncate(step.Sub(step, one))
				v := f.Basis(len(f.Elements))
				w := v[0].Add(v[1]).Add(v[2])
				if b := breadth(m.Clip(w.Add(v[0]), w.Add(v[1]), w.Add(v[2]))); b > 2 {
					t.Fatalf("%v: the triangle at %v is %.1f wide and not drawn", place, p, b)
				}
			}
		}
	}
}

func TestWalkAgreesWithBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for i := range 30 {
		w := Window{Affine: i%3 == 0, Center: geom.NewVector(r.Int64N(99), r.Int64N(99), 1+r.Int64N(99)),
			Scale: big.NewFloat(300 * math.Exp(4*r.Float64())), Width: 300, Height: 200}
		m, _ := w.Map()
		var got, want []float64
		m.Walk(Detail{Depth: 5}, Visitor{Cell: func(p Piece) {
			if a := area(p.Polygon); p.Level.Int64() == 5 && a > 1e-3 {
				got = append(got, a)
			}
		}})
		var visit func(cell []geom.Vector, depth int)
		visit = func(cell []geom.Vector, depth int) {
			if depth == 5 {
				if a := area(m.Clip(cell...)); a > 1e-3 {
					want = append(want, a)
				}
				return
			}
			for k := range cell {
				child := slices.Clone(cell)
				child[k] = cell[0].Add(cell[1]).Add(cell[2])
				visit(child, depth+1)
			}
		}
		visit(geom.Fraction{Dim: 3}.Basis(0), 0)
		slices.Sort(got)
		slices.Sort(want)
		if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) < 1e-4 }) {
			t.Fatalf("%+v: the walk finds %d cells, brute force %d", w, len(got), len(want))
		}
	}
}

func TestWorkIsBounded(t *testing.T) {
	for _, place := range places {
		w := &walker{Detail: Detail{Breadth: 2}}
		w.start(window(t, place[0], place[1]))
		if w.count > 12000 || len(w.stack) > 40 {
			t.Errorf("%v: %d cells, %d deep", place, w.count, len(w.stack))
		}
		t.Log(place, w.count)
	}
}

func TestCellAt(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	for _, place := range places {
		m := window(t, place[0], place[1])
		for range 20 {
			p := Point{r.Float64()*200 - 100, r.Float64()*200 - 100}
			cell, ok := m.CellAt(p, Detail{Breadth: 12})
			if ok != m.Contains(p) {
				t.Fatalf("%v: no cell at %v", place, p)
			}
			polygon := m.Clip(cell.Basis(len(cell.Elements))...)
			if ok && (inside(polygon, p) < -0.01 || breadth(polygon) < 6) {
				t.Fatalf("%v: the cell at %v is %v", place, p, polygon)
			}
		}
	}
}

func TestSimplestAgreesWithBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(4, 4))
	m := window(t, "", "1")
	const top = 60
	var all []geom.Vector
	var at []Point
	for h := int64(1); h <= top; h++ {
		for x := range h + 1 {
			for y := range h - x + 1 {
				if v, length := geom.NewVector(x, y, h-x-y).Primitive(); length.Int64() == 1 {
					right := float64(y-x) / 2 / float64(h)
					up := math.Sqrt(0.75) * (float64(h-x-y)/float64(h) - 0.5)
					all = append(all, v)
					at = append(at, Point{320 * right, 320 * up})
				}
			}
		}
	}
	for i := range 200 {
		center := Point{r.Float64()*330 - 165, r.Float64()*300 - 150}
		s := Search{Center: center, Half: Point{3 + 20*r.Float64(), 4}, Count: 1 + i%7, Height: top}
		var want []geom.Vector
		for k, p := range at {
			if len(want) < s.Count && math.Abs(p.X-s.Center.X) < s.Half.X && math.Abs(p.Y-s.Center.Y) < s.Half.Y {
				want = append(want, all[k])
			}
		}
		if got := m.Simplest(s); fmt.Sprint(got) != fmt.Sprint(want) {
			t.Fatalf("%+v: got %v, want %v", s, got, want)
		}
	}
}

func TestSimplestAtAnyZoom(t *testing.T) {
	for _, place := range places[:8] {
		m := window(t, place[0], place[1])
		for _, p := range []Point{{0, 0}, {31, 52}} {
			found := m.Simplest(Search{Center: p, Half: Point{3, 3}, Count: 1})
			if len(found) != 1 {
				t.Fatalf("%v: nothing at %v", place, p)
			}
			if at := m.Clip(found[0]); len(at) != 1 || math.Hypot(at[0].X-p.X, at[0].Y-p.Y) > 4.3 {
				t.Errorf("%v: the point for %v is at %v", place, p, at)
			}
		}
	}
	for _, center := range []string{"1,1,e", "1,1,1"} { // beside a rational line or point, the lowest are many
		m := window(t, center, "1e1000")
		got := m.Simplest(Search{Center: Point{31, 52}, Half: Point{3, 3}, Count: 5})
		if len(got) != 5 || m.Clip(got[4]) == nil {
			t.Errorf("near %s there are %d points", center, len(got))
		}
	}
	got := window(t, "1,1,0", "1e100").Simplest(Search{Half: Point{3, 3}, Count: 1})
	if got[0].String() != "(1,1,0)" {
		t.Errorf("got %v", got)
	}
	if got := window(t, "", "1").Simplest(Search{Center: Point{170, 170}, Half: Point{3, 3}, Count: 1}); len(got) > 0 {
		t.Errorf("outside the triangle there is %v", got)
	}
}

// some returns all of a list, or with -short only its first entries.
func some[T any](list []T, short int) []T {
	if testing.Short() {
		return list[:short]
	}
	return list
}
