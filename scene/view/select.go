package view

import (
	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/source"
	"farey/scene/shape"
)

// Select returns the scene after a click on a shape. A second click on a face takes
// its simplex. With pair set, a vertex or face joins one that is selected already.
// A tile of the tessellation becomes the input.
func (su *Subject) Select(s scene.Scene, picked, owner shape.Ref, pair bool) scene.Scene {
	return su.content.Select(s, picked, owner, pair)
}

// Lit reports, for each shape of a model, whether it belongs to some objects. They
// are the active algorithm's, so they light nothing of another's.
func (su *Subject) Lit(m *shape.Model, selection ...shape.Ref) []bool {
	return su.content.Lit(m, selection)
}

// Facts describes some objects, under a title that comes first and has no name.
func (su *Subject) Facts(selection ...shape.Ref) []shape.Fact {
	if own := su.ownFacts(selection); own != nil {
		return own
	}
	return su.content.Facts(selection)
}

// Summary describes the input, and the algorithm's state at the scene's step.
func (su *Subject) Summary(s scene.Scene) (input, step []shape.Fact) { return su.content.Summary(s) }

// Coordinates returns a lattice point as it would be typed, if that is what an object is.
func Coordinates(r shape.Ref) (input string, ok bool) {
	if kind, words := ref.Split(r); kind == ref.Point && len(words) == 1 {
		return words[0], true
	}
	return "", false
}

// Renamed returns the scene with another text for a label, or its own if that is
// empty. A vertex is renamed in every view. The label is one of Meester's algorithm.
func Renamed(s scene.Scene, l *shape.Label, text string) scene.Scene {
	return Empty().Renamed(s, l, text)
}

// Renamed is the function of that name, for a label of this subject's algorithm.
func (su *Subject) Renamed(s scene.Scene, l *shape.Label, text string) scene.Scene {
	s = s.Clone()
	id := EditKey(su.Algorithm(), l.ID)
	key := id
	if kind, words := ref.Split(l.Ref); kind == ref.Vertex {
		key = EditKey(su.Algorithm(), words[0])
	}
	s.Labels[id] = scene.Label{Offset: s.Labels[id].Offset}
	s.Labels[key] = scene.Label{Text: text, Offset: s.Labels[key].Offset}
	return s
}

// Retarget returns the scene with another input, without what belonged to the old one.
func Retarget(s scene.Scene, input string) scene.Scene { return source.Retarget(s, input) }
