package list

import (
	"encoding/csv"
	"errors"
	"slices"
	"strings"
)

// spaces is the separator of a table whose columns are only aligned.
const spaces = ' '

// separatorOf returns what parts the cells of a row. Without a sign between them, spaces do.
func separatorOf(text string) rune {
	for _, separator := range "\t;,|" {
		if cells, _ := splitRow(text, separator); len(cells) > 1 {
			return separator
		}
	}
	return spaces
}

func splitRow(text string, separator rune) ([]string, error) {
	cells := strings.Split(text, string(separator))
	if separator == spaces {
		cells = strings.Fields(text)
	}
	if strings.Contains(text, `"`) {
		r := csv.NewReader(strings.NewReader(text))
		r.Comma = separator
		r.TrimLeadingSpace = separator != '\t'
		var err error
		cells, err = r.Read()
		if err != nil {
			return nil, errors.New("its quotation marks do not match")
		}
	}
	for i, cell := range cells {
		cells[i] = strings.TrimSpace(cell)
	}
	return cells, nil
}

// cellsOf splits a row by its own separator. It returns nil if that fails.
func cellsOf(text string) []string {
	cells, _ := splitRow(text, separatorOf(text))
	return cells
}

func isEmpty(cell string) bool { return cell == "" }

func filled(cells []string) []string { return slices.DeleteFunc(slices.Clone(cells), isEmpty) }

// joinCells makes one input of its coordinates.
func joinCells(cells []string) string {
	if slices.ContainsFunc(cells, func(cell string) bool { return strings.Contains(cell, ",") }) {
		return strings.Join(cells, "; ") // so that a decimal comma is seen as one
	}
	return strings.Join(cells, ",")
}

// A margin counts the empty cells at both ends of a row.
type margin struct{ left, right int }

const separators = ",;\t"

func marginOf(text string) margin {
	m := margin{
		left:  len(text) - len(strings.TrimLeft(text, separators)),
		right: len(text) - len(strings.TrimRight(text, separators)),
	}
	if m.left > 0 && !strings.Contains(text[m.left:], text[:1]) { // an indent
		m.left = 0
	}
	return m
}

// within returns the empty cells that both margins have.
func (m margin) within(other margin) margin {
	return margin{min(m.left, other.left), min(m.right, other.right)}
}
