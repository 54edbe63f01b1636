package teach

import (
	"fmt"
	"image/color"
	"slices"

	"farey/render/internal/app/pane"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
)

// Sizes in a legend, in pixels.
const (
	legendRowHeight = 21.0
	swatchSide      = 11.0
	lineLength      = 13.0
	sampleGap       = 4.0 // between the samples and their text
	pieceGap        = 5.0
	chipPadding     = 3.0
	// helpWidth is the room after a chip, where its question mark comes.
	helpWidth = 12.0
)

func (p piece) samplesWidth() float64 {
	switch {
	case len(p.samples) == 0:
		return 0
	case p.kind == shape.Line && len(p.samples) == 1:
		return lineLength + sampleGap - 1
	case p.kind == shape.Line:
		return 1.5*lineLength + sampleGap
	}
	return swatchSide*float64(len(p.samples)) + sampleGap
}

func (c chip) width(font widget.Font) float64 {
	width := 2*chipPadding - pieceGap + helpWidth
	for _, p := range c.pieces {
		width += p.samplesWidth() + font.Width(p.text) + pieceGap
	}
	return width
}

// broken cuts a chip whose text is too long for a row into several.
func (c chip) broken(font widget.Font, room float64) []chip {
	if c.width(font) <= room || len(c.pieces) > 1 {
		return []chip{c}
	}
	var chips []chip
	first := c.pieces[0]
	for _, line := range font.Wrap(first.text, room-c.width(font)+font.Width(first.text)) {
		c.pieces = []piece{{first.kind, first.samples, line}}
		chips = append(chips, c)
		first.samples = nil
	}
	return chips
}

func rowWidth(row []chip, font widget.Font) (width float64) {
	for _, c := range row {
		width += c.width(font)
	}
	return width
}

// legendRows sets chips in as few rows as hold them, and those about equally long.
func legendRows(chips []chip, font widget.Font, room float64) [][]chip {
	fill := func(length float64) (rows [][]chip) {
		for _, whole := range chips {
			for _, c := range whole.broken(font, room) {
				if last := len(rows) - 1; last < 0 || rowWidth(rows[last], font)+c.width(font) > length {
					rows = append(rows, nil)
				}
				rows[len(rows)-1] = append(rows[len(rows)-1], c)
			}
		}
		return rows
	}
	rows := fill(room)
	for length := 0.9 * room; len(rows) > 1 && length > room/2 && len(fill(length)) == len(rows); length *= 0.9 {
		rows = fill(length)
	}
	return rows
}

// drawLegend names what a pane shows, under it, if there is room. A click on a main layer
// switches it, and every entry leads to the glossary.
func (t Teacher) drawLegend(p *pane.Pane, foot *flat.Rect) {
	const smallerType = 12
	switchable := slices.Contains(p.Kind.Layers, scene.Legend)
	if switchable && !p.Subject.Shows(t.Doc.Scene(), p.View, scene.Legend) {
		return
	}
	u, chips := t.UI, t.chips(p)
	font, room := u.Small(), foot.Size().X-2
	rows := legendRows(chips, font, room)
	if smaller := (widget.Font{Face: font.Face, Size: smallerType, Color: font.Color}); len(rows) > 1 {
		if fewer := legendRows(chips, smaller, room); len(fewer) < len(rows) {
			font, rows = smaller, fewer
		}
	}
	height := legendRowHeight * float64(len(rows))
	if height > foot.Size().Y/4 {
		return
	}
	box := widget.CutBottom(foot, height)
	u.Layer(p.ID+" parts", box, u.Paper)
	for i, row := range rows {
		line := widget.CutTop(&box, legendRowHeight)
		line.Min.X = line.Center().X - (rowWidth(row, font)-helpWidth)/2
		line.Min.X = min(line.Min.X, box.Max.X-rowWidth(row, font))
		for k, c := range row {
			name := "legend " + string(c.layer)
			if c.layer == "" || len(c.pieces[0].samples) == 0 && len(c.pieces) == 1 {
				name = fmt.Sprint("legend ", i, " ", k)
			}
			t.drawChip(name, c, font, widget.CutLeft(&line, c.width(font)))
		}
	}
}

func (t Teacher) drawChip(name string, c chip, font widget.Font, box flat.Rect) {
	u := t.UI
	over := u.Over(box)
	help := widget.CutRight(&box, helpWidth)
	touch := u.Touch(name, box)
	asked := u.Touch(name+"?", help)
	if over {
		u.Fill(u.Hover, widget.Pad(flat.Rect{Min: box.Min, Max: help.Max}, 0, 1), 4)
		u.Centered(u.Heading().In(u.Accent), help.Move(flat.Pt(-1.5, 0)), "?")
		u.Cursor = widget.Hand
		u.Hint(box, c.hint(asked.Over))
		t.NextHover.Kinds = c.kinds
	}
	switch {
	case asked.Clicked || touch.Clicked && (touch.Second || c.layer == ""):
		t.explain(c.term.name)
	case touch.Clicked:
		t.Doc.Set(t.Doc.Scene().With(c.layer, c.off))
	}
	if c.off {
		font = font.In(widget.Mix(u.Paper, u.Grey, 0.55))
	}
	box.Min.X += chipPadding
	for _, p := range c.pieces {
		t.drawSamples(p, widget.CutLeft(&box, p.samplesWidth()), c.off)
		box.Min.X += u.Text(font, flat.Rect{Min: box.Min, Max: help.Max}, p.text) + pieceGap
	}
}

func (c chip) hint(onHelp bool) string {
	switch {
	case onHelp || c.layer == "":
		return c.term.text[0] + " Click for the glossary."
	case c.off:
		return c.term.text[0] + " Click to show this."
	}
	return c.term.text[0] + " Click to hide this."
}

// drawSamples draws those of a piece. Of a layer that is off, only their outlines are left.
func (t Teacher) drawSamples(p piece, box flat.Rect, off bool) {
	u := t.UI
	box.Max.X -= sampleGap
	for i, style := range p.samples {
		part := widget.Part(box, i, len(p.samples), 0)
		middle := part.Center()
		square := flat.Box(middle.X-swatchSide/2, middle.Y-swatchSide/2, swatchSide, swatchSide)
		switch {
		case off && p.kind == shape.Line:
			t.drawLine(shape.Style{Stroke: u.Rule, Width: 1}, part)
		case off:
			u.Framed(u.Paper, u.Rule, square, 2)
		case p.kind == shape.Line:
			t.drawLine(style, part)
		case p.kind == shape.Dot:
			u.Disc(style.Stroke, middle, min(1.4*(style.Size+style.Width), swatchSide))
			u.Disc(style.Fill, middle, min(1.4*(style.Size-style.Width), swatchSide-2))
		default:
			paint := widget.Mix(style.Fill, style.Shadow, 0.4*style.Shading) // as a face looks half in the light
			paint = widget.Mix(u.Paper, paint, max(float64(style.Fill.A)/255, 0.2))
			u.Framed(paint, widget.Mix(paint, color.NRGBA{A: 255}, 0.22), square, 2)
		}
	}
}

func (t Teacher) drawLine(style shape.Style, box flat.Rect) {
	dash, gap := box.Size().X, 0.0
	if style.Gap > 0 {
		dash, gap = max(style.Dash, 1), max(style.Gap, 4)
	}
	ink := widget.Mix(t.UI.Paper, style.Stroke, max(float64(style.Stroke.A)/255, 0.6))
	width, y := min(max(1.5*style.Width, 1), 2.4), box.Center().Y
	for x := box.Min.X + 1; x < box.Max.X-1; x += dash + gap {
		t.UI.Stroke(ink, width, flat.Pt(x, y), flat.Pt(min(x+dash, box.Max.X-1), y))
	}
}
