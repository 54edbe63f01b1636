package edit

import (
	"cmp"
	"slices"

	"farey/render/internal/app/pane"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
)

// arrowEndAt is placeAt for an arrow, which may also be tied to a text. It stays within the picture.
func arrowEndAt(sf Surface, at flat.Point) (scene.Place, error) {
	const margin = 7
	if label, _ := editable(sf, at); label != nil && isText(label) {
		return scene.Place(label.ID), nil
	}
	place, _, err := placeAt(sf, flat.Rect{Max: sf.Lens.Size}.Inset(margin).Nearest(at))
	return place, err
}

// endsOf returns where an arrow of a surface's model begins and ends.
func endsOf(sf Surface, arrow *shape.Shape) (tail, head flat.Point) {
	tail, _ = sf.Lens.Project(sf.Model.Points[arrow.Points[0]])
	head, _ = sf.Lens.Project(sf.Model.Points[arrow.Points[1]])
	tie := slices.IndexFunc(sf.Model.Ties, func(t shape.Tie) bool { return &sf.Model.Shapes[t.Arrow] == arrow })
	if tie < 0 {
		return tail, head
	}
	picture := &sf.Projector.Picture
	for _, drawn := range picture.Shapes {
		if drawn.Source == sf.Model.Ties[tie].Arrow && drawn.Kind == flat.Line {
			tail, head = picture.Of(&drawn)[0], picture.Of(&drawn)[1]
		}
	}
	return tail, head
}

// grabArrow moves the nearer end of the arrow at a place. It returns nil if there is none.
func (e Editor) grabArrow(sf Surface, at flat.Point) pane.Drag {
	if len(e.Doc.Scene().Arrows) == 0 {
		return nil
	}
	grabbed := lineAt(sf, at, isArrow)
	if grabbed == nil {
		return nil
	}
	_, i := scene.SplitTarget(string(grabbed.Owner))
	tail, head := endsOf(sf, grabbed)
	byHead := at.Sub(head).Len() < at.Sub(tail).Len()
	return func(t widget.Touch, at flat.Point) {
		if t.Move == (flat.Point{}) || i >= len(e.Doc.Scene().Arrows) {
			return
		}
		place, err := arrowEndAt(sf, at)
		arrow := e.Doc.Scene().Arrows[i]
		if byHead {
			arrow.To = place
		} else {
			arrow.From = place
		}
		if err == nil && arrow.From != arrow.To {
			e.Doc.Edit(func(s *scene.Scene) { s.Arrows[i] = arrow })
		}
	}
}

// addArrow adds one between two places in the window.
func (e Editor) addArrow(sf Surface, start, end flat.Point) {
	from, fromErr := arrowEndAt(sf, sf.InPicture(start))
	to, toErr := arrowEndAt(sf, sf.InPicture(end))
	if err := cmp.Or(fromErr, toErr); err != nil {
		e.Complain(err)
		return
	}
	if from == to {
		return
	}
	s := e.Doc.Scene().Clone()
	s.Arrows = append(s.Arrows, scene.Arrow{Algorithm: sf.owner(), View: savedView(sf.View), From: from, To: to})
	e.try(s)
}

// aimArrow starts an arrow at a place in the window, and waits for a click where it ends.
func (e Editor) aimArrow(sf Surface, start flat.Point) {
	e.await(&awaiting{
		prompt:  "Click where the arrow points",
		start:   &start,
		clicked: func(end flat.Point) { e.addArrow(sf, start, end) },
	})
}

// AddArrow waits for a drag or for two clicks, and adds an arrow to the surface where they start.
func (e Editor) AddArrow(surfaceAt func(flat.Point) Surface) {
	e.await(&awaiting{
		prompt:  "Drag from where the arrow starts to where it points",
		clicked: func(start flat.Point) { e.aimArrow(surfaceAt(start), start) },
		dragged: func(start, end flat.Point) { e.addArrow(surfaceAt(start), start, end) },
	})
}
