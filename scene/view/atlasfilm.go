package view

import (
	"cmp"
	"fmt"

	"farey/geom/advice"
	"farey/scene"
)

// A Film leads from the whole triangle down to a scene's centre.
type Film struct {
	// Zoom is the power of ten at which it ends.
	Zoom float64
	// At returns the projection at a power of ten. It is not safe for concurrent use.
	At func(zoom float64) scene.Projection
	// Widened says that it widens the yards where the scene's own picture is stretched.
	Widened bool
}

// Film returns the dive to a scene's centre, or else to its vector.
func (su *Subject) Film(s scene.Scene) (film Film, err error) {
	const (
		side      = 2000 // of a pane so large that a film of any size is steady
		usualZoom = "1e6"
	)
	if dim := su.Dim(); dim != 3 {
		return film, fmt.Errorf("a zoom can be filmed only in three dimensions, and this input has %d", dim)
	}
	p := &s.Projection
	if p.Follow || p.Center == "" && p.Cell == "" {
		asked := p.Zoom
		*p = su.AtVector(s)
		p.Zoom = cmp.Or(asked, p.Zoom)
	}
	if p.Center == "" {
		return film, advice.Errorf("there is no point to zoom in on").Try(advice.Choose("center", "choose one"))
	}
	p.Zoom = cmp.Or(p.Zoom, usualZoom)
	atlas, err := su.Atlas(s, side, side)
	if err == nil && atlas.Stretched() { // that chart would jump from cell to cell
		film.Widened = true
		p.Widening = scene.WidenYards
		atlas, err = su.Atlas(s, side, side)
	}
	if err != nil {
		return film, err
	}
	if atlas.Zoom() <= 0 {
		return film, advice.Errorf("a film of a zoom needs a zoom above 1").Try(advice.Set("zoom", usualZoom, "go deeper"))
	}
	film.Zoom, film.At = atlas.Zoom(), atlas.chart.Film()
	return film, nil
}
