package view

import (
	"math/big"
	"slices"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/views/projection"
	"farey/scene/shape"
)

// Step returns the step that the scene has reached.
func (su *Subject) Step(s scene.Scene) *big.Int {
	if step := stretch.Step(s); step != nil {
		return step
	}
	return su.fraction().StepsTo(su.Shown(s).To)
}

// inWholeFrame reports whether the polyhedron is shown in that frame.
func (su *Subject) inWholeFrame(s scene.Scene) bool {
	st := su.placedIn(s)
	return st != nil && st.Kind == scene.WholeFrame
}

// travel returns the scene that shows element k among its neighbours, in an affine frame.
func (su *Subject) travel(s scene.Scene, k int) scene.Scene {
	if len(su.fraction().Elements) == 0 {
		return Whole(s)
	}
	r := stretch.Destination(su.Input, k)
	s = Whole(s)
	if s.Frame == scene.WholeFrame {
		s.Frame = ""
	}
	if r.From > 1 || r.To < len(su.fraction().Elements) || su.inWholeFrame(s) {
		s.Range = r
		s.Layers[scene.Context] = true
	}
	s.Cameras[scene.PolyhedronView] = scene.Camera{Angles: s.Cameras[scene.PolyhedronView].Angles}
	return s
}

// Seek returns the scene at a step. If only some elements are shown, they follow it.
func (su *Subject) Seek(s scene.Scene, step *big.Int) scene.Scene {
	f := su.fraction()
	last := f.Steps()
	if step.Sign() < 0 {
		step = new(big.Int)
	} else if step.Cmp(last) > 0 {
		step = last
	}
	k, _ := f.Locate(step)
	k = max(k, 1)
	shown := su.Shown(s)
	asked := s.Range != scene.Range{}
	partial := asked || shown.From > 1 || shown.To < len(f.Elements)
	switch whole := su.inWholeFrame(s); {
	case !partial:
	case whole && (k < shown.From || k > shown.To): // the page with the step comes by itself
		s = Whole(s)
	case whole:
	case k <= shown.From || k >= shown.To:
		s = su.travel(s, k)
	default:
		s = s.With(scene.Context, !asked || s.Shows(scene.Context, f.Dim))
		s.Range = shown
	}
	s.Step = step.String()
	if !partial && step.Cmp(last) == 0 {
		s.Step = ""
	}
	return s
}

// Turn returns the scene that shows the elements after those that are shown, or the
// ones before. It is false if there are none.
func (su *Subject) Turn(s scene.Scene, forward bool) (scene.Scene, bool) {
	f, shown := su.fraction(), su.Shown(s)
	reach := 2 * f.Dim // no run of zeros is longer
	beyond := stretch.Positive(f, shown.To+1, shown.To+reach)
	if !forward {
		beyond = stretch.Positive(f, shown.From-reach, shown.From-1)
		slices.Reverse(beyond)
	}
	if len(beyond) == 0 {
		return s, false
	}
	if !su.inWholeFrame(s) {
		return su.travel(s, beyond[0]), true
	}
	s = Whole(s)
	s.Step = f.StepsTo(stretch.Page(f, beyond[0]).To).String()
	return s, true
}

// Approach returns the scene that has travelled to the elements which its
// projection shows in a pane, if the polyhedron view does not show them already.
func (su *Subject) Approach(s scene.Scene, width, height float64) scene.Scene {
	c, err := su.chart(s, width, height)
	if err != nil || su.Input == nil || s.Projection.Follow {
		return s
	}
	f := su.fraction()
	if k, shown := min(c.Crossing(f)+1, len(f.Elements)), su.Shown(s); k > shown.To || k < shown.From {
		return su.travel(s, k)
	}
	return s
}

// Deepened returns the scene with enough of an infinite fraction for its path to
// reach the projection's zoom, unless it says how much.
func Deepened(s scene.Scene) scene.Scene {
	if power, err := projection.ReadZoom(s.Projection.Zoom); err == nil && s.Elements == 0 && power > 5 {
		s.Elements = Needed(power)
	}
	return s
}

// Needed returns how many elements reach a zoom, given as a power of ten. A
// stretched chart takes up to 7.2 for each.
func Needed(power float64) int { return int(8*power) + 20 }

// Whole returns the scene without its range and step.
func Whole(s scene.Scene) scene.Scene {
	s = s.Clone()
	s.Range, s.Step = scene.Range{}, ""
	delete(s.Layers, scene.Context)
	return s
}

// Visit returns the scene that has travelled to element k, and has selected it
// unless it is all that is shown. If there is no such element, nothing changes.
func (su *Subject) Visit(s scene.Scene, k int) scene.Scene {
	f := su.fraction()
	if k < 1 || k > len(f.Elements) {
		return s
	}
	s = su.travel(s, k)
	s.Selection = nil
	first, last := f.StepsTo(k-1), f.StepsTo(k)
	if first.Cmp(last) < 0 && s.Range != (scene.Range{From: k, To: k}) {
		s.Selection = []shape.Ref{ref.Steps(first.Add(first, big.NewInt(1)), last)}
	}
	return s
}

// Forms returns the vector's own fraction, and then its extended ones.
func (su *Subject) Forms() []geom.Fraction {
	own := su.fraction()
	if su.Input != nil {
		own = su.Input.Canonical()
	}
	return append([]geom.Fraction{own}, own.Extended()...)
}
