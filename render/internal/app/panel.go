package app

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
)

// A panel is the state of the controls and facts at the window's side.
type panel struct {
	controls, facts widget.Scroll
	fields          []*namedField
	pairs           bool // a click adds to the selection
}

type namedField struct {
	widget.Field
	name string
}

// Heights and widths in the panel.
const (
	checkHeight = 21.0
	rowHeight   = 28.0
	nameWidth   = 66.0
)

var viewHints = map[scene.View]string{
	scene.PolyhedronView:   "The Farey polyhedron of the vector",
	scene.ProjectionView:   "The partition and the divergence set on $x+y+z=1$",
	scene.TessellationView: "All Farey simplices",
	scene.PrismView:        "The prismatic flag diagram",
	scene.SailsView:        "The sails laid flat, with their LLS sequences",
	scene.FriezeView:       `The table of $\lambda$-lengths`,
}

// drawPanel draws a tab for each view, and the controls of the chosen one.
func (a *App) drawPanel(box flat.Rect) {
	u := &a.ui
	tabs := widget.CutTop(&box, 72)
	u.Layer("tabs", tabs, u.Panel)
	u.Fill(u.Rule, widget.CutLeft(&tabs, 1), 0)
	c, row := widget.ColumnIn(widget.Pad(tabs, 9, 7)), flat.Rect{}
	for i, v := range scene.Views() {
		if i%3 == 0 {
			row = widget.Pad(c.Next(30), 0, 2)
		}
		b, shown := widget.Button{Text: title(string(v)), Hint: viewHints[v]}, slices.Contains(a.views(), v)
		if v == a.focused() {
			b.Look = widget.Chosen
		} else if shown {
			b.Look = widget.Outlined
		}
		if !u.Button(b, widget.Part(row, i%3, 3, 3)) {
			continue
		}
		if a.active = v; !shown {
			a.show(v, true)
		}
	}
	u.Layer("controls", box, u.Panel)
	u.Fill(u.Rule, widget.CutLeft(&box, 1), 0)
	u.Fill(u.Rule, widget.CutTop(&box, 1), 0)
	u.Scrolled(&a.panel.controls, flat.Pt(14, 9), func(c *widget.Column) { form{a, c}.controlsOf(a.focused()) })
}

// A form lays controls down a column.
type form struct {
	*App
	*widget.Column
}

// layers draws switches in two columns.
func (f form) layers(layers ...scene.Layer) {
	var row flat.Rect
	for i, layer := range layers {
		if i%2 == 0 {
			row = f.Next(checkHeight)
		}
		f.layer(widget.Part(row, i%2, 2, 4), layer)
	}
}

func (f form) layer(box flat.Rect, layer scene.Layer) {
	words, c := layerWords[layer], f.ui.Accent
	if m := slices.Index([]scene.Layer{scene.Sail1, scene.Sail2, scene.Sail3}, layer); m >= 0 {
		c = f.mast(m + 1)
	}
	on := f.scene.Shows(layer, f.dim())
	if _, set := f.scene.Layers[layer]; layer == scene.Context && !set { // it is on unasked where the program chose the range
		on = f.scene.Range == scene.Range{}
	}
	if f.ui.Check(box, cmp.Or(words[0], title(string(layer))), words[1], on, c) {
		f.set(f.scene.With(layer, !on))
	}
}

func (f form) sails() {
	row := f.Next(checkHeight)
	for i, layer := range []scene.Layer{scene.Sail1, scene.Sail2, scene.Sail3}[:f.dim()] {
		f.layer(widget.Part(row, i, f.dim(), 4), layer)
	}
}

// named starts a row with its name, and returns the rest.
func (f form) named(name string) flat.Rect {
	row := f.Next(rowHeight)
	f.ui.Text(f.ui.Small(), widget.CutLeft(&row, nameWidth), name)
	return widget.Pad(row, 0, 2)
}

func (f form) slider(name string, share float64, change func(s *scene.Scene, share float64)) {
	if to, held := f.ui.Slider(name, f.named(name), share, nil); held && round(to, 100) != share {
		f.steered = true
		f.edit(func(s *scene.Scene) { change(s, round(to, 100)) })
	}
}

// choose offers values of a field. The empty value stands for the first.
func choose[T ~string](f form, name string, field func(*scene.Scene) *T, values ...T) {
	var options []widget.Button
	for _, value := range values {
		text := string(value)
		if strings.Contains(text, "=") {
			text = "$" + text + "$"
		}
		options = append(options, widget.Button{Text: text})
	}
	if i := f.ui.Choice(f.named(name), slices.Index(values, cmp.Or(*field(&f.App.scene), values[0])), options...); i >= 0 {
		f.edit(func(s *scene.Scene) { *field(s) = values[i] })
	}
}

// field shows a value. When another is entered, accept is called with its text, a
// function that refuses it and one that ends the editing.
func (f form) field(name, value, prompt string, accept func(text string, fail func(error), done func())) {
	i := slices.IndexFunc(f.panel.fields, func(x *namedField) bool { return x.name == name })
	if i < 0 {
		i, f.panel.fields = len(f.panel.fields), append(f.panel.fields, &namedField{name: name})
	}
	field := &f.panel.fields[i].Field
	if f.ui.Offer(field, value); f.ui.Field(name, field, f.named(name), prompt) {
		accept(strings.TrimSpace(field.Text()), func(err error) { field.Error = sentence(err.Error()) }, func() { f.ui.Blur(field) })
	}
}

// setting is a field whose text changes the scene.
func (f form) setting(name, value, prompt string, change func(s *scene.Scene, text string) error) {
	f.field(name, value, prompt, func(text string, fail func(error), done func()) {
		s := f.scene.Clone()
		if err := cmp.Or(change(&s, text), f.subject.Check(s)); err != nil {
			fail(err)
			return
		}
		f.halt()
		f.set(s)
		done()
	})
}

// count is a setting that is a whole number from 1 up, or empty for 0.
func (f form) count(name, prompt string, field func(*scene.Scene) *int) {
	value := ""
	if n := *field(&f.App.scene); n > 0 {
		value = fmt.Sprint(n)
	}
	f.setting(name, value, prompt, func(s *scene.Scene, text string) (err error) {
		if *field(s) = 0; text != "" {
			*field(s), err = whole(text, 1)
		}
		return err
	})
}
