package report

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"text/tabwriter"

	"farey/geom"
)

// Bounds on what a section may cost.
const (
	maxDigits     = 50e6 // that are printed
	maxEliminated = 5e8  // entries of the matrices behind the sines
)

// columns writes rows with their cells aligned to the right.
func columns(w *strings.Builder, rows [][]string) {
	t := tabwriter.NewWriter(w, 0, 0, 2, ' ', tabwriter.AlignRight)
	for _, row := range rows {
		fmt.Fprintln(t, strings.Join(row, "\t")+"\t")
	}
	t.Flush()
}

// bounds returns the first and last element to report.
func (s source) bounds() (from, to int) {
	return max(s.Range.From, 1), min(cmp.Or(s.Range.To, len(s.f.Elements)), len(s.f.Elements))
}

type yard struct {
	Element    int        `json:"element"`
	Step       string     `json:"step"`
	Vertices   [][]string `json:"vertices"`
	Convergent []string   `json:"convergent"`
	Remainder  []string   `json:"remainder"`
}

type yards []yard

func yardsOf(s source) (section, error) {
	from, to := s.bounds()
	whole := s.Subject.Input.Fraction
	digits := float64(whole.Pennant().Height().BitLen())/3 + 3
	if float64((to-from+2)*s.f.Dim*(s.f.Dim+2))*digits > maxDigits {
		return nil, errors.New("the yards would take more than 50 MB to print; choose fewer elements with --range")
	}
	p := s.f.Polyhedron(geom.Part{From: from, To: to})
	var remainder geom.Vector
	if whole.Complete {
		remainder = whole.Remainder(p.Yards()[0].Step)
		for _, x := range remainder {
			x.Mul(x, s.Subject.Input.GCD)
		}
	}
	var all yards
	for i, y := range p.Yards() {
		out := yard{Element: from - 1, Step: y.Step.String(), Vertices: make([][]string, s.f.Dim)}
		if i > 0 {
			x := p.Simplices[i-1]
			out.Element, out.Convergent = x.Element, decimals(p.Vertices[x.Apex].Point)
			for m := range remainder {
				if m != x.Mast-1 && remainder[m].Sign() > 0 {
					remainder[m].Sub(remainder[m], new(big.Int).Mul(x.Steps, remainder[x.Mast-1]))
				}
			}
		}
		for m, v := range y.Vertices {
			if v >= 0 {
				out.Vertices[m] = decimals(p.Vertices[v].Point)
			}
		}
		out.Remainder = decimals(remainder)
		all = append(all, out)
	}
	return all, nil
}

func (all yards) text(w *strings.Builder) {
	rows := [][]string{{"element", "step", "remainder", "convergent"}}
	for m := range all[0].Vertices {
		rows[0] = append(rows[0], fmt.Sprint("mast ", m+1))
	}
	for _, y := range all {
		row := []string{fmt.Sprint(y.Element), y.Step, tuple(y.Remainder), tuple(y.Convergent)}
		for _, v := range y.Vertices {
			row = append(row, tuple(v))
		}
		rows = append(rows, row)
	}
	w.WriteString("principal yards\n")
	columns(w, rows)
}

type matrix struct {
	Step    string     `json:"step"`
	Rows    [][]string `json:"rows"`
	Product string     `json:"product"`
}

func matrixOf(s source) (section, error) {
	_, to := s.bounds()
	s.f.Elements = s.f.Elements[:to]
	m := matrix{Step: s.f.Steps().String(), Rows: make([][]string, s.f.Dim)}
	for _, column := range s.f.Basis(to) {
		for i, x := range column {
			m.Rows[i] = append(m.Rows[i], x.String())
		}
	}
	m.Product = strings.Trim(fmt.Sprint(s.f.Factors()), "[]")
	return m, nil
}

func (m matrix) text(w *strings.Builder) {
	fmt.Fprintf(w, "partial quotient matrix at step %s: %s\n", m.Step, cmp.Or(m.Product, "the identity"))
	columns(w, m.Rows)
}

type lls struct {
	Sail    int      `json:"sail"`
	Lengths []string `json:"lengths"`
	Sines   []string `json:"sines"`
}

type sails []lls

// part returns the elements to report as a fraction, if their sines are not too costly.
func (s source) part() (geom.Fraction, error) {
	from, to := s.bounds()
	from = min(from, to+1)
	f := geom.Fraction{Dim: s.f.Dim, Absent: s.f.Absent, Elements: s.f.Elements[from-1 : to]}
	for _, e := range s.f.Elements[:from-1] {
		f.Absent = slices.Concat(f.Absent, e.Drops)
	}
	if n := float64(f.Dim); 16*n*n*n*n*float64(len(f.Factors())) > maxEliminated {
		return f, errors.New("there are too many sines to compute; choose fewer elements with --range")
	}
	return f, nil
}

func llsOf(s source) (section, error) {
	f, err := s.part()
	var all sails
	for sail := 1; sail <= f.Dim && err == nil; sail++ {
		sequence, lengths := f.LLS(sail), geom.Vector{}
		for _, k := range sequence.Faces {
			lengths = append(lengths, f.Elements[k-1].Count)
		}
		all = append(all, lls{sail, decimals(lengths), decimals(append(geom.Vector{}, sequence.Sines...))})
	}
	return all, err
}

func (all sails) text(w *strings.Builder) {
	w.WriteString("LLS sequences\n")
	for _, s := range all {
		fmt.Fprintf(w, "  sail %d  lengths %s\n          sines   %s\n", s.Sail, cmp.Or(strings.Join(s.Lengths, " "), "-"), cmp.Or(strings.Join(s.Sines, " "), "-"))
	}
}

type arctangent struct {
	Sail    int        `json:"sail"`
	Element int        `json:"element"`
	Rows    [][]string `json:"rows"`
}

type arctangents []arctangent

func arctangentsOf(s source) (section, error) {
	f, err := s.part()
	if len(f.Elements) > 5000 {
		err = errors.New("there are too many cones to list; choose at most 5000 elements with --range")
	}
	from, _ := s.bounds()
	all := arctangents{}
	for sail := 1; sail <= f.Dim && err == nil; sail++ {
		for k := range f.Elements {
			if rows := f.Arctangent(sail, k+1); rows != nil {
				all = append(all, arctangent{sail, from + k, allDecimals(rows)})
			}
		}
	}
	return all, err
}

func (all arctangents) text(w *strings.Builder) {
	w.WriteString("integer arctangents, by rows\n")
	for _, a := range all {
		fmt.Fprintf(w, "  sail %d, after element %d: %v\n", a.Sail, a.Element, a.Rows)
	}
}

// A stage is the part of a prismatic flag diagram between two drops.
type stage struct {
	Masts    []int    `json:"masts"`
	Lengths  []string `json:"lengths"`
	Sequence string   `json:"sequence"`
}

type prism []stage

func prismOf(s source) (section, error) {
	from, to := s.bounds()
	all, gone := prism{}, slices.Clone(s.f.Absent)
	var runs []string
	lengths := geom.NewVector(make([]int64, s.f.Dim)...)
	for k, e := range s.f.Elements[:to] {
		if k+1 >= from && e.Count.Sign() > 0 {
			runs = append(runs, fmt.Sprint(e.Mast, "^", e.Count))
			lengths[e.Mast-1].Add(lengths[e.Mast-1], e.Count)
		}
		if len(runs) > 0 && (len(e.Drops) > 0 || k+1 == to) {
			st := stage{Sequence: strings.Join(runs, " ")}
			for m, length := range lengths {
				if !slices.Contains(gone, m+1) {
					st.Masts, st.Lengths = append(st.Masts, m+1), append(st.Lengths, length.String())
				}
				length.SetInt64(0)
			}
			all, runs = append(all, st), nil
		}
		gone = append(gone, e.Drops...)
	}
	return all, nil
}

func (all prism) text(w *strings.Builder) {
	w.WriteString("prismatic flag diagram\n")
	for _, s := range all {
		fmt.Fprintf(w, "  masts %v of lengths %s, LR sequence %s\n", s.Masts, tuple(s.Lengths), s.Sequence)
	}
}

type tile struct {
	Depth int        `json:"depth"`
	Base  [][]string `json:"base"`
	Apex  []string   `json:"apex"`
}

type tessellation []tile

func tessellationOf(s source) (section, error) {
	bound := geom.Bound{Box: s.Tessellation.Box}
	if s.Depth != nil || bound.Box == 0 {
		bound.Depth = *cmp.Or(s.Depth, new(3))
	}
	all := tessellation{}
	if s.Depth != nil && *s.Depth == 0 {
		return all, nil
	}
	root, err := geom.Tessellate(s.f.Basis(0), bound)
	for queue := []*geom.Tile{root}; len(queue) > 0; queue = queue[1:] {
		if t := queue[0]; t != nil {
			all, queue = append(all, tile{t.Depth, allDecimals(t.Base), decimals(t.Apex)}), append(queue, t.Children...)
		}
	}
	return all, err
}

func (all tessellation) text(w *strings.Builder) {
	rows := [][]string{{"depth", "apex", "base"}}
	for _, t := range all {
		row := []string{fmt.Sprint(t.Depth), tuple(t.Apex)}
		for _, v := range t.Base {
			row = append(row, tuple(v))
		}
		rows = append(rows, row)
	}
	fmt.Fprintf(w, "tessellation: %d simplices of full dimension\n", len(all))
	columns(w, rows)
}

type extended []string

func extendedOf(s source) (section, error) {
	all := extended{}
	for _, f := range s.Subject.Input.Fraction.Extended() {
		all = append(all, f.String())
	}
	return all, nil
}

func (all extended) text(w *strings.Builder) {
	fmt.Fprintf(w, "extended fractions\n  %s\n", cmp.Or(strings.Join(all, "\n  "), "none"))
}

type fact struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

type selection []fact

var unmarked = strings.NewReplacer("$", "", "{", "", "}", "", `\lambda`, "lambda", `\Lambda`, "matrix", `\ldots`, "...")

func selectionOf(s source) section {
	var all selection
	for _, f := range s.Facts(s.Selection...) {
		if f.Name != "" || f.Whole == "" { // a matrix is whole in its first row
			all = append(all, fact{unmarked.Replace(f.Name), cmp.Or(f.Whole, unmarked.Replace(f.Value))})
		}
	}
	return all
}

func (all selection) text(w *strings.Builder) {
	for _, f := range all {
		if f.Name == "" {
			fmt.Fprintln(w, f.Value)
		} else {
			fmt.Fprintf(w, "  %-15s%s\n", f.Name, f.Value)
		}
	}
}
