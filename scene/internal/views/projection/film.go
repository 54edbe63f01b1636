package projection

import (
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/ref"
)

// centeringZoom is the zoom, as a power of ten, by which a film has brought its goal to the middle.
const centeringZoom = 1.5

// Film returns the way from the whole triangle down to the chart, which must not be
// stretched, as a function of the zoom. The function is not safe for concurrent use.
func (c *Chart) Film() func(zoom float64) scene.Projection {
	course := c.course(c.centerPoint())
	start, _ := c.around(nil, 0, nil).Unclipped(course.Direction(0))
	return func(zoom float64) scene.Projection {
		if zoom >= c.Zoom {
			return c.asked
		}
		p := c.Still()
		p.Zoom = WriteZoom(zoom)
		p.Plain = c.Window.Widening == nil
		matrix := course.At(zoom).Matrix()
		if p.Plain {
			matrix = nil
		}
		if share := zoom / min(c.Zoom, centeringZoom); share < 1 {
			left := 1 - smoothStep(share)
			centered := c.around(course.Direction(zoom), zoom, matrix)
			p.Center = ref.Coordinates(centered.Nearest(partition.Point{X: -left * start.X, Y: -left * start.Y}))
		}
		return widenedBy(p, matrix)
	}
}

// smoothStep rises from 0 to 1, and is level at both ends.
func smoothStep(x float64) float64 { return x * x * (3 - 2*x) }
