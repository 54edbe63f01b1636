package figure

import (
	"image/color"
	"math"

	"farey/render/internal/app/edit"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/page"
	"farey/render/internal/project"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// drawCrop lets the user drag a box over the page, and crops the view there to it.
func (m *Mode) drawCrop(t widget.Touch, area flat.Rect) {
	const leastSide = 12 // pixels
	u := m.UI
	if t.Over || t.Held {
		u.Cursor = widget.Cross
	}
	if t.Pressed {
		m.cropStart = u.Pointer
	}
	box := flat.Rect{Min: m.cropStart, Max: m.cropStart}.Include(area.Nearest(u.Pointer))
	if t.Dragging {
		corners := box.Corners()
		u.Fill(color.NRGBA{u.Accent.R, u.Accent.G, u.Accent.B, 30}, box, 0)
		u.Stroke(u.Accent, 1.5, append(corners[:], corners[0])...)
	}
	edit.Prompt(u, area, "Drag a box around what the figure is to show")
	size := box.Size()
	if !t.Dropped || min(size.X, size.Y) < leastSide {
		return
	}
	m.cropping = false
	part := m.viewAt(box.Center())
	m.crop(part, m.asDrawn(part), flat.Rect{Min: m.onPage(box.Min), Max: m.onPage(box.Max)})
	m.Doc.Edit(func(s *scene.Scene) { s.Figure.Aspect = shell.Round(min(max(size.Y/size.X, 0.1), 10), 1000) })
}

// magnify zooms a cropped view at the pointer. Over a whole view it enlarges the page.
func (m *Mode) magnify(part page.PlacedView, factor float64) {
	if part.Whole || part.Inset || m.loupe.doublings > 0 {
		m.lookCloser(factor)
		return
	}
	at := m.onPage(m.UI.Pointer)
	box := flat.Rect{Min: at.Toward(part.Box.Min, 1/factor), Max: at.Toward(part.Box.Max, 1/factor)}
	m.crop(part, m.asDrawn(part), box)
}

// crop makes a view's pane show what lies across a box of the page. The part was drawn from
// a scene. The figure takes its crop from the pane, so the two go on showing the same.
func (m *Mode) crop(part page.PlacedView, drawn scene.Scene, box flat.Rect) {
	camera := drawn.Cameras[part.View]
	seen, size := camera.Pane, part.Lens.Size
	if seen.X == 0 {
		m.Say("This view's pane is too small to be cropped. Show it alone first.")
		return
	}
	center := box.Center().Sub(part.Origin)
	if part.Model.Space == shape.Pane {
		atlas, err := part.Subject.Atlas(drawn, size.X, size.Y)
		if err != nil {
			m.Complain(err)
			return
		}
		drawn.Projection = atlas.Moved(m.surface(part).OnMap(center), atlas.Within(math.Log10(size.X/box.Size().X)))
		cropped := view.Resized(drawn, size.X, size.Y, seen.X, seen.Y).Projection
		m.Doc.Edit(func(s *scene.Scene) { s.Projection = cropped })
		return
	}
	plain := project.Aim(part.Model, scene.Camera{Angles: camera.Angles}, drawn.Perspective, flat.Pt(seen.X, seen.Y))
	target := part.Lens.Unproject(center).Sub(plain.Target)
	zoom := seen.X / box.Size().X * part.Lens.Scale / plain.Scale
	m.Doc.Edit(func(s *scene.Scene) {
		c := s.Cameras[part.View]
		c.Zoom = min(max(zoom, 0.1), scene.MaxCameraZoom)
		c.Target = scene.Point{X: target[0], Y: target[1], Z: target[2]}
		s.Cameras[part.View] = c
	})
}

// uncrop shows every view whole, from where it is seen.
func (m *Mode) uncrop() {
	m.Doc.Halt()
	m.Doc.Edit(func(s *scene.Scene) {
		s.Figure.Aspect = 0
		for _, p := range m.panes.Shown() {
			s.Cameras[p.View] = scene.Camera{Angles: s.Cameras[p.View].Angles}
			if p.IsMap() {
				s.Projection.Center, s.Projection.Zoom = "", ""
			}
		}
	})
}
