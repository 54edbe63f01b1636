package real_test

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"farey/geom/internal/expr"
	"farey/geom/internal/real"
)

func number(t *testing.T, field *real.Field, text string) real.Number {
	t.Helper()
	x, err := expr.Value(t.Context(), field, text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return x
}

// randomExpression returns the text of a number of at least 1/10, and its value in floats.
func randomExpression(r *rand.Rand, depth int) (string, float64) {
	if depth == 0 {
		n := 1 + r.IntN(9)
		i := r.IntN(3)
		return []string{"e", "pi", fmt.Sprint(n, "/4")}[i], []float64{math.E, math.Pi, float64(n) / 4}[i]
	}
	a, x := randomExpression(r, depth-1)
	b, y := randomExpression(r, r.IntN(depth))
	switch r.IntN(8) {
	case 0:
		return fmt.Sprintf("(%s)+(%s)", a, b), x + y
	case 1:
		return fmt.Sprintf("1+(%s)*(%s)", a, b), 1 + x*y
	case 2:
		return fmt.Sprintf("1+(%s)/(%s)", a, b), 1 + x/y
	case 3:
		return fmt.Sprintf("cbrt(%s)", a), math.Cbrt(x)
	case 4:
		return fmt.Sprintf("exp(1/(1+%s))", a), math.Exp(1 / (1 + x))
	case 5:
		return fmt.Sprintf("log(2+%s)", a), math.Log(2 + x)
	case 6:
		return fmt.Sprintf("2+sin(%s)", a), 2 + math.Sin(x)
	}
	return fmt.Sprintf("2+cos(%s)", a), 2 + math.Cos(x)
}

func TestEnclosuresHoldTheValueAndNarrow(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for i := range 200 {
		text, want := randomExpression(r, i%4)
		x := number(t, new(real.Field), text)
		coarse, _ := x.Enclose(t.Context(), 70)
		fine, ok := x.Enclose(t.Context(), 500)
		if !ok || !coarse.IsNarrow(coarse.Low, 40) || !fine.IsNarrow(fine.Low, 470) {
			t.Fatalf("%s has the wide enclosures %v and %v", text, coarse, fine)
		}
		if new(big.Int).Lsh(coarse.Low, 430).Cmp(fine.High) > 0 || new(big.Int).Lsh(coarse.High, 430).Cmp(fine.Low) < 0 {
			t.Fatalf("%s has the disjoint enclosures %v and %v", text, coarse, fine)
		}
		low, _ := fine.Low.Float64()
		if got := math.Ldexp(low, -500); math.Abs(got-want) > 1e-12*want {
			t.Fatalf("%s is %v, want %v", text, got, want)
		}
	}
}

var identities = []string{
	"sqrt(2)*sqrt(3)-sqrt(6)",
	"cbrt(2+sqrt(5))-phi",
	"8cos(pi/7)*cos(2pi/7)*cos(3pi/7)-1",
	"root(x^3-x-1,1)^3-root(x^3-x-1,1)-1",
	"log(6)-log(2)-log(3)",
	"pi*sqrt(2)*sqrt(2)-2pi",
	"pi^2/pi-pi",
	"sqrt(2pi)*sqrt(2pi)-2pi",
	"sqrt(e)-exp(1/2)",
	"exp(1+sqrt(2))-e*exp(sqrt(2))",
	"1/(1+e)+1/(1+pi)-(2+e+pi)/((1+e)*(1+pi))",
	"sin(1)^2+cos(1)^2-1",
	"tan(2)*(1-tan(1)^2)-2tan(1)",
	"2cos(1+pi/3)-cos(1)+sqrt(3)*sin(1)",
}

func TestSignsAreProvedAtAndBesideZero(t *testing.T) {
	for _, identity := range identities {
		for offset, want := range map[string]int{"": 0, "+10^-200": 1, "-pi/10^200": -1} {
			got, err := number(t, new(real.Field), identity+offset).Sign(t.Context())
			if got != want || err != nil {
				t.Errorf("%s%s has the sign %d (%v), want %d", identity, offset, got, err, want)
			}
		}
	}
}

func TestSignIsNeverGuessed(t *testing.T) {
	if sign, err := number(t, new(real.Field), "sqrt(1+pi)^2-1-pi").Sign(t.Context()); !errors.Is(err, real.ErrUndecided) {
		t.Errorf("a zero without a proof has the sign %d (%v)", sign, err)
	}
}

func TestNatureOfARatioIgnoresCommonFactors(t *testing.T) {
	for text, want := range map[string]real.Nature{
		"sqrt(8)/sqrt(2)":                      real.IsRational,
		"log(8)/log(4)":                        real.IsRational,
		"sin(2)/(sin(1)*cos(1))":               real.IsRational,
		"sqrt(2)+sqrt(3)":                      real.IsAlgebraic,
		"sqrt(2e)/sqrt(e)":                     real.IsAlgebraic,
		"(1+pi)/(2+pi)":                        real.IsTranscendental,
		"log(3)/log(2)":                        real.IsTranscendental,
		"1+(log(3)/log(2))^2":                  real.IsTranscendental,
		"(pi+log(5))/(1+log(2))":               real.IsTranscendental,
		"log(1+sqrt(2))":                       real.IsTranscendental,
		"tan(1)":                               real.IsTranscendental,
		"e-sqrt(e)":                            real.IsTranscendental,
		"e+sin(1)+exp(sqrt(2))":                real.IsTranscendental,
		"sqrt(1+pi)":                           real.IsTranscendental,
		"e+pi":                                 real.Unknown,
		"e*pi":                                 real.Unknown,
		"log(2)*log(3)":                        real.Unknown,
		"exp(e)":                               real.Unknown,
		"log(pi)":                              real.Unknown,
		"log(pi^2)/log(pi)":                    real.Unknown, // it is 2
		"exp(sqrt(8))/exp(sqrt(2))":            real.IsTranscendental,
		"exp(sqrt(4+sqrt(12))-1)/exp(sqrt(3))": real.Unknown, // it is 1
	} {
		for _, factor := range []string{"1", "sqrt(7)", "pi", "e", "log(2)", "1+exp(pi)", "1/(2+log(11))"} {
			field := new(real.Field)
			x, y := number(t, field, "("+factor+")*("+text+")"), number(t, field, factor)
			if got := field.Ratio(t.Context(), x, y).Nature; got != want {
				t.Errorf("%s with the factor %s has the nature %d, want %d", text, factor, got, want)
			}
		}
	}
}

func TestRatioOfALongFormula(t *testing.T) {
	field := new(real.Field)
	if r := field.Ratio(t.Context(), number(t, field, "(1+pi)^600"), number(t, field, "1")); r.Nature != real.IsTranscendental {
		t.Errorf("(1+pi)^600 has the nature %d", r.Nature)
	}
}

func TestQuadraticRatios(t *testing.T) {
	for text, want := range map[string]bool{
		"phi": true, "sqrt(3+2sqrt(2))": true, "(sqrt(2)+sqrt(3))^2": true, "cos(pi/5)": true,
		"cbrt(2)": false, "sqrt(2)+sqrt(3)": false, "sqrt(2)+cbrt(2)/10^9": false, "pi": false,
	} {
		field := new(real.Field)
		r := field.Ratio(t.Context(), number(t, field, "e*("+text+")"), field.E())
		if got, known := field.IsQuadratic(t.Context(), r); got != want || !known {
			t.Errorf("%s: quadratic is %t, and known %t", text, got, known)
		}
	}
}

func TestRootsRiseAndCountOnce(t *testing.T) {
	const polynomial = "(x^2-2)^2*(x-1)*(10^30*x-10^30-1)*(x^2+1)"
	for i, want := range []string{"(-sqrt(2))", "1", "(1+10^-30)", "sqrt(2)"} {
		text := fmt.Sprintf("root(%s,%d)-%s", polynomial, i+1, want)
		if sign, err := number(t, new(real.Field), text).Sign(t.Context()); sign != 0 || err != nil {
			t.Errorf("%s has the sign %d (%v)", text, sign, err)
		}
	}
}

func TestValuesThatDoNotExistAreRefused(t *testing.T) {
	for _, text := range []string{
		"1/(sqrt(2)^2-2)", "1/(pi^2/pi-pi)", "sqrt(3-pi)", "log(0)", "tan(pi/2)", "root(x^2+1,1)", "10^100000", "pi^999999",
	} {
		if _, err := expr.Value(t.Context(), new(real.Field), text); err == nil {
			t.Errorf("%s was accepted", text)
		}
	}
}
