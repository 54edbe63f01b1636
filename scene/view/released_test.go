package view_test

import (
	"context"
	"math/big"
	"testing"

	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// These released names are aliases of internal types, which apidiff cannot follow. This file
// compiles only while they have the fields, the methods and the signatures that were released.
var (
	_ func() []view.Kind                                                 = view.Kinds
	_ func(*view.Subject, scene.View) (view.Kind, error)                 = (*view.Subject).Kind
	_ func(*view.Subject, *shape.Model) []view.Part                      = (*view.Subject).Parts
	_ func(*view.Subject, context.Context, int, int) ([]view.Row, error) = (*view.Subject).Rows
	_ func(view.Row) string                                              = view.RowText
	_ func(view.Kind, view.Control) bool                                 = view.Kind.Has
	_ func(view.Kind, scene.Scene) scene.Scene                           = view.Kind.Relevant

	_ = view.Kind{
		View: scene.PrismView, Hint: string(""), Advice: string(""), Space: shape.Solid, Sized: true, Objects: true,
		Layers: []scene.Layer{}, Controls: []view.Control{}, Frames: []scene.Frame{}, FigureLayers: []scene.Layer{},
	}
	_ = view.Part{Kind: string(""), Name: string(""), Shape: shape.Face, Pen: shape.Pen(0)}
	_ = view.Row{
		Element: int(0), Mast: int(0), End: new(big.Int), Simplex: shape.Ref(""),
		Move: shape.Fact{}, Count: shape.Fact{}, Step: shape.Fact{}, Convergent: shape.Fact{}, Remainder: shape.Fact{},
	}
)

func TestControlsKeepTheirReleasedValues(t *testing.T) {
	for control, want := range map[view.Control]string{
		view.FrameControl:     "frame",
		view.OpacityControl:   "opacity",
		view.ExplodeControl:   "explode",
		view.HiddenControl:    "hidden",
		view.MorphControl:     "morph",
		view.ElementsControl:  "elements",
		view.FollowControl:    "follow",
		view.PlaceControl:     "place",
		view.CellControl:      "cell",
		view.HeightControl:    "height",
		view.CellColorControl: "cell colour",
		view.ChartControl:     "chart",
		view.DepthControl:     "depth",
		view.TileFrameControl: "tile frame",
		view.BoxControl:       "box",
		view.TileColorControl: "tile colour",
		view.CutControl:       "cut",
		view.PairsControl:     "pairs",
	} {
		if string(control) != want {
			t.Errorf("the control %q is now %q", want, control)
		}
	}
}
