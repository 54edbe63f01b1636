package polyhedron

import (
	"math"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/frame"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// reach is how far from the centre anything is drawn.
const reach = 1.9

// trimmed returns the part of a segment within a ball around the centre.
func trimmed(a, b mgl64.Vec3, radius float64) (from, to mgl64.Vec3, ok bool) {
	length := b.Sub(a).Len()
	if !(length > 0) || min(a.Len(), b.Len()) > 1e6 {
		return a, b, false
	}
	if a.Len() > b.Len() { // measure from the nearer end, which is the more exact
		to, from, ok = trimmed(b, a, radius)
		return from, to, ok
	}
	along := b.Sub(a).Mul(1 / length)
	middle := -a.Dot(along)
	half := math.Sqrt(radius*radius - a.Add(along.Mul(middle)).LenSqr())
	start, end := max(middle-half, 0), min(middle+half, length)
	if end < length {
		b = a.Add(along.Mul(end))
	}
	return a.Add(along.Mul(start)), b, start < end
}

func (p polyhedron) line(layer scene.Layer, pen shape.Pen, a, b mgl64.Vec3) {
	if a, b, ok := trimmed(a, b, reach); ok {
		p.Line(layer, pen, a, b)
	}
}

// origin adds the origin and the basis simplex.
func (p polyhedron) origin() {
	if !p.st.Origin || !p.Shows(scene.Basis) && !p.Shows(scene.Axes) && !p.Shows(scene.Ray) {
		return
	}
	origin := p.st.OriginPlace()
	if p.Shows(scene.Basis) {
		for _, v := range p.Yards()[0].Living() {
			p.line(scene.Basis, p.Pen("basis"), origin, p.Points[p.PointOf(v)])
		}
	}
	name := ref.At(ref.Point, geom.NewVector(make([]int64, p.Polyhedron.Dim)...))
	point := p.Point(origin)
	p.Names[point] = "O"
	p.Add(shape.Shape{Kind: shape.Dot, Layer: "vertices", Style: p.Pen("rational"), Ref: name}, point)
	if p.Shows(scene.Labels) {
		p.Label(shape.Label{ID: "O", Text: "$O$", At: origin, Style: p.Pen("label"), Place: shape.Optional, Ref: name})
	}
}

func (p polyhedron) axes() {
	origin := p.st.OriginPlace()
	if origin.Len() > reach {
		if p.Scene.Layers[scene.Axes] {
			p.Note("The origin, and so the axes, lie outside this frame.")
		}
		return
	}
	for i, e := range p.Fraction.Basis(0) {
		p.axis("xyz"[i:i+1], origin, p.st.Frame.Place(e).Sub(origin))
	}
}

// axis draws an axis a little past its unit, and in true lengths as far as the vertices go.
func (p polyhedron) axis(name string, origin, unit mgl64.Vec3) {
	along := unit.Normalize()
	length := max(1.25*unit.Len(), 0.35)
	if p.st.Kind == scene.TrueFrame {
		for _, at := range p.st.Hull {
			length = max(length, at.Sub(origin).Dot(along)+0.1)
		}
	}
	from, to, ok := trimmed(origin, origin.Add(along.Mul(length)), 1.5)
	if !ok {
		return
	}
	p.Draw(shape.Shape{Kind: shape.Arrow, Layer: string(scene.Axes), Style: p.Pen("axis")}, from, to)
	p.Hull = append(p.Hull, from, to)
	p.Label(shape.Label{ID: name, Text: "$" + name + "$", At: to, Style: p.Pen("minor")})
}

// ray draws the vector's direction through the polyhedron, and a little beyond.
func (p polyhedron) ray() {
	start, end := p.st.Ray()
	if p.st.Origin {
		start = p.st.OriginPlace()
	}
	if !(end.Sub(start).Len() > 1e-9) {
		return
	}
	along := end.Sub(start).Normalize()
	p.see("ray", along)
	if !p.st.Origin {
		start = start.Sub(along.Mul(0.15))
	}
	start, end, ok := trimmed(start, end.Add(along.Mul(p.overshoot(end, along))), reach)
	if !ok || !p.Shows(scene.Ray) {
		return
	}
	p.Hull = append(p.Hull, start, end)
	ray := p.Draw(shape.Shape{Kind: shape.Arrow, Layer: string(scene.Ray), Style: p.Pen("ray")}, start, end)
	// It lies inside nearly all the way, so it shows through faces that are not opaque.
	if p.Scene.Hidden == scene.Omitted && p.Space == shape.Solid && p.Opacity() < 1 {
		p.Shapes[ray].Hidden = p.Derive(p.Pen("ray"), "-inside", func(s *shape.Style) { s.Stroke.A /= 5 })
	}
	if p.Shows(scene.Labels) {
		p.Label(shape.Label{ID: "ray", Text: p.rayName(), Brief: "$v$", At: end, Style: p.Pen("label")})
	}
}

// overshoot returns how far the ray goes past the last yard: beyond all that yard's
// vertices, so that its head stands free. A scene of version 1 keeps the ray to which
// its camera was fitted.
func (p polyhedron) overshoot(exit, along mgl64.Vec3) float64 {
	const least = 0.2
	if p.Scene.Defaults == 1 {
		return least
	}
	length := least
	for _, v := range p.st.Whole.Top.Living() {
		length = max(length, p.st.Hull[v].Sub(exit).Dot(along)+least)
	}
	return length
}

// rayName gives the vector's coordinates if the picture reaches it and they are short.
func (p polyhedron) rayName() string {
	const longest = 34
	f := p.Fraction
	if !f.Complete || p.st.To < len(f.Elements) || p.Shows(scene.Coordinates) {
		return "$v$"
	}
	pennant := p.st.Direction(0)
	if pennant.Height().BitLen() > 4*longest || len(pennant.String()) > longest {
		return "$v$"
	}
	factor := p.st.Factor
	switch {
	case factor == nil || !factor.Exact || len(factor.Value.String()) > longest/3:
		return "$v$"
	case factor.Value.IsInt():
		return words.Math("v=%v", frame.Scaled(factor.Value.Num(), pennant))
	}
	return words.Math(`v=\frac{%v}{%v}%v`, factor.Value.Num(), factor.Value.Denom(), pennant)
}
