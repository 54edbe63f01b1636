// Package words writes exact objects as short mathematics, for labels and facts.
// Its results go between dollar signs.
package words

import (
	"fmt"
	"math/big"
	"strings"

	"farey/geom"
)

// Math puts a formula between dollar signs.
func Math(format string, args ...any) string { return "$" + fmt.Sprintf(format, args...) + "$" }

// Mast returns a mast's letter: A for 1, and AA for 27.
func Mast(mast int) string { return geom.MastLetter(mast) }

// Masts names some masts for a sentence, with their dollar signs: "masts $A$ and $B$".
func Masts(masts []int) string {
	letters := make([]string, len(masts))
	for i, mast := range masts {
		letters[i] = Math("%s", Mast(mast))
	}
	last := len(letters) - 1
	if last == 0 {
		return "mast " + letters[0]
	}
	return "masts " + strings.Join(letters[:last], ", ") + " and " + letters[last]
}

// MastsOfSail lists the masts that a sail joins: all but the one of its own number.
func MastsOfSail(sail, dim int) (masts []int) {
	for mast := 1; mast <= dim; mast++ {
		if mast != sail {
			masts = append(masts, mast)
		}
	}
	return masts
}

// Sail names a sail for a legend, with the masts that it joins: "sail 1 ($BC$)".
func Sail(sail, dim int) string {
	letters := ""
	for _, mast := range MastsOfSail(sail, dim) {
		letters += Mast(mast)
	}
	return fmt.Sprintf("sail %d (%s)", sail, Math("%s", letters))
}

// Name names a vertex. A principal one is A₂; any other, or every one if indexed,
// is v with its element and its place along that element's segment.
func Name(f geom.Fraction, v geom.Vertex, indexed bool) string {
	switch {
	case v.Index >= 0 && !indexed:
		return fmt.Sprintf("%s_{%d}", Mast(v.Mast), v.Index)
	case v.Element == 0:
		return fmt.Sprintf("v_{%d,1}", v.Mast)
	}
	place := new(big.Int).Sub(v.Step, f.StepsTo(v.Element-1))
	return fmt.Sprintf("v_{%d,%s}", v.Element, Number(place.Add(place, big.NewInt(1))))
}

// Caption returns a vertex's label, with its name, its coordinates or both.
func Caption(name string, v geom.Vector, named, located bool) string {
	switch {
	case named && located:
		return Math("%s=%s", name, Vector(v))
	case located:
		return Math("%s", Vector(v))
	}
	return Math("%s", name)
}

// Address writes the elements of a cell.
func Address(f geom.Fraction) string {
	var counts []*big.Int
	for _, e := range f.Elements {
		counts = append(counts, e.Count)
	}
	return "[" + strings.Replace(List(counts, "{:}"), "{:}", "{;}", 1) + "]"
}
