package wrap

import (
	"math"
	"math/big"
	"slices"
)

// A small vector has coordinates in a frame. They stay within smallLimit, so that a product
// of two scalar products fits.
type small [3]int64

const smallLimit = 1 << 14

func (a small) dot(b small) int64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }

// A triple is a vector of floats.
type triple [3]float64

func (a triple) dot(b triple) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }

func (a triple) cross(b triple) triple {
	return triple{a[1]*b[2] - a[2]*b[1], a[2]*b[0] - a[0]*b[2], a[0]*b[1] - a[1]*b[0]}
}

func (a triple) minus(k float64, b triple) triple {
	return triple{a[0] - k*b[0], a[1] - k*b[1], a[2] - k*b[2]}
}

func (a small) floats() triple { return triple{float64(a[0]), float64(a[1]), float64(a[2])} }

// A frame is a basis of the lattice in which the points near a face have small coordinates.
type frame struct {
	cone  *Cone
	basis []vector
	// walls[j] has the wall coordinates of basis[j]. Each is rounded from its exact value, and
	// each wall has a scale of its own.
	walls [3]triple

	sum, term, factor big.Int // scratch
}

// dot returns a scalar product, which is valid until the next one.
func (f *frame) dot(a, b vector) *big.Int {
	f.sum.Mul(a[0], b[0])
	f.sum.Add(&f.sum, f.term.Mul(a[1], b[1]))
	return f.sum.Add(&f.sum, f.term.Mul(a[2], b[2]))
}

// measure rounds the wall coordinates of the basis.
func (f *frame) measure() {
	for i, wall := range f.cone.walls {
		var dropped [3]int
		for j, b := range f.basis {
			const kept = 62
			x := f.dot(wall, b)
			dropped[j] = max(x.BitLen()-kept, 0)
			f.walls[j][i] = float64(x.Rsh(x, uint(dropped[j])).Int64())
		}
		for j, bits := range dropped {
			f.walls[j][i] = math.Ldexp(f.walls[j][i], bits-slices.Max(dropped[:]))
		}
	}
}

// point returns the lattice point that has some coordinates.
func (f *frame) point(p small) vector {
	numbers := new([3]big.Int)
	for i := range numbers {
		f.sum.SetInt64(0)
		for j, k := range p {
			if k != 0 {
				f.sum.Add(&f.sum, f.term.Mul(f.factor.SetInt64(k), f.basis[j][i]))
			}
		}
		numbers[i].Set(&f.sum)
	}
	return vector{&numbers[0], &numbers[1], &numbers[2]}
}

// products returns the scalar products of a vector with three others, if they are small.
func (f *frame) products(v vector, rows []vector) (values small, ok bool) {
	for j, row := range rows {
		x := f.dot(v, row)
		if !isSmall(x) {
			return values, false
		}
		values[j] = x.Int64()
	}
	return values, true
}

func isSmall(x *big.Int) bool {
	return x.IsInt64() && -smallLimit < x.Int64() && x.Int64() < smallLimit
}

// dual returns the forms that give a point's coordinates from its wall coordinates.
func (f *frame) dual() (rows [3]triple) {
	w := &f.walls
	rows = [3]triple{w[1].cross(w[2]), w[2].cross(w[0]), w[0].cross(w[1])}
	det := w[0].dot(rows[0])
	for j, row := range rows {
		rows[j] = triple{row[0] / det, row[1] / det, row[2] / det}
	}
	return rows
}

// onRays writes a form as a sum of the walls.
func (f *frame) onRays(form triple) (weights triple) {
	for j, row := range f.dual() {
		weights = weights.minus(-form[j], row)
	}
	return weights
}

// scale makes the simplex form ≤ 1 the one where the wall coordinates add up to at most 1. It
// reports whether the form seems positive on the cone.
func (f *frame) scale(form triple) bool {
	weights := f.onRays(form)
	for j := range f.walls {
		for i, weight := range weights {
			f.walls[j][i] *= weight
		}
	}
	return min(weights[0], weights[1], weights[2]) > 0
}

// reduce shortens the basis by the rounded wall coordinates, as [Reduce] does by exact ones.
func (f *frame) reduce() (ok bool) {
	const mostRounds = 40
	w, change := f.walls, [3]triple{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
	subtract := func(j int, k float64, i int) {
		k = math.Round(k)
		w[j], change[j] = w[j].minus(k, w[i]), change[j].minus(k, change[i])
	}
	ordered := func(i int) bool {
		const worthSwapping = 0.99
		if w[i+1].dot(w[i+1]) >= worthSwapping*w[i].dot(w[i]) {
			return true
		}
		w[i], w[i+1], change[i], change[i+1] = w[i+1], w[i], change[i+1], change[i]
		return false
	}
	for range mostRounds {
		subtract(1, w[0].dot(w[1])/w[0].dot(w[0]), 0)
		settled := ordered(0)
		if settled {
			a, b, c, p, q := w[0].dot(w[0]), w[0].dot(w[1]), w[1].dot(w[1]), w[0].dot(w[2]), w[1].dot(w[2])
			subtract(2, (p*c-q*b)/(a*c-b*b), 0)
			subtract(2, (q*a-p*b)/(a*c-b*b), 1)
			settled = ordered(1)
		}
		// While the change is small, its floats are exact integers, and it is unimodular.
		if !(change[0].dot(change[0])+change[1].dot(change[1])+change[2].dot(change[2]) < smallLimit*smallLimit) {
			return false
		}
		if settled {
			f.rebase(change)
			return true
		}
	}
	return false
}

func (f *frame) rebase(change [3]triple) {
	basis := make([]vector, 3)
	for j, row := range change {
		if kept := slices.Index(row[:], 1); kept >= 0 && row.dot(row) == 1 {
			basis[j] = f.basis[kept]
		} else {
			basis[j] = f.point(small{int64(row[0]), int64(row[1]), int64(row[2])})
		}
	}
	f.basis = basis
	f.measure()
}

// isSquare reports whether the basis is near enough to an orthogonal one that its inverse has
// errors below 10⁻¹², measured against each row's length.
func (f *frame) isSquare() bool {
	const leastVolume = 0.1
	w := &f.walls
	det := w[0].dot(w[1].cross(w[2]))
	return det*det > leastVolume*leastVolume*w[0].dot(w[0])*w[1].dot(w[1])*w[2].dot(w[2])
}

// slack bounds the rounding error of a wall coordinate, for a point whose coordinates are no
// larger than those of p.
func (f *frame) slack(wall int, p small) (bound float64) {
	const relativeError = 1e-14 // a few roundings of each term
	for j, x := range p {
		bound += math.Abs(float64(x) * f.walls[j][wall])
	}
	const underflow = 1e-300
	return relativeError*bound + underflow
}

// holds reports, exactly, whether a point lies in the cone.
func (f *frame) holds(p small) bool {
	x := p.floats()
	for i, wall := range f.cone.walls {
		value := x.dot(triple{f.walls[0][i], f.walls[1][i], f.walls[2][i]})
		if value <= f.slack(i, p) && f.dot(wall, f.point(p)).Sign() < 0 {
			return false
		}
	}
	return true
}
