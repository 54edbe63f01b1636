package page

import (
	"farey/render/internal/flat"
	"farey/scene"
	"farey/scene/shape"
)

// hasRoomForRemarks reports whether a frame's texts and arrows fit a page that was laid
// out without them: each is on the page, and clear of the other views and of all legends.
func (p *Page) hasRoomForRemarks(s scene.Scene) bool {
	if _, _, err := p.Draw(s); err != nil {
		return false
	}
	panels := p.panels()
	room := flat.Box(0, 0, p.width, max(stackHeight(p.rows), stackHeight(p.aside))+2*rim)
	for _, own := range panels {
		boxes, allShown := own.remarks()
		if !allShown {
			return false
		}
		for _, box := range boxes {
			box = box.Move(own.origin())
			if !room.Contains(box.Min) || !room.Contains(box.Max) {
				return false
			}
			for _, other := range panels {
				if other.writesIn(box) || other != own && other.drawsIn(box.Move(other.origin().Mul(-1))) {
					return false
				}
			}
		}
	}
	return true
}

// remarks returns the boxes of the texts and arrows in the panel's last picture. They are
// not all shown as they should be if one is missing, or meets the side of the picture.
func (p *panel) remarks() (boxes []flat.Rect, allShown bool) {
	allShown = true
	for _, l := range p.model.Labels {
		if word, _ := scene.SplitTarget(l.ID); word == scene.TextTarget {
			box, shown := p.projector.LabelBox(l.ID)
			boxes = append(boxes, box)
			allShown = allShown && shown
		}
	}
	for _, point := range p.model.Reach {
		at, _ := p.lens.Project(point)
		boxes = append(boxes, flat.Rect{Min: at, Max: at}.Inset(-2)) // with an arrow's head
	}
	inside := flat.Rect{Max: p.lens.Size}.Inset(0.01)
	for _, box := range boxes {
		allShown = allShown && inside.Contains(box.Min) && inside.Contains(box.Max)
	}
	return boxes, allShown
}

// writesIn reports whether the panel's title or footer lies in a box of the page.
func (p *panel) writesIn(box flat.Rect) bool {
	title := p.title.Ink().Move(p.box.Min.Sub(flat.Pt(0, p.title.Size.Y)))
	footer := p.footer.Ink().Move(flat.Pt(p.box.Min.X, p.box.Max.Y+footerGap))
	return p.title.Size.Y > 0 && title.Overlaps(box) || p.footer.Size.Y > 0 && footer.Overlaps(box)
}

// drawsIn reports whether anything of the panel may lie in a box of its own picture.
func (p *panel) drawsIn(box flat.Rect) bool {
	if !p.ink.Overlaps(box) {
		return false
	}
	if !p.whole || p.model.Space == shape.Table {
		return true
	}
	picture := &p.projector.Picture
	for i := range picture.Shapes {
		s := &picture.Shapes[i]
		if picture.Bounds(s).Overlaps(box) && s.Meets(picture.Of(s), box) {
			return true
		}
	}
	return false
}
