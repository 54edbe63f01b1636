package view

import (
	"math/big"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/solid"
	"farey/scene/internal/views/ptolemy"
	"farey/scene/internal/views/sheet"
	"farey/scene/internal/views/tessellation"
	"farey/scene/shape"
)

// ofInput makes a maker of a function that needs only the input and the scene.
func ofInput(model func(*geom.Input, scene.Scene) (*shape.Model, error)) maker {
	return func(su *Subject, s scene.Scene, _, _ float64) (*shape.Model, error) { return model(su.Input, s) }
}

func polyhedronModel(su *Subject, s scene.Scene, _, _ float64) (*shape.Model, error) {
	st, err := su.stretch(s)
	if err != nil {
		return nil, err
	}
	return solid.Polyhedron(st, s)
}

func projectionModel(su *Subject, s scene.Scene, width, height float64) (*shape.Model, error) {
	c, err := su.chart(s, width, height)
	if err != nil {
		return nil, err
	}
	return c.Model(su.Input, s)
}

// hasSmallFrieze reports whether a polygon's frieze can be read in a small pane.
func hasSmallFrieze(f geom.Fraction) bool { return !f.Complete || f.Steps().Cmp(big.NewInt(10)) <= 0 }

// kinds is the one description of the views.
var kinds = []Kind{
	{
		View:  scene.PolyhedronView,
		Hint:  "The Farey polyhedron of the vector",
		Space: shape.Solid,
		least: 3, most: 3, usual: true,
		model:   polyhedronModel,
		Objects: true,
		Layers: []scene.Layer{
			scene.Sail1, scene.Sail2, scene.Sail3, scene.Simplices, scene.Masts, scene.Yards, scene.Ray, scene.Basis,
			scene.Axes, scene.Lattice, scene.Nose, scene.Labels, scene.Coordinates, scene.Indices, scene.Deck,
			scene.Context,
		},
		Frames:       scene.Frames(),
		FigureLayers: []scene.Layer{scene.Caption, scene.Key},
		Controls: []Control{
			FrameControl, OpacityControl, ExplodeControl, HiddenControl, ElementsControl, PairsControl,
		},
	},
	{
		View:  scene.PolyhedronView,
		Hint:  "The Farey polygon of the vector",
		Space: shape.Sheet,
		least: 2, most: 2, usual: true,
		model:   polyhedronModel,
		Objects: true,
		Layers: []scene.Layer{
			scene.Sail1, scene.Sail2, scene.Simplices, scene.Masts, scene.Yards, scene.Ray, scene.Basis, scene.Axes,
			scene.Lattice, scene.Nose, scene.Labels, scene.Coordinates, scene.Indices, scene.Context,
		},
		Frames:       scene.Frames(),
		FigureLayers: []scene.Layer{scene.Caption, scene.Key},
		Controls:     []Control{FrameControl, OpacityControl, ExplodeControl, ElementsControl, PairsControl},
	},
	{
		View:  scene.ProjectionView,
		Hint:  "The partition and the divergence set on $x+y+z=1$",
		Space: shape.Pane,
		least: 3, most: 3, usual: true, inputless: true,
		model:   projectionModel,
		Objects: true,
		Layers: []scene.Layer{
			scene.Partition, scene.Divergence, scene.Centres, scene.Gasket, scene.Points, scene.Path, scene.Labels,
			scene.Coordinates, scene.Legend, scene.Locator,
		},
		FigureLayers: []scene.Layer{scene.Insets},
		Controls: []Control{
			FollowControl, PlaceControl, CellControl, DepthControl, HeightControl, CellColorControl, ChartControl,
			PairsControl,
		},
	},
	tetraKind,
	{
		View:  scene.TessellationView,
		Hint:  "All Farey simplices",
		Space: shape.Solid,
		least: 3, most: 3, inputless: true, meester: true,
		model: ofInput(tessellation.Model),
		Layers: []scene.Layer{
			scene.Simplices, scene.Flats, scene.Path, scene.Axes, scene.Labels, scene.Coordinates, scene.Legend,
		},
		Frames:       []scene.Frame{scene.AutoFrame, scene.TrueFrame, scene.FitFrame, scene.WholeFrame},
		FigureLayers: []scene.Layer{scene.Caption},
		Controls: []Control{
			TileFrameControl, DepthControl, BoxControl, TileColorControl, OpacityControl, ExplodeControl,
			HiddenControl, CutControl,
		},
	},
	{
		View:  scene.TessellationView,
		Hint:  "All Farey triangles",
		Space: shape.Sheet,
		least: 2, most: 2,
		model: ofInput(tessellation.Model),
		Layers: []scene.Layer{
			scene.Simplices, scene.Circle, scene.Path, scene.Axes, scene.Coordinates, scene.Legend, scene.Lattice,
		},
		Controls: []Control{DepthControl, BoxControl, TileColorControl, OpacityControl, ExplodeControl},
	},
	{
		View:  scene.PrismView,
		Hint:  "The prismatic flag diagram",
		Space: shape.Solid,
		least: 3, most: 3,
		model:        ofInput(solid.Prism),
		FigureLayers: []scene.Layer{scene.Caption},
		Layers: []scene.Layer{
			scene.Sail1, scene.Sail2, scene.Sail3, scene.Simplices, scene.Masts, scene.Yards, scene.Sequence,
			scene.Labels, scene.Coordinates, scene.Indices,
		},
		Controls: []Control{MorphControl, OpacityControl, ExplodeControl, HiddenControl, ElementsControl, PairsControl},
	},
	{
		View:  scene.PrismView,
		Hint:  "The boat: the polygon's triangles between two parallel masts",
		Space: shape.Sheet,
		least: 2, most: 2, usual: true,
		model:        ofInput(solid.Prism),
		FigureLayers: []scene.Layer{scene.Caption},
		Layers: []scene.Layer{
			scene.Sail1, scene.Sail2, scene.Simplices, scene.Masts, scene.Yards, scene.Sequence, scene.Labels,
			scene.Coordinates, scene.Indices,
		},
		Controls: []Control{MorphControl, OpacityControl, ExplodeControl, ElementsControl, PairsControl},
	},
	{
		View:  scene.PrismView,
		Hint:  "The prismatic flag diagram",
		Space: shape.Solid,
		least: 4, most: 64, usual: true,
		model:        ofInput(solid.Prism),
		FigureLayers: []scene.Layer{scene.Caption},
		Layers: []scene.Layer{
			scene.Simplices, scene.Masts, scene.Yards, scene.Sequence, scene.Labels, scene.Coordinates, scene.Indices,
		},
		Controls: []Control{ExplodeControl, ElementsControl},
	},
	{
		View:  scene.SailsView,
		Hint:  "The sails laid flat, with their LLS sequences",
		Space: shape.Table,
		least: 3, most: 3,
		model:        ofInput(sheet.Sails),
		FigureLayers: []scene.Layer{scene.Caption},
		Layers:       []scene.Layer{scene.Sail1, scene.Sail2, scene.Sail3, scene.Labels},
		Controls:     []Control{OpacityControl, ElementsControl, PairsControl},
	},
	{
		View:  scene.SailsView,
		Hint:  "The sails laid flat, with their LLS sequences",
		Space: shape.Table,
		least: 2, most: 2,
		model:        ofInput(sheet.Sails),
		FigureLayers: []scene.Layer{scene.Caption},
		Layers:       []scene.Layer{scene.Sail1, scene.Sail2, scene.Labels},
		Controls:     []Control{ElementsControl, PairsControl},
	},
	{
		View: scene.FriezeView,
		Hint: `The table of $\lambda$-lengths`,
		Advice: "Click an entry for its geodesic. " +
			"For a Ptolemy matrix, pick two side triangles in the prism or the polyhedron.",
		Space: shape.Table,
		least: 3, most: 3, captioned: true, meester: true,
		model:        ofInput(sheet.Frieze),
		FigureLayers: []scene.Layer{scene.Caption},
		Layers:       []scene.Layer{scene.Indices},
		Controls:     []Control{ElementsControl, PairsControl},
	},
	{
		View:   scene.FriezeView,
		Hint:   "The Conway–Coxeter frieze",
		Advice: "Click an entry for its geodesic.",
		Space:  shape.Table,
		least:  2, most: 2, usual: true, captioned: true,
		suits:        hasSmallFrieze,
		model:        ofInput(sheet.Frieze),
		FigureLayers: []scene.Layer{scene.Caption},
		Layers:       []scene.Layer{scene.Indices},
		Controls:     []Control{ElementsControl, PairsControl},
	},
	{
		View: scene.PtolemyView,
		Hint: "The Ptolemy determinants of all pairs of side triangles",
		Advice: "Click a cell for its matrix and its two triangles. " +
			"Without zero elements, the rows of left triangles are 0 and those of right ones 1.",
		Space: shape.Table,
		least: 3, most: 3, captioned: true, meester: true,
		model:        ofInput(ptolemy.Model),
		FigureLayers: []scene.Layer{scene.Caption},
		Layers:       []scene.Layer{scene.Legend},
		Controls:     []Control{ElementsControl},
	},
	convergenceKind,
}
