package app

import (
	"slices"

	"farey/render/internal/flat"
	"farey/render/internal/project"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// The parts of a pane, in device-independent pixels.
const (
	headHeight = 32.0
	footHeight = 40.0
)

// A pane shows one view.
type pane struct {
	view  scene.View
	box   flat.Rect // of the picture
	outer flat.Rect // with the foot
	foot  float64   // its height, which only grows, so that the picture holds still
	zoom  float64   // pixels to the point
	layer *widget.Layer

	asked   scene.Scene // as far as the model depends on it
	seen    int         // the scene's version when that was last compared
	changes int
	maker   worker[modelKey, made]

	projector project.Projector
	lens      project.Lens // as shown
	aim       project.Lens // where it is going
	glide     glide
	selection []shape.Ref
	hovered   shape.Ref
	drawn     int // counts the pictures
	footer    flat.Picture

	gesture
}

type modelKey struct {
	subject *view.Subject
	changes int
	size    flat.Point
}

// A made is a model, or why there is none.
type made struct {
	model   *shape.Model
	err     error
	subject *view.Subject
	scene   scene.Scene
	// undo takes the model's points to where the model before had them, if it can.
	undo *warp
}

func (a *App) pane(v scene.View) *pane {
	if a.panes[v] == nil {
		a.panes[v] = &pane{view: v}
	}
	return a.panes[v]
}

func (p *pane) model() *shape.Model { return p.maker.value.model }

// size returns the picture's size in points.
func (p *pane) size() flat.Point { return p.box.Size().Mul(1 / p.zoom) }

// local returns a place in the window as one in the picture.
func (p *pane) local(at flat.Point) flat.Point { return at.Sub(p.box.Min).Mul(1 / p.zoom) }

// tiles shares an area among some panes, with a pixel between them.
func tiles(area flat.Rect, count int) (boxes []flat.Rect) {
	columns := [][]int{{1}, {1, 1}, {1, 2}, {2, 2}, {1, 2, 2}, {2, 2, 2}}[count-1]
	for i, rows := range columns {
		column := widget.Part(area, i, len(columns), 1)
		height := (column.Size().Y + 1) / float64(rows)
		for range rows {
			boxes = append(boxes, widget.CutTop(&column, height-1))
			column.Min.Y++
		}
	}
	return boxes
}

func (a *App) drawPanes(area flat.Rect) {
	u, views := &a.ui, a.views()
	u.Layer("panes", area, u.Rule)
	a.hover = hover{}
	boxes := tiles(area, len(views))
	for i, v := range views {
		p, box := a.pane(v), boxes[i]
		a.drawHead(p, widget.CutTop(&box, headHeight))
		u.Layer("under "+string(v), box, u.Paper)
		if p.outer != box {
			p.outer, p.foot = box, min(footHeight, 0.1*box.Size().Y)
		}
		box.Max.Y -= p.foot
		p.box, p.zoom = box, min(max(min(box.Size().X, box.Size().Y)/330, 1.25), 2)
		p.layer = u.Layer(string(v), box, u.Paper)
		a.handle(p)
	}
	for _, v := range views {
		a.refresh(a.pane(v))
		a.drawFoot(a.pane(v))
	}
	for v := range a.panes {
		if !slices.Contains(views, v) {
			delete(a.panes, v)
		}
	}
}

// essence returns a scene without what a view's model does not depend on.
func essence(s scene.Scene, v scene.View) scene.Scene {
	s.Views, s.Cameras, s.Perspective, s.Figure = nil, nil, false, scene.Figure{}
	if v != scene.FriezeView {
		s.Selection = nil
	}
	if v != scene.ProjectionView {
		s.Projection = scene.Projection{Color: s.Projection.Color}
	} else {
		s.Opacity, s.Explode, s.Morph, s.Tessellation = nil, 0, nil, scene.Tessellation{}
	}
	return s
}

// remake brings a pane's model up to date, and reports whether it changed.
func (a *App) remake(p *pane) bool {
	if p.seen != a.version {
		if s := essence(a.scene, p.view); !s.Equal(p.asked) {
			p.asked, p.changes = s, p.changes+1
		}
		p.seen = a.version
	}
	key := modelKey{subject: a.subject, changes: p.changes}
	if p.view == scene.ProjectionView {
		key.size = p.size()
	}
	v, s, old := p.view, p.asked, p.maker.value
	return p.maker.update(a, key, func() made {
		m := made{subject: key.subject, scene: s}
		m.model, m.err = key.subject.Model(s, v, key.size.X, key.size.Y)
		if v == scene.PolyhedronView && m.model != nil && old.model != nil && old.subject == m.subject {
			if matrix, ok := m.subject.Warp(s, old.scene); ok {
				m.undo = newWarp(matrix)
			}
		}
		return m
	})
}

// refresh draws a pane's picture again, if anything in it has changed.
func (a *App) refresh(p *pane) {
	u, old := &a.ui, p.maker.value
	remade := a.remake(p)
	now := p.maker.value
	if now.model == nil {
		return
	}
	aim := project.Aim(now.model, a.scene.Cameras[p.view], a.scene.Perspective, p.size())
	related := old.model != nil && old.subject == now.subject && now.model.Space != shape.Pane && aim.Size == p.aim.Size
	switch {
	case related && remade && now.undo != nil:
		p.glide = glide{p.lens, now.undo.after(p.lens.Warp), u.Now, frameTime}
	case related && aim != p.aim && !a.steered:
		p.glide = glide{p.lens, newWarp(p.lens.Warp), u.Now, cameraTime}
	case aim != p.aim:
		p.glide = glide{}
	}
	if remade && !a.steered && aim.Size == p.aim.Size {
		u.Dissolve(p.box)
	}
	lens, gliding := p.glide.toward(aim, u.Now)
	relit := a.relight(p, remade)
	if remade || relit || lens != p.lens || p.projector.Settling {
		if p.projector.Ease = 1; related {
			p.projector.Ease = 0.3
		}
		p.projector.Draw(now.model, lens)
		p.drawn++
	}
	if p.lens, p.aim = lens, aim; gliding || p.projector.Settling {
		u.WakeAt(u.Now)
	}
	p.layer.Show(&p.projector.Picture, p.zoom, p.drawn)
}

// relight marks the selected and the hovered shapes, and reports whether they changed.
func (a *App) relight(p *pane, remade bool) (changed bool) {
	m := p.maker.value
	if remade || !slices.Equal(p.selection, a.scene.Selection) {
		p.selection, p.projector.Selected, changed = a.scene.Selection, m.subject.Lit(m.model, a.scene.Selection...), true
	}
	if remade || p.hovered != a.hover.ref {
		var lit []bool
		if p.hovered = a.hover.ref; p.hovered != "" {
			lit = m.subject.Lit(m.model, p.hovered)
		}
		changed = changed || slices.Contains(lit, true) || slices.Contains(p.projector.Hovered, true)
		p.projector.Hovered = lit
	}
	return changed
}
