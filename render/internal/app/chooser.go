package app

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
	"farey/scene"
)

var (
	figureFormats = []string{".pdf", ".svg", ".tex", ".png", ".gif"}
	meshFormats   = []string{".obj", ".off", ".ply", ".stl"}
	exportFormats = slices.Concat(figureFormats, meshFormats)
	sceneFormats  = []string{".json", ".pdf", ".svg", ".tex", ".tikz", ".png", ".gif"}
)

// A purpose is what a file is chosen for.
type purpose string

const (
	opening   purpose = "Open"
	saving    purpose = "Save"
	exporting purpose = "Export"
)

// A chooser is the dialog that chooses a file.
type chooser struct {
	purpose     purpose
	folder      string
	entries     []string // a folder's name ends in a separator
	scroll      widget.Scroll
	name, width widget.Field
	figure      scene.Figure
	views       []scene.View
	preview     worker[string, preview]
}

const separator = string(filepath.Separator)

func (a *App) askOpen()   { a.ask(opening, "") }
func (a *App) askExport() { a.ask(exporting, a.exportName()) }
func (a *App) askSave()   { a.ask(saving, filepath.Base(cmp.Or(a.files.scene, a.stem()+".json"))) }

func (a *App) ask(why purpose, name string) {
	d := &chooser{purpose: why, figure: a.scene.Figure, views: a.views()}
	d.name.Set(name)
	d.width.Set(d.figure.Width)
	d.enter(absolute(cmp.Or(a.files.folder, ".")))
	a.ui.Focus(&d.name)
	a.dialog = d
}

// enter lists a folder.
func (d *chooser) enter(folder string) {
	entries, err := os.ReadDir(folder)
	if failure, ok := errors.AsType[*fs.PathError](err); ok && d.folder != "" {
		d.name.Error = sentence(fmt.Sprintf("cannot list %s: %v", folder, failure.Err))
		return
	}
	d.folder, d.entries, d.scroll = folder, nil, widget.Scroll{}
	if filepath.Dir(folder) != folder {
		d.entries = []string{".." + separator}
	}
	formats := map[purpose][]string{opening: sceneFormats, saving: {".json"}, exporting: exportFormats}[d.purpose]
	var files []string
	for _, e := range entries {
		switch name := e.Name(); {
		case strings.HasPrefix(name, "."):
		case e.IsDir() || e.Type() == fs.ModeSymlink && isFolder(filepath.Join(folder, name)):
			d.entries = append(d.entries, name+separator)
		case slices.Contains(formats, extension(name)):
			files = append(files, name)
		}
	}
	d.entries = append(d.entries, files...)
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func (d *chooser) heading() (string, flat.Point) {
	if d.purpose == exporting {
		return "Export", flat.Pt(880, 500)
	}
	return map[purpose]string{opening: "Open a scene or a figure", saving: "Save the scene"}[d.purpose], flat.Pt(600, 500)
}

func (d *chooser) draw(a *App, box flat.Rect) {
	u, row := &a.ui, widget.CutBottom(&box, 30)
	agreed := a.confirm(&row, string(d.purpose))
	var side flat.Rect
	if box.Max.Y -= 10; d.purpose == exporting {
		side = widget.CutRight(&box, 330)
		box.Max.X -= 20
		agreed = d.options(a, widget.ColumnIn(widget.CutBottom(&box, 4*32))) || agreed
	}
	line := widget.Pad(widget.CutBottom(&box, 32), 0, 2)
	u.Text(u.Small(), widget.CutLeft(&line, nameWidth), "Name")
	agreed = u.Field("name", &d.name, line, "a name, or a whole path") || agreed
	u.Text(u.Small(), widget.CutTop(&box, 22), typeset.Literal(brief(d.folder, 80)))
	box.Max.Y -= 8
	u.Framed(u.Panel, u.Rule, box, 5)
	u.Layer("folder", box.Inset(3), u.Panel)
	u.Scrolled(&d.scroll, flat.Pt(2, 2), func(c *widget.Column) { agreed = d.list(a, c, box) || agreed })
	if d.purpose == exporting {
		d.drawPreview(a, side)
	}
	if agreed || !u.Typing() && u.Take(widget.Enter) {
		d.accept(a)
	}
	u.Complaint("name", &d.name)
	u.Complaint("width", &d.width)
}

// list draws the entries that are in view, and reports a double click on a file.
func (d *chooser) list(a *App, c *widget.Column, view flat.Rect) (chosen bool) {
	u := &a.ui
	for _, name := range d.entries {
		row := c.Next(23)
		if row.Max.X -= 10; !row.Overlaps(view) {
			continue
		}
		t, font, folder := u.Touch(name, row), u.Body(), strings.HasSuffix(name, separator)
		if t.Over || name == d.name.Text() {
			u.Fill(u.Tint, row, 4)
		}
		if folder {
			font = font.In(u.Accent)
		}
		switch u.Text(font, widget.Pad(row, 8, 0), typeset.Literal(name)); {
		case t.Clicked && folder && !t.Double:
			d.enter(filepath.Join(d.folder, name))
		case t.Clicked && !folder:
			d.name.Set(name)
			chosen = t.Double
		}
	}
	return chosen
}

func (d *chooser) accept(a *App) {
	name := strings.Trim(strings.TrimSpace(d.name.Text()), `"`)
	fail := func(err error) { d.name.Error = sentence(err.Error()) }
	path := filepath.Join(d.folder, name)
	if filepath.IsAbs(name) || strings.HasPrefix(name, "~") {
		path = absolute(name)
	}
	switch {
	case name == "":
		fail(errors.New("type a name, or choose one from the list"))
	case isFolder(path):
		d.name.Set("")
		d.enter(path)
	case d.purpose == opening:
		a.open(path, func() (io.ReadCloser, error) { return os.Open(path) }, fail)
	case d.purpose == saving:
		if extension(path) != ".json" {
			path += ".json"
		}
		a.replace(path, a.scene, fail)
	default:
		d.export(a, path, fail)
	}
}
