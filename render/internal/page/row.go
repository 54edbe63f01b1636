package page

import (
	"slices"

	"farey/render/internal/flat"
	"farey/scene"
	"farey/scene/shape"
)

const (
	// leastDrawing is the width below which a drawing has no room for its labels.
	leastDrawing = 4.4 * flat.Centimetre
	// leastTable is the scale below which a table's type is too small to share a row.
	leastTable = 0.8
	// footerRoom and labelRoom are the heights that a row's footers, and the labels
	// over and under a drawing, are expected to take.
	footerRoom = 30.0
	labelRoom  = 24.0
)

// A row is some panels side by side.
type row []*panel

// leastWidth returns the width that a panel needs to be read.
func (p *panel) leastWidth() float64 {
	if p.model.Space == shape.Table {
		return max(leastTable*p.hull.Size().X+2*rim, leastDrawing)
	}
	if size := p.hull.Size(); p.whole && size.X > 1.6*size.Y { // its labels stand in rows along it
		const perLabel = 0.36 * flat.Centimetre
		return min(max(perLabel*float64(len(p.model.Labels)), leastDrawing), textWidth)
	}
	return leastDrawing
}

// tallest bounds a drawing's height over the page's width. Many labels need more.
func (p *panel) tallest() float64 {
	const few, many = 22, 45
	crowding := min(max(float64(len(p.model.Labels)-few)/(many-few), 0), 1)
	return 1.15 + 0.5*crowding
}

func (r row) leastWidth() float64 {
	width := gutter * float64(len(r)-1)
	for _, panel := range r {
		width += panel.leastWidth()
	}
	return width
}

// breakRows keeps the panels' order, in as few rows as give each the width that it
// needs, and those as evenly filled as can be. Where algorithms are compared, each
// view has rows of its own.
func breakRows(panels []*panel, width float64) []row {
	const rowCost = 1e9
	type layout struct {
		rows []row
		cost float64
	}
	best := make([]layout, len(panels)+1) // for the panels from each one on
	for first := len(panels) - 1; first >= 0; first-- {
		for end := first + 1; end <= len(panels); end++ {
			r := row(panels[first:end:end])
			a, z := r[0].pane, r[len(r)-1].pane
			spare := width - r.leastWidth()
			if len(r) > 1 && (spare < 0 || a.View != z.View && a.Title+z.Title != "") {
				break
			}
			// Of two layouts that are as even, the one with the longer first row wins.
			cost := rowCost + spare*spare + best[end].cost
			if len(r) == 1 || cost <= best[first].cost+1e-3 {
				best[first] = layout{append([]row{r}, best[end].rows...), cost}
			}
		}
	}
	if len(best[0].rows) > 1 && panels[0].pane.Title != "" {
		evenOut(best[0].rows)
	}
	return best[0].rows
}

// evenOut gives the pictures of a comparison one size, however full their rows are.
func evenOut(rows []row) {
	columns := 0
	for _, r := range rows {
		columns = max(columns, len(r))
	}
	for _, r := range rows {
		for _, panel := range r {
			panel.columns = columns
		}
	}
}

// measure shares a page's width among the panels, and fits each to its share. A
// table takes no more than its own size. The page has so many rows in all, and no drawing
// is higher than some length unless its labels need that.
func (r row) measure(frames []scene.Scene, width float64, rows int, highest float64) error {
	spare := width - r.leastWidth()
	left, drawings := width-gutter*float64(len(r)-1), 0.0
	for _, panel := range r {
		if panel.model.Space != shape.Table {
			drawings++
			continue
		}
		panel.width = panel.leastWidth() + spare/float64(len(r))
		if len(r) > 1 {
			panel.width = min(panel.width, max(panel.hull.Size().X+2*rim, leastDrawing))
		}
		left -= panel.width
	}
	for _, panel := range r {
		// Rows share the height of a page of text, as long as they can be read.
		height := max(pageHeight(width)/float64(rows)-footerRoom, leastDrawing)
		if panel.model.Space == shape.Table {
			height = max(height, leastTable*panel.hull.Size().Y+labelRoom)
		} else {
			panel.width = left / drawings
			if panel.columns > 0 {
				panel.width = min(panel.width, (width+gutter)/float64(panel.columns)-gutter)
			}
			if len(r) == 1 && rows > 1 {
				panel.width = min(panel.width, max(usualWidth, width/2))
			}
			height = min(height, max(highest, panel.leastHeight()), panel.tallest()*min(width, 1.3*panel.width))
		}
		if err := panel.measure(frames, height); err != nil {
			return err
		}
	}
	return nil
}

// width returns the width of the row's ink and text, without the gaps.
func (r row) width() (width float64) {
	for _, panel := range r {
		width += panel.breadth()
	}
	return width
}

// heights returns the greatest heights of the row's titles, drawings and footers.
func (r row) heights() (title, drawing, footer float64) {
	for _, panel := range r {
		title = max(title, panel.title.Size.Y)
		drawing = max(drawing, panel.ink.Size().Y)
		footer = max(footer, panel.footerHeight)
	}
	return title, drawing, footer
}

func (r row) height() float64 {
	title, drawing, footer := r.heights()
	height := title + drawing + footer
	for _, panel := range r {
		height = max(height, panel.ownHeight())
	}
	return height
}

// ownHeight returns the height of a panel with its footer and the insets under that.
func (p *panel) ownHeight() float64 {
	height := p.ink.Size().Y + p.footerHeight
	if p.below != nil {
		height += insetGap + p.below.height()
	}
	return height
}

func stackHeight(rows []row) float64 {
	height := -rowGap
	for _, r := range rows {
		height += r.height() + rowGap
	}
	return height
}

// placeRows stacks rows in the middle of a box.
func placeRows(rows []row, box flat.Rect) {
	y := box.Center().Y - stackHeight(rows)/2
	for _, r := range rows {
		r.place(box.Min.X, y, box.Size().X)
		y += r.height() + rowGap
	}
}

// place spreads the panels over a width, but not far apart, from a top left corner.
func (r row) place(x, y, width float64) {
	spare, gaps := width-r.width(), float64(len(r)-1)
	gap := min((spare-2*rim)/max(gaps, 1), 3*gutter)
	x += (spare - gap*gaps) / 2
	title, drawing, _ := r.heights()
	ragged := slices.ContainsFunc(r, func(p *panel) bool { return p.below != nil })
	for _, panel := range r {
		panel.box = flat.Box(x, y+title, panel.breadth(), drawing)
		low := panel.ink.Size().Y < 0.7*drawing && title == 0
		if ragged || low { // its footer stays with it, and does not line up with the others
			panel.box = flat.Box(x, y+(r.height()-panel.ownHeight())/2, panel.breadth(), panel.ink.Size().Y)
		}
		if panel.below != nil {
			panel.below.place(x-rim, panel.box.Max.Y+panel.footerHeight+insetGap, panel.breadth()+2*rim)
		}
		x += panel.breadth() + gap
	}
}
