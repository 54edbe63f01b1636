package report

import (
	"fmt"
	"strings"

	"farey/scene/internal/shared/facts"
	"farey/scene/view"
)

type fact struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

type selection []fact

func selectionOf(s *source) (section, error) {
	whole := *s
	whole.Fraction = s.input.Fraction
	if err := whole.checkBasis(view.LastElement(whole.Fraction, s.scene.Selection)); err != nil {
		return nil, err
	}
	var all selection
	for _, f := range s.subject.Facts(s.scene.Selection...) {
		if f.Input != "" { // an offer to the window
			continue
		}
		if f.Name == facts.Level {
			f.Name = "divergence step"
		}
		all = append(all, fact{unmarked.Replace(f.Name), inFull(f)})
	}
	return all, nil
}

func (all selection) text(w *strings.Builder) {
	for _, f := range all {
		if f.Name == "" {
			fmt.Fprintln(w, f.Value)
		} else {
			fmt.Fprintf(w, "  %-14s %s\n", f.Name, f.Value)
		}
	}
}
