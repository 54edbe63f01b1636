package app

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/view"
)

// layerWords gives a layer's name, where that is not its own, and its hint.
var layerWords = map[scene.Layer][2]string{
	scene.Simplices:   {"", "The Farey simplices' edges, and the faces that no sail covers"},
	scene.Masts:       {"", "The paths that the vertices $A$, $B$ and $C$ take"},
	scene.Yards:       {"", "The faces that the ray passes through"},
	scene.Sail1:       {"Sail 1", "The side opposite mast $A$"},
	scene.Sail2:       {"Sail 2", "The side opposite mast $B$"},
	scene.Sail3:       {"Sail 3", "The side opposite mast $C$"},
	scene.Basis:       {"", "The origin and the basis simplex"},
	scene.Lattice:     {"", "The lattice points nearby"},
	scene.Nose:        {"Noses", "Each mast segment, stretched by one lattice step to where the next begins"},
	scene.Context:     {"Neighbours", "The elements before and after those shown, fading out"},
	scene.Deck:        {"Deck overlay", "The partition and the divergence set, drawn on the deck"},
	scene.Indices:     {"Names $v_{i,j}$", "Name every vertex by its element and its place in that"},
	scene.Divergence:  {"", "The divergence set, by level (d)"},
	scene.Centres:     {"", "Dashed lines to the centres of the divergence set's triangles"},
	scene.Gasket:      {"", "What the divergence set leaves: the Rauzy gasket"},
	scene.Points:      {"", "The rational points up to a height"},
	scene.Path:        {"Vector", "The path of the current vector"},
	scene.Locator:     {"Small map", "Where the view is, and its scale, once zoomed in"},
	scene.Flats:       {"Flat simplices", "The triangles that follow a drop of dimension"},
	scene.Circle:      {"Unit circle", "The unit integer circle: the primitive lattice points"},
	scene.Sequence:    {"LR sequence", ""},
	scene.Coordinates: {"", "Label the vertices with their coordinates"},
}

func whole(text string, least int) (int, error) {
	n, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil || n < least {
		return 0, fmt.Errorf("%.40q is not a whole number from %d up; leave the field empty for the default", text, least)
	}
	return n, nil
}

func (f form) controlsOf(v scene.View) {
	switch {
	case f.dim() > 3 && v != scene.PrismView:
		f.ui.Paragraph(f.ui.Small(), f.Column, "In more than three dimensions, only the prism has a picture.")
		return
	case v == scene.PolyhedronView:
		f.polyhedron()
	case v == scene.ProjectionView:
		f.projection()
	case v == scene.TessellationView:
		f.tessellation()
	case v == scene.PrismView:
		f.prism()
	case v == scene.SailsView:
		f.sails()
		f.layers(scene.Labels)
		f.opacity(v)
		f.elements()
	default:
		f.layers(scene.Indices)
		f.elements()
		f.ui.Paragraph(f.ui.Small(), f.Column, "Click an entry for its geodesic. For a Ptolemy matrix, pick two side triangles in the prism or the polyhedron.")
	}
	if v != scene.TessellationView && f.dim() <= 3 {
		hint := `A click adds to the selection, as with Shift: two vertices give their $\lambda$, and two triangles their Ptolemy matrix`
		if f.ui.Check(f.Next(checkHeight+4), "Pick in pairs", hint, f.panel.pairs, f.ui.Accent) {
			f.panel.pairs = !f.panel.pairs
		}
	}
	if len(f.scene.Labels) > 0 && f.ui.Button(widget.Button{Text: "Restore all labels", Look: widget.Outlined}, widget.Pad(f.Next(rowHeight+2), 0, 2)) {
		f.edit(func(s *scene.Scene) { s.Labels = nil })
	}
}

func (f form) polyhedron() {
	layers := []scene.Layer{scene.Simplices, scene.Masts, scene.Yards, scene.Ray, scene.Basis, scene.Axes, scene.Lattice, scene.Nose, scene.Labels, scene.Coordinates, scene.Indices}
	if f.dim() == 3 {
		layers = append(layers, scene.Deck)
	}
	if now := f.status.value; f.subject.Input != nil && (now.shown.From > 1 || now.shown.To < len(f.subject.Input.Fraction.Elements)) {
		layers = append(layers, scene.Context)
	}
	f.sails()
	f.layers(layers...)
	f.Next(4)
	f.faces(scene.PolyhedronView)
	f.elements()
}

func (f form) opacity(v scene.View) {
	f.slider("Opacity", f.subject.Opacity(f.scene, v), func(s *scene.Scene, x float64) { s.Opacity = &x })
}

func (f form) faces(v scene.View) {
	if f.dim() <= 3 {
		f.opacity(v)
	}
	f.slider("Explode", f.scene.Explode, func(s *scene.Scene, x float64) { s.Explode = x })
	if values := []scene.Hidden{scene.Dashed, scene.Faint, scene.Omitted}; f.dim() == 3 {
		if v == scene.TessellationView {
			values[0], values[1] = values[1], values[0]
		}
		choose(f, "Hidden", func(s *scene.Scene) *scene.Hidden { return &s.Hidden }, values...)
	}
}

func (f form) elements() {
	value := ""
	if r := f.scene.Range; r != (scene.Range{}) {
		value = fmt.Sprint(r.From, ":", r.To)
	}
	f.setting("Elements", value, "all that fit, or as in 3:5", func(s *scene.Scene, text string) (err error) {
		if *s = view.Whole(*s); text != "" {
			s.Range, err = scene.ParseRange(text)
		}
		return err
	})
}

func (f form) depth(prompt string) {
	value := ""
	if f.scene.Depth != nil {
		value = fmt.Sprint(*f.scene.Depth)
	}
	f.setting("Depth", value, prompt, func(s *scene.Scene, text string) error {
		if s.Depth = nil; text == "" {
			return nil
		}
		depth, err := whole(text, 0)
		s.Depth = &depth
		return err
	})
}

func (f form) projection() {
	if f.dim() != 3 {
		f.ui.Paragraph(f.ui.Small(), f.Column, "The projection needs three dimensions.")
		return
	}
	f.layers(scene.Partition, scene.Divergence, scene.Centres, scene.Gasket, scene.Points, scene.Path, scene.Labels, scene.Coordinates, scene.Legend, scene.Locator)
	if p := f.scene.Projection; f.subject.Input != nil && f.ui.Check(f.Next(checkHeight), "Follow the polyhedron", "Open out the first yard that the polyhedron view shows", p.Follow, f.ui.Accent) {
		next := overview(p)
		next.Follow, f.atlas.flight = !p.Follow, nil
		f.setProjection(next)
	}
	f.Next(4)
	f.field("Go to", "", "any input, such as [(1)]", func(text string, fail func(error), done func()) {
		if text == "" {
			done()
			return
		}
		f.goTo(text, fail, done)
	})
	f.field("Zoom", view.Zoom(f.scene), "1, or say 1e100", func(text string, fail func(error), done func()) {
		s := f.scene
		s.Projection.Zoom = text
		if err := f.subject.Check(s); err != nil {
			fail(err)
			return
		}
		f.flyTo(f.pane(scene.ProjectionView), s.Projection)
		done()
	})
	f.depth("follows the zoom")
	if f.scene.Shows(scene.Points, 3) {
		f.count("Height", "as room allows", func(s *scene.Scene) *int { return &s.Projection.Height })
	}
	choose(f, "Colour", func(s *scene.Scene) *scene.Color { return &s.Projection.Color }, scene.NoColor, scene.ByMast, scene.ByDepth, scene.ByArea)
	choose(f, "Chart", func(s *scene.Scene) *scene.Chart { return &s.Projection.Chart }, scene.SimplexChart, scene.AffineChart)
}

func (f form) tessellation() {
	layers := []scene.Layer{scene.Simplices, scene.Flats, scene.Path, scene.Axes, scene.Coordinates, scene.Legend}
	if f.dim() == 2 {
		layers = append(layers, scene.Lattice)
		layers[1] = scene.Circle
	}
	f.layers(layers...)
	f.Next(4)
	f.depth("how many steps deep")
	f.count("Box", "the greatest coordinate", func(s *scene.Scene) *int { return &s.Tessellation.Box })
	choose(f, "Colour", func(s *scene.Scene) *scene.Color { return &s.Tessellation.Color }, scene.ByDepth, scene.ByMast)
	f.faces(scene.TessellationView)
	if f.dim() == 2 {
		return
	}
	f.setting("Cut", f.scene.Tessellation.Cut, "a plane, such as x+y+z=6", func(s *scene.Scene, text string) error {
		s.Tessellation.Cut = text
		return nil
	})
	if share, slid, ok := view.Cut(f.scene); ok {
		f.slider("Slide it", share, func(s *scene.Scene, x float64) { s.Tessellation.Cut = slid(x) })
	}
}

func (f form) prism() {
	if f.dim() <= 3 {
		f.sails()
	}
	f.layers(scene.Simplices, scene.Masts, scene.Yards, scene.Sequence, scene.Labels, scene.Coordinates, scene.Indices)
	if f.Next(4); f.dim() <= 3 {
		f.slider("Morph", *cmp.Or(f.scene.Morph, new(1.0)), func(s *scene.Scene, x float64) { s.Morph = &x })
	}
	f.faces(scene.PrismView)
	f.elements()
}
