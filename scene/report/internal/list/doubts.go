package list

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// pattern compiles a regular expression on first use, so that start-up does not pay for it.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

var (
	// scientific matches a number as a spreadsheet or a program shortens it.
	scientific = pattern(`\b(\d\.(\d+))[Ee]\+(\d\d+)\b`)
	date       = pattern(`(?:^|[,;\s])((?:\d\d){1,2}[/-]\d\d?[/-]\d\d?|\d\d?[/-]\d\d?[/-](?:\d\d){1,2})(?:$|[,;\s])`)
	// pointGrouped matches a whole number with a point after its thousands.
	pointGrouped = pattern(`^[1-9]\d{0,2}\.\d{3}$`)
)

// checkNumbers refuses a number whose last digits were left out, and a date.
func checkNumbers(input string) error {
	if strings.Contains(input, "+") {
		for _, match := range scientific().FindAllStringSubmatch(input, -1) {
			if exponent, _ := strconv.Atoi(match[3]); exponent > len(match[2]) {
				return fmt.Errorf("%q looks like a long number that has been rounded; "+
					"save it with all of its digits, or write %se%d if it is exact", match[0], match[1], exponent)
			}
		}
	}
	if strings.Count(input, "/") < 2 && strings.Count(input, "-") < 2 {
		return nil
	}
	if match := date().FindStringSubmatch(input); match != nil {
		return fmt.Errorf("%q looks like a date, which a spreadsheet may have made of a fraction; "+
			"save the column as text, or write (%s) if it is a formula", match[1], match[1])
	}
	return nil
}

// checkPoints refuses a row in which every point may stand after thousands. That is how numbers
// are written where semicolons part the cells.
func checkPoints(cells []string) error {
	var doubted string
	for _, cell := range cells {
		if !strings.Contains(cell, ".") {
			continue
		}
		if !pointGrouped().MatchString(cell) {
			return nil
		}
		if doubted == "" {
			doubted = cell
		}
	}
	if doubted == "" {
		return nil
	}
	return fmt.Errorf("%q is ambiguous: for a whole number write %s; for a decimal write %s0",
		doubted, strings.Replace(doubted, ".", "", 1), doubted)
}
