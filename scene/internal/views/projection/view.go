package projection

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
			View:    scene.ProjectionView,
			Hint:    "The partition and the divergence set on $x+y+z=1$",
			Space:   shape.Pane,
			Objects: true,
			Layers: []scene.Layer{
				scene.Partition, scene.Divergence, scene.Centres, scene.Gasket, scene.Points, scene.Path,
				scene.Labels, scene.Coordinates, scene.Legend, scene.Locator,
			},
			FigureLayers: []scene.Layer{scene.Insets},
			Controls: []viewkind.Control{
				viewkind.FollowControl, viewkind.PlaceControl, viewkind.CellControl,
				viewkind.DepthControl, viewkind.HeightControl, viewkind.CellColorControl,
				viewkind.ChartControl, viewkind.PairsControl,
			},
		},
		Least: 3, Most: 3,
		Usual:     true,
		Inputless: true,
		Model:     modelOf,
		Real:      offLattice,
	},
}

func modelOf(src *source.Source, s scene.Scene, width, height float64) (*shape.Model, error) {
	c, err := ChartOf(src, s, width, height)
	if err != nil {
		return nil, err
	}
	return c.Model(src.Input, s)
}
