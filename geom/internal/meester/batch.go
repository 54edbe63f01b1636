package meester

import (
	"math"
	"math/big"

	"farey/geom/internal/linear"
	"farey/geom/internal/mastset"
)

// A batch is the working space of Lehmer's method: the leading bits of the
// remainder decide many elements, and the long numbers are updated once for all.
type batch struct {
	low, high []int64   // bounds on the shifted coordinates
	rows      [][]int64 // the new remainder in terms of the old
	counts    []int64
	next      linear.Vector
	scratch   [2]big.Int
	// pause counts the calls of leap to pass over, after a batch that jumped
	// over the divergence step.
	pause int
}

const (
	leadingBits = 60
	// Below these, neither a row nor a bound can overflow.
	maxBatchCount = 1 << 24
	maxBatchEntry = 1 << 36
	// unbounded is the upper bound of a coordinate too large to matter.
	unbounded = math.MaxInt64
)

// leap writes the elements that the leading bits prove, and reports whether
// there were any. None of them drops a mast.
func (s *subtraction) leap() bool {
	b := &s.batch
	secondSmallest := s.remainder[s.smallestBut(s.smallestBut(0))-1]
	shift := secondSmallest.BitLen() - leadingBits
	b.pause--
	if shift < 64 || b.pause >= 0 {
		return false
	}
	b.load(s.remainder, uint(shift))
	for mast := s.turn; b.element(s.alive, mast-1); {
		mast = s.alive.After(mast)
	}
	if len(b.counts) <= s.dim() {
		return false
	}
	b.apply(s.remainder)
	if s.watching && diverges(b.next) {
		b.pause = len(b.counts)
		return false
	}
	s.remainder, b.next = b.next, s.remainder
	for _, count := range b.counts {
		s.put(linear.Shared(count))
	}
	return true
}

func (b *batch) load(v linear.Vector, shift uint) {
	if b.rows == nil {
		b.low, b.high = make([]int64, len(v)), make([]int64, len(v))
		b.next = linear.Zero[linear.Vector](len(v))
		for range v {
			b.rows = append(b.rows, make([]int64, len(v)))
		}
	}
	b.counts = b.counts[:0]
	for i, x := range v {
		clear(b.rows[i])
		b.rows[i][i] = 1
		if x.BitLen() > int(shift)+leadingBits+2 {
			b.low[i], b.high[i] = 1<<(leadingBits+2), unbounded
			continue
		}
		b.low[i] = b.scratch[0].Rsh(x, shift).Int64()
		b.high[i] = b.low[i] + 1
	}
}

// element tries to prove the next element, on the mast with index j.
func (b *batch) element(alive mastset.Set, j int) bool {
	low, high := int64(unbounded), int64(unbounded)
	for i := range alive {
		if alive[i] && i != j {
			low, high = min(low, b.low[i]), min(high, b.high[i])
		}
	}
	if b.low[j] <= 0 || low <= 0 || high == unbounded {
		return false
	}
	count := (low - 1) / b.high[j]
	if count != high/b.low[j] || count >= maxBatchCount {
		return false
	}
	b.counts = append(b.counts, count)
	room := true
	for i := range alive {
		if count == 0 || !alive[i] || i == j {
			continue
		}
		b.low[i] -= count * b.high[j]
		if b.high[i] != unbounded {
			b.high[i] -= count * b.low[j]
		}
		for k, x := range b.rows[j] {
			b.rows[i][k] -= count * x
			room = room && max(b.rows[i][k], -b.rows[i][k]) < maxBatchEntry
		}
	}
	return room
}

// apply sets next to the remainder after the batch.
func (b *batch) apply(v linear.Vector) {
	factor, term := &b.scratch[0], &b.scratch[1]
	for i, row := range b.rows {
		b.next[i].SetInt64(0)
		for k, x := range row {
			if x != 0 {
				b.next[i].Add(b.next[i], term.Mul(v[k], factor.SetInt64(x)))
			}
		}
	}
}
