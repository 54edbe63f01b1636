package report

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
)

type extended []string

func extendedOf(s *source) (section, error) {
	f := s.input.Fraction
	if last := len(f.Elements); f.Complete && last > 0 && 8*last*len(f.Elements[last-1].Drops) > maxDigits {
		return nil, errors.New("the extended fractions are too many and too long to print")
	}
	return append(extended{}, texts(f.Extended())...), nil
}

func (all extended) text(w *strings.Builder) {
	fmt.Fprintf(w, "extended fractions\n  %s\n", cmp.Or(strings.Join(all, "\n  "), "none"))
}
