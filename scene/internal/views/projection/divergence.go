package projection

import (
	"fmt"
	"math/big"
	"sync"

	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// gasketPen returns the pen of what stays, which is paler where it lies under
// something else or has broad areas.
func (p *painter) gasketPen(pale bool) shape.Pen {
	if pale {
		return p.Nth("gasket", 1)
	}
	return p.Pen("gasket")
}

// deepest is the level, from the shallowest in view, at which the hue stops changing.
const deepest = 9

// triangleBatch returns a levelBatch for the removed triangles, and what fills it. They are
// holes in the gasket, or a translucent cover over the cells' colours.
func (p *painter) triangleBatch(overCells bool) (*levelBatch, func(partition.Piece)) {
	triangles := &levelBatch{batch: newBatch(shape.Face, scene.Divergence)}
	if !p.Shows(scene.Divergence) {
		triangles.Layer = string(scene.Gasket)
	}
	paper, finest, depth, opacity := p.Pen("paper"), p.finest(p.Scene), p.Depth(), 1.0
	if overCells && !p.Shows(scene.Gasket) {
		opacity = 0.3
	}
	return triangles, func(t partition.Piece) {
		if t.Level.Cmp(depth) < 0 { // an opened cell's corners may be of any earlier level
			t.Level = depth
		}
		triangles.add(paper, 1-opacity*(1-p.fade(t, finest/2, 0)), t)
	}
}

// layDivergence lays the gasket and the triangles over it, and names both.
func (p *painter) layDivergence(triangles *levelBatch, overCells bool) {
	shown, fixed, gasket := p.Shows(scene.Divergence), p.Scene.Depth != nil, p.Shows(scene.Gasket)
	p.alone = len(triangles.Items) == 1
	switch {
	case !shown || len(triangles.Items) == 0:
	case overCells && !gasket:
		p.Key(shape.Face, "paler cells are in the divergence set", p.Pen("paper"))
	default:
		p.hueByLevel(triangles)
	}
	if gasket {
		ground, pen := newBatch(shape.Face, scene.Gasket), p.gasketPen(shown && (p.quiet || fixed))
		ground.add(pen, 0, p.ground()...)
		p.lay(ground)
		switch {
		case fixed:
			p.Key(shape.Face, "the rest, which contains the Rauzy gasket", pen)
		case !p.alone:
			p.Key(shape.Face, "Rauzy gasket", pen)
		}
	}
	p.lay(triangles.batch)
}

func (p *painter) hueByLevel(triangles *levelBatch) {
	above, least := triangles.levels(24)
	var pens [3*deepest + 1]shape.Pen // by thirds of a level
	last := 0.0
	for i, piece := range triangles.pieces {
		thirds := int(3*min(above[i], deepest) + 0.5)
		if pens[thirds] == 0 {
			pens[thirds] = p.Level(thirds)
		}
		triangles.Items[i].Style = pens[thirds]
		if p.Scene.Depth != nil || piece.breadth > 3 {
			last = max(last, above[i])
		}
	}
	p.levelKey(least, int(last+0.5))
}

// shares remembers the exact areas, which take a moment from level 9 on.
var shares = func() (all [partition.MaxShareLevel + 1]func() (*big.Rat, error)) {
	for level := range all {
		all[level] = sync.OnceValues(func() (*big.Rat, error) { return partition.DivergentShare(level) })
	}
	return all
}()

// levelKey names the divergence set, with the hues of its first levels in view.
func (p *painter) levelKey(least *big.Int, count int) {
	const listed = 3
	goesOn := p.Scene.Depth == nil && count > listed
	if goesOn {
		count = listed
	}
	var pens []shape.Pen
	for i := range min(count, deepest) + 1 {
		pens = append(pens, p.Level(3*i))
	}
	last := new(big.Int).Add(least, big.NewInt(int64(count)))
	first, second := words.Number(least), words.Number(new(big.Int).Add(least, big.NewInt(1)))
	text := "divergence set: "
	switch {
	case p.opened() && least.Cmp(p.Depth()) <= 0 && count > 0: // its corners may be of any earlier level
		text += fmt.Sprintf("level $%s$ or lower, then one shade for each level", first)
	case p.opened() && least.Cmp(p.Depth()) <= 0:
		text += fmt.Sprintf("level $%s$ or lower", first)
	case goesOn:
		text += fmt.Sprintf(`levels $%s,%s,\ldots$`, first, second)
	case count > 0:
		text += fmt.Sprintf("levels $%s$ to $%s$", first, words.Number(last))
	default:
		text += fmt.Sprintf("level $%s$", first)
	}
	if p.Scene.Depth != nil && least.Sign() == 0 && !p.Window.Affine && !p.opened() && p.Shows(scene.Legend) {
		text += shareOfArea(count)
	}
	p.Key(shape.Face, text, pens...)
}

// shareOfArea says how much the levels up to one remove, if that is known.
func shareOfArea(level int) string {
	if level > partition.MaxShareLevel {
		return ""
	}
	share, err := shares[level]()
	switch {
	case err != nil:
		return ""
	case len(share.String()) < 20:
		return fmt.Sprintf(", $%v$ of the area", share)
	}
	return fmt.Sprintf(`, $%.8s\ldots$ of the area`, share.FloatString(12))
}
