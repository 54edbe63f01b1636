// Package chart makes the model of the projection view: the partition, the
// divergence set and the vector's path, as seen in one pane.
package chart

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/canvas"
	"farey/scene/internal/ref"
	"farey/scene/internal/stretch"
	"farey/scene/shape"
)

// The zoom's bounds, as powers of ten. Beyond the upper one, finding the simplest
// point under the pointer would no longer be prompt.
const (
	MinZoom = -0.3
	MaxZoom = 2000
)

// ReadZoom returns the decimal logarithm of a zoom.
func ReadZoom(text string) (float64, error) {
	written := strings.Replace(cmp.Or(strings.TrimSpace(text), "1"), "10^", "1e", 1)
	mantissa, exponent, _ := strings.Cut(strings.ToLower(written), "e")
	m, ok := new(big.Float).SetString(mantissa)
	e, whole := new(big.Int).SetString(cmp.Or(exponent, "0"), 10)
	if !ok || !whole || m.Sign() <= 0 || m.IsInf() || strings.Trim(mantissa, "0123456789.") != "" {
		return 0, fmt.Errorf("the zoom %.40q is not a positive number; write it as 4 or 1e100", text)
	}
	bits := m.MantExp(m)
	x, _ := m.Float64()
	power, _ := e.Float64()
	if power += math.Log10(x) + float64(bits)*math.Log10(2); power < MinZoom-0.01 || power > MaxZoom+1e-9 {
		return 0, fmt.Errorf("the zoom %.40q is out of range; choose from 0.5 to 1e%d", text, MaxZoom)
	}
	return power, nil
}

// WriteZoom undoes ReadZoom, to nine digits.
func WriteZoom(power float64) string {
	power = min(max(power, MinZoom), MaxZoom)
	switch whole := math.Floor(power + 1e-10); {
	case math.Abs(power) < 1e-8:
		return ""
	case power < 6:
		return fmt.Sprintf("%.9g", math.Pow(10, power))
	default:
		return fmt.Sprintf("%.9ge%.0f", math.Pow(10, power-whole), whole)
	}
}

// A Chart is the projection in a pane of a given size.
type Chart struct {
	*partition.Map
	Window partition.Window
	Zoom   float64 // its decimal logarithm
	side   float64 // of the triangle at zoom 1
}

// Open sets up the projection. The centre may be nil. First is the first element
// that the other views show, whose yard the projection may follow.
func Open(s scene.Scene, in, center *geom.Input, first int, width, height float64) (*Chart, error) {
	p := s.Projection
	zoom, err := ReadZoom(p.Zoom)
	if err != nil {
		return nil, err
	}
	c := &Chart{Zoom: zoom, Window: partition.Window{Affine: p.Chart == scene.AffineChart, Width: width, Height: height}}
	if c.side = max(8, min(width-44, (height-36)/math.Sqrt(0.75))); c.Window.Affine {
		c.side = max(8, min(width, height)-56)
	}
	if cell, ok := ref.ReadAddress(p.Cell); ok {
		c.Window.Cell = cell
	} else if p.Cell != "" {
		return nil, fmt.Errorf("the cell %.40q is not an address, or is too deep; write one as [1;1:2]", p.Cell)
	}
	if p.Follow && in != nil {
		c.follow(in, first)
	} else if center != nil {
		if center.Fraction.Dim != 3 {
			return nil, fmt.Errorf("the centre %.40q has %d coordinates; it needs 3", p.Center, center.Fraction.Dim)
		}
		c.Window.Center = c.Direction(center)
	}
	bits := math.Floor(c.Zoom * math.Log2(10))
	c.Window.Scale = new(big.Float).SetMantExp(big.NewFloat(c.side*math.Exp2(c.Zoom*math.Log2(10)-bits)), int(bits))
	c.Map, err = c.Window.Map()
	return c, err
}

// Direction returns an input's direction, well within a point of the page.
func (c *Chart) Direction(in *geom.Input) geom.Vector {
	bits := int(c.Zoom*math.Log2(10)) + 48
	for _, e := range c.Window.Cell.Elements {
		bits += 3 * (e.Count.BitLen() + 1)
	}
	return in.Direction(uint(bits))
}

// follow opens out the yard before an element. After the drop, it magnifies that
// yard's segment within the last cell.
func (c *Chart) follow(in *geom.Input, first int) {
	f := in.Fraction
	solid := len(f.Solid().Elements)
	c.Window.Cell = geom.Fraction{Dim: 3, Elements: f.Elements[:min(max(first-1, 0), solid)]}
	if first-1 < solid || first <= 1 {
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
// walk stops earlier. What it leaves out has nearly the hue of the ground.
// The gasket's own dark hue would show that, so it gets more detail instead.
func (c *Chart) finest(s scene.Scene) float64 {
	if s.Shows(scene.Gasket, 3) {
		return 0.9
	}
	return 1.5 + 1.5*ease(c.Zoom, 0, 0.8)
}

// Detail returns how finely the scene's overlays are drawn.
func (c *Chart) Detail(s scene.Scene) partition.Detail {
	if s.Depth != nil {
		return partition.Detail{Depth: *s.Depth}
	}
	return partition.Detail{Breadth: c.finest(s)}
}

// A painter draws a chart.
type painter struct {
	*canvas.Canvas
	*Chart
	place   func(partition.Point) mgl64.Vec3
	corners []int32
}

// Model returns the view. The input may be nil.
func (c *Chart) Model(in *geom.Input, s scene.Scene) (*shape.Model, error) {
	p := &painter{Canvas: canvas.New(s, scene.ProjectionView, shape.Pane, 3), Chart: c}
	p.place = func(at partition.Point) mgl64.Vec3 { return canvas.XY(at.X, at.Y) }
	if err := p.overlays(); err != nil {
		return nil, err
	}
	shown := in != nil && p.Shows(scene.Path)
	p.outline(!shown || len(c.Window.Cell.Elements) > 0 && !s.Projection.Follow)
	if shown {
		p.path(in)
	}
	if p.Shows(scene.Points) {
		p.rationals()
	}
	if p.Shows(scene.Locator) && c.Zoom > 0.05 {
		p.locator()
	}
	if len(c.Window.Cell.Elements) > 0 {
		p.Note("A cell is opened out to fill the triangle.")
	}
	return p.Canvas.Model, nil
}

// OnDeck draws the overlays on a triangle in space, and returns them in order.
func OnDeck(on *canvas.Canvas, corners [3]mgl64.Vec3) (nodes []shape.Node, err error) {
	const side = 200
	c := &Chart{Window: partition.Window{Scale: big.NewFloat(side), Width: side + 1, Height: side}}
	if c.Map, err = c.Window.Map(); err != nil {
		return nil, err
	}
	p := &painter{Canvas: on, Chart: c, place: func(at partition.Point) mgl64.Vec3 {
		z := at.Y/side/math.Sqrt(0.75) + 0.5
		y := at.X/side + 0.5 - z/2
		return corners[0].Mul(1 - y - z).Add(corners[1].Mul(y)).Add(corners[2].Mul(z))
	}}
	first, legend := len(on.Shapes), on.Legend
	err = p.overlays()
	on.Legend = legend
	for i := first; i < len(on.Shapes); i++ {
		on.Shapes[i].Sheer = true
		nodes = append(nodes, shape.Node{Shape: int32(i)})
	}
	return nodes, err
}

// draw adds a shape, if enough of it is visible.
func (p *painter) draw(s shape.Shape, points ...partition.Point) {
	if len(points) == 0 {
		return
	}
	p.corners = p.corners[:0]
	for _, at := range points {
		p.corners = append(p.corners, p.Point(p.place(at)))
	}
	p.Add(s, p.corners...)
}

// inland returns the pane's corners if they all lie in the triangle, and else nil.
func (c *Chart) inland() []partition.Point {
	x, y := c.Window.Width/2, c.Window.Height/2
	corners := []partition.Point{{X: -x, Y: -y}, {X: x, Y: -y}, {X: x, Y: y}, {X: -x, Y: y}}
	if slices.ContainsFunc(corners, func(at partition.Point) bool { return !c.Contains(at) }) {
		return nil
	}
	return corners
}

// ground returns the visible part of the triangle.
func (c *Chart) ground() []partition.Point {
	if corners := c.inland(); corners != nil {
		return corners
	}
	return c.Clip(c.vertices()...)
}

func (c *Chart) vertices() []geom.Vector {
	cell := c.Window.Cell
	cell.Dim = 3
	return cell.Basis(len(cell.Elements))
}
