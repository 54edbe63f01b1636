package spelling

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

const lineBreaks = "\n\r\v\f\u0085\u2028\u2029"

var lineRules = []rewrite{
	rule("\r", `\r\n`, "\n"),
	rule(lineBreaks, `[\r\v\f\x{85}\x{2028}\x{2029}]`, "\n"),
	rule("`", "(?m)^```.*$", ""),
	rule(`\`, `([^\\])\\ *\n *(> +)?`, "$1"),            // GAP, Maple and Mathematica wrap a long number with a backslash
	rule("⎛⎜⎝", `(?m)^ *[⎛⎜⎝]([\d ]+)[⎞⎟⎠] *$`, "[$1]"), // Sage
	label,
	pariExponent,
}

var tallBrackets = strings.NewReplacer("⎡", "[", "⎢", "[", "⎣", "[", "⎤", "]", "⎥", "]", "⎦", "]")

// OneLine writes on one line what line breaks and tabs lay out: a wrapped vector, a column, or the
// rows of a matrix. With an error it returns the lines with a sign between them that no input has.
func OneLine(text string) (string, error) {
	text = strings.TrimSpace(withoutInvisibles(text))
	if !strings.ContainsAny(text, lineBreaks) {
		return withoutTabs(text), nil
	}
	text = apply(text, lineRules...)
	lines := filledLines(text)
	line, err := joinLines(lines)
	if err != nil {
		return strings.Join(lines, " ¶ "), err
	}
	return line, nil
}

// filledLines returns the lines of a text, without a spreadsheet's empty rows and last columns.
func filledLines(text string) (lines []string) {
	padded := true
	for line := range strings.Lines(text) {
		if line := strings.TrimSpace(line); strings.Trim(line, ",; \t") != "" {
			lines = append(lines, line)
			padded = padded && strings.ContainsAny(line[len(line)-1:], ",;")
		}
	}
	if padded && !strings.ContainsAny(text, "[{") {
		for i, line := range lines {
			lines[i] = strings.TrimRight(line, ",;")
		}
	}
	return lines
}

func joinLines(lines []string) (string, error) {
	lines, err := withoutSpacers(lines)
	if err != nil {
		return "", err
	}
	whole := strings.Join(lines, " ")
	if strings.Contains(whole, `\\`) || strings.Contains(whole, `\cr`) || checkBrackets(whole) != nil {
		return singleSpaced(whole), nil // LaTeX ends its rows itself, and brackets have their own message
	}
	lines = joinContinued(lines)
	if len(lines) == 1 {
		return withoutTabs(lines[0]), nil
	}
	if !slices.ContainsFunc(lines, func(line string) bool { return checkBrackets(line) != nil }) {
		return fromRows(lines)
	}
	return fromBracketedLines(lines)
}

// withoutSpacers removes the empty rows that SymPy draws between those of a matrix. If they do not
// alternate with the others, some entry is itself drawn on several lines.
func withoutSpacers(lines []string) (rows []string, err error) {
	isSpacer := func(line string) bool { return len(line) > 2 && strings.ReplaceAll(line, " ", "") == "[]" }
	drawn := slices.ContainsFunc(lines, func(line string) bool { return strings.Contains(line, "⎡") || isSpacer(line) })
	if !drawn {
		return lines, nil
	}
	for i, line := range lines {
		line = tallBrackets.Replace(line)
		if isSpacer(line) != (i%2 == 1) || len(lines)%2 == 0 {
			return nil, errors.New("a formula that is drawn on several lines cannot be read; " +
				"print it on one line, as print(v) does in SymPy")
		}
		if i%2 == 0 {
			rows = append(rows, line)
		}
	}
	return rows, nil
}

// joinContinued joins each line to the one before it, where a sign says that they belong together.
func joinContinued(lines []string) (joined []string) {
	start := 0
	for i, line := range lines {
		endsOpen := strings.ContainsAny(line[len(line)-1:], ",;:([{&|+-*/^")
		if i+1 < len(lines) && (endsOpen || continues(lines[i+1])) {
			continue
		}
		joined = append(joined, strings.Join(lines[start:i+1], " "))
		start = i + 1
	}
	return joined
}

func continues(line string) bool {
	return strings.ContainsAny(line[:1], ")]}&|*/^") || strings.HasPrefix(line, "+ ") || strings.HasPrefix(line, "- ") ||
		strings.HasPrefix(line, ", ")
}

// fromRows reads lines that are each complete as a column, or as the rows of a matrix.
func fromRows(lines []string) (string, error) {
	rows := rectangle(lines)
	switch {
	case rows == nil:
		return "", fmt.Errorf("the text has %d lines, which are neither a column of numbers nor the rows of a matrix; "+
			"give one input", len(lines))
	case len(rows[0]) == 1:
		return strings.Join(slices.Concat(rows...), ","), nil
	}
	return matrixText(rows), nil
}

// fromBracketedLines reads lines inside one pair of brackets. They are the rows of a matrix, as in
// MATLAB, unless they are long enough to be a wrapped vector, as in NumPy.
func fromBracketedLines(lines []string) (string, error) {
	const wrapped = 50 // NumPy fills a line up to 75 columns, and a number takes up to 24
	whole := singleSpaced(strings.Join(lines, " "))
	text := strings.Join(lines, "\n")
	start, end := strings.LastIndexAny(text, "([{")+1, strings.IndexAny(text, ")]}")
	if end < start {
		return whole, nil
	}
	rows := rectangle(strings.Split(text[start:end], "\n"))
	switch {
	case len(rows) < 2 || len(rows[0]) == 1:
		return whole, nil
	case len(lines[0]) < wrapped:
		return text[:start] + strings.TrimSuffix(matrixText(rows)[1:], "]") + text[end:], nil
	case len(rows) == 3 && len(rows[0]) == 3:
		return "", errors.New("three long lines of three numbers are ambiguous: " +
			"for a matrix put semicolons between the rows; for a vector put commas between all numbers")
	}
	return whole, nil
}

// rectangle returns the entries of lines that all have equally many, or else nil.
func rectangle(lines []string) (rows [][]string) {
	for _, line := range lines {
		row := rowOf(line)
		if row == nil || len(rows) > 0 && len(row) != len(rows[0]) {
			return nil
		}
		rows = append(rows, row)
	}
	return rows
}

// rowOf returns the entries of a line. It returns nil for a fraction, and for a decimal comma.
func rowOf(line string) []string {
	line = strings.TrimSpace(withoutTabs(line))
	inner, wrapped := unwrap(line)
	if strings.ContainsAny(line, "|:") || wrapped && strings.Contains(inner, ";") {
		return nil
	}
	row := split(inner, ';')
	if len(row) == 1 {
		return cells(singleSpaced(inner))
	}
	if len(split(inner, ',')) > 1 {
		return nil
	}
	return row
}

var (
	// paddingTabs matches tabs that stand beside another separator, and so part nothing themselves.
	paddingTabs = rule("\t", `[ \t]*\t[ \t]*([-+*/,;:&|)\]}] |[,;:&|)\]}]|\\\\)|([-+*/,;:&|(\[{]|\\\\)[ \t]*\t[ \t]*`, " $1$2 ")
	tabRun      = pattern(`\t+`)
)

// withoutTabs puts a separator between the cells of a spreadsheet's row, so that an empty cell, or a
// space or a comma within one, is seen. Several runs of tabs that are all alike only align the cells.
func withoutTabs(line string) string {
	if !strings.Contains(line, "\t") {
		return line
	}
	line = apply(line, paddingTabs)
	if strings.ContainsAny(line, "|:&") {
		return singleSpaced(line)
	}
	if runs := tabRun().FindAllString(line, -1); areSpacing(runs) {
		line = strings.ReplaceAll(line, runs[0], "\t")
	}
	if len(split(line, ',')) > 1 {
		return strings.ReplaceAll(line, "\t", "; ")
	}
	return strings.ReplaceAll(line, "\t", ",")
}

// areSpacing reports whether the gaps between some cells are only their layout. One gap alone cannot show that.
func areSpacing(gaps []string) bool {
	return len(gaps) > 1 && len(slices.Compact(slices.Clone(gaps))) == 1
}
