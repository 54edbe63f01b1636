package projection

import (
	"slices"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// Bounds on the rational points: without a height, with one, and with labels.
const (
	defaultPoints = 46
	maxPoints     = 3000
	namedPoints   = 150
)

// rationals draws the simplest rational points in view.
func (p *painter) rationals() {
	points := p.simplest()
	for i, v := range points {
		at, visible := p.place(v)
		if !visible {
			continue
		}
		r := ref.At(ref.Point, v)
		p.draw(shape.Shape{Kind: shape.Dot, Layer: string(scene.Points), Style: p.Pen("rational"), Ref: r}, at)
		if p.Shows(scene.Labels) && i < namedPoints {
			text := words.Math("%s", words.Vector(v))
			p.label(shape.Label{ID: string(r), Text: text, Style: p.Pen("caption"), Place: shape.Optional, Ref: r}, at)
		}
	}
	if n := len(points); n > 0 {
		bound := words.Math(`x+y+z\le %s`, words.Number(points[n-1].Height()))
		p.Key(shape.Dot, "rational points with "+bound, p.Pen("rational"))
	}
}

// simplest returns the points in view by rising height. It keeps whole heights only.
func (p *painter) simplest() []geom.Vector {
	search := partition.Search{
		Half:   partition.Point{X: p.Window.Width / 2, Y: p.Window.Height / 2},
		Count:  defaultPoints,
		Height: p.Scene.Projection.Height,
	}
	if search.Height > 0 {
		search.Count = maxPoints
	}
	points := p.Simplest(search)
	if len(points) < search.Count {
		return points
	}
	last := points[len(points)-1].Height()
	if first := slices.IndexFunc(points, func(v geom.Vector) bool { return v.Height().Cmp(last) == 0 }); first > 0 {
		points = points[:first]
	}
	if search.Height > 0 {
		p.Note("Only the %d rational points with the least x+y+z are drawn.", len(points))
	}
	return points
}
