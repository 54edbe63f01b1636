package geom

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"

	"farey/geom/internal/real"
	"farey/geom/internal/spelling"
)

// A reading is a typed fraction on its way to being an Input.
type reading struct {
	*writer
	period   []*big.Int
	periodic bool
	open     bool // it ended in dots
	flat     int  // after the bar of the Farey form, the mast of the first b, until that is written
	barred   bool
	growth   growth
}

func parseFraction(ctx context.Context, text string, o Options) (*Input, error) {
	tokens, err := spelling.Tokens(text, o.Dim)
	if err != nil {
		return nil, err
	}
	r := reading{writer: newWriter(o.Dim), growth: make(growth, o.Dim)}
	for i, token := range tokens {
		if err := r.read(ctx, token, i == len(tokens)-1); err != nil {
			if ctx.Err() != nil {
				return nil, ctx.Err()
			}
			return nil, fmt.Errorf("in %q: %w", brief(text), err)
		}
	}
	if r.periodic {
		in, err := r.unroll(ctx, o.Elements)
		if err != nil && ctx.Err() == nil {
			err = fmt.Errorf("in %q: %w", brief(text), err)
		}
		return in, err
	}
	if r.open {
		return &Input{Fraction: r.Fraction, GCD: big.NewInt(1), exact: r.Pennant()}, nil
	}
	if k, _ := r.Locate(r.Steps()); k > 0 && !r.alive[r.Elements[k-1].Mast-1] {
		return nil, fmt.Errorf("in %q: the last step is on mast %d, which is then dropped; remove the drop, or add a step after it", brief(text), r.Elements[k-1].Mast)
	}
	in := &Input{Fraction: r.finish(), GCD: big.NewInt(1), Settled: true}
	in.exact = in.Fraction.Pennant()
	if slices.ContainsFunc(in.exact, real.TooLong) {
		return nil, fmt.Errorf("in %q: %w", brief(text), errLongPennant)
	}
	own, err := subtract(ctx, in.exact, o.Progress)
	if err != nil {
		return nil, err
	}
	if in.Divergence = own.divergence; !own.Equal(in.Fraction) {
		in.Own = &own.Fraction
	}
	return in, nil
}

var errLongPennant = fmt.Errorf("its vertices would have more than %d digits; use fewer or smaller elements", real.MaxDigits)

func (r *reading) read(ctx context.Context, token spelling.Token, last bool) error {
	if (r.open || r.periodic && token.Kind != spelling.Count) && (token.Kind != spelling.Bar || !last) {
		return errors.New("only elements may stand in a period, and nothing after dots; write every element out, or a period as in [0;2:(1:2:3)]")
	}
	switch token.Kind {
	case spelling.More:
		r.open = true
	case spelling.PeriodStart:
		r.periodic = true
	case spelling.Drop:
		return r.readDrop(token)
	case spelling.Bar:
		if !last {
			return r.readBar()
		}
	case spelling.Count:
		count, err := readCount(ctx, token.Text)
		if err != nil {
			return err
		}
		if r.periodic {
			r.period = append(r.period, count)
			return nil
		}
		return r.element(count)
	}
	return nil
}

func readCount(ctx context.Context, text string) (*big.Int, error) {
	if n, err := strconv.ParseUint(text, 10, 63); err == nil {
		return big.NewInt(int64(n)), nil
	}
	x, _, err := readNumber(ctx, new(real.Field), text)
	if err != nil {
		return nil, err
	}
	q, rational := x.Rat()
	if !rational || !q.IsInt() {
		return nil, fmt.Errorf("%q is not a whole number, as an element must be; for a vector, use commas and round brackets", brief(text))
	}
	return q.Num(), nil
}

func (r *reading) element(count *big.Int) error {
	if r.alive.size() < 2 {
		return fmt.Errorf("an element follows when only one mast is left; if there are more than %d masts, give their number with --dim", r.Dim)
	}
	if r.flat != 0 && r.turn() != r.flat {
		if r.flat = 0; count.Sign() == 0 {
			return nil // the two notations begin on different masts
		}
		r.put(new(big.Int))
	}
	r.flat = 0
	r.put(count)
	if !r.growth.add(*r.last(), r.alive) {
		return errLongPennant
	}
	return nil
}

func (r *reading) readDrop(token spelling.Token) error {
	for _, m := range token.Masts {
		switch {
		case r.barred:
			return errors.New("a bare | and a drop such as |_2 belong to different notations; use one")
		case m < 1 || m > r.Dim:
			return fmt.Errorf("%s names mast %d, but the masts are 1 to %d; give another dimension with --dim", brief(token.Text), m, r.Dim)
		case !r.alive[m-1]:
			return fmt.Errorf("mast %d is dropped twice", m)
		case r.alive.size() == 1:
			return errors.New("every mast is dropped; one must stay, or give more with --dim")
		}
		r.drop(m)
	}
	return nil
}

// readBar begins the b's of the Farey form. The number of a's names the dropped mast.
func (r *reading) readBar() error {
	if r.Dim != 3 || r.alive.size() != 3 {
		return errors.New("a bare | stands once, in three dimensions; otherwise name the dropped mast, as in |_2")
	}
	dropped := (len(r.Elements)+2)%3 + 1
	for len(r.Elements) > 0 && r.last().Count.Sign() == 0 {
		r.Elements = r.Elements[:len(r.Elements)-1]
	}
	r.drop(dropped)
	r.flat, r.barred = dropped%3+1, true
	return nil
}

// A growth follows the binary logarithm of each mast's height, so that a fraction
// that is too long is refused before any of it is multiplied out.
type growth []float64

// add applies an element, and reports whether the vertices may be within the limit.
func (g growth) add(e Element, alive crew) bool {
	if e.Count.Sign() == 0 {
		return true
	}
	mantissa := new(big.Float)
	exponent := new(big.Float).SetInt(e.Count).MantExp(mantissa)
	m, _ := mantissa.Float64()
	size := &g[e.Mast-1]
	for i, other := range g {
		if alive[i] && i != e.Mast-1 {
			term := other + float64(exponent) + math.Log2(m)
			*size = max(*size, term) + math.Log2(1+math.Exp2(-math.Abs(*size-term)))
		}
	}
	return *size < (real.MaxDigits+2)*math.Log2(10)
}
