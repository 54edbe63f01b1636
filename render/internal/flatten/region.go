package flatten

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"farey/render/internal/flat"
	"farey/scene/shape"
)

// roundness is how far the polygon that stands for a curve may stray from it, in points.
const roundness = 0.03

// A region is the fill or the stroke of one shape: a union of convex pieces, all in one colour.
type region struct {
	color  color.NRGBA
	shape  int
	thin   bool // it is a line or an outline that stays one
	pieces []piece
}

// A piece is a polygon with its sides.
type piece struct {
	polygon
	bounds []side
}

func (c *region) add(corners []flat.Point) {
	if p := newPolygon(corners); !p.thin(snap) {
		c.pieces = append(c.pieces, piece{p, p.sides()})
	}
}

// newRegions returns the regions of a shape, the top one first.
func newRegions(picture *flat.Picture, index int) []*region {
	s := &picture.Shapes[index]
	style, points := &picture.Styles[s.Style], picture.Of(s)
	fill, stroke := &region{shape: index}, &region{shape: index}
	fill.color, stroke.color = picture.Colors(s)
	stroke.thin = style.Width <= thinLine && (s.Kind == flat.Line || s.Kind == flat.Polygon)
	regions := []*region{stroke, fill}
	switch s.Kind {
	case flat.Polygon:
		fill.addPolygon(points)
		stroke.addStroke(flat.Closed(points), style)
	case flat.Line:
		stroke.addStroke(points, style)
	case flat.Dot:
		fill.add(capsule(points[0], points[0], style.Size/2))
		stroke.addRing(points[0], style)
	case flat.Text:
		for _, g := range s.Text.Glyphs {
			fill.addTrapezoids(flat.GlyphContours(g, points[0], style.Size, roundness))
			for _, contour := range flat.GlyphContours(g, points[0], style.Size, roundness+style.Width/8) {
				stroke.addStroke(flat.Closed(contour), style)
			}
		}
		regions = []*region{fill, stroke} // the halo lies under the text
	}
	return slices.DeleteFunc(regions, func(c *region) bool { return c.color.A == 0 })
}

// chords returns how many straight pieces make half a circle round enough.
func chords(radius float64) int {
	return min(max(int(math.Ceil(math.Pi*math.Sqrt(radius/(8*roundness)))), 2), 48)
}

// capsule returns the points within a radius of a segment.
func capsule(a, b flat.Point, radius float64) (corners []flat.Point) {
	n := chords(radius)
	heading := math.Atan2(b.Y-a.Y, b.X-a.X)
	for half, end := range [2]flat.Point{b, a} {
		for i := range n + 1 {
			sin, cos := math.Sincos(heading + math.Pi*(float64(half)-0.5+float64(i)/float64(n)))
			corners = append(corners, end.Add(flat.Pt(cos, sin).Mul(radius)))
		}
	}
	return corners
}

func (c *region) addStroke(points []flat.Point, style *shape.Style) {
	if c.color.A == 0 {
		return
	}
	for a, b := range flat.Dashes(points, style) {
		c.add(capsule(a, b, style.Width/2))
	}
}

// addRing adds the rim of a dot.
func (c *region) addRing(center flat.Point, style *shape.Style) {
	inner, outer := max(style.Size-style.Width, 0)/2, (style.Size+style.Width)/2
	n := 2 * chords(outer)
	at := func(i int, radius float64) flat.Point {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(n))
		return center.Add(flat.Pt(cos, sin).Mul(radius))
	}
	for i := 0; i < n && c.color.A > 0; i++ {
		c.add([]flat.Point{at(i, inner), at(i, outer), at(i+1, outer), at(i+1, inner)})
	}
}

// addPolygon adds a polygon whole if it is convex, and else in pieces.
func (c *region) addPolygon(corners []flat.Point) {
	if isConvex(corners) {
		c.add(corners)
	} else {
		c.addTrapezoids([][]flat.Point{corners})
	}
}

// isConvex reports whether a polygon turns only one way, but for rounding.
func isConvex(corners []flat.Point) bool {
	var left, right bool
	for i, a := range corners {
		b, c := corners[(i+1)%len(corners)], corners[(i+2)%len(corners)]
		turn, noise := b.Sub(a).Cross(c.Sub(b)), snap*c.Sub(a).Len()
		left = left || turn > noise
		right = right || turn < -noise
	}
	return !left || !right
}

// addTrapezoids cuts the inside of some contours between the heights of their corners.
func (c *region) addTrapezoids(contours [][]flat.Point) {
	var heights []float64
	for _, p := range slices.Concat(contours...) {
		heights = append(heights, p.Y)
	}
	slices.Sort(heights)
	heights = slices.Compact(heights)
	for i := 1; i < len(heights); i++ {
		top, bottom := heights[i-1], heights[i]
		var crossings [][2]flat.Point
		for _, contour := range contours {
			for k, a := range contour {
				b := contour[(k+1)%len(contour)]
				if min(a.Y, b.Y) <= top && max(a.Y, b.Y) >= bottom {
					at := func(y float64) flat.Point { return a.Toward(b, (y-a.Y)/(b.Y-a.Y)) }
					crossings = append(crossings, [2]flat.Point{at(top), at(bottom)})
				}
			}
		}
		slices.SortFunc(crossings, func(a, b [2]flat.Point) int { return cmp.Compare(a[0].X+a[1].X, b[0].X+b[1].X) })
		for k := 1; k < len(crossings); k += 2 {
			left, right := crossings[k-1], crossings[k]
			c.add([]flat.Point{left[0], right[0], right[1], left[1]})
		}
	}
}
