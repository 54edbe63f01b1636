package linear

import "math/big"

// smallIntegers are made once, so that a short element of a fraction allocates nothing.
var smallIntegers = func() []big.Int {
	integers := make([]big.Int, 256)
	words := make([]big.Word, len(integers))
	for n := range integers {
		words[n] = big.Word(n)
		integers[n].SetBits(words[n : n+1 : n+1])
	}
	return integers
}()

// Shared returns n, which must not be negative, as a number that must not be changed.
func Shared(n int64) *big.Int {
	if n < int64(len(smallIntegers)) {
		return &smallIntegers[n]
	}
	return big.NewInt(n)
}

// Times returns k·x, in the scratch number unless k is 1.
func Times(k, x, scratch *big.Int) *big.Int {
	if k.IsInt64() && k.Int64() == 1 {
		return x
	}
	return scratch.Mul(k, x)
}
