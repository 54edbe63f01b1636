package explorer

import (
	"image/color"

	"farey/render/internal/app/pane"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene/view"
)

// A pointedCell is the cell under the pointer. It is kept, since frames go on while
// the pointer rests.
type pointedCell struct {
	view.Cell
	where   pointing
	current bool // the pointer is on it in this frame
}

// A pointing is a place in one picture.
type pointing struct {
	pane     *pane.Pane
	version  int
	at, size flat.Point
}

func (e *Explorer) point(p *pane.Pane, at flat.Point) {
	if !p.IsMap() || e.flight != nil || e.resting(p) || e.tool == selectTool {
		return
	}
	if now := (pointing{p, e.Doc.Version(), at, p.Size()}); now != e.pointed.where {
		e.pointed = pointedCell{where: now}
		if atlas := e.atlas(p); atlas != nil {
			e.pointed.Cell, _ = atlas.CellAt(onMap(p, at), snapReach)
		}
	}
	if e.pointed.Facts == nil {
		return
	}
	e.pointed.current = true
	e.Hover.Facts = e.pointed.Facts
	e.UI.Cursor = widget.Cross
	if e.tool == cellTool {
		e.UI.Cursor = widget.Hand
	}
}

func (e *Explorer) overlay(p *pane.Pane) {
	if !p.IsMap() {
		return
	}
	if e.pointed.current && e.pointed.where.pane == p {
		e.pointed.current = false
		e.drawOutline(p)
	}
	e.floatZoom(p)
	atlas := e.atlas(p)
	if atlas == nil {
		return
	}
	e.drawMark(p)
	posts := e.signpostsOf(p, atlas)
	switch now := e.Doc.Scene().Projection; {
	case now.Follow:
	case now.Cell != "":
		e.drawTrail(p, atlas)
	default:
		e.drawVectorCard(p, posts)
	}
	if posts.offGasket != "" && e.flight == nil {
		e.drawOffGasketCard(p, atlas, posts.offGasket)
	}
}

// drawOutline outlines the cell under the pointer.
func (e *Explorer) drawOutline(p *pane.Pane) {
	if len(e.pointed.Outline) < 3 {
		return
	}
	var corners []flat.Point
	for _, at := range e.pointed.Outline {
		corners = append(corners, p.InWindow(inPicture(p, at)))
	}
	box := flat.Rect{Min: corners[0], Max: corners[0]}
	for _, at := range corners {
		box = box.Include(at)
	}
	box = box.Inset(-2)
	u, lit := e.UI, p.Model().Lit
	u.Layer("cell", flat.Rect{Min: p.Box.Nearest(box.Min), Max: p.Box.Nearest(box.Max)}, color.NRGBA{})
	u.Inert()
	if e.tool == cellTool {
		u.Polygon(lit.Fill, corners...)
	}
	u.Stroke(lit.Stroke, 1.5, append(corners, corners[0])...)
}

// drawTrail draws the ancestors of the opened cell down the pane's left side.
func (e *Explorer) drawTrail(p *pane.Pane, atlas *view.Atlas) {
	const rowHeight = 22
	u := e.UI
	trail := atlas.Trail(min(max(int(p.Box.Size().Y/rowHeight)-2, 1), 6))
	width := 0.0
	for _, crumb := range trail {
		width = max(width, u.Width(widget.Button{Text: crumb.Name}))
	}
	box := flat.Box(p.Box.Min.X+8, p.Box.Min.Y+4, min(width+6, 0.4*p.Box.Size().X), rowHeight*float64(len(trail))+6)
	c := widget.ColumnIn(u.Card(p.ID+" trail", box, u.Rule).Inset(3))
	for i, crumb := range trail {
		b := widget.Button{Text: crumb.Name, Hint: "Go back up to this cell"}
		if i == len(trail)-1 {
			b.Look = widget.Chosen
			b.Hint = "The opened cell"
		}
		if u.Button(b, c.Next(rowHeight)) {
			e.open(p, crumb.Opened)
		}
	}
}
