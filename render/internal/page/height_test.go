package page

import (
	"math/rand/v2"
	"strings"
	"testing"

	"farey/render/internal/flat"
	"farey/scene"
)

// The aim is 18 cm, but a polyhedron with many labels keeps the height that they need.
func TestTwoViewsFitAColumn(t *testing.T) {
	r := rand.New(rand.NewPCG(6, 0))
	inputs := []string{"5,7,8", "1,sqrt(2),10"}
	for digits := 2; digits <= 9 && !testing.Short(); digits++ {
		inputs = append(inputs, randomVector(r, digits))
	}
	for _, input := range inputs {
		s := sceneOf(input, scene.PolyhedronView, scene.ProjectionView)
		s.Figure.Width = "8cm"
		f := draw(t, s)
		if height := f.picture.Size.Y / flat.Centimetre; height > 20 || strings.Contains(f.notes, "fits a page") {
			t.Errorf("%s is %.1f cm high, with the notes %q", input, height, f.notes)
		}
	}
}

func TestAFigureThatFitsNoPageSaysSo(t *testing.T) {
	s := sceneOf("211,307,401", scene.PolyhedronView, scene.ProjectionView, scene.PrismView, scene.SailsView,
		scene.FriezeView)
	s.Figure.Width = "8cm"
	if f := draw(t, s); f.picture.Size.Y <= textHeight || !strings.Contains(f.notes, "fits a page") {
		t.Errorf("it is %.0f pt high, with the notes %q", f.picture.Size.Y, f.notes)
	}
}

func TestNoLineIsThinnerThanAsked(t *testing.T) {
	for _, c := range []struct {
		theme       string
		asked, want float64
	}{{"print", 0, 0.3}, {"light", 0.5, 0.5}} {
		s := sceneOf("5,7,8", scene.PolyhedronView, scene.ProjectionView)
		s.Theme, s.Figure.MinLine = c.theme, c.asked
		picture := draw(t, s).picture
		thinnest := 1.0
		for i := range picture.Shapes {
			if _, stroke := picture.Colors(&picture.Shapes[i]); stroke.A > 0 {
				thinnest = min(thinnest, picture.Styles[picture.Shapes[i].Style].Width)
			}
		}
		if thinnest != c.want {
			t.Errorf("in the %s theme the thinnest line has %g pt, want %g", c.theme, thinnest, c.want)
		}
	}
}
