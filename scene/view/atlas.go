package view

import (
	"math"
	"math/big"
	"slices"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/facts"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
	"farey/scene/internal/subject/expansion"
	"farey/scene/internal/views/projection"
	"farey/scene/shape"
)

// InsetSide is the side, in points, of the square that an inset's model is made for.
const InsetSide = projection.InsetSide

// WithInsets returns the model of the projection in a pane, and those of at most some
// insets, which show the vertices that crowd in it.
func (su *Subject) WithInsets(s scene.Scene, width, height float64, most int) (*shape.Model, []*shape.Model, error) {
	return expansion.WithInsets(su.src, s, width, height, most)
}

// Resized returns the scene whose projection shows, across a new pane, what this
// one shows across an old pane.
func Resized(s scene.Scene, oldWidth, oldHeight, width, height float64) scene.Scene {
	zoom, err := projection.ReadZoom(s.Projection.Zoom)
	if err != nil || projection.Stretches(s) {
		return s
	}
	before, after := projection.Side(s.Projection, oldWidth, oldHeight), projection.Side(s.Projection, width, height)
	s.Projection.Zoom = projection.WriteZoom(zoom + math.Log10(before/oldWidth*width/after))
	if projection.Stretches(s) {
		s.Projection = projection.Unstretched(s.Projection)
	}
	return s
}

// An Atlas answers questions about the projection in one pane. Its points are
// those of the projection's model.
type Atlas struct {
	chart *projection.Chart
	scene scene.Scene
	// compared says that other algorithms' projections are linked to this one.
	compared bool
}

// Atlas returns the atlas of a pane of the given size, in points.
func (su *Subject) Atlas(s scene.Scene, width, height float64) (*Atlas, error) {
	c, err := projection.ChartOf(su.src, s, width, height)
	return &Atlas{c, projection.Linked(su.src, s), len(su.compared) > 1}, err
}

// Zoom returns the decimal logarithm of the zoom.
func (a *Atlas) Zoom() float64 {
	if a.Stretched() {
		return a.chart.Stretch.Zoom
	}
	return a.chart.Zoom
}

// Stretched reports whether the cell around the centre stands in for the zoom.
func (a *Atlas) Stretched() bool { return a.chart.Stretch != nil }

// Within returns as much of a change of zoom as the bounds allow.
func (a *Atlas) Within(power float64) float64 {
	return min(max(a.Zoom()+power, projection.MinZoom), projection.MaxZoom) - a.Zoom()
}

// Closeup returns the projection centred on an input and near enough to see its
// last cells; for an irrational one, no further than this one. Unless it is
// Plain, it is widened at a point of the gasket, and stretched at any other.
func (a *Atlas) Closeup(text string, in *geom.Input) scene.Projection {
	p, power := a.opened(geom.Cell{}), max(a.Zoom(), 3)
	if in.Fraction.Complete {
		power = projection.CloseZoom(in.Fraction)
	}
	p.Center, p.Zoom = text, projection.WriteZoom(power)
	return p
}

// Moved returns the projection with a point at its centre, and magnified by a power
// of ten. The present centre, if it stays, stays exact, and a stretched chart then
// goes on to the cell for the new zoom. Otherwise the chart stays the one that is seen.
func (a *Atlas) Moved(center partition.Point, power float64) scene.Projection {
	return a.chart.Moved(center, power)
}

func (a *Atlas) simplest(at partition.Point, distance float64) []geom.Vector {
	return a.chart.Simplest(partition.Search{Center: at, Half: partition.Point{X: distance, Y: distance}, Count: 1})
}

// Snap returns the simplest vector within a distance of a point, as it would be typed.
func (a *Atlas) Snap(at partition.Point, distance float64) (input string, ok bool) {
	found := a.simplest(at, distance)
	if len(found) == 0 {
		return "", false
	}
	return ref.Coordinates(found[0]), true
}

// Find returns where an input lies in the pane, if it does.
func (a *Atlas) Find(in *geom.Input) (at partition.Point, ok bool) {
	if points := a.chart.Clip(a.chart.Direction(in)); points != nil {
		return points[0], true
	}
	return at, false
}

// A Cell is a cell of the partition under the pointer.
type Cell struct {
	Outline []partition.Point
	Facts   []shape.Fact // about the cell, and about the point
	Opened  scene.Projection
}

// CellAt returns the deepest cell at a point that is broad enough to point at.
// Its facts name the simplest vector within a distance.
func (a *Atlas) CellAt(at partition.Point, distance float64) (Cell, bool) {
	detail := a.chart.Detail(a.scene)
	if detail.Breadth > 0 {
		detail.Breadth = 6
	}
	found, ok := a.chart.Locate(at, detail)
	if !ok {
		return Cell{}, false
	}
	cell := Cell{Outline: a.chart.Clip(found.Corners()...), Facts: cellFacts(found), Opened: a.opened(found)}
	if a.compared { // an address is one algorithm's own, and a place is everyone's
		cell.Opened = projection.ShowingCell(a.opened(geom.Cell{}), found)
	}
	if found.Algorithm.HasDivergenceSet() {
		offEdges := partition.Point{X: at.X + 0.00123, Y: at.Y + 0.00071}
		point := facts.Divergence(a.chart.At(offEdges))
		point.Name = "the point's " + point.Name
		cell.Facts = append(cell.Facts, point)
	}
	for _, v := range a.simplest(at, distance) {
		nearby := shape.Fact{Name: "nearby", Value: words.Math("%s", words.Vector(v)), Whole: v.String()}
		cell.Facts = append(cell.Facts, nearby)
	}
	return cell, true
}

func cellFacts(cell geom.Cell) []shape.Fact {
	if cell.Algorithm.HasTypedForm() {
		f := cell.Fraction()
		return facts.Of(f, ref.Object{Kind: ref.Cell, Cell: f})
	}
	list := []shape.Fact{{Value: "Cell"}, {Name: "address", Value: projection.Name(cell), Whole: cell.String()}}
	for _, v := range cell.Corners() {
		list = append(list, shape.Fact{Name: "corner", Value: words.Math("%s", words.Vector(v)), Whole: v.String()})
	}
	depth, share := cell.Depth(), cell.Share()
	area := words.Math("%s/%s", words.Number(share.Num()), words.Number(share.Denom()))
	return append(list,
		shape.Fact{Name: "depth", Value: words.Math("%s", words.Number(depth)), Whole: depth.String()},
		shape.Fact{Name: "area", Value: area, Whole: share.String()})
}

func (a *Atlas) opened(cell geom.Cell) scene.Projection {
	p := a.scene.Projection
	return scene.Projection{Cell: projection.Address(cell), Chart: p.Chart, Color: p.Color, Height: p.Height, Plain: p.Plain}
}

// A Crumb is one ancestor of the opened cell.
type Crumb struct {
	Name   string // with mathematics between dollar signs
	Opened scene.Projection
}

// Trail returns the whole triangle, the opened cell's nearest ancestors and the cell itself.
func (a *Atlas) Trail(most int) []Crumb {
	cell := a.chart.Window.Opened
	var trail []Crumb
	for depth := cell.Depth(); depth.Sign() > 0 && len(trail) < most; depth.Sub(depth, big.NewInt(1)) {
		ancestor := cell.Ancestor(depth)
		trail = append(trail, Crumb{projection.Name(ancestor), a.opened(ancestor)})
	}
	trail = append(trail, Crumb{"whole triangle", a.opened(geom.Cell{})})
	slices.Reverse(trail)
	return trail
}
