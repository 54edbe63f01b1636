package stretch

import (
	"farey/geom"
	"farey/scene"
)

// PlaceAll is Place without the bounds on a picture, for a mesh, which has its own.
func PlaceAll(in *geom.Input, from, to int, kind scene.Frame) *Stretch {
	return unplaced(in, from, to).in(kind, 0)
}

func unplaced(in *geom.Input, from, to int) *Stretch {
	f := in.Fraction
	s := &Stretch{Input: in, From: max(from, 1), To: to}
	s.Basis = f.Basis(s.From - 1)
	s.Whole = f.Polyhedron(geom.Part{From: s.From, To: to})
	s.local = Slice(f, s.From, to).Polyhedron(geom.Part{})
	return s
}
