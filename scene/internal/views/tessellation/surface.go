package tessellation

import (
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/frame"
	"farey/scene/shape"
)

// Bodies returns a model of the tessellation in space that has only faces: all those of each
// tetrahedron, turned outward, and the flat simplices if they are shown. Its points are in
// the scene's frame, and in the true frame they are the lattice's own.
func Bodies(s scene.Scene) (*shape.Model, error) {
	t, root, err := newInSpace(s)
	if err != nil {
		return nil, err
	}
	basis, bound := geom.Fraction{Dim: 3}.Basis(0), Bound(s, 3)
	t.body(root, 0)
	for k := range basis {
		flats, err := Tessellate(slices.Delete(slices.Clone(basis), k, k+1), bound)
		if err != nil {
			return nil, err
		}
		t.wall(flats)
	}
	frame.Transform(t.Points, t.stand)
	return t.Model, nil
}

// newInSpace starts the tessellation of a scene in space, with its cut and its frame.
func newInSpace(s scene.Scene) (t *tiling, root *geom.Tile, err error) {
	root, err = Tessellate(geom.Fraction{Dim: 3}.Basis(0), Bound(s, 3))
	if err != nil {
		return nil, nil, err
	}
	t = newTiling(s, shape.Solid, 3, root)
	t.cut, err = ReadCut(s.Tessellation.Cut)
	t.chooseFrame(root)
	return t, root, err
}

// body adds a tetrahedron with its base, and all that stands on it.
func (t *tiling) body(tile *geom.Tile, mast int) {
	if tile == nil {
		return
	}
	c := t.corners(tile)
	behindCut := func(p mgl64.Vec3) bool { return t.cut.Dot(p.Vec4(1)) < 0 }
	survives := t.cut == mgl64.Vec4{} || slices.ContainsFunc(c, behindCut)
	if survives && t.Shows(scene.Simplices) {
		t.tetrahedron(tile, mast)
		if tile.Depth > 1 && t.Scene.Explode == 0 {
			t.polygon(t.look(tile, scene.Simplices, t.pen(tile, mast)), c[2], c[1], c[0])
		}
	}
	for i, child := range tile.Children {
		t.body(child, i+1)
		t.wall(tile.Walls[i])
	}
}
