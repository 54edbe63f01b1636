package report

import (
	"fmt"
	"slices"
	"strings"

	"farey/geom"
	"farey/scene/internal/shared/words"
)

// A stage is the part of a prismatic flag diagram between two drops.
type stage struct {
	Masts    []int    `json:"masts"`
	Lengths  []string `json:"lengths"`
	Sequence string   `json:"sequence"`

	lettered string // the sequence with masts as letters
}

type prism []stage

func prismOf(s *source) (section, error) {
	f := s.Slice(s.From, s.To)
	all := prism{}
	gone := slices.Clone(f.Absent)
	lengths := geom.NewVector(make([]int64, f.Dim)...)
	var runs, lettered []string
	for k, e := range f.Elements {
		if e.Count.Sign() > 0 {
			runs = append(runs, fmt.Sprint(e.Mast, "^", e.Count))
			lettered = append(lettered, fmt.Sprint(geom.MastLetter(e.Mast), "^", e.Count))
			lengths[e.Mast-1].Add(lengths[e.Mast-1], e.Count)
		}
		if len(runs) > 0 && (len(e.Drops) > 0 || k == len(f.Elements)-1) {
			st := stage{Sequence: strings.Join(runs, " "), lettered: strings.Join(lettered, " ")}
			for m, length := range lengths {
				if !slices.Contains(gone, m+1) {
					st.Masts = append(st.Masts, m+1)
					st.Lengths = append(st.Lengths, length.String())
				}
				length.SetInt64(0)
			}
			all = append(all, st)
			runs, lettered = nil, nil
		}
		gone = append(gone, e.Drops...)
	}
	return all, nil
}

func (all prism) text(w *strings.Builder) {
	w.WriteString("prismatic flag diagram\n")
	for _, s := range all {
		masts := unmarked.Replace(words.Masts(s.Masts))
		fmt.Fprintf(w, "  %s of lengths %s, LR sequence %s\n", masts, tuple(s.Lengths), s.lettered)
	}
}
