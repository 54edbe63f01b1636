package phrase

import (
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestShortened(t *testing.T) {
	for _, c := range [][2]string{
		{"$123456789$", "$123456789$"},
		{"$123456789012$", `$1.23{\ldots}{\cdot}10^{11}$`},
		{"$1/890123456789475$", `$1/(8.90{\ldots}{\cdot}10^{14})$`},
		{"$(1000000000000,7)$", "$(10^{12},7)$"},
		{"$3.14159265358979$", `$3.14{\ldots}$`},
	} {
		if got := Shortened(c[0], 3); got != c[1] {
			t.Errorf("%s: got %s, want %s", c[0], got, c[1])
		}
	}
}

// What is written is read again as a float, and must be the number to the digits that were asked for.
func TestShortenedNumberKeepsItsSize(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	asFloat := strings.NewReplacer(`{\ldots}`, "", `{\cdot}10^{`, "e", "}", "")
	for range 200 {
		n := new(big.Int).Lsh(big.NewInt(1+random.Int64N(1<<60)), random.UintN(900))
		short := Shortened(n.String(), 4)
		read, _, err := big.ParseFloat(asFloat.Replace(short), 10, 64, big.ToZero)
		if err != nil {
			t.Fatalf("%v is written %s: %v", n, short, err)
		}
		if ratio, _ := read.Quo(read, new(big.Float).SetInt(n)).Float64(); ratio < 0.999 || ratio > 1 {
			t.Errorf("%v is written %s", n, short)
		}
	}
}
