package report

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"farey/geom"
	"farey/scene/view"
)

// An algebra is a period's matrix, with its greatest eigenvalue and that one's eigenvector.
type algebra struct {
	Matrix      [][]string `json:"matrix"`
	Shift       int        `json:"shift"`
	Polynomial  string     `json:"polynomial"`
	Root        int        `json:"root"`
	Eigenvalue  string     `json:"eigenvalue"`
	Vector      []string   `json:"vector"`
	Coordinates []string   `json:"coordinates"`
	Input       string     `json:"input,omitempty"`
	Pisot       bool       `json:"pisot"`
	Unit        []string   `json:"unit,omitempty"`

	byRole bool // the matrix has its rows and columns so
}

func algebraOf(s *source, found geom.PeriodSearch) (*algebra, error) {
	e, err := found.Period.Eigen(s.ctx)
	if err != nil {
		return nil, err
	}
	coordinates, err := limitOf(s, e, found.Verdict)
	a := &algebra{
		Matrix:      allDecimals(e.Matrix),
		Shift:       e.Shift,
		Polynomial:  e.Polynomial.String(),
		Root:        e.Root,
		Eigenvalue:  e.Value.String(),
		Vector:      texts(e.Vector),
		Coordinates: texts(coordinates),
		Pisot:       e.Pisot,
		Unit:        decimals(e.Unit),
		byRole:      !s.Algorithm.HasTypedForm(),
	}
	a.Input, _ = view.EigenText(e)
	return a, err
}

// limitOf returns the direction to which the convergents tend, if possible in the scale of the input.
func limitOf(s *source, e *geom.Eigen, verdict geom.Verdict) ([]geom.Quantity, error) {
	if limit, err := s.input.Limit(s.ctx); limit != nil || err != nil {
		return limit, err
	}
	if verdict.Outcome != geom.Converges {
		return e.Coordinates(s.ctx)
	}
	remainders, err := s.input.Remainders(s.ctx, new(big.Int), 0)
	if err != nil {
		return nil, err
	}
	return remainders[0], nil
}

func (a *algebra) text(w *strings.Builder) {
	line(w, "polynomial", a.Polynomial+", with the greatest root x = "+a.Eigenvalue)
	if a.Pisot {
		line(w, "Pisot number", "yes: the other roots lie inside the unit circle")
	} else {
		line(w, "Pisot number", "no: another root lies outside the unit circle")
	}
	line(w, "vector", tuple(a.Vector)+", in proportion to "+tuple(a.Coordinates))
	if a.Unit != nil {
		line(w, "unit", "x = "+a.unitText()+", for the coordinates of that vector")
	}
	if a.Input != "" {
		line(w, "as input", a.Input)
	}
	switch {
	case a.byRole:
		w.WriteString("the period's matrix, with its rows and columns by role\n")
	case a.Shift == 0:
		w.WriteString("the period's matrix\n")
	default:
		fmt.Fprintf(w, "the period's matrix, with its columns turned back by %d to the mast that goes on\n", a.Shift)
	}
	columns(w, a.Matrix)
}

// unitText writes the eigenvalue in the vector's coordinates, as in "(v1+2v2-v3)/v1".
func (a *algebra) unitText() string {
	sum := ""
	for i, weight := range a.Unit {
		if weight == "0" {
			continue
		}
		if weight == "1" || weight == "-1" {
			weight = strings.TrimSuffix(weight, "1")
		}
		if sum != "" && !strings.HasPrefix(weight, "-") {
			sum += "+"
		}
		sum += fmt.Sprint(weight, "v", i+1)
	}
	first := slices.IndexFunc(a.Vector, func(coordinate string) bool { return coordinate != "0" })
	if strings.Count(sum, "v") > 1 {
		sum = "(" + sum + ")"
	}
	return fmt.Sprintf("%s/v%d", sum, first+1)
}

// algebraHeading names the columns of a list's table for a period's algebra.
var algebraHeading = []string{"verdict", "matrix", "polynomial", "eigenvalue", "vector", "pisot", "unit"}

// algebraCells returns the cells under algebraHeading.
func (p *period) algebraCells() []string {
	cells := make([]string, len(algebraHeading))
	cells[0] = p.verdict.NumberedReason
	if p.found == nil || p.found.algebra == nil {
		return cells
	}
	a := p.found.algebra
	unit := ""
	if a.Unit != nil {
		unit = a.unitText()
	}
	return append(cells[:1], typedMatrix(a.Matrix), a.Polynomial, a.Eigenvalue,
		tuple(a.Vector), strconv.FormatBool(a.Pisot), unit)
}
