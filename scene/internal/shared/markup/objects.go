package markup

import (
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// objectLayer is the layer of the user's own objects.
const objectLayer = "objects"

// An object is one of the user's own, as it is drawn.
type object struct {
	vertices []geom.Vector
	target   string
	style    scene.Style
}

func (p Picture) objects() {
	if len(p.Scene.Objects) == 0 || p.Stretch == nil && p.Chart == nil {
		return
	}
	var faces []canvas.Polygon
	for i, given := range p.Scene.Objects {
		vertices, err := ref.ReadSimplex(given.Vertices, p.Dim)
		o := object{vertices, scene.Target(scene.ObjectTarget, i), given.Style}
		if err != nil || o.style.Hidden || !p.hasRoomFor(o) {
			continue
		}
		faces = append(faces, p.object(o)...)
	}
	if len(faces) > 0 {
		p.sortIn(faces)
	}
}

// hasRoomFor notes why an object cannot be drawn, or cannot be made out.
func (p Picture) hasRoomFor(o object) bool {
	const leastSize = 0.02
	if p.Chart != nil {
		return true
	}
	if p.Stretch.Real != nil {
		p.Note("A fraction with real elements has no lattice, so %s is left out.", o.target)
		return false
	}
	if !p.isAffine() {
		p.Advise("The whole frame has no place for "+o.target+".", advice.FitFrame)
		return false
	}
	at := p.Stretch.Frame.PlaceAll(o.vertices)
	if slices.ContainsFunc(at, func(x mgl64.Vec3) bool { return x.Len() > reach }) {
		p.Note("The elements that are shown are far from %s, which is left out.", o.target)
		return false
	}
	if len(at) > 1 && !slices.ContainsFunc(at, func(x mgl64.Vec3) bool { return x.Sub(at[0]).Len() > leastSize }) {
		p.Advise("At this scale, "+o.target+" is too small to make out.",
			advice.Choose("range", "choose the elements near it"))
	}
	return true
}

// visible returns what the picture shows of a point, a segment or a triangle.
func (p Picture) visible(vertices ...geom.Vector) (at []mgl64.Vec3) {
	if p.Chart == nil {
		return p.Stretch.Frame.PlaceAll(vertices)
	}
	for _, point := range p.Chart.Clip(vertices...) {
		at = append(at, canvas.XY(point.X, point.Y))
	}
	return at
}

// object adds an object's edges, vertices and labels. In a solid it returns the faces, which
// have yet to be ordered; elsewhere it adds those too.
func (p Picture) object(o object) (faces []canvas.Polygon) {
	v, name := o.vertices, ref.OfOwn(o.vertices)
	look := func(kind shape.Kind, family string, change scene.Style) shape.Shape {
		pen := p.Restyled(p.Pen(family), o.target, change)
		return shape.Shape{Kind: kind, Layer: objectLayer, Style: pen, Ref: name}
	}
	faceStyle, edgeStyle, dotStyle := o.styles()
	for _, corners := range subsets(v, 3) {
		face := canvas.Polygon{Shape: look(shape.Face, "own-face", faceStyle), Corners: p.visible(corners...)}
		switch {
		case face.Corners == nil:
		case p.Space != shape.Solid:
			if len(v) == 4 { // two faces lie over every point
				face.Fade = 0.45
			}
			p.Draw(face.Shape, face.Corners...)
		case face.Plane() != mgl64.Vec4{}:
			faces = append(faces, face)
		}
	}
	for _, ends := range subsets(v, 2) {
		if at := p.visible(ends...); len(at) == 2 {
			p.Draw(look(shape.Line, "own-edge", edgeStyle), at...)
		}
	}
	for _, vertex := range v {
		at := p.visible(vertex)
		if at == nil {
			continue
		}
		if len(v) == 1 || !p.hasVertexAt(at[0]) {
			p.Draw(look(shape.Dot, "own-vertex", dotStyle), at...)
		}
		p.nameVertex(o, vertex, at[0])
	}
	return faces
}

func coincide(a, b mgl64.Vec3) bool { return a.Sub(b).Len() < 1e-9 }

// hasVertexAt reports whether the polyhedron has a dot at a point, which should keep its mast's colour.
func (p Picture) hasVertexAt(at mgl64.Vec3) bool {
	return slices.ContainsFunc(p.Shapes, func(s shape.Shape) bool {
		return s.Kind == shape.Dot && s.Layer == "vertices" && coincide(p.Points[s.Points[0]], at)
	})
}

// styles shares an object's changes among its parts. The opacity is that of the highest.
func (o object) styles() (face, edge, dot scene.Style) {
	s := o.style
	face = scene.Style{Color: s.Color, Fill: s.Fill}
	edge = scene.Style{Color: s.Color, Stroke: s.Stroke, Width: s.Width, Dash: s.Dash}
	dot = scene.Style{Color: s.Color, Size: s.Size}
	highest := []*scene.Style{&dot, &edge, &face}[min(len(o.vertices), 3)-1]
	highest.Opacity = s.Opacity
	return face, edge, dot
}

// nameVertex labels a vertex with its coordinates, unless another object or the polyhedron has named it.
func (p Picture) nameVertex(o object, v geom.Vector, at mgl64.Vec3) {
	named := func(l shape.Label) bool { return l.Ref != "" && coincide(l.At, at) }
	if !p.Shows(scene.Labels) || slices.ContainsFunc(p.Labels, named) {
		return
	}
	p.Label(shape.Label{
		ID:    ref.Coordinates(v),
		Text:  words.Math("%s", words.Vector(v)),
		At:    at,
		Style: p.Restyled(p.Pen("own-label"), o.target, scene.Style{Color: o.style.Color}),
		Ref:   ref.OfOwn(o.vertices),
	})
}

// subsets lists all choices of some vertices.
func subsets(vertices []geom.Vector, size int) (all [][]geom.Vector) {
	if size == 0 {
		return [][]geom.Vector{nil}
	}
	for i, last := range vertices {
		for _, before := range subsets(vertices[:i], size-1) {
			all = append(all, append(slices.Clone(before), last))
		}
	}
	return all
}

// sortIn orders a polyhedron's faces anew, with others that may pass through them. Space is
// parted first by the yards, in their order, which cut no face of the polyhedron. Its old
// faces stay in the model, unseen, since the silhouette is found from them.
func (p Picture) sortIn(added []canvas.Polygon) {
	var polygons []canvas.Polygon
	part := p.Stretch.Part(p.Scene)
	at := p.Stretch.Places(part)
	for _, s := range part.Simplices {
		if yard := s.Side(s.Mast); len(yard) == 3 {
			polygons = append(polygons, canvas.Polygon{Corners: []mgl64.Vec3{at[yard[0]], at[yard[1]], at[yard[2]]}})
		}
	}
	for i := range p.Shapes {
		s := &p.Shapes[i]
		if s.Kind != shape.Face {
			continue
		}
		face := canvas.Polygon{Shape: *s}
		for _, point := range s.Points {
			face.Corners = append(face.Corners, p.Points[point])
		}
		polygons = append(polygons, face)
		hide(s)
	}
	// A face without area has no plane, and would take all others for coplanar.
	polygons = slices.DeleteFunc(polygons, func(face canvas.Polygon) bool { return face.Plane() == mgl64.Vec4{} })
	p.Order = p.Partition(append(polygons, added...), func(int) int { return 0 })
}
