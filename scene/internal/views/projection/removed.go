package projection

import (
	"fmt"
	"math/big"
	"slices"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
)

// A removed is a triangle of the divergence set.
type removed struct {
	level   *big.Int
	cell    []geom.Vector // the yard that it was taken from
	vertex  geom.Vector   // that all cells in it share: its centre, or at level 0 a corner
	corners []geom.Vector
}

// removedAround returns the divergence triangle that holds a direction, if there is one.
func removedAround(v geom.Vector) (r removed, ok bool) {
	r.level, _ = geom.DivergenceStep(v)
	f, err := geom.Meester(v)
	if r.level == nil || err != nil {
		return r, false
	}
	if r.level.Sign() == 0 {
		r.cell = geom.Cell{}.Yard()
		i := slices.Index(v, slices.MaxFunc(v, (*big.Int).Cmp))
		r.vertex = r.cell[i]
		r.corners = []geom.Vector{r.vertex, r.vertex.Add(r.cell[(i+1)%3]), r.vertex.Add(r.cell[(i+2)%3])}
		return r, true
	}
	before := f.Truncate(new(big.Int).Sub(r.level, big.NewInt(1)))
	r.cell = before.Basis(len(before.Elements))
	r.vertex = r.cell[0].Add(r.cell[1]).Add(r.cell[2])
	for _, corner := range r.cell {
		r.corners = append(r.corners, r.vertex.Add(corner))
	}
	return r, true
}

// coveredBy reports whether a triangle covers all that is seen of the chart.
func (c *Chart) coveredBy(r removed) bool {
	return area(c.Clip(r.corners...)) > area(c.ground())*(1-1e-6)
}

// enclosing returns the divergence triangle that covers all that is seen, if there is one.
func (c *Chart) enclosing() (removed, bool) {
	ground := c.ground()
	if !c.algorithm().HasDivergenceSet() || len(ground) < 3 {
		return removed{}, false
	}
	r, ok := removedAround(c.At(offEdges(centroid(ground))))
	return r, ok && c.coveredBy(r)
}

// offEdges moves a point slightly, since an edge belongs to no cell.
func offEdges(at partition.Point) partition.Point {
	return partition.Point{X: at.X + 0.00123, Y: at.Y + 0.00071}
}

// showsGasket reports whether a scene draws the gasket as finely as the zoom allows.
func (c *Chart) showsGasket(s scene.Scene) bool {
	return c.algorithm().HasDivergenceSet() && s.Depth == nil && (s.Shows(scene.Divergence, 3) || s.Shows(scene.Gasket, 3))
}

// OffGasket says what is seen if no gasket is in view, and is empty otherwise.
func (c *Chart) OffGasket(s scene.Scene) string {
	if !c.showsGasket(s) {
		return ""
	}
	r, ok := c.enclosing()
	if !ok {
		return ""
	}
	return fmt.Sprintf("This is inside a divergence triangle of level $%s$. The lines fan out from the vertex $%s$.",
		words.Number(r.level), words.Vector(r.vertex))
}

// NearestGasket returns the projection that shows the gasket nearest to the chart's
// centre, at the same zoom.
func (c *Chart) NearestGasket() scene.Projection {
	const stride = 0.25 // powers of ten
	center := c.At(partition.Point{})
	course := c.course(fixedPoint(center))
	wider := func(zoom float64) *Chart { return c.around(center, zoom, c.matrixOn(course, zoom)) }
	zoom := c.Zoom
	if r, ok := c.enclosing(); ok {
		zoom = highestZoom(c.Zoom, func(zoom float64) bool { return !wider(zoom).coveredBy(r) })
	}
	// A search that reaches to the pane's corners fails only where the cells are too thin.
	reach := length(c.paneCorners()[0])
	for step := stride; ; step *= 1.5 {
		zoom = max(zoom-step, 0)
		found, _ := wider(zoom).gasketNear(partition.Point{}, reach)
		if found.exact {
			nest := c.nest(found.point, false)
			there := c.around(nest.Direction(c.Zoom), c.Zoom, nest.At(c.Zoom).Matrix())
			p := c.Still()
			p.Center = ref.Coordinates(there.Nearest(partition.Point{}))
			return widenedBy(p, there.Window.Widening)
		}
		if zoom == 0 {
			p := c.Still()
			p.Center, p.Zoom, p.Widening = "", "", ""
			return p
		}
	}
}

// highestZoom returns nearly the highest zoom, from 0 to some other, at which a condition
// holds. It must hold at all lower ones too.
func highestZoom(high float64, condition func(zoom float64) bool) (low float64) {
	const near = 0.05
	if high <= 0 || condition(high) {
		return high
	}
	for high-low > near {
		if middle := (low + high) / 2; condition(middle) {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}
