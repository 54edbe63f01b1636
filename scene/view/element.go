package view

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/facts"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/source"
	"farey/scene/internal/shared/words"
)

// Period returns the elements of the input's first period, counted from 1, if it has one
// that is typed or proved. They may go past those that have been worked out.
func (su *Subject) Period() (from, length int, ok bool) {
	if su.Input == nil || su.Input.Period == nil {
		return 0, 0, false
	}
	return len(su.Input.Period.Head.Elements) + 1, len(su.Input.Period.Counts), true
}

// ElementText writes element k, counted from 1, as short mathematics between dollar signs.
func (su *Subject) ElementText(k int) string {
	if continued := su.Input.Real; continued != nil && !continued.Whole(k) {
		text, _ := facts.Quantity(continued.Elements[k-1])
		return words.Math("%s", text)
	}
	return Short(su.Input.Fraction.Elements[k-1].Count)
}

// Bounds on a fraction whose elements can be slid.
const (
	maxDialElements = 200
	maxDialValue    = 1000
)

// Dial returns the value of element k, counted from 1, and the end of a slider that
// starts at 0. It is false unless the input is a complete fraction of Meester's algorithm,
// of moderate size, in two or three dimensions.
func (su *Subject) Dial(k int) (value, most float64, ok bool) {
	if su.Input == nil {
		return 0, 0, false
	}
	f := su.Input.Fraction
	if !f.Complete || !f.Algorithm.HasTypedForm() || f.Dim > 3 || k < 1 || k > len(f.Elements) {
		return 0, 0, false
	}
	exact := new(big.Rat).SetInt(f.Elements[k-1].Count)
	if su.Input.Real != nil {
		exact = su.Input.Real.Elements[k-1].Value
	}
	value, _ = exact.Float64()
	return value, max(4, math.Ceil(2*value)), len(f.Elements) <= maxDialElements && value <= maxDialValue
}

// Dialled returns the scene whose picture a slider on element k will deform. It is the same
// picture, if that has the element. A range holds an affine picture in the fitted frame.
func (su *Subject) Dialled(s scene.Scene, k int) scene.Scene {
	if su.Input == nil {
		return s
	}
	if shown := su.Shown(s); k < shown.From || k > shown.To {
		s = su.src.Travel(s, k)
	}
	s = s.Clone()
	if st := su.src.PlacedIn(s); st != nil && (st.Kind != scene.WholeFrame || st.Chosen) {
		s.Range = su.Shown(s)
	}
	s.Step = ""
	s.Selection = nil
	delete(s.Layers, scene.Context)
	return s
}

// Tune returns the scene whose input has another value for element k, which Dial must
// accept. The value is rounded to hundredths. While the slider is held it steps over whole
// numbers, at which the picture would change to the lattice's; on release it snaps to a near one.
func (su *Subject) Tune(s scene.Scene, k int, value float64, released bool) scene.Scene {
	if _, _, ok := su.Dial(k); !ok || math.IsNaN(value) {
		return s
	}
	f := su.Input.Fraction
	hundredths := int(math.Round(100 * min(max(value, 0), 2*maxDialValue)))
	whole := (hundredths + 50) / 100 * 100
	if released && max(hundredths-whole, whole-hundredths) <= 4 {
		hundredths = whole
	}
	mustStay := k == len(f.Elements) // the last element makes the pennant
	if hundredths%100 == 0 && !released || hundredths == 0 && mustStay {
		hundredths++
	}
	s = su.Dialled(s, k)
	wasWhole := su.src.InWholeFrame(s)
	s.Input = su.Input.Respell(k, strconv.FormatFloat(float64(hundredths)/100, 'f', -1, 64))
	s.Dim = 0
	if f.Dim != 3 {
		s.Dim = f.Dim
	}
	if wasWhole && !opensWhole(s) { // the picture must not change its frame on the way
		s.Frame = scene.WholeFrame
	}
	return s
}

// opensWhole reports whether a scene's polyhedron is in the whole frame. Its input must be quick to read.
func opensWhole(s scene.Scene) bool {
	src, err := source.Load(context.Background(), s, nil)
	return err == nil && src.InWholeFrame(s)
}

// VectorText returns the vector of a finite or periodic fraction, as it would be typed. It is
// false if there is none, or none that is short.
func (su *Subject) VectorText(ctx context.Context) (text string, ok bool) {
	const longestPeriod = 60
	switch in := su.Input; {
	case in == nil || in.Real != nil:
	case in.Fraction.Complete:
		return ref.Coordinates(in.Fraction.Pennant()), true
	case in.Period != nil && len(in.Period.Counts) <= longestPeriod:
		if e, err := in.Period.Eigen(ctx); err == nil {
			return EigenText(e)
		}
	}
	return "", false
}

// EigenText returns a period's vector as it would be typed, unless that is very long.
func EigenText(e *geom.Eigen) (text string, ok bool) {
	const longest = 4000
	var coordinates []string
	for _, p := range e.Vector {
		coordinates = append(coordinates, p.String())
	}
	vector, root := strings.Join(coordinates, ","), fmt.Sprintf("root(%v,%d)", e.Polynomial, e.Root)
	if len(vector)+strings.Count(vector, "x")*len(root) > longest {
		return "", false
	}
	return strings.ReplaceAll(vector, "x", root), true
}
