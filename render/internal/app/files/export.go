package files

import (
	"path/filepath"
	"slices"
	"strconv"

	"farey/geom/advice"
	"farey/render"
	"farey/render/internal/app/shell"
	"farey/render/internal/app/work"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
)

// exporting is the dialog that writes a figure, a film or a mesh.
type exporting struct {
	browser
	width, dpi, print widget.Field
	site, leastLine   widget.Field
	mesh              scene.View
	figure            scene.Figure
	views             []scene.View
	preview           work.Cache[string, preview]
}

// AskExport lets the user choose a format, its options and a file.
func (f *Files) AskExport() { f.askExport() }

// exportAgain brings the dialog back after a file is written, with a remedy for one of its notes.
func (f *Files) exportAgain(remedy advice.Remedy) { f.askExport().apply(remedy) }

// apply follows a remedy: in the dialog if that has its setting, and else in the scene.
func (d *exporting) apply(remedy advice.Remedy) {
	before := d.Doc.Scene()
	before.Figure = d.figure
	s, ok := d.Doc.Remedied(before, remedy)
	if !ok {
		return
	}
	if !slices.Equal(s.Views, before.Views) {
		d.mesh = s.Views[0]
		s.Views = before.Views
	}
	if s.Figure.Print != d.figure.Print {
		d.print.Set(s.Figure.Print)
	}
	if s.Figure.Width != d.figure.Width {
		d.width.Set(s.Figure.Width)
	}
	d.figure = s.Figure
	d.name.Error = ""
	d.Doc.Set(s)
}

func (f *Files) askExport() *exporting {
	d := &exporting{figure: f.Doc.Scene().Figure, views: f.panes.Views(), mesh: f.panes.Active().View}
	d.print.Set(d.figure.Print)
	d.site.Set(d.figure.Site)
	d.width.Set(d.figure.Width)
	if d.figure.DPI > 0 {
		d.dpi.Set(strconv.Itoa(d.figure.DPI))
	}
	if d.figure.MinLine > 0 {
		d.leastLine.Set(strconv.FormatFloat(d.figure.MinLine, 'g', -1, 64))
	}
	d.start(f, isExport, f.exportName())
	f.Show(d)
	return d
}

func (d *exporting) Heading() (string, flat.Point) {
	if !d.hasFolders() {
		return "Export", flat.Pt(900, 440)
	}
	return "Export", flat.Pt(900, 560)
}

// formatRow takes a row from the top of a box. In a narrow window the formats need all of it.
func (d *exporting) formatRow(box *flat.Rect, name string) flat.Rect {
	if d.UI.Narrow() {
		return widget.Pad(widget.CutTop(box, 32), 0, 2)
	}
	return namedRow(d.UI, box, name)
}

func (d *exporting) Draw(box flat.Rect) {
	agreed := d.Confirm(&box, "Export")
	if remedies := d.refusal.RemediesOf(&d.name); remedies != nil {
		d.DrawRemedies(widget.CutBottom(&box, shell.RemedyHeight), remedies, d.apply)
	}
	d.Errors(&box, &d.name, &d.width, &d.dpi, &d.leastLine, &d.print, &d.site)
	var side flat.Rect
	if !d.UI.Narrow() {
		side = widget.CutRight(&box, 0.36*box.Size().X)
		box.Max.X -= 20
	}
	d.drawFormats(d.formatRow(&box, "Figure"), render.Figures)
	d.drawFormats(d.formatRow(&box, "Mesh"), render.Meshes)
	box.Min.Y += 10
	if !d.hasFolders() { // the browser is only the name's row
		box.Max.Y = min(box.Max.Y, box.Min.Y+32+d.optionsHeight())
	}
	entered := d.drawOptions(widget.CutBottom(&box, d.optionsHeight()))
	chosen := d.draw(box, true)
	if !d.UI.Narrow() {
		d.drawPreview(side)
	}
	if agreed || entered || chosen || d.UI.Take(widget.Enter) {
		d.accept()
	}
}

// format returns the format that the name's extension stands for, or else the last one used.
func (d *exporting) format() render.Format {
	format, err := exports.FormatOf(d.typedName())
	if err != nil {
		format, _ = exports.FormatOf(d.exportExtension())
	}
	return format
}

func (d *exporting) accept() {
	path, ok := d.file()
	if !ok {
		return
	}
	if extension(path) == "" {
		path += d.exportExtension()
	}
	if _, err := exports.FormatOf(filepath.Base(path)); err != nil {
		d.refuse(err)
		return
	}
	if !d.readSize() || !d.readPrintSize() || !d.readSite() {
		return
	}
	d.Doc.Edit(func(s *scene.Scene) { s.Figure = d.figure })
	s := d.panes.Pictured(d.views)
	for _, option := range switches { // one that was set for another format is not in view
		*option.field(&s.Figure) = *option.field(&s.Figure) && d.format().Heeds(option.key)
	}
	if !d.format().Heeds("print") {
		s.Figure.Print = ""
	}
	if !d.format().Heeds("site") {
		s.Figure.Site = ""
	}
	if isMesh(path) {
		s.Views = d.chosenMesh()
	}
	d.export.name = filepath.Base(path)
	d.export.input = s.Input
	d.writeFrom(d, order{path: path, scene: s, fail: d.refuse})
}
