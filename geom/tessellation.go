package geom

import (
	"fmt"
	"math/big"
	"slices"
)

// A Tile is a Farey simplex of the tessellation, with all that stands on it.
type Tile struct {
	Base  []Vector
	Apex  Vector // the sum of the base
	Depth int    // the step that makes it
	// Children[i] stands on the base with the apex in place of vertex i. It is
	// nil beyond the bounds.
	Children []*Tile
	// Walls[i] is the flat simplex on the edge from the apex to vertex i, with
	// those that follow it. Only a tetrahedron has walls.
	Walls []*Tile
}

// A Bound limits a tessellation. A zero field is no limit, but one must be set.
type Bound struct {
	Depth int // the last step
	Box   int // the greatest coordinate of a vertex
}

// maxTiles is enough for depth 10 in three dimensions, walls included.
const maxTiles = 100_000

// Tessellate returns the Farey simplices that stand on a base of two or three
// non-negative vectors, or nil if not even the first is within the bound. It
// refuses more than 100,000 of them.
func Tessellate(base []Vector, bound Bound) (*Tile, error) {
	if len(base) < 2 || len(base) > 3 {
		return nil, fmt.Errorf("the tessellation is built in two and three dimensions, not in %d", len(base))
	}
	t := tiler{Bound: bound, box: big.NewInt(int64(bound.Box))}
	root := t.tile(base, 1)
	if t.count > maxTiles {
		return nil, fmt.Errorf("the tessellation would have more than %d simplices; choose a smaller --depth or --box", maxTiles)
	}
	return root, nil
}

type tiler struct {
	Bound
	box   *big.Int
	count int
}

func (t *tiler) tile(base []Vector, depth int) *Tile {
	if t.Depth > 0 && depth > t.Depth || t.count > maxTiles {
		return nil
	}
	apex := base[0]
	for _, v := range base[1:] {
		apex = apex.Add(v)
	}
	if t.Box > 0 && slices.ContainsFunc(apex, func(x *big.Int) bool { return x.Cmp(t.box) > 0 }) {
		return nil
	}
	t.count++
	tile := &Tile{Base: base, Apex: apex, Depth: depth}
	for i := range base {
		next := slices.Clone(base)
		next[i] = apex
		tile.Children = append(tile.Children, t.tile(next, depth+1))
		if len(base) == 3 {
			tile.Walls = append(tile.Walls, t.tile([]Vector{apex, base[i]}, depth+1))
		}
	}
	return tile
}
