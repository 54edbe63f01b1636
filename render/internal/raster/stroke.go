package raster

import (
	"math"

	"farey/render/internal/flat"
)

// A pen has its lengths in pixels.
type pen struct {
	ink
	radius, dash, gap float64
}

func (b *band) stroke(points []flat.Point, closed bool, p pen) {
	if p.alpha == 0 {
		return
	}
	count, walked := len(points)-1, 0.0
	if closed {
		count++
	}
	for i := range count {
		from, to := b.local(points[i]), b.local(points[(i+1)%len(points)])
		if p.gap <= 0 {
			b.segment(from, to, p)
			continue
		}
		length, period := to.Sub(from).Len(), p.dash+p.gap
		for start := -math.Mod(walked, period); start < length; start += period {
			if end := start + p.dash; end >= 0 && length > 0 {
				b.segment(from.Toward(to, max(start, 0)/length), from.Toward(to, min(end/length, 1)), p)
			}
		}
		walked += length
	}
}

// segment draws a line with round ends, by each pixel's distance from it.
func (b *band) segment(from, to flat.Point, p pen) {
	if from.Y > to.Y {
		from, to = to, from
	}
	reach := p.radius + 0.5
	if to.Y+reach < 0 || from.Y-reach > float64(b.height) {
		return
	}
	d := to.Sub(from)
	length, along := d.Len(), flat.Pt(1, 0)
	if length > 1e-9 {
		along = d.Mul(1 / length)
	}
	most := min(1, 2*p.radius)
	left, right := max(min(from.X, to.X)-reach+0.5, 0), min(max(from.X, to.X)+reach+0.5, float64(b.width))
	slope, spread := 0.0, math.Inf(1)
	if along.Y > 1e-6 {
		slope, spread = along.X/along.Y, reach/along.Y
	}
	for y, end := int(max(from.Y-reach+0.5, 0)), int(min(to.Y+reach+0.5, float64(b.height))); y < end; y++ {
		dy := float64(y) + 0.5 - from.Y
		x0, x1 := from.X+dy*slope-spread+0.5, from.X+dy*slope+spread+0.5
		if x0 < left {
			x0 = left
		}
		if x1 > right {
			x1 = right
		}
		if !(x0 < x1) {
			continue
		}
		row := b.row(y)[int(x0):int(x1)]
		dx := float64(int(x0)) + 0.5 - from.X
		t, n := dx*along.X+dy*along.Y, dx*along.Y-dy*along.X
		for x := range row {
			distance := math.Abs(n)
			if t < 0 {
				distance = math.Sqrt(n*n + t*t)
			} else if t > length {
				distance = math.Sqrt(n*n + (t-length)*(t-length))
			}
			if cover := reach - distance; cover > most {
				p.over(&row[x], float32(most))
			} else if cover > 0 {
				p.over(&row[x], float32(cover))
			}
			t, n = t+along.X, n+along.Y
		}
	}
}

// dot fills a disc, and draws the pen along its rim.
func (b *band) dot(center flat.Point, radius float64, fill ink, p pen) {
	center = b.local(center)
	reach := radius + p.radius + 1
	if !flat.Box(0, 0, float64(b.width), float64(b.height)).Inset(-reach).Contains(center) {
		return
	}
	for y := int(max(center.Y-reach, 0)); y < int(min(center.Y+reach+1, float64(b.height))); y++ {
		row := b.row(y)
		for x := int(max(center.X-reach, 0)); x < int(min(center.X+reach+1, float64(b.width))); x++ {
			outside := flat.Pt(float64(x)+0.5, float64(y)+0.5).Sub(center).Len() - radius
			fill.over(&row[x], float32(max(0, min(0.5-outside, 1, math.Pi*radius*radius))))
			p.over(&row[x], float32(max(0, min(p.radius+0.5-math.Abs(outside), 1, 2*p.radius))))
		}
	}
}
