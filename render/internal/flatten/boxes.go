package flatten

import (
	"iter"
	"slices"

	"farey/render/internal/flat"
)

// A boxTree has the boxes of all shapes on its first level, and on each further one the boxes
// around pairs from the level before. Shapes that follow one another are mostly neighbours.
type boxTree [][]flat.Rect

func newBoxTree(boxes []flat.Rect) boxTree {
	tree := boxTree{boxes}
	for len(boxes) > 1 {
		var joined []flat.Rect
		for pair := range slices.Chunk(boxes, 2) {
			last := pair[len(pair)-1]
			joined = append(joined, pair[0].Include(last.Min).Include(last.Max))
		}
		tree = append(tree, joined)
		boxes = joined
	}
	return tree
}

// among yields, in falling order, those shapes from start up to end whose boxes meet some area.
func (tree boxTree) among(start, end int, meets func(flat.Rect) bool) iter.Seq[int] {
	return func(yield func(int) bool) {
		var visit func(level, i int) (more bool)
		visit = func(level, i int) bool {
			switch {
			case i<<level >= end || (i+1)<<level <= start || !meets(tree[level][i]):
				return true
			case level == 0:
				return yield(i)
			}
			return visit(level-1, 2*i+1) && visit(level-1, 2*i)
		}
		visit(len(tree)-1, 0)
	}
}
