package klein

import (
	"math"

	"farey/geom/internal/linear"
)

// unitTolerance tells a shift of the map from none. Every unit but 1 shifts it by more than
// 1, and the errors of the shifts are below 10⁻⁹.
const unitTolerance = 1e-6

// A unitGroup keeps a reduced basis of the units found so far. Their shifts guide the
// reduction, and their matrices are exact.
type unitGroup struct {
	sail  *Sail
	point vector // any point inside the cone
	basis []Unit
}

func (g *unitGroup) unit(matrix []vector) Unit {
	moved := linear.Apply(matrix, g.point)
	return Unit{matrix, g.sail.place(moved).minus(g.sail.place(g.point))}
}

// has reports whether the group has the unit with a given shift.
func (g *unitGroup) has(shift Point) bool {
	return shift.minus(shiftOf(g.basis, nearestPowers(g.basis, shift))).length() < unitTolerance
}

// insert widens the group by a unit, as in Euclid's algorithm.
func (g *unitGroup) insert(matrix []vector) {
	for u := g.unit(matrix); !g.has(u.Shift); {
		u = g.remainder(u, g.basis)
		if len(g.basis) == 0 || len(g.basis) == 1 && math.Abs(g.basis[0].Shift.cross(u.Shift)) > unitTolerance {
			g.basis = append(g.basis, u)
		} else {
			// u takes the place of the unit of which it holds more. That at least halves the cell.
			shares, i := coordinates(g.basis, u.Shift), 0
			if math.Abs(shares[1]) > math.Abs(shares[0]) {
				i = 1
			}
			g.basis[i], u = u, g.basis[i]
		}
		g.reduce()
	}
}

// remainder divides a unit by the nearest product of some others.
func (g *unitGroup) remainder(u Unit, by []Unit) Unit {
	powers := nearestPowers(by, u.Shift)
	if powers == [2]int{} {
		return u
	}
	return g.unit(times(u.Matrix, unitProduct(by, [2]int{-powers[0], -powers[1]})))
}

// reduce makes a basis of two units as short as can be, by Gauss's method.
func (g *unitGroup) reduce() {
	for b := g.basis; len(b) == 2; b[0], b[1] = b[1], b[0] {
		if b[1] = g.remainder(b[1], b[:1]); b[1].Shift.length() > b[0].Shift.length()-unitTolerance {
			return
		}
	}
}

// oriented returns the basis with the first unit pointing right, and the second to its left.
func (g *unitGroup) oriented() []Unit {
	b := g.basis
	if b[0].Shift.X < 0 {
		b[0] = g.unit(inverse(b[0].Matrix))
	}
	if len(b) == 2 && b[0].Shift.cross(b[1].Shift) < 0 {
		b[1] = g.unit(inverse(b[1].Matrix))
	}
	return b
}

// coordinates returns those of a shift in a basis, or those of its projection on a single unit.
func coordinates(basis []Unit, shift Point) [2]float64 {
	switch len(basis) {
	case 0:
		return [2]float64{}
	case 1:
		u := basis[0].Shift
		return [2]float64{shift.dot(u) / u.dot(u)}
	}
	u, v := basis[0].Shift, basis[1].Shift
	return [2]float64{shift.cross(v) / u.cross(v), u.cross(shift) / u.cross(v)}
}

// nearestPowers rounds a shift's coordinates. A half, which symmetric sails do have, goes
// down on every machine.
func nearestPowers(basis []Unit, shift Point) (powers [2]int) {
	for i, x := range coordinates(basis, shift) {
		powers[i] = int(math.Round(x - unitTolerance))
	}
	return powers
}

func shiftOf(basis []Unit, powers [2]int) (shift Point) {
	for i, u := range basis {
		shift = shift.minus(u.Shift.times(-float64(powers[i])))
	}
	return shift
}

// unitProduct returns the product of one or two units to some powers.
func unitProduct(basis []Unit, powers [2]int) []vector {
	product := linear.Identity[vector](len(basis[0].Matrix))
	for i, u := range basis {
		square, n := u.Matrix, powers[i]
		if n < 0 {
			square, n = inverse(square), -n
		}
		for ; n > 0; n /= 2 {
			if n%2 == 1 {
				product = times(product, square)
			}
			if n > 1 {
				square = times(square, square)
			}
		}
	}
	return product
}
