package format

import (
	"bytes"
	"fmt"
	"html"
	"image/color"
	"strings"

	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/scene/shape"
)

type svg struct {
	bytes.Buffer
	Figure
	glyphs  map[*typeset.Glyph]int
	groups  map[string]int
	classes []string
}

// SVG returns the figure with a class for each style and a named group for each
// run of one layer. Glyphs are outlines, and each label keeps its text as a title.
func SVG(f Figure) ([]byte, error) {
	w := &svg{Figure: f, glyphs: map[*typeset.Glyph]int{}, groups: map[string]int{}}
	width, height := num(f.Size.X)+"pt", num(f.Size.Y)+"pt"
	if f.InPixels {
		width, height = num(float64(f.Pixels)), num(f.Size.Y*f.scale())
	}
	fmt.Fprintf(w, `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="%s" height="%s" viewBox="0 0 %s %s" stroke-linecap="round" stroke-linejoin="round">
<metadata><scene xmlns="urn:farey">%s</scene></metadata>
<title>%s</title>
`, width, height, num(f.Size.X), num(f.Size.Y), carried(f.Scene, "\n"), html.EscapeString(f.Title))
	w.definitions()
	if f.Paper.A > 0 {
		fmt.Fprintf(w, "<rect id=\"paper\" width=\"%s\" height=\"%s\" fill=\"%s\"/>\n", num(f.Size.X), num(f.Size.Y), hex(f.Paper))
	}
	for i := range f.Shapes {
		s := &f.Shapes[i]
		if i == 0 || s.Group != f.Shapes[i-1].Group {
			w.groups[s.Group]++
			fmt.Fprintf(w, "<g id=\"%s-%d\">\n", s.Group, w.groups[s.Group])
		}
		w.shape(s)
		if i == len(f.Shapes)-1 || s.Group != f.Shapes[i+1].Group {
			w.WriteString("</g>\n")
		}
	}
	w.WriteString("</svg>\n")
	return w.Bytes(), nil
}

func hex(c color.NRGBA) string { return fmt.Sprintf("#%02X%02X%02X", c.R, c.G, c.B) }

func paint(property string, c color.NRGBA) string {
	switch c.A {
	case 0:
		return property + ":none;"
	case 255:
		return property + ":" + hex(c) + ";"
	}
	return fmt.Sprintf("%s:%s;%[1]s-opacity:%[3]s;", property, hex(c), opacity(c.A))
}

// uses lists the styles that some shape has, each under a name of its own.
func uses(p *flat.Picture) (names []string) {
	names, taken := make([]string, len(p.Styles)), map[string]int{}
	for i := range p.Shapes {
		if style := p.Shapes[i].Style; names[style] == "" {
			name := p.Styles[style].Name
			if taken[name]++; taken[name] > 1 {
				name += fmt.Sprint("-v", taken[name])
			}
			names[style] = name
		}
	}
	return names
}

func (w *svg) definitions() {
	w.WriteString("<defs>\n<style>\n")
	w.classes = uses(w.Picture)
	for i, name := range w.classes {
		if name != "" {
			fmt.Fprintf(w, ".%s{%s}\n", name, css(w.Styles[i]))
		}
	}
	w.WriteString("</style>\n")
	for _, s := range w.Shapes {
		if s.Kind != flat.Text {
			continue
		}
		for _, g := range s.Text.Glyphs {
			if _, known := w.glyphs[g.Glyph]; !known && len(g.Outline) > 0 {
				w.glyphs[g.Glyph] = len(w.glyphs)
				fmt.Fprintf(w, "<path id=\"glyph%d\" d=\"%s\"/>\n", w.glyphs[g.Glyph], outline(g.Glyph))
			}
		}
	}
	w.WriteString("</defs>\n")
}

func css(style shape.Style) string {
	if style.Width == 0 {
		return paint("fill", style.Fill) + "stroke:none"
	}
	rules := paint("fill", style.Fill) + paint("stroke", style.Stroke) + "stroke-width:" + num(style.Width)
	if style.Gap > 0 {
		rules += ";stroke-dasharray:" + num(style.Dash) + " " + num(style.Gap)
	}
	return rules
}

// outline returns a glyph's path at a size of 10.
func outline(g *typeset.Glyph) string {
	var path strings.Builder
	for i, s := range g.Outline {
		if s.Op == 'M' && i > 0 {
			path.WriteByte('Z')
		}
		path.WriteByte(s.Op)
		for _, p := range s.Used() {
			path.WriteString(num(10*p[0]) + " " + num(10*p[1]) + " ")
		}
	}
	return path.String() + "Z"
}

func (w *svg) shape(s *flat.Shape) {
	style, points := w.Styles[s.Style], w.Of(s)
	fill, stroke := w.Colors(s)
	changes := ""
	if s.Kind != flat.Line && fill != style.Fill {
		changes += paint("fill", fill)
	}
	if style.Width > 0 && (stroke != style.Stroke || s.Kind == flat.Text) {
		if s.Kind == flat.Text { // its halo is drawn apart, under all its glyphs
			stroke.A = 0
		}
		changes += paint("stroke", stroke)
	}
	attributes := `class="` + w.classes[s.Style] + `"`
	if changes != "" {
		attributes += ` style="` + changes + `"`
	}
	switch s.Kind {
	case flat.Text:
		w.text(s, attributes)
	case flat.Dot:
		fmt.Fprintf(w, "<circle %s cx=\"%s\" cy=\"%s\" r=\"%s\"/>\n", attributes, num(points[0].X), num(points[0].Y), num(style.Size/2))
	default:
		path, op := append(w.AvailableBuffer(), "<path "+attributes+` d="`...), byte('M')
		for _, p := range points {
			path, op = number(append(number(append(path, op), p.X, 3), ' '), p.Y, 3), 'L'
		}
		if s.Kind == flat.Polygon {
			path = append(path, 'Z')
		}
		w.Write(append(path, "\"/>\n"...))
	}
}

func (w *svg) text(s *flat.Shape, attributes string) {
	size, at, words := w.Styles[s.Style].Size, w.Of(s)[0], html.EscapeString(s.Text.String())
	glyphs := func() {
		for _, g := range s.Text.Glyphs {
			if id, inked := w.glyphs[g.Glyph]; inked {
				fmt.Fprintf(w, `<use xlink:href="#glyph%d" transform="translate(%s %s) scale(%s)"/>`, id, num(at.X+g.X*size), num(at.Y+g.Y*size), num(g.Size*size/10))
			}
		}
	}
	fmt.Fprintf(w, `<g %s aria-label="%s"><title>%[2]s</title>`, attributes, words)
	if _, halo := w.Colors(s); halo.A > 0 {
		fmt.Fprintf(w, `<g style="fill:%s;stroke:%[1]s;opacity:%s">`, hex(halo), opacity(halo.A))
		glyphs()
		w.WriteString("</g>")
	}
	glyphs()
	w.WriteString("</g>\n")
}
