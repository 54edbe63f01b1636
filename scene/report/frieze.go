package report

import (
	"cmp"
	"fmt"
	"strings"

	"farey/scene/view"
)

type frieze struct {
	Vertices [][]string `json:"vertices"`
	Lambda   [][]string `json:"lambda"`
}

func friezeOf(s *source) (section, error) {
	table, err := s.Frieze(s.From, s.To)
	if err != nil {
		return nil, err
	}
	f := frieze{Lambda: allDecimals(table.Lambda)}
	for _, v := range table.Vertices {
		f.Vertices = append(f.Vertices, decimals(v.Point))
	}
	return f, nil
}

// table has the vertices as its headings.
func (f frieze) table() [][]string {
	rows := [][]string{{"lambda"}}
	for i, v := range f.Vertices {
		rows[0] = append(rows[0], tuple(v))
		rows = append(rows, append([]string{tuple(v)}, f.Lambda[i]...))
	}
	return rows
}

func (f frieze) text(w *strings.Builder) {
	rows := f.table()
	rows[0][0] = ""
	for i := range f.Vertices { // numbers keep the columns narrow
		rows[0][i+1] = fmt.Sprint(i + 1)
		rows[i+1][0] += fmt.Sprintf(" %2d", i+1)
	}
	w.WriteString("λ-lengths\n")
	columns(w, rows)
}

type triangle struct {
	Name string `json:"name"`
	Step string `json:"step"`
	Hand string `json:"hand"`
}

type pair struct {
	Earlier          int    `json:"earlier"` // counted from 1 in the list of triangles
	Later            int    `json:"later"`
	Determinant      string `json:"determinant"`
	TableDeterminant string `json:"table_determinant"`
	Exception        string `json:"exception,omitempty"`
}

type ptolemy struct {
	Triangles []triangle `json:"triangles"`
	Pairs     []pair     `json:"pairs"`
}

func ptolemyOf(s *source) (section, error) {
	m, err := s.PtolemyMap(s.From, s.To)
	if err != nil {
		return nil, err
	}
	all := ptolemy{[]triangle{}, []pair{}}
	for i, side := range m.Sides {
		name, hand := view.SideName(m, side)
		all.Triangles = append(all.Triangles, triangle{string(name), side.Step.String(), hand})
		for j, p := range m.Pairs[i] {
			if p != nil {
				entry := pair{i + 1, j + 1, p.Determinant.String(), p.TableDeterminant.String(), p.Exception}
				all.Pairs = append(all.Pairs, entry)
			}
		}
	}
	return all, nil
}

// table has a row for each pair.
func (p ptolemy) table() [][]string {
	rows := [][]string{{
		"earlier", "earlier_step", "earlier_hand", "later", "later_step", "later_hand",
		"determinant", "table_determinant", "exception",
	}}
	for _, x := range p.Pairs {
		v, w := p.Triangles[x.Earlier-1], p.Triangles[x.Later-1]
		rows = append(rows, []string{
			v.Name, v.Step, v.Hand, w.Name, w.Step, w.Hand, x.Determinant, x.TableDeterminant, x.Exception,
		})
	}
	return rows
}

// text writes a grid, without the rows and columns at its edges that have no pair.
func (p ptolemy) text(w *strings.Builder) {
	if len(p.Pairs) == 0 {
		w.WriteString("Ptolemy determinants: no two triangles are far enough apart\n")
		return
	}
	heading := func(t triangle) string { return t.Step + strings.ToUpper(t.Hand[:1]) }
	first := len(p.Triangles)
	cells := map[[2]int]string{}
	for _, x := range p.Pairs {
		first = min(first, x.Later)
		cells[[2]int{x.Earlier, x.Later}] = x.Determinant
		if x.Exception != "" {
			cells[[2]int{x.Earlier, x.Later}] = "*" + x.Determinant
		}
	}
	rows := [][]string{{""}}
	for _, t := range p.Triangles[first-1:] {
		rows[0] = append(rows[0], heading(t))
	}
	for i, t := range p.Triangles[:p.Pairs[len(p.Pairs)-1].Earlier] {
		row := []string{heading(t)}
		for j := first; j <= len(p.Triangles); j++ {
			row = append(row, cmp.Or(cells[[2]int{i + 1, j}], "."))
		}
		rows = append(rows, row)
	}
	w.WriteString("Ptolemy determinants of the left and right triangles of each step; * is beyond the theorem\n")
	columns(w, rows)
}
