package report

import (
	"bufio"
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"farey/geom"
	"farey/scene"
	"farey/scene/view"
)

// A Batch reports on a list of inputs.
type Batch struct {
	scene      scene.Scene
	options    Options
	algorithms []geom.Algorithm
	out        *bufio.Writer
	table      *csv.Writer
	buffer     []byte
}

// NewBatch checks that a list can be reported as asked. The scene gives all but the input.
func NewBatch(s scene.Scene, o Options) (*Batch, error) {
	algorithms, err := view.Algorithms(s)
	if err == nil {
		err = o.check(algorithms)
	}
	if err != nil {
		return nil, err
	}
	noColumns := func(part string) bool { return part != "period" && part != "convergence" }
	switch {
	case s.Input != "":
		return nil, fmt.Errorf("--each takes its inputs from a file; leave out %.40q", s.Input)
	case o.Style == LaTeX:
		return nil, errors.New("--each prints text, --json or --csv, and not --latex")
	case o.Style == CSV && (slices.ContainsFunc(o.With, noColumns) || len(s.Selection) > 0):
		return nil, errors.New("the table of --each has columns only for --with period and convergence; use --json")
	}
	_, err = geom.Parse(context.Background(), "1,1,1", geom.Options{Dim: s.Dim, Elements: s.Elements})
	return &Batch{scene: s, options: o, algorithms: algorithms}, err
}

// Run streams the report, in constant memory. It tells warn of each bad line and of a
// header, and counts the inputs and the bad ones. The error is the reader's or the writer's.
func (b *Batch) Run(ctx context.Context, r io.Reader, w io.Writer, warn func(string)) (inputs, bad int, err error) {
	b.out = bufio.NewWriterSize(w, 1<<18)
	b.table = csv.NewWriter(b.out) // it shares that buffer
	l := newList(r)
	flush := func() { b.out.Flush() } // its error stays, and is seen at the next write
	for {
		text, err := l.next(flush)
		if err == io.EOF {
			return inputs, bad, b.out.Flush()
		}
		if _, goesOn := errors.AsType[badLine](err); err != nil && !goesOn {
			return inputs, bad, err
		}
		if inputs == 0 {
			b.begin(l, warn)
		}
		inputs++
		faults := []error{err}
		if err == nil {
			faults = b.report(ctx, l.number, text)
		}
		for _, fault := range faults {
			flush()
			warn(fmt.Sprintf("line %d: %v", l.number, fault))
		}
		bad += min(len(faults), 1)
		if _, err := b.out.Write(nil); err != nil {
			return inputs, bad, err
		}
	}
}

// begin says how the list is read, and writes the table's heading.
func (b *Batch) begin(l *list, warn func(string)) {
	if len(l.header) > 1 && len(l.chosen) > 0 {
		warn(fmt.Sprintf("note: line %d is a header; the input is read from %s", l.headerLine,
			strings.Join(l.columnNames(), ", ")))
	} else if l.header != nil {
		warn(fmt.Sprintf("note: line %d is taken as a header", l.headerLine))
	}
	if b.options.Style != CSV {
		return
	}
	heading := []string{
		"line", "input", "algorithm", "pennant", "gcd", "complete", "elements", "simplices",
		"divergence_step", "converges", "meester", "farey",
	}
	if slices.ContainsFunc(b.algorithms, func(a geom.Algorithm) bool { return !a.IsMeester() }) {
		heading = append(heading, "moves")
	}
	if slices.Contains(b.options.With, "period") {
		heading = append(heading, "period", "period_start", "period_length")
	}
	if slices.Contains(b.options.With, "convergence") {
		heading = append(heading, "exponent")
	}
	b.table.Write(heading)
}

// report writes one input's results, and returns why any are missing.
func (b *Batch) report(ctx context.Context, number int, text string) (faults []error) {
	for _, algorithm := range b.algorithms {
		r, err := b.compute(ctx, text, algorithm)
		switch {
		case err != nil:
			if len(faults) == 0 || faults[len(faults)-1].Error() != err.Error() {
				faults = append(faults, err)
			}
		case b.options.Style == JSON:
			b.buffer = strconv.AppendInt(append(b.buffer[:0], `{"line":`...), int64(number), 10)
			b.buffer = append(r.appendJSON(appendString(b.buffer, "input", text)), '\n')
			b.out.Write(b.buffer)
		case b.options.Style == CSV:
			b.table.Write(b.row(number, text, r))
		default:
			fmt.Fprintf(b.out, "%-17s%s\n%s\n", fmt.Sprint("line ", number), text, r.text(len(b.algorithms) > 1))
		}
	}
	return faults
}

// compute passes over the scene if nothing in it matters, as checking it takes longer than a short vector.
func (b *Batch) compute(ctx context.Context, text string, algorithm geom.Algorithm) (result, error) {
	s := b.scene
	const longInput = 2000 // may need a report of progress
	plain := len(b.options.With) == 0 && len(s.Selection) == 0 && s.Step == "" && s.Range == scene.Range{}
	if !plain || len(text) > longInput || s.Elements > leastSearch || strings.Contains(text, "^") {
		s.Input = text
		return compute(ctx, s, algorithm, b.options)
	}
	in, err := geom.Parse(ctx, text, geom.Options{Dim: s.Dim, Elements: s.Elements, Algorithm: algorithm})
	if err != nil {
		return result{}, err
	}
	return result{Input: in, verdict: in.Verdict}, nil
}

// row has an empty cell wherever JSON has null.
func (b *Batch) row(number int, text string, r result) []string {
	f := r.Fraction
	var pennant, simplices, divergence, meester, moves string
	if f.Complete {
		pennant = tuple(r.lastVertex())
	}
	if r.Real == nil {
		simplices = f.Steps().String()
	}
	if r.Divergence != nil {
		divergence = r.Divergence.String()
	}
	if f.Algorithm.IsMeester() {
		meester = r.MeesterForm()
	} else {
		moves = r.MeesterForm()
	}
	row := []string{
		strconv.Itoa(number), text, f.Algorithm.Name(), pennant, r.gcd(), strconv.FormatBool(f.Complete),
		strconv.Itoa(len(f.Elements)), simplices, divergence, strings.TrimPrefix(r.converges(), "null"),
		meester, r.FareyForm(),
	}
	if slices.ContainsFunc(b.algorithms, func(a geom.Algorithm) bool { return !a.IsMeester() }) {
		row = append(row, moves)
	}
	for _, s := range r.sections {
		switch s := s.section.(type) {
		case *period:
			found := s.found
			if found == nil {
				found = &repetition{Fraction: s.answer()}
			}
			row = append(row, found.Fraction, found.Start, found.Length)
		case convergence:
			row = append(row, exponentText(s.Exponent))
		}
	}
	return row
}
