package geom

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"farey/geom/advice"
)

func TestSpellings(t *testing.T) {
	rows := append(table(t, "spellings.txt"),
		[]string{"\ufeff5\u00a07\u20098\r\n", "(5,7,8)"},
		[]string{"", "error empty"},
		[]string{strings.Repeat("1,", 64) + "1", "error 64 dimensions"},
		[]string{"1," + strings.Repeat("(", 101) + "1" + strings.Repeat(")", 101), "error 100 levels"},
		[]string{"1," + strings.Repeat("(", 100) + "1" + strings.Repeat(")", 100), "(1,1)"},
		[]string{"1," + strings.Repeat("9", 100001), "error digits"},
	)
	for _, row := range rows {
		in, err := Parse(t.Context(), row[0], Options{})
		words, bad := strings.CutPrefix(row[1], "error ")
		switch {
		case bad && err == nil:
			t.Errorf("%s was read as %v", row[0], in.Fraction)
		case bad:
			for word := range strings.FieldsSeq(words) {
				if !strings.Contains(advice.Flags.Error(err), word) {
					t.Errorf("%s: the message lacks %s: %v", brief(row[0]), word, err)
				}
			}
		case err != nil:
			t.Errorf("%s: %v", row[0], err)
		case in.Fraction.Pennant().String() != row[1] || !in.Fraction.Complete:
			t.Errorf("%s was read as %v, want %s", row[0], in.Fraction.Pennant(), row[1])
		}
	}
}

const (
	tribonacci = "1,1+1/root(x^3-x^2-x-1,1),root(x^3-x^2-x-1,1)"
	cubicRoot  = "root(x^3-20x^2+100x-1,3)"
	paperCubic = "1/(" + cubicRoot + "-10)," + cubicRoot + ",1"
)

func TestInfiniteFractions(t *testing.T) {
	ones := strings.Repeat("1:", 999) + "1"
	for _, c := range []struct{ text, elements, divergence string }{
		{"[(1)]", ones, "<nil> true"},
		{tribonacci, ones, "<nil> true"},
		{paperCubic, "0:0:3:4:0:1:2:0:1:3:0:1:3:0:1:1:0:2:1:0:1:7:0:1:1:0:35", "0 true"},
		{"1,e,pi", "2:1:0:1:0:1:1:0:95", "3 true"},
		{"sqrt(2),sqrt(2),1", "0:0:1:1:0:1:2:2:2", "1 true"},
		{"1,sqrt(2),1+sqrt(2)", "1:2:0:2:2:0:2", "<nil> true"},
		{"1,e", "2:1:2:1:1:4:1:1:6:1:1:8", "0 true"},
		{"1,pi", "3:7:15:1:292:1:1:1:2:1:3:1:14", "0 true"},
		{"1,cbrt(2)", "1:3:1:5:1:1:4:1:1:8:1:14", "0 true"},
		{"[0;2:(1:2:3)]", "0:2:1:2:3:1:2:3:1", "<nil> true"},
		{`[0;2:\overline{1:2}|]`, "0:2:1:2:1:2", "<nil> true"},
		{"[1;1:1:(1:1:0)]", "1:1:1:1:1:0:1", "3 true"},
		{"[1;0|(1)]", "1:1:1:1", "1 true"},
	} {
		in := read(t, c.text, Options{Elements: strings.Count(c.elements, ":") + 1})
		if got := counts(in.Fraction); got != c.elements || in.Fraction.Complete || !in.Endless {
			t.Errorf("%s: got %.80s, want %.80s", c.text, got, c.elements)
		}
		if got := fmt.Sprint(in.Divergence, in.Settled); got != c.divergence {
			t.Errorf("%s: divergence %s, want %s", c.text, got, c.divergence)
		}
	}
}

func TestUndecidedTieStops(t *testing.T) {
	in := read(t, "1,sqrt(1+pi)^2-1,pi", Options{})
	if in.Undecided == "" || in.Endless || in.Fraction.Complete || counts(in.Fraction) != "3" {
		t.Errorf("got %v, %q", in.Fraction, in.Undecided)
	}
}

func TestDirectionsAgree(t *testing.T) {
	for _, pair := range [][2]string{{"[(1)]", tribonacci}, {"[|_3 1;(2)]", "1,sqrt(2),0"}} {
		v, w := read(t, pair[0], Options{}).Direction(900), read(t, pair[1], Options{}).Direction(900)
		if !near(v, w, 899) {
			t.Errorf("%s and %s differ", pair[0], pair[1])
		}
	}
}

// An irrational multiple of an integer vector takes the real path, through every
// kind of tie, and must end as the integers do.
func TestRealPathAgreesWithIntegers(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	for i := range rounds(80, 400) {
		v := randomVector(r, 2+i%4, []int64{6, 60, 900}[i%3])
		var entries []string
		for k, x := range v {
			entries = append(entries, fmt.Sprintf([]string{"%v*sqrt(2)", "sqrt(2*%v^2)"}[k%2], x))
		}
		got, want := read(t, strings.Join(entries, ","), Options{Elements: 999}), read(t, v.String(), Options{})
		if !got.Fraction.Equal(want.Fraction) || got.Divergence.String() != want.Divergence.String() {
			t.Fatalf("%v: got %v with step %v, want %v with %v",
				v, got.Fraction, got.Divergence, want.Fraction, want.Divergence)
		}
	}
}

func TestCancel(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	_, err := Parse(ctx, "1,e,pi", Options{Elements: 100000, Progress: func(float64) { cancel() }})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func FuzzParse(f *testing.F) {
	for _, row := range table(f, "spellings.txt") {
		f.Add(row[0], uint8(3))
	}
	f.Add("[0;2:(1:2:3)]", uint8(4))
	f.Add("[1;1:1:...]", uint8(2))
	f.Fuzz(func(t *testing.T, text string, dim uint8) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Second/2)
		defer cancel()
		in, err := Parse(ctx, text, Options{Dim: int(dim % 12), Elements: 12})
		if err != nil {
			return
		}
		f := in.Fraction
		if in.Direction(32).Height().Sign() == 0 {
			t.Fatal("no direction")
		}
		f.Polyhedron(Part{To: 20, Split: 3})
		again, err := Parse(ctx, f.String(), Options{Dim: f.Dim})
		if ctx.Err() == nil && (err != nil || !again.Fraction.Equal(f)) {
			t.Fatalf("%v is not read back: %v", f, err)
		}
	})
}

// Series and isolated roots are enclosed by different code, and must agree far out.
func TestSeriesAgreeWithAlgebra(t *testing.T) {
	if testing.Short() {
		t.Skip("it works at a high precision")
	}
	for _, pair := range [][2]string{
		{"1,2cos(pi/7)", "1,root(x^3-x^2-2x+1,3)"},
		{"1,exp(log(1+pi)*sqrt(2)/sqrt(18))", "1,cbrt(1+pi)"},
		{"1,log(2+sqrt(2))+log(2-sqrt(2))", "1,log(2)"},
		{"1,exp(1/2)^2", "1,e"},
	} {
		o := Options{Elements: 3000}
		if !read(t, pair[0], o).Fraction.Equal(read(t, pair[1], o).Fraction) {
			t.Errorf("%s and %s differ", pair[0], pair[1])
		}
	}
}
