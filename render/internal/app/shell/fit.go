package shell

import (
	"slices"
	"strings"

	"farey/render/internal/app/phrase"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
)

// squeeze is the factor by which type may be set smaller, to stay on one line.
const squeeze = 1.12

// A Fitted is a value that has been laid out for some room.
type Fitted struct {
	Lines     []string
	Shortened bool
}

type fitKey struct {
	value     string
	width     float64
	mostLines int
}

// Fit lays a fact's value out in the body's font. Its numbers are shortened only as far as they
// must be to fit some lines of a width. A value without dollar signs is plain text.
func (sh *Shell) Fit(value string, width float64, mostLines int) Fitted {
	const mostKept = 500
	key := fitKey{value, width, mostLines}
	fitted, known := sh.fitted[key]
	if known {
		return fitted
	}
	if sh.fitted == nil || len(sh.fitted) > mostKept {
		sh.fitted = map[fitKey]Fitted{}
	}
	sh.fitted[key] = fit(sh.UI.Body(), value, width, mostLines)
	return sh.fitted[key]
}

func fit(font widget.Font, value string, width float64, mostLines int) Fitted {
	tooWide := func(line string) bool { return font.Width(line) > squeeze*width }
	layOut := func(text string) (lines []string, fits bool) {
		if !tooWide(text) {
			return []string{text}, true
		}
		lines = font.Wrap(phrase.Breakable(text), width)
		return lines, len(lines) <= mostLines && !slices.ContainsFunc(lines, tooWide)
	}
	lines, fits := layOut(value)
	if !fits && !strings.Contains(value, "$") {
		return Fitted{opening(font.Wrap(value, width-font.Width("…")), mostLines), true}
	}
	short := value
	for _, digits := range []int{24, 16, 12, 9, 7, 5, 4, 3, 2} {
		if !fits {
			short = phrase.Shortened(value, digits)
			lines, fits = layOut(short)
		}
	}
	if len(lines) > mostLines && mostLines == 1 {
		lines = []string{short} // which is then set smaller
	}
	return Fitted{lines, short != value}
}

// opening returns the first lines of a plain text that is too long, such as a fraction. It
// cannot be read whole in any case, so it leaves room for other facts.
func opening(lines []string, mostLines int) []string {
	lines = lines[:min(len(lines), mostLines, 2)]
	lines[len(lines)-1] += "…"
	return lines
}

// InFull writes a fact's whole value for a hint, or else as much of it as a hint holds.
func InFull(whole string) string {
	const mostCharacters = 360
	return typeset.Literal(phrase.Brief(strings.ReplaceAll(whole, ",", ", "), mostCharacters))
}
