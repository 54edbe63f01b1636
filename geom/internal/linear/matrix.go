package linear

import (
	"context"
	"math/big"
)

// Identity returns the unit vectors of a dimension.
func Identity[V ~Vector](dim int) []V {
	basis := make([]V, dim)
	for i := range basis {
		basis[i] = Zero[V](dim)
		basis[i][i].SetInt64(1)
	}
	return basis
}

// Transpose turns rows into columns, or columns into rows.
func Transpose[V ~Vector](rows []V) []V {
	if len(rows) == 0 {
		return nil
	}
	columns := make([]V, len(rows[0]))
	for j := range columns {
		columns[j] = make(V, len(rows))
		for i, row := range rows {
			columns[j][i] = row[j]
		}
	}
	return columns
}

// Apply multiplies v by the matrix with the given rows.
func Apply[V ~Vector](rows []V, v V) V {
	w := make(V, len(rows))
	for i, row := range rows {
		w[i] = Dot(row, v)
	}
	return w
}

// Combine multiplies some weights by the matrix with the given columns, of which there is at least one.
func Combine[V ~Vector](columns []V, weights V) V {
	sum := Zero[V](len(columns[0]))
	term := new(big.Int)
	for k, weight := range weights {
		for i, x := range columns[k] {
			sum[i].Add(sum[i], term.Mul(weight, x))
		}
	}
	return sum
}

// Multiply returns the columns of a·b, given the columns of both. Given rows, it returns the rows of b·a.
func Multiply[V ~Vector](a, b []V) []V {
	product := make([]V, len(b))
	for j, column := range b {
		product[j] = Combine(a, column)
	}
	return product
}

// Determinant returns that of a square matrix, given by its rows or its columns.
func Determinant[V ~Vector](rows ...V) *big.Int {
	if len(rows) == 3 {
		return Dot(rows[0], Cross(rows[1], rows[2]))
	}
	polynomial, _, _ := Characteristic(context.Background(), rows)
	if len(rows)%2 == 1 {
		return polynomial[0].Neg(polynomial[0])
	}
	return polynomial[0]
}

// Adjugate returns the rows of a square matrix's inverse times its determinant, given its
// columns. Row i is the normal of the face that lies opposite column i.
func Adjugate[V ~Vector](columns []V) []V {
	if len(columns) == 3 {
		return []V{Cross(columns[1], columns[2]), Cross(columns[2], columns[0]), Cross(columns[0], columns[1])}
	}
	_, adjugate, _ := Characteristic(context.Background(), columns)
	rows := Transpose(adjugate[0]) // of the adjugate of −M
	if len(columns)%2 == 0 {
		for i, row := range rows {
			rows[i] = Scaled(big.NewInt(-1), row)
		}
	}
	return rows
}

// Characteristic returns det(x−M) and the adjugate of x−M, for the square matrix M with the
// given columns. Both are listed by their coefficients, from the constant up, and each matrix
// by its columns. The method is that of Faddeev and LeVerrier. The error is the context's.
func Characteristic[V ~Vector](ctx context.Context, columns []V) (polynomial V, adjugate [][]V, err error) {
	n := len(columns)
	polynomial = make(V, n+1)
	polynomial[n] = big.NewInt(1)
	adjugate = make([][]V, n)
	term := Identity[V](n)
	for k := 1; k <= n && ctx.Err() == nil; k++ {
		adjugate[n-k] = term
		term = Multiply(columns, term)
		coefficient := new(big.Int)
		for i := range n {
			coefficient.Sub(coefficient, term[i][i])
		}
		polynomial[n-k] = coefficient.Quo(coefficient, big.NewInt(int64(k)))
		for i := range n {
			term[i][i].Add(term[i][i], coefficient)
		}
	}
	return polynomial, adjugate, ctx.Err()
}
