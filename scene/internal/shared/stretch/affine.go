package stretch

import (
	"slices"
	"sync"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/frame"
)

// nearOrigin is how far from a fitted polyhedron's centre the origin is still shown.
const nearOrigin = 1.6

// placeAffinely makes the true, the yard or the fitted frame.
func (s *Stretch) placeAffinely(anchor int) {
	f, seen := s.Fraction, append(points(s.local), s.held...)
	switch s.Kind {
	case scene.TrueFrame:
		s.localFrame = frame.Rigid(frame.Transposed(s.Basis), seen)
	case scene.YardFrame:
		last := slices.Max(append(Positive(f, s.From, s.To), s.From))
		k := max(min(anchor, last-1), s.From-1)
		s.localFrame = frame.Rigid(frame.Inverse(Slice(f, s.From, k).Basis(k-s.From+1)), seen)
		s.yard = sync.OnceValue(func() []geom.Vector { return frame.Inverse(f.Basis(k)) })
		s.Origin = true
	default:
		s.localFrame = s.fitted()
		s.localFrame.Enclose(seen)
		s.Origin = s.Origin && s.localFrame.Place(s.zero()).Len() < nearOrigin
	}
	if s.Origin {
		seen = append(seen, s.zero())
	}
	if s.Origin && s.Kind != scene.FitFrame && s.From == 1 {
		seen = append(seen, s.Basis...)
	}
	s.localFrame.Enclose(seen)
	s.Hull = s.localFrame.PlaceAll(seen)
	s.Frame = s.localFrame.InBasis(s.Basis)
}

// Fitted returns the frame that whitens the vertices and stands the masts upright;
// in the plane, it lays them along the diagonal. There must be a simplex.
func (s *Stretch) Fitted() *frame.Frame { return s.fitted().InBasis(s.Basis) }

// fitted is Fitted, for local coordinates.
func (s *Stretch) fitted() *frame.Frame {
	rows := geom.Fraction{Dim: s.Fraction.Dim}.Basis(0)
	first := s.local.Simplices[0].Base
	if dead := slices.Index(first.Vertices, -1); dead >= 0 { // a cyclic order keeps the orientation
		rows = slices.Concat(rows[dead+1:], rows[:dead+1])
	}
	f := frame.Fit(rows, append(points(s.local), s.held...))
	at := f.PlaceAll(points(s.local))
	deck := at[:len(first.Living())]
	axis := at[len(at)-1].Sub(frame.Centroid(deck...))
	side := deck[1].Sub(deck[0])
	if s.Fraction.Dim == 2 {
		f.Turn(axis, side, mgl64.Vec3{1, 1, 0}, mgl64.Vec3{-1, 1, 0})
	} else {
		f.Turn(axis, side, mgl64.Vec3{0, 0, 1}, mgl64.Vec3{1, 0, 0})
	}
	return f
}
