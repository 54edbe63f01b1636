package widget

import (
	"image/color"
	"strings"

	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/scene/shape"
)

// A Font is a face, a size and a colour. Text in it may have mathematics between
// dollar signs.
type Font struct {
	Face  typeset.Face
	Size  float64
	Color color.NRGBA
}

// Body is the font of controls.
func (u *UI) Body() Font { return Font{typeset.Sans, 14, u.Ink} }

// Small is the font of names and remarks.
func (u *UI) Small() Font { return Font{typeset.Sans, 13, u.Grey} }

// Heading is the font of titles.
func (u *UI) Heading() Font { return Font{typeset.Bold, 13.5, u.Ink} }

// In returns the font in another colour.
func (f Font) In(c color.NRGBA) Font {
	f.Color = c
	return f
}

// Width measures text.
func (f Font) Width(text string) float64 { return typeset.Set(text, f.Face).Width * f.Size }

// Leading is the distance between lines.
func (f Font) Leading() float64 { return float64(int(1.32*f.Size + 0.5)) }

// Text writes one line at the left of a box, and returns its width. What is too
// wide is set smaller, and at last loses its end.
func (u *UI) Text(f Font, box flat.Rect, text string) float64 {
	room := box.Size().X
	if width := f.Width(text); width > room {
		least := 0.85
		if strings.Contains(strings.ReplaceAll(text, `\$`, ""), "$") {
			least = 0.05
		}
		f.Size *= max(room/width, least)
		if room/width < least {
			text = string(f.head([]rune(text), room-f.Width("…"))) + "…"
		}
	}
	at := flat.Pt(box.Min.X, u.snapPoint(flat.Pt(0, box.Center().Y+0.32*f.Size)).Y)
	if l := u.layer().box; at.Y > l.Min.Y-f.Size && at.Y < l.Max.Y+f.Size {
		line := flat.Shape{Kind: flat.Text, Text: typeset.Set(text, f.Face)}
		u.add(line, shape.Style{Fill: f.Color, Size: f.Size}, at)
	}
	return f.Width(text)
}

// Centered writes one line in the middle of a box.
func (u *UI) Centered(f Font, box flat.Rect, text string) {
	box.Min.X += max(0, box.Size().X-f.Width(text)) / 2
	u.Text(f, box, text)
}

// head returns as much of some literal text as fits a width.
func (f Font) head(text []rune, width float64) []rune {
	for i, r := range text {
		width -= typeset.Advance(r, f.Face) * f.Size
		if width < 0 {
			return text[:i]
		}
	}
	return text
}

// Wrap breaks text into lines: at spaces outside mathematics, and within a word
// that is longer than a line, if possible after a mark between its numbers.
func (f Font) Wrap(text string, width float64) (lines []string) {
	line, word := "", ""
	for part := range strings.FieldsSeq(text) {
		word += part
		if (strings.Count(word, "$")-strings.Count(word, `\$`))%2 == 1 {
			word += " "
			continue
		}
		if line != "" && f.Width(line+" "+word) > width {
			lines = append(lines, line)
			line = ""
		}
		for !strings.Contains(word, "$") && f.Width(word) > width && width > 2*f.Size {
			head := string(f.head([]rune(word), width))
			if mark := strings.LastIndexAny(head, ":;,/"); mark >= 0 && 3*mark > len(head) {
				head = head[:mark+1]
			}
			lines = append(lines, head)
			word = word[len(head):]
		}
		line = strings.TrimSpace(line + " " + word)
		word = ""
	}
	line = strings.TrimSpace(line + " " + word)
	if line != "" {
		lines = append(lines, line)
	}
	return lines
}

// Paragraph writes wrapped text down a column.
func (u *UI) Paragraph(f Font, c *Column, text string) {
	for _, line := range f.Wrap(text, c.Width) {
		u.Text(f, c.Next(f.Leading()), line)
	}
}

// Height returns the height of a paragraph.
func (f Font) Height(text string, width float64) float64 {
	return f.Leading() * float64(len(f.Wrap(text, width)))
}
