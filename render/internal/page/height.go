package page

import (
	"fmt"
	"math"

	"farey/geom/advice"
	"farey/render/internal/flat"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// A figure of two rows should leave room on the page for its caption and some text. It may be
// columnHeight high, or slimmest times its width if that is more.
const (
	columnHeight = 18 * flat.Centimetre
	slimmest     = 2.25
)

// pageHeight returns the height of the text on a page that holds a figure of some width.
func pageHeight(width float64) float64 { return textHeight * max(width/textWidth, 1) }

// layOut arranges a page. If several rows come out too high, it makes their drawings lower, as
// far as those can still be read.
func layOut(subject *view.Subject, s scene.Scene, frames []scene.Scene) (*Page, error) {
	const rounds = 4
	highest := math.Inf(1)
	for round := 1; ; round++ {
		p, err := arrange(subject, s, frames, highest)
		if err != nil || len(p.rows) == 1 || round == rounds || highest == leastDrawing {
			return p, err
		}
		picture, _, err := p.Draw(frames[len(frames)-1])
		if err != nil {
			return nil, err
		}
		excess := picture.Size.Y - p.wantedHeight()
		if excess <= 0 {
			return p, nil
		}
		highest = max(min(highest-rowGap, p.levelThatSaves(excess)), leastDrawing)
	}
}

func (p *Page) wantedHeight() float64 {
	if len(p.rows) > 2 {
		return pageHeight(p.width)
	}
	return min(max(columnHeight, slimmest*p.width), pageHeight(p.width))
}

// leastHeight returns the height that a drawing needs for its labels.
func (p *panel) leastHeight() float64 {
	const perLabel = 0.3 * flat.Centimetre
	if p.model.Space != shape.Solid {
		return leastDrawing
	}
	return min(max(perLabel*float64(len(p.model.Labels)), leastDrawing), usualWidth)
}

// levelThatSaves returns the height to which the drawings must be cut to make the page lower by some length.
func (p *Page) levelThatSaves(length float64) float64 {
	level := textHeight
	for level > leastDrawing && p.savedAt(level) < length {
		level--
	}
	return level
}

// savedAt returns by how much the rows reach above a level. A table keeps its size.
func (p *Page) savedAt(level float64) (saved float64) {
	for _, r := range p.rows {
		before, after := 0.0, level
		for _, panel := range r {
			before = max(before, panel.ink.Size().Y)
			after = max(after, panel.leastHeight())
			if panel.model.Space == shape.Table {
				after = max(after, panel.ink.Size().Y)
			}
		}
		saved += max(before-after, 0)
	}
	return saved
}

// heightNotes tells that a figure for paper fits no page, and adds the remedies for that.
func (p *Page) heightNotes(s scene.Scene, height float64) []string {
	if _, pixels, _ := s.Figure.Size(); pixels > 0 || height <= pageHeight(p.width) {
		return nil
	}
	note := fmt.Sprintf("The figure is %.1f cm high, and no layout was found that fits a page of %.0f cm.",
		height/flat.Centimetre, pageHeight(p.width)/flat.Centimetre)
	remedies := []advice.Remedy{advice.FewerElements}
	if len(p.rows) > 1 {
		remedies = []advice.Remedy{advice.Choose("view", "choose fewer views")}
	}
	if len(p.rows) > 1 && p.width < textWidth {
		remedies = append(remedies, advice.Choose("width", "choose a larger width"))
	}
	p.Remedies = p.Remedies.With(advice.ForNotes{note: remedies})
	return []string{note}
}
