package widget

import (
	"image/color"
	"time"

	"farey/render/internal/flat"
)

// A Look is how a button stands out.
type Look uint8

// The looks of a button.
const (
	Quiet Look = iota // bare until the pointer comes
	Outlined
	Chosen
	Strong
	Disabled
)

// A Button is a control that is clicked.
type Button struct {
	Text string // names it too, and is not shown beside an icon
	Icon Icon
	Look Look
	Hint string
}

// Width returns the room that a button needs.
func (u *UI) Width(b Button) float64 {
	if b.Icon != NoIcon {
		return 26
	}
	return float64(int(u.Body().Width(b.Text) + 17))
}

func (u *UI) press(b Button, box flat.Rect) (t Touch, ink color.NRGBA) {
	if b.Look == Disabled {
		return t, Mix(u.Panel, u.Grey, 0.5)
	}
	t, ink = u.Touch(b.Text, box), u.Ink
	fill, border := u.Paper, u.Rule
	switch b.Look {
	case Chosen:
		fill, border, ink = u.Tint, u.Tint, u.Accent
	case Strong:
		fill, border, ink = u.Accent, u.Accent, u.Paper
	}
	if t.Over {
		fill, u.Cursor = Mix(fill, ink, 0.09), Hand
		u.Hint(box, b.Hint)
	}
	if b.Look != Quiet {
		u.Framed(fill, border, box, 5)
	} else if t.Over {
		u.Fill(u.Hover, box, 5)
	}
	return t, ink
}

// Button draws a button, and reports whether it was clicked.
func (u *UI) Button(b Button, box flat.Rect) bool {
	t, ink := u.press(b, box)
	if b.Icon != NoIcon {
		u.icon(b.Icon, box.Center(), ink)
	} else {
		u.Centered(u.Body().In(ink), Pad(box, 3, 0), b.Text)
	}
	return t.Clicked && !t.Second
}

// Check draws a switch in a colour, and reports whether it was clicked.
func (u *UI) Check(box flat.Rect, text, hint string, on bool, c color.NRGBA) bool {
	t := u.Touch(text, box)
	mark, border := flat.Box(box.Min.X, box.Center().Y-7, 14, 14), Mix(u.Paper, u.Grey, 0.6)
	if t.Over {
		border, u.Cursor = u.Ink, Hand
		u.Hint(box, hint)
	}
	if on {
		u.Fill(c, mark, 3)
		u.icon(tickIcon, mark.Center(), u.Paper)
	} else {
		u.Framed(u.Paper, border, mark, 3)
	}
	box.Min.X += 20
	u.Text(u.Body(), box, text)
	return t.Clicked && !t.Second
}

// Choice draws a row of options, and returns the one that was clicked, or −1.
func (u *UI) Choice(box flat.Rect, chosen int, options ...Button) (clicked int) {
	u.Framed(u.Paper, u.Rule, box, 5)
	box, clicked = box.Inset(2), -1
	spare := box.Size().X
	for _, b := range options {
		spare -= u.Width(b)
	}
	for i, b := range options {
		if i == chosen {
			b.Look = Chosen
		}
		if u.Button(b, CutLeft(&box, u.Width(b)+spare/float64(len(options)))) {
			clicked = i
		}
	}
	return clicked
}

// Slider draws a knob at a share of its track, and returns the share that the user
// holds it at. Track, if not nil, draws the track.
func (u *UI) Slider(name string, box flat.Rect, share float64, track func(flat.Rect)) (to float64, held bool) {
	t, line := u.Touch(name, box), flat.Box(box.Min.X+7, box.Center().Y-2, box.Size().X-14, 4)
	if t.Held || t.Dropped {
		share, held = min(max((u.Pointer.X-line.Min.X)/line.Size().X, 0), 1), true
	}
	knob := flat.Pt(line.Min.X+min(max(share, 0), 1)*line.Size().X, u.snap(line).Center().Y)
	if track != nil {
		track(line)
	} else {
		u.Fill(u.Rule, line, 2)
		u.Fill(u.Accent, flat.Rect{Min: line.Min, Max: flat.Pt(knob.X+1, line.Max.Y)}, 2)
	}
	if u.Disc(u.Accent, knob, 14); t.Over || t.Held {
		u.Cursor = Hand
	} else {
		u.Disc(u.Paper, knob, 10.5)
	}
	return share, held
}

const hintDelay = 550 * time.Millisecond

// A hint is the remark on the control under the pointer.
type hint struct {
	text     string
	box, was flat.Rect
	since    time.Time
}

// Hint explains the box under the pointer, once that has rested there.
func (u *UI) Hint(box flat.Rect, text string) { u.hint.text, u.hint.box = text, box }

func (u *UI) drawHint() {
	h := &u.hint
	if h.text == "" {
		h.was = flat.Rect{}
		return
	}
	if h.box != h.was {
		h.was, h.since = h.box, u.Now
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
	lines, width := f.Wrap(text, most), 0.0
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
