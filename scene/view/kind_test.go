package view

import (
	"fmt"
	"image/color"
	"slices"
	"strings"
	"testing"

	"farey/scene"
	"farey/scene/internal/views"
)

func TestEveryViewIsDescribed(t *testing.T) {
	var described []scene.View
	for _, k := range Kinds() {
		described = append(described, k.View)
	}
	if got := slices.Compact(described); !slices.Equal(got, scene.Views()) {
		t.Errorf("the table has %v, and scenes may name %v", got, scene.Views())
	}
}

func TestModelsAreAsDescribed(t *testing.T) {
	for _, input := range []string{"5,7", "16,39,42", "3,5,7,11"} {
		s := scene.Scene{Input: input}
		su := load(t, s)
		for _, v := range scene.Views() {
			k, err := su.Kind(v)
			if err != nil {
				continue
			}
			if m := model(t, su, s, k.View); m.Space != k.Space {
				t.Errorf("the %s of %s is in space %d, and is said to be in %d", k.View, input, m.Space, k.Space)
			}
			for _, layer := range k.Layers {
				if title, hint := layer.Describe(); title == "" || hint == "" {
					t.Errorf("the layer %s has no description", layer)
				}
			}
		}
	}
}

func TestEveryViewTellsOfAnUndecidedTie(t *testing.T) {
	if testing.Short() {
		t.Skip("a tie is given up only at the greatest precision")
	}
	for _, input := range []string{"1,sqrt(1+pi)^2-pi,2", "2,2+sqrt(1+pi)^2-pi,4"} {
		s := scene.Scene{Input: input}
		su := load(t, s)
		tie := su.Input.Undecided
		if tie == "" {
			t.Fatalf("%s has no undecided tie", input)
		}
		for _, v := range viewsOfVectors() {
			m, err := su.Model(s, v, 400, 400)
			if err != nil && len(su.Input.Fraction.Elements) > 0 {
				continue // too short for this view
			}
			said := fmt.Sprint(err)
			if err == nil {
				said = strings.Join(m.Notes, " ")
			}
			if !strings.Contains(said, tie) || strings.Contains(said, "1–0") {
				t.Errorf("the %s of %s says %q", v, input, said)
			}
		}
	}
}

func viewsOfVectors() []scene.View {
	return slices.DeleteFunc(scene.Views(), func(v scene.View) bool { return views.First(v).View == "" })
}

func TestPrintThemeIsGreyInEveryView(t *testing.T) {
	s := scene.Scene{Input: "[2;1:0:2:1:1:2:0:1:2:3:1]", Theme: "print"}
	su := load(t, s)
	for _, v := range viewsOfVectors() {
		for _, style := range model(t, su, s, v).Styles {
			for _, c := range []color.NRGBA{style.Fill, style.Stroke} {
				if c.R != c.G || c.G != c.B {
					t.Errorf("in the %s, %s is %v", v, style.Name, c)
				}
			}
		}
	}
}
