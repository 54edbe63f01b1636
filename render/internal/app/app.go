// Package app is the window's content. It takes input and gives pictures, and needs no
// display. Each part of the window is a package of its own; this one puts them
// together, and gives the keys and the menus their meanings.
package app

import (
	"image"
	"io"
	"time"

	"farey/render/internal/app/bar"
	"farey/render/internal/app/document"
	"farey/render/internal/app/explorer"
	"farey/render/internal/app/files"
	"farey/render/internal/app/pane"
	"farey/render/internal/app/panel"
	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/app/stepper"
	"farey/render/internal/flat"
	"farey/render/internal/host"
	"farey/render/internal/screen"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/view"
)

// The sizes of the window, in device-independent pixels.
const (
	Width, Height       = 1280, 800
	MinWidth, MinHeight = 900, 600
)

// Options are what an App needs from outside.
type Options struct {
	Host host.Host
	// Command returns the command line that writes a scene to a file.
	Command func(s scene.Scene, output string) string
	// Patience is how long a frame waits for work before it goes on without it.
	Patience time.Duration
}

// An App is one window's state.
type App struct {
	// Quit says that the window is to close now.
	Quit bool

	shell    *shell.Shell
	ui       *widget.UI
	doc      *document.Document
	bar      *bar.Bar
	panes    *pane.Set
	explorer *explorer.Explorer
	stepper  *stepper.Stepper
	panel    *panel.Panel
	files    *files.Files

	// helpItems stand in the Help menu, before the list of keys.
	helpItems []widget.Item

	last    widget.Input
	pending func() // a command that waits for what was typed to be applied
}

// New returns an App with nothing in it.
func New(o Options) *App {
	sh := shell.New(o.Host, o.Patience)
	a := &App{shell: sh, ui: sh.UI, doc: sh.Doc, bar: bar.New(sh), panes: pane.NewSet(sh), stepper: stepper.New(sh)}
	a.explorer = explorer.New(sh, a.panes)
	a.panel = panel.New(sh, a.panes, a.explorer)
	a.files = files.New(sh, a.panes)
	a.files.Command = o.Command
	a.doc.Motions = []document.Motion{a.stepper, a.explorer, a.panes}
	a.panes.Explorer = a.explorer
	a.bar.Showing = a.explorer.Showing
	a.bar.Buttons = a.barButtons()
	a.panes.Extensions = []pane.Extension{a.explorer.Extension(), a.stepper.Extension()}
	a.extend()
	a.panes.Update()
	return a
}

// Start loads the first scene, which came from a file if that is not empty. It
// returns the scene's error if that shows within some time; later it is shown in
// the window.
func (a *App) Start(s scene.Scene, file string, wait time.Duration) (err error) {
	input := &a.bar.Input
	input.Remember(s.Input)
	refuse := func(failure error) {
		err = failure
		input.Set(s.Input)
		input.Error = phrase.Error(failure)
	}
	a.doc.Load(view.Deepened(s), refuse, func() {
		a.doc.Forget()
		a.files.Opened(file)
	})
	a.doc.Job.Poll(wait)
	a.files.Recover()
	return err
}

// Open opens a scene, or a figure that carries one.
func (a *App) Open(path string, open func() (io.ReadCloser, error)) {
	a.files.Open(path, open)
	a.ui.Again()
}

// Close is the user's wish to close the window. Quit is set once nothing would be lost.
func (a *App) Close() { a.files.Quit() }

// PaintWith hands all painting over, so that Pixels returns nil. Call it before the first frame.
func (a *App) PaintWith(p screen.Painter) { a.ui.PaintWith(p) }

// WakeTime returns when Frame next has something to do without input, or the zero time if never.
func (a *App) WakeTime() time.Time { return a.ui.WakeTime() }

// Spots returns the controls of the last frame.
func (a *App) Spots() []widget.Spot { return a.ui.Spots }

// Cursor returns the shape that the pointer should have.
func (a *App) Cursor() widget.Cursor { return a.ui.Cursor }

// Pixels returns the window's picture.
func (a *App) Pixels() *image.RGBA { return a.ui.Pixels }

// Title returns the window's title, with a star if there are unsaved edits.
func (a *App) Title() string {
	title := "farey"
	if name := a.files.Name(); name != "" {
		title = name + " – " + title
	}
	if input := a.doc.Scene().Input; input != "" {
		title = phrase.Brief(input, 60) + " – " + title
	}
	if _, unsaved := a.doc.Unsaved(); unsaved {
		title = "* " + title
	}
	return title
}

// Frame takes the input of one moment, and returns the parts of the picture that
// changed. With no input and nothing moving, it does nothing.
func (a *App) Frame(in widget.Input) (changed []image.Rectangle) {
	quiet := in.Same(&a.last)
	if quiet && !a.ui.Due(in.Now) {
		return nil
	}
	a.last = in
	version := a.doc.Version()
	a.shell.Begin(in)
	a.panes.Update()
	a.handleKeys()
	a.draw()
	a.handleUnusedKeys()
	a.runPending()
	a.files.Update()
	a.ui.End()

	if !a.ui.Holding() && !a.doc.Moving() {
		a.doc.Record()
	}
	// Controls are asked while they are drawn, so what they change shows a frame later.
	// During a drag that frame comes anyway.
	if dragging := a.ui.Dragging() && a.ui.Holding(); !dragging && (!quiet || a.doc.Version() != version) {
		a.ui.Again()
	}
	a.Quit = a.files.Closed
	return a.ui.Changed
}

func (a *App) draw() {
	area := flat.Rect{Max: a.ui.Size}
	a.bar.Draw(widget.CutTop(&area, bar.Height))
	a.panes.Update()
	drawFacts := a.drawSide(&area)
	a.bar.DrawDial(&area, a.panes.HoldCameras)
	a.stepper.Draw(widget.CutBottom(&area, stepper.Height))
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
		card.Draw(area)
	}
	a.ui.Complaint("input", &a.bar.Input)
	a.ui.Complaint("step", &a.stepper.Field)
	a.drawProgress(area)
	a.shell.DrawMessage(area)
	a.shell.DrawDialog()
}

// drawSide takes room at the right of an area for the panel, or for what stands in its place.
// It returns the function that finishes that, once the panes have had their turn.
func (a *App) drawSide(area *flat.Rect) (finish func()) {
	const sideWidth = 310
	if side := a.shell.Side; side != nil {
		side.Draw(widget.CutRight(area, sideWidth))
		return func() {}
	}
	a.panel.DrawControls(widget.CutRight(area, a.panel.Width()))
	return a.panel.DrawFacts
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
