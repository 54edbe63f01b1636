package bar

import (
	"fmt"
	"strings"

	"farey/geom"
	"farey/render/internal/app/document"
	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
	"farey/scene/view"
)

// A strip is a fraction, in the bar or over the picture of a compared algorithm. Only the elements in view are set.
type strip struct {
	*shell.Shell
	small    bool
	subject  *view.Subject // that is being drawn
	input    string        // its text and algorithm
	first    float64       // the first element in view, from 0
	count    int           // how many were in view
	dial     dial
	followed int // the element that was last brought into view
}

const dots = `$\ldots$`

func (st *strip) fraction() geom.Fraction { return st.subject.Input.Fraction }

func (st *strip) font() widget.Font {
	font := widget.Font{Face: typeset.Serif, Size: 18, Color: st.UI.Ink}
	if st.small {
		font.Size = 15
	}
	return font
}

func (st *strip) cellWidth(i int) float64 { return st.font().Width(st.text(i)) + 0.4*st.font().Size }

func (st *strip) width(i int) float64 { return st.cellWidth(i) + st.font().Width(st.after(i)) }

// fitted returns the width of the whole fraction, or the room if that is less.
func (st *strip) fitted(room float64) float64 {
	width := st.font().Width(st.opening()) + 2
	for i := 0; i < len(st.fraction().Elements) && width < room; i++ {
		width += st.width(i)
	}
	return min(width, room)
}

// show makes the strip that of a subject. Another fraction starts at its first element.
func (st *strip) show(subject *view.Subject) {
	st.subject = subject
	if input := st.Doc.Scene().Input + " by " + subject.Algorithm().Name(); input != st.input {
		st.input = input
		st.count = len(st.fraction().Elements)
		if st.dial.element == 0 {
			st.first = 0
			st.followed = 0
		}
	}
}

// draw draws the document's fraction, and next to it the button that belongs to it.
func (st *strip) draw(box flat.Rect, withFraction bool) {
	u := st.UI
	st.show(st.Doc.Subject())
	b, hasButton := st.button()
	width := 0.0
	if hasButton {
		width = u.Width(b.Button)
	}
	if withFraction {
		st.drawFraction(&box, box.Size().X-width-4)
		box.Min.X += 4
	}
	switch place := widget.CutLeft(&box, width); {
	case !hasButton:
	case b.Menu != nil && withFraction:
		u.Menu(b.Button, place, b.Menu)
	case b.Menu == nil && u.Button(b.Button, place):
		b.Do()
	}
}

// drawFraction takes at most some room from the left of a box.
func (st *strip) drawFraction(box *flat.Rect, room float64) {
	elements := widget.CutLeft(box, st.fitted(room))
	st.follow()
	st.scroll(elements)
	st.drawElements(elements)
}

func (st *strip) button() (b Button, ok bool) {
	f := st.fraction()
	switch count := len(f.Elements); {
	case st.subject.Input.Endless && count < document.MaxElements:
		b.Button = widget.Button{Text: "Compute more", Hint: "This fraction is infinite. Compute twice as many elements."}
		if st.UI.Size.X < 1100 {
			b.Icon = widget.PlusIcon
		}
		b.Do = func() { st.Doc.More(2*count, nil) }
	case f.Complete && count > 0 && f.Algorithm.HasTypedForm():
		b.Button = widget.Button{Text: "Forms", Icon: widget.DownIcon, Hint: "Other forms of this fraction, and a slider"}
		b.Menu = st.formMenu
	}
	return b, b.Text != ""
}

// stepElement returns the element of the step that was chosen, or 0.
func (st *strip) stepElement() int {
	status, known := st.Doc.Status().Of(st.subject)
	if st.Doc.Scene().Step == "" || !known {
		return 0
	}
	return status.Element
}

// follow brings the step's element into view, or else the first that is shown.
func (st *strip) follow() {
	status, known := st.Doc.Status().Of(st.subject)
	if !known {
		return
	}
	wanted := st.stepElement()
	if wanted == 0 {
		wanted = max(status.Shown.From, 1)
	}
	first := int(st.first)
	if wanted != st.followed && (wanted <= first || wanted > first+st.count-2) {
		st.first = float64(wanted - 1 - st.count/3)
	}
	st.followed = wanted
}

// scroll follows the wheel and the scroll bar, but no further than shows the end.
func (st *strip) scroll(box flat.Rect) {
	u := st.UI
	total := len(st.fraction().Elements)
	if u.Over(box) {
		st.first -= 2 * (u.Wheel.Y + u.Wheel.X)
	}
	if st.count < total {
		st.scrollBar(flat.Box(box.Min.X, box.Max.Y, box.Size().X, 7), total)
	}
	furthest := total
	room := box.Size().X - st.font().Width(dots)
	for furthest > 0 && room >= st.width(furthest-1) {
		furthest--
		room -= st.width(furthest)
	}
	if st.fitted(box.Size().X+1) <= box.Size().X+0.5 {
		furthest = 0
	}
	st.first = max(min(st.first, float64(min(furthest, total-1))), 0)
}

func (st *strip) scrollBar(track flat.Rect, total int) {
	u := st.UI
	hidden := float64(total - st.count)
	length := max(20, track.Size().X*float64(st.count)/float64(total))
	travel := max(track.Size().X-length, 1)
	t := u.Touch("scroll the fraction", track)
	if t.Held {
		st.first = hidden * (u.Pointer.X - track.Min.X - length/2) / travel
	}
	c := u.Rule
	if t.Held || t.Over {
		c = u.Grey
	}
	share := min(max(st.first/hidden, 0), 1)
	u.Fill(c, flat.Box(track.Min.X+share*travel, track.Min.Y+1, length, 4), 2)
}

func (st *strip) drawElements(box flat.Rect) {
	u, font := st.UI, st.font()
	total := len(st.fraction().Elements)
	first := int(st.first)
	opening := st.opening()
	if first > 0 {
		opening = dots
	}
	box.Min.X += u.Text(font, box, opening)
	i := first
	for ; i < total; i++ {
		rest := 0.0 // the room to keep: for the dots, or for all that is left if that is less
		for k := i + 1; k < total && rest < font.Width(dots); k++ {
			rest += st.width(k)
		}
		if i > first && st.width(i)+min(rest, font.Width(dots)) > box.Size().X+0.5 {
			u.Text(font, box, dots)
			break
		}
		st.drawElement(i, widget.CutLeft(&box, min(st.cellWidth(i), box.Size().X)))
		box.Min.X += u.Text(font, box, st.after(i))
	}
	if st.count != i-first {
		st.count = i - first
		u.Again()
	}
}

func (st *strip) drawElement(i int, cell flat.Rect) {
	u := st.UI
	number, mast := i+1, st.fraction().Elements[i].Mast
	status, _ := st.Doc.Status().Of(st.subject)
	if status.Partial && status.Shown.From <= number && number <= status.Shown.To {
		u.Fill(u.Accent, flat.Box(cell.Min.X-2, cell.Max.Y-3, cell.Size().X+4, 2), 0)
	}
	reach := cell
	reach.Max.X += st.font().Width(st.after(i)) / 2
	if i > int(st.first) {
		reach.Min.X -= st.font().Width(st.after(i-1)) / 2
	}
	t := u.Touch(fmt.Sprint("element ", number), reach)
	if t.Over {
		u.Fill(u.Hover, widget.Pad(cell, 0, 3), 4)
		u.Cursor = widget.Hand
		u.Hint(cell, st.hint(number))
	} else if number == st.stepElement() || number == st.dial.element {
		u.Fill(u.Tint, widget.Pad(cell, 0, 3), 4)
	}
	u.Centered(st.font().In(widget.Mix(st.Mast(mast), u.Ink, 0.12)), cell, st.text(i))
	st.markPeriod(number, cell, reach)
	switch {
	case !t.Clicked:
	case st.subject != st.Doc.Subject():
		st.Doc.Load(st.subject.Activated(st.Doc.Scene()), st.Complain, func() { st.Doc.Visit(number) })
	case st.small:
		st.Doc.Visit(number)
	case t.Second || st.dial.element != 0 && st.canDial(number):
		st.openDial(number)
	default:
		st.Doc.Visit(number)
	}
}

func (st *strip) hint(number int) string {
	e := st.fraction().Elements[number-1]
	text := fmt.Sprintf("Element %d, on mast %s.", number, phrase.Mast(e.Mast))
	if strings.Contains(st.text(number-1), "dots") {
		text += " It is " + shell.InFull(e.Count.String()) + "."
	}
	text += " Click to see it from close by."
	if st.canDial(number) && !st.small {
		text += " Right-click for a slider."
	}
	if from, length, ok := st.subject.Period(); ok {
		text += fmt.Sprintf(" The line marks the period, which starts at element %d and has length %d.", from, length)
	}
	return text
}

// markPeriod draws an element's part of the line over the first period.
func (st *strip) markPeriod(number int, cell, reach flat.Rect) {
	from, length, ok := st.subject.Period()
	if !ok || number < from || number >= from+length {
		return
	}
	if number == from {
		reach.Min.X = cell.Min.X + 2
	}
	if number == from+length-1 {
		reach.Max.X = cell.Max.X - 2
	}
	st.UI.Fill(st.UI.Ink, flat.Box(reach.Min.X, cell.Min.Y+3, reach.Size().X, 1), 0)
}
