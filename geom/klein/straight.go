package klein

import "slices"

// Straightened returns a drawing of a periodic sail in space with straight edges: for each face
// of the fundamental domain, the places of its vertices. The units shift it as they shift the
// map. Each vertex is the mean of its neighbours (Tutte's embedding), so all faces are convex and
// none overlap. For any other sail it returns nil.
func (s *Sail) Straightened() [][]Point {
	if s.kind != Periodic || s.Dim() != 3 {
		return nil
	}
	// A vertex moves from its place on the map by an amount that its orbit shares.
	orbits := map[string]int{}
	orbitOf := make([][]int, len(s.faces))
	places := make([][]Point, len(s.faces))
	for i, f := range s.faces {
		for _, v := range f.Vertices {
			name := s.period.orbit(v)
			if _, ok := orbits[name]; !ok {
				orbits[name] = len(orbits)
			}
			orbitOf[i], places[i] = append(orbitOf[i], orbits[name]), append(places[i], s.Place(v))
		}
	}
	var arcs [][2]int // each edge, once in each direction
	pullX, pullY := make([]float64, len(orbits)), make([]float64, len(orbits))
	for i, corners := range places {
		for j, from := range orbitOf[i] {
			next := (j + 1) % len(corners)
			arcs = append(arcs, [2]int{from, orbitOf[i][next]})
			pullX[from] += corners[next].X - corners[j].X
			pullY[from] += corners[next].Y - corners[j].Y
		}
	}
	moveX, moveY := balance(arcs, pullX), balance(arcs, pullY)
	for i := range places {
		for j, orbit := range orbitOf[i] {
			places[i][j].X += moveX[orbit]
			places[i][j].Y += moveY[orbit]
		}
	}
	return places
}

// balance solves Lx = pull for the Laplacian L of a connected graph, by conjugate gradients.
// The pulls add up to 0, and so does x.
func balance(arcs [][2]int, pull []float64) []float64 {
	dot := func(a, b []float64) (sum float64) {
		for i := range a {
			sum += a[i] * b[i]
		}
		return sum
	}
	const negligible = 1e-18 // the square of the pull that is left
	x, image := make([]float64, len(pull)), make([]float64, len(pull))
	direction, left := slices.Clone(pull), dot(pull, pull)
	for steps := 0; left > negligible*float64(len(arcs)) && steps < 2*len(arcs); steps++ {
		clear(image)
		for _, arc := range arcs {
			image[arc[0]] += direction[arc[0]] - direction[arc[1]]
		}
		step, before := left/dot(direction, image), left
		for i := range x {
			x[i] += step * direction[i]
			pull[i] -= step * image[i]
		}
		left = dot(pull, pull)
		for i := range direction {
			direction[i] = pull[i] + left/before*direction[i]
		}
	}
	return x
}
