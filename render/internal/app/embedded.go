package app

import (
	"farey/render/internal/flat"
)

// Embed switches between the whole window and a figure that turns, which has only the pictures and the steps.
func (a *App) Embed(embedded bool) {
	a.embedded = embedded
	a.ui.Again()
}

func (a *App) drawEmbedded() {
	area := flat.Rect{Max: a.ui.Size}
	a.stepper.Draw(&area)
	a.stepper.Advance()
	a.explorer.Fly()
	a.panes.Handle(area)
	a.panes.Draw()
	a.drawProgress(area)
	a.shell.DrawMessage(area)
	a.shell.DrawDialog()
}
