package wrap

import (
	"context"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
)

// An affine function is p ↦ form·p + constant.
type affine struct {
	form     vector
	constant *big.Int
}

func (f affine) at(p vector) *big.Int { return sum(linear.Dot(f.form, p), f.constant) }

// A search looks for the lattice point of the cone at which top/bottom is least.
type search struct {
	top, bottom affine
	floor       affine // only points where it is not negative count; it keeps bottom positive
	// trial gives the k-th of a rising series of bounds on the ratio, as a fraction. Each
	// bound cuts a simplex from the cone, which lies within twice the one before.
	trial func(k uint) (top, bottom *big.Int)
}

// below returns the function that is not negative where the ratio is less than top/bottom.
func (s search) below(top, bottom *big.Int) affine {
	constant := minor(top, bottom, s.top.constant, s.bottom.constant)
	return affine{combination(top, s.bottom.form, bottom, s.top.form), constant.Sub(constant, one)}
}

// least returns a lattice point of the cone, other than O, at which a positive form is least.
func (c *Cone) least(ctx context.Context, form vector) (point vector, basis []vector, err error) {
	// The first simplex has a volume of about 1.
	volumeBits := -linear.Determinant(c.rays...).BitLen()
	for _, ray := range c.rays {
		volumeBits += linear.Dot(form, ray).BitLen()
	}
	first := uint(max(volumeBits/3, 0))
	return c.run(ctx, linear.Identity[vector](3), search{
		top:    affine{form, zero},
		bottom: affine{vector{zero, zero, zero}, one},
		floor:  affine{form, minusOne},
		trial:  func(k uint) (*big.Int, *big.Int) { return new(big.Int).Lsh(one, first+k), one },
	})
}

// pivot takes a supporting plane through a point, and turns it about the line where the form
// axis is zero, until it meets a lattice point where that form is positive. The planes on the
// way have the normals normal − t·axis. It returns the last one, made primitive, and the point met.
func (c *Cone) pivot(ctx context.Context, normal, point, axis vector, basis []vector) (
	turned, met vector, reduced []vector, err error) {
	// At t = limitTop/limitBottom the plane is parallel to a ray.
	limitTop, limitBottom := one, zero
	for _, ray := range c.rays {
		top, bottom := linear.Dot(normal, ray), linear.Dot(axis, ray)
		if bottom.Sign() > 0 && minor(top, bottom, limitTop, limitBottom).Sign() < 0 {
			limitTop, limitBottom = top, bottom
		}
	}
	s := search{
		top:    affine{normal, negative(linear.Dot(normal, point))},
		bottom: affine{axis, zero},
		floor:  affine{axis, minusOne},
		trial: func(k uint) (*big.Int, *big.Int) {
			return difference(new(big.Int).Lsh(limitTop, k), limitTop), new(big.Int).Lsh(limitBottom, k)
		},
	}
	if met, reduced, err = c.run(ctx, basis, s); err != nil {
		return nil, nil, nil, err
	}
	turned, _ = combination(s.bottom.at(met), normal, s.top.at(met), axis).Primitive()
	return turned, met, reduced, nil
}

// manyPlanes is the number of lattice planes through a simplex at which a smaller one is tried first.
const manyPlanes = 12

// run tries ever larger simplices. One without lattice points is crossed by only a few
// lattice planes of some direction (the flatness theorem), and so is the next.
func (c *Cone) run(ctx context.Context, basis []vector, s search) (vector, []vector, error) {
	for empty, step := uint(0), uint(1); ; {
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		roof := s.below(s.trial(empty + step))
		basis = c.reducedFor(roof, basis)
		levels := c.levels(roof, basis)
		if step > 1 && levels.exceeds(manyPlanes) {
			step /= 2
			continue
		}
		var best vector
		for level := range levels.all {
			if ctx.Err() != nil {
				break
			}
			plane := latticePlane{linear.Scaled(level, basis[2]), basis[0], basis[1]}
			for complete := false; !complete && ctx.Err() == nil; {
				var points []vector
				points, complete = plane.section(append(c.inside(), s.floor, roof)).sample()
				for _, p := range points {
					if p = plane.at(p); roof.at(p).Sign() >= 0 {
						best, roof = p, s.below(s.top.at(p), s.bottom.at(p))
					}
				}
			}
		}
		if best != nil {
			return best, basis, ctx.Err()
		}
		empty += step
		step *= 2
	}
}

// reducedFor reduces a basis of the lattice for the shape of the simplex under a roof.
func (c *Cone) reducedFor(roof affine, basis []vector) []vector {
	var scales [3]int
	for i, ray := range c.rays {
		scales[i] = linear.Dot(roof.form, ray).BitLen() - linear.Dot(c.walls[i], ray).BitLen()
	}
	rows := make([]vector, 3)
	for j, b := range basis {
		scaled := linear.Apply(c.walls, b)
		for i, x := range scaled {
			x.Lsh(x, uint(scales[i]-slices.Min(scales[:])))
		}
		rows[j] = append(scaled, b...)
	}
	Reduce(rows, 3)
	return []vector{rows[0][3:], rows[1][3:], rows[2][3:]}
}

// levels returns the values that the last coordinate in a basis takes in the simplex under a roof.
func (c *Cone) levels(roof affine, basis []vector) span {
	last := linear.Cross(basis[0], basis[1])
	if linear.Dot(last, basis[2]).Sign() < 0 {
		last = opposite(last)
	}
	levels := span{zero, zero}
	for _, ray := range c.rays {
		levels.include(product(linear.Dot(last, ray), roof.constant), negative(linear.Dot(roof.form, ray)))
	}
	return levels
}

// A latticePlane has the points origin + x·u + y·v.
type latticePlane struct{ origin, u, v vector }

func (l latticePlane) at(p vector) vector {
	return linear.AddMultiple(linear.AddMultiple(l.origin, p[0], l.u), p[1], l.v)
}

// section returns the part of the plane where some functions are not negative.
func (l latticePlane) section(bounds []affine) polygon {
	p := make(polygon, len(bounds))
	for i, f := range bounds {
		p[i] = vector{linear.Dot(f.form, l.u), linear.Dot(f.form, l.v), f.at(l.origin)}
	}
	return p
}
