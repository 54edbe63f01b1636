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

// An Object is a name that has been checked against a fraction.
type Object struct {
	Kind     ObjectKind
	Name     shape.Ref     // as the views write it
	Vertices []geom.Vertex // by Mast, Step and Element alone
	Vector   geom.Vector   // of a point or tile
	Cell     geom.Fraction
	Sail     int // of a sine
	Element  int
}

// wordCounts says how many words follow each kind.
var wordCounts = map[ObjectKind]int{
	Vertex: 1, Edge: 2, Face: 3, Simplex: 2, Pair: 2, Sine: 2, Point: 1, Tile: 1, Cell: 1,
}

// Read checks a name. Only points, tiles and cells need no fraction.
func Read(r shape.Ref, f geom.Fraction) (Object, error) {
	kind, words := Split(r)
	o := Object{Kind: kind, Name: New(kind, words...)}
	if kind == Own {
		vertices, err := ReadOwn(r, f.Dim)
		o.Name = OfOwn(vertices)
		return o, err
	}
	if len(words) == 0 || len(words) != wordCounts[kind] || !o.read(words, f) {
		return o, fmt.Errorf(`%.60q names nothing here; write "vertex s3" for the vertex of step 3, `+
			`"edge e1 s1", "face e1 e2 s1", "simplex s3 s4" or "sine 2 1"`, r)
	}
	return o, nil
}

// read fills in an object from the words after its kind.
func (o *Object) read(words []string, f geom.Fraction) (ok bool) {
	switch o.Kind {
	case Cell:
		o.Cell, ok = ReadAddressIn(words[0], max(f.Dim, 3))
		return ok
	case Point, Tile:
		o.Vector, ok = integers(strings.Split(words[0], ","), true)
		return ok && len(o.Vector) >= 2 && len(o.Vector) <= max(f.Dim, 3)
	case Sine:
		o.Sail, _ = strconv.Atoi(words[0])
		o.Element, _ = strconv.Atoi(words[1])
		return o.Sail >= 1 && o.Sail <= f.Dim && f.Arctangent(o.Sail, o.Element) != nil
	}
	for _, word := range words {
		v, found := readVertex(word, f)
		if !found {
			return false
		}
		o.Vertices = append(o.Vertices, v)
	}
	slices.SortFunc(o.Vertices, older)
	o.Name = named(o.Kind, o.Vertices)
	return o.Kind != Simplex || o.Vertices[0].Step.Sign() > 0
}

// Check is Read, but also requires that an edge or a face is one of the polyhedron's.
func Check(r shape.Ref, f geom.Fraction) error {
	o, err := Read(r, f)
	if err != nil || o.Kind != Edge && o.Kind != Face {
		return err
	}
	for i, w := range o.Vertices {
		for _, v := range o.Vertices[:i] {
			if !joined(f, v, w) {
				return fmt.Errorf("%.60q is not part of the polyhedron, which has no edge from %.20s to %.20s",
					r, Token(v), Token(w))
			}
		}
	}
	return nil
}

// joined reports whether a vertex shares a yard or a mast segment with a later one.
func joined(f geom.Fraction, v, w geom.Vertex) bool {
	switch {
	case older(v, w) == 0:
		return false
	case v.Element == w.Element:
		return true
	case v.Step.Cmp(f.StepsTo(v.Element)) != 0 || slices.Contains(f.Absent, v.Mast):
		return false
	}
	return !slices.ContainsFunc(f.Elements[v.Element:w.Element-1], func(e geom.Element) bool {
		return e.Mast == v.Mast && e.Count.Sign() > 0 || slices.Contains(e.Drops, v.Mast)
	})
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
func ReadAddress(text string) (cell geom.Fraction, ok bool) { return ReadAddressIn(text, 3) }

// ReadAddressIn is ReadAddress, for any number of masts.
func ReadAddressIn(text string, dim int) (cell geom.Fraction, ok bool) {
	separator := func(r rune) bool { return strings.ContainsRune("[];:, ", r) }
	counts, ok := integers(strings.FieldsFunc(text, separator), false)
	cell.Dim = dim
	size := 0
	for i, n := range counts {
		cell.Elements = append(cell.Elements, geom.Element{Mast: i%dim + 1, Count: n})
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
