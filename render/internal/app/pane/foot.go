package pane

import (
	"fmt"
	"slices"
	"strings"

	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/project"
	"farey/render/internal/widget"
	"farey/scene/view"
)

// drawFoot draws the legend and the notes, or why there is no picture.
func (p *Pane) drawFoot(extensions []Extension) {
	if err := p.built.Value.err; err != nil {
		p.drawError(err)
	}
	rest := p.outer
	if remedies := p.notes().Remedies; remedies != nil && !p.tiny() {
		row := widget.CutBottom(&rest, shell.RemedyHeight)
		p.sh.UI.Layer(p.ID+" remedies", row, p.sh.UI.Paper)
		p.sh.DrawRemedies(row, remedies, p.sh.Doc.Apply)
	}
	p.drawNotes(&rest)
	if p.Model() == nil {
		return
	}
	p.drawCaptions(&rest)
	for _, e := range extensions {
		if e.Foot != nil {
			e.Foot(p, &rest)
		}
	}
	p.fitFoot(rest.Max.Y)
}

// fitFoot has the picture make way for a foot that begins at some height. The foot covers a
// magnified map instead, since the point that the wheel holds must not move.
func (p *Pane) fitFoot(top float64) {
	const overlap = 8 // so much may cover the picture's margin
	p.footTop = top
	need := p.outer.Max.Y - top
	diving := p.IsMap() && p.footFits && p.sh.Doc.Scene().Projection.Zoom != ""
	switch {
	case need <= p.foot+overlap:
		p.footFits = true
	case !diving && !p.sh.UI.Dragging() && p.wheel.notches == 0:
		p.foot = need
		p.sh.UI.Again()
	}
}

func (p *Pane) drawError(err error) {
	u := p.sh.UI
	u.Layer(p.ID+" error", p.Box, u.Paper)
	font := u.Body().In(u.Grey)
	notice := shell.NoticeOf(err)
	lines := font.Wrap(notice.Text, min(p.Box.Size().X-40, 340))
	c := &widget.Column{X: p.Box.Min.X, Y: p.Box.Center().Y - 10*float64(len(lines)), Width: p.Box.Size().X}
	for _, line := range lines {
		u.Centered(font, c.Next(20), line)
	}
	c.Next(8)
	p.sh.DrawRemedies(c.Next(shell.RemedyHeight), notice.Remedies, p.sh.Doc.Apply)
}

// drawCaptions takes room for the model's captions from the bottom of a box, unless the foot would
// then fill a third of the pane.
func (p *Pane) drawCaptions(box *flat.Rect) {
	u := p.sh.UI
	zoom := max(p.Zoom, 1.4)
	captioned := *p.Model()
	captioned.Legend = nil // an extension draws that, with switches
	const margin = 8
	project.Footer(&p.captions, &captioned, (box.Size().X-2*margin)/zoom)
	height := p.captions.Size.Y * zoom
	taken := p.outer.Max.Y - box.Max.Y
	if height == 0 || taken+height >= p.outer.Size().Y/3 {
		return
	}
	u.Layer(p.ID+" captions", widget.Pad(widget.CutBottom(box, height), margin, 0), u.Paper).Show(&p.captions, zoom, p.built.Count)
	u.Inert()
}

// notes returns what a pane has to say about its picture.
func (p *Pane) notes() shell.Notice {
	var notice shell.Notice
	if p.Late() {
		notice.Text = "Working… Esc goes back."
	}
	m := p.Model()
	if m == nil {
		return notice
	}
	notes := slices.Clone(m.Notes)
	if p.Kind.Has(view.FrameControl) { // the strip under it says which elements are shown
		notes = slices.DeleteFunc(notes, func(note string) bool { return strings.HasPrefix(note, "Element") })
	}
	if n := p.Projector.Dropped; n > 0 {
		notes = append(notes, fmt.Sprintf("Labels left out for lack of room: %d.", n))
	}
	return notice.Noting(notes, m.Remedies)
}

// tiny reports whether the pane needs all its room for the picture.
func (p *Pane) tiny() bool { return p.outer.Size().Y < 160 }

// hiddenNotes returns the notes for which the foot has no room.
func (p *Pane) hiddenNotes() string {
	if p.tiny() {
		return p.notes().Text
	}
	return ""
}

// drawNotes takes room for the notes from the bottom of a box. A low pane has one
// line, and the rest as a hint.
func (p *Pane) drawNotes(box *flat.Rect) {
	u := p.sh.UI
	font := u.Small()
	text := p.notes().Text
	lines := font.Wrap(text, box.Size().X-20)
	if len(lines) == 0 || p.tiny() {
		box.Max.Y -= 6
		return
	}
	shortened := len(lines) > 1 && box.Size().Y < 400
	if shortened {
		lines = []string{font.Wrap(text, box.Size().X-34)[0] + "…"}
	}
	notes := widget.CutBottom(box, font.Leading()*float64(len(lines))+7)
	u.Layer(p.ID+" notes", notes, u.Paper)
	if shortened && u.Over(notes) {
		u.Hint(notes, text)
	}
	c := widget.ColumnIn(widget.Pad(notes, 10, 2))
	for _, line := range lines {
		u.Centered(font, c.Next(font.Leading()), line)
	}
}
