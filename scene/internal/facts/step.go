package facts

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"farey/geom"
	"farey/scene/internal/frame"
	"farey/scene/internal/words"
	"farey/scene/shape"
)

// Step describes the algorithm's state after a step.
func Step(in *geom.Input, step *big.Int) (facts []shape.Fact) {
	f := in.Fraction
	head := f.Truncate(step)
	basis := head.Basis(len(head.Elements))
	if f.Complete {
		remainder := f.Remainder(step)
		for _, x := range remainder {
			x.Mul(x, in.GCD)
		}
		facts = append(facts, vector("remainder", remainder))
	} else if f.Dim <= 3 {
		facts = append(facts, realRemainder(in, basis))
	}
	if len(head.Elements) > 0 {
		facts = append(facts, vector("convergent", basis[head.Elements[len(head.Elements)-1].Mast-1]))
	}
	if f.Dim <= 4 {
		rows := make([]geom.Vector, f.Dim)
		for _, column := range basis {
			for i, x := range column {
				rows[i] = append(rows[i], x)
			}
		}
		facts = append(facts, matrix("matrix", rows)...)
	}
	if factors := head.Factors(); len(factors) > 0 {
		facts = append(facts, product(factors))
	}
	return facts
}

// realRemainder gives the remainder of a real vector to four places, scaled to sum 1.
func realRemainder(in *geom.Input, basis []geom.Vector) shape.Fact {
	bits := 0
	for _, v := range basis {
		bits = max(bits, v.Height().BitLen())
	}
	r := frame.Apply(frame.Inverse(basis), in.Direction(uint(3*bits+64)))
	var parts []string
	for _, x := range r {
		parts = append(parts, new(big.Rat).SetFrac(new(big.Int).Abs(x), r.Height()).FloatString(3))
	}
	return plain("remainder", `$\approx(%s)$`, strings.Join(parts, "{:}"))
}

func product(factors []geom.Factor) shape.Fact {
	var short, whole []string
	for i, x := range factors {
		whole = append(whole, x.String())
		if len(factors) > 6 && i >= 2 && i < len(factors)-3 {
			short = slices.Compact(append(short, `\cdots `))
			continue
		}
		text := fmt.Sprintf("%s_{%s}", x.Name[:1], x.Name[1:])
		if x.Power.Cmp(one) != 0 {
			text += "^{" + words.Number(x.Power) + "}"
		}
		short = append(short, text)
	}
	return shape.Fact{Name: "product", Value: words.Math("%s", strings.Join(short, "")), Whole: strings.Join(whole, " ")}
}

// Input describes the input as a whole.
func Input(in *geom.Input) (facts []shape.Fact) {
	f := in.Fraction
	if f.Complete {
		facts = append(facts, vector("pennant", in.Direction(0)), number("simplices", f.Steps()))
	}
	if in.GCD.Cmp(one) != 0 {
		facts = append(facts, number("gcd", in.GCD))
	}
	fraction := func(name, text string) {
		short := text
		if len(text) > 40 {
			short = text[:20] + "…" + text[len(text)-10:]
		}
		facts = append(facts, shape.Fact{Name: name, Value: short, Whole: text})
	}
	if f.Dim == 3 {
		fraction("Farey form", f.FareyForm())
	}
	if in.Own != nil {
		fraction("own fraction", in.Own.String())
	}
	switch {
	case f.Dim == 2:
	case in.Divergence != nil:
		facts = append(facts, divergesAt(in.Divergence))
	case in.Settled:
		facts = append(facts, plain("divergence", "never in the set"))
	default:
		facts = append(facts, plain("divergence", "none so far"))
	}
	if in.Undecided != "" {
		facts = append(facts, plain("", "Stopped: %s.", in.Undecided))
	}
	return facts
}
