package klein

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"farey/geom"
	"farey/geom/internal/linear"
)

// Vector undoes [Counterpart]. If one generator has no negative entry, and the others are the
// basis vectors in their own places, it returns that one as text for [geom.Parse], and its
// place, from 1.
func (s *Sail) Vector() (text string, mast int, ok bool) { return s.vector, s.mast, s.mast > 0 }

// fareyMast returns the place of the generator that [Sail.Vector] is about, or 0.
func fareyMast(ctx context.Context, generators []realVector) (mast int) {
	for i, e := range linear.Identity[vector](len(generators)) {
		isBasisVector := true
		for j, x := range generators[i] {
			if sign, err := x.Sign(ctx); sign < 0 || err != nil {
				return 0
			} else if sign != e[j].Sign() {
				isBasisVector = false
			}
		}
		if !isBasisVector && mast > 0 {
			return 0
		} else if !isBasisVector {
			mast = i + 1
		}
	}
	return mast
}

// A Run is the vertices of one element of a Farey polyhedron from First to Last, which may be
// the same. They are evenly spaced on a line.
type Run struct{ First, Last geom.Vertex }

// Vertices lists those of the run. If they are more than most, it lists only the two ends.
func (r Run) Vertices(most int) []geom.Vertex {
	steps := new(big.Int).Sub(r.Last.Step, r.First.Step)
	if steps.Sign() == 0 {
		return []geom.Vertex{r.Last}
	}
	all := []geom.Vertex{r.First}
	if steps.Cmp(big.NewInt(int64(most))) < 0 {
		for k := int64(1); k < steps.Int64(); k++ {
			all = append(all, r.at(big.NewInt(k)))
		}
	}
	return append(all, r.Last)
}

// at returns the vertex that comes some steps after the first.
func (r Run) at(k *big.Int) geom.Vertex {
	steps := new(big.Int).Sub(r.Last.Step, r.First.Step)
	if k.Cmp(steps) == 0 {
		return r.Last
	}
	v := r.Last
	v.Point = linear.AddMultiple(r.First.Point, k, linear.Divided(r.Last.Point.Sub(r.First.Point), steps))
	v.Step, v.Index = new(big.Int).Add(r.First.Step, k), -1
	return v
}

// FareyRuns returns the vertices of a fraction's polyhedron that lie on the sail: those of the
// deck, and then the others by step. The cost does not depend on the size of the elements.
func (s *Sail) FareyRuns(ctx context.Context, f geom.Fraction) ([]Run, error) {
	if f.Dim != s.Dim() {
		return nil, fmt.Errorf("the vector has %d coordinates, and the cone has %d", f.Dim, s.Dim())
	}
	var runs []Run
	for _, whole := range elementRuns(f.Polyhedron(geom.Part{})) {
		found, err := s.partsOnSail(ctx, whole)
		if errors.Is(err, errTooFar) {
			err = fmt.Errorf("element %d is beyond the Klein sail's reach: %w", whole.Last.Element, err)
		}
		if err != nil {
			return nil, err
		}
		runs = append(runs, found...)
	}
	return runs, nil
}

// elementRuns returns a run for each vertex of the deck, and one for each element.
func elementRuns(p *geom.Polyhedron) (runs []Run) {
	for _, v := range p.Vertices[:len(p.Vertices)-len(p.Simplices)] {
		runs = append(runs, Run{v, v})
	}
	for _, simplex := range p.Simplices {
		before, last := p.Vertices[simplex.Old()], p.Vertices[simplex.Apex]
		before.Step = new(big.Int).Sub(last.Step, simplex.Steps)
		runs = append(runs, Run{Run{before, last}.at(one), last})
	}
	return runs
}

// partsOnSail returns the parts of a run that lie on the sail. As the Klein polyhedron is convex,
// these are all of its part in the cone, or else one or both ends of that.
func (s *Sail) partsOnSail(ctx context.Context, r Run) (parts []Run, err error) {
	r, ok, err := s.cone.clip(ctx, r)
	if !ok {
		return nil, err
	}
	if f, err := s.FaceThrough(ctx, r.First.Point, r.Last.Point); f != nil || err != nil {
		return []Run{r}, err
	}
	for _, end := range slices.CompactFunc([]geom.Vertex{r.First, r.Last}, sameStep) {
		f, err := s.FaceThrough(ctx, end.Point)
		if err != nil {
			return nil, err
		}
		if f != nil {
			parts = append(parts, Run{end, end})
		}
	}
	return parts, nil
}

func sameStep(a, b geom.Vertex) bool { return a.Step.Cmp(b.Step) == 0 }

// clip returns the part of a run that lies in the cone, if there is one.
func (c *cone) clip(ctx context.Context, r Run) (_ Run, ok bool, err error) {
	c.lock.Lock()
	defer c.lock.Unlock()
	for i := range c.walls {
		inside := func(v geom.Vertex) bool {
			sign, failure := c.sign(ctx, i, v.Point)
			err = cmp.Or(err, failure)
			return sign >= 0
		}
		first, last := inside(r.First), inside(r.Last)
		if !first && !last || err != nil {
			return r, false, err
		}
		if first == last {
			continue
		}
		low, high := r.turningPoint(func(v geom.Vertex) bool { return inside(v) == first })
		if first {
			r.Last = low
		} else {
			r.First = high
		}
	}
	return r, err == nil, err
}

// turningPoint returns two neighbours in a run, of which only the first has some property. The run's
// first vertex has it, and its last has not.
func (r Run) turningPoint(has func(geom.Vertex) bool) (with, without geom.Vertex) {
	low, high := new(big.Int), new(big.Int).Sub(r.Last.Step, r.First.Step)
	for {
		middle := new(big.Int).Add(low, high)
		switch middle.Rsh(middle, 1); {
		case middle.Cmp(low) == 0:
			return r.at(low), r.at(high)
		case has(r.at(middle)):
			low = middle
		default:
			high = middle
		}
	}
}
