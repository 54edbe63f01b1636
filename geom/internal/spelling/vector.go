package spelling

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var (
	decimalComma = regexp.MustCompile(`^\d+,\d+$`)
	grouped      = regexp.MustCompile(`^\d{1,3}(,\d{3})*(\.\d+)?$`)
	leadingZero  = regexp.MustCompile(`^0\d+$`)
	dotGrouped   = regexp.MustCompile(`^\d{1,3}(\.\d{3}){2,}$`)
	// lastInBrackets matches whole numbers, of which the last may be meant to repeat.
	lastInBrackets = pattern(`^((?:\d+ ?, ?)+)\(([\d,: ]+)\)$`)
)

// Entries splits a plain vector into its coordinates.
func Entries(text string) ([]string, error) {
	if err := checkBrackets(text); err != nil {
		return nil, err
	}
	text = unwrapAll(strings.TrimSuffix(braces.Replace(text), transposed))
	if err := checkPeriod(text); err != nil {
		return nil, err
	}
	separator := byte(' ')
	for _, c := range []byte(",:;") {
		if len(split(text, c)) > 1 {
			separator = c
		}
	}
	entries := split(text, separator)
	if separator == ' ' {
		entries = words(text)
	}
	if err := checkMixed(text, entries); err != nil {
		return nil, err
	}
	if err := checkCommas(text, entries, separator); err != nil {
		return nil, err
	}
	for i, entry := range entries {
		switch {
		case entry == "":
			return nil, fmt.Errorf("entry %d of %q is empty; remove the spare separator, or write 0", i+1, Brief(text))
		case i > 0 && leadingZero.MatchString(entry), dotGrouped.MatchString(entry):
			return nil, ambiguousDigits(text, entry)
		case separator == ' ' && i > 0 && entry[0] == '+' && entries[0][0] != '+':
			return nil, fmt.Errorf("%q is ambiguous: for a sum write %s; for two coordinates write %s", Brief(text),
				Brief(entries[i-1]+entry), Brief(entries[i-1]+","+entry[1:]))
		case !isOneNumber(entry):
			return nil, fmt.Errorf("%q is ambiguous at %q: for one number leave out the spaces, "+
				"for a product write *, and for several coordinates use the same separator throughout",
				Brief(text), Brief(entry))
		}
	}
	return entries, nil
}

// isOneNumber reports whether each space in an entry stands before a sign, or between a number
// and what it multiplies, as in 2 sqrt(2).
func isOneNumber(entry string) bool {
	parts := words(entry)
	for i, part := range parts[1:] {
		if part == "" || parts[i] == "" {
			return false
		}
		multiplies := isDigit(parts[i][len(parts[i])-1]) && (isLetter(part[0]) || isOpening(part[0]))
		if !multiplies && part[0] != '+' && part[0] != '-' {
			return false
		}
	}
	return true
}

// checkPeriod refuses a vector whose last entry looks like a period, as in 1,(2).
func checkPeriod(text string) error {
	if !strings.HasSuffix(text, ")") {
		return nil
	}
	match := lastInBrackets().FindStringSubmatch(text)
	if match == nil {
		return nil
	}
	fraction := strings.Replace(match[1], ",", ";", 1) + "(" + match[2] + ")"
	return fmt.Errorf("%q is ambiguous: for the vector write %s; for the ordinary continued fraction write [%s*]; "+
		"a repeating decimal needs a point, as in 0.(3)", Brief(text), Brief(match[1]+match[2]), Brief(fraction))
}

// mixedNumber matches a whole number and a quotient, as in 2 1/2.
var mixedNumber = pattern(`^(\d+) (\d+ ?/ ?\d+)$`)

// checkMixed refuses an entry such as 2 1/2, which a spreadsheet writes for 5/2.
func checkMixed(text string, entries []string) error {
	for _, entry := range entries {
		if !strings.Contains(entry, " ") {
			continue
		}
		if match := mixedNumber().FindStringSubmatch(entry); match != nil {
			whole, part := Brief(match[1]), Brief(match[2])
			return fmt.Errorf("%q is ambiguous at %q: for a mixed number write %s+%s; for two coordinates write %[3]s,%[4]s",
				Brief(text), Brief(entry), whole, part)
		}
	}
	return nil
}

func ambiguousDigits(text, entry string) error {
	return fmt.Errorf("%q is ambiguous at %q: "+
		"write thousands without separators (1000001) and decimals with a point (0.05), "+
		"or separate coordinates without leading zeros (1,0,1)", Brief(text), Brief(entry))
}

// checkCommas refuses commas that may be decimal commas or mark thousands.
func checkCommas(text string, entries []string, separator byte) error {
	// Where commas part the entries and each is one number, ", " is most likely a plain separator.
	sloppy := separator == ',' && !slices.ContainsFunc(entries, func(e string) bool { return !isOneNumber(e) })
	groups := entries
	if sloppy {
		groups = strings.Split(text, ", ")
	} else if separator == ',' {
		groups = words(text)
	}
	decimals, thousands, commas := 0, 0, 0
	for _, g := range groups {
		if decimalComma.MatchString(g) {
			decimals++
		}
		if grouped.MatchString(g) {
			thousands++
		}
		if hasComma(g) {
			commas++
		}
	}
	switch {
	case len(groups) < 2:
	case thousands == len(groups) && commas > 0 && (!sloppy || commas > 1 || len(groups) > 2):
		return ambiguousDigits(text, groups[slices.IndexFunc(groups, hasComma)])
	case decimals == len(groups) || decimals > 0 && !sloppy:
		points := strings.ReplaceAll(strings.Join(groups, ";"), ",", ".")
		return fmt.Errorf("%q is ambiguous: for decimals write %s; for whole numbers write %s", Brief(text),
			Brief(strings.ReplaceAll(points, ";", ",")), Brief(strings.Join(groups, ",")))
	}
	return nil
}

func hasComma(text string) bool { return strings.Contains(text, ",") }
