package frame

import (
	"math"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene/shape"
)

// A Figure is what a view is chosen for. Its points lie in the unit ball.
type Figure struct {
	Points []mgl64.Vec3
	Edges  [][2]int
	Faces  [][3]int
	// Sights are the points that should not be hidden.
	Sights []mgl64.Vec3
}

// BestAngles returns the azimuth, and the one of some elevations, from which the
// figure is read most easily: little is hidden, and few vertices seem to touch an
// edge that is not theirs. Angles are in degrees.
func (f Figure) BestAngles(elevations ...float64) [2]float64 {
	best, least := [2]float64{-60, elevations[0]}, math.Inf(1)
	seen := make([]mgl64.Vec3, len(f.Points))
	for _, elevation := range elevations {
		for azimuth := -180.0; azimuth < 180; azimuth += 10 {
			turn := shape.Rotation(azimuth, elevation)
			for i, p := range f.Points {
				seen[i] = turn.Mul3x1(p)
			}
			if cost := f.crowding(seen) + 3*f.hiding(seen, turn) + 1e-6*math.Abs(azimuth+60); cost < least {
				best, least = [2]float64{azimuth, elevation}, cost
			}
		}
	}
	return best
}

// sample returns the stride at which pairs of two lists are tried.
func sample(a, b int) int { return 1 + a*b/1500 }

func (f Figure) crowding(seen []mgl64.Vec3) (cost float64) {
	const enough = 0.16
	for k := 0; k < len(f.Edges); k += sample(len(f.Edges), len(seen)) {
		edge := f.Edges[k]
		a, d := seen[edge[0]].Vec2(), seen[edge[1]].Sub(seen[edge[0]]).Vec2()
		for i, p := range seen {
			if i == edge[0] || i == edge[1] {
				continue
			}
			t := min(max(p.Vec2().Sub(a).Dot(d)/(d.Dot(d)+1e-30), 0), 1)
			if gap := p.Vec2().Sub(a).Sub(d.Mul(t)).LenSqr(); gap < enough*enough {
				cost -= math.Log((gap + 1e-4) / (enough*enough + 1e-4))
			}
		}
	}
	return cost
}

func (f Figure) hiding(seen []mgl64.Vec3, turn mgl64.Mat3) (hidden float64) {
	cross := func(a, b mgl64.Vec3) float64 { return a[0]*b[1] - a[1]*b[0] }
	for k := 0; k < len(f.Sights); k += sample(len(f.Sights), len(f.Faces)) {
		p := turn.Mul3x1(f.Sights[k])
		for _, face := range f.Faces {
			a, b, c := seen[face[0]].Sub(p), seen[face[1]].Sub(p), seen[face[2]].Sub(p)
			u, v, w := cross(b, c), cross(c, a), cross(a, b)
			if u*v > 0 && u*w > 0 && (u*a[2]+v*b[2]+w*c[2])/(u+v+w) > 1e-6 {
				hidden++
				break
			}
		}
	}
	return hidden
}

// Altitude returns the least height of a triangle.
func Altitude(a, b, c mgl64.Vec3) float64 {
	longest := max(b.Sub(a).Len(), c.Sub(b).Len(), a.Sub(c).Len(), 1e-300)
	return b.Sub(a).Cross(c.Sub(a)).Len() / longest
}
