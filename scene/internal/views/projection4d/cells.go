package projection4d

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// The depth of the partition and the divergence set, below the opened cell.
const (
	usualDepth = 2
	maxDepth   = 5
)

func (d *drawing) showsCells() bool {
	return d.Shows(scene.Partition) || d.Shows(scene.Divergence) || d.Shows(scene.Gasket)
}

func (d *drawing) depth() (int, error) {
	switch {
	case d.Scene.Depth == nil && d.Shows(scene.Partition):
		return usualDepth, nil
	case d.Scene.Depth == nil:
		return usualDepth + 1, nil
	case *d.Scene.Depth > maxDepth && d.showsCells():
		return 0, fmt.Errorf("depth %d is too much for the projection of four dimensions, which goes to %d; "+
			"open out a cell to see further", *d.Scene.Depth, maxDepth)
	}
	return *d.Scene.Depth, nil
}

// A basis is a cell of the partition, by its corners' coordinates in the opened cell. These are
// small integers, which floats hold exactly.
type basis [Dim]mgl64.Vec4

var deck = basis{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}

func (b basis) apex() mgl64.Vec4 { return b[0].Add(b[1]).Add(b[2]).Add(b[3]) }

func (b basis) child(i int) basis {
	b[i] = b.apex()
	return b
}

// project returns where a direction lies.
func project(v mgl64.Vec4) (at mgl64.Vec3) {
	for i, x := range v {
		at = at.Add(whole[i].Mul(x))
	}
	return at.Mul(1 / (v[0] + v[1] + v[2] + v[3]))
}

// walk visits the cells of fewer than some steps, parents first. The masts count from 0.
func walk(b basis, masts []int, depth int, visit func(b basis, masts []int)) {
	if len(masts) >= depth {
		return
	}
	visit(b, masts)
	for i := range b {
		walk(b.child(i), append(masts, i), depth, visit)
	}
}

// cellRef names the cell that some steps lead to from the opened one.
func (d *drawing) cellRef(masts []int) shape.Ref {
	if d.inexact {
		return ""
	}
	elements := slices.Clone(d.address)
	for _, mast := range masts {
		for len(elements) == 0 || elements[len(elements)-1].Mast != mast+1 {
			elements = append(elements, geom.Element{Mast: len(elements)%Dim + 1, Count: new(big.Int)})
		}
		last := &elements[len(elements)-1]
		last.Count = new(big.Int).Add(last.Count, big.NewInt(1))
	}
	return ref.New(ref.Cell, Address(elements))
}

// Address writes the address of the cell that some elements lead to. No mast may be dropped before the last.
func Address(elements []geom.Element) string {
	cell := geom.Fraction{Dim: Dim}
	for _, e := range elements {
		cell.Elements = append(cell.Elements, geom.Element{Mast: e.Mast, Count: e.Count})
	}
	return ref.Address(cell)
}

// partition joins each cell's apex to its corners, more finely the deeper it is. The apex
// stands for the cell when it is picked.
func (d *drawing) partition(depth int) {
	walk(deck, nil, depth, func(b basis, masts []int) {
		level := len(masts)
		line := d.Derive(d.Pen("partition"), fmt.Sprint("-", level), func(s *shape.Style) {
			s.Width *= [maxDepth]float64{2.6, 1.4, 0.8, 0.55, 0.4}[level]
		})
		dot := d.Derive(d.Pen("rational"), fmt.Sprint("-", level), func(s *shape.Style) {
			s.Size *= [maxDepth]float64{1.5, 1.15, 0.8, 0.55, 0.35}[level]
		})
		apex := project(b.apex())
		name := d.cellRef(masts)
		for _, corner := range b {
			d.lineInSight(shape.Shape{Layer: string(scene.Partition), Style: line, Ref: name}, project(corner), apex)
		}
		d.Draw(shape.Shape{Kind: shape.Dot, Layer: string(scene.Partition), Style: dot, Ref: name}, apex)
	})
	d.Key(shape.Line, "partition to depth "+d.level(depth), d.Pen("partition"))
}

// lineInSight draws a line without its hidden parts, of which many would make a thicket.
func (d *drawing) lineInSight(line shape.Shape, from, to mgl64.Vec3) {
	line.Kind = shape.Line
	added := d.Draw(line, from, to)
	d.Shapes[added].Hidden = 0
}

// level writes the number of steps to a depth below the opened cell.
func (d *drawing) level(depth int) string {
	return words.Math("%s", words.Number(new(big.Int).Add(d.start, big.NewInt(int64(depth)))))
}
