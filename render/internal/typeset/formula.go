package typeset

import "strings"

// commands are the control words that a formula may use.
var commands = map[string]rune{
	"alpha": 'α', "beta": 'β', "gamma": 'γ', "delta": 'δ', "varepsilon": 'ε', "epsilon": 'ϵ', "zeta": 'ζ', "eta": 'η',
	"theta": 'θ', "iota": 'ι', "kappa": 'κ', "lambda": 'λ', "mu": 'μ', "nu": 'ν', "xi": 'ξ', "pi": 'π', "rho": 'ρ',
	"sigma": 'σ', "tau": 'τ', "upsilon": 'υ', "varphi": 'φ', "phi": 'ϕ', "chi": 'χ', "psi": 'ψ', "omega": 'ω',
	"Gamma": 'Γ', "Delta": 'Δ', "Theta": 'Θ', "Lambda": 'Λ', "Xi": 'Ξ', "Pi": 'Π', "Sigma": 'Σ', "Phi": 'Φ', "Psi": 'Ψ', "Omega": 'Ω',
	"times": '×', "cdot": '⋅', "oplus": '⊕', "pm": '±', "ldots": '…', "dots": '…', "cdots": '⋯', "infty": '∞', "ell": 'ℓ', "partial": '∂',
	"le": '≤', "leq": '≤', "ge": '≥', "geq": '≥', "ne": '≠', "neq": '≠', "approx": '≈', "to": '→', "in": '∈', "triangle": '△',
}

// Command returns the control word of TeX for a character, if a formula knows one.
func Command(r rune) (word string, ok bool) {
	for name, meaning := range commands {
		if meaning == r && (!ok || name < word) {
			word, ok = name, true
		}
	}
	return word, ok
}

// A class decides the space around an atom.
type class uint8

const (
	ordinary class = iota
	opening
	binary
	relation
	punctuation
)

func classOf(r rune) class {
	for c, members := range [...]string{opening: "([", binary: "+−×⋅⊕±∗", relation: "=<>:≤≥≠≈→∈", punctuation: ",;"} {
		if strings.ContainsRune(members, r) {
			return class(c)
		}
	}
	return ordinary
}

// space returns TeX's space between two atoms, in ems.
func space(left, right class) float64 {
	switch {
	case (left == relation) != (right == relation) && left != opening && right != punctuation:
		return 5.0 / 18
	case left == binary || right == binary:
		return 4.0 / 18
	case left == punctuation:
		return 3.0 / 18
	}
	return 0
}

// A formula is mathematics that is being read and set.
type formula struct {
	rest     string
	braces   int
	alphabet string // the command, such as mathbf, that is in force
}

// An atom is a nucleus, and how far its ink leans out to the right.
type atom struct {
	Line
	class class
	lean  float64
}

// scale returns the size of type at a level of scripts.
func scale(level int) float64 { return [...]float64{1, 0.7, 0.5}[min(level, 2)] }

func (f *formula) take(prefix string) (found bool) {
	f.rest, found = strings.CutPrefix(strings.TrimLeft(f.rest, " "), prefix)
	return found
}

// list sets atoms up to a closing brace or the end.
func (f *formula) list(level int) (line Line, ok bool) {
	for previous := opening; f.take("") && f.rest != "" && f.rest[0] != '}'; {
		if f.take(`\,`) {
			line.Width += scale(level) / 6
			continue
		}
		a, ok := f.nucleus(level)
		if !ok || !f.scripts(&a, level) {
			return line, false
		}
		if a.class == binary && previous != ordinary {
			a.class = ordinary // a sign
		}
		if level == 0 {
			line.Width += space(previous, a.class)
		}
		line.append(a.Line, line.Width, 0)
		previous = a.class
	}
	return line, true
}

func (f *formula) nucleus(level int) (a atom, ok bool) {
	if f.take("{") {
		if f.braces++; f.braces > 8 {
			return a, false
		}
		a.Line, ok = f.list(level)
		f.braces--
		return a, ok && f.take("}")
	}
	if a, found, ok := f.construct(level); found {
		return a, ok
	}
	r, ok := f.character()
	if !ok {
		return a, false
	}
	g := mathsGlyph(r, level)
	if code, ok := alphabetic(f.alphabet, r); ok {
		g = glyph(maths, code, r)
	}
	return atom{single(g, scale(level)), classOf(r), max(0, g.Right-g.Advance) * scale(level)}, true
}

func isLetter(r rune) bool { return r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' }

func (f *formula) character() (r rune, ok bool) {
	if f.rest == "" {
		return 0, false
	}
	r, f.rest = rune(f.rest[0]), f.rest[1:]
	switch r {
	case '\\':
		after := strings.TrimLeftFunc(f.rest, isLetter)
		r, ok = commands[f.rest[:len(f.rest)-len(after)]]
		f.rest = after
		return r, ok
	case '-':
		return '−', true
	case '*':
		return '∗', true
	}
	return r, isLetter(r) || strings.ContainsRune("0123456789()[]+=<>:,;./|!?", r)
}

func mathsGlyph(r rune, level int) *Glyph {
	code := r
	switch {
	case r == 'h':
		code = 'ℎ'
	case r >= 'a' && r <= 'z':
		code += '𝑎' - 'a'
	case r >= 'A' && r <= 'Z':
		code += '𝐴' - 'A'
	case r >= 'α' && r <= 'ω':
		code += '𝛼' - 'α'
	case r == 'ϵ':
		code = '𝜖'
	case r == 'ϕ':
		code = '𝜙'
	case r >= '0' && r <= '9' && level > 0:
		return glyph(script, r, r)
	}
	return glyph(maths, code, r)
}

// scripts adds the primes, subscript and superscript that follow a nucleus.
func (f *formula) scripts(a *atom, level int) bool {
	var sub, sup Line
	hasSub, hasSup := false, false
	for f.take("'") {
		sup.append(single(glyph(maths, '′', '′'), scale(level)), sup.Width, 0.363*scale(level))
		if hasSup = true; !strings.HasPrefix(f.rest, "'") {
			break
		}
	}
	for {
		box, seen := &sub, &hasSub
		if f.take("^") {
			box, seen = &sup, &hasSup
		} else if !f.take("_") {
			break
		}
		n, ok := f.argument(level + 1)
		if !ok || *seen {
			return false
		}
		*box, *seen = n.Line, true
		box.Width += n.lean + 0.05
	}
	x, drop := a.Width, 0.15
	if a.Width += a.lean; hasSup {
		drop = 0.247
		a.append(sup, x+a.lean, -0.363*scale(level))
	}
	if hasSub {
		a.append(sub, x, drop*scale(level))
	}
	return true
}
