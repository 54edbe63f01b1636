package projection

import (
	"cmp"
	"math"
	"slices"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene/internal/views/projection/widening"
)

// The nearest point of the gasket lies on the side of a divergence triangle, which would
// fill half of the pane at every depth. So the search looks for a broad triangle nearby,
// and takes a point beside it whose later steps use all three masts evenly.

// A gasketPoint is a point of the gasket: a cell, and endless steps within it.
type gasketPoint struct {
	yard  []geom.Vector // of the cell
	first int           // the index of the first step's mast
}

// longestRest is how many steps in a row may pass a mast over. Longer rests lead close
// to a side of a divergence triangle, where the cells are too thin to be seen.
const longestRest = 3

// direction returns a vector that shares the point's cells up to a zoom of the whole triangle.
func (g gasketPoint) direction(zoom float64) geom.Vector {
	yard := slices.Clone(g.yard)
	random := seededBy(yard[0].Add(yard[1]).Add(yard[2]).Add(yard[g.first]))
	var rests [3]int
	for mast := g.first; ; {
		sum := yard[0].Add(yard[1]).Add(yard[2])
		yard[mast] = sum
		if float64(sum.Height().BitLen())*1.5*math.Log10(2) > zoom+1 && yardZoom(yard) > zoom {
			return sum
		}
		for i := range rests {
			rests[i]++
		}
		rests[mast] = 0
		mast = int(random.Uint64() % 3)
		if most := slices.Max(rests[:]); most >= longestRest {
			mast = slices.Index(rests[:], most)
		}
	}
}

// A find is what a search for the gasket gives.
type find struct {
	point widening.Point
	// exact says that the point is on the gasket. Otherwise the cells there are still too
	// thin to be told apart, and it only lies among them.
	exact bool
}

// gasketNear returns a point of the gasket within some distance of a place in the pane.
func (c *Chart) gasketNear(at partition.Point, reach float64) (found find, ok bool) {
	if !c.algorithm().HasDivergenceSet() {
		return found, false
	}
	near := *c
	near.Window.Center = c.Nearest(at)
	near.Window.Width, near.Window.Height = 3*reach, 3*reach
	middle, _ := c.Unclipped(near.Window.Center) // it is not the place itself if that is outside the triangle
	at = minus(at, middle)
	if length(at) > reach || near.prepare() != nil {
		return found, false
	}
	var triangles []partition.Piece
	keep := func(t partition.Piece) {
		triangles = append(triangles, partition.Piece{Polygon: slices.Clone(t.Polygon), Breadth: t.Breadth})
	}
	if near.Walk(partition.Detail{Breadth: reach / 16}, partition.Visitor{Triangle: keep}) != nil {
		return found, false
	}
	if point, ok := near.besideBroadTriangle(triangles, at, reach); ok {
		opened := 2 * yardZoom(c.yard)
		return find{func(zoom float64) geom.Vector { return point.direction(zoom + opened) }, true}, true
	}
	among, ok := near.amongThinCells(triangles, at, reach)
	return find{point: fixedPoint(near.At(among))}, ok
}

// besideBroadTriangle returns a point of the gasket within reach of a place, in the cell
// of one of some divergence triangles. It prefers those that are broad and near.
func (c *Chart) besideBroadTriangle(triangles []partition.Piece, at partition.Point, reach float64) (gasketPoint, bool) {
	const (
		tried = 6
		// farPenalty is the logarithm of how much broader a triangle at the edge of the
		// reach must be than one at the place itself.
		farPenalty = 1.5
		// preview is by how many powers of ten a candidate is worked out beyond its cell.
		preview = 3
	)
	merit := func(t partition.Piece) float64 {
		away := distance(centroid(t.Polygon), at) / reach
		return math.Log(t.Breadth) - farPenalty*away*away
	}
	whole := slices.DeleteFunc(slices.Clone(triangles), func(t partition.Piece) bool {
		return t.Breadth < reach/1000 || distance(centroid(t.Polygon), at) > reach ||
			slices.ContainsFunc(t.Polygon, c.atBorder)
	})
	slices.SortStableFunc(whole, func(s, t partition.Piece) int { return cmp.Compare(merit(t), merit(s)) })
	for _, t := range whole[:min(len(whole), tried)] {
		removed, ok := removedAround(c.At(centroid(t.Polygon)))
		if !ok || removed.level.Sign() == 0 {
			continue
		}
		best, least := gasketPoint{}, reach
		for first := range 3 {
			point := gasketPoint{removed.cell, first}
			place, visible := c.place(point.direction(yardZoom(removed.cell) + preview))
			if visible && distance(place, at) < least {
				best, least = point, distance(place, at)
			}
		}
		if best.yard != nil {
			return best, true
		}
	}
	return gasketPoint{}, false
}

// atBorder reports whether a point lies on a side of the pane.
func (c *Chart) atBorder(at partition.Point) bool {
	const slack = 1e-3
	return math.Abs(at.X) > c.Window.Width/2-slack || math.Abs(at.Y) > c.Window.Height/2-slack
}

// amongThinCells returns a place, or one within reach of it, that is outside the divergence
// triangle which holds it. There the gasket is drawn solid.
func (c *Chart) amongThinCells(triangles []partition.Piece, at partition.Point, reach float64) (partition.Point, bool) {
	i := slices.IndexFunc(triangles, func(t partition.Piece) bool { return holds(t.Polygon, at) })
	if i < 0 {
		return at, c.Contains(at)
	}
	polygon := triangles[i].Polygon
	best, least := at, reach
	for k, from := range polygon {
		side := minus(polygon[(k+1)%len(polygon)], from)
		if length(side) < reach/1000 {
			continue
		}
		outward := partition.Point{X: side.Y / length(side), Y: -side.X / length(side)}
		away := outward.X*(from.X-at.X) + outward.Y*(from.Y-at.Y)
		beyond := partition.Point{X: at.X + (away+reach/8)*outward.X, Y: at.Y + (away+reach/8)*outward.Y}
		if away < least && c.Contains(beyond) {
			best, least = beyond, away
		}
	}
	return best, least < reach
}

// holds reports whether a point is in a counter-clockwise convex polygon.
func holds(polygon []partition.Point, at partition.Point) bool {
	for i, from := range polygon {
		side, way := minus(polygon[(i+1)%len(polygon)], from), minus(at, from)
		if side.X*way.Y < side.Y*way.X {
			return false
		}
	}
	return true
}

func centroid(polygon []partition.Point) (mean partition.Point) {
	for _, at := range polygon {
		mean.X += at.X / float64(len(polygon))
		mean.Y += at.Y / float64(len(polygon))
	}
	return mean
}
