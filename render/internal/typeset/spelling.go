package typeset

import (
	"regexp"
	"strings"
	"sync"
)

const (
	superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱᵏ"
	subscripts   = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₙᵢₖ"
	plainScripts = "0123456789+-=()nik"
)

// spellings gives the TeX for each mathematical character beyond ASCII.
var spellings = sync.OnceValue(func() map[rune]string {
	all := map[rune]string{
		'−': "-", '–': "-", '·': `\cdot`, '•': `\bullet`, '′': "'", '″': "''", '’': "'", '°': `^{\circ}`,
		'⩽': `\le`, '⩾': `\ge`, '⊥': `\perp`, '‖': `\parallel`, '√': `\sqrt`, '∛': `\sqrt[3]`, 'ο': "o",
		'\u00B5': `\mu`, '\u2126': `\Omega`, '\u2206': `\Delta`, '\u00A0': "~", '\u2009': `\,`,
		'½': `{\frac12}`, '⅓': `{\frac13}`, '⅔': `{\frac23}`, '¼': `{\frac14}`, '¾': `{\frac34}`,
	}
	for word, r := range commands {
		if r == '\\' {
			continue
		}
		if known, ok := all[r]; !ok || `\`+word < known {
			all[r] = `\` + word
		}
	}
	for i, greek := range []rune("ΑΒΕΖΗΙΚΜΝΟΡΤΧ") {
		all[greek] = `{\mathrm ` + string("ABEZHIKMNOPTX"[i]) + "}"
	}
	for i, plain := range plainScripts {
		all[[]rune(superscripts)[i]] = "^{" + string(plain) + "}"
		all[[]rune(subscripts)[i]] = "_{" + string(plain) + "}"
	}
	for r := '0'; r <= 'z'; r++ {
		for name := range alphabets {
			if code, ok := alphabetic(name, r); ok && code != r {
				all[code] = `{\` + name + " " + string(r) + "}"
			}
		}
		if r >= 'A' && r <= 'Z' {
			all[r-'A'+'𝐴'] = string(r)
		} else if r >= 'a' {
			all[r-'a'+'𝑎'] = string(r)
		}
	}
	for r := 'α'; r <= 'ω'; r++ {
		all[r-'α'+'𝛼'] = all[r]
	}
	all['ℎ'] = "h"
	return all
})

// Formula returns the TeX, without dollar signs, that shows a mathematical character
// when it stands alone.
func Formula(r rune) (source string, ok bool) {
	source, ok = spellings()[r]
	if strings.HasPrefix(source, `\sqrt`) {
		source += "{}"
	} else if ok && strings.ContainsAny(source[:1], "^_") {
		source = "{}" + source
	}
	return source, ok
}

// typedRoot matches a root sign before a number, which the root covers whole.
var typedRoot = regexp.MustCompile(`([√∛])(\d\d+)`)

// spell rewrites the mathematical characters of a formula as TeX's commands.
func spell(formula string) string {
	var text []byte
	var previous string // the spelling of the character before, if it had one
	for _, r := range typedRoot.ReplaceAllString(formula, "$1{$2}") {
		spelling, special := spellings()[r]
		next := spelling
		if !special {
			next = string(r)
		}
		switch {
		case len(spelling) == 4 && len(previous) == 4 && spelling[1] == '{' && spelling[0] == previous[0]:
			text, next = text[:len(text)-1], next[2:] // one script goes on, as in x¹²
		case (special || previous != "") && isLetter(rune(next[0])) && endsInCommand(string(text)):
			text = append(text, ' ')
		}
		text = append(text, next...)
		previous = spelling
	}
	return string(text)
}

func endsInCommand(text string) bool {
	before := strings.TrimRightFunc(text, isLetter)
	return before != text && strings.HasSuffix(before, `\`)
}
