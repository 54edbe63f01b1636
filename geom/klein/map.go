package klein

import (
	"math"
	"math/big"
	"slices"

	"farey/geom"
)

// A Point is a place on the map. With yᵢ for the logarithms, X = (y₂−y₁)/√2 and
// Y = (2y₃−y₁−y₂)/√6. So the generators lie towards the lower left, the lower right and the
// top. The map of a sail in the plane is the line Y = 0.
type Point struct{ X, Y float64 }

func (p Point) minus(q Point) Point   { return Point{p.X - q.X, p.Y - q.Y} }
func (p Point) times(k float64) Point { return Point{k * p.X, k * p.Y} }
func (p Point) dot(q Point) float64   { return p.X*q.X + p.Y*q.Y }
func (p Point) cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }
func (p Point) length() float64       { return math.Hypot(p.X, p.Y) }

// Logs returns the logarithms y₁, y₂, y₃ that have this place and the sum 0. For a sail in the
// plane, take the first two.
func (p Point) Logs() [3]float64 {
	x, y := p.X/math.Sqrt2, p.Y/math.Sqrt(6)
	return [3]float64{-x - y, x - y, 2 * y}
}

// A Box is a rectangle on the map.
type Box struct{ Min, Max Point }

// farAway stands on the map for the logarithm of 0, with a minus.
const farAway = 10 * maxReach

func placeOf(logs []float64) Point {
	var y [3]float64
	for i, log := range logs {
		y[i] = max(log, -farAway)
	}
	if len(logs) == 2 {
		return Point{X: (y[1] - y[0]) / math.Sqrt2}
	}
	return Point{(y[1] - y[0]) / math.Sqrt2, (2*y[2] - y[0] - y[1]) / math.Sqrt(6)}
}

// Walls returns the wall coordinates of a lattice point, each with a relative error below 2⁻⁶⁴.
// So it is exactly 0 on a wall.
func (s *Sail) Walls(p geom.Vector) []*big.Float {
	walls := make([]*big.Float, s.Dim())
	for i := range walls {
		walls[i] = s.cone.coordinate(i, p)
	}
	return walls
}

// WallForms returns the primitive integer form of each rational wall, and nil for each irrational one.
func (s *Sail) WallForms() []geom.Vector {
	var forms []geom.Vector
	for _, w := range s.cone.walls {
		forms = append(forms, w.exact)
	}
	return forms
}

// logs returns the map's logarithms at p/count, for a point of the cone. One is −∞ on an irrational wall.
func (s *Sail) logs(p vector, count int) []float64 {
	logs := make([]float64, s.Dim())
	for i, w := range s.cone.walls {
		x := s.cone.coordinate(i, p)
		if w.exact != nil {
			x.Add(x, big.NewFloat(float64(count)))
		}
		exponent := x.MantExp(x)
		mantissa, _ := x.Float64()
		logs[i] = math.Log(mantissa/float64(count)) + float64(exponent)*math.Ln2
	}
	return logs
}

func (s *Sail) place(p vector) Point { return placeOf(s.logs(p, 1)) }

// Place returns where a lattice point of the cone lies on the map. A point on an irrational
// wall lies at infinity. It gets a place in that direction, over 20,000 away.
func (s *Sail) Place(p geom.Vector) Point { return s.place(p) }

// Centre returns the place of the mean of a face's vertices. It lies where the face is widest on the map.
func (s *Sail) Centre(f *Face) Point { return placeOf(s.logs(total(f.Vertices), len(f.Vertices))) }

// Curve returns the image of the segment between two lattice points of the cone, as a broken
// line that strays from it by about the tolerance at most.
func (s *Sail) Curve(a, b geom.Vector, tolerance float64) []Point {
	from, to := s.logs(a, 1), s.logs(b, 1)
	// The segment is a + eᵗ·b. Each logarithm bends where its two terms are equal, and is straight elsewhere.
	at := func(t float64) Point {
		logs := make([]float64, len(from))
		for i := range logs {
			logs[i] = logSum(from[i]-max(t, 0), to[i]+min(t, 0))
		}
		return placeOf(logs)
	}
	const finest = 1e-6
	tolerance = max(tolerance, finest)
	var times []float64
	for i := range from {
		bend := from[i] - to[i]
		if math.IsInf(bend, 0) {
			times = append(times, math.Copysign(farAway/2, bend))
		} else if !math.IsNaN(bend) {
			times = append(times, bend)
		}
	}
	slices.Sort(times)
	curve := []Point{placeOf(from)}
	straight := 1 - math.Log(min(tolerance, 1)) // so far from a bend, less than the tolerance is left of it
	t := math.Inf(-1)
	for _, bend := range times {
		for t = max(t, bend-straight); t < bend+straight; {
			curve = append(curve, at(t))
			// A chord of length h strays by h²/8 times the curvature, which is below ¼ and below e^−gap.
			gap := math.Inf(1)
			for _, other := range times {
				gap = min(gap, math.Abs(t-other))
			}
			const longestStep = 1.5
			t += min(math.Sqrt(8*tolerance/min(0.25, math.Exp(longestStep/2-gap))), longestStep)
		}
		curve = append(curve, at(t))
	}
	return slices.Compact(append(curve, placeOf(to)))
}

// logSum returns log(eᵃ + eᵇ).
func logSum(a, b float64) float64 {
	if math.IsInf(min(a, b), -1) {
		return max(a, b)
	}
	return max(a, b) + math.Log1p(math.Exp(-math.Abs(a-b)))
}
