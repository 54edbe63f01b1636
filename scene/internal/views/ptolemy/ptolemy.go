// Package ptolemy makes the map of Ptolemy determinants: a cell for each pair of side
// triangles, with the earlier triangle's row and the later one's column.
package ptolemy

import (
	"errors"
	"image/color"
	"math"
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

// Bounds in steps, each of which has two triangles.
const (
	maxSteps     = 61
	usualSteps   = 18
	writtenSteps = 24 // up to here each cell has its number
)

// The layout, in points.
const (
	writtenCell = 13.0 // the side of a cell with a number in it
	mapWidth    = 330.0
	zeroGap     = 4.0 // where a zero element lies between two steps
	bandWidth   = 2.0 // of the strip in a step's mast colour
)

type chart struct {
	*canvas.Canvas
	*geom.PtolemyMap
	fraction geom.Fraction
	faces    []shape.Ref // of the sides
	cell     float64
	written  bool
	// rows and columns give the centres of the sides that have a pair, from the upper left.
	rows, columns map[int]float64
	used          map[int]shape.Pen // by tone
	// covered and uncovered say that the theorem gives some determinant, and that it leaves one open.
	covered, uncovered bool
	gapped             bool // a zero element parts two steps
}

// Model returns the map of an input's solid stage.
func Model(in *geom.Input, s scene.Scene) (*shape.Model, error) {
	part, err := table.SolidPart(in.Fraction, s, maxSteps, usualSteps)
	if err != nil {
		return nil, err
	}
	m, err := part.PtolemyMap(part.From, part.To)
	if err != nil {
		return nil, err
	}
	c := &chart{
		Canvas:     canvas.New(s, scene.PtolemyView, shape.Table, 3),
		PtolemyMap: m,
		fraction:   in.Fraction,
		used:       map[int]shape.Pen{},
	}
	c.layOut()
	if len(c.rows) == 0 {
		return nil, errors.New("no two triangles here are far enough apart for a Ptolemy matrix; " +
			"choose more elements, or a longer fraction such as [3;1:2:1:2:3:3:1]")
	}
	c.cells()
	c.headings()
	if !slices.Contains(s.Views, scene.FriezeView) { // which has the same caption
		c.Captions = facts.Caption(in.Fraction, s.Selection)
	}
	c.legend()
	part.Remark(c.Canvas)
	return c.Model, nil
}

func (c *chart) layOut() {
	var rows, columns []int
	for i, side := range c.Sides {
		c.faces = append(c.faces, ref.Of(c.Polyhedron, side.Corners[:]...))
		for j, pair := range c.Pairs[i] {
			if pair != nil {
				rows = append(rows, i/2)
				columns = append(columns, j/2)
			}
		}
	}
	if rows == nil {
		return
	}
	steps := slices.Max(columns) - slices.Min(columns) + 1
	c.written = steps <= writtenSteps
	c.cell = mapWidth / float64(2*steps)
	if c.written {
		c.cell = writtenCell
	}
	c.rows = c.centres(slices.Min(rows), slices.Max(rows))
	c.columns = c.centres(slices.Min(columns), slices.Max(columns))
}

// centres places the sides of some steps one after the other.
func (c *chart) centres(first, last int) map[int]float64 {
	centres := map[int]float64{}
	end := 0.0
	for k := first; k <= last; k++ {
		if k > first && c.afterZero(k) {
			end += min(zeroGap, c.cell)
			c.gapped = true
		}
		centres[2*k] = end + c.cell/2
		centres[2*k+1] = end + 3*c.cell/2
		end += 2 * c.cell
	}
	return centres
}

func (c *chart) afterZero(k int) bool {
	return c.Polyhedron.Simplices[k].Element > c.Polyhedron.Simplices[k-1].Element+1
}

// tone sorts a determinant into −2 and below, −1, 0, 1, and 2 and above.
func tone(determinant *big.Int) int { return determinant.Sign() * min(determinant.BitLen(), 2) }

func (c *chart) fill(tone int) shape.Pen {
	negative, positive := c.SignHues()
	paints := map[int]struct {
		name  string
		hue   color.NRGBA
		share float64
	}{
		-2: {"-below", negative, 0.9},
		-1: {"-minus", negative, 0.45},
		0:  {"-zero", c.Text.Fill, 0.08},
		1:  {"-one", positive, 0.3},
		2:  {"-above", positive, 0.85},
	}
	paint := paints[tone]
	c.used[tone] = c.Derive(c.Pen("yard"), paint.name, func(s *shape.Style) {
		*s = shape.Style{Name: "ptolemy" + paint.name, Fill: canvas.Blend(c.Paper.Fill, paint.hue, paint.share)}
		if tone < 0 { // so that the sign shows in greys too
			s.Stroke, s.Width = c.Text.Fill, 0.4
		}
	})
	return c.used[tone]
}

// ink returns the pen of a cell's number: grey where the theorem gives it, and else clear on its fill.
func (c *chart) ink(pair *geom.PtolemyPair) shape.Pen {
	if pair.Exception == "" {
		return c.small("minor")
	}
	onDark := map[int]color.NRGBA{2: c.Paper.Fill, -2: {A: 0xFF}}
	if ink, ok := onDark[tone(pair.Determinant)]; ok {
		suffix := map[int]string{2: "-above", -2: "-below"}[tone(pair.Determinant)]
		return c.Derive(c.small("entry"), suffix, func(s *shape.Style) { s.Fill = ink })
	}
	return c.small("entry")
}

func (c *chart) small(style string) shape.Pen {
	return c.Derive(c.Pen(style), "-small", func(s *shape.Style) { s.Size *= 0.85 })
}

func (c *chart) write(text string, x, y float64, pen shape.Pen, r shape.Ref) {
	c.Label(shape.Label{Text: text, At: canvas.XY(x, y), Style: pen, Place: shape.Pinned, Ref: r})
}

func (c *chart) cells() {
	var selected []int
	for _, r := range c.Scene.Selection {
		if o, err := ref.Read(r, c.fraction); err == nil {
			selected = append(selected, slices.Index(c.faces, o.Name))
		}
	}
	slices.Sort(selected)
	side := c.cell - min(0.8, c.cell/12)
	for i, row := range c.Pairs {
		for j, pair := range row {
			if pair == nil {
				continue
			}
			x, y := c.columns[j], -c.rows[i]
			r := ref.OfFaces(c.faces[i], c.faces[j])
			corners := table.Box(x, y, side, side)
			c.Draw(shape.Shape{Layer: "cells", Style: c.fill(tone(pair.Determinant)), Ref: r}, corners...)
			c.Hull = append(c.Hull, corners[0], corners[2])
			c.covered = c.covered || pair.Exception == ""
			c.uncovered = c.uncovered || pair.Exception != ""
			if c.written && pair.Determinant.CmpAbs(big.NewInt(100)) < 0 {
				c.write(words.Math("%v", pair.Determinant), x, y, c.ink(pair), r)
			}
		}
	}
	if len(selected) == 2 && selected[0] >= 0 && c.Pairs[selected[0]][selected[1]] != nil {
		c.outline(c.columns[selected[1]], -c.rows[selected[0]])
	}
}

func (c *chart) outline(x, y float64) {
	pen := c.Derive(c.Pen("ray"), "-selected", func(s *shape.Style) { s.Width = 1.2 })
	corners := table.Box(x, y, c.cell, c.cell)
	for i, corner := range corners {
		c.Line("selection", pen, corner, corners[(i+1)%4])
	}
}

// headings numbers the steps along the top and down the right side, in their masts' colours.
func (c *chart) headings() {
	right := 0.0
	for _, x := range c.columns {
		right = max(right, x+c.cell/2)
	}
	const letters = 9.0 // the room for L and R
	gap := 2 + bandWidth/2
	if c.written {
		gap += letters
	}
	widest := 0.0
	for k, simplex := range c.Polyhedron.Simplices {
		step := words.Number(c.Sides[2*k].Step)
		widest = max(widest, 4.6*words.Width(step))
		numbered := k%int(math.Ceil((widest+4)/(2*c.cell))) == 0
		band := shape.Shape{Layer: "masts", Style: c.band(simplex.Mast), Ref: ref.OfSimplex(simplex)}
		pen := c.Nth("length", simplex.Mast)
		if x, ok := c.columns[2*k]; ok {
			x += c.cell / 2
			c.Draw(band, table.Box(x, gap, 1.85*c.cell, bandWidth)...)
			c.hands(k, func(side int) (float64, float64) { return c.columns[side], letters/2 + 1 })
			if numbered {
				c.write(words.Math("%s", step), x, gap+7, pen, band.Ref)
			}
		}
		if y, ok := c.rows[2*k]; ok {
			y = -y - c.cell/2
			c.Draw(band, table.Box(right+gap, y, bandWidth, 1.85*c.cell)...)
			c.hands(k, func(side int) (float64, float64) { return right + letters/2 + 1, -c.rows[side] })
			if numbered || 2*c.cell > 10 {
				c.write(words.Math("%s", step), right+gap+4+2.3*words.Width(step), y, pen, band.Ref)
			}
		}
	}
	c.write("row: step of the earlier triangle; column: of the later one", right/2, gap+19, c.small("minor"), "")
	c.Hull = append(c.Hull, canvas.XY(max(right+gap+5+widest, right/2+100), gap+24), canvas.XY(min(0, right/2-100), 0))
}

func (c *chart) band(mast int) shape.Pen {
	return c.Derive(c.Nth("mast", mast), "-band", func(s *shape.Style) {
		*s = shape.Style{Name: s.Name, Fill: s.Stroke}
	})
}

// hands writes L and R for a step's two triangles, if there is room.
func (c *chart) hands(k int, place func(side int) (x, y float64)) {
	for i := 0; c.written && i < 2; i++ {
		x, y := place(2*k + i)
		c.write("LR"[i:i+1], x, y, c.small("minor"), c.faces[2*k+i])
	}
}

func (c *chart) legend() {
	names := []string{`$\le -2$`, "$-1$", "$0$", "$1$", `$\ge 2$`}
	prefix := "determinant "
	for i, name := range names {
		if pen, ok := c.used[i-2]; ok {
			c.Key(shape.Face, prefix+name, pen)
			prefix = ""
		}
	}
	if remarks := c.remarks(); c.Shows(scene.Legend) && remarks != nil {
		c.Captions = append(c.Captions, strings.Join(remarks, " "))
	}
}

// remarks explains the inks and the gaps that the map has.
func (c *chart) remarks() (remarks []string) {
	switch {
	case c.written && c.covered && c.uncovered:
		remarks = append(remarks, "Faint numbers follow from the Ptolemy theorem of Karpenkov and van Son. It does not apply to the others.")
	case c.uncovered && !c.covered:
		remarks = append(remarks, "The Ptolemy theorem of Karpenkov and van Son applies to none of these pairs.")
	}
	if c.gapped {
		remarks = append(remarks, "A gap between two steps marks a zero element.")
	}
	if c.uncovered {
		remarks = append(remarks, "Blank: the two triangles are too close to have a Ptolemy matrix.")
	}
	return remarks
}
