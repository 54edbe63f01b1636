package report

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene"
)

func write(t *testing.T, input string, o Options) string {
	t.Helper()
	text, err := Write(t.Context(), scene.Scene{Input: input}, o)
	if err != nil {
		t.Fatalf("%s: %v", input, err)
	}
	return string(text)
}

// A host without a command line must never be shown a flag.
func TestOnlyTheWordingNamesFlags(t *testing.T) {
	for _, c := range []struct {
		scene   scene.Scene
		options Options
		flag    string
	}{
		{scene.Scene{Input: "1,e,pi"}, Options{}, "60 so far; --elements gives more"},
		{scene.Scene{Input: "1,sqrt(1000000007)"}, Options{With: []string{"period"}}, "--elements searches further"},
		{scene.Scene{Input: "1,sqrt(2)"}, Options{With: []string{"period"}}, "with --dim 2"},
		{scene.Scene{Input: "5,7,8"}, Options{With: []string{"nothing"}}, "--with has no part"},
		{scene.Scene{Input: "5,7,8", Algorithm: "brun"}, Options{With: []string{"frieze"}}, "use --algorithm meester"},
		{scene.Scene{Input: "5,7,8"}, Options{With: []string{"ptolemy"}, Style: LaTeX}, "use --csv"},
		{scene.Scene{Input: "5,7,8"}, Options{With: []string{"frieze", "lls"}, Style: CSV}, "--json has lls"},
		{scene.Scene{Input: "1,1000,1000000"}, Options{With: []string{"frieze"}}, "--range"},
		{scene.Scene{Input: "cone((1,0),(1,pi))"}, Options{}, "--elements"},
		{scene.Scene{Input: "cone((1,0),(5,7))", Step: "1"}, Options{}, "--step"},
	} {
		said := func(wording advice.Wording) (all string) {
			c.options.Wording = wording
			c.options.Note = func(note string) { all += note }
			text, err := Write(t.Context(), c.scene, c.options)
			if err != nil {
				all += wording.Error(err)
			}
			return all + string(text)
		}
		plain, flags := said(advice.Plain), said(advice.Flags)
		if strings.Contains(plain, "--") || !strings.Contains(flags, c.flag) {
			t.Errorf("%s should say %q only with flags; it says\n%s\nand\n%s", c.scene.Input, c.flag, plain, flags)
		}
	}
}

// The paper gives K₆, and each entry of Mₙ as a formula in continuants.
func TestContinuantsAreThePapers(t *testing.T) {
	var report struct{ Continuants []continuant }
	text := write(t, "[15;2:4:32:54:7]", Options{With: []string{"continuants"}, Style: JSON})
	if err := json.Unmarshal([]byte(text), &report); err != nil {
		t.Fatal(err)
	}
	if all := report.Continuants; len(all) != 7 || all[6].K != "2800350" {
		t.Fatalf("got %v", all)
	}
	a := geom.NewVector(15, 2, 4, 32, 54, 7)
	for n := 4; n <= 6; n++ {
		var columns []geom.Vector
		for i := n; i > n-3; i-- {
			middle := new(big.Int).Mul(a[0], geom.Continuant(a[1:i]...))
			middle.Add(middle, geom.Continuant(a[2:i]...))
			columns = append(columns, geom.Vector{geom.Continuant(a[:i]...), middle, geom.Continuant(a[1:i]...)})
		}
		got, want := fmt.Sprint(report.Continuants[n].Matrix), fmt.Sprint(allDecimals(geom.Transpose(columns)))
		if got != want {
			t.Errorf("M_%d is %s, want %s", n, got, want)
		}
	}
}

func TestEveryAlgorithmsPeriodHasTheSameKeys(t *testing.T) {
	for _, a := range geom.Algorithms() {
		s := scene.Scene{Input: "1,sqrt(2),1+sqrt(2)", Algorithm: a.Name()}
		text, err := Write(t.Context(), s, Options{With: []string{"period"}, Style: JSON})
		var report struct {
			Converges *bool
			Verdict   string
			Period    map[string]json.RawMessage
		}
		if err := cmp.Or(err, json.Unmarshal(text, &report)); err != nil || report.Converges == nil || report.Verdict == "" {
			t.Fatalf("%v gives %s (%v)", a, text, err)
		}
		for key := range strings.FieldsSeq("start length matrix polynomial eigenvalue vector coordinates pisot unit") {
			if report.Period[key] == nil {
				t.Errorf("the period of %v lacks the key %s", a, key)
			}
		}
	}
}
