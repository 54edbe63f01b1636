package klein

import (
	"context"
	"encoding/binary"
	"math/big"

	"farey/geom"
	"farey/geom/internal/linear"
	"farey/geom/internal/real"
)

type vector = geom.Vector

var one = big.NewInt(1)

// content returns the gcd of a vector's coordinates, which is its integer length.
func content(v vector) *big.Int {
	_, gcd := linear.Primitive(v)
	return gcd
}

// inverse returns that of a matrix with determinant 1. For any other, it is times the determinant.
func inverse(rows []vector) []vector { return linear.Adjugate(linear.Transpose(rows)) }

// times returns the product a·b of two matrices, given by their rows.
func times(a, b []vector) []vector { return linear.Multiply(b, a) }

// total returns the sum of some vectors.
func total(points []geom.Vector) vector {
	sum := points[0]
	for _, p := range points[1:] {
		sum = sum.Add(p)
	}
	return sum
}

// key is a text that only equal lists of vectors share.
func key(rows ...vector) string {
	var text []byte
	for _, row := range rows {
		for _, x := range row {
			text = binary.AppendVarint(text, int64(x.Sign()*len(x.Bits())))
			for _, word := range x.Bits() {
				text = binary.LittleEndian.AppendUint64(text, uint64(word))
			}
		}
	}
	return string(text)
}

// A realVector is a vector or a linear form with real entries.
type realVector []real.Number

func realVectorOf(v vector) (numbers realVector) {
	for _, x := range v {
		numbers = append(numbers, real.Rational(new(big.Rat).SetInt(x)))
	}
	return numbers
}

func negated(x real.Number) real.Number { return real.Number{}.Sub(x) }

func (v realVector) negated() (w realVector) {
	for _, x := range v {
		w = append(w, negated(x))
	}
	return w
}

// at returns the value of a form at a lattice point.
func (v realVector) at(p vector) (value real.Number) {
	for i, x := range v {
		value = value.AddMultiple(new(big.Rat).SetInt(p[i]), x)
	}
	return value
}

// direction returns the primitive integer vector on v's ray, or nil if none is known to be there.
func (v realVector) direction(ctx context.Context, field *real.Field) vector {
	var first *real.Number // the size of the first entry that is not zero
	var ratios []*big.Rat
	denominator := one
	for _, x := range v {
		sign, err := x.Sign(ctx)
		if err != nil {
			return nil
		}
		ratio := big.NewRat(int64(sign), 1)
		if x = x.Scaled(ratio); sign != 0 && first == nil {
			first = &x
		} else if sign != 0 {
			r := field.Ratio(ctx, x, *first)
			if r.Nature != real.IsRational {
				return nil
			}
			ratio.Mul(ratio, r.Value)
		}
		ratios = append(ratios, ratio)
		denominator = real.LCM(denominator, ratio.Denom())
	}
	var integers vector
	for _, ratio := range ratios {
		integers = append(integers, ratio.Mul(ratio, new(big.Rat).SetInt(denominator)).Num())
	}
	return integers
}

// fixed returns v·2^bits, with an error below 2 in each entry.
func (v realVector) fixed(ctx context.Context, bits uint) (vector, error) {
	rounded := make(vector, len(v))
	for i, x := range v {
		for guard := uint(64); rounded[i] == nil; guard *= 2 {
			box, ok := x.Enclose(ctx, bits+guard)
			switch {
			case ctx.Err() != nil:
				return nil, ctx.Err()
			case ok && new(big.Int).Sub(box.High, box.Low).BitLen() < int(guard):
				rounded[i] = new(big.Int).Rsh(box.Low, guard)
			case guard > maxBits:
				return nil, real.ErrUndecided
			}
		}
	}
	return rounded, nil
}

func bitLen(rows ...vector) (bits int) {
	for _, row := range rows {
		bits = max(bits, linear.BitLen(row))
	}
	return bits
}
