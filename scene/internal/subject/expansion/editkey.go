package expansion

import (
	"strings"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/markup"
	"farey/scene/internal/views"
)

// The same name, such as s3, is another vertex under each algorithm. So a scene keeps an edit
// under its algorithm, as "brun/polyhedron s3". Meester's have no such prefix, nor have
// those of a view that holds all algorithms.

// EditOwner returns the algorithm that a text or an arrow names, if it is made in some
// algorithm's picture of a view.
func EditOwner(a geom.Algorithm, v scene.View) string {
	if entry := views.First(v); a == (geom.Algorithm{}) || entry.Needs != nil || entry.Together {
		return ""
	}
	return a.Name()
}

// EditKey returns the key under which a scene has an algorithm's changes to a label, or its look.
func EditKey(a geom.Algorithm, name string) string {
	first, _, _ := strings.Cut(strings.TrimPrefix(name, markup.LabelWord), " ")
	if owner := EditOwner(a, scene.View(first)); owner != "" {
		return owner + "/" + name
	}
	return name
}

// CutAlgorithm takes an algorithm's name and a slash from the start of a text. If there is
// none, it returns Meester's and false.
func CutAlgorithm(text string) (a geom.Algorithm, rest string, found bool) {
	for _, a := range geom.Algorithms() {
		if rest, found := strings.CutPrefix(text, a.Name()+"/"); found {
			return a, rest, true
		}
	}
	return a, text, false
}

// ownEdits returns those of some edits that an algorithm's pictures heed, under their plain names.
func ownEdits[Edit scene.Label | scene.Style](a geom.Algorithm, edits map[string]Edit) map[string]Edit {
	own := make(map[string]Edit, len(edits))
	for key, edit := range edits {
		if _, name, _ := CutAlgorithm(key); EditKey(a, name) == key {
			own[name] = edit
		}
	}
	return own
}
