package geom

import (
	"cmp"
	"context"
	"math/big"

	"farey/geom/advice"
	"farey/geom/internal/meester"
	"farey/geom/internal/rules"
)

// Meester returns the fraction of v, which needs 2 to 64 coordinates, none
// negative and not all zero. A vector and its multiples have the same fraction.
func Meester(v Vector) (Fraction, error) { return Algorithm{}.Expand(v) }

// DivergenceStep returns the number of steps after which one coordinate of v's
// remainder first exceeds the sum of the others. In n > 3 dimensions the
// condition is (n−1)·max > sum. The result is nil if a zero appears before it holds.
// The errors are those of [Meester].
func DivergenceStep(v Vector) (*big.Int, error) {
	if err := checkVector(v); err != nil {
		return nil, err
	}
	in, err := meesterOnIntegers(context.Background(), v, nil)
	if err != nil {
		return nil, err
	}
	return in.Divergence, nil
}

// Expand returns the fraction of v, which needs three coordinates, none negative and
// not all zero; Meester's algorithm takes any vector that [Meester] does.
//
// The other algorithms can need as many elements as a coordinate has units. They stop
// when 100,000 in a row hardly shorten the vector, or at 3,000,000 in all, and the
// fraction is then not Complete.
func (a Algorithm) Expand(v Vector) (Fraction, error) {
	if err := cmp.Or(a.checkDim(len(v)), checkVector(v)); err != nil {
		return Fraction{}, err
	}
	w := a.newWriter(len(v))
	var err error
	if a.IsMeester() {
		_, _, err = meester.Integers(context.Background(), v, w, nil)
	} else {
		err = a.tables().Integers(context.Background(), v, w).Expand(maxElements, nil)
	}
	if err != nil && err != rules.ErrAlternates {
		return Fraction{}, err
	}
	return w.certain(maxElements), nil
}

const maxElements = meester.MaxElements

func (a Algorithm) checkDim(dim int) error {
	if dim != 3 && !a.IsMeester() {
		return advice.Errorf("the algorithm %s takes three coordinates, not %d, and only Meester's works in every dimension",
			a.Title(), dim).Try(advice.Set("algorithm", "meester", "use Meester's"))
	}
	return nil
}

func (a Algorithm) newWriter(dim int) *writer { return writerAfter(Fraction{Dim: dim, Algorithm: a}) }
