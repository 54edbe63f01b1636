package klein

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"sync"

	"farey/geom/internal/linear"
	"farey/geom/internal/real"
	"farey/geom/klein/internal/wrap"
)

// A wall is a linear form that is positive inside the cone.
type wall struct {
	form  realVector
	exact vector // the primitive integer form, if the wall is rational
}

// A cone finds its faces through rational cones that hold it ever more tightly. A face of such
// an outer cone is a face of the cone itself if all its vertices lie in it.
type cone struct {
	walls []wall
	turn  int // the sign of the determinant of the walls, and so of the generators

	field      *real.Field // these two are set for a cone with an irrational generator
	generators []realVector

	lock    sync.Mutex // guards the real numbers, and what follows
	margin  vector     // a form that is over 100·|p|₁ on the cone; it is added to each rounded irrational wall
	bits    uint       // the precision of the rounded walls
	fixed   []vector   // the irrational walls times 2^bits, and the rational ones as they are
	outer   *wrap.Cone
	endless []vector // the normals of the endless faces that have been met
}

func newCone(ctx context.Context, walls []wall) (*cone, error) {
	c := &cone{walls: walls}
	// Once the determinant is far above its rounding error, the rounded walls' sum is a margin.
	const safetyBits = 12
	for bits := uint(32); bits < maxBits; bits *= 2 {
		var rounded []vector
		for i, w := range walls {
			if w.exact != nil {
				walls[i].form = realVectorOf(w.exact)
			}
			row, err := walls[i].form.fixed(ctx, bits)
			if err != nil {
				return nil, err
			}
			rounded = append(rounded, row)
		}
		if det := linear.Determinant(rounded...); det.BitLen() > (len(walls)-1)*bitLen(rounded...)+safetyBits {
			c.turn, c.margin = det.Sign(), total(rounded)
			return c, c.sharpen(ctx, 2*bits+64)
		}
	}
	return nil, errors.New("the cone is too thin to be told from a flat one")
}

func (c *cone) isRational() bool {
	return !slices.ContainsFunc(c.walls, func(w wall) bool { return w.exact == nil })
}

// sharpen raises the precision to at least so many bits. It at least doubles, which keeps each
// outer cone inside the one before.
func (c *cone) sharpen(ctx context.Context, bits uint) (err error) {
	if bits <= c.bits {
		return nil
	}
	bits = max(bits, 2*c.bits)
	fixed, outer := make([]vector, len(c.walls)), make([]vector, len(c.walls))
	for i, w := range c.walls {
		if fixed[i], outer[i] = w.exact, w.exact; w.exact == nil {
			if fixed[i], err = w.form.fixed(ctx, bits); err != nil {
				return err
			}
			outer[i] = fixed[i].Add(c.margin)
		}
	}
	c.bits, c.fixed, c.outer = bits, fixed, wrap.NewCone(outer)
	return nil
}

// errorBits bounds the binary logarithm of the error of a rounded wall at a point.
func errorBits(p vector) int { return bitLen(p) + 3 }

// sign returns the sign of a wall coordinate. The lock is held.
func (c *cone) sign(ctx context.Context, i int, p vector) (int, error) {
	if value := linear.Dot(c.fixed[i], p); c.walls[i].exact != nil || value.BitLen() > errorBits(p) {
		return value.Sign(), nil
	}
	return c.walls[i].form.at(p).Sign(ctx)
}

// holds reports whether all the points lie in the cone. The lock is held.
func (c *cone) holds(ctx context.Context, points []vector) (bool, error) {
	for i := range c.walls {
		for _, p := range points {
			if sign, err := c.sign(ctx, i, p); err != nil || sign < 0 {
				return false, err
			}
		}
	}
	return true, nil
}

// accuracy is the number of correct bits of a wall coordinate.
const accuracy = 66

// accurate returns a rounded wall's value at a point, after it has raised the precision as far as
// that needs. It is 0 if it cannot be told from 0. The lock is held.
func (c *cone) accurate(i int, p vector) *big.Int {
	ctx := context.Background()
	for {
		if value := linear.Dot(c.fixed[i], p); c.walls[i].exact != nil || value.BitLen() > errorBits(p)+accuracy {
			return value
		}
		if sign, err := c.sign(ctx, i, p); sign == 0 || err != nil || c.sharpen(ctx, c.bits+1) != nil {
			return new(big.Int)
		}
	}
}

// coordinate returns a wall coordinate.
func (c *cone) coordinate(i int, p vector) *big.Float {
	x := new(big.Float).SetPrec(2 * accuracy)
	if exact := c.walls[i].exact; exact != nil {
		return x.SetInt(linear.Dot(exact, p))
	}
	c.lock.Lock()
	defer c.lock.Unlock()
	x.SetInt(c.accurate(i, p))
	return x.SetMantExp(x, -int(c.bits))
}

// shifted returns the numbers whose logarithms the map takes, rounded, and all times one power of 2.
func (c *cone) shifted(points []vector) (rows []vector) {
	c.lock.Lock()
	defer c.lock.Unlock()
	for _, p := range points {
		for i := range c.walls {
			c.accurate(i, p)
		}
	}
	for _, p := range points {
		row := make(vector, len(p))
		for i, w := range c.walls {
			if row[i] = c.accurate(i, p); w.exact != nil {
				row[i].Lsh(row[i].Add(row[i], one), c.bits)
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// errPrecision is for a face that the finest outer cone does not settle.
var errPrecision = errors.New("the next face of this Klein sail is too large to be computed; " +
	"the cone is very near to a rational one")

// near returns a face close to where the wall coordinates are as 2^exponents.
func (c *cone) near(ctx context.Context, exponents []int) (wrap.Face, error) {
	c.lock.Lock()
	defer c.lock.Unlock()
	top := slices.Max(exponents)
	if !c.isRational() {
		if err := c.sharpen(ctx, uint(bitLen(c.margin)+top-slices.Min(exponents)+64)); err != nil {
			return wrap.Face{}, err
		}
	}
	for {
		weights := make([]*big.Int, len(c.walls))
		for i, w := range c.walls {
			weights[i] = new(big.Int).Lsh(one, uint(top-exponents[i]))
			if w.exact != nil {
				weights[i].Lsh(weights[i], c.bits)
			}
		}
		face, err := c.outer.Near(ctx, weights)
		if err != nil {
			return face, err
		}
		if ok, err := c.holds(ctx, face.Vertices); ok || err != nil {
			return face, err
		}
		if face, ok, err := c.trueFaceBeside(ctx, face); ok || err != nil {
			return face, err
		}
		if err := c.tighten(ctx, top-slices.Min(exponents)); err != nil {
			return face, err
		}
	}
}

// across returns the face beyond a side, if there is one.
func (c *cone) across(ctx context.Context, f wrap.Face, side int) (wrap.Face, bool, error) {
	c.lock.Lock()
	defer c.lock.Unlock()
	ends := wrap.Side(f.Vertices, side)
	if c.onEndlessFace(ends) {
		return wrap.Face{}, false, nil
	}
	for {
		face, ok, err := c.outer.Across(ctx, f, side)
		if !ok || err != nil || c.isRational() {
			return face, ok, err
		}
		if ok, err := c.holds(ctx, face.Vertices); ok || err != nil {
			return face, ok, err
		}
		if len(ends) == 2 && c.findEndlessFace(ctx, ends) {
			return wrap.Face{}, false, nil
		}
		if err := c.tighten(ctx, bitLen(f.Vertices...)); err != nil {
			return wrap.Face{}, false, err
		}
	}
}

// tighten takes the next outer cone, since a face of this one was not the cone's own. In space,
// where a search is costly, it gives up once the precision is far beyond the size of the known points, in bits.
func (c *cone) tighten(ctx context.Context, knownBits int) error {
	const bitsPerKnownBit = 8
	if c.bits > maxBits || len(c.walls) == 3 && int(c.bits) > spareBits+bitsPerKnownBit*knownBits {
		return errPrecision
	}
	return c.sharpen(ctx, c.bits+1)
}
