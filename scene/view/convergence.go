package view

import (
	"farey/scene"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/views/convergence"
	"farey/scene/shape"
)

var convergenceKind = Kind{
	View:   scene.ConvergenceView,
	Hint:   "The yards' error against their size, with a curve for each algorithm",
	Advice: "Click a curve to go to that step. Choose several algorithms to compare them.",
	Space:  shape.Table,
	Sized:  true,
	least:  3, most: 3, together: true,
	model:  convergenceModel,
	Layers: []scene.Layer{scene.Legend},
}

func convergenceModel(su *Subject, s scene.Scene, width, height float64) (*shape.Model, error) {
	from := convergence.Source{Active: su.curve()}
	for _, other := range su.compared {
		from.Curves = append(from.Curves, other.curve())
	}
	if !su.passive {
		from.Step = stretch.Step(s)
	}
	return convergence.Model(s, from, width, height)
}

// curve returns the subject's curve, which is worked out once. There must be an input.
func (su *Subject) curve() *convergence.Curve {
	su.measuring.Do(func() { su.measured = convergence.NewCurve(su.Input) })
	return su.measured
}

// onCurve finds the subject whose curve has a named yard, and the elements before that yard.
func (su *Subject) onCurve(r shape.Ref) (owner *Subject, elements int, ok bool) {
	if su.Input == nil || !convergence.IsYard(r) {
		return nil, 0, false
	}
	for _, other := range su.compared {
		if elements, ok := other.curve().Read(r); ok {
			return other, elements, true
		}
	}
	return nil, 0, false
}

// seekYard returns the scene at the end of some elements, with this subject's algorithm active.
func (su *Subject) seekYard(s scene.Scene, elements int) scene.Scene {
	step := su.fraction().StepsTo(elements)
	s = su.Seek(su.Activated(s), step)
	s.Step = step.String() // also if it is the last, so that the plot marks it
	return s
}
