package report

import (
	"bytes"
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"slices"
	"strings"

	"farey/geom"
	"farey/scene"
)

// tables lists the parts that can be printed alone. The first is the default.
var tables = []string{"frieze", "ptolemy", "convergence", "continuants"}

// writeTable prints one part as CSV or LaTeX. Among several algorithms, a first column names each row's.
func writeTable(ctx context.Context, s scene.Scene, algorithms []geom.Algorithm, o Options) ([]byte, error) {
	if err := o.check(algorithms); err != nil {
		return nil, err
	}
	name := tables[0]
	if i := slices.IndexFunc(tables, func(table string) bool { return slices.Contains(o.With, table) }); i >= 0 {
		name = tables[i]
	}
	if o.Style == LaTeX && name != "frieze" {
		return nil, fmt.Errorf("%s prints only the frieze; for %s use %s",
			o.styleName(LaTeX), o.partName(name), o.styleName(CSV))
	}
	others := slices.DeleteFunc(slices.Clone(o.With), func(part string) bool { return part == name })
	if len(others) > 0 {
		o.note(fmt.Sprintf("A table holds one part, here the %s; %s has %s too.",
			name, o.styleName(JSON), strings.Join(others, ", ")))
	}
	o.With = []string{name}
	if err := o.check(algorithms); err != nil {
		return nil, errors.Unwrap(err)
	}
	if len(s.Selection) > 0 {
		o.noteSelectionLeftOut()
	}
	o.noteMeesterParts(algorithms)
	s.Selection = nil
	var rows [][]string
	for _, algorithm := range algorithms {
		r, err := compute(ctx, s, algorithm, o)
		if err != nil {
			return nil, err
		}
		if len(r.sections) == 0 {
			continue
		}
		table := r.sections[0].section.(tabular).table()
		if len(algorithms) > 1 && o.Style == CSV {
			for i := range table {
				table[i] = slices.Insert(table[i], 0, algorithm.Name())
			}
			table[0][0] = "algorithm"
		}
		rows = append(rows, table[min(len(rows), 1):]...)
	}
	var text bytes.Buffer
	if o.Style == LaTeX {
		writeArray(&text, rows)
		return text.Bytes(), nil
	}
	for _, row := range rows {
		keepAsText(row)
	}
	err := csv.NewWriter(&text).WriteAll(rows)
	return text.Bytes(), err
}

func (o Options) noteSelectionLeftOut() {
	o.note(fmt.Sprintf("A table leaves out %s; %s has it.", o.selectionName(), o.styleName(JSON)))
}

// writeArray sets the frieze in LaTeX.
func writeArray(text *bytes.Buffer, rows [][]string) {
	rows[0][0] = `\lambda`
	fmt.Fprintf(text, "$\\begin{array}{r|*{%d}{r}}\n", len(rows)-1)
	for i, row := range rows {
		text.WriteString(strings.Join(row, " & ") + ` \\`)
		if i == 0 {
			text.WriteString(` \hline`)
		}
		text.WriteByte('\n')
	}
	text.WriteString("\\end{array}$\n")
}
