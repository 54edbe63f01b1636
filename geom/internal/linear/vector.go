// Package linear is linear algebra over the integers. Its functions take any type of
// vector that is a slice of big integers, and return the same type. They change no
// argument, but a result may share numbers with one.
package linear

import (
	"math/big"
	"slices"
)

// A Vector is a list of integer coordinates. A matrix is a list of vectors.
type Vector = []*big.Int

// Zero returns the zero vector of a dimension.
func Zero[V ~Vector](dim int) V {
	v := make(V, dim)
	for i := range v {
		v[i] = new(big.Int)
	}
	return v
}

// Clone returns a copy of v that shares no number with it.
func Clone[V ~Vector](v V) V {
	w := make(V, len(v))
	for i, x := range v {
		w[i] = new(big.Int).Set(x)
	}
	return w
}

// IsZero reports whether every coordinate is 0.
func IsZero(v Vector) bool {
	return !slices.ContainsFunc(v, func(x *big.Int) bool { return x.Sign() != 0 })
}

// Equal reports whether v and w are the same point.
func Equal(v, w Vector) bool {
	return slices.EqualFunc(v, w, func(x, y *big.Int) bool { return x.Cmp(y) == 0 })
}

// Sum returns the sum of the coordinates.
func Sum(v Vector) *big.Int {
	sum := new(big.Int)
	for _, x := range v {
		sum.Add(sum, x)
	}
	return sum
}

// BitLen returns the number of binary digits of the longest coordinate.
func BitLen(v Vector) (bits int) {
	for _, x := range v {
		bits = max(bits, x.BitLen())
	}
	return bits
}

// AddMultiple returns v + k·w.
func AddMultiple[V ~Vector](v V, k *big.Int, w V) V {
	sum := make(V, len(v))
	for i := range v {
		sum[i] = new(big.Int).Mul(k, w[i])
		sum[i].Add(sum[i], v[i])
	}
	return sum
}

// Scaled returns k·v.
func Scaled[V ~Vector](k *big.Int, v V) V {
	w := make(V, len(v))
	for i, x := range v {
		w[i] = new(big.Int).Mul(k, x)
	}
	return w
}

// Divided returns v/k, with each coordinate rounded towards zero.
func Divided[V ~Vector](v V, k *big.Int) V {
	w := make(V, len(v))
	for i, x := range v {
		w[i] = new(big.Int).Quo(x, k)
	}
	return w
}

// Shifted returns v without the last bits of each coordinate.
func Shifted[V ~Vector](v V, bits uint) V {
	w := make(V, len(v))
	for i, x := range v {
		w[i] = new(big.Int).Rsh(x, bits)
	}
	return w
}

// Primitive divides v by the gcd of its coordinates, and returns both. The zero vector
// is returned as it is, with the gcd 0.
func Primitive[V ~Vector](v V) (primitive V, gcd *big.Int) {
	gcd = new(big.Int)
	for _, x := range v {
		gcd.GCD(nil, nil, gcd, x)
	}
	if gcd.Sign() == 0 {
		return v, gcd
	}
	return Divided(v, gcd), gcd
}

// Dot returns the scalar product.
func Dot(a, b Vector) *big.Int {
	sum, term := new(big.Int), new(big.Int)
	for i := range a {
		if a[i].Sign() != 0 {
			sum.Add(sum, term.Mul(a[i], b[i]))
		}
	}
	return sum
}

// Cross returns the vector product in three dimensions.
func Cross[V ~Vector](a, b V) V {
	c := make(V, 3)
	term := new(big.Int)
	for i := range c {
		j, k := (i+1)%3, (i+2)%3
		c[i] = new(big.Int).Mul(a[j], b[k])
		c[i].Sub(c[i], term.Mul(a[k], b[j]))
	}
	return c
}
