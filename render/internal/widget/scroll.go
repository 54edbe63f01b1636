package widget

import (
	"math"

	"farey/render/internal/flat"
)

// ScrollNotch is how far one notch of the wheel scrolls.
const ScrollNotch = 48

const scrollBarName = "scroll"

// A Scroll is the state of a layer whose content may be taller than it is.
type Scroll struct{ offset, height float64 }

// Height returns the height that the content had in the last frame, with its margins.
func (s *Scroll) Height() float64 { return s.height }

// reveal scrolls no further than is needed to show a row of the content in a view.
func (s *Scroll) reveal(row, view flat.Rect) {
	s.offset += max(row.Max.Y-view.Max.Y, 0) - max(view.Min.Y-row.Min.Y, 0)
}

// Scrolled lets content fill the present layer from the top, inside a margin.
func (u *UI) Scrolled(s *Scroll, margin flat.Point, content func(c *Column)) {
	box := u.layer().box
	spare := max(s.height-box.Size().Y, 0)
	if u.Over(box) {
		s.offset -= ScrollNotch * u.Wheel.Y
	}
	if spare >= 1 {
		u.scrollBar(s, box, spare)
	}
	s.offset = min(max(s.offset, 0), spare)
	top := box.Min.Y - s.offset
	c := &Column{X: box.Min.X + margin.X, Y: top + margin.Y, Width: box.Size().X - 2*margin.X}
	before := len(u.focus.stops)
	content(c)
	for _, stop := range u.focus.stops[before:] {
		if u.focus.tabbed && u.focus.holds(stop) {
			s.reveal(stop.box, box)
			u.Again()
		}
	}
	height := math.Floor(c.Y + margin.Y - top + 0.25)
	if height != s.height {
		s.height = height
		u.Again()
	}
}

func (u *UI) scrollBar(s *Scroll, box flat.Rect, spare float64) {
	track := Pad(flat.Box(box.Max.X-10, box.Min.Y, 10, box.Size().Y), 0, 3)
	length := max(24, track.Size().Y*box.Size().Y/s.height)
	travel := max(track.Size().Y-length, 1)
	t := u.Touch(scrollBarName, track)
	if t.Held {
		s.offset = spare * (u.Pointer.Y - track.Min.Y - length/2) / travel
	}
	c := Mix(u.Rule, u.Grey, 0.3)
	if t.Over || t.Held {
		c = u.Grey
	}
	share := min(max(s.offset/spare, 0), 1)
	u.Fill(c, flat.Box(track.Min.X+3, track.Min.Y+travel*share, 4, length), 2)
}
