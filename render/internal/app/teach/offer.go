package teach

import (
	"farey/render/internal/flat"
	"farey/render/internal/widget"
)

// A tourOffer is the line that the first window has under its bar.
type tourOffer struct{ shown bool }

// OfferTour has this window offer the tour, unless an earlier one has.
func (t Teacher) OfferTour() {
	const key = "tour"
	t.offer.shown = t.Recall(key) == ""
	t.Remember(key, "offered")
}

// DrawOffer takes a line from the top of an area, while the tour is offered.
func (t Teacher) DrawOffer(area *flat.Rect) {
	if !t.offer.shown {
		return
	}
	u := t.UI
	box := widget.CutTop(area, 32)
	u.Layer("tour offer", box, widget.Mix(u.Paper, u.Tint, 0.55))
	box = widget.Pad(box, 8, 4)
	if u.Button(widget.Button{Text: "close the offer", Icon: widget.CloseIcon}, widget.CutRight(&box, 24)) {
		t.offer.shown = false
	}
	start := widget.Button{Text: "Take the tour", Look: widget.Outlined}
	text := "New here? A short tour shows how to read a polyhedron, browse the partition and make a figure."
	if u.Body().Width(text)+u.Width(start)+12 > box.Size().X {
		text = "New here?"
	}
	box.Min.X += (box.Size().X - u.Body().Width(text) - u.Width(start) - 12) / 2
	box.Min.X += u.Text(u.Body(), box, text) + 12
	if u.Button(start, widget.CutLeft(&box, u.Width(start))) {
		t.StartTour()
	}
}
