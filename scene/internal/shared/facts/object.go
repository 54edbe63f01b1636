package facts

import (
	"fmt"
	"maps"
	"math/big"
	"slices"

	"farey/geom"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// Complete fills in a vertex of which only Mast, Step and Element are known.
func Complete(f geom.Fraction, v geom.Vertex) geom.Vertex {
	if v.Element == 0 {
		v.Point = f.Basis(0)[v.Mast-1]
		return v
	}
	p := f.Polyhedron(geom.Part{From: v.Element, To: v.Element, Step: v.Step})
	return p.Vertices[len(p.Vertices)-1]
}

func names(f geom.Fraction, vertices []geom.Vertex) (text string) {
	for _, v := range vertices {
		text += words.Name(f, v, false)
	}
	return "$" + text + "$"
}

func title(f geom.Fraction, kind string, vertices ...geom.Vertex) shape.Fact {
	return plain("", "%s %s", kind, names(f, vertices))
}

func corners(f geom.Fraction, vertices []geom.Vertex) (facts []shape.Fact, points []geom.Vector) {
	for _, v := range vertices {
		facts = append(facts, vector(names(f, []geom.Vertex{v}), v.Point))
		points = append(points, v.Point)
	}
	return facts, points
}

// Of describes an object. The first fact is its title, and has no name.
func Of(f geom.Fraction, o ref.Object) []shape.Fact {
	for i, v := range o.Vertices {
		o.Vertices[i] = Complete(f, v)
	}
	switch o.Kind {
	case ref.Vertex:
		return vertex(f, o.Vertices[0])
	case ref.Edge, ref.Face:
		return face(f, o)
	case ref.Simplex:
		return simplex(f, o.Vertices[0], o.Vertices[1])
	case ref.Pair:
		return geodesic(f, o.Vertices[0], o.Vertices[1])
	case ref.Sine:
		return sine(f, o.Sail, o.Element)
	case ref.Cell:
		return cell(o.Cell)
	}
	return point(f.Algorithm, o)
}

func vertex(f geom.Fraction, v geom.Vertex) []shape.Fact {
	kind := "Vertex"
	if f.Complete && v.Step.Cmp(f.Steps()) == 0 {
		kind = "Pennant"
	}
	facts := []shape.Fact{
		title(f, kind, v),
		vector("coordinates", v.Point),
		number("step", v.Step),
		mast(v.Mast),
	}
	if v.Element > 0 {
		facts = append(facts, plain("element", "%d", v.Element))
	}
	return facts
}

func face(f geom.Fraction, o ref.Object) []shape.Fact {
	facts, points := corners(f, o.Vertices)
	last := o.Vertices[len(o.Vertices)-1]
	masts := map[int]bool{}
	for _, v := range o.Vertices {
		masts[v.Mast] = true
	}
	kind, measure := "Yard edge", "integer length"
	switch {
	case o.Kind == ref.Edge && len(masts) == 1:
		kind = "Mast segment"
	case o.Kind == ref.Face && f.Dim > 3 && len(masts) == 3:
		kind, measure = "Side of a yard", "integer area"
	case o.Kind == ref.Face && f.Dim == 4:
		kind, measure = "Wall", "integer area"
		sails := slices.DeleteFunc([]int{1, 2, 3, 4}, func(m int) bool { return masts[m] })
		facts = append(facts, worded("between sails",
			fmt.Sprintf("%d and %d, which share %s", sails[0], sails[1], words.Masts(slices.Sorted(maps.Keys(masts)))),
			fmt.Sprintf("%d and %d", sails[0], sails[1])))
	case o.Kind == ref.Face && len(masts) == 3 && last.Step.Sign() == 0:
		kind, measure = "Deck", "integer area"
	case o.Kind == ref.Face && len(masts) == 3:
		kind, measure = "Yard", "integer area"
	case o.Kind == ref.Face:
		kind, measure = "Face", "integer area"
		if f.Dim == 3 {
			opposite := slices.IndexFunc([]int{1, 2, 3}, func(m int) bool { return !masts[m] }) + 1
			facts = append(facts, sailOf(opposite, f.Dim))
		}
	}
	facts = append(facts, number("step", last.Step))
	if last.Step.Sign() > 0 {
		facts = append(facts, mast(last.Mast))
	}
	facts = append(facts, number(measure, geom.IntegerVolume(points...)))
	return slices.Insert(facts, 0, title(f, kind, o.Vertices...))
}

// Sail is the name of the fact that gives a sail.
const Sail = "sail"

// sailOf names a sail, and the masts that it joins.
func sailOf(sail, dim int) shape.Fact {
	joined := words.Masts(words.MastsOfSail(sail, dim))
	return worded(Sail, fmt.Sprintf("%d, between %s", sail, joined), fmt.Sprint(sail))
}

func simplex(f geom.Fraction, first, last geom.Vertex) []shape.Fact {
	steps := number("step", last.Step)
	kind := "Farey simplex"
	if !f.Algorithm.HasFareySimplices() {
		kind = "Simplex"
	}
	if first.Step.Cmp(last.Step) != 0 {
		kind = "Division simplex"
		steps = plain("steps", "$%s$–$%s$", words.Full(first.Step), words.Full(last.Step))
	}
	if first.Element != last.Element {
		return []shape.Fact{plain("", "Slice"), steps}
	}
	p := f.Polyhedron(geom.Part{From: first.Element, To: first.Element, Step: new(big.Int).Sub(first.Step, one)})
	var vertices []geom.Vertex
	for _, v := range p.Top.Living() {
		vertices = append(vertices, p.Vertices[v])
	}
	vertices = append(vertices, last)
	facts, points := corners(f, vertices)
	if len(vertices) > 4 {
		facts = facts[len(facts)-1:]
		vertices = vertices[len(vertices)-1:]
	}
	facts = append(facts, steps, mast(last.Mast))
	if !f.Algorithm.HasFareySimplices() {
		facts = append(facts, move(f.Elements[last.Element-1]))
	}
	facts = append(facts, number("integer volume", geom.IntegerVolume(points...)))
	return slices.Insert(facts, 0, title(f, kind, vertices...))
}

// NextFace returns the element that gives a sail its face after the given one's.
func NextFace(f geom.Fraction, sail, element int) int {
	onSail := func(e geom.Element) bool { return e.Mast != sail && e.Count.Sign() > 0 }
	return element + 1 + slices.IndexFunc(f.Elements[element:], onSail)
}

func sine(f geom.Fraction, sail, element int) []shape.Fact {
	next := NextFace(f, sail, element)
	value := stretch.Slice(f, element, next).LLS(sail).Sines[0]
	facts := []shape.Fact{
		worded("", "Angle of "+words.Sail(sail, f.Dim), fmt.Sprint("Angle of sail ", sail)),
		number("integer sine", value),
		plain("elements", "%d and %d", element, next),
	}
	var dual []*big.Int
	for _, e := range f.Elements[element : next-1] {
		if e.Count.Sign() > 0 {
			dual = append(dual, e.Count)
		}
	}
	if dual != nil && f.Algorithm.HasFareySimplices() {
		facts = append(facts, plain("dual to", "$%s$ on mast $%s$", words.FullList(dual, "+"), words.Mast(sail)))
	}
	if value.Sign() == 0 {
		return append(facts, worded("arctangent", "none: the two faces lie in one plane", "none: the faces are flush"))
	}
	return append(facts, matrix("arctangent", f.Arctangent(sail, element)))
}

func cell(address geom.Fraction) []shape.Fact {
	facts := []shape.Fact{
		plain("", "Cell"),
		{Name: "address", Value: words.Math("%s", words.Address(address)), Whole: ref.Address(address)},
	}
	whole, measure := "triangle", "area"
	if address.Dim == 4 {
		whole, measure = "tetrahedron", "volume"
	}
	area := big.NewInt(1)
	if len(address.Elements) == 0 {
		facts[1] = plain("address", "the whole %s", whole)
	}
	for i, v := range address.Basis(len(address.Elements)) {
		facts = append(facts, vector(words.Math("%s", words.Mast(i+1)), v))
		area.Mul(area, v.Height())
	}
	share := worded(measure, words.Math("%s", words.FullReciprocal(area))+" of the whole", "1/"+area.String())
	return append(facts, number("depth", address.Steps()), share)
}

// Level is the name of the fact that gives the level of a direction in the divergence set.
// Reports call it by its other name, the divergence step.
const Level = "divergence level"

// Divergence says where a rational direction lies in the divergence set of Meester's algorithm.
func Divergence(v geom.Vector) shape.Fact {
	if step, _ := geom.DivergenceStep(v); step != nil {
		return number(Level, step)
	}
	return worded(Level, "none: it lies on the boundary", "none: on an edge")
}

func point(algorithm geom.Algorithm, o ref.Object) []shape.Fact {
	_, length := o.Vector.Primitive()
	facts := []shape.Fact{plain("", "Lattice point"), vector("coordinates", o.Vector), number("integer length", length)}
	if o.Kind == ref.Tile {
		algorithm = geom.Algorithm{} // the tessellation is Meester's
	}
	f, err := algorithm.Expand(o.Vector)
	if err != nil { // the origin, or another quadrant
		return facts
	}
	if o.Kind == ref.Tile && len(f.Elements) > 0 {
		last := Complete(f, geom.Vertex{Step: f.Steps(), Element: len(f.Elements)})
		return slices.DeleteFunc(simplex(f, last, last), func(x shape.Fact) bool { return x.Name == "mast" })
	}
	facts = append(facts, number("steps", f.Steps()))
	if f.Dim >= 3 && algorithm.HasDivergenceSet() {
		facts = append(facts, Divergence(o.Vector))
	}
	return facts
}
