package render

import (
	"cmp"
	"fmt"
	"slices"

	"farey/render/internal/flat"
	"farey/render/internal/project"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// Lengths on a page, in points.
const (
	centimetre = 72 / 2.54
	gutter     = 14.0 // between views
	rim        = 1.0  // around the ink
	// surround is the room around a whole drawing in which its labels may stand,
	// before the page is cropped.
	surround = 90.0
	// tallest bounds a drawing's height over the page's width.
	tallest = 1.15
	// smallType is the size below which type is hard to read in print.
	smallType = 5.0
)

// A page is views side by side, each cropped to its drawing.
type page struct {
	subject *view.Subject
	width   float64
	panels  []*panel
}

// A panel is one view of a page.
type panel struct {
	subject *view.Subject
	view    scene.View
	width   float64
	// span is the width given to the model's hull, or to its pane. The search for
	// the right one starts from the width.
	span      float64
	hull      flat.Rect // of a model shown whole, at scale 1, over all frames
	whole     bool      // nothing is clipped, so the pane may be of any size
	ink       flat.Rect // over all frames
	footer    float64   // its height
	projector project.Projector
	model     *shape.Model
	modelOf   scene.Scene
	modelIn   flat.Point
}

// layOut sizes a page so that each of some frames, which differ in step or
// camera, fills it as far as they all can.
func layOut(subject *view.Subject, s scene.Scene, frames []scene.Scene) (*page, error) {
	p := &page{subject: subject}
	points, _, _ := s.Figure.Size()
	count := float64(len(s.Views))
	p.width = cmp.Or(points, min(8+6.5*(count-1), 16)*centimetre)
	total := 0.0
	for _, v := range s.Views {
		panel := &panel{subject: subject, view: v, width: (p.width - gutter*(count-1)) / count}
		if err := panel.measure(frames, tallest*min(p.width, 1.3*panel.width)); err != nil {
			return nil, err
		}
		p.panels, total = append(p.panels, panel), total+panel.ink.Size().X+2*rim+gutter
	}
	if only := p.panels[0]; points == 0 && count == 1 && only.model.Space == shape.Table { // a table has a size of its own
		p.width = min(only.hull.Size().X, 17*centimetre) + 2*rim
		only.width = p.width
		return p, only.measure(frames, 23*centimetre)
	}
	if points == 0 { // with no width asked for, a tall drawing makes a narrow page
		p.width = max(min(p.width, total-gutter), min(p.width, 3*centimetre))
		for _, panel := range p.panels {
			if len(panel.model.Legend)+len(panel.model.Captions) > 0 && count == 1 {
				p.width = panel.width
			}
		}
	}
	return p, nil
}

// load makes the model, unless only the camera has changed.
func (p *panel) load(s scene.Scene, size flat.Point) (err error) {
	s.Cameras = nil
	if p.model == nil || p.model.Space == shape.Pane && size != p.modelIn || !p.modelOf.Equal(s) {
		p.model, err = p.subject.Model(s, p.view, size.X, size.Y)
		p.modelOf, p.modelIn = s, size
	}
	return err
}

func (p *panel) pane(s scene.Scene) flat.Point {
	aspect := 1.0
	if p.view == scene.ProjectionView && s.Projection.Zoom == "" && s.Projection.Chart != scene.AffineChart {
		aspect = 0.92
	}
	return flat.Pt(p.span, p.span*cmp.Or(s.Figure.Aspect, aspect))
}

// measure finds the span at which the ink is as wide as the panel, or as high as it may be.
func (p *panel) measure(frames []scene.Scene, height float64) error {
	p.span, p.whole = p.width-2*rim, true
	for i, s := range frames {
		if err := p.load(sketch(s, p.view), p.pane(s)); err != nil {
			return err
		}
		lens := project.Aim(p.model, s.Cameras[p.view], s.Perspective, p.pane(s))
		box := lens.Extent(p.model)
		page, c := flat.Rect{Max: lens.Size}, s.Cameras[p.view]
		p.whole = p.whole && p.model.Space != shape.Pane && (c.Zoom <= 1 && c.Target == scene.Point{} || page.Contains(box.Min) && page.Contains(box.Max))
		box = flat.Rect{Min: box.Min.Sub(lens.Center).Mul(1 / lens.Scale), Max: box.Max.Sub(lens.Center).Mul(1 / lens.Scale)}
		if i == 0 {
			p.hull = box
		}
		p.hull = p.hull.Include(box.Min).Include(box.Max)
	}
	most := 40 * p.width
	if size := p.hull.Size(); p.whole {
		if most = max(size.X, 1e-6) * (height - 24) / max(size.Y, 1e-6); p.model.Space == shape.Table {
			most = min(most, size.X)
		}
		p.span = min(p.span, most)
	}
	fits, rounds := 0.0, 6
	if !p.whole && (p.model.Space != shape.Pane || frames[0].Projection.Zoom != "" || frames[0].Projection.Center != "" || frames[0].Projection.Follow) {
		rounds = 0 // the drawing runs off its pane
	}
	for range rounds {
		if err := p.survey(frames); err != nil {
			return err
		}
		spare := p.width - 2*rim - p.ink.Size().X
		if spare >= 0 {
			fits = max(fits, p.span)
		}
		if spare >= 0 && (spare < 0.6 || p.span >= most) {
			return nil
		}
		p.span = min(max(p.span+spare-0.25, p.span/2), most)
	}
	if rounds > 0 && fits == 0 { // the labels alone are too wide, so confine them
		p.whole, fits = false, p.width-2*rim
	}
	p.span = cmp.Or(fits, p.span)
	return p.survey(frames)
}

// sketch returns a scene whose projection has the same outline, and is quick to draw.
func sketch(s scene.Scene, v scene.View) scene.Scene {
	if v == scene.ProjectionView && s.Depth != nil && *s.Depth > 4 && s.Projection.Zoom == "" {
		s.Depth = new(4)
	}
	return s
}

// survey finds the box around the ink of all frames.
func (p *panel) survey(frames []scene.Scene) error {
	for i, s := range frames {
		if err := p.draw(sketch(s, p.view)); err != nil {
			return err
		}
		ink := p.projector.Picture.Ink()
		if i == 0 {
			p.ink = ink
		}
		if len(p.projector.Picture.Shapes) > 0 {
			p.ink = p.ink.Include(ink.Min).Include(ink.Max)
		}
	}
	return nil
}

func (p *panel) draw(s scene.Scene) error {
	if err := p.load(s, p.pane(s)); err != nil {
		return err
	}
	lens := project.Aim(p.model, s.Cameras[p.view], s.Perspective, p.pane(s))
	if p.whole {
		lens.Scale = p.span / max(p.hull.Size().X, 1e-6)
		lens.Size = p.hull.Size().Mul(lens.Scale).Add(flat.Pt(2*surround, 2*surround))
		lens.Center = flat.Pt(surround, surround).Sub(p.hull.Min.Mul(lens.Scale))
	}
	p.projector.Selected = p.subject.Lit(p.model, s.Selection...)
	p.projector.Draw(p.model, lens)
	return nil
}

// draw returns the page for one frame.
func (p *page) draw(s scene.Scene) (out *flat.Picture, notes []string, err error) {
	out = new(flat.Picture)
	height, spare := 0.0, p.width-2*rim
	for _, panel := range p.panels {
		if err := panel.draw(s); err != nil {
			return nil, nil, err
		}
		height, spare = max(height, panel.ink.Size().Y), spare-panel.ink.Size().X
	}
	shapes, points := 100, 400 // for the legend
	for _, panel := range p.panels {
		shapes, points = shapes+len(panel.projector.Picture.Shapes), points+len(panel.projector.Picture.Points)
	}
	out.Shapes, out.Points = make([]flat.Shape, 0, shapes), make([]flat.Point, 0, points)
	gap, bottom := spare/float64(max(len(p.panels)-1, 1)), 0.0
	x := rim
	if len(p.panels) == 1 || gap > 4*gutter {
		gap = min(gap, 4*gutter)
		x += (spare - gap*float64(len(p.panels)-1)) / 2
	}
	for i, panel := range p.panels {
		prefix, size := "", panel.ink.Size()
		if i > 0 {
			prefix = string(panel.view) + "-"
		}
		panel.projector.NamePoints()
		out.Place(&panel.projector.Picture, flat.Pt(x, rim+(height-size.Y)/2).Sub(panel.ink.Min), prefix)
		var footer flat.Picture
		width := min(panel.width, p.width)
		project.Footer(&footer, panel.model, width)
		out.Place(&footer, flat.Pt(min(max(x+(size.X-width)/2, 0), p.width-width), rim+height+4), prefix)
		if panel.footer = max(panel.footer, footer.Size.Y); panel.footer > 0 {
			bottom = max(bottom, panel.footer+3)
		}
		x, notes = x+size.X+gap, append(notes, panel.notes()...)
	}
	out.Size, out.Paper = flat.Pt(p.width, max(height, 4)+2*rim+bottom), p.panels[0].model.Paper.Fill
	slices.Sort(notes)
	return out, slices.Compact(notes), nil
}

func (p *panel) notes() []string {
	notes := slices.Clone(p.model.Notes)
	if n := p.projector.Dropped; n > 0 {
		notes = append(notes, fmt.Sprintf("Labels left out for lack of room: %d. A larger --width or a smaller --range makes room.", n))
	}
	picture := &p.projector.Picture
	if i := slices.IndexFunc(picture.Shapes, func(s flat.Shape) bool { return s.Kind == flat.Text }); i >= 0 && p.model.Space == shape.Table {
		if size := picture.Styles[picture.Shapes[i].Style].Size; size < smallType {
			notes = append(notes, fmt.Sprintf("The %s view is set in %.1f pt to fit. A larger --width or a smaller --range gives larger type.", p.view, size))
		}
	}
	return notes
}
