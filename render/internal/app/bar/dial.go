package bar

import (
	"fmt"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
)

// A dial is the slider that takes one element through the real numbers.
type dial struct {
	element int     // from 1; 0 if there is no dial
	most    float64 // the slider's end, which stays until the knob is let go there
	held    bool
	turned  bool   // the user had turned the polyhedron before
	input   string // that it was opened for, or has made; with any other it closes
	before  string // the input before that, which stands while the new one is read
}

func (st *strip) canDial(element int) bool {
	_, _, ok := st.subject.Dial(element)
	return ok
}

// openDial opens the slider of an element, or says why that has none.
func (st *strip) openDial(element int) {
	if !st.canDial(element) {
		st.Say("An element has a slider only in a finite fraction of Meester's algorithm, " +
			"with at most 200 elements, and only if it is at most 1000.")
		return
	}
	st.Doc.Halt()
	s, last := st.Doc.Scene(), st.dial
	st.dial = dial{element: element, input: s.Input, turned: s.Cameras[scene.PolyhedronView].Angles != nil}
	if last.before != "" { // the camera is still held for the last slider
		st.dial.turned, st.dial.before = last.turned, last.before
	}
	st.Doc.Set(st.subject.Dialled(s, element))
}

// closeDial lets go of the camera that the slider has held still.
func (st *strip) closeDial() {
	if d := st.dial; d.before != "" && !d.turned {
		st.Doc.Edit(func(s *scene.Scene) { delete(s.Cameras, scene.PolyhedronView) })
	}
	st.dial = dial{}
}

// offerDial opens the slider of the first element that is not whole, once for each input.
func (b *Bar) offerDial() {
	s, in := b.sh.Doc.Scene(), b.sh.Doc.Subject().Input
	seen := b.dialled == s.Input
	b.dialled = s.Input
	if seen || in == nil || in.Real == nil || b.strip.dial.element != 0 {
		return
	}
	for k := 1; k <= len(in.Real.Elements); k++ {
		if !in.Real.Whole(k) {
			b.strip.dial = dial{element: k, input: s.Input, turned: s.Cameras[scene.PolyhedronView].Angles != nil}
			return
		}
	}
}

// DrawDial takes a row from the top of an area for the slider of an element, if one is
// open. While that is held, hold keeps the cameras of the next scene still.
func (b *Bar) DrawDial(area *flat.Rect, hold func(s *scene.Scene)) {
	u, doc, d := b.sh.UI, b.sh.Doc, &b.strip.dial
	if input := doc.Scene().Input; input != d.input && input != d.before {
		*d = dial{}
	}
	b.offerDial()
	value, most, ok := doc.Subject().Dial(d.element)
	if !ok {
		*d = dial{}
		return
	}
	if !d.held && value >= d.most {
		d.most = most
	}
	box := widget.CutTop(area, 38)
	u.Layer("dial", box, u.Panel)
	u.Fill(u.Rule, widget.CutBottom(&box, 1), 0)
	box = widget.Pad(box, 12, 5)
	closed := u.Button(widget.Button{Text: "close the slider", Icon: widget.CloseIcon}, widget.CutRight(&box, 24))
	u.Text(u.Body(), widget.CutLeft(&box, 96), fmt.Sprintf("$a_{%d}=%.2f$", d.element, value))
	const advice = "Between whole numbers you see the analytic continuation. Click another element to slide that one."
	if room := u.Small().Width(advice) + 16; box.Size().X > room+240 {
		u.Text(u.Small(), widget.Pad(widget.CutRight(&box, room), 6, 0), advice)
	}
	to, held := u.Slider("slide the element", widget.Pad(box, 6, 0), value/d.most, nil)
	d.held = held && u.Holding()
	if held {
		b.tune(to*d.most, hold)
	}
	if closed {
		b.strip.closeDial()
	}
}

func (b *Bar) tune(value float64, hold func(s *scene.Scene)) {
	doc, d := b.sh.Doc, &b.strip.dial
	s := doc.Subject().Tune(doc.Scene(), d.element, value, !d.held)
	if d.held && s.Input == d.input {
		return
	}
	hold(&s)
	d.before = doc.Scene().Input
	d.input = s.Input
	doc.Set(s)
}

// CloseDial takes the slider away, and reports whether there was one.
func (b *Bar) CloseDial() bool {
	open := b.strip.dial.element != 0
	b.strip.closeDial()
	return open
}
