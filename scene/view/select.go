package view

import (
	"context"
	"slices"

	"farey/scene"
	"farey/scene/internal/shared/facts"
	"farey/scene/internal/shared/ref"
	"farey/scene/shape"
)

// Select returns the scene after a click on a shape. A second click on a face takes
// its simplex. With pair set, a vertex or face joins one that is selected already.
// A tile of the tessellation becomes the input.
func (su *Subject) Select(s scene.Scene, picked, owner shape.Ref, pair bool) scene.Scene {
	if subject, elements, ok := su.onCurve(picked); ok {
		return subject.seekYard(s, elements)
	}
	if picked != "" {
		s = su.Activated(s)
	}
	if slices.Equal(s.Selection, []shape.Ref{picked}) {
		if opened, ok := su.openedOut(s, picked); ok {
			return opened
		}
	}
	kind, words := ref.Split(picked)
	before := s.Selection
	s.Selection = []shape.Ref{picked}
	switch n := len(before); {
	case picked == "":
		s.Selection = nil
	case kind == ref.Tile:
		return Retarget(s, words[0])
	case kind == ref.Faces:
		s.Selection = ref.Members(picked)
	case kind == ref.Pair:
		s.Selection = []shape.Ref{ref.New(ref.Vertex, words[0]), ref.New(ref.Vertex, words[1])}
	case n == 1 && before[0] == picked && owner != "":
		s.Selection[0] = owner
	case n > 0 && pair && before[n-1] != picked && (kind == ref.Vertex || kind == ref.Face):
		if other, _ := ref.Split(before[n-1]); other == kind {
			s.Selection = []shape.Ref{before[n-1], picked}
		}
	}
	return s
}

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
	id := EditKey(su.algorithm, l.ID)
	key := id
	if kind, words := ref.Split(l.Ref); kind == ref.Vertex {
		key = EditKey(su.algorithm, words[0])
	}
	s.Labels[id] = scene.Label{Offset: s.Labels[id].Offset}
	s.Labels[key] = scene.Label{Text: text, Offset: s.Labels[key].Offset}
	return s
}

// Retarget returns the scene with another input, without what belonged to the old one.
func Retarget(s scene.Scene, input string) scene.Scene {
	s = Whole(s)
	s.Input = input
	s.Elements = 0
	s.Selection = nil
	s = s.WithEditsOf(scene.Scene{})
	s.Defaults = 0
	for v := range s.Cameras {
		if v != scene.TessellationView {
			delete(s.Cameras, v)
		}
	}
	return s
}

// Facts describes some objects, under a title that comes first and has no name.
func (su *Subject) Facts(selection ...shape.Ref) []shape.Fact {
	if own := su.ownFacts(selection); own != nil {
		return own
	}
	for _, r := range selection {
		if subject, elements, ok := su.onCurve(r); ok {
			return subject.curve().Facts(elements)
		}
	}
	if su.hasRealElements() {
		return facts.RealSelection(su.Input, selection)
	}
	return facts.Selection(su.fraction(), selection)
}

// Summary describes the input, and the algorithm's state at the scene's step.
func (su *Subject) Summary(s scene.Scene) (input, step []shape.Fact) {
	if su.Input == nil {
		return nil, nil
	}
	return append(facts.Input(su.Input), su.orbitFacts()...), facts.Step(su.Input, su.Step(s))
}

// orbitFacts tells of the period of an algorithm other than Meester's, which is sought once.
func (su *Subject) orbitFacts() []shape.Fact {
	if su.algorithm.IsMeester() || !su.Input.Endless {
		return nil
	}
	su.orbiting.Do(func() {
		if orbit, err := su.Input.Orbit(context.Background(), 0); err == nil {
			su.orbit = facts.Orbit(orbit)
		}
	})
	return su.orbit
}
