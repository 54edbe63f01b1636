package spelling

import "strings"

// transposed is how plain text marks a transpose.
const transposed = "^T"

var (
	// label matches the name that a system prints before a result.
	label = rule(`=:`, `^\s*((%\d+|Out\[\d+\](//\w+)?|\pL[\w{}]*) *:?=|Out\[\d+\]:)\s*`, "")
	// pariExponent closes the gap in 7.5 E-5.
	pariExponent = rule(`E`, `(\d\.\d*) (E[+-]?\d)`, "$1$2")
)

// mathematica comes before LaTeX is undone, which has its own use for & and \[.
var mathematica = []rewrite{
	rule(`\`, `\\\[(Pi|GoldenRatio)\]`, "$1"),
	rule(`\`, `\\\[ExponentialE\]`, "E"),
	rule(`#`, `\s*&\s*,\s*(\d+)\s*(,\s*[01]\s*)?\]`, ",$1]"), // the end of Root[…&, 1, 0]
	rule("`", "([\\d.])`+[\\d.]*", "$1"),                     // a mark of precision
	rule(`^`, `([\d.])\*\^([+-]?\d)`, "${1}e$2"),
	rule(`/`, ` *// *MatrixForm$`, ""),
}

var systems = []rewrite{
	rule(`"'`, `"([^"',; ]+)"|'([^"',; ]+)'`, "$1$2"), // around each number
	rule(`"'`, `^" ?(.*?) ?"$|^' ?(.*?) ?'$`, "$1$2"), // around all, as cmd.exe leaves them
	label,
	pariExponent,
	rule(`.;,`, `([\])}]) ?[.;,]+$`, "$1"), // the end of a sentence or a statement
	rule(`'Tt`, `([\])}]) ?('|\.T|\^ ?[Tt]\b|\^\{ ?[Tt] ?\})`, "$1"+transposed),
	rule(`[`, `^\[1\] ([^\[\]]+)$`, "$1"),      // R counts the entries of a line
	rule(`<`, `^<([^<>|]*,[^<>|]*)>$`, "($1)"), // Maple
	rule(`R`, `CRootOf ?\{(\([^()]*\))\}`, "CRootOf$1"),
	rule(`pm`, `\b(np|numpy|sp|sympy|math)\.`, ""),
	rule(`tz`, `\b(u?int\d+|Integer|mpz)\((-?\d+)\)`, "$2"),
	rule(`fD`, `\b(float\d+|Decimal|mpf)\((-?[\d.]+([eE][+-]?\d+)?)\)`, "$2"),
	rule(`FRq`, `\b(Fraction|Rational|mpq)[(\[](-?\d+), ?(\d+)[)\]]`, quotient("$2", "$3")),
	rule(`gn`, `(log|ln|sqrt|cbrt) ?(\d+) ?([-+,;:)\]}]|$)`, "$1($2)$3"),
	rule(`_`, `(log_(\d+|\{\d+\})) (\d+)`, "$1($3)"),
	rule(`_`, `(log_\{\d+\})(\d+)`, "$1($2)"),
}

var mathematicaCall = pattern(`[A-Z][a-z]+\[`)

func isMathematica(text string) bool {
	return strings.HasPrefix(text, "{") || strings.Contains(text, "[") && mathematicaCall().MatchString(text)
}

// numeralPower matches the second factor of 2 2^(1/3).
var numeralPower = pattern(`^\d+\^[({]`)

// withStars writes the products that LaTeX and Mathematica mark by a space, where commas part
// the entries. A number before a name needs no star.
func withStars(text string) string {
	if !strings.Contains(text, ",") || strings.Contains(text, "|") {
		return text
	}
	out := []byte(text)
	for i := range out {
		if !isGap(text, i) {
			continue
		}
		before, after := text[i-1], text[i+1]
		endsName := isLetter(before) || isClosing(before)
		startsName := isLetter(after) || isOpening(after)
		if endsName && startsName || (endsName || isDigit(before)) && numeralPower().MatchString(text[i+1:]) {
			out[i] = '*'
		}
	}
	return string(out)
}

// nestedPeriod matches a periodic continued fraction as SymPy and Mathematica print it.
var nestedPeriod = pattern(`^\[ ?((?:\d+ ?, ?)+)\[([\d, ]+)\] ?\]$|^\{ ?((?:\d+ ?, ?)+)\{([\d, ]+)\} ?\}$|` +
	`^\[\[(\d+)\]\]$|^\{\{(\d+)\}\}$`)

// withPeriodStarred writes an ordinary periodic continued fraction as Sage does.
func withPeriodStarred(text string) string {
	if !strings.HasSuffix(text, "]") && !strings.HasSuffix(text, "}") || !nestedPeriod().MatchString(text) {
		return text
	}
	return strings.Replace(nestedPeriod().ReplaceAllString(text, "[$1$3($2$4$5$6)*]"), ",", ";", 1)
}
