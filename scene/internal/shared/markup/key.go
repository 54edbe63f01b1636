package markup

import (
	"slices"
	"strings"

	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// A LegendEntry is one sort of thing in a polyhedron, as a legend names it.
type LegendEntry struct {
	Kind  string // a key of the scene's styles
	Name  string // with mathematics between dollar signs
	Shape shape.Kind
	Pen   shape.Pen
}

// LegendEntries lists the masts, sails and yards that a model has.
func LegendEntries(m *shape.Model, dim int) (entries []LegendEntry) {
	pens := map[string]shape.Pen{}
	for _, s := range m.Shapes {
		name := m.Styles[s.Style].Name
		isEarlier := pens[name] == 0 || s.Style < pens[name] // the pen of one restyled object comes later
		if isEarlier && s.Layer != string(scene.Context) {
			pens[name] = s.Style
		}
	}
	add := func(kind, name string, form shape.Kind) {
		if pen := pens[kind]; pen != 0 {
			entries = append(entries, LegendEntry{kind, name, form, pen})
		}
	}
	digits := []string{"1", "2", "3"}[:min(dim, 3)]
	for i, digit := range digits {
		add("mast-"+digit, "mast "+words.Math("%s", words.Mast(i+1)), shape.Line)
	}
	if dim == 2 { // the triangles only take their masts' colours
		add("yard-band", "yard", shape.Line)
		return entries
	}
	for i, digit := range digits {
		add("sail-"+digit, words.Sail(i+1, dim), shape.Face)
	}
	add("yard", "yard", shape.Face)
	return entries
}

// key gives a polyhedron or a prism its legend, if that is asked for.
func (p Picture) key() {
	if !p.Shows(scene.Key) || p.View != scene.PolyhedronView && p.View != scene.PrismView {
		return
	}
	for _, entry := range LegendEntries(p.Model, p.Dim) {
		p.Legend = append(p.Legend, shape.Key{Kind: entry.Shape, Pens: []shape.Pen{entry.Pen}, Text: entry.Name})
	}
}

// OfKind reports, for each shape, whether it is of one of some kinds, which stand between spaces.
func OfKind(m *shape.Model, kinds string) []bool {
	wanted := func(kind string) bool { return slices.Contains(strings.Fields(kinds), kind) }
	pens := make([]bool, len(m.Styles))
	for pen, style := range m.Styles {
		pens[pen] = slices.ContainsFunc(canvas.Kinds(style.Name), wanted)
	}
	found := make([]bool, len(m.Shapes))
	for i, s := range m.Shapes {
		found[i] = pens[s.Style] && s.Layer != string(scene.Context)
	}
	return found
}
