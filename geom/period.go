package geom

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"farey/geom/internal/real"
)

// A Period is a fraction whose elements repeat for ever. Both its parts are as short as can be.
// The next period may go on with other masts: in their turns in Meester's algorithm, and by
// their roles in the others, whose periods are whole rounds.
type Period struct {
	Head   Fraction   // the elements before the period, with every drop
	Counts []*big.Int // the elements that repeat

	rounds *roundCycle // nil in Meester's algorithm
}

// String formats p as it is typed, as in "[1;(2)]". For an algorithm without a typed form
// it gives the [Period.Steps], as in "start 2, length 1".
func (p *Period) String() string {
	if p.rounds != nil {
		start, length := p.Steps()
		return fmt.Sprintf("start %v, length %v", start, length)
	}
	counts := make([]string, len(p.Counts))
	for i, n := range p.Counts {
		counts[i] = n.String()
	}
	return strings.TrimSuffix(p.Head.String(), "...]") + "(" + strings.Join(counts, ":") + ")]"
}

// firstCycle returns the head, and as many periods as bring the same mast back to the start of one.
func (p *Period) firstCycle() Fraction {
	w := writerAfter(p.Head)
	for first := w.turn(); len(w.Elements) == len(p.Head.Elements) || w.turn() != first; {
		for _, count := range p.Counts {
			w.put(count)
		}
	}
	return w.Fraction
}

// Steps returns after how many steps the moves begin to repeat, and how many steps then
// repeat: a whole cycle of periods. For other algorithms than Meester's it counts rounds.
func (p *Period) Steps() (start, length *big.Int) {
	if c := p.rounds; c != nil {
		return c.Start.Rounds, new(big.Int).Sub(c.End.Rounds, c.Start.Rounds)
	}
	f := p.firstCycle()
	start = p.Head.Steps()
	length = new(big.Int).Sub(f.Steps(), start)
	// The last steps of the head may be the same as the last of the cycle.
	all := positive(f, len(f.Elements))
	early := len(positive(p.Head, len(f.Elements))) - 1
	for late := len(all) - 1; early >= 0; early, late = early-1, late-1 {
		if !all[early].sameMove(all[late]) {
			break
		}
		start.Sub(start, slices.MinFunc(Vector{all[early].Count, all[late].Count}, (*big.Int).Cmp))
		if all[early].Count.Cmp(all[late].Count) != 0 {
			break
		}
	}
	return start, length
}

// shortestPeriod returns the period of a fraction whose elements from start on repeat for ever.
func shortestPeriod(f Fraction, start int) *Period {
	same := func(a, b Element) bool { return a.Count.Cmp(b.Count) == 0 }
	cycle := f.Elements[start:]
	length := 1
	for len(cycle)%length != 0 || !slices.EqualFunc(cycle[length:], cycle[:len(cycle)-length], same) {
		length++
	}
	for start > 0 && len(f.Elements[start-1].Drops) == 0 && same(f.Elements[start-1], f.Elements[start-1+length]) {
		start--
	}
	p := &Period{Head: Fraction{Dim: f.Dim, Absent: f.Absent, Elements: f.Elements[:start:start]}}
	for _, e := range f.Elements[start : start+length] {
		p.Counts = append(p.Counts, e.Count)
	}
	return p
}

// merged returns the period in which no two elements in a row move the same mast, with only
// zeros between them. That is how the algorithm writes it: [(1:0:0:1)] becomes [(2)].
func (p *Period) merged() *Period {
	cycle := positive(p.firstCycle().rest(p.Head.Steps()), math.MaxInt)
	kept := len(p.Head.Elements) // up to the last drop
	for kept > 0 && len(p.Head.Elements[kept-1].Drops) == 0 {
		kept--
	}
	w := writerAfter(Fraction{Dim: p.Head.Dim, Absent: p.Head.Absent, Elements: p.Head.Elements[:kept]})
	write := func(elements []Element) (length int) {
		for _, e := range elements {
			if e.Count.Sign() > 0 {
				w.moveInTurn(e.Mast, e.Count)
			}
		}
		return len(w.Elements)
	}
	write(p.Head.Elements[kept:])
	start := write(cycle)
	end := write(cycle)
	write(cycle[:1]) // it may lengthen the last element
	w.Elements = w.Elements[:end]
	return shortestPeriod(w.Fraction, start)
}

// A PeriodSearch is the result of [Input.FindPeriod].
type PeriodSearch struct {
	Period *Period // nil if none was found
	// Repeats says whether there is a period, and is nil if that is open. By Lagrange's
	// theorem it can be true although none was found.
	Repeats *bool
	// Reason and NumberedReason are a clause in plain words, as in a [Verdict].
	Reason, NumberedReason string
	Verdict                Verdict // the input's, or a better one that the search has proved
	Reach                  int     // of the search that was made
	Further                bool    // a greater reach might find a period
	// Digits holds those of each round up to the first drop, and up to the end of
	// the first period, if the algorithm [Algorithm.HasDigits].
	Digits []Vector
}

// FindPeriod looks for a period, and proves it by exact arithmetic.
// It finds any that starts within reach elements, from 1 to 100,000, and brings the same
// mast back to its start within as many more. Progress may be nil.
//
// For other algorithms than Meester's, the reach and the proof are those of [Input.Orbit].
func (in *Input) FindPeriod(ctx context.Context, reach int, progress func(share float64)) (PeriodSearch, error) {
	s := PeriodSearch{Period: in.Period, Verdict: in.Verdict, Reach: reach}
	switch {
	case reach < 1 || reach > maxAsked:
		return s, fmt.Errorf("a search of %d elements was asked for; choose from 1 to %d", reach, maxAsked)
	case !in.Fraction.Algorithm.IsMeester():
		return in.findRounds(ctx, reach)
	case in.Real != nil:
		return s, errors.New("a fraction with real elements has no period")
	case in.Fraction.Complete:
		return s.proved(false, plainly("the fraction ends")), nil
	case in.source == nil && in.Period != nil:
		s.Period = in.Period.merged()
		return s.proved(true, plainly("it was typed")), nil
	case in.source == nil:
		return s.because(plainly("the elements after the dots are not known")), nil
	}
	in.refining.Lock()
	defer in.refining.Unlock()
	l, err := in.lookAhead(ctx, reach, progress)
	if err != nil {
		return s, err
	}
	s.Period = l.period()
	if v := l.verdict(); s.Verdict.Outcome == Undecided && v.Outcome != Undecided && v.Resting == nil {
		s.Verdict = v
	}
	return s.explained(l), nil
}

func (s PeriodSearch) because(reason clause) PeriodSearch {
	s.Reason = reason.lettered
	s.NumberedReason = reason.numbered
	return s
}

func (s PeriodSearch) proved(repeats bool, reason clause) PeriodSearch {
	s.Repeats = &repeats
	return s.because(reason)
}

func (s PeriodSearch) explained(l outlook) PeriodSearch {
	euclid := func(nature string) clause {
		return about("masts %s run Euclid's algorithm on a ratio that is "+nature, l.Moving)
	}
	switch {
	case l.Repeats:
		return s.proved(true, plainly("the remainders of the moving masts come back in exact proportion"))
	case l.living == 1:
		return s.proved(false, plainly("the fraction ends"))
	case l.Aperiodic && l.Ratio.Nature == real.IsTranscendental:
		return s.proved(false, euclid("transcendental"))
	case l.Aperiodic:
		return s.proved(false, euclid("algebraic but not quadratic"))
	case l.Quadratic:
		s.Further = s.Reach < maxAsked
		return s.proved(true, euclid(fmt.Sprintf("quadratic, but do not repeat within %d elements", s.Reach)))
	case l.Stuck:
		return s.because(plainly("the search could not go past element %d", len(l.Elements)))
	case l.Finished():
		return s.because(euclid("not known to be algebraic"))
	}
	s.Further = s.Reach < maxAsked
	return s.because(plainly("nothing repeats within %d elements", s.Reach))
}
