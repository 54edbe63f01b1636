package view

import (
	"cmp"
	"slices"
	"strings"
	"testing"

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

func TestLongRealFractionOpensWholeAndSlidesInAnAffineFrame(t *testing.T) {
	for _, input := range []string{"[1;1.5:2:1.5:2:1.5:2:1.5:2:1.5:2]", "[7;1.77:0:9:3:0:2 |_2 0:1151]"} {
		s := scene.Scene{Input: input}
		su := load(t, s)
		m := model(t, su, s, scene.PolyhedronView)
		if !su.src.InWholeFrame(s) || labelled(m, su.ElementText(2)).Text == "" {
			t.Errorf("%s is not whole, with its real length on the mast", input)
		}
		s = su.Tune(s, 2, 1.3, false)
		if su = load(t, s); su.src.InWholeFrame(s) || s.Range.From > 2 || s.Range.To < 2 {
			t.Errorf("%s is slid in the range %v", input, s.Range)
		}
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
