package spelling

import (
	"slices"
	"strings"
)

// Matrix returns the entries of a plain matrix by rows, or nil if the text is none. Rows
// in brackets of their own make a matrix of any shape. Rows between semicolons make one
// if they are equally long, and cannot be numbers with decimal commas or commas for their thousands.
func Matrix(text string) [][]string {
	if checkBrackets(text) != nil || strings.Contains(text, "|") {
		return nil
	}
	if inner, ok := strings.CutSuffix(text, transposed); ok && closing(inner) == len(inner)-1 {
		return transpose(Matrix(inner))
	}
	inSquareBrackets := strings.HasPrefix(text, "[")
	text = unwrapAll(braces.Replace(text))
	lines := split(strings.TrimRight(text, "; "), ';')
	bySemicolons := len(lines) > 1
	if !bySemicolons {
		lines = cells(strings.ReplaceAll(text, ")(", ") ("))
	}
	var rows [][]string
	allWrapped := true
	for _, line := range lines {
		inner, wrapped := unwrap(line)
		allWrapped = allWrapped && wrapped
		rows = append(rows, cells(inner))
	}
	every := func(holds func(row []string) bool) bool {
		return !slices.ContainsFunc(rows, func(row []string) bool { return !holds(row) })
	}
	switch {
	case len(rows) < 2 || !every(func(row []string) bool { return len(row) > 1 }):
		return nil
	case allWrapped:
		return rows
	case !bySemicolons || !every(func(row []string) bool { return len(row) == len(rows[0]) }):
		return nil
	}
	thousands := !slices.ContainsFunc(lines, func(line string) bool { return !grouped.MatchString(line) })
	decimals := !slices.ContainsFunc(lines, func(line string) bool { return !decimalComma.MatchString(line) })
	if (thousands || decimals) && !(inSquareBrackets && len(rows) == len(rows[0])) {
		return nil
	}
	return rows
}

// transpose returns nil unless the rows are equally long.
func transpose(rows [][]string) (columns [][]string) {
	for i, row := range rows {
		if i == 0 {
			columns = make([][]string, len(row))
		}
		if len(row) != len(columns) {
			return nil
		}
		for j, entry := range row {
			columns[j] = append(columns[j], entry)
		}
	}
	return columns
}

func matrixText(rows [][]string) string {
	var texts []string
	for _, row := range rows {
		texts = append(texts, bracketed(row))
	}
	return bracketed(texts)
}

// cells splits a row at its commas, or else at its spaces.
func cells(row string) []string {
	if parts := split(row, ','); len(parts) > 1 {
		return parts
	}
	return words(row)
}
