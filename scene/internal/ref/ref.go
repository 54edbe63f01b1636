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
//	cell [1;1:2]       a cell of the partition
package ref

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"farey/geom"
	"farey/scene/shape"
)

// A Kind is the first word of a name.
type Kind string

// The kinds of object.
const (
	Vertex  Kind = "vertex"
	Edge    Kind = "edge"
	Face    Kind = "face"
	Simplex Kind = "simplex"
	Pair    Kind = "pair"
	Sine    Kind = "sine"
	Point   Kind = "point"
	Tile    Kind = "tile"
	Cell    Kind = "cell"
)

// Token returns a vertex's word.
func Token(v geom.Vertex) string {
	if v.Step.Sign() == 0 {
		return "e" + strconv.Itoa(v.Mast)
	}
	return "s" + v.Step.String()
}

// New joins a kind and its words.
func New(kind Kind, words ...string) shape.Ref {
	return shape.Ref(string(kind) + " " + strings.Join(words, " "))
}

// Split undoes New.
func Split(r shape.Ref) (Kind, []string) {
	kind, rest, _ := strings.Cut(string(r), " ")
	return Kind(kind), strings.Fields(rest)
}

// Of names the vertex, edge or face on some vertices of a polyhedron.
func Of(p *geom.Polyhedron, vertices ...int) shape.Ref {
	var sorted []geom.Vertex
	for _, v := range vertices {
		sorted = append(sorted, p.Vertices[v])
	}
	slices.SortFunc(sorted, func(v, w geom.Vertex) int { return 100*v.Step.Cmp(w.Step) + v.Mast - w.Mast })
	var words []string
	for _, v := range sorted {
		words = append(words, Token(v))
	}
	return New([]Kind{Vertex, Edge, Face}[min(len(words), 3)-1], words...)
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
func At(kind Kind, v geom.Vector) shape.Ref { return New(kind, Coordinates(v)) }

// Coordinates writes a vector as it would be typed.
func Coordinates(v geom.Vector) string { return strings.Trim(v.String(), "()") }

// Address writes a cell's address as it would be typed.
func Address(cell geom.Fraction) string {
	cell.Complete = true
	return cell.String()
}

// An Object is a name that has been checked against a fraction.
type Object struct {
	Kind     Kind
	Vertices []geom.Vertex // by Mast, Step and Element alone
	Vector   geom.Vector   // of a point or tile
	Cell     geom.Fraction
	Sail     int // of a sine
	Element  int
}

// Read checks a name. Only points, tiles and cells need no fraction.
func Read(r shape.Ref, f geom.Fraction) (o Object, err error) {
	kind, words := Split(r)
	o.Kind = kind
	ok := len(words) == map[Kind]int{Vertex: 1, Edge: 2, Face: 3, Simplex: 2, Pair: 2, Sine: 2, Point: 1, Tile: 1, Cell: 1}[kind] && len(words) > 0
	switch {
	case !ok:
	case kind == Cell:
		o.Cell, ok = ReadAddress(words[0])
	case kind == Point || kind == Tile:
		o.Vector, ok = integers(strings.Split(words[0], ","), true)
		ok = ok && len(o.Vector) >= 2 && len(o.Vector) <= 3
	case kind == Sine:
		o.Sail, _ = strconv.Atoi(words[0])
		o.Element, _ = strconv.Atoi(words[1])
		ok = o.Sail >= 1 && o.Sail <= f.Dim && f.Arctangent(o.Sail, o.Element) != nil
	default:
		for _, word := range words {
			v, found := readVertex(word, f)
			o.Vertices, ok = append(o.Vertices, v), ok && found
		}
		ok = ok && (kind != Simplex || o.Vertices[0].Step.Sign() > 0 && o.Vertices[0].Step.Cmp(o.Vertices[1].Step) <= 0)
	}
	if !ok {
		return o, fmt.Errorf(`%.60q names nothing here; write "vertex s3" for the vertex of step 3, "edge e1 s1", "face e1 e2 s1", "simplex s3 s4" or "sine 2 1"`, r)
	}
	return o, nil
}

func integers(words []string, signed bool) (v geom.Vector, ok bool) {
	for _, word := range words {
		if len(word) > 100_010 {
			return nil, false
		}
		x, ok := new(big.Int).SetString(word, 10)
		if !ok || x.Sign() < 0 && !signed {
			return nil, false
		}
		v = append(v, x)
	}
	return v, true
}

// ReadAddress reads a cell's address, such as [1;1:2].
func ReadAddress(text string) (cell geom.Fraction, ok bool) {
	counts, ok := integers(strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("[];:, ", r) }), false)
	cell.Dim = 3
	size := 0
	for i, n := range counts {
		cell.Elements = append(cell.Elements, geom.Element{Mast: i%3 + 1, Count: n})
		size += n.BitLen()
	}
	return cell, ok && strings.HasPrefix(text, "[") && size < 20_000 && len(counts) < 40_000
}

func readVertex(word string, f geom.Fraction) (v geom.Vertex, ok bool) {
	n, ok := integers([]string{word[1:]}, false)
	switch {
	case !ok || n[0].Sign() == 0:
		return v, false
	case word[0] == 'e':
		return geom.Vertex{Mast: int(n[0].Int64()), Step: new(big.Int)}, n[0].Cmp(big.NewInt(int64(f.Dim))) <= 0
	case word[0] != 's' || n[0].Cmp(f.Steps()) > 0:
		return v, false
	}
	k, _ := f.Locate(n[0])
	return geom.Vertex{Mast: f.Elements[k-1].Mast, Step: n[0], Element: k}, true
}
