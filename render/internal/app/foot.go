package app

import (
	"fmt"
	"strings"

	"farey/render/internal/flat"
	"farey/render/internal/project"
	"farey/render/internal/widget"
	"farey/scene"
)

func (a *App) working(p *pane) bool {
	return p.maker.coming != nil && a.ui.Now.Sub(p.maker.since) > slow
}

// notes returns what a pane has to say about its picture.
func (a *App) notes(p *pane) (text string) {
	if a.working(p) {
		text = "Working… Esc goes back."
	}
	if p.model() == nil {
		return text
	}
	for _, note := range p.model().Notes {
		text += " " + controls.Replace(note)
	}
	if n := p.projector.Dropped; n > 0 {
		text += fmt.Sprintf(" Labels without room: %d.", n)
	}
	return text
}

// drawFoot draws the legend and the notes, or why there is no picture.
func (a *App) drawFoot(p *pane) {
	u, m, name, box := &a.ui, p.maker.value, string(p.view), p.outer
	if m.err != nil {
		u.Layer(name+" error", p.box, u.Paper)
		lines := u.Body().Wrap(sentence(m.err.Error()), min(p.box.Size().X-40, 340))
		c := &widget.Column{X: p.box.Min.X, Y: p.box.Center().Y - 10*float64(len(lines)), Width: p.box.Size().X}
		for _, line := range lines {
			u.Centered(u.Body().In(u.Grey), c.Next(20), line)
		}
	}
	if p.view == scene.ProjectionView && m.model != nil {
		a.drawOverMap(p)
	}
	a.drawNotes(p, &box)
	if m.model == nil {
		return
	}
	zoom := max(p.zoom, 1.4)
	if project.Footer(&p.footer, m.model, box.Size().X/zoom); p.footer.Size.Y > 0 && p.outer.Max.Y-box.Max.Y+p.footer.Size.Y*zoom < p.outer.Size().Y/3 {
		u.Layer(name+" legend", widget.CutBottom(&box, p.footer.Size.Y*zoom), u.Paper).Show(&p.footer, zoom, p.maker.count)
		u.Inert()
	}
	if need := p.outer.Max.Y - box.Max.Y; need > p.foot+8 && !u.Dragging() { // a little may cover the picture's margin
		p.foot, a.restive = need, true
	}
}

// drawNotes takes room for the notes from the bottom of a box. A low pane has one
// line, and the rest as a hint.
func (a *App) drawNotes(p *pane, box *flat.Rect) {
	u, text := &a.ui, a.notes(p)
	font, lines := u.Small(), u.Small().Wrap(text, box.Size().X-20)
	if len(lines) == 0 {
		box.Max.Y -= 6
		return
	}
	cut := len(lines) > 1 && box.Size().Y < 400
	if cut {
		lines = []string{strings.TrimSpace(text)}
	}
	notes := widget.CutBottom(box, font.Leading()*float64(len(lines))+7)
	if u.Layer(string(p.view)+" notes", notes, u.Paper); cut && u.Over(notes) {
		u.Hint(notes, text)
	}
	c := widget.ColumnIn(widget.Pad(notes, 10, 2))
	for _, line := range lines {
		u.Centered(font, c.Next(font.Leading()), line)
	}
}
