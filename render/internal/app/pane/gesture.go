package pane

import (
	"strings"

	"farey/render/internal/app/phrase"
	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
	"farey/scene/shape"
)

func (set *Set) navigator(p *Pane) Navigator {
	if p.IsMap() {
		return set.Explorer
	}
	return camera{}
}

// Reset brings back a pane's first view.
func (set *Set) Reset(p *Pane) {
	p.wheel = wheel{}
	set.navigator(p).Reset(p)
}

// handle does what the pointer asks of a pane.
func (set *Set) handle(p *Pane) {
	u := set.sh.UI
	t := u.Touch(p.ID, p.Box)
	at := p.InPicture(u.Pointer)
	scrolled := t.Over && u.Wheel.Y != 0
	onOverlay := strings.HasPrefix(u.PressedLayer(), p.ID+" ") // or on the head
	if t.Pressed || onOverlay || scrolled {
		set.use(p)
	}
	if p.Model() == nil {
		p.wheel = wheel{}
		return
	}
	if scrolled || t.Dragging {
		set.Clicked = ""
	}
	if scrolled {
		set.spin(p, u.Wheel.Y, u.Pointer)
	}
	if t.Pressed {
		p.drag = set.grab(p, t, at)
	}
	switch {
	case t.Dragging && p.drag != nil:
		p.drag(t, at)
	case t.Clicked && t.Second:
		set.contextMenu(p, at)
	case t.Clicked && t.Double:
		set.doubleClick(p, at)
	case t.Clicked:
		p.beforeClick = set.sh.Doc.Scene()
		set.Click(p, at)
	case t.Over && p.wheel.notches == 0:
		set.point(p, at)
	}
	p.zoom()
}

// use makes a pane the one in use.
func (set *Set) use(p *Pane) {
	if set.active != p.ID {
		set.active = p.ID
		set.sh.UI.Again()
	}
}

// grab decides what a drag from a place does.
func (set *Set) grab(p *Pane, t widget.Touch, at flat.Point) Drag {
	pan := func(t widget.Touch, at flat.Point) {
		if t.Move != (flat.Point{}) {
			set.navigator(p).Pan(p, at.Sub(t.Move.Mul(1/p.Zoom)), at)
		}
	}
	if t.Second || set.sh.UI.Shift {
		return pan
	}
	for _, e := range set.Extensions {
		if e.Grab == nil {
			continue
		}
		if drag := e.Grab(p, at); drag != nil {
			return drag
		}
	}
	if p.Model().Space == shape.Solid {
		return func(t widget.Touch, _ flat.Point) { p.Orbit(t.Move) }
	}
	return pan
}

// Picked returns the object at a place in the picture, and the simplex that it is part of.
func (set *Set) Picked(p *Pane, at flat.Point) (object, owner shape.Ref) {
	if p.built.Value.subject != p.Subject {
		return "", ""
	}
	s := p.Projector.Pick(at)
	if label, _ := p.Projector.LabelAt(at); label != nil && label.Ref != "" && (s == nil || s.Kind != shape.Dot) {
		return label.Ref, ""
	}
	if s == nil || !set.navigator(p).Picks(s) {
		return "", ""
	}
	return s.Ref, s.Owner
}

func (set *Set) point(p *Pane, at flat.Point) {
	if object, _ := set.Picked(p, at); object != "" {
		set.sh.Hover.Ref = object
		set.sh.Hover.Subject = p.Subject
		set.sh.UI.Cursor = widget.Hand
		return
	}
	for _, e := range set.Extensions {
		if e.Point != nil {
			e.Point(p, at)
		}
	}
}

// Click does what a click at a place in the picture does.
func (set *Set) Click(p *Pane, at flat.Point) {
	for _, e := range set.Extensions {
		if e.Click != nil && e.Click(p, at) {
			return
		}
	}
	object, owner := set.Picked(p, at)
	set.Select(p, at, object, owner)
}

// Select selects an object that lies at a place. One that stands for another vector
// is only offered, since a stray click must not replace the input.
func (set *Set) Select(p *Pane, at flat.Point, object, owner shape.Ref) {
	doc := set.sh.Doc
	set.Clicked = object
	set.ClickedAt = set.sh.UI.Pointer
	pair := set.sh.UI.Shift || set.Pairs && len(doc.Scene().Selection) == 1
	s, ok := doc.Selected(p.Subject.Algorithm(), object, owner, pair)
	if !ok {
		return
	}
	if s.Input == doc.Scene().Input || doc.Subject().Input == nil {
		doc.Set(s)
		return
	}
	set.Offer(p, at, UseItem(s.Input, func() { doc.Set(doc.Retargeted(s.Input)) }))
}

// UseItem returns the item that makes an input the vector.
func UseItem(input string, do func()) widget.Item {
	return widget.Item{Text: "Make " + typeset.Literal(phrase.Brief(input, 24)) + " the vector", Do: do}
}

// doubleClick takes back its first click, and recentres.
func (set *Set) doubleClick(p *Pane, at flat.Point) {
	doc := set.sh.Doc
	for _, e := range set.Extensions {
		if e.DoubleClick != nil && e.DoubleClick(p, at) {
			return
		}
	}
	recentre := func() { set.navigator(p).Recentre(p, at) }
	if !doc.Subject().Serves(p.beforeClick) {
		doc.Load(p.beforeClick, set.sh.Complain, recentre)
		return
	}
	doc.Job.Stop()
	doc.Set(p.beforeClick)
	recentre()
}

func (set *Set) contextMenu(p *Pane, at flat.Point) {
	var groups [][]widget.Item
	for _, e := range set.Extensions {
		if e.Menu != nil {
			groups = append(groups, e.Menu(p, at))
		}
	}
	groups = append(groups, []widget.Item{
		{Text: "Centre here", Do: func() { set.navigator(p).Recentre(p, at) }},
		{Text: "Reset the view", Keys: "r", Do: func() { set.Reset(p) }},
	})
	set.sh.UI.Popup(set.sh.UI.Pointer, widget.Grouped(groups...))
}
