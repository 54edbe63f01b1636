// Package frame maps lattice points to the unit ball. A polyhedron is a needle in
// true coordinates, so the map is worked out on integers and rounded last.
package frame

import (
	"math"
	"math/big"
	"sync"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
)

// A Frame is an affine map from the lattice, in two or three dimensions, to space.
// It keeps orientation.
type Frame struct {
	axes [3]axis
	// after turns, moves and scales the rounded result.
	after mgl64.Mat4
	// before, if not nil, gives the rows of an integer map that comes first.
	before func() []geom.Vector
}

// An axis is the exact function (row·v + offset)/unit. It is zero if it has no row.
type axis struct {
	row    geom.Vector
	offset *big.Int
	unit   *big.Float
}

func float(x *big.Int) *big.Float { return new(big.Float).SetPrec(64).SetInt(x) }

// far bounds a coordinate, so that what is placed off the page stays finite.
const far = 1e100

// Place returns where a lattice point lies.
func (f *Frame) Place(v geom.Vector) mgl64.Vec3 { return f.PlaceShare(v, big.NewInt(1)) }

// InBasis returns the frame that places a point where f places its coordinates in
// a basis of determinant 1.
func (f *Frame) InBasis(basis []geom.Vector) *Frame {
	inverse := sync.OnceValue(func() []geom.Vector { return geom.Adjugate(basis) })
	return &Frame{axes: f.axes, after: f.after, before: inverse}
}

// PlaceShare returns where v/d lies. It is the one place where exact coordinates
// become floats.
func (f *Frame) PlaceShare(v geom.Vector, d *big.Int) mgl64.Vec3 {
	if f.before != nil {
		v = geom.Apply(f.before(), v)
	}
	var p mgl64.Vec3
	for i, a := range f.axes {
		if a.row != nil {
			n := geom.Dot(a.row, v)
			x := float(n.Add(n, new(big.Int).Mul(a.offset, d)))
			p[i], _ = x.Quo(x.Quo(x, a.unit), float(d)).Float64()
			p[i] = min(max(p[i], -far), far)
		}
	}
	return f.after.Mul4x1(p.Vec4(1)).Vec3()
}

// Along returns a vector with the direction that the frame gives to a lattice vector.
func (f *Frame) Along(v geom.Vector) mgl64.Vec3 {
	if f.before != nil {
		v = geom.Apply(f.before(), v)
	}
	parts := [3]*big.Float{new(big.Float), new(big.Float), new(big.Float)}
	exponent := math.MinInt32
	for i, a := range f.axes {
		if a.row != nil {
			parts[i].Quo(float(geom.Dot(a.row, v)), a.unit)
		}
		if parts[i].Sign() != 0 {
			exponent = max(exponent, parts[i].MantExp(nil))
		}
	}
	var d mgl64.Vec3
	for i, x := range parts {
		d[i], _ = x.SetMantExp(x, -exponent).Float64()
	}
	return f.after.Mat3().Mul3x1(d)
}

// PlaceAll places each point.
func (f *Frame) PlaceAll(points []geom.Vector) (at []mgl64.Vec3) {
	for _, v := range points {
		at = append(at, f.Place(v))
	}
	return at
}

// centred returns the axis that is zero on average over the points, and its
// values there, without a unit.
func centred(row geom.Vector, points []geom.Vector) (axis, geom.Vector) {
	n := big.NewInt(int64(len(points)))
	values := geom.Apply(points, row)
	a := axis{row: geom.Scaled(n, row), offset: values.Height()}
	a.offset.Neg(a.offset)
	for _, x := range values {
		x.Add(x.Mul(x, n), a.offset)
	}
	return a, values
}

// Rigid returns the frame whose axes are the given rows, all at one scale.
func Rigid(rows, points []geom.Vector) *Frame {
	f := &Frame{after: mgl64.Ident4()}
	bits := 0
	for i, row := range rows {
		var values geom.Vector
		f.axes[i], values = centred(row, points)
		for _, x := range values {
			bits = max(bits, x.BitLen())
		}
	}
	for i := range rows {
		f.axes[i].unit = new(big.Float).SetMantExp(big.NewFloat(1), bits)
	}
	return f
}

// Fit returns the frame in which the points have the identity as their covariance.
// It orthogonalises the rows in their order. One on which the points are constant
// must come last, and keeps an arbitrary scale.
func Fit(rows, points []geom.Vector) *Frame {
	f := &Frame{after: mgl64.Ident4()}
	var done []geom.Vector // the values of the earlier axes
	for i, row := range rows {
		a, values := centred(row, points)
		for j, earlier := range done {
			keep, take := geom.Dot(earlier, earlier), geom.Dot(values, earlier)
			if keep.Sign() == 0 {
				continue
			}
			values = geom.Scaled(keep, values).Sub(geom.Scaled(take, earlier))
			a.row = geom.Scaled(keep, a.row).Sub(geom.Scaled(take, f.axes[j].row))
			a.offset = geom.Dot(geom.Vector{keep, take.Neg(take)}, geom.Vector{a.offset, f.axes[j].offset})
		}
		a.unit = float(geom.Dot(values, values))
		if a.unit.Sign() == 0 {
			a.unit = float(geom.Dot(a.row, a.row))
		}
		a.unit.Sqrt(a.unit)
		f.axes[i] = a
		done = append(done, values)
	}
	return f
}

// Turn rotates the frame so that two directions, as placed now, become the given
// ones: the first exactly, and the second as far as a right angle allows.
func (f *Frame) Turn(first, second, toFirst, toSecond mgl64.Vec3) {
	f.after = Triad(toFirst, toSecond).Mul3(Triad(first, second).Transpose()).Mat4().Mul4(f.after)
}

// Enclose moves and scales the frame so that the points fill the unit ball.
func (f *Frame) Enclose(points []geom.Vector) {
	f.after = Normaliser(f.PlaceAll(points)).Mul4(f.after)
}

// Grid lists base + Σ kᵢ·stepᵢ for all k from low to high.
func Grid(base geom.Vector, steps []geom.Vector, low, high []int64) []geom.Vector {
	if len(steps) == 0 {
		return []geom.Vector{base}
	}
	var points []geom.Vector
	for k := low[0]; k <= high[0]; k++ {
		moved := base.Add(geom.Scaled(big.NewInt(k), steps[0]))
		points = append(points, Grid(moved, steps[1:], low[1:], high[1:])...)
	}
	return points
}
