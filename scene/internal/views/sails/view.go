package sails

import (
	"farey/scene"
	"farey/scene/internal/shared/source"
	"farey/scene/internal/shared/viewkind"
	"farey/scene/shape"
)

// Entries describes the view.
var Entries = []source.Entry{
	{
		Kind: viewkind.Kind{
			View:         scene.SailsView,
			Hint:         "The sails laid flat, with their LLS sequences",
			Advice:       advice,
			Space:        shape.Table,
			FigureLayers: []scene.Layer{scene.Caption},
			Layers:       []scene.Layer{scene.Sail1, scene.Sail2, scene.Sail3, scene.Labels},
			Controls: []viewkind.Control{
				viewkind.OpacityControl, viewkind.ElementsControl, viewkind.PairsControl,
			},
		},
		Least: 3, Most: 3,
		Model: source.OfInput(model),
	},
	{
		Kind: viewkind.Kind{
			View:         scene.SailsView,
			Hint:         "The sails laid flat, with their LLS sequences",
			Space:        shape.Table,
			FigureLayers: []scene.Layer{scene.Caption},
			Layers:       []scene.Layer{scene.Sail1, scene.Sail2, scene.Labels},
			Controls:     []viewkind.Control{viewkind.ElementsControl, viewkind.PairsControl},
		},
		Least: 2, Most: 2,
		Model: source.OfInput(model),
	},
}

const advice = "These are the sails of the Farey polyhedron. The menu of this pane leads to the Klein sail of each."
