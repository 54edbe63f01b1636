package report

import (
	"encoding/csv"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	// heading matches what may name a column: no number, fraction or formula.
	heading  = regexp.MustCompile(`^$|^[#_\pL\x{FFFD}][^(^*+]*( \(.*\))?$`)
	constant = regexp.MustCompile(`(?i)^(e|pi|phi|π|φ)(/.*)?$|^$`)
	// failedCell matches what a spreadsheet shows in place of a value, such as #DIV/0!.
	failedCell = regexp.MustCompile(`^(#[A-Z/0]+[!?]|#N/?[AV]\b|###+[,;\t])`)
	// scientific matches a number as a spreadsheet shortens it.
	scientific = regexp.MustCompile(`\b\d\.(\d+)E\+(\d\d+)\b`)
)

// passes reports whether a line holds no input, and takes note of a header.
func (l *list) passes(text string) bool {
	bare := strings.Trim(text, "\",;\t \u00a0")
	if bare == "" || l.number == 1 && strings.HasPrefix(bare, "sep=") {
		return true
	}
	separator := separatorOf(text)
	cells, err := splitRow(text, separator)
	numberColumn := !l.started && len(cells) > 1 && cells[0] == "#"
	if text[0] == '#' && !numberColumn && !failedCell.MatchString(text) || strings.HasPrefix(text, "```") {
		return true
	}
	if l.started {
		return l.header != nil && slices.Equal(cells, l.header) // of a second file, joined to the first
	}
	notHeading := func(cell string) bool { return !heading.MatchString(cell) }
	notConstant := func(cell string) bool { return !constant.MatchString(cell) }
	named := !slices.ContainsFunc(cells, notHeading) && !failedCell.MatchString(text) &&
		slices.ContainsFunc(cells, notConstant)
	numbered := strings.HasPrefix(text, ",0,1") // as pandas writes an index and columns without names
	if err != nil || !named && !numbered {
		return false
	}
	l.header = cells // a line before it was a title
	l.headerLine = l.number
	l.separator = separator
	l.chosen = inputColumns(cells)
	return true
}

// separatorOf returns what parts the cells of a row.
func separatorOf(text string) rune {
	for _, separator := range "\t;,|" {
		if cells, _ := splitRow(text, separator); len(cells) > 1 {
			return separator
		}
	}
	return ','
}

func splitRow(text string, separator rune) ([]string, error) {
	cells := strings.Split(text, string(separator))
	if strings.Contains(text, `"`) {
		r := csv.NewReader(strings.NewReader(text))
		r.Comma = separator
		r.TrimLeadingSpace = separator != '\t'
		var err error
		cells, err = r.Read()
		if err != nil {
			return nil, errors.New("its quotation marks do not match")
		}
	}
	for i, cell := range cells {
		cells[i] = strings.TrimSpace(cell)
	}
	return cells, nil
}

// inputColumns chooses the column named for a whole input; or else x, y, z and w; or else
// all but those that are named for something else.
func inputColumns(header []string) (chosen []int) {
	index := func(names ...string) int {
		return slices.IndexFunc(header, func(cell string) bool { return slices.Contains(names, strings.ToLower(cell)) })
	}
	for _, name := range []string{"input", "vector", "fraction"} {
		if i := index(name, name+"s"); i >= 0 {
			return []int{i}
		}
	}
	for _, name := range []string{"x", "y", "z", "w"} {
		if i := index(name); i >= 0 {
			chosen = append(chosen, i)
		}
	}
	var rest []int
	others := []string{"", "#", "id", "index", "no", "no.", "nr", "row", "name", "label", "note", "notes", "comment"}
	for i, cell := range header {
		if !slices.Contains(others, strings.ToLower(cell)) {
			rest = append(rest, i)
		}
	}
	singleLetter := func(i int) bool { return len(header[i]) == 1 && !slices.Contains(chosen, i) }
	if index("x") < 0 || index("y") < 0 || slices.ContainsFunc(rest, singleLetter) {
		return rest
	}
	if index("w") >= 0 { // it may come first or last
		slices.Sort(chosen)
	}
	return chosen
}

// columnNames lists the headings of the columns that are read.
func (l *list) columnNames() (names []string) {
	for _, i := range l.chosen {
		names = append(names, fmt.Sprintf("%.30q", l.header[i]))
	}
	return names
}

func (l *list) fromRow(text string, idle func()) (string, error) {
	const mostLines = 20 // of a row in which a quoted cell has line breaks
	for n := 1; n < mostLines && strings.Count(text, `"`)%2 == 1; n++ {
		more, err := l.readLine(idle)
		if err != nil {
			break
		}
		text += " " + more
	}
	cells, err := splitRow(text, l.separator)
	if err != nil {
		return "", badLine{err}
	}
	spare := cells[min(len(cells), len(l.header)):]
	if len(cells) <= slices.Max(l.chosen) || strings.Join(spare, "") != "" {
		return "", badLine{fmt.Errorf("it has %d cells, and the header on line %d has %d",
			len(cells), l.headerLine, len(l.header))}
	}
	var entries []string
	for _, i := range l.chosen {
		entries = append(entries, cells[i])
	}
	return fromCells(entries)
}

// fromLine reads a line that is all input, though a spreadsheet may have quoted it. It may
// end in as many separators as the first line: more would hide a missing coordinate.
func (l *list) fromLine(text string) (string, error) {
	text = text[:max(len(strings.TrimRight(text, ",;\t")), len(text)-l.padding)]
	if !strings.Contains(text, `"`) {
		return checked(text)
	}
	cells, err := splitRow(text, separatorOf(text))
	if err != nil {
		return "", badLine{err}
	}
	return fromCells(cells)
}

func fromCells(cells []string) (string, error) {
	if slices.ContainsFunc(cells, func(cell string) bool { return strings.Contains(cell, ",") }) {
		return checked(strings.Join(cells, "; ")) // so that a decimal comma is seen as one
	}
	return checked(strings.Join(cells, ","))
}

// checked refuses an input that is empty, or has a number whose last digits a spreadsheet has left out.
func checked(input string) (string, error) {
	if input == "" {
		return "", badLine{errors.New("its input is empty")}
	}
	if !strings.Contains(input, "E+") {
		return input, nil
	}
	for _, match := range scientific.FindAllStringSubmatch(input, -1) {
		if exponent, _ := strconv.Atoi(match[2]); exponent > len(match[1]) {
			return "", badLine{fmt.Errorf("%q looks like a long number that a spreadsheet has rounded; "+
				"save the column as text, or write a small e if it is exact", match[0])}
		}
	}
	return input, nil
}
