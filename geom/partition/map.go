// Package partition walks the Farey partition and the divergence set, or the partition
// of another algorithm, as they are seen through a window, at any magnification.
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
	"farey/geom/internal/linear"
)

// A Point is a place on the page, from the window's centre, with y up.
type Point struct{ X, Y float64 }

// A Window says what part of the plane is seen.
type Window struct {
	// Affine chooses the chart z=1. The default is x+y+z=1, an equilateral
	// triangle with (1,0,0) at the left, (0,1,0) at the right and (0,0,1) on top.
	Affine bool
	// Opened is the cell that is shown, and its algorithm is the partition's. The
	// vertices of its yard take the places of the standard basis. The zero value is
	// the whole of Meester's partition.
	Opened geom.Cell
	// Cell, if it has elements, opens a cell of Meester's by its fraction instead.
	// Its drops are ignored.
	Cell geom.Fraction
	// Center is the direction in the middle. If it is nil or outside that yard,
	// the whole is centred.
	Center geom.Vector
	// Scale is the length on the page of the triangle's side, or of 2 in the chart z=1.
	// It is at least 1.
	Scale *big.Float
	// Widening, if not nil, is three integers a, b, c with a > 0 and ac > b². The chart is
	// then seen under the matrix with the rows (a, b) and (b, c), scaled to determinant 1.
	Widening      geom.Vector
	Width, Height float64 // positive, and less than a million together
}

// A Map is a window made ready for use.
type Map struct {
	half  Point
	frame []geom.Vector // the window's sides, as forms on the page

	opened  geom.Cell
	cell    geom.Fraction // the opened cell's moves
	corners []geom.Vector // its corners, in its basis
	bounds  []geom.Vector // forms on that basis that are not negative in it

	basis   matrix   // columns: the vertices of its yard
	inverse matrix   // rows: coordinates in that basis
	forms   matrix   // rows: those coordinates at the page point (1, x, y), up to one positive factor
	page    matrix   // rows: the inverse of forms, up to one positive factor
	unit    *big.Int // page[0] on a vector of height 1 in the chart
	// ratioBits bounds the binary logarithm of the ratio between the widening's two magnifications.
	ratioBits int
}

// fixed is the number of binary places kept of a length on the page.
const fixed = 24

func fix(x float64) *big.Int { return big.NewInt(int64(math.Round(x * (1 << fixed)))) }

// Map prepares the window. The error says which of its fields is out of range.
func (w Window) Map() (*Map, error) {
	if err := w.check(); err != nil {
		return nil, err
	}
	m := &Map{half: Point{w.Width / 2, w.Height / 2}, opened: w.Opened}
	m.frame = boxSides(Point{}, m.half)
	if err := m.open(w.Cell); err != nil {
		return nil, err
	}
	m.place(w)
	return m, nil
}

func (w Window) check() error {
	hasScale := w.Scale != nil && !w.Scale.IsInf() && w.Scale.Cmp(big.NewFloat(1)) >= 0
	hasSize := w.Width > 0 && w.Height > 0 && w.Width+w.Height < 1e6
	hasCell := len(w.Cell.Elements) > 0
	switch {
	case !hasScale || !hasSize:
		return errors.New("the window needs a scale of at least 1, and a size between 0 and a million")
	case w.Widening != nil && (len(w.Widening) != 3 || w.Widening[0].Sign() <= 0 || determinant(w.Widening).Sign() <= 0):
		return errors.New("the window's widening needs three integers a, b, c with a > 0 and ac > b²")
	case hasCell && w.Cell.Dim != 3 || w.Center != nil && len(w.Center) != 3:
		return errors.New("the partition is three-dimensional, so its centre and cell must be too")
	case hasCell && (len(w.Opened.Runs) > 0 || !w.Opened.Algorithm.CellsAreYards() || !w.Cell.Algorithm.CellsAreYards()):
		return errors.New("the window's Cell is for Meester's algorithm alone, and not beside Opened; use Opened")
	}
	return nil
}

// open finds the yard and the sides of the opened cell, which is given by a fraction
// of Meester's if that has elements.
func (m *Map) open(cell geom.Fraction) error {
	m.cell = m.opened.Fraction()
	for _, e := range cell.Elements {
		m.cell.Elements = append(m.cell.Elements, geom.Element{Mast: e.Mast, Count: e.Count})
	}
	m.basis = matrix(m.cell.Basis(len(m.cell.Elements)))
	m.inverse = m.basis.adjugate()
	whole := identity()
	m.corners = whole[:]
	if !m.opened.Algorithm.CellsAreYards() {
		m.corners = m.opened.Remainders()
	}
	if m.corners == nil {
		return errors.New("the opened cell is empty")
	}
	for i, corner := range m.corners {
		m.bounds = append(m.bounds, linear.Cross(corner, m.corners[(i+1)%len(m.corners)]))
	}
	return nil
}

// place works out the linear map between the page and the opened cell's basis.
func (m *Map) place(w Window) {
	const slope = 9686330 // 2^fixed/√3
	center := geom.NewVector(1, 1, 2)
	level := geom.NewVector(1, 1, 1) // the form that is 1 on the chart
	right, up := geom.NewVector(-1<<fixed, 1<<fixed, 0), geom.NewVector(-slope, -slope, 2*slope)
	if w.Affine {
		center = geom.NewVector(1, 1, 1)
		level = geom.NewVector(0, 0, 1)
		right, up = geom.NewVector(2<<fixed, 0, 0), geom.NewVector(0, 2<<fixed, 0)
	}
	magnification := new(big.Float).SetMantExp(w.Scale, fixed)
	bits := magnification.MantExp(nil) // of the greatest magnification
	if w.Widening != nil {             // the page's axes are the columns of its inverse
		a, b, c := w.Widening[0], new(big.Int).Neg(w.Widening[1]), w.Widening[2]
		right, up = linear.AddMultiple(linear.Scaled(c, right), b, up), linear.AddMultiple(linear.Scaled(b, right), a, up)
		root := new(big.Float).SetPrec(64).SetInt(determinant(w.Widening))
		magnification.SetPrec(64).Mul(magnification, root.Sqrt(root))
		m.ratioBits = 2 * (linear.BitLen(w.Widening) + 2 - root.MantExp(nil))
		bits += m.ratioBits / 2
	}
	scale, _ := magnification.Int(nil)
	if w.Center != nil {
		if c := m.inverse.apply(w.Center); !slices.ContainsFunc(c, negative) && linear.Dot(c, level).Sign() > 0 {
			center = shortened(c, bits+linear.BitLen(c)-linear.Dot(c, level).BitLen()+24)
		}
	}
	height := linear.Dot(center, level)
	columns := matrix{linear.Scaled(scale, center), linear.Scaled(height, right), linear.Scaled(height, up)}
	m.forms = columns.transposed()
	m.page = columns.adjugate()
	for i, row := range m.page { // the common factor would only slow things down
		for j, x := range row {
			m.page[i][j] = x.Quo(x, height)
		}
	}
	m.unit = m.page[0][2]
}

// determinant returns that of the symmetric matrix with the entries a, b, c.
func determinant(entries geom.Vector) *big.Int {
	a, b, c := entries[0], entries[1], entries[2]
	return linear.Determinant(geom.Vector{a, b}, geom.Vector{b, c})
}

// Corners returns the corners of the opened cell, counter-clockwise.
func (m *Map) Corners() (corners []geom.Vector) {
	for _, v := range m.corners {
		corners = append(corners, m.basis.transposed().apply(v))
	}
	return corners
}

// LogShare returns the decimal logarithm of the opened cell's share of the triangle x+y+z=1.
func (m *Map) LogShare() float64 {
	size := measure{shape: newShape(m.corners)}
	for i, vertex := range m.basis {
		size.heights[i] = logarithm(vertex.Height())
	}
	return size.logArea() / math.Ln10
}

// At returns the direction at a point of the page. Outside the triangle it has
// a negative coordinate in the cell's basis.
func (m *Map) At(p Point) geom.Vector { return m.basis.transposed().apply(m.local(p)) }

func (m *Map) local(p Point) geom.Vector {
	return m.forms.apply(geom.Vector{fix(1), fix(p.X), fix(p.Y)})
}

// Contains reports whether a point of the page is inside the opened cell.
func (m *Map) Contains(p Point) bool {
	v := m.local(p)
	return !slices.ContainsFunc(m.bounds, func(bound geom.Vector) bool { return negative(linear.Dot(bound, v)) })
}

// Nearest returns a short vector for the point of the triangle at or near p. It
// is within a thousandth of a unit of the page.
func (m *Map) Nearest(p Point) geom.Vector {
	v := m.local(p)
	for _, x := range v {
		if negative(x) {
			x.SetInt64(0)
		}
	}
	steps := max(linear.BitLen(m.forms.transposed()[1]), linear.BitLen(m.forms.transposed()[2])) + fixed
	v, _ = shortened(v, linear.BitLen(v)-steps+m.ratioBits+14).Primitive()
	return m.basis.transposed().apply(v)
}
