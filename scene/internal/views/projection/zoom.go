package projection

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"strings"
)

// The zoom's bounds, as powers of ten. Beyond the upper one, finding the simplest
// point under the pointer would no longer be prompt.
const (
	MinZoom = -0.3
	MaxZoom = 2000
)

// ReadZoom returns the decimal logarithm of a zoom.
func ReadZoom(text string) (float64, error) {
	written := strings.Replace(cmp.Or(strings.TrimSpace(text), "1"), "10^", "1e", 1)
	mantissa, exponent, _ := strings.Cut(strings.ToLower(written), "e")
	m, ok := new(big.Float).SetString(mantissa)
	e, whole := new(big.Int).SetString(cmp.Or(exponent, "0"), 10)
	if !ok || !whole || m.Sign() <= 0 || m.IsInf() || strings.Trim(mantissa, "0123456789.") != "" {
		return 0, fmt.Errorf("the zoom %.40q is not a positive number; write it as 4 or 1e100", text)
	}
	power, _ := e.Float64()
	power += log10(m)
	if power < MinZoom-0.01 || power > MaxZoom+1e-9 {
		return 0, fmt.Errorf("the zoom %.40q is out of range; choose from 0.5 to 1e%d", text, MaxZoom)
	}
	return power, nil
}

// WriteZoom undoes ReadZoom, to nine digits.
func WriteZoom(power float64) string {
	power = min(max(power, MinZoom), MaxZoom)
	whole := math.Floor(power + 1e-10)
	switch {
	case math.Abs(power) < 1e-8:
		return ""
	case power < 6:
		return fmt.Sprintf("%.9g", math.Pow(10, power))
	default:
		return fmt.Sprintf("%.9ge%.0f", math.Pow(10, power-whole), whole)
	}
}

// log10 returns the decimal logarithm of a positive number of any size.
func log10(x *big.Float) float64 {
	var mantissa big.Float
	bits := x.MantExp(&mantissa)
	m, _ := mantissa.Float64()
	return math.Log10(m) + float64(bits)*math.Log10(2)
}

// magnified returns a length times a power of ten of any size.
func magnified(length, power float64) *big.Float {
	bits := power * math.Log2(10)
	whole := math.Floor(bits)
	return new(big.Float).SetMantExp(big.NewFloat(length*math.Exp2(bits-whole)), int(whole))
}

// powerOfTen writes a number, given by its logarithm, as mathematics, to two digits.
func powerOfTen(power float64) string {
	whole := math.Floor(power + 0.002)
	digits := math.Round(10*math.Pow(10, power-whole)) / 10
	switch {
	case whole >= -2 && whole < 5:
		return fmt.Sprintf("%.5g", digits*math.Pow(10, whole))
	case digits == 1:
		return fmt.Sprintf("10^{%.0f}", whole)
	}
	return fmt.Sprintf(`%g\cdot10^{%.0f}`, digits, whole)
}
