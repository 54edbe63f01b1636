package spelling

import (
	"errors"
	"fmt"
	"strings"
)

// braces makes all brackets round.
var braces = strings.NewReplacer("{", "(", "}", ")", "[", "(", "]", ")")

func isOpening(c byte) bool { return c == '(' || c == '[' || c == '{' }

func isClosing(c byte) bool { return c == ')' || c == ']' || c == '}' }

func checkBrackets(text string) error {
	var open []byte
	for _, c := range []byte(text) {
		if isOpening(c) {
			open = append(open, ")]}"[strings.IndexByte("([{", c)])
		} else if isClosing(c) {
			if len(open) == 0 || open[len(open)-1] != c {
				return fmt.Errorf("%q in %q has no opening bracket to match", string(c), Brief(text))
			}
			open = open[:len(open)-1]
		}
	}
	if len(open) > 0 {
		return fmt.Errorf("%q lacks its closing %q", Brief(text), string(open[len(open)-1]))
	}
	if text == "" {
		return errors.New("the input is empty; type a vector such as 5,7,8 or a fraction such as [1;1:2]")
	}
	return nil
}

// closing returns the index of the bracket that closes the one at the start of text, or −1.
func closing(text string) int {
	if text == "" || !isOpening(text[0]) {
		return -1
	}
	depth := 0
	for i := range len(text) {
		if isOpening(text[i]) {
			depth++
		} else if isClosing(text[i]) {
			depth--
		}
		if depth == 0 {
			return i
		}
	}
	return -1
}

// unwrap removes one pair of brackets around the whole text.
func unwrap(text string) (string, bool) {
	if end := closing(text); end > 0 && end == len(text)-1 {
		return strings.TrimSpace(text[1:end]), true
	}
	return text, false
}

// unwrapAll removes up to three pairs of brackets around the whole text.
func unwrapAll(text string) string {
	for range 3 {
		text, _ = unwrap(text)
	}
	return text
}

func bracketed(entries []string) string { return "[" + strings.Join(entries, ",") + "]" }

// splitWhere cuts text at the chosen bytes, of those that no bracket encloses.
func splitWhere(text string, cuts func(i int) bool) (parts []string) {
	start, depth := 0, 0
	for i, c := range []byte(text) {
		switch {
		case isOpening(c):
			depth++
		case isClosing(c):
			depth--
		case depth == 0 && cuts(i):
			parts = append(parts, strings.TrimSpace(text[start:i]))
			start = i + 1
		}
	}
	return append(parts, strings.TrimSpace(text[start:]))
}

func split(text string, separator byte) []string {
	return splitWhere(text, func(i int) bool { return text[i] == separator })
}

// words splits at the spaces between two numbers: "2^64 + 1 -3" has two words.
func words(text string) []string {
	return splitWhere(text, func(i int) bool { return isGap(text, i) })
}

// functionEnds are how the names of functions end.
var functionEnds = []string{"rt", "root", "Of", "exp", "log", "ln", "sin", "cos", "tan", "cot", "sec", "csc", "cone", "vector"}

// isGap reports whether a byte is a space that no operator or function reaches across.
func isGap(text string, i int) bool {
	if text[i] != ' ' || i == 0 || i+1 == len(text) {
		return false
	}
	before, after := text[:i], text[i+1:]
	for _, end := range functionEnds {
		if strings.HasSuffix(before, end) {
			return false
		}
	}
	return !strings.ContainsAny(before[i-1:], "+-*/^") && !strings.ContainsAny(after[:1], "*/^") &&
		!strings.HasPrefix(after, "+ ") && !strings.HasPrefix(after, "- ")
}
