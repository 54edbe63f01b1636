package view

import (
	"image/color"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/shape"
)

const cubeRoots = "1,cbrt(2),cbrt(4)"

// zoomedOn returns the stretched chart around an input.
func zoomedOn(input, zoom string) scene.Scene {
	p := scene.Projection{Center: input, Zoom: zoom, Widening: scene.StretchCell}
	return Deepened(scene.Scene{Input: input, Projection: p})
}

func atlasOf(t testing.TB, s scene.Scene) *Atlas {
	t.Helper()
	atlas, err := load(t, s).Atlas(s, 340, 420)
	if err != nil {
		t.Fatal(err)
	}
	return atlas
}

// groundOf returns the batch of a model's ground that has a layer.
func groundOf(m *shape.Model, layer scene.Layer) (batch shape.Batch) {
	if i := slices.IndexFunc(m.Ground, func(b shape.Batch) bool { return b.Layer == string(layer) }); i >= 0 {
		batch = m.Ground[i]
	}
	return batch
}

// The mast from (0,0,1) runs straight to (1,1,0), however near one looks.
func TestMedianIsDrawnAtAnyZoom(t *testing.T) {
	s := scene.Scene{Projection: scene.Projection{Center: "1,1,0", Zoom: "1e100"}}
	lines := groundOf(model(t, load(t, s), s, scene.ProjectionView), scene.Partition)
	upright := func(ends []mgl64.Vec2) bool { return math.Abs(ends[0][0])+math.Abs(ends[1][0]) < 1e-6 }
	if !slices.ContainsFunc(slices.Collect(slices.Chunk(lines.Points, 2)), upright) {
		t.Error("the median is missing")
	}
}

// literalDepth subtracts step by step, as long as the cell keeps a share of the area.
func literalDepth(v geom.Vector, share *big.Int) (depth int64) {
	rest, heights := slices.Clone(v), geom.NewVector(1, 1, 1)
	for ; ; depth++ {
		least := slices.Index(rest, slices.MinFunc(rest, (*big.Int).Cmp))
		heights[least] = heights.Height()
		product := new(big.Int).Mul(heights[0], heights[1])
		if product.Mul(product, heights[2]).Cmp(share) > 0 {
			return depth
		}
		for i := range rest {
			if i != least {
				rest[i] = new(big.Int).Sub(rest[i], rest[least])
			}
		}
	}
}

func TestStretchedCellHasTheAreaOfTheZoom(t *testing.T) {
	for _, input := range []string{cubeRoots, "[(1)]", "1,e,pi", "1,1000*sqrt(2),1000*sqrt(3)"} {
		for _, power := range []int64{1, 3, 12, 40} {
			s := zoomedOn(input, "1e"+big.NewInt(power).String())
			share := new(big.Int).Exp(big.NewInt(100), big.NewInt(power), nil)
			want := literalDepth(load(t, s).Input.Direction(1000), share)
			atlas := atlasOf(t, s)
			if got := atlas.chart.Depth(); !atlas.Stretched() || got.Int64() != want {
				t.Errorf("%s at 1e%d: the cell has depth %v, not %d", input, power, got, want)
			}
		}
	}
}

func TestEveryDepthShowsStructure(t *testing.T) {
	for _, input := range []string{cubeRoots, "[(1)]", "1,sqrt(5)+1,100"} {
		for _, zoom := range []string{"1e3", "1e12", "1e100"} {
			s := zoomedOn(input, zoom)
			m := model(t, load(t, s), s, scene.ProjectionView)
			vertices := 0
			for _, l := range m.Labels {
				if strings.HasPrefix(string(l.Ref), "vertex") {
					vertices++
				}
			}
			triangles := len(groundOf(m, scene.Divergence).Items)
			if triangles < 100 || vertices < 3 || !strings.Contains(m.Excerpt, "Stretched") {
				t.Errorf("%s at %s: %d triangles, %d vertices, caption %q", input, zoom, triangles, vertices, m.Excerpt)
			}
			s.Projection.Plain = true
			if m := model(t, load(t, s), s, scene.ProjectionView); strings.Contains(m.Excerpt, "Stretched") || m.Hull != nil {
				t.Errorf("%s at %s is not in the plain chart", input, zoom)
			}
		}
	}
}

func TestWhatIsUnderThePointerStays(t *testing.T) {
	const power = 0.25
	pointer, shrink := partition.Point{X: 20, Y: -30}, 1-math.Pow(10, -power)
	for _, s := range []scene.Scene{{}, zoomedOn(cubeRoots, "1e12"), zoomedOn("137,1024,2311", "1e9")} {
		under := atlasOf(t, s).chart.At(pointer)
		for turn := range 12 {
			s.Projection = atlasOf(t, s).Moved(partition.Point{X: shrink * pointer.X, Y: shrink * pointer.Y}, power)
			at := atlasOf(t, s).chart.Clip(under)
			if at == nil || math.Hypot(at[0].X-pointer.X, at[0].Y-pointer.Y) > 2 {
				t.Fatalf("%q: after %d turns of the wheel the point is at %v", s.Input, turn+1, at)
			}
		}
	}
}

func TestFlightEndsStretched(t *testing.T) {
	s := scene.Scene{Input: cubeRoots}
	from := atlasOf(t, s)
	s.Projection = from.Closeup(cubeRoots, load(t, s).Input)
	way, length := from.Flight(atlasOf(t, s))
	last := 0.0
	for step := range 21 {
		s.Projection = way(float64(step) / 20)
		zoom := atlasOf(t, s).Zoom()
		if zoom < last {
			t.Errorf("the flight turns back at step %d", step)
		}
		last = zoom
	}
	if length == 0 || !atlasOf(t, s).Stretched() {
		t.Errorf("a flight of length %v ends at %+v", length, s.Projection)
	}
}

// The convergents of (1,√2,10) tend to (1,√2,1+√2), and mast 3 stays at (0,0,1).
func TestDivergentVectorShowsItsSegment(t *testing.T) {
	segmentOf := func(input string) (ends []mgl64.Vec3, m *shape.Model) {
		s := scene.Scene{Input: input}
		m = model(t, load(t, s), s, scene.ProjectionView)
		for _, x := range m.Shapes {
			if m.Styles[x.Style].Name == "limit" {
				ends = append(ends, m.Points[x.Points[0]], m.Points[x.Points[1]])
			}
		}
		return ends, m
	}
	ends, m := segmentOf("1,sqrt(2),10")
	if len(ends) != 2 {
		t.Fatalf("the segment has the ends %v", ends)
	}
	x, y, z := 1.0, math.Sqrt2, 1+math.Sqrt2
	want := m.Hull[0].Mul(x).Add(m.Hull[1].Mul(y)).Add(m.Hull[2].Mul(z)).Mul(1 / (x + y + z))
	if ends[0].Sub(m.Hull[2]).Len() > 1e-3 || ends[1].Sub(want).Len() > 1e-3 {
		t.Errorf("the segment is %v, not from %v to %v", ends, m.Hull[2], want)
	}
	for _, input := range []string{"1,sqrt(2),sqrt(2)", "55,10,67", "[(1)]"} {
		if ends, _ := segmentOf(input); ends != nil {
			t.Errorf("%s converges, and has a segment", input)
		}
	}
}

func TestCellsDifferInGreyscale(t *testing.T) {
	for _, theme := range []string{"light", "dark", "print"} {
		var greys []int
		for _, name := range []string{"cell-1", "cell-2", "cell-3"} {
			fill := canvas.Style(scene.Scene{Theme: theme}, name).Fill
			greys = append(greys, int(color.GrayModel.Convert(fill).(color.Gray).Y))
		}
		slices.Sort(greys)
		if min(greys[1]-greys[0], greys[2]-greys[1]) < 30 {
			t.Errorf("in the %s theme the cells have the greys %v", theme, greys)
		}
	}
}

func TestCellsOfEveryAlgorithmOpen(t *testing.T) {
	pointer := partition.Point{X: 23, Y: -41}
	for _, a := range geom.Algorithms() {
		s := scene.Scene{Input: "137,1024,2311", Algorithm: a.Name(), Depth: new(2)}
		atlas := atlasOf(t, s)
		cell, found := atlas.CellAt(pointer, 2)
		want, err := a.Cell(atlas.chart.At(pointer), big.NewInt(2))
		if !found || err != nil || cell.Opened.Cell != want.String() {
			t.Fatalf("%v: the cell under the pointer is %q, not %v (%v)", a, cell.Opened.Cell, want, err)
		}
		s.Projection = cell.Opened
		m := model(t, load(t, s), s, scene.ProjectionView)
		extent := 0.0
		for _, corner := range m.Hull {
			extent = max(extent, corner.Sub(m.Hull[0]).Len())
		}
		if len(m.Hull) != len(want.Corners()) || extent < 150 || len(groundOf(m, scene.Partition).Items) == 0 {
			t.Errorf("%v: the opened cell %v has the corners %v", a, want, m.Hull)
		}
		if trail := atlasOf(t, s).Trail(6); len(trail) != 3 || trail[0].Opened.Cell != "" {
			t.Errorf("%v: the way back from depth 2 is %v", a, trail)
		}
	}
}

func TestEveryAlgorithmStretchesAroundItsVector(t *testing.T) {
	for _, a := range geom.Algorithms() {
		s := zoomedOn("1,e,pi", "1e20")
		s.Algorithm = a.Name()
		atlas := atlasOf(t, s)
		if _, inside := atlas.Find(load(t, s).Input); !atlas.Stretched() || !inside {
			t.Errorf("%v: the vector is not in the stretched cell %v", a, atlas.chart.Window.Opened)
		}
	}
}

func TestComparedProjectionsShowOnePlace(t *testing.T) {
	s := zoomedOn("1,e,pi", "1e12")
	s.Algorithm, s.Views = "meester,brun,selmer", []scene.View{scene.ProjectionView}
	corner := partition.Point{X: 100, Y: 150}
	far := atlasOf(t, s).chart.At(corner)
	for _, pane := range load(t, s).Panes(s) {
		atlas, err := pane.Subject.Atlas(s, 340, 420)
		if err != nil {
			t.Fatal(err)
		}
		if at := atlas.chart.Clip(far); at == nil || math.Hypot(at[0].X-corner.X, at[0].Y-corner.Y) > 0.01 {
			t.Errorf("%s has the point %v at %v", pane.Title, corner, at)
		}
	}
}

func TestCellsKeepTheirColoursWhenZoomed(t *testing.T) {
	for _, a := range geom.Algorithms() {
		p := scene.Projection{Center: "1,e,pi", Zoom: "8", Color: scene.ByMast}
		s := scene.Scene{Algorithm: a.Name(), Projection: p}
		cells := groundOf(model(t, load(t, s), s, scene.ProjectionView), "cells").Items
		if !slices.ContainsFunc(cells, func(cell shape.Item) bool { return cell.Fade == 0 }) {
			t.Errorf("%v: all %d cells are faded", a, len(cells))
		}
	}
}
