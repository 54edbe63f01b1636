package figure

import (
	"image/color"
	"math"

	"farey/render/internal/flat"
)

// A loupe enlarges the page in the window, and changes nothing in the figure. The zero
// value shows the whole page.
type loupe struct {
	doublings float64
	shift     flat.Point // of the page's centre from the desk's, in pixels
}

// lookCloser enlarges the page around the pointer.
func (m *Mode) lookCloser(factor float64) {
	const mostDoublings = 3
	doublings := min(max(m.loupe.doublings+math.Log2(factor), 0), mostDoublings)
	growth := math.Exp2(doublings - m.loupe.doublings)
	m.loupe.doublings = doublings
	m.slide(m.box.Center().Sub(m.UI.Pointer).Mul(growth - 1))
}

// slide moves an enlarged page over the desk.
func (m *Mode) slide(by flat.Point) {
	m.loupe.shift = m.loupe.shift.Add(by)
	m.UI.Again()
}

// place finds the page's box. An enlarged page never uncovers more of the desk than it must.
func (m *Mode) place(desk flat.Rect) {
	const mostZoom = 4
	size := m.sheet.picture.Size
	m.desk = desk
	if m.drag == nil && m.placeHeld() {
		return
	}
	if m.drag == nil {
		fitted := max(min(desk.Size().X/size.X, desk.Size().Y/size.Y, mostZoom), 0.01)
		m.zoom = fitted * math.Exp2(m.loupe.doublings)
	}
	size = size.Mul(m.zoom)
	if m.drag == nil || m.loupe.doublings > 0 {
		slack := flat.Pt(max(size.X-desk.Size().X, 0)/2, max(size.Y-desk.Size().Y, 0)/2)
		m.loupe.shift = flat.Rect{Min: slack.Mul(-1), Max: slack}.Nearest(m.loupe.shift)
		m.box.Min = desk.Center().Add(m.loupe.shift).Sub(size.Mul(0.5))
	}
	m.box.Max = m.box.Min.Add(size)
}

func (m *Mode) drawPage(desk flat.Rect) {
	u := m.UI
	before := m.box
	m.place(desk)
	if m.box != before {
		m.drawn++
	}
	seen := m.box
	if m.loupe.doublings > 0 {
		seen = flat.Rect{Min: desk.Nearest(m.box.Min), Max: desk.Nearest(m.box.Max)}
	}
	u.Fill(color.NRGBA{A: 40}, seen.Inset(-1).Move(flat.Pt(0, 1)), 0)
	page := u.Layer("page", seen, m.sheet.picture.Paper)
	page.Show(m.sheet.picture, m.zoom, m.drawn)
	page.Shift(m.box.Min.Sub(seen.Min))
	u.Inert()
}
