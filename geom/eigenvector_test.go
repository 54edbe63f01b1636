package geom

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestEigenvectors(t *testing.T) {
	for matrix, vector := range map[string]string{
		"[[10,0,1],[1,10,0],[0,1,0]]":  paperCubic,
		"[10,0,1;1,10,0;0,1,0]":        paperCubic,
		"[[2,1],[1,1]]":                "phi,1",
		"[[-2,-1],[-1,-1]]":            "phi,1",
		"[[1/2,1],[1/2,1/2]]":          "sqrt(2),1",
		"[[0,2],[1,0]]":                "sqrt(2),1",
		"[[1,4],[9,1]]":                "2,3",
		"[[1,1],[0,1]]":                "1,0",
		"[[2,1,0],[1,1,0],[0,0,1]]":    "phi,1,0",
		"[[0,1,0],[0,0,1],[1,-3,4]]":   "1/root(x^3-4x^2+3x-1,1)^2,1/root(x^3-4x^2+3x-1,1),1",
		"[[1,0,0],[0,2,0],[0,0,-3/2]]": "0,1,0",
	} {
		got, want := read(t, "eigenvector("+matrix+")", Options{}), read(t, vector, Options{})
		describe := func(in *Input) string { return fmt.Sprint(in.Fraction, in.Verdict.Reason, in.Period, in.Factor) }
		if describe(got) != describe(want) {
			t.Errorf("%s gives %s, want %s", matrix, describe(got), describe(want))
		}
	}
}

func TestEigenvectorsThatDoNotExist(t *testing.T) {
	for matrix, want := range map[string]string{
		"[[1,0],[0,1]]":              "more than one direction",
		"[[0,-1],[1,0]]":             "not real",
		"[[0,-2,0],[2,0,0],[0,0,1]]": "not real",
		"[[2,-1],[-1,1]]":            "both signs",
		"[[1,2,3],[4,5,6]]":          "square",
		"5,7,8":                      "square",
		"":                           "square",
		"[[1,pi],[1,1]]":             "rational",
		"[[1,10^90000],[1,1]]":       "too long",
	} {
		_, err := Parse(t.Context(), "eigenvector("+matrix+")", Options{})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want an error with %q", matrix, err, want)
		}
	}
}

func TestEigenvectorsAgreeWithPARI(t *testing.T) {
	needs(t, "gp, from PARI/GP", "gp", "--version")
	r := rand.New(rand.NewPCG(15, 15))
	script := meesterInPARI + "default(realprecision,200);\n" +
		"dominant(m) = my(e=mateigen(m,1), k); vecmax(abs(e[1]),&k); abs(e[2][,k]~);\n"
	var inputs []*Input
	for i := range 12 {
		size := 3 + i%3
		var rows []string
		for range size {
			rows = append(rows, strings.Trim(randomVector(r, size, 1000).String(), "()"))
		}
		if i%2 == 1 {
			rows[0] = "-" + strings.Replace(rows[0], ",", "/9,", 1)
		}
		matrix := "[" + strings.Join(rows, ";") + "]"
		script += fmt.Sprintf("print(meester(dominant(%s),40));\n", matrix)
		inputs = append(inputs, read(t, "eigenvector("+matrix+")", Options{Elements: 40}))
	}
	for i, want := range askPARI(t, script) {
		if got := counts(inputs[i].Fraction); got != want {
			t.Errorf("matrix %d: got %s, want %s", i, got, want)
		}
	}
}
