package view

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/shape"
)

// onGasket is a point of the gasket: each of its masts keeps moving.
const onGasket = "[(2:1:3:1)]"

// unclipped returns where a direction is in an atlas's plane.
func unclipped(a *Atlas, v geom.Vector) partition.Point {
	at, _ := a.chart.Unclipped(v)
	return at
}

func apart(p, q partition.Point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }

// Between two frames no corner of the pane may move much further than a plain zoom would move it.
func checkSmooth(t *testing.T, before, after *Atlas) {
	t.Helper()
	const paneDiagonal, slack = 540, 3
	most := slack * paneDiagonal * math.Abs(math.Pow(10, after.Zoom()-before.Zoom())-1)
	for _, corner := range []partition.Point{{X: 170, Y: 210}, {X: -170, Y: 210}, {X: 170, Y: -210}, {X: -170, Y: -210}} {
		if moved := apart(corner, unclipped(after, before.chart.At(corner))); moved > most {
			t.Fatalf("at the power %.2f a corner moves by %.0f points", after.Zoom(), moved)
		}
	}
}

func TestDiveHoldsItsPointAndComesBackToThePlainTriangle(t *testing.T) {
	const power, frames = 0.0625, 96
	for _, algorithm := range []string{"meester", "brun"} {
		s := scene.Scene{Algorithm: algorithm}
		atlas := atlasOf(t, s)
		dive := atlas.DiveAt(partition.Point{X: -8, Y: -70}, 8)
		place, chosen := dive.Held()
		turn := func(power float64) {
			s.Projection = dive.Zoomed(atlas, power)
			next := atlasOf(t, s)
			checkSmooth(t, atlas, next)
			if moved := apart(place, unclipped(next, atlas.chart.At(place))); moved > 0.1 && next.Zoom() > 1 {
				t.Fatalf("%s: at the power %.2f the held point moves by %.2f points", algorithm, next.Zoom(), moved)
			}
			atlas = next
		}
		for range frames {
			turn(power)
		}
		if !chosen || atlas.chart.Window.Widening == nil {
			t.Errorf("%s: the dive ends at %+v", algorithm, s.Projection)
		}
		for range frames {
			turn(-power)
		}
		if s.Projection != (scene.Projection{}) {
			t.Errorf("%s: zooming out ends at %+v", algorithm, s.Projection)
		}
	}
}

func TestTrueProportionsStayThroughADive(t *testing.T) {
	s := scene.Scene{Projection: scene.Projection{Plain: true}}
	dive := atlasOf(t, s).DiveAt(partition.Point{X: -8, Y: -70}, 8)
	for _, power := range []float64{3, 9, -12} {
		s.Projection = dive.Zoomed(atlasOf(t, s), power)
		if !s.Projection.Plain || atlasOf(t, s).chart.Window.Widening != nil {
			t.Errorf("the projection has become %+v", s.Projection)
		}
	}
}

// The triangle of level 0 around (10,1,2) has the corner (1,0,0). That of level 1 is centred on (1,1,1).
func TestInsideADivergenceTriangleTheWayOutIsOffered(t *testing.T) {
	for center, words := range map[string]string{
		"10,1,2":   "level $0$. The lines fan out from the vertex $(1,0,0)$",
		"20,21,23": "level $1$. The lines fan out from the vertex $(1,1,1)$",
	} {
		s := scene.Scene{Projection: scene.Projection{Center: center, Zoom: "1e9", Plain: true}}
		if got := atlasOf(t, s).OffGasket(); !strings.Contains(got, words) {
			t.Errorf("at %s it says %q", center, got)
		}
		s.Projection = atlasOf(t, s).NearestGasket()
		if there := atlasOf(t, s); there.OffGasket() != "" || there.Zoom() != 9 {
			t.Errorf("from %s the nearest gasket is %+v", center, s.Projection)
		}
	}
}

func TestChartOfACentreAndAZoom(t *testing.T) {
	for _, c := range []struct {
		version      int
		center, want string
	}{
		{3, onGasket, "Widened"},
		{3, "1,sqrt(2),10", "Stretched"},
		{2, onGasket, "Stretched"},
		{1, onGasket, ""},
	} {
		text := fmt.Sprintf(`{"version": %d, "projection": {"center": %q, "zoom": "1e12"}}`, c.version, c.center)
		s, err := scene.Decode([]byte(text))
		if err != nil {
			t.Fatal(err)
		}
		caption := model(t, load(t, s), s, scene.ProjectionView).Excerpt
		if got, _, _ := strings.Cut(caption, " "); got != c.want {
			t.Errorf("%s has the caption %q", text, caption)
		}
	}
}

func TestFilmLeadsSmoothlyFromTheWholeTriangleToTheCentre(t *testing.T) {
	const frames = 80
	for _, center := range []string{onGasket, "1,e,pi"} {
		s := scene.Scene{Projection: scene.Projection{Center: center, Zoom: "1e5"}}
		film, err := load(t, s).Film(s)
		if err != nil {
			t.Fatal(err)
		}
		atlas := atlasOf(t, scene.Scene{})
		s.Projection = film.At(0)
		if corner := geom.NewVector(1, 0, 0); apart(unclipped(atlas, corner), unclipped(atlasOf(t, s), corner)) > 0.01 {
			t.Errorf("%s: the film begins at %+v", center, s.Projection)
		}
		for i := 1; i <= frames; i++ {
			s.Projection = film.At(film.Zoom * float64(i) / frames)
			next := atlasOf(t, s)
			checkSmooth(t, atlas, next)
			atlas = next
		}
		if s.Projection.Center != center || atlas.Zoom() != 5 {
			t.Errorf("%s: the film ends at %+v", center, s.Projection)
		}
	}
}

// In the inset the corners of the step's first yard stand apart, however small that is.
func TestInsetFollowsTheStep(t *testing.T) {
	s := scene.Scene{Input: "314159,271828,577215"}
	su := load(t, s)
	for step := range su.Input.Fraction.Steps().Int64() {
		s.Step = fmt.Sprint(step + 1)
		m := su.YardInset(s)
		var dots []mgl64.Vec3
		for _, x := range m.Shapes {
			if x.Kind == shape.Dot && strings.HasPrefix(string(x.Ref), "vertex") {
				dots = append(dots, m.Points[x.Points[0]])
			}
		}
		farFromFirst := func(at mgl64.Vec3) bool { return at.Sub(dots[0]).Len() > InsetSide/4 }
		if !strings.Contains(m.Excerpt, "$"+s.Step+"$") || !slices.ContainsFunc(dots, farFromFirst) {
			t.Errorf("at step %s the inset %q has the vertices %v", s.Step, m.Excerpt, dots)
		}
	}
	if s := (scene.Scene{Input: "[1;1.5:2]"}); load(t, s).YardInset(s) != nil {
		t.Error("a yard of real elements is shown as a cell")
	}
}
