package view

import (
	"fmt"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
	"farey/scene/internal/shared/markup"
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

// stretch returns the elements that the polyhedron view shows, in their frame. It
// remembers the last few, since every view, fact and step asks for it.
func (su *Subject) stretch(s scene.Scene) (*stretch.Stretch, error) {
	s = su.own(s)
	su.placing.Lock()
	defer su.placing.Unlock()
	anyStep := stretchKey{Range: s.Range, frame: s.Frame, defaults: s.Defaults, lattice: stretch.NeedsLattice(s)}
	objects := markup.Vertices(s, su.fraction().Dim)
	anyStep.objects = fmt.Sprint(objects)
	if p, known := su.placed[anyStep]; known && !p.followsStep() {
		return p.Stretch, p.err
	}
	key := anyStep
	key.element = -1
	if s.Step != "" {
		key.element = stretch.Focus(su.Input.Fraction, s) + 1
	}
	p, known := su.placed[key]
	if !known {
		if len(su.placed) > 16 {
			clear(su.placed)
		}
		p.Stretch, p.err = stretch.New(su.Input, s)
		if p.err == nil {
			p.Stretch = p.Holding(objects, s)
		}
		su.placed[key] = p
		su.placed[anyStep] = p
	}
	return p.Stretch, p.err
}

// placedIn returns the scene's stretch, or nil if it has none.
func (su *Subject) placedIn(s scene.Scene) *stretch.Stretch {
	if su.Input == nil || su.Input.Fraction.Dim > 3 {
		return nil
	}
	st, err := su.stretch(s)
	if err != nil {
		return nil
	}
	return st
}

// Shown returns the elements that the polyhedron view shows.
func (su *Subject) Shown(s scene.Scene) scene.Range {
	if st := su.placedIn(s); st != nil {
		return scene.Range{From: st.From, To: st.To}
	}
	from, to := stretch.Range(su.fraction(), s)
	return scene.Range{From: from, To: to}
}

// Warp returns the affine map from the polyhedron's model in scene s to where the
// same vertices lie in the model of scene t, if floats can hold it. To or from the
// whole frame, it matches the elements that both show as well as an affine map can.
func (su *Subject) Warp(s, t scene.Scene) (mgl64.Mat4, bool) {
	a, b := su.placedIn(s), su.placedIn(t)
	if a == nil || b == nil || a.Kind == b.Kind && a.From == b.From && slices.Equal(a.Hull, b.Hull) {
		return mgl64.Mat4{}, false
	}
	return stretch.Between(a, b)
}
