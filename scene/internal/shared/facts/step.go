package facts

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"farey/geom"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// maxMatrix is the greatest dimension in which a panel has room for a matrix, and in
// which a real remainder is quick at any step.
const maxMatrix = 4

// Step describes the algorithm's state after a step.
func Step(in *geom.Input, step *big.Int) (facts []shape.Fact) {
	if in.Real != nil {
		return realStep(in, step)
	}
	f := in.Fraction
	head := f.Truncate(step)
	if f.Complete || f.Dim <= maxMatrix || len(head.Elements) <= 1000 {
		if remainders, _ := in.Remainders(context.Background(), step, 0); len(remainders) > 0 {
			facts = append(facts, quantities("remainder", remainders[0]))
		}
	}
	if len(head.Elements) > 0 && !head.Complete { // the last convergent is the pennant
		facts = append(facts, vector("convergent", head.Pennant()))
	}
	if !f.Algorithm.HasFareySimplices() && len(head.Elements) > 0 {
		facts = append(facts, move(head.Elements[len(head.Elements)-1]))
	}
	if f.Dim <= maxMatrix {
		facts = append(facts, matrix("matrix", geom.Transpose(head.Basis(len(head.Elements)))))
	}
	if factors := head.Factors(); len(factors) > 0 {
		facts = append(facts, product(factors))
	}
	return facts
}

// move says which masts an element takes, for an algorithm in which that varies.
func move(e geom.Element) shape.Fact {
	var taken []string
	for _, m := range e.Takes {
		taken = append(taken, words.Math("%s", words.Mast(m)))
	}
	text := fmt.Sprintf("add %s to $%s$", strings.Join(taken, " and "), words.Mast(e.Mast))
	return shape.Fact{Name: "move", Value: text, Whole: e.Move()}
}

func product(factors []geom.Factor) shape.Fact {
	whole := make([]string, len(factors))
	for i, x := range factors {
		whole[i] = x.String()
	}
	return productOf(whole, func(i int) string { return words.Number(factors[i].Power) })
}

// productOf takes factors such as "B31" and "A2^15", and their powers as short mathematics.
// The matrices are set in bold, so that they differ from the vertices of the same names.
func productOf(whole []string, power func(i int) string) shape.Fact {
	var short []string
	for i, text := range whole {
		if len(whole) > 6 && i >= 2 && i < len(whole)-3 {
			short = slices.Compact(append(short, `\cdots `))
			continue
		}
		name, _, raised := strings.Cut(text, "^")
		text = fmt.Sprintf(`\mathbf{%s}_{%s}`, name[:1], name[1:])
		if raised {
			text += "^{" + power(i) + "}"
		}
		short = append(short, text)
	}
	return shape.Fact{
		Name:  "product",
		Value: words.Math("%s", cmp.Or(strings.Join(short, ""), `\mathbf{I}`)),
		Whole: cmp.Or(strings.Join(whole, " "), "the identity"),
	}
}
