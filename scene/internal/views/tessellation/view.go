package tessellation

import (
	"cmp"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/mesh"
	"farey/scene/internal/shared/source"
	"farey/scene/internal/shared/viewkind"
	"farey/scene/shape"
)

// Entries describes the view.
var Entries = []source.Entry{
	{
		Kind: viewkind.Kind{
			View:  scene.TessellationView,
			Hint:  "All Farey simplices",
			Space: shape.Solid,
			Mesh:  true,
			Layers: []scene.Layer{
				scene.Simplices, scene.Flats, scene.Path, scene.Axes, scene.Labels, scene.Coordinates,
				scene.Legend,
			},
			Frames:       []scene.Frame{scene.AutoFrame, scene.TrueFrame, scene.FitFrame, scene.WholeFrame},
			FigureLayers: []scene.Layer{scene.Caption},
			Controls: []viewkind.Control{
				viewkind.TileFrameControl, viewkind.DepthControl, viewkind.BoxControl,
				viewkind.TileColorControl, viewkind.OpacityControl, viewkind.ExplodeControl,
				viewkind.HiddenControl, viewkind.CutControl,
			},
		},
		Least: 3, Most: 3,
		Inputless: true,
		Needs:     geom.Algorithm.HasFareySimplices,
		Model:     source.OfInput(Model),
		ExactMesh: exactMesh,
	},
	{
		Kind: viewkind.Kind{
			View:  scene.TessellationView,
			Hint:  "All Farey triangles",
			Space: shape.Sheet,
			Mesh:  true,
			Layers: []scene.Layer{
				scene.Simplices, scene.Circle, scene.Path, scene.Axes, scene.Coordinates, scene.Legend,
				scene.Lattice,
			},
			Controls: []viewkind.Control{
				viewkind.DepthControl, viewkind.BoxControl, viewkind.TileColorControl,
				viewkind.OpacityControl, viewkind.ExplodeControl,
			},
		},
		Least: 2, Most: 2,
		Model: source.OfInput(Model),
	},
}

// exactMesh returns the simplices in true coordinates, unless the scene has a frame.
func exactMesh(_ *source.Source, s scene.Scene) (*mesh.Mesh, error) {
	s.Tessellation.Frame = cmp.Or(s.Tessellation.Frame, scene.TrueFrame)
	model, err := Bodies(s)
	if err != nil {
		return nil, err
	}
	return mesh.OfModel(model), nil
}
