package facts

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene/shape"
)

// A description is the facts about an input, as they are gathered.
type description struct {
	*geom.Input
	full  bool // it is to be printed, and not to stand in a panel beside the fraction
	facts []shape.Fact
}

// Input describes the input for a panel, without what the fraction itself shows.
func Input(in *geom.Input) []shape.Fact { return describe(in, in.Verdict, false) }

// WithoutTyped leaves out the facts that only repeat a typed text.
func WithoutTyped(facts []shape.Fact, typed string) []shape.Fact {
	bare := func(text string) string {
		parts := strings.FieldsFunc(text, func(r rune) bool { return r == ',' || unicode.IsSpace(r) })
		return strings.Trim(strings.Join(parts, ","), "()[]{}")
	}
	typed = bare(typed)
	return slices.DeleteFunc(facts, func(f shape.Fact) bool {
		return strings.ContainsAny(f.Whole, "([") && bare(f.Whole) == typed
	})
}

// OtherReading remarks on a typed text that may have been meant otherwise.
func OtherReading(typed string, dim int) []shape.Fact {
	note, remedies := geom.OtherReading(typed, dim)
	if note == "" {
		return nil
	}
	return []shape.Fact{{Value: note + inTwoDimensions(typed, remedies)}}
}

// inTwoDimensions words the remedy of another dimension. A panel has no control for that, so it spells
// the vector if that is short.
func inTwoDimensions(typed string, remedies []advice.Remedy) string {
	const longest = 80
	if remedies != nil && len(typed) <= longest {
		in, err := geom.Parse(context.Background(), typed, geom.Options{Dim: 2})
		if err == nil && in.Fraction.Complete {
			return fmt.Sprintf(" For that, type %v.", in.Direction(0))
		}
	}
	return advice.Flags.Note("", remedies)
}

// FullInput describes the input in full, with a verdict that may be better than its own.
func FullInput(in *geom.Input, verdict geom.Verdict) []shape.Fact { return describe(in, verdict, true) }

func describe(in *geom.Input, verdict geom.Verdict, full bool) []shape.Fact {
	d := description{Input: in, full: full}
	algorithm := in.Fraction.Algorithm
	if full && algorithm != (geom.Algorithm{}) {
		d.add(plain("algorithm", "%s", algorithm.Title()))
	}
	d.vector()
	d.forms()
	d.size()
	if algorithm.HasDivergenceSet() && in.Real == nil {
		d.divergence()
	}
	if verdict.Reason != "" {
		d.verdict(verdict)
	}
	if in.Period != nil && !full {
		d.add(abridged("period", in.Period.String()))
	}
	if stopped := in.Undecided + in.Unfinished; stopped != "" && full {
		d.add(plain("stopped", "%s", stopped))
	} else if stopped != "" {
		d.add(remark("stopped: " + stopped))
	}
	return d.facts
}

func (d *description) add(facts ...shape.Fact) { d.facts = append(d.facts, facts...) }

func (d *description) vector() {
	f := d.Fraction
	switch {
	case d.Real != nil && f.Complete:
		d.add(quantities("pennant", d.Real.Point(d.Real.Pennant())))
	case d.Real != nil:
		d.add(quantities("last convergent", d.Real.Point(d.Real.Pennant())))
	case f.Complete:
		d.add(vector("pennant", d.Direction(0)))
		d.factor()
	case d.full:
		d.add(vector("last convergent", f.Pennant()))
	}
}

func (d *description) factor() {
	switch factor := *d.Factor; {
	case !factor.Exact:
		fact := quantity("factor", factor)
		fact.Whole = fmt.Sprintf("about %v: the vector is that times the pennant", factor)
		d.add(fact)
	case d.full || factor.String() != "1":
		d.add(quantity("gcd", factor))
	}
}

func (d *description) forms() {
	f := d.Fraction
	if d.FromMatrix {
		d.add(product(f.Factors()))
	}
	switch {
	case d.full && f.Algorithm.HasTypedForm():
		d.add(abridged("Meester form", d.MeesterForm()))
	case d.full:
		d.add(abridged("moves", d.MeesterForm()))
	}
	fareyForm := d.FareyForm()
	if fareyForm != "" {
		d.add(abridged("Farey form", fareyForm))
	}
	switch {
	case d.Real != nil:
		d.add(remark("with real elements the vertices need not be lattice points, so there are no integer invariants"))
	case d.Tied && d.Own == nil:
		d.add(remark("either of two masts may take the last step; the sails depend on which one does"))
	case d.Tied:
		d.add(remark("this is an extended form: any mast that is not dropped may take the last step, " +
			"and the algorithm chooses another one"))
	case d.Own != nil:
		d.add(remark("the algorithm gives another fraction for this pennant: its own fraction"))
	}
	if d.Own == nil {
		return
	}
	d.add(abridged("own Meester form", d.Own.String()))
	if own := d.Own.FareyForm(); d.full && own != fareyForm {
		d.add(abridged("own Farey form", own))
	}
}

// Elements is the name of the fact that counts a fraction's elements.
const Elements = "elements"

func (d *description) size() {
	f := d.Fraction
	more := ""
	if !f.Complete {
		more = " so far"
	}
	if d.full {
		d.add(plain(Elements, "%d%s", len(f.Elements), more))
	}
	if d.Real == nil && (d.full || f.Complete) {
		d.add(number("simplices", f.Steps()))
	}
}

func (d *description) divergence() {
	name := Level
	if d.full {
		name = "divergence step"
	}
	plane := d.Fraction.Dim == 2
	switch {
	case plane && !d.full:
	case d.Divergence != nil && plane:
		d.add(plain(name, "%v, though in the plane the algorithm always converges", d.Divergence))
	case d.Divergence != nil:
		d.add(number(name, d.Divergence))
	case d.Settled && (d.Fraction.Complete || !d.full):
		d.add(plain(name, "none"))
	case d.Settled:
		d.add(plain(name, "none: it never enters the divergence set"))
	case d.full:
		d.add(plain(name, "none found in these elements"))
	default:
		d.add(plain(name, "none so far"))
	}
}

var answers = map[geom.Outcome]string{
	geom.Converges: "yes",
	geom.Diverges:  "no, it diverges",
	geom.Undecided: "undecided",
}

func (d *description) verdict(v geom.Verdict) {
	if !d.full && (d.Fraction.Dim == 2 || d.Fraction.Complete && d.Divergence == nil) {
		return // nothing suggests that it might not converge
	}
	answer := answers[v.Outcome]
	d.add(worded("converges", answer, answer+": "+v.Reason))
	switch {
	case d.Fraction.Complete && d.Divergence != nil && d.Fraction.Dim > 2:
		why := "it lies in the divergence set, but it is rational, so its fraction ends"
		if d.full {
			why += ". The divergence step is its level in that set"
		}
		d.add(remark(why))
	case !d.full:
		d.add(remark(v.Reason))
	}
	limit, _ := d.Limit(context.Background())
	if limit == nil {
		return
	}
	end := quantities("limit $v'$", limit)
	if d.full {
		var fixed []string
		for _, vertex := range v.Fixed {
			fixed = append(fixed, vertex.String())
		}
		whole := fmt.Sprintf("from %s to %s, where the convergents tend", strings.Join(fixed, " and "), end.Whole)
		d.add(plain(shapeName(v), "%s", whole))
		return
	}
	for _, vertex := range v.Fixed[:min(len(v.Fixed), 3)] {
		d.add(vector("resting vertex", vertex))
	}
	d.add(end)
}

// shapeName names what the yards shrink to.
func shapeName(v geom.Verdict) string {
	if v.Outcome == geom.Undecided {
		return "likely " + v.Shape()
	}
	return v.Shape()
}
