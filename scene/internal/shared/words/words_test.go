package words

import (
	"math/big"
	"strings"
	"testing"
)

func TestAShortenedNumberKeepsItsSize(t *testing.T) {
	tidy := strings.NewReplacer(`{\ldots}`, "…", `{\cdot}`, "·", "{", "", "}", "")
	for _, c := range []struct {
		write        func(*big.Int) string
		number, want string
	}{
		{Number, "123456789", "123456789"},
		{Number, "100000", "100000"},
		{Number, "1000000", "10^6"},
		{Number, "1656812331613081", "1.65…·10^15"},
		{Number, "-999999999999", "-9.99…·10^11"},
		{Number, "2500000000000", "2.5·10^12"},
		{Number, "3000000000000", "3·10^12"},
		{Full, "1656812331613081", "1656812331613081"},
		{Full, strings.Repeat("123456789", 7), "1.234567…·10^62"},
		{Reciprocal, "720", "1/720"},
		{Reciprocal, "1000000000000000", "1/10^15"},
		{Reciprocal, "8900000000475", "1.12…·10^-13"},
		{Reciprocal, "1000000000001", "9.99…·10^-13"},
		{Reciprocal, "4000000000000", "2.50·10^-13"},
	} {
		n, _ := new(big.Int).SetString(c.number, 10)
		if got := tidy.Replace(c.write(n)); got != c.want {
			t.Errorf("%s is written %s, not %s", c.number, got, c.want)
		}
	}
}

func TestMastsAreLetters(t *testing.T) {
	for got, want := range map[string]string{
		Masts([]int{3}):       "mast $C$",
		Masts([]int{1, 2, 4}): "masts $A$, $B$ and $D$",
		Sail(2, 3):            "sail 2 ($AC$)",
		Sail(1, 4):            "sail 1 ($BCD$)",
	} {
		if got != want {
			t.Errorf("%s, not %s", got, want)
		}
	}
}
