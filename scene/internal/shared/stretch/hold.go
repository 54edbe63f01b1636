package stretch

import (
	"slices"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/frame"
)

// nearby is how far from the centre of some elements an object may lie, in their radii,
// for the frame to take it in.
const nearby = 12

// Holding returns the stretch in an affine frame that also holds some objects, which
// are given by their vertices. If only some elements are shown, it holds those nearby.
// A whole frame stays if the scene has asked for it.
func (s *Stretch) Holding(objects [][]geom.Vector, sc scene.Scene) *Stretch {
	if len(objects) == 0 || s.Real != nil || sc.Frame == scene.WholeFrame && s.Frame == nil {
		return s
	}
	t := *s
	if s.Frame == nil {
		t = *s.in(scene.FitFrame, 0)
	}
	partial := s.From > 1 || s.To < len(s.Fraction.Elements)
	far := func(v geom.Vector) bool { return t.Frame.Place(v).Len() > nearby }
	var held []geom.Vector // in the coordinates of Basis
	inverse := frame.Inverse(s.Basis)
	for _, vertices := range objects {
		if partial && slices.ContainsFunc(vertices, far) {
			continue
		}
		for _, v := range vertices {
			held = append(held, frame.Apply(inverse, v))
		}
	}
	if held == nil {
		return s
	}
	t.held = held
	t.Chosen = s.Chosen
	t.Origin = t.Whole.Yards()[0].Step.Sign() == 0
	t.placeAffinely(anchor(s.Fraction, sc))
	t.aim()
	return &t
}
