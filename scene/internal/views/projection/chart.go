// Package projection makes the model of the projection view: the partition, the
// divergence set and the vector's path, as seen in one pane.
package projection

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/stretch"
)

// A Chart is the projection in a pane of a given size.
type Chart struct {
	*partition.Map
	Window partition.Window
	Zoom   float64 // its decimal logarithm, within the opened cell
	// Stretch is not nil if the opened cell stands in for a zoom of the plain chart.
	Stretch *Stretch

	asked  scene.Projection
	center *geom.Input // that was asked for and is in the middle, or nil

	side  float64       // of the triangle at zoom 1
	moves geom.Fraction // that lead to the opened cell
	yard  []geom.Vector // that they reach: the corners of the triangle
}

// A Source is what a chart shows, besides its scene.
type Source struct {
	Algorithm     geom.Algorithm
	Input, Center *geom.Input // either may be nil
	// First is the first element that the other views show, whose yard the projection may follow.
	First int
}

// Open sets up the projection.
func Open(s scene.Scene, from Source, width, height float64) (*Chart, error) {
	p, center := s.Projection, from.Center
	zoom, err := ReadZoom(p.Zoom)
	if err != nil {
		return nil, err
	}
	cell, err := from.Algorithm.ParseCell(p.Cell)
	if err != nil {
		return nil, err
	}
	c := &Chart{Zoom: zoom, asked: p, side: Side(p, width, height)}
	c.Window = partition.Window{Affine: p.Chart == scene.AffineChart, Width: width, Height: height}
	c.open(cell)
	switch {
	case p.Follow && from.Input != nil:
		c.follow(from.Input, from.First)
	case center == nil:
	case center.Fraction.Dim != 3:
		return nil, fmt.Errorf("the centre %.40q has %d coordinates; it needs 3", p.Center, center.Fraction.Dim)
	default:
		if err := c.centerOn(center, s); err != nil {
			return nil, err
		}
	}
	if err := c.fitCell(); err != nil {
		return nil, err
	}
	return c, c.prepare()
}

// open chooses the cell that is opened out.
func (c *Chart) open(cell geom.Cell) {
	c.Window.Opened = cell
	c.moves = cell.Fraction()
	c.yard = c.moves.Basis(len(c.moves.Elements))
}

// Side returns the length in a pane of the triangle's side at zoom 1, or of 2 in the
// chart z=1. It leaves room for the corners' labels.
func Side(p scene.Projection, width, height float64) float64 {
	if p.Chart == scene.AffineChart {
		return max(8, min(width, height)-56)
	}
	return max(8, min(width-44, (height-36)/math.Sqrt(0.75)))
}

// prepare makes the map for the chart's window and zoom.
func (c *Chart) prepare() (err error) {
	c.Window.Scale = magnified(c.side, c.Zoom)
	c.Map, err = c.Window.Map()
	return err
}

// precision returns how many bits of a direction place it well within a point of the page.
func (c *Chart) precision() uint {
	widening := 0
	for _, x := range c.Window.Widening {
		widening = max(widening, x.BitLen())
	}
	bits := int(c.Zoom*math.Log2(10)) + widening + 48
	for _, v := range c.yard {
		bits += v.Height().BitLen()
	}
	return uint(bits)
}

// Direction returns an input's direction, well within a point of the page.
func (c *Chart) Direction(in *geom.Input) geom.Vector { return in.Direction(c.precision()) }

// follow opens out the yard before an element. After the drop, it magnifies that
// yard's segment within the last cell.
func (c *Chart) follow(in *geom.Input, first int) {
	f := in.Fraction
	solid := len(f.Solid().Elements)
	before := min(max(first-1, 0), solid)
	direction := in.Direction(directionBits(yardZoom(f.Basis(before))))
	c.open(cellAfter(f, f.StepsTo(before), direction))
	if first-1 < solid || first <= 1 || !f.Algorithm.CellsAreYards() {
		return
	}
	tail := stretch.Slice(f, solid+1, first-1)
	heights := 0
	c.Window.Center = geom.NewVector(0, 0, 0)
	for m, v := range tail.Yard(len(tail.Elements)) {
		if v != nil {
			heights += v.Height().BitLen() - 1
			c.Window.Center = c.Window.Center.Add(f.Basis(first - 1)[m])
		}
	}
	c.Zoom = min(c.Zoom+max(0, float64(heights-1)*math.Log10(2)), MaxZoom)
}

// finest returns the breadth, in points, of the cells from which detail fades in.
// Zoomed in, the gasket can fill the pane with several times the cells, so the
// walk stops earlier. What it leaves out has the gasket's hue.
func (c *Chart) finest(s scene.Scene) float64 {
	switch {
	case !c.Window.Opened.Algorithm.HasDivergenceSet(): // these cells get small too, so there are many more
		least := 3.0
		if c.opened() { // a fitted cell may be larger than the triangle
			least = 3.6
		}
		return least + (6.5-least)*ease(c.Zoom, 0, 0.8)
	case s.Layers[scene.Gasket]: // it was asked for by name
		return 0.9
	}
	// Zoomed in, cells fill the pane. A large one has them a little coarser, so that a frame costs about the same.
	large := ease(math.Sqrt(c.Window.Width*c.Window.Height), 450, 620)
	breadth := 1 + (1.7+0.7*large)*ease(c.Zoom, 0, 0.8)
	if c.Window.Widening != nil { // and so does a deep dive, whose numbers are long
		breadth += 0.55 * ease(c.Zoom, 0, 30)
	}
	return breadth
}

// Detail returns how finely the scene's overlays are drawn.
func (c *Chart) Detail(s scene.Scene) partition.Detail {
	if s.Depth != nil {
		return partition.Detail{Depth: *s.Depth}
	}
	return partition.Detail{Breadth: c.finest(s)}
}

func (c *Chart) algorithm() geom.Algorithm { return c.Window.Opened.Algorithm }

// opened reports whether a cell is opened out.
func (c *Chart) opened() bool { return len(c.Window.Opened.Runs) > 0 }

// Depth returns that of the opened cell.
func (c *Chart) Depth() *big.Int { return c.Window.Opened.Depth() }

// paneCorners returns the pane as a polygon.
func (c *Chart) paneCorners() []partition.Point {
	x, y := c.Window.Width/2, c.Window.Height/2
	return []partition.Point{{X: -x, Y: -y}, {X: x, Y: -y}, {X: x, Y: y}, {X: -x, Y: y}}
}

// fillsPane reports whether the triangle covers the whole pane.
func (c *Chart) fillsPane() bool {
	return !slices.ContainsFunc(c.paneCorners(), func(at partition.Point) bool { return !c.Contains(at) })
}

// ground returns the visible part of the triangle.
func (c *Chart) ground() []partition.Point {
	if c.fillsPane() {
		return c.paneCorners()
	}
	return c.Clip(c.Corners()...)
}

// place returns where a direction lies in the pane, if it does.
func (c *Chart) place(v geom.Vector) (at partition.Point, visible bool) {
	points := c.Clip(v)
	if points == nil {
		return at, false
	}
	return points[0], true
}

func distance(a, b partition.Point) float64 { return math.Hypot(a.X-b.X, a.Y-b.Y) }

func midpoint(a, b partition.Point) partition.Point {
	return partition.Point{X: (a.X + b.X) / 2, Y: (a.Y + b.Y) / 2}
}

// bounds returns the corners of the upright box around some points.
func bounds(points []partition.Point) (low, high partition.Point) {
	for i, at := range points {
		if i == 0 {
			low, high = at, at
		}
		low = partition.Point{X: min(low.X, at.X), Y: min(low.Y, at.Y)}
		high = partition.Point{X: max(high.X, at.X), Y: max(high.Y, at.Y)}
	}
	return low, high
}

func area(polygon []partition.Point) (sum float64) {
	for i, a := range polygon {
		b := polygon[(i+1)%len(polygon)]
		sum += a.X*b.Y - a.Y*b.X
	}
	return math.Abs(sum) / 2
}
