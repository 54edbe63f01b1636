// Package spelling takes typed and pasted text apart: it undoes LaTeX, typography and
// the ways in which other systems print, tells a fraction from a vector, and refuses
// what could be read in two ways. It does no arithmetic.
package spelling

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
)

// pattern compiles a regular expression on first use, so that start-up does not pay for it.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// A rewrite replaces a pattern.
type rewrite struct {
	needs   string // the pattern cannot match text without one of these characters
	pattern func() *regexp.Regexp
	with    string
}

func rule(needs, expression, with string) rewrite { return rewrite{needs, pattern(expression), with} }

func apply(text string, rules ...rewrite) string {
	for _, r := range rules {
		if strings.ContainsAny(text, r.needs) {
			text = r.pattern().ReplaceAllString(text, r.with)
		}
	}
	return text
}

// Plain rewrites text in ASCII as far as it can, on one line and with single spaces.
// Lines that [OneLine] refuses are left in a form that is no input.
func Plain(text string) string {
	text, _ = OneLine(text)
	spacesMultiply := strings.Contains(text, `\`) || isMathematica(text)
	text = apply(text, mathematica...)
	text = withoutLaTeX(text)
	text = withoutTypography(text)
	text = apply(text, systems...)
	text = withoutContainers(text)
	if spacesMultiply {
		text = withStars(text)
	}
	return withPeriodStarred(text)
}

// colorCodes matches what colours the text of a terminal.
var colorCodes = rule("\x1b", `\x1b(\[[\d;:]*[mK]|\(B)`, "")

// withoutInvisibles removes colour codes, byte-order marks, and zero-width and direction marks.
func withoutInvisibles(text string) string {
	return strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII && unicode.Is(unicode.Cf, r) {
			return -1
		}
		return r
	}, apply(text, colorCodes))
}

func singleSpaced(text string) string { return strings.Join(strings.Fields(text), " ") }

// Brief shortens a text that is too long for a message.
func Brief(text string) string {
	runes := []rune(text)
	if len(runes) <= 48 {
		return text
	}
	return string(runes[:28]) + "…" + string(runes[len(runes)-12:])
}
