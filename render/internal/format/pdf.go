package format

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"image/color"
	"maps"
	"slices"
	"unicode/utf16"

	"farey/render/internal/flat"
	"farey/render/internal/typeset"
)

// PDF returns the figure as one page of vectors, with its fonts embedded.
func PDF(f Figure) ([]byte, error) {
	page := &pdfPage{Figure: f, alphas: map[[2]uint8]bool{}, codes: map[*typeset.Glyph]int{}}
	page.draw()

	var file pdfFile
	file.WriteString("%PDF-1.5\n%\xe2\xe3\xcf\xd3\n")
	info := file.object("<</FareyScene(%s)/Creator(farey)/Title<FEFF%s>>>", carried(f.Scene, ""), utf16Hex(f.Title))
	fonts, states := "", ""
	for i := 0; i < len(page.glyphs); i += fontSize {
		fonts += fmt.Sprintf("/F%d %d 0 R", i/fontSize, file.font(page.glyphs[i:min(i+fontSize, len(page.glyphs))]))
	}
	for _, a := range slices.SortedFunc(maps.Keys(page.alphas), func(a, b [2]uint8) int { return bytes.Compare(a[:], b[:]) }) {
		states += fmt.Sprintf("/G%d_%d<</ca %s/CA %s>>", a[0], a[1], opacity(a[0]), opacity(a[1]))
	}
	content := file.stream("", page.content)
	leaf := file.object("<</Type/Page/Parent %d 0 R/MediaBox[0 0 %s %s]/Contents %d 0 R/Resources<</Font<<%s>>/ExtGState<<%s>>>>>>",
		content+2, num(f.Size.X), num(f.Size.Y), content, fonts, states)
	root := file.object("<</Type/Catalog/Pages %d 0 R>>", file.object("<</Type/Pages/Kids[%d 0 R]/Count 1>>", leaf))

	start := file.Len()
	fmt.Fprintf(&file, "xref\n0 %d\n0000000000 65535 f \n", len(file.offsets)+1)
	for _, offset := range file.offsets {
		fmt.Fprintf(&file, "%010d 00000 n \n", offset)
	}
	fmt.Fprintf(&file, "trailer\n<</Size %d/Root %d 0 R/Info %d 0 R>>\nstartxref\n%d\n%%%%EOF\n", len(file.offsets)+1, root, info, start)
	return file.Bytes(), nil
}

func utf16Hex(text string) (digits string) {
	for _, unit := range utf16.Encode([]rune(text)) {
		digits += fmt.Sprintf("%04X", unit)
	}
	return digits
}

type pdfFile struct {
	bytes.Buffer
	offsets  []int
	deflater *zlib.Writer
}

// object writes the next object and returns its number.
func (f *pdfFile) object(format string, args ...any) int {
	f.offsets = append(f.offsets, f.Len())
	fmt.Fprintf(f, "%d 0 obj\n%s\nendobj\n", len(f.offsets), fmt.Sprintf(format, args...))
	return len(f.offsets)
}

func (f *pdfFile) stream(entries string, data []byte) int {
	var packed bytes.Buffer
	if f.deflater == nil {
		f.deflater = zlib.NewWriter(nil)
	}
	f.deflater.Reset(&packed)
	f.deflater.Write(data) // a buffer takes all
	f.deflater.Close()
	return f.object("<<%s/Filter/FlateDecode/Length %d>>\nstream\n%s\nendstream", entries, packed.Len(), packed.Bytes())
}

// A pdfPage writes the content stream, and each part of the graphics state only
// when it changes.
type pdfPage struct {
	Figure
	content      []byte
	fill, stroke color.NRGBA
	line         [3]float64
	alphas       map[[2]uint8]bool
	codes        map[*typeset.Glyph]int
	glyphs       []*typeset.Glyph
}

// op writes an operator after its operands.
func (p *pdfPage) op(name string, operands ...float64) {
	for _, x := range operands {
		p.content = append(number(p.content, x, 3), ' ')
	}
	p.content = append(append(p.content, name...), '\n')
}

func (p *pdfPage) draw() {
	p.fill, p.stroke = color.NRGBA{A: 255}, color.NRGBA{A: 255}
	p.op("cm 1 J 1 j", 1, 0, 0, -1, 0, p.Size.Y)
	if p.Paper.A > 0 {
		p.colors(p.Paper, color.NRGBA{})
		p.op("re f", 0, 0, p.Size.X, p.Size.Y)
	}
	for i := range p.Shapes {
		p.shape(&p.Shapes[i])
	}
}

// colors sets those of the two that are not transparent.
func (p *pdfPage) colors(fill, stroke color.NRGBA) {
	before := [2]uint8{p.fill.A, p.stroke.A}
	set := func(current *color.NRGBA, c color.NRGBA, op string) {
		if c.A == 0 {
			return
		}
		if c.R != current.R || c.G != current.G || c.B != current.B {
			p.op(op, float64(c.R)/255, float64(c.G)/255, float64(c.B)/255)
		}
		*current = c
	}
	set(&p.fill, fill, "rg")
	set(&p.stroke, stroke, "RG")
	if alphas := [2]uint8{p.fill.A, p.stroke.A}; alphas != before {
		p.alphas[alphas] = true
		p.content = fmt.Appendf(p.content, "/G%d_%d gs\n", alphas[0], alphas[1])
	}
}

func (p *pdfPage) shape(s *flat.Shape) {
	style, points := &p.Styles[s.Style], p.Of(s)
	fill, stroke := p.Colors(s)
	if line := [3]float64{style.Width, style.Dash, style.Gap}; stroke.A > 0 && line != p.line {
		if p.op("w [", style.Width); style.Gap > 0 {
			p.op("", style.Dash, style.Gap)
		}
		p.op("] 0 d")
		p.line = line
	}
	p.colors(fill, stroke)
	switch s.Kind {
	case flat.Text:
		if stroke.A > 0 { // the halo is no part of the text
			p.op("/Span<</ActualText()>>BDC")
			p.text(s, 1)
			p.op("EMC")
		}
		p.text(s, 0)
		return
	case flat.Dot:
		p.circle(points[0], style.Size/2)
	default:
		p.op("m", points[0].X, points[0].Y)
		for _, at := range points[1:] {
			p.op("l", at.X, at.Y)
		}
	}
	switch {
	case s.Kind == flat.Line:
		p.op("S")
	case stroke.A == 0 && fill.A == 0:
		p.op("n")
	case stroke.A == 0:
		p.op("f")
	case fill.A == 0:
		p.op("s")
	default:
		p.op("b")
	}
}

func (p *pdfPage) circle(c flat.Point, r float64) {
	const handle = 0.5523 // of a cubic quarter circle
	p.op("m", c.X+r, c.Y)
	for u, i := flat.Pt(r, 0), 0; i < 4; i++ {
		v := flat.Pt(-u.Y, u.X)
		a, b := c.Add(u).Add(v.Mul(handle)), c.Add(v).Add(u.Mul(handle))
		p.op("c", a.X, a.Y, b.X, b.Y, c.X+v.X, c.Y+v.Y)
		u = v
	}
}

func (p *pdfPage) text(s *flat.Shape, mode float64) {
	size, at := p.Styles[s.Style].Size, p.Of(s)[0]
	p.op("BT")
	p.op("Tr", mode)
	for _, g := range s.Text.Glyphs {
		code, known := p.codes[g.Glyph]
		if !known {
			code, p.codes[g.Glyph], p.glyphs = len(p.glyphs), len(p.glyphs), append(p.glyphs, g.Glyph)
		}
		p.op("Tm", 1, 0, 0, -1, at.X+g.X*size, at.Y+g.Y*size)
		p.content = fmt.Appendf(p.content, "/F%d %s Tf<%02X>Tj\n", code/fontSize, num(g.Size*size), code%fontSize+1)
	}
	p.op("ET")
}
