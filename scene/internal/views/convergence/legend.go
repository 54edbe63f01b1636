package convergence

import (
	"unicode/utf8"

	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// The legend's layout, in points.
const (
	legendInset = 7.0
	rowHeight   = 10.0
	sampleWidth = 17.0
	letterWidth = 4.15 // on average, in the legend's type
)

// legendSize returns how far the legend reaches from the frame's lower left corner.
func (p *plot) legendSize() (width, height float64) {
	letters := len("slope -3/2")
	for _, c := range p.curves {
		letters = max(letters, utf8.RuneCountInString(c.algorithm().Title()))
	}
	const exponentWidth = 32
	rows := float64(len(p.curves) + 2)
	return legendInset + sampleWidth + letterWidth*float64(letters) + exponentWidth, legendInset + rowHeight*rows
}

// legend lists the curves with the exponents of their last yards. It stands in the
// lower left corner, which no curve reaches, since an error is at least about 1/q².
func (p *plot) legend() {
	right, top := p.legendSize()
	text := p.Pen("caption")
	left := legendInset + 2
	names := left + sampleWidth + 4
	y := -p.height + top - rowHeight/2
	p.Draw(shape.Shape{Layer: "legend", Style: p.Pen("paper")},
		box(left-3, y+rowHeight/2, right+3, -p.height+legendInset-2)...)
	heading := p.Derive(text, "-heading", func(s *shape.Style) { s.Fill = p.Styles[p.Pen("minor")].Fill })
	p.write(`$-\log\varepsilon/\log q$`, canvas.XY(right, y), flushRight, heading)
	for _, c := range p.curves {
		y -= rowHeight
		p.Line("legend", p.Nth("curve", c.number()), canvas.XY(left, y), canvas.XY(left+sampleWidth, y))
		p.marker(c, canvas.XY(left+sampleWidth/2, y), "")
		name := p.title(c.algorithm().Name(), c.algorithm().Title(), canvas.XY(names, y), flushLeft)
		name.Style = text
		p.Label(name)
		if len(c.plotted()) > 1 {
			p.write(words.Math("%.2f", c.exponent()), canvas.XY(right, y), flushRight, text)
		}
	}
	y -= rowHeight
	p.Line("legend", p.referenceLine(), canvas.XY(left, y), canvas.XY(left+sampleWidth, y))
	p.write("slope $-3/2$", canvas.XY(names, y), flushLeft, text)
	p.write(words.Math("%.2f", bestExponent), canvas.XY(right, y), flushRight, text)
}
