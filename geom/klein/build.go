package klein

import (
	"cmp"
	"container/heap"
	"context"
	"fmt"
	"math"
	"slices"

	"farey/geom/internal/linear"
	"farey/geom/klein/internal/wrap"
)

// build finds the faces and edges that the sail lists.
func (s *Sail) build(ctx context.Context, o Options) error {
	if err := s.checkSize(); err != nil {
		return err
	}
	// With all walls scaled to one size, the first face has small vertices.
	var exponents []int
	for i, form := range s.cone.fixed {
		exponents = append(exponents, bitLen(form))
		if s.cone.walls[i].exact == nil {
			exponents[i] -= int(s.cone.bits)
		}
	}
	found, err := s.cone.near(ctx, exponents)
	if err != nil {
		return err
	}
	first := s.add(found)
	switch s.kind {
	case Rational:
		err = s.findAll(ctx, first, o.Progress)
	case Irrational:
		err = s.findNearest(ctx, first, o)
	case Periodic:
		err = s.findDomain(ctx, first, o.Progress)
	}
	if err != nil {
		return err
	}
	s.last = s.faces[0]
	return s.listEdges(ctx)
}

// indexBits returns the size of the determinant of a rational cone's primitive generators.
func (s *Sail) indexBits() int { return linear.Determinant(wrap.Dual(s.cone.fixed)...).BitLen() }

func (s *Sail) checkSize() error {
	if s.kind == Rational && s.Dim() == 3 && hasMoreDigits(s.indexBits(), maxIndexDigits) {
		return fmt.Errorf("the determinant of the generators has more than %d digits, "+
			"which is too many for a Klein sail; use smaller numbers", maxIndexDigits)
	}
	return nil
}

// findAll lists a finite sail.
func (s *Sail) findAll(ctx context.Context, first *Face, progress func(float64)) error {
	const facesPerSquareBit = 0.07 // of the determinant, on random cones
	expected := facesPerSquareBit * math.Pow(float64(s.indexBits()), 2)
	s.faces, first.Index = []*Face{first}, 0
	for i := 0; i < len(s.faces); i++ {
		if len(s.faces) > maxFaces {
			return fmt.Errorf("the Klein sail has more than %d faces; use smaller numbers", maxFaces)
		}
		progress(estimate(i, expected))
		for side := range s.faces[i].Vertices {
			next, err := s.across(ctx, s.faces[i], side)
			if err != nil {
				return err
			}
			if next.face != nil && next.face.Index < 0 {
				next.face.Index = len(s.faces)
				s.faces = append(s.faces, next.face)
			}
		}
	}
	s.number()
	return nil
}

// estimate returns a share of the work that rises steadily, and stays below 1 if there is more than expected.
func estimate(done int, expected float64) float64 { return math.Tanh(float64(done) / expected) }

// findNearest lists the faces of an infinite sail that are nearest to one of them.
func (s *Sail) findNearest(ctx context.Context, first *Face, o Options) error {
	if o.Around != nil {
		var err error
		s.last = first
		if first, err = s.locate(ctx, *o.Around); err != nil {
			return err
		}
	}
	err := s.spread(ctx, first, func(f *Face) (bool, error) {
		if len(s.faces) == o.Faces {
			return false, nil
		}
		o.Progress(float64(len(s.faces)) / float64(o.Faces))
		s.faces = append(s.faces, f)
		return true, nil
	})
	s.number()
	return err
}

// number gives the listed faces their indices, after it has put those in the plane in order.
func (s *Sail) number() {
	if s.Dim() == 2 {
		slices.SortFunc(s.faces, func(a, b *Face) int {
			return s.cone.turn * linear.Cross(inSpace(b.Vertices[0]), inSpace(a.Vertices[0]))[2].Sign()
		})
	}
	for i, f := range s.faces {
		f.Index = i
	}
}

// spread offers the first face, and then the neighbours of the faces that were taken, nearest first.
func (s *Sail) spread(ctx context.Context, first *Face, take func(*Face) (bool, error)) error {
	centre := s.Centre(first)
	waiting := &queue{{face: first}}
	seen := map[*Face]bool{first: true}
	for waiting.Len() > 0 {
		f := heap.Pop(waiting).(queued).face
		taken, err := take(f)
		if err != nil {
			return err
		}
		for side := 0; taken && side < len(f.Vertices); side++ {
			next, err := s.across(ctx, f, side)
			if err != nil {
				return err
			}
			if next.face != nil && !seen[next.face] {
				seen[next.face] = true
				// Symmetric faces tie; rounding keeps their order the same on all machines.
				const grain = 1e-6
				distance := math.Round(s.Centre(next.face).minus(centre).length() / grain)
				heap.Push(waiting, queued{next.face, distance, len(seen)})
			}
		}
	}
	return nil
}

type queued struct {
	face     *Face
	distance float64
	arrival  int
}

// A queue is a heap of faces, with the nearest on top.
type queue []queued

func (q queue) Len() int      { return len(q) }
func (q queue) Swap(i, j int) { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(x any)   { *q = append(*q, x.(queued)) }

func (q queue) Less(i, j int) bool {
	return cmp.Or(cmp.Compare(q[i].distance, q[j].distance), q[i].arrival-q[j].arrival) < 0
}

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

// listEdges takes each edge from the first of its listed sides.
func (s *Sail) listEdges(ctx context.Context) error {
	for _, f := range s.faces {
		for side := range f.Vertices {
			next, err := s.across(ctx, f, side)
			if err != nil {
				return err
			}
			if other := next.face; other != nil && other.Index >= 0 && cmp.Or(other.Index-f.Index, next.side-side) < 0 {
				continue
			}
			e, err := s.Edge(ctx, f, side)
			if err != nil {
				return err
			}
			s.edges = append(s.edges, e)
		}
	}
	return nil
}
