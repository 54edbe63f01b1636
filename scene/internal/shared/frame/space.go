package frame

import (
	"math"
	"slices"

	"github.com/go-gl/mathgl/mgl64"
)

// Triad returns the rotation whose first column is along a, and whose second is
// as near to b as it can be.
func Triad(a, b mgl64.Vec3) mgl64.Mat3 {
	if a.Len() < 1e-12 {
		a = mgl64.Vec3{0, 0, 1}
	}
	a = a.Normalize()
	var normal mgl64.Vec3
	for _, hint := range []mgl64.Vec3{b, {1, 0, 0}, {0, 1, 0}} {
		normal = a.Cross(hint)
		if normal.Len() > 1e-9 {
			break
		}
	}
	normal = normal.Normalize()
	return mgl64.Mat3FromCols(a, normal.Cross(a), normal)
}

// Normaliser returns the map that centres the box around some points, and scales
// them into the unit ball.
func Normaliser(points []mgl64.Vec3) mgl64.Mat4 {
	low, high := points[0], points[0]
	for _, p := range points {
		for i, x := range p {
			low[i], high[i] = min(low[i], x), max(high[i], x)
		}
	}
	center := low.Add(high).Mul(0.5)
	radius := 0.0
	for _, p := range points {
		radius = max(radius, p.Sub(center).Len())
	}
	if radius == 0 {
		radius = 1
	}
	return mgl64.Scale3D(1/radius, 1/radius, 1/radius).Mul4(mgl64.Translate3D(-center[0], -center[1], -center[2]))
}

// Transform applies an affine map to some points, in place.
func Transform(points []mgl64.Vec3, m mgl64.Mat4) {
	for i, p := range points {
		points[i] = mgl64.TransformCoordinate(p, m)
	}
}

// Centroid returns the mean of some points.
func Centroid(points ...mgl64.Vec3) (c mgl64.Vec3) {
	for _, p := range points {
		c = c.Add(p)
	}
	return c.Mul(1 / float64(len(points)))
}

// Between returns the affine map that takes some points to others, if floats can
// hold it and it keeps orientation. The points must span the space, or a plane. If
// no affine map takes all, it takes the most independent ones.
func Between(from, to []mgl64.Vec3) (mgl64.Mat4, bool) {
	edges := func(points []mgl64.Vec3, ends []int) mgl64.Mat3 {
		var columns [3]mgl64.Vec3
		for k, end := range ends {
			columns[k] = points[end].Sub(points[0])
		}
		if len(ends) == 2 {
			normal := columns[0].Cross(columns[1])
			columns[2] = normal.Mul(1 / math.Sqrt(normal.Len()))
		}
		return mgl64.Mat3FromCols(columns[0], columns[1], columns[2])
	}
	ends := independent(from)
	linear := edges(to, ends).Mul3(edges(from, ends).Inv())
	shift := to[0].Sub(linear.Mul3x1(from[0]))
	m := mgl64.Translate3D(shift[0], shift[1], shift[2]).Mul4(linear.Mat4())
	wild := slices.ContainsFunc(m[:], func(x float64) bool { return !(math.Abs(x) < 1e4) })
	return m, !wild && linear.Det() > 1e-14
}

// independent greedily finds the ends of the most independent edges from the first
// point: three, or two if the points lie in a plane.
func independent(points []mgl64.Vec3) []int {
	farthest := func(size func(edge mgl64.Vec3) float64) (end int, edge mgl64.Vec3) {
		for i, p := range points {
			if e := p.Sub(points[0]); size(e) > size(edge) {
				end, edge = i, e
			}
		}
		return end, edge
	}
	first, a := farthest(mgl64.Vec3.Len)
	second, b := farthest(func(e mgl64.Vec3) float64 { return e.Cross(a).Len() })
	volume := func(e mgl64.Vec3) float64 { return math.Abs(e.Dot(a.Cross(b))) }
	third, c := farthest(volume)
	if volume(c) < 1e-12 {
		return []int{first, second}
	}
	return []int{first, second, third}
}
