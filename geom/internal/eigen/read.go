package eigen

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"slices"

	"farey/geom/internal/expr"
	"farey/geom/internal/linear"
	"farey/geom/internal/real"
	"farey/geom/internal/spelling"
)

// Read returns the columns of a rational matrix, times a common denominator.
func Read(ctx context.Context, text string) ([]linear.Vector, error) {
	rows := spelling.Matrix(text)
	if rows == nil || slices.ContainsFunc(rows, func(row []string) bool { return len(row) != len(rows) }) {
		return nil, errors.New("it needs a square matrix; write one by rows, as in eigenvector([[2,1],[1,1]])")
	}
	var entries []*big.Rat
	for _, entry := range slices.Concat(rows...) {
		x, err := expr.Value(ctx, new(real.Field), entry)
		if err != nil {
			return nil, fmt.Errorf("cannot read %q: %w", spelling.Brief(entry), err)
		}
		q, rational := x.Rat()
		if !rational {
			return nil, fmt.Errorf("the entry %q is not a rational number", spelling.Brief(entry))
		}
		entries = append(entries, q)
	}
	whole, ok := real.ClearDenominators(entries)
	if !ok {
		return nil, fmt.Errorf("over a common denominator, %w", real.ErrTooLong)
	}
	return linear.Transpose(slices.Collect(slices.Chunk(whole, len(rows)))), nil
}

var eigenvectorCall = regexp.MustCompile(`^\s*(?i:eigenvector)\s*\((.*)\)\s*$`)

// Argument returns the matrix of the text "eigenvector(MATRIX)", and reports whether the text has that form.
func Argument(text string) (matrix string, ok bool) {
	if call := eigenvectorCall.FindStringSubmatch(text); call != nil {
		return call[1], true
	}
	return "", false
}
