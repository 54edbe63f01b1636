package list

import (
	"context"
	"slices"
	"strings"

	"farey/geom"
	"farey/scene"
)

var (
	// heading matches what may name a column: no number, fraction or formula.
	heading = pattern(`^$|^\.\.\.\d+$|^([#_\pL\x{FFFD}]|\d+(st|nd|rd|th)\b)[^(^*+]*( \(.*\))?$|^\pL\(\d\)$`)
	// prose matches a word that is no function and no constant.
	prose = pattern(`[\pL\x{FFFD}]{4,}([^(\[\pL]|$)`)
	// failedCell matches what a spreadsheet shows in place of a value, such as #DIV/0!.
	failedCell = pattern(`^(#[A-Z/0]+[!?]|#N/?[AV]\b|###+[,;\t])`)
	// formula matches text that is meant as an input, however wrong it is.
	formula     = pattern(`^[(\[{$]|[\\^]|\pL[(\[]`)
	plainNumber = pattern(`^[-+]?[\d./]+$`)
)

// A header is a line that may name the columns.
type header struct {
	line      int
	cells     []string
	separator rune
	isComment bool
}

func headerOf(text string, line int) header {
	h := header{line: line, isComment: isComment(text) && !isNumberSign(text)}
	if h.isComment {
		text = strings.TrimLeft(text, "# \t")
	}
	h.separator = separatorOf(text)
	h.cells, _ = splitRow(text, h.separator)
	return h
}

// isNumberSign reports whether a line begins with a cell that is only #, as a header may.
func isNumberSign(text string) bool {
	return len(text) > 1 && text[0] == '#' && strings.Contains(separators, text[1:2])
}

func isComment(text string) bool { return text[0] == '#' && !failedCell().MatchString(text) }

// isLink reports whether a line is a whole link to a scene. Its fragment alone is a comment.
func isLink(text string) bool {
	_, fragment, found := strings.Cut(text, "#")
	return found && text[0] != '#' && scene.IsLink(text) && scene.IsLink("#"+fragment)
}

// holdsLink reports whether a line that is no comment has a link in a cell, and so is a row.
func holdsLink(text string) bool {
	return strings.Contains(text, "://") && !isComment(text) && (isLink(text) || slices.ContainsFunc(cellsOf(text), isLink))
}

// isBlank reports whether a line is empty but for separators, or only decorates a table.
func isBlank(text string) bool {
	return strings.Trim(text, "\",;\t \u00a0") == "" || strings.HasPrefix(text, "```") ||
		strings.Contains(text, "---") && strings.Trim(text, "-|:+ ") == ""
}

func isInput(text string) bool {
	_, err := geom.Parse(context.Background(), text, geom.Options{Elements: 1})
	return err == nil
}

// hasNames reports whether the cells can be the names of columns. Beside a family of names or
// the word input, any text can be one, such as x+y.
func (h header) hasNames() bool {
	numbered := len(h.cells) > 2 && slices.Equal(h.cells[:3], []string{"", "0", "1"}) // pandas, for columns without names
	notHeading := func(cell string) bool { return !heading().MatchString(cell) || failedCell().MatchString(cell) }
	plain := namesOf(slices.DeleteFunc(slices.Clone(h.cells), notHeading))
	if numbered || len(plain) == len(h.cells) {
		return len(h.cells) > 0
	}
	hasNumber := slices.ContainsFunc(h.cells, plainNumber().MatchString)
	isConvincing := func(family []int) bool { return len(family) > 2 || !hasNumber }
	return h.separator != spaces &&
		(len(plain.wholeInput()) > 0 && !hasNumber || slices.ContainsFunc(plain.families(), isConvincing))
}

// isUsual reports whether a line is a header beyond doubt.
func (h header) isUsual() bool {
	return !h.isComment && h.separator != spaces && h.hasNames() && namesOf(h.cells).recognised()
}

// isNumbered reports whether a line begins like #12.
func isNumbered(text string) bool {
	return len(text) > 1 && text[0] == '#' && text[1] >= '0' && text[1] <= '9'
}

// isAboveTable reports whether a line before the first row is a header or a title. A title has
// words in its first cell, and neither an input nor two numbers in the others.
func isAboveTable(text string) bool {
	h := headerOf(text, 0)
	if h.hasNames() {
		return h.cells[0] == "" || !isInput(strings.TrimRight(text, separators))
	}
	cells := filled(h.cells)
	if h.separator == spaces {
		cells = []string{text}
	}
	if len(cells) == 0 || !prose().MatchString(cells[0]) || isInput(strings.TrimRight(text, separators)) {
		return false
	}
	numbers := 0
	for _, cell := range cells[1:] {
		if plainNumber().MatchString(cell) {
			numbers++
		} else if isInput(cell) {
			return false
		}
	}
	return numbers < 2 && !formula().MatchString(cells[0])
}

// heads reports whether the line names the columns of a row, and is no mere title or comment.
func (h header) heads(row string) bool {
	if len(h.cells) < 2 || !h.hasNames() {
		return false
	}
	n := namesOf(h.cells)
	cells, _ := splitRow(row, h.separatorIn(row))
	fits := len(cells) == len(h.cells)
	switch {
	case h.separator == spaces:
		return fits && (len(n.families()) > 0 || len(n.wholeInput()) > 0 && len(n.unknown(n.wholeInput())) == 0)
	case h.isComment:
		return fits && n.recognised()
	case n.recognised():
		return true
	}
	for i, cell := range cells {
		isIndex := i == 0 && len(filled(h.cells)) == len(h.cells)-1 // pandas gives it no name
		if cell != "" && !isIndex && (i >= len(h.cells) || h.cells[i] == "") {
			return false
		}
	}
	return len(filled(h.cells)) > 1
}

// separatorIn returns what parts the cells of a row. A comment may part its names in another way.
func (h header) separatorIn(row string) rune {
	if h.isComment || h.separator == spaces {
		return separatorOf(row)
	}
	return h.separator
}
