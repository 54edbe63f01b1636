package flat

import "math"

// Centimetre is that length in points.
const Centimetre = 72 / 2.54

// A Point is a place on the page, or a difference of two.
type Point struct{ X, Y float64 }

// Pt is shorthand for Point{x, y}.
func Pt(x, y float64) Point { return Point{x, y} }

func (p Point) Add(q Point) Point     { return Point{p.X + q.X, p.Y + q.Y} }
func (p Point) Sub(q Point) Point     { return Point{p.X - q.X, p.Y - q.Y} }
func (p Point) Mul(k float64) Point   { return Point{p.X * k, p.Y * k} }
func (p Point) Dot(q Point) float64   { return p.X*q.X + p.Y*q.Y }
func (p Point) Cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }
func (p Point) Len() float64          { return math.Sqrt(p.Dot(p)) }

// Toward returns the point a share t of the way to q. The ends are exact.
func (p Point) Toward(q Point, t float64) Point {
	if t == 1 {
		return q
	}
	return p.Add(q.Sub(p).Mul(t))
}

// Distance returns how far p is from the segment ab.
func (p Point) Distance(a, b Point) float64 {
	d := b.Sub(a)
	t := 0.0
	if n := d.Dot(d); n > 0 {
		t = min(max(p.Sub(a).Dot(d)/n, 0), 1)
	}
	return p.Sub(a.Toward(b, t)).Len()
}

// Inside reports whether p is strictly inside a convex polygon.
func (p Point) Inside(polygon []Point) bool {
	side := 0.0
	a := polygon[len(polygon)-1]
	for _, b := range polygon {
		turn := b.Sub(a).Cross(p.Sub(a))
		if turn*side < 0 || turn == 0 && a != b {
			return false
		}
		side += turn
		a = b
	}
	return side != 0
}

// Enclosed reports whether p is inside a polygon that need not be convex.
func (p Point) Enclosed(polygon []Point) (inside bool) {
	a := polygon[len(polygon)-1]
	for _, b := range polygon {
		if a.Y > p.Y != (b.Y > p.Y) && p.X < a.Toward(b, (p.Y-a.Y)/(b.Y-a.Y)).X {
			inside = !inside
		}
		a = b
	}
	return inside
}

// A Rect is an upright box.
type Rect struct{ Min, Max Point }

// Box returns the box with a given corner and size.
func Box(x, y, width, height float64) Rect { return Rect{Point{x, y}, Point{x + width, y + height}} }

// Bound returns the least box that holds some points, of which there must be at least one.
func Bound(points []Point) Rect {
	box := Rect{points[0], points[0]}
	for _, at := range points[1:] {
		box = box.Include(at)
	}
	return box
}

func (r Rect) Size() Point       { return r.Max.Sub(r.Min) }
func (r Rect) Center() Point     { return r.Min.Toward(r.Max, 0.5) }
func (r Rect) Move(d Point) Rect { return Rect{r.Min.Add(d), r.Max.Add(d)} }

// Inset moves every side inward.
func (r Rect) Inset(d float64) Rect { return Rect{r.Min.Add(Point{d, d}), r.Max.Sub(Point{d, d})} }

// Include returns the least box that holds r and p.
func (r Rect) Include(p Point) Rect {
	if p.X < r.Min.X {
		r.Min.X = p.X
	} else if p.X > r.Max.X {
		r.Max.X = p.X
	}
	if p.Y < r.Min.Y {
		r.Min.Y = p.Y
	} else if p.Y > r.Max.Y {
		r.Max.Y = p.Y
	}
	return r
}

func (r Rect) Contains(p Point) bool {
	return p.X >= r.Min.X && p.X <= r.Max.X && p.Y >= r.Min.Y && p.Y <= r.Max.Y
}

func (r Rect) Overlaps(s Rect) bool {
	return r.Min.X < s.Max.X && s.Min.X < r.Max.X && r.Min.Y < s.Max.Y && s.Min.Y < r.Max.Y
}

// Nearest returns the point of r that is nearest to p.
func (r Rect) Nearest(p Point) Point {
	return Point{min(max(p.X, r.Min.X), r.Max.X), min(max(p.Y, r.Min.Y), r.Max.Y)}
}

// Corners returns the box as a polygon.
func (r Rect) Corners() [4]Point {
	return [4]Point{r.Min, {r.Max.X, r.Min.Y}, r.Max, {r.Min.X, r.Max.Y}}
}

// depth returns how far p is inside one of r's four sides.
func (r Rect) depth(side int, p Point) float64 {
	return [4]float64{p.X - r.Min.X, r.Max.X - p.X, p.Y - r.Min.Y, r.Max.Y - p.Y}[side]
}

// A Span is a part of a segment, by shares of its length. It is empty unless From < To.
type Span struct{ From, To float64 }

// Keep cuts the span to where a linear function, given at the segment's ends, is
// not negative.
func (s Span) Keep(start, end float64) Span {
	switch {
	case start < 0 && end < 0:
		return Span{}
	case start < 0:
		s.From = max(s.From, start/(start-end))
	case end < 0:
		s.To = min(s.To, start/(start-end))
	}
	return s
}

// Empty reports whether nothing is left of the span.
func (s Span) Empty() bool { return !(s.From < s.To) }

// ClipSegment returns the part of ab that lies in r.
func (r Rect) ClipSegment(a, b Point) Span {
	span := Span{0, 1}
	for side := range 4 {
		span = span.Keep(r.depth(side, a), r.depth(side, b))
	}
	return span
}

// ClipPolygon returns the part of a polygon that lies in r. It works in the
// memory of both slices, and returns the one that it does not need.
func (r Rect) ClipPolygon(polygon, spare []Point) (clipped, rest []Point) {
	for side := 0; side < 4 && len(polygon) > 0; side++ {
		spare = spare[:0]
		a := polygon[len(polygon)-1]
		for _, b := range polygon {
			da, db := r.depth(side, a), r.depth(side, b)
			if da < 0 != (db < 0) {
				spare = append(spare, a.Toward(b, da/(da-db)))
			}
			if db >= 0 {
				spare = append(spare, b)
			}
			a = b
		}
		polygon, spare = spare, polygon
	}
	return polygon, spare
}

// Meets reports whether a shape with some points meets a box that its bounds overlap.
func (s *Shape) Meets(points []Point, box Rect) bool {
	if s.Kind != Line && s.Kind != Polygon {
		return true
	}
	for i, a := range points {
		if !box.ClipSegment(a, points[(i+1)%len(points)]).Empty() {
			return true
		}
	}
	return s.Kind == Polygon && box.Center().Enclosed(points)
}
