package geom

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestVerdicts(t *testing.T) {
	for _, c := range []struct {
		text        string
		outcome     Outcome
		step, limit string
	}{
		{"55,10,67", Converges, "0", "[]"},
		{"1,sqrt(2),sqrt(2)", Converges, "1", "[]"},
		{"0,1,sqrt(2)", Converges, "0", "[]"},
		{"1,1000000007/1000000009,10pi", Converges, "0", "[]"},
		{tribonacci, Converges, "<nil>", "[]"},
		{"1,sqrt(2),1+sqrt(2)", Converges, "<nil>", "[1 1.414213562 2.414213562]"},
		{"1,sqrt(2),10", Diverges, "0", "[1 1.414213562 2.414213562]"},
		{"1,pi,10", Diverges, "0", "[1 3.141592654 4.141592654]"},
		{"log(2),log(3),10", Diverges, "0", "[0.6931471806 1.098612289 1.791759469]"},
		{"1,sqrt(2),10,11,12", Diverges, "0", "[1 1.414213562 2.414213562 2.414213562 2.414213562]"},
		{tribonacci + ",10", Diverges, "0", "[1 1.543689013 1.839286755 2.191487884]"},
		{"1,1,1,sqrt(2)", Converges, "1", "[]"},
		{"[(1:1:0)]", Diverges, "0", "[1 1.618033989 2.618033989]"},
		{"e,pi,10", Undecided, "0", "[2.718281828 3.141592654 5.859874482]"},
		{"1,sqrt(1+pi)^2-1,pi", Undecided, "3", "[]"},
	} {
		in := read(t, c.text, Options{Elements: 5})
		limit, err := in.Limit(t.Context())
		got := fmt.Sprint(in.Verdict.Outcome, in.Divergence, limit, err)
		if want := fmt.Sprint(c.outcome, " ", c.step, " ", c.limit, " <nil>"); got != want {
			t.Errorf("%s: got %s (%s), want %s", c.text, got, in.Verdict.Reason, want)
		}
		if !in.Settled && c.outcome != Undecided {
			t.Errorf("%s: the divergence step is not settled", c.text)
		}
	}
}

// The verdict must foretell where far later convergents lie, and which masts they leave alone.
func TestVerdictsForetellTheConvergents(t *testing.T) {
	r := rand.New(rand.NewPCG(12, 12))
	seen := map[Outcome]int{}
	for i := range 90 {
		var entries []string
		for range 3 + i%3 {
			entries = append(entries, fmt.Sprintf("%d+%dsqrt(2)+%dcbrt(3)", 1+r.IntN(4), r.IntN(3), r.IntN(2)))
		}
		text := strings.Join(entries, ",")
		in := read(t, text, Options{Elements: 1})
		far := read(t, text, Options{Elements: 400}).Fraction
		seen[in.Verdict.Outcome]++
		if reaches := near(far.Pennant(), in.Direction(80), 60); reaches != (in.Verdict.Outcome == Converges) {
			t.Errorf("%s: the verdict is %q, and the convergents come to %v", text, in.Verdict.Reason, far.Pennant())
		}
		if in.limit != nil && !near(far.Pennant(), in.limit.direction(80), 60) {
			t.Errorf("%s: the convergents miss the limit", text)
		}
		for k, m := range in.Verdict.Resting {
			if !far.Yard(400)[m-1].Equal(in.Verdict.Fixed[k]) {
				t.Errorf("%s: mast %d does not rest at %v", text, m, in.Verdict.Fixed[k])
			}
		}
	}
	if seen[Converges] < 5 || seen[Diverges] < 10 || seen[Undecided] > 0 {
		t.Errorf("the outcomes were %v", seen)
	}
}

func TestPeriods(t *testing.T) {
	for text, want := range map[string]string{
		"1,sqrt(2)":          "[1;(2)] true",
		"1,phi":              "[(1)] true",
		"1,sqrt(19)":         "[4;(2:1:3:1:2:8)] true",
		"1,sqrt(2),sqrt(2)":  "[1;1 |_3 0:1:(2)] true",
		"0,1,sqrt(2)":        "[|_1 1;(2)] true",
		"1,sqrt(2),10":       "[1;(2:0:2)] true",
		tribonacci:           "[(1)] true",
		"[1;1:(1:1)]":        "[(1)] true",
		"1,sqrt(1000000007)": "<nil> true",
		"5,7,8":              "<nil> false",
		"1,pi":               "<nil> false",
		paperCubic:           "<nil> false",
		"1,e,pi":             "<nil> open",
		"[1;2:...]":          "<nil> open",
	} {
		s, err := read(t, text, Options{}).FindPeriod(t.Context(), 200, nil)
		repeats := "open"
		if s.Repeats != nil {
			repeats = fmt.Sprint(*s.Repeats)
		}
		if got := fmt.Sprintf("%v %s", s.Period, repeats); got != want || err != nil {
			t.Errorf("%s: got %s (%s, %v), want %s", text, got, s.Reason, err, want)
		}
	}
}

func TestLongerSearchFindsLongerPeriod(t *testing.T) {
	in := read(t, "1,sqrt(1000099)", Options{})
	short, _ := in.FindPeriod(t.Context(), 1000, nil)
	long, _ := in.FindPeriod(t.Context(), 2174, nil)
	if short.Period != nil || long.Period == nil || len(long.Period.Counts) != 2174 {
		t.Errorf("the searches say %q and %q", short.Reason, long.Reason)
	}
}

func randomPeriodic(r *rand.Rand) string {
	elements := func(n int) (texts []string) {
		for range n {
			texts = append(texts, fmt.Sprint(r.IntN(4)))
		}
		return texts
	}
	parts := append(elements(1+r.IntN(3)), "("+strings.Join(elements(1+r.IntN(4)), ":")+")")
	return "[" + parts[0] + ";" + strings.Join(parts[1:], ":") + "]"
}

// A period's vector, typed as algebraic numbers, must lead along the same steps to a period again.
func TestPeriodsAndVectorsAreInverse(t *testing.T) {
	r := rand.New(rand.NewPCG(13, 13))
	for i := range 80 {
		o := Options{Dim: 2 + i%3, Elements: 120}
		typed, err := Parse(t.Context(), randomPeriodic(r), o)
		if err != nil {
			continue
		}
		e, err := typed.Period.Eigen(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		root := fmt.Sprintf("root(%v,%d)", e.Polynomial, e.Root)
		in := read(t, strings.ReplaceAll(strings.Trim(fmt.Sprint(e.Vector), "[]"), "x", root), o)
		if in.Period == nil {
			t.Fatalf("%v: its vector %v has no period", typed.Period, e.Vector)
		}
		again := read(t, in.Period.String(), o).Fraction
		if !again.Equal(in.Fraction) || masts(again, 30) != masts(typed.Fraction, 30) {
			t.Fatalf("%v has the vector %v, with the period %v", typed.Period, e.Vector, in.Period)
		}
		start, length := in.Period.Steps()
		long := read(t, in.Period.String(), Options{Dim: o.Dim, Elements: 2000}).Fraction
		if got, want := fmt.Sprint(start, length), literalPeriod(masts(long, 400)); got != want {
			t.Errorf("%v: start and length are %s, want %s", in.Period, got, want)
		}
	}
}

// masts lists those of the first steps.
func masts(f Fraction, steps int) string {
	var text strings.Builder
	for _, e := range f.Truncate(big.NewInt(int64(steps))).Elements {
		text.WriteString(strings.Repeat(fmt.Sprint(e.Mast), int(e.Count.Int64())))
	}
	return text.String()
}

// literalPeriod finds the shortest period of a text's second half, and where that begins to hold.
func literalPeriod(text string) string {
	half := text[len(text)/2:]
	length := 1
	for half[length:] != half[:len(half)-length] {
		length++
	}
	start := 0
	for text[start+length:] != text[start:len(text)-length] {
		start++
	}
	return fmt.Sprint(start, length)
}

// A mast that is dropped right after its own step has had nothing left since the step before.
func TestRemaindersOfALateDrop(t *testing.T) {
	all, err := read(t, "[1;1:1 |_3 (1)]", Options{Elements: 2}).Remainders(t.Context(), big.NewInt(1), 1)
	want := "[[1 0.6180339887 0.6180339887] [0.3819660113 0.6180339887 0]]"
	if err != nil || fmt.Sprint(all) != want {
		t.Errorf("got %v (%v), want %s", all, err, want)
	}
}
