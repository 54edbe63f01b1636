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
		parts = append(parts, s.tellOf(f))
	}
	return strings.TrimSpace(strings.Join(parts, " "))
}

// tellOf says how a false fold differs from the true one.
func (s *Stretch) tellOf(f *falseFold) string {
	ends := slices.Sorted(slices.Values(f.last.Side(f.last.Mast)[1:]))
	edge := words.Name(s.Fraction, s.Whole.Vertices[ends[0]], false) +
		words.Name(s.Fraction, s.Whole.Vertices[ends[1]], false)
	look := map[bend]string{convex: "a ridge", flush: "a flat seam", reflex: "a valley"}
	return fmt.Sprintf("The edge $%s$ is drawn as %s, but in truth it is %s.", edge, look[f.drawn], look[f.truth])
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
		notes = append(notes, strings.NewReplacer("$", "", "_", "", "{", "", "}", "").Replace(s.tellOf(f)))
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
