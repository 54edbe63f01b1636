// Package table shows a fraction's elements, with their convergents and remainders, under the panes.
package table

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/big"
	"strings"

	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/app/stepper"
	"farey/render/internal/app/work"
	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
	"farey/scene/shape"
	"farey/scene/view"
)

const (
	rowHeight  = 21.0
	headHeight = 30.0
	// batch is how many rows are worked out together. Two batches hold all that are in view.
	batch = 16
)

// A Table is the state of the table. Only the rows in view are worked out, so a
// fraction may have any length.
type Table struct {
	*shell.Shell
	stepper *stepper.Stepper

	top      float64 // the number of the first row in view
	followed int     // the row of the present step, when it was last brought into view
	subject  *view.Subject
	rows     work.Cache[rowsKey, rows]
	copying  work.Job
}

type rowsKey struct {
	subject *view.Subject
	from    int
}

type rows struct {
	rowsKey
	list []view.Row
	err  error
}

// New returns a table that is not yet shown.
func New(sh *shell.Shell, st *stepper.Stepper) *Table { return &Table{Shell: sh, stepper: st} }

// IsShown reports whether the table is under the panes.
func (t *Table) IsShown() bool { return t.Dock == shell.Mode(t) }

// Toggle shows the table, or takes it away.
func (t *Table) Toggle() {
	t.UI.Again()
	if t.IsShown() {
		t.Dock = nil
		t.copying.Stop()
		return
	}
	t.Dock = t
}

// Draw draws the table in a box.
func (t *Table) Draw(box flat.Rect) {
	u := t.UI
	t.copying.Poll(0)
	u.Layer("table", box, u.Paper)
	head := widget.CutTop(&box, headHeight)
	u.Fill(u.Panel, head, 0)
	u.Fill(u.Rule, widget.CutTop(&head, 1), 0)
	t.drawButtons(widget.Pad(head, 4, 2))

	subject := t.Doc.Subject()
	if subject.Input == nil {
		u.Centered(u.Body().In(u.Grey), box, "Type a vector, such as 5,7,8, to see its elements here.")
		return
	}
	inView := min(int(box.Size().Y/rowHeight), batch)
	current := t.Doc.Timeline().Element(t.stepper.Step())
	t.scroll(&box, inView, current)
	first := int(t.top)
	key := rowsKey{subject, first / batch * batch}
	t.rows.Update(t.Pace, key, func() rows {
		list, err := key.subject.Rows(context.Background(), key.from, 2*batch)
		return rows{key, list, err}
	})
	columns := t.columns(box.Size().X)
	t.drawCells(u.Small(), flat.Box(box.Min.X, head.Min.Y, box.Size().X-100, head.Size().Y), columns, headings)

	known := t.rows.Value
	if known.err != nil {
		u.Centered(u.Body().In(u.Error), box, typeset.Literal(phrase.Error(known.err)))
		return
	}
	for k := first; k < min(first+inView, subject.RowCount()); k++ {
		line := widget.CutTop(&box, rowHeight)
		if i := k - known.from; known.subject == subject && i >= 0 && i < len(known.list) {
			t.drawRow(line, columns, known.list[i], k == current)
		} else {
			t.drawCells(u.Small(), line, columns, []string{fmt.Sprint(k), "…"})
		}
	}
}

var headings = []string{"$k$", "mast", "element", "step", "convergent", "remainder"}

func (t *Table) drawButtons(row flat.Rect) {
	u := t.UI
	if u.Button(widget.Button{Text: "close the table", Icon: widget.CloseIcon}, widget.CutRight(&row, 24)) {
		t.Toggle()
	}
	all := widget.Button{Text: "Copy all", Hint: "Copy the table, for a spreadsheet. A right-click copies one row."}
	if t.copying.Running() {
		all.Text = "Cancel"
		t.ProgressBar(&t.copying, flat.Box(row.Min.X, row.Max.Y, row.Size().X, 2))
	}
	if t.Doc.Subject().Input == nil {
		all.Look = widget.Disabled
	}
	switch {
	case !u.Button(all, widget.CutRight(&row, 70)):
	case t.copying.Running():
		t.copying.Stop()
	default:
		t.copyAll()
	}
}

func (t *Table) copyAll() {
	subject := t.Doc.Subject()
	t.copying.Start(t.Pace, "Copying the table", func(ctx context.Context, progress func(float64)) func() {
		text, err := subject.TableText(ctx, progress)
		return func() {
			if err != nil {
				t.Complain(err)
			} else if t.UI.Copy(text) {
				t.Say(fmt.Sprintf("Copied the table of %d elements.", subject.RowCount()-1))
			}
		}
	})
}

// scroll follows the step, the wheel and the bar, for which it takes the right edge of a box.
func (t *Table) scroll(box *flat.Rect, inView, current int) {
	u, subject := t.UI, t.Doc.Subject()
	if subject != t.subject {
		t.subject = subject
		t.top = 0
		t.followed = current
	}
	if current != t.followed {
		t.followed = current
		t.top = min(max(t.top, float64(current-inView+1)), float64(current))
	}
	if u.Over(*box) {
		t.top -= 2 * u.Wheel.Y
	}
	track := widget.Pad(widget.CutRight(box, 12), 0, 3)
	spare := float64(max(subject.RowCount()-inView, 0))
	if spare == 0 {
		t.top = 0
		return
	}
	length := max(24, track.Size().Y*float64(inView)/float64(subject.RowCount()))
	travel := max(track.Size().Y-length, 1)
	if u.Touch("rows", track).Held {
		t.top = math.Round(spare * (u.Pointer.Y - track.Min.Y - length/2) / travel)
	}
	t.top = min(max(t.top, 0), spare)
	u.Fill(widget.Mix(u.Rule, u.Grey, 0.4), flat.Box(track.Min.X+3, track.Min.Y+travel*t.top/spare, 5, length), 2)
}

func cells(row view.Row) []string {
	return []string{
		fmt.Sprint(row.Element), row.Move.Value, row.Count.Value, row.Step.Value,
		row.Convergent.Value, row.Remainder.Value,
	}
}

// columns returns their widths: what the known rows need, in proportion if that is too much.
func (t *Table) columns(room float64) []float64 {
	const gap = 18
	font := t.UI.Body()
	widths := []float64{30, 60, 70, 55, 130, 130}
	for _, row := range t.rows.Value.list {
		for i, cell := range cells(row) {
			widths[i] = max(widths[i], min(font.Width(cell)+gap, room/3))
		}
	}
	total := 0.0
	for _, width := range widths {
		total += width
	}
	for i := range widths {
		widths[i] *= min((room-12)/total, 1.25)
	}
	return widths
}

func (t *Table) drawCells(font widget.Font, line flat.Rect, columns []float64, texts []string) {
	line.Min.X += 12
	for i, text := range texts {
		box := widget.CutLeft(&line, min(columns[i], line.Size().X))
		box.Max.X -= 6
		if box.Size().X > 10 {
			t.drawCell(font, box, text)
		}
	}
}

func (t *Table) drawCell(font widget.Font, box flat.Rect, text string) {
	fitted := t.Fit(text, box.Size().X, 1)
	t.UI.Text(font, box, strings.Join(fitted.Lines, " "))
	if fitted.Shortened && t.UI.Over(box) {
		t.UI.Hint(box, phrase.Breakable(phrase.Shortened(text, 24)))
	}
}

func (t *Table) drawRow(line flat.Rect, columns []float64, row view.Row, current bool) {
	u := t.UI
	touch := u.Touch(fmt.Sprint("row ", row.Element), line)
	if current {
		u.Fill(u.Tint, line, 0)
	} else if touch.Over {
		u.Fill(u.Hover, line, 0)
	}
	font := u.Body()
	if row.Simplex != "" {
		u.Fill(t.Mast(row.Mast), flat.Box(line.Min.X, line.Min.Y+1, 4, rowHeight-2), 0)
	} else if row.Element > 0 {
		font = font.In(u.Grey)
	}
	t.drawCells(font, line, columns, cells(row))
	if touch.Over {
		u.Cursor = widget.Hand
		t.Hover.Ref = row.Simplex
	}
	switch {
	case touch.Clicked && touch.Second:
		u.Popup(u.Pointer, t.rowMenu(row))
	case touch.Clicked:
		t.stepper.Seek(new(big.Int).Set(row.End))
	}
}

func (t *Table) rowMenu(row view.Row) []widget.Item {
	items := []widget.Item{{Text: "Copy the row", Do: func() { t.Copy(view.RowText(row)) }}}
	for _, fact := range []shape.Fact{row.Count, row.Convergent, row.Remainder} {
		if fact.Name != "" {
			copyIt := func() { t.Copy(cmp.Or(fact.Whole, fact.Value)) }
			items = append(items, widget.Item{Text: "Copy the " + fact.Name, Do: copyIt})
		}
	}
	return items
}
