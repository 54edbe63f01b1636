package widening

import "math"

// A Course leads from the widening that is seen at one zoom to that of a nest, gradually
// and in both directions. It is a function of the zoom, so going back undoes it, and it
// always reaches true proportions at zoom 0.
type Course struct {
	*Nest
	start float64
	// offset is what is seen at the start, as a metric on the nest's own widened chart.
	offset Metric
	span   float64 // the change of zoom over which the offset fades
}

const (
	// leastSpan is the least change of zoom over which an offset fades.
	leastSpan = 1.2
	// fastestFade bounds the powers of ten by which the ratio of the two magnifications
	// fades with each of the zoom. At 2, one direction would stand still.
	fastestFade = 1.2
)

// From returns the course from the metric that is seen at a zoom.
func (n *Nest) From(zoom float64, seen Metric) Course {
	offset := seen.after(n.At(zoom).root().inverse())
	return Course{Nest: n, start: zoom, offset: offset, span: max(offset.Ratio()/fastestFade, leastSpan)}
}

// Offset returns the decimal logarithm of the ratio by which the start differs from the nest's own widening.
func (c Course) Offset() float64 { return c.offset.Ratio() }

// At returns the metric for a zoom.
func (c Course) At(zoom float64) Metric {
	own := c.Nest.At(zoom)
	faded := c.faded(zoom)
	if faded >= 1 {
		return own
	}
	return Between(c.offset, None(), faded).after(own.root())
}

// faded returns the share of the offset that is gone at a zoom. Beyond the nest's last
// triangle nothing is better than what is seen, so there it stays.
func (c Course) faded(zoom float64) float64 {
	end := c.End(math.Max(zoom, c.start))
	switch {
	case zoom >= c.start:
		return (min(zoom, end) - min(c.start, end)) / c.span
	case zoom <= 0:
		return 1
	}
	first := min(c.start, max(end, c.span))
	return (first - zoom) / min(c.span, first)
}
