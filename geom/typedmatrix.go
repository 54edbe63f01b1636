package geom

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"farey/geom/internal/linear"
	"farey/geom/internal/real"
)

func parseMatrix(ctx context.Context, entries [][]string, o Options) (*Input, error) {
	if err := o.Algorithm.MeesterOnly("a typed matrix"); err != nil {
		return nil, err
	}
	if len(entries) != 3 || slices.ContainsFunc(entries, func(row []string) bool { return len(row) != 3 }) {
		return nil, errors.New("only a 3×3 matrix can be factored; write it by rows, as in [[1,1,0],[1,2,0],[1,2,1]]")
	}
	rows := make([]Vector, 3)
	for i, row := range entries {
		for j, text := range row {
			x, _, err := readNumber(ctx, new(real.Field), text)
			if err != nil {
				return nil, fmt.Errorf("in row %d, column %d of the matrix: %w", i+1, j+1, err)
			}
			q, rational := x.Rat()
			if !rational || !q.IsInt() {
				return nil, fmt.Errorf("in row %d, column %d of the matrix: %q is not a whole number",
					i+1, j+1, brief(text))
			}
			rows[i] = append(rows[i], q.Num())
		}
	}
	f, err := factorMatrix(ctx, rows, o.Progress)
	if err != nil && ctx.Err() == nil {
		err = fmt.Errorf("the matrix is not a product of A's followed by B's: %w%s", err, remedy(ctx, rows))
	}
	if err != nil {
		return nil, err
	}
	in, err := finishTyped(ctx, f, o)
	if err == nil {
		in.FromMatrix = true
		in.keepFareyForm()
	}
	return in, err
}

// factorMatrix returns the fraction whose last basis has the given rows. Taking A_i off
// the left subtracts row i from the others, and B_st row s from row t. At most one of
// them leaves no entry negative, so there is nothing to choose.
func factorMatrix(ctx context.Context, rows []Vector, progress func(float64)) (Fraction, error) {
	if d := linear.Determinant(rows[0], rows[1], rows[2]); d.Cmp(one) != 0 {
		return Fraction{}, fmt.Errorf("its determinant is %s, not 1", brief(d.String()))
	}
	rows = slices.Clone(rows)
	unit := identity(3)
	size := slices.Concat(rows...).Height().BitLen()
	w := newWriter(3)
	for !slices.EqualFunc(rows, unit, Vector.Equal) && ctx.Err() == nil {
		if peel(w, rows) {
			if progress != nil && len(w.Elements)%64 == 0 {
				left := float64(slices.Concat(rows...).Height().BitLen()) / float64(size)
				progress(1 - left*left)
			}
			continue
		}
		columns := linear.Transpose(rows)
		alone := slices.IndexFunc([]int{0, 1, 2}, func(i int) bool {
			return rows[i].Equal(unit[i]) && columns[i].Equal(unit[i])
		})
		if alone < 0 || w.alive.Size() < 3 {
			return Fraction{}, stuckError(w.Fraction, rows)
		}
		w.Drop(alone + 1)
	}
	return w.finish(), ctx.Err()
}

// peel takes the greatest possible power of one factor off the left, if there is one.
func peel(w *writer, rows []Vector) bool {
	for _, mast := range w.alive.Others(0) {
		var count *big.Int
		for _, m := range w.alive.Others(mast) {
			for j, x := range rows[mast-1] {
				if x.Sign() == 0 {
					continue
				}
				if q := new(big.Int).Quo(rows[m-1][j], x); count == nil || q.Cmp(count) < 0 {
					count = q
				}
			}
		}
		if count.Sign() == 0 {
			continue
		}
		for _, m := range w.alive.Others(mast) {
			rows[m-1] = linear.AddMultiple(rows[m-1], new(big.Int).Neg(count), rows[mast-1])
		}
		w.moveInTurn(mast, count)
		return true
	}
	return false
}

func stuckError(head Fraction, rows []Vector) error {
	const why = "no row can be subtracted from both others, as for an A, " +
		"and no mast has its row and column to itself, as for B's"
	factors := head.Factors()
	if len(factors) == 0 {
		return errors.New(why)
	}
	rest := strings.NewReplacer("(", "[", ")", "]", " ", ",").Replace(fmt.Sprint(rows))
	return fmt.Errorf("after %s there remains %s, in which %s",
		brief(strings.Trim(fmt.Sprint(factors), "[]")), brief(rest), why)
}

// remedy names a near matrix that can be factored, if this one is short.
func remedy(ctx context.Context, rows []Vector) string {
	if slices.Concat(rows...).Height().BitLen() > 1000 {
		return ""
	}
	columns := linear.Transpose(rows)
	if _, err := factorMatrix(ctx, columns, nil); err == nil {
		return "; its transpose is one, and the vertices must be the columns"
	}
	for _, order := range [][]int{{1, 3, 2}, {2, 1, 3}, {2, 3, 1}, {3, 1, 2}, {3, 2, 1}} {
		other := linear.Transpose([]Vector{columns[order[0]-1], columns[order[1]-1], columns[order[2]-1]})
		if _, err := factorMatrix(ctx, other, nil); err == nil {
			return fmt.Sprintf("; it is one with its columns in the order %s", listed(order, strconv.Itoa))
		}
	}
	return ""
}
