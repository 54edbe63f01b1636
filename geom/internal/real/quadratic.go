package real

import (
	"context"
	"math/big"

	"farey/geom/internal/linear"
)

// maxQuadraticBits bounds the size of a number that is tested for being quadratic.
const maxQuadraticBits = 600

// IsQuadratic reports whether an irrational ratio is a root of a quadratic polynomial,
// and whether that could be decided.
//
// The size of an algebraic x bounds the coefficients of such a polynomial. They would
// make a short vector in the lattice of the rows (1,0,0,N), (0,1,0,Nx) and (0,0,1,Nx²).
// As N grows, reduction either finds the polynomial, or shows that no vector is that short.
func (f *Field) IsQuadratic(ctx context.Context, r Ratio) (quadratic, known bool) {
	if r.Nature != IsAlgebraic {
		return false, r.Nature != Unknown
	}
	x := r.number
	m := x.measure()
	height := int(max(m.top, m.bottom)) + 1
	if m.degree <= 2 || height > maxQuadraticBits {
		return m.degree <= 2, m.degree <= 2
	}
	powers := []Number{fraction(1, 1), x, f.Mul(x, x)}
	// Coefficients are below 2^(2·height+1), their vector is at most 2^4 times as long,
	// and a reduced basis begins with a vector at most twice the shortest.
	tooLong := 2*height + 6
	for bits := uint(32); bits < 64*maxQuadraticBits; bits += bits / 2 {
		rows, err := relationLattice(ctx, powers, bits)
		if err != nil {
			return false, false
		}
		short := reduce(ctx, rows)[0]
		if ctx.Err() != nil {
			return false, false
		}
		if linear.Dot(short, short).BitLen() > 2*tooLong+1 {
			return false, true
		}
		var value Number
		for i, power := range powers {
			value = value.AddMultiple(new(big.Rat).SetInt(short[i]), power)
		}
		sign, err := value.Sign(ctx)
		if err != nil || sign == 0 {
			return err == nil, err == nil
		}
	}
	return false, false
}

// relationLattice returns the unit rows, each followed by a number times 2^bits, to within 2.
func relationLattice(ctx context.Context, numbers []Number, bits uint) ([][]*big.Int, error) {
	rows := make([][]*big.Int, len(numbers))
	for i, x := range numbers {
		box, used, err := x.within(ctx, bits)
		if err != nil {
			return nil, err
		}
		for range numbers {
			rows[i] = append(rows[i], new(big.Int))
		}
		rows[i][i].SetInt64(1)
		rows[i] = append(rows[i], box.shifted(used-bits).Low)
	}
	return rows, nil
}

// gram returns the Gram–Schmidt data of some rows as integers: volume[k] is the Gram
// determinant of the first k rows, and share[i][j] is volume[j+1] times the coefficient
// of row i along the j-th orthogonal direction.
func gram(rows [][]*big.Int) (volume []*big.Int, share [][]*big.Int) {
	volume = []*big.Int{one}
	share = make([][]*big.Int, len(rows))
	for i := range rows {
		for j := range i + 1 {
			u := linear.Dot(rows[i], rows[j])
			for k := range j {
				u.Mul(u, volume[k+1])
				u.Sub(u, new(big.Int).Mul(share[i][k], share[j][k]))
				u.Quo(u, volume[k])
			}
			share[i] = append(share[i], u)
		}
		volume = append(volume, share[i][i])
	}
	return volume, share
}

// reduce is the reduction of Lenstra, Lenstra and Lovász, in place, with the constant 3/4.
func reduce(ctx context.Context, rows [][]*big.Int) [][]*big.Int {
	for k := 1; k < len(rows) && ctx.Err() == nil; {
		volume, share := gram(rows)
		for j := k - 1; j >= 0; j-- {
			nearest := new(big.Int).Lsh(share[k][j], 1)
			nearest.Add(nearest, volume[j+1])
			nearest.Div(nearest, new(big.Int).Lsh(volume[j+1], 1))
			nearest.Neg(nearest)
			rows[k] = linear.AddMultiple(rows[k], nearest, rows[j])
			copy(share[k], linear.AddMultiple(share[k][:j+1], nearest, share[j]))
		}
		swapped := new(big.Int).Mul(volume[k+1], volume[k-1])
		swapped.Add(swapped, new(big.Int).Mul(share[k][k-1], share[k][k-1]))
		kept := new(big.Int).Mul(volume[k], volume[k])
		if swapped.Lsh(swapped, 2).Cmp(kept.Mul(kept, big.NewInt(3))) >= 0 {
			k++
			continue
		}
		rows[k], rows[k-1] = rows[k-1], rows[k]
		k = max(k-1, 1)
	}
	return rows
}
