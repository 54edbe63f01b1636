package geom

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestReferenceFractions(t *testing.T) {
	for _, row := range table(t, "fractions.txt") {
		in := read(t, row[0], Options{})
		f := in.Fraction
		step := strings.Replace(in.Divergence.String(), "<nil>", "none", 1)
		if got := []string{row[0], f.String(), f.FareyForm(), f.Steps().String(), step}; !slices.Equal(got, row) {
			t.Errorf("got %q, want %q", got, row)
		}
	}
}

// literal is Farey summation one step at a time, with no notion of an element. It
// returns each step's simplex as a sorted list, and the divergence step.
func literal(v Vector) (simplices []string, divergence *big.Int) {
	type corner struct {
		point  Vector
		weight int64
	}
	var yard []corner
	for i, e := range identity(len(v)) {
		if v[i].Sign() > 0 {
			yard = append(yard, corner{e, v[i].Int64()})
		}
	}
	for watching := true; ; {
		apex := zeroVector(len(v))
		least := yard[0].weight
		var most, sum int64
		var names []string
		for _, c := range yard {
			apex = apex.Add(c.point)
			names = append(names, c.point.String())
			least, most = min(least, c.weight), max(most, c.weight)
			sum += c.weight
		}
		if watching && int64(max(len(v)-1, 2))*most > sum {
			divergence = big.NewInt(int64(len(simplices)))
		}
		watching = watching && divergence == nil && len(yard) == len(v)
		if len(yard) == 1 {
			return simplices, divergence
		}
		simplices = append(simplices, fmt.Sprint(slices.Sorted(slices.Values(append(names, apex.String())))))
		next := []corner{{apex, least}}
		for _, c := range yard {
			if c.weight > least {
				next = append(next, corner{c.point, c.weight - least})
			}
		}
		yard = next
	}
}

func simplexNames(f Fraction) (simplices []string) {
	p := f.Polyhedron(Part{Split: 1 << 20})
	for _, s := range p.Simplices {
		var names []string
		for _, v := range append(s.Base.Living(), s.Apex) {
			names = append(names, p.Vertices[v].Point.String())
		}
		simplices = append(simplices, fmt.Sprint(slices.Sorted(slices.Values(names))))
	}
	return simplices
}

func TestAgreesWithLiteralSummation(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for i := range rounds(100, 3000) {
		v := randomVector(r, 2+i%5, []int64{4, 30, 400}[i%3])
		f, err := Meester(v)
		if err != nil {
			t.Fatal(err)
		}
		want, wantStep := literal(v)
		if got := simplexNames(f); !slices.Equal(got, want) {
			t.Fatalf("%v: simplices %v, want %v", v, got, want)
		}
		if step, _ := DivergenceStep(v); step.String() != wantStep.String() {
			t.Fatalf("%v: divergence step %v, want %v", v, step, wantStep)
		}
		primitive, _ := v.Primitive()
		if !f.Pennant().Equal(primitive) {
			t.Fatalf("%v: nose stretching gives %v", v, f.Pennant())
		}
		if in := read(t, f.String(), Options{Dim: len(v)}); !in.Fraction.Equal(f) || in.Own != nil {
			t.Fatalf("%v is read back as %v", f, in.Fraction)
		}
		if len(v) == 3 {
			g := fraction(t, f.FareyForm())
			sameBody := slices.Equal(simplexNames(g), want) && g.Pennant().Equal(primitive)
			if !sameBody || g.FareyForm() != f.FareyForm() {
				t.Fatalf("%s is read back as %v", f.FareyForm(), g)
			}
		}
		for _, g := range f.Extended() {
			in := read(t, g.String(), Options{Dim: len(v)})
			readsBack := in.Fraction.Equal(g) && slices.Equal(simplexNames(in.Fraction), want)
			if !readsBack || in.Own == nil || !in.Own.Equal(f) {
				t.Fatalf("%v is no extended form of %v", g, f)
			}
		}
	}
}

func TestExtended(t *testing.T) {
	for text, want := range map[string]string{
		"5,7,8":           "[[1;1:2 |_2 0:1]]",
		"16,39,42":        "[[2;1:2:0:2:1] [2;1:2:0:2:0:1]]",
		"1,1,1":           "[[0;1] [0;0:1]]",
		"[2;1:2:0:2:0:1]": "[[2;1:2:0:3] [2;1:2:0:2:1]]",
	} {
		if got := fmt.Sprint(fraction(t, text).Extended()); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestRemainders(t *testing.T) {
	f := fraction(t, "55,10,67")
	for step, want := range map[int64]string{
		0: "(55,10,67)", 2: "(35,10,47)", 5: "(5,10,17)", 7: "(5,0,7)", 8: "(5,0,2)", 10: "(1,0,2)", 12: "(1,0,0)",
	} {
		if got := f.Remainder(big.NewInt(step)).String(); got != want {
			t.Errorf("remainder at step %d is %s, want %s", step, got, want)
		}
	}
}

func TestLongVector(t *testing.T) {
	in := read(t, "3^20000,5^13652,7^11292", Options{})
	if n := len(in.Fraction.Elements); n != 27655 || !in.Fraction.Pennant().Equal(in.Direction(0)) {
		t.Errorf("%d elements, or a wrong pennant", n)
	}
}

func TestMeesterRefuses(t *testing.T) {
	for _, v := range []Vector{nil, NewVector(3), NewVector(0, 0), NewVector(1, -1), {nil, nil}, zeroVector(65)} {
		if _, err := Meester(v); err == nil {
			t.Errorf("%v was accepted", v)
		}
	}
}

func BenchmarkMeester(b *testing.B) {
	v := read(b, "3^20000,5^13652,7^11292", Options{}).Direction(0)
	for b.Loop() {
		if _, err := Meester(v); err != nil {
			b.Fatal(err)
		}
	}
}
