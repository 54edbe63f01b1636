package report

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"farey/geom"
)

// A continuant is the paper's Kₙ and Mₙ for the first n elements. The columns of Mₙ are the
// newest vertices, from the last one back, and each has its coordinates in reverse.
type continuant struct {
	N       int        `json:"n"`
	Element *string    `json:"element"` // aₙ; nil for n = 0
	K       string     `json:"k"`
	Matrix  [][]string `json:"matrix"`
}

type continuants []continuant

// continuantsOf lists them up to the first drop. In the plane they are the classical ones.
func continuantsOf(s *source) (section, error) {
	if s.Dim > 3 {
		return nil, fmt.Errorf("continuants are defined in two and three dimensions, not in %d", s.Dim)
	}
	elements := s.Slice(1, s.To).Solid().Elements
	if err := s.checkPrinted((len(elements) - s.From + 2) * (s.Dim*s.Dim + 1)); err != nil {
		return nil, err
	}
	all := continuants{}
	vertices := s.Basis(0) // the columns of Mₙ
	record := func(n int, element *string) {
		all = append(all, continuant{n, element, vertices[0][0].String(), allDecimals(geom.Transpose(vertices))})
	}
	if s.From == 1 {
		record(0, nil)
	}
	for i, e := range elements {
		newest, kept := vertices[s.Dim-1], vertices[:s.Dim-1]
		for _, v := range kept {
			newest = geom.AddMultiple(newest, e.Count, v)
		}
		vertices = append([]geom.Vector{newest}, kept...)
		if i+1 >= s.From {
			record(i+1, new(e.Count.String()))
		}
		if err := s.ctx.Err(); err != nil {
			return nil, err
		}
		s.progress(float64(i) / float64(len(elements)))
	}
	return all, nil
}

func (all continuants) table() [][]string {
	rows := [][]string{{"n", "a_n", "K_n", "M_n"}}
	for _, c := range all {
		rows = append(rows, []string{strconv.Itoa(c.N), *cmp.Or(c.Element, new("")), c.K, typedMatrix(c.Matrix)})
	}
	return rows
}

func (all continuants) text(w *strings.Builder) {
	writeListing(w, "continuants K_n and their matrices M_n, up to the first drop", all.table())
}
