package geom

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"farey/geom/internal/eigen"
	"farey/geom/internal/expr"
	"farey/geom/internal/linear"
	"farey/geom/internal/real"
	"farey/geom/internal/spelling"
)

// Options adjust [Parse]. The zero value works.
type Options struct {
	Dim      int // the dimension of a typed fraction, from 2 to 64; 0 means 3
	Elements int // how much of an infinite fraction, up to 100,000; 0 means 60
	// Algorithm expands a vector. Any but Meester's needs three coordinates.
	Algorithm Algorithm
	// Progress, if not nil, is told what share of the work is done.
	Progress func(share float64)
}

const (
	defaultElements = 60
	maxAsked        = 100_000
)

// Parse reads a vector of rational or real numbers, such as "5,7,8" or "1,sqrt(2),pi";
// a fraction in either notation, such as "[1;1:2 |_2 1]", the periodic "[(1)]" or
// "[1;1.5:2]"; or a 3×3 matrix to be factored, such as "[[1,1,0],[1,2,0],[1,2,1]]".
// "eigenvector([[2,1],[1,1]])" is the dominant eigenvector of a matrix.
// Text may be pasted from LaTeX, a spreadsheet or a computer algebra system. A vector has
// 2 to 64 coordinates, none negative, of up to 100,000 digits. An error names the
// offending text, unless it is the context's own.
func Parse(ctx context.Context, text string, o Options) (*Input, error) {
	if o.Elements < 0 || o.Elements > maxAsked {
		return nil, fmt.Errorf("%d elements were asked for; choose from 1 to %d", o.Elements, maxAsked)
	}
	o.Elements = cmp.Or(o.Elements, defaultElements)
	o.Dim = cmp.Or(o.Dim, 3)
	if err := checkDim(o.Dim); err != nil {
		return nil, err
	}
	if v := plainIntegers(text); v != nil {
		return expandIntegers(ctx, v, o)
	}
	text, err := OneLine(text)
	if err != nil {
		return nil, err
	}
	text = spelling.Plain(text)
	if matrix, ok := eigen.Argument(text); ok {
		return parseEigenvector(ctx, matrix, o)
	}
	if rows := spelling.Matrix(text); rows != nil {
		return parseMatrix(ctx, rows, o)
	}
	fraction, err := spelling.IsFraction(text)
	if err != nil {
		return nil, err
	}
	if fraction {
		if spelling.IsOrdinary(text) {
			o.Dim = 2
		}
		return parseFraction(ctx, text, o)
	}
	return parseVector(ctx, text, o)
}

// OneLine returns text that [Parse] reads as it does the given text, but that has no line
// breaks and no tabs. It refuses lines that are not one vector, fraction or matrix.
func OneLine(text string) (string, error) {
	line, err := spelling.OneLine(text)
	if err != nil {
		return "", err
	}
	return line, nil
}

func brief(text string) string { return spelling.Brief(text) }

// plainIntegers reads short integers with commas between them, as in a long list of
// vectors, many times faster than the general reader. For any other text it returns nil.
func plainIntegers(text string) Vector {
	dim := strings.Count(text, ",") + 1
	if dim < 2 || dim > maxDim {
		return nil
	}
	v := make(Vector, 0, dim)
	for entry := range strings.SplitSeq(text, ",") {
		n, err := strconv.ParseUint(entry, 10, 63)
		if err != nil || entry[0] == '0' && len(entry) > 1 {
			return nil
		}
		v = append(v, big.NewInt(int64(n)))
	}
	if linear.IsZero(v) {
		return nil
	}
	return v
}

func parseVector(ctx context.Context, text string, o Options) (*Input, error) {
	field := new(real.Field)
	numbers, err := readVector(ctx, field, text)
	if err != nil {
		return nil, cmp.Or(refusePolynomial(ctx, text), err)
	}
	in, err := expandNumbers(ctx, real.Vector{Field: field, Numbers: numbers}, o)
	if err == real.ErrTooLong {
		err = fmt.Errorf("cannot read %q: over a common denominator, %w", brief(text), err)
	}
	return in, err
}

// readVector reads coordinates that are not negative and not all zero. A zero is rational by its form.
func readVector(ctx context.Context, field *real.Field, text string) ([]real.Number, error) {
	entries, err := spelling.Entries(text)
	if err != nil {
		return nil, err
	}
	if len(entries) > maxDim {
		return nil, fmt.Errorf("the vector has %d coordinates; at most %d dimensions are allowed", len(entries), maxDim)
	}
	numbers := make([]real.Number, len(entries))
	nonzero := false
	for i, entry := range entries {
		x, sign, err := readNumber(ctx, field, entry)
		if err != nil {
			return nil, err
		}
		if sign > 0 {
			numbers[i] = x
			nonzero = true
		}
	}
	if len(entries) == 1 {
		return nil, fmt.Errorf("%q is a single number, and a vector needs at least two coordinates; "+
			"for its continued fraction write %s,1", brief(text), brief(entries[0]))
	}
	if !nonzero {
		return nil, fmt.Errorf("%q is the zero vector, which has no direction; make one coordinate positive",
			brief(text))
	}
	return numbers, nil
}

// readNumber reads a number that must not be negative.
func readNumber(ctx context.Context, field *real.Field, text string) (x real.Number, sign int, err error) {
	x, err = expr.Value(ctx, field, text)
	if err == nil {
		sign, err = x.Sign(ctx)
	}
	switch {
	case ctx.Err() != nil:
		return x, 0, ctx.Err()
	case err != nil:
		return x, 0, fmt.Errorf("cannot read %q: %w", brief(text), err)
	case sign < 0:
		return x, 0, fmt.Errorf("%q is negative; every entry must be zero or positive", brief(text))
	}
	return x, sign, nil
}

// parseEigenvector reads the matrix of "eigenvector(MATRIX)", and expands its dominant eigenvector.
func parseEigenvector(ctx context.Context, matrix string, o Options) (*Input, error) {
	v := real.Vector{Field: new(real.Field)}
	columns, err := eigen.Read(ctx, matrix)
	if err == nil {
		v.Numbers, err = eigen.Dominant(ctx, v.Field, columns)
	}
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case err != nil:
		return nil, fmt.Errorf("in eigenvector(%s): %w", brief(matrix), err)
	}
	return expandNumbers(ctx, v, o)
}
