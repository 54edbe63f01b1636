package widget

import (
	"bytes"
	"image"
	"slices"
	"strings"
	"testing"

	"farey/render/internal/flat"
)

func TestOnlyChangedLayersArePainted(t *testing.T) {
	text := "one"
	d := newDesk(func(u *UI) {
		u.Layer("upper", upper, u.Panel)
		u.Text(u.Body(), upper, text)
	})
	d.frame()
	want(t, "areas while nothing changes", len(d.Changed), 0)
	want(t, "a frame is asked for", d.WakeTime().IsZero(), true)

	text = "two"
	d.frame()
	want(t, "the area", slices.Equal(d.Changed, []image.Rectangle{image.Rect(10, 10, 210, 38)}), true)
	patched := slices.Clone(d.Pixels.Pix)
	d.Pixels = nil
	d.frame()
	want(t, "it is the picture that is painted afresh", bytes.Equal(patched, d.Pixels.Pix), true)
}

func TestCardStaysInTheWindow(t *testing.T) {
	var box flat.Rect
	d := newDesk(func(u *UI) { box = u.Card("card", flat.Box(250, -40, 120, 80), u.Rule) })
	window := flat.Rect{Max: d.Size}
	want(t, "inside", window.Contains(box.Min) && window.Contains(box.Max), true)
	want(t, "size", box.Size(), flat.Pt(120, 80))
}

func TestWrapKeepsAllTextAndBreaksNoFormula(t *testing.T) {
	const text = "The yard $A + B + C$ of 123456789012345678901234567890123456789 steps"
	font := newDesk(func(*UI) {}).Body()
	bare := func(s string) string { return strings.ReplaceAll(s, " ", "") }
	for width := 90.0; width < 600; width += 17 {
		lines := font.Wrap(text, width)
		want(t, "the text", bare(strings.Join(lines, "")), bare(text))
		for _, line := range lines {
			if font.Width(line) > width+0.01 || strings.Count(line, "$")%2 == 1 {
				t.Errorf("at a width of %v there is the line %q", width, line)
			}
		}
	}
}

func TestCutsAndPartsFillTheirBox(t *testing.T) {
	box := flat.Box(0, 0, 100, 60)
	want(t, "left", CutLeft(&box, 10), flat.Box(0, 0, 10, 60))
	want(t, "top", CutTop(&box, 5), flat.Box(10, 0, 90, 5))
	want(t, "right", CutRight(&box, 20), flat.Box(80, 5, 20, 55))
	want(t, "bottom", CutBottom(&box, 15), flat.Box(10, 45, 70, 15))
	want(t, "the last of three parts", Part(box, 2, 3, 5), flat.Box(60, 5, 20, 40))
}
