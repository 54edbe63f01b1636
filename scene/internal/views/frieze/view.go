package frieze

import (
	"math/big"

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
			View: scene.FriezeView,
			Hint: `The table of $\lambda$-lengths`,
			Advice: "Click an entry for its geodesic. " +
				"For a Ptolemy matrix, pick two side triangles in the prism or the polyhedron.",
			Space:        shape.Table,
			Captioned:    true,
			FigureLayers: []scene.Layer{scene.Caption},
			Layers:       []scene.Layer{scene.Indices},
			Controls:     []viewkind.Control{viewkind.ElementsControl, viewkind.PairsControl},
		},
		Least: 3, Most: 3,
		Needs: geom.Algorithm.HasFareySimplices,
		Model: source.OfInput(model),
	},
	{
		Kind: viewkind.Kind{
			View:         scene.FriezeView,
			Hint:         "The Conway–Coxeter frieze",
			Advice:       "Click an entry for its geodesic.",
			Space:        shape.Table,
			Captioned:    true,
			FigureLayers: []scene.Layer{scene.Caption},
			Layers:       []scene.Layer{scene.Indices},
			Controls:     []viewkind.Control{viewkind.ElementsControl, viewkind.PairsControl},
		},
		Least: 2, Most: 2,
		Usual: true,
		Suits: hasSmallFrieze,
		Model: source.OfInput(model),
	},
}

// hasSmallFrieze reports whether a polygon's frieze can be read in a small pane.
func hasSmallFrieze(src *source.Source) bool {
	f := src.Input.Fraction
	return !f.Complete || f.Steps().Cmp(big.NewInt(10)) <= 0
}
