package convergence

import (
	"fmt"
	"slices"
	"strings"

	"farey/scene"
	"farey/scene/internal/shared/words"
)

// explain tells of the curves that are flat, and of those that beat the line of slope −3/2.
func (p *plot) explain() {
	const printedTo = 0.005 // the legend gives two decimals
	var sentences []string
	for _, c := range p.curves {
		if sentence := c.rest(); sentence != "" {
			sentences = append(sentences, c.algorithm().Title()+": "+sentence)
		}
	}
	if slices.ContainsFunc(p.curves, func(c *Curve) bool { return c.exponent() >= bestExponent+printedTo }) {
		sentences = append(sentences, "The bound 3/2 holds only in the limit, and for rationally independent coordinates.")
	}
	p.Notes = append(p.Notes, sentences...)
	if p.Shows(scene.Caption) {
		p.Excerpt = strings.Join(sentences, " ")
	}
}

// exponent returns that of the last yard that has an error, or 0.
func (c *Curve) exponent() float64 {
	if elements := c.plotted(); len(elements) > 1 {
		return c.yards[slices.Max(elements)].Exponent()
	}
	return 0
}

// rest says which mast has not moved in the later half of the curve, if there is one.
// Its vertex then keeps the error from falling.
func (c *Curve) rest() string {
	const leastRest = 8 // positive elements of the other masts
	if c.reachesVector() {
		return ""
	}
	f, plotted, end := c.in.Fraction, c.plotted(), len(c.yards)-1
	lastMove, gone := make([]int, f.Dim+1), slices.Clone(f.Absent) // by mast
	for i, e := range f.Elements[:end] {
		if e.Count.Sign() > 0 {
			lastMove[e.Mast] = i + 1
		}
		gone = append(gone, e.Drops...)
	}
	for mast := 1; mast <= f.Dim; mast++ {
		k := lastMove[mast]
		later := len(plotted) - 1 - slices.Index(plotted, k)
		switch {
		case slices.Contains(gone, mast) || later < leastRest || 2*c.yards[k].Size > c.yards[end].Size:
		case k == 0:
			return fmt.Sprintf("mast %s has rested from the start, so the error does not fall.", words.Mast(mast))
		default:
			return fmt.Sprintf("mast %s has rested since element %d, so the error does not fall.", words.Mast(mast), k)
		}
	}
	return ""
}
