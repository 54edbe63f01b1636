package report

import (
	"bufio"
	"cmp"
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"farey/geom"
	"farey/geom/advice"
	"farey/geom/klein"
	"farey/scene"
	"farey/scene/report/internal/list"
	"farey/scene/view"
)

// A Batch reports on a list of inputs.
type Batch struct {
	asked      scene.Scene     // for all rows
	scene      scene.Scene     // for the present one
	told       map[string]bool // the kinds of notes that have been given
	options    Options
	algorithms []geom.Algorithm
	out        *bufio.Writer
	table      *csv.Writer
	buffer     []byte
	carried    []string // the names of the list's other columns
	ofCones    bool     // the first input is a cone, and so a table has the columns for cones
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
	name := o.wording().Name("each", "", "the report on a list")
	noColumns := func(part string) bool { return part != "period" && part != "convergence" }
	switch {
	case s.Input != "":
		return nil, fmt.Errorf("%s takes its inputs from a file; leave out %.40q", name, s.Input)
	case o.Style == LaTeX:
		return nil, fmt.Errorf("%s prints text, %s or %s, and not %s",
			name, o.styleName(JSON), o.styleName(CSV), o.styleName(LaTeX))
	case o.Style == CSV && (slices.ContainsFunc(o.With, noColumns) || len(s.Selection) > 0):
		return nil, advice.Errorf("the table of %s has columns only for %s and convergence",
			name, o.partName("period")).Try(useJSON)
	}
	_, err = geom.Parse(context.Background(), "1,1,1", geom.Options{Dim: s.Dim, Elements: s.Elements})
	b := &Batch{asked: s, told: map[string]bool{}, options: o, algorithms: algorithms}
	if o.Note != nil {
		b.options.Note = b.inOrder(o.Note)
	}
	if o.Meter != nil {
		b.options.Meter = func(what string) (func(float64), func()) {
			b.flush() // the answers so far need not wait for slow work
			return o.Meter(what)
		}
	}
	return b, err
}

// Run streams the report, in constant memory. It tells warn of each bad line and of how the list is
// read, and counts the inputs and the bad ones. The error is the reader's or the writer's, or has
// remedies if the columns of a table are in doubt.
func (b *Batch) Run(ctx context.Context, r io.Reader, w io.Writer, warn func(string)) (inputs, bad int, err error) {
	b.out = bufio.NewWriterSize(w, 1<<18)
	b.table = csv.NewWriter(b.out) // it shares that buffer
	rows := list.NewReader(r, list.Options{
		Columns: b.options.Columns,
		Idle:    b.flush,
		Note:    b.inOrder(func(text string) { warn("note: " + text) }),
	})
	for {
		row, err := rows.Next()
		if err == io.EOF {
			return inputs, bad, b.out.Flush()
		}
		if _, goesOn := errors.AsType[list.BadLine](err); err != nil && !goesOn {
			return inputs, bad, err
		}
		if err == nil {
			row.Input, err = b.aim(row)
		}
		if inputs == 0 {
			b.ofCones = klein.IsCone(row.Input)
			b.begin(rows.Carried())
		}
		inputs++
		faults := []error{err}
		if err == nil {
			faults = b.report(ctx, row)
		}
		for _, fault := range faults {
			b.inOrder(warn)(fmt.Sprintf("line %d: %s", row.Line, b.options.wording().Error(fault)))
		}
		bad += min(len(faults), 1)
		if _, err := b.out.Write(nil); err != nil {
			return inputs, bad, err
		}
	}
}

// flush keeps its error, which is seen at the next write.
func (b *Batch) flush() { b.out.Flush() }

// inOrder makes messages follow the answers before them, also where both go to one file.
func (b *Batch) inOrder(tell func(string)) func(string) {
	return func(text string) {
		b.flush()
		tell(text)
	}
}

// begin names the carried columns, and writes the table's heading.
func (b *Batch) begin(carried []string) {
	if b.options.Style != CSV {
		b.carried = distinct(carried, nil)
		return
	}
	heading := b.heading()
	b.table.Write(keepAsText(append(heading, distinct(carried, heading)...)))
}

// distinct returns names that differ from one another and from those that are taken.
func distinct(names, taken []string) []string {
	all := slices.Clone(taken)
	for _, name := range names {
		for slices.Contains(all, name) {
			name = "list_" + name
		}
		all = append(all, name)
	}
	return all[len(taken):]
}

func (b *Batch) heading() []string {
	if b.ofCones {
		return coneHeading()
	}
	heading := []string{
		"line", "input", "algorithm", "pennant", "gcd", "complete", "elements", "simplices",
		"divergence_step", "converges", "meester", "farey",
	}
	if b.hasMoves() {
		heading = append(heading, "moves")
	}
	if slices.Contains(b.options.With, "period") {
		heading = append(heading, "period", "period_start", "period_length")
	}
	if slices.Contains(b.options.With, "convergence") {
		heading = append(heading, "exponent")
	}
	if slices.Contains(b.options.With, "period") {
		heading = append(heading, algebraHeading...)
	}
	return heading
}

// hasMoves reports whether some algorithm's fraction is a list of moves.
func (b *Batch) hasMoves() bool {
	return slices.ContainsFunc(b.algorithms, func(a geom.Algorithm) bool { return !a.HasTypedForm() })
}

// aim sets the scene for a row, and returns its input. A link also says how that is to be read.
func (b *Batch) aim(row list.Row) (input string, err error) {
	b.scene = b.asked
	if !strings.Contains(row.Input, "#") || !scene.IsLink(row.Input) {
		return row.Input, nil
	}
	linked, err := scene.ReadLink(row.Input)
	if err != nil {
		return "", err
	}
	if linked.Input == "" {
		return "", errors.New("the link's scene has no input")
	}
	b.scene.Dim = cmp.Or(b.asked.Dim, linked.Dim)
	b.scene.Elements = cmp.Or(b.asked.Elements, linked.Elements)
	if linked.Algorithm != "" && b.asked.Algorithm == "" {
		b.noteOnce("link", row, "The link's algorithm is not used, because a list has the same for all lines.",
			advice.Choose("algorithm", "choose the algorithm"))
	}
	return linked.Input, nil
}

func (b *Batch) noteReading(row list.Row) {
	if note, remedies := geom.OtherReading(row.Input, b.scene.Dim); note != "" {
		b.noteOnce(fmt.Sprint("reading", remedies), row, note, remedies...)
	}
}

// noteOnce gives a note on a row, unless one of its kind has been given.
func (b *Batch) noteOnce(kind string, row list.Row, note string, remedies ...advice.Remedy) {
	if !b.told[kind] {
		b.options.note(fmt.Sprintf("line %d, and any like it: %s", row.Line, b.options.wording().Note(note, remedies)))
	}
	b.told[kind] = true
}

// report writes one input's results, and returns why any are missing.
func (b *Batch) report(ctx context.Context, row list.Row) (faults []error) {
	switch isCone := klein.IsCone(row.Input); {
	case b.options.Style == CSV && isCone != b.ofCones:
		return []error{advice.Errorf("a table holds only cones or only vectors, as its first line does").Try(useJSON)}
	case isCone:
		return b.reportCone(ctx, row)
	}
	for _, algorithm := range b.algorithms {
		r, err := b.compute(ctx, row.Input, algorithm)
		switch {
		case err != nil:
			if len(faults) == 0 || faults[len(faults)-1].Error() != err.Error() {
				faults = append(faults, err)
			}
		case b.options.Style == JSON:
			b.writeJSON(row, r.appendJSON)
		case b.options.Style == CSV:
			b.table.Write(keepAsText(append(b.row(row.Line, inputCell(row.Input), r), row.Carried...)))
		default:
			b.writeText(row, r.text(len(b.algorithms) > 1, b.options.wording()))
		}
	}
	if faults == nil {
		b.noteReading(row)
	}
	return faults
}

func (b *Batch) writeJSON(row list.Row, appendReport func([]byte) []byte) {
	text := strconv.AppendInt(append(b.buffer[:0], `{"line":`...), int64(row.Line), 10)
	text = appendReport(appendString(text, "input", row.Input))
	if len(row.Carried) > 0 {
		columns := map[string]string{}
		for i, cell := range row.Carried {
			columns[b.carried[i]] = cell
		}
		text = append(appendMember(text[:len(text)-1], "columns", columns), '}')
	}
	b.buffer = append(text, '\n')
	b.out.Write(b.buffer)
}

func (b *Batch) writeText(row list.Row, report string) {
	fmt.Fprintf(b.out, "%-17s%s\n%s", fmt.Sprint("line ", row.Line), row.Input, report)
	for i, cell := range row.Carried {
		fmt.Fprintf(b.out, "%-16s %s\n", "column "+b.carried[i], cell)
	}
	b.out.WriteByte('\n')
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
		pennant = inputCell(tuple(r.lastVertex()))
	}
	if r.Real == nil {
		simplices = f.Steps().String()
	}
	if r.Divergence != nil {
		divergence = r.Divergence.String()
	}
	if f.Algorithm.HasTypedForm() {
		meester = r.MeesterForm()
	} else {
		moves = r.MeesterForm()
	}
	row := []string{
		strconv.Itoa(number), text, f.Algorithm.Name(), pennant, r.gcd(), strconv.FormatBool(f.Complete),
		strconv.Itoa(len(f.Elements)), simplices, divergence, strings.TrimPrefix(r.converges(), "null"),
		meester, r.FareyForm(),
	}
	if b.hasMoves() {
		row = append(row, moves)
	}
	var algebra []string
	for _, s := range r.sections {
		switch s := s.section.(type) {
		case *period:
			found := s.found
			if found == nil {
				found = &repetition{Fraction: s.answer()}
			}
			row = append(row, found.Fraction, found.Start, found.Length)
			algebra = s.algebraCells()
		case convergence:
			row = append(row, exponentText(s.Exponent))
		}
	}
	return append(row, algebra...)
}
