package klein

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"

	"farey/geom"
	"farey/geom/internal/expr"
	"farey/geom/internal/linear"
	"farey/geom/internal/real"
	"farey/geom/internal/spelling"
)

// Options adjust [Parse]. The zero value works.
type Options struct {
	// Faces is how many faces of an irrational sail [Sail.Faces] lists; 0 means 60.
	Faces int
	// Around, if not nil, is the place on the map around which they lie. Otherwise they lie
	// around the sail's smallest vertices.
	Around *Point
	// Progress, if not nil, is told an estimate of the share of the work that is done.
	Progress func(share float64)
}

const defaultFaces = 60

// IsCone reports whether text is meant as a cone, which is whether it begins with the word
// cone or eigencone. It does no arithmetic.
func IsCone(text string) bool {
	name, _ := splitName(text)
	return name != ""
}

// IsCounterpart reports whether text is a cone that [Sail.Vector] would call the counterpart of
// a Farey sail. It does not compute the sail.
func IsCounterpart(ctx context.Context, text string) bool {
	s, err := read(ctx, text)
	return err == nil && s.mast > 0
}

// splitName returns the leading word cone or eigencone, if there is one, and the rest in plain spelling.
func splitName(text string) (name, rest string) {
	if !strings.Contains(strings.ToLower(text), "cone") {
		return "", text
	}
	text = spelling.Plain(text)
	for _, name := range []string{"cone", "eigencone"} {
		if strings.HasPrefix(strings.ToLower(text), name) {
			return name, strings.TrimSpace(text[len(name):])
		}
	}
	return "", text
}

// Parse reads a cone and computes its sail. The text has one of these forms:
//
//	cone((1,0,0),(0,1,0),(5,7,8))        generators, with real entries of any sign
//	cone((1,0),(1,sqrt(2)))              in the plane
//	eigencone(x^3+x^2-2x-1)              a monic cubic or quadratic
//	eigencone([[0,1,0],[0,0,1],[1,2,-1]])
//	eigencone(x^3-4x+1,++-)              another cone than +++
//
// A matrix acts on columns, and a polynomial stands for multiplication by x on the basis
// 1, x, x². The wall forms are the left eigenvectors, by rising eigenvalue, each with a
// positive first entry and then multiplied by its sign.
func Parse(ctx context.Context, text string, o Options) (*Sail, error) {
	if o.Faces < 0 || o.Faces > maxFaces {
		return nil, fmt.Errorf("%d faces were asked for; choose from 1 to %d", o.Faces, maxFaces)
	}
	o.Faces = cmp.Or(o.Faces, defaultFaces)
	if o.Progress == nil {
		o.Progress = func(float64) {}
	}
	s, err := read(ctx, text)
	if err == nil {
		err = s.build(ctx, o)
	}
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if err != nil {
		return nil, err
	}
	return s, nil
}

// read returns a sail that has no faces yet.
func read(ctx context.Context, text string) (*Sail, error) {
	name, rest := splitName(text)
	if name == "" || !strings.HasPrefix(rest, "(") {
		return nil, fmt.Errorf("cannot read %q as a cone; write cone((1,0,0),(0,1,0),(5,7,8)) or eigencone(x^3-3x+1)",
			spelling.Brief(text))
	}
	if strings.Count(rest, "(") != strings.Count(rest, ")") || !strings.HasSuffix(rest, ")") {
		return nil, fmt.Errorf("the brackets of %q do not match, or text follows the last one", spelling.Brief(text))
	}
	if name == "eigencone" {
		return readEigencone(ctx, strings.TrimSpace(rest[1:len(rest)-1]))
	}
	rows := spelling.Matrix(rest)
	if !isSquare(rows) {
		return nil, fmt.Errorf("a cone needs three generators of three entries each, or two of two, as in "+
			"cone((1,0,0),(0,1,0),(5,7,8)); %q does not have them", spelling.Brief(text))
	}
	field := new(real.Field)
	generators, err := readNumbers(ctx, field, rows)
	if err != nil {
		return nil, err
	}
	c, err := spannedCone(ctx, field, generators)
	if err != nil {
		return nil, err
	}
	s := newSail(c, Irrational, "cone("+spellRows(rows, "(", ")")+")")
	if c.isRational() {
		s.kind = Rational
	}
	if s.mast = fareyMast(ctx, generators); s.mast > 0 {
		s.vector = strings.Join(rows[s.mast-1], ",")
	}
	return s, nil
}

// isSquare reports whether a matrix is 2×2 or 3×3.
func isSquare[Row ~[]T, T any](rows []Row) bool {
	for _, row := range rows {
		if len(row) != len(rows) {
			return false
		}
	}
	return len(rows) == 2 || len(rows) == 3
}

func readNumbers(ctx context.Context, field *real.Field, rows [][]string) ([]realVector, error) {
	numbers := make([]realVector, len(rows))
	for i, row := range rows {
		for _, entry := range row {
			x, err := expr.Value(ctx, field, entry)
			if err != nil {
				return nil, fmt.Errorf("cannot read %q: %w", spelling.Brief(entry), err)
			}
			numbers[i] = append(numbers[i], x)
		}
	}
	return numbers, nil
}

func readEigencone(ctx context.Context, text string) (*Sail, error) {
	text, signs := cutSigns(text)
	var matrix []vector
	var err error
	if rows := spelling.Matrix(text); rows != nil {
		matrix, err = readMatrix(ctx, rows)
		text = "[" + spellRows(rows, "[", "]") + "]"
	} else {
		matrix, err = readCompanion(ctx, text)
	}
	if err != nil {
		return nil, err
	}
	signs = cmp.Or(signs, strings.Repeat("+", len(matrix)))
	if len(signs) != len(matrix) {
		return nil, fmt.Errorf("%q is not a choice of cone; write %d signs, one for each eigenvalue, such as %s",
			signs, len(matrix), "++-"[3-len(matrix):])
	}
	c, polynomial, err := eigencone(ctx, matrix, signs)
	if err != nil {
		return nil, err
	}
	if strings.Contains(signs, "-") {
		text += "," + signs
	}
	s := newSail(c, Periodic, "eigencone("+strings.ReplaceAll(text, " ", "")+")")
	s.period = &Period{Matrix: matrix, Polynomial: polynomial, Discriminant: discriminant(polynomial), Signs: signs}
	return s, nil
}

// cutSigns takes the signs off the end of an eigencone's arguments.
func cutSigns(text string) (rest, signs string) {
	tail := text[len(strings.TrimRight(text, `+-, "'()[]`)):]
	_, after, _ := strings.Cut(tail, ",")
	for _, r := range after {
		if r == '+' || r == '-' {
			signs += string(r)
		}
	}
	if signs == "" {
		return text, ""
	}
	return strings.TrimSpace(text[:len(text)-len(after)-1]), signs
}

func readMatrix(ctx context.Context, rows [][]string) ([]vector, error) {
	if !isSquare(rows) {
		return nil, errNotSquare
	}
	numbers, err := readNumbers(ctx, new(real.Field), rows)
	matrix := make([]vector, len(numbers))
	for i, row := range numbers {
		for j, x := range row {
			q, ok := x.Rat()
			if !ok || !q.IsInt() {
				return nil, fmt.Errorf("%q is not an integer; an eigencone needs an integer matrix",
					spelling.Brief(rows[i][j]))
			}
			matrix[i] = append(matrix[i], q.Num())
		}
	}
	return matrix, err
}

var errNotSquare = errors.New("an eigencone needs a 3×3 or a 2×2 matrix")

// readCompanion reads a polynomial, and returns the matrix of multiplication by x modulo it.
func readCompanion(ctx context.Context, text string) ([]vector, error) {
	const example = "as in eigencone(x^3+x^2-2x-1)"
	if text == "" {
		return nil, errors.New("an eigencone needs a polynomial or a matrix, " + example)
	}
	brief := spelling.Brief(text)
	p, err := expr.Coefficients(ctx, text)
	if err != nil {
		return nil, fmt.Errorf("cannot read %q: %w; an eigencone needs a matrix or a polynomial in x, %s",
			brief, err, example)
	}
	degree := len(p) - 1
	if degree != 2 && degree != 3 {
		return nil, fmt.Errorf("%q has degree %d; an eigencone needs a cubic or a quadratic, %s",
			brief, max(degree, 0), example)
	}
	columns := append(linear.Identity[vector](degree)[1:], nil)
	for _, c := range p[:degree] {
		c = new(big.Rat).Quo(c, p[degree])
		if !c.IsInt() {
			return nil, fmt.Errorf("%q is not a monic polynomial with integer coefficients; "+
				"an eigencone needs one, or an integer matrix", brief)
		}
		columns[degree-1] = append(columns[degree-1], new(big.Int).Neg(c.Num()))
	}
	return linear.Transpose(columns), nil
}

// spellRows writes each row in brackets, with commas between all.
func spellRows(rows [][]string, open, closing string) string {
	var parts []string
	for _, row := range rows {
		parts = append(parts, open+strings.Join(row, ",")+closing)
	}
	return strings.Join(parts, ",")
}

func spellVector(v geom.Vector) (entries []string) {
	for _, x := range v {
		entries = append(entries, x.String())
	}
	return entries
}
