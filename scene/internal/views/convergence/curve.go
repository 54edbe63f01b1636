// Package convergence makes the plot of the yards' error against their size, with a
// curve for each algorithm.
package convergence

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"

	"farey/geom"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/source"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// maxElements bounds the elements of a curve. Its cost grows as their square.
const maxElements = 20_000

// A Curve is how well one algorithm's yards approximate the vector.
type Curve struct {
	in    *geom.Input
	yards []geom.Approximation // after 0, 1, … elements
}

// NewCurve measures an input's yards.
func NewCurve(in *geom.Input) *Curve {
	yards, _ := in.Convergence(context.Background(), maxElements) // only a context can fail it
	return &Curve{in, yards}
}

func (c *Curve) algorithm() geom.Algorithm { return c.in.Fraction.Algorithm }

// number counts the algorithm among the built-in ones, so that it has one look in every plot.
func (c *Curve) number() int { return slices.Index(geom.Algorithms(), c.algorithm()) + 1 }

// plotted lists the elements that end in a point of the curve, from 0 for the deck: the
// positive ones that leave an error.
func (c *Curve) plotted() (elements []int) {
	for k, yard := range c.yards {
		moves := k == 0 || c.in.Fraction.Elements[k-1].Count.Sign() > 0
		if moves && !math.IsInf(yard.Error, -1) {
			elements = append(elements, k)
		}
	}
	return elements
}

// reachesVector reports whether the last yard is the vector itself.
func (c *Curve) reachesVector() bool { return math.IsInf(c.yards[len(c.yards)-1].Error, -1) }

const yardKind ref.ObjectKind = "yard"

// name returns the name of the yard after some elements, such as "yard brun 12". Only
// this plot uses such names, and a scene never holds one.
func (c *Curve) name(elements int) shape.Ref {
	return ref.New(yardKind, c.algorithm().Name(), strconv.Itoa(elements))
}

// Read returns after how many elements a named yard comes, if it is on this curve.
func (c *Curve) Read(r shape.Ref) (elements int, ok bool) {
	kind, parts := ref.Split(r)
	if kind != yardKind || len(parts) != 2 || parts[0] != c.algorithm().Name() {
		return 0, false
	}
	elements, err := strconv.Atoi(parts[1])
	return elements, err == nil && elements >= 0 && elements < len(c.yards)
}

// IsYard reports whether a name is one of this plot's.
func IsYard(r shape.Ref) bool {
	kind, _ := ref.Split(r)
	return kind == yardKind
}

// Facts describes the yard after some elements, under a title that comes first.
func (c *Curve) Facts(elements int) []shape.Fact {
	yard := c.yards[elements]
	step := c.in.Fraction.StepsTo(elements)
	facts := []shape.Fact{
		{Value: fmt.Sprintf("%s, element %d", c.algorithm().Title(), elements)},
		{Name: "step", Value: words.Math("%s", words.Number(step)), Whole: step.String()},
		{Name: "size", Value: words.Math("q=%s", power(yard.Size))},
	}
	if math.IsInf(yard.Error, -1) {
		return append(facts, shape.Fact{Name: "error", Value: "none: this is the vector"})
	}
	facts = append(facts, shape.Fact{Name: "error", Value: words.Math(`\varepsilon=%s`, power(yard.Error))})
	if yard.Size > 0 {
		facts = append(facts, shape.Fact{Name: "exponent", Value: words.Math("%.3f", yard.Exponent())})
	}
	return facts
}

// power writes a number that is given by its decimal logarithm, to three digits.
func power(logarithm float64) string {
	if math.Abs(logarithm) < 2.999 {
		return fmt.Sprintf("%.3g", math.Pow(10, logarithm))
	}
	exponent := math.Floor(logarithm + 0.0003) // so that 9.995 does not round to 10.00
	return fmt.Sprintf(`%.2f{\cdot}10^{%.0f}`, math.Pow(10, logarithm-exponent), exponent)
}

// at returns the plotted element that stands for a step, if the curve gets that far.
func (c *Curve) at(step *big.Int) (elements int, ok bool) {
	k, _ := c.in.Fraction.Locate(step)
	return k, k < len(c.yards)
}

// sizeAfter returns the decimal logarithm of the size of the yard after a step.
func (c *Curve) sizeAfter(step *big.Int) float64 {
	head := c.in.Fraction.Truncate(step)
	mantissa := new(big.Float)
	exponent := new(big.Float).SetInt(source.YardSize(head, len(head.Elements))).MantExp(mantissa)
	x, _ := mantissa.Float64()
	return math.Log10(x) + float64(exponent)*math.Log10(2)
}
