package view

import (
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"

	"farey/geom/partition"
	"farey/scene"
	"farey/scene/shape"
)

func labelWithID(m *shape.Model, id string) (shape.Label, bool) {
	i := slices.IndexFunc(m.Labels, func(l shape.Label) bool { return l.ID == id })
	if i < 0 {
		return shape.Label{}, false
	}
	return m.Labels[i], true
}

func TestEveryViewTakesTextsArrowsAndStyles(t *testing.T) {
	for _, input := range []string{"5,7,8", "5,7", "3,5,7,11", "1,0,0", "1,e,pi", "[1;1.5:2]"} {
		su := load(t, scene.Scene{Input: input})
		for _, v := range scene.Views() {
			if _, err := su.Model(scene.Scene{Input: input}, v, 300, 300); err != nil {
				continue
			}
			s := scene.Scene{
				Input:    input,
				TypeSize: 15,
				Texts:    []scene.Note{{View: v, At: "@0.1,0.2", Text: "here"}, {View: v, At: "1,2,2", Text: "there"}},
				Arrows:   []scene.Arrow{{View: v, From: "@0,0", To: "@0.3,0.1"}},
				Styles:   map[string]scene.Style{"edges": {Hidden: true}},
				Looks:    map[string]scene.Style{"vertex e1": {Color: "#010203"}},
			}
			m := model(t, su, s, v)
			if text, ok := labelWithID(m, "text 1"); !ok || m.Styles[text.Style].Size != 15 {
				t.Errorf("the %s of %s lacks its text, or its size", v, input)
			}
			arrows := 0
			for _, shown := range m.Shapes {
				style := m.Styles[shown.Style]
				wantsStyle := shown.Ref == "vertex e1" && shown.Style != 0
				isStyled := MainColor(style).B == 3
				if style.Name == "edge" || style.Name == "inner" || isStyled != wantsStyle {
					t.Errorf("the %s of %s has %q as %+v", v, input, shown.Ref, style)
				}
				if shown.Owner == "arrow 1" {
					arrows++
				}
			}
			if arrows != 1 {
				t.Errorf("the %s of %s has %d arrows", v, input, arrows)
			}
		}
	}
}

func TestFrameHoldsOwnObjects(t *testing.T) {
	const object = "100,700,1600 137,1024,2311 -50,374,844"
	for _, c := range []struct {
		scene scene.Scene
		dots  int
		note  string
	}{
		{scene.Scene{Input: "137,1024,2311"}, 2, ""}, // the third is the pennant
		{scene.Scene{Input: "5,7,8", Frame: scene.TrueFrame}, 3, ""},
		{scene.Scene{Input: "1,0,0"}, 3, ""},
		{scene.Scene{Input: "137,1024,2311", Frame: scene.WholeFrame}, 0, "no place for object 1"},
		{scene.Scene{Input: "137,1024,2311", Range: scene.Range{From: 1, To: 1}}, 0, "far from object 1"},
		{scene.Scene{Input: "[1;1.5:2]"}, 0, "no lattice"},
	} {
		s := c.scene
		s.Objects = []scene.Object{{Vertices: object}}
		m := model(t, load(t, s), s, scene.PolyhedronView)
		dots := 0
		for _, shown := range m.Shapes {
			if shown.Ref == "own "+object && shown.Kind == shape.Dot && m.Points[shown.Points[0]].Len() < 1+1e-9 {
				dots++
			}
		}
		if dots != c.dots || !strings.Contains(strings.Join(m.Notes, " "), c.note) {
			t.Errorf("%s in the frame %q: %d vertices in the unit ball, and notes %q", s.Input, s.Frame, dots, m.Notes)
		}
	}
}

func TestPlacesOnAMapHoldAtAnyZoom(t *testing.T) {
	for _, p := range []scene.Projection{
		{},
		{Chart: scene.AffineChart},
		{Center: "1,e,pi", Zoom: "1e100", Plain: true},
		{Center: "1,e,pi", Zoom: "1e30"},
	} {
		s := scene.Scene{Projection: p}
		su := load(t, s)
		atlas, err := su.Atlas(s, 300, 300)
		if err != nil {
			t.Fatal(err)
		}
		at := partition.Point{X: -130.5, Y: 121} // outside the triangle, if all of that is shown
		s.Texts = []scene.Note{{View: scene.ProjectionView, At: atlas.Place(at), Text: "here"}}
		m, _ := su.Model(s, scene.ProjectionView, 300, 300)
		text, _ := labelWithID(m, "text 1")
		if math.Hypot(text.At[0]-at.X, text.At[1]-at.Y) > 0.1 || su.Check(s) != nil {
			t.Errorf("%+v: the text at %.60s stands at %v", p, s.Texts[0].At, text.At)
		}
	}
}

func TestOneRestyledFaceLeavesTheLegendAlone(t *testing.T) {
	s := scene.Scene{Input: "5,7,8"}
	su := load(t, s)
	swatches := func() (colors []color.NRGBA) {
		m := model(t, su, s, scene.PolyhedronView)
		for _, entry := range su.Parts(m) {
			colors = append(colors, MainColor(m.Styles[entry.Pen]))
		}
		return colors
	}
	before := swatches()
	for _, face := range []string{"face e1 e3 s1", "face s1 s4 s5", "face e2 e3 s2"} {
		s.Looks = map[string]scene.Style{face: {Color: "#FFFF00"}}
		if after := swatches(); !slices.Equal(before, after) {
			t.Errorf("a yellow %s changes the legend from %v to %v", face, before, after)
		}
	}
}
