// Package tessellation makes the model of the tessellation: all Farey simplices within a bound.
package tessellation

import (
	"fmt"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/frame"
	"farey/scene/shape"
)

// maxSplitTiles bounds a tessellation whose hidden edges are split off.
const maxSplitTiles = 1100

// A tiling draws the tessellation. It works in the coordinates that its frame gives
// the vertices, and moves to the unit ball at the end.
type tiling struct {
	*canvas.Canvas
	tileFrame
	cut          mgl64.Vec4
	depth, tiles int
	path         map[mgl64.Vec3]geom.Simplex // the input's simplices, by the true place of their apex
	indices      map[mgl64.Vec3]int32
	edges        map[[2]int32]bool // nil if the faces draw their own outlines
}

func newTiling(s scene.Scene, space shape.Space, dim int, root *geom.Tile) *tiling {
	t := &tiling{Canvas: canvas.New(s, scene.TessellationView, space, dim), indices: map[mgl64.Vec3]int32{}}
	Visit(root, func(tile *geom.Tile) {
		t.depth = max(t.depth, tile.Depth)
		t.tiles++
	})
	return t
}

// Model returns the view, with the input, if there is one, lit within it.
func Model(in *geom.Input, s scene.Scene) (*shape.Model, error) {
	if in != nil && in.Fraction.Dim == 2 {
		return planeModel(in, s)
	}
	basis, bound := geom.Fraction{Dim: 3}.Basis(0), Bound(s, 3)
	t, root, err := newInSpace(s)
	if err != nil {
		return nil, err
	}
	t.chooseEdges()
	t.Hull = []mgl64.Vec3{{}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
	lit := t.light(in, bound)
	t.Order.Children = append(t.Order.Children, t.tile(root, 0))
	if t.Shows(scene.Flats) || lit != nil {
		for k := range basis {
			flats, err := Tessellate(slices.Delete(slices.Clone(basis), k, k+1), bound)
			if err != nil {
				return nil, err
			}
			node := t.wall(flats)
			node.Key[k] = -1 // the coordinate plane parts them from the inside
			t.Order.Children = append(t.Order.Children, node)
		}
	}
	if s.Tessellation.Cut != "" {
		t.Hull = append(t.Hull[:4], t.Points...)
	}
	t.furnish(root, lit)
	t.legend()
	t.normalise()
	return t.Model, nil
}

// chooseEdges decides whether edges are lines of their own, which faces can hide, or
// the faces' outlines, which show faintly through those before them.
func (t *tiling) chooseEdges() {
	hidden := t.Scene.Hidden
	switch {
	case hidden == scene.Faint && t.Opacity() < 1:
	case t.tiles <= maxSplitTiles && (hidden != "" || t.tiles <= maxNamedTiles):
		t.edges = map[[2]int32]bool{}
	case hidden == scene.Dashed || hidden == scene.Faint || hidden == scene.Omitted && t.Opacity() < 1:
		t.Note("With more than %d simplices, hidden edges show only through translucent faces.", maxSplitTiles)
	}
}

func (t *tiling) legend() {
	if t.depth == 0 || !t.Shows(scene.Simplices) {
		return
	}
	if canvas.TileColor(t.Scene, t.Dim) == scene.ByMast {
		t.MastKey("sail")
	} else {
		var pens []shape.Pen
		for depth := 1; depth <= t.depth; depth += 1 + t.depth/12 {
			pens = append(pens, t.depthPen(depth))
		}
		t.Key(shape.Face, fmt.Sprint("simplices of depth 1–", t.depth), pens...)
	}
	if t.Dim == 3 && t.tiles <= maxNamedTiles {
		t.Key(shape.Line, "deck", t.deckPen())
	}
	if len(t.path) > 0 {
		t.Key(shape.Face, "simplices of $v$", t.Pen("path"))
	}
}

// normalise moves the model into its frame and the unit ball, and its keys with it.
func (t *tiling) normalise() {
	frame.Transform(t.Hull, t.stand)
	intoBall := frame.Normaliser(t.Hull)
	frame.Transform(t.Hull, intoBall)
	m := intoBall.Mul4(t.stand)
	frame.Transform(t.Points, m)
	for i := range t.Labels {
		t.Labels[i].At = mgl64.TransformCoordinate(t.Labels[i].At, m)
	}
	rekey(t.Order.Children, m.Inv().Transpose())
	t.Sights = map[string]mgl64.Vec3{}
	for i, name := range axisNames {
		t.Sights[name] = m.Col(i).Vec3().Normalize()
	}
}

func rekey(nodes []shape.Node, dual mgl64.Mat4) {
	for i := range nodes {
		nodes[i].Key = dual.Mul4x1(nodes[i].Key)
		rekey(nodes[i].Children, dual)
	}
}
