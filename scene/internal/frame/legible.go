package frame

import (
	"math"

	"github.com/go-gl/mathgl/mgl64"
)

// axes returns the directions to the right and up on the page, for an azimuth
// and elevation in degrees.
func axes(azimuth, elevation float64) (right, up mgl64.Vec3) {
	sa, ca := math.Sincos(mgl64.DegToRad(azimuth))
	se, ce := math.Sincos(mgl64.DegToRad(elevation))
	return mgl64.Vec3{-sa, ca, 0}, mgl64.Vec3{-se * ca, -se * sa, ce}
}

// BestAngles returns the azimuth and elevation from which a figure in the unit ball
// is read most easily: where few vertices seem to touch an edge that is not theirs.
func BestAngles(points []mgl64.Vec3, edges [][2]int, elevations ...float64) [2]float64 {
	const enough = 0.16
	best, highest := [2]float64{-60, elevations[0]}, math.Inf(-1)
	flat, stride := make([]mgl64.Vec2, len(points)), 1+len(points)*len(edges)/1500
	for _, elevation := range elevations {
		for azimuth := -180.0; azimuth < 180; azimuth += 10 {
			right, up := axes(azimuth, elevation)
			for i, p := range points {
				flat[i] = mgl64.Vec2{p.Dot(right), p.Dot(up)}
			}
			score := -1e-6 * math.Abs(azimuth+60)
			for k := 0; k < len(edges); k += stride {
				a, d := flat[edges[k][0]], flat[edges[k][1]].Sub(flat[edges[k][0]])
				for i, p := range flat {
					if i != edges[k][0] && i != edges[k][1] {
						t := min(max(p.Sub(a).Dot(d)/(d.Dot(d)+1e-30), 0), 1)
						if gap := p.Sub(a).Sub(d.Mul(t)).LenSqr(); gap < enough*enough {
							score += math.Log((gap + 1e-4) / (enough*enough + 1e-4))
						}
					}
				}
			}
			if score > highest {
				best, highest = [2]float64{azimuth, elevation}, score
			}
		}
	}
	return best
}

// Altitude returns the least height of a triangle.
func Altitude(a, b, c mgl64.Vec3) float64 {
	longest := max(b.Sub(a).Len(), c.Sub(b).Len(), a.Sub(c).Len(), 1e-300)
	return b.Sub(a).Cross(c.Sub(a)).Len() / longest
}
