package geom

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"
)

// checkSame reads a text and its one-line form, and compares both with an input as it is typed.
func checkSame(t *testing.T, text, typed string) {
	t.Helper()
	o := Options{Elements: 25}
	want := read(t, typed, o)
	line, _ := OneLine(text)
	if strings.ContainsAny(line, "\n\r\t") {
		t.Errorf("%q is not one line", line)
	}
	for _, spelling := range []string{text, line} {
		got, err := Parse(t.Context(), spelling, o)
		if err != nil {
			t.Errorf("%q: %v", spelling, err)
			return
		}
		if got.MeesterForm() != want.MeesterForm() || got.Fraction.Dim != want.Fraction.Dim ||
			got.FromMatrix != want.FromMatrix {
			t.Errorf("%q was read as %v, but %s is %v", spelling, got.MeesterForm(), typed, want.MeesterForm())
			return
		}
	}
}

func TestPastedText(t *testing.T) {
	for _, row := range table(t, "pasted.txt") {
		for _, lineBreak := range []string{"\n", "\r\n"} {
			text := strings.NewReplacer("⏎", lineBreak, "⇥", "\t").Replace(row[0])
			words, bad := strings.CutPrefix(row[1], "error ")
			if !bad {
				checkSame(t, text, row[1])
				continue
			}
			_, err := Parse(t.Context(), text, Options{})
			for word := range strings.FieldsSeq(words) {
				if err == nil || !strings.Contains(err.Error(), word) {
					t.Errorf("%s: the error lacks %s: %v", row[0], word, err)
				}
			}
		}
	}
}

// A sample is an input in a syntax that farey, PARI/GP and SymPy share.
type sample struct {
	text     string
	isMatrix bool
}

// samples returns seeded vectors of the given kinds of number, and matrices that can be factored.
func samples(count int, kinds ...string) (all []sample) {
	r := rand.New(rand.NewPCG(20, 1))
	for range count {
		var entries []string
		for range 2 + r.IntN(4) {
			entry := kinds[r.IntN(len(kinds))]
			for _, letter := range []string{"A", "B", "C"} {
				entry = strings.ReplaceAll(entry, letter, fmt.Sprint(2+r.IntN(30)))
			}
			entries = append(entries, entry)
		}
		all = append(all, sample{text: "[" + strings.Join(entries, ",") + "]"})
	}
	for range count / 4 {
		rows := []Vector{NewVector(1, 0, 0), NewVector(0, 1, 0), NewVector(0, 0, 1)}
		for range 2 + r.IntN(30) { // a product of A's
			i := r.IntN(3)
			for _, row := range rows {
				row[i].Add(row[i], row[(i+1)%3]).Add(row[i], row[(i+2)%3])
			}
		}
		text := strings.NewReplacer("(", "[", ")", "]").Replace(fmt.Sprintf("[%v,%v,%v]", rows[0], rows[1], rows[2]))
		all = append(all, sample{text: text, isMatrix: true})
	}
	return all
}

// printedBy runs a script, and returns what it prints between lines of "=====".
func printedBy(t *testing.T, script string, command ...string) []string {
	t.Helper()
	c := commandInTime(t, command[0], command[1:]...)
	c.Stdin = strings.NewReader(script)
	out, err := c.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", command[0], err, out)
	}
	parts := strings.Split(string(out), "=====\n")
	return parts[:len(parts)-1]
}

// checkPrinted compares what a system has printed for each sample, in forms that lines of "-----" part.
func checkPrinted(t *testing.T, all []sample, printed []string) {
	t.Helper()
	if len(printed) != len(all) {
		t.Fatalf("%d samples gave %d answers: %q", len(all), len(printed), printed)
	}
	for i, s := range all {
		for form := range strings.SplitSeq(printed[i], "-----\n") {
			checkSame(t, form, s.text)
		}
	}
}

func needs(t *testing.T, what string, command ...string) {
	t.Helper()
	if testing.Short() {
		t.Skip("it runs " + what)
	}
	if commandInTime(t, command[0], command[1:]...).Run() != nil && os.Getenv("CI") == "" {
		t.Skip("this test needs " + what)
	}
}

func TestTextFromPARI(t *testing.T) {
	needs(t, "gp, from PARI/GP", "gp", "--version")
	all := samples(60, "A", "A/B", "A^B*C^40", "A.B", "A.Be-C", "A.Be4C")
	var script strings.Builder
	for _, s := range all {
		forms := []string{"v", "print(v)", "printtex(v)", "print(List(v))", "Mat(v)"}
		if s.isMatrix {
			fmt.Fprintf(&script, "v=Mat(%s~);\n", s.text)
			forms = forms[:3]
		} else {
			fmt.Fprintf(&script, "v=%s;\n", s.text)
			forms = append(forms, "v~", "Mat(v~)", "printtex(v~)")
		}
		script.WriteString(strings.Join(forms, "\nprint(\"-----\")\n") + "\nprint(\"=====\")\n")
	}
	// With fewer digits than it computes, PARI/GP prints each of these decimals exactly.
	setup := "default(realprecision,38); default(format,\"g0.20\");\n"
	checkPrinted(t, all, printedBy(t, setup+script.String(), "gp", "-q", "-f"))
}

// python is Debian's, which sees the modules that apt installs.
const python = "/usr/bin/python3"

func pythonScript(all []sample, forms string) string {
	script := forms + "\n"
	for _, s := range all {
		script += fmt.Sprintf("print(*forms(%q), sep='\\n-----\\n', end='\\n=====\\n')\n", s.text)
	}
	return script
}

func TestTextFromSymPy(t *testing.T) {
	needs(t, "Python with SymPy", python, "-c", "import sympy")
	all := samples(20, "A", "A/B", "A*sqrt(B)/C", "(A+sqrt(B))/C", "A*B^(1/3)", "A*pi*sqrt(B)", "exp(A/B)", "phi*A",
		"log(A)/log(B)", "cos(pi/(A+B))^2", "sqrt(A+sqrt(B))", "root(x^3-x-A,1)", "A^B")
	checkPrinted(t, all, printedBy(t, pythonScript(all, `
from sympy import *
def forms(text):
    v = sympify(text, locals={"phi": GoldenRatio, "root": lambda p, k: CRootOf(p, k - 1)})
    m = Matrix(v)
    forms = [str(v), str(m), repr(m), latex(m), latex(m.T) + "^T"]
    if m.cols == 1:
        forms += [str(tuple(v)), latex(v), str(m.T)]
    if not m.has(CRootOf):
        forms += [mathematica_code(v)]
    if all(x.is_Integer for x in m):
        forms += [pretty(m, use_unicode=u, wrap_line=False) for u in (True, False)] + [srepr(m)]
    return forms`), python, "-"))
}

func TestTextFromNumPy(t *testing.T) {
	needs(t, "Python with NumPy", python, "-c", "import numpy")
	all := append(samples(30, "A", "ABC", "ABCABCABC"), samples(30, "A", "A.B", "A.Be-C", "A.BeC")...)
	all = append(all, sample{text: "[" + strings.Repeat("1001,1003,", 20) + "7]"}) // it is wrapped
	checkPrinted(t, all, printedBy(t, pythonScript(all, `
import numpy
def forms(text):
    a = numpy.array(eval(text))
    forms = [str(a), repr(a), repr(numpy.matrix(a)), str(a.tolist())]
    if a.ndim == 1:
        forms += [str(list(a)), str(a.reshape(-1, 1)), repr(a.reshape(-1, 1))]
    return forms`), python, "-"))
}

func TestRoundedNumberDoesNotLookWhole(t *testing.T) {
	got := read(t, "10^9*pi,2*10^9*pi", Options{}).Factor.String()
	if got != "3.141592654e9" {
		t.Errorf("10^9·π is written %s", got)
	}
}
