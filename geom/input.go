package geom

import (
	"cmp"
	"math/big"
	"sync"

	"farey/geom/internal/real"
)

// An Input is a direction, as read from text. Its methods are safe for concurrent use.
type Input struct {
	// Fraction is the direction's fraction, or a typed fraction as it was typed.
	// Every element is certain.
	Fraction Fraction
	// Real is not nil for a typed fraction with elements that are not whole. Fraction
	// then has them rounded up, and serves only to number masts, elements and steps.
	Real *RealFraction
	// Own is the pennant's own fraction, if a typed one differs from it. A Farey form
	// that [Fraction.FareyForm] gives for the pennant does not count as different.
	Own *Fraction
	// Tied says that a typed fraction differs from the algorithm's only in which mast
	// takes the last step. That step is a tie.
	Tied bool
	// FromMatrix says that a matrix was typed. It is the fraction's last basis.
	FromMatrix bool
	// GCD is the gcd of a rational vector once its denominators are cleared, and
	// 1 for any other input.
	GCD *big.Int
	// Factor times the primitive integer vector is the typed vector: 2/3 for (2/3,4/3,2).
	// It is 1 for a complete typed fraction, and nil if no such vector is known.
	Factor *Quantity
	// Divergence is the divergence step, or nil. If it is nil, Settled tells
	// whether there is none or whether the elements so far leave that open.
	Divergence *big.Int
	Settled    bool
	// Verdict says whether the algorithm converges. For another than Meester's it is decided
	// only if the fraction ends. [Input.FindPeriod] may prove more.
	Verdict Verdict
	// Period is the typed period, or one of Meester's algorithm that a short search has proved, or nil.
	// [Input.FindPeriod] searches further.
	Period *Period
	// Undecided, if not empty, says at which tie the fraction had to stop.
	Undecided string
	// Unfinished, if not empty, says why a finite fraction stops before its end.
	Unfinished string
	// Endless says that asking for more elements would give more.
	Endless bool

	exact       Vector
	approximate func(bits uint) Vector
	coordinates encloser     // in the typed scale; nil for a finite typed fraction
	limit       encloser     // where the convergents tend, if the yards keep a vertex
	source      *real.Vector // the typed coordinates, if one is irrational
	canonical   *Fraction    // the algorithm's fraction, if a typed one differs
	barred      bool         // it was typed in the Farey form
	refining    sync.Mutex   // real numbers keep what they have worked out
}

// Direction returns an integer vector whose direction is the input's to within
// 2^−bits. For a finite fraction it is the pennant.
func (in *Input) Direction(bits uint) Vector {
	if in.approximate != nil {
		in.refining.Lock()
		defer in.refining.Unlock()
		return in.approximate(bits)
	}
	return in.exact
}

// Canonical returns the fraction that the algorithm gives for the input's direction.
// It differs from the input's own only if that was typed.
func (in *Input) Canonical() Fraction { return *cmp.Or(in.canonical, &in.Fraction) }
