package projection

import (
	"fmt"
	"slices"

	"farey/geom/advice"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// speck is the size in points below which a part of the path is not drawn.
const speck = 0.02

// path draws the nested yards and the masts, and rings the vector.
func (p *painter) path(t *track) {
	simplices := t.worthDrawing(p.Chart)
	p.pickableFaces(t, simplices)
	p.yards(t, simplices)
	p.limitSegment(t)
	for _, s := range t.seen {
		line := shape.Shape{Kind: shape.Line, Layer: string(scene.Yards), Style: p.Pen("inner")}
		if p.Shows(scene.Masts) {
			line.Layer, line.Style = string(scene.Masts), p.Nth("mast", s.Mast)
		}
		line.Owner = ref.OfSimplex(s)
		p.drawOn(t, line, s.Old(), s.Apex)
	}
	p.target(t)
	p.limitEnd(t)
	p.vertices(t)
	deep := p.Zoom > 1 || p.Stretch != nil
	reached := len(t.Simplices) > 0 || p.Scene.Step != ""
	if t.input.Endless && deep && !reached {
		count := len(t.input.Fraction.Elements)
		p.Advise(fmt.Sprintf("The path needs more than %d elements to reach this depth.", count), advice.MoreElements)
	}
}

// drawOn draws the visible part of an edge or face of a track.
func (p *painter) drawOn(t *track, s shape.Shape, vertices ...int) {
	points := t.clip(p.Chart, vertices)
	if !slices.ContainsFunc(points, func(at partition.Point) bool { return distance(at, points[0]) > speck }) {
		return
	}
	if t.nameless {
		s.Owner = ""
	} else {
		s.Ref = ref.Of(t.Polyhedron, vertices...)
	}
	p.draw(s, points...)
}

// pickableFaces adds the faces of some solid simplices without a style, to be picked and lit.
func (p *painter) pickableFaces(t *track, simplices []int) {
	for _, i := range simplices {
		s := t.Simplices[i]
		base := s.Base.Living()
		if len(base) < 3 {
			return
		}
		face := shape.Shape{Owner: ref.OfSimplex(s)}
		p.drawOn(t, face, base...)
		p.drawOn(t, face, s.Side(s.Mast%3+1)...)
		p.drawOn(t, face, s.Side((s.Mast+1)%3+1)...)
	}
}

// yards draws the edges of some simplices' yards, over their shades.
func (p *painter) yards(t *track, simplices []int) {
	yards := t.Yards()
	line := shape.Shape{Kind: shape.Line, Layer: string(scene.Yards), Style: p.Pen("inner")}
	deck := yards[0].Living()
	for i, v := range deck {
		for _, w := range deck[:i] {
			p.drawOn(t, line, v, w)
		}
	}
	if !p.Shows(scene.Yards) {
		return
	}
	p.shadeYards(t, simplices)
	for _, i := range simplices {
		s := t.Simplices[i]
		line.Style, line.Owner = p.Pen("inner"), ref.OfSimplex(s)
		if yards[i+1].Principal {
			line.Style = p.Pen("edge")
		}
		for _, v := range s.Base.Living() {
			if v != s.Old() {
				p.drawOn(t, line, v, s.Apex)
			}
		}
	}
}

// shadeYards lets each yard darken the one before, but only those that stand out in the pane.
func (p *painter) shadeYards(t *track, simplices []int) {
	const darkest = 3 // shades over one another
	yards := t.Yards()
	whole, darkness := area(p.ground()), 0.0
	for _, i := range simplices {
		s := t.Simplices[i]
		lid := s.Side(s.Mast)
		if len(lid) < 3 || !yards[i+1].Principal || darkness >= darkest {
			continue
		}
		share := area(t.clip(p.Chart, lid)) / whole
		strength := min(1-ease(share, 0.35, 0.7), darkest-darkness)
		if strength > 0 {
			shade := shape.Shape{Layer: string(scene.Yards), Style: p.Pen("trail"), Sheer: true, Fade: 1 - strength}
			p.drawOn(t, shade, lid...)
			darkness += strength
		}
	}
}

// target rings and names the vector. An inset leaves it out where it crowds a corner.
func (p *painter) target(t *track) {
	if !t.target.visible || p.inset != "" && !t.target.marked {
		return
	}
	ring, at := p.Pen("target"), t.target.at
	p.draw(shape.Shape{Kind: shape.Dot, Layer: string(scene.Ray), Style: ring}, at)
	if !p.Shows(scene.Labels) {
		return
	}
	if !t.target.marked { // the corner's label has the centre, so this one names the rim
		at.X += p.Styles[ring].Size / 2
	}
	f := t.input.Fraction
	text := words.Math("v")
	if p.located(t) && f.Complete {
		text = words.Caption("v", f.Pennant(), true, true)
	}
	p.label(shape.Label{ID: "ray", Text: text, Style: p.Pen("label")}, at)
}

// located reports whether labels give coordinates, for which an inset has no room.
// Of the vertices of real elements, a track knows only the directions.
func (p *painter) located(t *track) bool {
	return p.Shows(scene.Coordinates) && p.inset == "" && t.input.Real == nil
}

// vertices draws and names the vertices that stand clear. The others can still be picked.
func (p *painter) vertices(t *track) {
	named, corners := p.Shows(scene.Labels), p.yard
	for i, v := range t.Vertices {
		spot := t.spots[i]
		if !spot.visible {
			continue
		}
		dot := shape.Shape{Kind: shape.Dot, Layer: "vertices", Ref: ref.Of(t.Polyhedron, i)}
		major := v.Index >= 0 || slices.ContainsFunc(corners, v.Point.Equal)
		switch {
		case spot.marked && major:
			dot.Style = p.Nth("vertex", v.Mast)
		case spot.marked:
			dot.Style = p.Nth("stop", v.Mast)
		}
		p.draw(dot, spot.at)
		if spot.marked && major && i != t.pennant && (named || p.located(t)) {
			name := words.Name(t.input.Fraction, v, p.Shows(scene.Indices))
			text := words.Caption(name, v.Point, named, p.located(t))
			p.label(shape.Label{ID: ref.Token(v), Text: text, Style: p.Nth("label", v.Mast), Ref: dot.Ref}, spot.at)
		}
	}
}
