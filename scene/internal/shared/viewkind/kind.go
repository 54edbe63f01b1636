// Package viewkind has the terms in which a view describes itself.
package viewkind

import (
	"slices"

	"farey/scene"
	"farey/scene/shape"
)

// A Kind describes a view, for inputs of some dimensions. Tabs, controls, help and
// checks are all derived from it.
type Kind struct {
	View scene.View
	// Hint says what the view shows, and Advice, if not empty, how to use it.
	// Mathematics stands between dollar signs.
	Hint, Advice string
	// Space is that of its models. A view in shape.Pane is browsed with an Atlas.
	Space    shape.Space
	Layers   []scene.Layer
	Controls []Control
	// Sized says that its model is laid out for the size of its pane, although that is no map.
	Sized bool
	// Follows, if not empty, is the view whose camera says which part the model has.
	Follows scene.View
	// Objects says that it draws the user's lattice objects.
	Objects bool
	// Mesh says that it can be written as a mesh.
	Mesh bool
	// Captioned says that its model tells of the selection.
	Captioned bool
	// Frames are those that its frame control offers.
	Frames []scene.Frame
	// FigureLayers act only in a figure, not in a pane of the window.
	FigureLayers []scene.Layer
}

// Has reports whether the view has a control.
func (k Kind) Has(c Control) bool { return slices.Contains(k.Controls, c) }

// Followed returns what the view's model depends on of a scene's cameras.
func (k Kind) Followed(s scene.Scene) map[scene.View]scene.Camera {
	if k.Follows == "" {
		return nil
	}
	camera := scene.Camera{Target: s.Cameras[k.Follows].Target}
	if k.Follows == k.View {
		camera.Zoom = s.Cameras[k.View].Zoom
	}
	return map[scene.View]scene.Camera{k.Follows: camera}
}

// Relevant returns a scene without what the view's model does not depend on, so
// that a change elsewhere need not make it anew.
func (k Kind) Relevant(s scene.Scene) scene.Scene {
	s.Views = nil
	s.Cameras = k.Followed(s)
	s.Perspective = false
	s.Figure = scene.Figure{}
	if !k.Captioned {
		s.Selection = nil
	}
	if !k.Has(CellControl) { // the overlay on the deck has the cells' colours
		s.Projection = scene.Projection{Color: s.Projection.Color}
	}
	for _, setting := range scene.Settings() {
		if setting.Control != "" && !k.Has(Control(setting.Control)) {
			setting.Reset(&s)
		}
	}
	return s
}
