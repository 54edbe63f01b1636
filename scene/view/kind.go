package view

import (
	"fmt"

	"farey/scene"
	"farey/scene/internal/shared/viewkind"
	"farey/scene/internal/views"
	"farey/scene/shape"
)

// A Kind describes a view, for inputs of some dimensions. Tabs, controls, help and
// checks are all derived from it.
type Kind = viewkind.Kind

// A Control is a setting of the scene that a view obeys, or a way to work with it.
type Control = viewkind.Control

// The controls.
const (
	FrameControl     = viewkind.FrameControl
	OpacityControl   = viewkind.OpacityControl
	ExplodeControl   = viewkind.ExplodeControl
	HiddenControl    = viewkind.HiddenControl
	MorphControl     = viewkind.MorphControl
	ElementsControl  = viewkind.ElementsControl
	FollowControl    = viewkind.FollowControl
	PlaceControl     = viewkind.PlaceControl // the projection's centre and zoom
	CellControl      = viewkind.CellControl
	HeightControl    = viewkind.HeightControl
	CellColorControl = viewkind.CellColorControl
	ChartControl     = viewkind.ChartControl
	DepthControl     = viewkind.DepthControl
	TileFrameControl = viewkind.TileFrameControl
	BoxControl       = viewkind.BoxControl
	TileColorControl = viewkind.TileColorControl
	CutControl       = viewkind.CutControl
	PairsControl     = viewkind.PairsControl // two objects can be selected
)

// Kinds lists the descriptions of all views, in the order of scene.Views. A view has
// one for each range of dimensions in which it differs, and the one for three first.
func Kinds() []Kind { return views.Kinds() }

// Kind describes a view of this subject. If it has no picture, the error says why,
// and only the name and the hint are filled in.
func (su *Subject) Kind(v scene.View) (Kind, error) {
	kind, err := su.content.Kind(v)
	if err == nil {
		return kind, nil
	}
	for _, k := range Kinds() {
		if k.View == v {
			return Kind{View: v, Hint: k.Hint}, err
		}
	}
	return Kind{View: v}, fmt.Errorf("unknown view %.40q", v)
}

// Views returns the scene's views, or else those that suit its input. A figure
// takes only the first of those.
func (su *Subject) Views(s scene.Scene) []scene.View {
	if len(s.Views) > 0 {
		return s.Views
	}
	return su.content.UsualViews(s)
}

// Model returns the shapes of one view. Only those in shape.Pane, and those that are Sized,
// depend on the pane's size, in points. The error says why the view has no picture.
func (su *Subject) Model(s scene.Scene, v scene.View, width, height float64) (*shape.Model, error) {
	if _, err := su.Kind(v); err != nil {
		return nil, err
	}
	return su.content.Model(s, v, width, height)
}
