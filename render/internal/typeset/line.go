package typeset

import (
	"strings"
	"sync"
	"unicode"
)

// A Placed glyph has its origin and size in the line's ems.
type Placed struct {
	*Glyph
	X, Y, Size float64
}

// A Run is a stretch of literal text, or of mathematics without its dollar signs.
type Run struct {
	Text  string
	Maths bool
	TeX   string // of mathematics: its source for LaTeX without packages
}

// A Line is set text, measured in ems from the left end of its baseline. It is
// shared, and must not be changed.
type Line struct {
	Runs                 []Run
	Glyphs               []Placed
	Width, Height, Depth float64
}

type lineKey struct {
	text string
	face Face
}

// lines remembers recent lines, as a window sets the same ones for every frame.
var lines struct {
	sync.Mutex
	recent map[lineKey]*Line
}

const maxRecent = 8192

// Set sets text, with its literal parts in the given face. What it cannot set is shown as it is
// typed: an unknown command, or else the one formula that is at fault.
func Set(text string, face Face) *Line {
	lines.Lock()
	defer lines.Unlock()
	line := lines.recent[lineKey{text, face}]
	if line != nil {
		return line
	}
	line = set(runs(text), face)
	if lines.recent == nil || len(lines.recent) >= maxRecent {
		lines.recent = map[lineKey]*Line{}
	}
	lines.recent[lineKey{text, face}] = line
	return line
}

// Literal returns text in the form that Set shows character by character.
func Literal(text string) string { return strings.ReplaceAll(text, "$", `\$`) }

// Advance returns the width of a literal character, in ems.
func Advance(r rune, face Face) float64 { return literalBox(face, r).Width }

// literalBox sets a character outside dollar signs. One that the fonts lack, such as a
// subscript, may still be made as a formula.
func literalBox(face Face, r rune) Line {
	g := literal(face, r)
	if !g.Missing && (face != Serif || !strings.ContainsRune(subscripts+superscripts, r)) {
		return single(g, 1)
	}
	source, _ := Formula(r)
	if box, _, ok := setFormula(source); ok {
		return box
	}
	return single(g, 1)
}

func literal(face Face, r rune) *Glyph {
	if unicode.IsSpace(r) || unicode.IsControl(r) {
		r = ' '
	}
	return glyph(face, r, r)
}

// runs splits text at its dollar signs. If they do not pair up, it is one literal run.
func runs(text string) []Run {
	all := []Run{{}}
	for rest := text; rest != ""; {
		last := &all[len(all)-1]
		before, after, found := strings.Cut(rest, "$")
		if escaped, ok := strings.CutSuffix(before, `\`); ok && found {
			before, found = escaped+"$", false
		}
		last.Text += before
		rest = after
		if found {
			all = append(all, Run{Maths: !last.Maths})
		}
	}
	if all[len(all)-1].Maths {
		return []Run{{Text: text}}
	}
	return all
}

func set(runs []Run, face Face) *Line {
	line := &Line{Runs: runs}
	for i, run := range runs {
		if run.Maths {
			if box, source, ok := setMended(run.Text); ok {
				runs[i].TeX = source
				line.append(box, line.Width, 0)
				continue
			}
			runs[i] = Run{Text: "$" + run.Text + "$"}
		}
		for _, r := range runs[i].Text {
			line.append(literalBox(face, r), line.Width, 0)
		}
	}
	return line
}

func single(g *Glyph, size float64) Line {
	return Line{
		Glyphs: []Placed{{g, 0, 0, size}},
		Width:  g.Advance * size,
		Height: -g.Top * size,
		Depth:  g.Bottom * size,
	}
}

// append sets a box with its origin at x, y.
func (l *Line) append(box Line, x, y float64) {
	for _, g := range box.Glyphs {
		l.Glyphs = append(l.Glyphs, Placed{g.Glyph, g.X + x, g.Y + y, g.Size})
	}
	l.Width = max(l.Width, x+box.Width)
	l.Height = max(l.Height, box.Height-y)
	l.Depth = max(l.Depth, box.Depth+y)
}

// String returns the characters that the line shows.
func (l *Line) String() string {
	var text strings.Builder
	for _, g := range l.Glyphs {
		text.WriteRune(g.Rune)
	}
	return text.String()
}
