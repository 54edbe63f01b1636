// Package facts says in words and numbers what a selected object is.
package facts

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"farey/geom"
	"farey/scene/internal/ref"
	"farey/scene/internal/stretch"
	"farey/scene/internal/words"
	"farey/scene/shape"
)

var one = big.NewInt(1)

func plain(name, format string, args ...any) shape.Fact {
	return shape.Fact{Name: name, Value: fmt.Sprintf(format, args...)}
}

func number(name string, n *big.Int) shape.Fact {
	fact := shape.Fact{Name: name, Value: words.Math("%s", words.Number(n)), Whole: n.String()}
	if strings.Contains(fact.Value, "dots") {
		fact.Value += fmt.Sprintf(" (%d digits)", len(strings.TrimPrefix(fact.Whole, "-")))
	}
	return fact
}

func vector(name string, v geom.Vector) shape.Fact {
	return shape.Fact{Name: name, Value: words.Math("%s", words.Vector(v)), Whole: v.String()}
}

func mast(m int) shape.Fact { return plain("mast", "$%s$ (%d)", words.Mast(m), m) }

// matrix gives a fact for each row. Copying any of them gives the whole.
func matrix(name string, rows []geom.Vector) (facts []shape.Fact) {
	var whole []string
	for _, row := range rows {
		whole = append(whole, "["+ref.Coordinates(row)+"]")
	}
	for _, row := range rows {
		var entries []string
		for k, x := range row {
			widest := 0.0
			for _, other := range rows {
				widest = max(widest, words.Width(words.List(other[k:k+1], "")))
			}
			text := words.List([]*big.Int{x}, "")
			entries = append(entries, strings.Repeat(`\,\,\,`, int(widest-words.Width(text)))+text) // three thin spaces are one digit
		}
		text := words.Math("[%s]", strings.Join(entries, `\,\,\,\,`))
		facts, name = append(facts, shape.Fact{Name: name, Value: text, Whole: "[" + strings.Join(whole, ",") + "]"}), ""
	}
	return facts
}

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

func corners(f geom.Fraction, vertices []geom.Vertex) (facts []shape.Fact, points []geom.Vector) {
	for _, v := range vertices {
		facts, points = append(facts, vector(names(f, []geom.Vertex{v}), v.Point)), append(points, v.Point)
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
	return point(o)
}

func vertex(f geom.Fraction, v geom.Vertex) []shape.Fact {
	kind := "Vertex"
	if f.Complete && v.Step.Cmp(f.Steps()) == 0 {
		kind = "Pennant"
	}
	facts := []shape.Fact{plain("", "%s %s", kind, names(f, []geom.Vertex{v})), vector("coordinates", v.Point), number("step", v.Step), mast(v.Mast)}
	if v.Element > 0 {
		facts = append(facts, plain("element", "%d", v.Element))
	}
	return facts
}

func face(f geom.Fraction, o ref.Object) []shape.Fact {
	facts, points := corners(f, o.Vertices)
	last, masts := o.Vertices[len(o.Vertices)-1], map[int]bool{}
	for _, v := range o.Vertices {
		masts[v.Mast] = true
	}
	kind, measure := "Yard edge", "integer length"
	switch {
	case o.Kind == ref.Edge && len(masts) == 1:
		kind = "Mast segment"
	case o.Kind == ref.Face && len(masts) == 3 && last.Step.Sign() == 0:
		kind, measure = "Deck", "integer area"
	case o.Kind == ref.Face && len(masts) == 3:
		kind, measure = "Yard", "integer area"
	case o.Kind == ref.Face:
		kind, measure = "Face", "integer area"
		if f.Dim == 3 {
			facts = append(facts, plain("sail", "%d", slices.IndexFunc([]int{1, 2, 3}, func(m int) bool { return !masts[m] })+1))
		}
	}
	facts = append(facts, number("step", last.Step))
	if last.Step.Sign() > 0 {
		facts = append(facts, mast(last.Mast))
	}
	return slices.Concat([]shape.Fact{plain("", "%s %s", kind, names(f, o.Vertices))}, facts, []shape.Fact{number(measure, geom.IntegerVolume(points...))})
}

func simplex(f geom.Fraction, first, last geom.Vertex) []shape.Fact {
	steps := number("step", last.Step)
	kind := "Farey simplex"
	if first.Step.Cmp(last.Step) != 0 {
		kind, steps = "Division simplex", plain("steps", "$%s$–$%s$", words.Number(first.Step), words.Number(last.Step))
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
		facts, vertices = facts[len(facts)-1:], vertices[len(vertices)-1:]
	}
	return slices.Concat([]shape.Fact{plain("", "%s %s", kind, names(f, vertices))}, facts,
		[]shape.Fact{steps, mast(last.Mast), number("integer volume", geom.IntegerVolume(points...))})
}

// NextFace returns the element that gives a sail its face after the given one's.
func NextFace(f geom.Fraction, sail, element int) int {
	return element + 1 + slices.IndexFunc(f.Elements[element:], func(e geom.Element) bool { return e.Mast != sail && e.Count.Sign() > 0 })
}

func sine(f geom.Fraction, sail, element int) []shape.Fact {
	next := NextFace(f, sail, element)
	part := stretch.Slice(f, element, next)
	facts := []shape.Fact{plain("", "Angle of sail %d", sail), number("integer sine", part.LLS(sail).Sines[0]), plain("elements", "%d and %d", element, next)}
	var dual []*big.Int
	for _, e := range f.Elements[element : next-1] {
		if e.Count.Sign() > 0 {
			dual = append(dual, e.Count)
		}
	}
	if dual != nil {
		facts = append(facts, plain("dual to", "$%s$ on mast $%s$", words.List(dual, "+"), words.Mast(sail)))
	}
	return append(facts, matrix("arctangent", f.Arctangent(sail, element))...)
}

func cell(address geom.Fraction) []shape.Fact {
	facts, area := []shape.Fact{plain("", "Cell"), {Name: "address", Value: words.Math("%s", words.Address(address)), Whole: ref.Address(address)}}, big.NewInt(1)
	if len(address.Elements) == 0 {
		facts[1] = plain("address", "the whole triangle")
	}
	for i, v := range address.Basis(len(address.Elements)) {
		facts = append(facts, vector(words.Math("%s", words.Mast(i+1)), v))
		area.Mul(area, v.Height())
	}
	return append(facts, number("depth", address.Steps()), shape.Fact{Name: "area", Value: words.Math("1/%s", words.Number(area)), Whole: "1/" + area.String()})
}

func divergesAt(step *big.Int) shape.Fact {
	return shape.Fact{Name: "divergence", Value: "in the set at step " + words.Math("%s", words.Number(step)), Whole: step.String()}
}

// Divergence says whether a vector's direction diverges.
func Divergence(v geom.Vector) shape.Fact {
	if step, _ := geom.DivergenceStep(v); step != nil {
		return divergesAt(step)
	}
	return plain("divergence", "none: on an edge")
}

func point(o ref.Object) []shape.Fact {
	_, length := o.Vector.Primitive()
	facts := []shape.Fact{plain("", "Lattice point"), vector("coordinates", o.Vector), number("integer length", length)}
	f, err := geom.Meester(o.Vector)
	if err != nil { // the origin, or another quadrant
		return facts
	}
	if o.Kind == ref.Tile && len(f.Elements) > 0 {
		last := Complete(f, geom.Vertex{Step: f.Steps(), Element: len(f.Elements)})
		return slices.DeleteFunc(simplex(f, last, last), func(x shape.Fact) bool { return x.Name == "mast" })
	}
	if facts = append(facts, number("steps", f.Steps())); f.Dim == 3 {
		facts = append(facts, Divergence(o.Vector))
	}
	return facts
}
