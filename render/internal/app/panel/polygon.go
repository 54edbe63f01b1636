package panel

import (
	"math"

	"github.com/go-gl/mathgl/mgl64"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene/shape"
)

// Sizes of a lattice polygon among the facts.
const (
	largestCell    = 24.0 // of its lattice
	polygonWidth   = 140.0
	tallestPolygon = 96.0
	polygonMargin  = 7.0
)

// extent returns a polygon's width and height. Its least coordinates are 0.
func extent(p *shape.Polygon) (size flat.Point) {
	for _, corner := range p.Corners {
		size = flat.Pt(max(size.X, corner.X()), max(size.Y, corner.Y()))
	}
	return size
}

// cellOf returns the size of a lattice cell. Its sides differ only where the polygon would else be a line.
func cellOf(p *shape.Polygon) flat.Point {
	const leastHeight = 16
	size := extent(p)
	side := min(largestCell, polygonWidth/size.X, tallestPolygon/size.Y)
	return flat.Pt(side, max(side, leastHeight/size.Y))
}

func polygonHeight(p *shape.Polygon) float64 {
	return math.Ceil(extent(p).Y*cellOf(p).Y + 2*polygonMargin)
}

func (pl *Panel) drawPolygon(box flat.Rect, p *shape.Polygon) {
	u, cell := pl.sh.UI, cellOf(p)
	place := func(point mgl64.Vec2) flat.Point {
		return flat.Pt(box.Min.X+polygonMargin+point.X()*cell.X, box.Max.Y-polygonMargin-point.Y()*cell.Y)
	}
	var corners []flat.Point
	for _, corner := range p.Corners {
		corners = append(corners, place(corner))
	}
	u.Polygon(widget.Mix(u.Panel, u.Accent, 0.15), corners...)
	u.Stroke(u.Accent, 1.2, flat.Closed(corners)...)
	for _, point := range p.Points {
		u.Disc(u.Ink, place(point), min(3.5, max(cell.X/2, 1.2)))
	}
	for _, corner := range corners {
		u.Disc(u.Ink, corner, 4.5)
	}
}
