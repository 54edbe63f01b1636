package panel

import (
	"fmt"
	"slices"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene/shape"
)

// DrawCard tells of what is pointed at or tapped, in a figure that has no panel. The card stands
// in a corner of an area, away from the pointer, and has as many facts as leave the picture in view.
func (pl *Panel) DrawCard(area flat.Rect) {
	const mostWidth, padding, gap, mostShare = 220, 10, 6, 0.45
	u := pl.sh.UI
	isOffer := func(fact shape.Fact) bool { return fact.Input != "" } // the card takes no clicks
	facts := slices.DeleteFunc(slices.Clone(pl.objectFacts()), isOffer)
	pointed := pl.sh.Hover.Ref != "" || pl.sh.Hover.Facts != nil
	if len(facts) == 0 || u.Dragging() || !pointed && pl.panes.Clicked == "" {
		return
	}
	width := min(mostWidth, area.Size().X-2*gap)
	s := pl.factSection(objectSection, facts[0].Value, facts[1:], width-2*padding, pl.valueIndent(facts))
	height := func() float64 { return headingHeight + s.height(u.Body()) + padding }
	for len(s.rows) > 1 && height() > mostShare*area.Size().Y {
		s.rows = s.rows[:len(s.rows)-1]
	}

	at := u.Pointer
	if !pointed {
		at = pl.panes.ClickedAt
	}
	box := flat.Box(area.Min.X+gap, area.Min.Y+gap, width, height())
	if box.Inset(-3 * padding).Contains(at) {
		box = box.Move(area.Max.Sub(flat.Pt(gap, gap)).Sub(box.Max))
	}
	c := widget.ColumnIn(widget.Pad(u.Card("facts", box, u.Rule), padding, padding/2))
	u.Inert()
	u.Text(u.Heading(), c.Next(headingHeight), s.title)
	for i, row := range s.rows {
		pl.drawFact(c, fmt.Sprint(s.name, " ", i, " ", row.name), row)
	}
}
