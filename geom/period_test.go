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
		{"1,log(3)/log(2),10", Diverges, "0", "[1 1.584962501 2.584962501]"},
		{"pi,pi*sqrt(2),10pi", Diverges, "0", "[3.141592654 4.442882938 7.584475592]"},
		{"1,tan(1),10", Diverges, "0", "[1 1.557407725 2.557407725]"},
		{"sqrt(e),e,10", Diverges, "0", "[1.648721271 2.718281828 4.367003099]"},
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
	for i := range rounds(15, 90) {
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
	if seen[Converges] < rounds(1, 5) || seen[Diverges] < rounds(2, 10) || seen[Undecided] > 0 {
		t.Errorf("the outcomes were %v", seen)
	}
}

func TestPeriods(t *testing.T) {
	for text, want := range map[string]string{
		"1,sqrt(2)":             "[1;(2)] true",
		"1,phi":                 "[(1)] true",
		"1,sqrt(19)":            "[4;(2:1:3:1:2:8)] true",
		"1,sqrt(2),sqrt(2)":     "[1;1 |_3 0:1:(2)] true",
		"0,1,sqrt(2)":           "[|_1 1;(2)] true",
		"1,sqrt(2),10":          "[1;(2:0:2)] true",
		tribonacci:              "[(1)] true",
		"[1;1:(1:1)]":           "[(1)] true",
		"[(1:0:0:1)]":           "[(2)] true",
		"[1;0:0:(1:2:2:1:0:0)]": "[(2)] true",
		"pi,pi*sqrt(2)":         "[1;(2)] true",
		"1,sqrt(1000000007)":    "<nil> true",
		"5,7,8":                 "<nil> false",
		"1,pi":                  "<nil> false",
		paperCubic:              "<nil> false",
		"1,e,pi":                "<nil> open",
		"[1;2:...]":             "<nil> open",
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
	for i := range rounds(15, 80) {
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

func TestDivergenceStepWithSeveralRestingMasts(t *testing.T) {
	for text, want := range map[string]string{"[(1:1:0:0)]": "0", "[1;1:2:3:(1:1:0:0)]": "7", "[0;0:2:0:(1:2:0:0)]": "2"} {
		in := read(t, text, Options{Dim: 4})
		limit, latest := in.Direction(200), new(big.Int)
		for _, vertex := range in.Verdict.Fixed {
			step, err := DivergenceStep(AddMultiple(limit, limit.Height(), vertex))
			if err != nil {
				t.Fatal(err)
			}
			if step.Cmp(latest) > 0 {
				latest = step
			}
		}
		if !in.Settled || fmt.Sprint(in.Divergence) != want || latest.String() != want {
			t.Errorf("%s: the step is %v, want %s; the vectors of its simplex need %v", text, in.Divergence, want, latest)
		}
	}
}

// The period of a typed fraction is the one that the algorithm finds for its vector.
func TestTypedPeriodsAreWrittenAsTheAlgorithmDoes(t *testing.T) {
	r := rand.New(rand.NewPCG(15, 15))
	for i := range rounds(30, 300) {
		o := Options{Dim: 2 + i%3}
		typed, err := Parse(t.Context(), strings.ReplaceAll(randomPeriodic(r), "3", "0"), o)
		if err != nil {
			continue
		}
		got := findPeriod(t, typed).Period
		e := eigenOf(t, got)
		root := fmt.Sprintf("root(%v,%d)", e.Polynomial, e.Root)
		vector := read(t, strings.ReplaceAll(strings.Trim(fmt.Sprint(e.Vector), "[]"), "x", root), o)
		if want := findPeriod(t, vector).Period; got.String() != want.String() {
			t.Errorf("%v becomes %v, but its vector has %v", typed.Period, got, want)
		}
	}
}

func findPeriod(t *testing.T, in *Input) PeriodSearch {
	t.Helper()
	s, err := in.FindPeriod(t.Context(), 300, nil)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func eigenOf(t *testing.T, p *Period) *Eigen {
	t.Helper()
	e, err := p.Eigen(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return e
}

var periodicVectors = [][]string{
	{"1", "cbrt(2)", "cbrt(4)"}, {"1", "sqrt(2)", "10"}, {"1", "sqrt(2)", "1+sqrt(2)"}, {"0", "1", "sqrt(7)"},
	{"1", "root(x^3-x-1,1)", "root(x^3-x-1,1)^2"}, {"cbrt(9)", "1", "cbrt(3)"}, {"2", "sqrt(5)", "sqrt(5)"},
	{"1", "2cos(pi/7)", "4cos(pi/7)^2"}, {"1", "root(x^3-x^2-x-1,1)", "root(x^3-x^2-x-1,1)^2"},
}

func TestAnswersIgnoreACommonFactor(t *testing.T) {
	factors := []string{"pi", "e", "7/3", "sqrt(3)", "log(2)", "(1+pi)", "tan(1)", "pi*e"}
	r := rand.New(rand.NewPCG(16, 16))
	for _, a := range Algorithms() {
		for _, v := range periodicVectors[:rounds(3, len(periodicVectors))] {
			answer := func(factor string) string {
				text := fmt.Sprintf("%[1]s*(%[2]s),%[1]s*(%[3]s),%[1]s*(%[4]s)", factor, v[0], v[1], v[2])
				in := read(t, text, Options{Algorithm: a})
				s := findPeriod(t, in)
				return fmt.Sprint(s.Period, s.Reason, s.Verdict, in.Divergence, in.Fraction)
			}
			factor := factors[r.IntN(len(factors))]
			if got, want := answer(factor), answer("1"); got != want {
				t.Errorf("%v on %v times %s:\ngot  %.200s\nwant %.200s", a, v, factor, got, want)
			}
		}
	}
}

// Algorithms that sort the coordinates do not mind their order, but for ties.
func TestAnswersIgnoreTheOrderOfTheCoordinates(t *testing.T) {
	for _, name := range []string{"meester", "brun", "selmer", "poincare", "arp"} {
		for _, v := range periodicVectors[:rounds(2, 6)] {
			answer := func(coordinates ...string) string {
				in := read(t, strings.Join(coordinates, ","), Options{Algorithm: named(t, name)})
				s := findPeriod(t, in)
				if s.Period == nil {
					return fmt.Sprint(s.Verdict.Outcome, in.Divergence)
				}
				start, length := s.Period.Steps()
				if mayTie := len(eigenOf(t, s.Period).Polynomial) < 4; mayTie { // the coordinates are rationally dependent
					start = nil
				}
				return fmt.Sprint(s.Verdict.Outcome, in.Divergence, start, length)
			}
			want := answer(v...)
			if turned, swapped := answer(v[1], v[2], v[0]), answer(v[1], v[0], v[2]); turned != want || swapped != want {
				t.Errorf("%s on %v gives %s, but %s when turned and %s when swapped", name, v, want, turned, swapped)
			}
		}
	}
}

func TestJacobiPerronFindsTheUnitOfTheCubeRootOfTwo(t *testing.T) {
	s := findPeriod(t, read(t, "1,cbrt(2),cbrt(4)", Options{Algorithm: named(t, "jacobi-perron")}))
	e := eigenOf(t, s.Period)
	got := fmt.Sprint(s.Period, e.Matrix, e.Polynomial, e.Value, e.Unit, e.Pisot, s.Verdict.Outcome == Converges)
	if want := "start 2, length 1 [(0,0,1) (1,0,3) (0,1,3)] x^3-3x^2-3x-1 3.847322102 (1,1,1) true true"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

// The period's vector is where far convergents lie, and the verdict says whether that is the input.
func TestEveryPeriodForetellsTheConvergents(t *testing.T) {
	for _, a := range Algorithms() {
		found := 0
		for _, v := range periodicVectors[:rounds(4, len(periodicVectors))] {
			in := read(t, strings.Join(v, ","), Options{Algorithm: a, Elements: 1000})
			s := findPeriod(t, in)
			if s.Period == nil {
				continue
			}
			found++
			e := eigenOf(t, s.Period)
			coordinates, err := e.Coordinates(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			far, first := in.Fraction.Pennant(), e.firstPositive()
			over := func(x *big.Int) string { return Quantity{Value: new(big.Rat).SetFrac(x, far[first])}.Decimal(12) }
			for i, x := range coordinates {
				if x.Decimal(12) != over(far[i]) {
					t.Errorf("%v on %v: the vector is %v, but coordinate %d tends to %s",
						a, v, coordinates, i+1, over(far[i]))
				}
			}
			if unit := over(Dot(e.Unit, far)); unit != e.Value.Decimal(12) {
				t.Errorf("%v on %v: the unit %v is %s, and the eigenvalue %v", a, v, e.Unit, unit, e.Value)
			}
			reaches := near(far, in.Direction(80), 60)
			if reaches != (s.Verdict.Outcome == Converges) || s.Verdict.Outcome == Undecided {
				t.Errorf("%v on %v: the verdict is %q, and the convergents tend to %v", a, v, s.Verdict.Reason, coordinates)
			}
		}
		if found < 2 {
			t.Errorf("%v has only %d periods", a, found)
		}
	}
}

func TestReasonsNameMastsByLettersAndByNumbers(t *testing.T) {
	v := read(t, "1,sqrt(2),10,11", Options{}).Verdict
	if !strings.HasPrefix(v.Reason, "masts C and D stop") || !strings.HasPrefix(v.NumberedReason, "masts 3 and 4 stop") {
		t.Errorf("got %q and %q", v.Reason, v.NumberedReason)
	}
}
