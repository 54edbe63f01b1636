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

// Number writes n, with dots for the middle of a long one.
func Number(n *big.Int) string { return shortened(n, 11) }

// Plain writes n for a message, outside mathematics.
func Plain(n *big.Int) string {
	digits := n.String()
	if len(digits) <= 40 {
		return digits
	}
	return fmt.Sprintf("%s… (%d digits)", digits[:12], len(digits))
}

func shortened(n *big.Int, most int) string {
	digits := n.String()
	if lead := strings.TrimRight(digits, "0"); len(digits) > 6 && lead == "1" {
		return fmt.Sprintf("10^{%d}", len(digits)-1)
	}
	if len(digits) <= most {
		return digits
	}
	return digits[:3] + `{\ldots}` + digits[len(digits)-3:]
}

// Width returns about how many digits wide a result of Number is.
func Width(number string) float64 {
	return float64(len(strings.NewReplacer(`{\ldots}`, "...", "^{", "", "}", "").Replace(number)))
}

// Vector writes v in brackets.
func Vector(v geom.Vector) string { return "(" + List(v, ",") + ")" }

// List writes numbers with a separator, and with dots for the middle of many.
func List(numbers []*big.Int, separator string) string {
	var parts []string
	for i, x := range numbers {
		if len(numbers) <= 10 || i < 6 || i >= len(numbers)-2 {
			parts = append(parts, shortened(x, 8))
		} else if i == 6 {
			parts = append(parts, `\ldots`)
		}
	}
	return strings.Join(parts, separator)
}

// Mast returns a mast's letter: A for 1, and AA for 27.
func Mast(mast int) string {
	if mast > 26 {
		return Mast((mast-1)/26) + Mast((mast-1)%26+1)
	}
	return string(rune('A' + mast - 1))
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
