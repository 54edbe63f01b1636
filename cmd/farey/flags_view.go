package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"farey/geom"
	"farey/geom/klein"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// viewsThat lists the views that pass a test, for an input of any dimension.
func viewsThat(test func(view.Kind) bool) (views []scene.View) {
	for _, k := range view.Kinds() {
		if test(k) {
			views = append(views, k.View)
		}
	}
	return slices.Compact(views)
}

// viewsWith lists the views that have a control.
func viewsWith(controls ...view.Control) []scene.View {
	return viewsThat(func(k view.Kind) bool { return slices.ContainsFunc(controls, k.Has) })
}

// anyHas reports whether one of some views has a control.
func anyHas(views []scene.View, c view.Control) bool {
	return slices.ContainsFunc(viewsWith(c), func(v scene.View) bool { return slices.Contains(views, v) })
}

var inSpace = viewsThat(func(k view.Kind) bool { return k.Space == shape.Solid })

var viewFlags = []flag{
	{
		name:     "select",
		value:    "OBJECT",
		commands: drawing | infoCommand,
		help:     `light an object, such as "vertex s3" or "face e1 e2 s1"; twice for a pair`,
		access:   access{setSelection, getSelection},
	},
}

func setAlgorithm(r *request, setting scene.Setting, text string) error {
	if err := setting.Set(&r.scene, text); err != nil {
		return err
	}
	_, err := view.Algorithms(r.scene)
	return err
}

// setFrame gives the frame to the tessellation if that is the only view with one.
func setFrame(r *request, _ scene.Setting, text string) error {
	views := likelyViews(r.scene)
	if anyHas(views, view.TileFrameControl) && !anyHas(views, view.FrameControl) && text != string(scene.YardFrame) {
		r.scene.Tessellation.Frame = scene.Frame(text)
	} else {
		r.scene.Frame = scene.Frame(text)
	}
	return nil
}

// setHidden hides layers. One sail may be shown while the others are hidden.
func setHidden(r *request, setting scene.Setting, text string) error {
	if err := setting.Set(&r.scene, text); err != nil {
		return err
	}
	hidden := list(text)
	for _, shown := range list(strings.Join(r.given["show"], ",")) {
		if slices.Contains(hidden, shown) {
			return fmt.Errorf("%s is both shown and hidden", shown)
		}
		if strings.HasPrefix(shown, "sail") && slices.Contains(hidden, string(scene.Sails)) {
			r.scene = r.scene.With(scene.Layer(shown), true)
		}
	}
	return nil
}

func setSelection(r *request, _ string) error {
	r.scene.Selection = nil
	for _, text := range r.given["select"] {
		if text != "" {
			r.scene.Selection = append(r.scene.Selection, shape.Ref(strings.Join(strings.Fields(text), " ")))
		}
	}
	return nil
}

func getSelection(s scene.Scene) (texts []string) {
	for _, r := range s.Selection {
		texts = append(texts, string(r))
	}
	return texts
}

// likelyViews returns the views among which are those of a figure.
func likelyViews(s scene.Scene) []scene.View {
	switch {
	case len(s.Views) > 0:
		return s.Views
	case s.Input == "" || s.Figure.Animate == scene.Dive:
		return []scene.View{scene.ProjectionView}
	case klein.IsCone(s.Input):
		return []scene.View{scene.MapView, scene.SolidView}
	case opensTetrahedron(s):
		return []scene.View{scene.ProjectionView, scene.PrismView}
	}
	return []scene.View{scene.PolyhedronView, scene.PrismView}
}

// opensTetrahedron reports whether a scene names no view, and has a vector with four coordinates.
func opensTetrahedron(s scene.Scene) bool {
	if len(s.Views) > 0 {
		return false
	}
	in, err := geom.Parse(context.Background(), s.Input, geom.Options{Dim: s.Dim, Elements: 1})
	return err == nil && in.Fraction.Dim == 4 // an error is told when the scene is loaded
}
