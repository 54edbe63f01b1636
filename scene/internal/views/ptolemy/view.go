package ptolemy

import (
	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/source"
	"farey/scene/internal/shared/viewkind"
	"farey/scene/shape"
)

// Entries describes the view.
var Entries = []source.Entry{
	{
		Kind: viewkind.Kind{
			View: scene.PtolemyView,
			Hint: "The Ptolemy determinants of all pairs of side triangles",
			Advice: "Click a cell for its matrix and its two triangles. " +
				"If no element is 0, a left triangle (L) has a row of 0s, and a right one (R) a row of 1s.",
			Space:        shape.Table,
			Captioned:    true,
			FigureLayers: []scene.Layer{scene.Caption},
			Layers:       []scene.Layer{scene.Legend},
			Controls:     []viewkind.Control{viewkind.ElementsControl},
		},
		Least: 3, Most: 3,
		Needs: geom.Algorithm.HasFareySimplices,
		Model: source.OfInput(Model),
	},
}
