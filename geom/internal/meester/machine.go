package meester

import (
	"math"

	"farey/geom/internal/linear"
)

// machineBits bounds a coordinate so that 64 of them can be summed in an int64.
const machineBits = 56

// endInMachineIntegers makes all the remaining elements without big numbers.
func (s *subtraction) endInMachineIntegers() {
	r := make([]int64, s.dim())
	for i, x := range s.remainder {
		r[i] = x.Int64()
	}
	s.out.Reserve(2 * s.smallestBits())
	for s.alive.Size() > 1 {
		own := s.turn - 1
		least := int64(math.MaxInt64)
		for i, x := range r {
			if x > 0 && i != own {
				least = min(least, x)
			}
		}
		count := least / r[own]
		s.put(linear.Shared(count))
		var most, sum int64
		for i := range r {
			if r[i] > 0 && i != own {
				r[i] -= count * r[own]
			}
			if r[i] == 0 {
				s.drop(i + 1)
			}
			most = max(most, r[i])
			sum += r[i]
		}
		if s.watching {
			s.observe(dominance(s.dim())*most > sum)
		}
	}
	for i, x := range r {
		s.remainder[i].SetInt64(x)
	}
}
