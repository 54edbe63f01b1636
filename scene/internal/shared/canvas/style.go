package canvas

import (
	"fmt"
	"image/color"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"farey/scene"
	"farey/scene/shape"
)

// A variant is the numbers in a style's name: the mast of "mast-2", or the level
// and its thirds in "level-3-1".
type variant struct{ n, thirds int }

// Tones is the number of steps along the ramp of "depth" styles.
const Tones = 24

// A family makes the styles that share a name.
type family func(p *palette, v variant) shape.Style

// families holds every kind of style.
var families = merged(solidFamilies, handFamilies, chartFamilies, plotFamilies, kleinFamilies)

func merged(tables ...map[string]family) map[string]family {
	all := map[string]family{}
	for _, table := range tables {
		maps.Copy(all, table)
	}
	return all
}

// solidFamilies makes the styles that views share. Faces are opaque here; a view fades them.
var solidFamilies = map[string]family{
	"paper": func(p *palette, _ variant) shape.Style { return fill(p.Paper.alpha(1)) },
	"lit": func(p *palette, _ variant) shape.Style {
		return shape.Style{Fill: p.Lit.alpha(0.4), Stroke: p.Lit.alpha(0.9), Width: 1.2}
	},

	"label": func(p *palette, v variant) shape.Style {
		if v.n == 0 {
			return p.text(p.Ink, 10)
		}
		return p.text(p.mast(v.n).toward(p.Ink, 0.3), 10)
	},
	"length":  func(p *palette, v variant) shape.Style { return p.text(p.mast(v.n).toward(p.Ink, 0.22), 9) },
	"caption": func(p *palette, _ variant) shape.Style { return p.text(p.Ink, 8) },
	"entry":   func(p *palette, _ variant) shape.Style { return p.text(p.Ink, 9) },
	"minor":   func(p *palette, _ variant) shape.Style { return p.text(p.Grey, 9) },

	"mast": func(p *palette, v variant) shape.Style {
		s := stroke(p.mast(v.n).alpha(1), 1.7)
		if len(p.Dashes) == 0 {
			return s
		}
		pattern := nth(p.Dashes, v.n)
		return dashed(s, pattern[0], pattern[1])
	},
	"nose": func(p *palette, v variant) shape.Style { return dashed(stroke(p.mast(v.n).alpha(1), 1.2), 1.6, 2.4) },
	"yard-band": func(p *palette, _ variant) shape.Style {
		return stroke(p.Grey.toward(p.Paper, 0.25).alpha(1), 1.2)
	},
	"outline": func(p *palette, _ variant) shape.Style { return stroke(p.Ink.alpha(1), 0.85) },
	"edge":    func(p *palette, _ variant) shape.Style { return stroke(p.Ink.alpha(0.72), 0.4) },
	"inner":   func(p *palette, _ variant) shape.Style { return stroke(p.Ink.alpha(0.36), 0.28) },
	"flush":   func(p *palette, _ variant) shape.Style { return dashed(stroke(p.Ink.alpha(1), 0.5), 2.4, 2.2) },
	"ray":     func(p *palette, _ variant) shape.Style { return stroke(p.Ink.alpha(1), 0.75) },
	"basis":   func(p *palette, _ variant) shape.Style { return stroke(p.Grey.alpha(0.8), 0.35) },
	"axis":    func(p *palette, _ variant) shape.Style { return stroke(p.Grey.alpha(1), 0.5) },

	"vertex":   func(p *palette, v variant) shape.Style { return dot(p.mast(v.n), p.Paper, 0.5, 4.8) },
	"stop":     func(p *palette, v variant) shape.Style { return dot(p.Paper, p.mast(v.n), 0.7, 2.6) },
	"point":    func(p *palette, _ variant) shape.Style { return dot(p.Ink, p.Paper, 0.5, 4.2) },
	"rational": func(p *palette, _ variant) shape.Style { return shape.Style{Fill: p.Ink.alpha(1), Size: 2.4} },
	"lattice":  func(p *palette, _ variant) shape.Style { return shape.Style{Fill: p.Grey.alpha(0.75), Size: 1.7} },

	"sail":    func(p *palette, v variant) shape.Style { return p.face(nth(p.Sails, v.n)) },
	"simplex": func(p *palette, _ variant) shape.Style { return p.face(p.Paper.toward(p.Grey, 0.06)) },
	"yard":    func(p *palette, _ variant) shape.Style { return fill(p.Grey.alpha(0.14)) },
	"depth":   func(p *palette, v variant) shape.Style { return p.face(ramp(p.Depths, float64(v.n)/Tones)) },
	"flat":    func(p *palette, _ variant) shape.Style { return p.face(p.Paper.toward(p.Grey, 0.25)) },
	"path":    func(p *palette, _ variant) shape.Style { return p.face(p.Path) },
}

func dot(inside, rim rgb, width, size float64) shape.Style {
	return shape.Style{Fill: inside.alpha(1), Stroke: rim.alpha(1), Width: width, Size: size}
}

func fill(c color.NRGBA) shape.Style                  { return shape.Style{Fill: c} }
func stroke(c color.NRGBA, width float64) shape.Style { return shape.Style{Stroke: c, Width: width} }

func dashed(s shape.Style, dash, gap float64) shape.Style {
	s.Dash, s.Gap = dash, gap
	return s
}

// nth counts from 1, round and round.
func nth[T any](list []T, n int) T { return list[(max(n, 1)-1)%len(list)] }

func (p *palette) mast(n int) rgb { return nth(p.Masts, n) }

func (p *palette) face(c rgb) shape.Style { return shape.Style{Fill: c.alpha(1), Shading: p.Shading} }

func (p *palette) text(c rgb, size float64) shape.Style {
	return shape.Style{Fill: c.alpha(1), Stroke: p.Paper.alpha(0.85), Width: 2, Size: size}
}

// split takes a style's name apart.
func split(name string) (family string, v variant) {
	i := strings.IndexAny(name, "0123456789")
	if i < 2 || name[i-1] != '-' {
		return name, v
	}
	n, thirds, _ := strings.Cut(name[i:], "-")
	v.n, _ = strconv.Atoi(n)
	v.thirds, _ = strconv.Atoi(thirds)
	return name[:i-1], v
}

// CheckStyles reports a name in the scene's styles that no view uses.
func CheckStyles(s scene.Scene) error {
	for _, name := range slices.Sorted(maps.Keys(s.Styles)) {
		if isGroup(name) {
			continue
		}
		family, v := split(name)
		if families[family] == nil || name != family && name != fmt.Sprint(family, "-", v.n) {
			return fmt.Errorf(
				"unknown style %.40q; choose from edges, vertices, %s, "+
					"with a number where there are several, as in mast-2",
				name, strings.Join(slices.Sorted(maps.Keys(families)), ", "))
		}
	}
	return nil
}

// sailPallor is how much of the paper is mixed into a mast's colour to tint its sail.
const sailPallor = 0.7

// Style returns a named style in the scene's theme, with the scene's changes.
func Style(s scene.Scene, name string) shape.Style {
	family, v := split(name)
	p := paletteOf(s)
	// A mast lends its colour to its vertices and lengths, and to the sail opposite it.
	if c := lentColor(s, v.n); c != "" {
		own := *p
		own.Masts = make([]rgb, 1)
		own.Masts[0].UnmarshalText([]byte(c))
		if s.Defaults == 0 { // the sails of a scene from an earlier release keep the theme's colours
			own.Sails = []rgb{own.Masts[0].toward(p.Paper, sailPallor)}
		}
		p = &own
	}
	style := withKindChanges(families[family](p, v), s, family, v.n)
	if style.Shading > 0 {
		style.Shadow = shadow(style.Fill)
	}
	style.Name = name
	return style
}

// shadow returns a colour as it looks turned from the light: darker and richer. Mere
// black would make a warm tint brown, and a pale one grey.
func shadow(c color.NRGBA) color.NRGBA {
	brightest := float64(max(c.R, c.G, c.B))
	saturation := 1 - float64(min(c.R, c.G, c.B))/max(brightest, 1)
	darkness := min(0.68+1.2*saturation, 0.97)            // a grey has only this to show its shade by
	depth := 3.6 - 2.2*min(max(saturation-0.4, 0)/0.3, 1) // a strong colour would change its hue
	if saturation > 0.4 {
		darkness -= min(saturation-0.4, 0.15)
	}
	deepen := func(x uint8) uint8 {
		share := float64(x) / max(brightest, 1)
		return uint8(brightest*math.Pow(share, depth)*darkness + 0.5)
	}
	return color.NRGBA{deepen(c.R), deepen(c.G), deepen(c.B), 255}
}
