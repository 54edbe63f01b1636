package app

import (
	"slices"

	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
)

// A use is something that the user does, and what comes of it.
type use struct{ action, effect string }

var pointerUses = []use{
	{"Drag", "turn a solid, or move a flat view"},
	{"Right-drag, Shift-drag", "move any view"},
	{"Wheel", "zoom at the pointer"},
	{"Double-click", "move this point to the centre"},
	{"Click", "select, in every view"},
	{"Click a face again", "select its simplex"},
	{"Shift-click", "select a second vertex or face"},
	{"Right-click", "change or annotate what is there"},
	{"Drag a label or a divider", "move it"},
	{"Click the projection", "choose a vector or a cell"},
	{"Drag the ring at $v$", "move the vector"},
	{"Click an element", "see it from close by"},
	{"Click a value", "copy it in full"},
	{"Drop a file", "open a scene or a figure"},
}

var keyUses = []use{
	{"Enter, Tab", "type an input; go to the next field"},
	{"Space", "play or pause"},
	{"Left, Right", "go one step"},
	{"Up, Down", "go one element"},
	{"Home, End", "go to the first or last step"},
	{"x, y, z, v", "look along an axis, or the ray"},
	{"+, −, r", "zoom in, zoom out, reset"},
	{"f, p", "change the frame; use perspective"},
	{"1, 2, 3, l, d", "switch a sail, labels, divergence"},
	{"Alt+Left, Alt+Right", "go back, go forward"},
	{"Ctrl+E, S, O", "export, save, open"},
	{"Ctrl+Z, Y", "undo, redo"},
	{"Ctrl+C, V", "copy the command; paste an input"},
	{"Esc, Ctrl+Q", "cancel or deselect; quit"},
}

// keyList is the dialog that lists what the mouse and the keys do.
type keyList struct {
	*shell.Shell
	scroll widget.Scroll
}

func (a *App) showKeys() { a.shell.Show(&keyList{Shell: a.shell}) }

func (*keyList) Heading() (string, flat.Point) { return "Mouse and keys", flat.Pt(820, 460) }

func (d *keyList) Draw(box flat.Rect) {
	const inputs = "An input is a vector such as 5,7,8 or 1,sqrt(2),pi, or a fraction such as [1;1:2 |_2 1] or [(1)]."
	const source = "The mathematics is from O. Karpenkov and M. van Son, " +
		"“Geometry of multidimensional Farey summation algorithm and frieze patterns”."
	const twoColumns = 740 // need this width
	u := d.UI
	u.Layer("keys", box, u.Paper)
	u.Scrolled(&d.scroll, flat.Point{}, func(c *widget.Column) {
		if c.Width < twoColumns {
			d.drawUses(c, slices.Concat(pointerUses, keyUses))
		} else {
			row := c.Next(useHeight * float64(len(pointerUses)))
			d.drawUses(widget.ColumnIn(widget.Part(row, 0, 2, 20)), pointerUses)
			d.drawUses(widget.ColumnIn(widget.Part(row, 1, 2, 20)), keyUses)
		}
		for _, note := range []string{inputs, source} {
			c.Next(8)
			u.Paragraph(u.Small(), c, note)
		}
	})
	if u.Take(widget.Enter) || slices.Contains(u.Typed, '?') {
		d.Close(d)
	}
}

const useHeight = 22.0

func (d *keyList) drawUses(c *widget.Column, uses []use) {
	u := d.UI
	for _, use := range uses {
		row := c.Next(useHeight)
		u.Text(u.Body(), widget.CutLeft(&row, 0.42*c.Width), phrase.Keys(use.action))
		u.Text(u.Body().In(u.Grey), row, use.effect)
	}
}
