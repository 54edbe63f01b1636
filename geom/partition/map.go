// Package partition walks the Farey partition and the divergence set as they are
// seen through a window, at any magnification.
//
// The window is an exact linear map from the page to the lattice, and a cell is
// three exact linear forms on the page. Floats appear only where a form is rounded
// to place a point, so the picture at 10¹⁰⁰ is as sharp as at 1.
package partition

import (
	"errors"
	"math"
	"math/big"
	"slices"

	"farey/geom"
)

// A Point is a place on the page, from the window's centre, with y up.
type Point struct{ X, Y float64 }

// A Window says what part of the plane is seen.
type Window struct {
	// Affine chooses the chart z=1. The default is x+y+z=1, an equilateral
	// triangle with (1,0,0) at the left, (0,1,0) at the right and (0,0,1) on top.
	Affine bool
	// Cell, if it has elements, is opened out: its vertices take the places of
	// the standard basis. Its drops are ignored.
	Cell geom.Fraction
	// Center is the direction in the middle. If it is nil or outside the cell,
	// the whole is centred.
	Center geom.Vector
	// Scale is the length on the page of the triangle's side, or of 2 in the chart z=1.
	Scale         *big.Float
	Width, Height float64
}

// A Map is a window made ready for use.
type Map struct {
	half    Point
	cell    geom.Fraction
	basis   matrix   // columns: the cell's vertices
	inverse matrix   // rows: coordinates in that basis
	forms   matrix   // rows: those coordinates at the page point (1, x, y), up to one positive factor
	page    matrix   // rows: the inverse of forms, up to one positive factor
	unit    *big.Int // page[0] on a vector of height 1 in the chart
}

// A matrix is three vectors, its rows or its columns.
type matrix [3]geom.Vector

func dot(a, b geom.Vector) *big.Int {
	sum, term := new(big.Int), new(big.Int)
	for i := range a {
		sum.Add(sum, term.Mul(a[i], b[i]))
	}
	return sum
}

func cross(a, b geom.Vector) geom.Vector {
	c := make(geom.Vector, 3)
	for i := range c {
		j, k := (i+1)%3, (i+2)%3
		c[i] = new(big.Int).Mul(a[j], b[k])
		c[i].Sub(c[i], new(big.Int).Mul(a[k], b[j]))
	}
	return c
}

func scaled(k *big.Int, v geom.Vector) geom.Vector {
	return geom.Vector{new(big.Int).Mul(k, v[0]), new(big.Int).Mul(k, v[1]), new(big.Int).Mul(k, v[2])}
}

func (m matrix) apply(v geom.Vector) geom.Vector {
	return geom.Vector{dot(m[0], v), dot(m[1], v), dot(m[2], v)}
}

func (m matrix) transposed() (t matrix) {
	for i := range t {
		t[i] = geom.Vector{m[0][i], m[1][i], m[2][i]}
	}
	return t
}

// adjugate returns the rows of the inverse of the matrix with columns m, times its determinant.
func (m matrix) adjugate() matrix {
	return matrix{cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])}
}

func (m matrix) bitLen() int { return max(bitLen(m[0]), bitLen(m[1]), bitLen(m[2])) }

func bitLen(v geom.Vector) int { return max(v[0].BitLen(), v[1].BitLen(), v[2].BitLen()) }

// shortened returns nearly the same direction in at most the given bits.
func shortened(v geom.Vector, bits int) geom.Vector {
	extra := uint(max(0, bitLen(v)-bits))
	return geom.Vector{new(big.Int).Rsh(v[0], extra), new(big.Int).Rsh(v[1], extra), new(big.Int).Rsh(v[2], extra)}
}

func negative(x *big.Int) bool { return x.Sign() < 0 }

// fixed is the number of binary places kept of a length on the page.
const fixed = 24

func fix(x float64) *big.Int { return big.NewInt(int64(math.Round(x * (1 << fixed)))) }

// Map prepares the window.
func (w Window) Map() (*Map, error) {
	if w.Scale == nil || w.Scale.IsInf() || w.Scale.Cmp(big.NewFloat(1)) < 0 || !(w.Width > 0 && w.Height > 0 && w.Width+w.Height < 1e6) {
		return nil, errors.New("the window needs a scale of at least 1, and a size between 0 and a million")
	}
	if len(w.Cell.Elements) > 0 && w.Cell.Dim != 3 || w.Center != nil && len(w.Center) != 3 {
		return nil, errors.New("the partition is three-dimensional, so its centre and cell must be too")
	}
	m := &Map{half: Point{w.Width / 2, w.Height / 2}, cell: geom.Fraction{Dim: 3}}
	for _, e := range w.Cell.Elements {
		m.cell.Elements = append(m.cell.Elements, geom.Element{Mast: e.Mast, Count: e.Count})
	}
	m.basis = matrix(m.cell.Basis(len(m.cell.Elements)))
	m.inverse = m.basis.adjugate()

	const slope = 9686330 // 2^fixed/√3
	center, level := geom.NewVector(1, 1, 2), geom.NewVector(1, 1, 1)
	right, up := geom.NewVector(-1<<fixed, 1<<fixed, 0), geom.NewVector(-slope, -slope, 2*slope)
	if w.Affine {
		center, level = geom.NewVector(1, 1, 1), geom.NewVector(0, 0, 1)
		right, up = geom.NewVector(2<<fixed, 0, 0), geom.NewVector(0, 2<<fixed, 0)
	}
	scale, _ := new(big.Float).SetMantExp(w.Scale, fixed).Int(nil)
	if w.Center != nil {
		if c := m.inverse.apply(w.Center); !slices.ContainsFunc(c, negative) && dot(c, level).Sign() > 0 {
			center = shortened(c, scale.BitLen()+bitLen(c)-dot(c, level).BitLen()+24)
		}
	}
	height := dot(center, level)
	columns := matrix{scaled(scale, center), scaled(height, right), scaled(height, up)}
	m.forms, m.page = columns.transposed(), columns.adjugate()
	for i, row := range m.page { // the common factor would only slow things down
		for j, x := range row {
			m.page[i][j] = x.Quo(x, height)
		}
	}
	m.unit = m.page[0][2]
	return m, nil
}

// At returns the direction at a point of the page. Outside the triangle it has
// a negative coordinate in the cell's basis.
func (m *Map) At(p Point) geom.Vector { return m.basis.transposed().apply(m.local(p)) }

func (m *Map) local(p Point) geom.Vector {
	return m.forms.apply(geom.Vector{fix(1), fix(p.X), fix(p.Y)})
}

// Contains reports whether a point of the page is inside the triangle.
func (m *Map) Contains(p Point) bool { return !slices.ContainsFunc(m.local(p), negative) }

// Nearest returns a short vector for the point of the triangle at or near p. It
// is within a thousandth of a unit of the page.
func (m *Map) Nearest(p Point) geom.Vector {
	v := m.local(p)
	for _, x := range v {
		if negative(x) {
			x.SetInt64(0)
		}
	}
	steps := max(bitLen(m.forms.transposed()[1]), bitLen(m.forms.transposed()[2])) + fixed
	v, _ = shortened(v, bitLen(v)-steps+14).Primitive()
	return m.basis.transposed().apply(v)
}

// Clip returns the visible part of a point, a segment or a convex polygon.
func (m *Map) Clip(vertices ...geom.Vector) []Point {
	var shape []geom.Vector
	for _, v := range vertices {
		shape = append(shape, m.inverse.apply(v))
	}
	bits := 2*max(bitLen(m.forms[0]), bitLen(m.forms[1]), bitLen(m.forms[2])) + 64
	for _, side := range m.sides(Point{}, m.half) {
		shape = cut(shape, side, len(vertices) > 2, bits)
	}
	var points []Point
	for _, v := range shape {
		h := shortened(m.page.apply(v), 512)
		w, _ := h[0].Float64()
		x, _ := h[1].Float64()
		y, _ := h[2].Float64()
		if w <= 0 {
			return nil
		}
		points = append(points, Point{x / w, y / w})
	}
	if len(points) < min(len(vertices), 3) {
		return nil
	}
	return points
}

// sides returns the forms, in the cell's basis, that are not negative on the part
// of the triangle inside a box.
func (m *Map) sides(center, half Point) []geom.Vector {
	form := func(w, x, y float64) geom.Vector {
		return m.page.transposed().apply(geom.Vector{fix(w), fix(x), fix(y)})
	}
	return []geom.Vector{
		geom.NewVector(1, 0, 0), geom.NewVector(0, 1, 0), geom.NewVector(0, 0, 1),
		form(half.X+center.X, -1, 0), form(half.X-center.X, 1, 0), form(half.Y+center.Y, 0, -1), form(half.Y-center.Y, 0, 1),
	}
}

// cut keeps the part of a chain of directions on which a form is not negative.
func cut(chain []geom.Vector, form geom.Vector, closed bool, bits int) (kept []geom.Vector) {
	for i, a := range chain {
		b := chain[(i+1)%len(chain)]
		da, db := dot(form, a), dot(form, b)
		if !negative(da) {
			kept = append(kept, a)
		}
		if da.Sign()*db.Sign() < 0 && (closed || i+1 < len(chain)) {
			kept = append(kept, shortened(scaled(db.Abs(db), a).Add(scaled(da.Abs(da), b)), bits))
		}
	}
	return kept
}
