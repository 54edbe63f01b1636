// Package widget is the window's toolkit. Controls are laid out, asked and drawn
// anew in every frame, into flat pictures, and only what has changed becomes pixels.
// It needs no display. Lengths are in device-independent pixels.
package widget

import (
	"time"

	"farey/render/internal/flat"
)

// A Key is a key that types nothing, or a shortcut.
type Key string

// The keys.
const (
	Enter     Key = "Enter"
	Escape    Key = "Esc"
	Tab       Key = "Tab"
	Backspace Key = "Backspace"
	Delete    Key = "Delete"
	Left      Key = "Left"
	Right     Key = "Right"
	Up        Key = "Up"
	Down      Key = "Down"
	Home      Key = "Home"
	End       Key = "End"
)

// Shortcut returns Ctrl, or Cmd, with the key that types a small letter.
func Shortcut(letter rune) Key { return Key("Ctrl+" + string(letter-'a'+'A')) }

// Input is the state of the window and of the user's hands in one frame.
type Input struct {
	Now   time.Time
	Size  flat.Point
	Scale float64 // the display's pixels to a device-independent one

	Pointer            flat.Point
	Primary, Secondary bool       // the buttons that are down
	Wheel              flat.Point // in notches, with y away from the user
	Shift              bool
	Keys               []Key // pressed or repeated since the last frame
	Typed              []rune
}

// Same reports whether nothing but time has passed since an earlier input.
func (in *Input) Same(old *Input) bool {
	return in.Size == old.Size && in.Scale == old.Scale && in.Pointer == old.Pointer && in.Primary == old.Primary &&
		in.Secondary == old.Secondary && in.Shift == old.Shift && in.Wheel == flat.Point{} && len(in.Keys)+len(in.Typed) == 0
}

// A Cursor is a shape of the pointer.
type Cursor uint8

// The cursors.
const (
	Arrow Cursor = iota
	Hand
	Beam
	Cross
)

// A Clipboard is the system's.
type Clipboard interface {
	Read() (string, error)
	Write(text string) error
}

// A Touch is what the pointer does to one control in one frame.
type Touch struct {
	Over     bool
	Pressed  bool // a button went down
	Held     bool // from then until it comes up
	Dragging bool // held, and moved further than a click may
	Dropped  bool // a drag ended
	Clicked  bool
	Double   bool // the click closely follows another
	Second   bool // the button is the secondary one
	Move     flat.Point
}

// What still counts as a click, and as a double one.
const (
	clickSlack = 4.0
	doubleTime = 400 * time.Millisecond
)

// A hand follows the pointer from frame to frame.
type hand struct {
	owner             spotKey // the control that is held
	down, second      bool
	pressed, released bool
	dragging, double  bool
	start, last, move flat.Point
	clickedAt         time.Time
}

func (h *hand) follow(in *Input) {
	down := in.Primary || in.Secondary
	if h.released {
		h.owner, h.dragging = spotKey{}, false
	}
	h.pressed, h.released, h.down, h.move = down && !h.down, !down && h.down, down, flat.Point{}
	switch near := in.Pointer.Sub(h.start).Len() <= clickSlack; {
	case h.pressed:
		h.double = near && !h.double && in.Now.Sub(h.clickedAt) < doubleTime && h.second == in.Secondary
		h.start, h.last, h.second, h.clickedAt = in.Pointer, in.Pointer, in.Secondary, in.Now
	case (down || h.released) && (h.dragging || !near):
		h.dragging, h.move, h.last, h.clickedAt = true, in.Pointer.Sub(h.last), in.Pointer, time.Time{}
	}
}
