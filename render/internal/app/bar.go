package app

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strings"

	"farey/assets"
	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/view"
)

// A bar is the state of the top of the window.
type bar struct {
	input widget.Field
	strip strip
}

func (a *App) drawBar(box flat.Rect) {
	u := &a.ui
	u.Layer("bar", box, u.Panel)
	u.Fill(u.Rule, widget.CutBottom(&box, 1), 0)
	box = widget.Pad(box, 10, 7.5)
	if !a.editing.running() {
		u.Offer(&a.bar.input, a.scene.Input)
	}
	if u.Field("input", &a.bar.input, widget.CutLeft(&box, min(0.21*u.Size.X, 420)), "a vector or a fraction") {
		a.enter(a.bar.input.Text())
	}
	if u.Button(widget.Button{Text: "?", Hint: "Mouse and keys"}, widget.CutRight(&box, 28)) {
		a.dialog = new(help)
	}
	box.Max.X -= 4
	export := widget.Button{Text: "Export", Look: widget.Strong, Hint: keyName("Write a figure, a film or a mesh (Ctrl+E)")}
	if u.Button(export, widget.CutRight(&box, u.Width(export)+6)) {
		a.askExport()
	}
	box.Max.X -= 6
	file, examples := widget.Button{Text: "Scene"}, widget.Button{Text: "Examples"}
	u.Menu(file, widget.CutRight(&box, u.MenuWidth(file)), a.sceneMenu)
	u.Menu(examples, widget.CutRight(&box, u.MenuWidth(examples)), a.exampleMenu)
	if box = widget.Pad(box, 8, 0); a.subject.Input != nil {
		a.drawFraction(box)
	}
}

// enter makes typed text the input.
func (a *App) enter(text string) {
	field := &a.bar.input
	fail := func(err error) { field.Error = sentence(err.Error()) }
	if text = strings.TrimSpace(text); text == "" {
		fail(errors.New("type a vector such as 5,7,8, or a fraction such as [1;1:2]"))
		return
	}
	s, dim := view.Retarget(a.scene, text), a.dim()
	a.halt()
	a.read(s, fail, func(subject *view.Subject) {
		if subject.Input.Fraction.Dim != dim {
			s.Views, a.crowd = nil, nil
		}
		if s.Projection.Cell != "" || s.Projection.Center != "" || s.Projection.Zoom != "" {
			s.Projection = a.seeing(subject, s)
		}
		a.adopt(subject, s)
		a.ui.Blur(field)
		field.Set(text)
	})
}

func (a *App) pasteInput() {
	if text := widget.OneLine(a.ui.Paste()); text != "" {
		a.ui.Focus(&a.bar.input)
		a.bar.input.Set(text)
		a.bar.input.Remember(text)
		a.enter(text)
	}
}

func (a *App) sceneMenu() []widget.Item {
	item := func(text, keys string, do func()) widget.Item {
		return widget.Item{Text: text, Keys: keyName(keys), Do: do}
	}
	return []widget.Item{
		item("Open…", "Ctrl+O", a.askOpen), item("Save", "Ctrl+S", a.save), item("Save as…", "Ctrl+Shift+S", a.askSave),
		item("Export…", "Ctrl+E", a.askExport), item("Copy the command", "Ctrl+C", a.copyCommand), {},
		item("Undo", "Ctrl+Z", a.undo()), item("Redo", "Ctrl+Y", a.redo()), {},
		a.theme("light"), a.theme("dark"), a.theme("print"), {},
		item("Quit", "Ctrl+Q", func() { a.Quit = true }),
	}
}

func (a *App) exampleMenu() (items []widget.Item) {
	names, _ := fs.Glob(assets.Files, "examples/*.json") // it fails only on a bad pattern
	for _, name := range names {
		text, err := assets.Files.ReadFile(name)
		s, bad := scene.Decode(text)
		_, caption, _ := strings.Cut(strings.TrimSuffix(path.Base(name), ".json"), "-")
		items = append(items, widget.Item{Text: title(strings.ReplaceAll(caption, "-", " ")), Keys: brief(s.Input, 24), Do: func() {
			if err := errors.Join(err, bad); err != nil {
				a.complain(err)
				return
			}
			s.Theme, a.crowd, a.active = a.scene.Theme, nil, ""
			a.load(s, a.complain, func() { a.bar.input.Set(s.Input) })
		}})
	}
	return items
}

// formMenu lists the vector's own fraction and its extended ones.
func (a *App) formMenu() (items []widget.Item) {
	for i, form := range a.subject.Forms() {
		text, kind := form.String(), "own"
		if i > 0 {
			kind = fmt.Sprint("extended, on mast ", form.Elements[len(form.Elements)-1].Mast)
		}
		items = append(items, widget.Item{Text: typeset.Literal(brief(text, 44)), Keys: kind, Ticked: form.Equal(a.subject.Input.Fraction), Do: func() {
			s := view.Retarget(a.scene, text)
			if s.Dim = 0; i == 0 {
				s.Input = strings.Trim(form.Pennant().String(), "()")
			} else if form.Dim != 3 {
				s.Dim = form.Dim
			}
			a.load(s, a.complain, nil)
		}})
	}
	return items
}

// maxElements is how much of an infinite fraction an input may ask for.
const maxElements = 100_000

// more gets more elements of an infinite fraction.
func (a *App) more(count int) {
	s := a.scene
	s.Elements = min(count, maxElements)
	a.read(s, a.complain, func(subject *view.Subject) {
		now := a.scene
		now.Elements = s.Elements
		a.adopt(subject, now)
	})
}
