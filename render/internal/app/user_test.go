package app

import (
	"errors"
	"slices"
	"testing"
	"time"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
)

// A user works an App on a clock of their own.
type user struct {
	*App
	t         testing.TB
	in        widget.Input
	clipboard string
	broken    bool // the clipboard
}

func (u *user) Read() (string, error) { return u.clipboard, nil }

func (u *user) Write(text string) error {
	if u.clipboard = text; u.broken {
		return errors.New("no clipboard")
	}
	return nil
}

func sit(t testing.TB, s scene.Scene) *user {
	t.Helper()
	u := &user{t: t, in: widget.Input{Now: time.Unix(1e9, 0), Size: flat.Pt(Width, Height), Scale: 1, Pointer: flat.Pt(-9, -9)}}
	u.App = New(Options{Clipboard: u, Patience: time.Minute, Command: func(s scene.Scene, output string) string { return "farey figure " + s.Input + " -o " + output }})
	if err := u.Start(s, "", time.Minute); err != nil {
		t.Fatal(err)
	}
	u.rest()
	return u
}

// tick runs one frame, and reports whether the picture changed.
func (u *user) tick(after time.Duration) bool {
	u.in.Now = u.in.Now.Add(after)
	changed := u.Frame(u.in)
	u.in.Keys, u.in.Typed, u.in.Wheel = nil, nil, flat.Point{}
	return len(changed) > 0
}

// rest waits until nothing moves.
func (u *user) rest() {
	u.t.Helper()
	for i, still := 0, 0; still < 2; i++ {
		if still++; u.tick(220*time.Millisecond) || u.moving() {
			still = 0
		}
		if i > 300 {
			u.t.Fatal("the window does not come to rest")
		}
	}
}

func (u *user) move(to flat.Point) {
	u.in.Pointer = to
	u.tick(16 * time.Millisecond)
}

func (u *user) button(which *bool, down bool) {
	*which = down
	u.tick(16 * time.Millisecond)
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

// spot returns the topmost control of a name.
func (u *user) spot(name string) flat.Rect {
	u.t.Helper()
	for _, s := range slices.Backward(u.Spots()) {
		if s.Name == name {
			return s.Box
		}
	}
	u.t.Fatalf("there is no control %q", name)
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
		u.tick(16 * time.Millisecond)
	}
	u.rest()
}

func (u *user) typeIn(text string) {
	u.in.Typed = []rune(text)
	u.rest()
}

func (u *user) fill(field, text string) {
	u.t.Helper()
	u.use(field)
	u.press(widget.Shortcut('a'), widget.Backspace)
	u.typeIn(text)
	u.press(widget.Enter)
}

// dot returns where a view draws an object's dot.
func (u *user) dot(v scene.View, r shape.Ref) flat.Point {
	u.t.Helper()
	p := u.pane(v)
	for i, s := range p.projector.Picture.Shapes {
		if s.Kind == flat.Dot && s.Source >= 0 && p.model().Shapes[s.Source].Ref == r {
			return p.projector.Picture.Of(&p.projector.Picture.Shapes[i])[0].Mul(p.zoom).Add(p.box.Min)
		}
	}
	u.t.Fatalf("the %s has no %s", v, r)
	return flat.Point{}
}
