package projection

import (
	"farey/geom/partition"
	"farey/scene"
)

// ease rises from 0 to 1 as x goes from one value to another.
func ease(x, from, to float64) float64 { return min(max((x-from)/(to-from), 0), 1) }

// overlays lays the cells, the divergence set and the partition on the ground, in one walk.
func (p *painter) overlays() error {
	var v partition.Visitor
	var cells, triangles *levelBatch
	var edges, spokes, centres *batch
	if CellColor(p.Scene, p.Window.Opened.Algorithm) != scene.NoColor {
		cells, v.Cell = p.cellBatch()
	}
	if p.Shows(scene.Divergence) || p.Shows(scene.Gasket) {
		triangles, v.Triangle = p.triangleBatch(cells != nil)
	}
	if p.Shows(scene.Partition) {
		edges, v.Edge = p.edgeBatch()
	}
	if p.Shows(scene.Centres) {
		spokes, centres, v.Spoke = p.spokeBatches()
	}
	if cells == nil && triangles == nil && edges == nil && spokes == nil {
		return nil
	}
	if err := p.Walk(p.Detail(p.Scene), v); err != nil {
		return err
	}
	if cells != nil {
		p.layCells(cells)
	}
	if triangles != nil {
		p.layDivergence(triangles, cells != nil)
	}
	p.layLines(edges, "partition")
	p.layLines(spokes, "lines to the triangles' centres")
	p.lay(centres)

	if p.Scene.Depth != nil && p.Window.Opened.Algorithm.HasDigits() {
		p.Note("Each depth has infinitely many cells; those thinner than a line are left out.")
	}
	const fewLines = 12
	blank := triangles != nil && len(triangles.Items) == 0
	if edges != nil {
		blank = len(edges.Items) < fewLines
	}
	if blank && !p.alone && p.Scene.Depth == nil && p.Zoom > 1 {
		p.Note("The cells here are thinner than a line, and are not drawn one by one.")
	}
	return nil
}

// fade returns how far a piece has faded, as its breadth falls from one value to another.
func (p *painter) fade(piece partition.Piece, full, gone float64) float64 {
	if p.Scene.Depth != nil {
		return 0
	}
	return 1 - ease(piece.Breadth, gone, full)
}
