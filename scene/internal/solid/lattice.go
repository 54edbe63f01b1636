package solid

import (
	"math"
	"math/big"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/frame"
	"farey/scene/internal/stretch"
)

// grid lists base + Σ kᵢ·stepᵢ for all k from low to high.
func grid(base geom.Vector, steps []geom.Vector, low, high []int64) []geom.Vector {
	if len(steps) == 0 {
		return []geom.Vector{base}
	}
	var points []geom.Vector
	for k := low[0]; k <= high[0]; k++ {
		points = append(points, grid(base.Add(frame.Scaled(big.NewInt(k), steps[0])), steps[1:], low[1:], high[1:])...)
	}
	return points
}

// boxPoints returns the lattice points from the origin to the greatest coordinates,
// if the frame is true and they are few.
func boxPoints(st *stretch.Stretch) ([]geom.Vector, bool) {
	dim := st.Fraction.Dim
	high, count := make([]int64, dim), int64(1)
	for i := range high {
		for _, v := range st.Hull {
			if v[i].BitLen() > 10 {
				return nil, false
			}
			high[i] = max(high[i], v[i].Int64())
		}
		count *= high[i] + 1
	}
	if st.Kind != scene.TrueFrame || !st.Origin || count > maxLattice || dim == 3 && count > 150 {
		return nil, false
	}
	zero := make([]int64, dim)
	return grid(geom.NewVector(zero...), st.Fraction.Basis(0), zero, high), true
}

// nearPoints returns the lattice points of the polyhedron's span that lie in the
// ellipsoid around it, if they are few.
func nearPoints(st *stretch.Stretch) ([]geom.Vector, bool) {
	if len(st.Whole.Simplices) == 0 {
		return nil, true
	}
	vertices, fit := st.Hull[:len(st.Whole.Vertices)], st.Fitted()
	fit.Enclose(vertices)
	base := vertices[0]
	origin := fit.Place(base)
	image := func(v geom.Vector) mgl64.Vec3 { return fit.Place(base.Add(v)).Sub(origin) }
	steps := slices.Clone(vertices[:len(st.Whole.Simplices[0].Base.Living())])
	for round, changed := 0, true; changed && round < 200; round++ { // reduce the basis
		changed = false
		for i := range steps {
			for j := range steps {
				a, b := image(steps[i]), image(steps[j])
				if k := a.Dot(b) / b.Dot(b); i != j && math.Abs(k) > 0.51 && math.Abs(k) < 1e18 {
					steps[i], changed = steps[i].Sub(frame.Scaled(big.NewInt(int64(math.Round(k))), steps[j])), true
				}
			}
		}
	}
	columns := [3]mgl64.Vec3{image(steps[0]), image(steps[1])}
	if columns[2] = columns[0].Cross(columns[1]).Normalize(); len(steps) == 3 {
		columns[2] = image(steps[2])
	}
	inverse := mgl64.Mat3FromCols(columns[0], columns[1], columns[2]).Inv()
	var low, high []int64
	count := 1.0
	for i := range steps {
		middle, half := -inverse.Row(i).Dot(origin), 1.05*inverse.Row(i).Len()
		if count *= 2*half + 1; !(half > 0 && count < 8*maxLattice) {
			return nil, false
		}
		low, high = append(low, int64(math.Ceil(middle-half))), append(high, int64(math.Floor(middle+half)))
	}
	points := slices.DeleteFunc(grid(base, steps, low, high), func(v geom.Vector) bool {
		return fit.Place(v).Len() > 1.05 || slices.ContainsFunc(v, func(x *big.Int) bool { return x.Sign() < 0 })
	})
	if len(points) > maxLattice {
		return nil, false
	}
	return points, true
}
