package kleinsolid

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
	"farey/scene/internal/shared/frame"
)

// A placing takes scaled wall coordinates into the unit ball of a model.
type placing struct {
	edges  mgl64.Mat3 // its columns are the edges of the cone
	origin mgl64.Vec3
	isTrue bool
}

func (p placing) at(u mgl64.Vec3) mgl64.Vec3 { return p.origin.Add(p.edges.Mul3x1(u)) }

// placingOf returns the placing of a part in a scene's frame.
func placingOf(shown *part, s scene.Scene, dim int) placing {
	p := placing{edges: evenEdges(dim), isTrue: s.Frame == scene.TrueFrame}
	if dim == 2 && shown.whole && s.Frame != scene.WholeFrame { // a wide cone is best drawn as it is
		const leastSine, leastRatio = 0.3, 0.08
		edges := trueEdges(shown, dim)
		a, b := edges.Col(0), edges.Col(1)
		p.isTrue = p.isTrue || a.Normalize().Cross(b.Normalize()).Len() > leastSine &&
			min(a.Len(), b.Len()) > leastRatio*max(a.Len(), b.Len())
	}
	if p.isTrue {
		p.edges = trueEdges(shown, dim)
	}
	corners := []mgl64.Vec3{{}, p.edges.Col(0), p.edges.Col(1), p.edges.Col(2)}[:dim+1]
	middle, radius := frame.Centroid(corners...), 0.0
	for _, corner := range corners {
		radius = max(radius, corner.Sub(middle).Len())
	}
	p.edges = p.edges.Mul(1 / radius)
	p.origin = middle.Mul(-1 / radius)
	return p
}

// evenEdges returns the edges of a regular cone. In space it has its apex on top, and seen
// from there the edges lie as they do on the map.
func evenEdges(dim int) mgl64.Mat3 {
	const drop = math.Sqrt2 / 2 // for right angles
	if dim == 2 {
		return mgl64.Mat3{1, 0, 0, 0, 1, 0}
	}
	side := math.Sqrt(3) / 2
	return mgl64.Mat3{-side, -0.5, -drop, side, -0.5, -drop, 0, 1, -drop}
}

// trueEdges returns the edges in the lattice's coordinates, up to one factor. They are found
// from the vertices of the largest piece.
func trueEdges(shown *part, dim int) mgl64.Mat3 {
	largest := slices.MaxFunc(shown.pieces, func(a, b piece) int { return cmp.Compare(a.size(), b.size()) })
	bits := 0
	for _, x := range slices.Concat(largest.Vertices...) {
		bits = max(bits, x.BitLen())
	}
	scaled, actual := mgl64.Ident3(), mgl64.Mat3{}
	for i, c := range largest.Corners[:dim] {
		u := shown.of(c.Walls)
		var v mgl64.Vec3
		for k, x := range c.Point {
			exact := new(big.Float).SetInt(x)
			v[k], _ = exact.SetMantExp(exact, -bits).Float64()
		}
		scaled.SetCol(i, u.Mul(1/height(u)))
		actual.SetCol(i, v.Mul(1/height(u)))
	}
	// The adjugate serves for the inverse, which mathgl gives up on when the determinant is tiny.
	a, b, c := scaled.Cols()
	edges := actual.Mul3(mgl64.Mat3FromRows(b.Cross(c), c.Cross(a), a.Cross(b)))
	longest := max(edges.Col(0).Len(), edges.Col(1).Len(), edges.Col(2).Len())
	return edges.Mul(math.Copysign(1/longest, scaled.Det()))
}

// home returns the azimuth and the elevation from which the outer side of the sail is seen.
func (p placing) home() [2]float64 {
	if !p.isTrue {
		return [2]float64{-80, 72}
	}
	a, b, c := p.edges.Cols()
	outward := b.Sub(a).Cross(c.Sub(a)).Normalize()
	if outward.Dot(a) > 0 {
		outward = outward.Mul(-1)
	}
	const aside = 20 // degrees, so that the cone's depth shows
	azimuth := mgl64.RadToDeg(math.Atan2(outward.Y(), outward.X()))
	elevation := mgl64.RadToDeg(math.Asin(outward.Z()))
	if math.IsNaN(azimuth + elevation) {
		return [2]float64{-60, 30}
	}
	return [2]float64{math.Round(azimuth) + aside, math.Round(elevation * 0.7)}
}

// excerpt returns the line under a figure that says what is shown, and in which coordinates.
func (p placing) excerpt(shown *part) string {
	switch {
	case p.isTrue && shown.whole:
		return ""
	case p.isTrue:
		return "Part of the Klein sail."
	case shown.whole:
		return "The Klein sail, with the cone’s generators as axes."
	}
	return "Part of the Klein sail: lengths and angles are not true."
}
