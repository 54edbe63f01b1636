package geom

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"slices"

	"farey/geom/internal/eigen"
	"farey/geom/internal/expr"
	"farey/geom/internal/linear"
	"farey/geom/internal/real"
	"farey/geom/internal/spelling"
)

var eigenvectorCall = regexp.MustCompile(`^\s*(?i:eigenvector)\s*\((.*)\)\s*$`)

// parseEigenvector reads the matrix of "eigenvector(MATRIX)", and expands its dominant eigenvector.
func parseEigenvector(ctx context.Context, matrix string, o Options) (*Input, error) {
	v := real.Vector{Field: new(real.Field)}
	rows, err := readSquareMatrix(ctx, matrix)
	if err == nil {
		v.Numbers, err = eigen.Dominant(ctx, v.Field, linear.Transpose(rows))
	}
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case err != nil:
		return nil, fmt.Errorf("in eigenvector(%s): %w", brief(matrix), err)
	}
	return expandNumbers(ctx, v, o)
}

// readSquareMatrix returns the rows of a rational matrix, times a common denominator.
func readSquareMatrix(ctx context.Context, text string) ([]linear.Vector, error) {
	rows := spelling.Matrix(text)
	if rows == nil || slices.ContainsFunc(rows, func(row []string) bool { return len(row) != len(rows) }) {
		return nil, errors.New("it needs a square matrix; write one by rows, as in eigenvector([[2,1],[1,1]])")
	}
	var entries []*big.Rat
	for _, entry := range slices.Concat(rows...) {
		x, err := expr.Value(ctx, new(real.Field), entry)
		if err != nil {
			return nil, fmt.Errorf("cannot read %q: %w", brief(entry), err)
		}
		q, rational := x.Rat()
		if !rational {
			return nil, fmt.Errorf("the entry %q is not a rational number", brief(entry))
		}
		entries = append(entries, q)
	}
	whole, ok := clearDenominators(entries)
	if !ok {
		return nil, fmt.Errorf("over a common denominator, %w", real.ErrTooLong)
	}
	return slices.Collect(slices.Chunk(linear.Vector(whole), len(rows))), nil
}
