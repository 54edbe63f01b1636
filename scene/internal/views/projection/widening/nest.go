package widening

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"farey/geom"
)

// A Point gives a direction, precisely enough to decide its cells up to a zoom.
type Point func(zoom float64) geom.Vector

// A Nest is the triangles that close in on a point. In an algorithm with a divergence
// set they are the parts of its cells that hold the gasket, for as long as the point
// lies in those. In any other they are its yards.
//
// It is worked out as far as it is asked about, so it is not safe for concurrent use.
type Nest struct {
	Algorithm geom.Algorithm
	// Plane has the rows that take a direction to (w, wx, wy), with w > 0. Here (x, y)
	// is its place in the plain chart, whose triangle has the side 1.
	Plane []geom.Vector
	Point Point
	// Yards says to go on with the yards once the point has left the gasket.
	Yards bool

	reach     float64 // the zoom up to which it has been worked out
	direction geom.Vector
	triangles []triangle // by rising zoom, after one without corners for zoom 0
	samples   map[int]Metric
}

// A triangle is one of a nest.
type triangle struct {
	corners []geom.Vector // as (w, wx, wy)
	zoom    float64       // at which it has a quarter of the area that the whole triangle has at first
}

// The widening at a zoom is a weighted mean of samples, so that it does not jerk from
// cell to cell. These are in powers of ten of the zoom.
const (
	sampleGap   = 0.25
	smoothing   = 1.1 // how far to either side the mean reaches
	triangleGap = 0.1 // the least between two triangles that are kept
	// The widening sets in between these zooms.
	firstWidened = 0.2
	fullyWidened = 1.2
)

// Direction returns the point, precisely enough for a zoom.
func (n *Nest) Direction(zoom float64) geom.Vector {
	n.extend(zoom)
	return n.direction
}

// End returns the zoom of the last triangle. It may be +Inf if that lies beyond some zoom.
func (n *Nest) End(zoom float64) float64 {
	n.extend(zoom)
	if last := n.triangles[len(n.triangles)-1].zoom; last < n.reach {
		return last
	}
	return math.Inf(1)
}

// At returns the metric in which the triangles that fill the pane at a zoom are nearly equilateral.
func (n *Nest) At(zoom float64) Metric {
	if zoom <= firstWidened {
		return None()
	}
	n.extend(zoom)
	var samples []Metric
	var weights []*big.Float
	for i := int(math.Ceil((zoom - smoothing) / sampleGap)); float64(i)*sampleGap < zoom+smoothing; i++ {
		away := (float64(i)*sampleGap - zoom) / smoothing
		samples = append(samples, n.sample(i))
		weights = append(weights, big.NewFloat((1-away*away)*(1-away*away)))
	}
	share := min((zoom-firstWidened)/(fullyWidened-firstWidened), 1)
	return Between(None(), mean(samples, weights), share*share*(3-2*share))
}

// sample returns the metric for a multiple of the sampleGap, between those of the two triangles beside it.
func (n *Nest) sample(index int) Metric {
	if m, known := n.samples[index]; known {
		return m
	}
	zoom := float64(index) * sampleGap
	i, _ := slices.BinarySearchFunc(n.triangles, zoom, func(t triangle, z float64) int { return cmp.Compare(t.zoom, z) })
	m := n.triangles[max(i-1, 0)].metric()
	if i > 0 && i < len(n.triangles) {
		before, after := n.triangles[i-1], n.triangles[i]
		m = Between(m, after.metric(), (zoom-before.zoom)/(after.zoom-before.zoom))
	}
	n.samples[index] = m
	return m
}

// metric returns the one in which a triangle is equilateral: the inverse of its corners' covariance.
func (t triangle) metric() Metric {
	if t.corners == nil {
		return None()
	}
	var xs, ys geom.Vector // its sides, times the product of its three w
	for i, p := range t.corners {
		line := geom.Scaled(t.corners[(i+2)%3][0], geom.Cross(p, t.corners[(i+1)%3]))
		xs = append(xs, line[2])
		ys = append(ys, line[1].Neg(line[1]))
	}
	return ofForm(geom.Dot(xs, xs), geom.Dot(xs, ys), geom.Dot(ys, ys)).inverse()
}

// extend works the nest out well beyond a zoom, unless that has been done.
func (n *Nest) extend(zoom float64) {
	const margin = 12
	if n.triangles != nil && zoom+2*smoothing < n.reach {
		return
	}
	n.reach = 1.1*max(zoom, 0) + margin
	n.direction = n.Point(n.reach + margin)
	n.triangles = []triangle{{}}
	n.samples = map[int]Metric{}

	d := descent{Nest: n, yard: geom.Transpose(n.Plane)}
	d.logVolume = logOf(geom.Determinant(d.yard...))
	if n.Algorithm.HasDivergenceSet() {
		d.onGasket = true
		d.divergence, _ = geom.DivergenceStep(n.direction) // a vector without one has no runs either
	}
	d.follow()
}

// A descent follows a nest's point through its cells.
type descent struct {
	*Nest
	yard       []geom.Vector // by role, as (w, wx, wy)
	logVolume  float64       // of every yard
	steps      big.Int
	onGasket   bool
	divergence *big.Int // the step at which the point leaves the gasket, or nil
}

func (d *descent) follow() {
	// No rule needs nearly so many runs, unless it alternates between moves.
	runsLeft := int(20*d.reach) + 1000
	cases := d.Algorithm.Cases()
	for run := range d.Algorithm.Runs(d.direction) {
		round := cases[run.Case]
		for i, move := range round.Moves {
			if !d.move(move, round.Count(run, i)) {
				return
			}
		}
		d.yard = []geom.Vector{d.yard[round.Next[0]-1], d.yard[round.Next[1]-1], d.yard[round.Next[2]-1]}
		runsLeft--
		if runsLeft == 0 {
			return
		}
	}
}

// move makes a move some times, and notes the triangles after 1, 2, 4, … of them. It
// reports whether more are wanted.
func (d *descent) move(move geom.Move, count *big.Int) bool {
	stride := d.yard[move.Takes[0]-1]
	for _, role := range move.Takes[1:] {
		stride = stride.Add(d.yard[role-1])
	}
	for made := new(big.Int); made.Cmp(count) < 0; {
		more := new(big.Int).Sub(count, made)
		if made.Sign() == 0 {
			more.SetInt64(1)
		} else if made.Cmp(more) < 0 {
			more.Set(made)
		}
		made.Add(made, more)
		d.steps.Add(&d.steps, more)
		d.yard[move.Role-1] = geom.AddMultiple(d.yard[move.Role-1], more, stride)
		if d.onGasket && d.divergence != nil && d.steps.Cmp(d.divergence) >= 0 {
			d.onGasket = false
			if !d.Yards {
				return false
			}
		}
		if d.note() >= d.reach {
			return false
		}
	}
	return true
}

// note keeps the present triangle if it is notably smaller than the last, and returns the last one's zoom.
func (d *descent) note() float64 {
	last := d.triangles[len(d.triangles)-1].zoom
	corners, logArea := slices.Clone(d.yard), d.logVolume-math.Log10(2)
	if d.onGasket {
		for i := range corners {
			corners[i] = d.yard[(i+1)%3].Add(d.yard[(i+2)%3])
		}
		logArea = d.logVolume
	}
	for _, corner := range corners {
		if corner[0].Sign() <= 0 { // it reaches the chart's horizon
			return last
		}
		logArea -= logOf(corner[0])
	}
	zoom := (math.Log10(math.Sqrt(3)/16) - logArea) / 2
	if zoom < last+triangleGap {
		return last
	}
	d.triangles = append(d.triangles, triangle{corners, zoom})
	return zoom
}

// logOf returns the decimal logarithm of the size of a number that is not zero.
func logOf(n *big.Int) float64 {
	x := new(big.Float).SetPrec(53).SetInt(n)
	return log(x.Abs(x)) / math.Ln10
}
