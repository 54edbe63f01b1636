// Package polyhedron is the view of the Farey polyhedron, in the frame that opens it out.
package polyhedron

import (
	"math"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/chain"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/views/projection"
	"farey/scene/shape"
)

type polyhedron struct {
	*chain.Chain
	st *stretch.Stretch
}

// ofStretch returns the model of a stretch in its frame.
func ofStretch(st *stretch.Stretch, s scene.Scene) (*shape.Model, error) {
	dim := st.Fraction.Dim
	c := canvas.New(s, scene.PolyhedronView, chain.Space(dim), dim)
	c.Hull = slices.Clone(st.Hull)
	c.Home = st.Home
	c.Notes, c.Remedies = st.Notes()
	if c.Shows(scene.Caption) {
		c.Excerpt = st.Caption()
		if st.Kind == scene.WholeFrame && c.Shows(scene.Labels) {
			c.Excerpt += " The numbers on the masts are integer lengths."
		}
	}
	p := polyhedron{&chain.Chain{Canvas: c, Polyhedron: st.Part(s), Fraction: st.Fraction, LabelledFrom: 6}, st}
	p.At = st.Places(p.Polyhedron)
	var err error
	if c.Shows(scene.Deck) && dim == 3 {
		p.overlayDeck(&err)
	}
	if st.Kind == scene.WholeFrame {
		p.LabelledFrom, p.Shortened = 1, true
		p.DrawAll()
		if stretch.NeedsLattice(s) {
			p.Advise("Axes, lattice points and noses have no place in the whole frame.", advice.FewerElements)
		}
	} else {
		p.drawInLattice()
	}
	p.origin()
	p.ray()
	p.sights()
	return c.Model, err
}

// drawInLattice draws the polyhedron with all that needs an affine frame.
func (p polyhedron) drawInLattice() {
	if p.Shows(scene.Lattice) {
		p.lattice()
	}
	if _, set := p.Scene.Layers[scene.Context]; p.Shows(scene.Context) || p.st.Chosen && !set {
		p.context()
	}
	p.DrawAll()
	if p.Shows(scene.Axes) {
		p.axes()
	}
	if p.Shows(scene.Nose) {
		p.noses()
	}
}

// overlayDeck lets the projection's overlays be drawn on the deck. Their error is
// stored when they are.
func (p polyhedron) overlayDeck(failure *error) {
	if first := p.Yards()[0]; len(first.Living()) < 3 || first.Step.Sign() > 0 {
		p.Note("The partition is not drawn, because the deck is not among the faces that are shown.")
		return
	}
	// The deck faces the origin, so the usual view would show its overlay from within.
	inward := p.Plane([]int{0, 1, 2}).Vec3()
	eye := shape.Rotation(p.Home[0], p.Home[1]).Row(2).Sub(inward.Mul(1.3))
	azimuth, elevation := math.Atan2(eye[1], eye[0]), math.Atan2(eye[2], eye.Vec2().Len())
	p.Home = [2]float64{mgl64.RadToDeg(azimuth), mgl64.RadToDeg(elevation)}
	p.Decal = func(corners [3]mgl64.Vec3) (nodes []shape.Node) {
		nodes, *failure = projection.OnDeck(p.Canvas, corners)
		return nodes
	}
}

// sights lists the directions from which to look along an axis, or to face a sail.
func (p polyhedron) sights() {
	if p.Space != shape.Solid {
		return
	}
	for i, layer := range chain.SailLayers {
		var normal mgl64.Vec3
		for _, face := range p.Sail(i + 1) {
			if at := p.Places(face); len(at) == 3 {
				normal = normal.Add(at[1].Sub(at[0]).Cross(at[2].Sub(at[0])))
			}
		}
		p.see(string(layer), normal)
	}
	if p.st.Frame == nil {
		return
	}
	for i, e := range p.Fraction.Basis(0) {
		p.see("xyz"[i:i+1], p.st.Frame.Along(e))
	}
}

func (p polyhedron) see(name string, direction mgl64.Vec3) {
	if p.Sights == nil {
		p.Sights = map[string]mgl64.Vec3{}
	}
	if direction.Len() > 0 {
		p.Sights[name] = direction.Normalize()
	}
}

// noses extends each mast segment by one step, to the first vertex of the next.
// A segment that ends in a drop leads to no vertex.
func (p polyhedron) noses() {
	for _, s := range p.Simplices {
		apex := p.Vertices[s.Apex]
		if apex.Index < 0 || len(p.Fraction.Elements[s.Element-1].Drops) > 0 {
			continue
		}
		stride, _ := apex.Point.Sub(p.Vertices[s.Old()].Point).Primitive()
		p.nose(s, apex.Point.Add(stride))
	}
}

func (p polyhedron) nose(s geom.Simplex, tip geom.Vector) {
	at, pen := p.st.Frame.Place(tip), p.Nth("nose", s.Mast)
	p.line(scene.Nose, pen, p.At[s.Apex], at)
	if at.Len() >= reach {
		return
	}
	ring := p.Derive(pen, "-tip", func(s *shape.Style) {
		s.Size, s.Width = 8, 0.8
		s.Dash, s.Gap = 0, 0
	})
	p.Draw(shape.Shape{Kind: shape.Dot, Layer: string(scene.Nose), Style: ring, Ref: ref.At(ref.Point, tip)}, at)
}
