package tessellation

import (
	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
)

// The bounds of a tessellation whose scene gives none: in space, and in the plane.
const (
	defaultDepth = 3
	defaultBox   = 8
)

// Bound returns the limits of a scene's tessellation. At depth 0 its box is negative.
func Bound(s scene.Scene, dim int) geom.Bound {
	switch {
	case s.Depth != nil && *s.Depth == 0:
		return geom.Bound{Box: -1}
	case s.Depth != nil:
		return geom.Bound{Depth: *s.Depth, Box: s.Tessellation.Box}
	case s.Tessellation.Box > 0:
		return geom.Bound{Box: s.Tessellation.Box}
	case dim == 2:
		return geom.Bound{Box: defaultBox}
	}
	return geom.Bound{Depth: defaultDepth}
}

// Tessellate is geom.Tessellate, but a negative box holds nothing.
func Tessellate(base []geom.Vector, bound geom.Bound) (*geom.Tile, error) {
	if bound.Box < 0 {
		return nil, nil
	}
	return geom.Tessellate(base, bound)
}

// Visit calls f for a tile, which may be nil, and then for all that stand on it.
func Visit(t *geom.Tile, f func(*geom.Tile)) {
	if t == nil {
		return
	}
	f(t)
	for _, child := range t.Children {
		Visit(child, f)
	}
}

// truePlace converts a vertex, whose coordinates are small.
func truePlace(v geom.Vector) (p mgl64.Vec3) {
	for i, x := range v {
		p[i] = float64(x.Int64())
	}
	return p
}
