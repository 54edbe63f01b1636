package report

import (
	"fmt"
	"strings"

	"farey/scene/internal/shared/facts"
	"farey/scene/shape"
	"farey/scene/view"
)

type fact struct {
	Name  string `json:"name"`
	Value string `json:"value"`

	worded string // the value as the text has it
}

type selection []fact

func selectionOf(s *source) (section, error) {
	whole := *s
	whole.Fraction = s.input.Fraction
	if err := whole.checkBasis(view.LastElement(whole.Fraction, s.scene.Selection)); err != nil {
		return nil, err
	}
	return selected(s.subject.Facts(s.scene.Selection...)), nil
}

// selected returns what a report says of the panel's facts.
func selected(panel []shape.Fact) (all selection) {
	for _, f := range panel {
		if f.Input != "" { // an offer to the window
			continue
		}
		if f.Name == facts.Level {
			f.Name = "divergence step"
		}
		worded := inFull(f)
		if f.Name == facts.Sail { // with the masts that it joins
			worded = unmarked.Replace(f.Value)
		}
		all = append(all, fact{unmarked.Replace(f.Name), inFull(f), worded})
	}
	return all
}

func (all selection) text(w *strings.Builder) {
	for _, f := range all {
		if f.Name == "" {
			fmt.Fprintln(w, f.worded)
		} else {
			fmt.Fprintf(w, "  %-14s %s\n", f.Name, f.worded)
		}
	}
}
