// Package wrap finds the faces of a rational cone's Klein sail, one at a time. It turns a
// plane about a known edge until it meets a lattice point, and never lists the Hilbert basis.
package wrap

import (
	"context"
	"math/big"
	"slices"

	"farey/geom"
	"farey/geom/internal/linear"
)

type vector = geom.Vector

// A Cone is a rational simplicial cone in space or in the plane.
type Cone struct {
	walls []vector // linear forms, positive inside
	rays  []vector // rays[i] lies on every wall but the i-th
	turn  int      // the sign of the walls' determinant
}

// NewCone returns the cone on which two or three independent forms are not negative.
func NewCone(walls []vector) *Cone {
	return &Cone{walls, Dual(walls), linear.Determinant(walls...).Sign()}
}

// Dual returns the primitive walls of a cone from its rays, or its rays from its walls.
func Dual(rows []vector) []vector {
	dual := linear.Adjugate(rows)
	for i, v := range dual {
		if linear.Dot(v, rows[i]).Sign() < 0 {
			v = opposite(v)
		}
		dual[i], _ = v.Primitive()
	}
	return dual
}

// A Face is a compact face of the Klein polyhedron, in the plane Normal·p = Distance.
type Face struct {
	// Vertices run the same way round as the cone's rays. In the plane there are two.
	Vertices []vector
	Normal   vector
	Distance *big.Int

	basis []vector // of the lattice, and nearly reduced for the simplex under the face
}

// Side returns the ends of a face's i-th edge. In the plane, a side is one vertex.
func Side[V any](vertices []V, i int) []V {
	if len(vertices) == 2 {
		return []V{vertices[i]}
	}
	return []V{vertices[i], vertices[(i+1)%len(vertices)]}
}

// Outward returns the linear form that is zero on a side of a face, and negative on the rest
// of it. The turn is the sign of the determinant of the cone's rays.
func Outward(vertices []vector, side, turn int) vector {
	var form vector
	if ends := Side(vertices, side); len(ends) == 2 {
		form = linear.Cross(ends[1], ends[0])
	} else if form = perpendicular(ends[0]); side == 0 {
		form = opposite(form)
	}
	if turn < 0 {
		return opposite(form)
	}
	return form
}

// Near returns a face at a vertex where a sum of the wall forms, with positive weights, is least.
func (c *Cone) Near(ctx context.Context, weights []*big.Int) (Face, error) {
	form := linear.Combine(c.walls, weights)
	if len(form) == 2 {
		return c.segmentNear(ctx, form)
	}
	a, basis, err := c.least(ctx, form)
	if err != nil {
		return Face{}, err
	}
	b := vector{one, zero, zero}
	if linear.IsZero(linear.Cross(a, b)) {
		b = vector{zero, one, zero}
	}
	for range 2 { // the plane touches a, then a and b, and then a third point
		axis := linear.Cross(a, b)
		if c.hardlyReaches(axis, form) {
			axis = opposite(axis)
		}
		if form, b, basis, err = c.pivot(ctx, form, a, axis, basis); err != nil {
			return Face{}, err
		}
	}
	return c.faceIn(ctx, form, a, basis)
}

// Across returns the face on the other side of an edge. There is none if the edge lies in a wall.
func (c *Cone) Across(ctx context.Context, f Face, side int) (next Face, ok bool, err error) {
	axis := Outward(f.Vertices, side, c.turn)
	if !c.reaches(axis) {
		return Face{}, false, nil
	}
	if len(axis) == 2 {
		return c.segmentFrom(f.Vertices[side], side), true, ctx.Err()
	}
	if next, ok = c.quickAcross(f, side, axis); ok {
		return next, true, ctx.Err()
	}
	next, err = c.searchAcross(ctx, f, side, axis)
	return next, err == nil, err
}

// searchAcross returns the face beyond an edge, in integers of any size.
func (c *Cone) searchAcross(ctx context.Context, f Face, side int, axis vector) (Face, error) {
	form, _, basis, err := c.pivot(ctx, f.Normal, f.Vertices[side], axis, f.basis)
	if err != nil {
		return Face{}, err
	}
	return c.faceIn(ctx, form, f.Vertices[side], basis)
}

// reaches reports whether a form is positive anywhere in the cone.
func (c *Cone) reaches(form vector) bool {
	return slices.ContainsFunc(c.rays, func(ray vector) bool { return linear.Dot(form, ray).Sign() > 0 })
}

// hardlyReaches reports whether a form is positive on at most a sliver of the cone's section by a
// positive one. If the cone is a rounded irrational one, that sliver may lie outside the true cone.
func (c *Cone) hardlyReaches(form, positive vector) bool {
	const sliverBits = 32
	var values []*big.Float
	for _, ray := range c.rays {
		value := new(big.Float).SetPrec(64).SetInt(linear.Dot(form, ray))
		values = append(values, value.Quo(value, new(big.Float).SetPrec(64).SetInt(linear.Dot(positive, ray))))
	}
	least, most := slices.MinFunc(values, (*big.Float).Cmp), slices.MaxFunc(values, (*big.Float).Cmp)
	return most.Sign() <= 0 || least.Sign() < 0 && most.MantExp(nil)+sliverBits < least.MantExp(nil)
}

// faceIn returns the face in the supporting plane through a point that has a primitive normal.
func (c *Cone) faceIn(ctx context.Context, normal, point vector, basis []vector) (Face, error) {
	u, v := PlaneBasis(normal)
	if c.turn < 0 {
		u, v = v, u
	}
	plane := latticePlane{point, u, v}
	corners, err := plane.section(c.inside()).hull(ctx)
	face := Face{Normal: normal, Distance: linear.Dot(normal, point), basis: basis}
	for _, corner := range corners {
		face.Vertices = append(face.Vertices, plane.at(corner))
	}
	return face, err
}

// inside returns the affine functions that are not negative on the cone.
func (c *Cone) inside() []affine {
	return []affine{{c.walls[0], zero}, {c.walls[1], zero}, {c.walls[2], zero}}
}

// PlaneBasis returns a basis of the lattice vectors on which a primitive form is zero. Its
// cross product is the form.
func PlaneBasis(n vector) (u, v vector) {
	x, y := new(big.Int), new(big.Int)
	g := new(big.Int).GCD(x, y, n[0], n[1])
	if g.Sign() == 0 {
		return vector{n[2], zero, zero}, vector{zero, one, zero}
	}
	u = vector{quotient(n[1], g), negative(quotient(n[0], g)), zero}
	v = vector{product(x, n[2]), product(y, n[2]), negative(g)}
	return u, v
}
