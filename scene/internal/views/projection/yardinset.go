package projection

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// YardInset returns a model, for a square of InsetSide, of the yard that a step starts
// from. It is opened out, so that the step and the vector can be seen in it at any
// depth. Its Excerpt says what it shows. It is nil if the yard is too deep to be opened, or
// has real elements, and so is no cell.
func YardInset(s scene.Scene, in *geom.Input, step *big.Int) *shape.Model {
	if in.Real != nil {
		return nil
	}
	f := in.Fraction
	chart := yardChart(in, stepsBefore(step, 1))
	if chart == nil {
		return nil
	}
	s.Step = step.String()
	p := chart.painter(s)
	p.inset = "yard"
	p.outline()
	t := chart.track(in, chart.pathOf(f, s))
	p.path(t)
	p.Notes, p.Legend = nil, nil
	p.Excerpt = fmt.Sprintf("Step $%s$, close up", words.Number(step))
	return p.Canvas.Model
}

// stepsBefore returns an earlier step, or 0.
func stepsBefore(step *big.Int, back int64) *big.Int {
	earlier := new(big.Int).Sub(step, big.NewInt(back))
	if earlier.Sign() < 0 {
		earlier.SetInt64(0)
	}
	return earlier
}

// yardChart returns the chart of an inset that the yard after some steps fills, or nil.
// After a drop that yard is a segment, which is magnified within the last cell.
func yardChart(in *geom.Input, steps *big.Int) *Chart {
	head := in.Fraction.Truncate(steps)
	depth := yardZoom(head.Basis(len(head.Elements)))
	if depth > MaxZoom {
		return nil
	}
	cell := cellAfter(in.Fraction, steps, in.Direction(directionBits(depth)))
	whole := new(Chart).insetChart(cell, nil, 0)
	ends := slices.DeleteFunc(head.Yard(len(head.Elements)), func(v geom.Vector) bool { return v == nil })
	if whole == nil || len(ends) != 2 {
		return whole
	}
	inCell := geom.Adjugate(whole.yard)
	first, second := geom.Apply(inCell, ends[0]).Height(), geom.Apply(inCell, ends[1]).Height()
	if first.Sign() <= 0 || second.Sign() <= 0 {
		return whole
	}
	middle := geom.AddMultiple(geom.Scaled(second, ends[0]), first, ends[1])
	return whole.insetChart(cell, middle, logOf(first)+logOf(second))
}

// Approaching returns the projection that is centred on a scene's input, with its yards
// widened, and near enough to see the last of them before a step.
func Approaching(s scene.Scene, f geom.Fraction, step *big.Int) scene.Projection {
	const (
		shownSteps = 3
		leastZoom  = 0.3
	)
	solid := f.Solid()
	if last := solid.Steps(); last.Cmp(step) < 0 {
		step = last
	}
	head := solid.Truncate(stepsBefore(step, shownSteps))
	zoom := yardZoom(head.Basis(len(head.Elements)))
	p := s.Projection
	p.Cell, p.Follow = "", false
	p.Center, p.Zoom, p.Widening = s.Input, WriteZoom(math.Max(zoom, leastZoom)), scene.WidenYards
	return p
}
