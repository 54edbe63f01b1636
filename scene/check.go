package scene

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// MaxCameraZoom is how far a camera magnifies. Only the projection goes deeper.
const MaxCameraZoom = 1e9

// maxLabel bounds the characters of a label.
const maxLabel = 200

// within checks a number, where zero stands for the default.
func within[T int | float64](what string, x, least, most T) error {
	if x == 0 || x >= least && x <= most {
		return nil
	}
	return fmt.Errorf("%s is %v; choose from %v to %v", what, x, least, most)
}

func value[T any](p *T) (x T) {
	if p != nil {
		x = *p
	}
	return x
}

// Check reports the first field whose value can never be right. What depends on
// the input is checked when that is read.
func (s Scene) Check() error {
	errs := []error{
		within("dim", s.Dim, 2, 64), within("elements", s.Elements, 1, 100_000),
		within("depth", value(s.Depth), 0, 1_000_000), within("opacity", value(s.Opacity), 0, 1),
		within("explode", s.Explode, 0, 1), within("morph", value(s.Morph), 0, 1),
		within("height", s.Projection.Height, 1, 1_000_000_000), within("box", s.Tessellation.Box, 1, 1000),
		within("dpi", s.Figure.DPI, 30, 9600), within("aspect", s.Figure.Aspect, 0.1, 10),
		within("the number of selected objects", len(s.Selection), 0, 2),
		oneOf("frame", s.Frame, AutoFrame, TrueFrame, FitFrame, YardFrame),
		oneOf("treatment of hidden lines", s.Hidden, Dashed, Faint, Omitted),
		oneOf("chart", s.Projection.Chart, SimplexChart, AffineChart),
		oneOf("colouring of cells", s.Projection.Color, NoColor, ByMast, ByDepth, ByArea),
		oneOf("colouring of the tessellation", s.Tessellation.Color, ByDepth, ByMast),
		oneOf("theme", s.Theme, "light", "dark", "print"),
		oneOf("animation", s.Figure.Animate, Steps, Turn),
		s.checkSteps(), s.checkViews(), s.checkLabels(),
	}
	_, _, err := s.Figure.Size()
	return cmp.Or(append(errs, err)...)
}

func (s Scene) checkSteps() error {
	if strings.Trim(s.Step, "0123456789") != "" || len(s.Step) > 100_010 {
		return fmt.Errorf("the step %.40q is not a whole number from 0 up", s.Step)
	}
	if r := s.Range; r != (Range{}) && (r.From < 1 || r.To < r.From) {
		return fmt.Errorf("the range %d:%d is empty; elements count from 1, and the first must not exceed the last", r.From, r.To)
	}
	return nil
}

func (s Scene) checkViews() error {
	for i, v := range slices.Concat(s.Views, slices.Sorted(maps.Keys(s.Cameras))) {
		if !slices.Contains(Views(), v) {
			return unknown("view", v, Views())
		}
		if i < len(s.Views) && slices.Index(s.Views, v) < i {
			return fmt.Errorf("the view %q is listed twice", v)
		}
		c := s.Cameras[v]
		err := cmp.Or(within("the camera's zoom", c.Zoom, 0.01, MaxCameraZoom),
			within("the azimuth", value(c.Angles).Azimuth, -3600, 3600), within("the elevation", value(c.Angles).Elevation, -3600, 3600),
			within("the camera's target", c.Target.size(), 0, 1e7))
		if err != nil {
			return err
		}
	}
	all := slices.Concat(shownLayers, otherLayers)
	for _, layer := range slices.Sorted(maps.Keys(s.Layers)) {
		if !slices.Contains(all, layer) {
			return unknown("layer", layer, all)
		}
	}
	return nil
}

func (p Point) size() float64 { return max(math.Abs(p.X), math.Abs(p.Y), math.Abs(p.Z)) }

var hexColor = regexp.MustCompile(`^(#[[:xdigit:]]{6}([[:xdigit:]]{2})?)?$`)

func (s Scene) checkLabels() error {
	for _, id := range slices.Sorted(maps.Keys(s.Labels)) {
		label := s.Labels[id]
		if !utf8.ValidString(label.Text) || utf8.RuneCountInString(label.Text) > maxLabel {
			return fmt.Errorf("the label %.40q must be text of at most %d characters", label.Text, maxLabel)
		}
		if err := within("a label's offset", value(label.Offset).size(), 0, 5000); err != nil {
			return err
		}
	}
	for _, name := range slices.Sorted(maps.Keys(s.Styles)) {
		style := s.Styles[name]
		for _, c := range []string{style.Fill, style.Stroke} {
			if !hexColor.MatchString(c) {
				return fmt.Errorf("the colour %.40q of style %.40q is not of the form #RRGGBB or #RRGGBBAA", c, name)
			}
		}
		if err := cmp.Or(within("a line width", value(style.Width), 0.01, 20), within("a size", value(style.Size), 0.1, 48)); err != nil {
			return fmt.Errorf("in style %.40q: %w", name, err)
		}
	}
	return nil
}

// Size returns the width in points or in pixels; the other is zero. Both are zero
// if none is chosen.
func (f Figure) Size() (points float64, pixels int, err error) {
	if f.Width == "" {
		return 0, 0, nil
	}
	text := strings.ToLower(strings.TrimSpace(f.Width))
	digits := strings.TrimRight(text, "abcdefghijklmnopqrstuvwxyz")
	x, err := strconv.ParseFloat(strings.TrimSpace(digits), 64)
	unit := text[len(digits):]
	points = x * map[string]float64{"cm": 72 / 2.54, "mm": 7.2 / 2.54, "in": 72, "pt": 72 / 72.27, "bp": 1}[unit]
	switch {
	case err != nil || unit != "px" && x != 0 && points == 0:
		return 0, 0, fmt.Errorf("the width %.40q needs a number and a unit, as in 8cm, 80mm, 3in, 230pt or 1000px", f.Width)
	case unit == "px" && x >= 50 && x <= 16000 && x == math.Trunc(x):
		return 0, int(x), nil
	case points >= 2*72/2.54-1e-9 && points <= 200*72/2.54+1e-9:
		return points, 0, nil
	}
	return 0, 0, errors.New("the width " + strconv.Quote(f.Width) + " is out of range; choose from 2cm to 200cm, or a whole number from 50px to 16000px")
}
