package app

import (
	"math"
	"slices"
	"time"

	"farey/geom/partition"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// A hover is what the pointer is on.
type hover struct {
	ref     shape.Ref
	facts   []shape.Fact // if there is no ref
	outline []partition.Point
}

// A gesture is the state of the pointer in a pane.
type gesture struct {
	grip    grip
	label   string     // the ID of the one that is dragged
	offset  flat.Point // and where it is
	before  scene.Scene
	wheel   float64 // notches that are still to zoom
	pivot   flat.Point
	wheeled time.Time
}

// A grip is what a drag moves.
type grip uint8

const (
	orbiting grip = iota
	panning
	labelling
	pointing
)

// notch is the zoom of one notch of the wheel.
const notch = 1.25

// spin adds to the zoom that is under way.
func (p *pane) spin(notches float64, at flat.Point) { p.wheel, p.pivot = p.wheel+notches, at }

// handle does what the pointer asks of a pane.
func (a *App) handle(p *pane) {
	u := &a.ui
	t, at := u.Touch(string(p.view), p.box), p.local(u.Pointer)
	if p.model() == nil {
		p.wheel = 0
		return
	}
	if t.Over && u.Wheel.Y != 0 {
		p.spin(u.Wheel.Y, u.Pointer)
	}
	if t.Pressed {
		a.take(p, t, at)
	}
	switch {
	case t.Dragging:
		a.drag(p, t, at)
	case t.Clicked && t.Second:
		a.contextMenu(p, at)
	case t.Clicked && t.Double:
		a.doubleClick(p, at)
	case t.Clicked:
		p.before = a.scene
		a.click(p, at)
	case t.Over && p.wheel == 0:
		a.point(p, at)
	}
	a.zoom(p)
}

// zoom eases out what the wheel has asked for.
func (a *App) zoom(p *pane) {
	u := &a.ui
	if p.wheel == 0 {
		p.wheeled = time.Time{}
		return
	}
	notches := p.wheel * min(max(u.Now.Sub(p.wheeled).Seconds()/0.06, 0.1), 0.5)
	if math.Abs(p.wheel) < 0.03 {
		notches = p.wheel
	}
	p.wheel, p.wheeled, a.steered = p.wheel-notches, u.Now, true
	u.WakeAt(u.Now)
	if factor := math.Pow(notch, notches); p.view == scene.ProjectionView {
		a.moveMap(p, p.local(p.pivot), p.local(p.pivot), factor*factor)
	} else {
		a.moveCamera(p, p.local(p.pivot), p.local(p.pivot), factor)
	}
}

// take decides what a drag from here would move.
func (a *App) take(p *pane, t widget.Touch, at flat.Point) {
	a.active, a.atlas.flight, p.grip = p.view, nil, panning
	label, offset := p.projector.LabelAt(at)
	switch {
	case t.Second || a.ui.Shift:
	case p.view == scene.ProjectionView && a.onRing(p, at):
		p.grip = pointing
	case label != nil && label.ID != "":
		p.grip, p.label, p.offset = labelling, label.ID, offset
	case p.model().Space == shape.Solid:
		p.grip = orbiting
	}
}

func (a *App) drag(p *pane, t widget.Touch, at flat.Point) {
	move := t.Move.Mul(1 / p.zoom)
	switch {
	case p.grip == pointing:
		a.dragPoint(p, at, t.Dropped)
	case move == flat.Point{}:
	case p.grip == labelling:
		p.offset = flat.Box(-2000, -2000, 4000, 4000).Nearest(p.offset.Add(flat.Pt(move.X, -move.Y)))
		a.editLabel(p.label, func(l *scene.Label) { l.Offset = &scene.Point{X: round(p.offset.X, 10), Y: round(p.offset.Y, 10)} })
	case p.grip == orbiting:
		a.orbit(p, t.Move)
	case p.view == scene.ProjectionView:
		a.moveMap(p, at.Sub(move), at, 1)
	default:
		a.moveCamera(p, at.Sub(move), at, 1)
	}
}

// round keeps the numbers in a scene short.
func round(x, parts float64) float64 { return math.Round(x*parts) / parts }

// picked returns the object at a point, and the simplex that it is part of.
func (a *App) picked(p *pane, at flat.Point) (object, owner shape.Ref) {
	if p.maker.value.subject != a.subject {
		return "", ""
	}
	s := p.projector.Pick(at)
	if label, _ := p.projector.LabelAt(at); label != nil && label.Ref != "" && (s == nil || s.Kind != shape.Dot) {
		return label.Ref, ""
	}
	if s == nil || p.view == scene.ProjectionView && !a.atlas.tool.picks(s) {
		return "", ""
	}
	return s.Ref, s.Owner
}

func (a *App) point(p *pane, at flat.Point) {
	if a.hover.ref, _ = a.picked(p, at); a.hover.ref != "" {
		a.ui.Cursor = widget.Hand
	} else if p.view == scene.ProjectionView {
		a.pointAtMap(p, at)
	}
}

func (a *App) click(p *pane, at flat.Point) {
	object, owner := a.picked(p, at)
	if p.view == scene.ProjectionView && a.clickMap(p, at, object) {
		return
	}
	a.clicked = object
	pair := a.ui.Shift || a.panel.pairs && len(a.scene.Selection) == 1
	if s := a.subject.Select(a.scene, object, owner, pair); a.subject.Serves(s) {
		a.set(s)
	} else {
		a.load(s, a.complain, nil)
	}
}

// doubleClick takes back its first click, and recentres.
func (a *App) doubleClick(p *pane, at flat.Point) {
	recentre := func() { a.recentre(p, at) }
	switch label, _ := p.projector.LabelAt(at); {
	case label != nil && label.ID != "":
		a.askLabel(label)
	case p.view == scene.ProjectionView && a.atlas.tool == cellTool:
		a.click(p, at)
	case a.subject.Serves(p.before):
		a.editing.stop()
		a.set(p.before)
		recentre()
	default:
		a.load(p.before, a.complain, recentre)
	}
}

func (a *App) editLabel(id string, change func(*scene.Label)) {
	a.edit(func(s *scene.Scene) {
		l := s.Labels[id]
		change(&l)
		s.Labels[id] = l
	})
}

func (a *App) contextMenu(p *pane, at flat.Point) {
	items := []widget.Item{{Text: "Centre here", Do: func() { a.recentre(p, at) }}, {Text: "Reset the view", Keys: "r", Do: func() { a.reset(p) }}}
	if label, _ := p.projector.LabelAt(at); label != nil && label.ID != "" {
		items = slices.Concat([]widget.Item{
			{Text: "Rename the label…", Do: func() { a.askLabel(label) }},
			{Text: "Hide the label", Do: func() { a.editLabel(label.ID, func(l *scene.Label) { l.Hidden = true }) }},
			{Text: "Restore the label", Do: func() {
				a.set(view.Renamed(a.scene, label, ""))
				a.editLabel(label.ID, func(l *scene.Label) { l.Offset = nil })
			}}, {},
		}, items)
	}
	a.ui.Popup(a.ui.Pointer, items)
}
