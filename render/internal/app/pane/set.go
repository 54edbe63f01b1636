package pane

import (
	"slices"

	"farey/geom"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// A Set is the panes of a window.
type Set struct {
	// Explorer is the navigator of maps. It must be set.
	Explorer   Navigator
	Extensions []Extension
	// Pairs says that a click adds to the selection.
	Pairs bool
	// Clicked is the object of the last click until a picture is steered, and ClickedAt its place in the window.
	Clicked   shape.Ref
	ClickedAt flat.Point
	// Corner, unless it is empty, is the box of the pane that [Set.Cornered] returns.
	Corner flat.Rect
	// Bare says that the panes are those of a figure: all are in view, and none has a head.
	Bare bool

	sh      *shell.Shell
	subject *view.Subject // that the panes were made for
	offered []scene.View  // the views that it has
	panes   []*Pane
	layout  layout
	active  string // the ID of the pane in use
	alone   bool   // its view has all the room
	offer   *offer
}

// NewSet returns the panes of a shell's document.
func NewSet(sh *shell.Shell) *Set { return &Set{sh: sh} }

// Update makes the panes those of the scene.
func (set *Set) Update() {
	old := set.Active()
	var panes []*Pane
	for _, wanted := range set.sh.Doc.Subject().Panes(set.sh.Doc.Scene()) {
		p := set.Find(wanted.ID)
		if p == nil {
			p = &Pane{sh: set.sh, Zoom: 1}
		}
		if p.Subject != wanted.Subject {
			p.Kind, _ = wanted.Subject.Kind(wanted.View) // the model's error says why there is no picture
			p.seen = 0
		}
		p.Pane = wanted
		panes = append(panes, p)
	}
	if subject := set.sh.Doc.Subject(); subject != set.subject {
		set.subject = subject
		set.offered = viewsOf(subject)
		if !slices.Equal(panes, set.panes) { // the input has brought its own views
			set.layout.root = nil
		}
	}
	set.panes = panes
	if set.Find(set.active) == nil || len(grouped(panes)) == 1 && set.alone {
		heir := slices.IndexFunc(panes, func(p *Pane) bool { return old != nil && p.View == old.View })
		set.active = panes[max(heir, 0)].ID
		set.alone = set.alone && heir >= 0 && len(grouped(panes)) > 1
	}
}

// Find returns the pane with an ID, or nil.
func (set *Set) Find(id string) *Pane {
	for _, p := range set.panes {
		if p.ID == id {
			return p
		}
	}
	return nil
}

// Active returns the pane in use, which the panel and the keys are about.
func (set *Set) Active() *Pane { return set.Find(set.active) }

// Shown returns the panes that are in view.
func (set *Set) Shown() []*Pane {
	if set.Bare || !set.alone && !set.sh.UI.Narrow() {
		return set.panes
	}
	inUse := set.Active().View
	return slices.DeleteFunc(slices.Clone(set.panes), func(p *Pane) bool { return p.View != inUse })
}

// Cornered returns the pane that belongs under the panel, or nil. It is the one picture of all
// compared algorithms, which so leaves the full height to their own.
func (set *Set) Cornered() *Pane {
	shown := set.Shown()
	shared := slices.IndexFunc(shown, func(p *Pane) bool { return p.Title == "" })
	if shared < 0 || !slices.ContainsFunc(shown, func(p *Pane) bool { return p.Title != "" }) {
		return nil
	}
	return shown[shared]
}

// Views returns the views that a figure of the panes has: those in view that have a
// picture, or else the one in use.
func (set *Set) Views() (views []scene.View) {
	for _, p := range set.Shown() {
		if p.built.Value.err == nil && !slices.Contains(views, p.View) {
			views = append(views, p.View)
		}
	}
	if views == nil {
		return []scene.View{set.Active().View}
	}
	return views
}

// Restart forgets the arrangement, for a scene that has nothing to do with the last.
func (set *Set) Restart() {
	set.layout = layout{}
	set.Update()
	set.active = set.panes[0].ID
	set.alone = false
}

// leaveOut takes an algorithm out of the comparison.
func (set *Set) leaveOut(leaving *view.Subject) {
	doc := set.sh.Doc
	var rest []geom.Algorithm
	for _, subject := range doc.Subject().Compared() {
		if subject.Algorithm() != leaving.Algorithm() {
			rest = append(rest, subject.Algorithm())
		}
	}
	doc.Set(doc.Subject().Compare(doc.Scene(), rest))
}

// Handle lays the panes out in an area, and does what the pointer asks of them. Draw
// must follow, once everything that lights shapes has had its turn.
func (set *Set) Handle(area flat.Rect) {
	set.Update()
	set.sh.UI.Layer("panes", area, set.sh.UI.Rule)
	shown, cornered := set.Shown(), set.Cornered()
	groups := grouped(shown)
	if set.Corner == (flat.Rect{}) {
		cornered = nil
	}
	groups = slices.DeleteFunc(groups, func(g group) bool { return g[0] == cornered })
	boxes := map[scene.View]flat.Rect{groups[0].view(): area}
	set.layout.divided = len(shown) == len(set.panes)
	if set.layout.divided {
		boxes = set.layout.arrange(area, groups)
	}
	for i, g := range groups {
		set.handleGroup(g, boxes[g.view()], i == len(groups)-1)
	}
	if cornered != nil {
		set.handleGroup(group{cornered}, set.Corner, false)
	}
	set.layout.shown = shown
}

func (set *Set) handleGroup(g group, box flat.Rect, last bool) {
	u := set.sh.UI
	if !set.Bare {
		set.drawHead(g, widget.CutTop(&box, headHeight), last)
	}
	u.Layer("under "+string(g.view()), box, u.Paper)
	for i, box := range g.boxes(box) {
		p := g[i]
		if len(g) > 1 { // or two maps would run into each other
			box = widget.Pad(box, 2, 0)
		}
		set.drawCaption(p, &box, len(g) > 1 && !set.Bare)
		if i == len(g)-1 || !p.IsMap() { // maps move together, and share their controls
			set.drawToolRow(p, &box)
		} else {
			widget.CutTop(&box, toolRowHeight)
		}
		p.place(box)
		p.layer = u.Layer(p.ID, p.Box, u.Paper)
		set.handle(p)
	}
}

// Draw brings the pictures up to date, and adds what lies over them.
func (set *Set) Draw() {
	for _, p := range set.layout.shown {
		p.refresh()
		p.drawFoot(set.Extensions)
		set.drawReset(p)
		for _, e := range set.Extensions {
			if e.Overlay != nil && p.Model() != nil {
				e.Overlay(p)
			}
		}
	}
	set.levelFeet()
	if set.layout.divided {
		set.layout.drawDividers(set.sh.UI)
	}
	set.drawOffer()
}

// levelFeet gives compared pictures one size, and so one scale.
func (set *Set) levelFeet() {
	for _, p := range set.layout.shown {
		for _, other := range set.layout.shown {
			sameRow := other.View == p.View && other.outer.Min.Y == p.outer.Min.Y
			if sameRow && other.foot > p.foot {
				p.foot = other.foot
				set.sh.UI.Again()
			}
		}
	}
}

// Moving reports whether a zoom is under way.
func (set *Set) Moving() bool {
	zooms := func(p *Pane) bool { return p.wheel.notches != 0 }
	return set.sh.Mode == nil && slices.ContainsFunc(set.Shown(), zooms)
}

// Halt ends the zooms that are under way.
func (set *Set) Halt() {
	for _, p := range set.panes {
		p.wheel = wheel{}
	}
}

// Pictured returns the scene that gives a figure of some views as the panes show them.
func (set *Set) Pictured(views []scene.View) scene.Scene {
	s := set.WithSizes(set.sh.Doc.Scene())
	s.Views = views
	return s
}

// WithSizes returns a scene that knows the sizes of the panes, so that its figure has their crop.
func (set *Set) WithSizes(s scene.Scene) scene.Scene {
	s = s.Clone()
	for _, p := range slices.Backward(set.Shown()) {
		if size := p.Size(); size.X >= leastSeen && size.Y >= leastSeen {
			c := s.Cameras[p.View]
			c.Pane = scene.Point{X: shell.Round(size.X, 10), Y: shell.Round(size.Y, 10)}
			s.Cameras[p.View] = c
		}
	}
	return s
}

// leastSeen is the size, in points, of the smallest pane whose crop a figure keeps.
const leastSeen = 50
