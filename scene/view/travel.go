package view

import (
	"math/big"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/source"
	"farey/scene/internal/subject"
	"farey/scene/internal/views/projection"
)

// Step returns the step that the scene has reached.
func (su *Subject) Step(s scene.Scene) *big.Int {
	if steps, ok := su.content.(subject.Timeline); ok {
		return steps.Step(s)
	}
	return new(big.Int)
}

// Shown returns the elements that the polyhedron view shows.
func (su *Subject) Shown(s scene.Scene) scene.Range {
	if steps, ok := su.content.(subject.Timeline); ok {
		return steps.Shown(s)
	}
	return scene.Range{}
}

// Seek returns the scene at a step. If only some elements are shown, they follow it.
func (su *Subject) Seek(s scene.Scene, step *big.Int) scene.Scene {
	if steps, ok := su.content.(subject.Timeline); ok {
		return steps.Seek(s, step)
	}
	return s
}

// Turn returns the scene that shows the elements after those that are shown, or the
// ones before. It is false if there are none.
func (su *Subject) Turn(s scene.Scene, forward bool) (scene.Scene, bool) {
	if steps, ok := su.content.(subject.Timeline); ok {
		return steps.Turn(s, forward)
	}
	return s, false
}

// Visit returns the scene that has travelled to element k, and has selected it
// unless it is all that is shown. If there is no such element, nothing changes.
func (su *Subject) Visit(s scene.Scene, k int) scene.Scene {
	if steps, ok := su.content.(subject.Timeline); ok {
		return steps.Visit(s, k)
	}
	return s
}

// Warp returns the affine map from the polyhedron's model in scene s to where the
// same vertices lie in the model of scene t, if floats can hold it.
func (su *Subject) Warp(s, t scene.Scene) (mgl64.Mat4, bool) {
	if steps, ok := su.content.(subject.Timeline); ok {
		return steps.Warp(s, t)
	}
	return mgl64.Mat4{}, false
}

// Whole returns the scene without its range and step.
func Whole(s scene.Scene) scene.Scene { return source.Whole(s) }

// Approach returns the scene that has travelled to the elements which its
// projection shows in a pane, if the polyhedron view does not show them already.
func (su *Subject) Approach(s scene.Scene, width, height float64) scene.Scene {
	c, err := projection.ChartOf(su.src, s, width, height)
	if err != nil || su.Input == nil || s.Projection.Follow {
		return s
	}
	f := su.Input.Fraction
	if k, shown := min(c.Crossing(f)+1, len(f.Elements)), su.Shown(s); k > shown.To || k < shown.From {
		return su.src.Travel(s, k)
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

// Forms returns the vector's own fraction, and then its extended ones.
func (su *Subject) Forms() []geom.Fraction {
	if su.Input == nil {
		return nil
	}
	own := su.Input.Canonical()
	return append([]geom.Fraction{own}, own.Extended()...)
}
