package widget

import (
	"cmp"
	"math"
	"slices"

	"farey/render/internal/flat"
)

// A focus says what has the keyboard: a field, another control of a dialog, or nothing.
type focus struct {
	field   *Field
	control spotKey
	asked   bool   // the field got the keyboard in this frame, and may not be drawn before the next
	tabbed  bool   // Tab has moved it in the last frame
	modal   bool   // the controls that are being drawn are a dialog's
	stops   []stop // of this frame
}

// A stop is a control that Tab goes to.
type stop struct {
	field   *Field
	control spotKey
	box     flat.Rect
}

func (f *focus) begin() {
	f.asked = false
	f.modal = false
	f.stops = f.stops[:0]
}

func (f *focus) holds(s stop) bool {
	if s.field != nil {
		return s.field == f.field
	}
	return s.control == f.control
}

// Focus gives a field the keyboard, with all its text selected.
func (u *UI) Focus(f *Field) {
	u.giveKeyboard(f)
	f.selectAll()
}

func (u *UI) giveKeyboard(f *Field) {
	if u.focus.field != f {
		u.Leave()
	}
	u.focus.field = f
	u.focus.asked = true
}

// EndTyping takes the keyboard from a field whose text has been dealt with.
func (u *UI) EndTyping(f *Field) {
	if u.focus.field == f {
		u.focus.field = nil
	}
}

// Leave takes the keyboard from whatever has it. A setting then applies what was typed.
func (u *UI) Leave() {
	if f := u.focus.field; f != nil {
		f.left = true
		u.Again()
	}
	u.focus.field = nil
	u.focus.control = spotKey{}
}

// Typing reports whether a field or a menu has the keyboard.
func (u *UI) Typing() bool { return u.focus.field != nil || u.menu != nil }

// Modal keeps the keyboard for the controls that follow, and lets Tab reach all of them.
func (u *UI) Modal() {
	if slices.ContainsFunc(u.focus.stops, u.focus.holds) {
		u.Leave()
	}
	u.focus.modal = true
	u.focus.stops = u.focus.stops[:0]
}

// control is Touch for something that is clicked. In a dialog, Tab goes to it, and
// Space or Enter then clicks it.
func (u *UI) control(name string, box flat.Rect) Touch {
	t := u.Touch(name, box)
	if !u.focus.modal {
		return t
	}
	here := stop{control: spotKey{u.layer().name, name}, box: box}
	u.focus.stops = append(u.focus.stops, here)
	if !u.focus.holds(here) {
		return t
	}
	corners := u.snap(box).Inset(-1.5).Corners()
	u.Stroke(u.Accent, 1, append(corners[:], corners[0])...)
	if u.Take(Enter) || slices.Contains(u.Typed, ' ') {
		u.Typed = nil
		t.Clicked = true
	}
	return t
}

// moveFocus ends a frame: it drops a focus whose control has gone, and follows Tab.
func (u *UI) moveFocus() {
	stops := u.focus.stops
	gone := !u.focus.asked && !slices.ContainsFunc(stops, u.focus.holds)
	if gone || u.hand.pressed && u.focus.field == nil {
		u.Leave()
	}
	u.focus.tabbed = len(stops) > 0 && u.Take(Tab)
	if !u.focus.tabbed {
		return
	}
	slices.SortStableFunc(stops, readingOrder)
	at := slices.IndexFunc(stops, u.focus.holds)
	next := stops[(at+1)%len(stops)]
	if u.Shift {
		next = stops[(max(at, 0)+len(stops)-1)%len(stops)]
	}
	u.Leave()
	u.focus.control = next.control
	if next.field != nil {
		u.Focus(next.field)
	}
	u.Again()
}

func readingOrder(a, b stop) int {
	down := a.box.Center().Y - b.box.Center().Y
	if math.Abs(down) > 4 {
		return cmp.Compare(down, 0)
	}
	return cmp.Compare(a.box.Min.X, b.box.Min.X)
}
