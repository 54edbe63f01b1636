package facts

import (
	"errors"
	"math/big"
	"slices"

	"farey/geom"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

func geodesicTitle(f geom.Fraction, v, w geom.Vertex) shape.Fact {
	return plain("", "Geodesic from %s to %s", names(f, []geom.Vertex{v}), names(f, []geom.Vertex{w}))
}

func geodesic(f geom.Fraction, v, w geom.Vertex) []shape.Fact {
	title := geodesicTitle(f, v, w)
	g, err := f.Geodesic(v, w)
	switch {
	case err != nil:
		return []shape.Fact{title, plain("", "There is no geodesic: %v.", err)}
	case g.First == nil:
		sharedYard := worded("slice", "none: the two vertices lie in one yard", "none: they share a yard")
		return []shape.Fact{title, number(`$\lambda$`, g.Lambda), sharedYard}
	}
	return []shape.Fact{
		title, number(`$\lambda$`, g.Lambda), plain("continuant", "$K(%s)$", words.FullList(g.Counts, ",")),
		plain("slice", "steps $%s$–$%s$", words.Full(g.First), words.Full(g.Last)),
	}
}

// triangle returns the boundary triangle that a face is, if it is a single step's.
func triangle(f geom.Fraction, face ref.Object) (t geom.Triangle, ok bool) {
	apex, rest := face.Vertices[2], face.Vertices[:2]
	old := slices.IndexFunc(rest, func(v geom.Vertex) bool { return v.Mast == apex.Mast })
	if old < 0 {
		return t, false
	}
	var points []geom.Vector
	for _, v := range face.Vertices {
		points = append(points, Complete(f, v).Point)
	}
	single := geom.IntegerVolume(points...).Cmp(one) == 0
	return geom.Triangle{Step: apex.Step, Left: rest[1-old].Mast == apex.Mast%3+1}, single
}

// Hand says whether a triangle is left or right.
func Hand(t geom.Triangle) string {
	if t.Left {
		return "left"
	}
	return "right"
}

// ptolemyOf returns the matrix of two faces, and their hands in the order of their steps.
func ptolemyOf(f geom.Fraction, a, b ref.Object) (p *geom.Ptolemy, hands string, err error) {
	if err := f.Algorithm.MeesterOnly("the Ptolemy relation"); err != nil {
		return nil, "", err
	}
	v, okV := triangle(f, a)
	w, okW := triangle(f, b)
	if !okV || !okW {
		return nil, "", errors.New("both faces must be side triangles of single steps, and not yards or whole elements")
	}
	if v.Step.Cmp(w.Step) > 0 {
		v, w = w, v
	}
	p, err = f.Ptolemy(v, w)
	return p, Hand(v) + ", then " + Hand(w), err
}

func sameRows(p *geom.Ptolemy) bool { return p.Rows[1].Equal(p.TableRows[1]) }

func ptolemy(f geom.Fraction, a, b ref.Object) []shape.Fact {
	facts := []shape.Fact{plain("", "Ptolemy matrix")}
	p, hands, err := ptolemyOf(f, a, b)
	if err != nil {
		return append(facts, plain("", "There is no matrix: %v.", err))
	}
	facts = append(facts, plain("triangles", "%s", hands))
	facts = append(facts, matrix(`$\Lambda$`, p.Rows[:]))
	facts = append(facts, number("determinant", p.Determinant))
	if p.Exception != "" {
		facts = append(facts, plain("", "The paper’s theorem on this determinant does not apply: %s.", p.Exception))
	}
	if sameRows(p) {
		return append(facts, plain("", "The frieze has the same numbers."))
	}
	return append(facts,
		plain("", "As in the paper, the middle row is counted from the first triangle’s own step. "+
			`The frieze, or $\lambda$-table, has another middle row:`),
		matrix(`$\lambda$-table`, p.TableRows[:]),
		number("its determinant", p.TableDeterminant))
}

func readAll(f geom.Fraction, selection []shape.Ref) (objects []ref.Object) {
	for _, r := range selection {
		for _, member := range ref.Members(r) {
			if o, err := ref.Read(member, f); err == nil {
				objects = append(objects, o)
			}
		}
	}
	return objects
}

func isPair(objects []ref.Object, kind ref.ObjectKind) bool {
	return len(objects) == 2 && objects[0].Kind == kind && objects[1].Kind == kind
}

// Selection describes one selected object, or what two of a kind have together.
func Selection(f geom.Fraction, selection []shape.Ref) []shape.Fact {
	switch objects := readAll(f, selection); {
	case len(objects) == 0:
		return nil
	case isPair(objects, ref.Vertex):
		return geodesic(f, Complete(f, objects[0].Vertices[0]), Complete(f, objects[1].Vertices[0]))
	case isPair(objects, ref.Face):
		return ptolemy(f, objects[0], objects[1])
	default:
		return Of(f, objects[len(objects)-1])
	}
}

// Caption returns the lines that a figure prints about a selected pair.
func Caption(f geom.Fraction, selection []shape.Ref) []string {
	objects := readAll(f, selection)
	if isPair(objects, ref.Vertex) {
		v, w := Complete(f, objects[0].Vertices[0]), Complete(f, objects[1].Vertices[0])
		if g, err := f.Geodesic(v, w); err == nil && g.First != nil {
			formula := words.Math(`\lambda=K(%s)=%s`, words.List(g.Counts, ","), words.Number(g.Lambda))
			return []string{geodesicTitle(f, v, w).Value + ":  " + formula}
		}
	}
	if !isPair(objects, ref.Face) {
		return nil
	}
	p, _, err := ptolemyOf(f, objects[0], objects[1])
	switch {
	case err != nil:
		return nil
	case sameRows(p):
		return []string{"Ptolemy matrix, as in the frieze:  " + determinant(p.Rows, p.Determinant)}
	}
	return []string{
		"Ptolemy matrix:  " + determinant(p.Rows, p.Determinant),
		"With the frieze’s middle row:  " + determinant(p.TableRows, p.TableDeterminant),
	}
}

// determinant sets a matrix with its determinant.
func determinant(rows [3]geom.Vector, value *big.Int) string {
	return words.Math(`\det%s=%s`, pmatrix(entries(rows[:], words.Number)), words.Number(value))
}
