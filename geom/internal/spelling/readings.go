package spelling

import (
	"regexp"
	"strings"
)

// Some texts are accepted although another program means something else by them.
var (
	purePeriod   = pattern(`^(?:\[ ?\[|\{ ?\{) ?([1-9]\d*(?: ?, ?[1-9]\d*)+) ?(?:\] ?\]|\} ?\})$`)
	ordinaryForm = pattern(`^\[ ?\d+ ?;(?:[ ,(){}]|[1-9]\d*|\.\.\.)+\]$`)
	dateEntry    = pattern(`(?:^|[,; \[])((?:\d\d){1,2}[/-]\d\d?[/-]\d\d?|\d\d?[/-]\d\d?[/-](?:\d\d){1,2})(?:$|[,; \]])`)
)

// PurePeriod returns the numbers of a vector such as [[2, 1]], which is also how SymPy and
// Mathematica print a purely periodic fraction. For other text it returns "".
func PurePeriod(text string) string {
	if strings.Count(text, "[") < 2 && strings.Count(text, "{") < 2 {
		return ""
	}
	line, _ := OneLine(text)
	return strings.ReplaceAll(submatch(purePeriod, apply(line, label)), " ", "")
}

// LooksOrdinary reports whether a fraction is punctuated like the continued fraction of one
// number, as in [3; 7, 16], although nothing in it fixes the dimension.
func LooksOrdinary(text string) bool {
	if !strings.Contains(text, ";") || strings.Contains(text, "|") {
		return false
	}
	text = Plain(text)
	return (strings.Contains(text, ",") || strings.Contains(text, "; ")) && ordinaryForm().MatchString(text)
}

// Date returns the first entry that looks like a date, or "".
func Date(text string) string {
	if strings.Count(text, "/") < 2 && strings.Count(text, "-") < 2 {
		return ""
	}
	return submatch(dateEntry, Plain(text))
}

func submatch(p func() *regexp.Regexp, text string) string {
	if match := p().FindStringSubmatch(text); match != nil {
		return match[1]
	}
	return ""
}
