// Package kleinmap draws a Klein sail in the plane of the logarithms of its wall coordinates.
package kleinmap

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
			View:    scene.MapView,
			Hint:    "The Klein sail in logarithmic coordinates, where its faces are of like size",
			Advice:  "Click a face, an edge or a vertex to read about it here. Drag the map, and the solid follows.",
			Space:   shape.Sheet,
			Sized:   true,
			Follows: scene.MapView,
			Layers:  []scene.Layer{scene.Labels, scene.Coordinates, scene.Units, scene.Farey, scene.Legend},
		},
		Least: 3, Most: 3,
		Usual: true,
		Model: inSpace,
	},
	{
		Kind: viewkind.Kind{
			View:    scene.MapView,
			Hint:    "The Klein sail in logarithmic coordinates, with its integer lengths and sines",
			Advice:  "Click an edge or a vertex to read about it here. Drag the map, and the solid follows.",
			Space:   shape.Sheet,
			Sized:   true,
			Follows: scene.MapView,
			Layers:  []scene.Layer{scene.Labels, scene.Coordinates, scene.Units, scene.Farey, scene.Legend},
		},
		Least: 2, Most: 2,
		Usual: true,
		Model: inPlane,
	},
}
