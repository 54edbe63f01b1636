package prism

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
			View:         scene.PrismView,
			Hint:         "The prismatic flag diagram",
			Space:        shape.Solid,
			Mesh:         true,
			FigureLayers: []scene.Layer{scene.Caption},
			Layers: []scene.Layer{
				scene.Sail1, scene.Sail2, scene.Sail3, scene.Simplices, scene.Masts, scene.Yards,
				scene.Sequence, scene.Labels, scene.Coordinates, scene.Indices,
			},
			Controls: []viewkind.Control{
				viewkind.MorphControl, viewkind.OpacityControl, viewkind.ExplodeControl,
				viewkind.HiddenControl, viewkind.ElementsControl, viewkind.PairsControl,
			},
		},
		Least: 3, Most: 3,
		Model: source.OfInput(model),
	},
	{
		Kind: viewkind.Kind{
			View:         scene.PrismView,
			Hint:         "The boat: the polygon's triangles between two parallel masts",
			Space:        shape.Sheet,
			Mesh:         true,
			FigureLayers: []scene.Layer{scene.Caption},
			Layers: []scene.Layer{
				scene.Sail1, scene.Sail2, scene.Simplices, scene.Masts, scene.Yards, scene.Sequence,
				scene.Labels, scene.Coordinates, scene.Indices,
			},
			Controls: []viewkind.Control{
				viewkind.MorphControl, viewkind.OpacityControl, viewkind.ExplodeControl,
				viewkind.ElementsControl, viewkind.PairsControl,
			},
		},
		Least: 2, Most: 2,
		Usual: true,
		Model: source.OfInput(model),
	},
	{
		Kind: viewkind.Kind{
			View:         scene.PrismView,
			Hint:         "The prismatic flag diagram",
			Space:        shape.Solid,
			Mesh:         true,
			FigureLayers: []scene.Layer{scene.Caption},
			Layers: []scene.Layer{
				scene.Simplices, scene.Masts, scene.Yards, scene.Sequence, scene.Labels, scene.Coordinates,
				scene.Indices,
			},
			Controls: []viewkind.Control{viewkind.ExplodeControl, viewkind.ElementsControl},
		},
		Least: 4, Most: 64,
		Usual: true,
		Model: source.OfInput(model),
	},
}
