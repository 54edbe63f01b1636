package partition

import (
	"math/big"
	"slices"

	"farey/geom"
	"farey/geom/internal/linear"
)

// A lattice is the integer vectors in a basis that is short for the cone over a box.
type lattice struct {
	basis  matrix
	sides  []geom.Vector // the cone, as forms on the coefficients of that basis
	height geom.Vector   // the height in the chart, likewise
	layers *big.Rat      // a bound on the last coefficient, for each unit of height
	lowest *big.Int      // no vector of the cone is lower
	count  int           // how many vectors are wanted
}

func (m *Map) reduce(s Search) *lattice {
	sides := boxSides(s.Center, s.Half)
	for i, side := range sides { // as forms in the cell's basis
		sides[i] = m.page.transposed().apply(side)
	}
	// The images of the basis in coordinates that make the cone |x|, |y| ≤ w.
	hx, hy := fix(s.Half.X), fix(s.Half.Y)
	scale := new(big.Int).Lsh(new(big.Int).Mul(hx, hy), 1)
	images := matrix{
		linear.Scaled(scale, m.page[0]),
		linear.Scaled(hy, sides[1].Sub(sides[0])),
		linear.Scaled(hx, sides[3].Sub(sides[2])),
	}.transposed()
	l := &lattice{basis: identity(), count: s.Count}
	l.approach(&images)
	l.shorten(&images)
	l.lowest = new(big.Int).Lsh(one, uint(max(0, linear.BitLen(images[0])-scale.BitLen()-m.unit.BitLen()-3)))
	for _, side := range slices.Concat(m.bounds, sides) {
		l.sides = append(l.sides, l.basis.apply(side))
	}
	l.height = l.basis.apply(m.page[0])
	for _, x := range l.height {
		x.Quo(x, m.unit)
	}
	normal := linear.Cross(images[0], images[1])
	bound := new(big.Int)
	for _, x := range normal {
		bound.Add(bound, new(big.Int).Abs(x))
	}
	volume := linear.Dot(normal, images[2])
	l.layers = new(big.Rat).SetFrac(bound.Mul(bound.Mul(bound, scale), m.unit), volume.Abs(volume))
	return l
}

// approach does most of the reduction on short numbers: it reduces for ever
// narrower cones, each time from the leading bits alone.
func (l *lattice) approach(images *matrix) {
	const stride, kept = 96, 256
	for widen := images.bitLen() - linear.BitLen(images.transposed()[0]); widen > stride; widen -= stride {
		var short matrix
		for i, v := range images {
			short[i] = geom.Vector{new(big.Int).Lsh(v[0], uint(widen)), v[1], v[2]}
		}
		shift := uint(max(0, short.bitLen()-kept))
		for _, v := range short {
			for k, x := range v {
				v[k] = new(big.Int).Rsh(x, shift)
			}
		}
		if linear.Dot(linear.Cross(short[0], short[1]), short[2]).Sign() == 0 {
			return
		}
		change := lattice{basis: identity()}
		change.shorten(&short)
		old, basis := images.transposed(), l.basis.transposed()
		for i, row := range change.basis {
			images[i] = old.apply(row)
			l.basis[i] = basis.apply(row)
		}
	}
}

// shorten reduces the basis, by the lengths of its images.
func (l *lattice) shorten(images *matrix) {
	for improved := true; improved; {
		improved = l.improve(images)
	}
}

// improve sorts the basis by length and shortens it, and reports whether it could.
func (l *lattice) improve(images *matrix) bool {
	norms := geom.Vector{linear.Dot(images[0], images[0]), linear.Dot(images[1], images[1]), linear.Dot(images[2], images[2])}
	for _, i := range [3]int{0, 1, 0} {
		if norms[i].Cmp(norms[i+1]) > 0 {
			norms[i], norms[i+1] = norms[i+1], norms[i]
			images[i], images[i+1] = images[i+1], images[i]
			l.basis[i], l.basis[i+1] = l.basis[i+1], l.basis[i]
		}
	}
	// subtract takes from vector i the multiple of j that is nearest to top/bottom.
	subtract := func(i, j int, top, bottom *big.Int) {
		k := new(big.Int).Add(top, new(big.Int).Rsh(bottom, 1))
		k.Div(k, bottom)
		images[i] = images[i].Sub(linear.Scaled(k, images[j]))
		l.basis[i] = l.basis[i].Sub(linear.Scaled(k, l.basis[j]))
	}
	subtract(1, 0, linear.Dot(images[1], images[0]), norms[0])
	if linear.Dot(images[1], images[1]).Cmp(norms[1]) < 0 {
		return true
	}
	normal := linear.Cross(images[0], images[1])
	subtract(2, 1, linear.Dot(linear.Cross(images[0], images[2]), normal), linear.Dot(normal, normal))
	subtract(2, 0, linear.Dot(images[2], images[0]), norms[0])
	return linear.Dot(images[2], images[2]).Cmp(norms[2]) < 0
}
