package source

import (
	"math/big"
	"slices"

	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/stretch"
	"farey/scene/shape"
)

// Step returns the step that the scene has reached.
func (src *Source) Step(s scene.Scene) *big.Int {
	if step := stretch.Step(src.following(s)); step != nil {
		return step
	}
	return src.Input.Fraction.StepsTo(src.Shown(s).To)
}

// InWholeFrame reports whether the polyhedron is shown in that frame.
func (src *Source) InWholeFrame(s scene.Scene) bool {
	st := src.PlacedIn(s)
	return st != nil && st.Kind == scene.WholeFrame
}

// Travel returns the scene that shows element k among its neighbours, in an affine frame.
func (src *Source) Travel(s scene.Scene, k int) scene.Scene {
	if len(src.Input.Fraction.Elements) == 0 {
		return Whole(s)
	}
	r := stretch.Destination(src.Input, k)
	s = Whole(s)
	if s.Frame == scene.WholeFrame {
		s.Frame = ""
	}
	if r.From > 1 || r.To < len(src.Input.Fraction.Elements) || src.InWholeFrame(s) {
		s.Range = r
		s.Layers[scene.Context] = true
	}
	s.Cameras[scene.PolyhedronView] = scene.Camera{Angles: s.Cameras[scene.PolyhedronView].Angles}
	return s
}

// Seek returns the scene at a step. If only some elements are shown, they follow it.
func (src *Source) Seek(s scene.Scene, step *big.Int) scene.Scene {
	f := src.Input.Fraction
	last := f.Steps()
	if step.Sign() < 0 {
		step = new(big.Int)
	} else if step.Cmp(last) > 0 {
		step = last
	}
	k, _ := f.Locate(step)
	k = max(k, 1)
	shown := src.Shown(s)
	asked := s.Range != scene.Range{}
	partial := asked || shown.From > 1 || shown.To < len(f.Elements)
	switch whole := src.InWholeFrame(s); {
	case !partial:
	case whole && (k < shown.From || k > shown.To): // the page with the step comes by itself
		s = Whole(s)
	case whole:
	case k <= shown.From || k >= shown.To:
		s = src.Travel(s, k)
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
func (src *Source) Turn(s scene.Scene, forward bool) (scene.Scene, bool) {
	f, shown := src.Input.Fraction, src.Shown(s)
	reach := 2 * f.Dim // no run of zeros is longer
	beyond := stretch.Positive(f, shown.To+1, shown.To+reach)
	if !forward {
		beyond = stretch.Positive(f, shown.From-reach, shown.From-1)
		slices.Reverse(beyond)
	}
	if len(beyond) == 0 {
		return s, false
	}
	if !src.InWholeFrame(s) {
		return src.Travel(s, beyond[0]), true
	}
	s = Whole(s)
	s.Step = f.StepsTo(stretch.Page(f, beyond[0]).To).String()
	return s, true
}

// Visit returns the scene that has travelled to element k, and has selected it
// unless it is all that is shown. If there is no such element, nothing changes.
func (src *Source) Visit(s scene.Scene, k int) scene.Scene {
	f := src.Input.Fraction
	if k < 1 || k > len(f.Elements) {
		return s
	}
	s = src.Travel(s, k)
	s.Selection = nil
	first, last := f.StepsTo(k-1), f.StepsTo(k)
	if first.Cmp(last) < 0 && s.Range != (scene.Range{From: k, To: k}) {
		s.Selection = []shape.Ref{ref.Steps(first.Add(first, big.NewInt(1)), last)}
	}
	return s
}

// Whole returns the scene without its range and step.
func Whole(s scene.Scene) scene.Scene {
	s = s.Clone()
	s.Range, s.Step = scene.Range{}, ""
	delete(s.Layers, scene.Context)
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
