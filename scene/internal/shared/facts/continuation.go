package facts

import (
	"math/big"
	"slices"
	"strings"

	"farey/geom"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// realStep is Step for a fraction with real elements.
func realStep(in *geom.Input, step *big.Int) (facts []shape.Fact) {
	basis := in.Real.Basis(step)
	if k, _ := in.Fraction.Locate(step); k > 0 {
		facts = append(facts, quantities("convergent", in.Real.Point(basis[in.Fraction.Elements[k-1].Mast-1])))
	}
	if in.Fraction.Dim <= maxMatrix {
		var short [][]string
		var whole []string
		for _, row := range geom.Transpose(basis) {
			point := in.Real.Point(row)
			text, _ := writePoint(point, words.Full)
			short = append(short, strings.Split(strings.Trim(text, "()"), ","))
			whole = append(whole, strings.Trim(quantities("", point).Whole, "()"))
		}
		facts = append(facts, matrixOfTexts("matrix", short, whole))
	}
	if factors := in.Real.Factors(step); len(factors) > 0 {
		elements := stretch.Positive(in.Fraction, 1, len(in.Fraction.Elements))
		facts = append(facts, productOf(factors, func(i int) string {
			power, _ := Quantity(in.Real.Length(elements[i], step))
			return power
		}))
	}
	return facts
}

// RealSelection is Selection for a fraction with real elements. It gives places, and no
// integer invariants.
func RealSelection(in *geom.Input, selection []shape.Ref) []shape.Fact {
	if len(selection) == 0 {
		return nil
	}
	f := in.Fraction
	o, err := ref.Read(selection[len(selection)-1], f)
	if err != nil {
		return nil
	}
	if o.Kind == ref.Point || o.Kind == ref.Tile || o.Kind == ref.Cell {
		return Of(f, o)
	}
	if o.Kind == ref.Pair || o.Kind == ref.Sine {
		return []shape.Fact{remark("a fraction with real elements has no integer invariants")}
	}
	facts := Of(f, o)[:1]
	same := func(v, w geom.Vertex) bool { return ref.Token(v) == ref.Token(w) }
	for _, v := range slices.CompactFunc(o.Vertices, same) {
		point := in.Real.Point(in.Real.Basis(v.Step)[v.Mast-1])
		facts = append(facts, quantities(names(f, []geom.Vertex{Complete(f, v)}), point))
	}
	last := o.Vertices[0]
	if o.Kind == ref.Vertex && last.Element > 0 {
		facts = append(facts, mast(last.Mast), plain("element", "%d", last.Element))
	}
	return facts
}
