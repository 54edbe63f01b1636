package convergence

import (
	"math/big"
	"sync"

	"farey/scene"
	"farey/scene/internal/shared/source"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/shared/viewkind"
	"farey/scene/shape"
)

// Entries describes the view.
var Entries = []source.Entry{
	{
		Kind: viewkind.Kind{
			View:         scene.ConvergenceView,
			Hint:         "The yards' error against their size, with a curve for each algorithm",
			Advice:       "Click a curve to go to that step.",
			Space:        shape.Table,
			Sized:        true,
			Layers:       []scene.Layer{scene.Legend},
			FigureLayers: []scene.Layer{scene.Caption},
		},
		Least: 3, Most: 3,
		Together: true,
		Model:    modelOf,
		Facts:    yardFacts,
		Click:    goToYard,
	},
}

func modelOf(src *source.Source, s scene.Scene, width, height float64) (*shape.Model, error) {
	from := Source{Steps: map[*Curve]*big.Int{}}
	for _, other := range src.Compared {
		from.Curves = append(from.Curves, curveOf(other))
		if s.Step != "" {
			from.Steps[curveOf(other)] = stretch.Step(other.Own(s))
		}
	}
	return Model(s, from, width, height)
}

type keptCurve struct {
	once  sync.Once
	curve *Curve
}

// curveOf returns a source's curve, which is worked out once.
func curveOf(src *source.Source) *Curve {
	kept := source.Kept[keptCurve](src)
	kept.once.Do(func() { kept.curve = NewCurve(src.Input) })
	return kept.curve
}

// onCurve finds the source whose curve has a named yard, and the elements before that yard.
func onCurve(src *source.Source, yard shape.Ref) (owner *source.Source, elements int, ok bool) {
	if !IsYard(yard) {
		return nil, 0, false
	}
	for _, other := range src.Compared {
		if elements, ok := curveOf(other).Read(yard); ok {
			return other, elements, true
		}
	}
	return nil, 0, false
}

func yardFacts(src *source.Source, yard shape.Ref) []shape.Fact {
	owner, elements, ok := onCurve(src, yard)
	if !ok {
		return nil
	}
	return curveOf(owner).Facts(elements)
}

// goToYard returns the scene at a yard's step, with its algorithm active.
func goToYard(src *source.Source, s scene.Scene, yard shape.Ref) (scene.Scene, bool) {
	owner, elements, ok := onCurve(src, yard)
	if !ok {
		return s, false
	}
	step := owner.Input.Fraction.StepsTo(elements)
	s = owner.Seek(owner.Activated(s), step)
	s.Step = step.String() // also if it is the last, so that the plot marks it
	return s, true
}
