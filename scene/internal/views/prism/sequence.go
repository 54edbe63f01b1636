package prism

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"farey/geom"
	"farey/scene/internal/shared/words"
)

// sequence writes the LR sequence in exponential form, with a bar at each drop. For
// another algorithm than Meester's it also says what each mast takes.
func sequence(p *geom.Polyhedron, f geom.Fraction) (lines []string) {
	a := f.Algorithm
	title, perLine := "LR sequence", 11
	if !a.HasTypedForm() {
		title, perLine = "Moves", 5
	}
	var parts []string
	if p.Simplices[0].Base.Step.Sign() > 0 {
		parts = append(parts, `\ldots`)
	}
	living := len(p.Simplices[0].Base.Living())
	steps := new(big.Int)
	for i, s := range p.Simplices {
		if size := len(s.Base.Living()); size < living {
			parts = append(parts, "|")
			living = size
		}
		steps.Add(steps, s.Steps)
		if i+1 == len(p.Simplices) || p.Simplices[i+1].Element != s.Element {
			parts = append(parts, run(s, steps, a))
			steps.SetInt64(0)
		}
	}
	if !f.Complete || p.Top.Step.Cmp(f.Steps()) < 0 {
		parts = append(parts, `\ldots`)
	}
	for chunk := range slices.Chunk(parts, perLine) {
		lines = append(lines, words.Math("%s", strings.Join(chunk, `\,\,`)))
	}
	lines[0] = title + "  " + lines[0]
	return lines
}

// run writes the element of a simplex, which has some steps.
func run(s geom.Simplex, steps *big.Int, a geom.Algorithm) string {
	power := "^{" + words.Number(steps) + "}"
	if a.HasTypedForm() {
		return fmt.Sprint(s.Mast, power)
	}
	if steps.Cmp(big.NewInt(1)) == 0 {
		power = ""
	}
	var taken []string
	for _, mast := range s.Takes {
		taken = append(taken, words.Mast(mast))
	}
	return fmt.Sprintf(`(%s{\leftarrow}%s)%s`, words.Mast(s.Mast), strings.Join(taken, ""), power)
}
