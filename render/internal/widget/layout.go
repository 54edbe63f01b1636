package widget

import "farey/render/internal/flat"

// A Column hands out boxes from the top down.
type Column struct{ X, Y, Width float64 }

// ColumnIn returns the column that starts at the top of a box.
func ColumnIn(box flat.Rect) *Column { return &Column{box.Min.X, box.Min.Y, box.Size().X} }

// Next returns the next row.
func (c *Column) Next(height float64) flat.Rect {
	c.Y += height
	return flat.Box(c.X, c.Y-height, c.Width, height)
}

// CutLeft takes a part off a box's left, and returns it.
func CutLeft(box *flat.Rect, width float64) flat.Rect {
	box.Min.X += width
	return flat.Rect{Min: flat.Pt(box.Min.X-width, box.Min.Y), Max: flat.Pt(box.Min.X, box.Max.Y)}
}

// CutRight takes a part off a box's right, and returns it.
func CutRight(box *flat.Rect, width float64) flat.Rect {
	box.Max.X -= width
	return flat.Box(box.Max.X, box.Min.Y, width, box.Size().Y)
}

// CutTop takes a part off a box's top, and returns it.
func CutTop(box *flat.Rect, height float64) flat.Rect {
	box.Min.Y += height
	return flat.Rect{Min: flat.Pt(box.Min.X, box.Min.Y-height), Max: flat.Pt(box.Max.X, box.Min.Y)}
}

// CutBottom takes a part off a box's bottom, and returns it.
func CutBottom(box *flat.Rect, height float64) flat.Rect {
	box.Max.Y -= height
	return flat.Box(box.Min.X, box.Max.Y, box.Size().X, height)
}

// Pad moves a box's sides inward.
func Pad(box flat.Rect, x, y float64) flat.Rect {
	return flat.Rect{Min: box.Min.Add(flat.Pt(x, y)), Max: box.Max.Sub(flat.Pt(x, y))}
}

// Part returns the i-th of n equal parts of a row.
func Part(row flat.Rect, i, n int, gap float64) flat.Rect {
	width := (row.Size().X + gap) / float64(n)
	return flat.Box(row.Min.X+width*float64(i), row.Min.Y, width-gap, row.Size().Y)
}

// A Scroll is the state of a layer whose content may be taller than it is.
type Scroll struct{ offset, height float64 }

// Scrolled lets content fill the present layer from the top, inside a margin.
func (u *UI) Scrolled(s *Scroll, margin flat.Point, content func(c *Column)) {
	box := u.layer().box
	room, spare := box.Size().Y, max(s.height-box.Size().Y, 0)
	if u.Over(box) {
		s.offset -= 48 * u.Wheel.Y
	}
	if spare > 0 {
		track := Pad(flat.Box(box.Max.X-10, box.Min.Y, 10, room), 0, 3)
		length := max(24, track.Size().Y*room/s.height)
		t, c := u.Touch("scroll", track), u.Rule
		if t.Held {
			s.offset = spare * (u.Pointer.Y - track.Min.Y - length/2) / (track.Size().Y - length)
		}
		if t.Over || t.Held {
			c = u.Grey
		}
		u.Fill(c, flat.Box(track.Min.X+3, track.Min.Y+(track.Size().Y-length)*min(max(s.offset/spare, 0), 1), 4, length), 2)
	}
	s.offset = min(max(s.offset, 0), spare)
	c := ColumnIn(Pad(box, margin.X, margin.Y).Move(flat.Pt(0, -s.offset)))
	content(c)
	if height := float64(int(c.Y + margin.Y + s.offset - box.Min.Y + 0.25)); height != s.height {
		s.height = height
		u.WakeAt(u.Now)
	}
}
