package geom

import (
	"context"
	"math/big"
	"slices"

	"farey/geom/internal/meester"
	"farey/geom/internal/real"
)

// An Outcome says whether an algorithm converges: whether the remainder tends to
// zero, or ends. The convergents then tend to the vector.
type Outcome int

// The outcomes. Only Undecided is not proved.
const (
	Undecided Outcome = iota
	Converges
	Diverges
)

// A Verdict is an outcome with its reason.
type Verdict struct {
	Outcome Outcome
	// Reason is a clause in plain words, with masts as A, B, C. It is empty if the question does
	// not arise. NumberedReason has them as 1, 2, 3, to stand beside data.
	Reason, NumberedReason string
	// Resting lists the masts that are never dropped, but stop moving, and Fixed has
	// their last vertices. The yards shrink to the simplex on those and [Input.Limit].
	// If the outcome is undecided, that holds unless an unproved ratio is rational.
	// Both are given only for Meester's algorithm.
	Resting []int
	Fixed   []Vector
}

// Shape names what the yards shrink to: "ray", "segment" or "simplex".
func (v Verdict) Shape() string { return shapeOn(len(v.Fixed)) }

func shapeOn(resting int) string { return []string{"ray", "segment", "simplex"}[min(resting, 2)] }

func newVerdict(outcome Outcome, reason clause) Verdict {
	return Verdict{Outcome: outcome, Reason: reason.lettered, NumberedReason: reason.numbered}
}

var (
	ending  = newVerdict(Converges, plainly("the fraction ends"))
	planar  = newVerdict(Converges, plainly("two masts run Euclid's algorithm, so the yards shrink to the ray"))
	cycling = newVerdict(Converges, clause{
		lettered: "no mast comes to rest, so the yards shrink to the ray",
		numbered: "every living mast keeps moving, so the yards shrink to the ray", // as JSON and CSV have it
	})
)

// Limit returns the direction to which the convergents tend when the verdict has resting
// masts, in the scale of [Input.Remainders]. For any other input it returns nil.
func (in *Input) Limit(ctx context.Context) ([]Quantity, error) {
	if in.limit == nil {
		return nil, nil
	}
	in.refining.Lock()
	defer in.refining.Unlock()
	return in.limit.quantities(ctx)
}

// Segment returns the ends of the segment to which the yards shrink, if exactly one mast
// rests: first that mast's last vertex, and then the limit, to within 2^−bits.
func (in *Input) Segment(bits uint) (ends [2]Vector, ok bool) {
	if len(in.Verdict.Fixed) != 1 {
		return ends, false
	}
	in.refining.Lock()
	defer in.refining.Unlock()
	return [2]Vector{in.Verdict.Fixed[0], in.limit.direction(bits)}, true
}

// Bounds on the search that Parse makes for a verdict and a period, in elements.
const (
	shortestSearch = 100
	longestSearch  = 2000
)

// judge gives an unfinished real vector its verdict, and its period if that is near.
func (in *Input) judge(ctx context.Context) error {
	f := in.Fraction
	reach := min(max(len(f.Elements), shortestSearch), longestSearch)
	l, err := in.lookAhead(ctx, reach, nil)
	if err != nil {
		return err
	}
	in.Period = l.period()
	in.Verdict = l.verdict()
	living := f.living(len(f.Elements)).Size()
	switch {
	case living == 2:
		in.Verdict = planar
	case in.Undecided != "" && in.Verdict.Outcome == Undecided:
		in.Verdict = newVerdict(Undecided, plainly("it hangs on a tie that cannot be decided"))
	case living < l.living: // a drop lies beyond the search
		in.Verdict = newVerdict(Undecided, plainly("nothing was proved after the last drop"))
	case in.Verdict.Resting != nil:
		in.limit = encloserOf(l.limit(in.source.Numbers))
	}
	if !in.Settled {
		in.setDivergence(l.Fraction, l.Divergence())
	}
	return nil
}

// An outlook is what has been proved beyond an input's elements, with the fraction up to there.
type outlook struct {
	*meester.Lookahead
	Fraction
	living int // masts
}

func (in *Input) lookAhead(ctx context.Context, reach int, progress func(share float64)) (outlook, error) {
	w := newWriter(in.Fraction.Dim)
	l, err := meester.LookAhead(ctx, *in.source, w, reach, progress)
	return outlook{l, w.Fraction, w.alive.Size()}, err
}

func (l outlook) period() *Period {
	if !l.Repeats {
		return nil
	}
	return shortestPeriod(l.Fraction, l.PeriodStart)
}

// limit returns a vector without what the resting masts keep for ever. The convergents tend to it.
func (l outlook) limit(v []real.Number) []real.Number {
	limit := slices.Clone(v)
	basis := l.Basis(len(l.Elements))
	for _, m := range l.Resting() {
		kept := l.Kept(m)
		for i, x := range basis[m-1] {
			limit[i] = limit[i].Sub(kept.Scaled(new(big.Rat).SetInt(x)))
		}
	}
	return limit
}

// verdict says what the search has shown.
func (l outlook) verdict() Verdict {
	resting := l.Resting()
	rational := l.Ratio != nil && l.Ratio.Nature == real.IsRational
	switch {
	case l.living == 1:
		return ending
	case l.living == 2:
		return planar
	case l.living == 3 && rational:
		return newVerdict(Converges, plainly("two coordinates have a rational ratio, so a mast will be dropped"))
	case resting == nil && l.Repeats:
		return cycling
	case !l.Dropless() && (l.Ratio == nil || rational || l.Stuck):
		return newVerdict(Undecided, plainly("nothing was proved in %d elements", len(l.Elements)))
	}
	beyond, err := l.KeepsSome()
	switch {
	case err != nil:
		return newVerdict(Undecided, plainly("the vector cannot be told from a point on the edge of the divergence set"))
	case !l.Dropless() && beyond:
		return restingVerdict(l.Fraction, resting, Undecided, about("it diverges if the remainders of masts %s "+
			"have an irrational ratio, but this program cannot prove that they do", l.Moving))
	case !l.Dropless(): // on the edge, a drop would also end in convergence
		return newVerdict(Converges, plainly("the vector lies on the edge of the divergence set"))
	case beyond:
		return restingVerdict(l.Fraction, resting, Diverges,
			stopMoving(resting).within("%s, and the convergents miss the vector"))
	}
	return restingVerdict(l.Fraction, resting, Converges,
		stopMoving(resting).within("the remainder tends to zero, though %s with the vector at one end"))
}

// restingVerdict returns a verdict with the masts that do not move after a fraction's last element.
func restingVerdict(f Fraction, resting []int, outcome Outcome, reason clause) Verdict {
	v := newVerdict(outcome, reason)
	v.Resting = resting
	basis := f.Basis(len(f.Elements))
	for _, m := range resting {
		v.Fixed = append(v.Fixed, basis[m-1])
	}
	return v
}

func stopMoving(resting []int) clause {
	if len(resting) == 1 {
		return about("mast %s stops moving, so the yards shrink to a segment", resting)
	}
	return about("masts %s stop moving, so the yards shrink to a simplex", resting)
}
