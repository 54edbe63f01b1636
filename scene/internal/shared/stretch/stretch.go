// Package stretch decides which elements of a fraction are shown, in which frame,
// and from where.
package stretch

import (
	"math/big"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene"
	"farey/scene/internal/shared/frame"
)

// Split is the length of the longest element that is drawn step by step.
const Split = 10

// Bounds on the positive elements of one picture, and on the size of its numbers.
const (
	maxElements = 400
	maxBits     = 60_000
	fewElements = 6 // so many are drawn whatever their size
)

// A Stretch is some elements of a fraction, placed in space.
type Stretch struct {
	*geom.Input
	From, To int
	// Chosen says that more was asked for, but could not be read in one frame.
	Chosen bool
	// Whole has one simplex for each positive element, whatever the step.
	Whole *geom.Polyhedron
	Basis []geom.Vector // before element From
	Kind  scene.Frame   // never auto
	// Frame places any lattice point. It is nil in the whole frame, which is not
	// affine and has places only for the polyhedron's vertices.
	Frame *frame.Frame
	// Hull is what a camera must see: the vertices of Whole, and then the origin
	// and the basis if they are shown, and the user's objects.
	Hull   []mgl64.Vec3
	Origin bool       // it is shown
	Home   [2]float64 // the azimuth and elevation that show it best

	// local is Whole in the coordinates of Basis. Those are small however far along
	// the fraction it lies, so the fitted and the yard frame are worked out in them.
	local      *geom.Polyhedron
	localFrame *frame.Frame
	held       []geom.Vector        // the vertices of the user's objects, in those coordinates
	yard       func() []geom.Vector // the rows of the yard frame
	layout     *wholeLayout         // of the whole frame
}

// Place puts the elements from..to in a frame that is not auto. The yard frame is
// that after the anchor element, or else before the nearest one that is shown.
func Place(in *geom.Input, from, to int, kind scene.Frame, anchor int) (*Stretch, error) {
	s, err := build(in, from, to)
	if err != nil {
		return nil, err
	}
	return s.in(kind, anchor), nil
}

// build returns the elements from..to, not yet placed.
func build(in *geom.Input, from, to int) (*Stretch, error) {
	if err := checkSize(in.Fraction, from, to); err != nil {
		return nil, err
	}
	return unplaced(in, from, to), nil
}

// checkSize refuses elements that are too much for one picture.
func checkSize(f geom.Fraction, from, to int) error {
	positive := Positive(f, from, to)
	bits := 0
	for _, k := range positive {
		bits += f.Elements[k-1].Count.BitLen()
	}
	if len(positive) > maxElements || len(positive) > fewElements && bits > maxBits {
		return advice.Errorf("elements %d to %d are too much for one picture, which holds %d of moderate size",
			from, to, maxElements).Try(advice.FewerElements)
	}
	return nil
}

// in returns the same elements in a frame that is not auto.
func (s *Stretch) in(kind scene.Frame, anchor int) *Stretch {
	t := &Stretch{Input: s.Input, From: s.From, To: s.To, Basis: s.Basis, Whole: s.Whole, local: s.local, Kind: kind}
	t.Origin = t.Whole.Yards()[0].Step.Sign() == 0
	if len(t.Whole.Simplices) == 0 && kind != scene.TrueFrame {
		t.Kind = scene.YardFrame
	}
	if t.Kind == scene.WholeFrame {
		t.layout = t.layOutWhole()
		t.Hull = t.layout.hull(t.Origin)
		return t
	}
	t.placeAffinely(anchor)
	return t
}

// Points returns the vertices of Whole.
func (s *Stretch) Points() []geom.Vector { return points(s.Whole) }

func points(p *geom.Polyhedron) []geom.Vector {
	all := make([]geom.Vector, len(p.Vertices))
	for i, v := range p.Vertices {
		all[i] = v.Point
	}
	return all
}

// At returns the place of a vertex, principal or not. In the whole frame it must be
// one of the stretch's.
func (s *Stretch) At(v geom.Vertex) mgl64.Vec3 {
	for i, w := range s.Whole.Vertices {
		if w.Element == v.Element && w.Mast == v.Mast && w.Step.Cmp(v.Step) == 0 {
			return s.Hull[i]
		}
	}
	for _, x := range s.Whole.Simplices {
		if x.Element == v.Element {
			return s.along(x, new(big.Int).Sub(v.Step, x.Base.Step))
		}
	}
	return s.Frame.Place(v.Point)
}

// along returns the place of the vertex that some of a simplex's steps reach. In the
// whole frame it is never so near the start that it would vanish.
func (s *Stretch) along(x geom.Simplex, steps *big.Int) mgl64.Vec3 {
	done := new(big.Float).SetInt(steps)
	share, _ := done.Quo(done, new(big.Float).SetInt(x.Steps)).Float64()
	if s.layout != nil {
		const least = 0.15
		share = least + (1-least)*share
	}
	start := s.Hull[x.Old()]
	return start.Add(s.Hull[x.Apex].Sub(start).Mul(share))
}

// Places returns those of all vertices of a part of the stretch.
func (s *Stretch) Places(p *geom.Polyhedron) []mgl64.Vec3 {
	at := make([]mgl64.Vec3, len(p.Vertices))
	for i, v := range p.Vertices {
		at[i] = s.At(v)
	}
	return at
}

// OriginPlace returns where the origin lies, whether it is shown or not.
func (s *Stretch) OriginPlace() mgl64.Vec3 {
	if s.layout != nil {
		return s.layout.origin
	}
	return s.localFrame.Place(s.zero())
}

func (s *Stretch) zero() geom.Vector { return geom.NewVector(make([]int64, s.Fraction.Dim)...) }

// Ray returns where the vector's ray meets the first yard and the last.
func (s *Stretch) Ray() (start, end mgl64.Vec3) {
	if s.layout != nil {
		return s.layout.entry, s.layout.exit
	}
	direction := s.localDirection()
	elements := Slice(s.Fraction, s.From, s.To)
	top := elements.Basis(len(elements.Elements))
	start = s.localFrame.PlaceShare(direction, direction.Height())
	end = s.localFrame.PlaceShare(direction, frame.Apply(frame.Inverse(top), direction).Height())
	return start, end
}

// localDirection returns the vector in the coordinates of Basis.
func (s *Stretch) localDirection() geom.Vector {
	if s.Fraction.Complete {
		return s.Fraction.Remainder(s.Whole.Yards()[0].Step)
	}
	bits := 0
	for _, v := range s.Whole.Vertices {
		bits = max(bits, v.Point.Height().BitLen())
	}
	return frame.Apply(frame.Inverse(s.Basis), s.Direction(uint(3*bits+64)))
}

// Coordinates returns a point in the yard frame, if that is the stretch's, and else as it is.
func (s *Stretch) Coordinates(v geom.Vector) geom.Vector {
	if s.yard == nil {
		return v
	}
	return frame.Apply(s.yard(), v)
}

// Part returns the stretch up to the scene's step. In the whole frame each element
// is one simplex.
func (s *Stretch) Part(sc scene.Scene) *geom.Polyhedron {
	part := geom.Part{From: s.From, To: s.To, Step: Step(sc), Split: Split}
	if s.layout != nil {
		part.Split = 1
	}
	return s.Fraction.Polyhedron(part)
}

// Between returns the affine map that takes the elements which two stretches have in
// common from their places in one to about those in the other, if floats can hold it.
func Between(a, b *Stretch) (mgl64.Mat4, bool) {
	if a.Frame != nil && b.Frame != nil {
		return frame.Between(a.Places(a.Whole), b.Places(a.Whole))
	}
	from, to := max(a.From, b.From), min(a.To, b.To)
	if len(Positive(a.Fraction, from, to)) == 0 {
		return mgl64.Mat4{}, false
	}
	common := a.Fraction.Polyhedron(geom.Part{From: from, To: to})
	return frame.Between(a.Places(common), b.Places(common))
}
