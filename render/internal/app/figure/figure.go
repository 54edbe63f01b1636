// Package figure is the window's figure mode: the page that Export writes, large, where
// labels, texts and arrows are placed as they will print.
package figure

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"farey/render/internal/app/edit"
	"farey/render/internal/app/pane"
	"farey/render/internal/app/shell"
	"farey/render/internal/app/work"
	"farey/render/internal/flat"
	"farey/render/internal/page"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/view"
)

// A Mode is the state of the figure mode.
type Mode struct {
	*shell.Shell
	panes  *pane.Set
	editor edit.Editor

	laidOut work.Cache[sheetKey, sheet]
	sheet   sheet // as it is shown: the last that was laid out, or that with a drag's changes
	drawn   int   // counts the pictures
	arrayed string
	// box is where the page lies in the window, at zoom pixels to the point.
	box   flat.Rect
	zoom  float64
	loupe loupe
	desk  flat.Rect // the room for the page
	// pointed is the ID of the view that the pointer last worked in, and held its place, or nil.
	pointed string
	held    *hold

	width, typeSize widget.Field
	drag            pane.Drag
	dragged         edit.Surface
	cropping        bool
	cropStart       flat.Point
}

type sheetKey struct {
	version int
	panes   string
}

// A sheet is a page with its picture, or why there is none.
type sheet struct {
	page    *page.Page
	scene   scene.Scene
	subject *view.Subject // the document's, when it was laid out
	version int           // the document's, when it was drawn
	picture *flat.Picture
	notes   []string
	err     error
}

// New returns the figure mode for some panes.
func New(sh *shell.Shell, panes *pane.Set) *Mode {
	return &Mode{Shell: sh, panes: panes, editor: edit.Editor{Shell: sh}}
}

// IsOn reports whether the window is in figure mode.
func (m *Mode) IsOn() bool { return m.Shell.Mode == shell.Mode(m) }

// Toggle enters or leaves the mode.
func (m *Mode) Toggle() {
	m.UI.Leave()
	m.UI.Again()
	m.Card = nil
	m.cropping = false
	if m.IsOn() {
		m.Shell.Mode = nil
		return
	}
	m.Doc.Halt()
	m.Shell.Mode = m
	m.laidOut = work.Cache[sheetKey, sheet]{}
	m.sheet = sheet{}
	m.loupe = loupe{}
}

// Picture returns the page as it is shown, or nil.
func (m *Mode) Picture() *flat.Picture { return m.sheet.picture }

// InWindow returns where a point of the page lies in the window.
func (m *Mode) InWindow(at flat.Point) flat.Point { return at.Mul(m.zoom).Add(m.box.Min) }

func (m *Mode) onPage(at flat.Point) flat.Point { return at.Sub(m.box.Min).Mul(1 / m.zoom) }

// exported returns the scene that Export would write.
func (m *Mode) exported() scene.Scene { return m.panes.Pictured(m.panes.Views()) }

func layOut(subject *view.Subject, s scene.Scene, version int) sheet {
	out := sheet{scene: s, subject: subject, version: version}
	if !subject.Serves(s) { // one of several algorithms is shown alone
		subject, out.err = view.Load(context.Background(), s, nil)
	}
	if out.err == nil {
		out.page, out.err = page.LayOut(subject, s, []scene.Scene{s})
	}
	if out.err == nil {
		out.picture, out.notes, out.err = out.page.Draw(s)
	}
	return out
}

// unprintedNotes returns the notes that no caption on the page has already.
func (s sheet) unprintedNotes() []string {
	var printed []string
	for _, part := range s.page.Views() {
		printed = append(append(printed, part.Model.Captions...), part.Model.Excerpt)
	}
	captions := strings.NewReplacer("$", "", "_", "", "{", "", "}", "").Replace(strings.Join(printed, " "))
	return slices.DeleteFunc(slices.Clone(s.notes), func(note string) bool { return strings.Contains(captions, note) })
}

// update lays the page out anew, aside. During a drag the layout holds still, and only
// the picture is drawn again.
func (m *Mode) update() {
	subject, version := m.Doc.Subject(), m.Doc.Version()
	if m.drag == nil || !m.isCurrent() {
		s := m.exported()
		if m.laidOut.Update(m.Pace, sheetKey{version, m.arrayed}, func() sheet { return layOut(subject, s, version) }) {
			m.holdFor(m.laidOut.Value)
			m.sheet = m.laidOut.Value
			m.drawn++
		}
		return
	}
	if m.sheet.version != version {
		m.sheet.version = version
		m.sheet.scene = m.exported()
		m.sheet.picture, m.sheet.notes, m.sheet.err = m.sheet.page.Draw(m.sheet.scene)
		m.drawn++
	}
}

// isCurrent reports whether there is a page, and of the present input.
func (m *Mode) isCurrent() bool { return m.sheet.picture != nil && m.sheet.subject == m.Doc.Subject() }

// keepPanes lays the panes out, unseen, when others have come. A figure has their crop.
func (m *Mode) keepPanes(area flat.Rect) {
	arrayed := fmt.Sprintf("%p", m.Doc.Subject())
	waiting := false
	for _, p := range m.panes.Shown() {
		arrayed += " " + p.ID
		waiting = waiting || p.Model() == nil
	}
	if arrayed != m.arrayed || waiting {
		m.arrayed = arrayed
		m.panes.Handle(area)
		m.panes.Draw()
	}
}

// Draw draws the page and its tools.
func (m *Mode) Draw(area flat.Rect) {
	u := m.UI
	busy := m.Card != nil || m.Dialog() != nil || u.Typing() || m.Doc.Moving() || len(m.Doc.Scene().Selection) > 0
	m.keepPanes(area)
	m.drawTools(&area)
	m.update()

	u.Layer("desk", area, widget.Mix(u.Panel, u.Ink, 0.1))
	desk := widget.Pad(area, 22, 12)
	m.drawRemarks(&desk)
	if m.sheet.picture != nil {
		m.drawPage(widget.Pad(desk, 0, 8))
		area.Max.Y = desk.Max.Y // the remarks keep the pointer
		m.handle(area)
	}
	u.Complaint("Width", &m.width)
	u.Complaint("Font size", &m.typeSize)
	switch {
	case m.cropping && u.Take(widget.Escape):
		m.cropping = false
	case !busy && u.Take(widget.Escape):
		m.Toggle()
	}
}

// drawRemarks takes room at the foot of the desk for the page's size and its notes.
func (m *Mode) drawRemarks(desk *flat.Rect) {
	const help = "Drag a label to move it, right-click anything to change it, scroll to look closer."
	u := m.UI
	font := u.Small().In(widget.Mix(u.Grey, u.Ink, 0.4))
	lines := []string{"Laying out the page…"}
	var notice shell.Notice
	switch {
	case m.sheet.err != nil:
		font = u.Body().In(u.Error)
		notice = shell.NoticeOf(m.sheet.err)
		lines = font.Wrap(typeset.Literal(notice.Text), desk.Size().X)
	case m.sheet.picture != nil:
		size := m.sheet.picture.Size.Mul(1 / flat.Centimetre)
		lines = []string{fmt.Sprintf("%.1f cm × %.1f cm.", size.X, size.Y)}
		if font.Width(lines[0]+" "+help) <= desk.Size().X {
			lines[0] += " " + help
		}
		notice = notice.Noting(m.sheet.unprintedNotes(), m.sheet.page.Remedies)
		notes := font.Wrap(typeset.Literal(notice.Text), desk.Size().X-20)
		if len(notes) > 2 {
			notes = []string{notes[0], notes[1] + " …"}
		}
		lines = append(lines, notes...)
	}
	if notice.Remedies != nil {
		m.DrawRemedies(widget.CutBottom(desk, shell.RemedyHeight), notice.Remedies, m.Doc.Apply)
		desk.Max.Y -= 6
	}
	room := widget.CutBottom(desk, 2.6*font.Leading()) // the same for any notes, so that the page holds still
	if u.Over(room) && len(lines) > 2 {
		u.Hint(room, typeset.Literal(notice.Text))
	}
	for _, line := range lines {
		u.Centered(font, widget.CutTop(&room, font.Leading()), line)
	}
}
