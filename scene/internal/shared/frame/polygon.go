package frame

import "github.com/go-gl/mathgl/mgl64"

// Shrink draws a point in towards a centre, as far as a scene's explode, from 0 to 1, asks.
func Shrink(p, center mgl64.Vec3, explode float64) mgl64.Vec3 {
	return center.Add(p.Sub(center).Mul(1 - 0.55*explode))
}

// Halve cuts a convex polygon by a plane. A part that is empty is nil, so both are
// for a polygon in the plane.
func Halve(polygon []mgl64.Vec3, by mgl64.Vec4) (behind, before []mgl64.Vec3) {
	height := func(p mgl64.Vec3) float64 {
		if h := by.Dot(p.Vec4(1)); h > 1e-10 || h < -1e-10 {
			return h
		}
		return 0
	}
	low, high := 0.0, 0.0
	for i, a := range polygon {
		b := polygon[(i+1)%len(polygon)]
		ha, hb := height(a), height(b)
		low, high = min(low, ha), max(high, ha)
		if ha <= 0 {
			behind = append(behind, a)
		}
		if ha >= 0 {
			before = append(before, a)
		}
		if ha*hb < 0 {
			p := a.Add(b.Sub(a).Mul(ha / (ha - hb)))
			behind, before = append(behind, p), append(before, p)
		}
	}
	if low == 0 {
		behind = nil
	}
	if high == 0 {
		before = nil
	}
	return behind, before
}
