package scene

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
)

// MaxCameraZoom is how far a camera magnifies. Only the projection goes deeper.
const MaxCameraZoom = 1e9

// within checks a number, where zero stands for the default.
func within[T int | float64](what string, x, least, most T) error {
	if x == 0 || x >= least && x <= most {
		return nil
	}
	return fmt.Errorf("%s is %v; choose from %v to %v", what, x, least, most)
}

// orZero returns what p points to, or zero if it is nil.
func orZero[T any](p *T) (x T) {
	if p != nil {
		x = *p
	}
	return x
}

// Check reports the first field whose value can never be right. What depends on
// the input is checked when that is read.
func (s Scene) Check() error {
	return cmp.Or(
		within("defaults", s.Defaults, 1, version-1),
		within("the number of selected objects", len(s.Selection), 0, 2),
		s.checkSettings(),
		s.checkSteps(),
		s.checkCameras(),
		s.checkLayers(),
		s.checkLabels(),
		s.Figure.check(),
	)
}

func (s Scene) checkSteps() error {
	if strings.Trim(s.Step, "0123456789") != "" || len(s.Step) > 100_010 {
		return fmt.Errorf("the step %.40q is not a whole number from 0 up", s.Step)
	}
	if r := s.Range; r != (Range{}) && (r.From < 1 || r.To < r.From) {
		return fmt.Errorf("the range %d:%d is empty; elements count from 1, and the first must not exceed the last",
			r.From, r.To)
	}
	return nil
}

func (s Scene) checkViews() error {
	for i, v := range s.Views {
		if !slices.Contains(Views(), v) {
			return unknown("view", v, Views())
		}
		if slices.Index(s.Views, v) < i {
			return fmt.Errorf("the view %q is listed twice", v)
		}
	}
	return nil
}

func (s Scene) checkCameras() error {
	for _, v := range slices.Sorted(maps.Keys(s.Cameras)) {
		if !slices.Contains(Views(), v) {
			return unknown("view", v, Views())
		}
		c := s.Cameras[v]
		err := cmp.Or(
			within("the camera's zoom", c.Zoom, 0.01, MaxCameraZoom),
			within("the azimuth", orZero(c.Angles).Azimuth, -3600, 3600),
			within("the elevation", orZero(c.Angles).Elevation, -3600, 3600),
			within("the camera's target", c.Target.size(), 0, 1e7),
			checkPane(c.Pane),
		)
		if err != nil {
			return err
		}
	}
	return nil
}

func checkPane(size Point) error {
	if size == (Point{}) || min(size.X, size.Y) >= 20 && size.size() <= 5000 {
		return nil
	}
	return fmt.Errorf("the camera's pane is %v by %v; choose from 20 to 5000 for each", size.X, size.Y)
}

func (p Point) size() float64 { return max(math.Abs(p.X), math.Abs(p.Y), math.Abs(p.Z)) }
