package projection4d

import (
	"math/big"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/facts"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/stretch"
	"farey/scene/shape"
)

// maxElements is how many positive elements of a path are drawn.
const maxElements = 60

// A path is the part of the input's polyhedron that lies in the opened cell.
type path struct {
	*drawing
	polyhedron *geom.Polyhedron
	first      geom.Yard
	simplices  []geom.Simplex
	at         []mgl64.Vec3 // of each vertex of the polyhedron
	last       int          // the element at which it is cut short, or 0
	limit      limit
	pooled     []int // see [path.pool]
}

// pathUpTo returns the path up to a step, which is nil for the last.
func (d *drawing) pathUpTo(step *big.Int, l layout) *path {
	if step != nil && step.Cmp(d.start) < 0 {
		step = d.start
	}
	f := d.fraction
	part := geom.Part{Step: step, Split: stretch.Split}
	element, done := f.Locate(d.start)
	part.From = element
	if element == 0 || done.Cmp(f.Elements[element-1].Count) == 0 {
		part.From++
	}
	part.To = lastDrawn(f, part.From, l)
	p := &path{drawing: d, polyhedron: f.Polyhedron(part), last: part.To}
	p.trim()
	p.at = make([]mgl64.Vec3, len(p.polyhedron.Vertices))
	if l != (layout{}) {
		p.shorten(l)
		return p
	}
	for _, v := range p.vertices() {
		p.at[v] = d.place(p.polyhedron.Vertices[v].Point)
	}
	return p
}

// isCutShort reports whether the path ends before the scene's step.
func (p *path) isCutShort() bool {
	step := stretch.Step(p.Scene)
	return p.last > 0 && (step == nil || step.Cmp(p.fraction.StepsTo(p.last)) > 0)
}

// lastDrawn returns the element at which a path from some element is cut short, or 0 if it is not.
func lastDrawn(f geom.Fraction, from int, l layout) int {
	positive := stretch.Positive(f, from, from+(Dim+1)*maxElements)
	switch {
	case l == layout{} && len(positive) > maxElements:
		return positive[maxElements-1]
	case l == layout{} || len(positive) <= maxShortened:
		return 0
	}
	var onMast [Dim + 1]int
	beyond := slices.IndexFunc(positive, func(element int) bool {
		mast := f.Elements[element-1].Mast
		onMast[mast]++
		return onMast[mast] > maxShortened/Dim
	})
	return positive[beyond-1]
}

// trim leaves out the steps that lead to a cell which lies within an element.
func (p *path) trim() {
	vertices := p.polyhedron.Vertices
	p.first = p.polyhedron.Top
	p.simplices = slices.DeleteFunc(slices.Clone(p.polyhedron.Simplices), func(s geom.Simplex) bool {
		return vertices[s.Apex].Step.Cmp(p.start) <= 0
	})
	if len(p.simplices) == 0 {
		return
	}
	s := &p.simplices[0]
	if s.Base.Step.Cmp(p.start) < 0 {
		vertices[s.Old()] = facts.Complete(p.fraction, geom.Vertex{Step: p.start, Element: s.Element})
		s.Base.Step = p.start
		s.Steps = new(big.Int).Sub(vertices[s.Apex].Step, p.start)
	}
	p.first = s.Base
}

// vertices lists those of the first yard, and then each apex.
func (p *path) vertices() []int {
	all := p.first.Living()
	for _, s := range p.simplices {
		all = append(all, s.Apex)
	}
	return all
}

func (p *path) places(vertices ...int) (at []mgl64.Vec3) {
	for _, v := range vertices {
		at = append(at, p.at[v])
	}
	return at
}

// startsAt reports whether corner i of the tetrahedron is a vertex of the path, which may be nil.
func (p *path) startsAt(i int) bool { return p != nil && p.first.Vertices[i] >= 0 }

// edgeOfFirstYard names the edge between two corners of the tetrahedron, if it is the path's.
func (p *path) edgeOfFirstYard(i, j int) shape.Ref {
	if !p.startsAt(i) || !p.startsAt(j) {
		return ""
	}
	return ref.Of(p.polyhedron, p.first.Vertices[i], p.first.Vertices[j])
}

// lines draws the masts, and the edges of each yard that the one before did not have.
func (p *path) lines() {
	for i, s := range p.simplices {
		last := i == len(p.simplices)-1
		line := shape.Shape{Kind: shape.Line, Layer: string(scene.Yards), Owner: ref.OfSimplex(s)}
		line.Style = p.Pen("inner")
		if last || p.polyhedron.Vertices[s.Apex].Index >= 0 {
			line.Style = p.Pen("edge")
		}
		others := across(s)
		// A yard that is a segment lies under the masts that follow.
		if p.Shows(scene.Yards) && p.Scene.Explode == 0 && (len(others) > 1 || last) {
			for _, v := range others {
				p.line(line, v, s.Apex)
			}
		}
		if p.Shows(scene.Masts) {
			line.Layer = string(scene.Masts)
			line.Style = p.Nth("mast", s.Mast)
			line.Broken = p.shortened() && s.Steps.Cmp(big.NewInt(1)) > 0
			p.line(line, s.Old(), s.Apex)
		}
	}
}

func (p *path) line(s shape.Shape, from, to int) {
	s.Ref = ref.Of(p.polyhedron, from, to)
	p.Draw(s, p.at[from], p.at[to])
}
