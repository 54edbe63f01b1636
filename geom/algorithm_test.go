package geom

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"farey/geom/internal/linear"
)

func named(t testing.TB, name string) Algorithm {
	t.Helper()
	a, err := AlgorithmNamed(name)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func expanded(t testing.TB, a Algorithm, v Vector) Fraction {
	t.Helper()
	f, err := a.Expand(v)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func longNumber(r *rand.Rand, bits int) *big.Int {
	x := big.NewInt(1)
	for range bits {
		x.SetBit(x.Lsh(x, 1), 0, r.UintN(2))
	}
	return x
}

func TestReferenceMoves(t *testing.T) {
	for _, row := range table(t, "algorithms.txt") {
		f := read(t, row[1], Options{Algorithm: named(t, row[0])}).Fraction
		if got := f.String(); !strings.HasPrefix(got, "["+row[2]) {
			t.Errorf("%s on %s gives %s, want %s", row[0], row[1], got, row[2])
		}
	}
}

// The matrix is the one that S. Labbé's slabbe gives.
func TestArnouxRauzyPoincareMatrix(t *testing.T) {
	cell, err := named(t, "arp").Cell(read(t, "1,e,pi", Options{}).Direction(100), big.NewInt(10))
	if got := fmt.Sprint(linear.Transpose(cell.Yard())); err != nil || got != "[(31,40,7) (84,109,19) (97,126,22)]" {
		t.Errorf("got the rows %s, %v", got, err)
	}
}

func checkAgainstLiteral(t *testing.T, f Fraction, v Vector, most int) {
	t.Helper()
	got := singleMoves(f, most)
	want := newLiteralRun(v).run(f.Algorithm.Name(), most)
	if !f.Complete || len(want) > most {
		want = want[:len(got)]
	}
	if !slices.Equal(got, want) {
		t.Fatalf("%v on %.200v: the moves are not the literal ones: %.300v", f.Algorithm, v, f)
	}
	for i := 1; i < len(f.Elements); i++ {
		if before := f.Elements[i-1]; before.sameMove(f.Elements[i]) && before.Drops == nil {
			t.Fatalf("%v on %.200v: element %d goes on in the next", f.Algorithm, v, i)
		}
	}
	if primitive, _ := v.Primitive(); f.Complete && !f.Pennant().Equal(primitive) {
		t.Fatalf("%v on %.200v: the pennant is %.200v", f.Algorithm, v, f.Pennant())
	}
}

func TestAlgorithmsAgreeWithLiteralVersions(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 7))
	for _, name := range literalNames {
		for i := range rounds(100, 600) {
			v := randomVector(r, 3, []int64{4, 30, 1000, 1 << 55}[i%4])
			if i%20 == 0 { // long, and of unequal lengths
				v = Vector{longNumber(r, 300+r.IntN(12)), longNumber(r, 300+r.IntN(12)), longNumber(r, 300)}
			}
			checkAgainstLiteral(t, expanded(t, named(t, name), v), v, 5000)
		}
	}
}

func TestRealVectorsHaveCertainElements(t *testing.T) {
	for _, name := range literalNames {
		options := Options{Algorithm: named(t, name), Elements: 400}
		for _, text := range []string{"1,e,pi", "cbrt(2),1,cbrt(4)", "sqrt(2),0,1", "1,sqrt(2),10^30*pi"} {
			in := read(t, text, options)
			if len(in.Fraction.Elements) != 400 || !in.Endless {
				t.Fatalf("%s on %s gives %d elements", name, text, len(in.Fraction.Elements))
			}
			near := options.Algorithm.newWriter(3)
			err := options.Algorithm.tables().Integers(t.Context(), in.Direction(5000), near).Expand(400, nil)
			if err != nil || !near.certain(400).Equal(in.Fraction) {
				t.Errorf("%s on %s differs from a near integer vector", name, text)
			}
		}
		// Ties between real numbers must be found, and broken as those of integers.
		r := rand.New(rand.NewPCG(9, 9))
		for range 40 {
			v := randomVector(r, 3, 12)
			text := fmt.Sprintf("%v*sqrt(2)*sqrt(3),%v*sqrt(6),%v*sqrt(24)/2", v[0], v[1], v[2])
			if got := read(t, text, options).Fraction; !got.Equal(expanded(t, options.Algorithm, v)) {
				t.Fatalf("%s on %s gives %v", name, text, got)
			}
		}
	}
}

func TestLongRunsAreOneElement(t *testing.T) {
	for _, name := range []string{"brun", "selmer", "jacobi-perron"} {
		in := read(t, "1,2,10^5000", Options{Algorithm: named(t, name)})
		if f := in.Fraction; !f.Complete || len(f.Elements) > 6 || !f.Pennant().Equal(in.Direction(0)) {
			t.Errorf("%s gives %.200v", name, f)
		}
	}
}

func TestAlternationStopsAtTheLimit(t *testing.T) {
	for name, text := range map[string]string{
		"selmer": "1,10^9,10^9+5", "cassaigne": "10^9,10^9+5,1", "arp": "1,1,10^9",
	} {
		in := read(t, text, Options{Algorithm: named(t, name), Elements: 77})
		if f := in.Fraction; f.Complete || len(f.Elements) != 77 || !in.Endless || in.Unfinished == "" {
			t.Errorf("%s on %s gives %d elements, and says %q", name, text, len(f.Elements), in.Unfinished)
		}
		checkAgainstLiteral(t, in.Fraction, in.Direction(0), 77)
	}
}

func TestPublishedExponents(t *testing.T) {
	for name, want := range map[string]float64{
		"arp": 1.386, "selmer": 1.385, "cassaigne": 1.386, "jacobi-perron": 1.368, "brun": 1.363, "poincare": 0.017,
	} {
		in := read(t, "1,e,pi", Options{Algorithm: named(t, name), Elements: 5000})
		all, err := in.Convergence(t.Context(), -1)
		if err != nil {
			t.Fatal(err)
		}
		if got := all[5000].Exponent(); math.Abs(got-want) > 0.0005 {
			t.Errorf("%s has the exponent %.4f, want %.3f", name, got, want)
		}
	}
}

func TestConvergenceAgreesWithRationals(t *testing.T) {
	for _, a := range Algorithms() {
		in := read(t, "137,1024,2311", Options{Algorithm: a})
		all, _ := in.Convergence(t.Context(), -1)
		v := in.Direction(0)
		for k, got := range all {
			var size, worst float64
			for _, vertex := range in.Fraction.Yard(k) {
				for i, x := range vertex {
					off := new(big.Rat).SetFrac(x, vertex.Height())
					difference, _ := off.Sub(off, new(big.Rat).SetFrac(v[i], v.Height())).Float64()
					worst = max(worst, math.Abs(difference))
					size = max(size, float64(vertex.Height().Int64()))
				}
			}
			if math.Abs(math.Pow(10, got.Error)-worst) > 1e-12 || math.Abs(math.Pow(10, got.Size)-size) > 1e-8 {
				t.Fatalf("%v, element %d: got %v, want size %v and error %v", a, k, got, size, worst)
			}
		}
	}
}

func orbitOf(t *testing.T, name, text string) *Orbit {
	t.Helper()
	orbit, err := read(t, text, Options{Algorithm: named(t, name)}).Orbit(t.Context(), 0)
	if err != nil {
		t.Fatal(err)
	}
	return orbit
}

func TestJacobiPerronDigits(t *testing.T) {
	for m, want := range map[int]string{
		2:  "2 1 [(1,1) (2,3) (3,3)]",
		3:  "2 2 [(1,2) (0,2) (1,5) (1,2)]",
		9:  "2 1 [(2,4) (4,12) (6,12)]",
		17: "32 61 [(2,6) ",
		4:  "<nil> <nil> [(1,2) ",
	} {
		o := orbitOf(t, "jacobi-perron", fmt.Sprintf("1,cbrt(%d),cbrt(%d)", m, m*m))
		if got := fmt.Sprint(o.Start, o.Length, o.Digits); !strings.HasPrefix(got, want) {
			t.Errorf("m = %d: got %.80s, want %s", m, got, want)
		}
		if o.Start == nil && (len(o.Digits) != 1000 || o.Ends || o.Undecided) {
			t.Errorf("m = %d: the search ended after %v rounds", m, o.Searched)
		}
	}
}

// literalRounds lists the literal rounds by their roles, on a very near integer vector.
func literalRounds(name string, v Vector, count int) (rounds []string) {
	l := newLiteralRun(v)
	for len(rounds) < count && len(l.living()) == 3 {
		roles := []int{l.p + 1, l.q + 1, l.s + 1}
		l.moves = nil
		l.step(name)
		word := ""
		for _, move := range l.moves {
			word += fmt.Sprint(slices.Index(roles, move[0]), slices.Index(roles, move[1]), ";")
		}
		rounds = append(rounds, word)
	}
	return rounds
}

func TestPeriodsAreTheShortest(t *testing.T) {
	if testing.Short() {
		t.Skip("it makes 900 literal rounds on numbers of 6,000 bits")
	}
	found := map[string]int{}
	for _, name := range literalNames {
		for _, text := range []string{
			"1,cbrt(2),cbrt(4)", "cbrt(9),1,cbrt(3)", "1,sqrt(2),10", "1,sqrt(3),30*pi",
			"1,root(x^3-x-1,1),root(x^3-x-1,1)^2", "1,root(x^3-x^2-x-1,1),root(x^3-x^2-x-1,1)^2",
		} {
			o := orbitOf(t, name, text)
			in := read(t, text, Options{Algorithm: named(t, name), Elements: 2000})
			if in.Fraction.living(len(in.Fraction.Elements)).Size() < 3 {
				continue
			}
			played := literalRounds(name, in.Direction(6000), 900)
			want := "<nil> <nil>"
			for length := 200; length > 0; length-- {
				start := len(played) - length
				for start > 0 && played[start-1] == played[start-1+length] {
					start--
				}
				if start < 200 {
					want = fmt.Sprint(start, length)
				}
			}
			isLong := o.Start != nil && (o.Start.Int64() >= 200 || o.Length.Int64() > 200)
			if got := fmt.Sprint(o.Start, o.Length); got != want && !isLong {
				t.Errorf("%s on %s: start and length %s, want %s", name, text, got, want)
			}
			if o.Start != nil {
				found[name]++
			}
		}
	}
	if len(found) != len(literalNames) {
		t.Errorf("periods were found only for %v", found)
	}
}

func TestPeriodWithAnIdleMast(t *testing.T) {
	if o := orbitOf(t, "poincare", "1,sqrt(2),10"); !o.Idle || fmt.Sprint(o.Start, o.Length) != "0 4" {
		t.Errorf("got %+v", o)
	}
	if o := orbitOf(t, "brun", "1,cbrt(2),cbrt(4)"); o.Idle || o.Start == nil {
		t.Errorf("got %+v", o)
	}
}

func TestPeriodAfterADrop(t *testing.T) {
	// The moves are 1←2, and then 2←1 ×2, 1←2 ×2 for ever, so the period holds from the first.
	if o := orbitOf(t, "brun", "1,sqrt(2),0"); fmt.Sprint(o.Start, o.Length) != "0 4" {
		t.Errorf("got %+v", o)
	}
	o := orbitOf(t, "jacobi-perron", "5,7,8")
	if !o.Ends || o.Start != nil || fmt.Sprint(o.Digits) != "[(1,1) (1,2) (1,2)]" {
		t.Errorf("got %+v", o)
	}
}

func TestMeestersRuleGivesHisSimplices(t *testing.T) {
	a, err := NewAlgorithm(meesterRule.Rule)
	if err != nil {
		t.Fatal(err)
	}
	r := rand.New(rand.NewPCG(10, 10))
	for range rounds(40, 300) {
		v := randomVector(r, 3, 300)
		if want, _ := literal(v); !slices.Equal(simplexNames(expanded(t, a, v)), want) {
			t.Fatalf("%v has other simplices", v)
		}
	}
}

func TestBadRulesAreRefused(t *testing.T) {
	for want, round := range map[string]func(*Round){
		"negative":      func(r *Round) { r.Take(1, 2) },
		"different":     func(r *Round) { r.TakeAll(1, 4) },
		"takes nothing": func(r *Round) { r.Take(1) },
		"weight":        func(r *Round) { r.Positive(17, -1, 0) },
		"not convex": func(r *Round) {
			if r.Exceeds(1, 2, 3) || r.Exceeds(2, 1, 3) {
				r.TakeAll(3, 1)
			}
		},
		"questions": func(r *Round) {
			for w := range 16 {
				r.Positive(w, -1, 0)
			}
		},
	} {
		if _, err := NewAlgorithm(Rule{Name: "bad", Round: round}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
	idle, err := NewAlgorithm(Rule{Name: "idle", Round: func(r *Round) { r.TakeAll(1, 2) }})
	if err != nil {
		t.Fatal(err)
	}
	_, err = idle.Expand(NewVector(5, 7, 8))
	if err == nil || !strings.Contains(err.Error(), "without ever ending an element") {
		t.Errorf("a rule that gets stuck gives %v", err)
	}
	for _, v := range []Vector{NewVector(5, 7), NewVector(0, 0, 0), NewVector(1, -1, 1), {nil, nil, nil}} {
		if _, err := named(t, "brun").Expand(v); err == nil {
			t.Errorf("%v was accepted", v)
		}
	}
}

func BenchmarkAlgorithms(b *testing.B) {
	v := read(b, "3^20959,5^14306,7^11832", Options{}).Direction(0)
	for _, a := range Algorithms() {
		b.Run(a.Name(), func(b *testing.B) {
			for b.Loop() {
				expanded(b, a, v)
			}
		})
	}
}

// Alternations of up to some thousand rounds are skipped, and must end where single moves end them.
func TestAlternationsAgreeWithLiteralVersions(t *testing.T) {
	r := rand.New(rand.NewPCG(11, 11))
	for _, name := range []string{"selmer", "cassaigne", "arp", "poincare"} {
		for range rounds(2, 30) {
			small := longNumber(r, 100)
			large := new(big.Int).Mul(small, big.NewInt(100+r.Int64N(900)))
			v := Vector{small, large, new(big.Int).Add(large, big.NewInt(r.Int64N(3)))}
			r.Shuffle(3, func(i, j int) { v[i], v[j] = v[j], v[i] })
			checkAgainstLiteral(t, expanded(t, named(t, name), v), v, 5000)
		}
	}
}

// BenchmarkAlternation reads a vector on which Selmer's and Cassaigne's rounds alternate
// about 10²⁴⁶ times, beside Brun's algorithm, which finishes it.
func BenchmarkAlternation(b *testing.B) {
	for _, a := range Algorithms()[1:] {
		b.Run(a.Name(), func(b *testing.B) {
			for b.Loop() {
				read(b, "3^20000,5^14000,7^11000", Options{Algorithm: a})
			}
		})
	}
}
