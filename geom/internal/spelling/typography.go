package spelling

import (
	"strings"
	"sync"
	"unicode"
)

const (
	superscripts    = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽"
	vulgarFractions = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
)

var typography = []rewrite{
	rule("\u2009\u202f", `(\d)[\x{2009}\x{202f}](\d{3})\b`, "$1$2"), // a thin space groups digits
	rule("\u2009\u202f", `(\d)[\x{2009}\x{202f}](\d{3})\b`, "$1$2"), // again, for every other group
	rule("\u0304\u0305", `(\d[\x{304}\x{305}])+`, "($0)"),           // a line over repeating digits
	rule(`√`, `(^|[-+*/,;:(\[ ])³√`, "$1∛"),
	rule(`√`, `√(\d+(\.\d+)?|π)`, "sqrt($1)"),
	rule(`∛`, `∛(\d+(\.\d+)?|π)`, "cbrt($1)"),
	rule(`∜`, `∜(\d+(\.\d+)?|π)`, "(($1)^(1/4))"),
	rule(vulgarFractions, `(\d+)([`+vulgarFractions+`])`, "(($1+$2)/(1))"),
	rule(`₀₁₂₃₄₅₆₇₈₉`, `([₀-₉]+(,[₀-₉]+)*)`, "_{$1}"),
	rule(`~`, `([\])]) ?~`, "$1"+transposed), // PARI/GP
}

var symbols = sync.OnceValue(func() *strings.Replacer {
	pairs := []string{
		"$", "", "~", " ", "&", ",", "**", "^", "ˆ", "^", "−", "-", "–", "-",
		"×", "*", "·", "*", "⋅", "*", "∗", "*", "⁄", "/", "∕", "/", "÷", "/", "ᐟ", "/",
		"π", "pi", "φ", "phi", "ϕ", "phi", "ℯ", "e", "ⅇ", "e", "√", "sqrt", "∛", "cbrt",
		"…", "...", "⋯", "...", "、", ",", "∣", "|", "∶", ":", "⟨", "(", "⟩", ")",
		"ᵀ", transposed, "⊤", "T", "\u0304", "", "\u0305", "",
	}
	for i, r := range []rune(superscripts + "⁾₀₁₂₃₄₅₆₇₈₉") {
		pairs = append(pairs, string(r), "0123456789+-()0123456789"[i:i+1])
	}
	values := strings.Fields("1/4 1/2 3/4 1/7 1/9 1/10 1/3 2/3 1/5 2/5 3/5 4/5 1/6 5/6 1/8 3/8 5/8 7/8")
	for i, r := range []rune(vulgarFractions) {
		above, below, _ := strings.Cut(values[i], "/")
		pairs = append(pairs, string(r), quotient(above, below))
	}
	return strings.NewReplacer(pairs...)
})

// withoutTypography spells symbols, raised digits and wide letters in ASCII.
func withoutTypography(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII || strings.ContainsRune("$~&*", r) }) {
		return singleSpaced(text)
	}
	text = strings.Map(func(r rune) rune {
		if r >= '！' && r <= '～' {
			return r - '！' + '!'
		}
		return r
	}, text)
	text = apply(text, typography...)
	if strings.ContainsAny(text, superscripts) {
		text = raised().ReplaceAllStringFunc(text, exponent)
	}
	return singleSpaced(symbols().Replace(text))
}

// raised matches a run of superscripts, and a digit on the line after it.
var raised = pattern(`[` + superscripts + `]([/⁄ᐟ]?[` + superscripts + `⁾])*\d?`)

// exponent writes a run of superscripts after a caret. A dead key raises only the one character
// that follows it, as in 2⁶4, 10⁻3 and 2⁽1/3), so such a run is left open.
func exponent(run string) string {
	last := run[len(run)-1]
	if isDigit(last) || strings.HasPrefix(run, "⁽") {
		return "^" + run
	}
	return "^(" + run + ")"
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func isLetter(c byte) bool { return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' }
