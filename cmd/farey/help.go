package main

import (
	"fmt"
	"strings"

	"farey/render"
)

const overview = `farey shows Farey polyhedra, and writes them as figures and meshes.

Usage:
  farey [view] [INPUT] [flags]          the window
  farey figure [INPUT] -o FILE [flags]  a picture, or its scene
  farey mesh [INPUT] -o FILE [flags]    a solid
  farey info INPUT [--json] [flags]     the fraction and its invariants
  farey link [INPUT] --site URL [flags] a link that opens the scene in a browser
  farey web -o FOLDER                   the window for browsers, as a static site

INPUT:
  5,7,8   1/2,1/3,1/5   '2^64+1,3,5'    a vector, in 2 to 64 dimensions
  '1,sqrt(2),cbrt(3)'   1,e,pi          real numbers; also phi, cos, log, root
  '[1;1:2 |_2 1]'   '[1;1:2:0:0 | 1]'   a fraction, in either notation
  '[(1)]'   '[0;2:(1:2:3)]'             a periodic fraction
  '[1;1.5:2]'                           a fraction with real elements
  '[[1,1,0],[1,2,0],[1,2,1]]'           a matrix
  'eigenvector([[2,1],[1,1]])'          the dominant eigenvector of a matrix
  'cone((1,0,0),(0,1,0),(5,7,8))'       a cone, for its Klein sail
  'eigencone(x^3+x^2-2x-1)'             the cone of a polynomial or a matrix
  scene.json   figure.pdf               a scene, or a figure that farey wrote
  'https://…#v=5,7,8'                   a link; it is read without the network
  -                                     any of these on standard input

Examples:
  farey 55,10,67
  farey figure 5,7,8 --view polyhedron,projection --width 14cm -o figure.pdf
  farey figure --view projection --center '[(1)]' --zoom 1e100 -o deep.png
  farey figure 5,7,8 --animate turn -o turn.gif
  farey mesh 16,39,42 -o slide.glb
  farey mesh 16,39,42 --print 80mm -o solid.stl
  farey info '[3;1:2:1:2:3:3:1]' --with lls,frieze
  farey info --each vectors.csv --csv
`

// help returns the help text: for one command if that was named, and else for all.
func help(c command, named bool) string {
	var text strings.Builder
	text.WriteString(overview)
	if !named {
		c = anyCommand
	}
	for _, writer := range []command{figureCommand, meshCommand} {
		if c&writer != 0 {
			fmt.Fprintf(&text, "\nFormats of farey %s:\n%s", writer, formatLines(writer.contents()))
		}
	}
	for _, group := range flagGroups {
		heading := "\n" + group.heading + ":\n"
		for _, f := range group.flags {
			if f.commands&c != 0 {
				text.WriteString(heading + f.helpLines())
				heading = ""
			}
		}
	}
	text.WriteString("\nThe exit status is 0 on success, 2 for bad input and 1 for any other failure.\n")
	return text.String()
}

func formatLines(contents render.Content) (lines string) {
	for _, format := range contents.Formats() {
		lines += fmt.Sprintf("  %-20s%s\n", strings.Join(format.Extensions, " "), format.Summary)
	}
	return lines
}

// helpLines returns a flag's name, with its help wrapped in a column beside it.
func (f flag) helpLines() (lines string) {
	const column, width = 22, 84
	name := "--" + f.name
	if len(f.alias) == 1 {
		name = "-" + f.alias + ", " + name
	}
	line := fmt.Sprintf("  %-*s", column-3, name+" "+f.value)
	for word := range strings.FieldsSeq(f.help) {
		if len(line)+len(word) >= width {
			lines += line + "\n"
			line = strings.Repeat(" ", column-1)
		}
		line += " " + word
	}
	return lines + line + "\n"
}
