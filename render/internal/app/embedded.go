package app

import (
	"farey/render/internal/flat"
	"farey/render/internal/widget"
)

// Embed switches between the whole window and a figure that turns, which has only the pictures and the steps.
func (a *App) Embed(embedded bool) {
	a.embedded = embedded
	a.panes.Bare = embedded
	a.ui.Again()
}

func (a *App) drawEmbedded() {
	area := flat.Rect{Max: a.ui.Size}
	a.drawFigureFoot(&area)
	if glossary := a.shell.Side; glossary != nil { // the legend leads there
		glossary.Draw(widget.CutRight(&area, min(area.Size().X/2, 310)))
	}
	a.stepper.Advance()
	a.explorer.Fly()
	a.panes.Handle(area)
	a.panes.Draw()
	if card := a.shell.Card; card != nil {
		card.Draw(area)
	} else {
		a.panel.DrawCard(area)
	}
	a.ui.Complaint("step", &a.stepper.Field)
	a.drawProgress(area)
	a.shell.DrawMessage(area)
	a.shell.DrawDialog()
}

// drawFigureFoot takes a row from the bottom of an area, for the steps and the way to the full window.
func (a *App) drawFigureFoot(area *flat.Rect) {
	const height, margin, roomForWords = 44, 8, 480
	u := a.ui
	open := widget.Button{Text: "Open in farey", Look: widget.Outlined, Hint: "Open this figure in the full window"}
	if u.Size.X < roomForWords {
		open.Text = "Open"
	}
	row := widget.CutBottom(area, height)
	u.Layer("foot", row, u.Panel)
	u.Fill(u.Rule, flat.Box(row.Min.X, row.Min.Y, row.Size().X, 1), 0)
	widget.CutRight(&row, margin)
	if u.Button(open, widget.Pad(widget.CutRight(&row, u.Width(open)+4), 0, margin)) {
		a.shell.Host.Expand()
	}
	a.stepper.Draw(&row)
}
