package app

import (
	"errors"
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"
	"time"

	"farey/render/internal/app/pane"
	"farey/render/internal/flat"
	"farey/render/internal/host"
	"farey/render/internal/host/desktop"
	"farey/render/internal/screen"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
)

// first is the paper's first example.
var first = scene.Scene{Input: "5,7,8"}

var nowhere = flat.Pt(-9, -9)

const frameTime = 16 * time.Millisecond

// A user works an App on a clock of their own.
type user struct {
	*App
	t               testing.TB
	in              widget.Input
	clipboard       string
	clipboardBroken bool
}

func (u *user) Read() (string, error) { return u.clipboard, nil }

func (u *user) Write(text string) error {
	if u.clipboardBroken {
		return errors.New("no clipboard")
	}
	u.clipboard = text
	return nil
}

// sit opens a window that waits for all its work, and keeps nothing.
func sit(t testing.TB, s scene.Scene) *user {
	t.Helper()
	return sitWith(t, s, "", "")
}

// sitWith is sit for a scene from a file, and with a folder for what is kept.
func sitWith(t testing.TB, s scene.Scene, file, folder string) *user {
	t.Helper()
	u := &user{t: t, in: widget.Input{Now: time.Unix(1e9, 0), Size: flat.Pt(Width, Height), Scale: 1, Pointer: nowhere}}
	command := func(s scene.Scene, output string) string { return "farey figure " + s.Input + " -o " + output }
	h := host.Host{Clipboard: u, Memory: desktop.Memory(folder), Disk: desktop.Disk{}}
	u.App = New(Options{Host: h, Patience: time.Minute, Command: command})
	u.PaintWith(noPainter{})
	if err := u.Start(s, file, time.Minute); err != nil {
		t.Fatal(err)
	}
	u.rest()
	return u
}

// noPainter saves the time that pixels take, where a test looks only at shapes and controls.
type noPainter struct{}

func (noPainter) Resize(image.Rectangle)                   {}
func (noPainter) Paint([]screen.Sheet, []image.Rectangle)  {}
func (noPainter) Snapshot(image.Rectangle) screen.Snapshot { return noPainter{} }
func (noPainter) Blend(float64)                            {}
func (noPainter) Release()                                 {}

// painting has the window make its pixels from now on.
func (u *user) painting() *user {
	u.PaintWith(nil)
	u.ui.Again()
	u.rest()
	return u
}

// slow leaves a test out of the short run.
func slow(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow for -short")
	}
}

func want[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func wantPart(t testing.TB, what, got, part string) {
	t.Helper()
	if !strings.Contains(got, part) {
		t.Errorf("%s: %q is not in %q", what, part, got)
	}
}

func wantNear(t testing.TB, what string, got, want flat.Point, pixels float64) {
	t.Helper()
	if !(got.Sub(want).Len() <= pixels) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func (u *user) scene() scene.Scene { return u.doc.Scene() }

func (u *user) selection() string { return fmt.Sprint(u.scene().Selection) }

// dialog returns the title of the dialog in view, if there is one.
func (u *user) dialog() string {
	if u.shell.Dialog() == nil {
		return ""
	}
	title, _ := u.shell.Dialog().Heading()
	return title
}

func (u *user) pane(v scene.View) *pane.Pane { return u.panes.Find(string(v)) }

// tick runs one frame, and reports whether the picture changed.
func (u *user) tick(after time.Duration) bool {
	u.in.Now = u.in.Now.Add(after)
	changed := u.Frame(u.in)
	u.in.Keys, u.in.Typed = nil, nil
	u.in.Wheel = flat.Point{}
	return len(changed) > 0
}

// rest waits until nothing moves.
func (u *user) rest() {
	u.t.Helper()
	still := 0
	for frames := 0; still < 2; frames++ {
		still++
		if u.tick(220*time.Millisecond) || u.doc.Moving() {
			still = 0
		}
		if frames > 300 {
			u.t.Fatal("the window does not come to rest")
		}
	}
}

func (u *user) resize(width, height float64) {
	u.in.Size = flat.Pt(width, height)
	u.rest()
}

func (u *user) move(to flat.Point) {
	u.in.Pointer = to
	u.tick(frameTime)
}

func (u *user) button(which *bool, down bool) {
	*which = down
	u.tick(frameTime)
}

func (u *user) tap(which *bool, at flat.Point) {
	u.move(at)
	u.button(which, true)
	u.button(which, false)
}

func (u *user) clickAt(at flat.Point) {
	u.tap(&u.in.Primary, at)
	u.rest()
}

func (u *user) dragAlong(path ...flat.Point) {
	u.move(path[0])
	u.button(&u.in.Primary, true)
	for _, at := range path[1:] {
		u.move(at)
	}
	u.button(&u.in.Primary, false)
	u.rest()
}

func (u *user) has(name string) bool {
	return slices.ContainsFunc(u.Spots(), func(s widget.Spot) bool { return s.Name == name })
}

// spot returns the topmost control of a name.
func (u *user) spot(name string) flat.Rect {
	u.t.Helper()
	var names []string
	for _, s := range slices.Backward(u.Spots()) {
		if s.Name == name {
			return s.Box
		}
		names = append(names, s.Name)
	}
	u.t.Fatalf("there is no control %q among %q", name, names)
	return flat.Rect{}
}

func (u *user) use(names ...string) {
	u.t.Helper()
	for _, name := range names {
		u.clickAt(u.spot(name).Center())
	}
}

func (u *user) press(keys ...widget.Key) {
	for _, key := range keys {
		u.in.Keys = []widget.Key{key}
		u.tick(frameTime)
	}
	u.rest()
}

// pressWith presses keys while a modifier is down.
func (u *user) pressWith(modifier *bool, keys ...widget.Key) {
	*modifier = true
	u.press(keys...)
	*modifier = false
}

func (u *user) typeIn(text string) {
	u.in.Typed = []rune(text)
	u.rest()
}

// overwrite types into a field, and leaves the caret there.
func (u *user) overwrite(field, text string) {
	u.t.Helper()
	u.use(field)
	u.press(widget.Shortcut('a'), widget.Backspace)
	u.typeIn(text)
}

func (u *user) fill(field, text string) {
	u.t.Helper()
	u.overwrite(field, text)
	u.press(widget.Enter)
}

// dot returns where a view draws an object's dot.
func (u *user) dot(v scene.View, r shape.Ref) flat.Point {
	u.t.Helper()
	p := u.pane(v)
	picture := &p.Projector.Picture
	for _, s := range picture.Shapes {
		if s.Kind == flat.Dot && s.Source >= 0 && p.Model().Shapes[s.Source].Ref == r {
			return p.InWindow(picture.Of(&s)[0])
		}
	}
	u.t.Fatalf("the %s has no %s", v, r)
	return flat.Point{}
}

// label returns where a view has a label.
func (u *user) label(v scene.View, text string) flat.Point {
	u.t.Helper()
	p := u.pane(v)
	for _, s := range p.Projector.Picture.Shapes {
		if s.Kind == flat.Text && s.Text.String() == text {
			return p.InWindow(p.Projector.Picture.Bounds(&s).Center())
		}
	}
	u.t.Fatalf("the %s has no label %s", v, text)
	return flat.Point{}
}

// moveLabel makes an edit that is worth saving.
func (u *user) moveLabel() {
	u.t.Helper()
	from := u.label(scene.PolyhedronView, "C0")
	u.dragAlong(from, from.Add(flat.Pt(-10, 30)))
}

// onMap returns a function that finds points of the projection, as it is now.
func (u *user) onMap() func(x, y, z float64) flat.Point {
	const v = scene.ProjectionView
	a, b, c := u.dot(v, "vertex e1"), u.dot(v, "vertex e2"), u.dot(v, "vertex e3")
	return func(x, y, z float64) flat.Point { return a.Mul(x).Add(b.Mul(y)).Add(c.Mul(z)).Mul(1 / (x + y + z)) }
}
