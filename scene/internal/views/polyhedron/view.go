package polyhedron

import (
	"slices"

	"farey/scene"
	"farey/scene/internal/shared/source"
	"farey/scene/internal/shared/viewkind"
	"farey/scene/shape"
)

// Entries describes the view.
var Entries = []source.Entry{
	{
		Kind: viewkind.Kind{
			View:    scene.PolyhedronView,
			Hint:    "The Farey polyhedron of the vector",
			Space:   shape.Solid,
			Mesh:    true,
			Objects: true,
			Layers: []scene.Layer{
				scene.Sail1, scene.Sail2, scene.Sail3, scene.Simplices, scene.Masts, scene.Yards,
				scene.Ray, scene.Basis, scene.Axes, scene.Lattice, scene.Nose, scene.Labels,
				scene.Coordinates, scene.Indices, scene.Deck, scene.Context,
			},
			Frames:       scene.Frames(),
			FigureLayers: []scene.Layer{scene.Caption, scene.Key},
			Controls: []viewkind.Control{
				viewkind.FrameControl, viewkind.OpacityControl, viewkind.ExplodeControl,
				viewkind.HiddenControl, viewkind.ElementsControl, viewkind.PairsControl,
			},
		},
		Least: 3, Most: 3,
		Usual:     true,
		Model:     modelOf,
		ExactMesh: exactMesh,
		Real:      offLattice,
	},
	{
		Kind: viewkind.Kind{
			View:    scene.PolyhedronView,
			Hint:    "The Farey polygon of the vector",
			Space:   shape.Sheet,
			Mesh:    true,
			Objects: true,
			Layers: []scene.Layer{
				scene.Sail1, scene.Sail2, scene.Simplices, scene.Masts, scene.Yards, scene.Ray,
				scene.Basis, scene.Axes, scene.Lattice, scene.Nose, scene.Labels, scene.Coordinates,
				scene.Indices, scene.Context,
			},
			Frames:       scene.Frames(),
			FigureLayers: []scene.Layer{scene.Caption, scene.Key},
			Controls: []viewkind.Control{
				viewkind.FrameControl, viewkind.OpacityControl, viewkind.ExplodeControl,
				viewkind.ElementsControl, viewkind.PairsControl,
			},
		},
		Least: 2, Most: 2,
		Usual:     true,
		Model:     modelOf,
		ExactMesh: exactMesh,
		Real:      offLattice,
	},
}

func modelOf(src *source.Source, s scene.Scene, _, _ float64) (*shape.Model, error) {
	st, err := src.Stretch(s)
	if err != nil {
		return nil, err
	}
	if src.Input.Real != nil {
		return ofRealElements(st, s)
	}
	return ofStretch(st, s)
}

// offLattice takes from the view what needs the lattice.
func offLattice(k viewkind.Kind) viewkind.Kind {
	k = viewkind.Without(k, scene.Axes, scene.Lattice, scene.Nose, scene.Indices, scene.Deck, scene.Context)
	k.Controls = slices.DeleteFunc(slices.Clone(k.Controls), func(c viewkind.Control) bool {
		return c == viewkind.PairsControl
	})
	return k
}
