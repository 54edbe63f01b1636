package report

import (
	"fmt"
	"strings"

	"farey/geom"
	"farey/scene"
)

type tile struct {
	Depth int        `json:"depth"`
	Base  [][]string `json:"base"`
	Apex  []string   `json:"apex"`
}

type tessellation []tile

func tessellationOf(s *source) (section, error) {
	bound := geom.Bound{Box: s.scene.Tessellation.Box}
	all := tessellation{}
	switch depth := s.scene.Depth; {
	case depth != nil && *depth == 0:
		return all, nil
	case depth != nil:
		bound.Depth = *depth
	case bound.Box == 0 && s.Dim <= 8:
		bound.Depth = 3
	case bound.Box == 0:
		bound.Depth = 2
	}
	tiles, err := geom.Tiles(s.Basis(0), bound, s.scene.Layers[scene.Flats])
	for _, t := range tiles {
		all = append(all, tile{t.Depth, allDecimals(t.Base), decimals(t.Apex)})
	}
	return all, err
}

func (all tessellation) table() [][]string {
	rows := [][]string{{"depth", "apex", "base"}}
	for _, t := range all {
		var base []string
		for _, v := range t.Base {
			base = append(base, tuple(v))
		}
		rows = append(rows, []string{fmt.Sprint(t.Depth), tuple(t.Apex), strings.Join(base, " ")})
	}
	return rows
}

func (all tessellation) text(w *strings.Builder) {
	full := 0
	for _, t := range all {
		if len(t.Base) == len(t.Apex) {
			full++
		}
	}
	fmt.Fprintf(w, "simplices of the tessellation: %d of full dimension", full)
	if full < len(all) {
		fmt.Fprintf(w, ", and %d flat", len(all)-full)
	}
	w.WriteString("\n")
	columns(w, all.table())
}
