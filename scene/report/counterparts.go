package report

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"

	"farey/geom"
	"farey/geom/klein"
	"farey/scene/internal/shared/words"
)

// counterparts are the Klein sails that go with a vector.
type counterparts struct {
	Sails []counterpart `json:"sails"`
	// Eigencone is that of a periodic fraction's matrix. Reason says why that matrix has none.
	Eigencone *string `json:"eigencone"`
	Reason    string  `json:"reason,omitempty"`
}

// A counterpart is the cone of one Farey sail, with the polyhedron's vertices on its Klein sail.
type counterpart struct {
	Mast     int            `json:"mast"` // opposite the Farey sail
	Name     string         `json:"name"`
	Cone     *string        `json:"cone"`
	Reason   string         `json:"reason,omitempty"` // why there is no cone
	Vertices []sharedVertex `json:"vertices"`
}

// A sharedVertex is a vertex of a Farey polyhedron that lies on a Klein sail.
type sharedVertex struct {
	Name  string   `json:"name"`
	Mast  int      `json:"mast"`
	Step  string   `json:"step"`
	Point []string `json:"point"`
	// AfterGap says that the vertices of all steps since the one listed before lie on the sail too.
	AfterGap bool `json:"after_gap,omitempty"`
}

// longestRun is the most vertices of one element that are all listed.
const longestRun = 20

func counterpartsOf(s *source) (section, error) {
	var all counterparts
	for mast := 1; mast <= s.Dim; mast++ {
		c := counterpart{Mast: mast, Name: sailName(mast, s.Dim), Vertices: []sharedVertex{}}
		text, err := klein.Counterpart(s.ctx, s.scene.Input, s.input, mast)
		var vertices []sharedVertex
		if err == nil {
			vertices, err = s.sharedVertices(text, mast)
		}
		switch {
		case errors.Is(err, klein.ErrFlat) || errors.Is(err, klein.ErrSegment):
			c.Reason = err.Error()
		case err != nil:
			return nil, err
		default:
			c.Cone, c.Vertices = &text, vertices
		}
		all.Sails = append(all.Sails, c)
	}
	if period := s.input.Period; period != nil {
		if text, err := eigenconeOf(s.ctx, period); err != nil {
			all.Reason = err.Error()
		} else {
			all.Eigencone = &text
		}
	}
	return all, s.ctx.Err()
}

func eigenconeOf(ctx context.Context, period *geom.Period) (string, error) {
	eigen, err := period.Eigen(ctx)
	if err != nil {
		return "", err
	}
	return klein.Eigencone(ctx, eigen.Matrix)
}

// sharedVertices lists the polyhedron's vertices, within the range, on the sail of a mast's cone.
func (s *source) sharedVertices(cone string, mast int) ([]sharedVertex, error) {
	progress := func(share float64) { s.progress((float64(mast-1) + share) / float64(s.Dim)) }
	sail, err := klein.Parse(s.ctx, cone, klein.Options{Faces: 1, Progress: progress})
	if err != nil {
		return nil, err
	}
	runs, err := sail.FareyRuns(s.ctx, s.Slice(1, s.To))
	all := []sharedVertex{}
	for _, run := range runs {
		if run.Last.Element < s.From && s.From > 1 {
			continue
		}
		for _, v := range run.Vertices(longestRun) {
			all = append(all, sharedVertex{Name: s.nameOf(v), Mast: v.Mast, Step: v.Step.String(), Point: decimals(v.Point)})
		}
		steps := new(big.Int).Sub(run.Last.Step, run.First.Step)
		all[len(all)-1].AfterGap = steps.Cmp(big.NewInt(longestRun)) >= 0
	}
	return all, err
}

func (s *source) nameOf(v geom.Vertex) string {
	return unmarked.Replace(words.Name(s.Fraction, v, false))
}

func (all counterparts) text(w *strings.Builder) {
	for i, c := range all.Sails {
		if i > 0 {
			w.WriteByte('\n')
		}
		if c.Cone == nil {
			fmt.Fprintf(w, "%s: %s\n", c.Name, c.Reason)
			continue
		}
		fmt.Fprintf(w, "%s: the vertices on the Klein sail of %s\n", c.Name, *c.Cone)
		rows := [][]string{{"vertex", "mast", "step", "point"}}
		for _, v := range c.Vertices {
			if v.AfterGap {
				rows = append(rows, []string{"...", geom.MastLetter(v.Mast), "...", "all between"})
			}
			rows = append(rows, []string{v.Name, geom.MastLetter(v.Mast), v.Step, tuple(v.Point)})
		}
		columns(w, rows)
	}
	if all.Eigencone != nil {
		fmt.Fprintf(w, "\nthe eigencone of the period's matrix: %s\n", *all.Eigencone)
	} else if all.Reason != "" {
		fmt.Fprintf(w, "\nthe period's matrix has no eigencone: %s\n", all.Reason)
	}
}
