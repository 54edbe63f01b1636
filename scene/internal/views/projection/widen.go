package projection

import (
	"fmt"
	"math"
	"math/big"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/views/projection/widening"
)

// Check reports what is wrong with a projection's zoom or widening.
func Check(p scene.Projection) error {
	_, err := ReadZoom(p.Zoom)
	if err == nil && hasMatrix(p) {
		_, err = widening.ReadMatrix(p.Widening)
	}
	return err
}

// hasMatrix reports whether a projection gives its widening in numbers.
func hasMatrix(p scene.Projection) bool {
	return p.Widening != "" && p.Widening != scene.WidenYards && p.Widening != scene.StretchCell
}

// Unstretched returns a projection that is not left to stretch or widen by itself, which each
// algorithm would do in its own way.
func Unstretched(p scene.Projection) scene.Projection {
	if !hasMatrix(p) {
		return widenedBy(p, nil)
	}
	return p
}

// ForOtherAlgorithm returns a projection without what suits only the present algorithm's cells.
// The same place is then widened for the next one's.
func ForOtherAlgorithm(p scene.Projection) scene.Projection {
	p.Cell = ""
	if hasMatrix(p) {
		p.Widening = scene.WidenYards
	}
	return p
}

// widenedBy returns a projection with a matrix, which is nil for true proportions.
func widenedBy(p scene.Projection, matrix geom.Vector) scene.Projection {
	p.Widening = ""
	if !p.Plain && p.Center != "" && (matrix != nil || Stretches(scene.Scene{Projection: p})) {
		p.Widening = widening.WriteMatrix(matrix)
	}
	return p
}

// centerOn puts an input in the middle of the chart, and widens or stretches around it as the scene says.
func (c *Chart) centerOn(center *geom.Input, s scene.Scene) (err error) {
	c.center = center
	switch p := s.Projection; {
	case p.Plain:
	case hasMatrix(p):
		c.Window.Widening, err = widening.ReadMatrix(p.Widening)
	case p.Widening == scene.WidenYards:
		c.Window.Widening = c.nest(c.pointOf(center), true).At(c.Zoom).Matrix()
	case !Stretches(s):
	case p.Widening == scene.StretchCell || !c.widenOnGasket(center):
		c.stretchAround(center)
		return nil
	}
	c.Window.Center = c.Direction(center)
	return err
}

// widenOnGasket widens the chart if its centre is a point of the gasket, as far as the
// zoom can tell, and reports whether it is.
func (c *Chart) widenOnGasket(center *geom.Input) bool {
	const near = 0.5 // powers of ten by which the last triangle around it may be too large
	if !c.algorithm().HasDivergenceSet() {
		return false
	}
	nest := c.nest(c.pointOf(center), false)
	if nest.End(c.Zoom) < c.Zoom-near {
		if step, _ := geom.DivergenceStep(nest.Direction(c.Zoom)); step != nil {
			return false
		}
	}
	c.Window.Widening = nest.At(c.Zoom).Matrix()
	return true
}

// pointOf returns an input's direction for any zoom within the opened cell.
func (c *Chart) pointOf(in *geom.Input) widening.Point {
	opened := 2 * yardZoom(c.yard)
	return func(zoom float64) geom.Vector { return in.Direction(directionBits(zoom + opened)) }
}

func fixedPoint(v geom.Vector) widening.Point { return func(float64) geom.Vector { return v } }

// nest returns the triangles around a point. Yards says to follow it off the gasket too.
func (c *Chart) nest(point widening.Point, yards bool) *widening.Nest {
	unit := partition.Window{Affine: c.Window.Affine, Opened: c.Window.Opened, Scale: big.NewFloat(1), Width: 1, Height: 1}
	m, _ := unit.Map() // its cell is checked when the chart is prepared
	if m == nil {
		m, _ = partition.Window{Scale: unit.Scale, Width: 1, Height: 1}.Map()
	}
	return &widening.Nest{Algorithm: c.algorithm(), Plane: planeOf(m), Point: point, Yards: yards}
}

// planeOf returns the rows that take a direction to (w, wx, wy), where (x, y) is its place
// on a map's page. Within the map's cell w is positive.
func planeOf(m *partition.Map) []geom.Vector {
	middle := m.At(partition.Point{})
	right, up := m.At(partition.Point{X: 1}).Sub(middle), m.At(partition.Point{Y: 1}).Sub(middle)
	rows := geom.Adjugate([]geom.Vector{middle, right, up})
	if geom.Dot(rows[0], middle).Sign() < 0 {
		for i, row := range rows {
			rows[i] = geom.Scaled(big.NewInt(-1), row)
		}
	}
	return rows
}

// Unclipped returns where a direction meets the chart's plane, in the pane or not, if it does.
func (c *Chart) Unclipped(v geom.Vector) (at partition.Point, ok bool) {
	found := geom.Apply(planeOf(c.Map), v)
	if found[0].Sign() <= 0 {
		return at, false
	}
	quotient := func(x *big.Int) float64 {
		q, _ := new(big.Float).SetPrec(53).Quo(new(big.Float).SetInt(x), new(big.Float).SetInt(found[0])).Float64()
		return q
	}
	return partition.Point{X: quotient(found[1]), Y: quotient(found[2])}, true
}

// metric returns the chart's widening.
func (c *Chart) metric() widening.Metric { return widening.OfMatrix(c.Window.Widening) }

// Still returns the same picture with its cell and its widening named, so that it neither
// follows the polyhedron nor changes its chart when its centre or zoom does.
func (c *Chart) Still() scene.Projection {
	p := c.asked
	if p.Follow || c.Stretch != nil {
		p.Follow = false
		p.Cell = Address(c.Window.Opened)
		p.Zoom = WriteZoom(c.Zoom)
		p.Center = ""
		if c.Window.Center != nil {
			p.Center = ref.Coordinates(c.Window.Center)
		}
	}
	return widenedBy(p, c.Window.Widening)
}

// Moved returns the same chart with a point of the pane at its centre, and magnified by
// a power of ten. The present centre, if it stays, stays exact, and a stretched chart
// then goes on to the cell for the new zoom.
func (c *Chart) Moved(center partition.Point, power float64) scene.Projection {
	stays := center == partition.Point{}
	if stays && c.Stretch != nil {
		p := c.asked
		p.Zoom, p.Widening = WriteZoom(c.Stretch.Zoom+power), scene.StretchCell
		return p
	}
	p := c.Still()
	p.Zoom = WriteZoom(c.Zoom + power)
	if !stays {
		p.Center = ref.Coordinates(c.Nearest(center))
	}
	return widenedBy(p, c.Window.Widening)
}

// around returns the chart of the same cell and pane with another centre, zoom and widening.
func (c *Chart) around(center geom.Vector, zoom float64, matrix geom.Vector) *Chart {
	other := *c
	other.Stretch = nil
	other.Zoom = zoom
	other.Window.Center = center
	other.Window.Widening = matrix
	if other.prepare() != nil { // it differs from a sound chart only in what cannot fail
		return c
	}
	return &other
}

// leastToldRatio is the decimal logarithm of the ratio from which a picture says that it is widened.
const leastToldRatio = 0.02

// twoMagnifications returns the decimal logarithms of the greatest and the least, if they differ.
func (p *painter) twoMagnifications() (across, along float64, differ bool) {
	zoom, ratio := p.zoomAsSeen(), p.metric().Ratio()
	return zoom + ratio/2, zoom - ratio/2, ratio > leastToldRatio
}

// zoomAsSeen returns the zoom that the window had, if this is a figure of its crop. A zoom counts
// from the triangle that fits the pane, and a figure's margins leave that a smaller share.
func (p *painter) zoomAsSeen() float64 {
	seen := p.Scene.Cameras[scene.ProjectionView].Pane
	if seen.X <= 0 {
		return p.Zoom
	}
	return p.Zoom + math.Log10(p.side/p.Window.Width*seen.X/Side(p.Scene.Projection, seen.X, seen.Y))
}

// tellOfWidening says under a figure that its two directions differ.
func (p *painter) tellOfWidening() {
	if across, along, differ := p.twoMagnifications(); differ {
		p.caption(fmt.Sprintf("Widened chart: magnified $%s$ times across the cells and $%s$ times along them, "+
			"so angles are not true.", powerOfTen(across), powerOfTen(along)))
	}
}

func length(p partition.Point) float64 { return math.Hypot(p.X, p.Y) }

func minus(p, q partition.Point) partition.Point { return partition.Point{X: p.X - q.X, Y: p.Y - q.Y} }
