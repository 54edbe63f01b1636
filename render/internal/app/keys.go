package app

import (
	"cmp"
	"math/big"
	"runtime"
	"slices"
	"strings"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
)

// keyName writes a shortcut as this system's users know it.
func keyName(text string) string {
	if runtime.GOOS == "darwin" {
		return strings.ReplaceAll(text, "Ctrl", "Cmd")
	}
	return text
}

// command returns what a key does outside the fields, or nil.
func (a *App) command(key widget.Key) func() {
	shift := a.ui.Shift
	switch key {
	case widget.Shortcut('e'):
		return a.askExport
	case widget.Shortcut('s'):
		if shift {
			return a.askSave
		}
		return a.save
	case widget.Shortcut('o'):
		return a.askOpen
	case widget.Shortcut('z'):
		if !shift {
			return a.undo()
		}
		return a.redo()
	case widget.Shortcut('y'):
		return a.redo()
	case widget.Shortcut('c'):
		return a.copyCommand
	case widget.Shortcut('v'):
		return a.pasteInput
	case widget.Shortcut('q'):
		return func() { a.Quit = true }
	case widget.Shortcut('l'), widget.Enter, widget.Tab:
		return func() { a.ui.Focus(&a.bar.input) }
	case widget.Escape:
		return a.escape
	case widget.Left, widget.Right:
		return func() { a.stepBy(key == widget.Right, shift) }
	case widget.Up, widget.Down:
		return func() { a.stepBy(key == widget.Up, true) }
	case widget.Home:
		return func() { a.seek(new(big.Int)) }
	case widget.End:
		return func() { a.seek(a.timeline.Last()) }
	}
	return nil
}

// shortcuts gives the keys their meanings. Characters are taken as they are typed,
// so they work in every keyboard layout.
func (a *App) shortcuts() {
	u, p := &a.ui, a.pane(a.focused())
	keys, typed := u.Keys, u.Typed
	u.Keys, u.Typed = nil, nil
	for _, key := range keys {
		if do := a.command(key); do != nil {
			do()
		}
	}
	for _, r := range typed {
		switch r {
		case ' ':
			a.play()
		case '?':
			a.dialog = new(help)
		case '+', '=':
			p.spin(2, p.box.Center())
		case '-':
			p.spin(-2, p.box.Center())
		case 'r':
			a.reset(p)
		case 'p':
			a.edit(func(s *scene.Scene) { s.Perspective = !s.Perspective })
		case 'f':
			a.setFrame(frames[(slices.Index(frames, cmp.Or(a.scene.Frame, scene.AutoFrame))+1)%len(frames)])
		case 'x', 'y', 'z':
			a.look(p, string(r))
		case 'v':
			a.look(p, "ray")
		case '1', '2', '3':
			a.toggle(scene.Layer("sail" + string(r)))
		case 'l':
			a.toggle(scene.Labels)
		case 'd':
			a.toggle(scene.Divergence)
		}
	}
}

// escape ends the most pressing thing.
func (a *App) escape() {
	switch {
	case a.writing.running():
		a.writing.stop()
	case a.moving():
		a.halt()
	case slices.ContainsFunc(a.views(), func(v scene.View) bool { return a.working(a.pane(v)) }) && a.undo() != nil:
		a.undo()()
	case len(a.scene.Selection) > 0:
		a.edit(func(s *scene.Scene) { s.Selection = nil })
	}
	a.toast, a.bar.input.Error, a.stepper.field.Error = toast{}, "", ""
	for _, f := range a.panel.fields {
		f.Error = ""
	}
}

var (
	pointerHelp = [][2]string{
		{"Drag", "orbit; in a flat view, pan"}, {"Right-drag, Shift-drag", "pan"}, {"Wheel", "zoom at the pointer"},
		{"Double-click", "recentre"}, {"Click", "select, in every view"}, {"Click a face again", "select its simplex"},
		{"Shift-click", "a second vertex or face"}, {"Drag a label", "move it"}, {"Right-click a label", "rename or hide it"},
		{"Click the projection", "that point's polyhedron"}, {"Drag the ring there", "the polyhedron follows"},
		{"Click an element", "travel there"}, {"Click a value", "copy it whole"}, {"Drop a file", "open a scene or figure"},
	}
	keyHelp = [][2]string{
		{"Enter", "type a new input"}, {"Space", "play or pause"}, {"Left, Right", "one step"}, {"Up, Down", "one element"}, {"Home, End", "first or last step"},
		{"x, y, z, v", "look along an axis, the ray"}, {"+, −, r", "zoom in, zoom out, reset"}, {"f, p", "next frame, perspective"},
		{"1, 2, 3", "switch a sail"}, {"l, d", "labels, divergence set"}, {"Ctrl+E, S, O", "export, save, open"}, {"Ctrl+Z, Y", "undo, redo"},
		{"Ctrl+C, V", "copy command, paste input"}, {"Esc, Ctrl+Q", "cancel or deselect, quit"},
	}
)

// help is the dialog that lists the keys.
type help struct{}

func (*help) heading() (string, flat.Point) { return "Mouse and keys", flat.Pt(720, 450) }

func (*help) draw(a *App, box flat.Rect) {
	u := &a.ui
	notes := widget.ColumnIn(widget.CutBottom(&box, 58))
	for i, rows := range [][][2]string{pointerHelp, keyHelp} {
		c := widget.ColumnIn(widget.Part(box, i, 2, 20))
		for _, row := range rows {
			line := c.Next(22)
			u.Text(u.Body(), widget.CutLeft(&line, 152-42*float64(i)), keyName(row[0]))
			u.Text(u.Body().In(u.Grey), line, row[1])
		}
	}
	u.Paragraph(u.Small(), notes, "An input is a vector such as 5,7,8 or 1,sqrt(2),pi, or a fraction such as [1;1:2 |_2 1] or [(1)].")
	notes.Next(4)
	u.Paragraph(u.Small(), notes, "The mathematics is from O. Karpenkov and M. van Son, “Geometry of multidimensional Farey summation algorithm and frieze patterns”.")
	if u.Take(widget.Enter) || slices.Contains(u.Typed, '?') {
		a.dialog = nil
	}
}
