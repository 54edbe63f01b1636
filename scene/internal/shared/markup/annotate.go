package markup

import (
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
	"farey/scene/shape"
)

// ArrowLayer is the layer of the scene's arrows. Each has its target as its Owner.
const ArrowLayer = "arrows"

// locate is find, with a note if the place is not in the picture.
func (p Picture) locate(place scene.Place, target string) (spot, bool) {
	found, ok := p.find(place)
	if !ok {
		p.Note("The picture has no %.30s, so %s is left out.", place, target)
		return found, false
	}
	if p.Chart != nil && len(p.Hull) > 0 { // all of the triangle is shown, so nothing around it is cut off
		const margin = 7
		half := mgl64.Vec2{p.Chart.Window.Width/2 - margin, p.Chart.Window.Height/2 - margin}
		for i, x := range half {
			found.at[i] = min(max(found.at[i], -x), x)
		}
	}
	p.Reach = append(p.Reach, found.at)
	return found, true
}

// texts adds labels whose IDs are their targets. They come first, to have the first choice of room.
func (p Picture) texts() {
	var labels []shape.Label
	for i, note := range p.Scene.Texts {
		if !p.has(note.View, note.Algorithm) || note.Style.Hidden {
			continue
		}
		target := scene.Target(scene.TextTarget, i)
		found, ok := p.locate(note.At, target)
		if !ok {
			continue
		}
		l := shape.Label{ID: target, Text: note.Text, At: found.at, OnLine: true}
		l.Style = p.Restyled(p.Pen("text"), target, note.Style)
		if found.free || note.Offset != nil {
			l.Place = shape.Pinned
		}
		if note.Offset != nil {
			l.Offset = mgl64.Vec2{note.Offset.X, note.Offset.Y}
		}
		labels = append(labels, l)
	}
	p.Labels = slices.Concat(labels, p.Labels)
}

func (p Picture) arrows() {
	for i, arrow := range p.Scene.Arrows {
		if !p.has(arrow.View, arrow.Algorithm) || arrow.Style.Hidden {
			continue
		}
		target := scene.Target(scene.ArrowTarget, i)
		from, hasFrom := p.locate(arrow.From, target)
		to, hasTo := p.locate(arrow.To, target)
		if !hasFrom || !hasTo || from.at == to.at {
			continue
		}
		pen := p.Restyled(p.Pen("arrow"), target, arrow.Style)
		look := shape.Shape{Kind: shape.Arrow, Layer: ArrowLayer, Style: pen, Owner: shape.Ref(target)}
		added := p.Draw(look, p.clearOf(from, to.at), p.clearOf(to, from.at))
		p.Shapes[added].Hidden = pen // it is a remark on the picture, and no face hides it
	}
}

// clearOf returns where an arrow ends, so that it leaves a dot free.
func (p Picture) clearOf(end spot, other mgl64.Vec3) mgl64.Vec3 {
	if !end.marked {
		return end.at
	}
	gap := 0.03 // of the unit ball
	if p.Space == shape.Pane || p.Space == shape.Table {
		gap = 4
	}
	way := other.Sub(end.at)
	return end.at.Add(way.Mul(min(gap/way.Len(), 0.3)))
}
