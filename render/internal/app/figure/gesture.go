package figure

import (
	"image/color"
	"math"

	"farey/render/internal/app/edit"
	"farey/render/internal/app/pane"
	"farey/render/internal/flat"
	"farey/render/internal/page"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// viewAt returns the view that is nearest to a place in the window; for an inset, its view.
func (m *Mode) viewAt(at flat.Point) page.PlacedView {
	nearest := m.sheet.page.ViewAt(m.onPage(at))
	for _, part := range m.sheet.page.Views() {
		if part.ID == nearest.ID && !part.Inset {
			return part
		}
	}
	return nearest
}

// asDrawn returns the scene from which a part's model was made.
func (m *Mode) asDrawn(part page.PlacedView) scene.Scene {
	s := m.sheet.scene
	if seen := s.Cameras[part.View].Pane; !part.Whole && seen.X > 0 {
		return view.Resized(s, seen.X, seen.Y, part.Lens.Size.X, part.Lens.Size.Y)
	}
	return s
}

func (m *Mode) surface(part page.PlacedView) edit.Surface {
	s := m.asDrawn(part)
	return edit.Surface{
		Pane:      part.Pane,
		Model:     part.Model,
		Lens:      part.Lens,
		Projector: part.Projector,
		Corner:    m.InWindow(part.Origin),
		Zoom:      m.zoom,
		Inset:     part.Inset,
		Atlas:     func() (*view.Atlas, error) { return part.Subject.Atlas(s, part.Lens.Size.X, part.Lens.Size.Y) },
		Latest:    func() *shape.Model { return m.latest(part.ID) },
	}
}

func (m *Mode) latest(id string) *shape.Model {
	if m.sheet.picture == nil {
		return nil
	}
	for _, part := range m.sheet.page.Views() {
		if part.ID == id {
			return part.Model
		}
	}
	return nil
}

// handle does what the pointer asks of the page.
func (m *Mode) handle(area flat.Rect) {
	u := m.UI
	u.Layer("over the page", area, color.NRGBA{})
	t := u.Touch("page", area)
	if !t.Held && !t.Dropped {
		m.drag = nil
	}
	if !m.isCurrent() {
		m.drag = nil
		return
	}
	if m.cropping {
		m.drawCrop(t, area)
		return
	}
	part := m.sheet.page.ViewAt(m.onPage(u.Pointer))
	sf := m.surface(part)
	at := sf.InPicture(u.Pointer)
	if t.Pressed {
		m.use(part)
		m.pointed = part.ID
		m.drag = m.grab(part, t, at)
		m.dragged = sf
	}
	switch {
	case t.Dragging && m.drag != nil:
		m.drag(t, m.dragged.InPicture(u.Pointer))
		u.Again()
	case t.Clicked && t.Second:
		u.Popup(u.Pointer, m.editor.Menu(sf, at))
	case t.Clicked && t.Double && m.editor.DoubleClick(sf, at):
	case t.Clicked:
		m.click(sf, at)
	case t.Over && u.Wheel.Y != 0:
		m.magnify(part, math.Pow(1.2, u.Wheel.Y))
	case t.Over:
		m.point(sf, at)
	}
	if t.Dropped {
		m.drag = nil
	}
}

// use makes the panel show a part's controls.
func (m *Mode) use(part page.PlacedView) {
	if len(m.panes.Shown()) > 1 && m.panes.Active().View != part.View {
		m.panes.Open(part.View)
	}
}

func (m *Mode) grab(part page.PlacedView, t widget.Touch, at flat.Point) pane.Drag {
	pans := t.Second || m.UI.Shift
	if drag := m.editor.Grab(m.surface(part), at); drag != nil && !pans {
		return func(t widget.Touch, at flat.Point) {
			drag(t, at)
			end := m.onPage(m.UI.Pointer)
			if under := m.sheet.page.ViewAt(end); t.Dropped && under.ID != part.ID && under.Box.Contains(end) {
				m.editor.SayStrayed()
			}
		}
	}
	if p := m.panes.Find(part.ID); p != nil && p.Model() != nil && part.Model.Space == shape.Solid && !pans {
		return func(t widget.Touch, _ flat.Point) { p.Orbit(t.Move) }
	}
	if m.loupe.doublings > 0 {
		return func(t widget.Touch, _ flat.Point) { m.slide(t.Move) }
	}
	if part.Whole || part.Inset {
		return nil
	}
	crop, start := part.Box, m.asDrawn(part)
	return func(t widget.Touch, _ flat.Point) {
		if t.Move != (flat.Point{}) {
			crop = crop.Move(t.Move.Mul(-1 / m.zoom))
			m.crop(part, start, crop)
		}
	}
}

func (m *Mode) point(sf edit.Surface, at flat.Point) {
	if s := sf.Projector.Pick(at); s != nil {
		m.Hover.Ref = s.Ref
		m.Hover.Subject = sf.Subject
	}
	m.editor.Point(sf, at)
}

// click selects what is there, which the figure then lights. A label is only for moving.
func (m *Mode) click(sf edit.Surface, at flat.Point) {
	if label, _ := sf.Projector.LabelAt(at); label != nil {
		return
	}
	var object, owner shape.Ref
	if s := sf.Projector.Pick(at); s != nil {
		object, owner = s.Ref, s.Owner
	}
	m.panes.Clicked = object
	s, ok := m.Doc.Selected(sf.Subject.Algorithm(), object, owner, m.UI.Shift)
	if ok && s.Input == m.Doc.Scene().Input {
		m.Doc.Set(s)
	}
}
