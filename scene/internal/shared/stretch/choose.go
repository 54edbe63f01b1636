package stretch

import (
	"math/big"
	"slices"
	"strings"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/frame"
)

// Heights in the unit ball, below which a simplex is hard to read.
const (
	roomy     = 3 * ample
	ample     = 0.09
	legible   = 0.04
	invisible = 0.012
)

const (
	// mostWhole is the number of positive elements up to which a polyhedron opens whole.
	mostWhole = 32
	// mostCompared is that number where algorithms stand side by side.
	mostCompared = 24
	// pageLength is how many are shown at a time of a longer one.
	pageLength = 16
	// mostAffine is the number beyond which no affine frame is tried unasked.
	mostAffine = 10
	// mostUnasked is the number beyond which the yard frame, or an affine frame of an endless
	// fraction, shows only those around the step.
	mostUnasked = 24
	// An affine frame is preferred to the whole one if its vertices stand apart by
	// this share of the picture, and its best view has at most these faults.
	leastClearance = 0.14
	mostFaults     = 1.3
	fewSteps       = 8
)

// New places the stretch that a scene shows, in two or three dimensions.
func New(in *geom.Input, s scene.Scene) (*Stretch, error) {
	if in.Real != nil {
		return Continued(in, s)
	}
	switch {
	case s.Defaults == 1 && s.Frame != scene.WholeFrame:
		return asVersion1(in, s)
	case s.Frame == "" || s.Frame == scene.AutoFrame || s.Frame == scene.WholeFrame:
		return automatic(in, s)
	}
	st, err := affine(in, s, s.Frame)
	if err != nil {
		return nil, err
	}
	st.aim()
	return st, nil
}

// NeedsLattice reports whether a scene asks for a layer that only affine frames have.
func NeedsLattice(s scene.Scene) bool {
	return s.Layers[scene.Axes] || s.Layers[scene.Lattice] || s.Layers[scene.Nose]
}

// automatic takes the true frame, else the fitted one, else the whole one.
func automatic(in *geom.Input, s scene.Scene) (*Stretch, error) {
	built, paged, err := buildShown(in, s)
	if err != nil {
		return nil, err
	}
	var st *Stretch
	asked := s.Range != scene.Range{}
	sideBySide := strings.Contains(s.Algorithm, ",") && s.Defaults == 0 // they are alike only in one frame
	if s.Frame != scene.WholeFrame && (!sideBySide || asked || NeedsLattice(s)) {
		st = built.readableAffinely(asked, NeedsLattice(s))
	}
	if st == nil {
		st = built.in(scene.WholeFrame, 0)
		st.aim()
	}
	st.Chosen = paged
	return st, nil
}

// buildShown returns a scene's elements, not yet placed. Of a fraction that is too long
// even for the whole frame, it takes the page with the scene's step.
func buildShown(in *geom.Input, s scene.Scene) (built *Stretch, paged bool, err error) {
	f := in.Fraction
	from, to := Range(f, s)
	asked := s.Range != scene.Range{}
	most := mostWhole
	switch {
	case !f.Complete:
		most = pageLength
	case s.Frame == scene.WholeFrame:
		most = maxElements
	case strings.Contains(s.Algorithm, ","): // the pictures are narrow
		most = mostCompared
	}
	paged = !asked && len(Positive(f, from, to)) > most
	if paged {
		page := Page(f, Focus(f, s))
		from, to = page.From, page.To
	}
	built, err = build(in, from, to)
	if err != nil && !asked { // the numbers are huge
		few := Around(f, Focus(f, s), fewElements)
		built, err = build(in, few.From, few.To)
		paged = true
	}
	return built, paged, err
}

// readableAffinely returns the stretch in the true frame or else the fitted one, if
// it can be read there. The fitted frame of a range that was asked for need not be
// as clear, because it is the picture to which a click on an element travels; nor need
// that of a scene with layers that the whole frame lacks.
func (s *Stretch) readableAffinely(asked, needsLattice bool) *Stretch {
	count := len(s.Whole.Simplices)
	if count > mostAffine {
		return nil
	}
	if t := s.in(scene.TrueFrame, 0); s.From == 1 && t.readableAsItIs() {
		return t
	}
	t := s.in(scene.FitFrame, 0)
	least := ample
	if needsLattice {
		least = invisible
	}
	if count > 1 && t.thinner(least) > 0 {
		return nil
	}
	verdict := t.aim()
	if count <= 1 || asked || needsLattice {
		return t
	}
	long := func(x geom.Simplex) bool { return x.Steps.Cmp(big.NewInt(Split)) > 0 }
	// A few steps are worth seeing one by one, even from a view that has faults.
	steps := new(big.Int).Sub(s.Whole.Top.Step, s.Whole.Yards()[0].Step)
	unclear := verdict.Clearance < leastClearance || verdict.Faults > mostFaults && steps.Cmp(big.NewInt(fewSteps)) > 0
	if unclear || slices.ContainsFunc(s.Whole.Simplices, long) {
		return nil
	}
	return t
}

// readableAsItIs aims the true frame, and reports whether it can be read.
func (s *Stretch) readableAsItIs() bool {
	if s.Fraction.Dim == 2 { // nothing hides a triangle, and the lattice is worth seeing as it is
		const highest = 20 // beyond which it is a sliver
		last := s.Whole.Vertices[len(s.Whole.Vertices)-1].Point
		return last.Height().Cmp(big.NewInt(highest)) <= 0 && s.thinner(legible) == 0 &&
			s.aim().Clearance >= leastClearance/3
	}
	return s.thinner(roomy) == 0 && s.aim().Clearance >= leastClearance
}

// Opened places some elements in the fitted frame if they can be read there, and
// else in the whole frame. It chooses no camera.
func Opened(in *geom.Input, r scene.Range, s scene.Scene) (*Stretch, error) {
	st, err := Place(in, r.From, r.To, scene.FitFrame, 0)
	if err != nil {
		return nil, err
	}
	if s.Frame == scene.WholeFrame || s.Frame != scene.FitFrame && s.Defaults != 1 && st.thinner(ample) > 0 {
		return st.in(scene.WholeFrame, 0), nil
	}
	return st, nil
}

// affine places the scene's elements in the true, fitted or yard frame. If the scene
// has no range and all would be too much, it takes those around the step.
func affine(in *geom.Input, s scene.Scene, kind scene.Frame) (*Stretch, error) {
	f := in.Fraction
	from, to := Range(f, s)
	positive := Positive(f, from, to)
	asked := s.Range != scene.Range{}
	if !asked && len(positive) > mostUnasked && (!f.Complete || kind == scene.YardFrame) {
		return narrowed(in, s, kind, aroundStep(in, s))
	}
	st, err := Place(in, from, to, kind, anchor(f, s))
	if err == nil && asked && kind == scene.FitFrame && len(positive) <= 3 && st.thinner(invisible) > 0 {
		middle := positive[len(positive)/2] // the others adjoin it
		return narrowed(in, s, kind, scene.Range{From: middle, To: middle})
	}
	return st, err
}

// narrowed places some of the elements that a scene asks for.
func narrowed(in *geom.Input, s scene.Scene, kind scene.Frame, r scene.Range) (*Stretch, error) {
	st, err := Place(in, r.From, r.To, kind, anchor(in.Fraction, s))
	if err != nil {
		return nil, err
	}
	from, to := Range(in.Fraction, s)
	st.Chosen = r.From > from || r.To < to
	return st, nil
}

// anchor returns the element before that of the scene's step. Without a step it
// lies beyond all, so that Place takes the last element shown.
func anchor(f geom.Fraction, s scene.Scene) int {
	if Step(s) == nil {
		return len(f.Elements)
	}
	return Focus(f, s) - 1
}

// aroundStep returns as many elements around the scene's step as an affine frame shows well.
func aroundStep(in *geom.Input, s scene.Scene) scene.Range {
	if s.Step == "" {
		return neighbours(in, 1, mostAffine)
	}
	return neighbours(in, Focus(in.Fraction, s), fewElements)
}

// Destination returns the range to which a click on element k travels.
func Destination(in *geom.Input, k int) scene.Range {
	const most, hugeBits = 5, 10_000
	r := Around(in.Fraction, k, most)
	for _, near := range Positive(in.Fraction, r.From, r.To) {
		if in.Fraction.Elements[near-1].Count.BitLen() > hugeBits { // trying frames for it would be slow
			return Around(in.Fraction, k, 1)
		}
	}
	return neighbours(in, k, most)
}

// neighbours returns the widest range around element k, of at most some positive
// elements, that one affine frame shows well. Long elements can only be read one by
// one: no affine map opens two of them at once.
func neighbours(in *geom.Input, k, most int) scene.Range {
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

// thinner counts the division simplices whose best triangle on their mast segment
// is lower than a height.
func (s *Stretch) thinner(height float64) (count int) {
	for _, x := range s.Whole.Simplices {
		high := func(v int) bool { return frame.Altitude(s.Hull[x.Old()], s.Hull[x.Apex], s.Hull[v]) >= height }
		if !slices.ContainsFunc(x.Base.Living(), high) {
			count++
		}
	}
	return count
}
