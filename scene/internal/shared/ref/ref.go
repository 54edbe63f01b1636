// Package ref writes and reads the names of exact objects.
//
// A vertex of the polyhedron is e1, e2, … on the deck, and s3 if step 3 made it.
//
//	vertex s3          edge e1 s1        face e1 e2 s1
//	simplex s3 s4      the simplices of those steps and all between
//	pair e1 s4         an entry of the frieze
//	sine 2 3           in sail 2, after the face of element 3
//	point 1,2,2        a lattice point
//	tile 1,2,2         the simplex of the tessellation with that apex
//	own 1,0,0 0,2,1    any lattice simplex, by its vertices
//	cell [1;1:2]       a cell of the partition
package ref

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"farey/geom"
	"farey/scene/shape"
)

// An ObjectKind is the first word of a name.
type ObjectKind string

// The kinds of object.
const (
	Vertex  ObjectKind = "vertex"
	Edge    ObjectKind = "edge"
	Face    ObjectKind = "face"
	Simplex ObjectKind = "simplex"
	Pair    ObjectKind = "pair"
	Sine    ObjectKind = "sine"
	Point   ObjectKind = "point"
	Tile    ObjectKind = "tile"
	Cell    ObjectKind = "cell"
)

// HasLook reports whether one object of a kind can be styled by its name.
func HasLook(kind ObjectKind) bool {
	return slices.Contains([]ObjectKind{Vertex, Edge, Face, Simplex, Pair, Sine, Point, Tile, Cell}, kind)
}

// Token returns a vertex's word.
func Token(v geom.Vertex) string {
	if v.Step.Sign() == 0 {
		return "e" + strconv.Itoa(v.Mast)
	}
	return "s" + v.Step.String()
}

// New joins a kind and its words.
func New(kind ObjectKind, words ...string) shape.Ref {
	return shape.Ref(string(kind) + " " + strings.Join(words, " "))
}

// Split undoes New.
func Split(r shape.Ref) (ObjectKind, []string) {
	kind, rest, _ := strings.Cut(string(r), " ")
	return ObjectKind(kind), strings.Fields(rest)
}

// Of names the vertex, edge or face on some vertices of a polyhedron.
func Of(p *geom.Polyhedron, vertices ...int) shape.Ref {
	var sorted []geom.Vertex
	for _, v := range vertices {
		sorted = append(sorted, p.Vertices[v])
	}
	slices.SortFunc(sorted, older)
	return named([]ObjectKind{Vertex, Edge, Face}[min(len(sorted), 3)-1], sorted)
}

func older(v, w geom.Vertex) int { return 100*v.Step.Cmp(w.Step) + v.Mast - w.Mast }

func named(kind ObjectKind, vertices []geom.Vertex) shape.Ref {
	var words []string
	for _, v := range vertices {
		words = append(words, Token(v))
	}
	return New(kind, words...)
}

// OfSimplex names a simplex.
func OfSimplex(s geom.Simplex) shape.Ref {
	return Steps(new(big.Int).Add(s.Base.Step, big.NewInt(1)), new(big.Int).Add(s.Base.Step, s.Steps))
}

// Steps names the simplices of some steps.
func Steps(first, last *big.Int) shape.Ref {
	return New(Simplex, "s"+first.String(), "s"+last.String())
}

// At names a point or a tile.
func At(kind ObjectKind, v geom.Vector) shape.Ref { return New(kind, Coordinates(v)) }

// Coordinates writes a vector as it would be typed.
func Coordinates(v geom.Vector) string { return strings.Trim(v.String(), "()") }

// Address writes a cell's address as it would be typed.
func Address(cell geom.Fraction) string {
	cell.Complete = true
	return cell.String()
}
