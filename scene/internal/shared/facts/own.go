package facts

import (
	"math/big"

	"farey/geom"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// Own describes a lattice simplex of one to four vertices that is not degenerate.
func Own(vertices []geom.Vector) []shape.Fact {
	facts := []shape.Fact{plain("", "Lattice %s", ref.SimplexName(len(vertices)))}
	if len(vertices) == 1 {
		_, length := vertices[0].Primitive()
		return append(facts, vector("coordinates", vertices[0]), number("integer length", length))
	}
	for i, v := range vertices {
		facts = append(facts, vector(words.Math("P_%d", i+1), v))
	}
	measure := []string{"integer length", "integer area", "integer volume"}[len(vertices)-2]
	facts = append(facts, number(measure, geom.IntegerVolume(vertices...)))
	if isEmpty(vertices) {
		return append(facts, plain("empty", "yes"), remark("its vertices are its only lattice points"))
	}
	return append(facts, plain("empty", "no"), remark("it has a lattice point "+whereOccupied(vertices)))
}

func isUnit(n *big.Int) bool { return n.Cmp(one) == 0 }

// isEmpty reports whether a simplex has no lattice point but its vertices.
//
// A segment or a triangle is empty if its measure is 1. By White's theorem a tetrahedron
// is empty exactly if two opposite edges are, and lie in neighbouring lattice planes. The
// distance of those planes is the volume over the area that the two edges span.
func isEmpty(v []geom.Vector) bool {
	volume := geom.IntegerVolume(v...)
	if len(v) < 4 {
		return isUnit(volume)
	}
	for _, pairing := range [][3]int{{1, 2, 3}, {2, 1, 3}, {3, 1, 2}} {
		a, b, c, d := v[0], v[pairing[0]], v[pairing[1]], v[pairing[2]]
		spanned := geom.IntegerVolume(a, b, a.Add(d.Sub(c)))
		if isUnit(geom.IntegerVolume(a, b)) && isUnit(geom.IntegerVolume(c, d)) && spanned.Cmp(volume) == 0 {
			return true
		}
	}
	return false
}

// whereOccupied names the lowest part of a simplex that has a further lattice point.
func whereOccupied(v []geom.Vector) string {
	where := "inside"
	for i := 0; i < len(v) && len(v) > 2; i++ {
		for j := range i {
			if !isEmpty([]geom.Vector{v[j], v[i]}) {
				return "on the edge " + words.Math("P_%dP_%d", j+1, i+1)
			}
			for k := 0; k < j && len(v) > 3; k++ {
				if !isEmpty([]geom.Vector{v[k], v[j], v[i]}) {
					where = "in the face " + words.Math("P_%dP_%dP_%d", k+1, j+1, i+1)
				}
			}
		}
	}
	return where
}
