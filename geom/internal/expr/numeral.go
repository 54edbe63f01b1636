package expr

import (
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"farey/geom/internal/real"
)

var (
	numeral   = regexp.MustCompile(`^(\d+\.?\d*|\.\d+)(?:[eE]([+-]?\d+))?`)
	repeating = regexp.MustCompile(`^\((\d+)\)`)
)

// number returns the value of a numeral that has been taken, with the repeating digits
// that may follow it, as in 0.1(6).
func (p *parser) number(mantissa, exponent string) (*big.Rat, error) {
	value, err := decimal(mantissa, exponent)
	if err != nil || exponent != "" || !strings.Contains(mantissa, ".") {
		return value, err
	}
	m := repeating.FindStringSubmatch(p.rest)
	if m == nil {
		return value, nil
	}
	p.rest = p.rest[len(m[0]):]
	_, before, _ := strings.Cut(mantissa, ".")
	tail, err := decimal(m[1], "-"+strconv.Itoa(len(before)))
	if err != nil {
		return nil, err
	}
	nines, err := decimal(strings.Repeat("9", len(m[1])), "")
	if err != nil {
		return nil, err
	}
	return value.Add(value, tail.Quo(tail, nines)), nil
}

func decimal(mantissa, exponent string) (*big.Rat, error) {
	whole, part, _ := strings.Cut(mantissa, ".")
	power, err := strconv.Atoi("0" + strings.TrimLeft(exponent, "+-"))
	digits := strings.TrimLeft(whole+part, "0")
	if err != nil || power > 2*real.MaxDigits || len(digits) > real.MaxDigits || len(part) > real.MaxDigits {
		return nil, real.ErrTooLong
	}
	if strings.HasPrefix(exponent, "-") {
		power = -power
	}
	power -= len(part)
	n, _ := new(big.Int).SetString("0"+digits, 10)
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(power, -power))), nil)
	if power < 0 {
		return new(big.Rat).SetFrac(n, scale), nil
	}
	return new(big.Rat).SetInt(n.Mul(n, scale)), nil
}
