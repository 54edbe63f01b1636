package partition

import (
	"cmp"
	"math/big"
	"slices"

	"farey/geom"
	"farey/geom/internal/linear"
)

// A Search asks for the simplest rational points in a box of the page.
type Search struct {
	Center, Half Point
	Count        int // how many at most
	Height       int // if positive, the greatest x+y+z
}

// Simplest returns primitive vectors in the box by rising height. They are the
// lowest there are; in the chart z=1 or an opened cell, the lowest in that chart.
// Only among many whose heights agree to nine digits does it take any. It reduces
// the lattice to the box's shape, so its cost follows their digits and not their size.
// It is nil unless the count and both halves of the box are positive.
func (m *Map) Simplest(s Search) []geom.Vector {
	if s.Count <= 0 || !(s.Half.X > 0 && s.Half.Y > 0) {
		return nil
	}
	l := m.reduce(s)
	var found []geom.Vector
	low, high := new(big.Int), l.lowest // heights in the chart with too few points, and perhaps enough
	for stride := uint(1); ; stride += 1 + stride/2 {
		if s.Height > 0 && high.Cmp(big.NewInt(int64(s.Height))) > 0 {
			high.SetInt64(int64(s.Height))
		}
		var crowded bool
		found, crowded = l.points(high)
		if crowded {
			found = l.bisect(low, high, found)
		}
		if crowded || len(found) >= s.Count || s.Height > 0 && high.Int64() == int64(s.Height) {
			break
		}
		low, high = high, new(big.Int).Lsh(high, stride)
	}
	for i, v := range found {
		found[i] = m.basis.transposed().apply(v)
	}
	found = slices.DeleteFunc(found, func(v geom.Vector) bool {
		return s.Height > 0 && v.Height().Cmp(big.NewInt(int64(s.Height))) > 0
	})
	slices.SortFunc(found, func(a, b geom.Vector) int {
		return cmp.Or(a.Height().Cmp(b.Height()), slices.CompareFunc(a, b, (*big.Int).Cmp))
	})
	return found[:min(len(found), s.Count)]
}

// bisect searches between a height with too few points and one with too many to list.
func (l *lattice) bisect(low, high *big.Int, many []geom.Vector) []geom.Vector {
	var few []geom.Vector
	for {
		middle := new(big.Int).Add(low, high)
		if gap := high.BitLen() - low.BitLen(); gap > 3 {
			middle.Rsh(middle, uint(gap/2))
		}
		middle.Rsh(middle, 1)
		if middle.Cmp(low) == 0 || new(big.Int).Sub(high, low).BitLen() < high.BitLen()-32 {
			for _, v := range few {
				if !slices.ContainsFunc(many, v.Equal) {
					many = append(many, v)
				}
			}
			return many
		}
		found, crowded := l.points(middle)
		switch {
		case crowded:
			high = middle
			many = found
		case len(found) >= l.count:
			return found
		default:
			low = middle
			few = found
		}
	}
}

// points lists the primitive vectors of the cone up to a height, but of each line
// of them only as many as are wanted. If that takes too long it returns those found
// so far, and true.
func (l *lattice) points(height *big.Int) (found []geom.Vector, crowded bool) {
	layers := new(big.Int).Mul(height, l.layers.Num())
	layers.Quo(layers, l.layers.Denom())
	if layers.Cmp(big.NewInt(100)) > 0 {
		return nil, true
	}
	budget := 400 + 40*l.count
	for c := -layers.Int64(); c <= layers.Int64(); c++ {
		// Each row r stands for r₀·a + r₁·b + r₂ ≥ 0, on the first two coefficients.
		third := big.NewInt(c)
		top := linear.Scaled(big.NewInt(-1), l.height)
		top[2].Add(top[2].Mul(top[2], third), height)
		rows := []geom.Vector{top}
		for _, side := range l.sides {
			rows = append(rows, geom.Vector{side[0], side[1], new(big.Int).Mul(side[2], third)})
		}
		for b, last := span(eliminate(rows)); b.Cmp(last) <= 0; b = new(big.Int).Add(b, one) {
			var line [][2]*big.Int
			for _, r := range rows {
				line = append(line, [2]*big.Int{r[0], new(big.Int).Add(new(big.Int).Mul(r[1], b), r[2])})
			}
			if c == 0 && b.Sign() == 0 { // the multiples of one vector
				line = append(line, [2]*big.Int{one, one}, [2]*big.Int{big.NewInt(-1), one})
			}
			a, end := span(line)
			left := new(big.Int).Sub(end, a)
			step := big.NewInt(1)
			if negative(l.height[0]) { // start at the low end
				a = end
				step.Neg(step)
			}
			for before := len(found); !negative(left) && len(found) < before+l.count && budget > 0; budget-- {
				if v, length := (geom.Vector{a, b, third}).Primitive(); length.Cmp(one) == 0 {
					found = append(found, l.basis.transposed().apply(v))
				}
				a = new(big.Int).Add(a, step)
				left.Sub(left, one)
			}
			budget--
			if budget <= 0 || len(found) >= l.count && new(big.Int).Sub(last, b).BitLen() > 20 {
				return found, true
			}
		}
	}
	return found, false
}

// eliminate removes the first unknown from a system of inequalities.
func eliminate(rows []geom.Vector) (bounds [][2]*big.Int) {
	for _, p := range rows {
		if p[0].Sign() == 0 {
			bounds = append(bounds, [2]*big.Int{p[1], p[2]})
		}
		for _, q := range rows {
			if p[0].Sign() > 0 && q[0].Sign() < 0 {
				r := linear.Scaled(p[0], q).Sub(linear.Scaled(q[0], p))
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
			continue
		}
		x.Neg(x)
		if first == nil || x.Cmp(first) > 0 {
			first = x
		}
	}
	return first, last
}
