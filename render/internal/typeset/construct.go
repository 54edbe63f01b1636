package typeset

import "strings"

var accents = map[string]rune{"hat": 0x302, "tilde": 0x303, "bar": 0x304, "dot": 0x307, "vec": 0x20D7}

// alphabets gives where Unicode has the capitals, small letters and digits of each
// command. Zero stands for none.
var alphabets = map[string][3]rune{"mathrm": {'A', 'a', '0'}, "mathbf": {'𝐀', '𝐚', '𝟎'}, "mathbb": {'𝔸'}, "mathcal": {'𝒜'}}

// strays are the letters that Unicode had before it had those alphabets.
var strays = map[rune]rune{
	'𝔸' + 2: 'ℂ', '𝔸' + 7: 'ℍ', '𝔸' + 13: 'ℕ', '𝔸' + 15: 'ℙ', '𝔸' + 16: 'ℚ', '𝔸' + 17: 'ℝ', '𝔸' + 25: 'ℤ',
	'𝒜' + 1: 'ℬ', '𝒜' + 4: 'ℰ', '𝒜' + 5: 'ℱ', '𝒜' + 7: 'ℋ', '𝒜' + 8: 'ℐ', '𝒜' + 11: 'ℒ', '𝒜' + 12: 'ℳ', '𝒜' + 17: 'ℛ',
}

func alphabetic(alphabet string, r rune) (code rune, ok bool) {
	for i, span := range [3]string{"AZ", "az", "09"} {
		if first := alphabets[alphabet][i]; first != 0 && r >= rune(span[0]) && r <= rune(span[1]) {
			if code = first + r - rune(span[0]); strays[code] != 0 {
				code = strays[code]
			}
			return code, true
		}
	}
	return 0, false
}

// argument sets a script, or what a command acts on.
func (f *formula) argument(level int) (atom, bool) {
	if f.take(""); strings.HasPrefix(f.rest, `\`) && commands[strings.TrimSuffix(f.rest[1:], strings.TrimLeftFunc(f.rest[1:], isLetter))] == 0 {
		return atom{}, false // TeX would need braces around it
	}
	return f.nucleus(level)
}

// construct sets a command with arguments, if one comes next.
func (f *formula) construct(level int) (a atom, found, ok bool) {
	word, isCommand := strings.CutPrefix(f.rest, `\`)
	rest := strings.TrimLeftFunc(word, isLetter)
	word = word[:len(word)-len(rest)]
	_, isAlphabet := alphabets[word]
	if !isCommand || !isAlphabet && accents[word] == 0 && word != "frac" {
		return a, false, false
	}
	f.rest = rest
	switch {
	case isAlphabet:
		outer := f.alphabet
		f.alphabet = word
		a, ok = f.argument(level)
		f.alphabet = outer
	case word == "frac":
		top, okTop := f.argument(level + 1)
		bottom, okBottom := f.argument(level + 1)
		a.Line, ok = fraction(top.Line, bottom.Line, scale(level)), okTop && okBottom
	default:
		a, ok = f.argument(level)
		g, size := glyph(maths, accents[word], accents[word]), scale(level)
		a.append(single(g, size), 0.55*a.Width-size*(g.Left+g.Right)/2, -a.Height-size*(0.06+g.Bottom))
	}
	return a, true, ok
}

func fraction(top, bottom Line, size float64) (l Line) {
	const axis, gap, side = 0.25, 0.12, 0.12
	width := max(top.Width, bottom.Width)
	l.append(top, size*side+(width-top.Width)/2, -size*(axis+gap)-top.Depth)
	bar := glyph(maths, '−', '−')
	for x, length := 0.0, size*(bar.Right-bar.Left); x < width; x += length { // minus signs make the rule
		l.append(single(bar, size), size*(side-bar.Left)+max(min(x, width-length), min(width-length, 0)/2), 0)
	}
	l.append(bottom, size*side+(width-bottom.Width)/2, -size*(axis-gap)+bottom.Height)
	l.Width = width + 2*size*side
	return l
}
