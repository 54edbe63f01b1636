package meester

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
)

// MaxElements bounds the memory of a finite fraction. Only vectors that are
// both very long and of high dimension reach it.
const MaxElements = 3_000_000

var errTooManyElements = fmt.Errorf("the fraction has more than %d elements; use fewer digits or fewer coordinates",
	MaxElements)

// A subtraction is a run of Meester's algorithm on integers.
type subtraction struct {
	turns
	remainder linear.Vector
	batch     batch
}

func startSubtraction(v linear.Vector, out Writer) *subtraction {
	s := &subtraction{turns: newTurns(len(v), out), remainder: linear.Clone(v)}
	s.dropZeros()
	s.watch()
	return s
}

// Integers writes the whole fraction of v, whose coordinates are not negative and not all zero.
// It returns their gcd. Progress may be nil.
func Integers(ctx context.Context, v linear.Vector, out Writer, progress func(share float64)) (*big.Int, Divergence, error) {
	s := startSubtraction(v, out)
	size := s.smallestBits()
	for round := 0; s.alive.Size() > 1; round++ {
		if round%64 == 0 {
			if err := ctx.Err(); err != nil {
				return nil, Divergence{}, err
			}
			if progress != nil {
				left := min(1, float64(s.smallestBits())/float64(size))
				progress(1 - left*left)
			}
		}
		if s.written > MaxElements {
			return nil, Divergence{}, errTooManyElements
		}
		if linear.BitLen(s.remainder) <= machineBits {
			s.endInMachineIntegers()
			break
		}
		leapt := s.leap()
		if !leapt {
			s.element()
		}
	}
	return linear.Sum(s.remainder), s.divergence, nil
}

func (s *subtraction) smallestBits() int {
	return s.remainder[s.smallestBut(0)-1].BitLen()
}

// smallestBut returns the living mast with the least coordinate, leaving one out.
func (s *subtraction) smallestBut(mast int) (least int) {
	for i, x := range s.remainder {
		if s.alive[i] && i+1 != mast && (least == 0 || x.Cmp(s.remainder[least-1]) < 0) {
			least = i + 1
		}
	}
	return least
}

// element makes one element on the whole numbers.
func (s *subtraction) element() {
	mast := s.turn
	x := s.remainder[mast-1]
	count := new(big.Int).Quo(s.remainder[s.smallestBut(mast)-1], x)
	s.put(count)
	if count.Sign() == 0 {
		return
	}
	taken := new(big.Int).Mul(count, x)
	for i, y := range s.remainder {
		if s.alive[i] && i != mast-1 {
			y.Sub(y, taken)
		}
	}
	s.dropZeros()
	s.watch()
}

func (s *subtraction) dropZeros() {
	for i, x := range s.remainder {
		if x.Sign() == 0 {
			s.drop(i + 1)
		}
	}
}

// diverges reports whether a remainder lies in a corner of the divergence set.
// From three dimensions on, that can change only at the end of an element.
func diverges(v linear.Vector) bool {
	most := slices.MaxFunc(v, (*big.Int).Cmp)
	return new(big.Int).Mul(most, big.NewInt(dominance(len(v)))).Cmp(linear.Sum(v)) > 0
}

// watch looks for the divergence step at the end of an element.
func (s *subtraction) watch() {
	if s.watching {
		s.observe(diverges(s.remainder))
	}
}
