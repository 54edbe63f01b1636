package source

import (
	"fmt"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/stretch"
)

// A stretchKey is all of a scene that its stretch depends on.
type stretchKey struct {
	scene.Range
	frame    scene.Frame
	defaults int
	lattice  bool
	objects  string
	element  int // of the step, counted from 1; −1 for no step, and 0 for any
}

type placement struct {
	*stretch.Stretch
	err error
}

// followsStep reports whether another step could give another placement.
func (p placement) followsStep() bool {
	return p.Stretch != nil && (p.Chosen || p.Kind == scene.YardFrame)
}

// Stretch returns the elements that the polyhedron view shows, in their frame. It
// remembers the last few, since every view, fact and step asks for it.
func (src *Source) Stretch(s scene.Scene) (*stretch.Stretch, error) {
	s = src.Own(s)
	src.placing.Lock()
	defer src.placing.Unlock()
	anyStep := stretchKey{Range: s.Range, frame: s.Frame, defaults: s.Defaults, lattice: stretch.NeedsLattice(s)}
	objects := ref.Objects(s, src.Input.Fraction.Dim)
	anyStep.objects = fmt.Sprint(objects)
	if p, known := src.placed[anyStep]; known && !p.followsStep() {
		return p.Stretch, p.err
	}
	key := anyStep
	key.element = -1
	if s.Step != "" {
		key.element = stretch.Focus(src.Input.Fraction, s) + 1
	}
	p, known := src.placed[key]
	if !known {
		if len(src.placed) > 16 {
			clear(src.placed)
		}
		p.Stretch, p.err = stretch.New(src.Input, s)
		if p.err == nil {
			p.Stretch = p.Holding(objects, s)
		}
		src.placed[key] = p
		src.placed[anyStep] = p
	}
	return p.Stretch, p.err
}

// PlacedIn returns the scene's stretch, or nil if it has none.
func (src *Source) PlacedIn(s scene.Scene) *stretch.Stretch {
	if src.Input == nil || src.Input.Fraction.Dim > 3 {
		return nil
	}
	st, err := src.Stretch(s)
	if err != nil {
		return nil
	}
	return st
}

// Shown returns the elements that the polyhedron view shows.
func (src *Source) Shown(s scene.Scene) scene.Range {
	if st := src.PlacedIn(s); st != nil {
		return scene.Range{From: st.From, To: st.To}
	}
	from, to := stretch.Range(src.Input.Fraction, src.following(s))
	return scene.Range{From: from, To: to}
}

// Warp returns the affine map from the polyhedron's model in scene s to where the
// same vertices lie in the model of scene t, if floats can hold it. To or from the
// whole frame, it matches the elements that both show as well as an affine map can.
func (src *Source) Warp(s, t scene.Scene) (mgl64.Mat4, bool) {
	a, b := src.PlacedIn(s), src.PlacedIn(t)
	if a == nil || b == nil || a.Kind == b.Kind && a.From == b.From && slices.Equal(a.Hull, b.Hull) {
		return mgl64.Mat4{}, false
	}
	return stretch.Between(a, b)
}
