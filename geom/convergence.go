package geom

import (
	"context"
	"math"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
	"farey/geom/internal/mastset"
)

// An Approximation says how well a yard approximates its vector. It holds decimal
// logarithms, since the numbers themselves soon outgrow floats.
type Approximation struct {
	// Size is log q, for the largest coordinate sum q of the yard's vertices.
	Size float64
	// Error is log ε, for the largest difference ε between a vertex and the vector,
	// in any coordinate on the plane of sum 1. It is −Inf if the yard is the vector.
	Error float64
}

// Exponent returns −log ε / log q. For three rationally independent coordinates it cannot
// tend to more than 3/2. It is +Inf if the yard is the vector, and NaN on the deck.
func (a Approximation) Exponent() float64 {
	if a.Size == 0 {
		return math.NaN()
	}
	return -a.Error / a.Size
}

// Convergence returns an approximation for each k from 0 to the given number of
// elements: that by the yard after k elements. A number that is negative or too great
// stands for all of them. The error is the context's.
func (in *Input) Convergence(ctx context.Context, elements int) ([]Approximation, error) {
	f := in.Fraction
	if elements >= 0 && elements < len(f.Elements) {
		f.Elements = f.Elements[:elements]
	}
	sizes := f.vertexSizes()
	// Two vertices of a yard differ by 1/q² at least, so this much of the vector will do.
	bits := 2*slices.Max(append(sizes, 0))*math.Log2(10) + 64
	v := in.Direction(uint(bits))
	if spare := v.Height().BitLen() - int(bits); spare > 0 && len(f.Elements) < len(in.Fraction.Elements) {
		v = linear.Shifted(v, uint(spare))
	}
	height := v.Height()
	logHeight := log10(height)

	// A vertex V is off by |v|·V − |V|·v, over |V|·|v|. That offset is linear in V.
	offsets := identity(f.Dim)
	vertices := make([]Approximation, f.Dim) // by mast, each as if it were the yard
	for m := range offsets {
		offsets[m] = linear.Scaled(height, offsets[m]).Sub(v)
		vertices[m].Error = logLargest(offsets[m]) - logHeight
	}
	alive := f.living(0)
	all := append(make([]Approximation, 0, len(f.Elements)+1), worst(vertices, alive))
	term := new(big.Int)
	for number, e := range f.All() {
		if number%64 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if e.Count.Sign() > 0 {
			own := offsets[e.Mast-1]
			for _, m := range e.Takes {
				for i, x := range offsets[m-1] {
					own[i].Add(own[i], linear.Times(e.Count, x, term))
				}
			}
			size := sizes[number-1]
			vertices[e.Mast-1] = Approximation{Size: size, Error: logLargest(own) - logHeight - size}
		}
		alive.Drop(e.Drops)
		all = append(all, worst(vertices, alive))
	}
	return all, nil
}

// vertexSizes returns the decimal logarithm of the height of each element's last vertex.
// Heights are sums of positive terms, so their leading bits need no others.
func (f Fraction) vertexSizes() []float64 {
	heights := make([]big.Float, f.Dim)
	for m := range heights {
		heights[m].SetUint64(1)
	}
	sizes := make([]float64, 0, len(f.Elements))
	stride, count := new(big.Float).SetPrec(64), new(big.Float).SetPrec(64)
	for _, e := range f.All() {
		stride.SetUint64(0)
		for _, m := range e.Takes {
			stride.Add(stride, &heights[m-1])
		}
		own := &heights[e.Mast-1]
		own.Add(own, stride.Mul(stride, count.SetInt(e.Count)))
		exponent := own.MantExp(stride)
		mantissa, _ := stride.Float64()
		sizes = append(sizes, (math.Log2(mantissa)+float64(exponent))*math.Log10(2))
	}
	return sizes
}

func worst(vertices []Approximation, alive mastset.Set) Approximation {
	yard := Approximation{Error: math.Inf(-1)}
	for m, v := range vertices {
		if alive[m] {
			yard = Approximation{max(yard.Size, v.Size), max(yard.Error, v.Error)}
		}
	}
	return yard
}

func logLargest(v Vector) float64 { return log10(slices.MaxFunc(v, (*big.Int).CmpAbs)) }

// log10 returns the decimal logarithm of |x|.
func log10(x *big.Int) float64 {
	shift := max(0, x.BitLen()-64)
	leading, _ := new(big.Int).Rsh(new(big.Int).SetBits(x.Bits()), uint(shift)).Float64()
	return math.Log10(leading) + float64(shift)*math.Log10(2)
}
