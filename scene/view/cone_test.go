package view

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/shape"
)

const (
	firstCone     = "cone((1,0,0),(0,1,0),(5,7,8))"
	firstPeriodic = "eigencone(x^3+x^2-2x-1)"
)

// facesAt names the faces of a flat model that hold a point.
func facesAt(m *shape.Model, at mgl64.Vec3) (names []shape.Ref) {
	for _, s := range m.Shapes {
		inside := false
		for i := 0; i < len(s.Points) && s.Kind == shape.Face; i++ {
			a, b := m.Points[s.Points[i]], m.Points[s.Points[(i+1)%len(s.Points)]]
			if a.Y() > at.Y() != (b.Y() > at.Y()) && at.X() < a.X()+(at.Y()-a.Y())/(b.Y()-a.Y())*(b.X()-a.X()) {
				inside = !inside
			}
		}
		if inside {
			names = append(names, s.Ref)
		}
	}
	return names
}

// cornersOf reads the coordinates in the name of an object.
func cornersOf(t *testing.T, object shape.Ref) (corners []mgl64.Vec3) {
	for _, word := range strings.Fields(string(object))[1:] {
		var p mgl64.Vec3
		if _, err := fmt.Sscanf(word, "%g,%g,%g", &p[0], &p[1], &p[2]); err != nil {
			t.Fatal(object, err)
		}
		corners = append(corners, p)
	}
	return corners
}

// A point inside a face must lie in that face on the map, by the formula of the manual.
func TestMapPutsEachFaceWhereItsLogarithmsAre(t *testing.T) {
	generators := [3]mgl64.Vec3{{31, -47, 12}, {-5, 88, 23}, {61, 17, -94}}
	s := scene.Scene{Input: "cone((31,-47,12),(-5,88,23),(61,17,-94))"}
	m := model(t, load(t, s), s, scene.MapView)
	faces := 0
	for _, face := range m.Shapes {
		if face.Kind != shape.Face {
			continue
		}
		c := cornersOf(t, face.Ref)
		inside := c[0].Mul(0.5).Add(c[1].Mul(0.3)).Add(c[2].Mul(0.2))
		var y [3]float64
		for i := range y {
			form := generators[(i+1)%3].Cross(generators[(i+2)%3])
			_, divisor := geom.NewVector(int64(form[0]), int64(form[1]), int64(form[2])).Primitive()
			y[i] = math.Log1p(math.Abs(form.Dot(inside)) / float64(divisor.Int64()))
		}
		at := mgl64.Vec3{(y[1] - y[0]) / math.Sqrt(2), (2*y[2] - y[0] - y[1]) / math.Sqrt(6)}
		if found := facesAt(m, at); len(found) != 1 || found[0] != face.Ref {
			t.Errorf("a point of %s lies in %v", face.Ref, found)
		}
		faces++
	}
	if faces < 20 {
		t.Errorf("only %d faces", faces)
	}
}

func movedMap(s scene.Scene, x, y float64) scene.Scene {
	s.Cameras = map[scene.View]scene.Camera{scene.MapView: {Target: scene.Point{X: x, Y: y}}}
	return s
}

func TestInfiniteMapFillsItsPaneOnceWhereverItIs(t *testing.T) {
	random, places := rand.New(rand.NewPCG(5, 6)), []float64{40, 0}
	if testing.Short() {
		places = places[:1]
	}
	for _, input := range []string{firstPeriodic, "eigencone(x^3-12x+5,+-+)", "cone((1,sqrt(2),pi),(e,1,sqrt(5)),(-1,sqrt(3),sqrt(7)))"} {
		su := load(t, scene.Scene{Input: input})
		for _, far := range places {
			m := model(t, su, movedMap(scene.Scene{Input: input}, far, -far/2), scene.MapView)
			if len(m.Shapes) > 4000 {
				t.Errorf("%s: %d shapes, at %v from its home", input, len(m.Shapes), far)
			}
			low, size := m.Hull[0].Add(mgl64.Vec3{far, -far / 2}), m.Hull[1].Sub(m.Hull[0])
			for range 200 {
				at := low.Add(mgl64.Vec3{random.Float64() * size.X(), random.Float64() * size.Y()})
				if found := facesAt(m, at); len(found) != 1 {
					t.Fatalf("%s: at %v lie %v", input, at, found)
				}
			}
		}
	}
}

func dotsOf(m *shape.Model) map[shape.Ref]mgl64.Vec3 {
	dots := map[shape.Ref]mgl64.Vec3{}
	for _, s := range m.Shapes {
		if s.Kind == shape.Dot && s.Ref != "" {
			dots[s.Ref] = m.Points[s.Points[0]]
		}
	}
	return dots
}

func TestSolidFollowsTheMapWithoutAJump(t *testing.T) {
	const stride, steps = 0.04, 40
	for _, input := range []string{firstCone, firstPeriodic, "cone((312,-471,12),(-5,881,233),(612,17,-941))"} {
		s := scene.Scene{Input: input}
		su := load(t, s)
		before, travelled := dotsOf(model(t, su, s, scene.SolidView)), 0.0
		for k := 1.0; k <= steps; k++ {
			now, most := dotsOf(model(t, su, movedMap(s, k*stride, k*stride/3), scene.SolidView)), 0.0
			for name, at := range now {
				if old, was := before[name]; was {
					most = max(most, at.Sub(old).Len())
				}
			}
			if most > 3*stride { // a coordinate changes by about its own share of the stride
				t.Fatalf("%s: a point jumps by %.3f at step %v", input, most, k)
			}
			before, travelled = now, travelled+most
		}
		if travelled < 0.3 {
			t.Errorf("%s: the solid moved by only %.3f", input, travelled)
		}
	}
}

func TestSelectionOnAKleinSailShowsInBothViews(t *testing.T) {
	s := scene.Scene{Input: firstCone}
	su := load(t, s)
	for object, wanted := range map[shape.Ref][]string{
		"face 5,7,8 1,1,1 0,1,0": {"integer area $3$", "integer distance $1$", "(2,1,-2)", "$3$ on its edges, $1$ inside"},
		"edge 1,1,1 1,0,0":       {"integer length $1$", "integer sine $3$"},
		"vertex 1,1,1":           {"(3,1,1)", "$A_{1}$"},
	} {
		for _, fact := range wanted {
			if said := text(su.Facts(object)); !strings.Contains(said, fact) {
				t.Errorf("%s: no %q in %s", object, fact, said)
			}
		}
		for _, v := range su.Views(s) {
			if !slices.Contains(su.Lit(model(t, su, s, v), object), true) {
				t.Errorf("%s is not lit in the %s", object, v)
			}
		}
	}
	for _, object := range []shape.Ref{"vertex 2,2,2", "face 1,0,0 0,1,0 5,7,8", "edge 1,1,1 1,1,1", "vertex s3", "vertex 1,1", ""} {
		s.Selection = []shape.Ref{object}
		if su.Check(s) == nil {
			t.Errorf("%q can be selected", object)
		}
	}
}

func offered(facts []shape.Fact) (inputs []string) {
	for _, f := range facts {
		if f.Input != "" {
			inputs = append(inputs, f.Input)
		}
	}
	return inputs
}

func TestFareySailsOfferTheirKleinSails(t *testing.T) {
	for _, c := range []struct {
		input  string
		object shape.Ref
		want   string
	}{
		{"5,7,8", "face e1 e2 s1", firstCone},
		{"5,7,8", "face e2 e3 s2", "cone((5,7,8),(0,1,0),(0,0,1))"},
		{"5,7,8", "face e1 e2 e3", ""},
		{"5,7,8", "vertex s1", ""},
		{"5,7", "edge e1 s1", "cone((1,0),(5,7))"},
		{"1,sqrt(2),pi", "face e1 e2 s1", "cone((1,0,0),(0,1,0),(1,sqrt(2),pi))"},
	} {
		su := load(t, scene.Scene{Input: c.input})
		if got := strings.Join(offered(su.Facts(c.object)), " "); got != c.want {
			t.Errorf("%s of %s offers %q, not %q", c.object, c.input, got, c.want)
		}
	}
	// The tribonacci number has complex conjugates, and the golden ratio has not.
	for input, want := range map[string]int{"[(1)]": 0, "1,phi": 1, "5,7,8": 0} {
		s := scene.Scene{Input: input}
		if whole, _ := load(t, s).Summary(s); len(offered(whole)) != want {
			t.Errorf("%s offers %v", input, offered(whole))
		}
	}
}

func TestAnEigenconeOffersItsOtherConesInTurn(t *testing.T) {
	input, met := "eigencone([[0,1,0],[0,0,1],[1,2,-1]],--+)", ""
	for range 4 {
		s := scene.Scene{Input: input}
		whole, _ := load(t, s).Summary(s)
		input = offered(whole)[0]
		met += strings.TrimPrefix(input, "eigencone([[0,1,0],[0,0,1],[1,2,-1]],")
	}
	if met != "+-+)-++)+++)++-)" {
		t.Errorf("the offers are %s", met)
	}
}

func TestFareyVerticesBearTheirNamesOnTheKleinSail(t *testing.T) {
	s := scene.Scene{Input: firstCone}
	su := load(t, s)
	for _, v := range su.Views(s) {
		m, names := model(t, su, s, v), map[shape.Ref]string{}
		for _, label := range m.Labels {
			names[label.Ref] = label.Text + m.Styles[label.Style].Name
		}
		for object, want := range map[shape.Ref]string{"vertex 1,1,1": "$A_{1}$label-1", "vertex 0,1,0": "$B_{0}$label-2"} {
			if names[object] != want {
				t.Errorf("the %s calls %s %q, not %q", v, object, names[object], want)
			}
		}
	}
}

// Two glued edges are a translation apart, so their arrows are equal.
func TestGluedEdgesAreMarkedAlike(t *testing.T) {
	for _, input := range []string{firstPeriodic, "eigencone(x^3-4x+1,++-)", "eigencone(x^3-12x+5)"} {
		s := scene.Scene{Input: input}
		m := model(t, load(t, s), s, scene.DomainView)
		arrows := map[string][]mgl64.Vec3{}
		for _, label := range m.Labels {
			if label.Span.Len() > 0 {
				arrows[label.Text] = append(arrows[label.Text], label.Span)
			}
		}
		for letter, pair := range arrows {
			if len(pair) != 2 || pair[0].Sub(pair[1]).Len() > 1e-6 {
				t.Errorf("%s: the edges %s are %v", input, letter, pair)
			}
		}
		if len(arrows) < 2 {
			t.Errorf("%s has %d pairs", input, len(arrows))
		}
	}
}

func TestMeshOfAKleinSailIsExactAndFacesTheOrigin(t *testing.T) {
	s := scene.Scene{Input: firstCone}
	m, err := load(t, s).Mesh(s)
	if err != nil {
		t.Fatal(err)
	}
	volume := 0.0
	for _, face := range m.Groups[0].Faces {
		var c []mgl64.Vec3
		for _, i := range face {
			c = append(c, cornersOf(t, shape.Ref("vertex "+strings.Join(m.Vertices[i][:], ",")))...)
		}
		volume -= c[0].Dot(c[1].Cross(c[2]))
	}
	if volume != 1+1+3 { // the areas of its faces, which all have the distance 1
		t.Errorf("the integer volume under the sail is %v", volume)
	}
}

func BenchmarkKleinMapDrag(b *testing.B) {
	for name, input := range map[string]string{
		"periodic":   "eigencone(x^3-12x+5)",
		"irrational": "cone((1,sqrt(2),pi),(e,1,sqrt(5)),(-1,sqrt(3),sqrt(7)))",
	} {
		b.Run(name, func(b *testing.B) {
			su, frame := load(b, scene.Scene{Input: input}), 0.0
			for b.Loop() {
				frame++
				sin, cos := math.Sincos(frame / 1000)
				s := movedMap(scene.Scene{Input: input}, 100*sin, 100*cos-100)
				model(b, su, s, scene.MapView)
				model(b, su, s, scene.SolidView)
			}
		})
	}
}
