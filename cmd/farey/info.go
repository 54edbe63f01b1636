package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"farey/geom/advice"
	"farey/scene/report"
)

var infoFlags = []flag{
	{
		name:     "json",
		commands: infoCommand,
		help:     "print one JSON object; with --each, one on each line",
		access:   style(report.JSON),
	},
	{
		name:     "csv",
		commands: infoCommand,
		help:     "print one table: of --each, of a part that --with names, or else of λ-lengths",
		access:   style(report.CSV),
	},
	{
		name:     "latex",
		commands: infoCommand,
		help:     "print only the table of λ-lengths, as LaTeX",
		access:   style(report.LaTeX),
	},
	{
		name:     "with",
		value:    "LIST",
		commands: infoCommand,
		help:     "add " + strings.Join(report.Parts(), ", "),
		access:   access{set: addParts},
	},
	{
		name:     "each",
		value:    "FILE",
		commands: infoCommand,
		help:     "report on every line of a list or a spreadsheet's CSV; - is the standard input",
		access:   access{set: setEach},
	},
	{
		name:     "columns",
		value:    "LIST",
		commands: infoCommand,
		help:     "the columns of that list that hold the input, by name or number, as in x,y,z or 2,3,4",
		access:   access{set: addColumns},
	},
}

func style(s report.Style) access {
	return access{set: func(r *request, text string) error {
		on, err := readSwitch(text)
		if on && r.report.Style != report.Text && r.report.Style != s {
			return errors.New("choose only one of --json, --csv and --latex")
		} else if on {
			r.report.Style = s
		}
		return err
	}}
}

func addParts(r *request, text string) error {
	r.report.With = append(r.report.With, list(text)...)
	return nil
}

func setEach(r *request, text string) error {
	if text == "" || r.each != "" {
		return errors.New("name one file, or - for the standard input")
	}
	r.each = text
	return nil
}

func addColumns(r *request, text string) error {
	for name := range strings.SplitSeq(text, ",") {
		name = strings.TrimSpace(name)
		if name == "" {
			return errors.New("name each column, or give its number, as in x,y,z or 2,3,4")
		}
		r.report.Columns = append(r.report.Columns, name)
	}
	return nil
}

func printInfo(r *request, c console) error {
	r.report.Meter = func(what string) (func(float64), func()) { return meter(c.err, what) }
	r.report.Wording = advice.Flags
	r.report.Note = func(text string) { fmt.Fprintln(c.err, "farey: note:", text) }
	if r.each != "" {
		return printEach(r, c)
	}
	if r.report.Columns != nil {
		return usage("--columns chooses among the columns of a list; name the list with --each")
	}
	if r.scene.Input == "" {
		return usage("info needs an input, as in: farey info 5,7,8")
	}
	text, err := report.Write(context.Background(), r.scene, r.report)
	if err != nil {
		return usageError{err}
	}
	_, err = c.out.Write(text)
	return err
}

func printEach(r *request, c console) error {
	batch, err := report.NewBatch(r.scene, r.report)
	if err != nil {
		return usageError{err}
	}
	list := c.in
	if name := r.each; name != "-" {
		file, err := os.Open(name)
		if errors.Is(err, fs.ErrNotExist) {
			return usage("there is no file %q", name)
		} else if err != nil {
			return err
		}
		defer file.Close()
		list = file
	}
	warn := func(message string) { fmt.Fprintln(c.err, "farey:", message) }
	inputs, bad, err := batch.Run(context.Background(), list, c.out, warn)
	switch {
	case advice.Remedies(err) != nil:
		return usageError{err}
	case err != nil:
		return err
	case inputs == 0:
		return usage("the list has no input; write one on each line, such as 5,7,8")
	case bad > 0:
		return usage("%d of %d inputs failed", bad, inputs)
	}
	return nil
}
