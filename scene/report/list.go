package report

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"farey/scene"
)

// A list reads inputs, one on each line, or from the rows of a spreadsheet under a header.
type list struct {
	in      *bufio.Reader
	line    []byte
	number  int  // of the last line read
	afterCR bool // that line ended in a carriage return
	started bool // an input has been read
	padding int  // the separators at the end of the first

	header     []string // nil if there is none
	headerLine int
	separator  rune
	chosen     []int // the columns that make the input
}

// newList reads UTF-8, or UTF-16 as [scene.Text] knows it.
func newList(r io.Reader) *list {
	const size = 1 << 16
	in := bufio.NewReaderSize(r, size)
	start, _ := in.Peek(2)
	order := unicode.LittleEndian
	switch {
	case len(start) < 2:
		return &list{in: in}
	case start[0] == 0xfe && start[1] == 0xff, start[0] == 0 && start[1] != 0:
		order = unicode.BigEndian
	case start[0] == 0xff && start[1] == 0xfe, start[0] != 0 && start[1] == 0:
	default:
		return &list{in: in}
	}
	decoder := unicode.UTF16(order, unicode.UseBOM).NewDecoder()
	return &list{in: bufio.NewReaderSize(transform.NewReader(in, decoder), size)}
}

// A badLine is a line that holds no input. The list goes on after it.
type badLine struct{ error }

// readLine returns the next line, however it ends. It calls idle before it may have to wait.
func (l *list) readLine(idle func()) (string, error) {
	l.line = l.line[:0]
	for {
		if l.in.Buffered() == 0 {
			idle()
		}
		c, err := l.in.ReadByte()
		if err != nil && (err != io.EOF || len(l.line) == 0) {
			return "", err
		}
		secondHalf := c == '\n' && l.afterCR
		l.afterCR = c == '\r'
		switch {
		case secondHalf:
		case err == nil && c != '\n' && c != '\r':
			if len(l.line) <= scene.MaxSize {
				l.line = append(l.line, c)
			}
		case len(l.line) > scene.MaxSize:
			l.number++
			return "", badLine{fmt.Errorf("it is longer than %d MiB", scene.MaxSize>>20)}
		default:
			l.number++
			return string(l.line), nil
		}
	}
}

// next returns the next input, or a badLine, or the reader's error. It passes over empty
// rows, comments and headers.
func (l *list) next(idle func()) (string, error) {
	for {
		text, err := l.readLine(idle)
		if err != nil {
			return "", err
		}
		text = strings.Trim(text, " \ufeff\x1a")
		digit := text != "" && text[0] >= '0' && text[0] <= '9'
		if !digit && l.passes(text) {
			continue
		}
		if !l.started {
			l.started = true
			l.padding = len(text) - len(strings.TrimRight(text, ",;\t"))
		}
		if len(l.header) > 1 && len(l.chosen) > 0 {
			return l.fromRow(text, idle)
		}
		return l.fromLine(text) // under a title, or in one column, where commas need no quotes
	}
}
