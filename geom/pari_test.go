package geom

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
)

// askPARI runs a script in PARI/GP, and returns the lines that it prints, without spaces.
func askPARI(t *testing.T, script string) []string {
	t.Helper()
	needs(t, "gp, from PARI/GP", "gp", "--version")
	command := commandInTime(t, "gp", "-q", "-f", "-s", "64M")
	command.Stdin = strings.NewReader("default(realprecision,1500);\n" + script)
	out, err := command.CombinedOutput()
	if err != nil || strings.Contains(string(out), "***") {
		t.Fatalf("gp: %v\n%s", err, out)
	}
	return strings.Fields(strings.ReplaceAll(string(out), " ", ""))
}

// meesterInPARI prints the elements of a vector without ties, and leaves the remainder in r.
const meesterInPARI = `
meester(v,n) = r=v; strjoin(vector(n,k, my(m=(k-1)%#r+1, x=r[m], a=floor(vecmin(r[^m])/x)); \
  r=vector(#r,i, if(i==m, x, r[i]-a*x)); a), ":");
`

func TestFunctionsAgreeWithPARI(t *testing.T) {
	vectors := []string{
		"1,2*cos(pi/7),4*cos(pi/7)^2", "1,log(2),log(3)", "exp(1/3),sin(1),tan(1)", "phi,pi,2^pi",
		"log(pi),log(1e40+7)/50,-log(1e-9*sqrt(3))/10", "exp(20),exp(-3)*1e10",
		"cos(1000),sin(-4)", "tan(pi/5),sin(3*pi/11)",
		"exp(sin(2)),log(2+cos(e))", "1,sqrt(2),sqrt(3),sqrt(5),cos(1/7)",
	}
	script := meesterInPARI + "pi=Pi; e=exp(1); phi=(1+sqrt(5))/2;\n"
	for _, v := range vectors {
		script += fmt.Sprintf("print(meester([%s],300)); print(strjoin([Strprintf(\"%%.17e\",x)|x<-r],\",\"));\n", v)
	}
	want := askPARI(t, script)
	for i, v := range vectors {
		in := read(t, v, Options{Elements: 300})
		if got := counts(in.Fraction); got != want[2*i] {
			t.Errorf("%s: got\n%s, want\n%s", v, got, want[2*i])
		}
		remainders, err := in.Remainders(t.Context(), in.Fraction.Steps(), 0)
		if err != nil {
			t.Fatal(err)
		}
		for k, text := range strings.Split(want[2*i+1], ",") {
			x, _ := new(big.Rat).SetString(text)
			if got, want := remainders[0][k].Decimal(12), (Quantity{Value: x}).Decimal(12); got != want {
				t.Errorf("%s: remainder %d is %s, want %s", v, k+1, got, want)
			}
		}
	}
}

func TestRatiosAreClassifiedAsInPARI(t *testing.T) {
	numbers := []string{
		"sqrt(2)+sqrt(3)", "sqrt(2)*sqrt(3)", "2^(1/3)", "(2+sqrt(5))^(1/3)", "sqrt(3+2*sqrt(2))", "sqrt(2+sqrt(2))",
		"cos(pi/5)", "cos(pi/7)", "cos(pi/12)^2", "tan(pi/12)", "cos(pi/7)*cos(2*pi/7)*cos(3*pi/7)",
		"(1+2^(1/3))^3-3*4^(1/3)-3*2^(1/3)", "sqrt(7)+2^(1/3)/10^6", "(sqrt(2)+sqrt(3))^2/17",
	}
	script := "pi=Pi;\ndegree(x) = for(d=1,2, if(abs(subst(algdep(x,d,100),'x,x))<1e-1000, return(d))); 3;\n"
	for _, x := range numbers {
		script += fmt.Sprintf("print(degree(%s));\n", x)
	}
	for i, degree := range askPARI(t, script) {
		in := read(t, "1,"+numbers[i], Options{})
		s, err := in.FindPeriod(t.Context(), 1000, nil)
		if err != nil || s.Repeats == nil || *s.Repeats != (degree == "2") || in.Fraction.Complete != (degree == "1") {
			t.Errorf("%s has degree %s, but the search says %q (%v)", numbers[i], degree, s.Reason, err)
		}
	}
}

func TestPeriodsHaveTheAlgebraOfPARI(t *testing.T) {
	needs(t, "gp, from PARI/GP", "gp", "--version")
	r := rand.New(rand.NewPCG(14, 14))
	var periods []*Period
	for len(periods) < 40 {
		if in, err := Parse(t.Context(), randomPeriodic(r), Options{Dim: 2 + r.IntN(5)}); err == nil {
			periods = append(periods, in.Period)
		}
	}
	for _, a := range Algorithms()[1:] {
		for _, v := range periodicVectors {
			if p := findPeriod(t, read(t, strings.Join(v, ","), Options{Algorithm: a})).Period; p != nil {
				periods = append(periods, p)
			}
		}
	}
	var script, want []string
	for _, p := range periods {
		e := eigenOf(t, p)
		rows := strings.NewReplacer(") (", ";", "(", "", ")", "").Replace(fmt.Sprint(e.Matrix))
		script = append(script, fmt.Sprintf(`f=factor(charpoly(%s))[,1]; p=[q|q<-f,!poliscyclo(q)][1]; `+
			`z=polrootsreal(p); print(p,";",#z,";",round(1e6*z[#z]),";",`+
			`if(#[w|w<-polroots(p),abs(w)>=1]==1,"true","false"));`, rows))
		want = append(want, fmt.Sprint(e.Polynomial, ";", e.Root, ";", e.Value.rounded(6), ";", e.Pisot))
	}
	for i, got := range askPARI(t, strings.Join(script, "\n")+"\n") {
		if strings.ReplaceAll(got, "*", "") != want[i] {
			t.Errorf("PARI/GP gives %s for %s, and we give %s", got, script[i], want[i])
		}
	}
}
