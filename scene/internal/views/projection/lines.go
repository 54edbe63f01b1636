package projection

import (
	"math"

	"farey/geom/partition"
	"farey/scene"
	"farey/scene/shape"
)

// A line fades in from the least room until there is ample room, both in points.
const (
	leastRoom = 0.9
	ampleRoom = 7.0
)

// edgeBatch returns a batch for the partition, and what fills it. A line fades where
// it crowds its neighbours, so fans and piles end in a tint and not in a black mass.
func (p *painter) edgeBatch() (*batch, func(partition.Edge)) {
	edges, pen := newBatch(shape.Line, scene.Partition), p.Pen("partition")
	if p.Scene.Depth != nil {
		return edges, func(e partition.Edge) {
			room := max(e.Room[0], e.Room[1], 0)
			edges.add(pen, 0.8*(1-ease(math.Sqrt(room), 0, math.Sqrt(ampleRoom))), e.From, e.To)
		}
	}
	if !p.Window.Opened.Algorithm.HasDivergenceSet() {
		return edges, p.rankedEdges(edges, pen)
	}
	if p.Shows(scene.Divergence) { // the lines would drown the gasket
		pen = p.Derive(pen, "-faint", func(s *shape.Style) { s.Stroke.A -= s.Stroke.A / 3 })
	}
	return edges, func(e partition.Edge) { edges.addFading(pen, e) }
}

// rankedEdges returns what adds the edges of an algorithm other than Meester's. Its cells
// get small everywhere, so an edge is the stronger the larger the cells that it parts.
func (p *painter) rankedEdges(edges *batch, pen shape.Pen) func(partition.Edge) {
	const widestRoom = 60.0 // from which on an edge has its full strength
	pen = p.Derive(pen, "-ranked", func(s *shape.Style) {
		s.Stroke.A = uint8(min(255, 2*int(s.Stroke.A)))
		s.Width *= 1.25
	})
	least := math.Log(p.finest(p.Scene) / 2.5)
	return func(e partition.Edge) {
		strength := ease(math.Log((e.Room[0]+e.Room[1])/2), least, math.Log(widestRoom))
		if strength > 0.03 {
			edges.add(pen, 1-strength, e.From, e.To)
		}
	}
}

// addFading adds an edge in up to three pieces, each as strong as its room allows.
func (b *batch) addFading(pen shape.Pen, e partition.Edge) {
	const invisible = 0.05
	widest := max(e.Room[0], e.Room[1])
	if widest <= leastRoom {
		return
	}
	strength := func(t float64) float64 {
		return ease(max(e.Room[0]+t*(e.Room[1]-e.Room[0]), widest/6), leastRoom, ampleRoom)
	}
	at := func(t float64) partition.Point {
		return partition.Point{X: e.From.X + t*(e.To.X-e.From.X), Y: e.From.Y + t*(e.To.Y-e.From.Y)}
	}
	pieces := 1 + math.Floor(2.99*math.Abs(strength(1)-strength(0)))
	for k := 0.0; k < pieces; k++ {
		if s := strength((k + 0.5) / pieces); s > invisible {
			b.add(pen, 1-s, at(k/pieces), at((k+1)/pieces))
		}
	}
}

// spokeBatches returns batches for the dashed lines from each cell's vertices to its
// triangle's centre and for those centres, and what fills them.
func (p *painter) spokeBatches() (spokes, centres *batch, visit func(partition.Edge)) {
	spokes, centres = newBatch(shape.Line, scene.Centres), newBatch(shape.Dot, scene.Centres)
	line := p.Pen("spoke")
	dot := p.Derive(p.Pen("rational"), "-centre", func(s *shape.Style) { s.Size *= 0.7 })
	last := partition.Point{X: math.Inf(1)}
	return spokes, centres, func(e partition.Edge) {
		fade := 0.0
		if p.Scene.Depth == nil {
			fade = 1 - ease(max(e.Room[0], e.Room[1]), ampleRoom, 2*ampleRoom)
		}
		if fade < 1 {
			spokes.add(line, fade, e.To, e.From)
		}
		if e.Sum && fade == 0 && distance(last, e.To) > 0.01 { // a centre's three spokes come together
			centres.add(dot, 0, e.To)
			last = e.To
		}
	}
}

// layLines lays a batch of lines, which may be nil, and names them in the legend.
func (p *painter) layLines(lines *batch, name string) {
	if lines != nil && len(lines.Items) > 0 {
		p.lay(lines)
		p.Key(shape.Line, name, lines.Items[0].Style)
	}
}
