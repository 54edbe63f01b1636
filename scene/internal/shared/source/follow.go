package source

import (
	"math/big"
	"sort"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/stretch"
)

// A scene has one step and one range, which are those of its active algorithm. The others
// follow it to yards of like size. The size of a yard is the largest coordinate sum of its
// vertices, as in the convergence plot.

// mostFollowed bounds the positive elements that are shown in order to match another's range.
const mostFollowed = 40

// A position is a step and a range.
type position struct {
	step string
	scene.Range
}

// A followKey is all that a follower's position depends on.
type followKey struct {
	leader *Source
	position
	shown scene.Range
}

// leader returns the source whose step and range a scene has.
func (src *Source) leader(s scene.Scene) *Source {
	for _, other := range src.Compared {
		if other.Algorithm.Name() == s.Active {
			return other
		}
	}
	return src.Compared[0]
}

// following returns the scene with this source as the active one, at the size that the
// scene's own has reached. In a scene of an earlier version it shows its whole fraction.
func (src *Source) following(s scene.Scene) scene.Scene {
	leader := src.leader(s)
	if leader == src {
		return s
	}
	own := Whole(s)
	own.Selection = nil
	own.Active = src.Algorithm.Name()
	if src == src.Compared[0] {
		own.Active = ""
	}
	if s.Defaults != 0 || src.Input == nil {
		return own
	}
	at := src.positionBeside(leader, s)
	own.Step, own.Range = at.step, at.Range
	if on, chosen := s.Layers[scene.Context]; chosen {
		own.Layers[scene.Context] = on
	}
	return own
}

// positionBeside remembers its last answer, since every view and fact asks for it.
func (src *Source) positionBeside(leader *Source, s scene.Scene) position {
	key := followKey{leader, position{s.Step, s.Range}, leader.Shown(s)}
	src.follow.Lock()
	defer src.follow.Unlock()
	if key != src.follow.key {
		src.follow.key = key
		src.follow.at = likePosition(leader.Input.Fraction, src.Input.Fraction, s, key.shown)
	}
	return src.follow.at
}

// likePosition returns the position in g that matches a scene's in f, of which some elements are shown.
func likePosition(f, g geom.Fraction, s scene.Scene, shown scene.Range) (at position) {
	if step := stretch.Step(s); step != nil {
		at.step = likeStep(f, g, step).String()
	}
	showsAll := shown.From <= 1 && shown.To >= len(f.Elements)
	if showsAll && s.Range == (scene.Range{}) || len(f.Elements) == 0 || len(g.Elements) == 0 {
		return at
	}
	before, last := likeStep(f, g, f.StepsTo(shown.From-1)), likeStep(f, g, f.StepsTo(shown.To))
	to, _ := g.Locate(last)
	at.Range = scene.Range{From: 1, To: max(to, 1)}
	if before.Cmp(last) >= 0 {
		at.From = at.To
	} else if before.Sign() > 0 {
		at.From, _ = g.Locate(new(big.Int).Add(before, big.NewInt(1)))
	}
	switch positive := stretch.Positive(g, at.From, at.To); {
	case len(positive) <= mostFollowed:
	case at.step == "": // only the last of them, which end at a yard of like size
		at.From = positive[len(positive)-mostFollowed]
	default: // it turns its own pages
		at.Range = scene.Range{}
	}
	endsEarly := at.Range == (scene.Range{}) || last.Cmp(g.StepsTo(at.To)) < 0
	if at.step == "" && endsEarly {
		at.step = last.String()
	}
	return at
}

// likeStep returns the step of g whose yard is about as large as that of f after a step.
// The first steps match, and so do the last steps of complete fractions.
func likeStep(f, g geom.Fraction, step *big.Int) *big.Int {
	if step.Sign() <= 0 {
		return new(big.Int)
	}
	if f.Complete && step.Cmp(f.Steps()) >= 0 {
		return g.Steps()
	}
	head := f.Truncate(step)
	size := YardSize(head, len(head.Elements))
	k := sort.Search(len(g.Elements), func(k int) bool { return YardSize(g, k+1).Cmp(size) >= 0 }) + 1
	if k > len(g.Elements) {
		return g.Steps()
	}
	// Each step of element k adds the same amount to the height of its mast's vertex.
	e := g.Elements[k-1]
	from, to := g.Basis(k - 1)[e.Mast-1].Height(), g.Basis(k)[e.Mast-1].Height()
	stride := new(big.Int).Sub(to, from)
	stride.Quo(stride, e.Count)
	steps := new(big.Int).Sub(size, from)
	steps.Add(steps, new(big.Int).Rsh(stride, 1)).Quo(steps, stride)
	return steps.Add(steps, g.StepsTo(k-1))
}

// YardSize returns the size of the yard after some elements.
func YardSize(f geom.Fraction, elements int) *big.Int {
	size := new(big.Int)
	for _, vertex := range f.Basis(elements) {
		if height := vertex.Height(); height.Cmp(size) > 0 {
			size = height
		}
	}
	return size
}
