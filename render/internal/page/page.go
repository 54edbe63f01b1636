// Package page lays views out for a figure, in rows, each cropped to its drawing.
package page

import (
	"cmp"
	"slices"

	"farey/geom/advice"
	"farey/render/internal/flat"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// Lengths on a page, in points.
const (
	gutter = 14.0 // between views
	rowGap = 10.0
	rim    = 1.0 // around the ink
	// Unless a width is asked for, a page has usualWidth for each view, up to textWidth.
	usualWidth = 8 * flat.Centimetre
	textWidth  = 16 * flat.Centimetre
	textHeight = 23 * flat.Centimetre
	// tableWidth is the most that a lone table takes.
	tableWidth = 17 * flat.Centimetre
	// smallType is the size below which type is hard to read in print.
	smallType = 6.0
)

// A Page is the layout of a figure.
type Page struct {
	// Remedies are those of the notes that Draw last returned.
	Remedies advice.ForNotes

	width float64
	rows  []row
	// aside holds the rows of insets that stand to the right of a lone view, and
	// not under it. They take asideWidth of the page's width.
	aside      []row
	asideWidth float64
	active     string // the title of the algorithm that the scene's step is about
}

// LayOut sizes a page so that each of some frames, which differ in step or
// camera, fills it as far as they all can. Texts and arrows move nothing, unless they need more room.
func LayOut(subject *view.Subject, s scene.Scene, frames []scene.Scene) (*Page, error) {
	if len(frames) == 1 && len(s.Texts)+len(s.Arrows) > 0 {
		bare := frames[0]
		bare.Texts, bare.Arrows = nil, nil
		if p, err := layOut(subject, s, []scene.Scene{bare}); err == nil && p.hasRoomForRemarks(frames[0]) {
			return p, nil
		}
	}
	return layOut(subject, s, frames)
}

// arrange lays a page out once, with no drawing higher than some length.
func arrange(subject *view.Subject, s scene.Scene, frames []scene.Scene, highest float64) (*Page, error) {
	var panels []*panel
	for _, pane := range subject.Panes(s) {
		panel, err := newPanel(pane, frames)
		if err != nil {
			return nil, err
		}
		panels = append(panels, panel)
	}
	asked, _, _ := s.Figure.Size()
	p := &Page{width: cmp.Or(asked, naturalWidth(panels)), active: subject.Algorithm().Title()}
	p.rows = breakRows(panels, p.width)
	for _, r := range p.rows {
		if err := r.measure(frames, p.width, len(p.rows), highest); err != nil {
			return nil, err
		}
	}
	if len(frames) == 1 { // in a film, insets would come and go
		if err := p.addInsets(frames[0], asked == 0 && len(panels) == 1); err != nil {
			return nil, err
		}
	}
	if asked == 0 {
		p.narrow()
	}
	return p, nil
}

// naturalWidth returns the width of a page for which none is asked.
func naturalWidth(panels []*panel) float64 {
	only := panels[0]
	switch {
	case len(panels) > 1:
		return textWidth
	case only.model.Space == shape.Table && only.hasText():
		return min(max(only.hull.Size().X, usualWidth), tableWidth) + 2*rim
	case only.model.Space == shape.Table:
		return min(only.hull.Size().X, tableWidth) + 2*rim
	case !only.whole && only.seen.X > only.seen.Y: // a wide pane gives a wide figure
		return min(usualWidth*only.seen.X/only.seen.Y, textWidth)
	}
	return max(usualWidth, only.leastWidth())
}

// narrow makes the page no wider than its widest row needs, as a tall drawing's is.
func (p *Page) narrow() {
	if len(p.panels()) == 1 && p.rows[0][0].model.Space == shape.Table {
		return
	}
	widest := 3 * flat.Centimetre
	for _, r := range p.rows {
		widest = max(widest, r.width()+gutter*float64(len(r)-1)+2*rim)
	}
	p.width = min(p.width, widest+p.asideWidth)
}

// panels lists the views and insets of the page.
func (p *Page) panels() (panels []*panel) {
	for _, r := range slices.Concat(p.rows, p.aside) {
		for _, panel := range r {
			panels = append(append(panels, panel), panel.below...)
		}
	}
	return panels
}

// Draw returns the page for one frame, with notes on what it leaves out or distorts.
// The frame need not be one that was laid out: the layout then holds still, as it
// should while a label is dragged.
func (p *Page) Draw(s scene.Scene) (out *flat.Picture, notes []string, err error) {
	panels := p.panels()
	for _, panel := range panels {
		if err := panel.draw(s); err != nil {
			return nil, nil, err
		}
		panel.letter()
	}
	notes, p.Remedies = panelNotes(panels)
	height := max(stackHeight(p.rows), stackHeight(p.aside), 4) + 2*rim
	main := p.width - p.asideWidth
	placeRows(p.rows, flat.Box(0, 0, main, height))
	placeRows(p.aside, flat.Box(main+gutter, 0, p.asideWidth-gutter, height))

	legend := p.sharedLegend()
	if legend.Size.Y > 0 {
		height += footerGap
	}
	out = &flat.Picture{Size: flat.Pt(p.width, height+legend.Size.Y), Paper: panels[0].model.Paper.Fill}
	allShapes, allPoints := len(legend.Shapes), len(legend.Points)
	for _, panel := range panels {
		shapes, points := panel.count()
		allShapes += shapes
		allPoints += points
	}
	out.Shapes, out.Points = make([]flat.Shape, 0, allShapes), make([]flat.Point, 0, allPoints)
	for i, panel := range panels {
		prefix := ""
		if i > 0 {
			prefix = panel.name() + "-"
		}
		panel.copyTo(out, prefix)
	}
	out.Place(legend, flat.Pt(0, height), "")
	widenLines(out, leastLine(s))
	notes = append(notes, p.heightNotes(s, out.Size.Y)...)
	notes = append(notes, p.stepNotes(s)...)
	notes = append(notes, p.labelNotes(s)...)
	notes = append(notes, p.editNotes(s)...)
	slices.Sort(notes)
	return out, slices.Compact(notes), nil
}
