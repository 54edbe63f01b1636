package view

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"farey/scene"
	"farey/scene/shape"
)

func plotOf(t *testing.T, s scene.Scene) (*Subject, *shape.Model) {
	t.Helper()
	su, err := Load(t.Context(), s, nil)
	if err != nil {
		t.Fatal(err)
	}
	m, err := su.Model(s, scene.ConvergenceView, 600, 400)
	if err != nil {
		t.Fatal(err)
	}
	return su, m
}

// lastOn returns the last piece of an algorithm's curve.
func lastOn(m *shape.Model, algorithm string) shape.Shape {
	for _, s := range slices.Backward(m.Shapes) {
		if s.Kind == shape.Line && strings.HasPrefix(string(s.Ref), "yard "+algorithm+" ") {
			return s
		}
	}
	return shape.Shape{}
}

func TestConvergenceCurvesHaveTheirExponents(t *testing.T) {
	_, m := plotOf(t, scene.Scene{Input: "1,e,pi", Algorithm: "meester,brun", Elements: 5000})
	slope := func(s shape.Shape) float64 { return m.Points[s.Points[1]].Y() / m.Points[s.Points[1]].X() }
	reference := m.Shapes[slices.IndexFunc(m.Shapes, func(s shape.Shape) bool { return s.Layer == "reference" })]
	for algorithm, want := range map[string]float64{"brun": 1.363, "meester": 0.001} {
		if got := 1.5 * slope(lastOn(m, algorithm)) / slope(reference); math.Abs(got-want) > 0.001 {
			t.Errorf("%s is drawn with the exponent %.4f, want %v", algorithm, got, want)
		}
	}
}

func TestClickOnACurveGoesToItsStep(t *testing.T) {
	s := scene.Scene{Input: "137,1024,2311", Algorithm: "meester,brun,jacobi-perron"}
	su, m := plotOf(t, s)
	clicks := 0
	for _, piece := range m.Shapes {
		var name string
		var elements int
		if _, err := fmt.Sscanf(string(piece.Ref), "yard %s %d", &name, &elements); err != nil || piece.Kind != shape.Line {
			continue
		}
		next := su.Select(s, piece.Ref, "", false)
		there, marked := plotOf(t, next)
		if there.Algorithm().Name() != name || there.Step(next).Cmp(there.Input.Fraction.StepsTo(elements)) != 0 {
			t.Fatalf("%s leads to step %s of %v", piece.Ref, next.Step, there.Algorithm())
		}
		isRing := func(s shape.Shape) bool { return s.Layer == "step" && s.Ref == piece.Ref }
		if !slices.ContainsFunc(marked.Shapes, isRing) {
			t.Fatalf("%s is not marked after a click", piece.Ref)
		}
		facts := su.Facts(piece.Ref)
		if len(facts) < 4 || !strings.HasPrefix(facts[0].Value, there.Algorithm().Title()) {
			t.Fatalf("%s has the facts %v", piece.Ref, facts)
		}
		clicks++
	}
	if clicks < 30 {
		t.Errorf("only %d pieces can be clicked", clicks)
	}
}

// On (1,√2,10) Meester's algorithm never moves mast C. Selmer's comes to a remainder in which
// one coordinate rests. Brun's drops a mast, and goes on as Euclid's does, with the exponent 2.
func TestCaptionExplainsFlatAndSteepCurves(t *testing.T) {
	for _, c := range []struct{ input, algorithm, want string }{
		{"1,sqrt(2),10", "meester", "Meester: mast C has rested from the start"},
		{"1,sqrt(2),10", "selmer", "has rested since element"},
		{"1,sqrt(2),10", "brun", "rationally independent"},
		{"1,cbrt(2),cbrt(4)", "selmer", ""},
		{"[(1)]", "meester", ""},
	} {
		_, m := plotOf(t, scene.Scene{Input: c.input, Algorithm: c.algorithm})
		if !strings.Contains(m.Excerpt, c.want) || c.want == "" && strings.Contains(m.Excerpt, "rested") {
			t.Errorf("%s under %s has the caption %q", c.input, c.algorithm, m.Excerpt)
		}
	}
}
