// Package panel is the window's side: the facts, and folded under them the layers and options
// of the pane in use.
package panel

import (
	"farey/render/internal/app/explorer"
	"farey/render/internal/app/pane"
	"farey/render/internal/app/shell"
	"farey/render/internal/app/work"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene/shape"
)

// Sizes in the panel.
const (
	leastWidth = 264.0
	// comparedWidth is its least width while it has a column for each of several algorithms.
	comparedWidth = 420.0
	footHeight    = 34.0
	margin        = 14.0
	// leastControls is the room that the controls keep when facts need more than is left.
	leastControls = 150.0
)

// A Panel is the state of the panel.
type Panel struct {
	// Controls adds to the options of the pane in use.
	Controls []func(p *pane.Pane, c *widget.Column)

	sh       *shell.Shell
	panes    *pane.Set
	explorer *explorer.Explorer
	width    float64
	box      flat.Rect

	controls widget.Scroll
	fields   []*namedField

	facts, object     widget.Scroll
	factsHeight       float64 // that they cannot do without
	pointed, selected work.Cache[factsKey, []shape.Fact]
}

type namedField struct {
	widget.Field
	name string
}

// New returns the panel for some panes.
func New(sh *shell.Shell, panes *pane.Set, e *explorer.Explorer) *Panel {
	return &Panel{sh: sh, panes: panes, explorer: e}
}

// Width returns the panel's width, which leaves the panes half of the window or more.
func (pl *Panel) Width() float64 {
	window, wanted := pl.sh.UI.Size.X, pl.width
	switch {
	case wanted != 0: // the user has chosen it
	case len(pl.sh.Doc.Subject().Compared()) > 1:
		wanted = comparedWidth
	default:
		wanted = min(0.2*window, 340)
	}
	return float64(int(max(min(wanted, 0.42*window), leastWidth)))
}

// The parts that hold controls. They are folded until the user opens them.
const (
	layersPart  = "Layers"
	optionsPart = "Options"
)

func (pl *Panel) isOpen(part string) bool {
	open, _ := pl.choice(part)
	return open
}

func (pl *Panel) showsControls() bool { return pl.isOpen(layersPart) || pl.isOpen(optionsPart) }

// controlsBox returns the room over the foot that the controls get.
func (pl *Panel) controlsBox() flat.Rect {
	box := pl.box
	box.Max.Y -= footHeight
	height := min(pl.controls.Height(), max(box.Size().Y-pl.factsHeight, leastControls), box.Size().Y)
	if !pl.showsControls() {
		height = 0
	}
	return widget.CutBottom(&box, height)
}

// DrawControls draws the lower part. It comes before the panes have their turn, so
// that a field is applied before a click there brings other controls.
func (pl *Panel) DrawControls(box flat.Rect) {
	u := pl.sh.UI
	u.Layer("panel", box, u.Panel)
	if !u.Narrow() {
		u.Fill(u.Rule, widget.CutLeft(&box, 1), 0)
	}
	pl.box = box
	pl.drawFoot(widget.CutBottom(&box, footHeight))
	if !pl.showsControls() {
		return
	}
	box = pl.controlsBox()
	u.Layer("controls", box, u.Panel)
	u.Scrolled(&pl.controls, flat.Pt(margin, 6), func(c *widget.Column) {
		f := form{pl, c, pl.panes.Active()}
		u.Text(u.Heading().In(u.Accent), c.Next(headingHeight), f.pane.Name())
		if pl.isOpen(layersPart) {
			f.layers()
			c.Next(3)
		}
		if pl.isOpen(optionsPart) {
			f.options()
		}
	})
	u.Fill(u.Rule, widget.CutTop(&box, 1), 0)
}

// drawFoot draws the headings of the controls. Those open upward, so that a heading stays under the pointer.
func (pl *Panel) drawFoot(box flat.Rect) {
	u := pl.sh.UI
	if !pl.showsControls() {
		u.Fill(u.Rule, flat.Box(box.Min.X, box.Min.Y, box.Size().X, 1), 0)
	}
	box = widget.Pad(box, margin, 5)
	for _, part := range []string{layersPart, optionsPart} {
		if pl.drawHeading(part, widget.CutLeft(&box, 76), part, pl.isOpen(part)) {
			pl.choose(part, !pl.isOpen(part))
		}
		box.Min.X += 14
	}
}

// drawHeading draws the title of something that folds, and reports whether it was clicked.
func (pl *Panel) drawHeading(name string, row flat.Rect, title string, open bool) bool {
	u := pl.sh.UI
	t := u.Touch(name, row)
	icon, ink := widget.FoldedIcon, u.Grey
	if open {
		icon, ink = widget.UnfoldedIcon, widget.Mix(u.Panel, u.Grey, 0.5)
	}
	if t.Over {
		u.Fill(u.Hover, widget.Pad(row, -4, 0), 4)
		u.Cursor = widget.Hand
	}
	u.Icon(icon, flat.Pt(row.Min.X+3, row.Center().Y), ink)
	row.Min.X += 12
	u.Text(u.Heading(), row, title)
	return t.Clicked
}

// DrawFacts draws the upper part, once the panes have said what the pointer is on.
func (pl *Panel) DrawFacts() {
	u := pl.sh.UI
	box := pl.box
	box.Max.Y = pl.controlsBox().Min.Y
	pl.drawSections(box)
	if u.Narrow() {
		u.Fill(u.Rule, widget.CutTop(&box, 1), 0)
		return
	}
	edge := flat.Box(pl.box.Min.X-1, pl.box.Min.Y, 1, pl.box.Size().Y)
	if to, dragged := u.Divider("divider of the panel", edge); dragged && pl.width != u.Size.X-to {
		pl.width = u.Size.X - to
		u.Again()
	}
}

// Revert takes back what was typed into the fields and refused.
func (pl *Panel) Revert() {
	for _, f := range pl.fields {
		f.Revert()
	}
}
