package project

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"farey/geom"
	"farey/render/internal/flat"
	"farey/render/internal/testkit"
	"farey/scene"
	"farey/scene/shape"
)

// randomObject returns a lattice triangle or tetrahedron near the deck.
func randomObject(r *rand.Rand) scene.Object {
	for {
		var o scene.Object
		var vertices []geom.Vector
		for range 3 + r.IntN(2) {
			x, y, z := r.Int64N(7)-1, r.Int64N(7)-1, r.Int64N(7)-1
			vertices = append(vertices, geom.NewVector(x, y, z))
			o.Vertices += fmt.Sprint(x, ",", y, ",", z, " ")
		}
		if geom.IntegerVolume(vertices...).Sign() > 0 {
			return o
		}
	}
}

func TestOwnObjectsAreOrderedWithThePolyhedron(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	layered, pieces := 0, 0
	for i := range testkit.Runs(60) {
		s := scene.Scene{Input: fmt.Sprint(r.IntN(12), ",", 1+r.IntN(12), ",", 1+r.IntN(12))}
		for range oneOf(r, 1, 2, 2, 7) { // so many that their faces are bundled
			s.Objects = append(s.Objects, randomObject(r))
		}
		s.Explode = oneOf(r, 0, 0, 0.3)
		s.Algorithm = oneOf(r, "", "", "brun")
		m := modelOf(t, s, scene.PolyhedronView)
		if !slices.ContainsFunc(m.Shapes, func(s shape.Shape) bool { return s.Layer == "objects" }) {
			t.Fatalf("%+v has no objects", s)
		}
		for k := range m.Shapes {
			if m.Shapes[k].Style == 0 { // the caster passes over this layer
				m.Shapes[k].Layer = string(scene.Context)
			}
		}
		p, c := randomView(r, m, i%2 == 1)
		layered += checkOrder(t, r, p, c, fmt.Sprintf("%+v", s))
		for k := range p.Picture.Shapes {
			if out := &p.Picture.Shapes[k]; out.Kind == flat.Line && out.Source >= 0 {
				checkPiece(t, p, c, out, fmt.Sprintf("%+v", s))
				pieces++
			}
		}
	}
	if layered < testkit.Runs(1500) || pieces < testkit.Runs(2000) {
		t.Errorf("only %d rays met several faces, and %d pieces of lines were tried", layered, pieces)
	}
}

func TestTextAtAVertexLeavesItsLabel(t *testing.T) {
	for _, offset := range []*scene.Point{nil, {X: 45, Y: 10}} {
		s := scene.Scene{Input: "5,7,8", Texts: []scene.Note{{At: "C1", Text: "here", Offset: offset}}}
		m, p := modelOf(t, s, scene.PolyhedronView), new(Projector)
		p.Draw(m, Aim(m, scene.Camera{}, false, paneSize))
		if p.Dropped > 0 {
			t.Errorf("with the offset %v, %d labels are left out", offset, p.Dropped)
		}
	}
}
