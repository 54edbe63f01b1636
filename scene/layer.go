package scene

import "slices"

// A Layer is a part of the picture that can be switched.
type Layer string

// The layers. Sails stands for all three sails, unless one is set on its own.
const (
	Simplices   Layer = "simplices"
	Masts       Layer = "masts"
	Yards       Layer = "yards"
	Sails       Layer = "sails"
	Sail1       Layer = "sail1"
	Sail2       Layer = "sail2"
	Sail3       Layer = "sail3"
	Ray         Layer = "ray"
	Basis       Layer = "basis"
	Axes        Layer = "axes"
	Lattice     Layer = "lattice"
	Nose        Layer = "nose"
	Context     Layer = "context"
	Deck        Layer = "deck"
	Labels      Layer = "labels"
	Coordinates Layer = "coordinates"
	Indices     Layer = "indices"
	Partition   Layer = "partition"
	Divergence  Layer = "divergence"
	Centres     Layer = "centres"
	Gasket      Layer = "gasket"
	Points      Layer = "points"
	Path        Layer = "path"
	Legend      Layer = "legend"
	Locator     Layer = "map"
	Flats       Layer = "flats"
	Circle      Layer = "circle"
	Sequence    Layer = "sequence"
)

var (
	shownLayers = []Layer{Simplices, Masts, Yards, Sails, Sail1, Sail2, Sail3, Ray, Basis, Labels,
		Partition, Divergence, Path, Legend, Locator, Circle, Sequence}
	otherLayers = []Layer{Axes, Lattice, Nose, Context, Deck, Coordinates, Indices, Centres, Gasket, Points, Flats}
	sails       = []Layer{Sail1, Sail2, Sail3}
)

// Shows reports whether a layer is on, for an input of the given dimension.
func (s Scene) Shows(layer Layer, dim int) bool {
	if on, set := s.Layers[layer]; set {
		return on
	}
	if slices.Contains(sails, layer) {
		return s.Shows(Sails, dim)
	}
	return slices.Contains(shownLayers, layer) || dim == 2 && (layer == Axes || layer == Lattice)
}

// With returns a copy of s with a layer switched.
func (s Scene) With(layer Layer, on bool) Scene {
	s = s.Clone()
	if s.Layers[layer] = on; layer == Sails {
		for _, sail := range sails {
			delete(s.Layers, sail)
		}
	}
	return s
}
