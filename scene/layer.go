package scene

import (
	"maps"
	"slices"
)

// A Layer is a part of the picture that can be switched.
type Layer string

// The layers. Sails stands for all sails, unless one is set on its own.
const (
	Simplices   Layer = "simplices"
	Masts       Layer = "masts"
	Yards       Layer = "yards"
	Sails       Layer = "sails"
	Sail1       Layer = "sail1"
	Sail2       Layer = "sail2"
	Sail3       Layer = "sail3"
	Sail4       Layer = "sail4"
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
	Key         Layer = "key"
	Caption     Layer = "caption"
	Insets      Layer = "insets"
	Locator     Layer = "map"
	Flats       Layer = "flats"
	Circle      Layer = "circle"
	Sequence    Layer = "sequence"
	Walls       Layer = "walls"
	FacePoints  Layer = "face-points"
	Units       Layer = "units"
	Farey       Layer = "farey"
)

// A usage says when a layer is on unasked.
type usage uint8

const (
	off usage = iota
	on
	inPlane
	belowFour // dimensions
)

type layerEntry struct {
	layer Layer
	usual usage
	title string
	hint  string
}

// layerTable describes every layer. Which view has which is told by package view.
var layerTable = []layerEntry{
	{Simplices, on, "Simplices", "The Farey simplices' edges, and the faces that no sail covers"},
	{Masts, on, "Masts", "The paths that the vertices $A$, $B$ and $C$ take"},
	{Yards, on, "Yards", "The faces that the ray passes through"},
	{Sails, on, "Sails", "The sides of the polyhedron"},
	{Sail1, on, "Sail 1", "The side opposite mast $A$"},
	{Sail2, on, "Sail 2", "The side opposite mast $B$"},
	{Sail3, on, "Sail 3", "The side opposite mast $C$"},
	{Sail4, on, "Sail 4", "The side opposite mast $D$"},
	{Ray, on, "Ray", "The vector's direction"},
	{Basis, on, "Basis", "The origin and the basis simplex"},
	{Labels, on, "Labels", "The names of the vertices, and the lengths"},
	{Partition, belowFour, "Partition", "The edges of the cells"},
	{Divergence, belowFour, "Divergence", "The divergence set, by level (d)"},
	{Path, on, "Vector’s path", "The masts and yards that lead to the current vector"},
	{Legend, on, "Legend", "What the colours mean"},
	{Key, off, "Polyhedron key", "A line under the polyhedron that names its masts, sails and yards"},
	{Caption, on, "Caption", "The line under a figure that names its frame and its elements"},
	{Locator, on, "Small map", "Where the view is, and its scale, once zoomed in"},
	{Insets, on, "Insets", "Close-ups of the vertices that lie too near each other"},
	{Circle, on, "Unit circle", "The unit integer circle: the primitive lattice points"},
	{Sequence, on, "LR sequence", "The masts of the steps, in their order"},
	{Walls, on, "Walls", "The walls of the cone"},
	{FacePoints, on, "Lattice points", "The lattice points on the faces"},
	{Units, on, "Units", "The fundamental domain, and the units that repeat it"},
	{Farey, on, "Farey vertices", "The vertices of the vector’s Farey polyhedron that lie on the Klein sail"},
	{Axes, inPlane, "Axes", "The coordinate axes"},
	{Lattice, inPlane, "Lattice", "The lattice points nearby"},
	{Nose, off, "Noses", "Each mast segment, stretched by one lattice step to where the next begins"},
	{Context, off, "Neighbours", "The elements before and after those shown, fading out"},
	{Deck, off, "Deck overlay", "The partition and the divergence set, drawn on the deck"},
	{Coordinates, off, "Coordinates", "Label the vertices with their coordinates"},
	{Indices, off, "Names $v_{i,j}$", "Name every vertex by its element and its step in that element"},
	{Centres, off, "Centres", "Dashed lines to the centres of the divergence set's triangles"},
	{Gasket, off, "Gasket", "The Rauzy gasket: what is left of the triangle without the divergence set"},
	{Points, off, "Points", "The rational points up to a height"},
	{Flats, off, "Flat simplices", "The triangles that follow a drop of dimension"},
}

var sails = []Layer{Sail1, Sail2, Sail3, Sail4}

// Layers lists all layers.
func Layers() (all []Layer) {
	for _, entry := range layerTable {
		all = append(all, entry.layer)
	}
	return all
}

func (l Layer) entry() layerEntry {
	for _, entry := range layerTable {
		if entry.layer == l {
			return entry
		}
	}
	return layerEntry{}
}

// Describe returns a layer's title and a hint on what it shows. Mathematics stands
// between dollar signs.
func (l Layer) Describe() (title, hint string) {
	entry := l.entry()
	return entry.title, entry.hint
}

// Shows reports whether a layer is on, for an input of the given dimension.
func (s Scene) Shows(layer Layer, dim int) bool {
	if shown, set := s.Layers[layer]; set {
		return shown
	}
	if slices.Contains(sails, layer) {
		return s.Shows(Sails, dim)
	}
	if layer == Gasket { // it is what the divergence set leaves, unless cells are coloured
		return s.Shows(Divergence, dim) && (s.Projection.Color == "" || s.Projection.Color == NoColor)
	}
	usual := layer.entry().usual
	return usual == on || usual == inPlane && dim == 2 || usual == belowFour && dim < 4
}

// With returns a copy of s with a layer switched.
func (s Scene) With(layer Layer, on bool) Scene {
	s = s.Clone()
	s.Layers[layer] = on
	if layer == Sails {
		for _, sail := range sails {
			delete(s.Layers, sail)
		}
	}
	return s
}

func (s Scene) checkLayers() error {
	for _, layer := range slices.Sorted(maps.Keys(s.Layers)) {
		if layer.entry().layer == "" {
			return unknown("layer", layer, Layers())
		}
	}
	return nil
}
