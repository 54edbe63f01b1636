package teach

import (
	"slices"
	"strings"

	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// A term is an entry of the glossary. Its text has mathematics between dollar signs.
type term struct {
	name string
	text []string // in paragraphs; the first also serves as a hint
	// It lights some kinds, as keys of a scene's styles between spaces, or else an object.
	kinds  string
	object func(*view.Subject) shape.Ref

	view scene.View // that it explains, and whose keys it stands for unless another term does
	// styles are the families of the styles that it explains in a legend, and layer is theirs.
	styles []string
	layer  scene.Layer
}

// findTerm returns the first term of some kind, or else the glossary's first.
func findTerm(wanted func(term) bool) (entry term, found bool) {
	i := slices.IndexFunc(terms, wanted)
	return terms[max(i, 0)], i >= 0
}

func termNamed(name string) term {
	entry, _ := findTerm(func(t term) bool { return t.name == name })
	return entry
}

func termOfView(v scene.View) term {
	entry, _ := findTerm(func(t term) bool { return t.view == v })
	return entry
}

func termOfLayer(layer scene.Layer) term {
	if strings.HasPrefix(string(layer), "sail") {
		layer = scene.Sails
	}
	entry, _ := findTerm(func(t term) bool { return t.layer == layer })
	return entry
}

// termOfStyle returns the term that explains a style such as "level-2" in a view's legend.
func termOfStyle(v scene.View, style string) (entry term, found bool) {
	family, _, _ := strings.Cut(style, "-")
	entry, found = findTerm(func(t term) bool { return slices.Contains(t.styles, family) })
	if entry.layer == scene.Partition && family != "partition" { // the colours of cells are no layer
		entry.layer = ""
		found = v == scene.ProjectionView
	}
	return entry, found
}
