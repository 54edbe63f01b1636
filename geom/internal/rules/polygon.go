package rules

import (
	"math/big"
	"slices"

	"farey/geom/internal/linear"
)

// A Polygon is a convex set of directions in three dimensions, given by its
// primitive corners in counter-clockwise order. It has none if it has no area.
type Polygon []linear.Vector

func wholeTriangle() Polygon { return linear.Identity[linear.Vector](3) }

// weigh returns a form's value on a vector of three coordinates.
func weigh(form Form, v linear.Vector) *big.Int {
	return weighInto(new(big.Int), form, [3]*big.Int(v))
}

// weighInto is weigh, but sets and returns a given number, which is none of the vector's.
func weighInto(sum *big.Int, form Form, v [3]*big.Int) *big.Int {
	var term big.Int
	sum.SetInt64(0)
	for i, w := range form {
		switch w {
		case 0:
		case 1:
			sum.Add(sum, v[i])
		case -1:
			sum.Sub(sum, v[i])
		default:
			sum.Add(sum, term.Mul(term.SetInt64(w), v[i]))
		}
	}
	return sum
}

func negated(form Form) Form { return Form{-form[0], -form[1], -form[2]} }

// cut returns the part on which a linear function is not negative.
func (p Polygon) cut(value func(linear.Vector) *big.Int) Polygon {
	values := make(linear.Vector, len(p))
	for i, v := range p {
		values[i] = value(v)
	}
	var kept Polygon
	for i, v := range p {
		next := (i + 1) % len(p)
		if values[i].Sign() >= 0 {
			kept = append(kept, v)
		}
		if values[i].Sign()*values[next].Sign() < 0 {
			crossing := linear.Scaled(new(big.Int).Abs(values[next]), v)
			crossing, _ = linear.Primitive(linear.AddMultiple(crossing, new(big.Int).Abs(values[i]), p[next]))
			kept = append(kept, crossing)
		}
	}
	if len(kept) < 3 {
		return nil
	}
	return kept
}

// within returns the part on which no form is negative.
func (p Polygon) within(forms []Form) Polygon {
	for _, form := range forms {
		p = p.cut(func(v linear.Vector) *big.Int { return weigh(form, v) })
	}
	return p
}

// obeys reports whether a form is nowhere negative on the polygon.
func (p Polygon) obeys(form Form) bool {
	return !slices.ContainsFunc(p, func(v linear.Vector) bool { return weigh(form, v).Sign() < 0 })
}

// Share returns the polygon's share of the area of the triangle x+y+z=1.
func (p Polygon) Share() *big.Rat {
	sum := new(big.Rat)
	for i := 2; i < len(p); i++ {
		heights := new(big.Int).Mul(linear.Sum(p[0]), linear.Sum(p[i-1]))
		heights.Mul(heights, linear.Sum(p[i]))
		sum.Add(sum, new(big.Rat).SetFrac(linear.Determinant(p[0], p[i-1], p[i]), heights))
	}
	return sum
}

// After returns what a run leaves of those of the polygon's directions that make it.
func (p Polygon) After(c Case, run Run) Polygon {
	p = p.within(c.Bounds)
	if run.Times.Cmp(one) > 0 { // the bounds are linear, so the first and last round decide
		p = p.moved(c.Moves[0], new(big.Int).Sub(run.Times, one)).within(c.Bounds)
		run.Times = one
	}
	for i, count := range c.counts(run) {
		move := c.Moves[i]
		p = p.moved(move, count)
		if move.All {
			p = p.cut(func(v linear.Vector) *big.Int { return new(big.Int).Sub(v[move.Role-1], v[move.Takes[0]-1]) })
		}
	}
	return p.reordered(c.Next)
}

// moved returns the remainders after a move is made some times, as far as none is negative.
func (p Polygon) moved(move Move, count *big.Int) Polygon {
	var moved Polygon
	for _, v := range p {
		v = slices.Clone(v)
		taken := new(big.Int).Mul(count, v[move.Role-1])
		for _, role := range move.Takes {
			v[role-1] = new(big.Int).Sub(v[role-1], taken)
		}
		moved = append(moved, v)
	}
	for _, role := range move.Takes {
		moved = moved.cut(func(v linear.Vector) *big.Int { return v[role-1] })
	}
	return moved
}

// reordered permutes the coordinates, and keeps the corners counter-clockwise.
func (p Polygon) reordered(roles [3]int) Polygon {
	var result Polygon
	for _, v := range p {
		w := Reordered([3]*big.Int(v), roles)
		result = append(result, w[:])
	}
	if isMirror := roles[1] != roles[0]%3+1; isMirror {
		slices.Reverse(result)
	}
	return result
}
