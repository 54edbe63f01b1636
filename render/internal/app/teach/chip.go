package teach

import (
	"fmt"
	"image/color"
	"slices"
	"strings"

	"farey/render/internal/app/pane"
	"farey/render/internal/app/phrase"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// A chip is one entry of a pane's legend.
type chip struct {
	pieces []piece
	term   term
	layer  scene.Layer // that it switches, if any
	kinds  string      // that it lights
	off    bool
}

// A piece of a chip is some samples, and the text after them.
type piece struct {
	kind    shape.Kind
	samples []shape.Style
	text    string
}

// mainLayers are those that a legend switches, in its order.
var mainLayers = []scene.Layer{
	scene.Masts, scene.Sail1, scene.Sail2, scene.Sail3, scene.Sail4, scene.Yards,
	scene.Divergence, scene.Gasket, scene.Partition, scene.Path,
}

type chipKey struct {
	pane  string
	layer scene.Layer
}

// chips lists a pane's legend: the main layers that it has, and then the other keys of its model.
func (t Teacher) chips(p *pane.Pane) (chips []chip) {
	found := slices.Clone(t.chipsOfModel(p))
	for _, layer := range mainLayers {
		if !slices.Contains(p.Kind.Layers, layer) {
			continue
		}
		i := slices.IndexFunc(found, func(c chip) bool { return c.layer == layer })
		key := chipKey{p.ID, layer}
		switch on := p.Subject.Shows(t.Doc.Scene(), p.View, layer); {
		case on && i >= 0:
			t.lastChips[key] = found[i]
			chips = append(chips, found[i])
		case !on: // it keeps its words, so that the others stay under the pointer
			c, seen := t.lastChips[key]
			if !seen {
				c = layerChip(layer)
			}
			c.off = true
			chips = append(chips, c)
		}
		if i >= 0 {
			found = slices.Delete(found, i, i+1)
		}
	}
	for _, c := range found {
		if !slices.Contains(p.Kind.Layers, c.layer) {
			c.layer = ""
		}
		chips = append(chips, c)
	}
	if chips == nil {
		return []chip{{pieces: []piece{{text: "What does this show?"}}, term: termOfView(p.View)}}
	}
	return chips
}

// modelChips are those of one model. Finding them goes through all its shapes.
type modelChips struct {
	model *shape.Model
	ink   color.NRGBA // of the last mast, which the shell learns a frame after a new input
	chips []chip
}

func (t Teacher) chipsOfModel(p *pane.Pane) []chip {
	ink := t.Mast(t.Doc.Dim())
	if known := t.modelChips[p.ID]; known.model != p.Model() || known.ink != ink {
		t.modelChips[p.ID] = modelChips{p.Model(), ink, slices.Concat(t.partChips(p), keyChips(p))}
	}
	return t.modelChips[p.ID].chips
}

// layerChip names a layer of which no sample is known.
func layerChip(layer scene.Layer) chip {
	title, _ := layer.Describe()
	entry := termOfLayer(layer)
	return chip{
		pieces: []piece{{samples: make([]shape.Style, 1), text: strings.ToLower(title[:1]) + title[1:]}},
		term:   entry,
		layer:  layer,
	}
}

// layerOfStyle returns the layer to which the shapes of a style belong, as far as a legend cares.
func layerOfStyle(entry term, style string) scene.Layer {
	if number, isSail := strings.CutPrefix(style, "sail-"); isSail {
		return scene.Layer("sail" + number[:1])
	}
	return entry.layer
}

// termOfKey returns the term that explains a key of a view's legend, and the key's layer if it has one.
func termOfKey(v scene.View, m *shape.Model, key shape.Key) (term, scene.Layer) {
	if len(key.Pens) > 0 {
		style := m.Styles[key.Pens[0]].Name
		if entry, found := termOfStyle(v, style); found {
			return entry, layerOfStyle(entry, style)
		}
	}
	return termOfView(v), ""
}

// keyChips has a chip for each key of a model's own legend.
func keyChips(p *pane.Pane) (chips []chip) {
	m := p.Model()
	if slices.Contains(p.Kind.FigureLayers, scene.Key) { // its legend, if it has one, only repeats the parts
		return nil
	}
	for _, key := range m.Legend {
		c := chip{pieces: []piece{{kind: key.Kind, text: key.Text}}}
		c.term, c.layer = termOfKey(p.View, m, key)
		for _, pen := range key.Pens {
			c.pieces[0].samples = append(c.pieces[0].samples, m.Styles[pen])
		}
		chips = append(chips, c)
	}
	return chips
}

// partChips has chips for the masts, sails and yards, or for the path that they make on a map.
func (t Teacher) partChips(p *pane.Pane) (chips []chip) {
	m := p.Model()
	if p.Subject.Input == nil {
		return nil
	}
	named := func(layer scene.Layer) bool {
		return slices.ContainsFunc(keyChips(p), func(c chip) bool { return c.layer == layer })
	}
	parts := p.Subject.Parts(m)
	if slices.Contains(p.Kind.Layers, scene.Masts) {
		chips = append(chips, t.mastChip(m, parts))
	} else if slices.Contains(p.Kind.Layers, scene.Path) && !named(scene.Path) {
		path := piece{kind: shape.Line, text: "path to $v$"}
		for _, mast := range t.mastChip(m, parts).pieces[1:] {
			path.samples = append(path.samples, mast.samples...)
		}
		return []chip{{pieces: []piece{path}, term: termOfLayer(scene.Path), layer: scene.Path, kinds: "mast"}}
	}
	for _, part := range parts {
		entry, _ := termOfStyle(p.View, part.Kind)
		layer := layerOfStyle(entry, part.Kind)
		if layer == scene.Masts || !slices.Contains(p.Kind.Layers, layer) || named(layer) {
			continue
		}
		text := part.Name
		if layer == scene.Yards {
			text = "yards"
		}
		sample := piece{kind: part.Shape, samples: []shape.Style{m.Styles[part.Pen]}, text: text}
		chips = append(chips, chip{pieces: []piece{sample}, term: entry, layer: layer, kinds: part.Kind})
	}
	return chips
}

// mastChip writes the word, and then each of the first masts with its sample.
func (t Teacher) mastChip(m *shape.Model, parts []view.Part) chip {
	const mostMasts = 4
	c := chip{pieces: []piece{{text: "masts"}}, term: termOfLayer(scene.Masts), layer: scene.Masts, kinds: "mast"}
	for mast := 1; mast <= min(t.Doc.Dim(), mostMasts); mast++ {
		style := shape.Style{Stroke: t.Mast(mast), Width: 2}
		for _, part := range parts {
			if part.Kind == fmt.Sprint("mast-", mast) {
				style = m.Styles[part.Pen]
			}
		}
		c.pieces = append(c.pieces, piece{shape.Line, []shape.Style{style}, phrase.Mast(mast)})
	}
	if t.Doc.Dim() > mostMasts {
		c.pieces = append(c.pieces, piece{text: "…"})
	}
	return c
}
