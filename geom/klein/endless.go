package klein

import (
	"context"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
	"farey/geom/klein/internal/wrap"
)

// This file is about the faces of a Klein polyhedron that are neither compact nor in a wall.
// If a rational plane n·p = 0 touches the cone along one irrational generator alone, then the
// plane n·p = 1 holds such a face: a half-strip with infinitely many corners. There are no others.
// It is no part of the sail, so its edges belong to the sail's rim.

// onEndlessFace reports whether two points lie in such a face that is known already. The lock is held.
func (c *cone) onEndlessFace(ends []vector) bool {
	return slices.ContainsFunc(c.endless, func(normal vector) bool {
		return linear.Dot(normal, ends[0]).Cmp(one) == 0 && linear.Dot(normal, ends[1]).Cmp(one) == 0
	})
}

// findEndlessFace reports whether two points of the cone lie in such a face, and remembers it. The lock is held.
func (c *cone) findEndlessFace(ctx context.Context, ends []vector) bool {
	for _, g := range c.generators {
		normal := cross(c.field, realVectorOf(ends[1].Sub(ends[0])), g).direction(ctx, c.field)
		if normal == nil || g.direction(ctx, c.field) != nil {
			continue
		}
		normal = linear.Scaled(big.NewInt(int64(linear.Dot(normal, ends[0]).Sign())), normal)
		positive := 0
		for _, other := range c.generators {
			if sign, err := other.at(normal).Sign(ctx); sign > 0 && err == nil {
				positive++
			}
		}
		if positive == 2 && linear.Dot(normal, ends[0]).Cmp(one) == 0 {
			c.endless = append(c.endless, normal)
			return true
		}
	}
	return false
}

// isParted reports whether an endless face has been met. It may lie between two parts of the map.
func (c *cone) isParted() bool {
	c.lock.Lock()
	defer c.lock.Unlock()
	return c.endless != nil
}

// trueFaceBeside looks around a face of the outer cone for one that is the cone's own. In the place
// of an endless face, every outer cone has long faces that are not. The lock is held.
func (c *cone) trueFaceBeside(ctx context.Context, first wrap.Face) (face wrap.Face, ok bool, err error) {
	const mostFaces = 24
	faces := []wrap.Face{first}
	for i := 0; i < len(faces) && i < mostFaces; i++ {
		for side := range faces[i].Vertices {
			ends := wrap.Side(faces[i].Vertices, side)
			inside := func(p vector) bool {
				holds, _ := c.holds(ctx, []vector{p})
				return holds
			}
			if !slices.ContainsFunc(ends, inside) {
				continue
			}
			next, found, err := c.outer.Across(ctx, faces[i], side)
			if err != nil {
				return next, false, err
			}
			if !found || slices.ContainsFunc(faces, func(f wrap.Face) bool { return f.Normal.Equal(next.Normal) }) {
				continue
			}
			if ok, err := c.holds(ctx, next.Vertices); ok || err != nil {
				if len(ends) == 2 && inside(ends[0]) && inside(ends[1]) && !c.onEndlessFace(ends) {
					c.findEndlessFace(ctx, ends)
				}
				return next, ok, err
			}
			faces = append(faces, next)
		}
	}
	return face, false, nil
}
