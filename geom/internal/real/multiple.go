package real

import "math/big"

// HasMultipleRoot reports whether the polynomial with the given coefficients, from the constant
// up, has one. It is false for a polynomial that [Field.PolynomialRoot] refuses.
func HasMultipleRoot(coefficients []*big.Rat) bool {
	p := integral(coefficients)
	chain, err := squareFreeChain(p)
	return err == nil && len(chain[0]) < len(p)
}
