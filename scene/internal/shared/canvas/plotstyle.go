package canvas

import (
	"image/color"

	"farey/scene/shape"
)

// curveHues tell the curves of a plot apart. Curve 1 has the ink's colour, and these follow.
var curveHues = []rgb{
	{0xAA, 0x33, 0x88, 0xFF},
	{0xCC, 0x33, 0x11, 0xFF},
	{0xD9, 0xA0, 0x18, 0xFF},
	{0x3B, 0x4C, 0xC0, 0xFF},
	{0x7A, 0x8F, 0x2A, 0xFF},
	{0x15, 0x9C, 0xB0, 0xFF},
	{0x8C, 0x61, 0x3C, 0xFF},
}

// plotFamilies makes the styles of plots.
var plotFamilies = map[string]family{
	"curve": func(p *palette, v variant) shape.Style { return stroke(p.curve(v.n).alpha(1), 0.85) },
	"grid":  func(p *palette, _ variant) shape.Style { return stroke(p.Ink.alpha(0.12), 0.3) },
}

func (p *palette) curve(n int) rgb {
	inGreys := len(p.Dashes) > 0
	onDark := p.Paper.G < 0x80
	switch {
	case n <= 1:
		return p.Ink
	case inGreys:
		return p.Ink.toward(p.Paper, 0.25*float64((n-1)%3))
	case onDark:
		return nth(curveHues, n-1).toward(p.Ink, 0.3)
	}
	return nth(curveHues, n-1)
}

// SignHues returns the theme's colours for numbers below and above zero.
func (c *Canvas) SignHues() (negative, positive color.NRGBA) {
	p := paletteOf(c.Scene)
	return p.Negative.alpha(1), p.Positive.alpha(1)
}
