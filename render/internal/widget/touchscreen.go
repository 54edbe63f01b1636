package widget

import (
	"slices"

	"farey/render/internal/flat"
)

// HasCaret reports whether a field has the keyboard.
func (u *UI) HasCaret() bool { return u.focus.field != nil }

// PointsAtScroll reports whether the wheel would scroll the layer under the pointer.
func (u *UI) PointsAtScroll() bool {
	return slices.ContainsFunc(u.Spots, func(s Spot) bool { return s.Layer == u.over && s.Name == scrollBarName })
}

// FieldBoxes returns the fields of the last frame that can take the caret. A phone must
// know them before a tap, to show its keyboard.
func (u *UI) FieldBoxes() (boxes []flat.Rect) {
	for _, s := range u.focus.stops {
		if s.field != nil && u.menu == nil {
			boxes = append(boxes, s.box)
		}
	}
	return boxes
}
