package flatten

import (
	"image"
	"image/color"
	"math"

	"farey/render/internal/flat"
	"farey/render/internal/raster"
)

const (
	// manyLines is the number of translucent thin lines from which a picture gets a backdrop. Below
	// it, probes are quick enough, and they cut the lines into fewer pieces.
	manyLines = 1600
	// A backdrop has so many pixels to the point, unless that makes more than the most.
	backdropScale     = 6.0
	maxBackdropPixels = 16e6
	// Two parts of a line get a colour each if they differ by leastStep, in levels of the three
	// channels together, and if one colour would misplace leastBlot, in such levels times square points.
	leastStep = 18.0
	leastBlot = 10.0
)

// A backdrop is the picture in pixels, painted as far as the flattening has come. A probe takes
// time for each shape that it crosses, and in a fan every line crosses every other. Reading
// pixels takes time only for a line's length.
type backdrop struct {
	source     *flat.Picture
	painted    int // the number of its shapes
	pixels     *image.RGBA
	scale      float64
	rasteriser raster.Rasteriser
	sums       [][3]float64 // of the colours along the latest segment, up to each sample
}

// needsBackdrop reports whether a picture has too many translucent thin lines to probe under each.
func needsBackdrop(p *flat.Picture) bool {
	count := 0
	for i := range p.Shapes {
		s := &p.Shapes[i]
		if _, stroke := p.Colors(s); s.Kind == flat.Line && translucent(stroke) {
			count++
		}
	}
	return count >= manyLines
}

func newBackdrop(source *flat.Picture, paper color.NRGBA) *backdrop {
	b := &backdrop{source: source}
	b.scale = min(backdropScale, math.Sqrt(maxBackdropPixels/(source.Size.X*source.Size.Y)))
	size := source.Size.Mul(b.scale)
	b.pixels = image.NewRGBA(image.Rect(0, 0, int(size.X)+1, int(size.Y)+1))
	b.rasteriser.Draw(b.pixels, &flat.Picture{Paper: paper}, b.scale, flat.Point{})
	return b
}

func (b *backdrop) paintUpTo(end int) {
	if end <= b.painted {
		return
	}
	more := flat.Picture{Styles: b.source.Styles, Points: b.source.Points, Shapes: b.source.Shapes[b.painted:end]}
	b.rasteriser.Draw(b.pixels, &more, b.scale, flat.Point{})
	b.painted = end
}

// look returns the colours along a segment, from end to end, of the shapes before an index.
// The index must not fall from call to call. Each colour is the mean of both sides, across a
// width in points.
func (b *backdrop) look(from, to flat.Point, end int, width float64) []colorRun {
	b.paintUpTo(end)
	length := to.Sub(from).Len()
	count := int(length*b.scale) + 1
	step := to.Sub(from).Mul(b.scale / float64(count))
	at := from.Mul(b.scale).Add(step.Mul(0.5))
	aside := flat.Pt(from.Y-to.Y, to.X-from.X).Mul(width / 4 * b.scale / max(length, snap))
	b.sums = append(b.sums[:0], [3]float64{})
	var sum [3]float64
	for range count {
		left, right := b.nearest(at.Add(aside)), b.nearest(at.Sub(aside))
		for k := range sum {
			sum[k] += float64(int(left[k])+int(right[k])) / 2
		}
		b.sums = append(b.sums, sum)
		at = at.Add(step)
	}
	return b.divide(nil, 0, count, leastBlot/(width*length/float64(count)))
}

// divide appends runs for the samples from first up to last. It cuts them where the sum of their
// colours strays furthest from that of one colour, if that is further than a tolerance. At an
// edge in the picture, this is the edge.
func (b *backdrop) divide(runs []colorRun, first, last int, tolerance float64) []colorRun {
	var mean [3]float64
	for k := range mean {
		mean[k] = (b.sums[last][k] - b.sums[first][k]) / float64(last-first)
	}
	cut, furthest, expected := 0, tolerance, b.sums[first]
	for i := first + 1; i < last; i++ {
		expected = [3]float64{expected[0] + mean[0], expected[1] + mean[1], expected[2] + mean[2]}
		sum := &b.sums[i]
		stray := math.Abs(sum[0]-expected[0]) + math.Abs(sum[1]-expected[1]) + math.Abs(sum[2]-expected[2])
		if stray > furthest {
			cut, furthest = i, stray
		}
	}
	if cut > 0 && furthest > leastStep*float64((cut-first)*(last-cut))/float64(last-first) {
		return b.divide(b.divide(runs, first, cut, tolerance), cut, last, tolerance)
	}
	count := float64(len(b.sums) - 1)
	return append(runs, colorRun{
		Span:  flat.Span{From: float64(first) / count, To: float64(last) / count},
		color: mixture{rgb: mean, cover: 1}.mean(),
	})
}

// coverage returns the share of a pixel that a line of some width covers where look reads it: a
// quarter of the width inside its edge, at which it covers half.
func (b *backdrop) coverage(width float64) float64 {
	pixels := width * b.scale
	return min(0.5+pixels/4, pixels, 1)
}

func (b *backdrop) nearest(at flat.Point) [4]byte {
	x := min(max(int(at.X), 0), b.pixels.Rect.Max.X-1)
	y := min(max(int(at.Y), 0), b.pixels.Rect.Max.Y-1)
	return [4]byte(b.pixels.Pix[y*b.pixels.Stride+4*x:])
}
