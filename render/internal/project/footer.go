package project

import (
	"strings"

	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/scene/shape"
)

// The layout of a footer, in points.
const (
	swatch    = 7.0
	swatchGap = 3.0
	keyGap    = 10.0
	leading   = 2.6 // between rows
)

// excerptScale is the size of the line that says what a picture leaves out, as a
// share of a caption's.
const excerptScale = 7.0 / 8

// Footer fills a picture with a model's captions and legend, centred in a width.
// Its height is zero if there are none.
func Footer(out *flat.Picture, m *shape.Model, width float64) {
	out.Reset(flat.Pt(width, 0), m.Paper.Fill)
	f := footer{out, m, m.Text}
	for _, caption := range m.Captions {
		f.paragraph(shape.Key{Text: caption})
	}
	f.legend(m.Legend)
}

// FigureFooter is Footer, with the model's excerpt in small type at the end.
func FigureFooter(out *flat.Picture, m *shape.Model, width float64) {
	Footer(out, m, width)
	if m.Excerpt != "" {
		f := footer{out, m, m.Text}
		f.text.Name += "-small"
		f.text.Size *= excerptScale
		f.paragraph(shape.Key{Text: m.Excerpt})
	}
}

// A footer adds rows at the bottom of a picture.
type footer struct {
	out   *flat.Picture
	model *shape.Model
	text  shape.Style
}

func (f footer) room() float64 { return f.out.Size.X - 2 }

// legend fills the last row first, so that no short key is left alone there.
func (f footer) legend(keys []shape.Key) {
	if len(keys) == 0 {
		return
	}
	first := len(keys) - 1
	for first > 0 && f.width(keys[first-1:]...) <= f.room() {
		first--
	}
	f.legend(keys[:first])
	if first == len(keys)-1 {
		f.paragraph(keys[first])
	} else {
		f.row(keys[first:]...)
	}
}

// paragraph adds one key or caption, in as few rows as hold it, and those about
// equally long.
func (f footer) paragraph(key shape.Key) {
	rows := f.wrap(key, f.room())
	for room := 0.92 * f.room(); len(rows) > 1 && room > f.room()/2; room *= 0.92 {
		narrower := f.wrap(key, room)
		if len(narrower) > len(rows) {
			break
		}
		rows = narrower
	}
	for _, row := range rows {
		f.row(row)
	}
}

// wrap breaks a key's text into rows. The first has the swatches.
func (f footer) wrap(key shape.Key, room float64) (rows []shape.Key) {
	if f.width(key) <= room {
		return []shape.Key{key}
	}
	row := shape.Key{Kind: key.Kind, Pens: key.Pens}
	for _, word := range splitWords(key.Text) {
		longer := row
		longer.Text += word
		if row.Text != "" && f.width(longer) > room {
			rows = append(rows, row)
			longer = shape.Key{Text: strings.TrimLeft(word, " ")}
		}
		row = longer
	}
	return append(rows, row)
}

// splitWords cuts a text before each run of spaces that is outside mathematics.
func splitWords(text string) (words []string) {
	start, inMaths := 0, false
	for i := 0; i < len(text); i++ {
		switch {
		case text[i] == '\\':
			i++ // what follows is not a delimiter
		case text[i] == '$':
			inMaths = !inMaths
		case text[i] == ' ' && !inMaths && i > 0 && text[i-1] != ' ':
			words = append(words, text[start:i])
			start = i
		}
	}
	return append(words, text[start:])
}

func swatchesWidth(key shape.Key) float64 {
	switch {
	case len(key.Pens) == 0:
		return 0
	case key.Kind == shape.Line:
		return 2*swatch + swatchGap
	}
	return swatch*float64(len(key.Pens)) + swatchGap
}

func (f footer) width(keys ...shape.Key) float64 {
	width := -keyGap
	for _, key := range keys {
		width += swatchesWidth(key) + typeset.Set(key.Text, typeset.Serif).Width*f.text.Size + keyGap
	}
	return width
}

// row adds one line, as high as its tallest formula. A formula that cannot be broken
// and would not fit is set smaller.
func (f footer) row(keys ...shape.Key) {
	if excess := f.width(keys...) - f.room(); excess > 0 {
		lettered := f.width(keys...) - swatchesWidth(keys[0])
		f.text.Size *= max(lettered-excess, 1) / lettered
	}
	height, depth := 0.8, 0.3 // in ems
	for _, key := range keys {
		line := typeset.Set(key.Text, typeset.Serif)
		height, depth = max(height, line.Height), max(depth, line.Depth)
	}
	at := flat.Pt((f.out.Size.X-f.width(keys...))/2, f.out.Size.Y+leading/2+height*f.text.Size)
	f.out.Size.Y += (height+depth)*f.text.Size + leading
	for _, key := range keys {
		f.swatches(key, flat.Pt(at.X, at.Y-0.3*f.text.Size))
		text := flat.Shape{Kind: flat.Text, Style: f.out.Use(f.text), Bare: true, Source: -1, Group: "legend"}
		text.Text = typeset.Set(key.Text, typeset.Serif)
		f.out.Add(text, flat.Pt(at.X+swatchesWidth(key), at.Y))
		at.X += f.width(key) + keyGap
	}
}

// swatches draws a key's samples, from the middle of their left end.
func (f footer) swatches(key shape.Key, left flat.Point) {
	add := func(kind flat.Primitive, style shape.Style, points ...flat.Point) {
		f.out.Add(flat.Shape{Kind: kind, Style: f.out.Use(style), Source: -1, Group: "legend"}, points...)
	}
	for i, pen := range key.Pens {
		box, style := flat.Box(left.X+swatch*float64(i), left.Y-swatch/2, swatch, swatch), f.model.Styles[pen]
		switch key.Kind {
		case shape.Face:
			corners := box.Corners()
			add(flat.Polygon, style, corners[:]...)
			add(flat.Polygon, shape.Style{Name: "swatch", Stroke: f.text.Fill, Width: 0.15}, corners[:]...)
		case shape.Dot:
			add(flat.Dot, style, box.Center())
		default:
			add(flat.Line, style, left, left.Add(flat.Pt(2*swatch, 0)))
		}
	}
}
