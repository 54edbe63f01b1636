package projection4d

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/frame"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/stretch"
)

// An opening is the cell that fills the tetrahedron: the deck, unless another is opened out.
type opening struct {
	basis   []geom.Vector // its corners
	rows    []geom.Vector // of the basis's inverse
	start   *big.Int      // the number of steps that lead to it
	onPath  bool          // the input takes those steps
	address []geom.Element
	inexact bool // it follows a drop, and so is no cell of the partition
}

// followed is how many positive elements about the step are opened out when no range is set.
const followed = 4

func open(f geom.Fraction, s scene.Scene) (opening, error) {
	way := geom.Fraction{Dim: Dim}
	switch {
	case s.Projection.Follow:
		way = f
		way.Elements = f.Elements[:firstFollowed(f, s)-1]
		way.Complete = false
	case s.Projection.Cell != "":
		var ok bool
		way, ok = ref.ReadAddressIn(s.Projection.Cell, Dim)
		if !ok {
			const advice = "the cell %.40q is not an address, or is too deep; write one as [1;1:2]"
			return opening{}, fmt.Errorf(advice, s.Projection.Cell)
		}
	}
	o := opening{basis: way.Basis(len(way.Elements)), start: way.Steps(), address: way.Elements}
	o.rows = inverse(way)
	o.inexact = len(way.Absent) > 0 || slices.ContainsFunc(way.Elements, drops)
	taken := f.Truncate(o.start)
	o.onPath = slices.EqualFunc(taken.Basis(len(taken.Elements)), o.basis, geom.Vector.Equal)
	return o, nil
}

// inverse returns the rows that give a vector's remainder after a fraction's elements.
// In each, a mast's coordinate is subtracted from those of the masts that it takes.
func inverse(f geom.Fraction) []geom.Vector {
	rows := f.Basis(0)
	for _, e := range f.All() {
		taken := frame.Scaled(e.Count, rows[e.Mast-1])
		for _, m := range e.Takes {
			rows[m-1] = rows[m-1].Sub(taken)
		}
	}
	return rows
}

func drops(e geom.Element) bool { return len(e.Drops) > 0 }

// firstFollowed returns the element before which the yard is opened out: the first of the
// range, or else one a little before the step, for as long as the yards are solid.
func firstFollowed(f geom.Fraction, s scene.Scene) int {
	if s.Range != (scene.Range{}) {
		from, _ := stretch.Range(f, s)
		return max(from, 1)
	}
	solid := f.Solid()
	focus := len(solid.Elements)
	if s.Step != "" {
		focus = min(focus, stretch.Focus(f, s))
	}
	return stretch.Around(solid, focus, followed).From
}

// place returns where a direction within the cell lies.
func (o *opening) place(v geom.Vector) mgl64.Vec3 { return whole.weighted(frame.Apply(o.rows, v)) }

// weighted returns the mean of a cell's corners with some weights. Here exact coordinates become floats.
func (c cell) weighted(weights geom.Vector) (at mgl64.Vec3) {
	sum := new(big.Float).SetPrec(64).SetInt(weights.Height())
	for i, x := range weights {
		quotient := new(big.Float).SetPrec(64).SetInt(x)
		share, _ := quotient.Quo(quotient, sum).Float64()
		at = at.Add(c[i].Mul(share))
	}
	return at
}

// precisely returns an input's direction, precisely enough for its coordinates in a yard.
func precisely(in *geom.Input, yard []geom.Vector) geom.Vector {
	bits := 0
	for _, corner := range yard {
		bits = max(bits, corner.Height().BitLen())
	}
	return in.Direction(uint(Dim*bits + 64))
}
