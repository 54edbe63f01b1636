package linear

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

func randomMatrix(r *rand.Rand, dim int) []Vector {
	matrix := make([]Vector, dim)
	for i := range matrix {
		for range dim {
			matrix[i] = append(matrix[i], big.NewInt(r.Int64N(9)-4))
		}
	}
	return matrix
}

// laplace expands a determinant along its first row.
func laplace(rows []Vector) *big.Int {
	if len(rows) == 0 {
		return big.NewInt(1)
	}
	sum := new(big.Int)
	for j, x := range rows[0] {
		var minor []Vector
		for _, row := range rows[1:] {
			minor = append(minor, slices.Concat(row[:j], row[j+1:]))
		}
		term := new(big.Int).Mul(x, laplace(minor))
		if j%2 == 1 {
			term.Neg(term)
		}
		sum.Add(sum, term)
	}
	return sum
}

func TestDeterminantAdjugateAndIndexAgreeWithLaplace(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for i := range 300 {
		columns := randomMatrix(r, 1+i%5)
		want := laplace(columns)
		if got := Determinant(columns...); got.Cmp(want) != 0 {
			t.Fatalf("%v has the determinant %v, want %v", columns, got, want)
		}
		adjugate := Adjugate(columns)
		for j, unit := range Identity[Vector](len(columns)) {
			if got := Apply(adjugate, columns[j]); !Equal(got, Scaled(want, unit)) {
				t.Fatalf("the adjugate of %v takes column %d to %v", columns, j, got)
			}
		}
		index, rank := Index(columns)
		if regular := want.Sign() != 0; regular != (rank == len(columns)) || regular && index.CmpAbs(want) != 0 {
			t.Fatalf("%v has the index %v and the rank %d, but the determinant %v", columns, index, rank, want)
		}
	}
}

func TestMatrixIsARootOfItsCharacteristicPolynomial(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for i := range 100 {
		columns := randomMatrix(r, 1+i%5)
		polynomial, _, _ := Characteristic(t.Context(), columns)
		v := randomMatrix(r, len(columns))[0]
		sum := Zero[Vector](len(v))
		for _, coefficient := range polynomial {
			sum = AddMultiple(sum, coefficient, v)
			v = Combine(columns, v)
		}
		if !IsZero(sum) {
			t.Fatalf("%v is no root of %v", columns, polynomial)
		}
	}
}

func TestHermiteFormBelongsToTheLattice(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	for i := range 100 {
		rows := randomMatrix(r, 2+i%4)
		want := fmt.Sprint(Hermite(rows))
		rows[0] = AddMultiple(rows[0], big.NewInt(r.Int64N(99)), rows[1])
		slices.Reverse(rows)
		if got := fmt.Sprint(Hermite(append(rows, rows[0]))); got != want {
			t.Fatalf("one lattice has the forms %s and %s", got, want)
		}
	}
}
