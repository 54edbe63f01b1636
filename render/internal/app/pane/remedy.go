package pane

import (
	"slices"

	"farey/geom/advice"
	"farey/render/internal/app/document"
	"farey/render/internal/app/phrase"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
)

const remedyHeight = 28.0

// remedies returns what one click can do about the notes of the pane's picture.
func (p *Pane) remedies() (all []advice.Remedy) {
	m := p.Model()
	if m == nil {
		return nil
	}
	for _, note := range m.Notes {
		ready, _ := document.Applicable(m.Remedies[note])
		for _, remedy := range ready {
			if !slices.Contains(all, remedy) {
				all = append(all, remedy)
			}
		}
	}
	return all
}

// drawRemedies draws a button for each, in the middle of a row.
func (p *Pane) drawRemedies(row flat.Rect, remedies []advice.Remedy) {
	const padding, gap = 24.0, 6.0
	u := p.sh.UI
	width := func(remedy advice.Remedy) float64 { return u.Body().Width(phrase.Title(remedy.Action)) + padding }
	total := 0.0
	for _, remedy := range remedies {
		total += width(remedy) + gap
	}
	widget.CutLeft(&row, max(row.Size().X-total, 0)/2)
	for _, remedy := range remedies {
		box := widget.Pad(widget.CutLeft(&row, width(remedy)+gap), gap/2, 2)
		if u.Button(widget.Button{Text: phrase.Title(remedy.Action), Look: widget.Outlined}, box) {
			p.sh.Doc.Apply(remedy)
		}
	}
}
