// Package app is the window's content: its panes, controls and dialogs, and what
// they do to the scene. It takes input and gives pixels, and needs no display.
package app

import (
	"cmp"
	"image"
	"image/color"
	"slices"
	"strings"
	"time"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// The sizes of the window, in device-independent pixels.
const (
	Width, Height       = 1280, 800
	MinWidth, MinHeight = 900, 600

	barHeight     = 46.0
	stepperHeight = 44.0
	panelWidth    = 264.0
)

// Options are what an App needs from outside.
type Options struct {
	Clipboard widget.Clipboard
	// Command returns the command line that writes a scene to a file.
	Command func(s scene.Scene, output string) string
	// Patience is how long a frame waits for work before it goes on without it.
	Patience time.Duration
}

// An App is one window's state.
type App struct {
	Options
	ui      widget.UI
	last    widget.Input
	restive bool // the last frame changed something that it had drawn already

	scene    scene.Scene
	version  int // counts the scene's changes
	subject  *view.Subject
	timeline *view.Timeline
	masts    []color.NRGBA
	history  history

	editing, writing job
	status           worker[statusKey, status]
	selected         worker[factsKey, []shape.Fact]
	pointed          worker[factsKey, []shape.Fact]

	panes   map[scene.View]*pane
	active  scene.View   // whose controls the panel shows
	crowd   []scene.View // the views from before one was shown alone
	hover   hover
	clicked shape.Ref
	steered bool // the hand moves the picture, so nothing eases

	bar     bar
	stepper stepper
	panel   panel
	atlas   explorer
	files   files
	dialog  dialog
	toast   toast

	// Quit says that the user wants the window closed.
	Quit bool
}

// New returns an App with nothing in it.
func New(o Options) *App {
	a := &App{Options: o, panes: map[scene.View]*pane{}}
	a.ui.Clipboard, a.ui.Complain = o.Clipboard, a.complain
	a.adopt(view.Empty(), scene.Scene{})
	return a
}

// Start loads the first scene, which came from a file if that is not empty. It
// returns the scene's error if that shows within some time; later it is shown in
// the window.
func (a *App) Start(s scene.Scene, file string, wait time.Duration) (err error) {
	a.bar.input.Remember(s.Input)
	a.files.opened(file)
	a.load(view.Deepened(s), func(failure error) {
		a.bar.input.Set(s.Input)
		err, a.bar.input.Error = failure, sentence(failure.Error())
	}, func() { a.history = history{present: a.scene} })
	a.editing.poll(wait)
	return err
}

// Spots returns the controls of the last frame.
func (a *App) Spots() []widget.Spot { return a.ui.Spots }

// Cursor returns the shape that the pointer should have.
func (a *App) Cursor() widget.Cursor { return a.ui.Cursor }

// Pixels returns the window's picture.
func (a *App) Pixels() *image.RGBA { return a.ui.Pixels }

// Title returns the window's title.
func (a *App) Title() string {
	if a.scene.Input == "" {
		return "farey"
	}
	return brief(a.scene.Input, 60) + " – farey"
}

// brief puts dots for the middle of a long text.
func brief(text string, most int) string {
	if len(text) > 8*most {
		text = strings.ToValidUTF8(text[:4*most]+text[len(text)-4*most:], "")
	}
	runes := []rune(strings.Join(strings.Fields(text), " "))
	if len(runes) <= most {
		return string(runes)
	}
	return string(runes[:2*most/3]) + "…" + string(runes[len(runes)-most/3:])
}

// Frame takes the input of one moment, and returns the parts of the picture that
// changed. With no input and nothing moving, it does nothing.
func (a *App) Frame(in widget.Input) (changed []image.Rectangle) {
	quiet := in.Same(&a.last)
	if quiet && !a.restive && !a.ui.Due(in.Now) {
		return nil
	}
	u, version := &a.ui, a.version
	a.last, a.restive = in, !quiet && (!u.Dragging() || !in.Primary && !in.Secondary)
	u.Begin(in)
	a.steered = u.Dragging()
	a.editing.poll(0)
	a.writing.poll(0)

	rest := flat.Rect{Max: u.Size}
	a.drawBar(widget.CutTop(&rest, barHeight))
	side := widget.CutRight(&rest, panelWidth)
	facts := widget.CutBottom(&side, max(180, side.Size().Y-405))
	a.drawPanel(side)
	if !u.Typing() && a.dialog == nil {
		a.shortcuts()
	}
	a.drawStepper(widget.CutBottom(&rest, stepperHeight))
	a.fly()
	a.drawPanes(rest)
	a.drawFacts(facts)
	a.drawRemarks(rest)
	if a.dialog != nil {
		a.drawDialog()
	}
	u.End()

	if !u.Holding() && !a.moving() {
		a.history.record(a.scene)
	}
	a.restive = a.restive || a.version != version && !u.Dragging()
	return u.Changed
}

// moving reports whether the scene changes by itself.
func (a *App) moving() bool {
	return a.stepper.playing || a.atlas.flight != nil || a.editing.running() ||
		slices.ContainsFunc(a.views(), func(v scene.View) bool { return a.pane(v).wheel != 0 })
}

func (a *App) views() []scene.View { return a.subject.Views(a.scene) }

func (a *App) dim() int {
	if a.subject.Input == nil {
		return 3
	}
	return a.subject.Input.Fraction.Dim
}

// set replaces the scene by one with the same input.
func (a *App) set(s scene.Scene) {
	restyled := a.masts == nil || s.Theme != a.scene.Theme || len(s.Styles)+len(a.scene.Styles) > 0
	a.scene = s
	a.version++
	if restyled {
		paper, ink, masts := view.Inks(s, a.dim())
		a.ui.Palette, a.masts = widget.NewPalette(paper, ink), masts
	}
}

// edit changes a copy of the scene.
func (a *App) edit(change func(s *scene.Scene)) {
	s := a.scene.Clone()
	change(&s)
	a.set(s)
}

// adopt replaces the scene and its input.
func (a *App) adopt(subject *view.Subject, s scene.Scene) {
	if s.Input != a.scene.Input { // these may have been asked of the old one while the new was read
		a.stepper.playing, a.stepper.wanted = false, nil
	}
	if subject != a.subject {
		a.subject, a.timeline, a.masts = subject, subject.Timeline(), nil
	}
	a.set(s)
}

// show adds a view or takes one away, but never the last.
func (a *App) show(v scene.View, on bool) {
	views := slices.DeleteFunc(slices.Clone(a.views()), func(w scene.View) bool { return w == v })
	if on {
		views, a.active = append(views, v), v
	}
	if a.crowd = nil; len(views) > 0 {
		a.edit(func(s *scene.Scene) { s.Views = views })
	}
}

// single shows a view alone, or brings back those that it displaced.
func (a *App) single(v scene.View) {
	views := []scene.View{v}
	if len(a.views()) == 1 {
		views, a.crowd = a.crowd, nil
	} else {
		a.crowd = a.views()
	}
	a.edit(func(s *scene.Scene) { s.Views = views })
}

// focused returns the view that the panel and the keys are about.
func (a *App) focused() scene.View {
	if views := a.views(); !slices.Contains(views, a.active) {
		return views[0]
	}
	return a.active
}

func (a *App) mast(m int) color.NRGBA {
	if m < 1 || m > len(a.masts) {
		return a.ui.Rule
	}
	return a.masts[m-1]
}

func (a *App) theme(name string) widget.Item {
	return widget.Item{Text: title(name) + " theme", Ticked: cmp.Or(a.scene.Theme, "light") == name, Do: func() {
		a.edit(func(s *scene.Scene) { s.Theme = name })
		a.ui.Dissolve(flat.Rect{Max: a.ui.Size})
	}}
}
