package facts

import (
	"strings"

	"farey/geom"
	"farey/scene/shape"
)

// Orbit describes the search for a period of an algorithm's rounds.
func Orbit(o *geom.Orbit) []shape.Fact {
	if o.Ends {
		return nil
	}
	if o.Start == nil {
		return []shape.Fact{plain("period", "none in %v rounds", o.Searched)}
	}
	facts := []shape.Fact{plain("period", "start %v, length %v, in rounds", o.Start, o.Length)}
	if o.Start.IsInt64() && o.Start.Int64() < int64(len(o.Digits)) {
		var digits []string
		for _, round := range o.Digits {
			digits = append(digits, round.String())
		}
		digits[o.Start.Int64()] = "[" + digits[o.Start.Int64()]
		facts = append(facts, abridged("digits", strings.Join(digits, " ")+"]"))
	}
	return facts
}
