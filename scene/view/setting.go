package view

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/views/projection"
	"farey/scene/internal/views/tessellation"
)

// Opacity returns the opacity of a view's faces.
func (su *Subject) Opacity(s scene.Scene, v scene.View) float64 {
	return canvas.Opacity(s, v, su.Dim())
}

// Value returns a setting as a view obeys it: the scene's value, or else the view's default.
func (su *Subject) Value(s scene.Scene, k Kind, setting scene.Setting) string {
	usual := setting.Usual
	switch Control(setting.Name) {
	case OpacityControl:
		usual = fmt.Sprint(su.Opacity(s, k.View))
	case TileColorControl:
		usual = string(su.TileColor(s))
	case CellColorControl:
		usual = string(projection.CellColor(s, su.Algorithm()))
	case HiddenControl:
		if k.Has(BoxControl) { // so many edges are faint unless asked
			usual = string(scene.Faint)
		}
	}
	return cmp.Or(setting.Text(s), usual)
}

// Shows reports whether a layer is on in a view. That is as the scene says, but a few
// layers have a default that depends on the view or on what it shows.
func (su *Subject) Shows(s scene.Scene, v scene.View, layer scene.Layer) bool {
	s = su.src.WithOwnLayers(s)
	dim := su.Dim()
	_, set := s.Layers[layer]
	switch {
	case set:
	case layer == scene.Context:
		st := su.src.PlacedIn(s)
		return st != nil && st.Chosen && st.Frame != nil
	case layer == scene.Axes:
		return canvas.ShowsAxes(s, v, dim)
	}
	return s.Shows(layer, dim)
}

// TileColor returns what the colours of the tessellation show.
func (su *Subject) TileColor(s scene.Scene) scene.Color {
	return canvas.TileColor(s, su.Dim())
}

// Zoom returns the projection's zoom to three digits, or nothing if it has none.
func Zoom(s scene.Scene) string {
	power, err := projection.ReadZoom(s.Projection.Zoom)
	switch whole := math.Floor(power + 0.001); {
	case err != nil || power == 0:
		return ""
	case power < 2.99:
		return fmt.Sprintf("%.3g", math.Pow(10, power))
	default:
		return fmt.Sprintf("%.3ge%.0f", math.Pow(10, power-whole), whole)
	}
}

// Cut returns how far the cutting plane has slid through the tessellation, from 0
// to 1, and the plane at any such share. With no plane, x+y+z is what slides.
func Cut(s scene.Scene) (share float64, slid func(share float64) string, ok bool) {
	text := cmp.Or(s.Tessellation.Cut, "x+y+z=999999")
	plane, err := tessellation.ReadCut(text)
	if err != nil {
		return 0, nil, false
	}
	low, high := tessellation.Span(s, plane.Vec3())
	side, _, _ := strings.Cut(text, "=")
	share = min(max((-plane[3]-low)/(high-low), 0), 1)
	slid = func(share float64) string {
		if share == 1 && side == "x+y+z" {
			return ""
		}
		return fmt.Sprintf("%s=%.2f", side, min(max(low+share*(high-low), -999999), 999999))
	}
	return share, slid, high > low
}
