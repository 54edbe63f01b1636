package figure

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"farey/render/internal/app/edit"
	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
)

// drawTools takes room from the top of an area for the figure's settings and tools.
func (m *Mode) drawTools(area *flat.Rect) {
	const (
		rowHeight   = 27.0
		gap         = 6.0
		oneRowWidth = 550
	)
	u := m.UI
	twoRows := area.Size().X < oneRowWidth
	height := rowHeight + 2*gap + 1
	if twoRows {
		height += rowHeight + gap
	}
	box := widget.CutTop(area, height)
	u.Layer("figure tools", box, u.Panel)
	u.Fill(u.Rule, widget.CutBottom(&box, 1), 0)
	box = widget.Pad(box, 10, gap)
	row := widget.CutTop(&box, rowHeight)

	done := widget.Button{Text: "Done", Look: widget.Outlined, Hint: "Back to the views (Esc)"}
	if u.Button(done, widget.CutRight(&row, u.Width(done))) {
		m.Toggle()
	}
	s := m.Doc.Scene()
	m.setting(&row, "Width", &m.width, s.Figure.Width, "auto", setWidth)
	size := ""
	if s.TypeSize != 0 {
		size = fmt.Sprint(s.TypeSize, "pt")
	}
	m.setting(&row, "Font size", &m.typeSize, size, "10pt", setTypeSize)
	if twoRows {
		row = widget.CutBottom(&box, rowHeight)
	}
	menu := func(text, hint string, items func() []widget.Item) {
		b := widget.Button{Text: text, Hint: hint}
		u.Menu(b, widget.CutLeft(&row, u.MenuWidth(b)), items)
	}
	menu("Theme", "The figure's own theme", m.themeMenu)
	menu("Add", "", m.addMenu)
	menu("Crop", "", m.cropMenu)
}

// setting takes a named field from the left of a row.
func (m *Mode) setting(row *flat.Rect, name string, f *widget.Field, value, prompt string, set setter) {
	u := m.UI
	u.Text(u.Small(), widget.CutLeft(row, u.Small().Width(name)+7), name)
	u.Offer(f, value)
	asked := u.Setting(name, f, widget.CutLeft(row, 68), prompt)
	row.Min.X += 12
	if !asked {
		return
	}
	s := m.Doc.Scene()
	err := set(&s, strings.TrimSpace(f.Text()))
	if err == nil {
		err = m.Doc.Try(s)
	}
	if err != nil {
		shell.Refuse(f)(err)
		return
	}
	u.EndTyping(f)
}

// A setter reads a field's text into a scene.
type setter func(s *scene.Scene, text string) error

func setWidth(s *scene.Scene, text string) error {
	s.Figure.Width = phrase.Width(text)
	return nil
}

func setTypeSize(s *scene.Scene, text string) (err error) {
	s.TypeSize, err = strconv.ParseFloat(strings.TrimSpace(strings.TrimSuffix(cmp.Or(text, "0"), "pt")), 64)
	if err != nil {
		return fmt.Errorf("%.40q is not a size of type; write the points, as in 9 or 10.5", text)
	}
	return nil
}

func (m *Mode) themeMenu() (items []widget.Item) {
	now := cmp.Or(m.Doc.Scene().InFigureTheme().Theme, "light")
	for _, theme := range []string{"light", "dark", "print"} {
		choose := func() { m.Doc.Edit(func(s *scene.Scene) { s.Figure.Theme = theme }) }
		items = append(items, widget.Item{Text: phrase.Title(theme) + " figure", Ticked: theme == now, Do: choose})
	}
	return items
}

func (m *Mode) addMenu() []widget.Item {
	items := []widget.Item{{Text: "Text"}, {Text: "Arrow"}, {Text: "Lattice object…"}}
	if m.isCurrent() {
		viewAt := func(at flat.Point) edit.Surface {
			part := m.viewAt(at)
			m.pointed = part.ID
			return m.surface(part)
		}
		items[0].Do = func() { m.editor.AddText(viewAt) }
		items[1].Do = func() { m.editor.AddArrow(viewAt) }
	}
	if m.Doc.Dim() <= 3 {
		items[2].Do = m.editor.AddObject
	}
	return items
}

func (m *Mode) cropMenu() []widget.Item {
	return []widget.Item{
		{Text: "Draw a crop", Do: func() { m.cropping = true }},
		{Text: "Show all", Do: m.uncrop},
	}
}
