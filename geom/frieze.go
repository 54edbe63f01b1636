package geom

import (
	"fmt"
	"math/big"
	"slices"

	"farey/geom/advice"
)

// Continuant returns the three-dimensional Farey continuant K(x₁,…,xₙ), for any
// integers. With none it is 1.
func Continuant(x ...*big.Int) *big.Int {
	a, b, c := new(big.Int), new(big.Int), big.NewInt(1)
	for _, n := range x {
		next := new(big.Int).Add(b, c)
		next.Mul(next, n)
		a, b, c = b, c, next.Add(next, a)
	}
	return c
}

// A Frieze is the table of λ-lengths between the vertices of a polyhedron's solid
// stage, in two or three dimensions. In two it holds the Conway–Coxeter frieze.
type Frieze struct {
	Vertices []Vertex // the deck by mast, then in the order of the steps
	Lambda   []Vector // symmetric, with zeros on the diagonal
}

// maxFrieze bounds the vertices of a table, whose size grows as their cube.
const maxFrieze = 600

// Solid returns the stage in which all masts live. It is f itself, or incomplete.
func (f Fraction) Solid() Fraction {
	k := slices.IndexFunc(f.Elements, func(e Element) bool { return len(e.Drops) > 0 }) + 1
	if len(f.Absent) > 0 {
		k = 0
	} else if k == 0 || k == len(f.Elements) {
		return f
	}
	f.Elements = f.Elements[:k:k]
	f.Complete = false
	return f
}

// checkLambda says why a fraction has no λ-lengths, if it has none.
func (f Fraction) checkLambda() error {
	if f.Dim > 3 {
		return fmt.Errorf("λ-lengths and friezes are defined in two and three dimensions, not in %d", f.Dim)
	}
	return f.Algorithm.MeesterOnly("the frieze of λ-lengths")
}

// unitSteps returns the elements from..to of the solid stage, cut into single steps.
// 0 stands for either end.
func (f Fraction) unitSteps(from, to int) (*Polyhedron, error) {
	if err := f.checkLambda(); err != nil {
		return nil, err
	}
	f = f.Solid()
	if to <= 0 || to > len(f.Elements) {
		to = len(f.Elements)
	}
	size := new(big.Int).Sub(f.StepsTo(to), f.StepsTo(min(max(from-1, 0), to)))
	size.Add(size, big.NewInt(int64(f.Dim)))
	if size.Cmp(big.NewInt(maxFrieze)) > 0 {
		return nil, advice.Errorf("the frieze would have %s vertices, and a table holds at most %d",
			brief(size.String()), maxFrieze).Try(advice.Choose("range", "choose fewer or shorter elements"))
	}
	return f.Polyhedron(Part{From: from, To: to, Split: maxFrieze}), nil
}

// Frieze returns the table for the elements from..to of the solid stage, where 0
// stands for either end, and a bound beyond an end is taken as that end. It refuses more
// than 600 vertices, more than three dimensions, and any algorithm but Meester's.
func (f Fraction) Frieze(from, to int) (*Frieze, error) {
	p, err := f.unitSteps(from, to)
	if err != nil {
		return nil, err
	}
	return &Frieze{Vertices: p.Vertices, Lambda: lambdaTable(p)}, nil
}

func lambdaTable(p *Polyhedron) []Vector {
	table := make([]Vector, len(p.Vertices))
	for i := range table {
		table[i] = slices.Repeat(Vector{big.NewInt(1)}, len(p.Vertices))
		table[i][i] = new(big.Int)
	}
	for i, first := range p.Simplices {
		for k, value := range continuants(p, first.Mast, i) {
			apex := p.Simplices[i+k].Apex
			table[first.Old()][apex] = value
			table[apex][first.Old()] = value
		}
	}
	return table
}

// continuants returns those of the steps from one simplex to each later one, counted from a mast.
func continuants(p *Polyhedron, mast, first int) (all Vector) {
	values := seed(p.Dim, mast)
	for _, s := range p.Simplices[first:] {
		values[s.Mast-1] = values.Height()
		all = append(all, values[s.Mast-1])
	}
	return all
}

// seed returns the values on a yard from which Farey summation yields the
// continuants counted from a mast: 1 on the mast before it, and 0 elsewhere.
func seed(dim, mast int) Vector {
	values := zeroVector(dim)
	values[(mast+dim-2)%dim].SetInt64(1)
	return values
}

// continuant returns the continuant of the steps after..through, counted from a
// mast; the first of those steps is left out.
func (f Fraction) continuant(mast int, after, through *big.Int) *big.Int {
	slice := f.Truncate(through).rest(after)
	return slice.Pennant()[(mast+f.Dim-2)%f.Dim]
}

// leaves returns the step at which v is replaced, or nil if it never is.
func (f Fraction) leaves(v Vertex) *big.Int {
	step := new(big.Int).Set(v.Step)
	for _, e := range f.rest(v.Step).Elements {
		if e.Mast == v.Mast && e.Count.Sign() > 0 {
			return step.Add(step, one)
		}
		step.Add(step, e.Count)
	}
	return nil
}

// A Geodesic is the smallest slice of a polyhedron that holds two vertices.
type Geodesic struct {
	First, Last *big.Int   // its steps; both nil if the vertices lie in one yard
	Counts      []*big.Int // those steps in exponential form, counted from the first one's mast
	Lambda      *big.Int
}

// Geodesic returns the slice between two vertices of the solid stage, in two or
// three dimensions, and their λ-length. It reads only their Mast and Step, which must
// not be nil. The error says why there is none.
func (f Fraction) Geodesic(v, w Vertex) (Geodesic, error) {
	if v.Step.Cmp(w.Step) > 0 {
		v, w = w, v
	}
	f = f.Solid()
	if err := f.checkLambda(); err != nil {
		return Geodesic{}, err
	}
	switch {
	case v.Step.Sign() < 0 || min(v.Mast, w.Mast) < 1 || max(v.Mast, w.Mast) > f.Dim:
		return Geodesic{}, fmt.Errorf("a vertex needs a step from 0 up, and a mast from 1 to %d", f.Dim)
	case w.Step.Cmp(f.Steps()) > 0:
		return Geodesic{}, fmt.Errorf("λ-lengths are defined only before the dimension drops")
	case v.Mast == w.Mast && v.Step.Cmp(w.Step) == 0:
		return Geodesic{Lambda: new(big.Int)}, nil
	}
	first := f.leaves(v)
	if first == nil || first.Cmp(w.Step) > 0 {
		return Geodesic{Lambda: big.NewInt(1)}, nil
	}
	before := new(big.Int).Sub(first, one)
	g := Geodesic{First: first, Last: w.Step, Lambda: f.continuant(v.Mast, before, w.Step)}
	for _, e := range f.Truncate(w.Step).rest(before).Elements {
		if len(g.Counts) > 0 || e.Count.Sign() > 0 {
			g.Counts = append(g.Counts, e.Count)
		}
	}
	return g, nil
}
