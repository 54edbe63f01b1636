package rules

import (
	"errors"
	"fmt"
	"math/big"

	"farey/geom/internal/linear"
)

// patience is how many elements may pass while an integer vector gets hardly any
// shorter. Some rules alternate two moves for very long, as Selmer's does on
// (1, 10⁹, 10⁹+5), and each move is then an element.
const patience = 100_000

// slowPasses is how often in a row the leading bits may fail before an alternation is suspected.
const slowPasses = 32

// ErrAlternates says why the fraction of an integer vector was left unfinished.
var ErrAlternates = fmt.Errorf("%d elements in a row hardly shorten the vector, since the algorithm alternates "+
	"between moves", patience)

var errIdleRule = errors.New("the rule goes through its rounds without ever ending an element")

// Expand goes on until the vector is used up, or the given number of elements is certain. The
// last element that it writes may be unfinished, unless it drops a mast. Progress may be nil.
func (o *Orbit) Expand(elements int, progress func(share float64)) error {
	startLength := o.length()
	if o.source == nil && startLength > 3*machineBits { // enough for the rules that need few elements
		o.out.Reserve(startLength * 3 / 8)
	}
	checked, checkedLength := 0, startLength // elements and bits at the last look for a stall
	for pass, idle, slow := 0, 0, 0; o.goesOn() && o.written <= elements; pass++ {
		before := o.written
		o.leap()
		slow++
		switch {
		case o.written-before >= 4 || !o.goesOn():
			slow = 0
		case slow%slowPasses == 0 && o.source == nil && o.alive.Size() == 3:
			o.skipAlternation(min(checked+patience, elements) - o.written)
		default:
			o.advance()
		}
		idle++
		if o.written > before {
			idle = 0
		}
		switch {
		case o.err != nil:
		case idle > 1000:
			o.err = errIdleRule
		case o.source == nil && o.written >= checked+patience && o.goesOn():
			if checkedLength-o.length() < 16 {
				o.err = ErrAlternates
			}
			checked, checkedLength = o.written, o.length()
		case pass%64 == 0:
			o.err = o.ctx.Err()
			if progress != nil {
				progress(o.shareDone(elements, startLength))
			}
		}
	}
	return o.err
}

// GCD returns the one coordinate that is left of an integer vector that is used up.
func (o *Orbit) GCD() *big.Int {
	return linear.Sum(o.integers())
}

// shareDone estimates the share of the work that is done. An element costs as
// much as the numbers are long.
func (o *Orbit) shareDone(elements, startLength int) float64 {
	if o.source != nil {
		done := min(1, float64(o.written)/float64(elements))
		return done * done
	}
	left := float64(o.length()) / float64(startLength)
	return 1 - left*left
}
