package app

import (
	"image/color"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene/view"
)

func (a *App) drawMapTools(box flat.Rect) {
	if i := a.ui.Choice(box, int(a.atlas.tool), mapTools...); i >= 0 {
		a.atlas.tool = mapTool(i)
	}
}

func (a *App) mapToolMenu() (items []widget.Item) {
	for i, text := range []string{"A click chooses a point", "A click selects an edge or a face", "A click opens a cell"} {
		items = append(items, widget.Item{Text: text, Ticked: a.atlas.tool == mapTool(i), Do: func() { a.atlas.tool = mapTool(i) }})
	}
	return items
}

// drawOverMap outlines the cell under the pointer, and shows the way back from an opened one.
func (a *App) drawOverMap(p *pane) {
	u := &a.ui
	if len(a.hover.outline) > 2 {
		var corners []flat.Point
		for _, at := range a.hover.outline {
			corners = append(corners, p.box.Center().Add(flat.Pt(at.X, -at.Y).Mul(p.zoom)))
		}
		box := flat.Rect{Min: corners[0], Max: corners[0]}
		for _, at := range corners {
			box = box.Include(at)
		}
		box = box.Inset(-2)
		u.Layer("cell", flat.Rect{Min: p.box.Nearest(box.Min), Max: p.box.Nearest(box.Max)}, color.NRGBA{})
		u.Inert()
		lit := p.model().Lit
		if a.atlas.tool == cellTool {
			u.Polygon(lit.Fill, corners...)
		}
		u.Stroke(lit.Stroke, 1.5, append(corners, corners[0])...)
	}
	if a.scene.Projection.Cell == "" || a.scene.Projection.Follow {
		return
	}
	if atlas := a.chart(p); atlas != nil {
		a.drawTrail(p, atlas.Trail(6))
	}
}

// drawTrail draws the ancestors of the opened cell down the pane's left side.
func (a *App) drawTrail(p *pane, trail []view.Crumb) {
	u, width := &a.ui, 0.0
	for _, crumb := range trail {
		width = max(width, u.Width(widget.Button{Text: crumb.Name}))
	}
	box := flat.Box(p.box.Min.X+8, p.box.Min.Y+4, min(width+6, 0.45*p.box.Size().X), 22*float64(len(trail))+6)
	c := widget.ColumnIn(u.Card("trail", box, u.Rule).Inset(3))
	for i, crumb := range trail {
		b := widget.Button{Text: crumb.Name, Hint: "Go back up to this cell"}
		if i == len(trail)-1 {
			b.Look, b.Hint = widget.Chosen, "The opened cell"
		}
		if u.Button(b, c.Next(22)) {
			a.setProjection(crumb.Opened)
		}
	}
}
