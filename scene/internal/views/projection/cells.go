package projection

import (
	"fmt"
	"math/big"
	"slices"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// The ramp of tones spans so many steps of depth, or powers of ten of area.
const (
	depthSpan = 12.0
	areaSpan  = 5.0
)

// CellColor returns what the colours of an algorithm's cells show. A partition without a
// divergence set would be bare lines, so its cells have colours unless the scene says otherwise.
func CellColor(s scene.Scene, a geom.Algorithm) scene.Color {
	switch {
	case s.Projection.Color != "":
		return s.Projection.Color
	case !a.HasDivergenceSet() && s.Defaults == 0 && s.Shows(scene.Partition, 3):
		return scene.ByMast
	}
	return scene.NoColor
}

// mastPens returns the pens of the cells, by their last mast. Colours that nobody asked for
// are pale, so that a path stands out from them.
func (p *painter) mastPens() [4]shape.Pen {
	pens := [4]shape.Pen{p.Pen("paper"), p.Nth("cell", 1), p.Nth("cell", 2), p.Nth("cell", 3)}
	if p.Scene.Projection.Color != "" {
		return pens
	}
	paper := p.Styles[pens[0]].Fill
	for mast := 1; mast < len(pens); mast++ {
		pens[mast] = p.Derive(pens[mast], "", func(s *shape.Style) { s.Fill = canvas.Blend(s.Fill, paper, paleness[mast]) })
	}
	return pens
}

// paleness is the share of paper in the pale colour of each mast's cells. The darkest needs the most.
var paleness = [4]float64{1: 0.35, 2: 0.6, 3: 0.68}

// tones returns the pens of the ramp.
func (p *painter) tones() (pens [canvas.Tones + 1]shape.Pen) {
	for i := range pens {
		pens[i] = p.Nth("tone", i)
	}
	return pens
}

// largestArea returns the decimal logarithm of the area at the start of the ramp.
func (p *painter) largestArea() float64 { return -2 * p.Zoom }

// cellBatch returns a levelBatch for the cells, and what fills it. Each cell is painted over
// its parent, so no paper shows between neighbours.
func (p *painter) cellBatch() (*levelBatch, func(partition.Piece)) {
	cells := &levelBatch{batch: newBatch(shape.Face, "cells")}
	finest := p.finest(p.Scene)
	full := max(6, finest+3) // the breadth from which a cell has its full colour
	byMast := p.mastPens()
	pen := func(cell partition.Piece) shape.Pen { return byMast[cell.Mast] }
	if p.Scene.Projection.Color == scene.ByArea {
		tones, largest := p.tones(), p.largestArea()
		pen = func(cell partition.Piece) shape.Pen {
			return tones[int(canvas.Tones*ease(cell.LogArea, largest, largest-areaSpan))]
		}
	}
	return cells, func(cell partition.Piece) { cells.add(pen(cell), p.fade(cell, full, finest), cell) }
}

// layCells lays the cells, and explains their colours.
func (p *painter) layCells(cells *levelBatch) {
	if len(cells.Items) == 0 {
		return
	}
	switch p.Scene.Projection.Color {
	case scene.ByDepth:
		p.toneByDepth(cells)
	case scene.ByArea:
		largest := p.largestArea()
		p.rampKey(fmt.Sprintf("cells of area $10^{%.0f}$ to $10^{%.0f}$", largest+0.001, largest-areaSpan))
	default:
		pens := p.mastPens()
		p.Key(shape.Face, "last mast $A,B,C$", pens[1:]...)
	}
	p.lay(cells.batch)
}

func (p *painter) toneByDepth(cells *levelBatch) {
	above, least := cells.levels(60)
	span, tones := depthSpan, p.tones()
	if p.Scene.Depth != nil {
		span = max(1, slices.Max(above))
		p.Note("With a fixed depth, every cell has that depth, and so one colour.")
	}
	for i := range cells.Items {
		cells.Items[i].Style = tones[int(canvas.Tones*min(above[i]/span, 1))]
	}
	last := new(big.Int).Add(least, big.NewInt(int64(span)))
	p.rampKey(fmt.Sprintf("cells of depth $%s$ to $%s$", words.Number(least), words.Number(last)))
}

func (p *painter) rampKey(text string) {
	var ramp []shape.Pen
	for tone := 0; tone <= canvas.Tones; tone += 4 {
		ramp = append(ramp, p.Nth("tone", tone))
	}
	p.Key(shape.Face, text, ramp...)
}
