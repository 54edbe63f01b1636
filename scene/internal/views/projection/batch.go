package projection

import (
	"math"
	"math/big"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom/partition"
	"farey/scene"
	"farey/scene/shape"
)

// A batch takes shapes straight from a walk.
type batch shape.Batch

func newBatch(kind shape.Kind, layer scene.Layer) *batch {
	return &batch{Kind: kind, Layer: string(layer)}
}

// add appends a shape, which fades from 0, as styled, to 1, gone.
func (b *batch) add(pen shape.Pen, fade float64, points ...partition.Point) {
	if len(points) == 0 {
		return
	}
	for _, at := range points {
		b.Points = push(b.Points, mgl64.Vec2{at.X, at.Y})
	}
	b.Items = push(b.Items, shape.Item{End: int32(len(b.Points)), Style: pen, Fade: uint8(100*fade + 0.5)})
}

// push is append, but doubles a list that is full, which leaves less garbage.
func push[T any](list []T, x T) []T {
	if len(list) == cap(list) {
		list = slices.Grow(list, max(len(list), 256))
	}
	return append(list, x)
}

// lay puts batches on the ground, each over those before.
func (p *painter) lay(batches ...*batch) {
	for _, b := range batches {
		if b != nil && len(b.Items) > 0 {
			p.Ground = append(p.Ground, shape.Batch(*b))
		}
	}
}

// A levelBatch is a batch of pieces whose colours depend on the levels of all of them.
type levelBatch struct {
	*batch
	pieces []piece
}

// A piece is what a levelBatch keeps of each of its items.
type piece struct {
	breadth float64
	small   int64    // its level, if that fits
	large   *big.Int // or else
}

// level sets z to the piece's level, and returns it.
func (p piece) level(z *big.Int) *big.Int {
	if p.large != nil {
		return z.Set(p.large)
	}
	return z.SetInt64(p.small)
}

func (p *levelBatch) add(pen shape.Pen, fade float64, found partition.Piece) {
	p.batch.add(pen, fade, found.Polygon...)
	kept := piece{breadth: found.Breadth, small: found.Level.Int64()}
	if !found.Level.IsInt64() {
		kept.large = new(big.Int).Set(found.Level)
	}
	p.pieces = push(p.pieces, kept)
}

// levels returns each piece's level above a base that follows the broad pieces in
// view. A piece that enters as a sliver does not move it, so colours never jump.
func (p *levelBatch) levels(broad float64) (above []float64, least *big.Int) {
	const farthest = 1000
	if len(p.pieces) == 0 {
		return nil, nil
	}
	broadest := p.pieces[0]
	for _, piece := range p.pieces {
		if piece.breadth > broadest.breadth {
			broadest = piece
		}
	}
	least = broadest.level(new(big.Int))
	above = make([]float64, len(p.pieces))
	base, difference := 0.0, new(big.Int)
	for i, piece := range p.pieces {
		above[i] = float64(piece.small - broadest.small)
		if piece.large != nil || broadest.large != nil {
			above[i], _ = difference.Sub(piece.level(difference), least).Float64()
		}
		if above[i] < base {
			base = min(base, above[i]+2*max(0, math.Log(broad/piece.breadth)))
		}
	}
	for i := range above {
		above[i] = min(max(above[i]-base, 0), farthest)
	}
	return above, least.Add(least, big.NewInt(int64(math.Round(max(base, -farthest)))))
}
