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
	focus *Field
	seen  bool // the focused field was drawn in this frame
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
	version int
}

// Show fills the layer with a picture, at some pixels to the point. The version
// must change whenever the picture does.
func (l *Layer) Show(p *flat.Picture, zoom float64, version int) {
	l.shown, l.zoom, l.version = p, zoom, version
}

// Begin starts a frame.
func (u *UI) Begin(in Input) {
	u.Input, u.Cursor, u.Spots, u.over, u.seen, u.wake = in, Arrow, u.Spots[:0], "", false, time.Time{}
	u.hand.follow(&u.Input)
	for _, l := range u.layers {
		if !l.inert && l.box.Contains(in.Pointer) && (u.menu == nil || l.name == "menu") {
			u.over = l.name
		}
	}
	u.layers, u.last, u.hint.text = u.last[:0], u.layers, ""
	if u.menu != nil {
		u.menuKeys()
	}
}

// End adds what floats above everything, and brings the pixels up to date.
func (u *UI) End() {
	if !u.seen {
		u.focus = nil
	}
	if u.menu != nil {
		u.drawMenu()
	}
	u.drawHint()
	if u.paint(u.Size, u.Scale, u.Now) {
		u.WakeAt(u.Now)
	}
}

// WakeAt asks for a frame at a time, even if there is no input.
func (u *UI) WakeAt(t time.Time) {
	if u.wake.IsZero() || t.Before(u.wake) {
		u.wake = t
	}
}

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

// Over reports whether the pointer is free, and in a box of the present layer.
func (u *UI) Over(box flat.Rect) bool {
	return u.over == u.layer().name && box.Contains(u.Pointer) && (!u.hand.down || u.hand.pressed || !u.hand.dragging)
}

// Touch makes a box answer to the pointer. Its name must be unique in its layer.
func (u *UI) Touch(name string, box flat.Rect) (t Touch) {
	h, key := &u.hand, spotKey{u.layer().name, name}
	u.Spots = append(u.Spots, Spot{key.layer, name, box})
	if t.Over = u.Over(box); t.Over && h.pressed && h.owner == (spotKey{}) {
		h.owner, t.Pressed = key, true
	}
	if h.owner == key {
		t.Held, t.Second, t.Move, t.Double = h.down, h.second, h.move, h.double
		t.Dragging, t.Dropped, t.Clicked = h.dragging, h.dragging && h.released, h.released && !h.dragging
	}
	return t
}

// Holding reports whether a button is down.
func (u *UI) Holding() bool { return u.hand.down }

// Dragging reports whether the pointer drags anything.
func (u *UI) Dragging() bool { return u.hand.dragging }

// Typing reports whether a field or a menu has the keyboard.
func (u *UI) Typing() bool { return u.focus != nil || u.menu != nil }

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
