package projection4d

import (
	"math/big"
	"slices"
	"strings"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/facts"
	"farey/scene/internal/shared/frame"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// A limit is the segment or triangle that the yards shrink to, if some masts come to rest.
type limit struct {
	// corners has the resting vertices, and last v′, to which the convergents tend.
	corners []mgl64.Vec3
	names   []string // of those corners, as mathematics
	proved  bool
	// atVector says that v′ is the vector itself.
	atVector bool
}

func (l limit) isTriangle() bool { return len(l.corners) == 3 }

// limitOf places an input's limit in a whole path. It has no corners unless all resting
// masts come to rest within the path, or soon after it.
func (p *path) limitOf(in *geom.Input) (l limit) {
	const beyondPath = 200 // elements
	verdict := in.Verdict
	if len(verdict.Fixed) == 0 {
		return l
	}
	end, _ := in.Fraction.Locate(p.polyhedron.Top.Step)
	f := stretch.Slice(in.Fraction, 1, min(end+beyondPath, len(in.Fraction.Elements)))
	for i, mast := range verdict.Resting {
		resting := lastVertex(f, mast)
		if !resting.Point.Equal(verdict.Fixed[i]) {
			return limit{}
		}
		l.corners = append(l.corners, p.within(resting.Point))
		l.names = append(l.names, words.Name(f, resting, false))
	}
	l.proved = verdict.Outcome != geom.Undecided
	l.atVector = verdict.Outcome == geom.Converges
	if l.atVector {
		l.corners = append(l.corners, p.vectorPlace(in))
		l.names = append(l.names, "v")
	} else {
		l.corners = append(l.corners, p.within(limitOfConvergents(in, f)))
		l.names = append(l.names, "v'")
	}
	return l
}

// lastVertex returns the newest vertex of a mast.
func lastVertex(f geom.Fraction, mast int) geom.Vertex {
	v := geom.Vertex{Mast: mast}
	for k, e := range f.All() {
		if e.Mast == mast && e.Count.Sign() > 0 {
			v.Element = k
		}
	}
	v.Step = f.StepsTo(v.Element)
	return facts.Complete(f, v)
}

// limitOfConvergents returns the direction of v′, from some elements after which the resting
// masts move no more. If m masts go on moving, the steps to come subtract 1/(m−1) of the sum of
// their remainders from that of a resting mast. So v′ has that much of each resting vertex,
// and as much of each moving one as the vector has.
func limitOfConvergents(in *geom.Input, f geom.Fraction) geom.Vector {
	count := len(f.Elements)
	basis := f.Basis(count)
	remainder := frame.Apply(inverse(f), precisely(in, basis))
	dropped := stretch.Slice(f, count+1, count).Absent
	moving, resting := geom.NewVector(0, 0, 0, 0), geom.NewVector(0, 0, 0, 0)
	subtracted := new(big.Int)
	for i, vertex := range basis {
		switch mast := i + 1; {
		case slices.Contains(in.Verdict.Resting, mast):
			resting = resting.Add(vertex)
		case !slices.Contains(dropped, mast):
			moving = moving.Add(frame.Scaled(remainder[i], vertex))
			subtracted.Add(subtracted, remainder[i])
		}
	}
	m := Dim - len(dropped) - len(in.Verdict.Resting)
	return frame.Scaled(big.NewInt(int64(m-1)), moving).Add(frame.Scaled(subtracted, resting))
}

// vectorName names the vector, together with a corner of the limit that lies in its ring.
// Two labels would find no room there.
func (l limit) vectorName(at mgl64.Vec3) string {
	for i, corner := range slices.Backward(l.corners) {
		if inRing(corner, at) && l.names[i] != "v" {
			return `v\approx ` + l.names[i]
		}
	}
	return "v"
}

// limitFace returns the limit as a face, or nil if it is no triangle.
func (p *path) limitFace() *canvas.Polygon {
	if !p.limit.isTriangle() {
		return nil
	}
	return &canvas.Polygon{
		Shape:   shape.Shape{Layer: string(scene.Ray), Style: p.limitFill(), Sheer: true},
		Corners: p.limit.corners,
	}
}

func (p *path) limitFill() shape.Pen {
	const opacity = 0x90
	return p.Derive(p.Pen("limit"), "-face", func(s *shape.Style) {
		s.Fill = s.Stroke
		s.Fill.A = opacity
		s.Width = 0
	})
}

// drawLimit outlines the limit, marks v′, and names both in the legend.
func (p *path) drawLimit(vector mgl64.Vec3) {
	l := p.limit
	if l.corners == nil {
		return
	}
	line := shape.Shape{Kind: shape.Line, Layer: string(scene.Ray), Style: p.Pen("limit")}
	for i, a := range l.corners {
		for _, b := range l.corners[:i] {
			p.Draw(line, a, b)
		}
	}
	text := "limit of the yards"
	if !l.proved {
		text = "expected " + text
	}
	name := words.Math("%s", strings.Join(l.names, ""))
	if l.isTriangle() {
		p.Key(shape.Face, text+": triangle "+name, p.limitFill())
	} else {
		p.Key(shape.Line, text+": segment "+name, line.Style)
	}
	if !l.atVector {
		p.markLimitOfConvergents(l.corners[len(l.corners)-1], vector)
	}
	if l.isTriangle() && frame.Altitude(l.corners[0], l.corners[1], l.corners[2]) < ringRoom && !p.shortened() {
		p.Advise("The limit triangle is so thin that it looks like a segment.",
			advice.WholeFrame)
	}
}

func (p *path) markLimitOfConvergents(at, vector mgl64.Vec3) {
	pen := p.Pen("limit-end")
	dot := p.Draw(shape.Shape{Kind: shape.Dot, Layer: string(scene.Ray), Style: pen}, at)
	p.Shapes[dot].Hidden = pen
	p.Key(shape.Dot, "limit $v'$ of the convergents", pen)
	if p.Shows(scene.Labels) && !inRing(at, vector) {
		hue := p.Styles[p.Pen("limit")].Stroke
		ink := p.Derive(p.Pen("label"), "-limit", func(s *shape.Style) { s.Fill = hue })
		p.Label(shape.Label{ID: "limit", Text: words.Math("v'"), At: at, Style: ink})
	}
}
