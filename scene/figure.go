package scene

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// A Figure holds the choices that only files have.
type Figure struct {
	Width       string    `json:"width,omitempty"`    // such as 8cm, 3in or 1000px
	DPI         int       `json:"dpi,omitempty"`      // of a bitmap whose width is a length
	Aspect      float64   `json:"aspect,omitempty"`   // height over width of a zoomed view
	MinLine     float64   `json:"min_line,omitempty"` // the least width of a line, in points
	Transparent bool      `json:"transparent,omitempty"`
	Flatten     bool      `json:"flatten,omitempty"` // cut translucent overlaps into opaque pieces
	Standalone  bool      `json:"standalone,omitempty"`
	Animate     Animation `json:"animate,omitempty"`
	Theme       string    `json:"theme,omitempty"` // if it is empty, that of the scene
	Print       string    `json:"print,omitempty"` // the size of a mesh for a 3D printer, such as 80mm
	Site        string    `json:"site,omitempty"`  // from which an HTML figure takes its engine
}

// An Animation is what a GIF shows.
type Animation string

// The animations.
const (
	Steps Animation = "steps"
	Turn  Animation = "turn"
	Dive  Animation = "zoom" // from the whole triangle to the projection's centre
)

func (f Figure) check() error {
	_, _, sizeErr := f.Size()
	_, printErr := f.PrintSize()
	return cmp.Or(sizeErr, printErr)
}

// millimetre is that length in points.
const millimetre = 7.2 / 2.54

var units = map[string]float64{"cm": 72 / 2.54, "mm": millimetre, "in": 72, "pt": 72 / 72.27, "bp": 1}

// measure reads a number with a unit. The unit is empty if there is no number.
func measure(text string) (x float64, unit string) {
	text = strings.ToLower(strings.TrimSpace(text))
	digits := strings.TrimRight(text, "abcdefghijklmnopqrstuvwxyz")
	x, err := strconv.ParseFloat(strings.TrimSpace(digits), 64)
	if err != nil {
		return 0, ""
	}
	return x, text[len(digits):]
}

// between reports whether a length in points lies in a range of millimetres.
func between(points, least, most float64) bool {
	return points >= least*millimetre-1e-9 && points <= most*millimetre+1e-9
}

// Size returns the width in points or in pixels; the other is zero. Both are zero
// if none is chosen.
func (f Figure) Size() (points float64, pixels int, err error) {
	x, unit := measure(f.Width)
	switch {
	case f.Width == "":
		return 0, 0, nil
	case unit != "px" && units[unit] == 0:
		return 0, 0, fmt.Errorf("the width %.40q needs a number and a unit, as in 8cm, 80mm, 3in, 230pt or 1000px",
			f.Width)
	case unit == "px" && x >= 50 && x <= 16000 && x == math.Trunc(x):
		return 0, int(x), nil
	case between(x*units[unit], 20, 2000):
		return x * units[unit], 0, nil
	}
	return 0, 0, fmt.Errorf("the width %.40q is out of range; "+
		"choose from 2cm to 200cm, or a whole number from 50px to 16000px", f.Width)
}

// PrintSize returns the longest side of a print in millimetres, or zero if none is asked for.
func (f Figure) PrintSize() (millimetres float64, err error) {
	x, unit := measure(f.Print)
	switch {
	case f.Print == "":
		return 0, nil
	case units[unit] == 0:
		return 0, fmt.Errorf("the size of a print, %.40q, needs a number and a unit, as in 80mm, 8cm or 3in", f.Print)
	case !between(x*units[unit], 10, 1000):
		return 0, fmt.Errorf("the size of a print, %.40q, is out of range; choose from 10mm to 1000mm", f.Print)
	}
	return x * units[unit] / millimetre, nil
}
