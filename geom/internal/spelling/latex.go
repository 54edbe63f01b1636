package spelling

import (
	"slices"
	"strings"
)

// maxNesting bounds how deep commands and containers are undone. Deeper ones stay, and are refused.
const maxNesting = 100

var (
	// environment matches a matrix of LaTeX or of plain TeX, and its body.
	environment = pattern(`\\begin\{(?:array\}\{[lcr|]*|[pb]?(?:small)?matrix)\}(.*?)\\end\{\w+\}|\\pmatrix\{(.*?\\cr) *\}`)
	endOfRow    = pattern(`\\\\(\[[\d.]+(pt|ex|em|mm)\])?|\\cr\b`)
)

// fromEnvironment writes a matrix with brackets around its rows, and one row or column as a vector.
func fromEnvironment(text string) string {
	var rows [][]string
	for _, line := range endOfRow().Split(environment().ReplaceAllString(text, "$1$2"), -1) {
		if strings.TrimSpace(line) != "" {
			rows = append(rows, strings.Split(line, "&"))
		}
	}
	if entries := slices.Concat(rows...); len(rows) == 1 || len(rows) == len(entries) {
		return bracketed(entries)
	}
	return matrixText(rows)
}

var latexRules = []rewrite{
	rule(`&`, `\\\\`, ";"), // between rows that were copied without their environment
	rule(`\`, `\\\\`, ","),
	rule(`\`, `(\d)\\,(\d{3})\b`, "$1$2"), // a thin space groups digits
	rule(`\`, `(\d)\\,(\d{3})\b`, "$1$2"), // again, for every other group
	rule(`\`, `\\(display|text)style`, ""),
	rule(`\`, `\\[,;:! ]|\\q?quad`, " "),
	rule(`\`, `\\(m?left|m?right|[bB]igg?[lrm]?)\b|\\[()\[\]]`, ""),
	rule(`\`, `\\(operatorname|math(rm|it|bf|sf)|text(rm)?|boldsymbol|vec) ?(\{(\\?\w+)\}|(\w))`, "$5$6"),
	rule(`\`, `\\([{}])`, "$1"),
	rule(`\`, `\\langle`, "("),
	rule(`\`, `\\rangle`, ")"),
	rule(`\`, `\\(mid|vert)`, "|"),
	rule(`\`, `\\colon`, ":"),
	rule(`\`, `\\[cl]?dots`, "..."),
	rule(`\`, `\\(cdot|times)`, "*"),
	rule(`\`, `\\(top|intercal)`, "T"),
	rule(`\`, `\\dot ?\{?(\d)\}?(\d*)\\dot ?(\{(\d)\}|(\d))`, "{$1$2$4$5}"), // dots over repeating digits
	rule(`\`, `\\(overline|bar|dot) ?(\d)`, "{$2}"),
	rule(`\`, `\\(overline|bar|dot)\{`, "{"),
	rule(`\`, `\{([^{}]*)\\over([^a-z{}][^{}]*)\}`, quotient("$1", "$2")),
}

var latexNames = rule(`\`, `\\(?:var)?(pi|phi|lambda|exp|log|ln|sin|cos|tan|cot|sec|csc|sqrt)`, "$1")

func withoutLaTeX(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	text = environment().ReplaceAllStringFunc(text, fromEnvironment)
	text = apply(text, latexRules...)
	return apply(withoutCommands(text, maxNesting), latexNames)
}

// quotient has brackets enough to stand anywhere, and to be told from a period.
func quotient(above, below string) string { return "((" + above + ")/(" + below + "))" }

var (
	latexCommand = pattern(`\\[cdt]?frac|\\sqrt(\[(\d+)\])?`)
	// bareArgument matches an argument without braces: one character or one command.
	bareArgument = pattern(`^(\w|\\[A-Za-z]+)`)
)

// withoutCommands rewrites \frac and \sqrt, whose arguments may hold more of them.
func withoutCommands(text string, depth int) string {
	var out strings.Builder
	for depth > 0 {
		match := latexCommand().FindStringSubmatchIndex(text)
		if match == nil {
			break
		}
		isRoot := strings.HasPrefix(text[match[0]:], `\sqrt`)
		first, rest := argument(text[match[1]:])
		second := ""
		if !isRoot {
			second, rest = argument(rest)
		}
		if first == "" || !isRoot && second == "" {
			break
		}
		first, second = withoutCommands(first, depth-1), withoutCommands(second, depth-1)
		out.WriteString(text[:match[0]])
		switch {
		case !isRoot:
			out.WriteString(quotient(first, second))
		case match[4] >= 0:
			out.WriteString("((" + first + ")^(1/" + text[match[4]:match[5]] + "))")
		default:
			out.WriteString("sqrt(" + first + ")")
		}
		text = rest
	}
	return out.String() + text
}

// argument takes a command's argument from the start of text. It is empty if there is none.
func argument(text string) (inner, rest string) {
	text = strings.TrimLeft(text, " ")
	if end := closing(text); end > 0 && text[0] == '{' {
		return strings.TrimSpace(text[1:end]), text[end+1:]
	}
	inner = bareArgument().FindString(text)
	return inner, text[len(inner):]
}
