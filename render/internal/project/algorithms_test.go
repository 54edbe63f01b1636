package project

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"farey/geom"
	"farey/render/internal/flat"
	"farey/render/internal/testkit"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// A step of another algorithm may take a single mast, which puts more faces in one
// plane than Meester's does.
func TestOtherAlgorithmsAgreeWithRayCaster(t *testing.T) {
	testkit.Long(t, "it casts rays through a hundred models")
	r := rand.New(rand.NewPCG(5, 6))
	for _, a := range geom.Algorithms()[1:] {
		layered, pieces := 0, 0
		for i := range 16 {
			s := scene.Scene{Input: randomVector(r), Algorithm: a.Name(), Frame: scene.Frames()[i%len(scene.Frames())]}
			v := scene.PolyhedronView
			if i >= 10 {
				v = scene.PrismView
				s.Morph = new(float64(i%3) / 2)
			}
			name := fmt.Sprintf("%s of %+v", v, s)
			p, c := randomView(r, modelOf(t, s, v), i%2 == 1)
			layered += checkOrder(t, r, p, c, name)
			for k := range p.Picture.Shapes {
				out := &p.Picture.Shapes[k]
				if out.Kind != flat.Line || out.Source < 0 {
					continue
				}
				if edge := &c.model.Shapes[out.Source]; edge.Kind == shape.Line && !edge.Broken {
					checkPiece(t, p, c, out, name)
					pieces++
				}
			}
		}
		if layered < 100 || pieces < 300 {
			t.Errorf("%v: only %d rays met several faces, and %d pieces of lines were tried", a, layered, pieces)
		}
	}
}

// BenchmarkDeepPartition opens the chart, and makes and projects its model with the vector's
// path, at zoom 1 and at 10¹⁰⁰. It reports the quickest frame, as times are noisy.
func BenchmarkDeepPartition(b *testing.B) {
	const t = "root(x^3-x^2-x-1,1)"
	// Around the last two the cells stay round for several algorithms, and so fill the pane.
	centres := [][2]string{
		{"generic", "1,e,pi"},
		{"cubic", "1,cbrt(2),cbrt(4)"},
		{"tribonacci", "1,1+1/" + t + "," + t},
	}
	for _, a := range geom.Algorithms() {
		for _, centre := range centres {
			name, input := centre[0], centre[1]
			b.Run(a.Name()+"/"+name, func(b *testing.B) {
				s := scene.Scene{Input: input, Algorithm: a.Name()}
				frames := []func(){
					movingFrame(b, s, scene.Projection{}),
					movingFrame(b, s, scene.Projection{Center: input, Zoom: "1e100"}),
					movingFrame(b, s, scene.Projection{Center: input, Zoom: "1e100", Plain: true}),
				}
				least := []float64{math.Inf(1), math.Inf(1), math.Inf(1)}
				for b.Loop() {
					for i, frame := range frames {
						start := time.Now()
						frame()
						least[i] = min(least[i], time.Since(start).Seconds()*1000)
					}
				}
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(least[0], "zoom-1-ms")
				b.ReportMetric(least[1]/least[0], "times-stretched")
				b.ReportMetric(least[2]/least[0], "times-plain")
			})
		}
	}
}

// movingFrame returns what draws a projection. Each call changes the pane's width, so
// that it has no use for the chart of the last, as when the centre moves.
func movingFrame(b *testing.B, s scene.Scene, projection scene.Projection) func() {
	s.Projection = projection
	s = view.Deepened(s)
	subject, err := view.Load(b.Context(), s, nil)
	if err != nil {
		b.Fatal(err)
	}
	size := flat.Pt(510, 640) // the projection's pane at 1280×800
	var p Projector
	return func() {
		size.X = 1021 - size.X
		m, err := subject.Model(s, scene.ProjectionView, size.X, size.Y)
		if err != nil {
			b.Fatal(err)
		}
		p.Draw(m, Aim(m, scene.Camera{}, false, size))
	}
}
