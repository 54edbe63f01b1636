package kleinsail

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"farey/geom"
	"farey/geom/klein"
	"farey/scene/internal/shared/ref"
	"farey/scene/shape"
)

// The objects of a Klein sail are named by their coordinates:
//
//	vertex 1,1,1
//	edge 1,0,0 1,1,1
//	face 0,1,0 1,0,0 1,1,1    any three of its lattice points that are not on a line
//	point 2,3,3               a lattice point of the sail that is no vertex

func named(kind ref.ObjectKind, points []geom.Vector) shape.Ref {
	byCoordinates := func(p, q geom.Vector) int { return slices.CompareFunc(p, q, (*big.Int).Cmp) }
	sorted := slices.SortedFunc(slices.Values(points), byCoordinates)
	return ref.New(kind, ref.WriteSimplex(sorted[:min(len(sorted), 3)]))
}

// EdgeName names the edge between two vertices.
func EdgeName(a, b geom.Vector) shape.Ref { return named(ref.Edge, []geom.Vector{a, b}) }

// FaceName names a face, which in the plane is an edge.
func FaceName(f *klein.Face) shape.Ref {
	if len(f.Vertices) == 2 {
		return named(ref.Edge, f.Vertices)
	}
	return named(ref.Face, f.Vertices)
}

// UnitName returns the name of one of some units, as mathematics.
func UnitName(i, count int) string {
	if count == 1 {
		return "U"
	}
	return fmt.Sprintf("U_{%d}", i+1)
}

// An Object is a name that has been found on the sail.
type Object struct {
	Kind   ref.ObjectKind
	Name   shape.Ref     // as the views write it
	Points []geom.Vector // as they were given
	Face   *klein.Face   // that holds it
	Side   int           // of that face, for an edge in space; its vertex, for a vertex
}

// pointCounts says how many lattice points name each kind of object.
var pointCounts = map[ref.ObjectKind]int{ref.Vertex: 1, ref.Point: 1, ref.Edge: 2, ref.Face: 3}

// Find reads the name of an object.
func (src *Source) Find(name shape.Ref) (Object, error) {
	kind, words := ref.Split(name)
	points, ok := ref.ReadPoints(words, src.Dim())
	if !ok || len(points) != pointCounts[kind] || len(points) == 0 || len(points) > src.Dim() {
		return Object{}, fmt.Errorf("%.60q names nothing of a Klein sail; write the coordinates, as in %.60q or %.80q",
			name, src.Face(src.Faces()[0]).Corners[0].Name, FaceName(src.Faces()[0]))
	}
	f, err := src.FaceThrough(context.Background(), points...)
	if err != nil {
		return Object{}, err
	}
	o := Object{Kind: kind, Points: points, Face: f}
	if f == nil || !o.identify() {
		return o, fmt.Errorf("the Klein sail has no %.80s", name)
	}
	return o, nil
}

// identify fills in the name, and reports whether the object is of its kind.
func (o *Object) identify() bool {
	vertices := o.Face.Vertices
	first := slices.IndexFunc(vertices, o.Points[0].Equal)
	switch o.Kind {
	case ref.Face:
		o.Name = FaceName(o.Face)
		return geom.IntegerVolume(o.Points...).Sign() != 0
	case ref.Edge:
		o.Name = EdgeName(o.Points[0], o.Points[1])
		for side, v := range vertices {
			if EdgeName(v, vertices[(side+1)%len(vertices)]) == o.Name {
				o.Side = side
				return true
			}
		}
		return false
	}
	if first < 0 && o.Kind == ref.Vertex {
		return false
	}
	if first >= 0 {
		o.Kind, o.Side = ref.Vertex, first
	}
	o.Name = ref.At(o.Kind, o.Points[0])
	return true
}
