package geom

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"farey/geom/internal/linear"
)

func TestPaperPolyhedron(t *testing.T) {
	p := fraction(t, "5,7,8").Polyhedron(Part{Split: 9})
	got := ""
	for _, v := range p.Vertices {
		got += fmt.Sprintf("%c%d%v ", 'A'+v.Mast-1, v.Index, v.Point)
	}
	for _, y := range p.Yards() {
		got += fmt.Sprint(y.Living(), y.Principal)
	}
	const want = "A0(1,0,0) B0(0,1,0) C0(0,0,1) A1(1,1,1) B1(1,2,2) C-1(2,3,4) C1(4,6,7) A2(5,7,8) " +
		"[0 1 2] true[3 1 2] true[3 4 2] true[3 4 5] false[3 6] true[7] true"
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func (p *Polyhedron) points(face []int) (points []Vector) {
	for _, v := range face {
		points = append(points, p.Vertices[v].Point)
	}
	return points
}

func directedEdges(mesh Mesh) map[[2]int]int {
	edges := map[[2]int]int{}
	for _, face := range mesh {
		for i, v := range face {
			edges[[2]int{v, face[(i+1)%len(face)]}]++
		}
	}
	return edges
}

func TestMeshes(t *testing.T) {
	r := rand.New(rand.NewPCG(4, 4))
	for i := range rounds(100, 500) {
		algorithms := Algorithms()
		f := expanded(t, algorithms[i%len(algorithms)], randomVector(r, 3, 200))
		p := f.Polyhedron(Part{Split: i % 5})
		for _, y := range p.Yards() {
			if index := IntegerVolume(append(p.points(y.Living()), zeroVector(3))...); index.Cmp(one) != 0 {
				t.Fatalf("%v: a yard has index %v", f, index)
			}
		}
		boundary := p.Boundary()
		volume := new(big.Int)
		edges := directedEdges(boundary)
		for e, n := range edges {
			if n != 1 || edges[[2]int{e[1], e[0]}] != 1 {
				t.Fatalf("%v: the boundary is open or twisted at %v", f, e)
			}
		}
		for _, face := range boundary {
			c := p.points(face)
			volume.Add(volume, linear.Determinant(c[0], c[1], c[2]))
		}
		want := new(big.Int)
		for _, e := range f.Solid().All() {
			want.Add(want, new(big.Int).Mul(e.Count, big.NewInt(int64(len(e.Takes)))))
		}
		if volume.Cmp(want) != 0 {
			t.Fatalf("%v: the boundary encloses %v, want 1 for each mast that a solid step takes: %v", f, volume, want)
		}
		for mast := 1; mast <= 3; mast++ {
			var triangles Mesh
			for _, face := range p.Sail(mast) {
				if len(face) == 3 {
					triangles = append(triangles, face)
				}
			}
			for e, n := range directedEdges(triangles) {
				if n != 1 {
					t.Fatalf("%v: sail %d is twisted at %v", f, mast, e)
				}
			}
		}
	}
}

func TestMastsOutOfRangeGiveNothing(t *testing.T) {
	f := fraction(t, "5,7,8")
	p := f.Polyhedron(Part{})
	for _, mast := range []int{-1, 0, 4} {
		if p.Sail(mast) != nil || p.Mast(mast) != nil || p.Simplices[0].Side(mast) != nil {
			t.Errorf("mast %d has faces", mast)
		}
		if f.LLS(mast).Faces != nil || f.Arctangent(mast, 1) != nil {
			t.Errorf("sail %d has angles", mast)
		}
	}
}

func TestRememberedBasesAreRight(t *testing.T) {
	f := fraction(t, "3^2000,5^1365,7^1129")
	plain := Fraction{Dim: 3, Elements: f.Elements}
	for _, k := range []int{2500, len(f.Elements), 1023, 1024, 2049, 0} {
		if fmt.Sprint(f.Basis(k)) != fmt.Sprint(plain.Basis(k)) {
			t.Errorf("the basis after %d elements differs", k)
		}
	}
	for step := int64(-3); step < 40; step++ { // around a remembered basis
		at := new(big.Int).Add(f.StepsTo(2048), big.NewInt(step))
		if !f.Truncate(at).Pennant().Equal(plain.Truncate(at).Pennant()) {
			t.Errorf("the convergent at step %v differs", at)
		}
	}
	f.Elements = f.Elements[5:]
	plain.Elements = f.Elements
	if !f.Pennant().Equal(plain.Pennant()) {
		t.Error("a fraction that was cut still remembers the bases of the whole")
	}
}

func TestPartsAgreeWithTheWhole(t *testing.T) {
	f := fraction(t, bigVector)
	whole := map[string]Vertex{}
	for _, v := range f.Polyhedron(Part{Split: 400}).Vertices {
		whole[v.Point.String()] = v
	}
	for from := 1; from <= 10; from++ {
		for _, step := range []int64{0, 11, 30, 81, 500, 2000} {
			for _, v := range f.Polyhedron(Part{From: from, To: from + 2, Step: big.NewInt(step)}).Vertices {
				if want := whole[v.Point.String()]; fmt.Sprint(v) != fmt.Sprint(want) {
					t.Fatalf("from %d to step %d: got %v, want %v", from, step, v, want)
				}
			}
		}
	}
}

func TestTessellationCounts(t *testing.T) {
	root, err := Tessellate(identity(3), Bound{Box: 6})
	if err != nil {
		t.Fatal(err)
	}
	// Every primitive vector with positive coordinates is the apex of one simplex.
	seen := map[string]int{}
	var visit func(*Tile)
	visit = func(tile *Tile) {
		if tile != nil {
			seen[tile.Apex.String()]++
			for _, next := range append(tile.Walls, tile.Children...) {
				visit(next)
			}
		}
	}
	visit(root)
	for i := range int64(216) {
		v := NewVector(1+i%6, 1+i/6%6, 1+i/36)
		if _, length := v.Primitive(); (length.Int64() == 1) != (seen[v.String()] == 1) {
			t.Errorf("%v is an apex %d times", v, seen[v.String()])
		}
	}
	if _, err := Tessellate(identity(3), Bound{Depth: 40}); err == nil {
		t.Error("depth 40 was accepted")
	}
}
