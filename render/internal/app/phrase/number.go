package phrase

import (
	"fmt"
	"regexp"
	"strings"
)

// number matches a whole or decimal number, with the stroke of a quotient before it and
// the dots of an earlier shortening after it.
var number = regexp.MustCompile(`(/?)([0-9]+)(\.[0-9]+)?(\{\\ldots\})?`)

// powerWidth is about how many digits wide the dots and the power of ten of a shortened number are.
const powerWidth = 6

// Shortened writes the long numbers in some mathematics with fewer digits. Each keeps its
// size: to three digits, 123456789012 is 1.23…·10¹¹. A number stays whole if that is no longer.
func Shortened(text string, digits int) string {
	return number.ReplaceAllStringFunc(text, func(found string) string {
		parts := number.FindStringSubmatch(found)
		stroke, whole, decimals, dots := parts[1], parts[2], parts[3], parts[4]
		if len(whole) <= digits+powerWidth {
			kept := max(digits-len(whole), 1) + len(".")
			if len(decimals) > kept+2 || dots != "" && len(decimals) > kept {
				return stroke + whole + decimals[:kept] + `{\ldots}`
			}
			return found
		}
		short := scientific(whole, digits, decimals+dots == "")
		if stroke != "" && strings.Contains(short, `\cdot`) {
			short = "(" + short + ")"
		}
		return stroke + short
	})
}

// scientific writes a number, of which the whole part is given, by its first digits and a power of ten.
func scientific(whole string, digits int, exact bool) string {
	power := fmt.Sprintf("10^{%d}", len(whole)-1)
	lead, dots := whole[:digits], `{\ldots}`
	if significant := strings.TrimRight(whole, "0"); exact && len(significant) <= digits && significant != "" {
		lead, dots = significant, ""
	}
	switch {
	case lead == "1" && dots == "":
		return power
	case len(lead) > 1:
		lead = lead[:1] + "." + lead[1:]
	}
	return lead + dots + `{\cdot}` + power
}

// Breakable lets a line break after each comma or colon of some mathematics that stands
// outside all braces. It leaves a matrix as it is.
func Breakable(text string) string {
	if strings.Contains(text, `\begin`) {
		return text
	}
	var out strings.Builder
	depth, inMaths, escaped := 0, false, false
	for _, r := range text {
		out.WriteRune(r)
		switch {
		case escaped:
		case r == '$':
			inMaths = !inMaths
		case r == '{':
			depth++
		case r == '}':
			depth--
		case (r == ',' || r == ':') && inMaths && depth == 0:
			out.WriteString("$ $")
		}
		escaped = r == '\\' && !escaped
	}
	return out.String()
}

// Mast returns a mast's letter as mathematics: A for 1, and AA for 27.
func Mast(mast int) string {
	letters := ""
	for ; mast > 0; mast = (mast - 1) / 26 {
		letters = string(rune('A'+(mast-1)%26)) + letters
	}
	return "$" + letters + "$"
}
