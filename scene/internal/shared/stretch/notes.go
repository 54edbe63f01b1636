package stretch

import (
	"fmt"
	"slices"
	"strings"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene"
	"farey/scene/internal/shared/words"
)

var frameNotes = map[scene.Frame]string{
	scene.FitFrame:   "Fitted frame: lengths and angles are not true.",
	scene.YardFrame:  "Yard frame: integer invariants are true, lengths are not.",
	scene.WholeFrame: "Whole frame: not to scale.",
}

// Caption names the frame unless it is the true one, and the elements if the
// program has chosen them.
func (s *Stretch) Caption() string {
	parts := []string{frameNotes[s.Kind]}
	if s.Chosen {
		parts = append(parts, Partial(s.Fraction, s.From, s.To)...)
	}
	if f := s.falseFold(); f != nil {
		ends := slices.Sorted(slices.Values(f.last.Side(f.last.Mast)[1:]))
		edge := words.Name(s.Fraction, s.Whole.Vertices[ends[0]], false) +
			words.Name(s.Fraction, s.Whole.Vertices[ends[1]], false)
		parts = append(parts, fmt.Sprintf("The fold at $%s$ is drawn %v, but is %v.", edge, f.drawn, f.truth))
	}
	return strings.TrimSpace(strings.Join(parts, " "))
}

// falseFold returns the one fold that is drawn with the wrong bend, or nil.
func (s *Stretch) falseFold() *falseFold {
	if s.layout == nil {
		return nil
	}
	return s.layout.falseFold
}

// Notes says what the stretch leaves out or distorts.
func (s *Stretch) Notes() (notes []string, remedies advice.ForNotes) {
	if note := frameNotes[s.Kind]; note != "" {
		notes = append(notes, note)
	}
	if f := s.falseFold(); f != nil {
		notes = append(notes, fmt.Sprintf("The fold between sail %d and the last solid yard is drawn %v, but is %v.",
			f.last.Mast, f.drawn, f.truth))
	}
	for _, note := range Partial(s.Fraction, s.From, s.To) {
		if s.Chosen {
			note += " More would be too many for one picture."
			remedies = advice.ForNotes{note: {advice.Choose("step", "go to a later step")}}
		}
		notes = append(notes, note)
	}
	if s.Unfinished != "" {
		notes = append(notes, fmt.Sprintf("Stopped: %s.", s.Unfinished))
	}
	if n := s.thinner(invisible); n > 0 {
		notes = append(notes, fmt.Sprintf("Too thin to see at this scale: %d of the %d division simplices.",
			n, len(s.Whole.Simplices)))
	}
	return notes, remedies
}

// Partial says which elements are shown, if that is not all.
func Partial(f geom.Fraction, from, to int) []string {
	which := fmt.Sprintf("Elements %d–%d", from, to)
	if from == to {
		which = fmt.Sprint("Element ", from)
	}
	switch {
	case to < from:
		return nil
	case !f.Complete:
		return []string{which + " of a fraction that goes on."}
	case from > 1 || to < len(f.Elements):
		return []string{fmt.Sprintf("%s of %d.", which, len(f.Elements))}
	}
	return nil
}
