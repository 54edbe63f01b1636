package expansion

import (
	"context"
	"slices"
	"sync"

	"farey/scene"
	"farey/scene/internal/shared/facts"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/source"
	"farey/scene/shape"
)

// Select returns the scene after a click on a shape. A second click on a face takes
// its simplex. With pair set, a vertex or face joins one that is selected already.
// A tile of the tessellation becomes the input.
func (p Partition) Select(s scene.Scene, picked, owner shape.Ref, pair bool) scene.Scene {
	for _, entry := range p.entries() {
		if entry.Click == nil || p.src.Input == nil {
			continue
		}
		if next, answered := entry.Click(p.src, s, picked); answered {
			return next
		}
	}
	if picked != "" {
		s = p.src.Activated(s)
	}
	kind, words := ref.Split(picked)
	before := s.Selection
	s.Selection = []shape.Ref{picked}
	switch n := len(before); {
	case picked == "":
		s.Selection = nil
	case kind == ref.Tile:
		return source.Retarget(s, words[0])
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

// Facts describes some cells, tiles or lattice points.
func (p Partition) Facts(selection []shape.Ref) []shape.Fact {
	return facts.Selection(p.named, selection)
}

// Facts describes some objects of the vector's views.
func (v Vector) Facts(selection []shape.Ref) []shape.Fact {
	for _, entry := range v.entries() {
		for _, object := range selection {
			if entry.Facts == nil {
				break
			}
			if found := entry.Facts(v.src, object); found != nil {
				return found
			}
		}
	}
	if v.hasRealElements() {
		return facts.RealSelection(v.src.Input, selection)
	}
	described := v.Partition.Facts(selection)
	if len(selection) == 1 {
		described = append(described, facts.Counterpart(v.src.Text(), v.src.Input, selection[0])...)
	}
	return described
}

// Summary is empty without a vector.
func (Partition) Summary(scene.Scene) (whole, step []shape.Fact) { return nil, nil }

// Summary describes the input without repeating it, and the algorithm's state at the scene's step.
func (v Vector) Summary(s scene.Scene) (whole, step []shape.Fact) {
	whole = facts.WithoutTyped(v.inputFacts(), s.Input)
	return slices.Concat(facts.OtherReading(s.Input, s.Dim), whole), facts.Step(v.src.Input, v.Step(s))
}

type keptFacts struct {
	once  sync.Once
	facts []shape.Fact
}

// periodReach is how far the panel seeks a period, in elements.
const periodReach = 1000

// inputFacts describes the input. The period of an endless one is sought once.
func (v Vector) inputFacts() []shape.Fact {
	in := v.src.Input
	if !in.Endless {
		return facts.Input(in)
	}
	kept := source.Kept[keptFacts](v.src)
	kept.once.Do(func() {
		if search, err := in.FindPeriod(context.Background(), periodReach, nil); err == nil {
			kept.facts = facts.Searched(in, search)
		} else {
			kept.facts = facts.Input(in)
		}
		kept.facts = append(kept.facts, facts.Eigencone(in)...)
	})
	return slices.Clone(kept.facts)
}
