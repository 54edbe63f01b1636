package geom

import (
	"math/big"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"farey/geom/internal/linear"
)

const bigVector = "1656812331613081,18353000512178816,19770900109601816"

// table reads a file of rows whose fields are separated by exclamation marks.
func table(t testing.TB, name string) (rows [][]string) {
	text, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		if !strings.HasPrefix(line, "#") {
			row := strings.Split(line, "!")
			for i := range row {
				row[i] = strings.TrimSpace(row[i])
			}
			rows = append(rows, row)
		}
	}
	return rows
}

func read(t testing.TB, text string, o Options) *Input {
	t.Helper()
	in, err := Parse(t.Context(), text, o)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func fraction(t testing.TB, text string) Fraction {
	t.Helper()
	return read(t, text, Options{}).Fraction
}

// randomVector returns a vector that is not zero, with many ties and zeros when top is small.
func randomVector(r *rand.Rand, dim int, top int64) Vector {
	for {
		v := make(Vector, dim)
		for i := range v {
			v[i] = big.NewInt(r.Int64N(top))
		}
		if !linear.IsZero(v) {
			return v
		}
	}
}

func counts(f Fraction) string {
	var parts []string
	for _, e := range f.Elements {
		parts = append(parts, e.Count.String())
	}
	return strings.Join(parts, ":")
}

// rounds returns how often to repeat a random test.
func rounds(short, full int) int {
	if testing.Short() {
		return short
	}
	return full
}
