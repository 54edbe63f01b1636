package pane

import (
	"image/color"
	"slices"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
)

// The heights of the rows over a picture.
const (
	headHeight    = 33.0
	captionHeight = 38.0
	toolRowHeight = 32.0
)

var resetButton = widget.Button{Text: "Reset", Hint: "Go back to the first view (r)"}

// drawHead draws the tabs and the buttons of a view. The last head has the button that adds a pane.
func (set *Set) drawHead(g group, box flat.Rect, last bool) {
	const buttonWidth = 24
	u, p := set.sh.UI, g[0]
	if slices.Contains(g, set.Active()) {
		p = set.Active()
	}
	u.Layer(p.ID+" head", box, u.Paper)
	u.Fill(u.Hover, flat.Box(box.Min.X, box.Max.Y-1, box.Size().X, 1), 0)
	box = widget.Pad(box, 4, 0)
	nextButton := func() flat.Rect { return widget.Pad(widget.CutRight(&box, buttonWidth), 0, 4) }

	cross := widget.Button{Text: "close", Icon: widget.CloseIcon, Hint: "Close this pane"}
	others := widget.Button{Text: "Show all panes", Icon: widget.NarrowIcon, Hint: "Show the other panes again"}
	switch closePane := set.closer(p.View); {
	case u.Narrow() || closePane == nil:
	case set.alone:
		set.alone = !u.Button(others, nextButton())
	case u.Button(cross, nextButton()):
		closePane()
	}
	if unseen := set.unseen(); last && !u.Narrow() && len(unseen) > 0 {
		plus := widget.Button{Text: "Add a pane", Icon: widget.PlusIcon, Hint: "Add a pane with another view"}
		u.Menu(plus, nextButton(), func() []widget.Item { return widget.Grouped(set.viewMenu(unseen, set.Open), p.kleinMenu()) })
	}
	if p.Model() != nil {
		set.drawMenu(p, nextButton())
	}
	box.Min.X += 3
	set.drawTabs(p, box)
}

// drawMenu draws the one menu that holds all of a pane's tools.
func (set *Set) drawMenu(p *Pane, box flat.Rect) {
	button := widget.Button{Text: "View", Icon: widget.DotsIcon, Hint: "How this view is shown"}
	var tools []Tool
	for _, e := range set.Extensions {
		if e.Tools != nil {
			tools = append(tools, e.Tools(p)...)
		}
	}
	for _, tool := range tools {
		button.Look = max(button.Look, tool.Look)
	}
	set.sh.UI.Menu(button, box, func() []widget.Item {
		groups := [][]widget.Item{p.frameMenu()}
		if p.Model().Space == shape.Solid {
			groups = append(groups, set.lookMenu(p))
		}
		for _, tool := range tools {
			groups = append(groups, tool.Items())
		}
		if p.View == scene.PolyhedronView || p.View == scene.SailsView {
			groups = append(groups, p.kleinMenu())
		}
		return widget.Grouped(append(groups, set.paneMenu(p))...)
	})
}

func (set *Set) paneMenu(p *Pane) []widget.Item {
	items := []widget.Item{{Text: "Reset the view", Keys: "r", Do: func() { set.Reset(p) }}}
	if len(set.views()) == 1 || set.sh.UI.Narrow() {
		return items
	}
	return append(items, widget.Item{Text: "Show this view alone", Ticked: set.alone, Do: func() {
		set.use(p)
		set.alone = !set.alone
	}})
}

// drawCaption takes a row from the top of a box for the name of a compared algorithm.
func (set *Set) drawCaption(p *Pane, box *flat.Rect, mayLeave bool) {
	if p.Title == "" {
		return
	}
	u, doc := set.sh.UI, set.sh.Doc
	row := widget.CutTop(box, captionHeight)
	u.Layer(p.ID+" caption", row, u.Paper)
	row = flat.Rect{Min: row.Min.Add(flat.Pt(12, 3)), Max: row.Max.Sub(flat.Pt(4, 7))}
	cross := widget.Button{Text: "leave out " + p.Title, Icon: widget.CloseIcon, Hint: "Take it out of the comparison"}
	if mayLeave && u.Button(cross, widget.CutRight(new(row), 24)) {
		set.leaveOut(p.Subject)
	}
	row.Max.X -= 26

	font := u.Heading()
	if p.Subject == doc.Subject() {
		font = font.In(u.Accent)
	}
	name := widget.CutLeft(&row, min(font.Width(p.Title)+10, row.Size().X))
	u.Text(font, name, p.Title)
	t := u.Touch(p.Name(), name)
	if t.Over {
		u.Cursor = widget.Hand
		u.Hint(name, p.Subject.Algorithm().Summary()+" Click to go through its steps.")
	}
	if t.Clicked && p.Subject != doc.Subject() {
		doc.Set(p.Subject.Activated(doc.Scene()))
	}
	for _, e := range set.Extensions {
		if e.Caption != nil && row.Size().X > 60 {
			e.Caption(p, row)
		}
	}
}

// drawToolRow takes a row from the top of a map's box, for the controls that move it.
func (set *Set) drawToolRow(p *Pane, box *flat.Rect) {
	if !p.IsMap() {
		return
	}
	u := set.sh.UI
	row := widget.CutTop(box, toolRowHeight)
	u.Layer(p.ID+" tools", row, u.Paper)
	if p.Model() == nil {
		return
	}
	row = flat.Rect{Min: row.Min.Add(flat.Pt(6, 5)), Max: row.Max.Sub(flat.Pt(4, 2))}
	if set.moved(p) && u.Button(resetButton, widget.CutLeft(&row, u.Width(resetButton))) {
		set.Reset(p)
	}
	for _, e := range set.Extensions {
		if e.Head != nil {
			e.Head(p, &row)
		}
	}
}

// moved reports whether a pane has left its first view.
func (set *Set) moved(p *Pane) bool {
	s := set.sh.Doc.Scene()
	if p.IsMap() {
		return s.Projection.Center != "" || s.Projection.Zoom != "" || s.Projection.Cell != ""
	}
	camera := s.Cameras[p.View]
	camera.Pane = scene.Point{}
	return camera != scene.Camera{}
}

// drawReset offers the way back in a corner of a picture whose camera has moved.
func (set *Set) drawReset(p *Pane) {
	u := set.sh.UI
	if p.IsMap() || p.Model() == nil || !set.moved(p) || u.Dragging() {
		return
	}
	box := flat.Box(p.Box.Min.X+6, p.Box.Min.Y+5, u.Width(resetButton), 25)
	u.Layer(p.ID+" reset", box, color.NRGBA{})
	u.Fill(u.Paper, box, 5)
	if u.Button(resetButton, box) {
		set.Reset(p)
	}
}
