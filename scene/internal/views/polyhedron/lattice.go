package polyhedron

import (
	"math"
	"math/big"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/frame"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/stretch"
	"farey/scene/shape"
)

// maxLattice bounds the lattice points of a picture.
const maxLattice = 1500

func (p polyhedron) lattice() {
	points, ok := boxPoints(p.st)
	if !ok {
		points, ok = nearPoints(p.st)
	}
	if !ok {
		p.Note("The lattice is left out: more than %d points lie near the polyhedron.", maxLattice)
	}
	for _, v := range points {
		at := p.st.Frame.Place(v)
		isVertex := slices.ContainsFunc(p.Vertices, func(w geom.Vertex) bool { return w.Point.Equal(v) })
		if at.Len() >= reach || isVertex {
			continue
		}
		dot := shape.Shape{Kind: shape.Dot, Layer: string(scene.Lattice), Style: p.Pen("lattice")}
		dot.Ref = ref.At(ref.Point, v)
		p.Draw(dot, at)
		p.Hull = append(p.Hull, at)
	}
}

// boxPoints returns the lattice points from the origin to the greatest coordinates,
// if the frame is true and they are few.
func boxPoints(st *stretch.Stretch) ([]geom.Vector, bool) {
	if st.Kind != scene.TrueFrame || !st.Origin {
		return nil, false
	}
	dim := st.Fraction.Dim
	high := make([]int64, dim)
	if st.From == 1 { // the basis is shown
		high = slices.Repeat([]int64{1}, dim)
	}
	count := int64(1)
	for i := range high {
		for _, v := range st.Points() {
			if v[i].BitLen() > 10 {
				return nil, false
			}
			high[i] = max(high[i], v[i].Int64())
		}
		count *= high[i] + 1
	}
	if count > maxLattice || dim == 3 && count > 150 {
		return nil, false
	}
	zero := make([]int64, dim)
	return frame.Grid(geom.NewVector(zero...), st.Fraction.Basis(0), zero, high), true
}

// nearPoints returns the lattice points of the polyhedron's span that lie in the
// ellipsoid around it, if they are few.
func nearPoints(st *stretch.Stretch) ([]geom.Vector, bool) {
	const radius = 1.05
	if len(st.Whole.Simplices) == 0 {
		return nil, true
	}
	vertices := st.Points()
	fit := st.Fitted()
	fit.Enclose(vertices)
	base := vertices[0]
	origin := fit.Place(base)
	image := func(v geom.Vector) mgl64.Vec3 { return fit.Place(base.Add(v)).Sub(origin) }
	steps := reduced(vertices[:len(st.Whole.Simplices[0].Base.Living())], image)

	first, second := image(steps[0]), image(steps[1])
	third := first.Cross(second).Normalize()
	if len(steps) == 3 {
		third = image(steps[2])
	}
	inverse := mgl64.Mat3FromCols(first, second, third).Inv()
	var low, high []int64
	count := 1.0
	for i := range steps {
		middle := -inverse.Row(i).Dot(origin)
		half := radius * inverse.Row(i).Len()
		count *= 2*half + 1
		if !(half > 0 && count < 8*maxLattice) {
			return nil, false
		}
		low = append(low, int64(math.Ceil(middle-half)))
		high = append(high, int64(math.Floor(middle+half)))
	}
	points := slices.DeleteFunc(frame.Grid(base, steps, low, high), func(v geom.Vector) bool {
		return fit.Place(v).Len() > radius || slices.ContainsFunc(v, func(x *big.Int) bool { return x.Sign() < 0 })
	})
	if len(points) > maxLattice {
		return nil, false
	}
	return points, true
}

// reduced returns a basis of the same lattice whose images are nearly at right angles.
func reduced(basis []geom.Vector, image func(geom.Vector) mgl64.Vec3) []geom.Vector {
	basis = slices.Clone(basis)
	changed := true
	for round := 0; changed && round < 200; round++ {
		changed = false
		for i := range basis {
			for j := range basis {
				a, b := image(basis[i]), image(basis[j])
				if k := a.Dot(b) / b.Dot(b); i != j && math.Abs(k) > 0.51 && math.Abs(k) < 1e18 {
					basis[i] = basis[i].Sub(frame.Scaled(big.NewInt(int64(math.Round(k))), basis[j]))
					changed = true
				}
			}
		}
	}
	return basis
}
