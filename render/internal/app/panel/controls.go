package panel

import (
	"fmt"
	"slices"

	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/view"
)

// controls draws those that do more than show one of the scene's settings. The frame is
// chosen in the pane's head.
var controls = map[view.Control]func(form){
	view.ElementsControl: form.elements,
	view.FollowControl:   form.follow,
	view.PlaceControl:    form.place,
	view.CellControl:     form.cell,
	view.HeightControl:   form.height,
	view.DepthControl:    form.depth,
	view.CutControl:      form.cut,
	view.PairsControl:    form.pairs,
}

var sails = []scene.Layer{scene.Sail1, scene.Sail2, scene.Sail3, scene.Sail4}

// options lays out the controls that the pane's kind lists.
func (f form) options() {
	u, kind := f.sh.UI, f.pane.Kind
	for _, control := range kind.Controls {
		if draw := controls[control]; draw != nil {
			draw(f)
		} else {
			f.plain(control)
		}
	}
	restore := widget.Button{Text: "Restore all labels", Look: widget.Outlined}
	if len(f.scene().Labels) > 0 && u.Button(restore, widget.Pad(f.column.Next(rowHeight+2), 0, 2)) {
		f.sh.Doc.Edit(func(s *scene.Scene) { s.Labels = nil })
	}
	for _, more := range f.Controls {
		more(f.pane, f.column)
	}
}

// layers draws the sails' switches first, and then the others.
func (f form) layers() {
	var ofSails, others []scene.Layer
	layers := f.pane.Kind.Layers
	if f.sh.Mode != nil {
		layers = slices.Concat(layers, f.pane.Kind.FigureLayers)
	}
	for _, layer := range layers {
		switch {
		case slices.Contains(sails, layer):
			ofSails = append(ofSails, layer)
		case layer == scene.Context && !f.sh.Doc.Status().Partial:
		default:
			others = append(others, layer)
		}
	}
	if len(ofSails) == 3 {
		f.switches(ofSails, 3)
	} else {
		f.switches(ofSails, 2)
	}
	f.switches(others, max(int(f.column.Width/115), 2))
}

func (f form) switches(layers []scene.Layer, columns int) {
	for line := range slices.Chunk(layers, columns) {
		row := f.column.Next(checkHeight)
		for i, layer := range line {
			f.layer(widget.Part(row, i, columns, 4), layer)
		}
	}
}

// layer draws a switch. While the pointer is on it, what it names lights up.
func (f form) layer(box flat.Rect, layer scene.Layer) {
	u := f.sh.UI
	c := u.Accent
	if i := slices.Index(sails, layer); i >= 0 {
		c = f.sh.Mast(i + 1)
	}
	title, hint := layer.Describe()
	on := f.pane.Subject.Shows(f.scene(), f.pane.View, layer)
	if u.Check(box, title, hint, on, c) {
		f.sh.Doc.Set(f.scene().With(layer, !on))
	}
	if u.Over(box) && u.Hinting(box) {
		f.sh.Hover.Layer = layer
	}
}

func (f form) elements() {
	value := ""
	if r := f.scene().Range; r != (scene.Range{}) {
		value = fmt.Sprint(r.From, ":", r.To)
	}
	f.setting("Elements", value, "all, or as in 3:5", func(s *scene.Scene, text string) (err error) {
		*s = view.Whole(*s)
		if text != "" {
			s.Range, err = scene.ParseRange(text)
		}
		return err
	})
}

func (f form) pairs() {
	const hint = `A click adds to the selection, as with Shift: two vertices give their $\lambda$, ` +
		"and two triangles their Ptolemy matrix"
	if f.check("Pick in pairs", hint, f.panes.Pairs) {
		f.panes.Pairs = !f.panes.Pairs
	}
}

func (f form) follow() {
	text, hint := "Follow the polyhedron", "Open out the first yard that the polyhedron view shows"
	if f.sh.Doc.Dim() > 3 {
		text, hint = "Follow the steps", "Open out a yard a few elements before the step"
	}
	on := f.scene().Projection.Follow
	if f.pane.Subject.Input != nil && f.check(text, hint, on) {
		f.explorer.Follow(!on)
	}
}

func (f form) place() {
	goal, text := f.field("Go to", "", "any input, such as [(1)]")
	if goal != nil && text != "" {
		f.explorer.GoTo(f.pane, text, shell.Refuse(goal), func() { f.conclude(goal, nil) })
	}
	zoom, text := f.field("Zoom", view.Zoom(f.scene()), "1, or say 1e100")
	if zoom != nil {
		f.conclude(zoom, f.explorer.ZoomTo(f.pane, text))
	}
	const hint = "Magnify all directions alike. Deep cells then look like stripes"
	if on := f.scene().Projection.Plain; f.check("True proportions", hint, on) {
		f.explorer.KeepProportions(f.pane, !on)
	}
}

// cell takes an address, where there is no map to click on.
func (f form) cell() {
	if f.pane.IsMap() {
		return
	}
	f.setting("Cell", f.scene().Projection.Cell, "to open out, as in [1;2]", func(s *scene.Scene, text string) error {
		s.Projection.Cell = text
		s.Projection.Follow = false
		return nil
	})
}

func (f form) depth() {
	prompt := "how many steps deep"
	if f.pane.IsMap() {
		prompt = "follows the zoom"
	}
	depth, _ := scene.SettingNamed(string(view.DepthControl))
	f.typed("Depth", prompt, depth)
}

func (f form) height() {
	if f.sh.Doc.Shows(scene.Points) {
		f.plain(view.HeightControl)
	}
}

func (f form) cut() {
	f.plain(view.CutControl)
	if share, slid, ok := view.Cut(f.scene()); ok {
		f.slider("Slide it", share, func(s *scene.Scene, x float64) { s.Tessellation.Cut = slid(x) })
	}
}
