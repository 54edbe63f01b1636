package app

import (
	"context"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"farey/render"
	"farey/render/internal/app/figure"
	"farey/render/internal/flat"
	"farey/render/internal/page"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/view"
)

func (u *user) figure() *figure.Mode { return u.shell.Mode.(*figure.Mode) }

// onPage returns where the figure mode shows the first label with a text, if it does.
func (u *user) onPage(text string) (at flat.Point, shown bool) {
	picture := u.figure().Picture()
	for _, s := range picture.Shapes {
		if s.Kind == flat.Text && s.Text.String() == text {
			return u.figure().InWindow(picture.Bounds(&s).Center()), true
		}
	}
	return at, false
}

// exportsWhatIsSeen exports a figure, draws the scene that the file carries, and compares
// that with the page in the window, shape by shape.
func (u *user) exportsWhatIsSeen(what string) {
	u.t.Helper()
	os.Remove("f.svg")
	u.press(widget.Shortcut('e'))
	u.fill("name", "f.svg")
	file, err := os.Open("f.svg")
	if err != nil {
		u.t.Fatal(err)
	}
	defer file.Close()
	s, err := render.ReadScene("f.svg", file)
	if err != nil {
		u.t.Fatal(err)
	}
	subject, _ := view.Load(context.Background(), s, nil)
	layout, _ := page.LayOut(subject, s, []scene.Scene{s})
	written, _, _ := layout.Draw(s)
	want(u.t, what+": the file is the page", written.Equal(u.figure().Picture()), true)
}

func TestFigureModeShowsWhatIsExported(t *testing.T) {
	slow(t)
	t.Chdir(t.TempDir())
	u := sit(t, scene.Scene{Input: "11,17,29"})
	u.use("Figure")
	u.exportsWhatIsSeen("at first")

	u.fill("Width", "12cm")
	u.fill("Font size", "8")
	want(t, "width", math.Round(u.figure().Picture().Size.X/flat.Centimetre*100), 1200)
	want(t, "type", u.scene().TypeSize, 8)
	u.fill("Font size", "400")
	want(t, "after a refusal", u.scene().TypeSize, 8)
	u.press(widget.Escape)

	from, _ := u.onPage("C0")
	to := from.Add(flat.Pt(12, -25))
	u.move(from)
	u.button(&u.in.Primary, true)
	u.move(to)
	u.move(to)
	held, _ := u.onPage("C0")
	wantNear(t, "a label in the hand", held, to, 1)
	u.button(&u.in.Primary, false)
	u.rest()
	u.use("Add", "Text")
	u.clickAt(from.Add(flat.Pt(0, -150)))
	u.fill("label", "here")
	_, shown := u.onPage("here")
	want(t, "the text is on the page", shown, true)
	u.exportsWhatIsSeen("edited")

	u.press(widget.Escape)
	want(t, "left", u.shell.Mode == nil, true)
}

func TestCropKeepsWhatWasInItsBox(t *testing.T) {
	slow(t)
	t.Chdir(t.TempDir())
	for _, v := range []scene.View{scene.PolyhedronView, scene.ProjectionView} {
		u := sit(t, scene.Scene{Input: "5,7,8", Views: []scene.View{v}}.With(scene.Insets, false))
		u.use("Figure")
		kept, _ := u.onPage("A1")
		u.use("Crop", "Draw a crop")
		u.dragAlong(kept.Sub(flat.Pt(100, 50)), kept, kept.Add(flat.Pt(100, 50)))
		want(t, "aspect", u.scene().Figure.Aspect, 0.5)
		_, hasKept := u.onPage("A1")
		_, hasFar := u.onPage("B0")
		want(t, string(v)+" has A1 and not B0", hasKept && !hasFar, true)
		u.exportsWhatIsSeen("cropped")

		u.use("Crop", "Show all")
		_, hasFar = u.onPage("B0")
		want(t, "whole again", hasFar, true)
	}
}

func TestFigureOfADarkWindowIsLight(t *testing.T) {
	slow(t)
	t.Chdir(t.TempDir())
	isLight := func(u *user) bool { return u.figure().Picture().Paper.G > 200 }
	u := sit(t, first)
	u.use("Scene", "Dark theme", "Figure")
	want(t, "the window is dark", u.ui.Paper.G < 60, true)
	want(t, "the page is light", isLight(u), true)
	u.exportsWhatIsSeen("light")
	u.use("Theme", "Dark figure")
	want(t, "the page is light", isLight(u), false)

	old, _ := scene.Decode([]byte(`{"version": 1, "input": "5,7,8", "theme": "dark"}`))
	u = sit(t, old)
	u.use("Figure")
	want(t, "the page of a dark scene of version 1 is light", isLight(u), false)
}

func TestWheelEnlargesThePageAndLeavesTheFigure(t *testing.T) {
	u := sit(t, scene.Scene{Input: "5,7,8"})
	u.use("Figure")
	before := u.scene()
	pointed, _ := u.onPage("C0")
	other, _ := u.onPage("A0")
	u.move(pointed)
	scroll := func(notches float64) {
		u.in.Wheel.Y = notches
		u.rest()
	}
	scroll(6)
	pointedNow, _ := u.onPage("C0")
	otherNow, _ := u.onPage("A0")
	wantNear(t, "the way between two labels", otherNow.Sub(pointedNow), other.Sub(pointed).Mul(math.Pow(1.2, 6)), 1)
	want(t, "the scene is the same", u.scene().Equal(before), true)
	scroll(-9)
	pointedNow, _ = u.onPage("C0")
	wantNear(t, "the label, on the whole page again", pointedNow, pointed, 0.01)
}

func TestInsetsAreHiddenByPointing(t *testing.T) {
	u := sit(t, scene.Scene{Input: "137,452,871"})
	u.use("Figure")
	u.fill("Width", "8")
	want(t, "a bare width", u.scene().Figure.Width, "8cm")
	size := u.figure().Picture().Size
	u.tap(&u.in.Secondary, u.figure().InWindow(flat.Pt(size.X/2-30, size.Y-40)))
	u.use("Hide the insets")
	want(t, "insets", u.doc.Shows(scene.Insets), false)
	u.tap(&u.in.Secondary, u.figure().InWindow(flat.Pt(size.X/2, 60)))
	u.use("Show what is hidden")
	want(t, "insets again", u.doc.Shows(scene.Insets), true)
}

func TestFigureOfAWidePaneHasTheWindowsScale(t *testing.T) {
	deep := scene.Projection{Center: "314159,271828,577215", Zoom: "100", Widening: "4,0,1"}
	u := sit(t, scene.Scene{Views: []scene.View{scene.ProjectionView}, Projection: deep})
	scales := func(picture *flat.Picture) (texts []string) {
		for _, s := range picture.Shapes {
			if s.Kind == flat.Text && strings.HasPrefix(s.Text.String(), "×") {
				texts = append(texts, s.Text.String())
			}
		}
		return texts
	}
	u.resize(1280, 720)
	inWindow := scales(&u.pane(scene.ProjectionView).Projector.Picture)
	want(t, "rows of the scale", len(inWindow), 2)
	u.use("Figure")
	want(t, "in the figure", fmt.Sprint(scales(u.figure().Picture())), fmt.Sprint(inWindow))
}
