package geom

import (
	"errors"
	"math/big"

	"farey/geom/internal/linear"
)

// A PtolemyMap holds the Ptolemy determinants of all pairs of some side triangles.
type PtolemyMap struct {
	// Polyhedron has the steps that the triangles belong to, one simplex each.
	Polyhedron *Polyhedron
	// Sides has each step's left triangle and then its right one.
	Sides []Side
	// Pairs[i][j] is for the earlier side i and the later side j. It is nil if they have no matrix.
	Pairs [][]*PtolemyPair
}

// A Side is a triangle with its old, new and third vertex, as indices into a polyhedron's.
type Side struct {
	Triangle
	Corners [3]int
}

// A PtolemyPair is a [Ptolemy] without its matrices.
type PtolemyPair struct {
	Determinant, TableDeterminant *big.Int
	Exception                     string
}

// PtolemyMap returns the map for the elements from..to of the solid stage, in three
// dimensions. Its bounds and limits are those of [Fraction.Frieze].
func (f Fraction) PtolemyMap(from, to int) (*PtolemyMap, error) {
	if err := f.Algorithm.MeesterOnly("the Ptolemy relation"); err != nil {
		return nil, err
	}
	if f.Dim != 3 {
		return nil, errors.New("the map of Ptolemy determinants is defined in three dimensions")
	}
	p, err := f.unitSteps(from, to)
	if err != nil {
		return nil, err
	}
	m := &PtolemyMap{Polyhedron: p}
	for _, s := range p.Simplices {
		for _, left := range []bool{true, false} {
			third := s.Base.Vertices[thirdMast(s.Mast, left)-1]
			m.Sides = append(m.Sides, Side{Triangle{p.Vertices[s.Apex].Step, left}, [3]int{s.Old(), s.Apex, third}})
		}
	}
	t := newPairTable(f.Solid(), p)
	for i, v := range m.Sides {
		own := continuants(p, p.Simplices[i/2].Mast, i/2+1)
		m.Pairs = append(m.Pairs, make([]*PtolemyPair, len(m.Sides)))
		for j := i + 1; j < len(m.Sides); j++ {
			m.Pairs[i][j] = t.pair(v, m.Sides[j], own)
		}
	}
	return m, nil
}

// A pairTable has what the pairs of a map share. Its lists go by vertex.
type pairTable struct {
	lambda   []Vector
	replaced []int  // the vertex that takes its place, or one past the last
	onNest   []bool // nothing ever takes its place
	zeros    []int  // the number of zero elements before it
}

func newPairTable(f Fraction, p *Polyhedron) pairTable {
	n := len(p.Vertices)
	t := pairTable{lambdaTable(p), make([]int, n), make([]bool, n), make([]int, n)}
	for i := range t.replaced {
		t.replaced[i] = n
	}
	for _, s := range p.Simplices {
		t.replaced[s.Old()] = s.Apex
		before := p.Vertices[s.Apex-1].Element
		t.zeros[s.Apex] = t.zeros[s.Apex-1] + max(s.Element-before-1, 0)
	}
	for i, v := range p.Vertices {
		t.onNest[i] = t.replaced[i] == n && f.leaves(v) == nil
	}
	return t
}

// pair works out two sides, given the continuants from the step after the earlier one's.
func (t pairTable) pair(v, w Side, own Vector) *PtolemyPair {
	columns := asColumns(w.Corners, w.Left)
	for _, row := range v.Corners {
		if t.replaced[row] > min(columns[0], columns[1], columns[2]) {
			return nil
		}
	}
	var rows [3]Vector
	var middle Vector
	for _, column := range columns {
		for i, row := range v.Corners {
			rows[i] = append(rows[i], t.lambda[row][column])
		}
		middle = append(middle, own[column-v.Corners[1]-1])
	}
	pair := &PtolemyPair{
		Determinant:      linear.Determinant(rows[0], middle, rows[2]),
		TableDeterminant: linear.Determinant(rows[0], rows[1], rows[2]),
	}
	switch {
	case t.zeros[w.Corners[1]] > t.zeros[v.Corners[1]]:
		pair.Exception = zeroBetween
	case t.onNest[columns[0]] || t.onNest[columns[1]] || t.onNest[columns[2]]:
		pair.Exception = onNest
	}
	return pair
}
