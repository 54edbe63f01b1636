package report

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene/internal/shared/facts"
	"farey/scene/shape"
	"farey/scene/view"
)

var unmarked = strings.NewReplacer("$", "", "{", "", "}", "", `\lambda`, "lambda", `\Lambda`, "matrix", `\ldots`, "...")

// inFull returns a fact's value as plain text.
func inFull(f shape.Fact) string {
	if f.Whole != "" || !strings.Contains(f.Value, "$") {
		return cmp.Or(f.Whole, f.Value)
	}
	return unmarked.Replace(f.Value)
}

// text returns the report in words. Among several algorithms, Meester's is named too.
func (r result) text(compared bool, wording advice.Wording) string {
	var w strings.Builder
	if algorithm := r.Fraction.Algorithm; compared && algorithm == (geom.Algorithm{}) {
		line(&w, "algorithm", algorithm.Title())
	}
	for _, f := range view.Describe(r.Input, r.verdict) {
		value := inFull(f)
		if f.Name == facts.Elements && r.Endless {
			value += "; " + wording.Name("elements", "", "a higher limit") + " gives more"
		}
		line(&w, f.Name, value)
	}
	for _, s := range r.sections {
		w.WriteString("\n")
		s.text(&w)
	}
	return w.String()
}

// converges returns the verdict as JSON has it.
func (r result) converges() string {
	switch r.verdict.Outcome {
	case geom.Converges:
		return "true"
	case geom.Diverges:
		return "false"
	}
	return "null"
}

// gcd returns the vector's factor if that is rational and the fraction is complete.
func (r result) gcd() string {
	if !r.Fraction.Complete || r.Factor == nil || !r.Factor.Exact {
		return ""
	}
	return r.Factor.String()
}

// lastVertex returns the pennant, or the last convergent.
func (r result) lastVertex() []string {
	switch {
	case r.Real != nil:
		return texts(r.Real.Point(r.Real.Pennant()))
	case r.Fraction.Complete:
		return decimals(r.Direction(0))
	}
	return decimals(r.Fraction.Pennant())
}

// appendJSON adds the report to an open JSON object, and closes that. It is written by
// hand: package json would take longer over a vector than the algorithm does.
func (r result) appendJSON(text []byte) []byte {
	f := r.Fraction
	text = slices.Grow(text, (50+3*f.Dim)*len(f.Elements))
	text = appendString(text, "algorithm", f.Algorithm.Name())
	text = r.appendVector(text)
	text = strconv.AppendBool(appendKey(text, "complete"), f.Complete)
	if r.Real != nil {
		text = append(text, `,"real":true,"simplices":null`...)
	} else {
		text = appendInteger(appendKey(text, "simplices"), f.Steps())
	}
	text = r.appendVerdict(text)
	text = r.appendForms(text)
	if r.Undecided != "" {
		text = appendString(text, "undecided", r.Undecided)
	}
	if r.Unfinished != "" {
		text = appendString(text, "unfinished", r.Unfinished)
	}
	if len(f.Absent) > 0 {
		text = appendMasts(appendKey(text, "absent"), f.Absent)
	}
	text = r.appendElements(appendKey(text, "elements"))
	for _, s := range r.sections {
		if several, ok := s.section.(keyed); ok {
			text = several.appendKeys(text)
		} else {
			text = appendMember(text, s.name, s.section)
		}
	}
	return append(text, '}')
}

func (r result) appendVector(text []byte) []byte {
	switch {
	case !r.Fraction.Complete:
		text = appendMember(appendString(text, "pennant", ""), "convergent", r.lastVertex())
	case r.Real != nil:
		text = appendMember(text, "pennant", r.lastVertex())
	default:
		separator := byte('[')
		text = appendKey(text, "pennant")
		for _, x := range r.Direction(0) {
			text = appendInteger(append(text, separator), x)
			separator = ','
		}
		text = append(text, ']')
	}
	text = appendString(text, "gcd", r.gcd())
	if r.Factor != nil && !r.Factor.Exact {
		text = appendString(text, "factor", r.Factor.String())
	}
	return text
}

// shrinksTo is the simplex that the yards shrink to, if that is not a ray.
type shrinksTo struct {
	Masts    []int      `json:"masts"`
	Vertices [][]string `json:"vertices"`
	Limit    []string   `json:"limit"`
}

func (r result) appendVerdict(text []byte) []byte {
	text = appendInteger(appendKey(text, "divergence_step"), r.Divergence)
	if f := r.Fraction; !f.Complete && f.Algorithm.HasDivergenceSet() {
		text = strconv.AppendBool(appendKey(text, "divergence_settled"), r.Settled)
	}
	text = append(appendKey(text, "converges"), r.converges()...)
	if r.verdict.Reason != "" {
		text = appendString(text, "verdict", r.verdict.NumberedReason)
	}
	if r.verdict.Resting != nil {
		limit, _ := r.Limit(context.Background())
		simplex := shrinksTo{r.verdict.Resting, allDecimals(r.verdict.Fixed), texts(limit)}
		text = appendMember(text, "shrinks_to", simplex)
	}
	return text
}

func (r result) appendForms(text []byte) []byte {
	if !r.Fraction.Algorithm.HasTypedForm() {
		return appendString(append(text, `,"meester":null,"farey":null`...), "moves", r.MeesterForm())
	}
	text = appendString(text, "meester", r.MeesterForm())
	text = appendString(text, "farey", r.FareyForm())
	if r.FromMatrix {
		text = appendMember(text, "product", strings.Join(texts(r.Fraction.Factors()), " "))
	}
	if r.Tied {
		text = append(text, `,"tied":true`...)
	}
	if r.Own != nil {
		text = append(appendKey(text, "own"), '{')
		text = appendString(text, "meester", r.Own.String())
		text = append(appendString(text, "farey", r.Own.FareyForm()), '}')
	}
	return text
}

func (r result) appendElements(text []byte) []byte {
	f := r.Fraction
	var living, others []int // kept here, as Fraction.All would make a list for each element
	for mast := 1; mast <= f.Dim; mast++ {
		if !slices.Contains(f.Absent, mast) {
			living = append(living, mast)
		}
	}
	text = append(text, '[')
	for i, e := range f.Elements {
		if i > 0 {
			text = append(text, ',')
		}
		text = appendMast(append(text, `{"mast":`...), e.Mast)
		if r.Real != nil {
			text = appendString(text, "count", r.Real.Elements[i].String())
		} else {
			text = appendInteger(append(text, `,"count":`...), e.Count)
		}
		if e.Takes == nil {
			own := slices.Index(living, e.Mast)
			others = append(append(others[:0], living[:own]...), living[own+1:]...)
			e.Takes = others
		}
		text = appendMasts(append(text, `,"drops":`...), e.Drops)
		text = appendMasts(append(text, `,"takes":`...), e.Takes)
		text = append(text, '}')
		if len(e.Drops) > 0 {
			living = slices.DeleteFunc(living, func(mast int) bool { return slices.Contains(e.Drops, mast) })
		}
	}
	return append(text, ']')
}
