package widget

import (
	"errors"
	"image/color"
	"testing"
	"time"

	"farey/render/internal/flat"
)

// A desk runs some controls on a clock of its own, in one layer that fills the window.
type desk struct {
	*UI
	in        Input
	controls  func()
	clipboard string
	broken    bool
	complaint error
}

var (
	upper = flat.Box(10, 10, 200, 28)
	lower = flat.Box(10, 50, 200, 28)
	blank = flat.Pt(280, 180)
)

func (d *desk) Read() (string, error) { return d.clipboard, nil }

func (d *desk) Write(text string) error {
	if d.broken {
		return errors.New("no clipboard")
	}
	d.clipboard = text
	return nil
}

func newDesk(controls func(u *UI)) *desk {
	d := &desk{in: Input{Now: time.Unix(1e9, 0), Size: flat.Pt(300, 200), Scale: 1, Pointer: blank}}
	d.UI = &UI{
		Palette:   NewPalette(color.NRGBA{255, 255, 255, 255}, color.NRGBA{A: 255}),
		Clipboard: d,
		Complain:  func(err error) { d.complaint = err },
	}
	d.controls = func() { controls(d.UI) }
	d.wait(0)
	return d
}

// wait runs one frame, after some time.
func (d *desk) wait(pause time.Duration) {
	d.in.Now = d.in.Now.Add(pause)
	d.Begin(d.in)
	d.Layer("all", flat.Rect{Max: d.in.Size}, d.Paper)
	d.controls()
	d.End()
	d.in.Keys, d.in.Typed = nil, nil
	d.in.Wheel = flat.Point{}
}

func (d *desk) frame() { d.wait(16 * time.Millisecond) }

// drag holds the primary button along a path. With one point that is a click.
func (d *desk) drag(path ...flat.Point) {
	d.in.Pointer = path[0]
	d.frame()
	d.in.Primary = true
	for _, d.in.Pointer = range path {
		d.frame()
	}
	d.in.Primary = false
	d.frame()
	d.frame()
}

func (d *desk) press(keys ...Key) {
	for _, key := range keys {
		d.in.Keys = []Key{key}
		d.frame()
	}
	d.frame()
}

func (d *desk) write(text string) {
	for _, r := range text {
		d.in.Typed = []rune{r}
		d.frame()
	}
}

func (d *desk) spot(name string) (box flat.Rect, found bool) {
	for _, s := range d.Spots {
		if s.Name == name {
			return s.Box, true
		}
	}
	return box, false
}

func (d *desk) hasLayer(name string) bool {
	for _, l := range d.layers {
		if l.name == name {
			return true
		}
	}
	return false
}

func want[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}
