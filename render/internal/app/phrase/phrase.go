// Package phrase fits text to the window.
package phrase

import (
	"runtime"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"farey/geom/advice"
)

// Brief puts dots for the middle of a text that has more than some characters.
func Brief(text string, most int) string {
	if len(text) > 8*most {
		text = strings.ToValidUTF8(text[:4*most]+text[len(text)-4*most:], "")
	}
	runes := []rune(strings.Join(strings.Fields(text), " "))
	if len(runes) <= most {
		return string(runes)
	}
	return string(runes[:2*most/3]) + "…" + string(runes[len(runes)-most/3:])
}

// Title makes the first letter a capital.
func Title(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + text[size:]
}

// Error makes a sentence of an error and its remedies, where there is no room for buttons.
func Error(err error) string { return Sentence(advice.Plain.Error(err)) }

// Sentence gives a text a capital and a full stop.
func Sentence(text string) string { return strings.TrimSuffix(Title(text), ".") + "." }

// Mac says that the keyboard is a Mac's. A browser's host sets it at its start.
var Mac = runtime.GOOS == "darwin"

// Keys writes shortcuts as this system's users know them.
func Keys(text string) string {
	if Mac {
		return strings.NewReplacer("Ctrl", "Cmd", "Alt+Left", "Cmd+[", "Alt+Right", "Cmd+]").Replace(text)
	}
	return text
}

// Width returns a figure's width as it was typed, with centimetres for a small number without a unit.
func Width(typed string) string {
	const leastPixels = 50
	typed = strings.TrimSpace(typed)
	if x, err := strconv.ParseFloat(typed, 64); err == nil && x < leastPixels {
		return typed + "cm"
	}
	return typed
}
