// Package stretch decides which elements of a fraction are shown, and in which frame.
package stretch

import (
	"fmt"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/frame"
)

// Split is the length of the longest element that is drawn step by step.
const Split = 10

// Bounds on the positive elements of one picture, and on the size of its numbers.
const (
	maxElements = 400
	maxBits     = 60_000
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
	Frame *frame.Frame
	Kind  scene.Frame // never auto
	Home  [2]float64
	// Hull is what a camera must see, and Origin whether that includes the origin.
	Hull   []geom.Vector
	Origin bool
	rows   []geom.Vector // of the yard frame
}

// Heights in the unit ball, below which a simplex is hard to read.
const (
	ample     = 0.09
	legible   = 0.04
	invisible = 0.012
)

// Neighbours returns the widest range around element k, of at most some positive
// elements, that one frame shows well. Long elements can only be read one by one:
// no affine map opens two of them at once.
func Neighbours(in *geom.Input, k, most int) scene.Range {
	if in.Fraction.Dim > 3 {
		return Around(in.Fraction, k, most)
	}
	for count := most; count > 1; count-- {
		r := Around(in.Fraction, k, count)
		if s, err := Place(in, r.From, r.To, scene.FitFrame, 0); err == nil && s.thinner(ample) == 0 {
			return r
		}
	}
	return Around(in.Fraction, k, 1)
}

// New places the stretch that a scene shows, in two or three dimensions.
func New(in *geom.Input, s scene.Scene) (st *Stretch, err error) {
	f, kind := in.Fraction, s.Frame
	from, to := Range(f, s)
	anchor := len(f.Elements) // so that Place takes the last element shown
	if step := Step(s); step != nil {
		anchor, _ = f.Locate(step)
		anchor--
	}
	auto := kind == "" || kind == scene.AutoFrame
	if auto {
		kind = scene.FitFrame
	}
	free, positive := s.Range == (scene.Range{}), Positive(f, from, to)
	if !free || len(positive) <= 24 || !auto && f.Complete && kind != scene.YardFrame {
		st, err = Place(in, from, to, kind, anchor)
	}
	var r scene.Range
	switch {
	case free && (st == nil && err == nil || auto && (err != nil || st.thinner(invisible) > 0 || f.Dim == 3 && 4*st.thinner(legible) > len(positive))):
		most := 10
		if s.Step != "" {
			most = 6
		}
		r = Neighbours(in, Focus(f, s), most)
	case err == nil && !free && kind == scene.FitFrame && len(positive) <= 3 && st.thinner(invisible) > 0:
		r = scene.Range{From: positive[len(positive)/2], To: positive[len(positive)/2]} // the others adjoin it
	}
	if r != (scene.Range{}) {
		if st, err = Place(in, r.From, r.To, kind, anchor); err == nil {
			st.Chosen = r.From > from || r.To < to
		}
	}
	if err != nil {
		return nil, err
	}
	if auto && st.From == 1 {
		least := ample
		if f.Dim == 2 { // nothing hides a triangle, and the lattice is worth seeing as it is
			least = legible / 2
		}
		if t, _ := Place(in, 1, st.To, scene.TrueFrame, 0); t.thinner(least) == 0 {
			t.Chosen, st = st.Chosen, t
		}
	}
	st.aim()
	return st, nil
}

// Place puts the elements from..to in a frame that is not auto. The yard frame is
// that after the anchor element, or else before the nearest one that is shown.
func Place(in *geom.Input, from, to int, kind scene.Frame, anchor int) (*Stretch, error) {
	f := in.Fraction
	positive, bits := Positive(f, from, to), 0
	for _, k := range positive {
		bits += f.Elements[k-1].Count.BitLen()
	}
	if len(positive) > maxElements || len(positive) > 6 && bits > maxBits {
		return nil, fmt.Errorf("elements %d to %d are too much for one picture, which holds %d of moderate size; choose fewer with --range", from, to, maxElements)
	}
	from = max(from, 1)
	s := &Stretch{Input: in, From: from, To: to, Kind: kind, Basis: f.Basis(from - 1), Whole: f.Polyhedron(geom.Part{From: from, To: to})}
	for _, v := range s.Whole.Vertices {
		s.Hull = append(s.Hull, v.Point)
	}
	if len(positive) == 0 && kind == scene.FitFrame {
		s.Kind = scene.YardFrame
	}
	origin := geom.NewVector(make([]int64, f.Dim)...)
	s.Origin = f.StepsTo(from-1).Sign() == 0
	switch s.Kind {
	case scene.TrueFrame:
		s.Frame = frame.Rigid(f.Basis(0), s.Hull)
	case scene.YardFrame:
		s.rows = frame.Inverse(f.Basis(max(min(anchor, slices.Max(append(positive, from))-1), from-1)))
		s.Frame, s.Origin = frame.Rigid(s.rows, s.Hull), true
	default:
		s.Frame = s.Fitted()
	}
	s.Frame.Enclose(s.Hull)
	if s.Origin = s.Origin && (s.Kind != scene.FitFrame || s.Frame.Place(origin).Len() < 1.6); s.Origin {
		s.Hull = append(s.Hull, origin)
	}
	if s.Origin && s.Kind != scene.FitFrame && from == 1 {
		s.Hull = append(s.Hull, s.Basis...)
	}
	s.Frame.Enclose(s.Hull)
	return s, nil
}

// Fitted returns the frame that whitens the vertices and stands the masts upright;
// in the plane, it lays them along the diagonal. There must be a simplex.
func (s *Stretch) Fitted() *frame.Frame {
	rows, first := frame.Inverse(s.Basis), s.Whole.Simplices[0].Base
	if dead := slices.Index(first.Vertices, -1); dead >= 0 { // a cyclic order keeps the orientation
		rows = slices.Concat(rows[dead+1:], rows[:dead+1])
	}
	vertices := s.Hull[:len(s.Whole.Vertices)]
	f := frame.Fit(rows, vertices)
	at := f.PlaceAll(vertices)
	deck := at[:len(first.Living())]
	axis, side := at[len(at)-1].Sub(frame.Centroid(deck...)), deck[1].Sub(deck[0])
	if s.Fraction.Dim == 2 {
		f.Turn(axis, side, mgl64.Vec3{1, 1, 0}, mgl64.Vec3{-1, 1, 0})
	} else {
		f.Turn(axis, side, mgl64.Vec3{0, 0, 1}, mgl64.Vec3{1, 0, 0})
	}
	return f
}

// thinner counts the division simplices whose best triangle on their mast segment
// is lower than a height.
func (s *Stretch) thinner(height float64) (count int) {
	at := s.Frame.PlaceAll(s.Hull)
	for _, x := range s.Whole.Simplices {
		if !slices.ContainsFunc(x.Base.Living(), func(v int) bool { return frame.Altitude(at[x.Old()], at[x.Apex], at[v]) >= height }) {
			count++
		}
	}
	return count
}

func (s *Stretch) aim() {
	if s.Fraction.Dim != 3 {
		return
	}
	figure := frame.Figure{Points: s.Frame.PlaceAll(s.Hull)}
	figure.Sights = slices.Clone(figure.Points[:len(s.Whole.Vertices)])
	for i, x := range s.Whole.Simplices {
		base := x.Base.Living()
		for k, v := range base {
			next := base[(k+1)%len(base)]
			figure.Edges, figure.Faces = append(figure.Edges, [2]int{v, x.Apex}), append(figure.Faces, [3]int{v, next, x.Apex})
			if i == 0 {
				figure.Edges = append(figure.Edges, [2]int{v, next})
			}
		}
		figure.Sights = append(figure.Sights, frame.Centroid(figure.Points[x.Old()], figure.Points[x.Apex]))
	}
	elevations := []float64{20, 10, 30}
	if s.Kind == scene.FitFrame {
		elevations = []float64{10, 20, 0, 30, -10, -20, 40}
	}
	s.Home = figure.BestAngles(elevations...)
}

// Coordinates returns a point in the yard frame, if that is the stretch's, and else as it is.
func (s *Stretch) Coordinates(v geom.Vector) geom.Vector {
	if s.rows == nil {
		return v
	}
	return frame.Apply(s.rows, v)
}

// Part returns the stretch up to the scene's step.
func (s *Stretch) Part(sc scene.Scene) *geom.Polyhedron {
	return s.Fraction.Polyhedron(geom.Part{From: s.From, To: s.To, Step: Step(sc), Split: Split})
}

// Notes says what the stretch leaves out or distorts.
func (s *Stretch) Notes() (notes []string) {
	switch s.Kind {
	case scene.FitFrame:
		notes = append(notes, "Fitted frame: lengths and angles are not true.")
	case scene.YardFrame:
		notes = append(notes, "Yard frame: integer invariants are true, lengths are not.")
	}
	if notes = append(notes, Partial(s.Fraction, s.From, s.To)...); s.Chosen {
		notes[len(notes)-1] += " No more can be read in one frame."
	}
	if n := s.thinner(invisible); n > 0 {
		notes = append(notes, fmt.Sprintf("Too thin to see at this scale: %d of the %d division simplices.", n, len(s.Whole.Simplices)))
	}
	return notes
}

// Partial says which elements are shown, if that is not all.
func Partial(f geom.Fraction, from, to int) []string {
	which := fmt.Sprintf("Elements %d–%d", from, to)
	if from == to {
		which = fmt.Sprint("Element ", from)
	}
	switch {
	case !f.Complete:
		return []string{which + " of a fraction that goes on."}
	case from > 1 || to < len(f.Elements):
		return []string{fmt.Sprintf("%s of %d.", which, len(f.Elements))}
	}
	return nil
}

// Diagram returns the range for a diagram that has room for some positive
// elements: the scene's own, or else as many as fit. A range with its context is
// widened to that.
func Diagram(f geom.Fraction, s scene.Scene, room int) (from, to int, err error) {
	from, to = Range(f, s)
	switch count := len(Positive(f, from, to)); {
	case s.Range == (scene.Range{}) && count > room:
		r := Around(f, Focus(f, s), room)
		return r.From, r.To, nil
	case count < room && s.Layers[scene.Context]:
		r := Around(f, (from+to)/2, room)
		return min(r.From, max(from, 1)), max(r.To, to), nil
	case count > maxElements:
		return 0, 0, fmt.Errorf("elements %d to %d are too many for one diagram, which holds %d; choose fewer with --range", from, to, maxElements)
	}
	return max(from, 1), to, nil
}
