package meester

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"

	"farey/geom/internal/real"
)

// A Lookahead follows Meester's algorithm on real numbers, and proves what it can about the
// elements that it has not reached.
//
// A step among k masts lowers the sum S of their coordinates by k−1 times what it takes
// from every other mast. So another mast with at least S/(k−1) rests until one of the k is
// dropped. No mast is dropped if k is 2 and their ratio is irrational, or if their
// coordinates come back in proportion. In the second case the elements repeat.
type Lookahead struct {
	Moving []int       // the living masts that may still move, rising
	Ratio  *real.Ratio // of their coordinates, once they are two
	// Repeats says that the elements from PeriodStart, counted from 0, to the last repeat for ever.
	Repeats     bool
	PeriodStart int
	// Quadratic and Aperiodic are what Lagrange's theorem makes of the ratio.
	Quadratic, Aperiodic bool
	Stuck                bool // at a tie that cannot be decided

	*expansion
	mark mark
}

// A mark is an earlier state, with which the later ones are compared.
type mark struct {
	elements, turn int
	remainder      []form
	shares         []float64
}

// LookAhead finds any period that starts within reach elements, and whose cycle of turns
// is no longer than that. It stops as soon as nothing more can be proved.
func LookAhead(ctx context.Context, v real.Vector, out Writer, reach int, progress func(float64)) (*Lookahead, error) {
	x, err := startExpansion(ctx, v, out)
	l := &Lookahead{expansion: x}
	if err == nil {
		err = l.regroup()
	}
	for err == nil && !l.Finished() && l.written < 2*reach {
		if n := l.written; l.mark.remainder == nil || n == reach || n < reach && n >= 2*l.mark.elements {
			err = l.setMark()
		}
		if err == nil {
			err = l.advance()
		}
		reportSquare(progress, l.written, 2*reach)
	}
	l.Stuck = errors.Is(err, real.ErrUndecided) || errors.Is(err, real.ErrLongVertices)
	if l.Stuck {
		err = nil
	}
	return l, errors.Join(ctx.Err(), err)
}

// Finished reports whether nothing more can be proved.
func (l *Lookahead) Finished() bool {
	unprovable := l.Ratio != nil && l.Ratio.Nature == real.Unknown && !l.Ratio.Algebraic
	return l.alive.Size() == 1 || l.Repeats || l.Aperiodic || unprovable
}

// Dropless reports whether it is proved that no more masts are dropped.
func (l *Lookahead) Dropless() bool {
	return l.Repeats || l.Ratio != nil && l.Ratio.Nature != real.Unknown && l.Ratio.Nature != real.IsRational
}

// Resting lists the living masts that do not move until one is dropped, rising.
func (l *Lookahead) Resting() []int {
	masts := slices.DeleteFunc(l.alive.Others(0), func(m int) bool { return slices.Contains(l.Moving, m) })
	if len(masts) == 0 {
		return nil
	}
	return masts
}

// advance makes one element, and looks at the state after it.
func (l *Lookahead) advance() error {
	living := l.alive.Size()
	positive, err := l.element()
	if err != nil {
		return err
	}
	if l.alive.Size() < living {
		l.Moving = nil
		l.Ratio = nil
	}
	if positive {
		if err := l.regroup(); err != nil {
			return err
		}
	}
	if l.mark.remainder == nil || l.turn != l.mark.turn {
		return nil
	}
	l.Repeats, err = l.isAtMark()
	l.PeriodStart = l.mark.elements
	return err
}

// regroup finds which masts have come to rest. A change makes the mark useless.
func (l *Lookahead) regroup() error {
	before := len(l.Moving)
	if l.Moving == nil {
		l.Moving = l.alive.Others(0)
	}
	rising := slices.SortedFunc(slices.Values(l.Moving), func(a, b int) int {
		return l.remainder[a-1].box.Low.Cmp(l.remainder[b-1].box.Low)
	})
	minusSum := zeroForm(l.dim())
	for k := 1; k < len(rising); k++ {
		minusSum = minusSum.plus(minusOne, l.remainder[rising[k-1]-1])
		small := func(m int) bool {
			sign, err := l.sign(minusSum.plus(big.NewInt(int64(k-1)), l.remainder[m-1]))
			return sign < 0 || err != nil
		}
		if k >= 2 && !slices.ContainsFunc(rising[k:], small) {
			l.Moving = slices.Sorted(slices.Values(rising[:k]))
			break
		}
	}
	if len(l.Moving) != before {
		l.mark = mark{}
	}
	if len(l.Moving) == 2 && l.Ratio == nil {
		l.classify()
	}
	return l.ctx.Err()
}

// classify studies the ratio of the two moving masts.
func (l *Lookahead) classify() {
	first, second := l.remainder[l.Moving[0]-1], l.remainder[l.Moving[1]-1]
	l.Ratio = new(l.vector.Field.Ratio(l.ctx, l.value(second), l.value(first)))
	if l.Dropless() {
		quadratic, known := l.vector.Field.IsQuadratic(l.ctx, *l.Ratio)
		l.Quadratic = known && quadratic
		l.Aperiodic = known && !quadratic
	}
}

func (l *Lookahead) setMark() error {
	shares, err := l.shares()
	l.mark = mark{l.written, l.turn, slices.Clone(l.remainder), shares}
	return err
}

// shares returns the logarithms of the moving coordinates over the first of them.
func (l *Lookahead) shares() ([]float64, error) {
	blunt := func(m int) bool { return !l.remainder[m-1].box.IsNarrow(l.remainder[m-1].box.Low, 60) }
	for slices.ContainsFunc(l.Moving, blunt) {
		if err := l.refine(); err != nil {
			return nil, err
		}
	}
	var shares []float64
	first := new(big.Float).SetPrec(64).SetInt(l.remainder[l.Moving[0]-1].box.Low)
	for _, m := range l.Moving[1:] {
		share := new(big.Float).SetPrec(64).SetInt(l.remainder[m-1].box.Low)
		shares = append(shares, log2(share.Quo(share, first)))
	}
	return shares, nil
}

func log2(x *big.Float) float64 {
	mantissa := new(big.Float)
	exponent := x.MantExp(mantissa)
	m, _ := mantissa.Float64()
	return float64(exponent) + math.Log2(m)
}

// isAtMark reports whether the moving coordinates are in proportion to the mark's. Floats
// pick the candidates, and exact arithmetic proves them.
func (l *Lookahead) isAtMark() (bool, error) {
	shares, err := l.shares()
	alike := func(a, b float64) bool { return math.Abs(a-b) <= 1e-12*(1+math.Abs(a)) }
	if err != nil || !slices.EqualFunc(shares, l.mark.shares, alike) {
		return false, err
	}
	first := l.Moving[0] - 1
	for _, m := range l.Moving[1:] {
		left := l.vector.Field.Mul(l.value(l.remainder[m-1]), l.value(l.mark.remainder[first]))
		right := l.vector.Field.Mul(l.value(l.remainder[first]), l.value(l.mark.remainder[m-1]))
		sign, err := left.Sub(right).Sign(l.ctx)
		if sign != 0 || err != nil {
			return false, err
		}
	}
	return true, nil
}

// Divergence tells what is known of the divergence step.
func (l *Lookahead) Divergence() Divergence {
	d := l.divergence
	d.Settled = d.Settled || l.watching && (l.Repeats || l.Ratio != nil)
	return d
}

// KeepsSome reports whether some resting mast's coordinate does not tend to zero.
func (l *Lookahead) KeepsSome() (bool, error) { return l.exceeds(int64(l.alive.Size() - 1)) }

// Kept returns the limit of a resting mast's coordinate.
func (l *Lookahead) Kept(mast int) real.Number {
	kept := l.value(l.remainder[mast-1])
	for _, m := range l.Moving {
		kept = kept.AddMultiple(big.NewRat(-1, int64(len(l.Moving)-1)), l.value(l.remainder[m-1]))
	}
	return kept
}
