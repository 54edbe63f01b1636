package markup

import (
	"fmt"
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
		p.noteMissing(place, target)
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

// noteMissing tells that a text or an arrow is not shown, because its place is not.
func (p Picture) noteMissing(place scene.Place, target string) {
	thing := "An arrow"
	if word, i := scene.SplitTarget(target); word == scene.TextTarget {
		thing = fmt.Sprintf("The text “%.40s”", p.Scene.Texts[i].Text)
	}
	if latticeXYZ.MatchString(string(place)) && (p.Chart != nil || p.isAffine()) {
		p.Note("%s is not shown, because it lies outside this picture.", thing)
		return
	}
	p.Note("%s is not shown, because this picture has no %.30s.", thing, place)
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
		from, hasFrom := p.locateEnd(arrow.From, target)
		to, hasTo := p.locateEnd(arrow.To, target)
		if !hasFrom || !hasTo || from.at == to.at && from.text == to.text {
			continue
		}
		pen := p.Restyled(p.Pen("arrow"), target, arrow.Style)
		look := shape.Shape{Kind: shape.Arrow, Layer: ArrowLayer, Style: pen, Owner: shape.Ref(target)}
		added := p.drawArrow(look, from, to)
		p.Shapes[added].Hidden = pen // it is a remark on the picture, and no face hides it
	}
}

// An arrowEnd is a spot, or the text that belongs to one.
type arrowEnd struct {
	spot
	text string // its label's ID
}

// locateEnd is locate for a place that may be one of the picture's texts.
func (p Picture) locateEnd(place scene.Place, target string) (arrowEnd, bool) {
	word, _ := scene.SplitTarget(string(place))
	i := slices.IndexFunc(p.Labels, func(l shape.Label) bool { return l.ID == string(place) })
	if word == scene.TextTarget && i >= 0 {
		return arrowEnd{spot{at: p.Labels[i].At}, string(place)}, true
	}
	found, ok := p.locate(place, target)
	return arrowEnd{spot: found}, ok
}

// dotGap is the room, in points, that an arrow leaves around a dot.
const dotGap = 4

func (p Picture) drawArrow(look shape.Shape, from, to arrowEnd) int32 {
	if from.text == "" && to.text == "" {
		return p.Draw(look, p.clearOf(from.spot, to.at), p.clearOf(to.spot, from.at))
	}
	tie := shape.Tie{Arrow: p.Draw(look, from.at, to.at), Labels: [2]string{from.text, to.text}}
	if from.marked || to.marked {
		tie.Gap = dotGap
	}
	p.Ties = append(p.Ties, tie)
	return tie.Arrow
}

// CheckArrowEnd is CheckPlace for a place that may also be one of so many texts.
func CheckArrowEnd(place scene.Place, texts int) error {
	word, i := scene.SplitTarget(string(place))
	if word != scene.TextTarget {
		return CheckPlace(place)
	}
	if i < 0 || i >= texts {
		return fmt.Errorf("an arrow ends at %.40s, but the scene has no such text", place)
	}
	return nil
}

// clearOf returns where an arrow ends, so that it leaves a dot free.
func (p Picture) clearOf(end spot, other mgl64.Vec3) mgl64.Vec3 {
	if !end.marked {
		return end.at
	}
	gap := 0.03 // of the unit ball
	if p.Space == shape.Pane || p.Space == shape.Table {
		gap = dotGap
	}
	way := other.Sub(end.at)
	return end.at.Add(way.Mul(min(gap/way.Len(), 0.3)))
}
