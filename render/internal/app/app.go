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
	"farey/render/internal/app/teach"
	"farey/render/internal/host"
	"farey/render/internal/screen"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/view"
)

// The usual and the least size of the window, in device-independent pixels.
const (
	Width, Height       = 1280, 800
	MinWidth, MinHeight = 390, 480
)

// Options are what an App needs from outside.
type Options struct {
	Host host.Host // without a Memory, nothing is kept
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
	teacher  teach.Teacher

	// helpItems stand in the Help menu, before the list of keys.
	helpItems []widget.Item

	embedded bool // only the pictures and the steps are shown

	last    widget.Input
	pending func() // a command that waits for what was typed to be applied
}

// New returns an App with nothing in it.
func New(o Options) *App {
	if o.Host.Memory == nil {
		o.Host.Memory = host.Forgetful{}
	}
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
	a.panes.Extensions = []pane.Extension{a.explorer.Extension(), a.stepper.Extension(), a.bar.Extension()}
	a.extend()
	a.panes.Update()
	return a
}

// Start loads the first scene, which came from a file if that is not empty. It
// returns the scene's error if that shows within some time; later it is shown in
// the window.
func (a *App) Start(s scene.Scene, file string, wait time.Duration) (err error) {
	refuse := func(failure error) {
		err = failure
		a.refusal(s)(failure)
	}
	a.start(s, wait, refuse, func() { a.files.Opened(file) })
	return err
}

func (a *App) start(s scene.Scene, wait time.Duration, refuse func(error), loaded func()) {
	a.bar.Input.Remember(s.Input)
	a.doc.Load(view.Deepened(s), refuse, func() {
		a.doc.Forget()
		loaded()
	})
	a.doc.Job.Poll(wait)
	a.files.Recover()
}

// refusal returns the function that shows a scene's input in the field, with its error.
func (a *App) refusal(s scene.Scene) func(error) {
	return func(err error) {
		a.bar.Input.Set(s.Input)
		a.bar.Refuse(err)
	}
}

// OfferTour has the window offer its tour in one line, unless an earlier window has.
func (a *App) OfferTour() { a.teacher.OfferTour() }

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
