package convergence

import (
	"errors"
	"math"
	"math/big"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/shape"
)

type plot struct {
	*canvas.Canvas
	curves        []*Curve
	sizes, errors axis    // the latter counts downwards
	width, height float64 // of the frame
	vectorIsNamed bool
}

// A Source is what a plot shows, besides its scene.
type Source struct {
	Curves []*Curve            // of one vector
	Steps  map[*Curve]*big.Int // that are marked
}

// Model returns the plot, laid out for a pane whose size is in points.
func Model(s scene.Scene, from Source, width, height float64) (*shape.Model, error) {
	curves := from.Curves
	p := &plot{Canvas: canvas.New(s, scene.ConvergenceView, shape.Table, 3), curves: curves}
	p.fit(width, height)
	var largest, least float64
	for _, c := range curves {
		largest = max(largest, c.yards[len(c.yards)-1].Size)
		for _, k := range c.plotted() {
			least = min(least, c.yards[k].Error)
		}
	}
	if largest == 0 {
		return nil, errors.New("there is no step, and so no convergence; choose two positive coordinates")
	}
	p.sizes = newAxis(largest)
	p.errors = newAxis(max(-least, bestExponent*largest, 1))
	p.frame()
	p.reference()
	for _, c := range curves {
		p.line(c)
		p.remarks(c)
	}
	for i, c := range curves {
		p.markers(c, (float64(i)+0.5)/float64(len(curves)))
	}
	for _, c := range curves {
		if step := from.Steps[c]; step != nil {
			p.ring(c, step)
		}
	}
	if p.Shows(scene.Legend) {
		p.legend()
	}
	p.explain()
	return p.Model, nil
}

// fit sizes the frame for a pane, but leaves it large enough for the curves to pass the legend.
func (p *plot) fit(width, height float64) {
	const (
		magnified = 1.25 // a pane with room to spare has larger type
		margins   = 58.0 // across and down, for numbers and titles
	)
	legendWidth, legendHeight := p.legendSize()
	leastWidth, leastHeight := max(215, 1.95*legendWidth), max(160, 2.15*legendHeight)
	p.width = max(width/magnified-margins, leastWidth)
	p.height = max(min(height/magnified-margins, 0.8*p.width), leastHeight)
	p.width = max(min(p.width, 1.7*p.height), leastWidth)
}

// How a label stands to its point.
const (
	flushLeft  = 1.0
	centred    = 0.0
	flushRight = -1.0
)

// title returns a label that the user can change or move.
func (p *plot) title(id, text string, at mgl64.Vec3, align float64) shape.Label {
	return shape.Label{ID: id, Text: text, At: at, Style: p.Pen("entry"), Place: shape.Pinned, Align: align}
}

func (p *plot) write(text string, at mgl64.Vec3, align float64, pen shape.Pen) {
	p.Label(shape.Label{Text: text, At: at, Style: pen, Place: shape.Pinned, Align: align})
}

func (p *plot) referenceLine() shape.Pen {
	return p.Derive(p.Pen("axis"), "-slope", func(s *shape.Style) {
		s.Width = 0.6
		s.Dash, s.Gap = 4, 2.5
	})
}

// reference draws the line ε = q^(−3/2).
func (p *plot) reference() {
	size := min(p.sizes.end, p.errors.end/bestExponent)
	end := canvas.XY(p.width*size/p.sizes.end, -p.height*bestExponent*size/p.errors.end)
	p.Line("reference", p.referenceLine(), canvas.XY(0, 0), end)
}

// finest is the distance, in points, below which two points of a curve are drawn as one.
const finest = 0.35

// line draws a curve. Each half of a segment leads to the yard at its end.
func (p *plot) line(c *Curve) {
	pen := p.Nth("curve", c.number())
	elements := c.plotted()
	last := 0
	for i, k := range elements {
		from, to := p.place(c.yards[last]), p.place(c.yards[k])
		if i == 0 || to.Sub(from).Len() < finest && i < len(elements)-1 {
			continue
		}
		middle := from.Add(to).Mul(0.5)
		if to.Sub(from).Len() > 3 {
			p.Draw(shape.Shape{Kind: shape.Line, Layer: "curves", Style: pen, Ref: c.name(last)}, from, middle)
			from = middle
		}
		p.Draw(shape.Shape{Kind: shape.Line, Layer: "curves", Style: pen, Ref: c.name(k)}, from, to)
		last = k
	}
	if end := len(c.yards) - 1; c.reachesVector() && len(elements) > 0 {
		p.plunge(c, p.place(c.yards[last]), end)
	}
}

// plunge draws the last element of a rational vector, after which the error is 0.
func (p *plot) plunge(c *Curve, from mgl64.Vec3, end int) {
	pen := p.Derive(p.Nth("curve", c.number()), "-last", func(s *shape.Style) {
		s.Width = 0.7
		s.Dash, s.Gap = 0.01, 1.8
	})
	foot := p.place(c.yards[end])
	p.Draw(shape.Shape{Kind: shape.Line, Layer: "curves", Style: pen, Ref: c.name(end)}, from, foot)
	p.Draw(shape.Shape{Kind: shape.Dot, Layer: "curves", Style: p.Pen("point"), Ref: c.name(end)}, foot)
	if !p.vectorIsNamed { // all curves end there
		p.write(`$\varepsilon=0$`, foot.Add(canvas.XY(4, -21)), flushRight, p.Pen("minor"))
		if !p.isUnderNumber(foot.X()) {
			p.Line("curves", p.Pen("basis"), foot.Sub(canvas.XY(0, 3)), foot.Sub(canvas.XY(0, 16)))
		}
		p.vectorIsNamed = true
	}
}

// markers tell curves apart also in greys. They stand on yards, so far apart that
// the curves of a bundle take turns; the phase, from 0 to 1, is this one's turn.
func (p *plot) markers(c *Curve, phase float64) {
	spacing := 5.5 * float64(len(p.curves))
	if len(p.curves) > 1 {
		spacing += 8
	}
	elements := c.plotted()
	if len(elements) < 2 {
		return
	}
	end := p.place(c.yards[elements[len(elements)-1]])
	next := spacing * phase
	for _, k := range elements[1:] {
		at := p.place(c.yards[k])
		if at.X() >= next && end.Sub(at).Len() > 5 {
			p.marker(c, at, c.name(k))
			next = max(next+spacing*math.Ceil((at.X()-next+1e-9)/spacing), at.X()+5)
		}
	}
	p.marker(c, end, c.name(elements[len(elements)-1]))
}

// A mark is the form of a curve's markers: a regular polygon.
type mark struct {
	corners int
	turn    float64 // of its first corner, in degrees from the top
	radius  float64
	hollow  bool
}

var marks = []mark{
	{corners: 16, radius: 1.75},
	{corners: 3, turn: 180, radius: 2.4},
	{corners: 4, turn: 45, radius: 2.15, hollow: true},
	{corners: 4, radius: 2.3},
	{corners: 3, radius: 2.4},
	{corners: 4, turn: 45, radius: 2.15},
	{corners: 16, radius: 1.75, hollow: true},
	{corners: 4, radius: 2.3, hollow: true},
}

func (p *plot) marker(c *Curve, at mgl64.Vec3, name shape.Ref) {
	m := marks[max(c.number()-1, 0)%len(marks)]
	pen := p.Derive(p.Nth("curve", c.number()), "-marker", func(s *shape.Style) {
		s.Fill = s.Stroke
		s.Width = 0
	})
	polygon := func(pen shape.Pen, radius float64) {
		var corners []mgl64.Vec3
		for i := range m.corners {
			sin, cos := math.Sincos(mgl64.DegToRad(m.turn + 360*float64(i)/float64(m.corners)))
			corners = append(corners, at.Add(canvas.XY(-sin, cos).Mul(radius)))
		}
		p.Draw(shape.Shape{Layer: "markers", Style: pen, Ref: name}, corners...)
	}
	polygon(pen, m.radius)
	if m.hollow {
		polygon(p.Pen("paper"), 0.62*m.radius)
	}
}

// ring marks the yard at the end of a step's element.
func (p *plot) ring(c *Curve, step *big.Int) {
	if k, ok := c.at(step); ok {
		p.Draw(shape.Shape{Kind: shape.Dot, Layer: "step", Style: p.Pen("target"), Ref: c.name(k)}, p.within(c, k, step))
	}
}

// within returns the point of a curve that has the size of the yard after a step of element k.
func (p *plot) within(c *Curve, k int, step *big.Int) mgl64.Vec3 {
	end := p.place(c.yards[k])
	if k == 0 || c.yards[k].Size <= c.yards[k-1].Size {
		return end
	}
	share := (c.sizeAfter(step) - c.yards[k-1].Size) / (c.yards[k].Size - c.yards[k-1].Size)
	start := p.place(c.yards[k-1])
	return start.Add(end.Sub(start).Mul(min(share, 1)))
}

// remarks says why a curve ends early.
func (p *plot) remarks(c *Curve) {
	title := c.algorithm().Title()
	switch {
	case len(c.in.Fraction.Elements) > maxElements:
		p.Note("%s: only the first %d of %d elements are plotted.", title, maxElements, len(c.in.Fraction.Elements))
	case c.in.Unfinished != "":
		p.Note("%s: %s.", title, c.in.Unfinished)
	case c.in.Undecided != "":
		p.Note("%s: %s.", title, c.in.Undecided)
	}
}
