package facts

import (
	"strings"

	"farey/geom"
	"farey/scene/shape"
)

// Searched describes an endless input for a panel, with what a search for its period has found.
func Searched(in *geom.Input, search geom.PeriodSearch) []shape.Fact {
	facts := describe(in, search.Verdict, false)
	switch {
	case in.Period != nil: // the description has it
	case search.Period == nil && search.Repeats == nil:
		facts = append(facts, worded("period", "none found", "none found: "+search.Reason))
	case search.Period == nil && *search.Repeats:
		facts = append(facts, worded("period", "too long to find", search.Reason))
	case search.Period == nil:
		facts = append(facts, worded("period", "none", "none: "+search.Reason))
	case in.Fraction.Algorithm.HasTypedForm():
		facts = append(facts, abridged("period", search.Period.String()))
	default:
		facts = append(facts, periodInRounds(search)...)
	}
	return facts
}

// periodInRounds describes the period of an algorithm whose fractions have no typed form.
func periodInRounds(search geom.PeriodSearch) []shape.Fact {
	start, length := search.Period.Steps()
	repeated := length.String() + " rounds repeat"
	if length.IsInt64() && length.Int64() == 1 {
		repeated = "one round repeats"
	}
	from := "from the start"
	if start.Sign() > 0 {
		from = "after round " + start.String()
	}
	facts := []shape.Fact{plain("period", "%s for ever, %s", repeated, from)}
	if start.IsInt64() && start.Int64() < int64(len(search.Digits)) {
		var digits []string
		for _, round := range search.Digits {
			digits = append(digits, round.String())
		}
		digits[start.Int64()] = "[" + digits[start.Int64()]
		facts = append(facts, abridged("digits", strings.Join(digits, " ")+"]"))
	}
	return facts
}
