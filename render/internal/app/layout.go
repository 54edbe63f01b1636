package app

import (
	"math"
	"slices"

	"farey/render/internal/app/pane"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
)

func (a *App) draw() {
	if a.embedded {
		a.drawEmbedded()
		return
	}
	area := flat.Rect{Max: a.ui.Size}
	captioned := slices.ContainsFunc(a.panes.Shown(), func(p *pane.Pane) bool { return p.Title != "" })
	a.bar.Draw(&area, !captioned || a.shell.Mode != nil || a.ui.Narrow())
	a.teacher.DrawOffer(&area)
	a.panes.Update()
	drawFacts := a.drawSide(&area)
	a.bar.DrawDial(&area, a.panes.HoldCameras)
	a.stepper.Draw(&area)
	a.stepper.Advance()
	a.explorer.Fly()
	if dock := a.shell.Dock; dock != nil {
		dock.Draw(widget.CutBottom(&area, min(0.32*area.Size().Y, 203)))
	}
	if mode := a.shell.Mode; mode != nil {
		mode.Draw(area)
		drawFacts()
	} else {
		a.panes.Handle(area)
		drawFacts()
		a.panes.Draw()
	}
	if card := a.shell.Card; card != nil {
		card.Draw(withCorner(area, a.panes.Corner))
	}
	a.bar.DrawRefusal()
	a.ui.Complaint("step", &a.stepper.Field)
	a.drawProgress(area)
	a.shell.DrawMessage(area)
	a.shell.DrawDialog()
}

// withCorner widens the area of the panes to hold the one that stands under the panel.
func withCorner(area, corner flat.Rect) flat.Rect {
	if corner == (flat.Rect{}) {
		return area
	}
	return area.Include(corner.Max)
}

// drawSide takes room from an area for the panel, or for what stands in its place. It returns
// the function that finishes that, once the panes have had their turn.
func (a *App) drawSide(area *flat.Rect) (finish func()) {
	box := a.cutSide(area)
	if side := a.shell.Side; side != nil {
		side.Draw(box)
		return func() {}
	}
	a.panel.DrawControls(box)
	return a.panel.DrawFacts
}

// cutSide takes the panel's room from the right of an area, or in a narrow window from its bottom.
// It leaves the lower part of that to a pane that belongs there.
func (a *App) cutSide(area *flat.Rect) flat.Rect {
	const (
		textWidth   = 310  // of the tour and the glossary, at least
		narrowShare = 0.3  // of the height, for the panel under the pane
		cornerShare = 0.44 // of the side's height, for the pane under the panel
	)
	a.panes.Corner = flat.Rect{}
	if a.ui.Narrow() {
		return widget.CutBottom(area, math.Round(narrowShare*area.Size().Y))
	}
	width := a.panel.Width()
	if a.shell.Side != nil {
		width = max(width, textWidth)
	}
	box := widget.CutRight(area, width)
	if a.shell.Mode == nil && a.panes.Cornered() != nil {
		corner := widget.CutBottom(&box, math.Round(min(cornerShare*box.Size().Y, width)))
		a.ui.Layer("corner", corner, a.ui.Rule)
		corner.Min = corner.Min.Add(flat.Pt(1, 1))
		a.panes.Corner = corner
	}
	return box
}

func (a *App) drawProgress(area flat.Rect) {
	area.Min.Y += 40
	if a.shell.DrawProgress("reading", &a.doc.Job, &area) {
		a.doc.Halt()
	}
	if a.shell.DrawProgress("writing", &a.files.Writing, &area) {
		a.files.CancelWriting()
	}
}
