package report

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strings"
)

type frieze struct {
	Vertices [][]string `json:"vertices"`
	Lambda   [][]string `json:"lambda"`
}

func friezeOf(s source) (frieze, error) {
	table, err := s.f.Frieze(s.Range.From, s.Range.To)
	if err != nil {
		return frieze{}, err
	}
	f := frieze{Lambda: allDecimals(table.Lambda)}
	for _, v := range table.Vertices {
		f.Vertices = append(f.Vertices, decimals(v.Point))
	}
	return f, nil
}

// rows returns the table with the vertices as its headings.
func (f frieze) rows(corner string) [][]string {
	rows := [][]string{{corner}}
	for i, v := range f.Vertices {
		rows[0] = append(rows[0], tuple(v))
		rows = append(rows, append([]string{tuple(v)}, f.Lambda[i]...))
	}
	return rows
}

func (f frieze) text(w *strings.Builder) {
	rows := f.rows("")
	for i := range f.Vertices { // numbers keep the columns narrow
		rows[0][i+1], rows[i+1][0] = fmt.Sprint(i+1), fmt.Sprintf("%s %2d", rows[i+1][0], i+1)
	}
	w.WriteString("λ-lengths\n")
	columns(w, rows)
}

func (f frieze) table(style Style) []byte {
	var text bytes.Buffer
	if style == CSV {
		csv.NewWriter(&text).WriteAll(f.rows("lambda")) // a buffer takes all
		return text.Bytes()
	}
	fmt.Fprintf(&text, "$\\begin{array}{r|*{%d}{r}}\n", len(f.Vertices))
	for i, row := range f.rows(`\lambda`) {
		if text.WriteString(strings.Join(row, " & ") + ` \\`); i == 0 {
			text.WriteString(` \hline`)
		}
		text.WriteByte('\n')
	}
	text.WriteString("\\end{array}$\n")
	return text.Bytes()
}
