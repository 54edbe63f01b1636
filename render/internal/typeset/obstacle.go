package typeset

import (
	"slices"
	"strings"
)

// mostMended is how many commands of one formula may be shown as they are typed.
const mostMended = 12

// Understood reports whether all mathematics in a text can be set.
func Understood(text string) bool { return Obstacle(text) == "" }

// Obstacle names what cannot be set in a text, as in `the command \foo`. It is empty if all can.
func Obstacle(text string) string {
	var commands []string
	for _, run := range runs(text) {
		if _, _, ok := setFormula(run.Text); ok || !run.Maths {
			continue
		}
		mended, refused := mend(run.Text)
		if _, _, ok := setFormula(mended); !ok {
			return "the formula $" + run.Text + "$"
		}
		for _, command := range refused {
			if !slices.Contains(commands, command) {
				commands = append(commands, command)
			}
		}
	}
	switch last := len(commands) - 1; {
	case last < 0:
		return ""
	case last == 0:
		return "the command " + commands[0]
	default:
		return "the commands " + strings.Join(commands[:last], ", ") + " and " + commands[last]
	}
}

// setMended is setFormula for a formula that may need mending.
func setMended(text string) (line Line, source string, ok bool) {
	if line, source, ok = setFormula(text); ok {
		return line, source, true
	}
	mended, _ := mend(text)
	return setFormula(mended)
}

// mend replaces each command that cannot be set by mathematics that shows its name, and lists them.
func mend(text string) (mended string, refused []string) {
	mended = spell(text)
	for range mostMended {
		f := formula{rest: mended}
		f.list(0)
		if len(f.refused) < 2 || !isLetter(rune(f.refused[1])) {
			break
		}
		end := len(mended) - f.after
		mended = mended[:end-len(f.refused)] + `{\backslash\mathrm{` + f.refused[1:] + `}\,}` + mended[end:]
		refused = append(refused, f.refused)
	}
	return mended, refused
}
