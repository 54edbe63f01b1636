package project

import (
	"slices"

	"farey/render/internal/flat"
	"farey/scene/shape"
)

// Ground adds a model's batches to a picture, around the point at which the middle
// of its pane lies. Their groups get a prefix.
func Ground(out *flat.Picture, m *shape.Model, middle flat.Point, prefix string) {
	shapes, points := GroundSize(m)
	if shapes == 0 {
		return
	}
	out.Shapes, out.Points = slices.Grow(out.Shapes, shapes), slices.Grow(out.Points, points)
	styles := make([]int32, len(m.Styles))
	for pen, style := range m.Styles {
		styles[pen] = out.Use(style)
	}
	kinds := map[shape.Kind]flat.Primitive{shape.Face: flat.Polygon, shape.Line: flat.Line, shape.Dot: flat.Dot}
	for _, batch := range m.Ground {
		first := int32(len(out.Points))
		for _, at := range batch.Points {
			out.Points = append(out.Points, flat.Pt(middle.X+at[0], middle.Y-at[1]))
		}
		s := flat.Shape{Kind: kinds[batch.Kind], To: first, Source: -1, Group: prefix + batch.Layer}
		for _, item := range batch.Items {
			s.From, s.To = s.To, first+item.End
			s.Style, s.Fade = styles[item.Style], item.Fade
			out.Shapes = append(out.Shapes, s)
		}
	}
}

// GroundSize counts the shapes and points of a model's batches.
func GroundSize(m *shape.Model) (shapes, points int) {
	for _, batch := range m.Ground {
		shapes += len(batch.Items)
		points += len(batch.Points)
	}
	return shapes, points
}

// ground draws the model's batches, unless whoever takes the picture does that.
func (p *Projector) ground() {
	if !p.LeaveGround {
		Ground(&p.Picture, p.model, p.lens.Center, "")
	}
}
