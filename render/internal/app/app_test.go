package app

import (
	"bytes"
	"fmt"
	"image/color"
	"io"
	"math"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

var first = scene.Scene{Input: "5,7,8"}

func want[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func TestBadInputKeepsThePicture(t *testing.T) {
	u := sit(t, first)
	u.fill("input", "5,-7,8")
	want(t, "input", u.scene.Input, "5,7,8")
	want(t, "error names the cause", strings.Contains(u.bar.input.Error, `"-7"`), true)
	u.fill("input", "(16, 39, 42)")
	want(t, "title", u.Title(), "(16, 39, 42) – farey")
	want(t, "error", u.bar.input.Error, "")
	u.press(widget.Shortcut('z'))
	want(t, "field after undo", u.bar.input.Text(), "5,7,8")
	u.press(widget.Shortcut('y'))
	want(t, "input after redo", u.scene.Input, "(16, 39, 42)")
}

func TestFieldsEditAndKeepTheKeys(t *testing.T) {
	u := sit(t, first)
	u.use("input")
	u.press(widget.Home, widget.Right)
	u.typeIn("p? fl1")
	u.press(widget.Shortcut('e'))
	want(t, "text", u.bar.input.Text(), "5p? fl1,7,8")
	want(t, "nothing fired", u.scene.Equal(first) && u.dialog == nil && !u.stepper.playing, true)
	u.in.Shift = true
	u.press(widget.Home, widget.Right)
	u.in.Shift = false
	u.press(widget.Shortcut('x'))
	want(t, "cut", u.clipboard, "p? fl1")
	u.clipboard = "5\r\n"
	u.press(widget.Shortcut('v'), widget.Enter)
	want(t, "input", u.scene.Input, "55,7,8")
	u.press(widget.Enter, widget.Up)
	want(t, "history", u.bar.input.Text(), "5,7,8")
	u.press(widget.Escape)
	u.clipboard = `$(6,\,14,\,15)$`
	u.press(widget.Shortcut('v'))
	want(t, "pasted", u.subject.Input.Fraction.String(), "[2;1:2 |_2 0:2]")
}

// The vertex is found by its colour among the pixels, as the eye would.
func TestPickingAtEveryDisplayScale(t *testing.T) {
	for _, scale := range []float64{1, 1.5, 2} {
		u := sit(t, scene.Scene{Input: "1,1,1", Styles: map[string]scene.Style{"vertex-2": {Fill: "#FF00FF"}}})
		u.in.Scale = scale
		u.rest()
		want(t, "width", u.Pixels().Rect.Dx(), int(Width*scale))
		for _, v := range u.views() {
			box, sum, count := u.pane(v).box, flat.Point{}, 0.0
			for y := int(box.Min.Y * scale); y < int(box.Max.Y*scale); y++ {
				for x := int(box.Min.X * scale); x < int(box.Max.X*scale); x++ {
					if c := u.Pixels().RGBAAt(x, y); c.R > 200 && c.G < 130 && c.B > 200 {
						sum, count = sum.Add(flat.Pt(float64(x)+0.5, float64(y)+0.5)), count+1
					}
				}
			}
			u.clickAt(sum.Mul(1 / count / scale))
			want(t, fmt.Sprint(v, " at ", scale), fmt.Sprint(u.scene.Selection), "[vertex e2]")
			for _, other := range u.views() {
				want(t, "lit in the "+string(other), slices.Contains(u.pane(other).projector.Selected, true), true)
			}
			u.move(flat.Point{})
			u.press(widget.Escape)
		}
	}
}

func TestWheelZoomsAtThePointer(t *testing.T) {
	for _, v := range []scene.View{scene.PolyhedronView, scene.ProjectionView} {
		var spans []float64
		for _, events := range []int{1, 100} {
			u := sit(t, first)
			at, span := u.dot(v, "vertex s1"), u.dot(v, "vertex s1").Sub(u.dot(v, "vertex s2")).Len()
			u.move(at)
			for range events {
				u.in.Wheel.Y = 1 / float64(events)
				u.tick(time.Millisecond)
			}
			u.rest()
			if drift := u.dot(v, "vertex s1").Sub(at).Len(); drift > 0.1 {
				t.Errorf("the %s drifts by %v", v, drift)
			}
			spans = append(spans, u.dot(v, "vertex s1").Sub(u.dot(v, "vertex s2")).Len()/span)
		}
		if spans[0] < 1.2 || math.Abs(spans[1]/spans[0]-1) > 1e-4 {
			t.Errorf("one notch zooms the %s by %v, and a hundred hundredths by %v", v, spans[0], spans[1])
		}
	}
}

func TestCamera(t *testing.T) {
	u := sit(t, first)
	p := u.pane(scene.PolyhedronView)
	corner, home := p.box.Min.Add(flat.Pt(20, 20)), u.dot(p.view, "vertex s5")
	u.dragAlong(corner, corner.Add(flat.Pt(20, 0)), corner.Add(flat.Pt(50, 0)))
	want(t, "turn", math.Round(math.Remainder(p.model().Home[0]-u.scene.Cameras[p.view].Angles.Azimuth, 360)), 20)
	want(t, "undo steps", len(u.history.past), 1)
	at := u.dot(p.view, "vertex s2")
	u.tap(&u.in.Primary, at)
	u.clickAt(at)
	want(t, "recentred, with nothing selected", u.dot(p.view, "vertex s2").Sub(p.box.Center()).Len() < 0.1 && u.scene.Selection == nil, true)
	u.use("Look", "Along the ray")
	want(t, "pennant on the origin", u.dot(p.view, "vertex s5").Sub(u.dot(p.view, "point 0,0,0")).Len() < 0.1, true)
	u.typeIn("r")
	want(t, "reset", u.dot(p.view, "vertex s5"), home)
}

func TestChangeOfFrameStartsWhereThePictureWas(t *testing.T) {
	u := sit(t, scene.Scene{Input: "16,39,42"})
	before := u.dot(scene.PolyhedronView, "vertex s3")
	u.in.Typed = []rune("f")
	u.tick(time.Millisecond)
	start := u.dot(scene.PolyhedronView, "vertex s3")
	u.rest()
	if end := u.dot(scene.PolyhedronView, "vertex s3"); u.scene.Frame != scene.TrueFrame || start.Sub(before).Len() > 0.5 || end.Sub(before).Len() < 20 {
		t.Errorf("in the %s frame the vertex goes from %v by %v to %v", u.scene.Frame, before, start, end)
	}
}

func TestSteppingAndTravel(t *testing.T) {
	u := sit(t, first)
	u.press(widget.Left, widget.Left)
	want(t, "step", u.scene.Step, "3")
	u.spot("element 1")
	u.typeIn(" ")
	want(t, "step after playing", u.scene.Step, "")
	u.use("Forms", "[1;1:2 |_2 0:1]")
	want(t, "extended", u.scene.Input, "[1;1:2 |_2 0:1]")
	u.use("Examples", "Seventeen digits", "element 9")
	want(t, "range", u.scene.Range, scene.Range{From: 9, To: 9})
	u.fill("step", "150")
	want(t, "range and step", fmt.Sprint(u.scene.Range, " ", u.scene.Step), "{6 7} 150")
	u.use("Examples", "The tribonacci vector", "More")
	want(t, "elements", len(u.subject.Input.Fraction.Elements), 120)
}

func TestBrowsing(t *testing.T) {
	u := sit(t, first)
	v := scene.ProjectionView
	a, b, c := u.dot(v, "vertex e1"), u.dot(v, "vertex e2"), u.dot(v, "vertex e3")
	at := func(x, y, z float64) flat.Point { return a.Mul(x).Add(b.Mul(y)).Add(c.Mul(z)).Mul(1 / (x + y + z)) }
	u.clickAt(at(3, 1, 2).Add(flat.Pt(1.5, -1)))
	want(t, "clicked", u.scene.Input, "3,1,2")
	u.move(at(3, 1, 2))
	u.button(&u.in.Primary, true)
	u.move(at(1, 4, 2))
	want(t, "while dragging", u.scene.Input, "1,4,2")
	u.button(&u.in.Primary, false)
	u.use("Select")
	u.clickAt(at(5, 1, 4))
	want(t, "face", fmt.Sprint(u.scene.Selection), "[face e1 e3 s1]")
	u.clickAt(at(5, 1, 4))
	want(t, "its simplex", fmt.Sprint(u.scene.Selection), "[simplex s1 s1]")
	u.use("Cell")
	u.clickAt(at(8, 5, 11))
	want(t, "cell", strings.HasPrefix(u.scene.Projection.Cell, "[0;1"), true)
	u.use("whole", "Projection")
	want(t, "cell after the trail", u.scene.Projection.Cell, "")
	u.fill("Go to", "[(1)]")
	u.fill("Zoom", "1e30")
	want(t, "place", u.scene.Projection, scene.Projection{Center: "[(1)]", Zoom: "1e30"})
	want(t, "the path reaches it", len(u.subject.Input.Fraction.Elements) > 100, true)
	u.use("Point")
	u.clickAt(u.pane(v).box.Center().Add(flat.Pt(-83, -121)))
	shown := u.status.value.shown // the tribonacci point takes 2.52 elements for each power of ten
	want(t, fmt.Sprint("the click lies in ", shown), shown.From > 68 && shown.To < 86 && u.subject.Input.Fraction.Complete, true)
}

func TestLabelsCanBeMovedRenamedAndHidden(t *testing.T) {
	u := sit(t, first)
	p := u.pane(scene.PolyhedronView)
	find := func(text string) flat.Point {
		i := slices.IndexFunc(p.projector.Picture.Shapes, func(s flat.Shape) bool { return s.Kind == flat.Text && s.Text.String() == text })
		return p.projector.Picture.Bounds(&p.projector.Picture.Shapes[i]).Center().Mul(p.zoom).Add(p.box.Min)
	}
	from := find("C1")
	u.dragAlong(from, from.Add(flat.Pt(30, -40)))
	want(t, "moved", find("C1").Sub(from).Sub(flat.Pt(30, -40)).Len() < 0.5, true)
	u.tap(&u.in.Secondary, find("C1"))
	u.use("Rename the label…")
	u.typeIn("tip")
	u.press(widget.Enter)
	u.tap(&u.in.Secondary, find("tip"))
	u.use("Hide the label")
	l := u.scene.Labels["polyhedron s4"]
	want(t, "saved", u.scene.Labels["s4"].Text == "tip" && l.Hidden && l.Offset != nil, true)
}

func TestFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	u := sit(t, scene.Scene{Input: "5,7,8", Selection: []shape.Ref{"vertex s2"}})
	os.WriteFile("a.svg", []byte("mine"), 0o666)
	u.press(widget.Shortcut('e'))
	u.fill("name", "a.svg")
	u.use("Cancel")
	data, _ := os.ReadFile("a.svg")
	want(t, "after declining", string(data), "mine")
	u.use("Export", "Replace")
	data, _ = os.ReadFile("a.svg")
	want(t, "after agreeing", bytes.HasPrefix(data, []byte("<?xml")), true)
	u.press(widget.Shortcut('s'), widget.Enter)
	u.fill("input", "1,2,100")
	u.press(widget.Shortcut('s'))
	data, _ = os.ReadFile("farey-5-7-8.json")
	want(t, "saved again", strings.Contains(string(data), "1,2,100"), true)
	u.press(widget.Shortcut('o'))
	u.fill("name", "none.json")
	want(t, "still asking", u.dialog != nil, true)
	u.use("a.svg", "Open")
	want(t, "reopened", fmt.Sprint(u.scene.Input, u.scene.Selection, u.dialog), "5,7,8[vertex s2] <nil>")
	u.Open("dropped.json", func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(`{"version": 2}`)), nil })
	want(t, "a dropped file's fault is named", strings.Contains(u.toast.text, "version 2"), true)
	u.press(widget.Shortcut('c'))
	want(t, "command", u.clipboard, "farey figure 5,7,8 -o a.svg")
	u.broken = true
	u.press(widget.Shortcut('c'))
	want(t, "shown instead", u.dialog != nil, true)
}

func TestEscapeCancelsSlowInput(t *testing.T) {
	u := sit(t, first)
	u.Patience = 0
	u.load(scene.Scene{Input: "1,e,pi", Elements: 100_000}, func(err error) { t.Error(err) }, nil)
	u.in.Shift = true // any input starts a frame
	u.tick(time.Second)
	u.spot("Cancel (Esc)")
	u.Patience = time.Minute
	u.press(widget.Escape)
	want(t, "cancelled", !u.editing.running() && u.scene.Input == "5,7,8", true)
}

func TestStepAskedForDuringALoadIsForgotten(t *testing.T) {
	u := sit(t, scene.Scene{Input: "1,10^30,10^30+1"})
	u.stepBy(false, false)
	subject, err := view.Load(t.Context(), first, nil)
	if err != nil {
		t.Fatal(err)
	}
	u.adopt(subject, first)
	want(t, "step", u.step().String(), "5")
}

// Every switch must change the picture, for some input that has what it shows.
func TestEverySwitchDoesSomething(t *testing.T) {
	for _, v := range scene.Views() {
		s := scene.Scene{Input: "2,3,6", Views: []scene.View{v}, Depth: new(5), Projection: scene.Projection{Zoom: "1.2"}}
		u := sit(t, s)
		u.in.Size = flat.Pt(MinWidth, Height)
		u.rest()
		for _, spot := range slices.Clone(u.Spots()) {
			if spot.Layer != "controls" || spot.Box.Size().Y != checkHeight || spot.Name == "Follow the polyhedron" {
				continue
			}
			var before flat.Picture
			before.Place(&u.pane(v).projector.Picture, flat.Point{}, "")
			legend := u.pane(v).footer.Size.Y
			u.use(spot.Name)
			if slices.Equal(before.Points, u.pane(v).projector.Picture.Points) && legend == u.pane(v).footer.Size.Y && !slices.ContainsFunc(before.Shapes, func(s flat.Shape) bool {
				return !slices.ContainsFunc(u.pane(v).projector.Picture.Shapes, func(n flat.Shape) bool { return n.From == s.From && n.Text == s.Text && n.Group == s.Group })
			}) {
				t.Errorf("%q does nothing to the %s", spot.Name, v)
			}
			u.press(widget.Shortcut('z'))
		}
	}
}

func TestControlsFitAndStayApart(t *testing.T) {
	for _, size := range []flat.Point{{X: MinWidth, Y: MinHeight}, {X: 2560, Y: 1440}} {
		u := sit(t, scene.Scene{Input: "[(1:2:3)]", Range: scene.Range{From: 2, To: 4}})
		u.in.Size = size
		for i, name := range []string{"Projection", "Prism", "Sails", "Tessellation", "Frieze", "Export"} {
			u.edit(func(s *scene.Scene) { s.Theme = []string{"light", "dark", "print"}[i%3] })
			u.restive = true
			u.rest()
			u.use(name)
			for k, a := range u.Spots() {
				if a.Layer != "controls" && a.Layer != "facts" && a.Layer != "folder" && (!(flat.Rect{Max: size}).Contains(a.Box.Min) || !(flat.Rect{Max: size}).Contains(a.Box.Max)) || min(a.Box.Size().X, a.Box.Size().Y) < 7 {
					t.Errorf("at %v, %v is cut off", size, a)
				}
				for _, b := range u.Spots()[:k] {
					if a.Layer == b.Layer && a.Box.Inset(0.01).Overlaps(b.Box) {
						t.Errorf("at %v, %v overlaps %v", size, a, b)
					}
				}
			}
			for _, l := range u.views() {
				if p := u.pane(l); p.foot < p.footer.Size.Y && p.footer.Size.Y < p.outer.Size().Y/6 {
					t.Errorf("at %v, the legend covers the %s", size, l)
				}
			}
			want(t, "opaque corner", color.AlphaModel.Convert(u.Pixels().At(int(size.X)-1, int(size.Y)-1)), color.Color(color.Alpha{255}))
		}
	}
}

func TestLeftAloneItDrawsNothing(t *testing.T) {
	u := sit(t, first)
	u.use("Prism", "Masts")
	u.move(flat.Pt(-9, -9))
	u.rest()
	want(t, "a frame is due", u.restive || u.ui.Due(u.in.Now.Add(time.Hour)), false)
}

// BenchmarkWindow is all the work of a frame but sending its pixels.
func BenchmarkWindow(b *testing.B) {
	for _, v := range []scene.View{scene.PolyhedronView, scene.ProjectionView} {
		b.Run("drag-"+string(v), func(b *testing.B) {
			u := sit(b, first)
			corner := u.pane(v).box.Min.Add(flat.Pt(30, 30))
			u.move(corner)
			u.button(&u.in.Primary, true)
			b.ReportAllocs()
			for i := 0.0; b.Loop(); i++ {
				u.move(corner.Add(flat.Pt(60+50*math.Sin(i/9), 0)))
			}
		})
	}
}
