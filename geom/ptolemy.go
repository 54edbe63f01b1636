package geom

import (
	"errors"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
)

// A Triangle is one of the two boundary triangles that a solid step makes in
// three dimensions. It has the step's old and new vertex, and a third on the next
// mast if it is left, or on the mast before if it is right.
type Triangle struct {
	Step *big.Int
	Left bool
}

// A Ptolemy is the Ptolemy matrix of two triangles.
type Ptolemy struct {
	// Rows belong to the earlier triangle's old, new and third vertex. Columns
	// are the later one's new, third and old vertex if it is left, and its new,
	// old and third if it is right.
	Rows        [3]Vector
	Determinant *big.Int
	// Exception says why the Ptolemy theorem is silent on this pair. If it is
	// empty, the determinant is 1 for a right earlier triangle and 0 for a left.
	Exception string
	// The new vertex's row is read from the triangle's own step, as the paper's proof
	// does. The frieze reads it from the step that replaces that vertex. TableRows and
	// TableDeterminant have the frieze's row instead; the theorem does not hold for them.
	TableRows        [3]Vector
	TableDeterminant *big.Int
}

// The exceptions to the Ptolemy theorem.
const (
	zeroBetween = "a zero element lies between the triangles"
	onNest      = "the later triangle has a vertex of the nest"
)

// Ptolemy returns the matrix of two triangles, given in either order. Their steps must
// not be nil. The error says why they have none.
func (f Fraction) Ptolemy(v, w Triangle) (*Ptolemy, error) {
	if err := f.Algorithm.MeesterOnly("the Ptolemy relation"); err != nil {
		return nil, err
	}
	if v.Step.Cmp(w.Step) > 0 {
		v, w = w, v
	}
	f = f.Solid()
	if f.Dim != 3 || v.Step.Sign() <= 0 || w.Step.Cmp(f.Steps()) > 0 {
		return nil, errors.New("both triangles must be sides of the three-dimensional stage")
	}
	later := f.corners(w)
	var p Ptolemy
	for i, row := range f.corners(v) {
		leaves := f.leaves(row)
		for _, column := range asColumns(later, w.Left) {
			if leaves == nil || leaves.Cmp(column.Step) > 0 {
				return nil, errors.New("the triangles are too close: " +
					"a tetrahedron must lie between each vertex of one and each vertex of the other")
			}
			entry := f.continuant(row.Mast, new(big.Int).Sub(leaves, one), column.Step)
			p.TableRows[i] = append(p.TableRows[i], entry)
			if i == 1 { // K(a₁−1, a₂, …)
				entry = f.continuant(row.Mast, v.Step, column.Step)
			}
			p.Rows[i] = append(p.Rows[i], entry)
		}
	}
	p.Determinant = linear.Determinant(p.Rows[0], p.Rows[1], p.Rows[2])
	p.TableDeterminant = linear.Determinant(p.TableRows[0], p.TableRows[1], p.TableRows[2])
	first, _ := f.Locate(v.Step)
	last, _ := f.Locate(w.Step)
	switch {
	case slices.ContainsFunc(f.Elements[first:last], func(e Element) bool { return e.Count.Sign() == 0 }):
		p.Exception = zeroBetween
	case slices.ContainsFunc(later[:], func(x Vertex) bool { return f.leaves(x) == nil }):
		p.Exception = onNest
	}
	return &p, nil
}

// asColumns puts the later triangle's old, new and third vertex in the order of the columns.
func asColumns[T any](corners [3]T, left bool) [3]T {
	if left {
		return [3]T{corners[1], corners[2], corners[0]}
	}
	return [3]T{corners[1], corners[0], corners[2]}
}

// thirdMast returns the mast of a triangle's third vertex, given that of the other two.
func thirdMast(mast int, left bool) int {
	if left {
		return mast%3 + 1
	}
	return (mast+1)%3 + 1
}

// corners returns a triangle's old, new and third vertex, by Mast and Step alone.
func (f Fraction) corners(t Triangle) [3]Vertex {
	k, _ := f.Locate(t.Step)
	mast := f.Elements[k-1].Mast
	third := thirdMast(mast, t.Left)
	made := zeroVector(3) // the step that made each mast's newest vertex
	step := new(big.Int)
	for _, e := range f.Truncate(new(big.Int).Sub(t.Step, one)).Elements {
		if e.Count.Sign() > 0 {
			made[e.Mast-1].Set(step.Add(step, e.Count))
		}
	}
	return [3]Vertex{{Mast: mast, Step: made[mast-1]}, {Mast: mast, Step: t.Step}, {Mast: third, Step: made[third-1]}}
}
