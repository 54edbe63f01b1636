package app

import (
	"time"

	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/scene"
	"farey/scene/view"
)

// This file has what only a page in a browser asks of an App.

// StartPage is Start for a scene from an address or a figure. If it is unsaved, its edits
// are in no file. An error is shown in the window.
func (a *App) StartPage(s scene.Scene, unsaved bool, wait time.Duration) {
	a.shell.Pace.Yield = a.shell.Host.Yield
	a.start(s, wait, a.refusal(s), func() {
		a.files.Opened("")
		if unsaved {
			a.doc.MarkUnsaved()
		}
	})
}

// Visit shows the scene of another address. If the user has returned to that by Back or
// Forward, the edits that were made since are kept.
func (a *App) Visit(s scene.Scene, returned bool) {
	a.ui.Leave()
	a.bar.Input.Revert()
	a.doc.FollowLink(view.Deepened(s), returned, a.refusal(s))
	a.ui.Again()
}

// RefuseLink tells the user what is wrong with the address.
func (a *App) RefuseLink(err error) {
	a.shell.Ask("The link cannot be opened", phrase.Error(err), shell.Answer{Text: "Close"})
}

// Say shows a message.
func (a *App) Say(text string) { a.shell.Say(text) }

// Loaded reports whether the window has a scene other than the empty one that it began with.
func (a *App) Loaded() bool { return a.doc.Version() > 1 }

// Resting returns the scene, and whether it has been drawn and nothing is about to change it.
func (a *App) Resting() (s scene.Scene, resting bool) {
	changing := a.doc.Job.Running() || a.ui.Holding() || a.doc.Moving() || a.ui.Due(a.ui.Now)
	return a.doc.Scene(), a.Loaded() && !changing
}

// Unsaved returns a scene whose edits are in no file, if there is one.
func (a *App) Unsaved() (s scene.Scene, found bool) { return a.doc.Unsaved() }

// Typing reports whether a field has the caret.
func (a *App) Typing() bool { return a.ui.HasCaret() }

// Modal reports whether a dialog is open.
func (a *App) Modal() bool { return a.shell.Dialog() != nil }

// FieldBoxes returns the fields of the last frame that can take the caret.
func (a *App) FieldBoxes() []flat.Rect { return a.ui.FieldBoxes() }

// PointsAtScroll reports whether the wheel would scroll what is under the pointer.
func (a *App) PointsAtScroll() bool { return a.ui.PointsAtScroll() }

// NotchZoom returns how much one notch of the wheel magnifies at a place.
func (a *App) NotchZoom(at flat.Point) float64 {
	for _, p := range a.panes.Shown() {
		if p.IsMap() && p.Box.Contains(at) {
			return 1.25 * 1.25
		}
	}
	return 1.25
}
