package report

import (
	"cmp"
	"fmt"
	"math/big"
	"strings"

	"farey/geom"
	"farey/scene/view"
)

// leastSearch is how far a period is sought, in elements, unless --elements asks for more.
const leastSearch = 1000

// A repetition is a period that was found. Start and Length count the algorithm's own steps.
type repetition struct {
	Fraction string     `json:"fraction,omitempty"`
	Dim      int        `json:"dim,omitempty"`
	Start    string     `json:"start"`
	Length   string     `json:"length"`
	Digits   [][]string `json:"digits,omitempty"`
	*algebra
}

type algebra struct {
	Matrix      [][]string `json:"matrix"`
	Shift       int        `json:"shift"`
	Polynomial  string     `json:"polynomial"`
	Root        int        `json:"root"`
	Eigenvalue  string     `json:"eigenvalue"`
	Vector      []string   `json:"vector"`
	Coordinates []string   `json:"coordinates"`
	Input       string     `json:"input,omitempty"`
}

// A search says what was done to find a period, and what it proved.
type search struct {
	Repeats *bool      `json:"repeats"`
	Reason  string     `json:"reason"`
	Reach   int        `json:"reach"`
	Digits  [][]string `json:"digits,omitempty"` // so far, if no period was found
}

type period struct {
	found   *repetition
	search  search
	verdict geom.Verdict
	atLimit bool // the search can go no further
}

func periodOf(s *source) (section, error) {
	reach := max(s.scene.Elements, leastSearch)
	if !s.Algorithm.IsMeester() {
		return orbitOf(s, min(reach, geom.MaxOrbitRuns))
	}
	result, err := s.input.FindPeriod(s.ctx, reach, s.progress)
	if err != nil {
		return nil, err
	}
	p := &period{search: search{Repeats: result.Repeats, Reason: result.Reason, Reach: reach}, verdict: result.Verdict}
	if result.Period == nil {
		return p, nil
	}
	start, length := result.Period.Steps()
	p.found = &repetition{Fraction: result.Period.String(), Dim: s.Dim, Start: start.String(), Length: length.String()}
	p.found.algebra, err = algebraOf(s, result.Period)
	if err != nil {
		p.search.Reason += "; " + err.Error()
	}
	return p, s.ctx.Err()
}

func algebraOf(s *source, p *geom.Period) (*algebra, error) {
	e, err := p.Eigen(s.ctx)
	if err != nil {
		return nil, err
	}
	coordinates, err := s.input.Limit(s.ctx)
	if coordinates == nil && err == nil {
		var remainders [][]geom.Quantity
		remainders, err = s.input.Remainders(s.ctx, new(big.Int), 0)
		if err == nil {
			coordinates = remainders[0]
		}
	}
	a := &algebra{
		Matrix:      allDecimals(e.Matrix),
		Shift:       e.Shift,
		Polynomial:  e.Polynomial.String(),
		Root:        e.Root,
		Eigenvalue:  e.Value.String(),
		Vector:      texts(e.Vector),
		Coordinates: texts(coordinates),
	}
	a.Input, _ = view.EigenText(e)
	return a, err
}

// orbitOf is periodOf for the other algorithms.
func orbitOf(s *source, reach int) (section, error) {
	orbit, err := s.input.Orbit(s.ctx, reach)
	if err != nil {
		return nil, err
	}
	p := &period{search: search{Reach: reach}, atLimit: reach == geom.MaxOrbitRuns}
	switch {
	case orbit.Start != nil:
		p.found = &repetition{Start: orbit.Start.String(), Length: orbit.Length.String()}
		p.found.Digits = allDecimals(orbit.Digits)
		p.search.Repeats = new(true)
		p.search.Reason = "the remainder comes back in exact proportion"
		if orbit.Idle {
			p.search.Reason = "two coordinates come back in exact proportion, and the third stays too large to matter"
			p.verdict = geom.Verdict{Outcome: geom.Diverges, Reason: "one coordinate does not tend to zero"}
		}
		return p, nil
	case orbit.Ends:
		p.search.Repeats = new(false)
		p.search.Reason = "the fraction ends"
	case orbit.Undecided:
		p.search.Reason = fmt.Sprintf("a tie could not be decided after %v steps", orbit.Searched)
	default:
		p.search.Reason = fmt.Sprintf("nothing repeats within %v steps", orbit.Searched)
	}
	p.search.Digits = allDecimals(orbit.Digits)
	return p, nil
}

func (p *period) appendKeys(text []byte) []byte {
	return appendMember(appendMember(text, "period", p.found), "period_search", p.search)
}

// answer says in a few words whether there is a period.
func (p *period) answer() string {
	switch {
	case p.found != nil:
		return cmp.Or(p.found.Fraction, fmt.Sprintf("start %s, length %s", p.found.Start, p.found.Length))
	case p.search.Repeats != nil && !*p.search.Repeats:
		return "none"
	}
	return "none found"
}

func (p *period) text(w *strings.Builder) {
	r := p.found
	if r == nil {
		reason := p.search.Reason
		if strings.Contains(reason, "repeat") && !p.atLimit {
			reason += "; --elements searches further"
		}
		line(w, "period", p.answer()+": "+reason)
		writeDigits(w, p.search.Digits, -1)
		return
	}
	answer := p.answer()
	if r.Dim != 0 && r.Dim != 3 {
		answer += fmt.Sprintf(" with --dim %d", r.Dim)
	}
	line(w, "period", answer)
	line(w, "proof", p.search.Reason)
	if r.Fraction != "" {
		line(w, "in steps", fmt.Sprintf("start %s, length %s", r.Start, r.Length))
	}
	if start, ok := new(big.Int).SetString(r.Start, 10); ok && start.IsInt64() {
		writeDigits(w, r.Digits, int(start.Int64()))
	}
	if r.algebra != nil {
		r.algebra.text(w)
	}
}

// writeDigits writes those of Jacobi–Perron's algorithm, with the ones from start on in brackets.
func writeDigits(w *strings.Builder, digits [][]string, start int) {
	if len(digits) == 0 {
		return
	}
	const mostWithoutPeriod = 60
	var tuples []string
	for i, round := range digits {
		if start < 0 && i == mostWithoutPeriod {
			tuples = append(tuples, "... (--json has all)")
			break
		}
		tuples = append(tuples, tuple(round))
	}
	if start >= 0 && start < len(tuples) {
		tuples[start] = "[" + tuples[start]
		tuples[len(tuples)-1] += "]"
	}
	line(w, "digits", strings.Join(tuples, " "))
}

func (a *algebra) text(w *strings.Builder) {
	line(w, "polynomial", a.Polynomial+", with the greatest root x = "+a.Eigenvalue)
	line(w, "vector", tuple(a.Vector)+", in proportion to "+tuple(a.Coordinates))
	if a.Input != "" {
		line(w, "as input", a.Input)
	}
	if a.Shift == 0 {
		w.WriteString("the period's matrix\n")
	} else {
		fmt.Fprintf(w, "the period's matrix, with its columns turned back by %d to the mast that goes on\n", a.Shift)
	}
	columns(w, a.Matrix)
}
