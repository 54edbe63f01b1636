package solid

import (
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/stretch"
	"farey/scene/shape"
)

// A fading shape is a stack of ever shorter, faint copies.
const (
	veils      = 12
	veilLength = 0.5 // of the longest, in the unit ball
)

// context lets the element before the stretch and the one after it fade out.
// They may be many times its size.
func (p polyhedron) context() {
	span := 2 * p.fraction.Dim
	if earlier := stretch.Positive(p.fraction, p.st.From-span, p.st.From-1); earlier != nil {
		p.before = p.adjoin(earlier[len(earlier)-1])
	}
	if later := stretch.Positive(p.fraction, p.st.To+1, p.st.To+span); later != nil && p.Top.Step.Cmp(p.st.Whole.Top.Step) == 0 && p.Scene.Step == "" {
		p.after = p.adjoin(later[0])
	}
}

// adjoin adds what lies near the shown vertices of one element, and returns its faces.
func (p polyhedron) adjoin(element int) (faces []shape.Node) {
	next := p.fraction.Polyhedron(geom.Part{From: element, To: element})
	s := next.Simplices[0]
	var at []mgl64.Vec3
	var shown []bool
	for _, v := range next.Vertices {
		at = append(at, p.st.Frame.Place(v.Point))
		shown = append(shown, slices.ContainsFunc(p.Vertices, func(w geom.Vertex) bool { return w.Point.Equal(v.Point) }))
	}
	// outline returns a face or edge, as far as a veil goes from its shown vertices.
	outline := func(vertices []int, veil int) (points []mgl64.Vec3) {
		for i, v := range vertices {
			w := vertices[(i+1)%len(vertices)]
			if shown[v] {
				points = append(points, at[v])
			} else {
				v, w = w, v
			}
			if d := at[w].Sub(at[v]); shown[v] && !shown[w] {
				points = append(points, at[v].Add(d.Mul(min(1, veilLength*float64(veil+1)/veils/d.Len()))))
			}
		}
		return points
	}
	for sail := 1; sail <= next.Dim; sail++ {
		vertices, tint := s.Side(sail), sail
		if next.Dim == 2 {
			vertices, tint = append(s.Base.Living(), s.Apex), s.Mast
		}
		if sail == s.Mast || len(vertices) < 3 || !p.Shows(sailLayers[sail-1]) {
			continue
		}
		face := shape.Node{Shape: -1}
		for veil := range veils {
			if points := outline(vertices, veil); len(points) >= 3 {
				out := shape.Shape{Layer: string(scene.Context), Style: p.Translucent(p.Nth("sail", tint)), Fade: 0.92, Sheer: true}
				face.Key, face.Children = plane(points[0], points[1], points[2]), append(face.Children, shape.Node{Shape: p.Draw(out, points...)})
			}
		}
		faces = append(faces, face)
	}
	all := append(s.Base.Living(), s.Apex)
	for i, v := range all {
		for _, w := range all[:i] {
			pen := p.Pen("edge")
			if v == s.Apex && w == s.Old() && p.Shows(scene.Masts) {
				pen = p.Nth("mast", s.Mast)
			}
			for veil := 0; veil < veils && shown[v] != shown[w] && (p.Shows(scene.Simplices) || pen != p.Pen("edge")); veil++ {
				ends := outline([]int{v, w}, veil)
				line := p.Draw(shape.Shape{Kind: shape.Line, Layer: string(scene.Context), Style: pen, Fade: 0.93}, ends[0], ends[1])
				p.Shapes[line].Hidden = 0
			}
		}
	}
	return faces
}
