package view

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/chart"
	"farey/scene/internal/facts"
	"farey/scene/internal/ref"
	"farey/scene/internal/words"
	"farey/scene/shape"
)

func (su *Subject) chart(s scene.Scene, width, height float64) (*chart.Chart, error) {
	if dim := su.fraction().Dim; dim != 3 {
		return nil, fmt.Errorf("the projection onto x+y+z=1 has no meaning in %d dimensions", dim)
	}
	center, err := su.centerOf(context.Background(), s)
	if err != nil {
		return nil, err
	}
	first := 1
	if s.Projection.Follow {
		first = su.Shown(s).From
	}
	return chart.Open(s, su.Input, center, first, width, height)
}

// An Atlas answers questions about the projection in one pane. Its points are
// those of the projection's model.
type Atlas struct {
	chart *chart.Chart
	scene scene.Scene
}

// Atlas returns the atlas of a pane of the given size, in points.
func (su *Subject) Atlas(s scene.Scene, width, height float64) (*Atlas, error) {
	c, err := su.chart(s, width, height)
	return &Atlas{c, s}, err
}

// Zoom returns the decimal logarithm of the zoom.
func (a *Atlas) Zoom() float64 { return a.chart.Zoom }

// Within returns as much of a change of zoom as the bounds allow.
func (a *Atlas) Within(power float64) float64 {
	return min(max(a.Zoom()+power, chart.MinZoom), chart.MaxZoom) - a.Zoom()
}

// Closeup returns the projection centred on an input and near enough to see its
// last cells; for an irrational one, no further than this one.
func (a *Atlas) Closeup(text string, in *geom.Input) scene.Projection {
	p, power := a.opened(geom.Fraction{}), max(a.Zoom(), 3)
	if in.Fraction.Complete {
		power = max(0.3, 1.3*math.Log10(2)*float64(in.Direction(0).Height().BitLen())-1.2)
	}
	p.Center, p.Zoom = text, chart.WriteZoom(power)
	return p
}

// still returns the same picture without following the polyhedron.
func (a *Atlas) still() scene.Projection {
	p := a.scene.Projection
	if w := a.chart.Window; p.Follow {
		p.Follow, p.Cell, p.Center, p.Zoom = false, address(w.Cell), "", chart.WriteZoom(a.chart.Zoom)
		if w.Center != nil {
			p.Center = ref.Coordinates(w.Center)
		}
	}
	return p
}

func address(cell geom.Fraction) string {
	if len(cell.Elements) == 0 {
		return ""
	}
	cell.Elements = slices.Clone(cell.Elements)
	for i := range cell.Elements {
		cell.Elements[i].Drops = nil
	}
	return ref.Address(cell)
}

// Moved returns the projection with a point at its centre, and magnified by a power
// of ten. The present centre, if it stays, stays exact.
func (a *Atlas) Moved(center partition.Point, power float64) scene.Projection {
	p := a.still()
	if p.Zoom = chart.WriteZoom(a.chart.Zoom + power); center != (partition.Point{}) {
		p.Center = ref.Coordinates(a.chart.Nearest(center))
	}
	return p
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
	f, ok := a.chart.CellAt(at, detail)
	if !ok {
		return Cell{}, false
	}
	cell := Cell{Outline: a.chart.Clip(f.Basis(len(f.Elements))...), Facts: facts.Of(f, ref.Object{Kind: ref.Cell, Cell: f}), Opened: a.opened(f)}
	point := facts.Divergence(a.chart.At(partition.Point{X: at.X + 0.00123, Y: at.Y + 0.00071}))
	point.Name, point.Value = "this point", strings.Replace(point.Value, "in the set", "diverges", 1)
	cell.Facts = append(cell.Facts, point)
	for _, v := range a.simplest(at, distance) {
		cell.Facts = append(cell.Facts, shape.Fact{Name: "nearby", Value: words.Math("%s", words.Vector(v)), Whole: v.String()})
	}
	return cell, true
}

func (a *Atlas) opened(cell geom.Fraction) scene.Projection {
	p := a.scene.Projection
	p.Follow, p.Cell, p.Center, p.Zoom = false, address(cell), "", ""
	return p
}

// A Crumb is one ancestor of the opened cell.
type Crumb struct {
	Name   string // with mathematics between dollar signs
	Opened scene.Projection
}

// Trail returns the whole triangle, the opened cell's nearest ancestors and the cell itself.
func (a *Atlas) Trail(most int) []Crumb {
	cell := a.chart.Window.Cell
	var trail []Crumb
	for step := cell.Steps(); step.Sign() > 0 && len(trail) < most; step.Sub(step, big.NewInt(1)) {
		ancestor := cell.Truncate(step)
		trail = append(trail, Crumb{words.Math("%s", words.Address(ancestor)), a.opened(ancestor)})
	}
	trail = append(trail, Crumb{"whole", a.opened(geom.Fraction{})})
	slices.Reverse(trail)
	return trail
}

// Flight returns the way to another place, as a function of time from 0 to 1, and
// its length in powers of ten. It climbs until both ends are in view, crosses, and
// dives. Between different cells there is no way, and the length is 0.
func (a *Atlas) Flight(to *Atlas) (way func(t float64) scene.Projection, length float64) {
	from, end := a.still(), to.scene.Projection
	if from.Cell != end.Cell || end.Follow {
		return func(float64) scene.Projection { return end }, 0
	}
	start, goal := a.chart.At(partition.Point{}), to.chart.At(partition.Point{})
	// Both centres at one height, so that they can be mixed.
	hs, hg := start.Height(), goal.Height()
	gap, height := 0, new(big.Int).Mul(hs, hg)
	for i := range start {
		start[i].Mul(start[i], hg)
		goal[i].Mul(goal[i], hs)
		gap = max(gap, new(big.Int).Sub(start[i], goal[i]).BitLen())
	}
	top := min(a.Zoom(), to.Zoom(), max(0, float64(height.BitLen()-gap-1)*math.Log10(2)))
	climb, cross, dive := a.Zoom()-top, 0.6, to.Zoom()-top
	length = climb + cross + dive
	return func(t float64) scene.Projection {
		p, x := end, t*length
		switch {
		case t >= 1:
		case x < climb:
			p.Center, p.Zoom = from.Center, chart.WriteZoom(a.Zoom()-x)
		case x < climb+cross:
			share := (x - climb) / cross
			k, middle := int64(4096*share*share*(3-2*share)), make(geom.Vector, 3)
			for i := range middle {
				middle[i] = new(big.Int).Mul(start[i], big.NewInt(4096-k))
				middle[i].Add(middle[i], new(big.Int).Mul(goal[i], big.NewInt(k)))
			}
			p.Center, p.Zoom = ref.Coordinates(middle), chart.WriteZoom(top)
		default:
			p.Zoom = chart.WriteZoom(top + x - climb - cross)
		}
		return p
	}, length
}
