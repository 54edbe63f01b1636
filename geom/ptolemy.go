package geom

import (
	"errors"
	"math/big"
	"slices"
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
}

// Ptolemy returns the matrix of two triangles, given in either order. The error
// says why they have none.
func (f Fraction) Ptolemy(v, w Triangle) (*Ptolemy, error) {
	if v.Step.Cmp(w.Step) > 0 {
		v, w = w, v
	}
	f = f.Solid()
	if f.Dim != 3 || v.Step.Sign() <= 0 || w.Step.Cmp(f.Steps()) > 0 {
		return nil, errors.New("both triangles must be sides of the three-dimensional stage")
	}
	rows, later := f.corners(v), f.corners(w)
	columns := [3]Vertex{later[1], later[0], later[2]}
	if w.Left {
		columns = [3]Vertex{later[1], later[2], later[0]}
	}
	var p Ptolemy
	for i, row := range rows {
		leaves := f.leaves(row)
		for _, column := range columns {
			if leaves == nil || leaves.Cmp(column.Step) > 0 {
				return nil, errors.New("the triangles are too close: a tetrahedron must lie between each vertex of one and each vertex of the other")
			}
			after := new(big.Int).Sub(leaves, one)
			if i == 1 { // K(a₁−1, a₂, …), read from the triangle's own step
				after = v.Step
			}
			p.Rows[i] = append(p.Rows[i], f.continuant(row.Mast, after, column.Step))
		}
	}
	p.Determinant = determinant(p.Rows[0], p.Rows[1], p.Rows[2])
	first, _ := f.Locate(v.Step)
	last, _ := f.Locate(w.Step)
	switch {
	case slices.ContainsFunc(f.Elements[first:last], func(e Element) bool { return e.Count.Sign() == 0 }):
		p.Exception = "a zero element lies between the triangles"
	case slices.ContainsFunc(later[:], func(x Vertex) bool { return f.leaves(x) == nil }):
		p.Exception = "the later triangle has a vertex of the nest"
	}
	return &p, nil
}

// corners returns a triangle's old, new and third vertex, by Mast and Step alone.
func (f Fraction) corners(t Triangle) [3]Vertex {
	k, _ := f.Locate(t.Step)
	mast := f.Elements[k-1].Mast
	third := (mast+1)%3 + 1
	if t.Left {
		third = mast%3 + 1
	}
	made, step := zeroVector(3), new(big.Int)
	for _, e := range f.Truncate(new(big.Int).Sub(t.Step, one)).Elements {
		if e.Count.Sign() > 0 {
			made[e.Mast-1].Set(step.Add(step, e.Count))
		}
	}
	return [3]Vertex{{Mast: mast, Step: made[mast-1]}, {Mast: mast, Step: t.Step}, {Mast: third, Step: made[third-1]}}
}

func determinant(a, b, c Vector) *big.Int {
	sum := new(big.Int)
	for i := range 3 {
		j, k := (i+1)%3, (i+2)%3
		minor := new(big.Int).Mul(b[j], c[k])
		minor.Sub(minor, new(big.Int).Mul(b[k], c[j]))
		sum.Add(sum, minor.Mul(minor, a[i]))
	}
	return sum
}
