package tessellation

import (
	"math/big"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

var axisNames = []string{"x", "y", "z"}

// maxNamedTiles bounds a tessellation whose vertices are all marked unasked: depth 3.
const maxNamedTiles = 13

// light finds the input's simplices that lie within the bound.
func (t *tiling) light(in *geom.Input, bound geom.Bound) *geom.Polyhedron {
	if in == nil || !t.Shows(scene.Path) {
		return nil
	}
	p := firstSteps(in.Fraction, t.Scene, bound)
	t.path = map[mgl64.Vec3]geom.Simplex{}
	for _, s := range p.Simplices {
		t.path[truePlace(p.Vertices[s.Apex].Point)] = s
	}
	if p.Top.Step.Cmp(in.Fraction.Steps()) < 0 && t.Scene.Step == "" {
		t.Note("The vector's polyhedron goes on beyond the tessellation, after step %v.", p.Top.Step)
	}
	return p
}

// firstSteps returns as much of a polyhedron as lies within a tessellation's bound.
func firstSteps(f geom.Fraction, s scene.Scene, bound geom.Bound) *geom.Polyhedron {
	const most = 1000 // no tessellation is deeper
	limit := big.NewInt(most)
	if bound.Depth > 0 || bound.Box < 0 {
		limit.SetInt64(int64(min(bound.Depth, most)))
	}
	if step := stretch.Step(s); step != nil && step.Cmp(limit) < 0 {
		limit = step
	}
	part := geom.Part{Split: most}
	p := f.Truncate(limit).Polyhedron(part)
	outside := func(c *big.Int) bool { return c.Cmp(big.NewInt(int64(bound.Box))) > 0 }
	for _, x := range p.Simplices {
		if bound.Box > 0 && slices.ContainsFunc(p.Vertices[x.Apex].Point, outside) {
			return f.Truncate(x.Base.Step).Polyhedron(part)
		}
	}
	return p
}

// kept reports whether a point is on the side of the cut that stays.
func (t *tiling) kept(p mgl64.Vec3) bool { return t.cut.Dot(p.Vec4(1)) <= 0 }

// furnish adds the axes, the vertices with their labels, and the lit polyhedron's masts.
func (t *tiling) furnish(root *geom.Tile, lit *geom.Polyhedron) {
	t.axes()
	basis := geom.Fraction{Dim: 3}.Basis(0)
	if t.tiles <= maxNamedTiles {
		t.deck()
	}
	for _, e := range basis {
		t.vertex(e, true)
	}
	Visit(root, func(tile *geom.Tile) {
		asked := t.Shows(scene.Coordinates) && len(t.Labels) < 200 && (tile.Depth <= 4 || t.tiles < 200)
		if asked || t.tiles <= maxNamedTiles {
			t.vertex(tile.Apex, tile.Depth <= 2 && t.tiles <= maxNamedTiles)
		}
	})
	if lit != nil && t.Scene.Explode == 0 {
		t.masts(lit)
	}
}

func (t *tiling) deckPen() shape.Pen {
	return t.Derive(t.Pen("yard-band"), "-deck", func(s *shape.Style) {
		s.Stroke = canvas.Style(t.Scene, "edge").Stroke
		s.Width, s.Dash, s.Gap = 0.9, 0.01, 2.2
	})
}

// deck draws the sides of the triangle x+y+z=1, on which all stands.
func (t *tiling) deck() {
	corners := []mgl64.Vec3{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
	for i, a := range corners {
		if b := corners[(i+1)%3]; t.kept(a) && t.kept(b) {
			t.drawThrough(shape.Shape{Kind: shape.Line, Layer: string(scene.Deck), Style: t.deckPen()}, a, b)
		}
	}
}

// drawThrough adds a line or dot that looks the same behind the faces, unless the
// scene says how hidden ones look.
func (t *tiling) drawThrough(s shape.Shape, at ...mgl64.Vec3) {
	added := t.Draw(s, at...)
	if t.Scene.Hidden == "" {
		t.Shapes[added].Hidden = s.Style
	}
}

// axes draws them from the origin through the deck's corners.
func (t *tiling) axes() {
	shown := canvas.ShowsAxes(t.Scene, scene.TessellationView, 3)
	length := 1.3
	if frameOf(t.Scene) == scene.TrueFrame {
		size := 1.0
		for _, p := range t.Hull {
			size = max(size, p[0])
		}
		length = 0.7*size + 0.8
	}
	for i, name := range axisNames {
		var unit mgl64.Vec3
		unit[i] = 1
		if end := unit.Mul(length); shown {
			t.Draw(shape.Shape{Kind: shape.Arrow, Layer: string(scene.Axes), Style: t.Pen("axis")}, mgl64.Vec3{}, end)
			t.Label(shape.Label{ID: name, Text: "$" + name + "$", At: end, Style: t.Pen("minor")})
			t.Hull = append(t.Hull, end)
		} else if t.Shows(scene.Basis) {
			t.Line(scene.Basis, t.Pen("basis"), mgl64.Vec3{}, unit)
		}
	}
}

// vertex marks a lattice point, and labels it with its coordinates: in any case if
// that is needed, and else where there is room.
func (t *tiling) vertex(v geom.Vector, needed bool) {
	at, name := t.place(v), ref.At(ref.Point, v)
	if !t.kept(at) {
		return
	}
	t.Draw(shape.Shape{Kind: shape.Dot, Layer: "vertices", Style: t.Pen("rational"), Ref: name}, at)
	if !t.Shows(scene.Labels) && !t.Shows(scene.Coordinates) {
		return
	}
	label := shape.Label{ID: string(name), At: at, Style: t.Pen("caption"), Place: shape.Optional, Ref: name}
	label.Text = words.Math("%s", words.Vector(v))
	if needed {
		label.Place = shape.Beside
	}
	t.Label(label)
}

// masts draws a polyhedron's masts and vertices.
func (t *tiling) masts(p *geom.Polyhedron) {
	for _, s := range p.Simplices {
		a, b := t.place(p.Vertices[s.Old()].Point), t.place(p.Vertices[s.Apex].Point)
		if t.Shows(scene.Masts) && t.kept(a) && t.kept(b) {
			mast := shape.Shape{Kind: shape.Line, Layer: string(scene.Masts), Style: t.Nth("mast", s.Mast)}
			mast.Ref = ref.Of(p, s.Old(), s.Apex)
			t.drawThrough(mast, a, b)
		}
	}
	for i, v := range p.Vertices {
		dot := shape.Shape{Kind: shape.Dot, Layer: "vertices", Style: t.Nth("vertex", v.Mast), Ref: ref.Of(p, i)}
		if at := t.place(v.Point); t.kept(at) {
			t.drawThrough(dot, at)
		}
	}
}
