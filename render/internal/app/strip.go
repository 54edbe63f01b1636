package app

import (
	"fmt"
	"strconv"
	"strings"

	"farey/geom"
	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/view"
)

// A strip is the state of the fraction in the bar. Only the elements in view are set.
type strip struct {
	first    float64 // the first element in view, from 0
	count    int     // how many were in view
	input    string
	followed int // the element that was last brought into view
}

func drops(masts []int) string {
	var names []string
	for _, m := range masts {
		names = append(names, strconv.Itoa(m))
	}
	if len(names) > 6 {
		names = append(names[:5], `\ldots`)
	}
	return `$\,|_{` + strings.Join(names, ",") + `}\,$`
}

// after returns what stands after element i, from 0.
func after(f geom.Fraction, i int) string {
	switch last := i == len(f.Elements)-1; {
	case last && !f.Complete:
		return `${:}\,\ldots]$`
	case last:
		return "$]$"
	case len(f.Elements[i].Drops) > 0:
		return drops(f.Elements[i].Drops)
	case i == 0:
		return "${;}$"
	}
	return "${:}$"
}

// drawFraction draws the fraction, and the buttons that belong to it.
func (a *App) drawFraction(box flat.Rect) {
	u, in := &a.ui, a.subject.Input
	f := in.Fraction
	if len(f.Elements) < 200 { // the buttons stand next to a short fraction
		width := 160.0
		for i := range f.Elements {
			width += a.elementWidth(f, i)
		}
		if a.scene.Range == (scene.Range{}) {
			width -= 36
		}
		box.Max.X = min(box.Max.X, box.Min.X+width+a.fractionFont().Width(drops(f.Absent))*float64(min(len(f.Absent), 1)))
	}
	if b := (widget.Button{Text: "More", Hint: "Work out twice as many elements"}); in.Endless && len(f.Elements) < maxElements {
		if u.Button(b, widget.CutRight(&box, u.Width(b))) {
			a.more(2 * len(f.Elements))
		}
	} else if b := (widget.Button{Text: "Forms", Hint: "The vector's own fraction, and its extended ones"}); f.Complete && len(f.Elements) > 0 {
		u.Menu(b, widget.CutRight(&box, u.MenuWidth(b)), a.formMenu)
	}
	if b := (widget.Button{Text: "All", Hint: "Back to the polyhedron as a whole"}); a.scene.Range != (scene.Range{}) {
		if u.Button(b, widget.CutRight(&box, u.Width(b))) {
			a.halt()
			a.set(view.Whole(a.scene))
		}
	}
	box.Max.X -= 6
	a.scrollStrip(box, len(f.Elements))
	a.drawElements(box, f)
}

func (a *App) scrollStrip(box flat.Rect, total int) {
	u, st, now := &a.ui, &a.bar.strip, a.status.value
	if st.input != a.scene.Input {
		*st = strip{input: a.scene.Input, count: total}
	}
	if focus := max(now.shown.From, 1); now.subject == a.subject {
		if a.scene.Step != "" {
			focus = max(a.timeline.Element(now.step), 1)
		}
		if first := int(st.first); focus != st.followed && (focus <= first || focus > first+st.count-2) {
			st.first = float64(focus - 1 - st.count/3)
		}
		st.followed = focus
	}
	if u.Over(box) {
		st.first -= 2 * (u.Wheel.Y + u.Wheel.X)
	}
	if st.count < total {
		track, c := flat.Box(box.Min.X, box.Max.Y, box.Size().X, 7), u.Rule
		length := max(20, track.Size().X*float64(st.count)/float64(total))
		if t := u.Touch("scroll the fraction", track); t.Held {
			st.first, c = float64(total-st.count)*(u.Pointer.X-track.Min.X-length/2)/(track.Size().X-length), u.Grey
		} else if t.Over {
			c = u.Grey
		}
		share := min(max(st.first/float64(total-st.count), 0), 1)
		u.Fill(c, flat.Box(track.Min.X+share*(track.Size().X-length), track.Min.Y+1, length, 4), 2)
	}
	st.first = max(min(st.first, float64(total-1)), 0)
}

func (a *App) fractionFont() widget.Font {
	return widget.Font{Face: typeset.Serif, Size: 18, Color: a.ui.Ink}
}

func (a *App) elementWidth(f geom.Fraction, i int) float64 {
	return a.fractionFont().Width(view.Short(f.Elements[i].Count)) + 8 + a.fractionFont().Width(after(f, i))
}

func (a *App) drawElements(box flat.Rect, f geom.Fraction) {
	u, st, now := &a.ui, &a.bar.strip, a.status.value
	font := a.fractionFont()
	width := func(i int) float64 { return a.elementWidth(f, i) }
	opening := "$[$"
	if len(f.Absent) > 0 {
		opening += drops(f.Absent)
	}
	last, room := len(f.Elements), box.Size().X-max(font.Width(opening), 22)-22
	for ; last > 0 && room >= width(last-1); last-- { // no further than shows the end
		room -= width(last - 1)
	}
	st.first = min(st.first, float64(last))
	first := int(st.first)
	if first > 0 {
		opening = `$\ldots$`
	} else if len(f.Elements) == 0 {
		opening += "$]$"
	}
	box.Min.X += u.Text(font, box, opening)
	partial, i := now.shown.From > 1 || now.shown.To < len(f.Elements), first
	for ; i < len(f.Elements); i++ {
		if width(i)+21 > box.Size().X && i > first {
			u.Text(font, box, `$\ldots$`)
			break
		}
		e, k := f.Elements[i], i+1
		text := view.Short(e.Count)
		cell := widget.CutLeft(&box, font.Width(text)+8)
		t, ink := u.Touch(fmt.Sprint("element ", k), cell), a.mast(e.Mast)
		if partial && k >= now.shown.From && k <= now.shown.To {
			u.Fill(u.Accent, flat.Box(cell.Min.X-2, cell.Max.Y-3, cell.Size().X+4, 2), 0)
		}
		if t.Over {
			u.Fill(u.Hover, widget.Pad(cell, 0, 3), 4)
			u.Cursor = widget.Hand
			u.Hint(cell, fmt.Sprintf("Element %d, on mast %d. Click to travel there.", k, e.Mast))
		} else if a.scene.Step != "" && now.step != nil && k == a.timeline.Element(now.step) {
			u.Fill(u.Tint, widget.Pad(cell, 0, 3), 4)
		}
		if t.Clicked {
			a.halt()
			a.rework(func(subject *view.Subject, s scene.Scene) scene.Scene { return subject.Visit(s, k) })
		}
		u.Centered(font.In(widget.Mix(ink, u.Ink, 0.12)), cell, text)
		box.Min.X += u.Text(font, box, after(f, i))
	}
	if st.count != i-first {
		st.count = i - first
		u.WakeAt(u.Now)
	}
}
