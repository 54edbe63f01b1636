package projection

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// Lengths of an inset, in points.
const (
	InsetSide     = 104.0
	insetTriangle = 78.0 // the side of a stretched yard
	insetCrowd    = 62.0 // the room for the vertices that are magnified
)

// endlessInsets bounds the insets of a fraction that has no end to reach.
const endlessInsets = 2

// An inset is a closer look at a track.
type inset struct {
	chart *Chart
	track *track
	freed int // how many crowded vertices stand clear in it

	number   int    // from 1
	landmark string // the name of the point of the main picture at which it lies
}

// insets returns a chain of at most some insets. Each takes up the first vertex
// that none before could mark.
func (p *painter) insets(t *track, most int) (models []*shape.Model) {
	if !t.input.Fraction.Complete {
		most = min(most, endlessInsets)
		if p.Zoom > 0 || p.opened() { // it is a close look already, and there will always be a crowd
			most = 0
		}
	}
	crowd, wanted := t.crowded(), most > 0
	for len(crowd) > 0 && len(models) < most && p.Shows(scene.Insets) {
		best := p.bestInset(t, crowd)
		if best.freed == 0 {
			break
		}
		best.number = len(models) + 1
		best.landmark = p.landmark(t, best.chart)
		crowd = slices.DeleteFunc(crowd, func(v int) bool { return best.track.spots[v].marked })
		models = append(models, best.model(p.Scene, p.Chart))
		p.frameInset(best)
	}
	if wanted && t.input.Fraction.Complete && len(crowd) > 0 {
		p.Note("Vertices without a dot, because they would cover others: %d.", len(crowd))
	}
	return models
}

// bestInset returns the inset that frees the most of a crowd, from its first vertex on.
// A yard is stretched only if that shows more than a true magnification, or if the
// magnified vertices would stand in a row.
func (c *Chart) bestInset(t *track, crowd []int) (best inset) {
	f, first := t.input.Fraction, t.Vertices[crowd[0]]
	candidates := c.magnifications(c.Window.Opened, t, crowd[0])
	if f.Algorithm.CellsAreYards() { // the others' yards are not cells, and do not get so thin
		yard := cellAfter(f, f.StepsTo(max(first.Element-1, 0)), nil)
		if yard.Depth().Cmp(c.Depth()) > 0 {
			candidates = append(candidates, c.insetChart(yard, nil, 0))
			candidates = append(candidates, c.magnifications(yard, t, crowd[0])...)
		}
	}
	highest := 0.0
	for _, chart := range candidates {
		if chart == nil {
			continue
		}
		in := inset{chart: chart, track: chart.track(t.input, t.Polyhedron)}
		for in.freed < len(crowd) && in.track.spots[crowd[in.freed]].marked {
			in.freed++
		}
		if score := in.score(c); in.freed > 0 && score > highest {
			best, highest = in, score
		}
	}
	return best
}

// score rates an inset of a chart.
func (in inset) score(of *Chart) float64 {
	score := float64(in.freed)
	if in.chart.Zoom > 0 && in.isSliver() {
		score *= 0.45
	}
	switch {
	case in.chart.Zoom == 0:
		score += 0.4
	case in.chart.Depth().Cmp(of.Depth()) > 0:
		score *= 0.7 // stretched and magnified, it is the hardest to read
	case in.chart.Zoom-of.Zoom < 1.3:
		score += 0.6 // the eye still finds it in the main picture
	}
	return score
}

// isSliver reports whether the first yard that is marked in the inset is so thin that its
// masts run together.
func (in inset) isSliver() bool {
	const leastBreadth = 5 // points
	t := in.track
	for _, s := range t.Simplices {
		lid := s.Side(s.Mast)
		if len(lid) == 3 && t.Vertices[s.Apex].Index >= 0 && t.spots[s.Apex].marked {
			return area(t.clip(in.chart, lid)) < leastBreadth*InsetSide
		}
	}
	return false
}

// insetChart returns the chart of an inset, or nil if there can be none.
func (c *Chart) insetChart(cell geom.Cell, center geom.Vector, zoom float64) *Chart {
	chart := &Chart{Zoom: zoom, side: insetTriangle}
	chart.Window = partition.Window{Center: center, Width: InsetSide, Height: InsetSide}
	chart.open(cell)
	chart.Window.Affine = c.Window.Affine && cell.Depth().Cmp(c.Depth()) == 0
	if c.Map != nil && cell.Depth().Cmp(c.Depth()) == 0 {
		chart.Window.Widening = c.Window.Widening
	}
	if zoom > MaxZoom || chart.prepare() != nil {
		return nil
	}
	return chart
}

// magnifications returns charts of a cell that show a vertex with more and more of
// its principal neighbours.
func (c *Chart) magnifications(cell geom.Cell, t *track, vertex int) (charts []*Chart) {
	center := t.Vertices[vertex].Point
	around := c.insetChart(cell, center, 0)
	if around == nil {
		return nil
	}
	// Measured from the vertex itself, floats hold the smallest distances.
	neighbours := []partition.Point{{}}
	for i, v := range t.Vertices {
		if at, visible := around.place(v.Point); visible && i != vertex && (v.Index >= 0 || i == len(t.Vertices)-1) {
			neighbours = append(neighbours, at)
		}
	}
	slices.SortFunc(neighbours, func(a, b partition.Point) int {
		return cmp.Compare(math.Hypot(a.X, a.Y), math.Hypot(b.X, b.Y))
	})
	last := 0.0
	for k := range neighbours {
		low, high := bounds(neighbours[:k+1])
		size := max(high.X-low.X, high.Y-low.Y)
		if size < 1e-200 || size < 1.1*last {
			continue
		}
		last = size
		factor := insetCrowd / size
		near := c.insetChart(cell, center, math.Log10(factor))
		if factor < 2 || near == nil {
			break
		}
		middle := near.Nearest(partition.Point{X: factor * (low.X + high.X) / 2, Y: factor * (low.Y + high.Y) / 2})
		charts = append(charts, c.insetChart(cell, middle, near.Zoom))
	}
	return charts
}

// landmark names the marked point of a track that is nearest to an inset's centre.
func (p *painter) landmark(t *track, inset *Chart) (name string) {
	center, _ := p.place(inset.At(partition.Point{}))
	least := math.Inf(1)
	if t.target.marked {
		name, least = "v", distance(center, t.target.at)
	}
	if d := distance(center, t.limit.end.at); t.limit.end.marked && d < least {
		name, least = "v'", d
	}
	for i, v := range t.Vertices {
		d := distance(center, t.spots[i].at)
		if t.spots[i].marked && v.Index >= 0 && i != t.pennant && d < least {
			name, least = words.Name(t.input.Fraction, v, p.Shows(scene.Indices)), d
		}
	}
	return name
}

// model draws the inset of a chart.
func (in inset) model(s scene.Scene, of *Chart) *shape.Model {
	p := in.chart.painter(s)
	p.inset = fmt.Sprint("inset ", in.number)
	if in.chart.Zoom > 0 {
		p.draw(shape.Shape{Layer: string(scene.Insets), Style: p.Pen("inset")}, shrunk(in.chart.paneCorners())...)
	}
	p.outline()
	p.path(in.track)
	p.Notes, p.Legend = nil, nil // the main picture has them
	p.Excerpt = in.caption(of, p.Shows(scene.Indices))
	return p.Canvas.Model
}

// caption says what the inset shows of a chart.
func (in inset) caption(of *Chart, indexed bool) string {
	if in.chart.Depth().Cmp(of.Depth()) == 0 {
		power := in.chart.Zoom - of.Zoom + math.Log10(in.chart.side/of.side)
		return fmt.Sprintf("near $%s$, magnified $%s$ times", in.landmark, powerOfTen(power))
	}
	text := fmt.Sprintf("yard $%s$, stretched", in.cornerNames(indexed))
	if in.chart.Zoom > 0 {
		text += fmt.Sprintf(" and magnified $%s$ times", powerOfTen(in.chart.Zoom))
	}
	return text
}

// shrunk draws a polygon around the pane's centre in a little, so that its outline is not clipped.
func shrunk(polygon []partition.Point) []partition.Point {
	for i, at := range polygon {
		polygon[i] = partition.Point{X: 0.996 * at.X, Y: 0.996 * at.Y}
	}
	return polygon
}

// cornerNames names the vertices of the yard that an inset opens out.
func (in inset) cornerNames(indexed bool) (names string) {
	for _, corner := range in.chart.yard {
		for _, v := range in.track.Vertices {
			if v.Point.Equal(corner) {
				names += words.Name(in.track.input.Fraction, v, indexed)
			}
		}
	}
	return names
}

// frameInset outlines the part of the chart that an inset magnifies, if that can be seen. The first
// inset's frame is enlarged until it can, unless the vector's ring marks the place.
func (p *painter) frameInset(in inset) {
	const least = 10 // points
	inset := in.chart
	if inset.Zoom == 0 || inset.Depth().Cmp(p.Depth()) != 0 {
		return
	}
	center, visible := p.place(inset.Window.Center)
	shrink := math.Pow(10, p.Zoom-inset.Zoom) * p.side / inset.side
	enlarges := in.number == 1 && in.landmark != "v" && p.Scene.Defaults == 0
	if !visible || shrink*InsetSide < least && !enlarges {
		return
	}
	shrink = max(shrink, least/InsetSide)
	corners := inset.paneCorners()
	for i, at := range corners {
		corners[i] = partition.Point{X: center.X + shrink*at.X, Y: center.Y + shrink*at.Y}
	}
	p.draw(shape.Shape{Layer: string(scene.Insets), Style: p.Pen("inset"), Sheer: true}, corners...)
}
