package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
	"sync"

	"farey/geom"
	"farey/geom/advice"
	"farey/geom/klein"
	"farey/render"
	"farey/scene"
)

// standardOutput is the name by which -o asks for it.
const standardOutput = "-"

// contents returns what the files of a command hold.
func (c command) contents() render.Content {
	if c == meshCommand {
		return render.Meshes
	}
	return render.Figures | render.Scenes
}

// formatNames lists the values of --format.
func formatNames(contents render.Content) string {
	return strings.ReplaceAll(strings.Join(contents.Extensions(), ", "), ".", "")
}

// outputFormat returns the format that --format names, or else the output's extension.
func (r *request) outputFormat() (render.Format, error) {
	contents := r.command.contents()
	switch {
	case r.output == "":
		return render.Format{}, usage("%s needs a file to write, as in: farey %[1]s 5,7,8 -o polyhedron%s",
			r.command, contents.Extensions()[0])
	case r.format == "" && r.output == standardOutput:
		return render.Format{}, usage("-o - needs --format, with one of %s", formatNames(contents))
	}
	name := r.output
	if r.format != "" {
		name = "." + r.format
	}
	format, err := contents.FormatOf(name)
	if err != nil {
		return format, r.unknownFormat(name, err)
	}
	named, unnamed := (render.Figures | render.Scenes | render.Meshes).FormatOf(r.output)
	if unnamed == nil && named.Name != format.Name {
		return format, usage("--format %s contradicts the name %q; change one of them", r.format, r.output)
	}
	return format, nil
}

// unknownFormat adds to the refusal of a format the command that does write it.
func (r *request) unknownFormat(name string, err error) error {
	if r.format != "" {
		err = usage("unknown --format %.40q; choose from %s", r.format, formatNames(r.command.contents()))
	}
	other := (figureCommand | meshCommand) &^ r.command
	if format, unknown := other.contents().FormatOf(name); unknown == nil {
		return fmt.Errorf("%w; %s is written by farey %s", err, format.Name, other)
	}
	return err
}

// writesScene reports whether the output is a scene file, which keeps every flag.
func (r *request) writesScene() bool {
	format, err := r.outputFormat()
	return err == nil && format.Content == render.Scenes
}

func writeOutput(r *request, c console) error {
	format, err := r.outputFormat()
	if err != nil {
		return err
	}
	if r.output == standardOutput && isTerminal(c.out) && !format.Text {
		return usage("%s is not text, and the standard output is a terminal; redirect it, or name a file", format.Name)
	}
	progress, done := meter(c.err, "drawing "+r.output)
	file, err := format.Encode(context.Background(), r.scene, progress)
	done()
	if err != nil {
		return err
	}
	if err := deliver(file, r.output, c.out); err != nil {
		return err
	}
	notes := advice.Flags.Notes(file.Notes, file.Remedies)
	for _, note := range slices.Concat(inputNotes(r, format), notes, idleFlags(r, format), inheritedSite(r, format)) {
		fmt.Fprintln(c.err, "farey: note:", note)
	}
	return nil
}

// deliver writes a file under its name. A pipe or a device takes it as standard output does.
func deliver(file *render.File, name string, stdout io.Writer) error {
	if name == standardOutput || name == "/dev/stdout" {
		return file.Print(stdout)
	}
	stat, err := os.Stat(name)
	if err != nil || stat.Mode()&(fs.ModeNamedPipe|fs.ModeCharDevice) == 0 {
		return holdingSignals(func(ctx context.Context) error { return file.Save(ctx, name) })
	}
	stream, err := os.OpenFile(name, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return cmp.Or(file.Print(stream), stream.Close())
}

// inputNotes tells of an input's other reading, and of an algorithm that it has no use for.
func inputNotes(r *request, format render.Format) (notes []string) {
	input := r.scene.Input
	if note, remedies := geom.OtherReading(input, r.scene.Dim); note != "" {
		notes = append(notes, advice.Flags.Note(note, remedies))
	}
	isAsked := len(r.given["algorithm"]) > 0 && format.Content != render.Scenes
	if isAsked && klein.IsCone(input) && !klein.IsCounterpart(context.Background(), input) {
		notes = append(notes, "--algorithm has no effect here; this cone is not the counterpart of a Farey sail.")
	}
	return notes
}

// idleFlags names the flags that belong to other formats, or to views that the file lacks.
func idleFlags(r *request, format render.Format) (notes []string) {
	if format.Content == render.Scenes {
		return nil
	}
	views := sync.OnceValue(func() []scene.View { return likelyViews(r.scene) })
	shown := func(v scene.View) bool { return slices.Contains(views(), v) }
	for _, f := range flags {
		owners := formatsHeeding(f.name)
		switch {
		case len(r.given[f.name]) == 0:
		case owners != "" && !format.Heeds(f.name):
			notes = append(notes, fmt.Sprintf("--%s has no effect on %s; it is for %s.", f.name, format.Name, owners))
		case f.views != nil && !slices.ContainsFunc(f.views, shown):
			notes = append(notes, fmt.Sprintf("--%s has no effect here; it belongs to --view %s.", f.name, f.views[0]))
		}
	}
	return notes
}

// formatsHeeding names the formats that have an option.
func formatsHeeding(option string) string {
	var names []string
	for _, format := range (render.Figures | render.Meshes).Formats() {
		if format.Heeds(option) {
			names = append(names, format.Name)
		}
	}
	return strings.Join(names, ", ")
}
