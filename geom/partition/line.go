package partition

import (
	"math"
	"math/big"
	"math/bits"
)

// A form is an exact linear function of the page point (1, x, y).
type form [3]big.Int

func (f *form) set(g *form) {
	for i := range f {
		f[i].Set(&g[i])
	}
}

func (f *form) sub(g, h *form) {
	for i := range f {
		f[i].Sub(&g[i], &h[i])
	}
}

// A line is a form in floats, divided by 2^exponent.
type line struct {
	c, x, y  float64
	exponent int
}

// round is the one place where the walk leaves exact numbers.
func (f *form) round() line {
	e := max(f[0].BitLen(), f[1].BitLen(), f[2].BitLen())
	return line{leading(&f[0], e), leading(&f[1], e), leading(&f[2], e), e}
}

// leading returns n/2^exponent, which is less than 1 in size.
func leading(n *big.Int, exponent int) float64 {
	words, x := n.Bits(), 0.0
	low := max(0, len(words)-128/bits.UintSize)
	for i := len(words) - 1; i >= low; i-- {
		x = x*(1<<bits.UintSize) + float64(words[i])
	}
	return float64(n.Sign()) * x * power(low*bits.UintSize-exponent)
}

// power returns 2^k for k up to 0, or 0 if that is too small to matter.
func power(k int) float64 {
	if k < -1000 {
		return 0
	}
	return math.Float64frombits(uint64(1023+k) << 52)
}

func (l line) at(p Point) float64 { return l.c + l.x*p.X + l.y*p.Y }
func (l line) flipped() line      { return line{-l.c, -l.x, -l.y, l.exponent} }
func (l line) slope() float64     { return math.Sqrt(l.x*l.x + l.y*l.y) }

// distance returns how far p is on the line's positive side. A line too far off to
// have a slope is at a great distance.
func (l line) distance(p Point) float64 { return l.at(p) / (l.slope() + 1e-30) }

func between(a, b Point, t float64) Point { return Point{a.X + t*(b.X-a.X), a.Y + t*(b.Y-a.Y)} }

// keep appends to out the part of a convex polygon on the line's positive side.
func (l line) keep(polygon, out []Point) []Point {
	if len(polygon) == 0 {
		return out
	}
	a := polygon[len(polygon)-1]
	da := l.at(a)
	for _, b := range polygon {
		db := l.at(b)
		if da > 0 != (db > 0) {
			out = append(out, between(a, b, da/(da-db)))
		}
		if a, da = b, db; db > 0 {
			out = append(out, b)
		}
	}
	return out
}

// chord returns where the line crosses a convex polygon.
func (l line) chord(polygon []Point) (from, to Point, ok bool) {
	a := polygon[len(polygon)-1]
	da := l.at(a)
	for _, b := range polygon {
		db := l.at(b)
		if da > 0 && db <= 0 {
			from, ok = between(a, b, da/(da-db)), true
		} else if da <= 0 && db > 0 {
			to = between(a, b, da/(da-db))
		}
		a, da = b, db
	}
	return from, to, ok
}

// breadth estimates how wide a convex polygon is in its narrowest direction.
func breadth(polygon []Point) float64 {
	if len(polygon) < 3 {
		return 0
	}
	first, a := polygon[0], polygon[len(polygon)-1]
	area, longest := 0.0, 1e-18
	for _, b := range polygon {
		area += (a.X-first.X)*(b.Y-first.Y) - (a.Y-first.Y)*(b.X-first.X)
		if d := (a.X-b.X)*(a.X-b.X) + (a.Y-b.Y)*(a.Y-b.Y); d > longest {
			longest = d
		}
		a = b
	}
	return math.Abs(area) / math.Sqrt(longest)
}
