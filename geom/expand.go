package geom

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"farey/geom/advice"
)

// patience is how many elements may pass while an integer vector gets hardly any
// shorter. Some rules alternate two moves for very long, as Selmer's does on
// (1, 10⁹, 10⁹+5), and each move is then an element.
const patience = 100_000

var (
	errAlternates = fmt.Errorf("%d elements in a row hardly shorten the vector, since the algorithm alternates "+
		"between moves", patience)
	errIdleRule = errors.New("the rule goes through its rounds without ever ending an element")
)

// Expand returns the fraction of v, which needs three coordinates, none negative and
// not all zero; Meester's algorithm takes any vector that [Meester] does.
//
// The other algorithms can need as many elements as a coordinate has units. They stop
// when 100,000 in a row hardly shorten the vector, or at 3,000,000 in all, and the
// fraction is then not Complete.
func (a Algorithm) Expand(v Vector) (Fraction, error) {
	if a.IsMeester() {
		return Meester(v)
	}
	if err := a.check(v); err != nil {
		return Fraction{}, err
	}
	o := a.startOrbit(integerRemainder(context.Background(), v))
	o.run(maxElements, nil)
	if o.err != nil && o.err != errAlternates {
		return Fraction{}, o.err
	}
	return o.certain(maxElements), nil
}

func (a Algorithm) check(v Vector) error {
	if err := a.checkDim(len(v)); err != nil {
		return err
	}
	return checkVector(v)
}

func (a Algorithm) checkDim(dim int) error {
	if dim != 3 {
		return advice.Errorf("the algorithm %s takes three coordinates, not %d, and only Meester's works in every dimension",
			a.Title(), dim).Try(advice.Set("algorithm", "meester", "use Meester's"))
	}
	return nil
}

// run goes on until the vector is used up, or the given number of elements is certain.
func (o *orbit) run(elements int, progress func(share float64)) {
	startLength := o.length()
	if o.source == nil && startLength > 3*wordBits { // enough for the rules that need few elements
		o.Elements = make([]Element, 0, startLength*3/8)
	}
	checked, checkedLength := 0, startLength // elements and bits at the last look for a stall
	for pass, idle := 0, 0; o.goesOn() && len(o.Elements) <= elements; pass++ {
		before := len(o.Elements)
		o.leap()
		if len(o.Elements)-before < 4 && o.goesOn() {
			o.advance()
		}
		idle++
		if len(o.Elements) > before {
			idle = 0
		}
		switch {
		case o.err != nil:
		case idle > 1000:
			o.err = errIdleRule
		case o.source == nil && len(o.Elements) >= checked+patience && o.goesOn():
			if checkedLength-o.length() < 16 {
				o.err = errAlternates
			}
			checked, checkedLength = len(o.Elements), o.length()
		case pass%64 == 0:
			o.err = o.ctx.Err()
			if progress != nil {
				progress(o.shareDone(elements, startLength))
			}
		}
	}
}

// shareDone estimates the share of the work that is done. An element costs as
// much as the numbers are long.
func (o *orbit) shareDone(elements, startLength int) float64 {
	if o.source != nil {
		done := min(1, float64(len(o.Elements))/float64(elements))
		return done * done
	}
	left := float64(o.length()) / float64(startLength)
	return 1 - left*left
}

// certain returns the fraction so far, with at most some elements. The last one that
// was written is left out if it might have gone on.
func (o *orbit) certain(elements int) Fraction {
	if o.alive.size() == 1 && len(o.Elements) <= elements {
		return o.finish().withLandmarks()
	}
	f := o.Fraction
	k := len(f.Elements)
	if k > 0 && len(o.last().Drops) == 0 {
		k--
	}
	f.Elements = slices.Clip(f.Elements[:min(k, elements)])
	return f.withLandmarks()
}
