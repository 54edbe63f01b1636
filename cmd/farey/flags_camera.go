package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

var cameraFlags = []flag{
	{
		name:     "camera",
		value:    "AZ,EL",
		commands: drawing | meshCommand,
		views:    inSpace,
		help:     "azimuth and elevation in degrees (the clearest)",
		access:   access{setAngles, getAngles},
	},
	{
		name:     "magnify",
		value:    "Z",
		commands: drawing,
		help:     "the zoom of every view but the projection, up to 1e9",
		access:   access{set: setMagnify},
	},
}

var withCamera = viewsThat(func(k view.Kind) bool { return k.Space != shape.Pane })

// aim changes the camera of every view that has one.
func aim(s *scene.Scene, among []scene.View, change func(*scene.Camera)) {
	for _, v := range likelyViews(scene.Scene{Views: s.Views, Dim: s.Dim, Input: cmp.Or(s.Input, "any")}) {
		if c := s.Cameras[v]; slices.Contains(among, v) {
			change(&c)
			s.Cameras[v] = c
		}
	}
}

// parsePair reads two numbers with a comma between them.
func parsePair(text string) (x, y float64, ok bool) {
	first, second, _ := strings.Cut(text, ",")
	x, errX := scene.ParseNumber(first)
	y, errY := scene.ParseNumber(second)
	return x, y, errX == nil && errY == nil
}

func setAngles(r *request, text string) error {
	azimuth, elevation, ok := parsePair(text)
	if !ok {
		return fmt.Errorf("%.40q is not two angles in degrees; write them as in -60,30", text)
	}
	aim(&r.scene, inSpace, func(c *scene.Camera) { c.Angles = &scene.Angles{Azimuth: azimuth, Elevation: elevation} })
	return nil
}

func getAngles(s scene.Scene) []string {
	for _, v := range s.Views {
		if a := s.Cameras[v].Angles; a != nil {
			return []string{writeNumber(a.Azimuth) + "," + writeNumber(a.Elevation)}
		}
	}
	return nil
}

func setMagnify(r *request, text string) error { return magnify(&r.scene, withCamera, text) }

func magnify(s *scene.Scene, among []scene.View, text string) error {
	zoom, err := scene.ParseNumber(text)
	if err == nil && zoom <= 0 {
		err = fmt.Errorf("%q is not positive", text)
	}
	aim(s, among, func(c *scene.Camera) { c.Zoom = zoom })
	return err
}
