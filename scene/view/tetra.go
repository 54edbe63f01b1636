package view

import (
	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/views/projection4d"
	"farey/scene/shape"
)

// tetraKind is the projection of four dimensions.
var tetraKind = Kind{
	View:   scene.ProjectionView,
	Hint:   "The masts, yards and sails on $x+y+z+w=1$",
	Advice: "Click a vertex or a cell, and then again to open it out.",
	Space:  shape.Solid,
	least:  projection4d.Dim,
	most:   projection4d.Dim,
	usual:  true,
	second: true,
	model:  ofInput(projection4d.Model),
	Layers: []scene.Layer{
		scene.Sail1, scene.Sail2, scene.Sail3, scene.Sail4, scene.Masts, scene.Yards, scene.Path, scene.Partition,
		scene.Divergence, scene.Gasket, scene.Labels, scene.Coordinates, scene.Legend,
	},
	Frames:       []scene.Frame{scene.AutoFrame, scene.TrueFrame, scene.WholeFrame},
	FigureLayers: []scene.Layer{scene.Caption},
	Controls: []Control{
		FrameControl, FollowControl, CellControl, DepthControl, OpacityControl, ExplodeControl, HiddenControl,
		ElementsControl,
	},
}

// openedOut returns the scene in which an object's cell fills the projection of four
// dimensions, if it has one: a cell itself, or the yard after a vertex.
func (su *Subject) openedOut(s scene.Scene, object shape.Ref) (scene.Scene, bool) {
	f := su.fraction()
	o, err := ref.Read(object, f)
	if err != nil || f.Dim != projection4d.Dim {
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
	s.Projection.Cell = projection4d.Address(o.Cell.Elements)
	return s, true
}
