package edit

import (
	"image/color"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
)

// An awaiting takes the next click or drag on the picture. It gives up if the scene changes first.
type awaiting struct {
	prompt  string
	start   *flat.Point // of a line to the pointer, or nil
	clicked func(at flat.Point)
	// dragged may be nil. A drag then counts as a click where it ends.
	dragged func(start, end flat.Point)

	Editor
	version int
}

func (e Editor) await(a *awaiting) {
	a.Editor = e
	a.version = e.Doc.Version()
	e.Card = a
}

func (a *awaiting) Draw(area flat.Rect) {
	u := a.UI
	u.Layer("aim", area, color.NRGBA{})
	t := u.Touch("aim", area)
	if t.Over {
		u.Cursor = widget.Cross
	}
	if t.Pressed && a.dragged != nil {
		a.start = new(u.Pointer)
	}
	if a.start != nil && area.Contains(u.Pointer) {
		u.Stroke(u.Accent, 1.5, *a.start, u.Pointer)
	}
	released := t.Clicked || t.Dropped
	cancelled := u.PressedOutside() || released && t.Second || a.Doc.Version() != a.version || u.Take(widget.Escape)
	Prompt(u, area, a.prompt)
	if !cancelled && !released {
		return
	}
	a.Card = nil
	u.Again()
	switch {
	case cancelled:
	case t.Dropped && a.dragged != nil:
		a.dragged(*a.start, u.Pointer)
	default:
		a.clicked(u.Pointer)
	}
}

// Prompt says, at the foot of an area, what the pointer is to do next.
func Prompt(u *widget.UI, area flat.Rect, text string) {
	text += ". Esc cancels."
	corner := flat.Pt(area.Center().X-u.Body().Width(text)/2-10, area.Max.Y-46)
	u.Callout("prompt", flat.Rect{Min: corner, Max: corner}, u.Body(), u.Accent, 480, text)
}
