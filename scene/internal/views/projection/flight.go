package projection

import (
	"math"
	"math/big"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/views/projection/widening"
)

// crossing is the length, in powers of ten, that the level part of a flight counts as.
const crossing = 0.6

// A flight climbs until both its ends are in view, crosses, and dives.
type flight struct {
	from, to    *Chart
	start, goal geom.Vector // their centres, of one height
	top         float64     // the zoom at which it crosses
	// The widening follows one course up. On the way down it passes from the course
	// that begins at the top to the one that ends at the goal.
	up, down, arriving widening.Course
}

// Flight returns the way to another chart, as a function of time from 0 to 1, and its
// length in powers of ten. Between different cells there is no way, and the length is 0.
// The function is not safe for concurrent use.
func (c *Chart) Flight(to *Chart) (way func(t float64) scene.Projection, length float64) {
	if c.Moved(partition.Point{}, 0).Cell != to.asked.Cell || to.asked.Follow {
		return func(float64) scene.Projection { return to.asked }, 0
	}
	f := &flight{from: c.unstretched(), to: to.unstretched()}
	v, w := c.zoomedOn(), to.zoomedOn()
	f.start, f.goal = geom.Scaled(w.Height(), v), geom.Scaled(v.Height(), w)
	f.up = f.from.course(fixedPoint(v))
	f.arriving = f.to.course(f.to.centerPoint())
	f.top = highestZoom(min(f.from.Zoom, f.to.Zoom), func(zoom float64) bool {
		_, inView := f.from.around(v, zoom, f.from.matrixOn(f.up, zoom)).place(w)
		return inView
	})
	f.down = f.arriving.From(f.top, f.up.At(f.top))
	climb, dive := f.from.Zoom-f.top, f.to.Zoom-f.top
	length = climb + crossing + dive
	return func(t float64) scene.Projection {
		x := t * length
		p, stretched := f.at(x-climb), to.Stretch != nil
		if x < climb+crossing {
			stretched = c.Stretch != nil
		}
		switch {
		case t >= 1:
			return to.asked
		case stretched:
			p.Widening = scene.StretchCell
		}
		return p
	}, length
}

// at returns the projection at a distance, in powers of ten, after the end of the climb.
func (f *flight) at(x float64) scene.Projection {
	p := f.to.asked
	if x < 0 {
		p.Center, p.Zoom = ref.Coordinates(f.from.Window.Center), WriteZoom(f.top-x)
		return widenedBy(p, f.up.At(f.top-x).Matrix())
	}
	zoom := f.top + max(x-crossing, 0)
	p.Zoom = WriteZoom(zoom)
	if share := x / crossing; share < 1 {
		p.Center = ref.Coordinates(between(f.start, f.goal, smoothStep(share)))
	}
	share := x / (crossing + f.to.Zoom - f.top)
	return widenedBy(p, widening.Between(f.down.At(zoom), f.arriving.At(zoom), share).Matrix())
}

// zoomedOn returns the direction that the chart is zoomed in on.
func (c *Chart) zoomedOn() geom.Vector {
	if c.Stretch != nil {
		return c.Stretch.Center
	}
	return c.Nearest(partition.Point{})
}

// unstretched returns the chart with its centre named, or the plain one that a stretched chart stands in for.
func (c *Chart) unstretched() *Chart {
	plain := *c
	if c.Stretch == nil {
		plain.Window.Center = c.zoomedOn()
		return &plain
	}
	plain.open(geom.Cell{Algorithm: c.algorithm()})
	return plain.around(c.Stretch.Center, c.Stretch.Zoom, nil)
}

// between returns the direction a share of the way between two of one height.
func between(v, w geom.Vector, share float64) geom.Vector {
	const parts = 4096
	k := int64(math.Round(parts * share))
	return geom.AddMultiple(geom.Scaled(big.NewInt(parts-k), v), big.NewInt(k), w)
}
