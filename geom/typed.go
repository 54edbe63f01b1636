package geom

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strconv"

	"farey/geom/advice"
	"farey/geom/internal/mastset"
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
	reals    map[*big.Int]realElement // by the counts that stand for them
}

func parseFraction(ctx context.Context, text string, o Options) (*Input, error) {
	if err := o.Algorithm.MeesterOnly("a typed fraction"); err != nil {
		return nil, err
	}
	tokens, err := spelling.Tokens(text, o.Dim)
	if err != nil {
		return nil, err
	}
	r := reading{writer: newWriter(o.Dim), growth: newGrowth(o.Dim), reals: map[*big.Int]realElement{}}
	in, err := r.readAll(ctx, tokens, o)
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case err != nil:
		return nil, fmt.Errorf("in %q: %w", brief(text), err)
	}
	if r.barred {
		in.keepFareyForm()
	}
	return in, nil
}

// keepFareyForm notes that the input names the mast of a last tie as the Farey form does.
// If that is the form which is printed for its pennant, the fraction is the pennant's own.
func (in *Input) keepFareyForm() {
	in.barred = true
	if in.Own != nil && in.Own.FareyForm() == in.FareyForm() {
		in.Own = nil
	}
}

func (r *reading) readAll(ctx context.Context, tokens []spelling.Token, o Options) (*Input, error) {
	for i, token := range tokens {
		if err := r.read(ctx, token, i == len(tokens)-1); err != nil {
			return nil, err
		}
	}
	last, _ := r.Locate(r.Steps())
	switch {
	case r.periodic && len(r.reals) > 0:
		return nil, errors.New("a periodic fraction takes only whole elements; write the others out")
	case r.periodic:
		return r.unroll(ctx, o.Elements)
	case r.open && len(r.reals) > 0:
		return r.continuation(r.Fraction)
	case r.open:
		unknown := newVerdict(Undecided, plainly("the elements after the dots are not known"))
		return &Input{Fraction: r.Fraction, GCD: big.NewInt(1), Verdict: unknown, exact: r.Pennant()}, nil
	case last > 0 && !r.alive[r.Elements[last-1].Mast-1]:
		return nil, fmt.Errorf("the last step is on mast %s, which is then dropped; "+
			"remove the drop, or add a step after it", MastLetter(r.Elements[last-1].Mast))
	case len(r.reals) > 0:
		return r.continuation(r.finish())
	}
	return finishTyped(ctx, r.finish(), o)
}

func (r *reading) continuation(f Fraction) (*Input, error) {
	continued, err := newRealFraction(f, r.reals)
	if err != nil {
		return nil, err
	}
	return &Input{Fraction: f, Real: continued, GCD: big.NewInt(1), exact: continued.Pennant()}, nil
}

// finishTyped compares a complete fraction with its pennant's own.
func finishTyped(ctx context.Context, f Fraction, o Options) (*Input, error) {
	pennant := f.Pennant()
	if slices.ContainsFunc(pennant, real.TooLong) {
		return nil, real.ErrLongVertices
	}
	in, err := expandIntegers(ctx, pennant, o)
	if err != nil {
		return nil, err
	}
	if own := in.Fraction; !own.Equal(f) {
		in.Fraction = f.withLandmarks()
		in.Own = &own
		in.canonical = &own
		in.Tied = slices.ContainsFunc(own.Extended(), f.Equal)
	}
	return in, nil
}

func (r *reading) read(ctx context.Context, token spelling.Token, last bool) error {
	if (r.open || r.periodic && token.Kind != spelling.Count) && (token.Kind != spelling.Bar || !last) {
		return errors.New("only elements may stand in a period, and nothing after dots; " +
			"write every element out, or a period as in [0;2:(1:2:3)]")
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
		count, err := r.readCount(ctx, token.Text)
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

var decimalNumeral = regexp.MustCompile(`^\d*\.\d+$`)

// readCount reads an element. One that is not whole is rounded up, and remembered.
func (r *reading) readCount(ctx context.Context, text string) (*big.Int, error) {
	if n, err := strconv.ParseUint(text, 10, 63); err == nil {
		return big.NewInt(int64(n)), nil
	}
	field := new(real.Field)
	x, sign, err := readNumber(ctx, field, text)
	if err != nil || sign == 0 {
		return new(big.Int), err
	}
	q := quantityOf(ctx, field, x)
	if q.Exact && q.Value.IsInt() {
		return q.Value.Num(), nil
	}
	count := new(big.Int).Add(q.Value.Num(), q.Value.Denom())
	count.Quo(count.Sub(count, one), q.Value.Denom())
	if q.Exact && !decimalNumeral.MatchString(text) {
		text = q.String()
	}
	r.reals[count] = realElement{q, text}
	return count, ctx.Err()
}

func (r *reading) element(count *big.Int) error {
	if r.alive.Size() < 2 {
		return advice.Errorf("an element follows when only one mast is left of %d", r.Dim).
			Try(advice.Choose("dim", "give more masts"))
	}
	outOfTurn := r.flat != 0 && r.turn() != r.flat // the two notations begin on different masts
	r.flat = 0
	if outOfTurn && count.Sign() == 0 {
		return nil
	}
	if outOfTurn {
		r.put(new(big.Int))
	}
	r.put(count)
	if !r.growth.add(*r.last(), r.alive) {
		return real.ErrLongVertices
	}
	return nil
}

func (r *reading) readDrop(token spelling.Token) error {
	for _, m := range token.Masts {
		switch {
		case r.barred:
			return errors.New("a bare | and a drop such as |_2 belong to different notations; use one")
		case m < 1 || m > r.Dim:
			return advice.Errorf("%s names mast %d, but the masts are 1 to %d", brief(token.Text), m, r.Dim).
				Try(advice.Choose("dim", "give another dimension"))
		case !r.alive[m-1]:
			return fmt.Errorf("mast %s is dropped twice, by |_%d", MastLetter(m), m)
		case r.alive.Size() == 1:
			return advice.Errorf("every mast is dropped, but one must stay").Try(advice.Choose("dim", "give more masts"))
		}
		r.Drop(m)
	}
	return nil
}

// readBar begins the b's of the Farey form. The number of a's names the dropped mast.
func (r *reading) readBar() error {
	if r.Dim != 3 || r.alive.Size() != 3 {
		return errors.New("a bare | stands once, in three dimensions; otherwise name the dropped mast, as in |_2")
	}
	dropped := (len(r.Elements)+2)%3 + 1
	for len(r.Elements) > 0 && r.last().Count.Sign() == 0 {
		r.Elements = r.Elements[:len(r.Elements)-1]
	}
	r.Drop(dropped)
	r.flat = dropped%3 + 1
	r.barred = true
	return nil
}

// A growth follows each mast's height in floats, so that a fraction that is too long is
// refused before any of it is multiplied out.
type growth struct {
	heights []float64 // over 2^bits
	bits    int
}

func newGrowth(dim int) growth { return growth{heights: slices.Repeat([]float64{1}, dim)} }

// add applies an element, and reports whether the vertices may be within the limit.
func (g *growth) add(e Element, alive mastset.Set) bool {
	if e.Count.Sign() == 0 {
		return true
	}
	stride := 0.0
	for i, height := range g.heights {
		if alive[i] && i != e.Mast-1 {
			stride += height
		}
	}
	spare := max(e.Count.BitLen()-64, 0)
	count, _ := new(big.Int).Rsh(e.Count, uint(spare)).Float64()
	gain, exponent := math.Frexp(count * stride)
	exponent += spare
	shift := max(exponent, 0)
	scale := math.Ldexp(1, -shift)
	for i := range g.heights {
		g.heights[i] *= scale
	}
	g.heights[e.Mast-1] += math.Ldexp(gain, exponent-shift)
	g.bits += shift
	return float64(g.bits) < (real.MaxDigits+2)*math.Log2(10)
}
