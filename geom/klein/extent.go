package klein

import (
	"math"

	"farey/geom/internal/linear"
)

type interval struct{ low, high float64 }

var noInterval = interval{math.Inf(1), math.Inf(-1)}

// with widens an interval to a number. It ignores NaN, the difference of two infinite logarithms.
func (a interval) with(x float64) interval {
	if math.IsNaN(x) {
		return a
	}
	return interval{min(a.low, x), max(a.high, x)}
}

func (a interval) meets(b interval) bool { return max(a.low, b.low) <= min(a.high, b.high) }

// An extent is a hexagon on the map. It bounds y₃−y₂, y₁−y₃ and y₂−y₁, of which a sail in the
// plane has only the last. Each is monotone along a segment, so a face's vertices give its extent.
type extent struct {
	ranges [3]interval
	onWall [3]interval // range i, over a face's vertices on the rational wall i in space
}

// rise returns the difference of the two logarithms other than the i-th.
func rise(logs []float64, i int) float64 { return logs[(i+2)%3] - logs[(i+1)%3] }

func newExtent() *extent {
	empty := [3]interval{noInterval, noInterval, noInterval}
	return &extent{empty, empty}
}

func (e *extent) include(logs []float64) {
	if len(logs) == 2 {
		all := interval{math.Inf(-1), math.Inf(1)}
		e.ranges = [3]interval{all, all, e.ranges[2].with(logs[1] - logs[0])}
		return
	}
	for i := range e.ranges {
		e.ranges[i] = e.ranges[i].with(rise(logs, i))
	}
}

func (e *extent) meets(other *extent) bool {
	return e.ranges[0].meets(other.ranges[0]) && e.ranges[1].meets(other.ranges[1]) && e.ranges[2].meets(other.ranges[2])
}

// heights bounds Y·√6, which is (y₃−y₂) − (y₁−y₃).
func (e *extent) heights() interval {
	return interval{e.ranges[0].low - e.ranges[1].high, e.ranges[0].high - e.ranges[1].low}
}

func (b Box) extent(dim int) *extent {
	e := newExtent()
	for _, corner := range []Point{b.Min, b.Max, {b.Min.X, b.Max.Y}, {b.Max.X, b.Min.Y}} {
		logs := corner.Logs()
		e.include(logs[:dim])
	}
	return e
}

func (s *Sail) extentOf(f *Face) *extent {
	s.lock.Lock()
	defer s.lock.Unlock()
	if f.extent == nil {
		f.extent = newExtent()
		for _, v := range f.Vertices {
			logs := s.logs(v, 1)
			f.extent.include(logs)
			for i, w := range s.cone.walls {
				if s.Dim() == 3 && w.exact != nil && linear.Dot(w.exact, v).Sign() == 0 {
					f.extent.onWall[i] = f.extent.onWall[i].with(rise(logs, i))
				}
			}
		}
	}
	return f.extent
}

// gap is about the distance from a place to the extent.
func (e *extent) gap(at Point) (gap float64) {
	y := at.Logs()
	for i, r := range e.ranges {
		gap = max(gap, r.low-rise(y[:], i), rise(y[:], i)-r.high)
	}
	return gap
}
