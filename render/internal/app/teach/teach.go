// Package teach explains the picture: a legend and an orientation gizmo in the panes, and a
// glossary and a guided tour beside them.
package teach

import (
	"farey/render/internal/app/pane"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
)

// A Teacher explains one window.
type Teacher struct {
	*shell.Shell
	panes      *pane.Set
	figure     FigureMode
	offer      *tourOffer
	lastChips  map[chipKey]chip      // as they were while their layers were on
	modelChips map[string]modelChips // by the IDs of panes
}

// A FigureMode is the page that the tour ends on.
type FigureMode interface {
	IsOn() bool
	Toggle()
}

// New returns the teacher for some panes.
func New(sh *shell.Shell, panes *pane.Set, figure FigureMode) Teacher {
	return Teacher{sh, panes, figure, new(tourOffer), map[chipKey]chip{}, map[string]modelChips{}}
}

// Extension returns the legend and the gizmo.
func (t Teacher) Extension() pane.Extension {
	return pane.Extension{Foot: t.drawLegend, Overlay: t.drawGizmo}
}

// sideMargin is the room at the left and right of what stands in place of the panel.
const sideMargin = 16.0

// drawHead takes a heading from the top of the side's box, and reports whether the user closes it.
func (t Teacher) drawHead(box *flat.Rect, name, title string) (closed bool) {
	u := t.UI
	u.Layer("side", *box, u.Panel)
	edge := widget.CutLeft
	if u.Narrow() { // it stands under the panes
		edge = widget.CutTop
	}
	u.Fill(u.Rule, edge(box, 1), 0)
	head := widget.Pad(widget.CutTop(box, 40), sideMargin-6, 7)
	closed = u.Button(widget.Button{Text: "close the " + name, Icon: widget.CloseIcon}, widget.CutRight(&head, 26))
	u.Text(u.Heading().In(u.Accent), widget.Pad(head, 6, 0), title)
	mayEscape := t.Card == nil && t.Dialog() == nil && !u.Typing() && !t.Doc.Moving()
	return closed || mayEscape && u.Take(widget.Escape)
}

// write sets paragraphs down a column.
func (t Teacher) write(c *widget.Column, paragraphs ...string) {
	for _, paragraph := range paragraphs {
		t.UI.Paragraph(t.UI.Body(), c, paragraph)
		c.Next(7)
	}
}
