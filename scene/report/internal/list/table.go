package list

import (
	"fmt"
	"slices"
	"strings"

	"farey/geom/advice"
)

// A table says which cells of a row are the input, and which are carried along.
type table struct {
	header          // its names are empty if the list has none
	chosen, carried []int
}

// newTable lays out a table by its header, which may be nil, and its first row.
func newTable(h *header, row string, asked []string) (*table, error) {
	t := &table{header: header{separator: separatorOf(row)}}
	if h != nil {
		t.header = *h
		t.separator = h.separatorIn(row)
	}
	first, _ := splitRow(row, t.separator)
	if h == nil {
		t.cells = make([]string, len(first))
	}
	isUsed := func(i int) bool { return t.cells[i] != "" || i < len(first) && first[i] != "" }

	var err error
	if asked != nil {
		t.chosen, err = pick(asked, t.cells)
	} else {
		t.chosen, err = t.guess(isUsed)
	}
	for i := range t.cells {
		if !slices.Contains(t.chosen, i) && isUsed(i) {
			t.carried = append(t.carried, i)
		}
	}
	return t, err
}

// guess chooses the columns of the input by their names.
func (t *table) guess(isUsed func(column int) bool) ([]int, error) {
	chosen, certain := namesOf(t.cells).input()
	if next := slices.Max(append(chosen, 0)) + 1; len(chosen) > 1 && next < len(t.cells) && t.cells[next] == "" {
		certain = certain && !isUsed(next) // a coordinate may lack its name
	}
	if certain {
		return chosen, nil
	}
	remedy := chooseColumns
	if example := t.names(chosen); len(example) > 1 && !strings.Contains(strings.Join(example, ""), " ") {
		remedy.Action += ", such as " + strings.Join(example[:min(len(example), 3)], ",") + ","
	}
	return nil, advice.Errorf("the header on line %d does not show which of %s are the coordinates",
		t.line, quoted(t.cells)).Try(remedy)
}

// names returns the headings of some columns. One that has none is called by its number.
func (t *table) names(columns []int) (names []string) {
	for _, i := range columns {
		name := t.cells[i]
		if name == "" {
			name = fmt.Sprint("column_", i+1)
		}
		names = append(names, name)
	}
	return names
}

// split returns the cells of a row's input, and the others.
func (t *table) split(row string) (input, carried []string, err error) {
	cells, err := splitRow(row, t.separator)
	if err != nil {
		return nil, nil, err
	}
	spare := cells[min(len(cells), len(t.cells)):]
	lacking := len(cells) <= slices.Max(t.chosen) || t.separator == spaces && len(cells) < len(t.cells)
	if lacking || len(filled(spare)) > 0 {
		model := "the first row"
		if t.line > 0 {
			model = fmt.Sprint("the header on line ", t.line)
		}
		return nil, nil, fmt.Errorf("it has %d cells, and %s has %d", len(cells), model, len(t.cells))
	}
	cells = append(cells, make([]string, max(len(t.cells)-len(cells), 0))...)
	for _, i := range t.chosen {
		input = append(input, cells[i])
	}
	for _, i := range t.carried {
		carried = append(carried, cells[i])
	}
	return input, carried, nil
}
