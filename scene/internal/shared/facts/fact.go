// Package facts says in words and numbers what an input, a step or a selected object is.
// The window's panel and farey info both print from it.
package facts

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"farey/geom"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

var one = big.NewInt(1)

func plain(name, format string, args ...any) shape.Fact {
	return shape.Fact{Name: name, Value: fmt.Sprintf(format, args...)}
}

// remark makes a sentence of a clause. It is a fact without a name.
func remark(clause string) shape.Fact {
	return shape.Fact{Value: strings.ToUpper(clause[:1]) + clause[1:] + "."}
}

// worded is a fact that a panel gives in more or other words than a report or the clipboard does.
func worded(name, value, whole string) shape.Fact {
	return shape.Fact{Name: name, Value: value, Whole: whole}
}

func number(name string, n *big.Int) shape.Fact {
	return worded(name, words.Math("%s", words.Full(n)), n.String())
}

func vector(name string, v geom.Vector) shape.Fact {
	return worded(name, words.Math("(%s)", words.FullList(v, ",")), v.String())
}

// Quantity writes a number as short mathematics, for a label, and says whether that is exact.
func Quantity(q geom.Quantity) (text string, exact bool) { return writeQuantity(q, words.Number) }

// Point writes coordinates as short mathematics, for a label, and says whether they are exact.
func Point(point []geom.Quantity) (text string, exact bool) { return writePoint(point, words.Number) }

func writeQuantity(q geom.Quantity, integer func(*big.Int) string) (text string, exact bool) {
	if q.Exact && q.Value.IsInt() {
		return integer(q.Value.Num()), true
	}
	if q.Exact && q.Value.Num().BitLen()+q.Value.Denom().BitLen() < 40 {
		if places, finite := q.Value.FloatPrec(); finite && places <= 4 {
			return q.Value.FloatString(places), true
		}
		if text := q.String(); len(text) <= 7 {
			return text, true
		}
	}
	mantissa, exponent, scientific := strings.Cut(q.Decimal(4), "e")
	if scientific {
		return mantissa + `{\cdot}10^{` + exponent + "}", false
	}
	return mantissa, false
}

func writePoint(point []geom.Quantity, integer func(*big.Int) string) (text string, exact bool) {
	exact = true
	var parts []string
	for _, q := range point {
		part, whole := writeQuantity(q, integer)
		parts = append(parts, part)
		exact = exact && whole
	}
	if len(parts) > 10 {
		parts = slices.Concat(parts[:6], []string{`\ldots`}, parts[len(parts)-2:])
	}
	return "(" + strings.Join(parts, ",") + ")", exact
}

// about puts the sign of approximation before mathematics that is not exact.
func about(text string, exact bool) string {
	if exact {
		return words.Math("%s", text)
	}
	return words.Math(`\approx %s`, text)
}

func quantity(name string, q geom.Quantity) shape.Fact {
	return worded(name, about(writeQuantity(q, words.Full)), q.String())
}

func quantities(name string, point []geom.Quantity) shape.Fact {
	parts := make([]string, len(point))
	for i, q := range point {
		parts[i] = q.String()
	}
	return worded(name, about(writePoint(point, words.Full)), "("+strings.Join(parts, ",")+")")
}

// abridged is a fact whose value is plain text, of which a panel gets only the ends if it is very long.
func abridged(name, text string) shape.Fact {
	const most, first, last = 400, 300, 60
	fact := worded(name, text, text)
	if letters := []rune(text); len(letters) > most {
		fact.Value = string(letters[:first]) + "…" + string(letters[len(letters)-last:])
	}
	return fact
}

func mast(m int) shape.Fact {
	return worded("mast", words.Math("%s", words.Mast(m)), fmt.Sprintf("%s (%d)", words.Mast(m), m))
}

func matrix(name string, rows []geom.Vector) shape.Fact {
	var whole []string
	for _, row := range rows {
		whole = append(whole, ref.Coordinates(row))
	}
	return matrixOfTexts(name, entries(rows, words.Full), whole)
}

// matrixOfTexts takes the entries as mathematics, and each row as plain text.
func matrixOfTexts(name string, short [][]string, whole []string) shape.Fact {
	rows := "[[" + strings.Join(whole, "],[") + "]]"
	return shape.Fact{Name: name, Value: words.Math("%s", pmatrix(short)), Whole: rows}
}

func entries(rows []geom.Vector, write func(*big.Int) string) [][]string {
	texts := make([][]string, len(rows))
	for i, row := range rows {
		for _, x := range row {
			texts[i] = append(texts[i], write(x))
		}
	}
	return texts
}

func pmatrix(rows [][]string) string {
	var lines []string
	for _, row := range rows {
		lines = append(lines, strings.Join(row, "&"))
	}
	return `\begin{pmatrix}` + strings.Join(lines, `\\`) + `\end{pmatrix}`
}
