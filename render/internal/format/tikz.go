package format

import (
	"bytes"
	"fmt"
	"image/color"
	"slices"
	"strings"

	"farey/geom/advice"
	"farey/render/internal/flat"
)

// maxTikZLoad is what TeX's default memory holds with room for a paper around it,
// counted in triangles.
const maxTikZLoad = 12000

// tikzResets are options that undo those which a picture inherits from a node or a picture around it.
const tikzResets = `  % These undo the options of any picture around this one.
  sharp corners, solid, arrows=-, shorten <=0pt, shorten >=0pt, nonzero rule, shape=rectangle, minimum size=0pt,
  text width=, text height=, text depth=, align=none, node font=, every path/.style={}, every circle/.style={},
  every node/.style={}, every rectangle node/.style={}`

type tikz struct {
	bytes.Buffer
	Figure
	styles []string
	names  map[flat.Point]string
	halos  map[int][][]flat.Point // the outlines of labels, by shape
}

// A styleUse says what the shapes of one style need of it.
type styleUse struct{ text, haloed, shaded bool }

// TikZ returns the figure as a tikzpicture for people to edit. It refuses one that
// TeX could not compile.
func TikZ(f Figure) ([]byte, error) {
	w := &tikz{
		Figure: f,
		styles: styleNames(f.Picture),
		names:  map[flat.Point]string{},
		halos:  map[int][][]flat.Point{},
	}
	w.traceHalos()
	if err := w.check(); err != nil {
		return nil, err
	}
	if f.Standalone {
		w.WriteString("\\documentclass{article}\n\\usepackage{tikz}\n")
		fmt.Fprintf(w, "\\usepackage[papersize={%sbp,%sbp},margin=0pt]{geometry}\n", num(f.Size.X), num(f.Size.Y))
		w.WriteString("\\pagestyle{empty}\n\\begin{document}\n")
		w.WriteString("\\noindent\\vbox to 0pt{\\vskip-\\topskip\\hbox to 0pt{%\n")
	}
	fmt.Fprintf(w, "%% Needs \\usepackage{tikz}. farey reopens the figure from this comment:\n%% %s\n",
		carried(f.Scene, "\n% "))
	w.preamble()
	for i := range f.Shapes {
		s := &f.Shapes[i]
		if s.Kind != flat.Text {
			w.path(s)
			continue
		}
		if w.halos[i] != nil {
			w.halo(s, w.halos[i])
		}
		if err := w.node(s); err != nil {
			return nil, err
		}
	}
	w.WriteString("\\end{tikzpicture}%\n")
	if f.Standalone {
		w.WriteString("\\hss}\\vss}\n\\end{document}\n")
	}
	return w.Bytes(), nil
}

func (w *tikz) check() error {
	load := 0
	for i, s := range w.Shapes {
		switch s.Kind {
		case flat.Text:
			load += 2 + len(s.Text.Glyphs)/8
			for _, contour := range w.halos[i] {
				load += 1 + len(contour)/6
			}
		case flat.Dot:
			load += 2
		default:
			load += 1 + int(s.To-s.From)/8
		}
	}
	if load > maxTikZLoad {
		return advice.Errorf("the picture has %d shapes, more than TeX's memory holds, though PDF and EPS can hold them",
			len(w.Shapes)).Try(advice.SmallerDepth)
	}
	return nil
}

// traceHalos finds the outline of each label that needs a halo. It is a path, and not the text
// again, so that copying from the page gives each label once.
func (w *tikz) traceHalos() {
	for i := range w.Shapes {
		s := &w.Shapes[i]
		_, halo := w.Colors(s)
		if s.Kind != flat.Text || halo.A == 0 || w.Paper.A > 0 && !w.coversSomething(i) {
			continue
		}
		style := &w.Styles[s.Style]
		for _, g := range s.Text.Glyphs {
			w.halos[i] = append(w.halos[i], flat.GlyphContours(g, w.Of(s)[0], style.Size, style.Width/4)...)
		}
	}
}

// coversSomething reports whether a label may lie over a line, a face or a dot.
func (w *tikz) coversSomething(label int) bool {
	box := w.Picture.Bounds(&w.Shapes[label])
	for i := range w.Shapes[:label] {
		s := &w.Shapes[i]
		if s.Kind == flat.Text || !w.Picture.Bounds(s).Overlaps(box) {
			continue
		}
		if s.Meets(w.Of(s), box.Inset(-w.Styles[s.Style].Width/2)) {
			return true
		}
	}
	return false
}

// at returns a point's name, or its coordinates in centimetres with y up.
func (w *tikz) at(p flat.Point) string {
	if name, ok := w.names[p]; ok {
		return "(" + name + ")"
	}
	x, y := p.X/flat.Centimetre, (w.Size.Y-p.Y)/flat.Centimetre
	return fmt.Sprintf("(%s,%s)", number(nil, x, 4), number(nil, y, 4))
}

func (w *tikz) preamble() {
	w.WriteString("\\begin{tikzpicture}[x=1cm, y=1cm, line cap=round, line join=round,\n" + tikzResets)
	if slices.ContainsFunc(w.Shapes, w.isTranslucent) { // a flattened figure must not speak of opacity
		w.WriteString(", opacity=1, text opacity=")
	}
	w.WriteString("]\n")
	uses := make([]styleUse, len(w.Styles))
	for i, s := range w.Shapes {
		use := &uses[s.Style]
		use.text = s.Kind == flat.Text
		use.haloed = use.haloed || w.halos[i] != nil
		use.shaded = use.shaded || s.Shade > 0
	}
	var rules []string
	for i, name := range w.styles {
		if name != "" {
			rules = append(rules, w.rules(i, uses[i]))
		}
	}
	if w.Paper.A > 0 {
		w.color("paper", w.Paper)
	}
	for some := range slices.Chunk(rules, 100) { // TeX takes time by the square of a list's length
		fmt.Fprintf(w, "\\tikzset{\n%s}\n", strings.Join(some, ""))
	}
	if slices.ContainsFunc(w.Shapes, blackboard) {
		w.WriteString("\\providecommand{\\mathbb}{\\mathbf}% load amssymb for the real thing\n")
	}
	fmt.Fprintf(w, "\\useasboundingbox (0,0) rectangle %s;\n", w.at(flat.Pt(w.Size.X, 0)))
	if w.Paper.A > 0 {
		fmt.Fprintf(w, "\\fill[farey-paper] (0,0) rectangle %s;\n", w.at(flat.Pt(w.Size.X, 0)))
	}
	for _, n := range w.Names {
		fmt.Fprintf(w, "\\coordinate (%s) at %s;\n", n.Name, w.at(n.At))
		w.names[n.At] = n.Name
	}
}

func (w *tikz) isTranslucent(s flat.Shape) bool {
	fill, stroke := w.Colors(&s)
	return fill.A%255 != 0 || stroke.A%255 != 0
}

func blackboard(s flat.Shape) bool {
	if s.Kind != flat.Text {
		return false
	}
	source, _ := tex(s.Text)
	return strings.Contains(source, `\mathbb`)
}

func (w *tikz) color(name string, c color.NRGBA) string {
	fmt.Fprintf(w, "\\definecolor{farey-%s}{HTML}{%s}\n", name, hex(c)[1:])
	return "farey-" + name
}

// rules defines the colours of a style, and returns its lines for \tikzset.
func (w *tikz) rules(i int, use styleUse) string {
	style, name := w.Styles[i], w.styles[i]
	rule := func(name string, options ...string) string {
		options = slices.DeleteFunc(options, func(option string) bool { return option == "" })
		return fmt.Sprintf("  farey %s/.style={%s},\n", name, strings.Join(options, ", "))
	}
	width := "line width=" + num(style.Width) + "bp"
	if use.text {
		// TeX's smaller fonts are wider, and would not fit where the labels were placed.
		scale := ""
		if style.Size != 10 {
			scale = "scale=" + num(style.Size/10)
		}
		rules := rule(name, w.paint("text", name, style.Fill), "anchor=base", "inner sep=0pt",
			`font=\normalfont\fontsize{10}{12}\selectfont`, scale)
		if use.haloed {
			rules += rule(name+"-halo", w.paint("draw", name+"-halo", style.Stroke), width)
		}
		return rules
	}
	if use.shaded {
		w.color(name+"-shadow", style.Shadow)
	}
	options := []string{w.paint("fill", name, style.Fill)}
	if style.Stroke.A > 0 && style.Width > 0 {
		options = append(options, w.paint("draw", name+"-line", style.Stroke), width)
		if style.Gap > 0 {
			options = append(options, fmt.Sprintf("dash pattern=on %sbp off %sbp", num(style.Dash), num(style.Gap)))
		}
	}
	return rule(name, options...)
}

// paint defines a colour, and returns the options that use it for a key such as fill.
func (w *tikz) paint(key, name string, c color.NRGBA) string {
	switch c.A {
	case 0:
		return ""
	case 255:
		return key + "=" + w.color(name, c)
	}
	return fmt.Sprintf("%s=%s, %[1]s opacity=%[3]s", key, w.color(name, c), opacity(c.A))
}

func (w *tikz) path(s *flat.Shape) {
	style, name, points := w.Styles[s.Style], w.styles[s.Style], w.Of(s)
	fill, stroke := w.Colors(s)
	fmt.Fprintf(w, "\\path[farey %s", name)
	if s.Shade > 0 && fill.A > 0 {
		fmt.Fprintf(w, ", fill=farey-%s!%d!farey-%[1]s-shadow", name, 100-s.Shade)
	}
	if s.Kind != flat.Line && fill.A != style.Fill.A {
		w.WriteString(", fill opacity=" + opacity(fill.A))
	}
	if style.Width > 0 && stroke.A == 0 && style.Stroke.A > 0 {
		w.WriteString(", draw=none")
	} else if style.Width > 0 && stroke.A != style.Stroke.A {
		w.WriteString(", draw opacity=" + opacity(stroke.A))
	}
	w.WriteString("] " + w.at(points[0]))
	for _, p := range points[1:] {
		w.WriteString(" -- " + w.at(p))
	}
	switch s.Kind {
	case flat.Polygon:
		w.WriteString(" -- cycle")
	case flat.Dot:
		w.WriteString(" circle[radius=" + num(style.Size/2) + "bp]")
	}
	w.WriteString(";\n")
}

// node centres a label, so that it keeps its place in the document's own font.
func (w *tikz) node(s *flat.Shape) error {
	text, err := tex(s.Text)
	if err != nil {
		return err
	}
	options := "farey " + w.styles[s.Style]
	if fill, _ := w.Colors(s); s.Fade > 0 || fill.A == 0 {
		options += ", text opacity=" + opacity(fill.A)
	}
	at := w.at(w.Of(s)[0].Add(flat.Pt(s.Text.Width*w.Styles[s.Style].Size/2, 0)))
	fmt.Fprintf(w, "\\node[%s] at %s {%s};\n", options, at, text)
	return nil
}

func (w *tikz) halo(s *flat.Shape, contours [][]flat.Point) {
	fmt.Fprintf(w, "\\path[farey %s-halo]", w.styles[s.Style])
	for _, contour := range contours {
		w.WriteString("\n  ")
		for _, p := range contour {
			fmt.Fprintf(w, "(%s,%s)--", num(p.X/flat.Centimetre), num((w.Size.Y-p.Y)/flat.Centimetre))
		}
		w.WriteString("cycle")
	}
	w.WriteString(";\n")
}
