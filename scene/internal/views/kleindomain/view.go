// Package kleindomain draws the fundamental domain of a periodic Klein sail as papers print
// it: alone, with straight edges, and with glued edges marked alike.
package kleindomain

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
			View:   scene.DomainView,
			Hint:   "The fundamental domain with straight edges, and how they are glued",
			Advice: "Edges with the same letter are glued, and the result is a torus.",
			Space:  shape.Sheet,
			Layers: []scene.Layer{scene.Labels, scene.Coordinates, scene.Legend},
		},
		Least: 3, Most: 3,
		Suits: func(src *kleinsail.Source) bool { return src.Period() != nil },
		Model: modelOf,
	},
}
