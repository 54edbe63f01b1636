package app

import (
	"cmp"
	"slices"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
)

// A menuTool is a menu in a pane's head.
type menuTool struct {
	widget.Button
	items func() []widget.Item
}

// drawHead draws a pane's name and its tools. In a narrow pane they share one menu.
func (a *App) drawHead(p *pane, box flat.Rect) {
	u := &a.ui
	u.Layer(string(p.view)+" head", box, u.Paper)
	box = widget.Pad(box, 4, 3.5)
	if len(a.views()) > 1 && u.Button(widget.Button{Text: "close", Icon: widget.CloseIcon, Hint: "Close this view"}, widget.CutRight(&box, 24)) {
		a.show(p.view, false)
	}
	widen := widget.Button{Text: "alone", Icon: widget.WidenIcon, Hint: "Show this view alone, or the others again"}
	if (len(a.views()) > 1 || a.crowd != nil) && u.Button(widen, widget.CutRight(&box, 24)) {
		a.single(p.view)
	}
	box.Min.X += 8
	box.Min.X += u.Text(u.Heading(), box, title(string(p.view))) + 8
	if p.model() == nil && p.view != scene.ProjectionView {
		return
	}
	tools, reset := a.tools(p), widget.Button{Text: "Reset", Hint: "Back to the first view (r)"}
	spare := box.Size().X - u.Width(reset)
	for _, t := range tools {
		spare -= u.MenuWidth(t.Button)
	}
	if all := (widget.Button{Text: "View"}); spare < 0 {
		u.Menu(all, widget.CutRight(&box, u.MenuWidth(all)), func() (items []widget.Item) {
			for _, t := range tools {
				items = append(append(items, t.items()...), widget.Item{})
			}
			return append(items, widget.Item{Text: "Reset", Keys: "r", Do: func() { a.reset(p) }})
		})
		return
	}
	if u.Button(reset, widget.CutRight(&box, u.Width(reset))) {
		a.reset(p)
	}
	if p.view == scene.ProjectionView && box.Size().X >= 154 {
		a.drawMapTools(widget.CutRight(&box, 154))
		return
	}
	for _, t := range slices.Backward(tools) {
		u.Menu(t.Button, widget.CutRight(&box, u.MenuWidth(t.Button)), t.items)
	}
}

func (a *App) tools(p *pane) (tools []menuTool) {
	switch p.view {
	case scene.ProjectionView:
		return []menuTool{{widget.Button{Text: "Click"}, a.mapToolMenu}}
	case scene.PolyhedronView:
		tools = append(tools, menuTool{widget.Button{Text: "Frame", Hint: "The affine map under which the polyhedron is shown (f)"}, a.frameMenu})
	}
	if p.model().Space == shape.Solid {
		tools = append(tools, menuTool{widget.Button{Text: "Look"}, func() []widget.Item { return a.lookMenu(p) }})
	}
	return tools
}

func (a *App) frameMenu() (items []widget.Item) {
	meanings := []string{"true while that is readable", "true lengths", "opened out to a solid", "the current yard's basis"}
	for i, frame := range frames {
		items = append(items, widget.Item{
			Text: title(string(frame)) + " frame", Keys: meanings[i], Ticked: frame == cmp.Or(a.scene.Frame, scene.AutoFrame), Do: func() { a.setFrame(frame) },
		})
	}
	return items
}

func (a *App) lookMenu(p *pane) (items []widget.Item) {
	for _, sight := range [][3]string{
		{"x", "Along the $x$ axis", "x"}, {"y", "Along the $y$ axis", "y"}, {"z", "Along the $z$ axis", "z"}, {"ray", "Along the ray", "v"},
		{"sail1", "Face sail 1"}, {"sail2", "Face sail 2"}, {"sail3", "Face sail 3"},
	} {
		if _, ok := p.model().Sights[sight[0]]; ok {
			items = append(items, widget.Item{Text: sight[1], Keys: sight[2], Do: func() { a.look(p, sight[0]) }})
		}
	}
	return append(items, widget.Item{Text: "Perspective", Keys: "p", Ticked: a.scene.Perspective, Do: func() {
		a.edit(func(s *scene.Scene) { s.Perspective = !s.Perspective })
	}})
}
