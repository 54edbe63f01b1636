package words

import (
	"fmt"
	"math/big"
	"strings"

	"farey/geom"
)

// A room says how long a number may be. A longer one keeps its size and its first digits.
type room struct{ digits, leading int }

var (
	inLabel = room{digits: 11, leading: 3}
	inFact  = room{digits: 60, leading: 7} // a panel shortens it further, if it must
)

func (r room) number(n *big.Int) string {
	const plainPower = 6 // digits, up to which a power of ten is written out
	digits, negative := strings.CutPrefix(n.String(), "-")
	sign := ""
	if negative {
		sign = "-"
	}
	power := fmt.Sprintf("10^{%d}", len(digits)-1)
	significant := strings.TrimRight(digits, "0")
	switch {
	case len(digits) > plainPower && significant == "1":
		return sign + power
	case len(digits) <= r.digits:
		return sign + digits
	case len(significant) > r.leading:
		significant = digits[:r.leading] + `{\ldots}`
	}
	mantissa := strings.TrimSuffix(significant[:1]+"."+significant[1:], ".")
	return sign + mantissa + `{\cdot}` + power
}

func (r room) list(numbers []*big.Int, separator string) string {
	parts := make([]string, 0, min(len(numbers), mostListed))
	for i, x := range numbers {
		if len(numbers) <= mostListed || i < listedFirst || i >= len(numbers)-listedLast {
			parts = append(parts, r.number(x))
		} else if i == listedFirst {
			parts = append(parts, `\ldots`)
		}
	}
	return strings.Join(parts, separator)
}

func (r room) reciprocal(n *big.Int) string {
	if text := r.number(n); !strings.Contains(text, `\cdot`) {
		return "1/" + text
	}
	digits := len(n.String())
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(digits+r.leading-1)), nil)
	leading, rest := scale.QuoRem(scale, n, new(big.Int))
	mantissa := leading.String()
	mantissa = mantissa[:1] + "." + mantissa[1:]
	if rest.Sign() != 0 {
		mantissa += `{\ldots}`
	}
	return fmt.Sprintf(`%s{\cdot}10^{-%d}`, mantissa, digits)
}

// Of a list that is longer than mostListed, only the two ends are written.
const (
	mostListed  = 10
	listedFirst = 6
	listedLast  = 2
)

// Number writes n for a label. A long one keeps its size, as 1.23…·10¹⁷ does.
func Number(n *big.Int) string { return inLabel.number(n) }

// Reciprocal writes 1/n for a label. The number must be positive.
func Reciprocal(n *big.Int) string { return inLabel.reciprocal(n) }

// List writes numbers for a label, with a separator, and with dots for the middle of many.
func List(numbers []*big.Int, separator string) string { return inLabel.list(numbers, separator) }

// Vector writes v in brackets, for a label.
func Vector(v geom.Vector) string { return "(" + List(v, ",") + ")" }

// Full is Number for a fact, which has up to 60 digits.
func Full(n *big.Int) string { return inFact.number(n) }

// FullReciprocal is Reciprocal for a fact.
func FullReciprocal(n *big.Int) string { return inFact.reciprocal(n) }

// FullList is List for a fact.
func FullList(numbers []*big.Int, separator string) string { return inFact.list(numbers, separator) }

// Plain writes n for a message, outside mathematics.
func Plain(n *big.Int) string {
	const most, leading = 40, 12
	digits := n.String()
	if len(digits) <= most {
		return digits
	}
	return fmt.Sprintf("%s… (%d digits)", digits[:leading], len(digits))
}

// asDigits makes each sign of a number into about as many digits as it is wide.
var asDigits = strings.NewReplacer(`{\ldots}`, "00", `{\cdot}`, "0", "^{", "", "}", "")

// Width returns about how many digits wide a result of Number is.
func Width(number string) float64 { return float64(len(asDigits.Replace(number))) }
