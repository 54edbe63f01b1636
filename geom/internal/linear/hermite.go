package linear

import (
	"math/big"
	"slices"
)

// Hermite returns the non-zero rows of a matrix's Hermite normal form: pivots are
// positive, and each entry above one is at least 0 and less than it. They are a basis of
// the lattice that the given rows generate.
func Hermite[V ~Vector](matrix []V) []V {
	rows := slices.Clone(matrix)
	rank := 0
	for column := 0; rank < len(rows) && column < len(rows[0]); column++ {
		for i := rank + 1; i < len(rows); i++ {
			rows[rank], rows[i] = eliminate(rows[rank], rows[i], column)
		}
		pivot := rows[rank]
		if pivot[column].Sign() == 0 {
			continue
		}
		if pivot[column].Sign() < 0 {
			pivot = Scaled(big.NewInt(-1), pivot)
		}
		rows[rank] = pivot
		for i, row := range rows[:rank] {
			if q := new(big.Int).Div(row[column], pivot[column]); q.Sign() != 0 {
				rows[i] = AddMultiple(row, q.Neg(q), pivot)
			}
		}
		rank++
	}
	return rows[:rank]
}

// eliminate combines two rows unimodularly so that the second has 0 in a column.
func eliminate[V ~Vector](a, b V, column int) (V, V) {
	if b[column].Sign() == 0 {
		return a, b
	}
	x, y := new(big.Int), new(big.Int)
	g := new(big.Int).GCD(x, y, a[column], b[column])
	p, q := new(big.Int).Quo(a[column], g), new(big.Int).Quo(b[column], g)
	withGCD := AddMultiple(Scaled(x, a), y, b)
	withZero := AddMultiple(Scaled(p, b), q.Neg(q), a)
	return withGCD, withZero
}

// Index returns the index of the lattice with the given generators among the integer
// vectors of its span, and its rank.
func Index[V ~Vector](generators []V) (index *big.Int, rank int) {
	basis := Hermite(generators)
	index = big.NewInt(1)
	for i, row := range Hermite(Transpose(basis)) {
		index.Mul(index, row[i])
	}
	return index, len(basis)
}
