package projection4d

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene"
	"farey/scene/internal/shared/frame"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// Distances in the unit ball.
const (
	// dotRoom is what a vertex needs around it to get a dot.
	dotRoom = 0.035
	// ringRoom is the distance from the vector within which a point seems to lie in its ring.
	ringRoom = 0.04
	// lengthRoom is the shortest mast segment that is labelled with its length.
	lengthRoom = 0.08
)

// marks rings the vector, and marks the vertices that stand clear of those before.
func (p *path) marks(vector mgl64.Vec3) {
	p.ring(vector)
	marked := []mgl64.Vec3{vector}
	firstCrowded := 0 // element
	for _, i := range p.vertices() {
		v := p.polyhedron.Vertices[i]
		pennant := p.fraction.Complete && v.Step.Cmp(p.fraction.Steps()) == 0
		corner := v.Step.Cmp(p.start) <= 0
		switch {
		case pennant:
			p.dot(i, p.Nth("vertex", v.Mast))
		case crowds(p.at[i], marked) && !corner:
			p.dot(i, 0) // it can still be picked
			if firstCrowded == 0 && v.Index >= 0 {
				firstCrowded = v.Element
			}
		case v.Index < 0 && !corner:
			p.dot(i, p.Nth("stop", v.Mast))
		default:
			p.dot(i, p.Nth("vertex", v.Mast))
			if p.limit.corners == nil || !inRing(p.at[i], vector) { // else the vector's label names it
				p.name(i)
			}
			marked = append(marked, p.at[i])
		}
	}
	p.lengths()
	p.faceKeys()
	if firstCrowded > 0 {
		p.Advise(fmt.Sprintf("From element %d some vertices lie too close together to be marked.", firstCrowded),
			advice.Switch("follow", true, "open out a later yard"))
	}
}

// crowds reports whether a dot would run into one of some others.
func crowds(at mgl64.Vec3, others []mgl64.Vec3) bool {
	return slices.ContainsFunc(others, func(other mgl64.Vec3) bool { return other.Sub(at).Len() < dotRoom })
}

func inRing(at, vector mgl64.Vec3) bool { return at.Sub(vector).Len() < ringRoom }

func (p *path) ring(at mgl64.Vec3) {
	ring := p.Draw(shape.Shape{Kind: shape.Dot, Layer: string(scene.Ray), Style: p.Pen("target")}, at)
	p.Shapes[ring].Hidden = p.Shapes[ring].Style
	if p.Shows(scene.Labels) {
		var pennant geom.Vector
		located := p.Shows(scene.Coordinates) && p.fraction.Complete
		if located {
			pennant = p.fraction.Pennant()
		}
		text := words.Caption(p.limit.vectorName(at), pennant, true, located)
		p.Label(shape.Label{ID: "ray", Text: text, At: at, Style: p.Pen("label")})
	}
}

func (p *path) dot(vertex int, pen shape.Pen) {
	p.Draw(shape.Shape{Kind: shape.Dot, Layer: "vertices", Style: pen, Ref: ref.Of(p.polyhedron, vertex)}, p.at[vertex])
}

func (p *path) name(vertex int) {
	v := p.polyhedron.Vertices[vertex]
	if v.Index >= 0 {
		p.Names[p.Point(p.at[vertex])] = fmt.Sprint(words.Mast(v.Mast), v.Index)
	}
	named, located := p.Shows(scene.Labels), p.Shows(scene.Coordinates)
	if named || located {
		p.Label(shape.Label{
			ID:    ref.Token(v),
			Text:  words.Caption(words.Name(p.fraction, v, false), v.Point, named, located),
			At:    p.at[vertex],
			Style: p.Nth("label", v.Mast),
			Ref:   ref.Of(p.polyhedron, vertex),
		})
	}
}

// lengths writes its number of steps beside each long element that is drawn as one. In
// the true frame, that is only where the segment can be seen.
func (p *path) lengths() {
	if !p.Shows(scene.Labels) || !p.Shows(scene.Masts) {
		return
	}
	for _, s := range p.simplices {
		from, to := p.at[s.Old()], p.at[s.Apex]
		if s.Steps.Cmp(big.NewInt(1)) > 0 && (p.shortened() || to.Sub(from).Len() > lengthRoom) {
			p.Label(shape.Label{
				ID:    fmt.Sprint("length ", s.Element),
				Text:  words.Math("%s", words.Number(s.Steps)),
				At:    frame.Centroid(from, to),
				Span:  to.Sub(from).Mul(0.5),
				Style: p.Nth("length", s.Mast),
				Ref:   ref.Of(p.polyhedron, s.Old(), s.Apex),
			})
		}
	}
}
