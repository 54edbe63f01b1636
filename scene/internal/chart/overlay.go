package chart

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"
	"sync"

	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/canvas"
	"farey/scene/internal/words"
	"farey/scene/shape"
)

// A line fades in from the least room until there is ample room, both in points.
const (
	leastRoom = 0.9
	ampleRoom = 7.0
)

// deepest is the level, from the shallowest in view, at which the hue stops changing.
const deepest = 9

// ease rises from 0 to 1 as x goes from one value to another.
func ease(x, from, to float64) float64 { return min(max((x-from)/(to-from), 0), 1) }

// A pile keeps the pieces of a walk, whose colours depend on all of them.
type pile struct {
	pieces  []partition.Piece
	points  []partition.Point // from which pieces take their polygons
	corners int
}

func (p *pile) add(piece partition.Piece) {
	if cap(p.points)-len(p.points) < len(piece.Polygon) {
		p.points = make([]partition.Point, 0, 1024)
	}
	p.points, p.corners = append(p.points, piece.Polygon...), p.corners+len(piece.Polygon)
	piece.Polygon = p.points[len(p.points)-len(piece.Polygon):]
	if n := len(p.pieces); n > 0 && p.pieces[n-1].Level.Cmp(piece.Level) == 0 {
		piece.Level = p.pieces[n-1].Level
	} else {
		piece.Level = new(big.Int).Set(piece.Level)
	}
	p.pieces = push(p.pieces, piece)
}

// push is append, but doubles a list that is full, which leaves less garbage.
func push[T any](list []T, x T) []T {
	if len(list) == cap(list) {
		list = slices.Grow(list, max(len(list), 256))
	}
	return append(list, x)
}

// levels returns each piece's level above a base that follows the broad pieces in
// view. A piece that enters as a sliver does not move it, so colours never jump.
func (p *pile) levels(broad float64) (above []float64, least *big.Int) {
	if len(p.pieces) == 0 {
		return nil, nil
	}
	least = slices.MaxFunc(p.pieces, func(a, b partition.Piece) int { return cmp.Compare(a.Breadth, b.Breadth) }).Level
	base, difference := math.Inf(1), new(big.Int)
	for _, piece := range p.pieces {
		x, _ := difference.Sub(piece.Level, least).Float64()
		above, base = append(above, x), min(base, x+2*max(0, math.Log(broad/piece.Breadth)))
	}
	base = min(base, 0)
	for i := range above {
		above[i] = min(max(above[i]-base, 0), 1000)
	}
	return above, new(big.Int).Add(least, big.NewInt(int64(math.Round(max(base, -1000)))))
}

// overlays draws the cells, the divergence set and the partition.
func (p *painter) overlays() error {
	var cells, triangles pile
	var edges, spokes []partition.Edge
	var v partition.Visitor
	color := p.Scene.Projection.Color
	if color != "" && color != scene.NoColor {
		v.Cell = cells.add
	}
	if p.Shows(scene.Divergence) || p.Shows(scene.Gasket) {
		v.Triangle = triangles.add
	}
	if p.Shows(scene.Partition) {
		v.Edge = func(e partition.Edge) { edges = push(edges, e) }
	}
	if p.Shows(scene.Centres) {
		v.Spoke = func(e partition.Edge) { spokes = push(spokes, e) }
	}
	if v.Cell == nil && v.Triangle == nil && v.Edge == nil && v.Spoke == nil {
		return nil
	}
	if err := p.Walk(p.Detail(p.Scene), v); err != nil {
		return err
	}
	lines := len(edges) + len(spokes)
	if p.Scene.Depth == nil { // a line that fades is drawn in pieces
		lines += len(edges) / 2
	}
	p.Shapes = slices.Grow(p.Shapes, len(cells.pieces)+len(triangles.pieces)+lines+256)
	p.Points = slices.Grow(p.Points, cells.corners+triangles.corners+2*lines+1024)
	p.cells(&cells)
	p.divergence(&triangles, v.Cell != nil)
	p.edges(edges)
	p.spokes(spokes)
	if p.Scene.Depth == nil && p.Zoom > 1 && (v.Edge != nil && len(edges) < 12 || v.Triangle != nil && v.Edge == nil && len(triangles.pieces) == 0) {
		p.Note("The cells here are thinner than a line, and are not drawn one by one.")
	}
	return nil
}

func (p *painter) fade(piece partition.Piece, from, to float64) float64 {
	if p.Scene.Depth != nil {
		return 0
	}
	return 1 - ease(piece.Breadth, from, to)
}

// cells paints each cell over its parent, so no paper shows between neighbours.
func (p *painter) cells(cells *pile) {
	if len(cells.pieces) == 0 {
		return
	}
	above, least := cells.levels(60)
	span := 12.0
	if p.Scene.Depth != nil {
		if span = max(1, slices.Max(above)); p.Scene.Projection.Color == scene.ByDepth {
			p.Note("With a fixed depth, every cell has that depth, and so one colour.")
		}
	}
	top, bottom := -2*p.Zoom, -2*p.Zoom-5 // the decimal logarithms of the areas at the ramp's ends
	for i, cell := range cells.pieces {
		pen := p.Pen("paper")
		switch p.Scene.Projection.Color {
		case scene.ByDepth:
			pen = p.Nth("tone", int(canvas.Tones*min(above[i]/span, 1)))
		case scene.ByArea:
			pen = p.Nth("tone", int(canvas.Tones*ease(cell.LogArea, top, bottom)))
		default:
			if cell.Mast > 0 {
				pen = p.Nth("cell", cell.Mast)
			}
		}
		p.draw(shape.Shape{Layer: "cells", Style: pen, Fade: p.fade(cell, p.finest(p.Scene), 6)}, cell.Polygon...)
	}
	var ramp []shape.Pen
	for tone := 0; tone <= canvas.Tones; tone += 4 {
		ramp = append(ramp, p.Nth("tone", tone))
	}
	switch p.Scene.Projection.Color {
	case scene.ByDepth:
		p.Key(shape.Face, fmt.Sprintf("depth $%s$–$%s$", words.Number(least), words.Number(new(big.Int).Add(least, big.NewInt(int64(span))))), ramp...)
	case scene.ByArea:
		p.Key(shape.Face, fmt.Sprintf("area $10^{%.0f}$–$10^{%.0f}$", top+0.001, bottom), ramp...)
	default:
		p.MastKey("cell")
	}
}

// divergence paints the triangles on what remains. Under cells' colours they are a veil.
func (p *painter) divergence(triangles *pile, veil bool) {
	shown, fixed := p.Shows(scene.Divergence), p.Scene.Depth != nil
	ground := shape.Shape{Layer: string(scene.Divergence), Style: p.Level(3 * deepest)}
	if p.Shows(scene.Gasket) {
		ground.Layer, ground.Style, veil = string(scene.Gasket), p.Pen("gasket"), false
		p.Key(shape.Face, "what remains", ground.Style)
	}
	// Nearly every direction diverges, so what is too fine to draw takes the set's hue.
	if p.Shows(scene.Gasket) || shown && !fixed && !veil {
		p.draw(ground, p.Clip(p.vertices()...)...)
	}
	above, least := triangles.levels(24)
	last, finest := 0.0, p.finest(p.Scene)
	for i, triangle := range triangles.pieces {
		s := shape.Shape{Layer: ground.Layer, Style: p.Pen("paper"), Fade: p.fade(triangle, 0, finest/2)}
		if shown {
			s.Layer, s.Style = string(scene.Divergence), p.Level(int(3*min(above[i], deepest)+0.5))
		}
		if veil {
			s.Style, s.Fade = p.Pen("paper"), 1-0.45*(1-s.Fade)
		}
		if p.draw(s, triangle.Polygon...); fixed || triangle.Breadth > 3 {
			last = max(last, above[i])
		}
	}
	switch {
	case !shown || least == nil:
	case veil:
		p.Key(shape.Face, "paler in the divergence set")
	default:
		if p.levelKey(least, int(last+0.5)); !fixed && !p.Shows(scene.Gasket) && len(triangles.pieces) > 1 {
			p.Key(shape.Face, "deeper", p.Level(3*4), p.Level(3*6), ground.Style)
		}
	}
}

// shares remembers the exact areas, which take a moment from level 9 on.
var shares = func() (all [partition.MaxShareLevel + 1]func() (*big.Rat, error)) {
	for level := range all {
		all[level] = sync.OnceValues(func() (*big.Rat, error) { return partition.DivergentShare(level) })
	}
	return all
}()

func (p *painter) levelKey(least *big.Int, count int) {
	if p.Scene.Depth == nil {
		count = min(count, 3)
	}
	var pens []shape.Pen
	for i := 0; i <= min(count, deepest); i++ {
		pens = append(pens, p.Level(3*i))
	}
	last := new(big.Int).Add(least, big.NewInt(int64(count)))
	text := "level " + words.Math("%s", words.Number(least))
	if count > 0 {
		text = fmt.Sprintf("levels $%s$–$%s$", words.Number(least), words.Number(last))
	}
	whole := least.Sign() == 0 && !p.Window.Affine && len(p.Window.Cell.Elements) == 0
	if whole && count <= partition.MaxShareLevel && p.Shows(scene.Legend) {
		if share, err := shares[count](); err == nil && len(share.String()) < 20 {
			text += fmt.Sprintf(": $%v$ of the area", share)
		} else if err == nil {
			text += fmt.Sprintf(`: $%.8s\ldots$ of the area`, share.FloatString(12))
		}
	} else {
		text = "divergence set, " + text
	}
	p.Key(shape.Face, text, pens...)
}

// edges draws the partition. A line fades where it crowds its neighbours, so fans
// and piles end in a tint and not in a black mass.
func (p *painter) edges(edges []partition.Edge) {
	line := shape.Shape{Kind: shape.Line, Layer: string(scene.Partition), Style: p.Pen("partition")}
	for _, e := range edges {
		wide := max(e.Room[0], e.Room[1])
		if p.Scene.Depth != nil {
			line.Fade = 0.8 * (1 - ease(math.Sqrt(wide), 0, math.Sqrt(ampleRoom)))
			p.draw(line, e.From, e.To)
			continue
		}
		strength := func(t float64) float64 {
			return ease(max(e.Room[0]+t*(e.Room[1]-e.Room[0]), wide/6), leastRoom, ampleRoom)
		}
		pieces := 1 + int(2.99*math.Abs(strength(1)-strength(0)))
		at := func(k int) partition.Point {
			t := float64(k) / float64(pieces)
			return partition.Point{X: e.From.X + t*(e.To.X-e.From.X), Y: e.From.Y + t*(e.To.Y-e.From.Y)}
		}
		for k := range pieces {
			if line.Fade = 1 - strength((float64(k)+0.5)/float64(pieces)); line.Fade < 0.98 {
				p.draw(line, at(k), at(k+1))
			}
		}
	}
	if len(edges) > 0 {
		p.Key(shape.Line, "partition", line.Style)
	}
}

// spokes draws the dashed lines from each cell's vertices to its triangle's centre.
func (p *painter) spokes(spokes []partition.Edge) {
	var centres []partition.Point
	for _, e := range spokes {
		line := shape.Shape{Kind: shape.Line, Layer: string(scene.Centres), Style: p.Pen("spoke")}
		if p.Scene.Depth == nil {
			line.Fade = 1 - ease(max(e.Room[0], e.Room[1]), ampleRoom, 2*ampleRoom)
		}
		if line.Fade < 1 {
			p.draw(line, e.To, e.From)
		}
		if n := len(centres); e.Sum && line.Fade == 0 && (n == 0 || math.Hypot(centres[n-1].X-e.To.X, centres[n-1].Y-e.To.Y) > 0.01) {
			centres = append(centres, e.To)
		}
	}
	for _, at := range centres {
		p.draw(shape.Shape{Kind: shape.Dot, Layer: string(scene.Centres), Style: p.Derive(p.Pen("rational"), "-centre", func(s *shape.Style) { s.Size *= 0.7 })}, at)
	}
	if len(spokes) > 0 {
		p.Key(shape.Line, "to the centres", p.Pen("spoke"))
	}
}
