// Package shell is what all parts of the window share: the toolkit, the document, what
// the pointer is on, the dialogs and the messages.
package shell

import (
	"image/color"
	"math"
	"time"

	"farey/render/internal/app/document"
	"farey/render/internal/app/work"
	"farey/render/internal/flat"
	"farey/render/internal/host"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// A Shell is the common state of one window.
type Shell struct {
	UI   *widget.UI
	Doc  *document.Document
	Pace *work.Pace
	Host host.Host

	// Hover is emptied when a frame begins. The panes light what it names when they are drawn.
	Hover Hover
	// NextHover is what it starts as instead, for controls that are drawn after the panes.
	NextHover Hover
	// Steered says that the hand moves the picture in this frame, so that nothing eases.
	Steered bool
	// Mode, if not nil, is drawn in place of the panes.
	Mode Mode
	// Side is drawn in place of the panel, Dock under the panes, and Card over them. Each may be nil.
	Side, Dock, Card Mode

	masts   []color.NRGBA
	inked   scene.Scene // the theme and the styles that the colours are from
	dialogs []Dialog
	toast   toast
	fitted  map[fitKey]Fitted

	preferences map[string]string // nil until they are read
}

// A Hover is what the pointer is on.
type Hover struct {
	Ref     shape.Ref
	Subject *view.Subject // that the Ref belongs to; nil for the document's
	Layer   scene.Layer   // to light as a whole
	Kinds   string        // likewise; keys of the scene's styles, between spaces
	Facts   []shape.Fact  // of something without a Ref; the first is the title
}

// A Mode fills a part of the window, until it sets the shell's field for that part to nil.
type Mode interface {
	Draw(area flat.Rect)
}

// New returns a shell with an empty document.
func New(h host.Host, patience time.Duration) *Shell {
	sh := &Shell{UI: &widget.UI{Clipboard: h.Clipboard}, Host: h}
	sh.Pace = &work.Pace{UI: sh.UI, Patience: patience}
	sh.Doc = document.New(sh.Pace)
	sh.UI.Complain = sh.Complain
	sh.Doc.Complain = sh.Complain
	sh.Doc.Say = sh.Say
	return sh
}

// Begin starts a frame.
func (sh *Shell) Begin(in widget.Input) {
	sh.UI.Begin(in)
	sh.Hover = sh.NextHover
	sh.NextHover = Hover{}
	sh.Steered = sh.UI.Dragging()
	sh.Doc.Job.Poll(0)
	sh.updateColors()
}

func (sh *Shell) updateColors() {
	s := sh.Doc.Scene()
	inked := scene.Scene{Theme: s.Theme, Styles: s.Styles}
	if len(sh.masts) == sh.Doc.Dim() && inked.Equal(sh.inked) {
		return
	}
	if inked.Theme != sh.inked.Theme {
		sh.UI.Dissolve(flat.Rect{Max: sh.UI.Size})
	}
	paper, ink, masts := view.Inks(s, sh.Doc.Dim())
	sh.UI.Palette = widget.NewPalette(paper, ink)
	sh.masts = masts
	sh.inked = inked
}

// Mast returns the colour of a mast, counted from 1.
func (sh *Shell) Mast(m int) color.NRGBA {
	if m < 1 || m > len(sh.masts) {
		return sh.UI.Rule
	}
	return sh.masts[m-1]
}

// Round rounds to some parts of one, to keep the numbers in a scene short.
func Round(x, parts float64) float64 { return math.Round(x*parts) / parts }
