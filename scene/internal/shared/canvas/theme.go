package canvas

import (
	"cmp"
	"encoding/hex"
	"encoding/json"
	"image/color"
	"sync"

	"farey/assets"
	"farey/scene"
)

// A palette is a theme file. Every style is derived from it.
type palette struct {
	Paper, Ink, Grey, Lit, Path rgb
	Masts, Sails                []rgb
	Depths                      []rgb        // stops of a ramp
	Distances                   []rgb        // of Klein faces, from 1; the last is for all further ones
	Dashes                      [][2]float64 // of the masts, where colour cannot tell them apart
	Negative, Positive          rgb          // of numbers; they differ from the masts'
	chartPalette
	Shading float64
}

type rgb color.NRGBA

// UnmarshalText reads #RRGGBB or #RRGGBBAA.
func (c *rgb) UnmarshalText(text []byte) error {
	b, err := hex.AppendDecode(nil, text[1:])
	if err != nil {
		return err
	}
	b = append(b, 255)
	*c = rgb{b[0], b[1], b[2], b[3]}
	return nil
}

func (c rgb) alpha(share float64) color.NRGBA {
	c.A = uint8(share*float64(c.A) + 0.5)
	return color.NRGBA(c)
}

func (c rgb) toward(d rgb, share float64) rgb {
	mix := func(a, b uint8) uint8 { return uint8(float64(a) + share*(float64(b)-float64(a)) + 0.5) }
	return rgb{mix(c.R, d.R), mix(c.G, d.G), mix(c.B, d.B), 255}
}

// ramp returns the colour a share of the way through some stops.
func ramp(stops []rgb, share float64) rgb {
	x := min(max(share, 0), 1) * float64(len(stops)-1)
	i := min(int(x), len(stops)-2)
	return stops[i].toward(stops[i+1], x-float64(i))
}

var palettes = sync.OnceValue(func() map[string]*palette {
	all := map[string]*palette{"light": {}, "dark": {}, "print": {}}
	for name, p := range all {
		for _, file := range []string{name, name + "-projection"} {
			text, readErr := assets.Files.ReadFile("themes/" + file + ".json")
			if err := cmp.Or(readErr, json.Unmarshal(text, p)); err != nil {
				panic("canvas: an embedded theme is damaged: " + err.Error())
			}
		}
	}
	return all
})

func paletteOf(s scene.Scene) *palette { return palettes()[cmp.Or(s.Theme, "light")] }
