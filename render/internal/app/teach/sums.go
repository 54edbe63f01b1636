package teach

import (
	"fmt"
	"math/big"

	"farey/geom"
	"farey/render/internal/app/phrase"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
)

const lineHeight = 20.0

func formula(v geom.Vector) string { return "$" + v.String() + "$" }

// movedBy returns the mast that a step moves, and the vertex that it makes.
func movedBy(f geom.Fraction, step int64) (mast int, vertex geom.Vector) {
	head := f.Truncate(big.NewInt(step))
	return head.Elements[len(head.Elements)-1].Mast, head.Pennant()
}

// drawSums writes out a step: the Farey sum of the yard before it, and the subtraction.
func (t Teacher) drawSums(c *widget.Column, f geom.Fraction, step int64) {
	u := t.UI
	before := f.Truncate(big.NewInt(step - 1))
	mast, vertex := movedBy(f, step)
	left, right := f.Remainder(big.NewInt(step-1)), f.Remainder(big.NewInt(step))
	box := c.Next(5*lineHeight + 18)
	u.Framed(u.Paper, u.Rule, box, 5)
	box = widget.Pad(box, 10, 6)

	sum := widget.ColumnIn(widget.Part(box, 0, 2, 14))
	u.Text(u.Small(), sum.Next(lineHeight), "vertices")
	sign := ""
	for i, v := range before.Basis(len(before.Elements)) {
		if left[i].Sign() == 0 { // the mast has been dropped
			sum.Next(lineHeight)
			continue
		}
		t.drawSummand(sum, sign, v, i+1)
		sign = "$+$"
	}
	t.drawTotal(sum, vertex, mast)

	difference := widget.ColumnIn(widget.Part(box, 1, 2, 14))
	u.Text(u.Small(), difference.Next(lineHeight), "remainder")
	difference.Next(lineHeight)
	t.drawSummand(difference, "", left, 0)
	t.drawSummand(difference, "$-$", left.Sub(right), 0)
	t.drawTotal(difference, right, 0)
	c.Next(10)
}

// drawSummand writes one line of a sum: in a mast's colour and with its letter, unless that is 0.
func (t Teacher) drawSummand(c *widget.Column, sign string, v geom.Vector, mast int) {
	u := t.UI
	row := c.Next(lineHeight)
	u.Text(u.Body(), widget.CutLeft(&row, 18), sign)
	font := u.Body()
	if mast > 0 {
		font = font.In(widget.Mix(t.Mast(mast), u.Ink, 0.2))
		u.Text(font, widget.CutRight(&row, max(row.Size().X-62, 12)), phrase.Mast(mast))
	}
	u.Text(font, row, formula(v))
}

func (t Teacher) drawTotal(c *widget.Column, v geom.Vector, mast int) {
	t.UI.Fill(t.UI.Grey, flat.Box(c.X, c.Next(5).Center().Y, 76, 1), 0)
	t.drawSummand(c, "", v, mast)
}

// drawSteps lists the steps up to one.
func (t Teacher) drawSteps(c *widget.Column, f geom.Fraction, last int64) {
	u := t.UI
	line := func(font widget.Font, cells ...string) {
		row := c.Next(lineHeight)
		for i, width := range []float64{44, 50, 90, 90} {
			u.Text(font, widget.CutLeft(&row, width), cells[i])
		}
	}
	line(u.Small(), "step", "mast", "new vertex", "remainder")
	line(u.Body(), "$0$", "", "", formula(f.Remainder(new(big.Int))))
	for step := int64(1); step <= last; step++ {
		mast, vertex := movedBy(f, step)
		font := u.Body().In(widget.Mix(t.Mast(mast), u.Ink, 0.2))
		remainder := f.Remainder(big.NewInt(step))
		line(font, fmt.Sprintf("$%d$", step), phrase.Mast(mast), formula(vertex), formula(remainder))
	}
}
