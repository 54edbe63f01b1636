package list

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"farey/scene"
)

// lines reads a text line by line.
type lines struct {
	in       *bufio.Reader
	idle     func() // is called before a read that may have to wait
	line     []byte
	number   int      // of the last line read
	afterCR  bool     // that line ended in a carriage return
	returned []string // lines that were read too early
}

// newLines reads UTF-8, or UTF-16 as [scene.Text] knows it.
func newLines(r io.Reader) *lines {
	const size = 1 << 16
	in := bufio.NewReaderSize(r, size)
	start, _ := in.Peek(2)
	order := unicode.LittleEndian
	switch {
	case len(start) < 2:
		return &lines{in: in}
	case start[0] == 0xfe && start[1] == 0xff, start[0] == 0 && start[1] != 0:
		order = unicode.BigEndian
	case start[0] == 0xff && start[1] == 0xfe, start[0] != 0 && start[1] == 0:
	default:
		return &lines{in: in}
	}
	decoder := unicode.UTF16(order, unicode.UseBOM).NewDecoder()
	return &lines{in: bufio.NewReaderSize(transform.NewReader(in, decoder), size)}
}

// read returns the next line, however it ends.
func (l *lines) read() (string, error) {
	if len(l.returned) > 0 {
		text := l.returned[0]
		l.returned = l.returned[1:]
		l.number++
		return text, nil
	}
	l.line = l.line[:0]
	for {
		if l.in.Buffered() == 0 {
			l.idle()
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
			return "", BadLine{fmt.Errorf("it is longer than %d MiB", scene.MaxSize>>20)}
		default:
			l.number++
			return withoutColors(string(l.line)), nil
		}
	}
}

var colorCode = pattern(`\x1b(\[[\d;:]*[mK]|\(B)`)

// withoutColors removes a terminal's colour codes, whose brackets and semicolons are no part of a row.
func withoutColors(text string) string {
	if !strings.Contains(text, "\x1b") {
		return text
	}
	return colorCode().ReplaceAllString(text, "")
}

// ahead returns some of the next lines that have arrived, and leaves them to be read.
func (l *lines) ahead() []string {
	const most = 100
	arrived, _ := l.in.Peek(l.in.Buffered())
	whole := withoutColors(string(arrived[:bytes.LastIndexAny(arrived, "\r\n")+1]))
	next := strings.FieldsFunc(whole, func(r rune) bool { return r == '\r' || r == '\n' })
	return next[:min(len(next), most)]
}

// unread gives back the last lines that were read.
func (l *lines) unread(texts ...string) {
	l.returned = slices.Concat(texts, l.returned)
	l.number -= len(texts)
}

// completeQuotes adds to a line those that a quoted cell reaches into. If no line closes the
// cell, it adds none.
func (l *lines) completeQuotes(text string) string {
	const mostLines = 20
	quotes := strings.Count(text, `"`)
	if quotes%2 == 0 {
		return text
	}
	var added []string
	for len(added) < mostLines {
		more, err := l.read()
		if err != nil {
			break
		}
		added = append(added, more)
		quotes += strings.Count(more, `"`)
		if quotes%2 == 0 {
			return text + "\n" + strings.Join(added, "\n")
		}
	}
	l.unread(added...)
	return text
}

// completeWrapped adds to a line those into which another system has wrapped it: after a backslash,
// and within brackets after a comma or with an indent. A bracket that was only forgotten has neither.
func (l *lines) completeWrapped(text string) string {
	if !strings.ContainsAny(text, `([{\`) {
		return text
	}
	parts := []string{text}
	depth, size := openBrackets(text), len(text)
	for size <= scene.MaxSize {
		last := strings.TrimSpace(parts[len(parts)-1])
		broken := strings.HasSuffix(last, `\`) && !strings.HasSuffix(last, `\\`)
		if !broken && depth <= 0 {
			break
		}
		more, err := l.read()
		if err != nil {
			break
		}
		announced := broken || last != "" && strings.ContainsAny(last[len(last)-1:], ",([{")
		if !announced && !strings.HasPrefix(more, " ") {
			l.unread(more)
			break
		}
		parts = append(parts, more)
		depth += openBrackets(more)
		size += len(more) + 1
	}
	return strings.Join(parts, "\n")
}

func openBrackets(text string) (depth int) {
	for _, c := range []byte(text) {
		switch c {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
		}
	}
	return depth
}
