// Package report writes what farey info prints.
package report

import (
	"fmt"
	"slices"
	"strings"

	"farey/geom"
	"farey/scene"
	"farey/scene/view"
)

// A Style is a way to print the report.
type Style int

// The styles. CSV and LaTeX have the table of λ-lengths alone.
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
}

// A section is one optional part of the report. It is also its own JSON.
type section interface {
	text(w *strings.Builder)
}

// A source is what sections are made from.
type source struct {
	*view.Subject
	scene.Scene
	f geom.Fraction // up to the scene's step
}

var parts = []struct {
	name string
	make func(source) (section, error)
}{
	{"yards", yardsOf}, {"matrix", matrixOf}, {"lls", llsOf}, {"arctangents", arctangentsOf},
	{"frieze", func(s source) (section, error) { return friezeOf(s) }},
	{"prism", prismOf}, {"tessellation", tessellationOf}, {"extended", extendedOf},
}

// Parts lists what can be added to a report.
func Parts() (names []string) {
	for _, p := range parts {
		names = append(names, p.name)
	}
	return names
}

type named struct {
	name string
	section
}

// Write returns the report on a subject that has an input.
func Write(subject *view.Subject, s scene.Scene, o Options) ([]byte, error) {
	src := source{subject, s, subject.Input.Fraction}
	if s.Step != "" {
		src.f = src.f.Truncate(subject.Step(s))
	}
	for _, name := range o.With {
		if !slices.Contains(Parts(), name) {
			return nil, fmt.Errorf("--with has no part %.40q; choose from %s", name, strings.Join(Parts(), ", "))
		}
	}
	if o.Style == CSV || o.Style == LaTeX {
		table, err := friezeOf(src)
		if err != nil {
			return nil, err
		}
		return table.table(o.Style), nil
	}
	var sections []named
	for _, p := range parts {
		if slices.Contains(o.With, p.name) {
			made, err := p.make(src)
			if err != nil {
				return nil, fmt.Errorf("--with %s: %w", p.name, err)
			}
			sections = append(sections, named{p.name, made})
		}
	}
	if len(s.Selection) > 0 {
		sections = append(sections, named{"selection", selectionOf(src)})
	}
	if o.Style == JSON {
		return writeJSON(subject.Input, sections)
	}
	return writeText(subject.Input, sections), nil
}

// decimals returns a vector as the strings that JSON holds.
func decimals(v geom.Vector) []string {
	if v == nil {
		return nil
	}
	texts := make([]string, len(v))
	for i, x := range v {
		texts[i] = x.String()
	}
	return texts
}

func allDecimals(rows []geom.Vector) [][]string {
	texts := make([][]string, len(rows))
	for i, row := range rows {
		texts[i] = decimals(row)
	}
	return texts
}

func tuple(v []string) string {
	if v == nil {
		return "-"
	}
	return "(" + strings.Join(v, ",") + ")"
}
