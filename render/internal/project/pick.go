package project

import (
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/render/internal/flat"
	"farey/scene/shape"
)

// How near the pointer must come, in points.
const (
	dotReach  = 4.5
	lineReach = 2.5
)

// Pick returns the shape of the last picture that is at a point: a dot before a
// line, and a line before the foremost face. It is nil if there is none with a Ref.
func (p *Projector) Pick(at flat.Point) *shape.Shape {
	if p.model == nil {
		return nil
	}
	var best *shape.Shape
	least := 1.0
	for i := range p.Picture.Shapes {
		out := &p.Picture.Shapes[i]
		if out.Source < 0 || out.Kind == flat.Polygon || p.model.Shapes[out.Source].Ref == "" {
			continue
		}
		s, points := &p.model.Shapes[out.Source], p.Picture.Of(out)
		distance := at.Sub(points[0]).Len()
		for k, point := range points[1:] {
			distance = min(distance, at.Distance(points[k], point))
		}
		score := distance / lineReach
		switch size := p.Picture.Styles[out.Style].Size; {
		case out.Kind == flat.Dot && distance < min(dotReach, size+1):
			score = distance/dotReach - 2
		case out.Kind == flat.Dot:
			continue
		case shape.Pen(out.Style) == s.Hidden: // a hidden line must be hit more exactly
			score = 1.5*score + 0.1
		}
		if score <= least {
			best, least = s, score
		}
	}
	if best != nil {
		return best
	}
	return p.faceAt(at)
}

func (p *Projector) faceAt(at flat.Point) *shape.Shape {
	for _, i := range slices.Backward(p.order) {
		if s := &p.model.Shapes[i]; s.Kind == shape.Face && s.Ref != "" && !s.Sheer {
			if corners, _ := p.corners(s.Points); at.Enclosed(corners) {
				return s
			}
		}
	}
	return nil
}

// PointAt returns the point of the model under the pointer: on the shape there, or
// else at the target's depth.
func (p *Projector) PointAt(at flat.Point) mgl64.Vec3 {
	point, s := p.lens.Unproject(at), p.Pick(at)
	if s == nil {
		return point
	}
	switch s.Kind {
	case shape.Dot:
		return p.model.Points[s.Points[0]]
	case shape.Face:
		plane, ray := planeOf(p.model.Points, s.Points), p.eye.Vec3().Sub(point.Mul(p.eye[3]))
		if slope := plane.Vec3().Dot(ray); slope*slope > 1e-12 {
			return point.Sub(ray.Mul(plane.Dot(point.Vec4(1)) / slope))
		}
		return point
	}
	if len(s.Points) > 2 { // a curve, in a flat model
		return point
	}
	a, d := p.at[s.Points[0]], p.at[s.Points[1]].Sub(p.at[s.Points[0]])
	t := min(max(at.Sub(a).Dot(d)/(d.Dot(d)+1e-30), 0), 1)
	return p.model.Points[s.Points[0]].Mul(1 - t).Add(p.model.Points[s.Points[1]].Mul(t))
}

// LabelBox returns where the last picture has the label with an ID, if it does.
func (p *Projector) LabelBox(id string) (box flat.Rect, shown bool) {
	for i := range p.tags {
		if t := &p.tags[i]; t.placed && t.label.ID == id {
			return t.box(t.center), true
		}
	}
	return box, false
}

// LabelAt returns the label at a point, and the offset of its centre from its own
// point as a scene would save it.
func (p *Projector) LabelAt(at flat.Point) (*shape.Label, flat.Point) {
	for i := range p.tags {
		if t := &p.tags[i]; t.placed && t.box(t.center).Inset(-1).Contains(at) {
			offset := t.center.Sub(t.anchor).Mul(1 / p.lettering)
			return &p.model.Labels[t.index], flat.Pt(offset.X, -offset.Y)
		}
	}
	return nil, flat.Point{}
}
