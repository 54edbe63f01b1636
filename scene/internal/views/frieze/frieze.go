// Package frieze is the view of the table of λ-lengths, and of the Conway–Coxeter frieze.
package frieze

import (
	"math/big"
	"slices"
	"strings"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/facts"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/table"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

const (
	maxDrawn   = 64 // vertices
	longPeriod = 14 // in the plane, only half of a longer one is written
	rowHeight  = 13.0
	digit      = 4.6 // the width of one, in points
)

type frieze struct {
	*canvas.Canvas
	*geom.Frieze
	fraction geom.Fraction
	shortens bool
	marked   map[shape.Ref]bool // the entries between two selected faces
}

// model returns the model of the table of λ-lengths, or in the plane of the
// Conway–Coxeter frieze.
func model(in *geom.Input, s scene.Scene) (*shape.Model, error) {
	f := in.Fraction
	part, err := table.SolidPart(f, s, maxDrawn-f.Dim, 14)
	if err != nil {
		return nil, err
	}
	lengths, err := part.Frieze(part.From, part.To)
	if err != nil {
		return nil, err
	}
	t := &frieze{Canvas: canvas.New(s, scene.FriezeView, shape.Table, f.Dim), Frieze: lengths, fraction: f}
	part.Remark(t.Canvas)
	t.marked = matrixEntries(f, s.Selection)
	if f.Dim == 2 {
		t.conwayCoxeter()
	} else {
		t.table()
	}
	if t.shortens {
		t.Note("Long entries are shortened; farey info prints them whole.")
	}
	t.Captions = facts.Caption(f, s.Selection)
	return t.Model, nil
}

// matrixEntries names the λ-lengths between the vertices of two faces, if two are selected.
func matrixEntries(f geom.Fraction, selection []shape.Ref) map[shape.Ref]bool {
	var faces [][]geom.Vertex
	for _, r := range selection {
		if o, err := ref.Read(r, f); err == nil && o.Kind == ref.Face {
			faces = append(faces, o.Vertices)
		}
	}
	if len(faces) != 2 {
		return nil
	}
	entries := map[shape.Ref]bool{}
	for _, v := range faces[0] {
		for _, w := range faces[1] {
			entries[ref.New(ref.Pair, ref.Token(v), ref.Token(w))] = true
			entries[ref.New(ref.Pair, ref.Token(w), ref.Token(v))] = true
		}
	}
	return entries
}

func (t *frieze) text(i, j int) string {
	text := words.Number(t.Lambda[i][j])
	t.shortens = t.shortens || len(text) > 11
	return text
}

// cell writes a text in a box that can be picked.
func (t *frieze) cell(x, y, width float64, text string, pen shape.Pen, r shape.Ref) {
	corners := table.Box(x, y, width, rowHeight)
	box := shape.Shape{Layer: "cells", Ref: r}
	if t.marked[r] {
		box.Style = t.Derive(t.Pen("lit"), "-entry", func(s *shape.Style) { s.Stroke.A = 0 })
	}
	t.Draw(box, corners...)
	t.Hull = append(t.Hull, corners[0], corners[2])
	table.Pin(t.Canvas, shape.Label{Text: words.Math("%s", text), At: canvas.XY(x, y), Style: pen, Ref: r}, 0, 0)
}

func (t *frieze) entry(x, y, width float64, i, j int) {
	v, w := t.Vertices[min(i, j)], t.Vertices[max(i, j)]
	pen := t.Pen("entry")
	if t.Lambda[i][j].Cmp(big.NewInt(1)) <= 0 {
		pen = t.Pen("minor")
	}
	t.cell(x, y, width, t.text(i, j), pen, ref.New(ref.Pair, ref.Token(v), ref.Token(w)))
}

func (t *frieze) heading(x, y, width float64, i int) {
	v := t.Vertices[i]
	name := words.Name(t.fraction, v, t.Shows(scene.Indices))
	t.cell(x, y, width, name, t.Nth("length", v.Mast), ref.New(ref.Vertex, ref.Token(v)))
}

func (t *frieze) headingWidth(i int) float64 {
	name := words.Name(t.fraction, t.Vertices[i], t.Shows(scene.Indices))
	return 9 + 3.3*(words.Width(name)-3)
}

func (t *frieze) table() {
	left := 0.0
	for i := range t.Vertices {
		left = max(left, t.headingWidth(i)+4)
	}
	t.cell(-left/2, 0, left, `\lambda`, t.Pen("entry"), "")
	x := 2.0
	for j := range t.Vertices {
		width := t.headingWidth(j) + 2
		for i := range t.Vertices {
			width = max(width, digit*words.Width(t.text(i, j))+5)
		}
		t.heading(x+width/2, 0, width, j)
		t.heading(-left/2, -2-rowHeight*float64(j+1), left, j)
		for i := range t.Vertices {
			t.entry(x+width/2, -2-rowHeight*float64(i+1), width, i, j)
		}
		x += width
	}
	rule := -1 - rowHeight/2
	t.Line("rules", t.Pen("edge"), canvas.XY(-left, rule), canvas.XY(x, rule))
	bottom := rule - 1 - rowHeight*float64(len(t.Vertices))
	t.Line("rules", t.Pen("edge"), canvas.XY(0.5, rowHeight/2), canvas.XY(0.5, bottom))
}

// conwayCoxeter writes a period of the frieze, or half of it. Row d pairs the
// polygon's vertices that are d apart, so each diamond has ad − bc = 1.
func (t *frieze) conwayCoxeter() {
	var around, back []int
	width := 20.0
	for i, v := range t.Vertices {
		if v.Mast == 1 {
			around = append(around, i)
		} else {
			back = append(back, i)
		}
		for j := range t.Vertices {
			width = max(width, digit*words.Width(t.text(i, j))+10, t.headingWidth(j)+4)
		}
	}
	slices.Reverse(back)
	around = append(around, back...)
	n := len(around)
	columns := n + 1
	if n > longPeriod && t.Scene.Defaults != 1 {
		columns = (n+1)/2 + 1
		const half = "Half a period is shown; the other half is this one upside down."
		t.Note(half)
		if t.Shows(scene.Caption) {
			t.Excerpt = strings.TrimSpace(t.Excerpt + " " + half)
		}
	}
	for k := range columns {
		t.heading(width*float64(k), 2, width, around[k%n])
	}
	for d := 1; d < n; d++ {
		for k := range columns - d%2 {
			first := k - d/2 + n
			x := width * (float64(k) + float64(d%2)/2)
			t.entry(x, -rowHeight*float64(d), width, around[first%n], around[(first+d)%n])
		}
	}
}
