package projection4d

import (
	"math"
	"math/big"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/frame"
)

// In the true projection one step takes a vertex three quarters of the way across its yard,
// and the vertices after the first few crowd into a speck. An apex may be put anywhere on that
// way, though, without changing how yards and sails are glued. The whole frame gives each
// element a short stretch of it, and so leaves room for the later ones.

const (
	// maxShortened is how many positive elements the whole frame can show apart. Of a longer path
	// it shows a beginning, with at most a quarter as many on each mast.
	maxShortened = 24
	// ampleRoom is the distance between principal vertices from which the true frame is read easily.
	ampleRoom = 0.07
)

// A layout says how far each element's mast segment goes. The zero value is the true frame.
type layout struct {
	length float64 // in the unit ball
}

// mostShare bounds the part of the way across its yard that a shortened element takes.
const mostShare = 0.55

// chooseLayout returns the layout that the scene asks for, or that suits its whole path.
func (d *drawing) chooseLayout() layout {
	asked := d.Scene.Frame
	auto := asked == "" || asked == scene.AutoFrame
	if !d.Shows(scene.Path) || !d.onPath || !auto && asked != scene.WholeFrame {
		return layout{}
	}
	if auto && (d.showsCells() || d.pathUpTo(nil, layout{}).room() >= ampleRoom) {
		return layout{}
	}
	best, most := layout{}, -1.0
	p := d.pathUpTo(nil, layout{length: 1})
	for length := 0.7; length > 0.08; length *= 0.9 {
		p.shorten(layout{length})
		if room := p.room(); room > 1.05*most { // of two that do about as well, the longer looks better
			best, most = layout{length}, room
		}
	}
	return best
}

// room returns the least distance between two principal vertices.
func (p *path) room() float64 {
	var principal []mgl64.Vec3
	least := math.Inf(1)
	for _, v := range p.vertices() {
		if p.polyhedron.Vertices[v].Index < 0 {
			continue
		}
		for _, other := range principal {
			least = min(least, other.Sub(p.at[v]).Len())
		}
		principal = append(principal, p.at[v])
	}
	return least
}

// shorten places the vertices by a layout. Within an element, the steps are equally long.
func (p *path) shorten(l layout) {
	for i, v := range p.first.Vertices {
		if v >= 0 {
			p.at[v] = whole[i]
		}
	}
	var stride mgl64.Vec3 // the whole way of the element in hand
	var count *big.Int
	for i, s := range p.simplices {
		from := p.at[s.Old()]
		if i == 0 || s.Element != p.simplices[i-1].Element {
			way := frame.Centroid(p.places(across(s)...)...).Sub(from)
			stride = way.Mul(min(l.length/way.Len(), mostShare))
			count = new(big.Int).Sub(p.fraction.StepsTo(s.Element), s.Base.Step)
		}
		share, _ := new(big.Rat).SetFrac(s.Steps, count).Float64()
		p.at[s.Apex] = from.Add(stride.Mul(share))
	}
}

// across returns the vertices of a simplex's base other than the one that it moves.
func across(s geom.Simplex) []int { return s.Side(s.Mast)[1:] }

// within returns the place of a direction in the path's last yard. It has its true barycentric
// coordinates there, but masts that are pooled share theirs equally.
func (p *path) within(v geom.Vector) mgl64.Vec3 {
	top := p.polyhedron.Top
	weights := frame.Apply(inverse(p.fraction.Truncate(top.Step)), v)
	var corners cell
	for i, vertex := range top.Vertices {
		if vertex < 0 {
			weights[i] = new(big.Int)
			continue
		}
		weights[i] = new(big.Int).Mul(weights[i], p.polyhedron.Vertices[vertex].Point.Height())
		corners[i] = p.at[vertex]
		if slices.Contains(p.pooled, vertex) {
			corners[i] = frame.Centroid(p.places(p.pooled...)...)
		}
	}
	return corners.weighted(weights)
}

// pool finds the vertices of the masts that go on moving while the others rest. Shortened
// elements would bring them together in their middle, so that is where the whole frame has v′.
func (p *path) pool(resting []geom.Vector) {
	living := p.polyhedron.Top.Living()
	moving := slices.DeleteFunc(slices.Clone(living), func(v int) bool {
		return slices.ContainsFunc(resting, p.polyhedron.Vertices[v].Point.Equal)
	})
	if p.shortened() && len(resting) > 0 && len(moving)+len(resting) == len(living) {
		p.pooled = moving
	}
}

// vectorPlace returns where the input lies in its whole path.
func (p *path) vectorPlace(in *geom.Input) mgl64.Vec3 {
	var yard []geom.Vector
	for _, v := range p.polyhedron.Top.Living() {
		yard = append(yard, p.polyhedron.Vertices[v].Point)
	}
	return p.within(precisely(in, yard))
}
