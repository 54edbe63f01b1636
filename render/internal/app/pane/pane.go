// Package pane shows a scene's views side by side, and lets the pointer work in them.
//
// A [Navigator] moves about in a pane: the camera here, or the explorer of a map.
// Other packages add menu items, drags and overlays as an [Extension].
package pane

import (
	"cmp"
	"slices"

	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/app/work"
	"farey/render/internal/flat"
	"farey/render/internal/project"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// A Pane shows one picture. A place in the window is in pixels, and one in the
// picture is in points.
type Pane struct {
	view.Pane
	Kind view.Kind // with only its name and hint, if the view has no picture
	Box  flat.Rect // of the picture
	Zoom float64   // pixels to the point
	// Projector has the picture as it was last drawn, and picks in it.
	Projector project.Projector

	sh    *shell.Shell
	outer flat.Rect // the picture with its foot
	foot  float64   // its height, which only grows, so that the picture holds still
	// footFits says that the foot has had room since the box last changed. footTop is where it begins now.
	footFits bool
	footTop  float64
	layer    *widget.Layer

	relevant scene.Scene // as far as the model depends on it
	seen     int         // the document's version when that was last compared
	changes  int         // of the relevant scene
	built    work.Cache[modelKey, built]

	lens     project.Lens // as shown
	aim      project.Lens // where it is going
	glide    glide
	selected []shape.Ref
	hovered  lighting
	drawnIn  flat.Rect // the outer box of the last picture
	pictures int       // drawn so far
	captions flat.Picture

	drag        Drag
	beforeClick scene.Scene
	wheel       wheel
}

type modelKey struct {
	subject *view.Subject
	changes int
	size    flat.Point
}

// A built is a model, or why there is none.
type built struct {
	model   *shape.Model
	err     error
	subject *view.Subject
	scene   scene.Scene
	// back takes the model's points to where the model before had them, if it can.
	back *warp
}

// A lighting is what lights up because the pointer is on it, anywhere in the window.
type lighting struct {
	ref   shape.Ref
	layer scene.Layer
	kinds string
}

// Name returns the pane's heading.
func (p *Pane) Name() string {
	name := phrase.Title(string(p.View))
	if p.Title != "" {
		return p.Title + ": " + string(p.View)
	}
	return name
}

// Model returns the shapes that the pane shows, or nil.
func (p *Pane) Model() *shape.Model { return p.built.Value.model }

// Lens returns the map from the model to the picture, as it is shown.
func (p *Pane) Lens() project.Lens { return p.lens }

// IsMap reports whether the pane is browsed with an atlas, rather than with a camera.
func (p *Pane) IsMap() bool { return p.Kind.Space == shape.Pane }

// Uncovered returns the part of the picture's box that the foot leaves free.
func (p *Pane) Uncovered() flat.Rect {
	return flat.Rect{Min: p.Box.Min, Max: flat.Pt(p.Box.Max.X, min(p.Box.Max.Y, p.footTop))}
}

// Size returns the picture's size in points.
func (p *Pane) Size() flat.Point { return p.Box.Size().Mul(1 / p.Zoom) }

// InPicture returns a place in the window as one in the picture.
func (p *Pane) InPicture(at flat.Point) flat.Point { return at.Sub(p.Box.Min).Mul(1 / p.Zoom) }

// InWindow is the inverse of InPicture.
func (p *Pane) InWindow(at flat.Point) flat.Point { return at.Mul(p.Zoom).Add(p.Box.Min) }

// Late reports whether the pane has been waiting for its model for a while.
func (p *Pane) Late() bool { return p.built.Late(p.sh.UI.Now) }

// place gives the pane its box, with the foot.
func (p *Pane) place(box flat.Rect) {
	const footHeight = 40
	if p.outer != box {
		p.outer = box
		p.foot = 0
		p.footFits = false
	}
	p.foot = max(p.foot, min(footHeight, 0.1*box.Size().Y))
	box.Max.Y -= p.foot
	p.Box = box
	// Type and lines grow with a large pane, and shrink only in a very small one.
	side := min(p.outer.Size().X, p.outer.Size().Y-footHeight)
	least := min(max(side/190, 0.7), 1.25)
	p.Zoom = min(max(side/330, least), 2)
}

// rebuild brings the model up to date, and reports whether it changed.
func (p *Pane) rebuild() bool {
	doc := p.sh.Doc
	if !p.Subject.Serves(doc.Scene()) { // the input has changed since the panes were laid out
		p.sh.UI.Again()
		return false
	}
	if p.seen != doc.Version() {
		p.seen = doc.Version()
		if s := p.Kind.Relevant(doc.Scene()); !s.Equal(p.relevant) {
			p.relevant = s
			p.changes++
		}
	}
	key := modelKey{subject: p.Subject, changes: p.changes}
	if p.IsMap() || p.Kind.Sized {
		key.size = p.Size()
	}
	kind, s, old := p.Kind, p.relevant, p.built.Value
	return p.built.Update(p.sh.Pace, key, func() built { return build(key, kind, s, old) })
}

func build(key modelKey, kind view.Kind, s scene.Scene, old built) built {
	b := built{subject: key.subject, scene: s}
	b.model, b.err = b.subject.Model(s, kind.View, key.size.X, key.size.Y)
	if kind.Has(view.FrameControl) && b.model != nil && old.model != nil && old.subject == b.subject {
		if matrix, ok := b.subject.Warp(s, old.scene); ok {
			b.back = newWarp(matrix)
		}
	}
	return b
}

// refresh draws the picture again, if anything in it has changed.
func (p *Pane) refresh() {
	u, s := p.sh.UI, p.sh.Doc.Scene()
	old := p.built.Value
	rebuilt := p.rebuild()
	now := p.built.Value
	if now.model == nil {
		return
	}
	aim := project.Aim(now.model, s.Cameras[p.View], s.Perspective, p.Size())
	sameSize := p.outer == p.drawnIn // but for the foot, which the picture makes way for with ease
	p.drawnIn = p.outer
	related := sameSize && old.model != nil && old.subject == now.subject && !p.IsMap()
	switch {
	case related && rebuilt && now.back != nil:
		p.glide = glide{p.lens, now.back.after(p.lens.Warp), u.Now, frameTime}
	case related && aim != p.aim && !p.sh.Steered:
		p.glide = glide{p.lens, newWarp(p.lens.Warp), u.Now, cameraTime}
	case aim != p.aim:
		p.glide = glide{}
	}
	if rebuilt && sameSize && !p.sh.Steered {
		u.Dissolve(p.Box)
	}
	if old.subject != now.subject && !p.IsMap() && !u.Dragging() {
		p.foot = 0 // another vector has other notes
		u.Again()
	}

	lens, gliding := p.glide.toward(aim, u.Now)
	relit := p.relight(rebuilt)
	if rebuilt || relit || lens != p.lens || p.Projector.Settling {
		p.Projector.Ease = 1
		if related {
			p.Projector.Ease = 0.3
		}
		p.Projector.Draw(now.model, lens)
		p.pictures++
	}
	p.lens, p.aim = lens, aim
	if gliding || p.Projector.Settling {
		u.Again()
	}
	p.layer.Show(&p.Projector.Picture, p.Zoom, p.pictures)
}

// relight marks the selected and the hovered shapes, and reports whether they changed.
func (p *Pane) relight(rebuilt bool) (changed bool) {
	b := p.built.Value
	if selection := p.sh.Doc.Scene().Selection; rebuilt || !slices.Equal(p.selected, selection) {
		p.selected = selection
		p.Projector.Selected = b.subject.Lit(b.model, selection...)
		changed = true
	}
	hovered := lighting{p.sh.Hover.Ref, p.sh.Hover.Layer, p.sh.Hover.Kinds}
	if cmp.Or(p.sh.Hover.Subject, p.sh.Doc.Subject()) != b.subject { // it means something else here
		hovered.ref = ""
	}
	if rebuilt || p.hovered != hovered {
		lit := hovered.shapes(b)
		changed = changed || slices.Contains(lit, true) || slices.Contains(p.Projector.Hovered, true)
		p.hovered = hovered
		p.Projector.Hovered = lit
	}
	return changed
}

func (l lighting) shapes(b built) (lit []bool) {
	if l.ref != "" {
		return b.subject.Lit(b.model, l.ref)
	}
	if l.kinds != "" {
		return view.OfKind(b.model, l.kinds)
	}
	if l.layer != "" {
		for _, s := range b.model.Shapes {
			lit = append(lit, s.Layer == string(l.layer))
		}
	}
	return lit
}
