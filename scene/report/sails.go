package report

import (
	"cmp"
	"fmt"
	"math/big"
	"strings"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene/internal/shared/words"
)

type lls struct {
	Sail    int      `json:"sail"`
	Lengths []string `json:"lengths"`
	Sines   []string `json:"sines"`
}

type sails []lls

// maxEliminated bounds the entries of the matrices behind the sines.
const maxEliminated = 5e8

// angles calls visit for each sail and each of its faces in the range, with the element
// that gives the face before and the sine between them. For a sail's first face those are 0 and nil.
func (s *source) angles(visit func(sail, before, element int, sine *big.Int)) error {
	positive := 0
	for _, e := range s.Elements[s.From-1 : s.To] {
		positive += e.Count.Sign()
	}
	if n := float64(s.Dim); 16*n*n*n*n*float64(positive) > maxEliminated {
		return advice.Errorf("there are too many sines to compute").Try(advice.FewerElements)
	}
	stretch := max(20_000/s.Dim/s.Dim, 2*s.Dim) // elements between two reports of progress
	for sail := 1; sail <= s.Dim; sail++ {
		before := 0
		for next := s.From; next <= s.To && s.ctx.Err() == nil; next += stretch {
			from := cmp.Or(before, next)
			sequence := s.Slice(from, min(next+stretch-1, s.To)).LLS(sail)
			for i, face := range sequence.Faces {
				if i > 0 {
					visit(sail, before, from+face-1, sequence.Sines[i-1])
				} else if before == 0 {
					visit(sail, 0, from+face-1, nil)
				}
				before = from + face - 1
			}
			s.progress((float64(sail-1) + float64(next-s.From)/float64(s.To-s.From+1)) / float64(s.Dim))
		}
	}
	return s.ctx.Err()
}

func llsOf(s *source) (section, error) {
	all := make(sails, s.Dim)
	for i := range all {
		all[i] = lls{i + 1, []string{}, []string{}}
	}
	err := s.angles(func(sail, _, element int, sine *big.Int) {
		sequence := &all[sail-1]
		sequence.Lengths = append(sequence.Lengths, s.Elements[element-1].Count.String())
		if sine != nil {
			sequence.Sines = append(sequence.Sines, sine.String())
		}
	})
	return all, err
}

func (all sails) text(w *strings.Builder) {
	w.WriteString("LLS sequences\n")
	for _, s := range all {
		name := sailName(s.Sail, len(all))
		fmt.Fprintf(w, "  %s  lengths %s\n", name, cmp.Or(strings.Join(s.Lengths, " "), "-"))
		fmt.Fprintf(w, "  %*s  sines   %s\n", len(name), "", cmp.Or(strings.Join(s.Sines, " "), "-"))
	}
}

// sailName names a sail with the masts that it joins, as in "sail 1 (BC)". If they are many, it names the one left out.
func sailName(sail, dim int) string {
	const mostLetters = 8
	if dim > mostLetters {
		return fmt.Sprintf("sail %d (all masts but %s)", sail, geom.MastLetter(sail))
	}
	return unmarked.Replace(words.Sail(sail, dim))
}

type arctangent struct {
	Sail    int        `json:"sail"`
	Element int        `json:"element"`
	Rows    [][]string `json:"rows"`

	sailName string
}

type arctangents []arctangent

// arctangentsOf leaves out the angles of sine 0, whose faces are flush and make no cone.
func arctangentsOf(s *source) (section, error) {
	if s.To-s.From >= 5000 {
		return nil, advice.Errorf("there are too many cones to list").
			Try(advice.Choose("range", "choose at most 5000 elements"))
	}
	all := arctangents{}
	err := s.angles(func(sail, before, element int, sine *big.Int) {
		if sine != nil && sine.Sign() != 0 {
			rows := allDecimals(s.Slice(before, element).Arctangent(sail, 1))
			all = append(all, arctangent{sail, before, rows, sailName(sail, s.Dim)})
		}
	})
	return all, err
}

func (all arctangents) text(w *strings.Builder) {
	w.WriteString("integer arctangents, by rows; a sine of 0 has none\n")
	for _, a := range all {
		fmt.Fprintf(w, "  %s, after element %d: %v\n", a.sailName, a.Element, a.Rows)
	}
}
