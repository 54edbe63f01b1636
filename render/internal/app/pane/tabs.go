package pane

import (
	"slices"

	"farey/render/internal/app/phrase"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/view"
)

// tabPadding is the room at each side of a tab's name.
const tabPadding = 5.5

// viewsOf lists the views that have a picture of a subject, for at least one of its algorithms.
func viewsOf(subject *view.Subject) (views []scene.View) {
	for _, v := range scene.Views() {
		owner := subject.Panes(scene.Scene{Views: []scene.View{v}})[0].Subject
		if _, err := owner.Kind(v); err == nil {
			views = append(views, v)
		}
	}
	return views
}

func (set *Set) views() []scene.View { return set.sh.Doc.Subject().Views(set.sh.Doc.Scene()) }

// unseen lists the views that could be shown, and are not.
func (set *Set) unseen() []scene.View {
	shown := set.Shown()
	return slices.DeleteFunc(slices.Clone(set.offered), func(v scene.View) bool {
		return slices.ContainsFunc(shown, func(p *Pane) bool { return p.View == v })
	})
}

// useView makes the first pane of a view the one in use.
func (set *Set) useView(v scene.View) {
	set.Update()
	if i := slices.IndexFunc(set.panes, func(p *Pane) bool { return p.View == v }); i >= 0 {
		set.use(set.panes[i])
	}
}

// Open gives a view a pane of its own, and makes that the one in use.
func (set *Set) Open(v scene.View) {
	if views := set.views(); !slices.Contains(views, v) {
		set.sh.Doc.Edit(func(s *scene.Scene) { s.Views = append(slices.Clone(views), v) })
	}
	set.alone = false
	set.useView(v)
}

// replace shows one view in the place of another. If the scene has it already, out of sight, both stay.
func (set *Set) replace(old, v scene.View) {
	alone := set.alone
	if views := slices.Clone(set.views()); !slices.Contains(views, v) && slices.Contains(views, old) {
		views[slices.Index(views, old)] = v
		set.sh.Doc.Edit(func(s *scene.Scene) { s.Views = views })
	}
	set.useView(v)
	set.alone = alone
}

// closer returns the command that takes a view away, or nil if it is the last.
func (set *Set) closer(v scene.View) func() {
	views := slices.DeleteFunc(slices.Clone(set.views()), func(other scene.View) bool { return other == v })
	if len(views) == 0 {
		return nil
	}
	return func() { set.sh.Doc.Edit(func(s *scene.Scene) { s.Views = views }) }
}

func (set *Set) hint(v scene.View) string {
	kind, _ := set.sh.Doc.Subject().Kind(v) // it has a hint in any case
	return kind.Hint
}

// viewMenu lists some views, each with its hint.
func (set *Set) viewMenu(views []scene.View, choose func(scene.View)) (items []widget.Item) {
	for _, v := range views {
		items = append(items, widget.Item{Text: phrase.Title(string(v)), Keys: set.hint(v), Do: func() { choose(v) }})
	}
	return items
}

func (set *Set) tabFont(current bool) widget.Font {
	if current {
		return set.sh.UI.Heading()
	}
	return set.sh.UI.Small()
}

// tabWidth is nearly the same whether a tab is the current one or not, so that the others hold still.
func (set *Set) tabWidth(v scene.View, current bool) float64 {
	return set.tabFont(current).Width(phrase.Title(string(v))) + 2*tabPadding
}

// fittingTabs parts a pane's own view and the unseen ones into those that have a tab in some
// room, and the rest. The own view always has one.
func (set *Set) fittingTabs(own scene.View, room float64) (tabs, rest []scene.View) {
	const menuWidth = 22
	unseen := set.unseen()
	room -= set.tabWidth(own, true)
	need := 0.0
	for _, v := range unseen {
		need += set.tabWidth(v, false)
	}
	if need > room {
		room -= menuWidth
	}
	for _, v := range scene.Views() {
		switch {
		case v == own:
			tabs = append(tabs, v)
		case !slices.Contains(unseen, v):
		case rest == nil && set.tabWidth(v, false) <= room:
			tabs = append(tabs, v)
			room -= set.tabWidth(v, false)
		default:
			rest = append(rest, v)
		}
	}
	return tabs, rest
}

// drawTabs draws a pane's view, and those that could take its place.
func (set *Set) drawTabs(p *Pane, box flat.Rect) {
	u := set.sh.UI
	replace := func(v scene.View) { set.replace(p.View, v) }
	tabs, rest := set.fittingTabs(p.View, box.Size().X)
	for _, v := range tabs {
		tab := widget.CutLeft(&box, min(set.tabWidth(v, v == p.View), box.Size().X))
		if set.drawTab(p, v, tab) && v != p.View {
			replace(v)
		}
	}
	others := widget.Button{Text: "other views", Icon: widget.DownIcon, Hint: "The other views"}
	if rest != nil && box.Size().X >= 20 {
		place := widget.Pad(widget.CutLeft(&box, 20), 0, 4)
		u.Menu(others, place, func() []widget.Item { return set.viewMenu(rest, replace) })
	}
}

// drawTab reports whether the tab was clicked.
func (set *Set) drawTab(p *Pane, v scene.View, box flat.Rect) bool {
	u := set.sh.UI
	t := u.Touch(string(v)+" tab", box)
	font := set.tabFont(v == p.View)
	line := flat.Box(box.Min.X+tabPadding, box.Max.Y-2, box.Size().X-2*tabPadding, 2)
	switch {
	case v == p.View && v == set.Active().View:
		font = font.In(u.Accent)
		u.Fill(u.Accent, line, 0)
	case v == p.View:
		u.Fill(u.Grey, line, 0)
	case t.Over:
		font = font.In(u.Ink)
		u.Fill(u.Rule, line, 0)
		u.Cursor = widget.Hand
	}
	if t.Over && v == p.View {
		u.Hint(box, set.hint(v)+". "+p.hiddenNotes())
	} else if t.Over {
		u.Hint(box, set.hint(v)+".")
	}
	u.Centered(font, box, phrase.Title(string(v)))
	return t.Clicked
}
