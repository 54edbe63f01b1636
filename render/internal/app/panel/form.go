package panel

import (
	"slices"
	"strings"

	"farey/geom"
	"farey/render/internal/app/pane"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
	"farey/scene"
)

// Heights and widths in a form.
const (
	checkHeight = 21.0
	rowHeight   = 27.0
	nameWidth   = 66.0
)

// A form lays the controls of a pane down a column.
type form struct {
	*Panel
	column *widget.Column
	pane   *pane.Pane
}

func (f form) scene() scene.Scene { return f.sh.Doc.Scene() }

// named starts a row with its name, and returns the rest.
func (f form) named(name string) flat.Rect {
	row := f.column.Next(rowHeight)
	f.sh.UI.Text(f.sh.UI.Small(), widget.CutLeft(&row, nameWidth), name)
	return widget.Pad(row, 0, 1.5)
}

// check draws a switch in a row of its own, and reports whether it was clicked.
func (f form) check(name, hint string, on bool) bool {
	return f.sh.UI.Check(f.column.Next(checkHeight+2), name, hint, on, f.sh.UI.Accent)
}

func (f form) slider(name string, share float64, change func(s *scene.Scene, share float64)) {
	to, held := f.sh.UI.Slider(name, f.named(name), share, nil)
	to = shell.Round(to, 100)
	if held && to != share {
		f.sh.Steered = true
		f.sh.Doc.Edit(func(s *scene.Scene) { change(s, to) })
	}
}

// field shows a value, and returns the field if another was asked for, or else nil.
func (f form) field(name, value, prompt string) (asked *widget.Field, text string) {
	i := slices.IndexFunc(f.fields, func(field *namedField) bool { return field.name == name })
	if i < 0 {
		i = len(f.fields)
		f.fields = append(f.fields, &namedField{name: name, Field: widget.Field{Join: geom.OneLine}})
	}
	u, field := f.sh.UI, &f.fields[i].Field
	if !f.sh.Doc.Job.Running() { // else it may yet refuse what was typed
		u.Offer(field, value)
	}
	entered := u.Setting(name, field, f.named(name), prompt)
	u.Paragraph(u.Small().In(u.Error), f.column, typeset.Literal(field.Error)) // in a row of its own, to cover nothing
	if !entered {
		return nil, ""
	}
	return field, strings.TrimSpace(field.Text())
}

// conclude shows why a field's text was refused, or ends its editing.
func (f form) conclude(field *widget.Field, err error) {
	if err != nil {
		shell.Refuse(field)(err)
		return
	}
	f.sh.UI.EndTyping(field)
}

// setting is a field whose text changes the scene.
func (f form) setting(name, value, prompt string, change func(s *scene.Scene, text string) error) {
	field, text := f.field(name, value, prompt)
	if field == nil {
		return
	}
	s := f.scene().Clone()
	err := change(&s, text)
	if err == nil {
		f.sh.Doc.Halt()
		err = f.sh.Doc.Try(s)
	}
	f.conclude(field, err)
}
