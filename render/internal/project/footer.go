package project

import (
	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/scene/shape"
)

// The layout of a footer, in points.
const (
	footerLine = 12.0
	swatch     = 7.0
	keyGap     = 10.0
)

// Footer fills a picture with a model's captions and legend, centred in a width.
// Its height is zero if there are none.
func Footer(out *flat.Picture, m *shape.Model, width float64) {
	out.Reset(flat.Pt(width, 0), m.Paper.Fill)
	for _, caption := range m.Captions {
		footerRow(out, m, []shape.Key{{Text: caption}}, 9.0/8)
	}
	legendRows(out, m, m.Legend)
}

// legendRows fills the last row first, so that no short key is left alone there.
func legendRows(out *flat.Picture, m *shape.Model, keys []shape.Key) {
	if len(keys) == 0 {
		return
	}
	first := len(keys) - 1
	for first > 0 && rowWidth(m, keys[first-1:], 1) <= out.Size.X {
		first--
	}
	legendRows(out, m, keys[:first])
	footerRow(out, m, keys[first:], 1)
}

func swatchesWidth(key shape.Key) float64 {
	switch {
	case len(key.Pens) == 0:
		return 0
	case key.Kind == shape.Line:
		return 2*swatch + 3
	}
	return swatch*float64(len(key.Pens)) + 3
}

func rowWidth(m *shape.Model, keys []shape.Key, scale float64) float64 {
	width := -keyGap
	for _, key := range keys {
		width += swatchesWidth(key) + typeset.Set(key.Text, typeset.Serif).Width*m.Text.Size*scale + keyGap
	}
	return width
}

// footerRow adds one line, in smaller type if it would not fit.
func footerRow(out *flat.Picture, m *shape.Model, keys []shape.Key, scale float64) {
	fixed := rowWidth(m, keys, 0)
	scale *= min(1, max(out.Size.X-2-fixed, 1)/(rowWidth(m, keys, scale)-fixed))
	text := m.Text
	text.Size *= scale
	x, y := (out.Size.X-rowWidth(m, keys, scale))/2, out.Size.Y+footerLine/2
	out.Size.Y += footerLine
	add := func(kind flat.Kind, style shape.Style, points ...flat.Point) {
		out.Add(flat.Shape{Kind: kind, Style: out.Use(style), Source: -1, Group: "legend"}, points...)
	}
	for _, key := range keys {
		for i, pen := range key.Pens {
			box := flat.Box(x+swatch*float64(i), y-swatch/2, swatch, swatch)
			switch corners := box.Corners(); key.Kind {
			case shape.Face:
				add(flat.Polygon, m.Styles[pen], corners[:]...)
				add(flat.Polygon, shape.Style{Name: "swatch", Stroke: m.Text.Fill, Width: 0.15}, corners[:]...)
			case shape.Dot:
				add(flat.Dot, m.Styles[pen], box.Center())
			default:
				add(flat.Line, m.Styles[pen], flat.Pt(x, y), flat.Pt(x+2*swatch, y))
			}
		}
		line := typeset.Set(key.Text, typeset.Serif)
		x += swatchesWidth(key)
		out.Add(flat.Shape{Kind: flat.Text, Style: out.Use(text), Bare: true, Source: -1, Group: "legend", Text: line}, flat.Pt(x, y+0.3*text.Size))
		x += line.Width*text.Size + keyGap
	}
}
