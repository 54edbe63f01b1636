package widget

import (
	"image/color"
	"time"

	"farey/render/internal/flat"
)

const hintDelay = 550 * time.Millisecond

// A hint is the remark on the control under the pointer.
type hint struct {
	text     string
	box, was flat.Rect
	since    time.Time
}

// Hint explains the box under the pointer, once that has rested there.
func (u *UI) Hint(box flat.Rect, text string) {
	u.hint.text = text
	u.hint.box = box
}

func (u *UI) drawHint() {
	h := &u.hint
	if h.text == "" {
		h.was = flat.Rect{}
		return
	}
	if h.box != h.was {
		h.was = h.box
		h.since = u.Now
	}
	if u.hand.down { // it has been understood
		h.since = u.Now.Add(time.Hour)
	}
	if due := h.since.Add(hintDelay); u.Now.Before(due) {
		u.WakeAt(due)
		return
	}
	u.Callout("hint", h.box, u.Small().In(u.Ink), u.Rule, 260, h.text)
}

// Callout shows some text under a box, or over it if there is no room.
func (u *UI) Callout(name string, anchor flat.Rect, f Font, border color.NRGBA, most float64, text string) {
	lines := f.Wrap(text, min(most, u.Size.X-32))
	width := 0.0
	for _, line := range lines {
		width = max(width, f.Width(line))
	}
	box := flat.Box(anchor.Min.X, anchor.Max.Y+5, width+19, f.Leading()*float64(len(lines))+12)
	if box.Max.Y > u.Size.Y-6 {
		box = box.Move(flat.Pt(0, anchor.Min.Y-5-box.Max.Y))
	}
	c := ColumnIn(Pad(u.Card(name, box, border), 9, 6))
	u.Inert()
	for _, line := range lines {
		u.Text(f, c.Next(f.Leading()), line)
	}
}

// Hinting reports whether the pointer has rested on a box for long enough to show its hint.
func (u *UI) Hinting(box flat.Rect) bool {
	return u.hint.was == box && !u.hand.down && u.Now.Sub(u.hint.since) >= hintDelay
}
