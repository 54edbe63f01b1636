package stretch

import (
	"math/big"

	"farey/geom"
	"farey/scene"
)

// Continued places a fraction with real elements. In an affine frame all its points are
// multiplied by their denominator.
//
// A slider on an element must change the picture smoothly. So the frame of a range is never
// chosen by how well it reads.
func Continued(in *geom.Input, s scene.Scene) (*Stretch, error) {
	f := in.Fraction
	if s.Frame == scene.WholeFrame {
		return continuedWhole(in, s)
	}
	kind := scene.FitFrame
	if s.Frame == scene.TrueFrame || s.Frame != scene.FitFrame && isShortPolygon(f) {
		kind = scene.TrueFrame
	}
	from, to := Range(f, s)
	if len(Positive(f, from, to)) == 0 { // a range of zeros has nothing to fit
		from, to = 1, len(f.Elements)
	}
	mayOpen := (s.Frame == "" || s.Frame == scene.AutoFrame) && s.Range == scene.Range{}
	if mayOpen && len(Positive(f, from, to)) > mostAffine {
		return continuedWhole(in, s)
	}
	if err := checkSize(f, from, to); err != nil {
		return nil, err
	}
	whole := in.Real.Polyhedron(geom.Part{From: from, To: to})
	st := &Stretch{Input: in, From: from, To: to, Basis: f.Basis(0), Whole: whole, local: whole}
	st = st.in(kind, 0)
	if mayOpen && kind == scene.FitFrame && len(whole.Simplices) > 3 && st.thinner(2*ample) > 0 {
		return continuedWhole(in, s)
	}
	st.aim()
	return st, nil
}

// continuedWhole places the fraction in the whole frame.
func continuedWhole(in *geom.Input, s scene.Scene) (*Stretch, error) {
	built, paged, err := buildShown(in, s)
	if err != nil {
		return nil, err
	}
	st := built.in(scene.WholeFrame, 0)
	st.aim()
	st.Chosen = paged
	return st, nil
}

// isShortPolygon reports whether a fraction in the plane can be read in true lengths.
func isShortPolygon(f geom.Fraction) bool {
	const mostElements, mostSteps = 4, 16
	return f.Dim == 2 && len(f.Elements) <= mostElements && f.Steps().Cmp(big.NewInt(mostSteps)) <= 0
}
