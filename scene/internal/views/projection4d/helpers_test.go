package projection4d

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/shape"
)

func model(t *testing.T, s scene.Scene) *shape.Model {
	t.Helper()
	in, err := geom.Parse(context.Background(), s.Input, geom.Options{Dim: s.Dim})
	if err != nil {
		t.Fatal(err)
	}
	m, err := Model(in, s)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// tries returns how many random cases a test takes: some number, or a tenth under -short.
func tries(count int) int {
	if testing.Short() {
		return count / 10
	}
	return count
}

func randomVector(r *rand.Rand, most int) (v [Dim]int, text string) {
	for i := range v {
		v[i] = 1 + r.IntN(most)
	}
	return v, fmt.Sprintf("%d,%d,%d,%d", v[0], v[1], v[2], v[3])
}

func randomDirection(r *rand.Rand) mgl64.Vec3 {
	return mgl64.Vec3{r.NormFloat64(), r.NormFloat64(), r.NormFloat64()}.Normalize()
}

// coordinates returns the point of x+y+z+w=1 at a place in the tetrahedron.
func coordinates(at mgl64.Vec3) (x mgl64.Vec4) {
	for i, corner := range whole {
		x[i] = (1 + 3*at.Dot(corner)) / 4
	}
	return x
}

// least returns the index of the least coordinate.
func least(x mgl64.Vec4) int { return slices.Index(x[:], slices.Min(x[:])) }

// subtract is a step of the algorithm: coordinate i is taken from the others.
func subtract(x mgl64.Vec4, i int) mgl64.Vec4 {
	taken := mgl64.Vec4{x[i], x[i], x[i], x[i]}
	taken[i] = 0
	return x.Sub(taken)
}

// A literalStep is a step as the paper defines it, made one at a time.
type literalStep struct {
	mast  int // from 0
	apex  mgl64.Vec4
	solid bool
}

func literalSteps(v [Dim]int) (steps []literalStep) {
	yard := mgl64.Ident4()
	for turn := 0; ; {
		var living []int
		for i, x := range v {
			if x > 0 {
				living = append(living, i)
			}
		}
		if len(living) == 1 {
			return steps
		}
		for v[turn] == 0 || slices.ContainsFunc(living, func(i int) bool { return v[i] < v[turn] }) {
			turn = (turn + 1) % Dim
		}
		var apex mgl64.Vec4
		for _, i := range living {
			apex = apex.Add(yard.Col(i))
			if i != turn {
				v[i] -= v[turn]
			}
		}
		yard.SetCol(turn, apex)
		steps = append(steps, literalStep{turn, apex, len(living) == Dim})
	}
}

// A hit is where a ray passes through a face.
type hit struct {
	shape    int32
	distance float64
	front    bool // the face runs counter-clockwise as the ray sees it
}

// cast returns the faces that a ray passes through, in the order of a list of shapes.
func cast(m *shape.Model, shapes []int32, from, toward mgl64.Vec3) (hits []hit) {
	for _, i := range shapes {
		points := m.Shapes[i].Points
		for k := 2; k < len(points); k++ {
			a := m.Points[points[0]]
			u, v := m.Points[points[k-1]].Sub(a), m.Points[points[k]].Sub(a)
			volume := u.Cross(v).Dot(toward)
			offset := from.Sub(a)
			s, t := offset.Cross(v).Dot(toward)/volume, u.Cross(offset).Dot(toward)/volume
			distance := -u.Cross(v).Dot(offset) / volume
			if s > 0 && t > 0 && s+t < 1 && distance > 0 {
				hits = append(hits, hit{i, distance, volume < 0})
			}
		}
	}
	return hits
}

// ordered lists a node's shapes as they are drawn for an eye.
func ordered(n shape.Node, eye mgl64.Vec4) (shapes []int32) {
	if n.Shape >= 0 {
		shapes = append(shapes, n.Shape)
	}
	children := slices.Clone(n.Children)
	slices.SortStableFunc(children, func(a, b shape.Node) int { return cmp.Compare(a.Key.Dot(eye), b.Key.Dot(eye)) })
	for _, child := range children {
		shapes = append(shapes, ordered(child, eye)...)
	}
	return shapes
}
