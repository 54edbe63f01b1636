package page

import (
	"fmt"
	"strings"

	"farey/render/internal/flat"
	"farey/render/internal/project"
	"farey/scene/shape"
	"farey/scene/view"
)

// footerGap is the room, in points, between a drawing and its footer.
const footerGap = 3.0

// name returns a word for the panel's groups and points in a file.
func (p *panel) name() string {
	if p.parent != nil {
		return fmt.Sprint("inset", p.number+1)
	}
	return strings.ReplaceAll(p.pane.ID, " ", "-")
}

func (p *panel) hasText() bool {
	return len(p.model.Legend)+len(p.model.Captions) > 0 || p.model.Excerpt != "" || p.pane.Title != ""
}

// breadth returns the width that the panel takes in its row.
func (p *panel) breadth() float64 {
	if p.hasText() || p.columns > 0 || p.below != nil {
		return max(p.width-2*rim, p.ink.Size().X)
	}
	return p.ink.Size().X
}

// letter sets the panel's title and footer.
func (p *panel) letter() {
	own := *p.model
	if p.sharesLegend() {
		own.Legend = nil
	}
	project.FigureFooter(&p.footer, &own, p.breadth())
	if p.footer.Size.Y > 0 {
		p.footerHeight = max(p.footerHeight, p.footer.Size.Y+footerGap)
	}
	if p.pane.Title != "" {
		heading := shape.Model{Captions: []string{p.pane.Title}, Text: p.model.Text}
		heading.Text.Name = "title"
		heading.Text.Size *= 1.25
		project.Footer(&p.title, &heading, p.breadth())
		p.title.Size.Y += footerGap
	}
}

// origin returns where the top left corner of the panel's own picture lies on the page.
func (p *panel) origin() flat.Point { return p.box.Center().Sub(p.ink.Center()) }

// count returns how many shapes and points the panel adds to a page.
func (p *panel) count() (shapes, points int) {
	shapes, points = project.GroundSize(p.model)
	for _, part := range []*flat.Picture{&p.projector.Picture, &p.title, &p.footer} {
		shapes += len(part.Shapes)
		points += len(part.Points)
	}
	return shapes, points
}

// copyTo adds the panel to a page's picture. Its groups and names get a prefix.
func (p *panel) copyTo(out *flat.Picture, prefix string) {
	project.Ground(out, p.model, p.origin().Add(p.lens.Center), prefix)
	p.projector.NamePoints()
	out.Place(&p.projector.Picture, p.origin(), prefix)
	out.Place(&p.title, p.box.Min.Sub(flat.Pt(0, p.title.Size.Y)), prefix)
	out.Place(&p.footer, flat.Pt(p.box.Min.X, p.box.Max.Y+footerGap), prefix)
}

// A PlacedView is a view or an inset, where the last Draw put it.
type PlacedView struct {
	view.Pane
	Inset bool
	// Box is its crop on the page. Origin is where the corner of its own picture
	// lies: a point of the page, less that, is a point for the projector and the lens.
	Box    flat.Rect
	Origin flat.Point
	// Whole says that the drawing is fitted to the page, so its camera's zoom and
	// target have no effect until it runs off its pane.
	Whole     bool
	Model     *shape.Model
	Lens      project.Lens
	Projector *project.Projector // to pick shapes and labels
}

// Views lists the views and insets that the last Draw showed.
func (p *Page) Views() (views []PlacedView) {
	for _, panel := range p.panels() {
		views = append(views, PlacedView{
			Pane:      panel.pane,
			Inset:     panel.parent != nil,
			Box:       panel.ink.Move(panel.origin()),
			Origin:    panel.origin(),
			Whole:     panel.whole,
			Model:     panel.model,
			Lens:      panel.lens,
			Projector: &panel.projector,
		})
	}
	return views
}

// ViewAt returns the view that is nearest to a point of the page.
func (p *Page) ViewAt(at flat.Point) PlacedView {
	distance := func(v PlacedView) float64 { return v.Box.Nearest(at).Sub(at).Len() }
	views := p.Views()
	nearest := views[0]
	for _, v := range views[1:] {
		if distance(v) < distance(nearest) {
			nearest = v
		}
	}
	return nearest
}
