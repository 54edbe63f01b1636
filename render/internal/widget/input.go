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
	Back      Key = "Back"    // as in a browser: Alt+Left, or the mouse's own button
	Forward   Key = "Forward" // likewise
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
	Shift, Alt         bool
	Word               bool  // keys go by words: Ctrl is down, or Option on macOS
	Keys               []Key // pressed or repeated since the last frame
	Typed              []rune
}

// Same reports whether nothing but time has passed since an earlier input.
func (in *Input) Same(old *Input) bool {
	sameWindow := in.Size == old.Size && in.Scale == old.Scale
	sameMouse := in.Pointer == old.Pointer && in.Primary == old.Primary && in.Secondary == old.Secondary
	sameKeys := in.Shift == old.Shift && len(in.Keys) == 0 && len(in.Typed) == 0
	return sameWindow && sameMouse && sameKeys && in.Wheel == flat.Point{}
}

// A Cursor is a shape of the pointer.
type Cursor uint8

// The cursors.
const (
	Arrow Cursor = iota
	Hand
	Beam
	Cross
	ResizeX // over a divider that moves left and right
	ResizeY
)

// A Clipboard is the system's.
type Clipboard interface {
	Read() (string, error)
	Write(text string) error
}
