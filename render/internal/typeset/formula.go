package typeset

import "strings"

// A formula is mathematics that is being read and set. What it accepts is given to
// TeX as it stands, so it must accept nothing that TeX refuses.
type formula struct {
	rest     string
	nesting  int
	alphabet string // the command, such as mathbf, that is in force
	columns  []int  // of each matrix, in the order in which they begin
	refused  string // the innermost command that could not be set
	after    int    // the length of the text that follows that
}

const maxNesting = 8

// An atom is a nucleus, and how far its ink leans out to the right.
type atom struct {
	Line
	class class
	lean  float64
}

// setFormula sets the text between two dollar signs, and returns its source for LaTeX.
func setFormula(text string) (line Line, source string, ok bool) {
	source = spell(text)
	f := formula{rest: source}
	line, ok = f.list(0)
	if !ok || f.rest != "" || len(line.Glyphs) == 0 {
		return Line{}, "", false
	}
	return line, withArrays(source, f.columns), true
}

// scale returns the size of type at a level of scripts.
func scale(level int) float64 { return [...]float64{1, 0.7, 0.5}[min(level, 2)] }

func isLetter(r rune) bool { return r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' }

// next skips spaces, and returns the token that follows without taking it: a control
// word, a backslash with one sign, or one character. At the end it is empty.
func (f *formula) next() string {
	f.rest = strings.TrimLeft(f.rest, " ")
	after, isCommand := strings.CutPrefix(f.rest, `\`)
	if !isCommand {
		return f.rest[:min(1, len(f.rest))]
	}
	letters := len(after) - len(strings.TrimLeftFunc(after, isLetter))
	return f.rest[:min(1+max(letters, 1), len(f.rest))]
}

// take consumes a token if it comes next.
func (f *formula) take(token string) bool {
	if f.next() != token {
		return false
	}
	f.rest = f.rest[len(token):]
	return true
}

func endsList(token string) bool {
	return token == "" || token == "}" || token == "&" || token == `\\` || token == `\end`
}

// list sets atoms up to the end of a group, of a matrix's entry, or of the formula.
func (f *formula) list(level int) (line Line, ok bool) {
	previous := opening
	for !endsList(f.next()) {
		if width, isSpace := spaces[f.next()]; isSpace {
			f.take(f.next())
			line.Width += width * scale(level)
			continue
		}
		a, ok := f.nucleus(level)
		if !ok || !f.scripts(&a, level) {
			return line, false
		}
		if a.class == binary && previous != ordinary && previous != closing {
			a.class = ordinary // a sign
		}
		if level == 0 {
			line.Width += space(previous, a.class)
		}
		line.append(a.Line, line.Width, 0)
		previous = a.class
	}
	return line, true
}

// nested runs a reader one level further in, unless that is too deep.
func (f *formula) nested(read func() (Line, bool)) (a atom, ok bool) {
	if f.nesting >= maxNesting {
		return a, false
	}
	f.nesting++
	a.Line, ok = read()
	f.nesting--
	return a, ok
}

func (f *formula) nucleus(level int) (a atom, ok bool) {
	token := f.next()
	if token == "^" || token == "_" || token == "'" {
		return a, true // scripts on nothing
	}
	f.take(token)
	if token == "{" {
		a, ok = f.nested(func() (Line, bool) { return f.list(level) })
		return a, ok && f.take("}")
	}
	r, ok := character(token)
	if !ok {
		word, isCommand := strings.CutPrefix(token, `\`)
		if !isCommand {
			return a, false
		}
		after := len(f.rest)
		a, ok = f.construct(word, level)
		if !ok {
			f.refuse(token, after)
		}
		return a, ok
	}
	g := mathsGlyph(r, level)
	if code, ok := alphabetic(f.alphabet, r); ok {
		g = glyph(maths, code, r)
	}
	return atom{single(g, scale(level)), classOf(r), max(0, g.Right-g.Advance) * scale(level)}, true
}

// refuse blames a command, unless one within it has been blamed.
func (f *formula) refuse(command string, after int) {
	if f.refused == "" {
		f.refused, f.after = command, after
	}
}

// signs are the tokens that stand for a character other than themselves.
var signs = map[string]rune{"-": '−', "*": '∗', `\{`: '{', `\}`: '}', `\|`: '‖', `\%`: '%'}

// character returns the one character that a token stands for.
func character(token string) (r rune, ok bool) {
	if r, ok := signs[token]; ok {
		return r, true
	}
	if word, isCommand := strings.CutPrefix(token, `\`); isCommand || token == "" {
		r, ok = commands[word]
		return r, ok
	}
	r = rune(token[0])
	return r, isLetter(r) || strings.ContainsRune("0123456789()[]+=<>:,;./|!?", r)
}

// argument sets a script, or what a command acts on: a group, or one character.
func (f *formula) argument(level int) (atom, bool) {
	r, isCharacter := character(f.next())
	if f.next() != "{" && (!isCharacter || strings.ContainsRune(composite+"{}", r)) {
		if strings.HasPrefix(f.next(), `\`) {
			f.refuse(f.next(), len(f.rest)-len(f.next()))
		}
		return atom{}, false // TeX would need braces around it
	}
	return f.nucleus(level)
}

// scripts adds the primes, subscript and superscript that follow a nucleus.
func (f *formula) scripts(a *atom, level int) bool {
	const rise = 0.363
	var sub, sup Line
	hasSub, hasSup := false, false
	for f.next() == "'" || f.next() == "^" || f.next() == "_" {
		box, seen := &sup, &hasSup
		if f.next() == "_" {
			box, seen = &sub, &hasSub
		}
		if *seen {
			return false
		}
		*seen = true
		if f.next() == "'" {
			for strings.HasPrefix(f.rest, "'") {
				f.take("'")
				sup.append(single(glyph(maths, '′', '′'), scale(level)), sup.Width, rise*scale(level))
			}
			if !strings.HasPrefix(f.rest, "^") { // which goes on with the same script
				continue
			}
		}
		f.take(f.next())
		script, ok := f.argument(level + 1)
		if !ok {
			return false
		}
		box.append(script.Line, box.Width, 0)
		box.Width += script.lean + 0.05
	}
	x, up, down := a.Width, rise*scale(level), 0.15*scale(level)
	if hasSup {
		down = 0.247 * scale(level)
	}
	if a.Height+a.Depth > 1.2 { // the scripts of a tall box go to its corners
		up, down = max(up, a.Height-0.25), max(down, a.Depth+0.05)
	}
	a.Width += a.lean
	if hasSup {
		a.append(sup, x+a.lean, -up)
	}
	if hasSub {
		a.append(sub, x, down)
	}
	return true
}
