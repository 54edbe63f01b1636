package expr

import (
	"fmt"
	"regexp"
	"strings"
	"sync"
)

// A doubt is a way of writing that people read in two ways.
type doubt struct {
	pattern       *regexp.Regexp
	first, second string // the two readings, as templates for the match
}

// factor matches a constant, or a function of something without brackets.
const factor = `(?:pi|phi|e)\b|(?:sqrt|cbrt|exp|log|ln|sin|cos|tan)\([^()]*\)`

var doubts = sync.OnceValue(func() []doubt {
	return []doubt{
		{regexp.MustCompile(`(?i)([/^])(\d+(?:\.\d+)?)(` + factor + `)([+-]\d)?`), "$1($2$3)$4", "$1$2*$3$4"},
		{regexp.MustCompile(`(\d\.?) ([eE])([+-]\d+)`), "$1$2$3", "$1*e$3"},
		{regexp.MustCompile(`^(\d+) ?\(\((\d+)\)/\((\d+)\)\)$`), "$1+$2/$3", "$1*$2/$3"}, // 2\frac{1}{3}
	}
})

var scientific = regexp.MustCompile(`(?i)\de[+-]\d$`)

// checkReadings refuses text such as 1/2pi, and spells both of its readings.
func checkReadings(text string) error {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > '9' || r == '(' }) {
		return nil
	}
	for _, d := range doubts() {
		for _, match := range d.pattern.FindAllStringSubmatchIndex(text, -1) {
			if scientific.MatchString(text[match[0]:match[1]]) {
				continue
			}
			reading := func(template string) string {
				const shown = 20 // characters on each side
				before := text[max(match[0]-shown, 0):match[0]]
				after := text[match[1]:min(match[1]+shown, len(text))]
				return before + string(d.pattern.ExpandString(nil, template, text, match)) + after
			}
			return fmt.Errorf("it is ambiguous: write %.80s or %.80s", reading(d.first), reading(d.second))
		}
	}
	return nil
}
