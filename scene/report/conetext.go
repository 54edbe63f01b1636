package report

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"farey/geom"
	"farey/geom/klein"
)

// unitNames are the letters of a periodic sail's units.
const unitNames = "UV"

// text returns the report in words.
func (c cone) text() string {
	var w strings.Builder
	c.writeSummary(&w)
	if c.Dim() == 2 {
		writeListing(&w, "\nsegments", c.faceTable())
	} else {
		w.WriteString("\nfaces by kind\n")
		columns(&w, c.kindTable())
		writeListing(&w, "\nfaces", c.faceTable())
		writeListing(&w, "\nedges", c.edgeTable())
	}
	if c.Period() != nil {
		c.writeGluing(&w)
	}
	if c.selection != nil {
		w.WriteByte('\n')
		c.selection.text(&w)
	}
	return w.String()
}

func (c cone) writeSummary(w *strings.Builder) {
	line(w, "cone", c.String())
	elements := c.wording.Name("elements", "", "the limit on elements")
	line(w, "Klein sail", map[klein.Kind]string{
		klein.Rational:   "finite",
		klein.Irrational: "infinite; this is a part of it, and " + elements + " sets its size",
		klein.Periodic:   "periodic; this is one fundamental domain",
	}[c.Kind()])
	if p := c.Period(); p != nil {
		line(w, "polynomial", fmt.Sprintf("%v, with the discriminant %v", p.Polynomial, p.Discriminant))
		line(w, "matrix", typedMatrix(allDecimals(p.Matrix)))
		line(w, "signs", p.Signs)
		for i, u := range p.Units {
			line(w, "unit "+unitNames[i:i+1], typedMatrix(allDecimals(u.Matrix)))
		}
	}
	n := c.counts()
	line(w, "vertices", strconv.Itoa(n.Vertices))
	if c.Dim() == 2 {
		line(w, "segments", strconv.Itoa(n.Faces))
		line(w, "LLS sequence", c.lls())
		return
	}
	line(w, "edges", strconv.Itoa(n.Edges))
	line(w, "faces", strconv.Itoa(n.Faces))
}

// lls returns the lengths of a sail in the plane, with the sines between them. A period ends
// with the sine that leads to the next one.
func (c cone) lls() string {
	sines := make([]*big.Int, len(c.Faces())) // at the end of each segment
	for _, e := range c.Edges() {
		for i, f := range e.Faces {
			if f != nil && f.Index >= 0 && e.Sides[i] == 1 {
				sines[f.Index] = e.Sine
			}
		}
	}
	var sequence geom.Vector
	for i, f := range c.Faces() {
		sequence = append(sequence, f.Area, sines[i])
	}
	if c.Period() == nil {
		sequence = sequence[:len(sequence)-1]
	}
	return sequence.String()
}

func (c cone) kindTable() [][]string {
	rows := [][]string{{"count", "sides", "area", "distance"}}
	for _, k := range c.kinds() {
		rows = append(rows, []string{strconv.Itoa(k.count), strconv.Itoa(k.sides), k.area.String(), k.distance.String()})
	}
	return rows
}

// faceTable has the vertices in its last column.
func (c cone) faceTable() [][]string {
	rows := [][]string{{"face", "sides", "area", "distance", "normal", "vertices"}}
	if c.Dim() == 2 {
		rows[0] = []string{"segment", "length", "normal", "ends"}
	}
	for i, f := range c.Faces() {
		invariants := []string{strconv.Itoa(len(f.Vertices)), f.Area.String(), f.Distance.String()}
		if c.Dim() == 2 {
			invariants = []string{f.Area.String()}
		}
		rows = append(rows, slices.Concat(
			[]string{strconv.Itoa(i + 1)}, invariants, []string{f.Normal.String(), spacedPoints(f.Vertices)}))
	}
	return rows
}

func (c cone) edgeTable() [][]string {
	rows := [][]string{{"edge", "length", "sine", "faces", "ends"}}
	for i, e := range c.Edges() {
		sine, faces := "-", strconv.Itoa(e.Faces[0].Index+1)
		if beyond := e.Faces[1]; beyond != nil {
			sine = e.Sine.String()
			if beyond.Index >= 0 {
				faces += "," + strconv.Itoa(beyond.Index+1)
			}
		}
		rows = append(rows, []string{strconv.Itoa(i + 1), e.Length.String(), sine, faces, spacedPoints(e.Ends)})
	}
	return rows
}

func (c cone) writeGluing(w *strings.Builder) {
	w.WriteString("\ngluing\n")
	for i, e := range c.Edges() {
		if !isGlued(e) {
			continue
		}
		var factors []string
		for k, power := range e.Faces[1].Powers {
			switch name := unitNames[k : k+1]; {
			case power == 1:
				factors = append(factors, name)
			case power != 0:
				factors = append(factors, fmt.Sprint(name, "^", power))
			}
		}
		w.WriteString("  ")
		if c.Dim() == 3 {
			fmt.Fprintf(w, "edge %d: ", i+1)
		}
		fmt.Fprintf(w, "%s takes %s to %s\n", strings.Join(factors, " "), spacedPoints(c.twin(e)), spacedPoints(e.Ends))
	}
}

func spacedPoints(points []geom.Vector) string { return strings.Join(texts(points), " ") }

// writeListing writes a table under a title. Its last column may be long, and is aligned to the left.
func writeListing(w *strings.Builder, title string, rows [][]string) {
	last := len(rows[0]) - 1
	heads := make([][]string, len(rows))
	for i, row := range rows {
		heads[i] = row[:last]
	}
	var aligned strings.Builder
	columns(&aligned, heads)
	w.WriteString(title + "\n")
	for i, head := range strings.SplitN(strings.TrimSuffix(aligned.String(), "\n"), "\n", len(rows)) {
		w.WriteString(head + "  " + rows[i][last] + "\n")
	}
}
