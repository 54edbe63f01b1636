package geom

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"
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
	for i := range 500 {
		f, _ := Meester(randomVector(r, 3, 200))
		p := f.Polyhedron(Part{Split: i % 5})
		for _, y := range p.Yards() {
			if index := IntegerVolume(append(p.points(y.Living()), zeroVector(3))...); index.Cmp(one) != 0 {
				t.Fatalf("%v: a yard has index %v", f, index)
			}
		}
		boundary, volume := p.Boundary(), new(big.Int)
		edges := directedEdges(boundary)
		for e, n := range edges {
			if n != 1 || edges[[2]int{e[1], e[0]}] != 1 {
				t.Fatalf("%v: the boundary is open or twisted at %v", f, e)
			}
		}
		for _, face := range boundary {
			c := p.points(face)
			volume.Add(volume, determinant(c[0], c[1], c[2]))
		}
		if want := new(big.Int).Lsh(f.Solid().Steps(), 1); volume.Cmp(want) != 0 {
			t.Fatalf("%v: the boundary encloses %v, want 2 for each solid step: %v", f, volume, want)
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
