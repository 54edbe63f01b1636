package render

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/partition"
	"farey/render/internal/flat"
	"farey/render/internal/project"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// The pane of a dive, and the wheel's reach and notch, as a window of 1280×800 has them.
const (
	paneWidth, paneHeight = 330.0, 400.0
	pixel                 = 1 / 1.5
	notch                 = 0.1938 // powers of ten
)

// A diver turns the wheel over a projection.
type diver struct {
	testing.TB
	subject *view.Subject
	scene   scene.Scene
	dive    view.Dive
}

func newDiver(t testing.TB, s scene.Scene, pointer partition.Point) *diver {
	t.Helper()
	s.Views = []scene.View{scene.ProjectionView}
	subject, err := view.Load(t.Context(), s, nil)
	if err != nil {
		t.Fatal(err)
	}
	d := &diver{TB: t, subject: subject, scene: s}
	d.dive = d.atlas().DiveAt(pointer, 12*pixel)
	return d
}

func (d *diver) atlas() *view.Atlas {
	atlas, err := d.subject.Atlas(d.scene, paneWidth, paneHeight)
	if err != nil {
		d.Fatal(err)
	}
	return atlas
}

func (d *diver) turn(power float64) { d.scene.Projection = d.dive.Zoomed(d.atlas(), power) }

// turnTo zooms to a power of ten, a few notches at a time.
func (d *diver) turnTo(zoom float64) {
	for left := zoom - d.atlas().Zoom(); left > 1e-6; left -= 4 * notch {
		d.turn(min(left, 4*notch))
	}
}

func (d *diver) model() *shape.Model {
	m, err := d.subject.Model(d.scene, scene.ProjectionView, paneWidth, paneHeight)
	if err != nil {
		d.Fatal(err)
	}
	return m
}

// placeOnGasket returns the pixel of a random point of the gasket, which is made by adding
// one random coordinate's two neighbours to it again and again.
func placeOnGasket(random *rand.Rand, corners []mgl64.Vec3) partition.Point {
	u := mgl64.Vec3{1, 1, 1}
	for range 60 {
		u[random.IntN(3)] = u[0] + u[1] + u[2]
	}
	var at mgl64.Vec3
	for i := range corners { // the gasket's corners are the middles of the triangle's sides
		at = at.Add(corners[(i+1)%3].Add(corners[(i+2)%3]).Mul(u[i] / (u[0] + u[1] + u[2]) / 2))
	}
	return partition.Point{X: math.Round(at[0]/pixel) * pixel, Y: math.Round(at[1]/pixel) * pixel}
}

// polygonsOf lists the polygons, or the lines, of one layer of a model's ground.
func polygonsOf(m *shape.Model, layer scene.Layer) (polygons [][]mgl64.Vec2) {
	for _, batch := range m.Ground {
		start := int32(0)
		for _, item := range batch.Items {
			if batch.Layer == string(layer) {
				polygons = append(polygons, batch.Points[start:item.End])
			}
			start = item.End
		}
	}
	return polygons
}

// runInThreeDirections reports whether some segments do, each at least 30° from the others.
func runInThreeDirections(segments []mgl64.Vec2) bool {
	const (
		leastLength = 100.0 // points, of all the segments in one direction
		sectors     = 18
		apart       = 4 // sectors, so that three lie between
	)
	var lengths [sectors]float64
	for _, way := range segments {
		lengths[int(sectors*(math.Atan2(way[1], way[0])/math.Pi+1))%sectors] += way.Len()
	}
	for a := range sectors {
		for b := a + apart; b < sectors; b++ {
			for c := b + apart; c < min(sectors, a+sectors-apart+1); c++ {
				if min(lengths[a], lengths[b], lengths[c]) >= leastLength {
					return true
				}
			}
		}
	}
	return false
}

// showsRichGasket reports whether a model has many divergence triangles that are broad enough to
// be seen, and whether their sides run in three directions.
func showsRichGasket(m *shape.Model) bool {
	const (
		leastTriangles = 20
		leastBreadth   = 2.0 // points
	)
	var allSides []mgl64.Vec2
	triangles := 0
	for _, polygon := range polygonsOf(m, scene.Divergence) {
		var sides []mgl64.Vec2
		twiceArea, longest := 0.0, 0.0
		for k, a := range polygon {
			b := polygon[(k+1)%len(polygon)]
			twiceArea += a[0]*b[1] - a[1]*b[0]
			longest = max(longest, b.Sub(a).Len())
			if middle := a.Add(b); math.Abs(middle[0]) < paneWidth-0.01 && math.Abs(middle[1]) < paneHeight-0.01 {
				sides = append(sides, b.Sub(a))
			}
		}
		if twiceArea >= leastBreadth*longest {
			triangles++
			allSides = append(allSides, sides...)
		}
	}
	return triangles >= leastTriangles && runInThreeDirections(allSides)
}

// showsRichPartition reports whether a model has many edges of cells, in three directions.
func showsRichPartition(m *shape.Model) bool {
	const leastEdges = 100
	var edges []mgl64.Vec2
	for _, ends := range polygonsOf(m, scene.Partition) {
		edges = append(edges, ends[1].Sub(ends[0]))
	}
	return len(edges) >= leastEdges && runInThreeDirections(edges)
}

// With FAREY_DIVES set to a folder, the pictures are written there.
func TestWheelFindsTheGasket(t *testing.T) {
	places := 100
	if testing.Short() {
		places = 3
	}
	zooms := []float64{6, 12, 30}
	corners := newDiver(t, scene.Scene{}, partition.Point{}).model().Hull
	random := rand.New(rand.NewPCG(1, 2))
	rich, richInTrueProportions := make([]int, len(zooms)), 0
	for place := range places {
		d := newDiver(t, scene.Scene{}, placeOnGasket(random, corners))
		for i, zoom := range zooms {
			d.turnTo(zoom)
			if showsRichGasket(d.model()) {
				rich[i]++
			}
			if folder := os.Getenv("FAREY_DIVES"); folder != "" {
				s := d.scene.With(scene.Legend, false).With(scene.Caption, false).With(scene.Locator, false)
				s.Figure.Width = "330px"
				write(t, filepath.Join(folder, fmt.Sprintf("1e%02.0f-%02d.png", zoom, place)), s)
			}
		}
		d.scene.Projection = d.dive.InProportions(d.atlas(), true)
		if showsRichGasket(d.model()) {
			richInTrueProportions++
		}
	}
	t.Logf("of %d places, %v show a rich gasket at the powers %v; in true proportions, %d at the last",
		places, rich, zooms, richInTrueProportions)
	if 100*slices.Min(rich) < 95*places || 2*richInTrueProportions > places {
		t.Fail()
	}
}

func TestWheelKeepsTheCellsOfOtherAlgorithmsInSight(t *testing.T) {
	places := 10
	if testing.Short() {
		places = 1
	}
	zooms := []float64{6, 12, 30}
	for _, algorithm := range geom.Algorithms()[1:] {
		random := rand.New(rand.NewPCG(1, 2))
		rich := 0
		for range places {
			pointer := partition.Point{X: 100*random.Float64() - 50, Y: -100 * random.Float64()}
			d := newDiver(t, scene.Scene{Algorithm: algorithm.Name()}, pointer)
			for _, zoom := range zooms {
				if d.turnTo(zoom); showsRichPartition(d.model()) {
					rich++
				}
			}
		}
		t.Logf("%v: %d of %d pictures are rich", algorithm, rich, places*len(zooms))
		if 10*rich < 9*places*len(zooms) {
			t.Fail()
		}
	}
}

// BenchmarkMapMotion is the projection's share of a frame in the window while it moves: the
// next scene, its model, and the picture of that.
func BenchmarkMapMotion(b *testing.B) {
	const frames = 40 // after which the motion turns back
	pan := func(d *diver, way float64) { d.scene.Projection = d.atlas().Moved(partition.Point{X: way}, 0) }
	dive := func(d *diver, way float64) { d.turn(way * notch / 3) }
	for _, c := range []struct {
		name  string
		zoom  float64
		plain bool
		move  func(d *diver, way float64)
	}{
		{"pan-8", math.Log10(8), true, pan},
		{"dive-1e6", 6, false, dive},
		{"dive-1e30", 30, false, dive},
		{"dive-1e100", 100, false, dive},
	} {
		b.Run(c.name, func(b *testing.B) {
			s := scene.Scene{Input: "5,7,8", Projection: scene.Projection{Plain: c.plain}}
			d := newDiver(b, s, partition.Point{X: -8, Y: -70})
			d.turnTo(c.zoom)
			var projector project.Projector
			shapes, frame := 0, 0
			for b.ReportAllocs(); b.Loop(); frame++ {
				c.move(d, float64(1-frame/frames%2*2))
				m := d.model()
				projector.Draw(m, project.Aim(m, scene.Camera{}, false, flat.Pt(paneWidth, paneHeight)))
				shapes += len(projector.Picture.Shapes)
			}
			b.ReportMetric(float64(shapes/frame), "shapes")
		})
	}
}
