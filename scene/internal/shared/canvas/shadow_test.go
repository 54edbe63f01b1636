package canvas

import (
	"image/color"
	"math"
	"testing"

	"farey/scene"
)

// hue returns a colour's angle on the colour wheel, in degrees.
func hue(c color.NRGBA) float64 {
	r, g, b := float64(c.R), float64(c.G), float64(c.B)
	return math.Atan2(math.Sqrt(3)*(g-b), 2*r-g-b) * 180 / math.Pi
}

func TestSwatchesKeepTheirHueInShadow(t *testing.T) {
	for _, swatch := range scene.Swatches() {
		var lit rgb
		if err := lit.UnmarshalText([]byte(swatch.Color)); err != nil {
			t.Fatal(err)
		}
		turn := math.Remainder(hue(shadow(color.NRGBA(lit)))-hue(color.NRGBA(lit)), 360)
		if math.Abs(turn) > 12 {
			t.Errorf("%s turns by %.0f°", swatch.Name, turn)
		}
	}
}
