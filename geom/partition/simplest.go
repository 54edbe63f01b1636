package partition

import (
	"math/big"
	"slices"

	"farey/geom"
)

// A Search asks for the simplest rational points in a box of the page.
type Search struct {
	Center, Half Point
	Count        int // how many at most
	Height       int // if positive, the greatest x+y+z
}

// Simplest returns primitive vectors in the box by rising height. They are the
// lowest there are; in the chart z=1 or an opened cell, the lowest in that chart.
// It reduces the lattice to the box's shape, so its cost does not depend on how
// high they are.
func (m *Map) Simplest(s Search) []geom.Vector {
	if s.Count <= 0 || !(s.Half.X > 0 && s.Half.Y > 0) {
		return nil
	}
	l := m.reduce(s)
	var found []geom.Vector
	low, high := new(big.Int), big.NewInt(1) // heights in the chart with too few points, and perhaps enough
	for crowded := false; ; {
		if s.Height > 0 && high.Cmp(big.NewInt(int64(s.Height))) > 0 {
			high.SetInt64(int64(s.Height))
		}
		found, crowded = l.points(high)
		if crowded {
			found = l.thin(low, high, found, s.Count)
		}
		if crowded || len(found) >= s.Count || s.Height > 0 && high.Int64() == int64(s.Height) {
			break
		}
		low, high = high, new(big.Int).Lsh(high, 1)
	}
	for i, v := range found {
		found[i] = m.basis.transposed().apply(v)
	}
	found = slices.DeleteFunc(found, func(v geom.Vector) bool {
		return s.Height > 0 && v.Height().Cmp(big.NewInt(int64(s.Height))) > 0
	})
	slices.SortFunc(found, func(a, b geom.Vector) int {
		return slices.CompareFunc(append(geom.Vector{a.Height()}, a...), append(geom.Vector{b.Height()}, b...), (*big.Int).Cmp)
	})
	return found[:min(len(found), s.Count)]
}

// A lattice is the integer vectors in a basis that is short for the cone over a box.
type lattice struct {
	basis  matrix
	sides  []geom.Vector // the cone, as forms on the coefficients of that basis
	height geom.Vector   // the height in the chart, likewise
	layers *big.Rat      // a bound on the last coefficient, for each unit of height
	budget int
}

func (m *Map) reduce(s Search) *lattice {
	sides := m.sides(s.Center, s.Half)
	// The images of the basis in coordinates that make the cone |x|, |y| ≤ w.
	hx, hy := fix(s.Half.X), fix(s.Half.Y)
	scale := new(big.Int).Lsh(new(big.Int).Mul(hx, hy), 1)
	images := matrix{scaled(scale, m.page[0]), scaled(hy, sides[4].Sub(sides[3])), scaled(hx, sides[6].Sub(sides[5]))}.transposed()
	l := &lattice{basis: matrix{sides[0], sides[1], sides[2]}, budget: 400 + 40*s.Count}
	for l.improve(&images) {
	}
	for _, side := range sides {
		l.sides = append(l.sides, l.basis.apply(side))
	}
	l.height = l.basis.apply(m.page[0])
	for _, x := range l.height {
		x.Quo(x, m.unit)
	}
	normal, bound := cross(images[0], images[1]), new(big.Int)
	for _, x := range normal {
		bound.Add(bound, new(big.Int).Abs(x))
	}
	volume := dot(normal, images[2])
	l.layers = new(big.Rat).SetFrac(bound.Mul(bound.Mul(bound, scale), m.unit), volume.Abs(volume))
	return l
}

// improve sorts the basis by length and shortens it, and reports whether it could.
func (l *lattice) improve(images *matrix) bool {
	norms := geom.Vector{dot(images[0], images[0]), dot(images[1], images[1]), dot(images[2], images[2])}
	for _, i := range [3]int{0, 1, 0} {
		if norms[i].Cmp(norms[i+1]) > 0 {
			norms[i], norms[i+1], images[i], images[i+1] = norms[i+1], norms[i], images[i+1], images[i]
			l.basis[i], l.basis[i+1] = l.basis[i+1], l.basis[i]
		}
	}
	// subtract takes from vector i the multiple of j that is nearest to top/bottom.
	subtract := func(i, j int, top, bottom *big.Int) {
		k := new(big.Int).Add(top, new(big.Int).Rsh(bottom, 1))
		k.Div(k, bottom)
		images[i], l.basis[i] = images[i].Sub(scaled(k, images[j])), l.basis[i].Sub(scaled(k, l.basis[j]))
	}
	subtract(1, 0, dot(images[1], images[0]), norms[0])
	if dot(images[1], images[1]).Cmp(norms[1]) < 0 {
		return true
	}
	normal := cross(images[0], images[1])
	subtract(2, 1, dot(cross(images[0], images[2]), normal), dot(normal, normal))
	subtract(2, 0, dot(images[2], images[0]), norms[0])
	return dot(images[2], images[2]).Cmp(norms[2]) < 0
}

// thin bisects between a height with too few points and one with too many to list.
func (l *lattice) thin(low, high *big.Int, crowd []geom.Vector, count int) []geom.Vector {
	var few []geom.Vector
	for {
		middle := new(big.Int).Add(low, high)
		if middle.Rsh(middle, 1).Cmp(low) == 0 {
			for _, v := range few {
				if !slices.ContainsFunc(crowd, v.Equal) {
					crowd = append(crowd, v)
				}
			}
			return crowd
		}
		switch found, crowded := l.points(middle); {
		case crowded:
			high, crowd = middle, found
		case len(found) >= count:
			return found
		default:
			low, few = middle, found
		}
	}
}

// points lists the primitive vectors of the cone up to a height. If that takes
// too long it returns those found so far, and true.
func (l *lattice) points(height *big.Int) (found []geom.Vector, crowded bool) {
	layers := new(big.Int).Mul(height, l.layers.Num())
	if layers.Quo(layers, l.layers.Denom()).Cmp(big.NewInt(100)) > 0 {
		return nil, true
	}
	budget := l.budget
	for c := -layers.Int64(); c <= layers.Int64(); c++ {
		// Each row r stands for r₀·a + r₁·b + r₂ ≥ 0, on the first two coefficients.
		third := big.NewInt(c)
		top := scaled(big.NewInt(-1), l.height)
		top[2].Add(top[2].Mul(top[2], third), height)
		rows := []geom.Vector{top}
		for _, side := range l.sides {
			rows = append(rows, geom.Vector{side[0], side[1], new(big.Int).Mul(side[2], third)})
		}
		for b, last := span(shadow(rows)); b.Cmp(last) <= 0; b = new(big.Int).Add(b, one) {
			var line [][2]*big.Int
			for _, r := range rows {
				line = append(line, [2]*big.Int{r[0], new(big.Int).Add(new(big.Int).Mul(r[1], b), r[2])})
			}
			if c == 0 && b.Sign() == 0 { // the multiples of one vector
				line = append(line, [2]*big.Int{one, one}, [2]*big.Int{big.NewInt(-1), one})
			}
			for a, end := span(line); a.Cmp(end) <= 0 && budget > 0; a, budget = new(big.Int).Add(a, one), budget-1 {
				if v, length := (geom.Vector{a, b, third}).Primitive(); length.Cmp(one) == 0 {
					found = append(found, l.basis.transposed().apply(v))
				}
			}
			if budget--; budget <= 0 {
				return found, true
			}
		}
	}
	return found, false
}

// shadow eliminates the first unknown from a system of inequalities.
func shadow(rows []geom.Vector) (bounds [][2]*big.Int) {
	for _, p := range rows {
		if p[0].Sign() == 0 {
			bounds = append(bounds, [2]*big.Int{p[1], p[2]})
		}
		for _, q := range rows {
			if p[0].Sign() > 0 && q[0].Sign() < 0 {
				r := scaled(p[0], q).Sub(scaled(q[0], p))
				bounds = append(bounds, [2]*big.Int{r[1], r[2]})
			}
		}
	}
	return bounds
}

// span returns the least and greatest integer x with r₀·x + r₁ ≥ 0 for all rows,
// which must bound it on both sides. If there is none, the first exceeds the last.
func span(rows [][2]*big.Int) (first, last *big.Int) {
	for _, r := range rows {
		if r[0].Sign() == 0 {
			if negative(r[1]) {
				return one, new(big.Int)
			}
			continue
		}
		x := new(big.Int).Div(r[1], new(big.Int).Abs(r[0]))
		if negative(r[0]) {
			if last == nil || x.Cmp(last) < 0 {
				last = x
			}
		} else if x.Neg(x); first == nil || x.Cmp(first) > 0 {
			first = x
		}
	}
	return first, last
}
