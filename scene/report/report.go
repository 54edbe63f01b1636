// Package report writes the facts of an input as text, JSON, CSV or LaTeX. [Write] reports
// on one input, and a [Batch] on a list. Neither touches a file, so any host can call them.
package report

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"farey/geom"
	"farey/geom/advice"
	"farey/geom/klein"
	"farey/scene"
	"farey/scene/view"
)

// A Style is a way to print the report.
type Style int

// The styles. For one input, CSV and LaTeX have one table alone.
const (
	Text Style = iota
	JSON
	CSV
	LaTeX
)

// Options choose what is reported, and how.
type Options struct {
	Style Style
	With  []string // some of Parts
	// Columns are the names or numbers of a table's columns that hold the input, for a [Batch].
	// If there are none, the table's header decides.
	Columns []string
	// Meter, if not nil, starts to report on some slow work.
	Meter func(what string) (progress func(share float64), done func())
	// Note, if not nil, is told of what was asked for and is left out.
	Note func(text string)
	// Wording words the settings and remedies that a report or a note mentions. Nil is [advice.Plain].
	Wording advice.Wording
}

// A section is one optional part of the report.
type section interface {
	text(w *strings.Builder)
}

// A tabular section can also be printed alone, as the rows of a table under a heading.
type tabular interface {
	table() [][]string
}

// A keyed section has more JSON than one value under its own name.
type keyed interface {
	appendKeys(text []byte) []byte
}

// A source is what sections are made from.
type source struct {
	view.Extent
	subject  *view.Subject
	input    *geom.Input
	scene    scene.Scene
	ctx      context.Context
	progress func(share float64)
	wording  advice.Wording
}

// A part is a kind of section.
type part struct {
	name string
	make func(*source) (section, error)
	real bool // it has a meaning for real elements
	// needs, if not nil, tells the algorithms that have it, and holds names it for the others' refusal.
	needs func(geom.Algorithm) bool
	holds string
}

func (p part) isFor(a geom.Algorithm) bool { return p.needs == nil || p.needs(a) }

var parts = []part{
	{name: "yards", make: yardsOf, real: true},
	{name: "matrix", make: matrixOf, real: true},
	{name: "period", make: periodOf},
	{name: "convergence", make: convergenceOf},
	{name: "lls", make: llsOf},
	{name: "arctangents", make: arctangentsOf},
	{name: "frieze", make: friezeOf, needs: geom.Algorithm.HasFareySimplices, holds: "the frieze"},
	{name: "continuants", make: continuantsOf, needs: geom.Algorithm.HasTypedForm, holds: "a continuant"},
	{name: "ptolemy", make: ptolemyOf, needs: geom.Algorithm.HasFareySimplices, holds: "the Ptolemy relation"},
	{name: "prism", make: prismOf},
	{name: "tessellation", make: tessellationOf, needs: geom.Algorithm.HasFareySimplices, holds: "the tessellation"},
	{name: "klein", make: counterpartsOf},
	{name: "extended", make: extendedOf, needs: geom.Algorithm.HasTypedForm, holds: "an extended fraction"},
}

// Parts lists what can be added to a report.
func Parts() (names []string) {
	for _, p := range parts {
		names = append(names, p.name)
	}
	return names
}

// check refuses options that no input could serve.
func (o Options) check(algorithms []geom.Algorithm) error {
	for _, name := range o.With {
		i := slices.Index(Parts(), name)
		if i < 0 {
			return fmt.Errorf("%s has no part %.40q; choose from %s",
				o.wording().Name("with", "", "a report"), name, strings.Join(Parts(), ", "))
		}
		if !slices.ContainsFunc(algorithms, parts[i].isFor) {
			return fmt.Errorf("%s: %w", o.partName(name), algorithms[0].MeesterOnly(parts[i].holds))
		}
	}
	return nil
}

func (o Options) wording() advice.Wording {
	if o.Wording == nil {
		return advice.Plain
	}
	return o.Wording
}

func (o Options) partName(name string) string {
	return o.wording().Name("with", name, "the part "+name)
}

func (o Options) selectionName() string { return o.wording().Name("select", "", "the selection") }

func (o Options) styleName(s Style) string {
	name := []string{Text: "text", JSON: "JSON", CSV: "CSV", LaTeX: "LaTeX"}[s]
	return o.wording().Name(strings.ToLower(name), "", name)
}

// The remedies of choosing another style.
var (
	useJSON = advice.Switch("json", true, "print JSON")
	useCSV  = advice.Switch("csv", true, "print CSV")
)

func (o Options) meter(what string) (progress func(share float64), done func()) {
	if o.Meter == nil {
		return func(float64) {}, func() {}
	}
	return o.Meter(what)
}

func (o Options) note(text string) {
	if o.Note != nil {
		o.Note(text)
	}
}

// noteMeesterParts tells of the parts that some of the algorithms do not have.
func (o Options) noteMeesterParts(algorithms []geom.Algorithm) {
	for _, p := range parts {
		if p.needs != nil && len(algorithms) > 1 && slices.Contains(o.With, p.name) {
			o.note(fmt.Sprintf("%s is for Meester's algorithm alone.", o.partName(p.name)))
		}
	}
}

type named struct {
	name string
	section
}

// A result is the report on one input and one algorithm, before it is printed.
type result struct {
	*geom.Input
	verdict  geom.Verdict // the input's, or a better one from a section
	sections []named
}

// compute reads the scene's input, and makes the sections that the algorithm has.
func compute(ctx context.Context, s scene.Scene, algorithm geom.Algorithm, o Options) (result, error) {
	s.Algorithm = algorithm.Name()
	s.Active = ""
	progress, done := o.meter("computing")
	subject, err := view.Load(ctx, s, progress)
	done()
	if err != nil {
		return result{}, err
	}
	r := result{Input: subject.Input, verdict: subject.Input.Verdict}
	src := &source{
		Extent: subject.Extent(s), subject: subject, input: subject.Input, scene: s, ctx: ctx, wording: o.wording(),
	}
	for _, p := range parts {
		if !slices.Contains(o.With, p.name) || !p.isFor(algorithm) {
			continue
		}
		if r.Real != nil && !p.real {
			return r, fmt.Errorf("%s: a fraction with real elements has no integer invariants, "+
				"only yards and a matrix", o.partName(p.name))
		}
		src.progress, done = o.meter(p.name)
		made, err := p.make(src)
		done()
		if err != nil {
			return r, fmt.Errorf("%s: %w", o.partName(p.name), err)
		}
		if found, ok := made.(*period); ok {
			r.verdict = found.verdict
		}
		r.sections = append(r.sections, named{p.name, made})
	}
	if len(s.Selection) > 0 {
		made, err := selectionOf(src)
		if err != nil {
			return r, fmt.Errorf("%s: %w", o.selectionName(), err)
		}
		r.sections = append(r.sections, named{"selection", made})
	}
	return r, nil
}

// Write returns the report on a scene's input, for each of its algorithms. Every error
// but the context's is a fault of the scene or the options.
func Write(ctx context.Context, s scene.Scene, o Options) ([]byte, error) {
	if klein.IsCone(s.Input) {
		return writeCone(ctx, s, o)
	}
	text, err := writeVector(ctx, s, o)
	if note, remedies := geom.OtherReading(s.Input, s.Dim); note != "" && err == nil {
		o.note(o.wording().Note(note, remedies))
	}
	return text, err
}

// writeVector is Write for an input that is no cone.
func writeVector(ctx context.Context, s scene.Scene, o Options) ([]byte, error) {
	algorithms, err := view.Algorithms(s)
	if err != nil {
		return nil, err
	}
	if o.Style == CSV || o.Style == LaTeX {
		return writeTable(ctx, s, algorithms, o)
	}
	if err := o.check(algorithms); err != nil {
		return nil, err
	}
	o.noteMeesterParts(algorithms)
	var reports []string
	for _, algorithm := range algorithms {
		r, err := compute(ctx, s, algorithm, o)
		if err != nil {
			return nil, err
		}
		if o.Style == JSON && len(algorithms) == 1 {
			return append(r.appendJSON([]byte{'{'}), '\n'), nil
		}
		if o.Style == JSON {
			reports = append(reports, string(r.appendJSON([]byte{'{'})))
		} else {
			reports = append(reports, r.text(len(algorithms) > 1, o.wording()))
		}
	}
	if o.Style == JSON {
		return []byte(`{"algorithms":[` + strings.Join(reports, ",") + "]}\n"), nil
	}
	return []byte(strings.Join(reports, "\n")), nil
}
