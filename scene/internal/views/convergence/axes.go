package convergence

import (
	"fmt"
	"math"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// The layout, in points. The origin is where q = ε = 1, on the frame's left side.
const (
	headroom = 9.0 // above the origin, so that a curve that stalls stands clear of the frame
	tickSize = 3.0
)

// bestExponent is the most that an algorithm can keep up, if the coordinates are rationally independent.
const bestExponent = 1.5

// An axis runs over some powers of ten, from 0.
type axis struct {
	end     float64
	spacing float64 // of its numbered ticks
}

// newAxis returns an axis that goes a little past a power, with at most 7 round ticks after 0.
func newAxis(power float64) axis {
	a := axis{end: power * 1.04}
	for scale := 1.0; ; scale *= 10 {
		for _, digit := range []float64{1, 2, 5} {
			a.spacing = digit * scale
			if a.end/a.spacing < 7.5 {
				return a
			}
		}
	}
}

// ticks yields the powers that have a tick, and whether each is numbered.
func (a axis) ticks(yield func(power float64, numbered bool) bool) {
	if a.spacing == 1 { // the ticks within a decade show that the scale is logarithmic
		for i := 0; ; i++ {
			power := float64(i/9) + math.Log10(float64(i%9+1))
			if power > a.end || !yield(power, i%9 == 0) {
				return
			}
		}
	}
	parts := 5
	if math.Mod(math.Log10(a.spacing/2)+1e-9, 1) < 1e-6 { // 2, 20, 200, …
		parts = 2
	}
	for i := 0; ; i++ {
		power := a.spacing * float64(i) / float64(parts)
		if power > a.end || !yield(power, i%parts == 0) {
			return
		}
	}
}

// place returns where a yard lies in the plot. One without error lies on the lower side.
func (p *plot) place(yard geom.Approximation) mgl64.Vec3 {
	return canvas.XY(p.width*yard.Size/p.sizes.end, max(p.height*yard.Error/p.errors.end, -p.height))
}

func powerOfTen(exponent float64) string {
	switch exponent {
	case 0:
		return "$1$"
	case 1:
		return "$10$"
	}
	return words.Math("10^{%.0f}", exponent)
}

// sizeName returns the number at a tick of the sizes. A short axis numbers 2, 5, 20 and 50 too.
func (p *plot) sizeName(power float64, numbered bool) (text string, ok bool) {
	if numbered {
		return powerOfTen(power), true
	}
	if p.sizes.end >= 2 {
		return "", false
	}
	size := math.Round(math.Pow(10, power))
	return words.Math("%.0f", size), slices.Contains([]float64{2, 5, 20, 50}, size)
}

// isUnderNumber reports whether a line down from the frame would strike through a size's number.
func (p *plot) isUnderNumber(x float64) bool {
	const halfWidth = 11
	for power, numbered := range p.sizes.ticks {
		if _, ok := p.sizeName(power, numbered); ok && math.Abs(x-p.width*power/p.sizes.end) < halfWidth {
			return true
		}
	}
	return false
}

// frame draws the box with its ticks, grid and titles.
func (p *plot) frame() {
	grid, pen := p.Pen("grid"), p.frameLine()
	for power, numbered := range p.sizes.ticks {
		x := p.width * power / p.sizes.end
		length := tickSize / 2
		if numbered {
			length = tickSize
			p.Line("grid", grid, canvas.XY(x, headroom), canvas.XY(x, -p.height))
		}
		if text, ok := p.sizeName(power, numbered); ok {
			p.write(text, canvas.XY(x, -p.height-9), centred, p.Pen("entry"))
		}
		p.Line("axes", pen, canvas.XY(x, -p.height), canvas.XY(x, -p.height+length))
		p.Line("axes", pen, canvas.XY(x, headroom), canvas.XY(x, headroom-length))
	}
	for power, numbered := range p.errors.ticks {
		y := -p.height * power / p.errors.end
		if !numbered && p.errors.spacing == 1 { // the errors fall, so their decades run the other way
			y = -p.height * (math.Floor(power) + math.Ceil(power) - power) / p.errors.end
		}
		length := tickSize / 2
		if numbered {
			length = tickSize
			p.Line("grid", grid, canvas.XY(0, y), canvas.XY(p.width, y))
			p.write(powerOfTen(-power), canvas.XY(-4, y), flushRight, p.Pen("entry"))
		}
		if y > -p.height {
			p.Line("axes", pen, canvas.XY(0, y), canvas.XY(length, y))
			p.Line("axes", pen, canvas.XY(p.width, y), canvas.XY(p.width-length, y))
		}
	}
	corners := box(0, headroom, p.width, -p.height)
	for i, corner := range corners {
		p.Line("axes", pen, corner, corners[(i+1)%len(corners)])
	}
	p.Label(p.title("x", "size $q$ of the yard", canvas.XY(p.width/2, -p.height-22), centred))
	left := -25 - 3.2*float64(len(fmt.Sprintf("%.0f", p.errors.end)))
	p.Label(p.title("y", `error $\varepsilon$`, canvas.XY(left+4, headroom+9), flushLeft))
	p.Hull = box(left, headroom+16, p.width+16, -p.height-29)
}

func (p *plot) frameLine() shape.Pen {
	return p.Derive(p.Pen("outline"), "-frame", func(s *shape.Style) { s.Width = 0.5 })
}

func box(left, top, right, bottom float64) []mgl64.Vec3 {
	return []mgl64.Vec3{canvas.XY(left, bottom), canvas.XY(right, bottom), canvas.XY(right, top), canvas.XY(left, top)}
}
