package projection

import (
	"fmt"
	"math"
	"math/big"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// The small map's card takes a share of the pane's shorter side, so that a figure
// has it as large as the window had. Lengths are in points.
const (
	cardShare   = 0.17
	leastCard   = 36.0 // which holds the scale's text
	cardMargin  = 3.0
	scaleHeight = 13.0
	// A widened chart has two rows of scale, with longer text.
	scaleRow         = 10.0
	leastWidenedCard = 52.0
)

// locator draws a small map and a scale in the top right corner.
func (p *painter) locator() {
	width := max(cardShare*min(p.Window.Width, p.Window.Height), leastCard)
	below := scaleHeight
	_, _, widened := p.twoMagnifications()
	if widened {
		width = max(width, leastWidenedCard)
		below = 2*scaleRow + 2
	}
	height := 0.9*width + below
	if p.Window.Width < 3*width || p.Window.Height < height+2*cardMargin {
		return
	}
	right, top := p.Window.Width/2-cardMargin, p.Window.Height/2-cardMargin
	left, bottom := right-width, top-height
	card := shape.Card{Min: canvas.XY(left, bottom), Max: canvas.XY(right, top)}
	p.Cards = append(p.Cards, card)
	paper := p.Derive(p.Pen("paper"), "-card", func(s *shape.Style) {
		s.Stroke = p.Styles[p.Pen("inner")].Stroke
		s.Width = 0.3
	})
	back := shape.Shape{Layer: string(scene.Locator), Style: paper}
	p.Draw(back, card.Min, canvas.XY(right, bottom), card.Max, canvas.XY(left, top))

	side := 0.8 * width
	p.smallMap(canvas.XY(left+width/2, top-0.44*width), side)
	if widened {
		p.twoScales(canvas.XY(left+width/2, bottom+below))
	} else {
		p.scale(canvas.XY(left+width/2, bottom+below), side)
	}
}

// twoScales draws, under a point, the two directions of a widened chart with their magnifications.
func (p *painter) twoScales(top mgl64.Vec3) {
	const arrow = 4.0 // half its length
	across, along, _ := p.twoMagnifications()
	angle := p.metric().Angle()
	for row, power := range []float64{across, along} {
		middle := top.Add(canvas.XY(2*arrow-leastWidenedCard/2, -(float64(row)+0.5)*scaleRow))
		sin, cos := math.Sincos(angle + float64(row)*math.Pi/2)
		way, aside := canvas.XY(cos, sin), canvas.XY(-sin, cos)
		p.Line(scene.Locator, p.Pen("edge"), middle.Sub(way.Mul(arrow)), middle.Add(way.Mul(arrow)))
		for _, sign := range []float64{-1, 1} {
			tip, base := middle.Add(way.Mul(sign*arrow)), middle.Add(way.Mul(sign*0.55*arrow))
			p.Line(scene.Locator, p.Pen("edge"), tip, base.Add(aside.Mul(0.35*arrow)))
			p.Line(scene.Locator, p.Pen("edge"), tip, base.Sub(aside.Mul(0.35*arrow)))
		}
		p.Label(shape.Label{
			Text: words.Math(`{\times}%s`, powerOfTen(power)), Style: p.scalePen(),
			At: middle, Offset: mgl64.Vec2{arrow + 2, 0}, Align: 1, Place: shape.Pinned,
		})
	}
}

func (p *painter) scalePen() shape.Pen {
	return p.Derive(p.Pen("caption"), "-small", func(s *shape.Style) { s.Size *= 7.0 / 8 })
}

// smallMap draws the triangle around a middle, and marks where the pane lies in it.
// Beside a stretched chart it is the whole triangle, and else the opened cell.
func (p *painter) smallMap(middle mgl64.Vec3, side float64) {
	small := &Chart{Window: p.Window}
	algorithm := p.Window.Opened.Algorithm
	small.Window.Center, small.Window.Widening = nil, nil
	small.Window.Scale = big.NewFloat(side)
	small.Window.Width, small.Window.Height = side+0.1, side+0.1
	here, shrink := p.At(partition.Point{}), side/p.side/math.Pow(10, min(p.Zoom, 9))
	if p.Stretch != nil {
		small.Window.Opened = geom.Cell{Algorithm: algorithm}
		here, shrink = p.Stretch.Center, 0
	}
	var err error
	small.Map, err = small.Window.Map()
	if err != nil {
		return
	}
	q := &painter{Canvas: p.Canvas, Chart: small}
	q.embed = func(at partition.Point) mgl64.Vec3 { return middle.Add(inPlane(at)) }
	part := shape.Shape{Layer: string(scene.Locator), Style: p.gasketPen(true)}
	if !algorithm.HasDivergenceSet() {
		part.Style = p.Pen("yard") // a level's colour would say that it diverges
	}
	q.draw(part, small.ground()...)
	part.Style = p.Level(0)
	removed := func(t partition.Piece) { q.draw(part, t.Polygon...) }
	if algorithm.HasDivergenceSet() && small.Walk(partition.Detail{Depth: 2}, partition.Visitor{Triangle: removed}) != nil {
		return
	}
	at, visible := small.place(here)
	if !visible {
		return
	}
	const leastMark = 1.6
	w, h := max(p.Window.Width*shrink/2, leastMark), max(p.Window.Height*shrink/2, leastMark)
	x0, x1 := max(at.X-w, -0.6*side), min(at.X+w, 0.6*side)
	y0, y1 := max(at.Y-h, -0.5*side), min(at.Y+h, 0.5*side)
	part.Style = p.Pen("ray")
	q.draw(part, []partition.Point{{X: x0, Y: y0}, {X: x1, Y: y0}, {X: x1, Y: y1}, {X: x0, Y: y1}}...)
}

// scale draws a bar of at most some length, and its text under it. The bar is a
// round share of the triangle's side, or a round length in the chart z=1. A
// stretched chart has no one scale, and gives its zoom.
func (p *painter) scale(bar mgl64.Vec3, most float64) {
	text := shape.Label{At: bar, Offset: mgl64.Vec2{0, -7}, Place: shape.Pinned, Style: p.scalePen()}
	if p.Stretch != nil {
		text.Text = words.Math(`{\times}%s`, powerOfTen(p.Stretch.Zoom))
		text.Offset[1] = -5
		p.Label(text)
		return
	}
	unit := p.side
	if p.Window.Affine {
		unit /= 2
	}
	power := math.Floor(math.Log10(most/unit) - p.Zoom)
	length, factor := unit*math.Pow(10, power+p.Zoom), ""
	for _, k := range []float64{5, 2} {
		if k*length <= most {
			length, factor = k*length, fmt.Sprint(k, `{\cdot}`)
			break
		}
	}
	half, tick := canvas.XY(length/2, 0), canvas.XY(0, 1.5)
	p.Line(scene.Locator, p.Pen("edge"), bar.Sub(half), bar.Add(half))
	for _, end := range []mgl64.Vec3{bar.Sub(half), bar.Add(half)} {
		p.Line(scene.Locator, p.Pen("edge"), end.Sub(tick), end.Add(tick))
	}
	text.Text = words.Math("%s10^{%.0f}", factor, power)
	p.Label(text)
}
