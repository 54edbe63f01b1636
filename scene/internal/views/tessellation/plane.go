package tessellation

import (
	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/frame"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// maxCircle is the greatest coordinate up to which lattice points are drawn.
const maxCircle = 40

// planeModel returns the tessellation of all four quadrants.
func planeModel(in *geom.Input, s scene.Scene) (*shape.Model, error) {
	bound := Bound(s, 2)
	root, err := Tessellate(in.Fraction.Basis(0), bound)
	if err != nil {
		return nil, err
	}
	t := newTiling(s, shape.Sheet, 2, root)
	size := 1.0
	Visit(root, func(tile *geom.Tile) { size = max(size, truePlace(tile.Apex)[0]) })
	lit := t.light(in, bound)
	t.triangles(root, 0)
	edge := size + 0.7
	t.Hull = []mgl64.Vec3{canvas.XY(-edge, -edge), canvas.XY(edge, edge)}
	if t.Shows(scene.Axes) {
		for i, end := range []mgl64.Vec3{canvas.XY(edge, 0), canvas.XY(0, edge)} {
			t.Draw(shape.Shape{Kind: shape.Arrow, Layer: string(scene.Axes), Style: t.Pen("axis")}, end.Mul(-1), end)
			t.Label(shape.Label{ID: axisNames[i], Text: "$" + axisNames[i] + "$", At: end, Style: t.Pen("minor")})
		}
	}
	if t.Shows(scene.Circle) || t.Shows(scene.Lattice) {
		t.lattice(int64(size))
	}
	if lit != nil {
		t.masts(lit)
	}
	t.legend()
	return t.Model, nil
}

// triangles draws a triangle, its three reflections, and all that stand on them.
func (t *tiling) triangles(tile *geom.Tile, mast int) {
	if tile == nil {
		return
	}
	pen := t.pen(tile, mast)
	s, corners := t.look(tile, scene.Simplices, pen), t.corners(tile)
	for _, flip := range []mgl64.Vec2{{1, 1}, {-1, 1}, {-1, -1}, {1, -1}} {
		var at []mgl64.Vec3
		for _, p := range corners {
			at = append(at, canvas.XY(p[0]*flip[0], p[1]*flip[1]))
		}
		if t.Shows(scene.Simplices) || s.Owner != "" {
			t.polygon(s, at...)
		}
		s.Style, s.Owner = t.Translucent(pen), "" // a reflection is never lit
	}
	for i, child := range tile.Children {
		t.triangles(child, i+1)
	}
}

// lattice draws the lattice, and on it the unit integer circle: the primitive points.
func (t *tiling) lattice(size int64) {
	if size > maxCircle {
		size = maxCircle
		t.Note("Lattice points are drawn up to coordinate %d.", maxCircle)
	}
	basis := geom.Fraction{Dim: 2}.Basis(0)
	for _, v := range frame.Grid(geom.NewVector(0, 0), basis, []int64{-size, -size}, []int64{size, size}) {
		dot := shape.Shape{Kind: shape.Dot, Layer: string(scene.Lattice), Style: t.Pen("lattice")}
		dot.Ref = ref.At(ref.Point, v)
		_, length := v.Primitive()
		onCircle := length.Int64() == 1 && t.Shows(scene.Circle)
		if onCircle {
			dot.Layer = string(scene.Circle)
			dot.Style = t.Derive(t.Pen("rational"), "-circle", func(s *shape.Style) {
				s.Size *= min(1.4, 0.7+5/float64(size))
			})
		}
		if onCircle || t.Shows(scene.Lattice) {
			t.Draw(dot, truePlace(v))
		}
		if onCircle && t.Shows(scene.Coordinates) && size <= 10 {
			text := words.Math("%s", words.Vector(v))
			t.Label(shape.Label{Text: text, At: truePlace(v), Style: t.Pen("caption"), Place: shape.Optional})
		}
	}
}
