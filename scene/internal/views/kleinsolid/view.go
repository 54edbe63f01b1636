// Package kleinsolid draws a Klein sail in its cone, around the place that the map shows.
//
// Multiplying each wall coordinate by a positive number keeps the cone. The numbers are chosen
// so that the middle of the map lies on the ray through (1,1,1). The picture is affine, so its
// convexity is true, and it changes continuously as the map is moved.
package kleinsolid

import (
	"farey/scene"
	"farey/scene/internal/shared/kleinsail"
	"farey/scene/internal/shared/viewkind"
	"farey/scene/shape"
)

// Entries describes the view.
var Entries = []kleinsail.Entry{
	{
		Kind: viewkind.Kind{
			View:         scene.SolidView,
			Hint:         "The Klein sail in its cone, around the middle of the map",
			Advice:       "Drag the solid to turn it. Drag the map to see another part of the sail.",
			Space:        shape.Solid,
			Follows:      scene.MapView,
			Mesh:         true,
			Layers:       layers,
			Frames:       frames,
			FigureLayers: []scene.Layer{scene.Caption},
			Controls:     []viewkind.Control{viewkind.FrameControl, viewkind.OpacityControl, viewkind.HiddenControl},
		},
		Least: 3, Most: 3,
		Usual:     true,
		Model:     modelOf,
		ExactMesh: exactMesh,
	},
	{
		Kind: viewkind.Kind{
			View:         scene.SolidView,
			Hint:         "The Klein sail in its cone, around the middle of the map",
			Advice:       "Drag the map to see another part of the sail.",
			Space:        shape.Sheet,
			Follows:      scene.MapView,
			Mesh:         true,
			Layers:       layers,
			Frames:       frames,
			FigureLayers: []scene.Layer{scene.Caption},
			Controls:     []viewkind.Control{viewkind.FrameControl},
		},
		Least: 2, Most: 2,
		Usual:     true,
		Model:     modelOf,
		ExactMesh: exactMesh,
	},
}

var (
	layers = []scene.Layer{scene.Walls, scene.FacePoints, scene.Labels, scene.Coordinates, scene.Farey, scene.Legend}
	frames = []scene.Frame{scene.AutoFrame, scene.TrueFrame, scene.FitFrame, scene.WholeFrame}
)

func modelOf(src *kleinsail.Source, s scene.Scene, _, _ float64) (*shape.Model, error) {
	shown, err := partOf(src, s)
	if err != nil {
		return nil, err
	}
	if src.Dim() == 2 {
		return inPlane(src, s, shown), nil
	}
	return inSpace(src, s, shown), nil
}
