package polyhedron

import (
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/chain"
	"farey/scene/internal/shared/stretch"
	"farey/scene/shape"
)

// A fading shape is a stack of ever shorter, faint copies.
const (
	fadingCopies = 12
	longestCopy  = 0.5 // in the unit ball
)

// context lets the element before the stretch and the one after it fade out.
// They may be many times its size.
func (p polyhedron) context() {
	span := 2 * p.Fraction.Dim
	if earlier := stretch.Positive(p.Fraction, p.st.From-span, p.st.From-1); earlier != nil {
		p.Before = p.adjoin(earlier[len(earlier)-1])
	}
	later := stretch.Positive(p.Fraction, p.st.To+1, p.st.To+span)
	if later != nil && p.Scene.Step == "" {
		p.After = p.adjoin(later[0])
	}
}

// A neighbour is the simplex of an element that adjoins the stretch.
type neighbour struct {
	geom.Simplex
	at    []mgl64.Vec3 // of each vertex
	shown []bool       // it is one of the stretch's too
}

// adjoin adds what lies near the shown vertices of one element, and returns its faces.
func (p polyhedron) adjoin(element int) []shape.Node {
	next := p.Fraction.Polyhedron(geom.Part{From: element, To: element})
	n := neighbour{Simplex: next.Simplices[0], at: p.st.Places(next)}
	for _, v := range next.Vertices {
		same := func(w geom.Vertex) bool { return w.Point.Equal(v.Point) }
		n.shown = append(n.shown, slices.ContainsFunc(p.Vertices, same))
	}
	p.fadingEdges(n)
	return p.fadingFaces(n)
}

// outline returns a face or an edge, as far as one of the copies goes from its shown vertices.
func (n neighbour) outline(vertices []int, copyNumber int) (points []mgl64.Vec3) {
	length := longestCopy * float64(copyNumber+1) / fadingCopies
	toward := func(from, to int) mgl64.Vec3 {
		d := n.at[to].Sub(n.at[from])
		return n.at[from].Add(d.Mul(min(1, length/d.Len())))
	}
	for i, v := range vertices {
		w := vertices[(i+1)%len(vertices)]
		switch {
		case n.shown[v] && n.shown[w]:
			points = append(points, n.at[v])
		case n.shown[v]:
			points = append(points, n.at[v], toward(v, w))
		case n.shown[w]:
			points = append(points, toward(w, v))
		}
	}
	return points
}

func (p polyhedron) fadingFaces(n neighbour) (faces []shape.Node) {
	for sail := 1; sail <= p.Fraction.Dim; sail++ {
		vertices, tint := n.Side(sail), sail
		if p.Fraction.Dim == 2 {
			vertices, tint = append(n.Base.Living(), n.Apex), n.Mast
		}
		if sail == n.Mast || len(vertices) < 3 || !p.Shows(chain.SailLayers[sail-1]) {
			continue
		}
		pen := p.Translucent(p.Nth("sail", tint))
		look := shape.Shape{Layer: string(scene.Context), Style: pen, Fade: 0.92, Sheer: true}
		face := chain.Group()
		for copyNumber := range fadingCopies {
			if points := n.outline(vertices, copyNumber); len(points) >= 3 {
				face.Key = shape.Plane(points[0], points[1], points[2])
				face.Children = append(face.Children, shape.Node{Shape: p.Draw(look, points...)})
			}
		}
		faces = append(faces, face)
	}
	return faces
}

func (p polyhedron) fadingEdges(n neighbour) {
	all := append(n.Base.Living(), n.Apex)
	for i, v := range all {
		for _, w := range all[:i] {
			look := shape.Shape{Kind: shape.Line, Layer: string(scene.Context), Fade: 0.93}
			if v == n.Apex && w == n.Old() && p.Shows(scene.Masts) {
				look.Style = p.Nth("mast", n.Mast)
			} else if p.Shows(scene.Simplices) {
				look.Style = p.Pen("edge")
			}
			if look.Style == 0 || n.shown[v] == n.shown[w] {
				continue
			}
			for copyNumber := range fadingCopies {
				ends := n.outline([]int{v, w}, copyNumber)
				line := p.Draw(look, ends[0], ends[1])
				p.Shapes[line].Hidden = 0
			}
		}
	}
}
