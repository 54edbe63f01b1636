package project

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/render/internal/flat"
	"farey/render/internal/testkit"
	"farey/render/internal/typeset"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

var paneSize = flat.Pt(340, 420)

func modelOf(t testing.TB, s scene.Scene, v scene.View) *shape.Model {
	t.Helper()
	subject, err := view.Load(context.Background(), s, nil)
	if err != nil {
		t.Fatal(err)
	}
	m, err := subject.Model(s, v, paneSize.X, paneSize.Y)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// A caster shoots rays at a model. It knows nothing of drawing order.
type caster struct {
	model             *shape.Model
	lens              Lens
	right, up, toward mgl64.Vec3
}

func newCaster(m *shape.Model, l Lens, a scene.Angles) caster {
	toward := mgl64.SphericalToCartesian(1, mgl64.DegToRad(90-a.Elevation), mgl64.DegToRad(a.Azimuth))
	right := mgl64.Vec3{0, 0, 1}.Cross(toward).Normalize()
	return caster{m, l, right, toward.Cross(right), toward}
}

// ray returns the line through a place on the page, pointing to the eye.
func (c caster) ray(at flat.Point) (origin, direction mgl64.Vec3) {
	d := at.Sub(c.lens.Center).Mul(1 / c.lens.Scale)
	origin = c.lens.Target.Add(c.right.Mul(d.X)).Sub(c.up.Mul(d.Y))
	if c.lens.Nearness == 0 {
		return origin, c.toward
	}
	return origin, c.lens.Target.Add(c.toward.Mul(1 / c.lens.Nearness)).Sub(origin).Normalize()
}

// hit returns how far along a ray a face lies, if the ray passes through it by a margin.
func (c caster) hit(s *shape.Shape, origin, direction mgl64.Vec3, margin float64) (float64, bool) {
	a := c.model.Points[s.Points[0]]
	for k := 2; k < len(s.Points); k++ {
		e, f := c.model.Points[s.Points[k-1]].Sub(a), c.model.Points[s.Points[k]].Sub(a)
		g := origin.Sub(a)
		det := e.Dot(direction.Cross(f))
		u, v := g.Dot(direction.Cross(f))/det, direction.Dot(g.Cross(e))/det
		if math.Abs(det) > 1e-9 && u > margin && v > margin && u+v < 1-margin {
			return f.Dot(g.Cross(e)) / det, true
		}
	}
	return 0, false
}

func randomView(r *rand.Rand, m *shape.Model, perspective bool) (*Projector, caster) {
	angles := scene.Angles{Azimuth: 360 * r.Float64(), Elevation: 178*r.Float64() - 89}
	lens, p := Aim(m, scene.Camera{Angles: &angles}, perspective, paneSize), new(Projector)
	p.Draw(m, lens)
	return p, newCaster(m, lens, angles)
}

// isSolidFace leaves out the faces that only fade away around a range.
func isSolidFace(s *shape.Shape) bool {
	return s.Kind == shape.Face && s.Layer != string(scene.Context)
}

// met counts the faces that a ray passes through.
func (c caster) met(origin, direction mgl64.Vec3) (count int) {
	for i := range c.model.Shapes {
		if s := &c.model.Shapes[i]; isSolidFace(s) {
			if _, ok := c.hit(s, origin, direction, 1e-7); ok {
				count++
			}
		}
	}
	return count
}

// checkOrder requires that, along every ray, faces are drawn from the farthest to
// the nearest. It returns how many rays met several.
func checkOrder(t *testing.T, r *rand.Rand, p *Projector, c caster, name string) (layered int) {
	for range 150 {
		at := flat.Pt(paneSize.X*(0.15+0.7*r.Float64()), paneSize.Y*(0.15+0.7*r.Float64()))
		origin, direction := c.ray(at)
		last, drawn := math.Inf(-1), 0
		for i := range p.Picture.Shapes {
			out := &p.Picture.Shapes[i]
			if out.Kind != flat.Polygon || out.Source < 0 || !isSolidFace(&c.model.Shapes[out.Source]) {
				continue
			}
			face := &c.model.Shapes[out.Source]
			distance, ok := c.hit(face, origin, direction, 1e-7)
			if !ok {
				continue
			}
			if distance < last-1e-7 || !at.Inside(p.Picture.Of(out)) {
				t.Fatalf("%s: at %v, %q is drawn out of place or out of order", name, at, face.Ref)
			}
			last = distance
			drawn++
		}
		if met := c.met(origin, direction); met != drawn {
			t.Fatalf("%s: at %v the ray meets %d faces, and %d are drawn", name, at, met, drawn)
		}
		if drawn > 1 {
			layered++
		}
	}
	return layered
}

func randomVector(r *rand.Rand) string {
	size := []int{6, 20, 80, 400}[r.IntN(4)]
	return fmt.Sprint(r.IntN(size), ",", 1+r.IntN(size), ",", 1+r.IntN(size))
}

func oneOf[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func randomPolyhedron(r *rand.Rand) scene.Scene {
	s := scene.Scene{Input: randomVector(r), Explode: oneOf(r, 0, 0.4), Frame: oneOf(r, scene.Frames()...)}
	if r.IntN(3) == 0 {
		s.Algorithm = oneOf(r, geom.Algorithms()...).Name()
	}
	return s
}

func randomPrism(r *rand.Rand) scene.Scene {
	return scene.Scene{Input: randomVector(r), Morph: new(float64(r.IntN(5)) / 4)}
}

func randomTessellation(r *rand.Rand) scene.Scene {
	s := scene.Scene{Input: randomVector(r), Depth: new(2 + r.IntN(3)), Explode: oneOf(r, 0, 0.3)}
	s.Tessellation.Cut = oneOf(r, "", "", "", "x+y+z=6", "x-y=0.3")
	s.Tessellation.Frame = oneOf(r, scene.TrueFrame, scene.FitFrame, scene.WholeFrame, scene.WholeFrame)
	return s.With(scene.Flats, r.IntN(2) == 0)
}

func randomCone(r *rand.Rand) scene.Scene {
	entry := func() int { return r.IntN(60) - 30 }
	// The diagonal is the largest, so the generators are independent.
	input := fmt.Sprintf("cone((61,%d,%d),(%d,67,%d),(%d,%d,71))", entry(), entry(), entry(), entry(), entry(), entry())
	return scene.Scene{
		Input: oneOf(r, input, input, "eigencone(x^3-4x+1)"),
		Frame: oneOf(r, scene.FitFrame, scene.WholeFrame),
	}
}

func TestOrderAgreesWithRayCaster(t *testing.T) {
	kinds := []struct {
		view  scene.View
		runs  int
		scene func(r *rand.Rand) scene.Scene
	}{
		{scene.PolyhedronView, testkit.Runs(150), randomPolyhedron},
		{scene.PrismView, testkit.Runs(60), randomPrism},
		{scene.TessellationView, testkit.Runs(36), randomTessellation},
		{scene.SolidView, 20, randomCone},
	}
	for _, kind := range kinds {
		r, layered := rand.New(rand.NewPCG(1, 2)), 0
		for range kind.runs {
			s := kind.scene(r)
			m := modelOf(t, s, kind.view)
			for i := range 4 {
				p, c := randomView(r, m, i%2 == 1)
				layered += checkOrder(t, r, p, c, fmt.Sprintf("%s of %+v", kind.view, s))
			}
		}
		if layered < 20*kind.runs {
			t.Errorf("only %d rays met several faces of the %s", layered, kind.view)
		}
	}
}

// blocked reports whether a ray meets a face more than a gap before a depth.
func (c caster) blocked(origin, direction mgl64.Vec3, depth, margin float64, gap func(*shape.Shape) float64) bool {
	for i := range c.model.Shapes {
		face := &c.model.Shapes[i]
		if face.Kind != shape.Face || face.Sheer {
			continue
		}
		if distance, ok := c.hit(face, origin, direction, margin); ok && distance > depth+gap(face) {
			return true
		}
	}
	return false
}

// sureGap is how far a line must lie behind a face to be hidden for certain. A face that
// is a sliver on the page need hide nothing.
func (c caster) sureGap(face *shape.Shape) float64 {
	var corners [3]flat.Point
	for i := range corners {
		corners[i], _ = c.lens.Project(c.model.Points[face.Points[i]])
	}
	a, b := corners[1].Sub(corners[0]), corners[2].Sub(corners[0])
	if math.Abs(a.Cross(b)) < 1.5*sliver*max(a.Len(), b.Len(), a.Sub(b).Len()) {
		return math.Inf(1)
	}
	return 1e-7
}

// checkPiece tries a piece of a line in its middle and just inside both ends, and
// reports whether it is drawn as hidden.
func checkPiece(t *testing.T, p *Projector, c caster, out *flat.Shape, name string) (hidden bool) {
	line, ends := &c.model.Shapes[out.Source], p.Picture.Of(out)
	hidden = shape.Pen(out.Style) == line.Hidden
	a := c.model.Points[line.Points[0]]
	along := c.model.Points[line.Points[1]].Sub(a)
	for _, share := range []float64{0.002, 0.5, 0.998} {
		origin, direction := c.ray(ends[0].Toward(ends[1], share))
		normal := along.Cross(direction.Cross(along))
		depth := a.Sub(origin).Dot(normal) / direction.Dot(normal)
		wrong := c.blocked(origin, direction, depth, 1e-7, c.sureGap)
		if hidden {
			wrong = !c.blocked(origin, direction, depth, -1e-7, func(*shape.Shape) float64 { return 1e-11 })
		}
		if wrong && ends[0].Sub(ends[1]).Len() > 0.5 {
			t.Fatalf("%s: %s %q is hidden=%v at %v of a piece", name, line.Layer, line.Ref, hidden, share)
		}
	}
	return hidden
}

// Just inside both ends of every piece of a line, the pen must be the hidden one
// exactly when a face is in the way. So the splits are where they belong.
func TestHiddenLinesAgreeWithRayCaster(t *testing.T) {
	testkit.Long(t, "it casts rays through a hundred models")
	r, counts := rand.New(rand.NewPCG(3, 4)), map[bool]int{}
	for i := range 100 {
		s := scene.Scene{Input: randomVector(r), Frame: scene.FitFrame}.With(scene.Axes, true)
		v := scene.PolyhedronView
		switch { // the first three have so many faces that they are bundled
		case i >= 94:
			s, v = scene.Scene{Depth: new(4), Hidden: scene.Dashed}, scene.TessellationView
		case i >= 91:
			s, v = scene.Scene{Input: "[(3:1:2)]", Range: scene.Range{From: 1, To: 30}}, scene.PrismView
		case i >= 88:
			s = scene.Scene{Input: "[(1:2:3:1)]", Range: scene.Range{From: 1, To: 50}}
		case i >= 70:
			s.Frame = scene.WholeFrame
		}
		p, c := randomView(r, modelOf(t, s, v), i%2 == 1)
		for k := range p.Picture.Shapes {
			out := &p.Picture.Shapes[k]
			isMark := strings.HasSuffix(p.Picture.Styles[out.Style].Name, "-break")
			if out.Kind == flat.Line && out.Source >= 0 && !isMark {
				counts[checkPiece(t, p, c, out, fmt.Sprint(s.Input, ", view ", i))]++
			}
		}
	}
	if counts[true] < 1000 || counts[false] < 1000 {
		t.Errorf("too few pieces were tried: %v", counts)
	}
}

func TestNothingShowsThroughAnOpaqueBody(t *testing.T) {
	r, behind := rand.New(rand.NewPCG(5, 6)), 0
	for range testkit.Runs(60) {
		s := scene.Scene{Input: randomVector(r), Hidden: scene.Omitted, Opacity: new(1.0)}
		m := modelOf(t, s.With(scene.Lattice, true), scene.PolyhedronView)
		p, c := randomView(r, m, false)
		covered := func(point mgl64.Vec3) bool { return c.blocked(point, c.toward, 0, 1e-7, c.sureGap) }
		for _, point := range m.Points {
			if covered(point) {
				behind++
			}
		}
		for k := range p.Picture.Shapes {
			out := &p.Picture.Shapes[k]
			switch name := p.Picture.Styles[out.Style].Name; {
			case strings.Contains(name, "hidden") || strings.Contains(name, "inside"):
				t.Fatalf("%s: there is a shape in the style %s", s.Input, name)
			case out.Kind == flat.Dot && covered(m.Points[m.Shapes[out.Source].Points[0]]):
				t.Fatalf("%s: %q shows through", s.Input, m.Shapes[out.Source].Ref)
			case out.Kind == flat.Text:
				for _, l := range m.Labels {
					if typeset.Set(l.Text, typeset.Serif) == out.Text && l.Span.Len() == 0 && covered(l.At) {
						t.Fatalf("%s: the label %s shows through", s.Input, l.Text)
					}
				}
			}
		}
	}
	if behind < testkit.Runs(100) {
		t.Errorf("only %d points were behind a face", behind)
	}
}

// A needle is far thinner than its masts are drawn, so no turn may hide them.
func TestMastsOfANeedleDoNotFlicker(t *testing.T) {
	m := modelOf(t, scene.Scene{Input: "1000003,1234567,1414213", Frame: scene.TrueFrame}, scene.PolyhedronView)
	p := new(Projector)
	for azimuth := -100.0; azimuth < 0; azimuth += 0.7 {
		camera := scene.Camera{Angles: &scene.Angles{Azimuth: azimuth, Elevation: 20}}
		p.Draw(m, Aim(m, camera, false, paneSize))
		for _, out := range p.Picture.Shapes {
			if out.Group == string(scene.Masts) && shape.Pen(out.Style) == m.Shapes[out.Source].Hidden {
				t.Fatalf("from %v, %q is hidden", azimuth, m.Shapes[out.Source].Ref)
			}
		}
	}
}

// BenchmarkHiddenLines splits all lines of bodies with ever more faces.
func BenchmarkHiddenLines(b *testing.B) {
	run := func(name string, s scene.Scene, v scene.View) {
		m := modelOf(b, s.With(scene.Labels, false), v)
		faces := 0
		for i := range m.Shapes {
			if isSolidFace(&m.Shapes[i]) {
				faces++
			}
		}
		b.Run(fmt.Sprint(name, "-", faces, "-faces"), func(b *testing.B) {
			p, angles := new(Projector), &scene.Angles{Elevation: 20}
			for b.Loop() {
				angles.Azimuth += 37
				p.Draw(m, Aim(m, scene.Camera{Angles: angles}, false, paneSize))
			}
		})
	}
	for _, count := range []int{25, 100, 400} {
		s := scene.Scene{Input: "[(4)]", Elements: count, Range: scene.Range{From: 1, To: count}}
		run("prism", s, scene.PrismView)
		run("whole", s, scene.PolyhedronView)
		s.Frame = scene.FitFrame
		run("fit", s, scene.PolyhedronView)
	}
	for _, depth := range []int{5, 6, 7} {
		run("tessellation", scene.Scene{Depth: &depth, Hidden: scene.Dashed}, scene.TessellationView)
	}
}
