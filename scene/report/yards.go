package report

import (
	"cmp"
	"fmt"
	"strings"

	"farey/geom"
	"farey/scene/view"
)

type yard struct {
	Element    int        `json:"element"`
	Step       string     `json:"step"`
	Vertices   [][]string `json:"vertices"`
	Convergent []string   `json:"convergent"`
	Remainder  []string   `json:"remainder"`
}

type yards []yard

// coordinates writes a vertex, or a row of a basis.
func (s *source) coordinates(v geom.Vector) []string {
	if s.input.Real != nil {
		return texts(s.input.Real.Point(v))
	}
	return decimals(v)
}

func yardsOf(s *source) (section, error) {
	if err := cmp.Or(s.checkPrinted((s.To-s.From+2)*s.Dim*(s.Dim+2)), s.checkBasis(s.To)); err != nil {
		return nil, err
	}
	part := geom.Part{From: s.From, To: s.To, Step: s.Steps()}
	p := s.Polyhedron(part)
	if s.input.Real != nil {
		p = s.input.Real.Polyhedron(part)
	}
	principal := p.Yards()
	remainders, err := s.input.Remainders(s.ctx, principal[0].Step, len(p.Simplices))
	if err != nil {
		return nil, err
	}
	if remainders != nil && s.Steps().Cmp(s.input.Fraction.StepsTo(len(s.Elements))) < 0 && s.To == len(s.Elements) {
		inside, err := s.input.Remainders(s.ctx, p.Top.Step, 0) // the step cuts the last element short
		if err != nil {
			return nil, err
		}
		remainders[len(p.Simplices)] = inside[0]
	}
	var all yards
	for i, y := range principal {
		out := yard{Element: s.From - 1, Step: y.Step.String(), Vertices: make([][]string, s.Dim)}
		if i > 0 {
			made := p.Simplices[i-1]
			out.Element = made.Element
			out.Convergent = s.coordinates(p.Vertices[made.Apex].Point)
		}
		for m, v := range y.Vertices {
			if v >= 0 {
				out.Vertices[m] = s.coordinates(p.Vertices[v].Point)
			}
		}
		if remainders != nil {
			out.Remainder = texts(remainders[i])
		}
		all = append(all, out)
		s.progress(float64(i) / float64(len(principal)))
	}
	return all, nil
}

func (all yards) table() [][]string {
	rows := [][]string{{"element", "step", "remainder", "convergent"}}
	for m := range all[0].Vertices {
		rows[0] = append(rows[0], "mast "+geom.MastLetter(m+1))
	}
	for _, y := range all {
		row := []string{fmt.Sprint(y.Element), y.Step, tuple(y.Remainder), tuple(y.Convergent)}
		for _, v := range y.Vertices {
			row = append(row, tuple(v))
		}
		rows = append(rows, row)
	}
	return rows
}

func (all yards) text(w *strings.Builder) {
	w.WriteString("principal yards\n")
	columns(w, all.table())
}

type matrix struct {
	Step    string     `json:"step"`
	Rows    [][]string `json:"rows"`
	Product string     `json:"product"`
}

func matrixOf(s *source) (section, error) {
	if err := cmp.Or(s.checkPrinted(s.Dim*s.Dim), s.checkBasis(s.To)); err != nil {
		return nil, err
	}
	step := s.StepsTo(s.To)
	var basis []geom.Vector
	var factors []string
	if continued := s.input.Real; continued != nil {
		basis = continued.Basis(step)
		factors = continued.Factors(step)
	} else {
		basis = s.Basis(s.To)
		factors = texts(s.Slice(1, s.To).Factors())
	}
	m := matrix{Step: step.String(), Product: strings.Join(factors, " ")}
	for _, row := range view.Rows(basis) {
		m.Rows = append(m.Rows, s.coordinates(row))
	}
	return m, nil
}

func (m matrix) text(w *strings.Builder) {
	product := "the identity"
	if m.Product != "" { // a matrix A1 is not the vertex A_1
		product = "the product of the matrices " + m.Product
	}
	fmt.Fprintf(w, "partial quotient matrix at step %s: %s\n", m.Step, product)
	columns(w, m.Rows)
}
