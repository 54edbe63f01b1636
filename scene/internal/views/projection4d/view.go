package projection4d

import (
	"slices"

	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/source"
	"farey/scene/internal/shared/viewkind"
	"farey/scene/shape"
)

// Entries describes the view.
var Entries = []source.Entry{
	{
		Kind: viewkind.Kind{
			View:   scene.ProjectionView,
			Hint:   "The masts, yards and sails on $x+y+z+w=1$",
			Advice: "Click a vertex or a cell, and then again to open it out.",
			Space:  shape.Solid,
			Mesh:   true,
			Layers: []scene.Layer{
				scene.Sail1, scene.Sail2, scene.Sail3, scene.Sail4, scene.Masts, scene.Yards,
				scene.Path, scene.Partition, scene.Divergence, scene.Gasket, scene.Labels, scene.Coordinates,
				scene.Legend,
			},
			Frames:       []scene.Frame{scene.AutoFrame, scene.TrueFrame, scene.WholeFrame},
			FigureLayers: []scene.Layer{scene.Caption},
			Controls: []viewkind.Control{
				viewkind.FrameControl, viewkind.FollowControl, viewkind.CellControl,
				viewkind.DepthControl, viewkind.OpacityControl, viewkind.ExplodeControl,
				viewkind.HiddenControl, viewkind.ElementsControl,
			},
		},
		Least: Dim, Most: Dim,
		Usual: true,
		Newer: true,
		Model: source.OfInput(Model),
		Click: openOut,
	},
}

// openOut answers a second click on an object with the scene in which its cell fills the
// projection, if it has one: a cell itself, or the yard after a vertex.
func openOut(src *source.Source, s scene.Scene, object shape.Ref) (scene.Scene, bool) {
	f := src.Input.Fraction
	o, err := ref.Read(object, f)
	if err != nil || !slices.Equal(s.Selection, []shape.Ref{object}) {
		return s, false
	}
	switch {
	case o.Kind == ref.Cell:
	case o.Kind == ref.Vertex && o.Vertices[0].Step.Cmp(f.Solid().Steps()) <= 0:
		o.Cell = f.Truncate(o.Vertices[0].Step)
	default:
		return s, false
	}
	s.Selection = nil
	s.Projection.Follow = false
	s.Projection.Cell = Address(o.Cell.Elements)
	return s, true
}
