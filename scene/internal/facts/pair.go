package facts

import (
	"math/big"
	"slices"

	"farey/geom"
	"farey/scene/internal/ref"
	"farey/scene/internal/words"
	"farey/scene/shape"
)

func geodesic(f geom.Fraction, v, w geom.Vertex) []shape.Fact {
	title := plain("", "Geodesic from %s to %s", names(f, []geom.Vertex{v}), names(f, []geom.Vertex{w}))
	g, err := f.Geodesic(v, w)
	switch {
	case err != nil:
		return []shape.Fact{title, plain("", "%v.", err)}
	case g.First == nil:
		return []shape.Fact{title, number(`$\lambda$`, g.Lambda), plain("slice", "none: they share a yard")}
	}
	return []shape.Fact{
		title, number(`$\lambda$`, g.Lambda), plain("continuant", "$K(%s)$", words.List(g.Counts, ",")),
		plain("slice", "steps $%s$–$%s$", words.Number(g.First), words.Number(g.Last)),
	}
}

// triangle returns the boundary triangle that a face is, if it is a single step's.
func triangle(face ref.Object) (t geom.Triangle, ok bool) {
	apex, rest := face.Vertices[2], face.Vertices[:2]
	old := slices.IndexFunc(rest, func(v geom.Vertex) bool { return v.Mast == apex.Mast })
	if old < 0 {
		return t, false
	}
	single := rest[old].Element != apex.Element || new(big.Int).Sub(apex.Step, rest[old].Step).Cmp(one) == 0
	return geom.Triangle{Step: apex.Step, Left: rest[1-old].Mast == apex.Mast%3+1}, single
}

func ptolemy(f geom.Fraction, a, b ref.Object) []shape.Fact {
	facts := []shape.Fact{plain("", "Ptolemy matrix")}
	v, okV := triangle(a)
	w, okW := triangle(b)
	long := func(o ref.Object) bool {
		points := make([]geom.Vector, 3)
		for i, x := range o.Vertices {
			points[i] = Complete(f, x).Point
		}
		return geom.IntegerVolume(points...).Cmp(one) != 0
	}
	if !okV || !okW || long(a) || long(b) {
		return append(facts, plain("", "The theorem is about the side triangles of single steps, not about yards or whole elements."))
	}
	p, err := f.Ptolemy(v, w)
	if err != nil {
		return append(facts, plain("", "There is none: %v.", err))
	}
	if v.Step.Cmp(w.Step) > 0 {
		v, w = w, v
	}
	hand := map[bool]string{true: "left", false: "right"}
	facts = append(facts, plain("triangles", "%s, then %s", hand[v.Left], hand[w.Left]))
	facts = append(append(facts, matrix(`$\Lambda$`, p.Rows[:])...), number("determinant", p.Determinant))
	if p.Exception != "" {
		facts = append(facts, plain("", "The theorem does not apply: %s.", p.Exception))
	}
	return facts
}

// Selection describes one selected object, or what two of a kind have together.
func Selection(f geom.Fraction, selection []shape.Ref) []shape.Fact {
	var objects []ref.Object
	for _, r := range selection {
		if o, err := ref.Read(r, f); err == nil {
			objects = append(objects, o)
		}
	}
	switch {
	case len(objects) == 0:
		return nil
	case len(objects) == 2 && objects[0].Kind == ref.Vertex && objects[1].Kind == ref.Vertex:
		return geodesic(f, Complete(f, objects[0].Vertices[0]), Complete(f, objects[1].Vertices[0]))
	case len(objects) == 2 && objects[0].Kind == ref.Face && objects[1].Kind == ref.Face:
		return ptolemy(f, objects[0], objects[1])
	}
	return Of(f, objects[len(objects)-1])
}

// Caption returns the lines that a frieze prints about a selected pair.
func Caption(f geom.Fraction, selection []shape.Ref) (lines []string) {
	if len(selection) != 2 {
		return nil
	}
	facts := Selection(f, selection)
	value := func(name string) string {
		if i := slices.IndexFunc(facts, func(x shape.Fact) bool { return x.Name == name }); i >= 0 {
			return facts[i].Value
		}
		return ""
	}
	if k := value("continuant"); k != "" {
		lambda := value(`$\lambda$`)
		return []string{facts[0].Value + `:  $\lambda=` + k[1:len(k)-1] + "=" + lambda[1:]}
	}
	if det := value("determinant"); det != "" {
		return []string{"Ptolemy matrix:  " + facts[2].Value + "  " + facts[3].Value + "  " + facts[4].Value, "determinant " + det}
	}
	return nil
}
