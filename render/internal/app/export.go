package app

import (
	"cmp"
	"fmt"
	"image/color"
	"path/filepath"
	"slices"
	"strings"

	"farey/render/internal/flat"
	"farey/render/internal/page"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
	"farey/scene"
)

// options draws the choices of an export, and reports whether Enter was pressed in them.
func (d *chooser) options(a *App, c *widget.Column) (entered bool) {
	u, name := &a.ui, strings.TrimSpace(d.name.Text())
	row := func(name string) flat.Rect {
		line := widget.Pad(c.Next(32), 0, 2)
		u.Text(u.Small(), widget.CutLeft(&line, nameWidth), name)
		return line
	}
	var formats []widget.Button
	for _, format := range exportFormats {
		formats = append(formats, widget.Button{Text: strings.Replace(strings.ToUpper(format[1:]), "TEX", "TikZ", 1)})
	}
	if i := u.Choice(row("Format"), slices.Index(exportFormats, extension(name)), formats...); i >= 0 {
		d.name.Set(cmp.Or(strings.TrimSuffix(name, filepath.Ext(name)), a.stem()) + exportFormats[i])
	}
	if slices.Contains(meshFormats, extension(name)) {
		u.Text(u.Small(), row(""), "The polyhedron, in true coordinates unless a frame is chosen.")
		return false
	}
	line := row("Views")
	for i, v := range a.views() {
		on := slices.Contains(d.views, v)
		if u.Check(widget.Part(line, i, max(len(a.views()), 4), 2), string(v), "", on, u.Accent) && (!on || len(d.views) > 1) {
			d.views = slices.DeleteFunc(slices.Clone(a.views()), func(w scene.View) bool { return slices.Contains(d.views, w) == (w == v) })
		}
	}
	entered = u.Field("width", &d.width, row("Width"), "as suits the views, or as in 8cm, 3in or 1000px")
	line = row("")
	if extension(name) == ".gif" {
		animations := []scene.Animation{scene.Steps, scene.Turn}
		if i := u.Choice(line, max(slices.Index(animations, d.figure.Animate), 0), widget.Button{Text: "The steps"}, widget.Button{Text: "A turn"}); i >= 0 {
			d.figure.Animate = animations[i]
		}
		return entered
	}
	if u.Check(widget.CutLeft(&line, 140), "No background", "", d.figure.Transparent, u.Accent) {
		d.figure.Transparent = !d.figure.Transparent
	}
	if extension(name) == ".tex" && u.Check(line, "A whole document", "Wrap the picture, so that it compiles on its own", d.figure.Standalone, u.Accent) {
		d.figure.Standalone = !d.figure.Standalone
	}
	return entered
}

func (d *chooser) export(a *App, path string, fail func(error)) {
	if extension(path) == "" {
		path += a.files.format()
	}
	d.figure.Width = strings.TrimSpace(d.width.Text())
	if _, _, err := d.figure.Size(); err != nil {
		d.width.Error = sentence(err.Error())
		return
	}
	a.edit(func(s *scene.Scene) { s.Figure = d.figure })
	s := a.pictured(d.views)
	if s.Figure.Transparent = s.Figure.Transparent && extension(path) != ".gif"; slices.Contains(exportFormats, extension(path)) {
		a.files.exported, a.files.of = filepath.Base(path), s.Input
	}
	if slices.Contains(meshFormats, extension(path)) {
		s.Views = nil
	}
	a.replace(path, s, fail)
}

// A preview is the figure as it would be written.
type preview struct {
	picture *flat.Picture
	notes   []string
	err     error
}

func (d *chooser) drawPreview(a *App, box flat.Rect) {
	u, subject, s := &a.ui, a.subject, a.pictured(d.views)
	s.Figure.Width = strings.TrimSpace(d.width.Text())
	if _, _, err := s.Figure.Size(); err != nil { // it is still being typed
		s.Figure.Width = ""
	}
	d.preview.update(a, fmt.Sprint(s.Views, s.Figure.Width), func() (p preview) {
		layout, err := page.LayOut(subject, s, []scene.Scene{s})
		if p.err = err; err == nil {
			p.picture, p.notes, p.err = layout.Draw(s)
		}
		return p
	})
	p := d.preview.value
	u.Layer("preview", box, color.NRGBA{})
	switch {
	case p.err != nil:
		u.Paragraph(u.Body().In(u.Error), widget.ColumnIn(box), typeset.Literal(sentence(p.err.Error())))
	case p.picture != nil && !slices.Contains(meshFormats, extension(d.name.Text())):
		size := p.picture.Size
		zoom := min((box.Size().X-2)/size.X, (box.Size().Y-110)/size.Y, 1.6)
		sheet := flat.Box(box.Center().X-zoom*size.X/2, box.Min.Y+1, zoom*size.X, zoom*size.Y)
		u.Fill(u.Rule, sheet.Inset(-1), 0)
		c := &widget.Column{X: box.Min.X, Y: sheet.Max.Y + 6, Width: box.Size().X}
		u.Centered(u.Small(), c.Next(20), fmt.Sprintf("%.1f cm × %.1f cm", size.X/flat.Centimetre, size.Y/flat.Centimetre))
		u.Paragraph(u.Small(), c, typeset.Literal(controls.Replace(strings.Join(p.notes, " "))))
		u.Layer("previewed", sheet, u.Paper).Show(p.picture, zoom, d.preview.count)
	}
}
