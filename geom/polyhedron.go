package geom

import (
	"math/big"
	"slices"

	"farey/geom/internal/mastset"
)

// A Vertex is a vertex of a Farey polyhedron. Mast and Step identify it.
type Vertex struct {
	Point   Vector
	Mast    int
	Step    *big.Int // the step that made it; 0 on the deck
	Element int      // the element that made it; 0 on the deck
	// Index counts the principal vertices along the mast: 2 for A₂. It is −1
	// for a vertex inside an element.
	Index int
}

// A Yard is a face that the ray passes through.
type Yard struct {
	Vertices  []int    // by mast, into Polyhedron.Vertices; −1 for a dropped mast
	Step      *big.Int // the step that made it; 0 for the deck
	Principal bool
}

// A Simplex is a Farey simplex, or several of one element taken together.
type Simplex struct {
	Base    Yard
	Apex    int // the new vertex, which replaces the base's vertex on Mast
	Mast    int
	Element int
	Steps   *big.Int // how many Farey simplices it unites
	Takes   []int    // the masts whose vertices each step adds, rising
}

// A Polyhedron is a stretch of a Farey polyhedron: a chain of simplices, each
// standing on a face of the one before.
type Polyhedron struct {
	Dim       int
	Vertices  []Vertex // the first yard by mast, then one for each simplex
	Simplices []Simplex
	// Top is the yard after the last simplex. At the end of a complete fraction
	// it is the pennant alone, and the last simplex's base is the nest.
	Top Yard
}

// A Part chooses a stretch of a polyhedron. The zero value is the whole, with
// one division simplex for each positive element.
type Part struct {
	From, To int      // the first and last element; 0 for that end of the fraction
	Step     *big.Int // if not nil, stop after this step
	Split    int      // elements of at most this many steps are cut into their Farey simplices
}

// Polyhedron builds part of f's polyhedron by nose stretching. Bounds beyond the
// fraction's ends are taken as those ends.
func (f Fraction) Polyhedron(part Part) *Polyhedron {
	to := len(f.Elements)
	if part.To > 0 {
		to = min(to, part.To)
	}
	from := min(max(part.From-1, 0), to)
	b := startBuilder(f, from)
	for i := from; i < to; i++ {
		if !b.add(f.Elements[i], i+1, part) {
			break
		}
	}
	return b.Polyhedron
}

type builder struct {
	*Polyhedron
	basis []Vector
	alive mastset.Set
}

// startBuilder lays the yard that follows k elements.
func startBuilder(f Fraction, k int) builder {
	b := builder{&Polyhedron{Dim: f.Dim}, f.Basis(k), f.living(k)}
	tips := make([]Vertex, f.Dim)
	for i := range f.Elements[:k] {
		if e := &f.Elements[i]; e.Count.Sign() > 0 {
			tips[e.Mast-1].Element = i + 1
			tips[e.Mast-1].Index++
		}
	}
	b.Top = Yard{Vertices: slices.Repeat([]int{-1}, f.Dim), Step: f.StepsTo(k), Principal: true}
	for m, tip := range tips {
		if b.alive[m] {
			since := Fraction{Elements: f.Elements[tip.Element:k]}.Steps()
			tip.Step = since.Sub(b.Top.Step, since)
			tip.Point = b.basis[m]
			tip.Mast = m + 1
			b.Top.Vertices[m] = len(b.Vertices)
			b.Vertices = append(b.Vertices, tip)
		}
	}
	return b
}

// add builds one element, and reports whether the part goes on after it.
func (b builder) add(e Element, number int, part Part) bool {
	count := e.Count
	if part.Step != nil {
		if left := new(big.Int).Sub(part.Step, b.Top.Step); left.Cmp(count) < 0 {
			count = left
		}
	}
	if count.Sign() > 0 {
		index := b.Vertices[b.Top.Vertices[e.Mast-1]].Index + 1
		pieces, size := 1, count
		if e.Count.Cmp(big.NewInt(int64(part.Split))) <= 0 {
			pieces, size = int(count.Int64()), one
		}
		for range pieces {
			b.raise(Element{Mast: e.Mast, Count: size, Takes: e.taken(b.alive)}, number)
		}
		if count == e.Count {
			b.Vertices[len(b.Vertices)-1].Index = index
			b.Top.Principal = true
		}
	}
	if count != e.Count {
		return false
	}
	b.alive.Drop(e.Drops)
	for _, m := range e.Drops {
		b.Top.Vertices[m-1] = -1
	}
	return true
}

// raise puts one simplex on the top yard.
func (b builder) raise(e Element, number int) {
	stretch(b.basis, b.alive, e)
	apex := len(b.Vertices)
	step := new(big.Int).Add(b.Top.Step, e.Count)
	vertex := Vertex{Point: b.basis[e.Mast-1], Mast: e.Mast, Step: step, Element: number, Index: -1}
	simplex := Simplex{Base: b.Top, Apex: apex, Mast: e.Mast, Element: number, Steps: e.Count, Takes: e.Takes}
	b.Vertices = append(b.Vertices, vertex)
	b.Simplices = append(b.Simplices, simplex)
	b.Top = Yard{Vertices: slices.Clone(b.Top.Vertices), Step: step}
	b.Top.Vertices[e.Mast-1] = apex
}

// Living returns the yard's vertices without the dropped masts.
func (y Yard) Living() []int {
	return slices.DeleteFunc(slices.Clone(y.Vertices), func(v int) bool { return v < 0 })
}

// Old returns the vertex that the apex replaces.
func (s Simplex) Old() int { return s.Base.Vertices[s.Mast-1] }

// Side returns the face opposite the base's vertex on a mast: the base with the
// apex in that vertex's place, read cyclically from there. Side(s.Mast) is the
// next yard, and any other lies in that mast's sail. In three dimensions the
// triangles of a solid simplex run counter-clockwise seen from outside, and a flat
// simplex is its own side in the dropped mast's sail, with the matching turn.
// The result is nil unless the mast is from 1 to the dimension.
func (s Simplex) Side(mast int) []int {
	base := s.Base.Vertices
	if mast < 1 || mast > len(base) {
		return nil
	}
	side := []int{s.Apex}
	for k := range len(base) - 1 {
		if v := base[(mast+k)%len(base)]; v >= 0 {
			side = append(side, v)
		}
	}
	return side
}

// Yards returns the base of each simplex, and then the top.
func (p *Polyhedron) Yards() []Yard {
	yards := make([]Yard, 0, len(p.Simplices)+1)
	for _, s := range p.Simplices {
		yards = append(yards, s.Base)
	}
	return append(yards, p.Top)
}
