package view

import (
	"cmp"
	"slices"
	"strings"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
	"farey/scene/shape"
)

func TestPeriodIsFound(t *testing.T) {
	for input, want := range map[string][2]int{"1,sqrt(2),10": {2, 3}, "[(1)]": {1, 1}, "5,7,8": {}, "1,e,pi": {}} {
		if from, length, _ := load(t, scene.Scene{Input: input}).Period(); [2]int{from, length} != want {
			t.Errorf("%s: the period has %d elements from %d, want %v", input, length, from, want)
		}
	}
}

func TestTune(t *testing.T) {
	for _, c := range []struct {
		input    string
		element  int
		value    float64
		released bool
		want     string
	}{
		{"5,7,8", 2, 1.504, false, "[1;1.5:2 |_2 1]"},
		{"5,7,8", 2, 2, false, "[1;2.01:2 |_2 1]"},
		{"[1;1.5:pi]", 2, 2.03, true, "[1;2:pi]"},
		{"[1;1.5:2]", 2, -1, true, "[1;0:2]"},
		{"[1;1.5:2]", 3, 0, true, "[1;1.5:0.01]"},
		{"5,7", 1, 0.5, true, "[0.5;2:2]"},
		{"1,e,pi", 1, 0.5, true, "1,e,pi"},
	} {
		s := scene.Scene{Input: c.input}
		su := load(t, s)
		next := su.Tune(s, c.element, c.value, c.released)
		if next.Input != c.want || load(t, next).Input.Fraction.Dim != su.Dim() {
			t.Errorf("%s: got %s in dimension %d, want %s", c.input, next.Input, next.Dim, c.want)
		}
	}
}

func labelled(m *shape.Model, text string) shape.Label {
	i := slices.IndexFunc(m.Labels, func(l shape.Label) bool { return l.Text == text })
	if i < 0 {
		return shape.Label{}
	}
	return m.Labels[i]
}

func TestSlidingAnElementIsSmooth(t *testing.T) {
	s := scene.Scene{Input: "[1;1:2:1]"}
	var before *shape.Model
	for value := 0.5; value < 3; value += 0.05 {
		s = load(t, s).Tune(s, 2, value, false)
		su := load(t, s)
		m := model(t, su, s, scene.PolyhedronView)
		if labelled(m, su.ElementText(2)).Text == "" {
			t.Fatalf("%s: no mast bears %s", s.Input, su.ElementText(2))
		}
		before = cmp.Or(before, m)
		for _, name := range []string{"$A_{0}$", "$B_{1}$", "$A_{2}$"} {
			if labelled(m, name).At.Sub(labelled(before, name).At).Len() > 0.1 {
				t.Fatalf("%s: the picture jumps at %s", s.Input, name)
			}
		}
		before = m
	}
}

func TestLongRealFractionOpensWholeAndSlidesThere(t *testing.T) {
	for _, input := range []string{"[1;1.5:2:1.5:2:1.5:2:1.5:2:1.5:2]", "[7;1.77:0:9:3:0:2 |_2 0:1151]"} {
		s := scene.Scene{Input: input}
		su := load(t, s)
		m := model(t, su, s, scene.PolyhedronView)
		if !su.src.InWholeFrame(s) || labelled(m, su.ElementText(2)).Text == "" {
			t.Errorf("%s is not whole, with its real length on the mast", input)
		}
		if s = su.Tune(s, 2, 1.3, false); !load(t, s).src.InWholeFrame(s) {
			t.Errorf("%s leaves the whole frame when it is slid", input)
		}
	}
}

// A first small turn of the slider leaves each view in its place, and each vertex near its own.
func TestSlidingKeepsThePicture(t *testing.T) {
	const farthest = 0.25 // in the unit ball
	for _, input := range []string{"211,307,401", "5,7,8", "314159,271828,577215"} {
		s := scene.Scene{Input: input}
		su := load(t, s)
		before := principal(model(t, su, s, scene.PolyhedronView))
		for k, e := range su.Input.Fraction.All() {
			value, _, _ := su.Dial(k)
			if e.Count.Sign() == 0 {
				continue
			}
			next := su.Tune(s, k, value-0.05, false)
			slid := load(t, next)
			if got, want := slid.Views(next), su.Views(s); !slices.Equal(got, want) {
				t.Errorf("%s has the views %v, want %v", next.Input, got, want)
			}
			after := principal(model(t, slid, next, scene.PolyhedronView))
			for name, at := range before {
				if there, drawn := after[name]; !drawn || there.Sub(at).Len() > farthest {
					t.Errorf("%s: %s moves from %v to %v", next.Input, name, at, there)
				}
			}
		}
	}
}

// For [1;1.5:2], B₁ is (3/2,5/2,3). Its direction is that of the pennant of (3,5,6).
func TestProjectionHasThePathOfRealElements(t *testing.T) {
	vertex := func(input string, name shape.Ref) mgl64.Vec3 {
		s := scene.Scene{Input: input}
		m := model(t, load(t, s), s, scene.ProjectionView)
		i := slices.IndexFunc(m.Shapes, func(x shape.Shape) bool { return x.Ref == name })
		return m.Points[m.Shapes[i].Points[0]]
	}
	steps := load(t, scene.Scene{Input: "3,5,6"}).Input.Fraction.Steps()
	want := vertex("3,5,6", shape.Ref("vertex s"+steps.String()))
	if got := vertex("[1;1.5:2]", "vertex s3"); got.Sub(want).Len() > 1e-6 {
		t.Errorf("B1 is at %v, want %v", got, want)
	}
}

func TestRealElementsHaveNoIntegerInvariants(t *testing.T) {
	s := scene.Scene{Input: "[1;1.5:2]"}
	su := load(t, s)
	for _, x := range model(t, su, s, scene.PolyhedronView).Shapes {
		for _, f := range su.Facts(x.Ref, x.Owner) {
			if strings.Contains(f.Name, "integer") && !strings.HasPrefix(string(x.Ref), "point") {
				t.Errorf("%s has an %s", x.Ref, f.Name)
			}
		}
	}
	if got := su.Facts("vertex s3")[1].Whole; got != "(3/2,5/2,3)" {
		t.Errorf("B1 is %s", got)
	}
}

// A click on any cell of the map selects two faces whose matrix has the number that the cell shows.
func TestPtolemyMapLeadsToItsMatrices(t *testing.T) {
	s := scene.Scene{Input: "[2;1:0:2:1:1:2:0:1:2:3:1]"}
	su := load(t, s)
	cells := 0
	for _, l := range model(t, su, s, scene.PtolemyView).Labels {
		if !strings.HasPrefix(string(l.Ref), "faces") {
			continue
		}
		cells++
		next := su.Select(s, l.Ref, "", false)
		facts := su.Facts(next.Selection...)
		i := slices.IndexFunc(facts, func(f shape.Fact) bool { return f.Name == "determinant" })
		if err := su.Check(next); err != nil || i < 0 || facts[i].Value != l.Text {
			t.Fatalf("%s shows %s, and has the facts %v (%v)", l.Ref, l.Text, facts, err)
		}
	}
	if cells < 100 {
		t.Errorf("the map has %d cells", cells)
	}
}
