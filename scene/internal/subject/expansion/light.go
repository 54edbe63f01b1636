package expansion

import (
	"math/big"
	"slices"

	"farey/geom"
	"farey/scene/internal/shared/facts"
	"farey/scene/internal/shared/ref"
	"farey/scene/shape"
)

// Lit reports, for each shape of a model, whether it belongs to some objects. They
// are the active algorithm's, so they light nothing of another's.
func (p Partition) Lit(m *shape.Model, selection []shape.Ref) []bool {
	if len(selection) == 0 || p.src.Passive {
		return nil
	}
	return p.light(m, selection)
}

func (p Partition) light(m *shape.Model, selection []shape.Ref) []bool {
	l := light{f: p.named, exact: map[shape.Ref]bool{}}
	for _, r := range selection {
		for _, member := range ref.Members(r) {
			l.add(member)
		}
	}
	if len(l.vertices) == 2 {
		v, w := l.vertices[0], l.vertices[1]
		l.exact[ref.New(ref.Pair, ref.Token(v), ref.Token(w))] = true
		l.exact[ref.New(ref.Pair, ref.Token(w), ref.Token(v))] = true
		if g, err := l.f.Geodesic(v, w); err == nil && g.First != nil {
			l.slices = append(l.slices, [2]*big.Int{g.First, g.Last})
		}
	}
	lit := make([]bool, len(m.Shapes))
	for i, s := range m.Shapes {
		lit[i] = l.exact[s.Ref] || s.Kind == shape.Face && l.inSlice(s.Owner) || l.within(s.Ref)
	}
	return lit
}

// A light is what a selection lights.
type light struct {
	f        geom.Fraction
	exact    map[shape.Ref]bool
	vertices []geom.Vertex // that are selected on their own
	spans    []ref.Object  // edges and faces, which light their parts
	slices   [][2]*big.Int // of steps
}

func (l *light) add(r shape.Ref) {
	o, err := ref.Read(r, l.f)
	if err != nil {
		return
	}
	l.exact[o.Name] = true
	switch o.Kind {
	case ref.Vertex:
		l.vertices = append(l.vertices, o.Vertices[0])
	case ref.Edge, ref.Face, ref.Pair:
		l.spans = append(l.spans, o)
		for _, v := range o.Vertices {
			l.exact[ref.New(ref.Vertex, ref.Token(v))] = true
		}
	case ref.Simplex:
		l.slices = append(l.slices, [2]*big.Int{o.Vertices[0].Step, o.Vertices[1].Step})
		l.exact[ref.New(ref.Vertex, ref.Token(o.Vertices[1]))] = true
	case ref.Sine: // and the opposite mast's segment that it is dual to
		p := l.f.Polyhedron(geom.Part{From: o.Element + 1, To: facts.NextFace(l.f, o.Sail, o.Element)})
		for _, segment := range p.Mast(o.Sail) {
			l.add(ref.Of(p, segment...))
		}
	}
}

func step(word string) *big.Int {
	n, _ := new(big.Int).SetString(word[1:], 10)
	if word[0] == 'e' {
		n.SetInt64(0)
	}
	return n
}

// inSlice reports whether a simplex has a step in a lit slice.
func (l *light) inSlice(owner shape.Ref) bool {
	if owner == "" || len(l.slices) == 0 {
		return false
	}
	_, words := ref.Split(owner)
	return slices.ContainsFunc(l.slices, func(s [2]*big.Int) bool {
		return step(words[0]).Cmp(s[1]) <= 0 && step(words[1]).Cmp(s[0]) >= 0
	})
}

// within reports whether an edge or face is a part of a lit one, or has one as a
// part: views cut elements differently.
func (l *light) within(r shape.Ref) bool {
	if len(l.spans) == 0 {
		return false
	}
	if kind, _ := ref.Split(r); kind != ref.Edge && kind != ref.Face {
		return false
	}
	o, err := ref.Read(r, l.f)
	return err == nil && slices.ContainsFunc(l.spans, func(span ref.Object) bool {
		return span.Kind == o.Kind && (covers(span.Vertices, o.Vertices) || covers(o.Vertices, span.Vertices))
	})
}

// covers reports whether each vertex of a part lies between two of the whole's on one mast.
func covers(whole, part []geom.Vertex) bool {
	return !slices.ContainsFunc(part, func(v geom.Vertex) bool {
		below, above := false, false
		for _, w := range whole {
			below = below || w.Mast == v.Mast && w.Step.Cmp(v.Step) <= 0
			above = above || w.Mast == v.Mast && w.Step.Cmp(v.Step) >= 0
		}
		return !below || !above
	})
}
