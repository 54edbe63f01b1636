package files

import (
	"cmp"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"farey/render"
	"farey/render/internal/app/phrase"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
)

// optionsHeight is the same for all formats, so that the dialog holds still.
func (d *exporting) optionsHeight() float64 {
	if d.UI.Narrow() { // the switches take two rows
		return 5 * 32
	}
	return 4 * 32
}

// drawOptions draws what the format lets one choose, and reports whether Enter was pressed there.
func (d *exporting) drawOptions(box flat.Rect) (entered bool) {
	u := d.UI
	format := d.format()
	if format.Content == render.Meshes {
		return d.drawMeshOptions(box, format)
	}
	entered = d.drawSize(namedRow(u, &box, "Width"), format)
	if format.Heeds("site") {
		const prompt = "none, or one from which to take the engine"
		entered = u.Field("site", &d.site, namedRow(u, &box, "Site"), prompt) || entered
	} else {
		d.drawSwitches(&box, format)
	}
	d.drawViews(namedRow(u, &box, "Views"))
	d.drawFigureLayers(namedRow(u, &box, ""))
	return entered
}

// drawSwitches takes a row from the top of a box, and another if that is too short.
func (d *exporting) drawSwitches(box *flat.Rect, format render.Format) {
	row := namedRow(d.UI, box, "")
	if format.Heeds("animate") {
		d.drawAnimations(widget.CutLeft(&row, 220))
	}
	for _, option := range switches {
		if !format.Heeds(option.key) {
			continue
		}
		if d.UI.Narrow() && d.UI.Body().Width(option.text)+20 > row.Size().X {
			row = namedRow(d.UI, box, "")
		}
		on := option.field(&d.figure)
		if d.check(&row, option.text, option.hint, *on) {
			*on = !*on
		}
	}
}

// readSite takes that from its field, and reports whether it is in order.
func (d *exporting) readSite() bool {
	if !d.format().Heeds("site") {
		return true
	}
	figure := d.figure
	figure.Site = strings.TrimSpace(d.site.Text())
	if _, err := figure.SiteFolder(); err != nil {
		d.site.Error = phrase.Error(err)
		return false
	}
	d.figure = figure
	return true
}

// drawSize draws the fields of the width, and of a bitmap's resolution or else of the thinnest line.
func (d *exporting) drawSize(row flat.Rect, format render.Format) (entered bool) {
	u := d.UI
	if format.Heeds("dpi") {
		u.Text(u.Small(), widget.CutRight(&row, 22), "dpi")
		row.Max.X -= 6
		entered = u.Field("dpi", &d.dpi, widget.CutRight(&row, 64), "usual")
	} else {
		u.Text(u.Small(), widget.CutRight(&row, 14), "pt")
		row.Max.X -= 6
		entered = u.Field("least line", &d.leastLine, widget.CutRight(&row, 44), "any")
		u.Text(u.Small(), widget.CutRight(&row, 72), "thinnest line")
	}
	row.Max.X -= 12
	return u.Field("width", &d.width, row, "as suits the views, or 8cm, 3in, 1000px") || entered
}

// readSize takes the figure's size from the fields, and reports whether they are in order.
func (d *exporting) readSize() bool {
	if !d.format().Heeds("width") {
		return true
	}
	figure := d.figure
	figure.Width = phrase.Width(d.width.Text())
	if _, _, err := figure.Size(); err != nil {
		d.width.Error = phrase.Error(err)
		return false
	}
	if d.format().Heeds("dpi") {
		dpi, err := strconv.Atoi(cmp.Or(strings.TrimSpace(d.dpi.Text()), "0"))
		if err != nil {
			d.dpi.Error = "The resolution is a whole number of dots to the inch, such as 600."
			return false
		}
		figure.DPI = dpi
	}
	if err := (scene.Scene{Figure: figure}).Check(); err != nil {
		d.dpi.Error = phrase.Error(err)
		return false
	}
	d.figure = figure
	return d.format().Heeds("dpi") || d.readLeastLine()
}

// readLeastLine takes that from its field, and reports whether it is in order.
func (d *exporting) readLeastLine() bool {
	s := scene.Scene{Figure: d.figure}
	setting, _ := scene.SettingNamed("min-line")
	err := setting.Set(&s, cmp.Or(strings.TrimSpace(d.leastLine.Text()), "0"))
	if err = cmp.Or(err, s.Check()); err != nil {
		d.leastLine.Error = phrase.Error(err)
		return false
	}
	d.figure = s.Figure
	return true
}

// switches lists the options of a figure that are on or off.
var switches = []struct {
	key, text, hint string
	field           func(*scene.Figure) *bool
}{
	{"transparent", "No background", "", func(f *scene.Figure) *bool { return &f.Transparent }},
	{
		"flatten", "No transparency", "The same look in opaque pieces, for journals that forbid transparency",
		func(f *scene.Figure) *bool { return &f.Flatten },
	},
	{
		"standalone", "A document", "Wrap the picture, so that it compiles on its own",
		func(f *scene.Figure) *bool { return &f.Standalone },
	},
}

func (d *exporting) drawFormats(row flat.Rect, content render.Content) {
	formats := content.Formats()
	var buttons []widget.Button
	for _, f := range formats {
		buttons = append(buttons, widget.Button{Text: f.Name, Hint: phrase.Title(f.Summary)})
	}
	now := slices.IndexFunc(formats, func(f render.Format) bool { return f.Name == d.format().Name })
	clicked := d.UI.Choice(row, now, buttons...)
	if clicked < 0 {
		return
	}
	name := d.typedName()
	if isExport(name) {
		name = strings.TrimSuffix(name, filepath.Ext(name))
	}
	d.name.Set(cmp.Or(name, d.stem()) + formats[clicked].Extensions[0])
}

// drawViews lets the user leave out views, but never the last.
func (d *exporting) drawViews(row flat.Rect) {
	u := d.UI
	all := d.panes.Views()
	columns := max(len(all), int(row.Size().X/115))
	var kept []scene.View
	for i, v := range all {
		on := slices.Contains(d.views, v)
		if u.Check(widget.Part(row, i, columns, 2), string(v), "", on, u.Accent) {
			on = !on
		}
		if on {
			kept = append(kept, v)
		}
	}
	if len(kept) > 0 {
		d.views = kept
	}
}

// check draws a switch at the left of a row, and reports whether it was clicked.
func (d *exporting) check(row *flat.Rect, text, hint string, on bool) bool {
	u := d.UI
	return u.Check(widget.CutLeft(row, min(u.Body().Width(text)+34, row.Size().X)), text, hint, on, u.Accent)
}

func (d *exporting) drawFigureLayers(row flat.Rect) {
	var layers []scene.Layer
	for _, p := range d.panes.Shown() {
		if slices.Contains(d.views, p.View) {
			layers = append(layers, p.Kind.FigureLayers...)
		}
	}
	slices.Sort(layers)
	for _, layer := range slices.Compact(layers) {
		title, hint := layer.Describe()
		if d.check(&row, title, hint, d.Doc.Shows(layer)) {
			d.Doc.Toggle(layer)
		}
	}
}

func (d *exporting) drawAnimations(row flat.Rect) {
	animations := []scene.Animation{scene.Steps, scene.Turn, scene.Dive}
	now := max(slices.Index(animations, d.figure.Animate), 0)
	clicked := d.UI.Choice(row, now, widget.Button{Text: "Steps"}, widget.Button{Text: "Turn"}, widget.Button{Text: "Zoom"})
	if clicked >= 0 {
		d.figure.Animate = animations[clicked]
	}
}
