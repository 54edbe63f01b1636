package view

import (
	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/views/projection"
)

// Flight returns the way to another place, as a function of time from 0 to 1, and
// its length in powers of ten. It climbs until both ends are in view, crosses, and
// dives. Between different cells there is no way, and the length is 0. The function
// is not safe for concurrent use.
func (a *Atlas) Flight(to *Atlas) (way func(t float64) scene.Projection, length float64) {
	return a.chart.Flight(to.chart)
}

// OffGasket says what is seen if no gasket is in view, and is empty otherwise. It has
// mathematics between dollar signs.
func (a *Atlas) OffGasket() string { return a.chart.OffGasket(a.scene) }

// NearestGasket returns the projection that shows the nearest gasket, at the same zoom.
func (a *Atlas) NearestGasket() scene.Projection { return a.chart.NearestGasket() }

// A Dive zooms a projection around one exact point, which stays at its place in the
// pane. On the way it widens the cells around that point as they grow thin. It is not
// safe for concurrent use.
type Dive struct{ dive *projection.Dive }

// DiveAt holds a point of the gasket if there is one within a distance of a place, and
// else the place itself. In another algorithm's partition it holds a point that stays off the
// sides of its cells. At the very centre, with no distance, it holds the scene's centre.
func (a *Atlas) DiveAt(at partition.Point, distance float64) Dive {
	if at == (partition.Point{}) && distance == 0 {
		return Dive{a.chart.DiveAtCenter()}
	}
	return Dive{a.chart.DiveAt(a.scene, at, distance)}
}

// DiveTo holds an input, which must be in view.
func (a *Atlas) DiveTo(in *geom.Input) Dive { return Dive{a.chart.DiveTo(in)} }

// Held returns where the held point is, and whether it was chosen near the place that was asked for.
func (d Dive) Held() (at partition.Point, chosen bool) { return d.dive.Place, d.dive.Chosen }

// Zoomed returns the projection of an atlas, magnified by a power of ten. The atlas is the
// one that the dive began in, or that of its last result.
func (d Dive) Zoomed(a *Atlas, power float64) scene.Projection { return d.dive.Zoomed(a.chart, power) }

// InProportions returns the projection of such an atlas in true proportions, or else
// widened as the held point needs.
func (d Dive) InProportions(a *Atlas, plain bool) scene.Projection {
	return d.dive.InProportions(a.chart, plain)
}
