package stepper

import (
	"fmt"
	"image/color"
	"math/big"

	"farey/geom"
	"farey/render/internal/app/document"
	"farey/render/internal/app/pane"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/view"
)

// Extension says under a polyhedron which of its elements are shown, unless those are all.
// It has buttons for the ones before and after, and for the way back to the overview.
func (st *Stepper) Extension() pane.Extension { return pane.Extension{Foot: st.drawExcerpt} }

func (st *Stepper) drawExcerpt(p *pane.Pane, foot *flat.Rect) {
	u, doc := st.sh.UI, st.sh.Doc
	status, known := doc.Status().Of(p.Subject)
	in := p.Subject.Input
	travelled := doc.Scene().Range != scene.Range{}
	if !p.Kind.Has(view.FrameControl) || !known || in == nil {
		return
	}
	if !status.Partial && !travelled && !in.Endless {
		return
	}
	total := len(in.Fraction.Elements)
	text := excerptText(status.Shown, in.Fraction)
	if p.Subject != doc.Subject() { // it follows the active algorithm, which has the buttons
		row := widget.CutBottom(foot, 34)
		u.Layer(p.ID+" excerpt", row, color.NRGBA{})
		u.Centered(u.Small().In(u.Ink), row, text)
		return
	}
	earlier := widget.Button{Text: "earlier", Icon: widget.BackIcon, Hint: "Show the elements before these"}
	later := widget.Button{Text: "later", Icon: widget.NextIcon, Hint: "Show the elements after these"}
	whole := widget.Button{Text: "Overview", Look: widget.Strong, Hint: "Go back to the first picture (Esc)"}
	if status.Shown.From <= 1 {
		earlier.Look = widget.Disabled
	}
	if status.Shown.To >= total && (!in.Endless || total >= document.MaxElements) {
		later.Look = widget.Disabled
	}

	width := u.Small().Width(text) + 62
	if travelled {
		width += u.Width(whole) + 2
	}
	width = min(width, p.Box.Size().X-8)
	box := flat.Box(p.Box.Center().X-width/2, widget.CutBottom(foot, 34).Min.Y+2, width, 30)
	u.Layer(p.ID+" excerpt", box, color.NRGBA{})
	u.Framed(u.Paper, u.Rule, box, 7)
	box = box.Inset(3)
	if travelled && u.Button(whole, widget.CutRight(&box, u.Width(whole))) {
		doc.ShowWhole()
	}
	if u.Button(earlier, widget.CutLeft(&box, 24)) {
		st.turn(false)
	}
	if u.Button(later, widget.Pad(widget.CutRight(&box, 26), 1, 0)) {
		st.turn(true)
	}
	u.Centered(u.Small().In(u.Ink), box, text)
}

// excerptText names the elements that are shown, and their steps, which are what the slider counts.
func excerptText(shown scene.Range, f geom.Fraction) string {
	text := fmt.Sprintf("Elements %d–%d", shown.From, shown.To)
	if shown.From == shown.To {
		text = fmt.Sprint("Element ", shown.From)
	}
	if f.Complete {
		text += fmt.Sprint(" of ", len(f.Elements))
	}
	if shown.From < 1 || shown.To < shown.From || shown.To > len(f.Elements) {
		return text
	}
	first, last := new(big.Int).Add(f.StepsTo(shown.From-1), big.NewInt(1)), f.StepsTo(shown.To)
	switch {
	case first.Cmp(last) > 0 || !last.IsInt64() || last.Int64() >= 1e9: // the slider has no room for them either
		return text
	case first.Cmp(last) == 0:
		return fmt.Sprintf("%s (step %v)", text, last)
	}
	return fmt.Sprintf("%s (steps %v–%v)", text, first, last)
}

// turn shows the elements after those that are shown, or before. At the end of what is
// known of an infinite fraction, it first works out more.
func (st *Stepper) turn(forward bool) {
	doc := st.sh.Doc
	turn := func() {
		doc.Rework(func(subject *view.Subject, s scene.Scene) scene.Scene {
			s, _ = subject.Turn(s, forward)
			return s
		})
	}
	doc.Halt()
	in, shown := doc.Subject().Input, doc.Status().Shown
	total := len(in.Fraction.Elements)
	const page = 20 // elements, at most
	if forward && in.Endless && shown.To+page > total && total < document.MaxElements {
		doc.More(max(2*total, total+page), turn)
		return
	}
	turn()
}
