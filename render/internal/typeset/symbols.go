package typeset

import (
	"slices"
	"strings"
)

// commands are the control words that stand for one character. LaTeX knows them all
// without a package.
var commands = map[string]rune{
	"alpha": 'α', "beta": 'β', "gamma": 'γ', "delta": 'δ', "varepsilon": 'ε', "epsilon": 'ϵ', "zeta": 'ζ',
	"eta": 'η', "theta": 'θ', "vartheta": 'ϑ', "iota": 'ι', "kappa": 'κ', "lambda": 'λ', "mu": 'μ', "nu": 'ν',
	"xi": 'ξ', "pi": 'π', "varpi": 'ϖ', "rho": 'ρ', "varrho": 'ϱ', "sigma": 'σ', "varsigma": 'ς', "tau": 'τ',
	"upsilon": 'υ', "varphi": 'φ', "phi": 'ϕ', "chi": 'χ', "psi": 'ψ', "omega": 'ω',

	"Gamma": 'Γ', "Delta": 'Δ', "Theta": 'Θ', "Lambda": 'Λ', "Xi": 'Ξ', "Pi": 'Π', "Sigma": 'Σ',
	"Upsilon": 'Υ', "Phi": 'Φ', "Psi": 'Ψ', "Omega": 'Ω',

	"times": '×', "cdot": '⋅', "oplus": '⊕', "otimes": '⊗', "pm": '±', "mp": '∓', "div": '÷', "circ": '∘',
	"cup": '∪', "cap": '∩', "setminus": '∖', "wedge": '∧', "vee": '∨', "star": '⋆', "ast": '∗', "bullet": '∙',

	"le": '≤', "leq": '≤', "ge": '≥', "geq": '≥', "ne": '≠', "neq": '≠', "approx": '≈', "sim": '∼',
	"simeq": '≃', "cong": '≅', "equiv": '≡', "ll": '≪', "gg": '≫', "in": '∈', "notin": '∉', "subset": '⊂',
	"subseteq": '⊆', "supset": '⊃', "supseteq": '⊇', "mid": '∣', "parallel": '∥', "perp": '⟂',
	"to": '→', "rightarrow": '→', "leftarrow": '←', "leftrightarrow": '↔', "mapsto": '↦', "Rightarrow": '⇒',
	"Leftrightarrow": '⇔', "uparrow": '↑', "downarrow": '↓',

	"langle": '⟨', "rangle": '⟩', "lfloor": '⌊', "rfloor": '⌋', "lceil": '⌈', "rceil": '⌉',
	"ldots": '…', "dots": '…', "cdots": '⋯', "vdots": '⋮', "ddots": '⋱',
	"infty": '∞', "ell": 'ℓ', "partial": '∂', "nabla": '∇', "triangle": '△', "angle": '∠', "emptyset": '∅',
	"forall": '∀', "exists": '∃', "sum": '∑', "prod": '∏', "backslash": '\\',
}

// composite lists the commands that TeX builds of several pieces, so that they need
// braces in a script.
const composite = "≠≅∉↦…⋯⋮⋱∠∑∏"

// operators are the control words that print their own names.
var operators = []string{
	"det", "gcd", "dim", "deg", "min", "max", "lim", "log", "ln", "exp", "sin", "cos", "tan", "arctan",
}

// spaces gives the widths of TeX's explicit spaces, in ems.
var spaces = map[string]float64{
	`\,`: 3.0 / 18, `\:`: 4.0 / 18, `\;`: 5.0 / 18, `\!`: -3.0 / 18, `\ `: 1.0 / 3, `~`: 1.0 / 3,
	`\quad`: 1, `\qquad`: 2,
}

// A class decides the space around an atom.
type class uint8

const (
	ordinary class = iota
	opening
	closing
	binary
	relation
	punctuation
	operator
)

func classOf(r rune) class {
	members := [...]string{
		opening:     "([{⟨⌊⌈",
		closing:     ")]}⟩⌋⌉!?",
		binary:      "+−×⋅⊕⊗±∓÷∘∪∩∖∧∨⋆∗∙",
		relation:    "=<>:≤≥≠≈∼≃≅≡≪≫∈∉⊂⊆⊃⊇∣∥⟂→←↔↦⇒⇔↑↓",
		punctuation: ",;",
		operator:    "∑∏",
	}
	return class(max(slices.IndexFunc(members[:], func(all string) bool { return strings.ContainsRune(all, r) }), 0))
}

// space returns TeX's space between two atoms, in ems.
func space(left, right class) float64 {
	switch {
	case left == opening:
		return 0
	case (left == relation) != (right == relation) && right != punctuation && right != closing:
		return 5.0 / 18
	case left == binary || right == binary:
		return 4.0 / 18
	case left == punctuation, right == operator, left == operator && right == ordinary:
		return 3.0 / 18
	}
	return 0
}

// variantLetters gives the italic forms that lie outside Unicode's runs of letters.
var variantLetters = map[rune]rune{'h': 'ℎ', 'ϵ': '𝜖', 'ϑ': '𝜗', 'ϕ': '𝜙', 'ϱ': '𝜚', 'ϖ': '𝜛'}

// mathsGlyph returns a character as a formula shows it: letters are italic.
func mathsGlyph(r rune, level int) *Glyph {
	code := r
	switch {
	case variantLetters[r] != 0:
		code = variantLetters[r]
	case r >= 'a' && r <= 'z':
		code += '𝑎' - 'a'
	case r >= 'A' && r <= 'Z':
		code += '𝐴' - 'A'
	case r >= 'α' && r <= 'ω':
		code += '𝛼' - 'α'
	case r >= '0' && r <= '9' && level > 0:
		return glyph(script, r, r)
	}
	return glyph(maths, code, r)
}
