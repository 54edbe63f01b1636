package stretch

import (
	"math/big"
	"slices"

	"farey/geom"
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
	return geom.Fraction{Dim: f.Dim, Absent: absent, Elements: f.Elements[from-1 : to]}
}
