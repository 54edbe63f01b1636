package app

import (
	"image/color"
	"strings"

	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
	"farey/scene/shape"
	"farey/scene/view"
)

// A dialog lies over the window, and has the keyboard and the pointer.
type dialog interface {
	heading() (title string, size flat.Point)
	draw(a *App, box flat.Rect)
}

func (a *App) drawDialog() {
	u, d := &a.ui, a.dialog
	whole := flat.Rect{Max: u.Size}
	u.Layer("veil", whole, color.NRGBA{A: 56})
	text, size := d.heading()
	corner := u.Size.Sub(size)
	box := widget.Pad(u.Card("dialog", flat.Box(corner.X/2, 0.4*corner.Y, size.X, size.Y), u.Rule), 20, 14)
	head := widget.CutTop(&box, 28)
	box.Min.Y += 8
	closed := u.Button(widget.Button{Text: "close", Icon: widget.CloseIcon}, widget.CutRight(&head, 28))
	u.Text(widget.Font{Face: typeset.Bold, Size: 16, Color: u.Ink}, head, text)
	if d.draw(a, box); closed || u.Take(widget.Escape) {
		a.dialog = nil
	}
	if u.Take(widget.Shortcut('q')) {
		a.Quit = true
	}
}

// confirm draws a dialog's last row, and reports whether its main button was clicked.
func (a *App) confirm(row *flat.Rect, verb string) bool {
	u := &a.ui
	agreed := u.Button(widget.Button{Text: verb, Look: widget.Strong}, widget.CutRight(row, 86))
	row.Max.X -= 8
	if u.Button(widget.Button{Text: "Cancel", Look: widget.Outlined}, widget.CutRight(row, 76)) {
		a.dialog = nil
	}
	row.Max.X -= 8
	return agreed
}

// A renaming is the dialog that changes a label's text.
type renaming struct {
	label *shape.Label
	field widget.Field
}

func (a *App) askLabel(label *shape.Label) {
	d := &renaming{label: label}
	d.field.Set(label.Text)
	a.ui.Focus(&d.field)
	a.dialog = d
}

func (*renaming) heading() (string, flat.Point) { return "Rename the label", flat.Pt(440, 214) }

func (d *renaming) draw(a *App, box flat.Rect) {
	u, row := &a.ui, widget.CutBottom(&box, 30)
	c := widget.ColumnIn(box)
	entered := u.Field("label", &d.field, c.Next(30), "empty for its own name")
	text, advice := strings.TrimSpace(d.field.Text()), `Mathematics goes between dollar signs, as in \$v_1\$.`
	if !typeset.Understood(text) {
		advice = "That mathematics cannot be set, and would be shown as typed."
	}
	u.Text(u.Small(), c.Next(26), advice)
	u.Centered(widget.Font{Face: typeset.Serif, Size: 20, Color: u.Ink}, c.Next(46), brief(text, 200))
	if a.confirm(&row, "Rename") || entered {
		s := view.Renamed(a.scene, d.label, text)
		if err := s.Check(); err != nil {
			d.field.Error = sentence(err.Error())
		} else {
			a.set(s)
			a.dialog = nil
		}
	}
	u.Complaint("label", &d.field)
}

// A question is the dialog that asks before a file is replaced.
type question struct {
	path string
	yes  func()
	back dialog
}

func (*question) heading() (string, flat.Point) { return "Replace the file?", flat.Pt(460, 170) }

func (d *question) draw(a *App, box flat.Rect) {
	u, row := &a.ui, widget.CutBottom(&box, 30)
	u.Paragraph(u.Body(), widget.ColumnIn(box), typeset.Literal(brief(d.path, 110))+" is there already.")
	switch {
	case a.confirm(&row, "Replace") || u.Take(widget.Enter):
		a.dialog = nil
		d.yes()
	case a.dialog == nil || u.Take(widget.Escape):
		a.dialog = d.back
	}
}

// A notice is the dialog that shows a command which could not be copied.
type notice struct {
	cause error
	text  string
}

func (*notice) heading() (string, flat.Point) { return "The command", flat.Pt(620, 340) }

func (d *notice) draw(a *App, box flat.Rect) {
	u, c := &a.ui, widget.ColumnIn(box)
	u.Paragraph(u.Body().In(u.Error), c, typeset.Literal(sentence(d.cause.Error())))
	c.Next(10)
	u.Paragraph(u.Body(), c, typeset.Literal(brief(d.text, 800)))
}
