// Package list reads inputs, one on each line or in each row of a table, as people and
// spreadsheets save them. It hands over each as soon as it has arrived.
package list

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"farey/geom"
)

// A Row is one input of a list.
type Row struct {
	Line    int
	Input   string
	Carried []string // the cells of the other columns
}

// A BadLine is the error for a line that holds no input. The list goes on after it.
type BadLine struct{ error }

// Options adjust a Reader.
type Options struct {
	Columns []string          // the names or numbers of those that hold the input; nil lets the header decide
	Idle    func()            // is called before a read that may have to wait
	Note    func(text string) // is told how the list is read
}

// A Reader reads a list.
type Reader struct {
	Options
	lines     *lines
	above     []header  // the last lines before the first row
	started   bool      // the first row has been read
	stopped   bool      // the rest cannot be read
	table     *table    // nil if every line is all input
	margin    margin    // the empty cells that all such lines have
	alignment alignment // of the tabs in such lines
	first     int       // the line of the first row
	doubted   bool      // a doubt about all rows has been noted
}

// NewReader reads UTF-8 or UTF-16.
func NewReader(text io.Reader, o Options) *Reader {
	r := &Reader{Options: o, lines: newLines(text)}
	r.lines.idle = o.Idle
	return r
}

// Carried returns the headings of the cells that rows carry. They are known once Next has returned.
func (r *Reader) Carried() []string {
	if r.table == nil {
		return nil
	}
	return r.table.names(r.table.carried)
}

// Next returns the next row. With a [BadLine] the row has only its line. Any other error ends the
// list: io.EOF, the reader's error, or one with remedies for a table whose columns are in doubt.
func (r *Reader) Next() (Row, error) {
	text, err := r.nextFilled()
	row := Row{Line: r.lines.number}
	if err == nil && !r.started {
		text, err = r.start(text)
	}
	if err != nil {
		return row, err
	}
	switch {
	case r.table != nil:
		row.Input, row.Carried, err = r.fromRow(r.lines.completeQuotes(text))
	case isLink(text):
		row.Input = strings.TrimSpace(text)
	case text[0] == '"':
		row.Input, err = r.fromLine(r.lines.completeQuotes(text))
	default:
		row.Input, err = r.fromLine(r.lines.completeWrapped(text))
	}
	if err == nil {
		row.Input, err = checked(row.Input)
	}
	if err != nil {
		return row, BadLine{err}
	}
	return row, nil
}

// nextFilled passes over empty rows, comments, titles and headers.
func (r *Reader) nextFilled() (string, error) {
	for !r.stopped {
		text, err := r.lines.read()
		if err != nil {
			return "", err
		}
		text = strings.Trim(text, " \ufeff\x1a")
		switch {
		case r.started && text != "" && text[0] >= '0' && text[0] <= '9':
			return text, nil
		case isBlank(text), r.lines.number == 1 && strings.HasPrefix(strings.Trim(text, `"`), "sep="):
		case !r.started && r.isAboveRows(text):
			const kept = 20
			r.above = append(r.above[max(len(r.above)+1-kept, 0):], headerOf(text, r.lines.number))
		case !r.started:
			return text, nil
		case isComment(text) && !r.numbersRows(text), r.repeatsHeader(text):
		case r.beginsTable(text):
			r.stopped = true
			return "", BadLine{errors.New("another table begins here, and is not read; give one table at a time")}
		default:
			return text, nil
		}
	}
	return "", io.EOF
}

// isAboveRows reports whether a line is a comment, a title or a header. No title follows a header.
func (r *Reader) isAboveRows(text string) bool {
	if holdsLink(text) {
		return false
	}
	if isComment(text) && !isNumbered(text) {
		return true
	}
	if i := slices.IndexFunc(r.above, header.isUsual); i >= 0 {
		asRow := header{separator: r.above[i].separator}
		asRow.cells, _ = splitRow(text, asRow.separator)
		if !asRow.hasNames() || !headerOf(text, 0).hasNames() {
			return false
		}
	}
	return isComment(text) || isAboveTable(text)
}

// numbersRows reports whether a line that begins with # is a row of the table.
func (r *Reader) numbersRows(text string) bool {
	if r.table == nil || !isNumbered(text) {
		return false
	}
	_, _, err := r.table.split(text)
	return err == nil
}

// repeatsHeader reports whether a line is the header of a second file, joined to the first.
func (r *Reader) repeatsHeader(text string) bool {
	if len(r.above) == 0 {
		return false
	}
	cells := cellsOf(text)
	return slices.ContainsFunc(r.above, func(h header) bool { return slices.Equal(h.cells, cells) })
}

// beginsTable reports whether a line is a header under which rows would be misread.
func (r *Reader) beginsTable(text string) bool {
	if strings.ContainsAny(text[:1], "([{") || holdsLink(text) {
		return false
	}
	h := headerOf(text, 0)
	if !h.hasNames() || h.separator == spaces {
		return false
	}
	families := namesOf(h.cells).families()
	return len(families) > 0 && (r.table != nil || len(families[0]) < len(filled(h.cells)))
}

// start decides at the first row how the list is read, and returns that row.
func (r *Reader) start(row string) (string, error) {
	r.started = true
	r.first = r.lines.number
	var found *header
	for i, h := range r.above {
		isAsked := r.Columns != nil && h.hasNames() && slices.Contains(h.cells, r.Columns[0])
		isBetter := found == nil || h.isUsual() || !found.isUsual()
		if isAsked || isBetter && h.heads(row) {
			found = &r.above[i]
		}
	}
	for _, h := range r.above {
		if !h.isComment && (found == nil || h.line != found.line) {
			r.Note(fmt.Sprintf("line %d is taken as a title or a header, and is passed over", h.line))
		}
	}
	if found == nil && r.Columns == nil {
		r.margin = r.commonMargin(row)
		return row, nil
	}
	if found != nil && !found.isComment {
		row = r.lines.completeQuotes(row)
	}
	t, err := newTable(found, row, r.Columns)
	if err != nil {
		return "", err
	}
	if t.isComment && r.Columns == nil && t.carried == nil && slices.IsSorted(t.chosen) {
		r.margin = r.commonMargin(row) // the comment says nothing new, so later lines need not fit it
		return row, nil
	}
	r.table = t
	if r.Columns == nil {
		r.Note(fmt.Sprintf("line %d is a header; the input is read from %s", t.line, quoted(t.names(t.chosen))))
	}
	return row, nil
}

// commonMargin returns the empty cells that a row shares with those that have arrived after it.
func (r *Reader) commonMargin(row string) margin {
	m := marginOf(row)
	if m == (margin{}) {
		return m
	}
	for _, text := range r.lines.ahead() {
		if text = strings.Trim(text, " "); !isBlank(text) && !isComment(text) {
			m = m.within(marginOf(text))
		}
	}
	return m
}

func (r *Reader) fromRow(text string) (input string, carried []string, err error) {
	cells, carried, err := r.table.split(text)
	if err == nil {
		err = r.checkCells(cells, r.table.separator)
	}
	return joinCells(cells), carried, err
}

// fromLine reads a line that is all input, though a spreadsheet may have quoted it. Empty cells
// at its ends are dropped only if all rows have them: others would hide a missing coordinate.
func (r *Reader) fromLine(text string) (string, error) {
	m := marginOf(text)
	if m != r.margin {
		if m.within(r.margin) != m {
			return "", errors.New("a cell at its start or its end is empty, but other rows fill it; " +
				"write 0 there, or remove the spare separator")
		}
		r.doubt(fmt.Sprintf("line %d fills a cell that is empty from line %d on; "+
			"the rows above it were read without that coordinate", r.lines.number, r.first))
	}
	text, err := r.withoutAlignment(text[m.left:max(len(text)-m.right, m.left)])
	if err != nil {
		return "", err
	}
	quotes := strings.Contains(text, `"`) && !strings.ContainsAny(text[:1], "([{")
	if !quotes && (!strings.Contains(text, ".") || strings.ContainsAny(text, "([{")) {
		return text, nil
	}
	separator := separatorOf(text)
	cells, err := splitRow(text, separator)
	if err == nil {
		err = r.checkCells(cells, separator)
	}
	if quotes {
		text = joinCells(cells)
	}
	return text, err
}

// checkCells refuses points that may mark thousands between semicolons. Between tabs they are
// more often decimal points, and get a note.
func (r *Reader) checkCells(cells []string, separator rune) error {
	if separator != ';' && separator != '\t' {
		return nil
	}
	err := checkPoints(cells)
	if err != nil && separator == '\t' {
		r.doubt(fmt.Sprintf("line %d: a point is read as a decimal point, also before three digits; "+
			"write thousands without one", r.lines.number))
		return nil
	}
	return err
}

// doubt gives a note, unless one has been given.
func (r *Reader) doubt(text string) {
	if !r.doubted {
		r.Note(text)
	}
	r.doubted = true
}

// checked returns an input on one line, unless it is empty or a spreadsheet has changed a number in it.
func checked(input string) (string, error) {
	if input == "" {
		return "", errors.New("its input is empty")
	}
	if err := checkNumbers(input); err != nil {
		return "", err
	}
	if strings.Contains(input, "\n") {
		return geom.OneLine(input)
	}
	return input, nil
}
