package pane

import (
	"fmt"
	"strings"

	"farey/geom/advice"
	"farey/render/internal/app/document"
	"farey/render/internal/app/phrase"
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
	if remedies := p.remedies(); remedies != nil && !p.tiny() {
		row := widget.CutBottom(&rest, remedyHeight)
		p.sh.UI.Layer(p.ID+" remedies", row, p.sh.UI.Paper)
		p.drawRemedies(row, remedies)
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
	const overlap = 8 // so much may cover the picture's margin
	if need := p.outer.Max.Y - rest.Max.Y; need > p.foot+overlap && !p.sh.UI.Dragging() && p.wheel.notches == 0 {
		p.foot = need
		p.sh.UI.Again()
	}
}

func (p *Pane) drawError(err error) {
	u := p.sh.UI
	u.Layer(p.ID+" error", p.Box, u.Paper)
	font := u.Body().In(u.Grey)
	ready, others := document.Applicable(advice.Remedies(err))
	text := advice.Plain.Note(phrase.Sentence(err.Error()), others)
	lines := font.Wrap(text, min(p.Box.Size().X-40, 340))
	c := &widget.Column{X: p.Box.Min.X, Y: p.Box.Center().Y - 10*float64(len(lines)), Width: p.Box.Size().X}
	for _, line := range lines {
		u.Centered(font, c.Next(20), line)
	}
	c.Next(8)
	p.drawRemedies(c.Next(remedyHeight), ready)
}

// drawCaptions takes room for the model's captions from the bottom of a box, unless the foot would
// then fill a third of the pane.
func (p *Pane) drawCaptions(box *flat.Rect) {
	u := p.sh.UI
	zoom := max(p.Zoom, 1.4)
	captioned := *p.Model()
	captioned.Legend = nil // an extension draws that, with switches
	project.Footer(&p.captions, &captioned, box.Size().X/zoom)
	height := p.captions.Size.Y * zoom
	taken := p.outer.Max.Y - box.Max.Y
	if height == 0 || taken+height >= p.outer.Size().Y/3 {
		return
	}
	u.Layer(p.ID+" captions", widget.CutBottom(box, height), u.Paper).Show(&p.captions, zoom, p.built.Count)
	u.Inert()
}

// notes returns what a pane has to say about its picture.
func (p *Pane) notes() string {
	var notes []string
	if p.Late() {
		notes = append(notes, "Working… Esc goes back.")
	}
	if m := p.Model(); m != nil {
		stripSaysIt := p.Kind.Has(view.FrameControl)
		for _, note := range m.Notes {
			if !stripSaysIt || !strings.HasPrefix(note, "Element") {
				_, others := document.Applicable(m.Remedies[note])
				notes = append(notes, advice.Plain.Note(note, others))
			}
		}
		if n := p.Projector.Dropped; n > 0 {
			notes = append(notes, fmt.Sprintf("%d of the labels have no room.", n))
		}
	}
	return strings.Join(notes, " ")
}

// tiny reports whether the pane needs all its room for the picture.
func (p *Pane) tiny() bool { return p.outer.Size().Y < 160 }

// hiddenNotes returns the notes for which the foot has no room.
func (p *Pane) hiddenNotes() string {
	if p.tiny() {
		return p.notes()
	}
	return ""
}

// drawNotes takes room for the notes from the bottom of a box. A low pane has one
// line, and the rest as a hint.
func (p *Pane) drawNotes(box *flat.Rect) {
	u := p.sh.UI
	font := u.Small()
	text := p.notes()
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
