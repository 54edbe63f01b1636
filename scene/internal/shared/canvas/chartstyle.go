package canvas

import (
	"fmt"
	"image/color"
	"math"

	"farey/scene/shape"
)

// A chartPalette is the projection's colours, from a theme's second file.
type chartPalette struct {
	Gasket rgb
	Limit  rgb
	Levels []rgb // stops of a ramp
	Cells  []rgb // by mast; they differ in lightness, for a print in greys
}

// chartFamilies makes the styles of the projection.
var chartFamilies = map[string]family{
	"target": func(p *palette, _ variant) shape.Style {
		return shape.Style{Stroke: p.Ink.alpha(1), Width: 0.7, Size: 8}
	},
	"partition": func(p *palette, _ variant) shape.Style {
		return stroke(p.Ink.alpha(0.42), 0.3)
	},
	"spoke": func(p *palette, _ variant) shape.Style {
		return dashed(stroke(p.Ink.alpha(0.85), 0.35), 1.8, 1.8)
	},
	"gasket": func(p *palette, v variant) shape.Style { // gasket-1 is the paler one
		return fill(p.Gasket.toward(p.Paper, 0.38*float64(min(v.n, 1))).alpha(1))
	},
	"limit": func(p *palette, _ variant) shape.Style {
		return stroke(p.Limit.alpha(1), 1.3)
	},
	"limit-end": func(p *palette, _ variant) shape.Style {
		return shape.Style{Fill: p.Paper.alpha(1), Stroke: p.Limit.alpha(1), Width: 1.2, Size: 4}
	},
	"inset": func(p *palette, _ variant) shape.Style {
		return stroke(p.Grey.alpha(1), 0.4)
	},
	"level": func(p *palette, v variant) shape.Style {
		return fill(ramp(p.Levels, 1-math.Pow(0.68, float64(v.n)+float64(v.thirds)/3)).alpha(1))
	},
	"cell": func(p *palette, v variant) shape.Style {
		return fill(nth(p.Cells, v.n).alpha(1))
	},
	"tone": func(p *palette, v variant) shape.Style {
		return fill(ramp(p.Depths, float64(v.n)/Tones).alpha(1))
	},
	"trail": func(p *palette, _ variant) shape.Style {
		return fill(p.Grey.alpha(0.09))
	},
}

// Level returns the pen for a level of the divergence set, given in thirds.
func (c *Canvas) Level(thirds int) shape.Pen {
	if thirds%3 == 0 {
		return c.Nth("level", thirds/3)
	}
	return c.pen(penKey{"thirds", thirds}, func() shape.Style {
		return Style(c.Scene, fmt.Sprint("level-", thirds/3, "-", thirds%3))
	})
}

// Blend returns the opaque colour that lies a share of the way from one to another.
func Blend(from, to color.NRGBA, share float64) color.NRGBA {
	mix := func(a, b uint8) uint8 { return uint8(math.Round(float64(a) + share*(float64(b)-float64(a)))) }
	return color.NRGBA{mix(from.R, to.R), mix(from.G, to.G), mix(from.B, to.B), 0xFF}
}
