package flatten

import "image/color"

// A mixture is colours laid from the top down: their sum so far, and the share that they cover.
type mixture struct {
	rgb   [3]float64
	cover float64
}

// with adds a share of a colour, whatever its alpha.
func (p mixture) with(c color.NRGBA, share float64) mixture {
	p.rgb[0] += share * float64(c.R)
	p.rgb[1] += share * float64(c.G)
	p.rgb[2] += share * float64(c.B)
	p.cover += share
	return p
}

// under lays a colour beneath what is there.
func (p mixture) under(c color.NRGBA) mixture { return p.with(c, (1-p.cover)*float64(c.A)/255) }

// mean returns the opaque colour that the shares make together.
func (p mixture) mean() color.NRGBA {
	channel := func(k int) uint8 { return uint8(p.rgb[k]/p.cover + 0.5) }
	return color.NRGBA{channel(0), channel(1), channel(2), 255}
}

// opaque reports whether nothing further down could change the colour.
func (p mixture) opaque() bool { return p.cover > 0.998 }

// on returns the colour that the mixture has on an opaque ground.
func (p mixture) on(ground color.NRGBA) color.NRGBA { return p.under(ground).mean() }

func blend(c, ground color.NRGBA) color.NRGBA { return mixture{}.under(c).on(ground) }

// distance returns the greatest difference in a channel.
func distance(a, b color.NRGBA) int {
	r, g, blue := int(a.R)-int(b.R), int(a.G)-int(b.G), int(a.B)-int(b.B)
	return max(r, -r, g, -g, blue, -blue)
}
