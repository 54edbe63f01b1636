package projection

import (
	"fmt"
	"math/big"
	"slices"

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
	byMast := [4]shape.Pen{p.Pen("paper"), p.Nth("cell", 1), p.Nth("cell", 2), p.Nth("cell", 3)}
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
		p.MastKey("cell")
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
