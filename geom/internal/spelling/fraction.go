package spelling

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// A Kind is a kind of token.
type Kind int

// The parts of a written fraction.
const (
	Count       Kind = iota // an element, still as text
	Drop                    // |_2 or |_{2,3}
	Bar                     // the bare bar of the Farey form
	PeriodStart             // the bracket that opens the period
	More                    // closing dots
)

// A Token is one part of a written fraction.
type Token struct {
	Kind  Kind
	Text  string
	Masts []int
}

var (
	mastLabel = regexp.MustCompile(`j(_\{?\d+\}?)?=`)
	// fromLaTeX matches what Plain makes of a fraction or a root, whose brackets are no period's.
	fromLaTeX = regexp.MustCompile(`^\(\([^:;]*\)[/^]\([^:;]*\)\)$`)
	onePeriod = regexp.MustCompile(`^[({][\d ,:;]*[)}]$`)
)

// IsFraction tells a plain fraction from a vector, or says that it could be both.
func IsFraction(text string) (bool, error) {
	if strings.Contains(text, "|") {
		return true, nil
	}
	if !strings.HasPrefix(text, "[") || !strings.HasSuffix(text, "]") {
		return false, nil
	}
	inner := braces.Replace(strings.TrimSpace(text[1 : len(text)-1]))
	semicolons, colons := len(split(inner, ';'))-1, len(split(inner, ':'))-1
	switch {
	case IsOrdinary(text):
		return true, nil
	case strings.HasPrefix(strings.TrimSpace(text[1:]), "[") && !strings.ContainsAny(text, ";:"): // one row
		return false, nil
	case onePeriod.MatchString(inner), strings.HasSuffix(inner, "..."), semicolons == 1:
		return true, nil
	case semicolons > 1:
		return false, nil
	case colons > 0 && strings.HasSuffix(inner, ")"):
		return true, nil
	case colons > 0:
		return false, fmt.Errorf("%q is ambiguous: for the vector write %s; for the fraction write [%s]", Brief(text),
			Brief(strings.ReplaceAll(inner, ":", ",")), Brief(strings.Replace(inner, ":", ";", 1)))
	}
	return inner != "" && len(split(inner, ',')) == 1 && len(words(inner)) == 1, nil
}

// IsOrdinary reports whether a plain fraction has a star after its period, as in [1;(2)*]. Sage
// prints the continued fraction of one number so, which makes it a fraction in two dimensions.
func IsOrdinary(text string) bool { return strings.HasSuffix(text, ")*]") }

// Tokens takes a plain fraction apart. In fewer than ten dimensions an unbraced
// mast is one digit, as in TeX.
func Tokens(text string, dim int) ([]Token, error) {
	if err := checkBrackets(text); err != nil {
		return nil, err
	}
	if !strings.HasPrefix(text, "[") || !strings.HasSuffix(text, "]") {
		return nil, fmt.Errorf("%q needs square brackets to be a fraction, as in [1;1:2 |_2 1]", Brief(text))
	}
	var tokens []Token
	rest := mastLabel.ReplaceAllString(text[1:len(text)-1], "")
	if IsOrdinary(text) {
		rest = strings.TrimSuffix(rest, "*")
	}
	separated := true
	for rest = strings.TrimSpace(rest); rest != ""; rest = strings.TrimSpace(rest) {
		token, size, err := nextToken(rest, dim)
		switch {
		case err != nil:
			return nil, err
		case size == 0: // a separator
			if separated && (len(tokens) == 0 || tokens[len(tokens)-1].Kind == Count) {
				return nil, fmt.Errorf("an element of %q is missing before %q; "+
					"write 0 for a mast that passes its turn", Brief(text), Brief(rest))
			}
			rest = rest[1:]
			separated = true
			continue
		case token.Kind == PeriodStart: // its closing bracket is dropped, as only a bar may follow
			tail := strings.TrimSpace(rest[size:])
			if tail != "" && tail != "|" {
				return nil, fmt.Errorf("%q follows the period; a period comes last, as in [0;2:(1:2:3)]", Brief(tail))
			}
			rest = rest[1:size-1] + tail
		default:
			rest = rest[size:]
		}
		tokens = append(tokens, token)
		separated = token.Kind != Count
	}
	if n := len(tokens); separated && n > 0 && tokens[n-1].Kind == Count {
		return nil, fmt.Errorf("%q ends with a separator; remove it, or add the last element", Brief(text))
	}
	return tokens, nil
}

// nextToken reads the token at the start of text, and its size in bytes. A size of
// 0 stands for a separator.
func nextToken(text string, dim int) (Token, int, error) {
	switch {
	case strings.IndexByte(",:;", text[0]) >= 0:
		return Token{}, 0, nil
	case strings.HasPrefix(text, "..."):
		return Token{Kind: More}, 3, nil
	case strings.HasPrefix(text, "|_"):
		return dropToken(text, dim)
	case text[0] == '|':
		return Token{Kind: Bar}, 1, nil
	}
	end, depth := len(text), 0
	for i, c := range []byte(text) {
		if c == '(' || c == '{' {
			depth++
		} else if c == ')' || c == '}' {
			depth--
		} else if depth == 0 && (strings.IndexByte(",:;|", c) >= 0 || strings.HasPrefix(text[i:], "...")) {
			end = i
			break
		}
	}
	element := strings.TrimSpace(text[:end])
	if _, wrapped := unwrap(braces.Replace(element)); wrapped && !fromLaTeX.MatchString(element) {
		return Token{Kind: PeriodStart}, len(element), nil
	}
	return Token{Kind: Count, Text: braces.Replace(element)}, end, nil
}

func dropToken(text string, dim int) (Token, int, error) {
	size := len(text) - len(strings.TrimLeft(text[2:], "0123456789"))
	if dim < 10 {
		size = min(size, 3)
	}
	list := text[2:size]
	if end := strings.IndexByte(text, '}'); strings.HasPrefix(text, "|_{") && end > 0 {
		list, size = text[3:end], end+1
	}
	token := Token{Kind: Drop, Text: text[:size]}
	for name := range strings.SplitSeq(list, ",") {
		mast, err := strconv.Atoi(strings.TrimSpace(name))
		if err != nil {
			return token, 0, fmt.Errorf("%q names no mast; write a drop as |_2 or |_{2,3}", Brief(text))
		}
		token.Masts = append(token.Masts, mast)
	}
	return token, size, nil
}
