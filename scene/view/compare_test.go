package view

import (
	"context"
	"slices"
	"strings"
	"testing"

	"farey/geom"
	"farey/scene"
	"farey/scene/shape"
)

func TestComparedAlgorithmsHaveTheirOwnPanes(t *testing.T) {
	s := scene.Scene{Input: "5,7,8", Algorithm: "brun,meester", Step: "2"}
	s.Views = []scene.View{scene.PolyhedronView, scene.FriezeView}
	panes := load(t, s).Panes(s)
	var ids []string
	for _, p := range panes {
		ids = append(ids, p.ID+" "+p.Title)
	}
	want := []string{"polyhedron-brun Brun", "polyhedron-meester Meester", "frieze Meester"}
	if !slices.Equal(ids, want) {
		t.Fatalf("the panes are %q", ids)
	}
	// The step is Brun's, and makes (1,1,1). Meester's has a yard of that size after one step.
	for i, vertices := range []int{3 + 2, 3 + 1} {
		if got := len(principal(model(t, panes[i].Subject, s, scene.PolyhedronView))); got != vertices {
			t.Errorf("%s has %d principal vertices, not %d", panes[i].ID, got, vertices)
		}
	}
}

func TestAClickMakesItsAlgorithmTheActiveOne(t *testing.T) {
	s := scene.Scene{Input: "5,7,8", Algorithm: "meester,brun", Step: "2", Selection: []shape.Ref{"vertex s1"}}
	su := load(t, s)
	brun := su.Compared()[1]
	if lit := brun.Lit(model(t, brun, s, scene.PolyhedronView), s.Selection...); lit != nil {
		t.Error("Meester's selection lights Brun's polyhedron")
	}
	next := brun.Select(s, "vertex s1", "", false)
	// Meester's second step and Brun's third both make (1,2,2).
	if next.Active != "brun" || next.Step != "3" || su.Serves(next) {
		t.Fatalf("the click gives %+v", next)
	}
	// Brun's first move is 2←3.
	if facts := text(load(t, next).Facts(next.Selection...)); !strings.Contains(facts, "(0,1,1)") {
		t.Errorf("the facts are %s", facts)
	}
}

func TestWhatIsMeestersAloneSaysSo(t *testing.T) {
	s := scene.Scene{Input: "5,7,8", Algorithm: "selmer"}
	su := load(t, s)
	for _, v := range []scene.View{scene.FriezeView, scene.PtolemyView, scene.TessellationView} {
		if _, err := su.Model(s, v, 300, 300); err == nil || !strings.Contains(err.Error(), "Meester") {
			t.Errorf("%s: %v", v, err)
		}
	}
	if k, _ := su.Kind(scene.ProjectionView); slices.Contains(k.Layers, scene.Divergence) {
		t.Error("the divergence set is offered")
	}
	for cause, bad := range map[string]scene.Scene{
		"Meester":     s.With(scene.Divergence, true),
		"twice":       {Algorithm: "brun,brun"},
		"euclid":      {Algorithm: "euclid"},
		"not one of":  {Algorithm: "brun", Active: "arp"},
		"coordinates": {Algorithm: "brun", Input: "3,5,7,11"},
	} {
		if _, err := Load(context.Background(), bad, nil); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
	}
}

func TestLeavingMeesterLeavesAScene(t *testing.T) {
	s := scene.Scene{Input: "5,7,8", Step: "5", Views: []scene.View{scene.FriezeView}}.With(scene.Nose, true)
	su := load(t, s)
	for _, a := range geom.Algorithms() {
		next := su.Compare(s, []geom.Algorithm{a})
		other := load(t, next)
		for _, p := range other.Panes(next) {
			model(t, p.Subject, next, p.View)
		}
		if other.Algorithm() != a {
			t.Errorf("%v became %v", a, other.Algorithm())
		}
	}
}

func TestComparedCurvesRunEquallyFar(t *testing.T) {
	s := scene.Scene{Input: "1,e,pi", Algorithm: "selmer,jacobi-perron,brun"}
	su := load(t, s)
	digits := func(su *Subject) int {
		f := su.Input.Fraction
		return len(f.Basis(len(f.Elements))[0].Height().String())
	}
	furthest := su.Compared()[1]
	for _, other := range su.Compared() {
		if gap := digits(other) - digits(furthest); max(gap, -gap) > 2 {
			t.Errorf("%v ends at %d digits, and not %d", other.Algorithm(), digits(other), digits(furthest))
		}
	}
	if count := len(furthest.Input.Fraction.Elements); count != 60 {
		t.Errorf("the one that goes furthest has %d elements", count)
	}
	// A late step stays valid when the others leave.
	s.Step = su.Input.Fraction.Steps().String()
	load(t, su.Compare(s, []geom.Algorithm{su.Algorithm()}))

	s = scene.Scene{Input: s.Input, Algorithm: s.Algorithm, Elements: 30}
	for _, other := range load(t, s).Compared() {
		if count := len(other.Input.Fraction.Elements); count != 30 {
			t.Errorf("%v has %d elements, though 30 were asked for", other.Algorithm(), count)
		}
	}
}
