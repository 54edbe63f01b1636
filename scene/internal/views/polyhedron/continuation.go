package polyhedron

import (
	"fmt"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/chain"
	"farey/scene/internal/shared/facts"
	"farey/scene/internal/shared/frame"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// A continuation is the polyhedron of a fraction with real elements. It is drawn as any
// other, but has labels and a ray of its own, since its points share a denominator.
type continuation struct {
	polyhedron
	real *geom.RealFraction
}

// ofRealElements returns the model of a stretch that [stretch.Continued] has placed.
func ofRealElements(st *stretch.Stretch, s scene.Scene) (*shape.Model, error) {
	dim := st.Fraction.Dim
	unlabelled := s.With(scene.Labels, false).With(scene.Coordinates, false)
	c := canvas.New(unlabelled, scene.PolyhedronView, chain.Space(dim), dim)
	c.Hull = slices.Clone(st.Hull)
	c.Home = st.Home
	c.Notes, c.Remedies = st.Notes()
	c.Refits = st.Frame != nil
	if s.Frame == scene.YardFrame {
		c.Note("Real elements have no yard frame.")
	}
	if c.Shows(scene.Caption) {
		c.Excerpt = st.Caption()
	}
	body := continuedBody(c, st)
	body.DrawAll()
	c.Scene = s
	p := continuation{polyhedron{body, st}, st.Real}
	p.names()
	if c.Shows(scene.Labels) {
		p.realLengths()
	}
	p.origin()
	p.realRay()
	p.sights()
	return c.Model, nil
}

// continuedBody returns the elements up to the canvas's step, in their places.
func continuedBody(c *canvas.Canvas, st *stretch.Stretch) *chain.Chain {
	part := geom.Part{From: st.From, To: st.To, Step: stretch.Step(c.Scene), Split: stretch.Split}
	body := &chain.Chain{Canvas: c, Fraction: st.Fraction, Shortened: st.Frame == nil}
	if body.Shortened {
		part.Split = 1
		body.Polyhedron = st.Real.Polyhedron(part)
		body.At = st.Places(body.Polyhedron)
		return body
	}
	body.Polyhedron = st.Real.Polyhedron(part)
	for _, v := range body.Vertices {
		body.At = append(body.At, st.Frame.Place(v.Point))
	}
	return body
}

// names labels the principal vertices and the last one.
func (p continuation) names() {
	for i, v := range slices.Backward(p.Vertices) {
		text := words.Name(p.Fraction, v, false)
		switch {
		case v.Index < 0 && i < len(p.Vertices)-1:
			continue
		case p.Shows(scene.Coordinates) && p.Shows(scene.Labels):
			text += p.equals(v.Point)
		case p.Shows(scene.Coordinates):
			text, _ = facts.Point(p.real.Point(v.Point))
		case !p.Shows(scene.Labels):
			continue
		}
		p.Label(shape.Label{
			ID:    ref.Token(v),
			Text:  words.Math("%s", text),
			At:    p.Points[p.PointOf(i)],
			Style: p.Nth("label", v.Mast),
			Ref:   ref.Of(p.Polyhedron, i),
		})
	}
}

// equals writes a point's coordinates after the sign that fits them.
func (p continuation) equals(point geom.Vector) string {
	text, exact := facts.Point(p.real.Point(point))
	if exact {
		return "=" + text
	}
	return `\approx ` + text
}

// realLengths labels every element with how far it has come.
func (p continuation) realLengths() {
	for i, first := range p.Simplices {
		if i > 0 && p.Simplices[i-1].Element == first.Element {
			continue
		}
		last := first
		for _, s := range p.Simplices[i:] {
			if s.Element == first.Element {
				last = s
			}
		}
		from, to := p.Points[p.PointsIn(i, first.Old())[0]], p.Points[p.PointOf(last.Apex)]
		text, _ := facts.Quantity(p.real.Length(first.Element, p.Vertices[last.Apex].Step))
		p.Label(shape.Label{
			ID:    fmt.Sprint("length ", first.Element),
			Text:  words.Math("%s", text),
			At:    frame.Centroid(from, to),
			Span:  to.Sub(from).Mul(0.5),
			Style: p.Nth("length", first.Mast),
			Ref:   ref.Of(p.Polyhedron, first.Old(), last.Apex),
		})
	}
}

// realRay draws the ray through the pennant, if the picture reaches that.
func (p continuation) realRay() {
	if !p.Fraction.Complete || p.st.To < len(p.Fraction.Elements) {
		return
	}
	pennant := p.real.Pennant()
	origin := p.st.OriginPlace()
	end, along := p.rayEnd(pennant)
	p.see("ray", along)
	if !p.st.Origin {
		origin = end.Sub(along.Mul(2 * reach))
	}
	start, end, ok := trimmed(origin, end.Add(along.Mul(0.2)), 1.3)
	if !ok || !p.Shows(scene.Ray) {
		return
	}
	p.Hull = append(p.Hull, start, end)
	p.Draw(shape.Shape{Kind: shape.Arrow, Layer: string(scene.Ray), Style: p.Pen("ray")}, start, end)
	text := "v"
	if !p.Shows(scene.Coordinates) {
		text += p.equals(pennant)
	}
	if p.Shows(scene.Labels) {
		p.Label(shape.Label{ID: "ray", Text: words.Math("%s", text), At: end, Style: p.Pen("label")})
	}
}

// rayEnd returns the pennant's place, and the ray's direction there.
func (p continuation) rayEnd(pennant geom.Vector) (end, along mgl64.Vec3) {
	if p.st.Frame != nil {
		return p.st.Frame.Place(pennant), p.st.Frame.Along(pennant).Normalize()
	}
	start, end := p.st.Ray()
	return end, end.Sub(start).Normalize()
}
