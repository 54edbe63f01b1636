package chart

import (
	"math"
	"slices"
	"sort"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/ref"
	"farey/scene/internal/stretch"
	"farey/scene/internal/words"
	"farey/scene/shape"
)

// pathElements is how many positive elements of a long path are drawn. They begin
// with the first that crosses the pane.
const pathElements = 40

// outline draws the triangle's sides, and names its corners if asked.
func (p *painter) outline(named bool) {
	if p.inland() != nil {
		return
	}
	corners := p.vertices()
	for i, v := range corners {
		p.draw(shape.Shape{Kind: shape.Line, Layer: "outline", Style: p.Pen("edge")}, p.Clip(v, corners[(i+1)%3])...)
		if side := p.Clip(corners[2], v); p.Window.Affine && i < 2 && len(side) == 2 && len(p.Window.Cell.Elements) == 0 && p.Shows(scene.Labels) {
			name := "xy"[i : i+1] // these two corners are at infinity
			p.Label(shape.Label{ID: name, Text: words.Math("%s/z", name), At: p.place(side[1]), Style: p.Pen("minor")})
		}
		if at := p.Clip(v); named && at != nil && p.Shows(scene.Labels) && !p.Shows(scene.Points) {
			p.Label(shape.Label{
				ID: "corner " + words.Mast(i+1), Text: words.Math("%s", words.Vector(v)), At: p.place(at[0]),
				Style: p.Pen("entry"), Ref: ref.At(ref.Point, v),
			})
		}
	}
}

// pathPart returns the elements of a path that are drawn.
func (p *painter) pathPart(f geom.Fraction) geom.Part {
	part := geom.Part{Step: stretch.Step(p.Scene), Split: stretch.Split}
	if len(f.Elements) <= pathElements {
		return part
	}
	part.From = p.Crossing(f)
	if positive := stretch.Positive(f, part.From, part.From+4*pathElements); len(positive) > pathElements {
		part.To = positive[pathElements-1]
	}
	return part
}

// Crossing returns the first element whose yard does not cover the pane, or the
// first after the solid stage.
func (c *Chart) Crossing(f geom.Fraction) int {
	whole := area(c.ground())
	covers := func(k int) bool { return area(c.Clip(f.Basis(k)...)) > whole*(1-1e-9) }
	low, solid := 0, len(f.Solid().Elements)
	for low < solid && covers(min(2*low+1, solid)) {
		low = min(2*low+1, solid)
	}
	return low + sort.Search(min(low+1, solid-low), func(i int) bool { return !covers(low + i + 1) }) + 1
}

func area(polygon []partition.Point) (sum float64) {
	for i, a := range polygon {
		b := polygon[(i+1)%len(polygon)]
		sum += a.X*b.Y - a.Y*b.X
	}
	return math.Abs(sum) / 2
}

// path draws the nested yards and the masts, and rings the vector.
func (p *painter) path(in *geom.Input) {
	poly := in.Fraction.Polyhedron(p.pathPart(in.Fraction))
	add := func(s shape.Shape, vertices ...int) {
		var points []geom.Vector
		for _, v := range vertices {
			points = append(points, poly.Vertices[v].Point)
		}
		s.Ref = ref.Of(poly, vertices...)
		p.draw(s, p.Clip(points...)...)
	}
	for _, s := range poly.Simplices {
		if base := s.Base.Living(); len(base) == 3 {
			add(shape.Shape{Owner: ref.OfSimplex(s)}, base...)
			add(shape.Shape{Owner: ref.OfSimplex(s)}, s.Side(s.Mast%3+1)...)
			add(shape.Shape{Owner: ref.OfSimplex(s)}, s.Side((s.Mast+1)%3+1)...)
		}
	}
	yards := poly.Yards()
	if deck := yards[0].Living(); len(deck) > 1 {
		for i, v := range deck[:2*len(deck)-3] {
			add(shape.Shape{Kind: shape.Line, Layer: string(scene.Yards), Style: p.Pen("inner")}, v, deck[(i+1)%len(deck)])
		}
	}
	// Each yard darkens the one before, but only those that stand out in the pane.
	whole, darkness := area(p.ground()), 0.0
	for i, s := range poly.Simplices {
		if lid := s.Side(s.Mast); len(lid) == 3 && p.Shows(scene.Yards) && yards[i+1].Principal && darkness < 3 {
			share := area(p.Clip(poly.Vertices[lid[0]].Point, poly.Vertices[lid[1]].Point, poly.Vertices[lid[2]].Point)) / whole
			if strength := min(1-ease(share, 0.35, 0.7), 3-darkness); strength > 0 {
				add(shape.Shape{Layer: string(scene.Yards), Style: p.Pen("trail"), Sheer: true, Fade: 1 - strength}, lid...)
				darkness += strength
			}
		}
	}
	for i, s := range poly.Simplices {
		line := shape.Shape{Kind: shape.Line, Layer: string(scene.Yards), Style: p.Pen("inner"), Owner: ref.OfSimplex(s)}
		if yards[i+1].Principal {
			line.Style = p.Pen("edge")
		}
		for _, v := range s.Base.Living() {
			if v != s.Old() && p.Shows(scene.Yards) {
				add(line, v, s.Apex)
			}
		}
	}
	for _, s := range poly.Simplices {
		line := shape.Shape{Kind: shape.Line, Layer: string(scene.Yards), Style: p.Pen("inner"), Owner: ref.OfSimplex(s)}
		if p.Shows(scene.Masts) {
			line.Layer, line.Style = string(scene.Masts), p.Nth("mast", s.Mast)
		}
		add(line, s.Old(), s.Apex)
	}
	target := p.Clip(p.Direction(in))
	p.pathVertices(in.Fraction, poly, target)
	if target != nil {
		p.draw(shape.Shape{Kind: shape.Dot, Layer: string(scene.Ray), Style: p.Pen("target")}, target...)
	}
	if in.Endless && p.Zoom > 1 && len(poly.Simplices) == 0 && p.Scene.Step == "" {
		p.Note("The path needs more than %d elements to reach this depth.", len(in.Fraction.Elements))
	}
}

// pathVertices marks the vertices that stand clear of the ones before.
func (p *painter) pathVertices(f geom.Fraction, poly *geom.Polyhedron, target []partition.Point) {
	named, located := p.Shows(scene.Labels), p.Shows(scene.Coordinates)
	if target != nil && named {
		p.Label(shape.Label{ID: "ray", Text: words.Caption("v", f.Pennant(), true, located && f.Complete), At: p.place(target[0]), Style: p.Pen("label")})
	}
	marked, crowded := slices.Clone(target), false
	for i, v := range poly.Vertices {
		at := p.Clip(v.Point)
		if at == nil {
			continue
		}
		gap := math.Inf(1)
		for _, q := range marked {
			gap = min(gap, math.Hypot(q.X-at[0].X, q.Y-at[0].Y))
		}
		dot := shape.Shape{Kind: shape.Dot, Layer: "vertices", Style: p.Nth("vertex", v.Mast), Ref: ref.Of(poly, i)}
		pennant := f.Complete && i == len(poly.Vertices)-1 && v.Step.Cmp(f.Steps()) == 0
		switch {
		case gap < 3.5 && !pennant:
			dot.Style, crowded = 0, crowded || v.Index >= 0
		case v.Index < 0:
			dot.Style = p.Nth("stop", v.Mast)
		case (named || located) && !pennant:
			text := words.Caption(words.Name(f, v, p.Shows(scene.Indices)), v.Point, named, located)
			p.Label(shape.Label{ID: ref.Token(v), Text: text, At: p.place(at[0]), Style: p.Pen("label"), Ref: dot.Ref})
		}
		if p.draw(dot, at...); dot.Style != 0 {
			marked = append(marked, at[0])
		}
	}
	if crowded {
		p.Note("Some vertices lie too close together to be marked at this zoom.")
	}
}
