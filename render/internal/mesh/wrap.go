package mesh

import (
	"context"
	"math"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom/advice"
)

// A surface is closed, and its triangles run counter-clockwise seen from outside.
type surface struct {
	points    []mgl64.Vec3
	triangles [][3]int32
}

// maxCubes bounds the work of wrapping.
const maxCubes = 600_000

// A wrapper follows the surface of a field from cube to cube. It cuts each cube into six
// tetrahedra, in which the surface is never ambiguous, so the result is always a manifold.
type wrapper struct {
	field
	surface
	values   map[gridPoint]float64
	vertices map[gridEdge]int32
}

// A gridEdge leads from a point to a corner of its cube. A corner has one bit for each axis.
type gridEdge struct {
	from   gridPoint
	corner int32
}

func (g gridPoint) corner(bits int32) gridPoint {
	return gridPoint{g[0] + bits&1, g[1] + bits>>1&1, g[2] + bits>>2&1}
}

// tetrahedra lists the six of a cube by their corners, each with positive orientation.
var tetrahedra = [6][4]int32{{0, 1, 3, 7}, {0, 2, 6, 7}, {0, 4, 5, 7}, {0, 3, 2, 7}, {0, 6, 4, 7}, {0, 5, 1, 7}}

// wrap returns the outer surface of some thickened cores, on a grid with some step. Hollows
// inside them are filled.
func wrap(ctx context.Context, cores []core, step float64) (*surface, error) {
	w := &wrapper{
		field:    field{step: step, nearby: map[block][]*core{}},
		values:   map[gridPoint]float64{},
		vertices: map[gridEdge]int32{},
	}
	for i := range cores {
		w.cores = append(w.cores, &cores[i])
	}
	first := w.entry()
	seen := map[gridPoint]bool{first: true}
	for next := []gridPoint{first}; len(next) > 0; next = next[1:] {
		if len(seen) > maxCubes {
			return nil, advice.Errorf("the print would have too much surface").
				Try(advice.SmallerDepth, advice.FewerElements)
		} else if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		for _, neighbour := range w.cube(next[0]) {
			if !seen[neighbour] {
				seen[neighbour] = true
				next = append(next, neighbour)
			}
		}
	}
	w.keepLargestShell()
	return &w.surface, nil
}

// entry returns a cube on the outer surface: the first that is met on the way in along x.
func (w *wrapper) entry() (g gridPoint) {
	origin := w.place(g)
	for k, x := range w.cores[0].corners[0] {
		g[k] = int32(math.Round((x - origin[k]) / w.step))
	}
	g[0] = -10
	for w.value(g.corner(1)) >= 0 {
		g[0]++
	}
	return g
}

func (w *wrapper) value(g gridPoint) float64 {
	value, known := w.values[g]
	if !known {
		value = w.distance(w.around(g), w.place(g))
		w.values[g] = value
	}
	return value
}

// cube adds the surface in a cube, and returns the cubes into which it goes on.
func (w *wrapper) cube(g gridPoint) (neighbours []gridPoint) {
	var inside [8]bool
	for c := range int32(8) {
		inside[c] = w.value(g.corner(c)) < 0
	}
	for _, t := range tetrahedra {
		w.tetrahedron(g, t, &inside)
	}
	for axis := range 3 {
		var count [2]int // of inner corners, on the near side and on the far one
		for c, in := range inside {
			if in {
				count[c>>axis&1]++
			}
		}
		for far, n := range count {
			if n > 0 && n < 4 {
				neighbour := g
				neighbour[axis] += int32(2*far - 1)
				neighbours = append(neighbours, neighbour)
			}
		}
	}
	return neighbours
}

func (w *wrapper) tetrahedron(g gridPoint, t [4]int32, inside *[8]bool) {
	// Sort the inner corners to the front. Each swap mirrors the tetrahedron.
	inner, mirrored := 0, false
	for i, c := range t {
		if inside[c] {
			mirrored = mirrored != (i != inner)
			t[i], t[inner] = t[inner], t[i]
			inner++
		}
	}
	on := func(i, j int) int32 { return w.vertex(g, t[i], t[j]) }
	add := func(a, b, c int32) {
		if mirrored {
			b, c = c, b
		}
		w.triangles = append(w.triangles, [3]int32{a, b, c})
	}
	switch inner {
	case 1:
		add(on(0, 1), on(0, 2), on(0, 3))
	case 2:
		add(on(0, 2), on(0, 3), on(1, 3))
		add(on(0, 2), on(1, 3), on(1, 2))
	case 3:
		add(on(0, 3), on(1, 3), on(2, 3))
	}
}

// vertex returns the point of the surface between two corners of a cube. It keeps a little
// away from both, so that no triangle is without area.
func (w *wrapper) vertex(g gridPoint, cornerA, cornerB int32) int32 {
	edge := gridEdge{g.corner(cornerA & cornerB), cornerA ^ cornerB}
	if v, known := w.vertices[edge]; known {
		return v
	}
	to := edge.from.corner(edge.corner)
	start, along := w.place(edge.from), w.place(to).Sub(w.place(edge.from))
	cores := w.around(edge.from)
	low, high := 0.0, 1.0
	atLow, atHigh := w.value(edge.from), w.value(to)
	root := func() float64 { return low + (high-low)*atLow/(atLow-atHigh) }
	for range 4 { // the rule of false position
		t := root()
		value := w.distance(cores, start.Add(along.Mul(t)))
		if value < 0 == (atLow < 0) {
			low, atLow = t, value
		} else {
			high, atHigh = t, value
		}
		if math.Abs(value) < w.step/500 {
			break
		}
	}
	w.vertices[edge] = int32(len(w.points))
	w.points = append(w.points, start.Add(along.Mul(min(max(root(), 0.01), 0.99))))
	return w.vertices[edge]
}

// keepLargestShell removes the shells of hollows that share a cube with the outer one.
func (s *surface) keepLargestShell() {
	leader := make([]int32, len(s.points))
	for v := range leader {
		leader[v] = int32(v)
	}
	find := func(v int32) int32 {
		for leader[v] != v {
			leader[v] = leader[leader[v]]
			v = leader[v]
		}
		return v
	}
	for _, t := range s.triangles {
		leader[find(t[1])] = find(t[0])
		leader[find(t[2])] = find(t[0])
	}
	volumes := map[int32]float64{} // that of a hollow is negative
	for _, t := range s.triangles {
		volumes[find(t[0])] += s.points[t[0]].Dot(s.corners(t).normal())
	}
	largest := find(0)
	for shell, volume := range volumes {
		if volume > volumes[largest] {
			largest = shell
		}
	}
	s.keep(func(t [3]int32) bool { return find(t[0]) == largest })
}

func (s *surface) corners(t [3]int32) triangle {
	return triangle{s.points[t[0]], s.points[t[1]], s.points[t[2]]}
}

// keep removes the other triangles, and the points that only they had.
func (s *surface) keep(wanted func([3]int32) bool) {
	var kept surface
	moved := make([]int32, len(s.points)) // counted from 1
	for _, t := range s.triangles {
		if !wanted(t) {
			continue
		}
		for k, v := range t {
			if moved[v] == 0 {
				kept.points = append(kept.points, s.points[v])
				moved[v] = int32(len(kept.points))
			}
			t[k] = moved[v] - 1
		}
		kept.triangles = append(kept.triangles, t)
	}
	*s = kept
}
