package widget

import (
	"image/color"
	"slices"
	"time"

	"farey/render/internal/flat"
)

// A UI is the state of all controls of one window. Set Clipboard, Complain and
// Palette, then call Begin and End around each frame's controls.
type UI struct {
	Input
	Palette
	Clipboard Clipboard
	Complain  func(error) // is told when the clipboard fails
	Cursor    Cursor
	// Spots lists the controls of the last frame.
	Spots []Spot

	hand  hand
	over  string // the topmost layer under the pointer
	focus focus
	menu  *menu
	hint  hint
	wake  time.Time
	surface
}

// A Spot is a place that answers to the pointer.
type Spot struct {
	Layer, Name string
	Box         flat.Rect
}

type spotKey struct{ layer, name string }

// A Layer is a box of the window with its own picture. Later ones lie on top.
type Layer struct {
	name    string
	box     flat.Rect
	inert   bool // the pointer passes through
	own     flat.Picture
	shown   *flat.Picture
	zoom    float64
	shift   flat.Point // from the box's corner to that of the shown picture
	version int
}

// Show fills the layer with a picture, at some pixels to the point. The version
// must change whenever the picture does.
func (l *Layer) Show(p *flat.Picture, zoom float64, version int) {
	l.shown, l.zoom, l.version = p, zoom, version
}

// Shift moves the shown picture within the layer. Its version must change with that too.
func (l *Layer) Shift(by flat.Point) { l.shift = by }

// Begin starts a frame.
func (u *UI) Begin(in Input) {
	u.Input = in
	u.Cursor = Arrow
	u.Spots = u.Spots[:0]
	u.wake = time.Time{}
	u.hint.text = ""
	u.hand.follow(&u.Input)
	u.focus.begin()
	u.over = ""
	for _, l := range u.layers {
		if !l.inert && l.box.Contains(in.Pointer) && (u.menu == nil || l.name == menuLayer) {
			u.over = l.name
		}
	}
	u.layers, u.last = u.last[:0], u.layers
	if u.menu != nil {
		u.menuKeys()
	}
}

// End adds what floats above everything, and brings the pixels up to date.
func (u *UI) End() {
	u.moveFocus()
	if u.menu != nil {
		u.drawMenu()
	}
	u.drawHint()
	if u.paint(u.Size, u.Scale, u.Now) {
		u.WakeAt(u.Now)
	}
}

// Narrow reports whether the window has room for only one column, as on a phone.
func (u *UI) Narrow() bool { return u.Size.X < 720 }

// WakeAt asks for a frame at a time, even if there is no input.
func (u *UI) WakeAt(t time.Time) {
	if u.wake.IsZero() || t.Before(u.wake) {
		u.wake = t
	}
}

// Again asks for one more frame, because this one changed something that it had drawn already.
func (u *UI) Again() { u.WakeAt(u.Now) }

// Due reports whether a frame has been asked for by now.
func (u *UI) Due(now time.Time) bool { return !u.wake.IsZero() && !now.Before(u.wake) }

// Layer starts a layer, on which the following controls lie. Its name must be unique.
func (u *UI) Layer(name string, box flat.Rect, paper color.NRGBA) *Layer {
	u.layers = slices.Grow(u.layers, 1)[:len(u.layers)+1]
	l := &u.layers[len(u.layers)-1]
	if *l == nil {
		*l = new(Layer)
	}
	**l = Layer{name: name, box: u.snap(box), own: (*l).own}
	(*l).own.Reset(u.Size, paper)
	return *l
}

// Inert lets the pointer pass through the present layer.
func (u *UI) Inert() { u.layer().inert = true }

func (u *UI) layer() *Layer { return u.layers[len(u.layers)-1] }

// Take reports whether a key was pressed, and keeps it from everyone else.
func (u *UI) Take(key Key) bool {
	i := slices.Index(u.Keys, key)
	if i >= 0 {
		u.Keys = slices.Concat(u.Keys[:i], u.Keys[i+1:])
	}
	return i >= 0
}

// Copy puts text on the clipboard, and reports whether that worked.
func (u *UI) Copy(text string) bool {
	err := u.Clipboard.Write(text)
	if err != nil {
		u.Complain(err)
	}
	return err == nil
}

// Paste returns the clipboard's text.
func (u *UI) Paste() string {
	text, err := u.Clipboard.Read()
	if err != nil {
		u.Complain(err)
	}
	return text
}

// WakeTime returns when a frame has been asked for, or the zero time.
func (u *UI) WakeTime() time.Time { return u.wake }
