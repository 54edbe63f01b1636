package view

import (
	"math"
	"math/big"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/views/projection"
)

// crossing is the length, in powers of ten, that the level part of a flight counts as.
const crossing = 0.6

// Flight returns the way to another place, as a function of time from 0 to 1, and
// its length in powers of ten. It climbs until both ends are in view, crosses, and
// dives. Between different cells there is no way, and the length is 0.
func (a *Atlas) Flight(to *Atlas) (way func(t float64) scene.Projection, length float64) {
	from, end := a.Moved(partition.Point{}, 0), to.scene.Projection
	if from.Cell != end.Cell || end.Follow {
		return func(float64) scene.Projection { return end }, 0
	}
	start, goal := atOneHeight(a.center(), to.center())
	gap := 0
	for _, x := range start.Sub(goal) {
		gap = max(gap, x.BitLen())
	}
	top := min(a.Zoom(), to.Zoom(), max(0, float64(start.Height().BitLen()-gap-1)*math.Log10(2)))
	climb, dive := a.Zoom()-top, to.Zoom()-top
	length = climb + crossing + dive
	return func(t float64) scene.Projection {
		p, x := end, t*length
		switch {
		case t >= 1:
		case x < climb:
			p.Center = from.Center
			p.Zoom = projection.WriteZoom(a.Zoom() - x)
			p.Plain = !a.Stretched()
		case x < climb+crossing:
			share := (x - climb) / crossing
			p.Center = ref.Coordinates(between(start, goal, share*share*(3-2*share)))
			p.Zoom = projection.WriteZoom(top)
			p.Plain = !a.Stretched()
		default:
			p.Zoom = projection.WriteZoom(top + x - climb - crossing)
		}
		return p
	}, length
}

// center returns the direction that the projection is zoomed in on.
func (a *Atlas) center() geom.Vector {
	if a.Stretched() {
		return a.chart.Stretch.Center
	}
	return a.chart.At(partition.Point{})
}

func times(k *big.Int, v geom.Vector) geom.Vector {
	product := make(geom.Vector, len(v))
	for i, x := range v {
		product[i] = new(big.Int).Mul(k, x)
	}
	return product
}

// atOneHeight scales two directions so that they can be mixed.
func atOneHeight(v, w geom.Vector) (geom.Vector, geom.Vector) {
	return times(w.Height(), v), times(v.Height(), w)
}

// between returns the direction a share of the way between two of one height.
func between(v, w geom.Vector, share float64) geom.Vector {
	const parts = 4096
	k := int64(parts * share)
	return times(big.NewInt(parts-k), v).Add(times(big.NewInt(k), w))
}
