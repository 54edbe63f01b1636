package projection

import (
	"math"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/views/projection/widening"
)

// A Dive zooms around one exact point, which stays at its place in the pane, and widens
// the cells around it on the way. It is not safe for concurrent use.
type Dive struct {
	Place partition.Point
	// Chosen says that the point is not the one that was asked for, but a better one nearby.
	Chosen bool

	course widening.Course
	// centered says that the point is the scene's centre, which then keeps its text.
	centered bool
	// While the gasket is too thin to be told apart, it is looked for again within a
	// reach, whenever the zoom has grown since the last search.
	reach, searchedAt float64
}

// searchGap is the growth of the zoom, in powers of ten, between such searches.
const searchGap = 0.3

// DiveAt holds the gasket if that is within a reach of a place, and else the place itself. In
// a partition that has no gasket it holds a balanced point within that reach.
func (c *Chart) DiveAt(s scene.Scene, at partition.Point, reach float64) *Dive {
	d := &Dive{Place: at}
	if reach > 0 && c.showsGasket(s) && d.holdGasket(c, reach) {
		return d
	}
	// Where no gasket is drawn there are only cells to look at, so those are widened everywhere.
	yards := s.Depth == nil && !c.showsGasket(s)
	at = offEdges(at)
	point := c.endlessAt(at)
	switch {
	case !c.Contains(at):
		point, yards = fixedPoint(c.Nearest(at)), false
	case reach > 0 && yards && !c.algorithm().HasDivergenceSet():
		if balanced, found := c.balancedNear(at, reach); found {
			point, d.Chosen = balanced, true
		}
	}
	d.course = c.nest(point, yards).From(c.Zoom, c.metric())
	d.Place, _ = c.Unclipped(d.course.Direction(c.Zoom))
	return d
}

// holdGasket takes a point of the gasket near the dive's place, and reports whether there is one.
func (d *Dive) holdGasket(c *Chart, reach float64) bool {
	found, ok := c.gasketNear(d.Place, reach)
	d.searchedAt = c.Zoom
	if !ok {
		return false
	}
	d.course = c.nest(found.point, false).From(c.Zoom, c.metric())
	d.Place, _ = c.Unclipped(d.course.Direction(c.Zoom))
	d.Chosen = true
	d.reach = reach
	if found.exact {
		d.reach = 0
	}
	return true
}

// DiveTo holds an input, and widens its yards wherever it lies.
func (c *Chart) DiveTo(in *geom.Input) *Dive {
	d := &Dive{course: c.nest(c.pointOf(in), true).From(c.Zoom, c.metric())}
	d.Place, _ = c.Unclipped(d.course.Direction(c.Zoom))
	return d
}

// DiveAtCenter holds the chart's centre.
func (c *Chart) DiveAtCenter() *Dive { return &Dive{course: c.course(c.centerPoint()), centered: true} }

// centerPoint returns the direction that the chart is zoomed in on.
func (c *Chart) centerPoint() widening.Point {
	if c.center != nil {
		return c.pointOf(c.center)
	}
	return fixedPoint(c.At(partition.Point{}))
}

// course returns the way on from the chart's widening around a point. It follows the
// point's yards off the gasket if the chart has done so.
func (c *Chart) course(point widening.Point) widening.Course {
	const same = 0.01 // as the decimal logarithm of a ratio
	onYards := c.nest(point, true).From(c.Zoom, c.metric())
	if c.asked.Widening == scene.WidenYards || !c.algorithm().HasDivergenceSet() {
		return onYards
	}
	onGasket := c.nest(point, false).From(c.Zoom, c.metric())
	if onYards.Offset() < onGasket.Offset()-same {
		return onYards
	}
	return onGasket
}

// matrixOn returns a course's widening at a zoom, unless the scene asks for true proportions.
func (c *Chart) matrixOn(course widening.Course, zoom float64) geom.Vector {
	if c.asked.Plain {
		return nil
	}
	return course.At(zoom).Matrix()
}

// Zoomed returns the projection that follows a chart of the dive, magnified by a power of ten.
func (d *Dive) Zoomed(c *Chart, power float64) scene.Projection {
	if d.centered && c.Stretch != nil {
		return c.Moved(partition.Point{}, power)
	}
	if d.reach > 0 && c.Zoom > d.searchedAt+searchGap {
		d.holdGasket(c, d.reach)
	}
	p := c.Still()
	p.Zoom = WriteZoom(c.Zoom + power)
	zoom, _ := ReadZoom(p.Zoom) // as it will be drawn
	matrix := c.matrixOn(d.course, zoom)
	if d.centered {
		if p.Widening = c.asked.Widening; p.Widening == scene.WidenYards {
			return p
		}
		return widenedBy(p, matrix)
	}
	next := c.around(d.course.Direction(zoom), zoom, matrix)
	if power < 0 && zoom < homingZoom {
		if zoom <= 0 {
			p.Center = ""
			return widenedBy(p, nil)
		}
		d.Place = minus(d.Place, overshoot(c, next, d.Place))
	}
	p.Center = ref.Coordinates(next.Nearest(minus(partition.Point{}, d.Place)))
	return widenedBy(p, matrix)
}

// homingZoom is the zoom below which zooming out also brings the triangle back to the middle.
const homingZoom = 1

// overshoot returns by how much the triangle would be too far from the pane's middle, if
// the centre of the next chart stood at a place. It may be as far as zooming in at some
// place of the pane would have put it, or as its share of where it was before.
func overshoot(before, next *Chart, place partition.Point) partition.Point {
	home := before.around(nil, 0, nil).At(partition.Point{})
	was, _ := before.Unclipped(home)
	now, _ := next.Unclipped(home)
	room, roomBefore := math.Pow(10, next.Zoom)-1, math.Pow(10, before.Zoom)-1
	excess := func(now, was, half float64) float64 {
		most := max(half, math.Abs(was)/roomBefore) * room
		return now - min(max(now, -most), most)
	}
	return partition.Point{
		X: excess(now.X+place.X, was.X, next.Window.Width/2),
		Y: excess(now.Y+place.Y, was.Y, next.Window.Height/2),
	}
}

// InProportions returns a chart of the dive in true proportions, or else widened as the held point needs.
func (d *Dive) InProportions(c *Chart, plain bool) scene.Projection {
	p := c.asked
	p.Plain = plain
	if p.Center == "" || p.Follow || c.Stretch != nil || d.centered && !hasMatrix(p) && p.Widening != "" {
		return p
	}
	d.course = d.course.From(c.Zoom, d.course.Nest.At(c.Zoom))
	var matrix geom.Vector
	if !plain {
		matrix = d.course.At(c.Zoom).Matrix()
	}
	if !d.centered {
		next := c.around(d.course.Direction(c.Zoom), c.Zoom, matrix)
		p.Center = ref.Coordinates(next.Nearest(minus(partition.Point{}, d.Place)))
	}
	return widenedBy(p, matrix)
}
