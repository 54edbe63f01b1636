// Package prism is the view of the prismatic flag diagram.
package prism

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/chain"
	"farey/scene/internal/shared/frame"
	"farey/scene/internal/shared/stretch"
	"farey/scene/shape"
)

const (
	// prismSplit is the length of the longest segment that keeps its length.
	prismSplit = 5
	// mostPrismSteps is the number of simplices beyond which each element is drawn as
	// one, of length 1, unless every vertex is to be named.
	mostPrismSteps = 18
	// shortLength is the length at which a longer one is drawn.
	shortLength = 2.5
	// maxPrismEdges bounds a diagram of many dimensions.
	maxPrismEdges = 20_000
)

// model returns the model of the canonical prismatic flag diagram, with its masts
// along the x axis.
func model(in *geom.Input, s scene.Scene) (*shape.Model, error) {
	f := in.Fraction
	from, to, err := stretch.Diagram(f, s, max(stretch.Room(s, 14), f.Dim))
	if err != nil {
		return nil, err
	}
	part := geom.Part{From: from, To: to, Split: prismSplit}
	whole := f.Polyhedron(part)
	crowded := len(whole.Simplices) > mostPrismSteps && s.Defaults != 1 && !s.Shows(scene.Indices, f.Dim)
	if crowded {
		part.Split = 1
		whole = f.Polyhedron(part)
	}
	if f.Dim*len(whole.Simplices) > maxPrismEdges {
		return nil, advice.Errorf("the diagram would have more than %d edges", maxPrismEdges).Try(advice.FewerElements)
	}
	part.Step = stretch.Step(s)
	c := &chain.Chain{
		Canvas:       canvas.New(s, scene.PrismView, chain.Space(f.Dim), f.Dim),
		Polyhedron:   f.Polyhedron(part),
		Fraction:     f,
		LabelledFrom: int64(part.Split) + 1,
		Shortened:    true,
	}
	c.Notes = stretch.Partial(f, from, to)
	c.Excerpt = stretch.DiagramCaption(f, s, from, to)
	c.Home = [2]float64{-104, 14}
	c.Hull = prismPlaces(whole, f, crowded)
	c.At = prismPlaces(c.Polyhedron, f, crowded)
	if len(whole.Simplices) > 0 {
		factor := mastScale(c.Hull, s)
		frame.Transform(c.At, mgl64.Scale3D(factor, 1, 1))
		frame.Transform(c.Hull, mgl64.Scale3D(factor, 1, 1))
	}
	normaliser := frame.Normaliser(c.Hull)
	frame.Transform(c.At, normaliser)
	frame.Transform(c.Hull, normaliser)
	morph := *cmp.Or(s.Morph, new(1.0))
	if morph < 1 && len(whole.Simplices) > 0 {
		if err := morphBack(c, in, whole, morph, scene.Range{From: from, To: to}); err != nil {
			return nil, err
		}
	}
	c.DrawAll()
	if morph > 0 && morph < 1 && f.Dim == 3 {
		c.Order = partitioned(c.Canvas)
	}
	if c.Shows(scene.Sequence) && len(c.Simplices) > 0 {
		c.Captions = sequence(c.Polyhedron, f)
	}
	return c.Model, nil
}

// prismPlaces puts the masts around a circle of radius 1, counter-clockwise as
// seen from the pennant and with the second in front, so that three are all in
// view; in the plane, on two lines.
func prismPlaces(p *geom.Polyhedron, f geom.Fraction, evenly bool) (at []mgl64.Vec3) {
	for _, v := range p.Vertices[:len(p.Vertices)-len(p.Simplices)] {
		sin, cos := math.Sincos(2*math.Pi*float64(v.Mast-1)/float64(p.Dim) + 0.9)
		foot := mgl64.Vec3{0, cos, sin}
		if p.Dim == 2 {
			foot = canvas.XY(0, 1.5*float64(v.Mast-1))
		}
		at = append(at, foot)
	}
	for _, s := range p.Simplices {
		count, length := f.Elements[s.Element-1].Count, 1.0
		share, _ := new(big.Rat).SetFrac(s.Steps, count).Float64()
		if evenly {
			length = max(share, 0.1)
		} else if count.Cmp(big.NewInt(prismSplit)) > 0 {
			length = shortLength * max(share, 0.1)
		}
		at = append(at, at[s.Old()].Add(mgl64.Vec3{length, 0, 0}))
	}
	return at
}

// mastScale returns the factor for the masts that makes the whole neither a stub nor a needle.
func mastScale(whole []mgl64.Vec3, s scene.Scene) float64 {
	length := slices.MaxFunc(whole, func(a, b mgl64.Vec3) int { return cmp.Compare(a[0], b[0]) })[0]
	longest := 4.6
	if s.Defaults != 1 {
		longest = min(max(longest, 0.7*length), 7.5)
	}
	return min(1.35, longest/length)
}

// morphBack moves the vertices back towards the polyhedron, laid along the masts: in
// the fitted frame if it can be read there, and else in the whole frame.
func morphBack(c *chain.Chain, in *geom.Input, whole *geom.Polyhedron, share float64, r scene.Range) error {
	if whole.Dim > 3 {
		c.Note("In %d dimensions there is no polyhedron to morph from.", whole.Dim)
		return nil
	}
	st, err := stretch.Opened(in, r, c.Scene)
	if err != nil {
		return err
	}
	at := st.Places(st.Whole)
	deck := at[:len(at)-len(st.Whole.Simplices)]
	upright := frame.Triad(at[len(at)-1].Sub(frame.Centroid(deck...)), deck[1].Sub(deck[0]))
	lying := frame.Triad(mgl64.Vec3{1, 0, 0}, c.Hull[1].Sub(c.Hull[0]))
	lay := lying.Mul3(upright.Transpose()).Mat4()
	frame.Transform(at, lay)
	lay = frame.Normaliser(at).Mul4(lay)
	blend := func(places []mgl64.Vec3, p *geom.Polyhedron) {
		for i, v := range p.Vertices {
			places[i] = mgl64.TransformCoordinate(st.At(v), lay).Mul(1 - share).Add(places[i].Mul(share))
		}
	}
	blend(c.At, c.Polyhedron)
	blend(c.Hull, whole)
	return nil
}
