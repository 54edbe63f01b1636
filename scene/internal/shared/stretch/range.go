package stretch

import (
	"math/big"
	"slices"
	"strings"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene"
)

// Step returns the scene's step, or nil for the last.
func Step(s scene.Scene) *big.Int {
	step, _ := new(big.Int).SetString(s.Step, 10)
	return step
}

// Range returns the elements that the scene asks for, within the fraction.
func Range(f geom.Fraction, s scene.Scene) (from, to int) {
	if s.Range == (scene.Range{}) {
		return 1, len(f.Elements)
	}
	return min(s.Range.From, len(f.Elements)), min(s.Range.To, len(f.Elements))
}

// Positive lists the positive elements from..to.
func Positive(f geom.Fraction, from, to int) (elements []int) {
	for k := max(from, 1); k <= min(to, len(f.Elements)); k++ {
		if f.Elements[k-1].Count.Sign() > 0 {
			elements = append(elements, k)
		}
	}
	return elements
}

// Around returns the range of about the given number of positive elements with
// element k in its middle.
func Around(f geom.Fraction, k, count int) scene.Range {
	near := Positive(f, k-count*(f.Dim+1), k+count*(f.Dim+1))
	if len(near) == 0 {
		return scene.Range{From: max(k, 1), To: max(k, 1)}
	}
	i, _ := slices.BinarySearch(near, k)
	first := max(0, min(i-count/2, len(near)-count))
	r := scene.Range{From: near[first], To: near[min(first+count, len(near))-1]}
	if f.StepsTo(r.From-1).Sign() == 0 {
		r.From = 1
	}
	return r
}

// Focus returns the element that a picture of only a few should be about.
func Focus(f geom.Fraction, s scene.Scene) int {
	if step := Step(s); step != nil {
		k, _ := f.Locate(step)
		return k
	}
	return 1
}

// Slice returns the elements from..to as a fraction that starts from the yard before them.
func Slice(f geom.Fraction, from, to int) geom.Fraction {
	absent := slices.Clone(f.Absent)
	for _, e := range f.Elements[:from-1] {
		absent = append(absent, e.Drops...)
	}
	slices.Sort(absent)
	return geom.Fraction{Dim: f.Dim, Absent: absent, Elements: f.Elements[from-1 : to], Algorithm: f.Algorithm}
}

// Page returns the page of positive elements that has element k. Pages follow one
// another without overlap, but the last begins early enough to be full.
func Page(f geom.Fraction, k int) scene.Range {
	positive := Positive(f, 1, len(f.Elements))
	i, _ := slices.BinarySearch(positive, k)
	first := min(i, len(positive)-1) / pageLength * pageLength
	first = max(min(first, len(positive)-pageLength), 0)
	r := scene.Range{From: positive[first], To: positive[min(first+pageLength, len(positive))-1]}
	if first == 0 {
		r.From = 1
	}
	return r
}

// Room returns how many positive elements a diagram holds, or held in format version 1.
func Room(s scene.Scene, inVersion1 int) int {
	if s.Defaults == 1 {
		return inVersion1
	}
	return 20
}

// DiagramCaption says which elements a diagram shows, if the program has chosen them.
func DiagramCaption(f geom.Fraction, s scene.Scene, from, to int) string {
	if s.Range != (scene.Range{}) || !s.Shows(scene.Caption, f.Dim) {
		return ""
	}
	return strings.Join(Partial(f, from, to), " ")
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
		return 0, 0, advice.Errorf("elements %d to %d are too many for one diagram, which holds %d",
			from, to, maxElements).Try(advice.FewerElements)
	}
	return max(from, 1), to, nil
}
