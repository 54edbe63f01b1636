package expr

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"
)

// The operators that are no sign and no function of one argument.
const (
	distinctRoot = "root"         // the k-th distinct real root of a polynomial
	countedRoot  = "counted root" // the same from a system that counts a multiple root more than once
	rootOfUnity  = "E(n)"         // GAP's exp(2πi/n)
)

var (
	name    = regexp.MustCompile(`^(_?\pL+|#1?)`)
	logBase = regexp.MustCompile(`^_?(\d+|\(\d+\)) ?\(`)
	order   = regexp.MustCompile(`^\(\d+\)`)
)

// Names are looked up in lower case.
var (
	constants = map[string]string{
		"e": "e", "pi": "pi", "phi": "phi", "goldenratio": "phi", "golden": "phi", "x": "x",
	}
	functions = map[string]string{
		"sqrt": "sqrt", "cbrt": "cbrt", "cuberoot": "cbrt", "exp": "exp", "log": "log", "ln": "log",
		"sin": "sin", "cos": "cos", "tan": "tan", "sec": "sec", "csc": "csc", "cot": "cot",
	}
)

// named reads a constant, a variable, or a function with its arguments.
func (p *parser) named() (node, error) {
	word := name.FindString(p.rest)
	if word == "" {
		return node{}, p.unexpected()
	}
	word = firstName(word)
	p.rest = p.rest[len(word):]
	lower := strings.ToLower(word)
	switch {
	case word == "E" && order.MatchString(p.rest):
		n, err := p.bracket()
		return apply(rootOfUnity, n), err
	case p.inRoot && isVariable(word) && (p.variable == "" || p.variable == strings.TrimSuffix(word, "1")):
		p.variable = strings.TrimSuffix(word, "1")
		return apply("x"), nil
	case p.inRoot && isVariable(word):
		return node{}, fmt.Errorf("the polynomial has two variables, %s and %s", p.variable, word)
	case constants[lower] != "":
		if lower == "golden" {
			p.rest = strings.TrimPrefix(p.rest, "_ratio")
		}
		return apply(constants[lower]), nil
	case lower == "tribonacciconstant":
		return parse("root(x^3-x^2-x-1,1)")
	case functions[lower] != "":
		return p.function(word, functions[lower])
	case lower == "root", lower == "crootof":
		return p.root(lower == "crootof")
	case lower == "klein":
		return node{}, errors.New("for a Klein sail, give its cone, as in cone((1,0,0),(0,1,0),(5,7,8))")
	case lower == "rootof":
		return node{}, errors.New("RootOf does not count the roots as this program does; " +
			"write root(x^3-x-1,k) for the k-th real root, rising from 1")
	}
	return node{}, fmt.Errorf("%.20q is not a known name; "+
		"there are e, pi, phi, sqrt, cbrt, exp, log, sin, cos, tan and root(x^3-x-1,1)", word)
}

// firstName parts a Greek letter from a name that touches it, as in π√2.
func firstName(word string) string {
	for _, letter := range []string{"pi", "phi"} {
		if rest, ok := strings.CutPrefix(word, letter); ok && (functions[rest] != "" || constants[rest] != "") {
			return letter
		}
	}
	return word
}

func isVariable(word string) bool {
	letter := strings.TrimPrefix(word, "_")
	return utf8.RuneCountInString(letter) == 1 && !strings.EqualFold(letter, "e") || word == "#1" || word == "lambda"
}

// function reads what follows a function's name: a base or a power, as in log_2(3) and
// cos^2(1), and the argument.
func (p *parser) function(word, op string) (node, error) {
	finish := func(value node) node { return value }
	if m := logBase.FindStringSubmatch(p.rest); m != nil && op == "log" && m[0][0] != '(' {
		base, err := parse(m[1])
		if err != nil {
			return node{}, err
		}
		p.rest = p.rest[len(m[0])-1:]
		finish = func(value node) node { return quotient(value, apply("log", base)) }
	} else if p.take('^') {
		if strings.HasPrefix(strings.TrimLeft(p.rest, "( "), "-") || p.peek() != '(' && !numeral.MatchString(p.rest) {
			return node{}, fmt.Errorf("only a positive number can stand as a power of %s, as in cos^2(pi/7)", word)
		}
		power, err := p.operand()
		if err != nil {
			return node{}, err
		}
		finish = func(value node) node { return apply("^", value, power) }
	}
	if p.peek() != '(' {
		return node{}, needsBrackets(word)
	}
	argument, err := p.bracket()
	if err != nil && op == "log" && p.peek() == ',' {
		err = errors.New("systems differ on which argument of log is the base; write log(8)/log(2) or log_2(8)")
	}
	return finish(call(op, argument)), err
}

func needsBrackets(word string) error {
	return fmt.Errorf("%s needs brackets right after it, as in sqrt(2), cos(pi/7)^2 or root(x^3-x-1,1)", word)
}

// call applies a function, and spells the reciprocal ones by the sine and the cosine.
func call(op string, argument node) node {
	switch op {
	case "sec":
		return apply("/", apply("cos", argument))
	case "csc":
		return apply("/", apply("sin", argument))
	case "cot":
		return quotient(apply("cos", argument), apply("sin", argument))
	}
	return apply(op, argument)
}

// root reads a polynomial and the number of one of its real roots. SymPy counts them from 0.
func (p *parser) root(fromZero bool) (node, error) {
	if !p.take('(') {
		return node{}, needsBrackets("root")
	}
	outerRoot, outerVariable := p.inRoot, p.variable
	p.inRoot, p.variable = true, ""
	polynomial, err := p.sum()
	op := distinctRoot
	if fromZero || p.variable == "#" {
		op = countedRoot
	}
	p.inRoot, p.variable = outerRoot, outerVariable
	if err != nil {
		return node{}, err
	}
	if !p.take(',') {
		return node{}, errors.New("root takes a polynomial and the number of a real root, as in root(x^3-x-1,1)")
	}
	which, err := p.sum()
	if err == nil && !p.take(')') {
		err = p.unexpected()
	}
	if fromZero {
		which = apply("+", which, integer(1))
	}
	return apply(op, polynomial, which), err
}
