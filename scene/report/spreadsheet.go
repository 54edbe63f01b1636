package report

import (
	"regexp"
	"strconv"
	"strings"
	"sync"
)

var (
	// oneNumber matches a vector that a spreadsheet takes for a number with commas at its thousands.
	oneNumber = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^\(?\d+(,\d{3})+(\.\d*)?([eE][+-]?\d+)?\)?$`)
	})
	// otherValue matches a vector that it takes for a time, or for a mixed fraction.
	otherValue = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^\(?\d+(( ?: ?[\d.]+){1,2}| \d+/\d+)\)?$`)
	})
)

func beginsFormula(cell string) bool { return cell != "" && strings.Contains("+-=@", cell[:1]) }

// inputCell spells an input so that a spreadsheet leaves it as text, and it stays the same input.
func inputCell(input string) string {
	comma := strings.LastIndexByte(input, ',')
	mayGroup := comma > 0 && len(input) > comma+3 && (len(input) == comma+4 || !isDigit(input[comma+4]))
	switch {
	case mayGroup && oneNumber().MatchString(input):
		return strings.ReplaceAll(input, ",", ", ")
	case beginsFormula(input), comma < 0 && otherValue().MatchString(input):
		return "{" + input + "}"
	}
	return input
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// keepAsText puts an apostrophe before each cell that a spreadsheet would run as a formula.
// A negative number stays a number.
func keepAsText(row []string) []string {
	for i, cell := range row {
		if !beginsFormula(cell) {
			continue
		}
		_, err := strconv.ParseFloat(cell, 64)
		isNegative := cell[0] == '-' && len(cell) > 1 && (isDigit(cell[1]) || cell[1] == '.') &&
			(err == nil || strings.Trim(cell[1:], "0123456789") == "")
		if !isNegative {
			row[i] = "'" + cell
		}
	}
	return row
}
