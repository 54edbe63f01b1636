package figure

import (
	"farey/render/internal/flat"
	"farey/scene/shape"

	"github.com/go-gl/mathgl/mgl64"
)

// A page is cropped to its ink, so a text or a label at its edge changes its size. The
// drawing that is being edited then stays where it is in the window, and the page makes way.

// A landmark says where a view's drawing lies, and how large it is.
type landmark struct {
	at    flat.Point
	scale float64
}

// A hold is the place in the window that a view keeps. It ends when the desk changes.
type hold struct {
	view string
	landmark
	desk flat.Rect
}

// landmarkOf returns that of a view on the page, in points.
func (m *Mode) landmarkOf(view string) (mark landmark, found bool) {
	if m.sheet.picture == nil {
		return mark, false
	}
	for _, part := range m.sheet.page.Views() {
		if part.ID != view || part.Inset {
			continue
		}
		origin, _ := part.Lens.Project(mgl64.Vec3{})
		mark = landmark{part.Origin.Add(origin), part.Lens.Scale}
		if part.Model.Space == shape.Pane { // its model is made to size
			mark.scale = part.Lens.Size.X
		}
		return mark, true
	}
	return mark, false
}

// holdFor is called before another sheet is shown. It holds the view that was last
// pointed at, if only the user's edits differ.
func (m *Mode) holdFor(next sheet) {
	m.held = nil
	mark, found := m.landmarkOf(m.pointed)
	if found && m.loupe.doublings == 0 && m.sheet.scene.WithEditsOf(next.scene).Equal(next.scene) {
		m.held = &hold{m.pointed, landmark{m.InWindow(mark.at), mark.scale * m.zoom}, m.desk}
	}
}

// placeHeld puts the page where the held view stays still, unless it would then leave the desk.
func (m *Mode) placeHeld() (placed bool) {
	const overhang = 18 // pixels, which the desk has to spare on every side
	if m.held == nil || m.held.desk != m.desk || m.loupe.doublings > 0 {
		return false
	}
	mark, found := m.landmarkOf(m.held.view)
	if !found {
		return false
	}
	zoom := m.held.scale / mark.scale
	corner := m.held.at.Sub(mark.at.Mul(zoom))
	box := flat.Rect{Min: corner, Max: corner.Add(m.sheet.picture.Size.Mul(zoom))}
	if room := m.desk.Inset(-overhang); !room.Contains(box.Min) || !room.Contains(box.Max) {
		return false
	}
	m.zoom, m.box = zoom, box
	return true
}
