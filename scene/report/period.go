package report

import (
	"cmp"
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"farey/geom"
)

// leastSearch is how far a period is sought, in elements, unless the scene asks for more.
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

// A search says what was done to find a period, and what it proved.
type search struct {
	Repeats *bool      `json:"repeats"`
	Reason  string     `json:"reason"`
	Reach   int        `json:"reach"`
	Digits  [][]string `json:"digits,omitempty"` // so far, if no period was found
}

type period struct {
	found     *repetition
	search    search
	verdict   geom.Verdict
	reason    string // as the text has it
	dimension string // how to read the fraction back, if it needs a dimension
}

func periodOf(s *source) (section, error) {
	result, err := s.input.FindPeriod(s.ctx, max(s.scene.Elements, leastSearch), s.progress)
	if err != nil {
		return nil, err
	}
	p := &period{
		search:  search{Repeats: result.Repeats, Reason: result.NumberedReason, Reach: result.Reach},
		verdict: result.Verdict,
		reason:  result.Reason,
	}
	if result.Further {
		p.reason += "; " + s.wording.Name("elements", "", "a higher limit on elements") + " searches further"
	}
	if result.Period == nil {
		p.search.Digits = allDecimals(result.Digits)
		return p, nil
	}
	start, length := result.Period.Steps()
	p.found = &repetition{Start: start.String(), Length: length.String(), Digits: allDecimals(result.Digits)}
	if s.Algorithm.HasTypedForm() {
		p.found.Fraction = result.Period.String()
		p.found.Dim = s.Dim
	}
	if dim := strconv.Itoa(s.Dim); s.Dim != 3 {
		p.dimension = " with " + s.wording.Name("dim", dim, dim+" masts")
	}
	p.found.algebra, err = algebraOf(s, result)
	if err != nil {
		p.search.Reason += "; " + err.Error()
		p.reason += "; " + err.Error()
	}
	return p, s.ctx.Err()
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
		line(w, "period", p.answer()+": "+p.reason)
		writeDigits(w, p.search.Digits, -1)
		return
	}
	line(w, "period", p.answer()+p.dimension)
	line(w, "proof", p.reason)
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
			tuples = append(tuples, "... (the JSON has all)")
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
