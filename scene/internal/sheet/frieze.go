package sheet

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/canvas"
	"farey/scene/internal/facts"
	"farey/scene/internal/ref"
	"farey/scene/internal/stretch"
	"farey/scene/internal/words"
	"farey/scene/shape"
)

const (
	maxDrawn  = 64 // vertices
	rowHeight = 13.0
	digit     = 4.6 // the width of one, in points
)

type frieze struct {
	*canvas.Canvas
	*geom.Frieze
	fraction geom.Fraction
	shortens bool
}

// Frieze returns the model of the table of λ-lengths, or in the plane of the
// Conway–Coxeter frieze.
func Frieze(in *geom.Input, s scene.Scene) (*shape.Model, error) {
	f, solid := in.Fraction, in.Fraction.Solid()
	from, to := stretch.Range(f, s)
	if s.Layers[scene.Context] && f.Complete && solid.Steps().Cmp(big.NewInt(maxDrawn/2)) <= 0 {
		from, to = 1, len(f.Elements)
	}
	if s.Range == (scene.Range{}) && !f.Complete { // as much as makes a table
		for to = 1; to < len(solid.Elements) && solid.StepsTo(to+1).Cmp(big.NewInt(14)) <= 0; {
			to++
		}
	}
	if to = min(to, len(solid.Elements)); from > to || to == 0 {
		return nil, errors.New("a frieze needs steps before the dimension drops, and there are none here")
	}
	if step := stretch.Step(s); step != nil && step.Cmp(solid.StepsTo(from-1)) > 0 {
		solid = solid.Truncate(step)
	} else if step != nil {
		solid = solid.Truncate(solid.StepsTo(from - 1))
	}
	last := min(to, len(solid.Elements))
	size := new(big.Int).Sub(solid.StepsTo(last), solid.StepsTo(min(from-1, last)))
	if size.Add(size, big.NewInt(int64(f.Dim))); size.Cmp(big.NewInt(maxDrawn)) > 0 {
		return nil, fmt.Errorf("the frieze has %s vertices, and a picture holds %d; choose fewer elements with --range, or stop early with --step", words.Plain(size), maxDrawn)
	}
	table, err := solid.Frieze(from, to)
	if err != nil {
		return nil, err
	}
	t := &frieze{Canvas: canvas.New(s, scene.FriezeView, shape.Table, f.Dim), Frieze: table, fraction: f}
	if t.Notes = stretch.Partial(f, from, to); to == len(f.Solid().Elements) && to < len(f.Elements) && from == 1 {
		t.Notes = []string{"The table ends where the dimension drops."}
	}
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

func (t *frieze) text(i, j int) string {
	text := words.Number(t.Lambda[i][j])
	t.shortens = t.shortens || len(text) > 11
	return text
}

// cell writes a text in a box that can be picked.
func (t *frieze) cell(x, y, width float64, text string, pen shape.Pen, r shape.Ref) {
	w, h := width/2, rowHeight/2
	t.Draw(shape.Shape{Layer: "cells", Ref: r}, canvas.XY(x-w, y-h), canvas.XY(x+w, y-h), canvas.XY(x+w, y+h), canvas.XY(x-w, y+h))
	t.Hull = append(t.Hull, canvas.XY(x-w, y-h), canvas.XY(x+w, y+h))
	pin(t.Canvas, shape.Label{Text: words.Math("%s", text), At: canvas.XY(x, y), Style: pen, Ref: r}, 0, 0)
}

func (t *frieze) entry(x, y, width float64, i, j int) {
	pen, v, w := t.Pen("entry"), t.Vertices[min(i, j)], t.Vertices[max(i, j)]
	if t.Lambda[i][j].Cmp(big.NewInt(1)) <= 0 {
		pen = t.Pen("minor")
	}
	t.cell(x, y, width, t.text(i, j), pen, ref.New(ref.Pair, ref.Token(v), ref.Token(w)))
}

func (t *frieze) heading(x, y, width float64, i int) {
	v := t.Vertices[i]
	t.cell(x, y, width, words.Name(t.fraction, v, t.Shows(scene.Indices)), t.Nth("length", v.Mast), ref.New(ref.Vertex, ref.Token(v)))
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
	t.Line("rules", t.Pen("edge"), canvas.XY(0.5, rowHeight/2), canvas.XY(0.5, rule-1-rowHeight*float64(len(t.Vertices))))
}

// conwayCoxeter writes one period of the frieze. Row d pairs the polygon's vertices
// that are d apart, so each diamond has ad − bc = 1.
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
	for k := range n + 1 {
		t.heading(width*float64(k), 2, width, around[k%n])
	}
	for d := 1; d < n; d++ {
		for k := range n + 1 - d%2 {
			first := k - d/2 + n
			t.entry(width*(float64(k)+float64(d%2)/2), -rowHeight*float64(d), width, around[first%n], around[(first+d)%n])
		}
	}
}
