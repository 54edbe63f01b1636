package format

import (
	"bytes"
	"fmt"
	"image/color"
	"slices"
	"strings"

	"farey/render/internal/flat"
	"farey/render/internal/typeset"
)

// maxTikZLoad is what TeX's default memory holds with room for a paper around it,
// counted in triangles.
const maxTikZLoad = 12000

type tikz struct {
	bytes.Buffer
	Figure
	styles []string
	names  map[flat.Point]string
}

// TikZ returns the figure as a tikzpicture for people to edit. It refuses one that
// TeX could not compile.
func TikZ(f Figure) ([]byte, error) {
	w := &tikz{Figure: f, styles: uses(f.Picture), names: map[flat.Point]string{}}
	if err := w.check(); err != nil {
		return nil, err
	}
	if f.Standalone {
		w.WriteString("\\documentclass{article}\n\\usepackage{tikz}\n")
		fmt.Fprintf(w, "\\usepackage[papersize={%sbp,%sbp},margin=0pt]{geometry}\n", num(f.Size.X), num(f.Size.Y))
		w.WriteString("\\pagestyle{empty}\n\\begin{document}\n\\noindent\\vbox to 0pt{\\vskip-\\topskip\\hbox to 0pt{%\n")
	}
	fmt.Fprintf(w, "%% Needs \\usepackage{tikz}. farey reopens the figure from this comment:\n%% %s\n", carried(f.Scene, "\n% "))
	w.preamble()
	for i := range f.Shapes {
		s := &f.Shapes[i]
		if s.Kind == flat.Text {
			if err := w.node(s); err != nil {
				return nil, err
			}
			continue
		}
		w.path(s)
	}
	w.WriteString("\\end{tikzpicture}%\n")
	if f.Standalone {
		w.WriteString("\\hss}\\vss}\n\\end{document}\n")
	}
	return w.Bytes(), nil
}

func (w *tikz) check() error {
	load := 0
	for _, s := range w.Shapes {
		switch {
		case s.Kind == flat.Text && !s.Bare:
			load += 14 + len(s.Text.Glyphs)
		case s.Kind == flat.Text, s.Kind == flat.Dot:
			load += 2
		default:
			load += 1 + int(s.To-s.From)/8
		}
	}
	if load > maxTikZLoad {
		return fmt.Errorf("the picture has %d shapes, more than TeX's memory holds; write it as .pdf, or choose a smaller --depth", len(w.Shapes))
	}
	return nil
}

// at returns a point's name, or its coordinates in centimetres with y up.
func (w *tikz) at(p flat.Point) string {
	if name, ok := w.names[p]; ok {
		return "(" + name + ")"
	}
	return fmt.Sprintf("(%s,%s)", number(nil, p.X/flat.Centimetre, 4), number(nil, (w.Size.Y-p.Y)/flat.Centimetre, 4))
}

func (w *tikz) preamble() {
	w.WriteString("\\begin{tikzpicture}[x=1cm, y=1cm, line cap=round, line join=round]\n")
	var rules []string
	texts := map[int32]bool{}
	for _, s := range w.Shapes {
		texts[s.Style] = s.Kind == flat.Text
	}
	for i, name := range w.styles {
		if name != "" {
			rules = append(rules, fmt.Sprintf("  farey %s/.style={%s},\n", name, strings.Join(w.style(i, texts[int32(i)]), ", ")))
		}
	}
	if w.Paper.A > 0 {
		w.color("paper", w.Paper)
	}
	fmt.Fprintf(w, "\\tikzset{\n%s}\n", strings.Join(rules, ""))
	w.WriteString("% \\fareyhalo{style}{point}{text}{colour} is the rim that keeps a label readable.\n" +
		"\\def\\fareyhalo#1#2#3#4{\\foreach\\fareyangle in {0,45,...,315}\\path #2 ++(\\fareyangle:0.9bp) node[#1, text=#4] {#3};}\n")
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

func blackboard(s flat.Shape) bool {
	return s.Kind == flat.Text && slices.ContainsFunc(s.Text.Runs, func(r typeset.Run) bool { return r.Maths && strings.Contains(r.Text, `\mathbb`) })
}

func (w *tikz) color(name string, c color.NRGBA) string {
	fmt.Fprintf(w, "\\definecolor{farey-%s}{HTML}{%s}\n", name, hex(c)[1:])
	return "farey-" + name
}

// style defines the colours of a style, and returns its options.
func (w *tikz) style(i int, text bool) (options []string) {
	style, name := w.Styles[i], w.styles[i]
	use := func(key, colorName string, c color.NRGBA) {
		if options = append(options, key+"="+w.color(colorName, c)); c.A < 255 {
			options = append(options, key+" opacity="+opacity(c.A))
		}
	}
	if text {
		use("text", name, style.Fill)
		w.color(name+"-halo", style.Stroke)
		// TeX's smaller fonts are wider, and would not fit where the labels were placed.
		if options = append(options, "anchor=base", "inner sep=0pt", `font=\fontsize{10}{12}\selectfont`); style.Size != 10 {
			options = append(options, "scale="+num(style.Size/10))
		}
		return options
	}
	if style.Fill.A > 0 {
		use("fill", name, style.Fill)
	}
	if style.Stroke.A > 0 && style.Width > 0 {
		use("draw", name+"-line", style.Stroke)
		if options = append(options, "line width="+num(style.Width)+"bp"); style.Gap > 0 {
			options = append(options, fmt.Sprintf("dash pattern=on %sbp off %sbp", num(style.Dash), num(style.Gap)))
		}
	}
	return options
}

func (w *tikz) path(s *flat.Shape) {
	style, name, points := w.Styles[s.Style], w.styles[s.Style], w.Of(s)
	fill, stroke := w.Colors(s)
	fmt.Fprintf(w, "\\path[farey %s", name)
	if s.Shade > 0 && fill.A > 0 {
		fmt.Fprintf(w, ", fill=farey-%s!%d!black", name, 100-s.Shade)
	}
	if s.Kind != flat.Line && fill.A != style.Fill.A {
		w.WriteString(", fill opacity=" + opacity(fill.A))
	}
	if style.Width > 0 && stroke.A != style.Stroke.A {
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
	name := w.styles[s.Style]
	at := w.at(w.Of(s)[0].Add(flat.Pt(s.Text.Width*w.Styles[s.Style].Size/2, 0)))
	fill, halo := w.Colors(s)
	if halo.A > 0 {
		fmt.Fprintf(w, "\\fareyhalo{farey %s, text opacity=%s}{%s}{%s}{farey-%[1]s-halo}\n", name, num(float64(halo.A)/350), at, text)
	}
	options := "farey " + name
	if s.Fade > 0 {
		options += ", text opacity=" + opacity(fill.A)
	}
	fmt.Fprintf(w, "\\node[%s] at %s {%s};\n", options, at, text)
	return nil
}
