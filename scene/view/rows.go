package view

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"farey/scene/internal/shared/facts"
	"farey/scene/shape"
)

// A Row is the algorithm's state at the end of an element, or with Element 0 at the start.
type Row = facts.Row

// RowCount returns the number of rows in the table of elements.
func (su *Subject) RowCount() int {
	if su.Input == nil {
		return 0
	}
	return len(su.Input.Fraction.Elements) + 1
}

// Rows returns at most some rows of the table of elements, from one on.
func (su *Subject) Rows(ctx context.Context, from, count int) ([]Row, error) {
	last := min(from+count, su.RowCount()) - 1
	if from < 0 || last < from {
		return nil, nil
	}
	return facts.Table(ctx, su.Input, from, last)
}

// RowText writes a row in full, with tabs between its cells, as a spreadsheet takes it.
func RowText(row Row) string {
	cells := []string{fmt.Sprint(row.Element)}
	for _, fact := range []shape.Fact{row.Move, row.Count, row.Step, row.Convergent, row.Remainder} {
		cells = append(cells, cmp.Or(fact.Whole, fact.Value))
	}
	return strings.Join(cells, "\t")
}

// maxTableText bounds the characters of a whole table.
const maxTableText = 8 << 20

// TableText writes the whole table, under a heading. Progress may be nil.
func (su *Subject) TableText(ctx context.Context, progress func(share float64)) (string, error) {
	const rowsAtOnce = 200
	var text strings.Builder
	text.WriteString("k\tmast\telement\tstep\tconvergent\tremainder\n")
	for from := 0; from < su.RowCount(); from += rowsAtOnce {
		if su.widestRow()*su.RowCount() > 3*maxTableText || text.Len() > maxTableText {
			return "", errors.New("the table has millions of digits, too many to copy at once; copy single rows")
		}
		rows, err := su.Rows(ctx, from, rowsAtOnce)
		if err := cmp.Or(err, ctx.Err()); err != nil {
			return "", err
		}
		for _, row := range rows {
			text.WriteString(RowText(row) + "\n")
		}
		if progress != nil {
			progress(float64(from) / float64(su.RowCount()))
		}
	}
	return text.String(), nil
}

// widestRow estimates the characters of a row from below, without working one out.
func (su *Subject) widestRow() int {
	f := su.Input.Fraction
	bits := 0
	for _, e := range f.Elements {
		bits += e.Count.BitLen()
	}
	return f.Dim * bits / 8
}
