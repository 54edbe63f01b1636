package panel

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
	"farey/scene/shape"
)

const (
	factHeight  = 20.0
	offerHeight = 34.0
	// Values start in one column, which lies between these.
	leastIndent, mostIndent = 78.0, 104.0
	// mostLines is how many lines a value may take before its numbers are shortened.
	mostLines = 4
	columnGap = 10.0
)

// A factRow is one name with its values, laid out so that nothing of them is cut off. It has a
// cell for each algorithm that is compared.
type factRow struct {
	name   string
	indent float64 // of the first cell
	below  bool    // the cells start on a line of their own
	cells  []cell
}

type cell struct {
	shape.Fact
	shell.Fitted
}

// isRemark reports whether a fact is a sentence without a name.
func isRemark(fact shape.Fact) bool { return fact.Name == "" && fact.Whole == "" }

func (pl *Panel) layOutCell(fact shape.Fact, width float64, lines int) cell {
	if isRemark(fact) {
		return cell{fact, shell.Fitted{Lines: pl.sh.UI.Small().Wrap(fact.Value, width)}}
	}
	if fact.Polygon != nil {
		return cell{fact, shell.Fitted{Lines: []string{""}}}
	}
	return cell{fact, pl.sh.Fit(fact.Value, width, lines)}
}

// layOutFact puts a value beside its name if it fits there whole, and else under it.
func (pl *Panel) layOutFact(fact shape.Fact, width, indent float64) factRow {
	const indentBelow = 8
	if isRemark(fact) {
		return factRow{cells: []cell{pl.layOutCell(fact, width, 0)}}
	}
	name := pl.sh.UI.Small().Width(fact.Name) + 8
	for _, indent := range []float64{max(name, indent), name} {
		beside := pl.layOutCell(fact, width-indent, mostLines)
		if len(beside.Lines) == 1 && !beside.Shortened && pl.sh.UI.Body().Width(beside.Lines[0]) < 1.15*(width-indent) {
			return factRow{name: fact.Name, indent: indent, cells: []cell{beside}}
		}
	}
	under := pl.layOutCell(fact, width-indentBelow, mostLines)
	return factRow{name: fact.Name, indent: indentBelow, below: fact.Name != "", cells: []cell{under}}
}

// lineHeight returns the height of one line of a value, which may be a whole matrix.
func lineHeight(line string, font widget.Font) float64 {
	set := typeset.Set(line, font.Face)
	return max(font.Leading(), float64(int((set.Height+set.Depth)*font.Size))+2)
}

func (c cell) height(font widget.Font) float64 {
	switch {
	case c.Polygon != nil:
		return polygonHeight(c.Polygon)
	case c.Input != "":
		return offerHeight
	}
	height := factHeight - font.Leading()
	for _, line := range c.Lines {
		height += lineHeight(line, font)
	}
	return height
}

func (row factRow) valueHeight(font widget.Font) (height float64) {
	for _, c := range row.cells {
		height = max(height, c.height(font))
	}
	return height
}

// valueIndent returns where the values of some facts start.
func (pl *Panel) valueIndent(facts []shape.Fact) float64 {
	indent := leastIndent
	for _, fact := range facts {
		if name := pl.sh.UI.Small().Width(fact.Name) + 8; name <= mostIndent {
			indent = max(indent, name)
		}
	}
	return indent
}

func (pl *Panel) factSection(name, title string, facts []shape.Fact, width, indent float64) section {
	var rows []factRow
	for _, fact := range facts {
		rows = append(rows, pl.layOutFact(fact, width, indent))
	}
	return section{name: name, title: title, rows: rows}
}

// comparedSection sets the facts of several algorithms side by side, those of one name in one row.
func (pl *Panel) comparedSection(name, title string, columns [][]shape.Fact, width, indent float64) section {
	cellWidth := widget.Part(flat.Box(0, 0, width-indent, 0), 0, len(columns), columnGap).Size().X
	var rows []factRow
	for i, facts := range columns {
		at := 0
		for _, fact := range facts {
			free := func(row factRow) bool { return row.name == fact.Name && row.cells[i].Lines == nil }
			if found := slices.IndexFunc(rows[at:], free); found >= 0 {
				at += found
			} else {
				row := factRow{name: fact.Name, indent: indent, cells: make([]cell, len(columns))}
				row.below = pl.sh.UI.Small().Width(fact.Name) > indent-4
				rows = slices.Insert(rows, at, row)
			}
			rows[at].cells[i] = pl.layOutCell(fact, cellWidth, mostLines-1)
			at++
		}
	}
	return section{name: name, title: title, rows: rows}
}

func (pl *Panel) drawFact(c *widget.Column, name string, row factRow) {
	u := pl.sh.UI
	u.Text(u.Small(), flat.Box(c.X, c.Y, c.Width, factHeight), row.name)
	if row.below {
		c.Next(factHeight - 2)
	}
	values := c.Next(row.valueHeight(u.Body()))
	values.Min.X += row.indent
	for i, cell := range row.cells {
		box := widget.Part(values, i, len(row.cells), columnGap)
		if cell.Lines == nil && row.name != "" { // only another algorithm has this fact
			u.Text(u.Small(), widget.CutTop(&box, factHeight), "–")
			continue
		}
		pl.drawCell(name+strings.Repeat("'", i), box, cell)
	}
}

func (pl *Panel) drawCell(name string, box flat.Rect, c cell) {
	u := pl.sh.UI
	if c.Input != "" {
		pl.drawOffer(box, c.Fact)
		return
	}
	font := u.Small()
	if !isRemark(c.Fact) {
		font = u.Body()
		pl.offerCopy(name, box, c)
	}
	if c.Polygon != nil {
		pl.drawPolygon(box, c.Polygon)
	}
	box.Min.Y++
	for _, line := range c.Lines {
		u.Text(font, widget.CutTop(&box, lineHeight(line, u.Body())), line)
	}
}

// drawOffer draws the button of a fact that leads to another input.
func (pl *Panel) drawOffer(box flat.Rect, offer shape.Fact) {
	u := pl.sh.UI
	hint := "Show " + typeset.Literal(phrase.Brief(offer.Input, 60)) + ". Back returns here."
	button := widget.Button{Text: offer.Value, Hint: hint, Look: widget.Outlined}
	box = widget.Pad(box, 0, 4)
	if u.Button(button, widget.CutLeft(&box, min(u.Width(button), box.Size().X))) {
		pl.sh.Doc.Show(offer.Input)
	}
}

func (pl *Panel) offerCopy(name string, box flat.Rect, c cell) {
	u := pl.sh.UI
	whole := cmp.Or(c.Whole, strings.ReplaceAll(c.Value, "$", ""))
	t := u.Touch(name, box)
	if t.Over {
		u.Fill(u.Hover, widget.Pad(box, -3, 0), 3)
		u.Cursor = widget.Hand
		hint := "Click to copy this."
		if c.Shortened || strings.Contains(c.Value, "dots") || strings.Contains(c.Value, "…") {
			hint = fmt.Sprint(shell.InFull(whole), " (Click to copy it in full.)")
		}
		u.Hint(box, hint)
	}
	if t.Clicked {
		pl.sh.Copy(whole)
	}
}
