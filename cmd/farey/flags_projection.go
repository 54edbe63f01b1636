package main

import (
	"fmt"

	"farey/geom/klein"
	"farey/scene"
	"farey/scene/view"
)

var projectionFlags = []flag{
	{
		name:     "color",
		alias:    "colour",
		value:    "BY",
		commands: drawing,
		views:    viewsWith(view.CellColorControl, view.TileColorControl),
		help:     "colour cells by mast, depth or area, and simplices by mast or depth",
		access:   access{set: setColor},
	},
}

// setCenter moves the projection, or for a cone its map.
func setCenter(r *request, setting scene.Setting, text string) error {
	if !klein.IsCone(r.scene.Input) {
		return setting.Set(&r.scene, text)
	}
	x, y, ok := parsePair(text)
	if !ok {
		return fmt.Errorf("for a cone, give two numbers that say how far to move its map, as in 10,-4, and not %.40q", text)
	}
	camera := r.scene.Cameras[scene.MapView]
	camera.Target = scene.Point{X: x, Y: y}
	r.scene.Cameras[scene.MapView] = camera
	return nil
}

func setZoom(r *request, setting scene.Setting, text string) error {
	if klein.IsCone(r.scene.Input) {
		return magnify(&r.scene, []scene.View{scene.MapView}, text)
	}
	mapped := anyHas(likelyViews(r.scene), view.PlaceControl) && !opensTetrahedron(r.scene)
	if r.command == figureCommand && !r.writesScene() && !mapped {
		return setMagnify(r, text)
	}
	return setting.Set(&r.scene, text)
}

func setColor(r *request, text string) error {
	color, views := scene.Color(text), r.scene.Views
	tiled, mapped := anyHas(views, view.TileColorControl), anyHas(views, view.CellColorControl)
	if tiled && (color == scene.ByMast || color == scene.ByDepth || !mapped) {
		r.scene.Tessellation.Color = color
	}
	if !tiled || mapped {
		r.scene.Projection.Color = color
	}
	return nil
}

func setHeight(r *request, setting scene.Setting, text string) error {
	if _, set := r.scene.Layers[scene.Points]; !set {
		r.scene = r.scene.With(scene.Points, true)
	}
	return setting.Set(&r.scene, text)
}
