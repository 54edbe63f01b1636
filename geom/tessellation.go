package geom

import (
	"errors"
	"math/big"
	"slices"

	"farey/geom/advice"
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
	// those that follow it. Only a tetrahedron in three dimensions has walls.
	Walls []*Tile
}

// A Bound limits a tessellation. A field that is not positive is no limit, but one must be set.
type Bound struct {
	Depth int // the last step
	Box   int // the greatest coordinate of a vertex
}

// maxTiles is enough for depth 9 in three dimensions, walls included.
const maxTiles = 100_000

// Tessellate returns the Farey simplices that stand on a base of 2 to 64 non-negative
// vectors of one dimension, or nil if not even the first is within the bound. It refuses
// more than 100,000 of them, and fewer beyond four dimensions.
func Tessellate(base []Vector, bound Bound) (*Tile, error) {
	t, err := newTiler(base, bound)
	if err != nil {
		return nil, err
	}
	root := t.tile(base, 1)
	if t.full() {
		return nil, t.tooMany()
	}
	return root, nil
}

// Tiles lists the same simplices as [Tessellate] by rising depth, without their children
// and walls. With flat set it adds those of every lower dimension: each face of the
// base with two or more vertices has one, and so has each such side of a simplex.
func Tiles(base []Vector, bound Bound, flat bool) ([]Tile, error) {
	t, err := newTiler(base, bound)
	if err != nil {
		return nil, err
	}
	t.listFaces(base, -1, flat, 1)
	for i := 0; i < len(t.list) && !t.full(); i++ {
		tile := t.list[i]
		for m := range tile.Base {
			side := slices.Clone(tile.Base)
			side[m] = tile.Apex
			t.listFaces(side, m, flat, tile.Depth+1)
		}
	}
	if t.full() {
		return nil, t.tooMany()
	}
	return t.list, nil
}

// listFaces adds the simplex on a side, and if flat is set those on its faces. A face must
// keep the vertices up to index kept, since the side's neighbours list the others.
func (t *tiler) listFaces(side []Vector, kept int, flat bool, depth int) {
	if t.Depth > 0 && depth > t.Depth {
		return
	}
	var grow func(face []Vector, sum Vector, next int)
	grow = func(face []Vector, sum Vector, next int) {
		switch {
		case t.full() || t.outside(sum):
		case next < len(side):
			grow(append(slices.Clip(face), side[next]), sum.Add(side[next]), next+1)
			if flat && next > kept {
				grow(face, sum, next+1)
			}
		case len(face) >= 2:
			t.count++
			t.list = append(t.list, Tile{Base: face, Apex: sum, Depth: depth})
		}
	}
	grow(nil, zeroVector(len(side[0])), 0)
}

type tiler struct {
	Bound
	box         *big.Int
	count, most int
	list        []Tile
}

func newTiler(base []Vector, bound Bound) (*tiler, error) {
	if err := checkDim(len(base)); err != nil {
		return nil, err
	}
	for _, v := range base {
		if err := checkVector(v); err != nil || len(v) != len(base[0]) {
			return nil, errors.New("a base needs non-negative vectors of one dimension, none of them zero")
		}
	}
	const mostNumbers = 20 * maxTiles
	most := min(maxTiles, mostNumbers/(len(base[0])*(len(base)+1)))
	return &tiler{Bound: bound, box: big.NewInt(int64(bound.Box)), most: most}, nil
}

func (t *tiler) full() bool { return t.count > t.most }

func (t *tiler) tooMany() error {
	return advice.Errorf("the tessellation would have more than %d simplices", t.most).
		Try(advice.SmallerDepth, advice.Choose("box", "choose a smaller box"))
}

func (t *tiler) outside(v Vector) bool {
	return t.Box > 0 && slices.ContainsFunc(v, func(x *big.Int) bool { return x.Cmp(t.box) > 0 })
}

func (t *tiler) tile(base []Vector, depth int) *Tile {
	if t.Depth > 0 && depth > t.Depth || t.full() {
		return nil
	}
	apex := base[0]
	for _, v := range base[1:] {
		apex = apex.Add(v)
	}
	if t.outside(apex) {
		return nil
	}
	t.count++
	tile := &Tile{Base: base, Apex: apex, Depth: depth}
	for i := range base {
		next := slices.Clone(base)
		next[i] = apex
		tile.Children = append(tile.Children, t.tile(next, depth+1))
		if len(base) == 3 && len(apex) == 3 {
			tile.Walls = append(tile.Walls, t.tile([]Vector{apex, base[i]}, depth+1))
		}
	}
	return tile
}
