package projection

import (
	"slices"
	"sort"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/frame"
	"farey/scene/internal/shared/stretch"
)

// pathElements is how many positive elements of a long path are drawn. They begin
// with the first that crosses the pane.
const pathElements = 40

// The least distances, in points, at which a vertex is marked beside one that is
// marked already: a principal one, and one inside an element.
const (
	principalGap = 7.0
	stopGap      = 4.0
)

// A track is a vector's polyhedron as it lies in one chart.
type track struct {
	*geom.Polyhedron
	input   *geom.Input
	spots   []spot         // of each vertex
	seen    []geom.Simplex // the first simplices, as far as they may reach into the pane
	target  spot           // of the vector
	limit   limit
	pennant int // the vertex that is the vector, or −1
	// nameless says that it is not the scene's polyhedron, so its parts cannot be picked.
	nameless bool
}

// A spot is where a point lies in the pane.
type spot struct {
	at      partition.Point
	visible bool
	marked  bool // it stands clear of the others, and gets a dot
}

// pathOf returns the part of a fraction's polyhedron that is drawn.
func (c *Chart) pathOf(f geom.Fraction, s scene.Scene) *geom.Polyhedron {
	part := geom.Part{Step: stretch.Step(s), Split: stretch.Split}
	if len(f.Elements) > pathElements {
		part.From = c.Crossing(f)
		positive := stretch.Positive(f, part.From, part.From+4*pathElements)
		if len(positive) > pathElements {
			part.To = positive[pathElements-1]
		}
	}
	return f.Polyhedron(part)
}

// Crossing returns the first element whose yard does not cover the pane, or the
// first after the solid stage.
func (c *Chart) Crossing(f geom.Fraction) int {
	whole := area(c.ground())
	solid := len(f.Solid().Elements)
	low := min(sharedElements(f, c.moves), solid) // the yards up to here hold the opened cell
	yard := f.Basis(low)
	// The stride doubles while the yards cover the pane, and halves once one has not.
	for stride, growing := 1, true; stride > 0 && low < solid; {
		next := min(low+stride, solid)
		inner := yardWithin(yard, stretch.Slice(f, low+1, next))
		covers := area(c.Clip(inner...)) > whole*(1-1e-9)
		if covers {
			low = next
			yard = inner
		}
		growing = growing && covers
		if growing {
			stride *= 2
		} else {
			stride /= 2
		}
	}
	return low + 1
}

// yardWithin returns the yard that some elements lead to from another.
func yardWithin(yard []geom.Vector, elements geom.Fraction) []geom.Vector {
	inner := elements.Basis(len(elements.Elements))
	for i, weights := range inner {
		inner[i] = combination(weights, yard)
	}
	return inner
}

// combination returns the vector with some coordinates in the basis of a yard.
func combination(coordinates geom.Vector, yard []geom.Vector) geom.Vector {
	sum := geom.NewVector(0, 0, 0)
	for mast, x := range coordinates {
		sum = sum.Add(frame.Scaled(x, yard[mast]))
	}
	return sum
}

// sharedElements counts the elements with which two fractions both begin.
func sharedElements(f, g geom.Fraction) (k int) {
	for k < min(len(f.Elements), len(g.Elements)) {
		a, b := f.Elements[k], g.Elements[k]
		if a.Mast != b.Mast || a.Count.Cmp(b.Count) != 0 || !slices.Equal(a.Takes, b.Takes) {
			break
		}
		k++
	}
	return k
}

// track places part of an input's polyhedron.
func (c *Chart) track(in *geom.Input, poly *geom.Polyhedron) *track {
	if in.Real != nil {
		moveToReal(poly, in.Real)
	}
	t := &track{Polyhedron: poly, input: in, spots: c.spots(poly), pennant: -1}
	t.target.at, t.target.visible = c.place(c.Direction(in))
	t.seen = t.inSight(c)
	t.limit = c.limitOf(in)
	last := len(poly.Vertices) - 1
	if in.Fraction.Complete && poly.Vertices[last].Step.Cmp(in.Fraction.Steps()) == 0 {
		t.pennant = last
	}
	t.mark(c.yard)
	return t
}

// spots places a polyhedron's vertices.
func (c *Chart) spots(poly *geom.Polyhedron) []spot {
	spots := make([]spot, len(poly.Vertices))
	for i, v := range poly.Vertices {
		spots[i].at, spots[i].visible = c.place(v.Point)
	}
	return spots
}

// mark chooses the points that get dots. The triangle's corners come first, then
// the vector and its limit, the principal vertices from the deck on, and the others.
func (t *track) mark(corners []geom.Vector) {
	var taken []partition.Point
	offer := func(s *spot, gap float64) {
		near := func(at partition.Point) bool { return distance(at, s.at) < gap }
		if s.visible && !s.marked && !slices.ContainsFunc(taken, near) {
			s.marked = true
			taken = append(taken, s.at)
		}
	}
	for i, v := range t.Vertices {
		if i != t.pennant && slices.ContainsFunc(corners, v.Point.Equal) {
			offer(&t.spots[i], 0)
		}
	}
	offer(&t.target, principalGap)
	offer(&t.limit.end, principalGap)
	if t.pennant >= 0 {
		t.spots[t.pennant].marked = t.target.marked
	}
	for i, v := range t.Vertices {
		if v.Index >= 0 {
			offer(&t.spots[i], principalGap)
		}
	}
	for i, v := range t.Vertices {
		if v.Index < 0 {
			offer(&t.spots[i], stopGap)
		}
	}
}

// crowded lists the principal vertices that are in the pane and have no dot.
func (t *track) crowded() (vertices []int) {
	for i, v := range t.Vertices {
		if v.Index >= 0 && t.spots[i].visible && !t.spots[i].marked {
			vertices = append(vertices, i)
		}
	}
	return vertices
}

// inSight returns the simplices before the first yard that misses the pane. All later ones lie in that yard.
func (t *track) inSight(c *Chart) []geom.Simplex {
	if t.target.visible {
		return t.Simplices
	}
	misses := func(i int) bool { return t.clip(c, t.Simplices[i].Base.Living()) == nil }
	return t.Simplices[:sort.Search(len(t.Simplices), misses)]
}

// worthDrawing returns the simplices whose faces and yards add to the picture. Once a
// yard is thinner than a line, those that leave the pane lie in that line, and cutting
// them to it would cost most of a deep frame.
func (t *track) worthDrawing(c *Chart) (simplices []int) {
	const hair = 0.2 // points
	thin := false
	for i, s := range t.seen {
		base := s.Base.Living()
		inside := !slices.ContainsFunc(base, func(v int) bool { return !t.spots[v].visible })
		if !inside && !thin && len(base) == 3 && s.Base.Principal {
			yard := t.clip(c, base)
			low, high := bounds(yard)
			thin = area(yard) <= hair*distance(low, high)
		}
		if inside || !thin {
			simplices = append(simplices, i)
		}
	}
	return simplices
}

// passes reports whether a lattice point is one of the track's vertices.
func (t *track) passes(v geom.Vector) bool {
	return slices.ContainsFunc(t.Vertices, func(w geom.Vertex) bool { return w.Point.Equal(v) })
}

// clip returns the visible part of the edge or face on some vertices. Only one that
// leaves the pane needs exact numbers.
func (t *track) clip(c *Chart, vertices []int) []partition.Point {
	points := make([]partition.Point, len(vertices))
	exact := make([]geom.Vector, len(vertices))
	inside := true
	for k, v := range vertices {
		points[k], exact[k] = t.spots[v].at, t.Vertices[v].Point
		inside = inside && t.spots[v].visible
	}
	if inside {
		return points
	}
	return c.Clip(exact...)
}
