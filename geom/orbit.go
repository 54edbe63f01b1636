package geom

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"farey/geom/internal/real"
	"farey/geom/internal/rules"
)

// An Orbit tells whether an algorithm's rounds on a vector repeat. After a drop,
// each move counts as a round.
type Orbit struct {
	// The rounds repeat with a period of Length after the first Start, and both are the
	// least there are. This is proved. They are nil if no period was found.
	Start, Length *big.Int
	// Idle says that only two coordinates return in proportion, while the third stays
	// too large to matter. The yards then do not shrink to the vector.
	Idle bool
	// Searched is the number of rounds that were made.
	Searched *big.Int
	// Ends says that the vector is a multiple of an integer one, and so has no period.
	Ends bool
	// Undecided says that the search stopped at a tie that could not be decided.
	Undecided bool
	// Digits holds the digits of each round up to the first drop, and up to the end of
	// the first period, if the algorithm [Algorithm.HasDigits].
	Digits []Vector

	dropped bool // a mast has gone, and the others run Euclid's algorithm
}

// MaxOrbitRuns bounds the search of [Input.Orbit], whose cost grows as its square.
const MaxOrbitRuns = 10_000

const leastSearch = 1000

// Orbit follows the input's vector until its rounds are proved to repeat, or for the
// given number of runs of equal rounds: at least 1,000, and at most 10,000. It is
// for algorithms other than Meester's; [Input.FindPeriod] serves them all.
//
// The proof is that the remainder, in the order of the roles, returns to a multiple of
// itself; or that two coordinates do, and the third stays too large to matter.
func (in *Input) Orbit(ctx context.Context, runs int) (*Orbit, error) {
	if in.Fraction.Algorithm.IsMeester() {
		return nil, errors.New("the periods of Meester's algorithm are counted in elements, not in rounds")
	}
	orbit, _, err := in.follow(ctx, runs)
	return orbit, err
}

// follow is Orbit, but also returns the period, if there is one.
func (in *Input) follow(ctx context.Context, runs int) (*Orbit, *Period, error) {
	in.refining.Lock()
	defer in.refining.Unlock()
	a := in.Fraction.Algorithm
	w := a.newWriter(3)
	var orbit *rules.Orbit
	if in.source != nil {
		orbit = a.tables().Reals(ctx, *in.source, w)
	} else {
		orbit = a.tables().Integers(ctx, in.exact, w)
	}
	found, err := orbit.Search(min(max(runs, leastSearch), MaxOrbitRuns))
	switch {
	case ctx.Err() != nil:
		return nil, nil, ctx.Err()
	case err != nil:
		return nil, nil, fmt.Errorf("in the search for a period: %w", err)
	}
	result := &Orbit{Searched: found.Searched, Undecided: found.Undecided, Ends: in.exact != nil || w.alive.Size() == 1}
	result.dropped = w.alive.Size() < 3
	if a.HasDigits() {
		result.Digits = converted[Vector](found.Digits)
	}
	if found.Period == nil {
		return result, nil, nil
	}
	period := periodOfRounds(w.Fraction, *found.Period)
	result.Start, result.Length = period.Steps()
	result.Idle = found.Period.Idle
	return result, period, nil
}

// A roundCycle is the period of an algorithm that is given by a rule.
type roundCycle struct {
	rules.Period
	moves Fraction // of one period
}

// periodOfRounds cuts a period out of a fraction.
func periodOfRounds(f Fraction, found rules.Period) *Period {
	cycle := &roundCycle{found, f.Truncate(found.End.Moves).rest(found.Start.Moves)}
	p := &Period{Head: f.Truncate(found.Start.Moves), rounds: cycle}
	for _, e := range cycle.moves.Elements {
		p.Counts = append(p.Counts, e.Count)
	}
	return p
}

// resting lists the living masts that move in no period. Each period hands the roles on to other masts.
func (c *roundCycle) resting() []int {
	resting := c.moves.living(0)
	for _, e := range c.moves.Elements {
		for mast := e.Mast; resting[mast-1]; mast = c.End.Masts[slices.Index(c.Start.Masts[:], mast)] {
			resting[mast-1] = false
		}
	}
	return resting.Others(0)
}

func (c *roundCycle) verdict() Verdict {
	switch resting := c.resting(); {
	case c.Idle:
		return newVerdict(Diverges, plainly("one coordinate does not tend to zero"))
	case len(c.moves.Absent) > 0:
		return planar
	case resting != nil:
		return newVerdict(Converges, about("the remainder tends to zero, though mast %s stops moving", resting))
	}
	return cycling
}

// findRounds is [Input.FindPeriod] for an algorithm that is given by a rule.
func (in *Input) findRounds(ctx context.Context, reach int) (PeriodSearch, error) {
	s := PeriodSearch{Verdict: in.Verdict, Reach: min(max(reach, leastSearch), MaxOrbitRuns)}
	orbit, period, err := in.follow(ctx, reach)
	if err != nil {
		return s, err
	}
	s.Period = period
	s.Digits = orbit.Digits
	switch f := in.Fraction; {
	case period != nil:
		s.Verdict = period.rounds.verdict()
	case orbit.Ends && !f.Complete:
		s.Verdict = ending
	case f.living(len(f.Elements)).Size() == 2:
		s.Verdict = planar
	}
	switch {
	case orbit.Idle:
		return s.proved(true, plainly("two coordinates come back in exact proportion, "+
			"and the third stays too large to matter")), nil
	case period != nil:
		return s.proved(true, plainly("the remainder comes back in exact proportion")), nil
	case orbit.Ends:
		return s.proved(false, plainly("the fraction ends")), nil
	case (orbit.dropped || in.Fraction.Algorithm.definition().converges) && in.hasTranscendentalRatio(ctx):
		// A period of shrinking yards would make the vector an eigenvector of an integer matrix.
		return s.proved(false, plainly("the ratio of two coordinates is transcendental")), nil
	case orbit.Undecided:
		return s.because(plainly("a tie could not be decided after %v steps", orbit.Searched)), nil
	}
	s.Further = s.Reach < MaxOrbitRuns
	return s.because(plainly("nothing repeats within %v steps", orbit.Searched)), nil
}

// hasTranscendentalRatio reports whether that is proved of some two coordinates.
func (in *Input) hasTranscendentalRatio(ctx context.Context) bool {
	if in.source == nil {
		return false
	}
	in.refining.Lock()
	defer in.refining.Unlock()
	positive := slices.DeleteFunc(slices.Clone(in.source.Numbers), func(x real.Number) bool {
		q, rational := x.Rat()
		return rational && q.Sign() == 0
	})
	for i, x := range positive {
		for _, y := range positive[:i] {
			if in.source.Field.Ratio(ctx, x, y).Nature == real.IsTranscendental {
				return true
			}
		}
	}
	return false
}
