package page

import (
	"cmp"

	"farey/render/internal/flat"
	"farey/render/internal/project"
	"farey/render/internal/typeset"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// surround is the room, in points, around a whole drawing in which its labels may
// stand, before the page is cropped.
const surround = 90.0

// A panel is one view of a page, or an inset of one.
type panel struct {
	pane    view.Pane
	width   float64 // that it may take
	columns int     // if positive, it takes no more than one of so many

	// span is the width given to the model's hull, or to its pane. The search for
	// the right one starts from the width.
	span  float64
	hull  flat.Rect // of a model shown whole, at scale 1, over all frames
	whole bool      // nothing is clipped, so the pane may be of any size
	ink   flat.Rect // over all frames
	// seen is the size of the window's pane in which the view was seen, or zero.
	seen flat.Point

	model   *shape.Model
	modelOf scene.Scene
	modelIn flat.Point

	mostInsets int
	insets     []*shape.Model
	below      row    // of insets, under the footer
	parent     *panel // of an inset
	number     int    // among its parent's insets

	projector     project.Projector
	lens          project.Lens
	title, footer flat.Picture
	footerHeight  float64   // the greatest so far
	box           flat.Rect // on the page, in whose middle the ink stands
}

// newPanel finds out how large a view is at scale 1, and whether all of it is shown.
func newPanel(pane view.Pane, frames []scene.Scene) (*panel, error) {
	p := &panel{pane: pane, span: usualWidth, whole: true}
	if seen := frames[0].Cameras[pane.View].Pane; seen.X > 0 {
		p.seen = flat.Pt(seen.X, seen.Y)
		p.span = seen.X
	}
	for i, s := range frames {
		if err := p.load(Sketch(s, pane.View)); err != nil {
			return nil, err
		}
		camera := s.Cameras[pane.View]
		lens := project.Aim(p.model, camera, s.Perspective, p.size(s))
		box, page := lens.Extent(p.model), flat.Rect{Max: lens.Size}
		if p.seen.X > 0 && s.Figure.Aspect != 0 { // a crop of another shape than the pane
			height := p.seen.X * s.Figure.Aspect
			page = flat.Box(0, lens.Center.Y-height/2, p.seen.X, height)
		}
		moved := camera.Zoom > 1 || camera.Target != scene.Point{}
		if p.model.Space == shape.Pane && p.seen.X > 0 {
			moved = s.Projection.Center != ""
		}
		fits := !moved || page.Contains(box.Min) && page.Contains(box.Max)
		p.whole = p.whole && fits && len(p.model.Hull) > 0 && !p.model.Endless
		for _, point := range p.model.Reach {
			at, _ := lens.Project(point)
			box = box.Include(at)
		}
		low, high := box.Min.Sub(lens.Center).Mul(1/lens.Scale), box.Max.Sub(lens.Center).Mul(1/lens.Scale)
		if i == 0 {
			p.hull = flat.Rect{Min: low, Max: low}
		}
		p.hull = p.hull.Include(low).Include(high)
		if i == 0 && p.seen.X > 0 {
			p.projector.Draw(p.model, lens)
			p.projector.Sides = p.projector.LabelSides()
		}
	}
	return p, nil
}

// size returns the size of the pane that a clipped view is drawn in.
func (p *panel) size(s scene.Scene) flat.Point {
	aspect := cmp.Or(s.Figure.Aspect, 1)
	if p.seen.X > 0 && (p.span == p.seen.X || !p.whole && s.Figure.Aspect == 0) {
		aspect = p.seen.Y / p.seen.X
	}
	return flat.Pt(p.span, p.span*aspect)
}

// load makes the model, unless only the camera has changed.
func (p *panel) load(s scene.Scene) (err error) {
	size, subject := p.size(s), p.pane.Subject
	isMap := p.model != nil && p.model.Space == shape.Pane
	resized := isMap && !p.whole && p.seen.X > 0
	if resized {
		s = view.Resized(s, p.seen.X, p.seen.Y, size.X, size.Y)
	}
	s = s.InFigureTheme()
	kind, _ := subject.Kind(p.pane.View) // the model's error says why there is no picture
	s.Cameras = kind.Followed(s)
	fillsPane := isMap || kind.Follows == kind.View
	if kind.Follows == kind.View && p.seen.X > 0 { // it has the window's crop, and perhaps more
		s.Cameras[kind.View] = withPane(s.Cameras[kind.View], p.seen)
	}
	if resized { // its scale says what the window's did
		s.Cameras = map[scene.View]scene.Camera{kind.View: withPane(scene.Camera{}, p.seen)}
	}
	if p.model != nil && p.modelOf.Equal(s) && (!fillsPane || size == p.modelIn) {
		return nil
	}
	if p.model != nil && !fillsPane { // a plot depends on the size too, and keeps one layout in all frames
		size = p.modelIn
	}
	p.modelOf, p.modelIn = s, size
	if p.mostInsets > 0 {
		p.model, p.insets, err = subject.WithInsets(s, size.X, size.Y, p.mostInsets)
	} else {
		p.model, err = subject.Model(s, p.pane.View, size.X, size.Y)
	}
	if err == nil {
		p.abridge()
	}
	return err
}

func withPane(c scene.Camera, size flat.Point) scene.Camera {
	c.Pane = scene.Point{X: size.X, Y: size.Y}
	return c
}

// abridge shortens the labels that would take most of the panel's width, once that is known.
func (p *panel) abridge() {
	const widest = 0.85
	for i := range p.model.Labels {
		l := &p.model.Labels[i]
		if l.Brief == "" || p.width == 0 {
			continue
		}
		if typeset.Set(l.Text, typeset.Serif).Width*p.model.Styles[l.Style].Size > widest*p.width {
			l.Text = l.Brief
		}
	}
}

// measure finds the span at which the ink is as wide as the panel, or as high as it may be.
func (p *panel) measure(frames []scene.Scene, height float64) error {
	const rounds = 6
	p.abridge()
	room, hull := p.width-2*rim, p.hull.Size()
	var most float64 // the span at which the drawing is as high as it may be
	switch p.model.Space {
	case shape.Pane:
		most = height / 0.85 // the triangle's height is about that share of its pane's
	case shape.Table:
		most = min(hull.X*(height-labelRoom)/max(hull.Y, 1e-6), hull.X)
	default:
		most = max(hull.X, 1e-6) * (height - labelRoom) / max(hull.Y, 1e-6)
	}
	p.span = max(min(room, most), 1e-6)
	least := p.span / 3 // the drawing does not shrink further for its labels
	fits := 0.0
	for round := 0; p.whole && round < rounds && p.span >= least; round++ {
		if err := p.survey(frames); err != nil {
			return err
		}
		spare := room - p.ink.Size().X
		if spare >= 0 && (spare < 0.6 || p.span >= most) {
			return nil
		}
		if spare >= 0 {
			fits = max(fits, p.span)
		}
		p.span = min(max(p.span+spare-0.25, p.span/2), most)
	}
	if fits == 0 { // the drawing runs off its pane, or its labels alone are too wide
		p.whole = false
		fits = room
	}
	p.span = fits
	return p.survey(frames)
}

// Sketch returns a scene whose projection has the same outline and labels, and is quick to draw.
func Sketch(s scene.Scene, v scene.View) scene.Scene {
	if v != scene.ProjectionView {
		return s
	}
	s = s.Clone()
	for _, layer := range []scene.Layer{scene.Partition, scene.Divergence, scene.Gasket} {
		s.Layers[layer] = false
	}
	s.Projection.Color = scene.NoColor
	return s
}

// survey finds the box around the ink of all frames. A view that runs off a pane
// that was seen keeps the whole pane.
func (p *panel) survey(frames []scene.Scene) error {
	if !p.whole && p.seen.X > 0 {
		p.ink = flat.Rect{Max: p.size(frames[0])}
		return nil
	}
	for i, s := range frames {
		if err := p.draw(Sketch(s, p.pane.View)); err != nil {
			return err
		}
		ink := p.inkOfSketch()
		if i == 0 {
			p.ink = ink
		}
		if ink != (flat.Rect{}) {
			p.ink = p.ink.Include(ink.Min).Include(ink.Max)
		}
	}
	return nil
}

// inkOfSketch returns the box around the last picture, with the ground that a sketch leaves out.
func (p *panel) inkOfSketch() flat.Rect {
	ink := p.projector.Picture.Ink()
	if p.model.Space != shape.Pane {
		return ink
	}
	for _, point := range p.model.Points {
		at, _ := p.lens.Project(point)
		at = flat.Rect{Max: p.lens.Size}.Nearest(at)
		if ink == (flat.Rect{}) {
			ink = flat.Rect{Min: at, Max: at}
		}
		ink = ink.Include(at)
	}
	return ink
}

// draw projects the panel's model for a frame.
func (p *panel) draw(s scene.Scene) error {
	switch {
	case p.parent == nil:
		if err := p.load(s); err != nil {
			return err
		}
	case p.number < len(p.parent.insets):
		p.model = p.parent.insets[p.number]
	}
	p.lens = p.aim(s)
	p.projector.LeaveGround = true // it goes straight to the page
	p.projector.Selected = p.pane.Subject.Lit(p.model, s.Selection...)
	p.projector.Draw(p.model, p.lens)
	return nil
}

func (p *panel) aim(s scene.Scene) project.Lens {
	camera, size := s.Cameras[p.pane.View], p.size(s)
	if p.parent != nil {
		size = p.ink.Size()
	}
	lens := project.Aim(p.model, camera, s.Perspective, size)
	switch {
	case p.model.Space == shape.Pane:
	case p.whole:
		lens.Scale = p.span / max(p.hull.Size().X, 1e-6)
		lens.Size = p.hull.Size().Mul(lens.Scale).Add(flat.Pt(2*surround, 2*surround))
		lens.Center = flat.Pt(surround, surround).Sub(p.hull.Min.Mul(lens.Scale))
	case p.seen.X > 0: // the window's picture, scaled to the page
		lens = project.Aim(p.model, camera, s.Perspective, p.seen)
		lens.Scale *= size.X / p.seen.X
		lens.Size, lens.Center = size, size.Mul(0.5)
	}
	return lens
}
