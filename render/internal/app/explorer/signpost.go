package explorer

import (
	"image/color"

	"farey/render/internal/app/pane"
	"farey/render/internal/app/work"
	"farey/render/internal/flat"
	"farey/render/internal/project"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// The cards over a map, in pixels.
const (
	cardMargin  = 6.0 // from the pane's sides
	cardPadding = 4.0
	buttonRow   = 24.0
)

// signposts are what the cards over one map show. They are kept, since frames go on
// while nothing changes.
type signposts struct {
	where      pointing
	seesVector bool
	offGasket  string

	look    scene.Scene // as far as the inset depends on it
	changes int
	inset   work.Cache[insetKey, *shape.Model]
	drawn   project.Projector
}

type insetKey struct {
	subject *view.Subject
	changes int
}

// signpostsOf brings a pane's signposts up to date.
func (e *Explorer) signpostsOf(p *pane.Pane, atlas *view.Atlas) *signposts {
	posts := e.signposts[p.ID]
	if posts == nil {
		posts = new(signposts)
		e.signposts[p.ID] = posts
	}
	now := pointing{pane: p, version: e.Doc.Version(), size: p.Size()}
	if now == posts.where {
		return posts
	}
	posts.where = now
	posts.offGasket = atlas.OffGasket()
	posts.seesVector = false
	if p.Subject.Input != nil {
		_, posts.seesVector = atlas.Find(p.Subject.Input)
	}
	look := e.Doc.Scene()
	look.Projection, look.Cameras = scene.Projection{}, nil
	if !look.Equal(posts.look) {
		posts.look = look
		posts.changes++
	}
	return posts
}

// drawVectorCard draws the yard of the present step, over the button that flies to the
// vector. In a small pane, or far from the vector, there is only the button.
func (e *Explorer) drawVectorCard(p *pane.Pane, posts *signposts) {
	const (
		paneShare = 0.27  // of its width, that the inset may take
		leastSide = 100.0 // pixels
	)
	u, s := e.UI, e.Doc.Scene()
	if p.Subject.Input == nil || !e.Doc.Shows(scene.Path) || !e.Doc.Shows(scene.Insets) {
		return
	}
	fly := widget.Button{Text: "Fly to $v$", Hint: "Zoom in on the vector, as far as the present step"}
	side := min(paneShare*p.Box.Size().X, 0.4*p.Box.Size().Y, view.InsetSide*p.Zoom)
	var inset *shape.Model
	if posts.seesVector && side >= leastSide {
		inset = e.yardInset(p, posts)
	}
	size := flat.Pt(u.Width(fly), buttonRow)
	if inset != nil {
		size = flat.Pt(side, side+u.Small().Leading()+buttonRow)
	} else if p.Box.Size().Y < 6*buttonRow {
		return
	}
	corner := p.Box.Min.Add(flat.Pt(cardMargin+cardPadding, cardMargin+cardPadding))
	box := flat.Rect{Min: corner, Max: corner.Add(size)}
	box = u.Card(p.ID+" vector", box.Inset(-cardPadding), u.Rule).Inset(cardPadding)
	clicked := u.Button(fly, widget.CutBottom(&box, buttonRow))
	if inset != nil {
		u.Centered(u.Small(), widget.CutTop(&box, u.Small().Leading()), inset.Excerpt)
		if t := u.Touch("yard inset", box); t.Over {
			u.Cursor = widget.Hand
			u.Hint(box, "The yard that this step starts from, opened out. Click to fly there")
			clicked = clicked || t.Clicked
		}
		u.Layer(p.ID+" inset", box, u.Paper).Show(&posts.drawn.Picture, side/view.InsetSide, posts.inset.Count)
		u.Inert()
	}
	if clicked {
		e.FlyTo(p, p.Subject.AtVector(s), nil)
	}
}

// yardInset returns the model of the inset, which may be nil, and has its picture drawn.
func (e *Explorer) yardInset(p *pane.Pane, posts *signposts) *shape.Model {
	subject, look := p.Subject, posts.look
	changed := posts.inset.Update(e.Pace, insetKey{subject, posts.changes}, func() *shape.Model {
		return subject.YardInset(look)
	})
	m := posts.inset.Value
	if changed && m != nil {
		posts.drawn.Draw(m, project.Aim(m, scene.Camera{}, false, flat.Pt(view.InsetSide, view.InsetSide)))
	}
	return m
}

// drawOffGasketCard says what is seen when no gasket is, and offers the way back to it.
func (e *Explorer) drawOffGasketCard(p *pane.Pane, atlas *view.Atlas, text string) {
	const widest = 380.0
	u := e.UI
	fly := widget.Button{Text: "Fly to the nearest gasket", Look: widget.Outlined}
	width := min(p.Box.Size().X-2*cardMargin-6*cardPadding, widest)
	font := u.Small().In(u.Ink)
	lines := font.Wrap(text, width)
	height := font.Leading()*float64(len(lines)) + cardPadding + buttonRow
	if width < u.Width(fly) || 2*height > p.Box.Size().Y {
		return
	}
	bottom := p.Uncovered().Max.Y - cardMargin - 2*cardPadding
	box := flat.Box(p.Box.Center().X-width/2, bottom-height, width, height)
	box = u.Card(p.ID+" off gasket", box.Inset(-2*cardPadding), u.Rule).Inset(2 * cardPadding)
	u.Inert() // the wheel goes on working under it
	for _, line := range lines {
		u.Centered(font, widget.CutTop(&box, font.Leading()), line)
	}
	button := widget.Pad(widget.CutBottom(&box, buttonRow), (width-u.Width(fly))/2, 0)
	u.Layer(p.ID+" to gasket", button, color.NRGBA{})
	if u.Button(fly, button) {
		e.FlyTo(p, atlas.NearestGasket(), nil)
	}
}
